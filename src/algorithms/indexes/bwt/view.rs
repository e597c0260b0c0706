//! The rotations travel to their sorted rows, and their last column is read off. Then the suffixes give it
//! again.

use super::{
    super::{
        rows::{Rows, column, given_array, position},
        text::EndedText,
        three_views::ThreeViews,
    },
    runs_in,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    text: &'a EndedText,
    sa: &'a [usize],
    tape: Tape,
    rows: Rows,
    last: Array<char>,
    again: Array<char>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText, sa: &'a [usize]) -> Self {
        let tape = t.declare(|| Tape::text(text.symbols()));
        let rows = Rows::rotations(t, t.declare(|| column("start", sa.len())), text);
        let last = t.declare(|| column("L", sa.len()).width(1).checked());
        let again = t.declare(|| column("again", sa.len()).label("L again").width(1));
        t.phase("By rotations", || panels![[tapes![tape]], [rows.panel(&[last.into()])]]);
        Self { t, text, sa, tape, rows, last, again }
    }

    #[inline(always)]
    pub fn rotates(&self, i: usize) -> T::Pause {
        self.t.put(self.rows.order, i, position(i));
        self.t.step("rotate", |f| {
            let size = self.text.len();
            self.rows.light(f, i, size - i, Now);
            self.rows.letters(f, i, size - i..size, Read);
            f.mark(self.tape, 0..i, Read);
            f.mark(self.tape, i..size, Now);
            f.follow(self.tape, i);
            match i {
                0 => say!(f, "The first rotation is the text itself, with <now>$</> at its end."),
                _ => say!(
                    f,
                    "Rotation {#i} is <now>{suffix}</>, and then what stood before that, <read>{prefix}</>, \
                     as if the text were a ring.",
                    i,
                    suffix = self.text.suffix(i),
                    prefix = &self.text.symbols()[..i]
                ),
            }
        })
    }

    pub fn sorts(&self) -> T::Pause {
        self.sa.iter().enumerate().for_each(|(r, &start)| self.t.put(self.rows.order, r, position(start)));
        self.t.step("sort", |f| {
            (0..self.sa.len().min(60)).for_each(|r| self.rows.letters(f, r, 0..1, Equal));
            self.rows.follow(f, 0);
            say!(
                f,
                "The rotations are sorted, with $ smallest. Rotations that start alike are now neighbours, \
                 and <equal>the first column</> is just the text's symbols in order."
            );
            if self.sa.len() > 2 {
                f.ask("sorting-rotations", "Sorting the rotations", |q| {
                    let row = self.sa.iter().position(|&start| start == 0).unwrap_or(0);
                    self.rows.light(q, 0, self.sa.len(), Now);
                    say!(
                        q,
                        "When the rotations are sorted, in which row will <now>the text itself</> stand?"
                    );
                    q.right(answer::row(self.rows.order, row));
                    q.slip(
                        answer::row(self.rows.order, row - 1),
                        words!("The rotation that starts with $ is the smallest of all, and counts too."),
                    );
                    q.hint(words!("Count the rotations that sort before it."));
                    q.reason(words!("It is larger than {row:rotation}.", row));
                });
            }
        })
    }

    #[inline(always)]
    pub fn takes_last(&self, r: usize) -> T::Pause {
        if self.t.recorder().is_some() {
            self.t.put(self.last, r, self.text.symbol_before(self.sa[r]));
        }
        self.t.step("last", |f| {
            let (before, size) = (self.text.before(self.sa[r]), self.text.len());
            let c = self.text.at(before);
            self.rows.letter(f, r, size - 1, Read);
            f.spot(self.last, r, Now);
            f.spot(self.tape, before, Read);
            say!(
                f,
                "Row {#r} ends with <now>{c}</>. On the ring, that stands just before the row's first \
                 symbol, {first}.",
                r,
                c,
                first = self.text.at(self.sa[r])
            );
            if r > 0 && self.text.symbol_before(self.sa[r - 1]) == c {
                f.mark(self.last, r - 1..r, Equal);
                say!(f, "The row above ends with it too, so <equal>a run</> grows.");
            }
        })
    }

    pub fn turns_to_the_array(&mut self) -> T::Pause {
        self.rows = Rows::suffixes(self.t, self.t.declare(|| given_array(self.sa).copy(true)), self.text);
        self.t.phase("By the suffix array", || {
            panels![[tapes![self.tape]], [self.rows.panel(&[self.again.into()])]]
        });
        self.t.step("array", |f| {
            f.mark(self.rows.order, 0..self.sa.len(), Now);
            self.rows.follow(f, 0);
            say!(
                f,
                "Nothing after $ can decide a comparison, so the rotations sort just as the suffixes do. \
                 The <now>suffix array</> will give the same column again, with no rotation written out."
            );
        })
    }

    #[inline(always)]
    pub fn takes_symbol_before(&self, r: usize) -> T::Pause {
        if self.t.recorder().is_some() {
            self.t.put(self.again, r, self.text.symbol_before(self.sa[r]));
        }
        self.t.step("before", |f| {
            let (start, before) = (self.sa[r], self.text.before(self.sa[r]));
            let c = self.text.at(before);
            self.rows.light(f, r, self.text.len() - start, Read);
            f.spot(self.again, r, Now);
            f.mark(self.tape, start..self.text.len(), Read);
            f.spot(self.tape, before, Now);
            match start {
                0 => say!(
                    f,
                    "The suffix in row {#r} is the whole text. Before it, going round, stands <now>$</>.",
                    r
                ),
                _ => say!(
                    f,
                    "The suffix in row {#r} starts at <read>{#start}</>, and just before it stands \
                     <now>{c}</>.",
                    r,
                    start,
                    c
                ),
            }
            f.ask("reading-transform-off-array", "Reading the transform off the array", |q| {
                self.rows.light(q, r, 0, Read);
                q.spot(self.again, r, Now);
                q.follow(self.tape, start);
                say!(
                    q,
                    "This row shows a suffix, not its whole rotation. Which symbol of the transform \
                     belongs in <now>row {#r}</>?",
                    r
                );
                q.right(answer::symbol(c));
                q.slip(
                    answer::symbol(self.text.at(start)),
                    words!("That is the first symbol of the suffix. The transform takes the one before it."),
                );
                q.slip(
                    answer::symbol('$'),
                    words!(
                        "That ends the suffix. The rotation goes on, round to the symbol before its start."
                    ),
                );
                q.hint(words!("Find where this suffix starts in the text, and go one position back."));
            });
        })
    }

    pub async fn ends(&self, last: &[char]) {
        let state_result = |f: &mut Frame| {
            f.by_hand(|w| w.array(self.rows.order));
            let mut start = 0;
            for run in last.chunk_by(|x, y| x == y).take(200) {
                for column in [self.last, self.again].into_iter().filter(|_| run.len() > 1) {
                    f.mark(column, start..start + run.len(), Equal);
                }
                start += run.len();
            }
            say!(
                f,
                "The transform is <equal>{last}</>, with {runs:run} of any length, where the text has \
                 {before}.",
                last,
                runs = runs_in(last),
                before = runs_in(self.text.symbols())
            );
            f.result(words!("L = {last}", last));
        };
        self.t.step("done", state_result).await;
        if ThreeViews::start(self.t, self.text, self.tape, Some(self.last.into())).is_some() {
            let show = |f: &mut Frame| {
                state_result(f);
                ThreeViews::invite(f);
            };
            self.t.step("done", show).await;
        }
    }
}
