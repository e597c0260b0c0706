use serde::Serialize;

/// One input of a lesson. The page builds its form from these.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    /// An optional input that is empty counts as not given.
    pub optional: bool,
    /// It holds a sequence, or a list of them, and so takes whatever the file reader does.
    #[serde(rename = "holdsSequence")]
    pub holds_sequence: bool,
    /// It holds an automaton's text, which may also be drawn.
    #[serde(rename = "holdsAutomaton")]
    pub holds_automaton: bool,
    /// The end mark `$` may be part of its sequence.
    #[serde(rename = "hasEndMark")]
    pub has_end_mark: bool,
    /// It says how the algorithm works, and not what on, so a new exercise keeps it.
    #[serde(skip)]
    pub is_setting: bool,
    /// What leaving it empty means, or how to write it.
    pub hint: &'static str,
    /// Values with their labels. Other kinds than [`Kind::Choice`] only suggest them.
    pub choices: &'static [(&'static str, &'static str)],
    /// Fields with the same group are put away in one menu.
    pub group: &'static str,
    /// It is shown only while the named field has this value.
    pub when: Option<(&'static str, &'static str)>,
    /// Fields whose values lose their sense when this one changes, and so go back to their defaults.
    pub resets: &'static [&'static str],
    /// How a message names it at the start of a sentence.
    #[serde(skip)]
    pub subject: &'static str,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "FieldKind"))]
pub enum Kind {
    /// Any symbols, possibly none, possibly from a file.
    Sequence,
    /// What is looked for in a sequence.
    Pattern,
    Symbol,
    /// One line of text.
    Line,
    /// Several lines of text.
    Lines,
    /// An array of strings, or one a line.
    List,
    Choice,
    Number,
    Flag,
}

impl Field {
    pub const TEXT: Self = Self::new("text", "Text", "The text", Kind::Sequence);
    pub const PATTERN: Self = Self::new("pattern", "Pattern", "The pattern", Kind::Pattern);
    pub const A: Self = Self::new("a", "Sequence A", "Sequence A", Kind::Sequence);
    pub const B: Self = Self::new("b", "Sequence B", "Sequence B", Kind::Sequence);
    pub const SYMBOL: Self = Self::new("symbol", "Symbol", "The symbol", Kind::Symbol);

    pub const fn new(name: &'static str, label: &'static str, subject: &'static str, kind: Kind) -> Self {
        Self {
            name,
            label,
            subject,
            kind,
            optional: false,
            holds_sequence: matches!(kind, Kind::Sequence | Kind::Pattern | Kind::List),
            holds_automaton: false,
            has_end_mark: false,
            is_setting: matches!(kind, Kind::Number | Kind::Flag),
            hint: "",
            choices: &[],
            group: "",
            when: None,
            resets: &[],
        }
    }

    pub const fn optional(self, hint: &'static str) -> Self {
        Self { optional: true, hint, ..self }
    }

    pub const fn choices(self, choices: &'static [(&'static str, &'static str)]) -> Self {
        Self { optional: true, choices, ..self }
    }

    pub const fn holding_sequence(self) -> Self {
        Self { holds_sequence: true, ..self }
    }

    pub const fn holding_automaton(self) -> Self {
        Self { holds_automaton: true, ..self }
    }

    pub const fn with_end_mark(self) -> Self {
        Self { has_end_mark: true, ..self }
    }

    pub const fn setting(self) -> Self {
        Self { is_setting: true, ..self }
    }

    pub const fn group(self, group: &'static str) -> Self {
        Self { group, ..self }
    }

    pub const fn resets(self, resets: &'static [&'static str]) -> Self {
        Self { resets, ..self }
    }

    pub const fn when(self, field: &'static str, value: &'static str) -> Self {
        Self { when: Some((field, value)), ..self }
    }
}
