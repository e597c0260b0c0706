//! Three words, and the distances between them that the axioms need.

use super::super::{nw, problem::Problem};
use crate::{
    input::scoring::{self, Scoring},
    lesson::algorithm::*,
};

pub const NAMES: [&str; 3] = ["x", "y", "z"];
const WORDS: [Field; 3] = [
    Field::new("x", "Word x", "The word x", Kind::Line).holding_sequence(),
    Field::new("y", "Word y", "The word y", Kind::Line).holding_sequence(),
    Field::new("z", "Word z", "The word z", Kind::Line).holding_sequence(),
];

pub const FIELDS: &[Field] = &[
    WORDS[0],
    WORDS[1],
    WORDS[2],
    scoring::MATCH,
    scoring::MISMATCH,
    scoring::GAP,
    scoring::DELETION,
    scoring::INSERTION,
];

/// The cheapest alignment of one of the words with another.
pub struct Distance {
    pub of: Cell,
    pub problem: Problem,
    pub path: Vec<Cell>,
    pub value: i32,
}

/// d(x, x), d(x, y), d(y, x), d(y, z) and d(x, z).
pub type Distances = [Distance; 5];

pub fn read(input: &Reader) -> Result<Distances, Error> {
    let scoring = Scoring::read(input, &scoring::MODE.choices(&[("distance", "")]))?;
    let words = [input.side(&WORDS[0])?, input.side(&WORDS[1])?, input.side(&WORDS[2])?];
    let distance = |of @ [u, v]: [usize; 2]| {
        let problem = Problem::new(words[u].clone(), words[v].clone(), scoring.clone())?;
        let (value, path) = nw::align(&problem);
        Ok::<_, Error>(Distance { of, problem, path, value })
    };
    Ok([distance([0, 0])?, distance([0, 1])?, distance([1, 0])?, distance([1, 2])?, distance([0, 2])?])
}
