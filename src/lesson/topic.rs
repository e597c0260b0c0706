use super::Dice;
use crate::input::Field;

/// One algorithm of the catalog.
pub struct Info {
    pub id: &'static str,
    pub topic: &'static Topic,
    /// What tells it from the others of its topic; empty if there are none.
    pub variant: &'static str,
    /// See [`Pseudocode`](crate::trace::Pseudocode).
    pub pseudocode: &'static [&'static str],
}

/// One page of the course. Its variants share the input and give the same answer.
pub struct Topic {
    pub title: &'static str,
    /// One sentence, for the index and for the start of a run.
    pub summary: &'static str,
    /// The first is blamed if a trace has too many steps.
    pub fields: &'static [Field],
    pub about: About,
    /// The lesson opens on the first.
    pub examples: &'static [Example],
    pub samples: &'static [Sample],
    pub random: fn(&mut Dice) -> Vec<(&'static str, String)>,
}

pub struct About {
    pub idea: &'static str,
    pub invariant: &'static str,
    pub complexity: &'static str,
    pub mistakes: &'static [&'static str],
}

/// A title, and inputs spelt as in a link.
pub struct Example(pub &'static str, pub &'static [(&'static str, &'static str)]);

/// An example too large for the wasm: one of its inputs is a file that the page loads on demand.
pub struct Sample {
    pub example: Example,
    pub field: &'static str,
    pub file: &'static str,
}
