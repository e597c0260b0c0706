use serde::Serialize;

/// One input of a lesson. The page builds its form from these.
#[derive(Clone, Copy, Serialize)]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    /// How a message names it at the start of a sentence.
    #[serde(skip)]
    pub subject: &'static str,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Any symbols, possibly none, possibly from a file.
    Sequence,
    /// What is looked for in a sequence.
    Pattern,
    Symbol,
}

impl Field {
    pub const TEXT: Self = Self::new("text", "Text", "The text", Kind::Sequence);
    pub const PATTERN: Self = Self::new("pattern", "Pattern", "The pattern", Kind::Pattern);
    pub const SYMBOL: Self = Self::new("symbol", "Symbol", "The symbol", Kind::Symbol);

    pub const fn new(name: &'static str, label: &'static str, subject: &'static str, kind: Kind) -> Self {
        Self { name, label, subject, kind }
    }
}
