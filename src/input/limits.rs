//! The sizes past which an input is refused. docs/api.md lists them.

pub const TRACED_TEXT: usize = 1_000_000;
pub const UNTRACED_TEXT: usize = 50_000_000;
pub const PATTERN: usize = 10_000;
pub const STEPS: usize = 50_000_000;
pub const TABLE_SIDE: usize = 2_000;
pub const TABLE_CELLS: usize = (TABLE_SIDE + 1) * (TABLE_SIDE + 1);
pub const FILE_BYTES: usize = 64 << 20;
pub const RECORDS: usize = 2_000_000;
/// Entries of a result that are lists themselves. In JavaScript each takes over 100 bytes.
pub const MATCHES: usize = 5_000_000;
pub const SUFFIX_AUTOMATON: usize = 1_000_000;
pub const STATES: usize = 1_000;
pub const NESTING: usize = 100;
/// Of an automaton's text, an expression, or any other input that is not a sequence.
pub const SOURCE: usize = 200_000;
