//! Hirschberg: a best global alignment in linear space, by finding where it crosses the middle row. Θ(nm) time.

use std::cell::RefCell;

use super::{
    nw,
    problem::{Aligned, Cell, Problem, way_between},
    table::Table,
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::prelude::*,
    trace::{Silent, finish},
};

const LONGEST: usize = 20_000;

/// Aligns `a` and `b` from end to end, in memory that grows with their lengths and not with their product.
pub struct Hirschberg;

impl Lesson for Hirschberg {
    const INFO: &Info = &Info {
        id: "hirschberg",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
call     | Align(a block of the table):
base     |   if it has one symbol of A or none of B then align it directly
         |   mid ← its middle row
forward  |   fwd ← best totals from its top corner, row by row down to mid
backward |   back ← best totals to its bottom corner, row by row up to mid
split    |   k ← the column with the best fwd[k] + back[k]
         |   Align(the block above and left of (mid, k)); Align(the block below and right)
done     | return the pieces, in order"],
    };
    type Given = Problem;
    type Output = Aligned;

    fn read(input: &Reader) -> Result<Problem, Error> {
        // The picture is a map of the full table, which a plain run does without.
        let limit = if input.traced { limits::TABLE_SIDE } else { LONGEST };
        Problem::new(
            input.sequence(&Field::A, limit)?,
            input.sequence(&Field::B, limit)?,
            Scoring::read(input, &scoring::MODE)?,
        )
    }

    async fn execute(problem: &Problem, t: &impl Tracer) -> Aligned {
        let view = &View::new(t, problem);
        recurse(
            ([0, 0], problem.corner()),
            |block @ ([top, left], [bottom, right]): Block, align| async move {
                view.calls.borrow_mut().push(block);
                if bottom - top <= 1 || left == right {
                    view.path.borrow_mut().extend(directly(problem, block));
                    t.step("base", |f| view.solved(f, block)).await;
                } else {
                    let mid = (top + bottom) / 2;
                    t.step("call", |f| view.called(f, block, mid)).await;
                    let (forward, backward) =
                        (view.sweep(t, block, mid, true).await, view.sweep(t, block, mid, false).await);
                    let sums: Vec<i64> =
                        forward.iter().zip(backward.iter().rev()).map(|(to, from)| to + from).collect();
                    drop((forward, backward));
                    let best = sums.iter().fold(sums[0], |best, &sum| problem.scoring.best(best, sum));
                    let mut crossings =
                        (left..).zip(&sums).filter(|(_, sum)| **sum == best).map(|(k, _)| [mid, k]);
                    let split = crossings.next().unwrap_or([mid, left]);
                    t.event(|| Event::Choose {
                        table: "map",
                        what: "where a best path crosses the middle row",
                        at: split,
                        ties: crossings.collect(),
                    });
                    view.write(t, 2, left, sums.into_iter());
                    t.milestone();
                    t.step("split", |f| view.split(f, block, split, best)).await;
                    (0..3).for_each(|row| (left..=right).for_each(|col| t.clear(view.rows[row], 0, col)));
                    align.call((block.0, split)).await;
                    align.call((split, block.1)).await;
                }
                view.calls.borrow_mut().pop();
            },
        )
        .await;
        let path = view.so_far();
        let total = path
            .windows(2)
            .map(|pair| i64::from(problem.value(way_between(pair[0], pair[1]), pair[0])))
            .sum();
        let draw = |f: &mut Frame| {
            f.route(view.map, &path);
            f.say(words!(
                "The table was only a map: no more than a few rows of {cols:number} were ever stored.",
                cols = problem.b.len() + 1
            ));
        };
        problem.conclude(t, view.map, total, &path, draw).await
    }
}

/// Its top left and bottom right corners.
type Block = (Cell, Cell);

/// The cells of a best path through a thin block, after its first. Its table is at most two rows or one column.
fn directly(problem: &Problem, ([top, left], [bottom, right]): Block) -> Vec<Cell> {
    let thin =
        Problem { a: problem.a[top..bottom].into(), b: problem.b[left..right].into(), ..problem.clone() };
    let path = finish(finish(Table::fill(&thin, &Silent)).backtrack(&Silent, thin.corner(), |_| ()));
    path.iter().rev().skip(1).map(|[i, j]| [top + i, left + j]).collect()
}

/// Turns one row of Needleman–Wunsch's table into the next, in place.
fn next_row(scoring: &Scoring, row: &mut [i64], x: char, b: &[char]) {
    let (deletion, insertion) = (i64::from(scoring.deletion), i64::from(scoring.insertion));
    let (mut diagonal, mut before) = (row[0], row[0] + deletion);
    row[0] = before;
    for (cell, &y) in row[1..].iter_mut().zip(b) {
        before = scoring.best(
            scoring.best(diagonal + i64::from(scoring.pair(x, y)), *cell + deletion),
            before + insertion,
        );
        diagonal = std::mem::replace(cell, before);
    }
}

struct View<'a> {
    problem: &'a Problem,
    map: SheetId,
    /// The forward row, the backward row and their sum.
    rows: [SheetId; 3],
    calls: RefCell<Vec<Block>>,
    /// The cells of the alignment so far, from the first.
    path: RefCell<Vec<Cell>>,
}

impl<'a> View<'a> {
    fn new(t: &impl Tracer, problem: &'a Problem) -> Self {
        let map = t.sheet(|| problem.sheet("map").width(1));
        let rows = [("fwd", Axis::Numbers), ("back", Axis::None), ("sum", Axis::None)].map(|(name, top)| {
            t.sheet(|| Sheet::table(name, 1, problem.b.len() + 1).format(Format::Score).top(top))
        });
        t.phase("Divide", || {
            vec![
                vec![Panel::Table(map), Panel::Tapes(rows.into())],
                vec![Panel::Cards { rows: 4, width: 24 }, problem.panel()],
            ]
        });
        Self { problem, map, rows, calls: RefCell::default(), path: RefCell::new(vec![[0, 0]]) }
    }

