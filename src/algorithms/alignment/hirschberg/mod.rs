//! Hirschberg: a best global alignment in linear space, by finding where it crosses the middle row. Θ(nm)
//! time.

mod view;

use std::cell::RefCell;

use self::view::View;
use super::{
    nw,
    problem::{Aligned, Problem, columns},
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::algorithm::*,
};

const LONGEST: usize = 20_000;

const TOPIC: Topic = Topic {
    text: LessonText(&[include_str!("lesson.md")]),
    fields: &nw::FIELDS,
    random_input: Random::related_pair,
};

/// Its top left and bottom right corners.
type Block = (Cell, Cell);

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
        // The cells of the alignment so far, from the first.
        let cells = &RefCell::new(vec![[0, 0]]);
        let view = &View::new(t, problem, cells);
        recurse(
            ([0, 0], problem.corner()),
            |block @ ([top, left], [bottom, right]): Block, align| async move {
                let _on_the_stack = view.enters(block);
                if bottom - top <= 1 || left == right {
                    cells.borrow_mut().extend(align_directly(problem, block));
                    return view.solves(block).await;
                }
                let split = find_split(problem, block, view).await;
                align.call((block.0, split)).await;
                align.call((split, block.1)).await;
            },
        )
        .await;
        let path: Vec<Cell> = cells.borrow().iter().rev().copied().collect();
        let total = columns(&path).map(|(way, cell)| i64::from(problem.value(way, cell))).sum();
        view.ends(total, &path).await;
        problem.aligned(total, &path)
    }
}

/// Where a best path through a block crosses its middle row.
async fn find_split(
    problem: &Problem,
    block @ ([top, left], [bottom, right]): Block,
    view: &View<'_, impl Tracer>,
) -> Cell {
    let (Problem { a, b, scoring, .. }, mid) = (problem, (top + bottom) / 2);
    view.calls(block, mid).await;
    let mut forward: Vec<i64> =
        (0..=(right - left) as i64).map(|gaps| gaps * i64::from(scoring.insertion)).collect();
    let (mut backward, reversed): (_, Vec<char>) =
        (forward.clone(), b[left..right].iter().rev().copied().collect());
    for i in top + 1..=mid {
        next_row(scoring, &mut forward, a[i - 1], &b[left..right]);
        view.sweeps_forward(block, i, &forward).await;
    }
    for i in (mid..bottom).rev() {
        next_row(scoring, &mut backward, a[i], &reversed);
        view.sweeps_backward(block, i, &backward).await;
    }
    let sums: Vec<i64> = forward.iter().zip(backward.iter().rev()).map(|(to, from)| to + from).collect();
    let best = sums.iter().fold(sums[0], |best, &sum| scoring.best(best, sum));
    let split = [mid, left + sums.iter().take_while(|&&sum| sum != best).count()];
    view.splits(block, split, &sums).await;
    view.forgets_rows(block);
    split
}

/// The cells of a best path through a thin block, after its first. Its table is at most two rows or one
/// column.
fn align_directly(problem: &Problem, ([top, left], [bottom, right]): Block) -> Vec<Cell> {
    let thin =
        Problem { a: problem.a[top..bottom].into(), b: problem.b[left..right].into(), ..problem.clone() };
    let (_, path) = nw::align(&thin);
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
