//! The suffixes written out. Those above row i are sorted, and suffix i travels to its place among them.

use super::super::{
    rows::{Rows, array_to_sort, position},
    text::EndedText,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    text: &'a EndedText,
    tape: Tape,
    rows: Rows,
}

/// How every way of building the array ends.
pub fn state_result(f: &mut Frame, sa: &[usize]) {
    say!(f, "The suffixes are in order, and their starts, read downwards, are <equal>the suffix array</>.");
    f.result(words!("SA ="));
    sa.iter().take(24).for_each(|&at| f.result(words!("{#at}", at)));
    if sa.len() > 24 {
        f.result(words!("…"));
    }
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText) -> Self {
        let tape = t.declare(|| Tape::text(text.symbols()));
        let rows = Rows::suffixes(t, t.declare(|| array_to_sort(text).lanes(1, 0)), text);
        t.phase("Sort", || panels![[tapes![tape]], [rows.panel(&[])]]);
        Self { t, text, tape, rows }
    }

    pub fn lists(&self) -> T::Pause {
        (0..self.text.len()).for_each(|i| self.t.put(self.rows.order, i, position(i)));
        self.t.step("list", |f| {
            f.spot(self.tape, self.text.len() - 1, Now);
            say!(
                f,
                "With <now>$</> at its end, the text has {n:suffix/suffixes}. Each is known by where it \
                 starts. They are written out here, but only their starts are stored.",
                n = self.text.len()
            );
        })
    }

    fn at(&self, f: &mut Frame, i: usize) {
        f.mark(self.tape, i..self.text.len(), Now);
        f.follow(self.tape, i);
        f.pointer(self.rows.order, "lo", ABOVE);
        f.pointer(self.rows.order, "hi", ABOVE);
    }

    pub fn takes(&self, sa: &[usize], i: usize) -> T::Pause {
        self.t.step("take", |f| {
            let (suffix, ranks) = (self.text.suffix(i), &self.text.ranks);
            self.at(f, i);
            self.rows.light(f, i, suffix.len(), Now);
            say!(
                f,
                "The rows above <now>{suffix}</> are sorted, and it belongs in one of the rows from lo to \
                 hi. Each comparison will halve that range.",
                suffix
            );
            f.ask("placing-suffix", "Placing a suffix", |q| {
                let row = sa[..i].partition_point(|&j| ranks[j..] < ranks[i..]);
                self.rows.light(q, i, suffix.len(), Now);
                say!(
                    q,
                    "The rows above it are sorted. In which row will <now>suffix {#i}</> stand after this \
                     turn? It may stay.",
                    i
                );
                q.right(answer::row(self.rows.order, row));
                if row < i && self.text.suffix(sa[row]).starts_with(&suffix[..suffix.len() - 1]) {
                    q.slip(
                        answer::row(self.rows.order, row + 1),
                        words!("$ sorts before every other symbol, so the shorter of those two comes first."),
                    );
                }
                q.hint(words!(
                    "Compare as a dictionary does: the first symbol that differs decides, and $ is the \
                     smallest."
                ));
                q.reason(words!("So far it is larger than {row:suffix/suffixes}.", row));
            });
        })
    }

    #[inline(always)]
    pub fn compares(&self, i: usize, [lo, hi]: [usize; 2], mid: usize, j: usize, k: usize) -> T::Pause {
        self.t.step("compare", |f| {
            let (x, y) = (self.text.at(i + k), self.text.at(j + k));
            self.at(f, i);
            for (row, tone) in [(i, Now), (mid, Read)] {
                f.mark(self.rows.order, row..row + 1, tone);
                self.rows.letters(f, row, 0..k, Equal);
                self.rows.letter(f, row, k, Differ);
            }
            say!(f, "Halfway from {#lo} to {#hi}, rounded down, is <read>row {#mid}</>.", lo, hi, mid);
            match k {
                0 => say!(f, "Its suffix differs from ours at once."),
                _ => say!(
                    f,
                    "It shares only <equal>{common}</> with ours.",
                    common = &self.text.suffix(i)[..k]
                ),
            }
            match self.text.ranks[i + k] < self.text.ranks[j + k] {
                true => say!(f, "As <differ>{x} sorts before {y}</>, hi has moved up to it.", x, y),
                false => say!(f, "As <differ>{x} sorts after {y}</>, lo has moved below it.", x, y),
            }
        })
    }

    pub fn places(&self, sa: &[usize], i: usize, row: usize) -> T::Pause {
        (row..=i).for_each(|r| self.t.put(self.rows.order, r, position(sa[r])));
        self.t.step("place", |f| {
            let suffix = self.text.suffix(i);
            self.at(f, i);
            self.rows.light(f, row, suffix.len(), Now);
            match row == i {
                true => say!(
                    f,
                    "lo and hi have met. <now>{suffix}</> is the largest so far, so it stays in row {#row}.",
                    suffix,
                    row
                ),
                false => say!(
                    f,
                    "lo and hi have met, so <now>{suffix}</> moves up to row {#row}, and the larger ones \
                     make room.",
                    suffix,
                    row
                ),
            }
        })
    }

    pub fn ends(&self, sa: &[usize], comparisons: u64) -> T::Pause {
        self.t.step("done", |f| {
            f.mark(self.rows.order, 0..sa.len(), Equal);
            state_result(f, sa);
            say!(f, "That took {comparisons:comparison} of symbols.", comparisons);
        })
    }
}
