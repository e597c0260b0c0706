use super::{LessonText, Random};
use crate::input::Field;

/// Inputs by name, spelt as in a link.
pub type Pairs = Vec<(&'static str, String)>;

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
    pub text: LessonText,
    /// The first is blamed if a trace has too many steps.
    pub fields: &'static [Field],
    pub random_input: fn(&mut Random) -> Pairs,
}
