//! The sorted suffixes with their LCP, which is filled in the order of the text.

use super::super::{
    rows::{Rows, column, given_array, position},
    text::EndedText,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    text: &'a EndedText,
    sa: &'a [usize],
    tape: Tape,
    row: Array<Position>,
    lcp: Array<usize>,
    rows: Rows,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText, sa: &'a [usize]) -> Self {
        let (tape, row) = (
            t.declare(|| Tape::text(text.symbols()).lanes(1, 0)),
            t.declare(|| Array::empty("row", sa.len())),
        );
        let (rows, lcp) = (
            Rows::suffixes(t, t.declare(|| given_array(sa)), text),
            t.declare(|| column("LCP", sa.len()).checked()),
        );
        t.phase("Fill LCP", || panels![[tapes![tape, row]], [rows.panel(&[lcp.into()])]]);
        Self { t, text, sa, tape, row, lcp, rows }
    }

    pub fn finds_rows(&self, row: &[usize]) -> T::Pause {
        row.iter().enumerate().for_each(|(i, &r)| self.t.put(self.row, i, position(r)));
        self.t.put(self.lcp, 0, 0);
        self.t.step("rows", |f| {
            f.mark(self.row, 0..row.len(), Now);
            f.mark(self.lcp, 0..1, Now);
            say!(
                f,
                "Under each position goes the <now>row</> of its suffix, so that the suffixes can be \
                 visited in the order of the text. The first row has none above it, and gets 0."
            );
        })
    }

    /// Lights the first `k` symbols of row `r` and of the row above.
    fn at(&self, f: &mut Frame, r: usize, k: usize, tone: Tone) {
        let i = self.sa[r];
        self.rows.letters(f, r - 1, 0..k, tone);
        self.rows.light(f, r, k, tone);
        f.mark(self.rows.order, r..r + 1, Now);
        f.mark(self.tape, i..i + k, tone);
        f.spot(self.row, i, Now);
        f.pointer(self.tape, "i", ABOVE);
    }

    #[inline(always)]
    pub fn takes(&self, r: usize, k: usize) -> T::Pause {
        self.t.step("take", |f| self.show_start(f, r, k))
    }

    fn show_start(&self, f: &mut Frame, r: usize, k: usize) {
        let (i, j) = (self.sa[r], self.sa[r - 1]);
        self.at(f, r, k, Read);
        say!(f, "<now>Suffix {#i}</> is in row {#r}, under suffix {#j}.", i, r, j);
        match k {
            0 => say!(f, "Nothing is carried over, so they are compared from their first symbols."),
            _ => say!(
                f,
                "Suffix {#last} shared {was} symbols with its neighbour. Without the first, \
                 <read>{known}</> is still shared, and needs no comparing.",
                last = i - 1,
                was = k + 1,
                known = &self.text.suffix(i)[..k]
            ),
        }
        let common = self.text.common_length(i, j);
        let ask_about = |q: &mut Question| {
            self.at(q, r, 0, Read);
            q.mark(self.lcp, r..r + 1, Now);
        };
        if k > 0 {
            f.ask("carrying-k-over", "Carrying k over", |q| {
                ask_about(q);
                say!(
                    q,
                    "Suffix {#last} has just got its LCP. With which k does <now>suffix {#i}</> start?",
                    last = i - 1,
                    i
                );
                q.right(answer::number(k));
                q.slip(
                    answer::number(k + 1),
                    words!("This suffix lacks the first symbol of the last one, so one less is known."),
                );
                q.slip(
                    answer::number(0),
                    words!("Starting afresh gives the right answer, but can take quadratic time."),
                );
                q.hint(words!(
                    "Find the LCP of suffix {#last}. How much of that common prefix is left here?",
                    last = i - 1
                ));
            });
        } else {
            f.ask("finding-lcp", "Finding an LCP", |q| {
                ask_about(q);
                say!(q, "What will the LCP of <now>suffix {#i}</>, in row {#r}, be?", i, r);
                q.right(answer::number(common));
                q.slip(
                    answer::number(common + 1),
                    words!("Count only the symbols that agree. The pair that differs is not shared."),
                );
                q.hint(words!(
                    "Count how many symbols this row and the row above have in common, from the left."
                ));
                q.reason(words!("It and the row above agree in {common:symbol}, and then differ.", common));
            });
        }
    }

    #[inline(always)]
    pub fn compares(&self, r: usize, at: usize, equal: bool) -> T::Pause {
        self.t.step("compare", |f| {
            let (x, y, tone) = (
                self.text.at(self.sa[r] + at),
                self.text.at(self.sa[r - 1] + at),
                if equal { Equal } else { Differ },
            );
            self.at(f, r, at, Read);
            self.rows.letter(f, r - 1, at, tone);
            self.rows.letter(f, r, at, tone);
            f.spot(self.tape, self.sa[r] + at, tone);
            match equal {
                true => {
                    say!(f, "<equal>{x} = {y}</>, so the common prefix grows to k = {k}.", x, y, k = at + 1)
                }
                false => say!(f, "<differ>{x} ≠ {y}</>, so the common prefix ends here.", x, y),
            }
        })
    }

    #[inline(always)]
    pub fn writes(&self, r: usize, k: usize) -> T::Pause {
        self.t.put(self.lcp, r, k);
        self.t.step("write", |f| {
            self.at(f, r, k, Equal);
            f.mark(self.lcp, r..r + 1, Now);
            match k {
                0 => say!(f, "The two rows share nothing, so <now>LCP[{#r}] = 0</>.", r),
                _ => say!(
                    f,
                    "The two rows share <equal>{common}</>, so <now>LCP[{#r}] = {k}</>.",
                    common = &self.text.suffix(self.sa[r])[..k],
                    r,
                    k
                ),
            }
        })
    }

    pub fn ends(&self, lcp: &[usize], comparisons: u64) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| {
                w.under(self.text.symbols(), self.row);
                w.comparisons();
            });
            let r = (0..lcp.len()).rev().max_by_key(|&r| lcp[r]).unwrap_or(0);
            if lcp[r] == 0 {
                say!(f, "Every entry is 0, so no symbol occurs twice.");
            } else {
                let (i, j, word) = (self.sa[r - 1], self.sa[r], &self.text.suffix(self.sa[r])[..lcp[r]]);
                self.rows.block(f, r - 1..r + 1, lcp[r], Equal);
                self.rows.follow(f, r);
                f.mark(self.lcp, r..r + 1, Now);
                say!(
                    f,
                    "The largest entry, <now>{k}</>, gives a longest repeat: <equal>{word}</>, at {#i} and \
                     {#j}.",
                    k = lcp[r],
                    word,
                    i = i.min(j),
                    j = i.max(j)
                );
            }
            say!(f, "That took {comparisons:comparison}.", comparisons);
            f.result(words!("LCP ="));
            f.result_numbers(lcp);
        })
    }
}
