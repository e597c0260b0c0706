//! The table, column by column, with the way back from each match.

use super::super::{
    edit_table::{CANDIDATES, EditTable},
    ends::Ends,
    query::Query,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    edits: EditTable<'a, T>,
    query: &'a Query,
    found: Ends,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, query: &'a Query) -> Self {
        let edits = EditTable::new(t, &query.search.pattern, &query.search.text, true);
        t.phase("Search", || panels![[edits.table, CANDIDATES]]);
        Self { edits, query, found: Ends::new(t) }
    }

    pub fn fills_side(&self, last: usize) -> T::Pause {
        (0..=last).for_each(|i| self.edits.write([i, 0], i));
        self.edits.t.step("side", |f| {
            (0..=last.min(100)).rev().for_each(|i| f.cell(self.edits.table, [i, 0], Now));
            say!(
                f,
                "The pattern runs down, and the text across. Before any text, each symbol of the pattern \
                 must be deleted, so <now>row i costs i</>."
            );
            if last < self.query.search.pattern.len() {
                say!(f, "Below row {last} that is more than k, and is left out.", last);
            }
        })
    }

    #[inline(always)]
    pub fn fills_top(&self, j: usize) -> T::Pause {
        self.edits.write([0, j], 0);
        self.edits.t.step("top", |f| {
            self.edits.explain(f, [0, j], |_| ());
            self.found.so_far(f);
            if j == 2 {
                f.ask("starting-column", "Starting a column", |q| {
                    q.cell(self.edits.table, [0, j], Now);
                    say!(q, "How many edits belong in <now>row 0, column {j}</>?", j);
                    q.right(answer::number(0));
                    q.slip(
                        answer::number(j),
                        words!(
                            "That is for aligning the whole text. A search pays nothing for the text before \
                             a match."
                        ),
                    );
                    q.hint(words!("Row 0 is for the empty prefix of the pattern, which may start anywhere."));
                });
            }
        })
    }

    #[inline(always)]
    pub fn fills(&self, cell: Cell, value: usize) -> T::Pause {
        self.edits.write(cell, value);
        self.edits.t.step("cell", |f| {
            self.edits.explain(f, cell, |_| ());
            self.found.so_far(f);
        })
    }

    #[inline(always)]
    pub fn cuts(&self, j: usize, depth: usize, last: usize) -> T::Pause {
        self.edits.t.step("cut", |f| self.show_cut(f, j, depth, last))
    }

    fn show_cut(&self, f: &mut Frame, j: usize, depth: usize, last: usize) {
        let (table, m, k) = (self.edits.table, self.query.search.pattern.len(), self.query.errors);
        (last + 1..=m.min(last + 100))
            .for_each(|i| f.row(table, i, j..j + 1, if i <= depth { Differ } else { Skipped }));
        f.cell(table, [last, j], Now);
        self.found.so_far(f);
        say!(f, "The lowest row with at most k = {k} is <now>row {last}</>.", k, last);
        if j == self.query.search.text.len() {
            return;
        }
        let next = m.min(last + 1);
        match next < m {
            true => say!(
                f,
                "Values never fall along a diagonal, so in the next column all below row {next} exceed k, \
                 and stay empty.",
                next
            ),
            false => say!(f, "So the next column is needed down to its end."),
        }
        f.ask("cutting-column-off", "Cutting a column off", |q| {
            q.follow_cell(table, [depth, j]);
            q.heads(table, [0, j], Now);
            say!(q, "Column {j} is done, and k = {k}. To which row must the next column go down?", j, k);
            q.right(answer::number(next));
            q.slip(
                answer::number(last),
                words!("That is last, the lowest row within k. Its diagonal leads one row further."),
            );
            q.slip(
                answer::number(m.min(depth + 1)),
                words!("Count from the lowest cell that is at most k, and not from the lowest computed."),
            );
            q.hint(words!("Find the lowest cell of this column that is at most k, and go one row down."));
        });
    }

    #[inline(always)]
    pub fn reports(&mut self, j: usize, edits: usize) -> T::Pause {
        let (t, table, m) = (self.edits.t, self.edits.table, self.query.search.pattern.len());
        self.found.add(t, j - 1, edits);
        t.flag(table, [m, j], t.recorder().map_or(0, |_| self.arrows_and_found([m, j])));
        t.step("report", |f| {
            let path = self.edits.path_from([m, j]);
            let top = path[path.len() - 1][1];
            let word = &self.query.search.text[top..j];
            path.iter().rev().for_each(|&cell| f.cell(table, cell, Equal));
            self.found.so_far(f);
            say!(
                f,
                "The bottom cell is at most k, so <equal>a match ends</> after {j:symbol}, at position \
                 {#end}. Arrows lead back to the top row in column {top}, and the match starts after that: \
                 {word} is {edits:edit} from the pattern.",
                j,
                edits,
                end = j - 1,
                top,
                word
            );
        })
    }

    fn arrows_and_found(&self, cell: Cell) -> u8 {
        self.edits.arrows(cell).iter().map(|way| way.bit()).sum::<u8>() | flag::FOUND
    }

    pub fn ends(&self, cells: u64) -> T::Pause {
        self.edits.t.step("done", |f| {
            let all = self.query.search.text.len() as u64 * self.query.search.pattern.len() as u64;
            f.overview(self.edits.table);
            self.found.conclude(f, self.query.errors);
            match all - cells {
                0 => say!(f, "That took all {all:inner cell}.", all),
                saved => say!(f, "Of the {all:inner cell}, {saved} were never computed.", all, saved),
            }
        })
    }
}
