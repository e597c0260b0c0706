//! Every lesson, with its type forgotten, so that it can be picked by its id.

use crate::{
    algorithms::{self, Home, Listed},
    input::{Error, Input, symbols},
    lesson::{Info, Lesson, Pairs, Random, Run, Theory, exercise, program},
    trace::{Program, Trace},
};

pub struct Entry {
    pub home: Home,
    pub info: &'static Info,
    pub theory: Option<Theory>,
    exercises: fn(&Run) -> bool,
    program: fn(&Input, usize) -> Result<Program, Error>,
}

impl Listed for Entry {
    fn of<L: Lesson>(home: Home) -> Self {
        Self { home, info: L::INFO, theory: L::THEORY, exercises: L::exercises, program: program::<L> }
    }
}

impl Entry {
    /// In the order of the course.
    pub fn all() -> Vec<Self> {
        algorithms::list()
    }

    pub fn find(id: &str) -> Result<Self, Error> {
        Self::all().into_iter().find(|entry| entry.info.id == id).ok_or_else(|| unknown(id))
    }

    /// A made-up input, spelt as in a link, at level 0 (easy) to 2 (hard).
    pub fn exercise(&self, seed: u32, level: usize, like: &Input) -> Pairs {
        exercise(self.info, self.program, self.exercises, Random::new(seed, level), like)
    }

    pub fn trace(&self, input: &Input, base: usize) -> Result<Trace, Error> {
        Trace::of((self.program)(input, base)?, self.info.topic.fields[0].name)
    }
}

pub fn unknown(id: &str) -> Error {
    Error::new("id", words!("No algorithm has the id “{id}”.", id = &*symbols(id)))
}

/// The id of every algorithm, in the order of the course.
pub fn ids() -> Vec<&'static str> {
    Entry::all().iter().map(|entry| entry.info.id).collect()
}

impl Trace {
    /// Starts the algorithm with the given id, at position 0.
    pub fn new(id: &str, input: &Input) -> Result<Self, Error> {
        Entry::find(id)?.trace(input, 0)
    }
}

#[cfg(test)]
mod tests;
