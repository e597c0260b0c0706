//! The views of the two tables being built.

use super::super::right_to_left::view::SymbolTable;
use crate::{algorithms::search::view::Slider, lesson::view::*};

pub struct LastView<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    pub table: SymbolTable<Position>,
}

impl<'a, T: Tracer> LastView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols, alphabet: &Alphabet) -> Self {
        Self {
            t,
            pattern,
            table: SymbolTable::new(t, ("last", "Bad character"), pattern, alphabet, Position(-1)),
        }
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("none", |f| {
            self.table.mark_all(f);
            say!(
                f,
                "last[c] is where the pattern has its rightmost c. Until one is seen it is \
                <now>{−1|0}</>, for “before the start”."
            );
        })
    }

    pub fn notes(&self, k: usize) -> T::Pause {
        let c = self.pattern[k];
        self.table.put(self.t, c, Position(k as i32));
        self.t.step("note", |f| {
            self.table.noting(f, k, c);
            say!(f, "This is the rightmost <read>{c}</> so far, so <now>last[{c}] = {#k}</>.", c, k);
        })
    }
}

pub struct GoodView<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    tapes: Slider,
    pub array: Array<usize>,
}

impl<'a, T: Tracer> GoodView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols) -> Self {
        let tapes = Slider::against_itself(t, pattern, 1);
        let array = t.declare(|| Array::for_each("good", pattern).checked());
        t.phase("Good suffix", || panels![[tapes.panel_above(array)]]);
        Self { t, pattern, tapes, array }
    }

    /// The copy is slid by `s`, and agrees with the pattern from `from` on.
    fn at(&self, f: &mut Frame, s: usize, from: usize) {
        f.place(self.tapes.moving, s);
        f.follow(self.tapes.fixed, from);
        f.caption(self.tapes.moving, Plain, words!("slid by s = {s}", s));
        self.tapes.mark(f, s, from - s..self.pattern.len() - s, Equal);
        if s == 1 {
            say!(
                f,
                "good[j] is the slide after a mismatch at j. Each slide is tried on a copy, from the right."
            );
        }
    }

    /// Read from the right, the copy first differs under `j`, whose cell now holds `slide`.
    pub fn meets_a_difference(&self, s: usize, j: usize, slide: usize) -> T::Pause {
        if slide == s {
            self.t.put(self.array, j, s);
        }
        self.t.step("good", |f| {
            let (word, c, d) = (&self.pattern[j + 1..], self.pattern[j], self.pattern[j - s]);
            self.at(f, s, j + 1);
            self.tapes.compared(f, s, j - s, false);
            f.spot(self.array, j, if slide == s { Now } else { Read });
            match word {
                [] => say!(
                    f,
                    "Suppose the last symbol, {c}, has failed. A slide of {s} puts <differ>another symbol, \
                     {d}</>, in its place, which is what we want: {c} would fail again.",
                    s,
                    d,
                    c
                ),
                _ => say!(
                    f,
                    "Suppose {word} has matched and {c} has failed. A slide of {s} fits <equal>{word}</> \
                     again, and puts <differ>another symbol, {d}</>, in the place of {c}.",
                    s,
                    word,
                    d,
                    c
                ),
            }
            if slide < s {
                return say!(
                    f,
                    "But the shorter <read>good[{#j}] = {slide}</> stays, or an occurrence could be missed.",
                    j,
                    slide
                );
            }
            say!(f, "No shorter slide did, so <now>good[{#j}] = {s}</>.", j, s);
            f.ask("filling-good", "Filling good", |q| self.ask_for_slide(q, j, s));
        })
    }

    /// All of the copy that is under the pattern agrees. The cells `empty` had no slide yet.
    pub fn runs_off_the_copy(&self, s: usize, empty: &[usize]) -> T::Pause {
        empty.iter().for_each(|&k| self.t.put(self.array, k, s));
        self.t.step("border", |f| {
            self.at(f, s, s);
            empty.iter().rev().take(100).for_each(|&k| f.spot(self.array, k, Now));
            match &self.pattern[s..] {
                [] => say!(
                    f,
                    "A slide of {s} takes the whole pattern past, so it suits a mismatch anywhere.",
                    s
                ),
                border => say!(
                    f,
                    "After a slide of {s} only the border <equal>{border}</> overlaps, and it fits. That \
                     suits any mismatch before {#s}.",
                    s,
                    border
                ),
            }
            let Some(&j) = empty.last() else {
                return say!(f, "Those cells all have a shorter slide already.");
            };
            say!(f, "It goes in <now>each such cell that was still empty</>.");
            f.ask("filling-good", "Filling good", |q| self.ask_for_slide(q, j, s));
        })
    }

    fn ask_for_slide(&self, q: &mut Question, j: usize, slide: usize) {
        let (pattern, m) = (self.pattern, self.pattern.len());
        let (word, c) = (&pattern[j + 1..], pattern[j]);
        q.mark(self.tapes.fixed, j + 1..m, Equal);
        q.spot(self.tapes.fixed, j, Differ);
        q.spot(self.array, j, Now);
        match word {
            [] => say!(q, "Suppose the last symbol, <differ>{c}</>, has failed at once.", c),
            _ => say!(q, "Suppose <equal>{word}</> has matched and <differ>{c}</> has failed.", word, c),
        }
        say!(
            q,
            "What is <now>good[{#j}]</>, the least slide that fits what matched, and does not bring the \
             same symbol to that place?",
            j
        );
        q.right(answer::number(slide));
        if let Some(weak) = (1..slide.min(j + 1).min(100)).find(|&by| pattern[j + 1 - by..m - by] == *word) {
            q.slip(
                answer::number(weak),
                words!("That fits {word}, but with {c} before it again, which has just failed.", word, c),
            );
        }
        q.slip(
            answer::number(m),
            words!("That slides the whole pattern past, although a shorter slide fits."),
        );
        q.hint(words!(
            "Slide the copy right until no {c} is under the one that failed, and all that is under matched \
             symbols agrees with them.",
            c
        ));
    }
}
