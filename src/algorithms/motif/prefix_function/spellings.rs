//! The view of π in the other spellings that textbooks use.

use super::view::{Prepared, headline};
use crate::lesson::view::*;

pub struct SpellingsView<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    prepared: &'a Prepared,
    failure: Array<usize>,
    next: Array<Position>,
    strong: Array<Position>,
}

impl<'a, T: Tracer> SpellingsView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a [char], prepared: &'a Prepared) -> Self {
        let m = pattern.len();
        let failure = t.declare(|| Array::empty("fail", m + 1).bottom(Axis::Numbers));
        let next = t.declare(|| Array::empty("next", m));
        let strong = t.declare(|| Array::empty("strong", m).bottom(Axis::Positions));
        t.phase("Other spellings", || panels![[tapes![prepared.array, failure, next, strong]]]);
        Self { t, pattern, prepared, failure, next, strong }
    }

    fn step(&self, line: &'static str, draw: impl FnOnce(&mut Frame)) -> T::Pause {
        self.t.step(line, |f| {
            draw(f);
            headline(f, &self.prepared.pi);
        })
    }

    pub fn writes_failure(&self, failure: &[usize]) -> T::Pause {
        failure.iter().enumerate().for_each(|(length, &border)| self.t.put(self.failure, length, border));
        self.step("failure", |f| {
            f.mark(self.prepared.array, 0..self.pattern.len(), Read);
            f.mark(self.failure, 1..failure.len(), Now);
            say!(
                f,
                "<read>π</> is finished; the remaining steps only show how other books write it. Some call \
                 it LPS, for “longest prefix that is a suffix”. Others index it by the length of the \
                 prefix, from 0 to m: their <now>failure array</> is a 0, then π."
            );
        })
    }

    pub fn writes_next(&self, next: &[i32]) -> T::Pause {
        next.iter().enumerate().for_each(|(j, &to)| self.t.put(self.next, j, Position(to)));
        self.step("next", |f| {
            f.mark(self.prepared.array, 0..next.len() - 1, Read);
            f.mark(self.next, 1..next.len(), Now);
            say!(
                f,
                "<now>next[j]</> is the position to try when P[j] has failed: just after the border of \
                what came before. So it is <read>{π|π + 1}</> moved right by one, and {−1|0} means give up."
            );
        })
    }

    pub fn starts_strong(&self) -> T::Pause {
        self.t.put(self.strong, 0, Position(-1));
        self.step("first", |f| {
            f.spot(self.strong, 0, Now);
            say!(
                f,
                "Knuth's strong table leaves out tries that are sure to fail. After the first symbol \
                fails there is nothing to try, so <now>strong[{0|1}] = {−1|0}</>."
            );
        })
    }

    /// The last of the entries is new, and `k` is what next has there.
    pub fn writes_strong(&self, strong: &[i32], k: usize) -> T::Pause {
        let j = strong.len() - 1;
        let (c, d, value) = (self.pattern[j], self.pattern[k], strong[j]);
        self.t.put(self.strong, j, Position(value));
        self.step(if c == d { "same" } else { "differs" }, |f| {
            f.spot(self.next, j, Read);
            say!(f, "When P[{#j}] = {c} fails, <read>next</> says to try P[{#k}] = {d}.", j, k, c, d);
            if c == d {
                f.spot(self.strong, k, Read);
                say!(
                    f,
                    "The same symbol would fail again, so skip it: <now>strong[{#j}]</> = <read>strong[{#k}] \
                     = {#value}</>.",
                    j,
                    k,
                    value
                );
            } else {
                say!(f, "A different symbol may match, so <now>strong[{#j}] = {#k}</> too.", j, k);
            }
            f.spot(self.strong, j, Now);
            f.ask("filling-strong-table", "Filling the strong table", |q| {
                q.spot(self.strong, j, Now);
                say!(
                    q,
                    "P[{#j}] = {c} has failed. What is <now>strong[{#j}]</>, the next position worth trying?",
                    j,
                    c
                );
                q.right(answer::position(value));
                q.slip(
                    answer::position(k),
                    words!("That is next[{#j}], but P[{#k}] is {c} too, and would fail again.", j, k, c),
                );
                q.slip(
                    answer::position(strong[k]),
                    words!("That skips P[{#k}] = {d}, which is another symbol and may match.", k, d),
                );
                q.hint(words!(
                    "Start from <read>next[{#j}]</>. If the symbol there is {c} again, take that position's \
                     strong entry.",
                    j,
                    c
                ));
                q.lit.spot(self.next, j, Read);
            });
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.step("done", |f| {
            f.by_hand(|w| {
                w.array(self.failure);
                [self.next, self.strong].into_iter().for_each(|array| w.under(&self.pattern.into(), array));
            });
            let last = self.pattern.len() - 1;
            let k = self.prepared.pi[last];
            f.spot(self.prepared.array, last, Now);
            say!(
                f,
                "π is complete, and the longest border of the whole pattern is <now>{word}</>, of length \
                 {k}. Point at an entry of π to see all the borders of its prefix.",
                word = &self.pattern[..k],
                k
            );
        })
    }
}
