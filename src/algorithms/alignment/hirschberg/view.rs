//! The table serves as a map, and holds only the rows that are stored. Under it are those of the middle row.

use std::cell::RefCell;

use super::{super::columns::CANDIDATES, Block, Problem};
use crate::lesson::view::*;

pub struct View<'a, T> {
    pub t: &'a T,
    pub problem: &'a Problem,
    pub map: Table<Score>,
    pub forward: Array<Score>,
    pub backward: Array<Score>,
    sums: Array<Score>,
    stack: RefCell<Vec<Block>>,
    /// The cells of the alignment so far, from the first.
    cells: &'a RefCell<Vec<Cell>>,
}

/// A call, which leaves the stack when it is dropped.
pub struct Call<'a>(&'a RefCell<Vec<Block>>);

impl Drop for Call<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().pop();
    }
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, problem: &'a Problem, cells: &'a RefCell<Vec<Cell>>) -> Self {
        let map = t.declare(|| problem.empty_table("map").label("M"));
        let row = |name| Array::empty(name, problem.b.len() + 1);
        let (forward, backward) =
            (t.declare(|| row("fwd").top(Axis::Numbers).checked()), t.declare(|| row("back").checked()));
        let sums = t.declare(|| {
            row("sum").checked_by(move |board, sums, [_, j]| {
                board.score(sums, j).checked_sub(board.score(forward, j)) == Some(board.score(backward, j))
            })
        });
        t.phase("Divide", || panels![[map, CANDIDATES], [tapes![forward, backward, sums], problem.panel()]]);
        Self { t, problem, map, forward, backward, sums, stack: RefCell::default(), cells }
    }

    pub fn enters(&self, block: Block) -> Call<'_> {
        self.stack.borrow_mut().push(block);
        Call(&self.stack)
    }

    pub fn erase_row(&self, ([_, left], [_, right]): Block, i: usize) {
        (left..=right).for_each(|j| self.t.erase(self.map, [i, j]));
    }

    fn table_size(&self) -> usize {
        (self.problem.a.len() + 1) * (self.problem.b.len() + 1)
    }

    /// So many rows of the block are stored.
    pub fn at(&self, f: &mut Frame, (first, last): Block, rows: usize) {
        let path: Vec<Cell> = self.cells.borrow().iter().rev().copied().collect();
        f.outline(self.map, first, last);
        if path.len() > 1 {
            f.route(self.map, &path);
        }
        f.follow_cell(self.map, first);
        f.follow(self.forward, first[1]);
        self.problem.show(f, &path, path.len().checked_sub(2));
        f.result(words!(
            "{stored:total} stored, where the full table has {all}",
            stored = rows * (last[1] - first[1] + 1),
            all = self.table_size() as u64
        ));
    }

    pub fn call_stack(&self, f: &mut Frame) {
        let calls = self.stack.borrow();
        f.heading(words!("Call stack, {n} deep", n = calls.len()));
        for (age, &block) in calls.iter().rev().take(4).enumerate() {
            let (x, y) = self.words(block);
            f.card(if age == 0 { Now } else { Plain }, words!("Align"), words!("{x} with {y}", x, y));
        }
    }

    fn words(&self, ([top, left], [bottom, right]): Block) -> (&[char], &[char]) {
        (&self.problem.a[top..bottom], &self.problem.b[left..right])
    }

    pub fn calls(&self, block: Block, mid: usize) -> T::Pause {
        self.t.step("call", |f| {
            let (x, y) = self.words(block);
            self.at(f, block, 0);
            self.call_stack(f);
            f.row(self.map, mid, block.0[1]..block.1[1] + 1, Now);
            say!(
                f,
                "Every alignment of {x} with {y} is a path through <read>this block</>, from corner to \
                 corner. So it must cross the middle, <now>row {mid}</>. Where does the best one cross?",
                x,
                y,
                mid
            );
        })
    }

    fn read_rows(&self, f: &mut Frame, ([_, left], [_, right]): Block) {
        [self.forward, self.backward].into_iter().for_each(|row| f.mark(row, left..right + 1, Read));
    }

    /// `split` is the first cell of the middle row with the best sum.
    pub fn adds_rows(
        &self,
        block @ ([_, left], [_, right]): Block,
        split @ [mid, _]: Cell,
        sums: &[i64],
    ) -> T::Pause {
        for (j, &sum) in (left..).zip(sums) {
            self.t.put(self.sums, j, Score(sum as i32));
            self.t.fill(self.map, [mid, j], Score(sum as i32));
        }
        self.t.checkpoint();
        self.t.step("sum", |f| {
            self.at(f, block, 3);
            self.call_stack(f);
            self.read_rows(f, block);
            f.mark(self.sums, left..right + 1, Now);
            f.row(self.map, mid, left..right + 1, Now);
            f.follow_cell(self.map, split);
            say!(
                f,
                "A path through a cell of row {mid} is a way to it and then a way on from it, and neither \
                 limits the other. So the best such path has the total <read>fwd + back</>: that is the \
                 <now>sum</>.",
                mid
            );
            f.ask("splitting-block", "Splitting a block", |q| self.ask_for_crossing(q, block, split, sums));
        })
    }

    fn ask_for_crossing(
        &self,
        q: &mut Question,
        block @ ([_, left], [_, right]): Block,
        [mid, k]: Cell,
        sums: &[i64],
    ) {
        let column = |col: usize| answer::number(col).in_cell(self.map, [mid, col]);
        let (goal, best) = (self.problem.best_word(), sums[k - left]);
        self.at(q, block, 2);
        q.row(self.map, mid, left..right + 1, Now);
        say!(q, "In which column does a path with the {goal} total cross <now>row {mid}</>?", goal, mid);
        q.how("Choose the cell, or type its column.");
        (left..).zip(sums).filter(|(_, sum)| **sum == best).for_each(|(col, _)| q.right(column(col)));
        for (col, &sum) in (left..).zip(sums).take(50) {
            q.slip(
                column(col),
                words!("There fwd + back is {sum}, and another column does better.", sum = Hundredths(sum)),
            );
        }
        q.reason(words!("There fwd + back is {best}, and no column does better.", best = Hundredths(best)));
        q.hint(words!("Add <read>fwd and back</>, column by column, and take the {goal} sum.", goal));
        self.read_rows(&mut q.lit, block);
    }

    pub fn splits(
        &self,
        block @ (first @ [_, left], last): Block,
        split @ [mid, k]: Cell,
        sums: &[i64],
    ) -> T::Pause {
        let best = sums[k - left];
        let ties = || (left..).zip(sums).filter(|(_, sum)| **sum == best).map(|(col, _)| [mid, col]).skip(1);
        let what = "where a best path crosses the middle row";
        self.t.event(|| Event::Choose { table: "map", what, at: split, ties: ties().collect() });
        self.t.milestone();
        self.t.step("split", |f| {
            let ((x, y), (rest, other)) = (self.words((first, split)), self.words((split, last)));
            self.at(f, block, 3);
            f.outline(self.map, first, split);
            f.outline(self.map, split, last);
            f.follow(self.forward, k);
            f.spot(self.sums, k, Now);
            f.cell(self.map, split, Now);
            f.heading(words!("Two smaller problems"));
            f.card(Plain, words!("before"), words!("{x} with {y}", x, y));
            f.card(Plain, words!("after"), words!("{rest} with {other}", rest, other));
            say!(
                f,
                "The {goal} sum is {best}, so a best path goes through <now>({mid}, {k})</>. It stays \
                 inside the two blocks that meet there, and all else can be forgotten.",
                goal = self.problem.best_word(),
                best = Hundredths(best),
                mid,
                k
            );
            if ties().next().is_some() {
                say!(f, "Another column is as good; the first is taken.");
            }
        })
    }

    pub fn forgets_rows(&self, block @ ([_, left], [_, right]): Block, mid: usize) {
        self.erase_row(block, mid);
        for row in [self.forward, self.backward, self.sums] {
            (left..=right).for_each(|col| self.t.clear(row, col));
        }
    }

    pub fn solves(&self, block @ ([top, left], [bottom, right]): Block) -> T::Pause {
        self.t.step("base", |f| {
            let (x, y) = self.words(block);
            self.at(f, block, if left == right { 0 } else { bottom - top + 1 });
            self.call_stack(f);
            match y {
                [] => say!(f, "Nothing is left to pair with {x}, so it stands over gaps.", x),
                _ => say!(
                    f,
                    "{x} with {y} has a table of at most two rows, so Needleman–Wunsch can keep all of it \
                     and walk back.",
                    x,
                    y
                ),
            }
            say!(f, "Its columns are added at the right of the alignment.");
        })
    }

    pub fn ends(&self, total: i64, path: &[Cell]) -> T::Pause {
        self.problem.ends(self.t, self.map, total, path, |f| {
            f.by_hand(|w| w.any_alignment([&self.problem.a, &self.problem.b], path));
            let cols = self.problem.b.len() + 1;
            f.route(self.map, path);
            if self.problem.a.len() > 2 {
                say!(
                    f,
                    "At most 3 rows of {cols} were stored at once: {stored:number}, where the full table \
                     has {all}.",
                    cols,
                    stored = 3 * cols,
                    all = self.table_size() as u64
                );
            }
        })
    }
}
