//! A user's own automaton, from text or from a language expression. docs/students.md gives both formats.

mod expression;
mod notation;
mod table;
mod text;
mod transitions;

pub use expression::{Expression, Operator};
pub use notation::{Rewrite, rewrite_expression};

use super::{Alphabet, Error, limits};
use crate::words::Phrase;

/// On an edge, it is followed without reading. It is never in the alphabet.
pub const EPSILON: char = 'ε';

/// State 0 is the start.
pub struct Automaton {
    pub names: Vec<String>,
    pub terminal: Vec<bool>,
    pub alphabet: Alphabet,
    /// The targets of each state and symbol, state by state.
    pub targets: Vec<Vec<usize>>,
    /// The targets of each state's ε-moves.
    pub free: Vec<Vec<usize>>,
}

/// An automaton's text in our notation, if it looks like a table or like another way to list transitions.
pub fn rewrite_text(text: &str) -> Option<Rewrite> {
    table::rewrite_table(text).or_else(|| transitions::rewrite_transitions(text))
}

/// A line and a column, from 1.
type Place = (usize, usize);

fn mistake(field: &'static str, (line, column): Place, what: Phrase) -> Error {
    Error::new(field, words!("Line {line}, column {column}: {what}", line, column, what = &what.plain()))
}

/// More cells than this would be slow to draw and impossible to read.
const CELLS: usize = 200_000;

impl Automaton {
    pub fn new(
        field: &'static str,
        names: Vec<String>,
        terminal: Vec<bool>,
        alphabet: Alphabet,
        edges: &[(usize, char, usize)],
    ) -> Result<Self, Error> {
        Error::within(field, "The automaton", names.len(), "states", limits::STATES)?;
        Error::within(field, "The transition table", names.len() * alphabet.len(), "cells", CELLS)?;
        let mut targets = vec![Vec::new(); names.len() * alphabet.len()];
        let mut free = vec![Vec::new(); names.len()];
        for &(from, symbol, to) in edges {
            let known = match alphabet.rank(symbol).filter(|_| symbol != EPSILON) {
                Some(rank) => &mut targets[from * alphabet.len() + rank],
                None => &mut free[from],
            };
            if !known.contains(&to) {
                known.push(to);
            }
        }
        Ok(Self { names, terminal, alphabet, targets, free })
    }

    pub fn free_moves(&self) -> impl Iterator<Item = (usize, usize)> {
        self.free.iter().enumerate().flat_map(|(from, targets)| targets.iter().map(move |&to| (from, to)))
    }

    /// There is no ε-move and no choice. A move may be missing.
    pub fn is_deterministic(&self) -> bool {
        self.free_moves().next().is_none() && self.targets.iter().all(|targets| targets.len() < 2)
    }

    /// Adds to some states all that ε-moves reach from them, and returns the moves that found each new one.
    pub fn close(&self, states: &mut Vec<usize>) -> Vec<(usize, usize)> {
        let (mut seen, mut moves, mut done) = ([false; limits::STATES], Vec::new(), 0);
        states.iter().for_each(|&state| seen[state] = true);
        while let Some(&from) = states.get(done) {
            for &to in &self.free[from] {
                if !std::mem::replace(&mut seen[to], true) {
                    states.push(to);
                    moves.push((from, to));
                }
            }
            done += 1;
        }
        moves
    }

    /// Empty for a symbol outside the alphabet.
    pub fn next(&self, state: usize, symbol: char) -> &[usize] {
        self.alphabet.rank(symbol).map_or(&[], |rank| &self.targets[state * self.alphabet.len() + rank])
    }

    /// The pairs of a state and a symbol whose number of targets passes a test.
    pub fn pairs(&self, test: fn(usize) -> bool) -> Vec<(usize, char)> {
        let all = (0..self.names.len())
            .flat_map(|state| self.alphabet.symbols.iter().map(move |&symbol| (state, symbol)));
        all.filter(|&(state, symbol)| test(self.next(state, symbol).len())).collect()
    }

    pub fn is_complete(&self) -> bool {
        self.targets.iter().all(|targets| !targets.is_empty())
    }

    pub fn edges(&self) -> Vec<(usize, char, usize)> {
        let pairs = self.pairs(|_| true).into_iter();
        pairs
            .flat_map(|(from, symbol)| self.next(from, symbol).iter().map(move |&to| (from, symbol, to)))
            .chain(self.free_moves().map(|(from, to)| (from, EPSILON, to)))
            .collect()
    }
}
