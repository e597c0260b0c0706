//! An empty table serves as a map. Beside it are the only rows that are stored.

use std::cell::RefCell;

use super::{Block, Problem};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    problem: &'a Problem,
    map: Table<Score>,
    forward: Array<Score>,
    backward: Array<Score>,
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
        let map = t.declare(|| problem.empty_table("map").width(1));
        let [forward, backward, sums] = [("fwd", Axis::Numbers), ("back", Axis::None), ("sum", Axis::None)]
            .map(|(name, top)| t.declare(|| Array::empty(name, problem.b.len() + 1).top(top)));
        t.phase("Divide", || {
            panels![
                [map, tapes![forward, backward, sums]],
                [Panel::Cards { rows: 4, width: 24 }, problem.panel()]
            ]
        });
        Self { t, problem, map, forward, backward, sums, stack: RefCell::default(), cells }
    }

    pub fn enters(&self, block: Block) -> Call<'_> {
        self.stack.borrow_mut().push(block);
        Call(&self.stack)
    }

    fn write<'v>(&self, row: Array<Score>, left: usize, values: impl Iterator<Item = &'v i64>) {
        (left..).zip(values).for_each(|(col, &value)| self.t.put(row, col, Score(value as i32)));
    }

    fn at(&self, f: &mut Frame, (first, last): Block) {
        let (path, calls): (Vec<Cell>, _) =
            (self.cells.borrow().iter().rev().copied().collect(), self.stack.borrow());
        f.outline(self.map, first, last);
        f.route(self.map, &path);
        f.follow_cell(self.map, first);
        f.follow(self.forward, first[1]);
        self.problem.show(f, &path, path.len().checked_sub(2));
        f.heading(words!("Call stack, {n} deep", n = calls.len()));
        for (age, &([i, j], [k, l])) in calls.iter().rev().take(3).enumerate() {
            f.card(
                if age == 0 { Now } else { Plain },
                words!("Align"),
                words!("({i}, {j}) to ({k}, {l})", i, j, k, l),
            );
        }
        f.result(words!("{done} of {n:symbol} of A aligned", done = path[0][0], n = self.problem.a.len()));
    }

    fn words(&self, ([top, left], [bottom, right]): Block) -> (&[char], &[char]) {
        (&self.problem.a[top..bottom], &self.problem.b[left..right])
    }

    pub fn calls(&self, block: Block, mid: usize) -> T::Pause {
        self.t.step("call", |f| {
            let (x, y) = self.words(block);
            self.at(f, block);
            f.row(self.map, mid, block.0[1]..block.1[1] + 1, Now);
            say!(
                f,
                "Every alignment of {x} with {y} is a path through <read>this block</>, and must cross \
                 <now>row {mid}</> somewhere. Finding where takes totals alone, and no arrows.",
                x,
                y,
                mid
            );
        })
    }

    fn swept(&self, f: &mut Frame, block @ ([_, left], [_, right]): Block, i: usize, row: Array<Score>) {
        self.at(f, block);
        f.row(self.map, i, left..right + 1, Now);
        f.follow_cell(self.map, [i, left]);
        f.mark(row, left..right + 1, Now);
    }

    pub fn sweeps_forward(&self, block @ ([top, left], _): Block, i: usize, row: &[i64]) -> T::Pause {
        self.write(self.forward, left, row.iter());
        self.t.step("forward", |f| {
            self.swept(f, block, i, self.forward);
            say!(
                f,
                "<now>fwd</> now holds row {i}: the best totals for {word} against each prefix of {other}. \
                 The row above is no longer needed, and is overwritten.",
                i,
                word = &self.problem.a[top..i],
                other = self.words(block).1
            );
        })
    }

    /// The row is given from right to left.
    pub fn sweeps_backward(
        &self,
        block @ ([_, left], [bottom, _]): Block,
        i: usize,
        row: &[i64],
    ) -> T::Pause {
        self.write(self.backward, left, row.iter().rev());
        self.t.step("backward", |f| {
            self.swept(f, block, i, self.backward);
            say!(
                f,
                "<now>back</> now holds row {i}, worked from the other corner: the best totals for {word} \
                 against each suffix of {other}.",
                i,
                word = &self.problem.a[i..bottom],
                other = self.words(block).1
            );
        })
    }

    pub fn splits(
        &self,
        block @ ([_, left], [_, right]): Block,
        split @ [mid, k]: Cell,
        sums: &[i64],
    ) -> T::Pause {
        let best = sums[k - left];
        let crossings = || (left..).zip(sums).filter(|(_, sum)| **sum == best).map(|(col, _)| [mid, col]);
        let what = "where a best path crosses the middle row";
        self.t.event(|| Event::Choose { table: "map", what, at: split, ties: crossings().skip(1).collect() });
        self.write(self.sums, left, sums.iter());
        self.t.milestone();
        self.t.step("split", |f| {
            let read_rows = |f: &mut Frame| {
                [self.forward, self.backward].into_iter().for_each(|row| f.mark(row, left..right + 1, Read))
            };
            self.at(f, block);
            read_rows(f);
            f.follow(self.forward, k);
            f.spot(self.sums, k, Now);
            f.cell(self.map, split, Now);
            say!(
                f,
                "<read>fwd + back</> is the best total of a path through each cell of row {mid}. The best, \
                 {best}, is at <now>({mid}, {k})</>, so only the two blocks that meet there matter.",
                mid,
                k,
                best = Hundredths(best)
            );
            f.ask("Splitting a block", |q| {
                let column = |col: usize| answer::number(col).in_cell(self.map, [mid, col]);
                let goal = if self.problem.scoring.maximise { "largest" } else { "smallest" };
                self.at(q, block);
                q.row(self.map, mid, left..right + 1, Now);
                say!(
                    q,
                    "In which column does a path with the {goal} total cross <now>row {mid}</>?",
                    goal,
                    mid
                );
                q.how(answer::AnswerForm::Numbers, "Choose the cell, or type its column.");
                crossings().for_each(|[_, col]| q.right(column(col)));
                for (col, &sum) in (left..).zip(sums).take(50) {
                    q.slip(
                        column(col),
                        words!(
                            "There fwd + back is {sum}, and another column does better.",
                            sum = Hundredths(sum)
                        ),
                    );
                }
                q.hint(words!("Add <read>fwd and back</>, column by column, and take the {goal} sum.", goal));
                read_rows(&mut q.lit);
            });
        })
    }

    pub fn forgets_rows(&self, ([_, left], [_, right]): Block) {
        for row in [self.forward, self.backward, self.sums] {
            (left..=right).for_each(|col| self.t.clear(row, col));
        }
    }

    pub fn solves(&self, block: Block) -> T::Pause {
        self.t.step("base", |f| {
            let (x, y) = self.words(block);
            self.at(f, block);
            say!(
                f,
                "{x} against {y} is so thin a block that its whole table takes linear space. It is \
                aligned directly, and its columns are added at the right.",
                x,
                y
            );
        })
    }

    pub fn ends(&self, total: i64, path: &[Cell]) -> T::Pause {
        self.problem.ends(self.t, self.map, total, path, |f| {
            f.route(self.map, path);
            say!(
                f,
                "The table was only a map: no more than a few rows of {cols:number} were ever stored.",
                cols = self.problem.b.len() + 1
            );
        })
    }
}
