//! A matrix that is filled a cell at a time.

use super::super::matrix::view::{empty_matrix, explain};
use crate::lesson::view::*;

pub struct View<'a, T> {
    pub t: &'a T,
    a: &'a [char],
    b: &'a [char],
    table: Table<bool>,
    ones: usize,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, a: &'a Symbols, b: &'a Symbols) -> Self {
        let table = t.declare(|| empty_matrix(a, b).checked());
        t.phase("Fill", || panels![[table]]);
        Self { t, a, b, table, ones: 0 }
    }

    /// How many ones the diagonal has in a row, up to and with this cell.
    fn run_to(&self, i: usize, j: usize) -> usize {
        self.a[..=i].iter().rev().zip(self.b[..=j].iter().rev()).take_while(|(x, y)| x == y).count()
    }

    #[inline(always)]
    pub fn fills(&mut self, i: usize, j: usize) -> T::Pause {
        self.fills_with(i, j, 0, |_| ())
    }

    /// The row is filled from column `first`. `on_zero` adds to what is said of a 0.
    #[inline(always)]
    pub fn fills_with(
        &mut self,
        i: usize,
        j: usize,
        first: usize,
        on_zero: impl FnOnce(&mut Frame),
    ) -> T::Pause {
        self.ones += usize::from(self.a[i] == self.b[j]);
        self.t.fill(self.table, [i, j], self.a[i] == self.b[j]);
        self.t.step("cell", |f| {
            let run = self.run_to(i, j);
            (1..run.min(100)).for_each(|back| f.cell(self.table, [i - back, j - back], Equal));
            explain(f, self.table, [i, j], self.a[i], self.b[j]);
            match run {
                0 => on_zero(f),
                _ if i == j && self.a == self.b => say!(f, "On the main diagonal a symbol meets itself."),
                1 => {}
                _ => say!(
                    f,
                    "It lengthens a diagonal of ones: <equal>{word}</> occurs in both places.",
                    word = &self.a[i + 1 - run..=i]
                ),
            }
            f.result(words!("{ones:one} so far", ones = self.ones));
            if j == first {
                f.ask("filling-row", "Filling a row", |q| self.ask_for_row(q, i, first));
            }
        })
    }

    fn ask_for_row(&self, q: &mut Question, i: usize, first: usize) {
        let ones = |columns: &[char]| answer::number(columns.iter().filter(|&&c| c == self.a[i]).count());
        q.row(self.table, i, first..self.b.len(), Now);
        q.follow_cell(self.table, [i, first]);
        say!(q, "How many ones will be written in <now>row {#i}</>?", i);
        q.right(ones(&self.b[first..]));
        q.slip(
            ones(self.b),
            words!("That counts cells left of the main diagonal, which are never computed."),
        );
        q.reason(words!(
            "The row stands for {c}, and its cells stand under {rest}.",
            c = self.a[i],
            rest = &self.b[first..]
        ));
        q.hint(words!(
            "The row stands for {c}, so count each {c} along the top, over the lit cells.",
            c = self.a[i]
        ));
    }

    /// The length and last cell of a longest run of ones on these diagonals, each given by its first cell.
    pub fn longest_run(&self, starts: impl Iterator<Item = Cell>) -> (usize, Cell) {
        let runs = starts.flat_map(|[i, j]| {
            self.a[i..].iter().zip(&self.b[j..]).enumerate().scan(0, move |run, (k, (x, y))| {
                *run = if x == y { *run + 1 } else { 0 };
                Some((*run, [i + k, j + k]))
            })
        });
        runs.max().unwrap_or_default()
    }

    pub fn show_result(&self, f: &mut Frame, cells: u64, (length, [i, j]): (usize, Cell)) {
        f.by_hand(|w| w.result("ones", words!("Number of ones"), answer::number(self.ones)));
        (0..length.min(200)).for_each(|back| f.cell(self.table, [i - back, j - back], Now));
        if length > 0 {
            say!(f, "A longest one is <now>{word}</>.", word = &self.a[i + 1 - length..=i]);
        }
        f.result(words!("{cells:cell}, {ones:one}", cells, ones = self.ones));
    }

    pub fn ends(&self, count: u64) -> T::Pause {
        self.t.step("done", |f| {
            let starts = (0..self.a.len()).map(|i| [i, 0]).chain((0..self.b.len()).map(|j| [0, j]));
            let longest = self.longest_run(starts);
            say!(
                f,
                "Every pair has been compared once: {count:comparison}. Each diagonal of ones is a word \
                that the two sequences share.",
                count
            );
            self.show_result(f, count, longest);
            f.ask("reading-diagonals", "Reading diagonals", |q| {
                say!(q, "How long is the longest word that the two sequences share?");
                q.right(answer::number(longest.0));
                q.hint(words!("Find the longest unbroken line of ones that goes down and to the right."));
            });
        })
    }
}
