//! Hirschberg: a best global alignment in linear space, by finding where it crosses the middle row. Θ(nm)
//! time.

mod sweep;
mod view;

use std::cell::RefCell;

use self::{sweep::SweepView, view::View};
use super::{
    nw,
    problem::{Aligned, Problem, columns},
    pseudocode::{PAIR, WORDS},
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::algorithm::*,
};

const LONGEST: usize = 20_000;

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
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
        pseudocode: &[
            "
done     | return Align(A, B)
call     | Align(A, B):
base     |   if length(A) ≤ 1 or length(B) = 0 then return NeedlemanWunsch(A, B)
=call    |   (A1, A2) ← A cut after ⌊length(A)/2⌋ symbols
forward  |   fwd ← LastRow(A1, B)
backward |   back ← reverse(LastRow(reverse(A2), reverse(B)))
sum      |   for j from 0 to length(B) do sum[j] ← fwd[j] + back[j]
split    |   k ← the first j for which sum[j] = $best(sum)
=split   |   (B1, B2) ← B cut after k symbols
=split   |   return Align(A1, B1) followed by Align(A2, B2)
         | LastRow(X, Y):
edge     |   for j from 0 to length(Y) do row[j] ← j·$insertion
         |   for each x in X
next-row |     old ← row;  row ← [old[0] + $deletion]
         |     for j from 1 to length(Y)
         |       diag ← old[j − 1] + pair(x, Y[{j − 1|j}])
cell     |       row[j] ← $best(diag, old[j] + $deletion, row[j − 1] + $insertion)
=forward |   return row",
            PAIR,
            WORDS,
        ],
    };
    type Given = Problem;
    type Output = Aligned;

    fn read(input: &Reader) -> Result<Problem, Error> {
        // The picture is a map of the full table, which a plain run does without.
        let limit = if input.traced { limits::TABLE_SIDE } else { LONGEST };
        Problem::given(
            input,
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
                let split = find_split(problem, block, t, view).await;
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
async fn find_split<T: Tracer>(
    problem: &Problem,
    block @ ([top, left], [bottom, right]): Block,
    t: &T,
    view: &View<'_, T>,
) -> Cell {
    let (Problem { a, b, scoring, .. }, mid) = (problem, (top + bottom) / 2);
    let reversed = |word: &[char]| word.iter().rev().copied().collect::<Vec<_>>();
    view.calls(block, mid).await;
    let down = SweepView::forward(view, block, mid);
    let forward = t.hot(last_row(scoring, &a[top..mid], &b[left..right], &down)).await;
    down.keeps(&forward).await;
    let up = SweepView::backward(view, block, mid);
    let backward =
        t.hot(last_row(scoring, &reversed(&a[mid..bottom]), &reversed(&b[left..right]), &up)).await;
    up.keeps(&backward).await;
    let sums: Vec<i64> = forward.iter().zip(backward.iter().rev()).map(|(to, from)| to + from).collect();
    let best = sums.iter().fold(sums[0], |best, &sum| scoring.best(best, sum));
    let split = [mid, left + sums.iter().take_while(|&&sum| sum != best).count()];
    view.adds_rows(block, split, &sums).await;
    view.splits(block, split, &sums).await;
    view.forgets_rows(block, mid);
    split
}

/// The last row of Needleman–Wunsch's table, with only two rows kept at a time.
async fn last_row(
    scoring: &Scoring,
    side: &[char],
    top: &[char],
    view: &SweepView<'_, impl Tracer>,
) -> Vec<i64> {
    let (deletion, insertion) = (i64::from(scoring.deletion), i64::from(scoring.insertion));
    let mut row: Vec<i64> = (0..=top.len() as i64).map(|gaps| gaps * insertion).collect();
    let mut old = row.clone();
    view.starts(&row).await;
    for (i, &x) in (1..).zip(side) {
        std::mem::swap(&mut old, &mut row);
        let mut total = old[0] + deletion;
        row[0] = total;
        view.starts_row(i, total).await;
        for (j, &y) in (1..).zip(top) {
            let sums @ [diag, up, left] =
                [old[j - 1] + i64::from(scoring.pair(x, y)), old[j] + deletion, total + insertion];
            total = scoring.best(scoring.best(diag, up), left);
            row[j] = total;
            view.fills([i, j], total, sums).await;
        }
    }
    row
}

/// The cells of a best path through a thin block, after its first. Its table is at most two rows or one
/// column.
fn align_directly(problem: &Problem, ([top, left], [bottom, right]): Block) -> Vec<Cell> {
    let thin =
        Problem { a: problem.a[top..bottom].into(), b: problem.b[left..right].into(), ..problem.clone() };
    let (_, path) = nw::align(&thin);
    path.iter().rev().skip(1).map(|[i, j]| [top + i, left + j]).collect()
}
