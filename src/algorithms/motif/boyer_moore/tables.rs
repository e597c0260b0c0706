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
        let array = t.declare(|| Array::for_each("good", pattern));
        t.phase("Good suffix", || panels![[tapes.panel_above(array)]]);
        Self { t, pattern, tapes, array }
    }

    pub fn writes(&self, j: usize, slide: usize) -> T::Pause {
        self.t.put(self.array, j, slide);
        self.t.step("good", |f| {
            let (pattern, m) = (self.pattern, self.pattern.len());
            let (word, c) = (&pattern[j + 1..], pattern[j]);
            let suppose = |f: &mut Frame| {
                f.pointer(self.tapes.fixed, "j", ABOVE);
                f.mark(self.tapes.fixed, j + 1..m, Equal);
                f.spot(self.tapes.fixed, j, Differ);
                f.spot(self.array, j, Now);
                say!(f, "Suppose <equal>{word}</> has matched and <differ>{c}</> has failed.", word, c);
            };
            suppose(f);
            f.place(self.tapes.moving, slide);
            f.mark(self.tapes.moving, (j + 1).saturating_sub(slide)..m - slide, Equal);
            match j.checked_sub(slide) {
                Some(before) => say!(
                    f,
                    "A slide of <now>{slide}</> is the least that fits {word} again with another symbol, \
                     {other}, before it.",
                    slide,
                    word,
                    other = pattern[before]
                ),
                None if slide < m => say!(
                    f,
                    "It has no other copy after a different symbol, but the pattern starts with its end, \
                     {start}: slide by <now>{slide}</>.",
                    start = &pattern[..m - slide],
                    slide
                ),
                None => say!(
                    f,
                    "No other part of the pattern could stand there, so the whole of it slides past: \
                     <now>{m}</>.",
                    m
                ),
            }
            f.ask("Filling good", |q| {
                suppose(q);
                say!(q, "What is <now>good[{#j}]</>, the least slide that could then match?", j);
                q.right(answer::number(slide));
                if let Some(weak) =
                    (1..slide.min(j + 1).min(100)).find(|&by| pattern[j + 1 - by..m - by] == *word)
                {
                    q.slip(
                        answer::number(weak),
                        words!(
                            "That fits {word}, but with {c} before it again, which has just failed.",
                            word,
                            c
                        ),
                    );
                }
                q.slip(
                    answer::number(m),
                    words!("That slides the whole pattern past, although a shorter slide fits."),
                );
                q.hint(words!(
                    "Slide the copy right until all of it that is under {word} agrees, and no {c} is under \
                     the failed one.",
                    word,
                    c
                ));
            });
        })
    }
}
