//! The view of the paths being counted, in a second table with the same arrows.

use super::{Scores, View, paths::Paths};
use crate::lesson::view::*;

/// More paths than this are not counted by eye.
const MOST_ASKED: usize = 12;

/// The count as a sentence can hold it.
pub fn spelt_count(paths: &Paths) -> String {
    match paths.count.len() {
        ..=30 => paths.count.clone(),
        digits => sentence!("a number of {digits} digits", digits).plain(),
    }
}

pub struct CountingView<'a, T> {
    view: &'a View<'a, T>,
    scores: Scores<'a>,
    paths: &'a Paths,
    table: Table<usize>,
}

impl<'a, T: Tracer> CountingView<'a, T> {
    pub fn new(view: &'a View<'a, T>, scores: Scores<'a>, paths: &'a Paths) -> Self {
        let (t, [n, m]) = (view.t, view.problem.corner());
        // Numbers too long to be drawn need no table.
        let [rows, cols] = if paths.are_all_numbered() { [n + 1, m + 1] } else { [1, 1] };
        let table = t.declare(|| {
            let table = Table::empty("paths", rows, cols).width(paths.count.len().min(10)).arrows();
            table.of_prefixes(&view.problem.a, &view.problem.b)
        });
        t.phase("Count", || panels![[view.table, table]]);
        Self { view, scores, paths, table }
    }

    fn light(&self, f: &mut Frame, cell: Cell, tone: Tone) {
        f.cell(self.view.table, cell, tone);
        f.cell(self.table, cell, tone);
    }

    pub fn starts(&self) -> T::Pause {
        self.view.t.fill(self.table, [0, 0], 1);
        self.view.t.checkpoint();
        self.view.t.step("count-first", |f| {
            self.light(f, [0, 0], Now);
            say!(
                f,
                "Each path of arrows is one optimal alignment. So count each cell's paths to the first \
                 cell, which has <now>1</>: the empty one. Cells that no arrow from the last cell reaches \
                 are passed over."
            );
            if self.paths.numbered() <= MOST_ASKED {
                f.ask("counting-paths", "Counting paths", |q| self.ask_for_count(q));
            }
        })
    }

    fn ask_for_count(&self, q: &mut Question) {
        let corner = self.view.problem.corner();
        q.cell(self.view.table, corner, Now);
        say!(q, "How many paths of arrows lead from the <now>last cell</> to the first?");
        q.right(answer::number(self.paths.numbered()));
        q.slip(
            answer::number(self.scores.arrows(corner).count()),
            words!("That is how many arrows leave the last cell, but a path forks again further on."),
        );
        q.reason(words!("The next steps count them, cell by cell."));
        q.hint(words!(
            "Follow every arrow. Where a cell has several, add up the paths that each of them starts."
        ));
    }

    pub fn adds_up(&self, cell @ [i, j]: Cell) -> T::Pause {
        let (t, ways) = (self.view.t, self.paths.ways(cell));
        t.fill(self.table, cell, ways);
        t.flag(self.table, cell, self.scores.arrow_flags(cell));
        t.step("count", |f| {
            f.by_hand(|w| {
                if cell == self.view.problem.corner() {
                    w.table(self.table);
                }
            });
            let mut terms = Vec::new();
            for (_, to) in self.scores.arrows(cell) {
                self.light(f, to, Read);
                terms.push(self.paths.ways(to).to_string());
            }
            self.light(f, cell, Now);
            match terms.len() {
                1 => say!(
                    f,
                    "({i}, {j}) has one arrow, so it has as many paths as the <read>cell that it points \
                     to</>: <now>{ways}</>.",
                    i,
                    j,
                    ways
                ),
                arrows => say!(
                    f,
                    "A path from ({i}, {j}) starts with one of its {arrows} arrows, so add up the cells \
                     that they point to: <read>{sum}</> = <now>{ways}</>.",
                    i,
                    j,
                    arrows,
                    sum = &terms.join(" + "),
                    ways
                ),
            }
            if cell == self.view.problem.corner() {
                say!(f, "This is the last cell, so that counts the optimal alignments, without listing one.");
                f.result(words!("{ways:optimal alignment}", ways));
            }
        })
    }

    pub fn sums_up(&self) -> T::Pause {
        self.view.t.step("count", |f| {
            f.cell(self.view.table, self.view.problem.corner(), Now);
            say!(
                f,
                "Each cell adds up the cells that its arrows point to. Here the sums grow too long to draw: \
                 the last is <now>{count}</>. A shorter input shows them all.",
                count = &spelt_count(self.paths)
            );
        })
    }
}
