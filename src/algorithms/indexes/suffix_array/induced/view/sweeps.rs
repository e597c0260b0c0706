//! One induced sort: the buckets, the seeds, and the sweeps down and up.

use super::{
    super::{
        super::super::rows::{Rows, array_to_sort, column, looked_up, position},
        EndedText, Letter, NONE,
    },
    symbol_of, type_of,
};
use crate::lesson::view::*;

pub struct Sweeps<'a, T> {
    pub(super) t: &'a T,
    pub(super) text: Option<&'a EndedText>,
    pub(super) word: Tape,
    pub(super) types: Array<char>,
    pub(super) rows: Rows,
    buckets: Tape,
    row_types: Tape,
    /// The seeds are in their true order, so this sorts whole suffixes.
    is_final: bool,
}

impl<T> Copy for Sweeps<'_, T> {}

impl<T> Clone for Sweeps<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, T: Tracer> Sweeps<'a, T> {
    pub(super) fn new(
        t: &'a T,
        x: &[Letter],
        text: Option<&'a EndedText>,
        word: Tape,
        types: Array<char>,
        is_final: bool,
    ) -> Self {
        let size = x.len();
        let spell =
            |letters: &[Letter]| letters.iter().map(|&letter| symbol_of(text, letter)).collect::<Vec<_>>();
        let order = t.declare(|| match text.filter(|_| is_final) {
            Some(text) => array_to_sort(text).lanes(1, 1),
            None => column("draft", size).label("SA").lanes(1, 1),
        });
        let digits = || if text.is_some() { 1 } else { Arg::from(size).text().len() };
        let rows = Rows::new(t, order, || {
            let symbols = spell(x);
            Rows::plan("suffix", order, [size; 2], move |start, col| symbols.get(start + col).copied())
                .width(digits())
        });
        let buckets = t.declare(|| {
            let mut sorted: Vec<usize> = x.iter().map(|letter| letter.symbol()).collect();
            sorted.sort_unstable();
            let symbols = spell(&sorted.into_iter().map(Letter::of).collect::<Vec<_>>());
            Array::derived("bucket", size, move |_, row| Some(symbols[row].text())).width(digits())
        });
        let row_types = t.declare(|| looked_up("type", size, order, types).label("its type")).into();
        Self { t, text, word, types, rows, buckets: buckets.into(), row_types, is_final }
    }

    pub(super) fn panel(&self) -> Panel {
        self.rows.between(&[self.buckets, self.rows.order.into()], &[self.row_types])
    }

    pub(super) fn light_suffix(&self, f: &mut Frame, start: usize, letters: usize) {
        if let Some(row) = self.t.board(|board| {
            (0..).map_while(|row| board.position(self.rows.order, row)).position(|at| at == start)
        }) {
            self.rows.light(f, row, letters, Now);
        }
    }

    pub fn makes_buckets(&self, rows: usize) -> T::Pause {
        self.t.step("buckets", |f| {
            f.mark(self.buckets, 0..rows, Now);
            self.rows.follow(f, 0);
            say!(
                f,
                "Counting the symbols gives each its <now>bucket</>: the rows of the suffixes that start \
                 with it. In a bucket, type L sorts before type S."
            );
        })
    }

    #[inline(always)]
    pub fn seeds(&self, x: &[Letter], i: usize, row: usize) -> T::Pause {
        self.t.put(self.rows.order, row, position(i));
        self.t.step("seed", |f| {
            self.rows.light(f, row, 1, Now);
            f.mark(self.buckets, row..row + 1, Read);
            f.spot(self.word, i, Now);
            say!(
                f,
                "The LMS suffix <now>{#i}</> is a seed. It goes to the last free row of <read>bucket \
                 {c}</>, since type S sorts last there.",
                i,
                c = symbol_of(self.text, x[i])
            );
            if self.is_final && row > 0 {
                say!(f, "The largest seed goes in first.");
            }
        })
    }

    pub fn unseeds(&self, sa: &[usize]) -> T::Pause {
        if self.t.recorder().is_some() {
            (0..sa.len()).filter(|&row| sa[row] == NONE).for_each(|row| self.t.clear(self.rows.order, row));
        }
        self.t.step("unseed", |f| {
            self.rows.follow(f, sa.len() - 1);
            say!(
                f,
                "Every suffix of type L is placed. The seeds have done their work and leave, except in the \
                 first row. A sweep upwards will place each S anew."
            );
        })
    }

    /// The suffix after `i`, in row `from`, puts suffix `i` in row `to`.
    #[inline(always)]
    pub fn induces(&self, line: &'static str, x: &[Letter], from: usize, i: usize, to: usize) -> T::Pause {
        self.t.put(self.rows.order, to, position(i));
        self.t.step(line, |f| self.show_induction(f, x, from, i, to))
    }

    fn show_induction(&self, f: &mut Frame, x: &[Letter], from: usize, i: usize, to: usize) {
        let (c, own) = (symbol_of(self.text, x[i]), type_of(x[i]));
        let source = |f: &mut Frame| {
            self.rows.light(f, from, x.len() - i - 1, Read);
            f.pointer(self.rows.order, "r", ABOVE);
            f.mark(self.word, i + 1..x.len(), Read);
            f.spot(self.word, i, Now);
            f.mark(self.types, i..i + 1, Now);
        };
        source(f);
        self.rows.letters(f, to, 1..x.len() - i, Read);
        self.rows.light(f, to, 1, Now);
        f.hop(self.rows.order, from, to, BELOW);
        match x[i].is_s() {
            false => say!(
                f,
                "Going down, the sweep meets <read>suffix {#j}</>. Before it is <now>{#i}, of type L</>, \
                 which takes the first free row of bucket {c}: whatever joins it later goes on with a \
                 larger suffix.",
                j = i + 1,
                i,
                c
            ),
            true => say!(
                f,
                "Going up, the sweep meets <read>suffix {#j}</>. Before it is <now>{#i}, of type S</>, \
                 which takes the last free row of bucket {c}: whatever joins it later goes on with a \
                 smaller suffix.",
                j = i + 1,
                i,
                c
            ),
        }
        if self.is_final && self.text.is_some() {
            f.ask("inducing-suffix", "Inducing a suffix", |q| {
                source(q);
                say!(
                    q,
                    "The sweep meets <read>suffix {#j}</>. To which row does <now>suffix {#i}</>, of type \
                     {own}, go?",
                    j = i + 1,
                    i,
                    own
                );
                q.right(answer::row(self.rows.order, to));
                q.hint(words!(
                    "It starts with {c}. Type L takes the first free row of its bucket, and type S the last.",
                    c
                ));
            });
        }
    }
}
