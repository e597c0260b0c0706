//! The views of the two tables being built.

use super::super::z_function::view::SelfComparison;
use crate::lesson::view::*;

pub struct LpView<'a, T> {
    t: &'a T,
    pub picture: SelfComparison<'a>,
}

impl<'a, T: Tracer> LpView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols) -> Self {
        Self { t, picture: SelfComparison::new(t, ("lp", "Build lp"), pattern, 1, Plan::checked) }
    }

    pub fn starts(&self) -> T::Pause {
        let m = self.picture.pattern.len();
        self.t.put(self.picture.array, 0, m);
        self.t.step("lp-first", |f| {
            self.picture.at(f, 0, m);
            self.picture.first_entry(f);
        })
    }

    pub fn lays_copy(&self, k: usize) -> T::Pause {
        self.t.step("lp-next", |f| {
            self.picture.at(f, k, 0);
            self.picture.tapes.mark(f, k, 0..1, Now);
            say!(
                f,
                "To see how far {rest} agrees with the pattern's start, lay a copy under <now>k = {#k}</> \
                 and compare from scratch.",
                rest = &self.picture.pattern[k..],
                k
            );
        })
    }

    pub fn compares(&self, k: usize, j: usize) -> T::Pause {
        self.t.step("lp-test", |f| {
            self.picture.at(f, k, j);
            self.picture.compared(f, k, j);
        })
    }

    pub fn writes(&self, k: usize, j: usize) -> T::Pause {
        self.t.put(self.picture.array, k, j);
        self.t.step("lp-write", |f| {
            self.picture.at(f, k, j);
            f.spot(self.picture.array, k, Now);
            match k + j == self.picture.pattern.len() {
                true => say!(
                    f,
                    "The two agreed on {j:symbol} before the pattern ran out, so <now>lp[{#k}] = {j}</>.",
                    j,
                    k
                ),
                false => say!(
                    f,
                    "The two agreed on {j:symbol} before they differed, so <now>lp[{#k}] = {j}</>.",
                    j,
                    k
                ),
            }
            f.ask("filling-lp", "Filling lp", |q| self.picture.ask_for_entry(q, k, j));
        })
    }
}

pub struct PrevView<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    pub alphabet: &'a Alphabet,
    tape: Tape,
    pub table: Table<Position>,
}

impl<'a, T: Tracer> PrevView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols, alphabet: &'a Alphabet) -> Self {
        let tape = t.declare(|| Tape::pattern(pattern).lanes(1, 0));
        let table = t.declare(|| {
            let (kept, symbols) = (pattern.clone(), alphabet.symbols.clone());
            Table::empty("prev", alphabet.len(), pattern.len())
                .top(Axis::Positions)
                .side(Axis::Symbols(alphabet.symbols.clone()))
                .checked_by(move |board, prev, [row, k]| {
                    let values = &board.values(prev)[row * kept.len()..];
                    k > 0 && kept[k - 1] != symbols[row] && values[k] == values[k - 1]
                })
        });
        t.phase("Build prev", || panels![[tapes![tape]], [table]]);
        Self { t, pattern, alphabet, tape, table }
    }

    pub fn writes(&self, k: usize, column: &[i32]) -> T::Pause {
        column.iter().enumerate().for_each(|(row, &at)| self.t.fill(self.table, [row, k], Position(at)));
        self.t.step(if k == 0 { "prev-first" } else { "prev-next" }, |f| {
            f.pointer(self.tape, "k", ABOVE);
            (0..column.len()).for_each(|row| f.cell(self.table, [row, k], Now));
            let Some(before) = k.checked_sub(1) else {
                return say!(
                    f,
                    "prev[c][k] is the last position before k at which the pattern has c. Nothing comes \
                     before the first, so <now>this column</> is all {−1|0}, for “nowhere”."
                );
            };
            let c = self.pattern[before];
            let latest = self.alphabet.rank(c).unwrap_or(0);
            (0..column.len())
                .filter(|&row| row != latest)
                .for_each(|row| f.cell(self.table, [row, before], Read));
            f.follow_cell(self.table, [latest, k]);
            f.spot(self.tape, before, Read);
            say!(
                f,
                "Only one symbol is new before position {#k}: <read>{c}</> at {#before}. So \
                 <now>prev[{c}][{#k}] = {#before}</>, and the other rows copy their left neighbour.",
                k,
                c,
                before
            );
        })
    }
}
