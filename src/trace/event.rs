use serde::Serialize;

/// One idea of an algorithm's run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Step {
    /// An index into the lesson's pseudocode.
    pub line: usize,
    /// What happened and why, in a sentence or two.
    pub say: String,
    /// What happened, as data.
    pub events: Vec<Event>,
}

/// Something that happened in a step. Positions count from 0, however the sentence counts. Later
/// releases may add types and fields.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "TraceEvent"))]
#[non_exhaustive]
pub enum Event {
    /// Two symbols were compared.
    #[non_exhaustive]
    Compare {
        /// Whether they are the same.
        equal: bool,
        /// Where each stands in its sequence.
        at: [usize; 2],
        /// What the comparison counts towards: `comparisons`, or `preprocessing`.
        counter: &'static str,
    },
    /// A variable got its first value.
    #[non_exhaustive]
    Set {
        /// Its name in the pseudocode.
        pointer: &'static str,
        /// The value.
        to: usize,
    },
    /// A variable changed.
    #[non_exhaustive]
    Move {
        /// Its name in the pseudocode.
        pointer: &'static str,
        /// The old value.
        from: usize,
        /// The new value.
        to: usize,
    },
    /// A cell was written.
    #[non_exhaustive]
    Fill {
        /// The table's name. An array is a table with one row.
        table: &'static str,
        /// The cell's row.
        row: usize,
        /// The cell's column.
        col: usize,
        /// What it now holds.
        value: f64,
    },
    /// An automaton changed state. States are numbered from 0, in the order of the automaton's table.
    #[non_exhaustive]
    Transition {
        /// The old state.
        from: usize,
        /// The symbol read.
        symbol: char,
        /// The new state.
        to: usize,
    },
    /// An arrow of a table was followed.
    #[non_exhaustive]
    Backtrack {
        /// The table that it leads into.
        table: &'static str,
        /// The row and column that it leaves.
        from: [usize; 2],
        /// The row and column that it reaches.
        to: [usize; 2],
        /// Other cells that would have been just as good.
        ties: Vec<Place>,
    },
    /// The best of many cells was picked.
    #[non_exhaustive]
    Choose {
        /// The table's name.
        table: &'static str,
        /// What the cell is, in a few words.
        what: &'static str,
        /// Its row and column.
        at: [usize; 2],
        /// Other cells that would have been just as good.
        ties: Vec<[usize; 2]>,
    },
    /// A question that the algorithm turns on was settled.
    #[non_exhaustive]
    Decide {
        /// The question, to be answered yes or no.
        question: &'static str,
        /// The answer.
        yes: bool,
    },
    /// A cell was emptied.
    #[non_exhaustive]
    Clear {
        /// The table's name.
        table: &'static str,
        /// Its row and column.
        at: [usize; 2],
    },
    /// An automaton got a new state.
    #[non_exhaustive]
    State {
        /// Its number.
        state: usize,
        /// Whether it was split off another.
        clone: bool,
    },
    /// A state became terminal.
    #[non_exhaustive]
    Terminal {
        /// Its number.
        state: usize,
    },
    /// An automaton got an edge, in place of any that left the same state on the same symbol.
    #[non_exhaustive]
    Edge {
        /// The state that it leaves.
        from: usize,
        /// Its symbol, or the first of its word; none for a suffix link or a failure link.
        symbol: Option<char>,
        /// The state that it reaches.
        to: usize,
    },
    /// A list, such as that of the occurrences, grew by one entry.
    #[non_exhaustive]
    Append {
        /// The list's name.
        list: &'static str,
        /// The entry. An occurrence is its start, then the position after its end.
        values: Vec<i32>,
    },
}

/// A cell of a named table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Place {
    /// The table's name.
    pub table: &'static str,
    /// The row and the column.
    pub at: [usize; 2],
}
