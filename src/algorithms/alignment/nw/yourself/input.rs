//! The columns that the student has chosen so far.

use super::super::{Problem, View, fill};
use crate::{
    input::scoring::{self, Move},
    lesson::algorithm::*,
};

/// The letter of each [`Move`], made forwards.
const LETTERS: [char; 3] = ['P', 'D', 'I'];
pub const MOVES: Field = Field::new("moves", "Your columns", "The list of columns", Kind::Line)
    .optional("P pair, D delete, I insert")
    .group(scoring::GROUP);

pub struct Drawn {
    pub problem: Problem,
    pub moves: String,
    /// Each column's move, and the cell that it leads to.
    pub columns: Vec<(Move, Cell)>,
    /// The best value from each cell to the end, last cell first.
    remaining: Vec<i32>,
}

impl Drawn {
    pub fn end(&self) -> Cell {
        self.columns.last().map_or([0, 0], |column| column.1)
    }

    pub fn onward(&self, [i, j]: Cell) -> impl Iterator<Item = (Move, Cell)> + use<> {
        let [n, m] = self.problem.corner();
        Move::ALL
            .into_iter()
            .zip([[i + 1, j + 1], [i + 1, j], [i, j + 1]])
            .filter(move |(_, [i, j])| *i <= n && *j <= m)
    }

    pub fn best_from(&self, [i, j]: Cell) -> i32 {
        self.remaining[self.remaining.len() - 1 - i * (self.problem.b.len() + 1) - j]
    }

    /// A best alignment, from its last cell back.
    pub fn best_path(&self) -> Vec<Cell> {
        let next = |&from: &Cell| {
            let is_best = |&(way, to): &(Move, Cell)| {
                self.problem.value(way, to) + self.best_from(to) == self.best_from(from)
            };
            self.onward(from).find(is_best).map(|(_, to)| to)
        };
        let mut path: Vec<Cell> = std::iter::successors(Some([0, 0]), next).collect();
        path.reverse();
        path
    }

    pub fn with(&self, way: Move) -> String {
        self.moves.chars().chain([LETTERS[way as usize]]).collect()
    }

    pub fn undone(&self) -> &str {
        &self.moves[..self.moves.len().saturating_sub(1)]
    }

    /// The first `count` columns as a path, from its last cell back.
    pub fn path(&self, count: usize) -> Vec<Cell> {
        self.columns[..count].iter().rev().map(|column| column.1).chain([[0, 0]]).collect()
    }

    pub fn read(input: &Reader) -> Result<Drawn, Error> {
        let (problem, moves) =
            (super::super::read(input)?, input.optional(&MOVES)?.unwrap_or_default().to_ascii_uppercase());
        // The best way to finish from a cell is the best way to reach it with both sequences reversed.
        let [a, b] = [&problem.a, &problem.b].map(|word| word.iter().rev().copied().collect());
        let reversed = Problem { a, b, ..problem.clone() };
        let remaining = finish(fill(&reversed, &Silent, &View::new(&Silent, &reversed)));
        let mut drawn = Drawn { problem, moves, columns: Vec::new(), remaining };
        for (number, letter) in (1usize..).zip(drawn.moves.chars()) {
            let column = drawn.onward(drawn.end()).find(|(way, _)| LETTERS[*way as usize] == letter);
            drawn.columns.push(column.ok_or_else(|| match LETTERS.contains(&letter) {
                true => Error::new(
                    "moves",
                    words!("Column {number} needs a symbol, but that sequence is used up.", number),
                ),
                false => Error::new(
                    "moves",
                    words!(
                        "Column {number} is “{letter}”. Write P for a pair, D for a deletion or I for an \
                         insertion.",
                        number,
                        letter
                    ),
                ),
            })?);
        }
        Ok(drawn)
    }
}