    fn so_far(&self) -> Vec<Cell> {
        self.path.borrow().iter().rev().copied().collect()
    }

    fn write(&self, t: &impl Tracer, row: usize, left: usize, values: impl Iterator<Item = i64>) {
        (left..).zip(values).for_each(|(col, value)| t.fill(self.rows[row], 0, col, value as i32));
    }

    /// The scores between one corner of a block and its middle row. Backwards, the row is reversed too.
    async fn sweep(
        &self,
        t: &impl Tracer,
        block @ ([top, left], [bottom, right]): Block,
        mid: usize,
        forward: bool,
    ) -> Vec<i64> {
        let Problem { a, b, scoring, .. } = self.problem;
        let mut part = b[left..right].to_vec();
        if !forward {
            part.reverse();
        }
        let mut row: Vec<i64> =
            (0..=part.len() as i64).map(|gaps| gaps * i64::from(scoring.insertion)).collect();
        for count in 1..=if forward { mid - top } else { bottom - mid } {
            let (i, x) =
                if forward { (top + count, a[top + count - 1]) } else { (bottom - count, a[bottom - count]) };
            next_row(scoring, &mut row, x, &part);
            self.write(
                t,
                usize::from(!forward),
                left,
                (0..row.len()).map(|at| row[if forward { at } else { row.len() - 1 - at }]),
            );
            t.step(if forward { "forward" } else { "backward" }, |f| {
                self.at(f, block);
                f.mark_row(self.map, i, left..right + 1, Now);
                f.focus(self.map, i, left);
                f.mark(self.rows[usize::from(!forward)], left..right + 1, Now);
                match forward {
                    true => f.say(words!("<now>fwd</> now holds row {i}: the best totals for {word} against each prefix of {other}. The row above is no longer needed, and is overwritten.", i, word = &a[top..i], other = &b[left..right])),
                    false => f.say(words!("<now>back</> now holds row {i}, worked from the other corner: the best totals for {word} against each suffix of {other}.", i, word = &a[i..bottom], other = &b[left..right])),
                }
            })
            .await;
        }
        row
    }

    fn at(&self, f: &mut Frame, (first @ [top, left], last): Block) {
        let (path, calls) = (self.so_far(), self.calls.borrow());
        f.outline(self.map, first, last);
        f.route(self.map, &path);
        f.focus(self.map, top, left);
        f.focus(self.rows[0], 0, left);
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

    fn called(&self, f: &mut Frame, block: Block, mid: usize) {
        let (x, y) = self.words(block);
        self.at(f, block);
        f.mark_row(self.map, mid, block.0[1]..block.1[1] + 1, Now);
        f.say(words!("Every alignment of {x} with {y} is a path through <read>this block</>, and must cross <now>row {mid}</> somewhere. Finding where takes totals alone, and no arrows.", x, y, mid));
    }

    fn split(&self, f: &mut Frame, block: Block, [mid, k]: Cell, best: i64) {
        self.at(f, block);
        self.rows[..2].iter().for_each(|&row| f.mark(row, block.0[1]..block.1[1] + 1, Read));
        f.focus(self.rows[0], 0, k);
        f.spot(self.rows[2], k, Now);
        f.cell(self.map, mid, k, Now);
        f.say(words!("<read>fwd + back</> is the best total of a path through each cell of row {mid}. The best, {best}, is at <now>({mid}, {k})</>, so only the two blocks that meet there matter.", mid, k, best = Hundredths(best)));
    }

    fn solved(&self, f: &mut Frame, block: Block) {
        let (x, y) = self.words(block);
        self.at(f, block);
        f.say(words!("{x} against {y} is so thin a block that its whole table takes linear space. It is aligned directly, and its columns are added at the right.", x, y));
    }
}

const TOPIC: Topic = Topic {
    title: "Hirschberg",
    summary: "Align A and B without storing the table: find where the best path crosses the middle row, then solve the two halves the same way.",
    fields: &nw::FIELDS,
    about: About {
        idea: "The score needs only one row of the table at a time; it is the walk back that needs them all. So work scores down from the top and up from the bottom until they meet in the middle row. Their sum tells, for each cell of that row, the best path through it. The best such cell lies on an optimal alignment, and splits the problem into two smaller ones.",
        invariant: "Both corners of every block lie on one optimal path, so best alignments of the blocks, side by side, make a best alignment of the whole.",
        complexity: "The first call touches nm cells. Its two blocks together have half the rows' area, theirs a quarter, and so on: at most 2nm in all. Only a few rows and a call stack of depth log n are stored: O(n + m) space.",
        mistakes: &[
            "Adding the two rows without reversing the backward one.",
            "Splitting B in the middle as well. Only A is halved; where B splits is what is being found.",
            "Keeping the rows during the recursive calls. Free them first.",
        ],
    },
    examples: &[
        Example("Edit distance", &[("a", "GATTACA"), ("b", "GCATGCT")]),
        nw::PROTEINS,
        nw::HAEMOGLOBIN,
        Example("Best case: one half is empty", &[("a", "TTTTGA"), ("b", "GA")]),
        Example("Worst case: every split is even", &[("a", "GATTACAG"), ("b", "GATTACAG")]),
    ],
    samples: &[],
    random: Dice::related_pair,
};
