//! The ranks under the text, and beside each suffix its pair of ranks and its fresh one.

use super::super::{
    super::{
        rows::{Rows, array_to_sort, looked_up, position},
        text::EndedText,
    },
    view::state_result,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    text: &'a EndedText,
    tape: Tape,
    rank: Array<usize>,
    /// By position, and not drawn. `columns` shows them by row.
    first: Array<usize>,
    second: Array<usize>,
    fresh: Array<usize>,
    columns: [Tape; 3],
    rows: Rows,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText) -> Self {
        let size = text.len();
        let tape = t.declare(|| Tape::text(text.symbols()));
        let [rank, first, second, fresh] =
            ["rank", "first", "second", "fresh"].map(|name| t.declare(|| Array::empty(name, size)));
        let order = t.declare(|| array_to_sort(text).starting_with((0..size).map(position)));
        let columns = [("first", first), ("second", second), ("fresh", fresh)]
            .map(|(name, array)| t.declare(|| looked_up(name, size, order, array)).into());
        let rows = Rows::suffixes(t, order, text);
        t.phase("Sort", || panels![[tapes![tape, rank]], [rows.panel(&columns)]]);
        Self { t, text, tape, rank, first, second, fresh, columns, rows }
    }

    /// The first `length` symbols from a position, or as many as there are.
    fn prefix(&self, start: usize, length: usize) -> &[char] {
        &self.text.symbols()[start.min(self.text.len())..(start + length).min(self.text.len())]
    }

    fn note_ranks(&self, w: &mut ByHand, length: usize) {
        w.under(self.text.symbols(), self.rank);
        w.after_round(length, words!("rank by {length:symbol}", length));
    }

    pub fn ranks_symbols(&self, rank: &[usize]) -> T::Pause {
        rank.iter().enumerate().for_each(|(i, &rank)| self.t.put(self.rank, i, rank));
        self.t.step("first", |f| {
            f.by_hand(|w| self.note_ranks(w, 1));
            f.mark(self.rank, 0..rank.len(), Now);
            say!(
                f,
                "Each suffix gets a <now>rank</> for its first symbol alone: 0 for $, 1 for the next \
                 smallest symbol, and so on. Equal symbols get equal ranks."
            );
        })
    }

    #[inline(always)]
    pub fn pairs(&self, sa: &[usize], i: usize, h: usize, rank: &[usize]) -> T::Pause {
        self.t.put(self.first, i, rank[i]);
        self.t.put(self.second, i, rank.get(i + h).copied().unwrap_or(0));
        self.t.step("pair", |f| self.show_pair(f, sa, i, h, rank))
    }

    fn show_pair(&self, f: &mut Frame, sa: &[usize], i: usize, h: usize, rank: &[usize]) {
        let row = sa.iter().position(|&start| start == i).unwrap_or(0);
        let (left, right) = (self.prefix(i, h), self.prefix(i + h, h));
        let halves = |f: &mut Frame| {
            self.rows.light(f, row, left.len(), Read);
            self.rows.letters(f, row, h..h + right.len(), Now);
            f.mark(self.tape, i..i + left.len(), Read);
            f.follow(self.tape, i);
        };
        halves(f);
        f.mark(self.tape, i + h..i + h + right.len(), Now);
        f.mark(self.rank, i..i + 1, Read);
        f.mark(self.columns[0], row..row + 1, Read);
        f.mark(self.columns[1], row..row + 1, Now);
        say!(f, "Suffix {#i} starts with <read>{left}, of rank {first}</>.", i, left, first = rank[i]);
        let Some(&second) = rank.get(i + h) else {
            return say!(
                f,
                "That already holds the $, so no other suffix ties with it, and its second rank is just \
                 <now>0</>."
            );
        };
        f.mark(self.rank, i + h..i + h + 1, Now);
        say!(
            f,
            "Next comes <now>{right}</>, which starts suffix {#j}, and so has its rank already: \
             <now>{second}</>.",
            right,
            j = i + h,
            second
        );
        f.ask("making-pair", "Making a pair", |q| {
            halves(q);
            q.mark(self.columns[1], row..row + 1, Now);
            say!(q, "With h = {h}, what is the second rank in the pair of <now>suffix {#i}</>?", h, i);
            q.right(answer::number(second));
            q.slip(
                answer::number(rank[i]),
                words!("That is its first rank. The second is read {h:position} further on.", h),
            );
            q.slip(
                answer::number(rank[i + 1]),
                words!(
                    "That is the rank one position on, but the second half starts h = {h} positions on.",
                    h
                ),
            );
            q.hint(words!("The second half starts another suffix. Read that suffix's rank, under the text."));
            q.lit.mark(self.rank, i + h..i + h + 1, Read);
        });
    }

    pub fn sorts(&self, sa: &[usize], h: usize) -> T::Pause {
        sa.iter().enumerate().for_each(|(row, &start)| self.t.put(self.rows.order, row, position(start)));
        self.t.step("sort", |f| {
            (0..sa.len().min(60))
                .for_each(|row| self.rows.letters(f, row, 0..self.prefix(sa[row], 2 * h).len(), Equal));
            self.rows.follow(f, 0);
            self.columns[..2].iter().for_each(|&column| f.mark(column, 0..sa.len(), Read));
            say!(
                f,
                "The rows are sorted by their <read>pairs</>, with a radix sort. That orders them by \
                 <equal>their first {length} symbols</>, though no symbol is read.",
                length = 2 * h
            );
        })
    }

    #[inline(always)]
    pub fn ranks(&self, sa: &[usize], r: usize, h: usize, is_new: bool, rank: usize) -> T::Pause {
        self.t.put(self.fresh, sa[r], rank);
        self.t.step("rank", |f| self.show_rank(f, sa, r, h, is_new, rank))
    }

    fn show_rank(&self, f: &mut Frame, sa: &[usize], r: usize, h: usize, is_new: bool, rank: usize) {
        let prefix = self.prefix(sa[r], 2 * h);
        self.rows.light(f, r, prefix.len(), Now);
        f.mark(self.columns[2], r..r + 1, Now);
        if r == 0 {
            return say!(f, "The smallest pair, that of $, gets the fresh rank <now>0</>.");
        }
        self.columns[..2]
            .iter()
            .for_each(|&column| f.mark(column, r - 1..r + 1, if is_new { Differ } else { Equal }));
        match is_new {
            true => say!(
                f,
                "Its pair <differ>differs</> from the one above, so {prefix} gets the next rank, \
                 <now>{rank}</>.",
                prefix,
                rank
            ),
            false => say!(
                f,
                "Its pair <equal>equals</> the one above: both suffixes start with {prefix}. So they share \
                 the rank <now>{rank}</>, until a later round parts them.",
                prefix,
                rank
            ),
        }
        f.ask("giving-rank", "Giving a rank", |q| {
            self.rows.light(q, r, 0, Now);
            q.mark(self.columns[2], r..r + 1, Now);
            say!(q, "With h = {h}, which fresh rank does <now>suffix {#i}</> get?", h, i = sa[r]);
            q.right(answer::number(rank));
            match is_new {
                true => q.slip(
                    answer::number(rank - 1),
                    words!("Only an equal pair shares the rank above, and this pair differs."),
                ),
                false => q.slip(
                    answer::number(rank + 1),
                    words!("Its pair equals the one above, so nothing yet tells the two apart."),
                ),
            }
            q.slip(answer::number(r), words!("A rank counts the different pairs above, and not the rows."));
            q.hint(words!("Compare its pair with the pair in the row above."));
        });
    }

    pub fn doubles(&self, rank: &[usize], h: usize, count: usize) -> T::Pause {
        for (i, &rank) in rank.iter().enumerate() {
            self.t.put(self.rank, i, rank);
            [self.first, self.second, self.fresh].into_iter().for_each(|array| self.t.clear(array, i));
        }
        self.t.step("double", |f| {
            f.by_hand(|w| self.note_ranks(w, h));
            f.mark(self.rank, 0..rank.len(), Now);
            say!(f, "The fresh ranks go under the text, and each now stands for <now>h = {h}</> symbols.", h);
            match count == rank.len() {
                true => say!(f, "They all differ, so no longer prefix could change the order."),
                false => say!(
                    f,
                    "There are only {count} different ranks for {size} suffixes, so some still tie.",
                    count,
                    size = rank.len()
                ),
            }
        })
    }

    pub fn ends(&self, sa: &[usize], h: usize) -> T::Pause {
        self.t.step("done", |f| {
            f.mark(self.rows.order, 0..sa.len(), Equal);
            state_result(f, sa);
            say!(f, "That took {rounds:round}.", rounds = h.ilog2() as usize);
        })
    }
}
