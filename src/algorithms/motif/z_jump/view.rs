use std::ops::Range;

use super::tables::{LpView, PrevView};
use crate::{
    algorithms::search::{TextAndPattern, view::SearchPicture},
    lesson::view::*,
};

pub struct View<'a, T> {
    t: &'a T,
    search: SearchPicture<'a>,
    lp: Array<usize>,
    prev: Table<Position>,
    alphabet: &'a Alphabet,
    /// Empty until something has matched, although L and R have values from the start.
    stretch: Range<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern, lp: &LpView<T>, prev: &PrevView<'a, T>) -> Self {
        let (search, lp) = (SearchPicture::new(t, given, 2), lp.picture.array);
        t.phase("Search", || panels![[search.tapes.panel()], [tapes![lp], prev.table]]);
        Self { t, search, lp, prev: prev.table, alphabet: prev.alphabet, stretch: 0..0 }
    }

    fn at(&self, f: &mut Frame, shift: usize, matched: usize, pointer: &'static str) {
        self.search.at(f, shift, matched, pointer);
        f.bracket(self.search.tapes.fixed, self.stretch.clone(), 2 * ABOVE, Read, words!("L to R"));
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, 0, 0, "j");
            say!(
                f,
                "The tables are ready. [L, R] will remember the stretch of text, furthest to the right, \
                that is known to match a prefix of the pattern."
            );
        })
    }

    /// `lp` is the entry that was read.
    pub fn reuses(&self, i: usize, j: usize, lp: usize) -> T::Pause {
        self.t.step("reuse", |f| {
            let tapes = &self.search.tapes;
            self.at(f, i, 0, "j");
            tapes.mark(f, i, 0..j, Read);
            tapes.mark(f, i, j..j + 1, Now);
            if self.stretch.is_empty() {
                return say!(
                    f,
                    "i = R, but nothing has matched yet. That is why only the R − i symbols before R are \
                     ever trusted: here none, so <now>j = 0</>."
                );
            }
            let (left, right) = (self.stretch.start, self.stretch.end - 1);
            let (k, room) = (i - left, right - i);
            f.spot(self.lp, k, Read);
            say!(
                f,
                "From i to R the text repeats the pattern from i − L{| + 1} = {#k}, which agrees with the \
                 pattern's start for <read>lp[{#k}] = {lp}</>.",
                k,
                lp
            );
            match j {
                0 => say!(f, "R − i = {room}, and the smaller is <now>j = 0</>: nothing is skipped.", room),
                _ => {
                    f.caption(tapes.moving, Read, words!("{j} known to match", j));
                    say!(
                        f,
                        "R − i = {room}, and the smaller is <now>j = {j}</>: <read>{word}</> is skipped.",
                        room,
                        j,
                        word = &self.search.pattern[..j]
                    );
                }
            }
            if room < lp {
                say!(
                    f,
                    "The symbol at R is never skipped, so that the same rule is safe at the start, when \
                     nothing has matched."
                );
            }
            f.ask("skipping-known-symbols", "Skipping known symbols", |q| {
                self.at(q, i, 0, "");
                say!(
                    q,
                    "i = {#i} is inside [L, R] = [{#left}, {#right}]. What is j, the number of symbols that \
                     are skipped?",
                    i,
                    left,
                    right
                );
                q.right(answer::number(j));
                q.slip(
                    answer::number(lp),
                    words!("That is lp[{#k}], but the algorithm trusts it only for R − i symbols.", k),
                );
                q.slip(
                    answer::number(room),
                    words!("That is R − i, but lp[{#k}] says that fewer symbols match.", k),
                );
                q.hint(words!("Take the smaller of R − i and <read>lp[{#k}]</>.", k));
                q.lit.spot(self.lp, k, Read);
            });
        })
    }

    pub fn starts_afresh(&self, i: usize, right: usize) -> T::Pause {
        self.t.step("fresh", |f| {
            self.at(f, i, 0, "j");
            self.search.tapes.mark(f, i, 0..1, Now);
            say!(
                f,
                "<now>i = {#i}</> lies beyond R = {#right}, so no match is known here and comparing starts \
                 at the first symbol.",
                i,
                right
            );
        })
    }

    pub fn compares(&self, i: usize, skipped: usize, j: usize) -> T::Pause {
        self.t.step("test", |f| {
            self.at(f, i, j, "j");
            self.search.tapes.mark(f, i, 0..skipped, Read);
            match self.search.compared(f, i, j) {
                (above, below) if above == below => self.search.say_grown(f, j),
                (above, below) => say!(
                    f,
                    "<differ>{above} ≠ {below}</>, so the pattern does not start at {#i}.",
                    above,
                    below,
                    i
                ),
            }
        })
    }

    pub fn stretches(&mut self, i: usize, j: usize) -> T::Pause {
        self.stretch = i..i + j;
        self.t.step("stretch", |f| {
            self.at(f, i, j, "j");
            say!(
                f,
                "The match <equal>{word}</> reaches further right than any before, so it becomes the \
                 stretch: <read>[L, R] = [{#i}, {#right}]</>.",
                word = &self.search.pattern[..j],
                i,
                right = i + j - 1
            );
        })
    }

    pub fn reports(&mut self, i: usize) -> T::Pause {
        self.search.found.add(self.t, i);
        self.t.step("report", |f| {
            let pattern = self.search.pattern;
            self.at(f, i, pattern.len(), "j");
            say!(f, "Every symbol matches, so <equal>{pattern} occurs at {#i}</>.", pattern, i);
        })
    }

    fn moved(&self, f: &mut Frame, from: usize, matched: usize, to: usize) {
        let tapes = &self.search.tapes;
        // j is stale until the next shift sets it, so it gets no pointer.
        self.at(f, to, 0, "");
        f.place(tapes.ghost, from);
        f.mark(tapes.ghost, 0..matched, Equal);
        f.caption(tapes.moving, Read, words!("jumps by {by}", by = to - from));
    }

    pub fn advances(&self, i: usize) -> T::Pause {
        self.t.step("advance", |f| {
            self.moved(f, i - 1, self.search.pattern.len(), i);
            say!(f, "With no mismatch to learn from, the pattern moves by just one, to <now>i = {#i}</>.", i);
        })
    }

    /// From shift `i`, after a mismatch at `j`. `earlier` is the entry of prev.
    pub fn jumps(&self, i: usize, j: usize, earlier: i32) -> T::Pause {
        self.t.step("jump", |f| {
            let (tapes, c, by) = (&self.search.tapes, self.search.text[i + j], (j as i32 - earlier) as usize);
            let entry = self.alphabet.rank(c).map(|row| [row, j]);
            self.moved(f, i, j, i + by);
            f.compared((tapes.fixed, i + j), (tapes.ghost, j), false);
            entry.inspect(|&entry| f.cell(self.prev, entry, Read));
            say!(
                f,
                "The next shift must put an equal symbol under the text's <differ>{c}</>, or pass it.",
                c
            );
            match (entry, usize::try_from(earlier)) {
                (None, _) => say!(
                    f,
                    "The pattern has no {c} at all, which counts as prev = {−1|0}, so it jumps past, by \
                     <now>{by}</>.",
                    c,
                    by
                ),
                (_, Err(_)) => say!(
                    f,
                    "There is none before, <read>prev[{c}][{#j}] = {−1|0}</>, so the pattern jumps past, by \
                     <now>{by}</>.",
                    c,
                    j,
                    by
                ),
                (_, Ok(earlier)) => {
                    f.spot(tapes.moving, earlier, Read);
                    say!(
                        f,
                        "The nearest is at <read>prev[{c}][{#j}] = {#earlier}</>, so the pattern jumps by \
                         {#j} − {#earlier} = <now>{by}</>.",
                        c,
                        j,
                        earlier,
                        by
                    );
                }
            }
            // At the first symbol the jump is always by one.
            if j == 0 {
                return;
            }
            f.ask("jumping", "Jumping", |q| {
                q.about(&[c.into(), j.into()]);
                tapes.at(q, i, j);
                tapes.compared(q, i, j, false);
                say!(
                    q,
                    "The text's <differ>{c}</> differs from P[{#j}]. By how much does the pattern jump?",
                    c,
                    j
                );
                q.right(answer::number(by));
                q.slip(
                    answer::number(j + 1),
                    words!(
                        "That passes the {c}, but the pattern has an earlier {c} that could stand under it.",
                        c
                    ),
                );
                q.slip(
                    answer::number(1usize),
                    words!(
                        "That would put {d} under the text's {c}, and fail again.",
                        c,
                        d = self.search.pattern[j - 1]
                    ),
                );
                q.hint(words!(
                    "Bring the pattern's nearest earlier {c} under the text's. If there is none, pass it.",
                    c
                ));
                entry.inspect(|&entry| q.lit.cell(self.prev, entry, Read));
            });
        })
    }

    pub fn ends(&self, comparisons: u64, preprocessing: u64) -> T::Pause {
        self.t.step("done", |f| {
            let cells = (self.alphabet.len() * self.search.pattern.len()) as u64;
            self.search.conclude(f, comparisons);
            say!(
                f,
                "Preparing took {compared:comparison} for lp and {cells:cell} of prev, counted apart.",
                compared = preprocessing - cells,
                cells
            );
        })
    }
}
