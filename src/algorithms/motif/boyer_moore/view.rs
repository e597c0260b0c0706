use std::cmp::Ordering;

use super::{
    super::right_to_left::view::{SymbolTable, WindowView},
    tables::{GoodView, LastView},
};
use crate::{algorithms::search::TextAndPattern, lesson::view::*};

pub struct View<'a, T> {
    pub window: WindowView<'a, T>,
    last: SymbolTable<Position>,
    good: Array<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern, last: LastView<T>, good: &GoodView<T>) -> Self {
        let (last, good) = (last.table, good.array);
        let tables = || vec![tapes![last.array, good], Panel::Cards { rows: 3, width: 28 }];
        Self { window: WindowView::new(t, given, tables), last, good }
    }

    pub fn starts(&self) -> T::Pause {
        self.window.t.step("start", |f| {
            self.window.search.at(f, 0, 0, "");
            say!(
                f,
                "Both tables are ready. Each gives a slide that is safe, so after a mismatch the longer \
                one is safe too."
            );
        })
    }

    pub fn slides_by_period(&self, from: usize, by: usize) -> T::Pause {
        self.window.t.step("period", |f| {
            self.window.slid(f, from, by);
            f.spot(self.good, 0, Read);
            say!(
                f,
                "There is no bad character. The next occurrence can overlap this one only in a border. The \
                 least slide that lines one up is <read>good[{0|1}] = {by}</>.",
                by
            );
            f.ask("sliding", "Sliding", |q| {
                self.window.ask_for_slide(q, from, None, by);
                q.slip(
                    answer::number(self.window.search.pattern.len()),
                    words!("That would lose an occurrence that overlaps this one."),
                );
                q.hint(words!("There is no bad character, so only <read>good[{0|1}]</> counts."));
                q.lit.spot(self.good, 0, Read);
            });
        })
    }

    /// After a mismatch at `j`, for which the two rules ask for the slides `bad` and `suffix`.
    pub fn slides(&self, from: usize, j: usize, bad: i32, suffix: i32) -> T::Pause {
        self.window.t.step("slide", |f| {
            let (search, by) = (&self.window.search, bad.max(suffix) as usize);
            let (c, word, rightmost) = (search.text[from + j], &search.pattern[j + 1..], j as i32 - bad);
            let light_entries = |f: &mut Frame| {
                self.last.spot(f, c, Read);
                f.spot(self.good, j, Read);
            };
            self.window.slid(f, from, by);
            f.mark(search.tapes.ghost, j + 1..search.pattern.len(), Equal);
            f.mark(search.tapes.fixed, from + j + 1..from + search.pattern.len(), Equal);
            f.compared((search.tapes.fixed, from + j), (search.tapes.ghost, j), false);
            light_entries(f);
            f.heading(words!("The longer slide wins"));
            let tone = |slide| if slide == by as i32 { Now } else { Plain };
            f.card(
                tone(bad),
                words!("bad character {c}", c),
                words!("{#j} − ({#rightmost}) = {bad}", j, rightmost, bad),
            );
            f.card(tone(suffix), words!("good suffix"), words!("good[{#j}] = {suffix}", j, suffix));
            match bad {
                _ if rightmost < 0 => say!(
                    f,
                    "Passing the bad character <differ>{c}</>, which the pattern lacks, asks for a slide of \
                     {bad}.",
                    c,
                    bad
                ),
                ..0 => say!(
                    f,
                    "Matching the bad character <differ>{c}</> would slide backwards, by {back}.",
                    c,
                    back = -bad
                ),
                _ => say!(f, "Matching the bad character <differ>{c}</> asks for a slide of {bad}.", c, bad),
            }
            match word {
                [] => say!(f, "The good suffix is empty, and asks for {suffix}.", suffix),
                _ => {
                    say!(
                        f,
                        "The good suffix <equal>{word}</> asks for {suffix}: no shorter slide suits it.",
                        word,
                        suffix
                    )
                }
            }
            match bad.cmp(&suffix) {
                Ordering::Equal => say!(f, "They agree on <now>{by}</>.", by),
                Ordering::Greater => say!(f, "The bad character wins: <now>{by}</>.", by),
                Ordering::Less => say!(f, "The good suffix wins: <now>{by}</>.", by),
            }
            f.ask("sliding", "Sliding", |q| {
                self.window.ask_for_slide(q, from, Some(j), by);
                q.heading(words!("The longer slide wins"));
                q.card(Plain, words!("bad character"), words!("{#j} − last[{c}]", j, c));
                q.card(Plain, words!("good suffix"), words!("good[{#j}]", j));
                if rightmost < 0 {
                    say!(q, "For a symbol that the pattern lacks, last is {−1|0}.");
                }
                q.slip(
                    answer::number(bad),
                    words!("That is what the bad character asks for, but the good suffix allows more."),
                );
                q.slip(
                    answer::number(suffix),
                    words!("That is what the good suffix asks for, but the bad character allows more."),
                );
                q.hint(words!(
                    "Take the larger of {#j} − <read>last[{c}]</> and <read>good[{#j}]</>. A symbol that \
                     last lacks counts as {−1|0}.",
                    j,
                    c
                ));
                light_entries(&mut q.lit);
            });
        })
    }

    pub fn ends(&self, comparisons: u64) -> T::Pause {
        self.window.t.step("done", |f| self.window.search.conclude(f, comparisons))
    }
}
