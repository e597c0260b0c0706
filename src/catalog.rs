//! The one list of lessons.

use crate::{
    input::{Error, Input},
    lesson::{Dice, Info, Lesson, Run, Theory, exercise, program},
    trace::{Program, Trace},
};

/// Declares `src/algorithms/CHAPTER/FILE.rs` for each line, exports its public types, and lists the lessons in
/// brackets in this order. A file with no lessons holds what a chapter's lessons share.
macro_rules! catalog {
    ($($chapter:ident $title:literal { $($file:ident [$($lesson:ident),*])* })*) => {
        /// Every algorithm, by chapter. Each implements [`Algorithm`](crate::Algorithm).
        #[path = "algorithms"]
        pub mod algorithms {$(
            #[doc = $title]
            pub mod $chapter {$(
                pub(crate) mod $file;
                #[allow(unused_imports, reason = "a shared file may have nothing public")]
                pub use $file::*;
            )*}
        )*}

        pub fn rows<R: Row>() -> Vec<R> {
            let mut rows = Vec::new();
            $($($(if const { is_built(algorithms::$chapter::$lesson::INFO.id) } {
                rows.push(R::of::<algorithms::$chapter::$lesson>($title));
            })*)*)*
            rows
        }
    };
}

catalog! {
    basics "Basics" {
        scan []
        find [FindFor, FindWhile, FindGuard]
        count [Count]
    }
    motif "Motif search" {
        search []
        naive [Naive]
        prefix_function [PrefixFunction]
        kmp [Kmp, KmpTwoIndex]
        z_jump [ZJump]
        z_function [ZFunction]
        rabin_karp [RabinKarp]
        horspool [Horspool]
        boyer_moore [BoyerMoore]
    }
    automata "Automata" {
        word_in_language [WordInLanguage]
        suffix_function [SuffixFunction]
        motif_automaton [MotifAutomaton, MotifAutomatonFast]
        automaton_search [AutomatonSearch]
        last_prefix [LastPrefixTerminals, LastPrefixLookahead]
        factors []
        suffix_automaton [SuffixAutomaton]
        suffix_search [SuffixSearch]
        aho_corasick [AhoCorasick]
    }
    matrices "Matrices and repeats" {
        comparison [ComparisonMatrix, ComparisonHalf]
        matrix_search [MatrixSearch]
        runs []
        repeats [RepeatsVisited, RepeatsDiagonal, RepeatsRunLength, RepeatsErase]
    }
    subsequence "Common subsequences" {
        lcs [LcsLength, LcsArrows, Lcs]
    }
    alignment "Alignment" {
        problem []
        table []
        distance_axioms [DistanceAxioms]
        nw [Nw, NwRecursive]
        paths []
        nw_all [NwAll]
        nw_yourself [NwYourself]
        smith_waterman [SmithWaterman]
        semi_global [SemiGlobal]
        gotoh [Gotoh]
        hirschberg [Hirschberg]
    }
}

/// The site's parts hold a few lessons each. `SEQSTEP_PART` lists their ids, each followed by a space.
const fn is_built(id: &str) -> bool {
    match option_env!("SEQSTEP_PART") {
        Some(ids) if cfg!(not(feature = "web")) => crate::words::is_listed(ids.as_bytes(), id.as_bytes()),
        _ => true,
    }
}

/// A way to forget a lesson's type, so that all of them fit in one list.
pub trait Row {
    fn of<L: Lesson>(chapter: &'static str) -> Self;
}

pub struct Entry {
    pub chapter: &'static str,
    pub info: &'static Info,
    pub theory: Option<Theory>,
    exercises: fn(&Run) -> bool,
    program: fn(&Input, usize) -> Result<Program, Error>,
}

impl Row for Entry {
    fn of<L: Lesson>(chapter: &'static str) -> Self {
        Self { chapter, info: L::INFO, theory: L::THEORY, exercises: L::exercises, program: program::<L> }
    }
}

impl Entry {
    pub fn find(id: &str) -> Result<Self, Error> {
        rows::<Self>().into_iter().find(|entry| entry.info.id == id).ok_or_else(|| unknown(id))
    }

    /// A made-up input, spelt as in a link, at level 0 (easy) to 2 (hard).
    pub fn exercise(&self, seed: u32, level: usize, like: &Input) -> Vec<(&'static str, String)> {
        exercise(self.info, self.program, self.exercises, Dice::new(seed, level), like)
    }

    pub fn trace(&self, input: &Input, base: usize) -> Result<Trace, Error> {
        Trace::of((self.program)(input, base)?, self.info.topic.fields[0].name)
    }
}

pub fn unknown(id: &str) -> Error {
    Error::new("id", words!("No algorithm has the id “{id}”.", id = &*crate::input::symbols(id)))
}

/// The id of every algorithm, in the order of the course.
pub fn ids() -> Vec<&'static str> {
    rows::<Entry>().iter().map(|entry| entry.info.id).collect()
}

impl Trace {
    /// Starts the algorithm with the given id, at position 0.
    pub fn new(id: &str, input: &Input) -> Result<Self, Error> {
        Entry::find(id)?.trace(input, 0)
    }
}

#[cfg(test)]
mod tests;
