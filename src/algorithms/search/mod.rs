//! What the searches of every chapter share: their input, their results, and made-up inputs for them.

pub(crate) mod view;

use crate::lesson::algorithm::*;

/// Where a pattern occurs, and what it cost to find out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Search {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    #[serde(serialize_with = "limits::positions")]
    pub positions: Vec<usize>,
    /// How many there are.
    pub count: usize,
    /// How often a text symbol was compared with a pattern symbol.
    pub comparisons: u64,
    /// The work done on the pattern alone: comparisons, and table cells written without one.
    pub preprocessing: u64,
}

impl Search {
    pub(crate) fn new(positions: Vec<usize>, comparisons: u64, preprocessing: u64) -> Self {
        Self { count: positions.len(), positions, comparisons, preprocessing }
    }
}

/// Whether something occurs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Found {
    /// True if it does.
    pub found: bool,
}

pub const FIELDS: &[Field] = &[Field::TEXT, Field::PATTERN];

pub struct TextAndPattern {
    pub text: Symbols,
    pub pattern: Symbols,
}

impl TextAndPattern {
    pub fn read(input: &Reader) -> Result<Self, Error> {
        Ok(Self { text: input.text()?, pattern: input.pattern()? })
    }

    pub fn slices(&self) -> (&[char], &[char]) {
        (&self.text, &self.pattern)
    }

    /// How many places the pattern can start at.
    pub fn shifts(&self) -> usize {
        (self.text.len() + 1).saturating_sub(self.pattern.len())
    }
}

pub fn random_input(random: &mut Random) -> Pairs {
    let pattern = random.motif();
    vec![("text", random.text_around(&pattern)), ("pattern", pattern)]
}
