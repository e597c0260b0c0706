//! The sorted suffixes, of which those that are ruled out turn grey.

use std::{cmp::Ordering, ops::Range};

use super::{
    super::rows::{Rows, given_array},
    IndexAndPattern,
};
use crate::{algorithms::search::view::Occurrences, lesson::view::*};

const SEARCHES: [Working; 2] = [
    Working { name: "first", label: "The first search", columns: &["lo", "mid", "hi"] },
    Working { name: "second", label: "The second search", columns: &["lo", "mid", "hi"] },
];

pub struct View<'a, T> {
    t: &'a T,
    given: &'a IndexAndPattern,
    text: Tape,
    pattern: Tape,
    rows: Rows,
    found: Occurrences,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a IndexAndPattern) -> Self {
        let found = Occurrences::new(t, given.pattern.len());
        let text = t.declare(|| found.text(given.text.symbols(), 0));
        let pattern = t.declare(|| Tape::of("pattern", &given.pattern).label("pattern P"));
        let rows = Rows::suffixes(t, t.declare(|| given_array(&given.sa).lanes(1, 0)), &given.text);
        let view = Self { t, given, text, pattern, rows, found };
        view.start_phase("The first row");
        view
    }

    fn start_phase(&self, name: &'static str) {
        self.t.phase(name, || panels![[tapes![self.text, self.pattern]], [self.rows.panel(&[])]]);
    }

    /// Only the rows of `range` are still in question.
    fn within(&self, f: &mut Frame, range: Range<usize>) {
        f.mark(self.rows.order, 0..range.start, Skipped);
        f.mark(self.rows.order, range.end..self.given.sa.len(), Skipped);
        self.rows.follow(f, range.start.min(self.given.sa.len() - 1));
        ["lo", "mid", "hi"].into_iter().for_each(|name| f.pointer(self.rows.order, name, ABOVE));
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.within(f, 0..self.given.sa.len());
            say!(
                f,
                "An occurrence is a suffix that starts with {p}, and sorting has put all those together. \
                 The first search finds the first row that is not smaller than {p}.",
                p = &*self.given.pattern
            );
        })
    }

    pub fn starts_again(&self, first: usize) -> T::Pause {
        self.start_phase("The end of the block");
        self.t.step("again", |f| {
            self.within(f, first..self.given.sa.len());
            say!(
                f,
                "lo and hi met at <now>row {#first}</>, so any occurrences start there. The second search \
                 finds the first row after them.",
                first
            );
        })
    }

    /// The middle row of `range` shares `common` symbols with the pattern.
    pub fn halves(
        &self,
        line: &'static str,
        range: Range<usize>,
        common: usize,
        order: Ordering,
    ) -> T::Pause {
        self.t.step(line, |f| {
            let IndexAndPattern { text, sa, pattern } = self.given;
            let (mid, seeks_first) = ((range.start + range.end) / 2, line == "first");
            let goes_down = order.is_lt() || (order.is_eq() && !seeks_first);
            self.within(f, range.clone());
            let (lo, hi) = (range.start, range.end);
            f.by_hand(|w| {
                w.next_row(&SEARCHES[usize::from(!seeks_first)], [lo, mid, hi].map(answer::position).into())
            });
            say!(f, "Halfway from {#lo} to {#hi}, rounded down, is <now>row {#mid}</>.", lo, hi, mid);
            self.rows.light(f, mid, common, Equal);
            f.mark(self.rows.order, mid..mid + 1, Now);
            f.place(self.pattern, sa[mid]);
            f.mark(self.text, sa[mid]..sa[mid] + common, Equal);
            f.mark(self.pattern, 0..common, Equal);
            f.follow(self.text, sa[mid]);
            if let Some(&c) = pattern.get(common) {
                let x = text.at(sa[mid] + common);
                self.rows.letter(f, mid, common, Differ);
                f.compared((self.text, sa[mid] + common), (self.pattern, common), false);
                match goes_down {
                    true => say!(
                        f,
                        "At the first difference its <differ>{x} sorts before {c}</>, so this row and all \
                         above are too small. lo will move below it.",
                        x,
                        c
                    ),
                    false => say!(
                        f,
                        "At the first difference its <differ>{x} sorts after {c}</>, so this row and all \
                         below are too large. hi will move up to it.",
                        x,
                        c
                    ),
                }
            } else if seeks_first {
                say!(
                    f,
                    "It <equal>starts with the pattern</>, but so may a row above, so hi will move up to it."
                );
            } else {
                say!(
                    f,
                    "It <equal>starts with the pattern</>, and so may a row below, so lo will move below it."
                );
            }
            f.ask("halving-range", "Halving the range", |q| {
                let moves = [("lo", mid), ("lo", mid + 1), ("hi", mid.max(1) - 1), ("hi", mid)];
                // In the first row, hi has no row before it to move to.
                let moves: Vec<_> = moves.chunk_by(|a, b| a == b).map(|same| same[0]).collect();
                let option = |&(name, row): &(&str, usize)| {
                    let row = Arg::from(row + q.base()).text();
                    let in_full = if name == "lo" { "low" } else { "high" };
                    let spellings = [(name, " "), (name, " = "), (name, "="), (in_full, " ")]
                        .map(|(name, between)| [name, between, &row].concat());
                    let text = sentence!("{name} to {row}", name, row = &row).plain();
                    answer::option(&text, &spellings.each_ref().map(String::as_str))
                };
                let options: Vec<_> = moves.iter().map(option).collect();
                let moved = |to| {
                    answer::choice(options.clone(), moves.iter().position(|&one| one == to).unwrap_or(0))
                };
                let [right, other, off_by_one] = match goes_down {
                    true => [("lo", mid + 1), ("hi", mid), ("lo", mid)],
                    false => [("hi", mid), ("lo", mid + 1), ("hi", mid.max(1) - 1)],
                }
                .map(moved);
                q.mark(self.rows.order, 0..lo, Skipped);
                q.mark(self.rows.order, hi..sa.len(), Skipped);
                self.rows.follow(q, mid);
                match seeks_first {
                    true => say!(
                        q,
                        "In the first search, lo is {#lo} and hi is {#hi}. Which moves next, and to where?",
                        lo,
                        hi
                    ),
                    false => say!(
                        q,
                        "In the second search, lo is {#lo} and hi is {#hi}. Which moves next, and to where?",
                        lo,
                        hi
                    ),
                }
                q.right(right);
                q.slip(
                    off_by_one,
                    words!("lo moves to one past the middle row, and hi to the middle row itself."),
                );
                if order.is_eq() {
                    q.slip(
                        other,
                        words!(
                            "The middle row starts with the pattern. The first search then goes on above \
                             it, and the second below it."
                        ),
                    );
                }
                self.rows.light(&mut q.lit, mid, 0, Now);
                q.hint(words!(
                    "Compare the pattern with the start of the middle row. lo moves down past what is too \
                     small, and hi up to what is too large."
                ));
            });
        })
    }

    #[inline(always)]
    pub fn reports(&mut self, range: Range<usize>, r: usize) -> T::Pause {
        let (start, m) = (self.given.sa[r], self.given.pattern.len());
        self.found.add(self.t, start);
        self.t.step("report", |f| {
            self.rows.block(f, range.clone(), m, Equal);
            self.rows.light(f, r, m, Now);
            f.place(self.pattern, start);
            f.mark(self.text, start..start + m, Equal);
            f.follow(self.text, start);
            self.found.so_far(f);
            say!(
                f,
                "The block runs from row {#first} up to, but without, row {#end}. Row {#r} lies in it, so \
                 <equal>the pattern occurs at {#start}</>, with no more comparing.",
                first = range.start,
                end = range.end,
                r,
                start
            );
            if r == range.start {
                f.ask("reading-range", "Reading the range", |q| {
                    say!(
                        q,
                        "The searches ended at rows {#first} and {#end}. How often does the pattern occur?",
                        first = range.start,
                        end = range.end
                    );
                    q.right(answer::number(range.len()));
                    q.slip(
                        answer::number(range.len() + 1),
                        words!("The second search ends one row after the last occurrence."),
                    );
                    q.hint(words!(
                        "Each row from the first of these, up to but without the second, is one occurrence."
                    ));
                    q.reason(words!(
                        "That is {#end} − {#first}, so counting needs only the two searches.",
                        end = range.end,
                        first = range.start
                    ));
                });
            }
        })
    }

    pub fn ends(&self, range: Range<usize>) -> T::Pause {
        self.t.step("done", |f| {
            self.rows.block(f, range.clone(), self.given.pattern.len(), Equal);
            self.rows.follow(f, range.start.min(self.given.sa.len() - 1));
            if range.is_empty() {
                say!(f, "Both searches ended at row {#row}, so no row lies between them.", row = range.start);
            }
            f.by_hand(|w| {
                w.result("first", words!("Where the first search ends"), answer::position(range.start));
                w.result("second", words!("Where the second search ends"), answer::position(range.end));
            });
            self.found.conclude(f, self.text);
            f.by_hand(ByHand::comparisons);
        })
    }
}
