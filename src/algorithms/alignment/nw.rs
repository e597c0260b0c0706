//! Needleman–Wunsch: the best global alignment, from the best for every pair of prefixes. Θ(nm).

use std::cell::RefCell;

use super::{
    problem::{ALPHA, Aligned, BETA, Cell, Problem, score},
    table::Table,
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::prelude::*,
};

pub(crate) const FILL: &str = "
corner | M[0][0] ← 0
row    | for j from 1 to m do M[0][j] ← M[0][j − 1] + gap
?own gaps | for j from 1 to m do M[0][j] ← M[0][j − 1] + insertion
column | for i from 1 to n do M[i][0] ← M[i − 1][0] + gap
?own gaps | for i from 1 to n do M[i][0] ← M[i − 1][0] + deletion
       | for i from 1 to n
       |   for j from 1 to m
       |     rep ← M[i − 1][j − 1] + pair(i, j)
       |     del ← M[i − 1][j] + gap
?own gaps |     del ← M[i − 1][j] + deletion
       |     ins ← M[i][j − 1] + gap
?own gaps |     ins ← M[i][j − 1] + insertion
cell   |     M[i][j] ← best(rep, del, ins)";

pub(crate) const WALK: &str = "
start  | i ← n;  j ← m
       | while i > 0 or j > 0
back   |   follow an arrow; put its column in front
done   | return the alignment";

pub(crate) fn read(input: &Reader) -> Result<Problem, Error> {
    Problem::read(input, Scoring::read(input, &scoring::MODE)?)
}

/// Aligns `a` and `b` from end to end, walking back by a loop.
pub struct Nw;

impl Lesson for Nw {
    const INFO: &Info = &Info { id: "nw", topic: &TOPIC, variant: "Loop", pseudocode: &[FILL, WALK] };
    type Given = Problem;
    type Output = Aligned;

    fn read(input: &Reader) -> Result<Problem, Error> {
        read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(problem: &Problem, t: &impl Tracer) -> Aligned {
        let table = Table::fill(problem, t).await;
        let path = table.backtrack(t, problem.corner(), |f| table.say_corner(f)).await;
        conclude(&table, t, &path).await
    }
}

async fn conclude(table: &Table<'_>, t: &impl Tracer, path: &[Cell]) -> Aligned {
    let draw = |f: &mut Frame| {
        f.route(table.sheet, path);
        f.say(words!("Read from left to right, its columns are the edits that turn A into B."));
    };
    table.problem.conclude(t, table.sheet, table.get(table.problem.corner()).into(), path, draw).await
}

/// Aligns `a` and `b` from end to end, walking back by recursion.
pub struct NwRecursive;

impl Lesson for NwRecursive {
    const INFO: &Info = &Info {
        id: "nw-recursive",
        topic: &TOPIC,
        variant: "Recursive",
        pseudocode: &[
            FILL,
            "
done   | return Align(n, m)
       | Align(i, j):
base   |   if i = 0 and j = 0 then return two empty rows
call   |   rows ← Align(the cell that an arrow points to)
append |   return rows, with the arrow's column after them",
        ],
    };
    type Given = Problem;
    type Output = Aligned;

    fn read(input: &Reader) -> Result<Problem, Error> {
        read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(problem: &Problem, t: &impl Tracer) -> Aligned {
        let table = &Table::fill(problem, t).await;
        t.phase("Recursion", || vec![vec![Panel::Table(table.sheet), STACK], vec![problem.panel()]]);
        // The cells of the calls made so far. A call's answer is the part of it from its own cell on.
        let path = &RefCell::new(vec![problem.corner()]);
        recurse(0, |depth: usize, align| async move {
            let cell = path.borrow()[depth];
            let Some((way, to)) = table.arrows(cell).next() else {
                return t
                    .step("base", |f| {
                        calls(f, table, &path.borrow(), depth);
                        f.say(words!("<now>Align(0, 0)</> has two empty words, so it returns empty rows without another call. No column has been written yet."));
                    })
                    .await;
            };
            table.follow(t, cell, to);
            path.borrow_mut().push(to);
            t.step("call", |f| {
                table.followed(f, &path.borrow(), way);
                calls(f, table, &path.borrow(), depth + 1);
                f.say(words!("It must wait for the columns before it, so call <now>Align({i}, {j})</>.", i = to[0], j = to[1]));
            })
            .await;
            align.call(depth + 1).await;
            t.step("append", |f| {
                let path = path.borrow();
                calls(f, table, &path, depth);
                problem.show(f, &path[depth..], Some(path.len() - depth - 2));
                f.say(words!("The columns before it are back, so <now>Align({i}, {j})</> puts its own after them,", i = cell[0], j = cell[1]));
                problem.say_column(f, way, cell);
                f.say(words!(", and returns. That is why the alignment grows from the left."));
            })
            .await;
        })
        .await;
        conclude(table, t, &path.take()).await
    }
}

const SHOWN_CALLS: usize = 8;
const STACK: Panel = Panel::Cards { rows: SHOWN_CALLS as u8 + 2, width: 27 };

/// The call stack, innermost first, up to the call at `depth`.
fn calls(f: &mut Frame, table: &Table, path: &[Cell], depth: usize) {
    f.route(table.sheet, path);
    f.cell(table.sheet, path[depth][0], path[depth][1], Now);
    f.heading(words!("Call stack, {n} deep", n = depth + 1));
    for (at, &cell @ [i, j]) in path[..=depth].iter().enumerate().rev().take(SHOWN_CALLS) {
        let waiting = table
            .arrows(cell)
            .next()
            .filter(|_| at < depth)
            .map_or(String::new(), |(way, _)| table.problem.edit(way, cell));
        f.card(
            if at == depth { Now } else { Plain },
            words!("Align({i}, {j})", i, j),
            words!("{waiting}", waiting = &*waiting),
        );
    }
    if depth >= SHOWN_CALLS {
        f.card(Skipped, words!("and {n} more below", n = depth + 1 - SHOWN_CALLS), words!(""));
    }
    f.result(words!(
        "Best {measure} {total}",
        measure = table.problem.measure(),
        total = score(table.get(path[0]))
    ));
}

pub(crate) const FIELDS: [Field; 10] = {
    use scoring::*;
    [Field::A, Field::B, MODE, MATCH, MISMATCH, GAP, DELETION, INSERTION, TIES, MATRIX]
};

pub(crate) const PROTEINS: Example = Example(
    "Proteins with BLOSUM50",
    &[("a", "HEAGAWGHEE"), ("b", "PAWHEAE"), ("matrix", "BLOSUM50"), ("gap", "-8")],
);
pub(crate) const HAEMOGLOBIN: Example = Example(
    "Haemoglobin alpha against beta, BLOSUM62",
    &[ALPHA, BETA, ("matrix", "BLOSUM62"), ("gap", "-4")],
);

pub(crate) const TOPIC: Topic = Topic {
    title: "Needleman–Wunsch",
    summary: "What is the best way to line up A and B from end to end, with gaps? Find it for every pair of prefixes, then walk back.",
    fields: &FIELDS,
    about: About {
        idea: "An alignment ends in one of three columns: two symbols, a symbol of A over a gap, or a gap over a symbol of B. Whichever it is, the columns before it must be a best alignment of what remains, or they could be swapped for a better one. So each cell of the table is the best of three neighbours plus one column. An arrow goes to every neighbour that gives the best, and each path of arrows from the last cell to the first is one optimal alignment.",
        invariant: "Each filled cell M[i][j] is the best value of any alignment of the first i symbols of A with the first j of B. During the walk, the columns collected plus the current cell's value always equal M[n][m].",
        complexity: "Three candidates for each of (n + 1)(m + 1) cells: Θ(nm) time and space, whatever the input. One walk takes between max(n, m) and n + m moves. The optimal alignments can be exponentially many, but counting them takes one addition an arrow.",
        mistakes: &[
            "Filling the borders with 0, which makes leading gaps free.",
            "Walking to the best neighbour instead of the one that the cell came from. A move up must be tested against the cell above plus the gap: try AAC and CA.",
            "Stopping at row 0 or column 0. The walk must go on along it to the corner.",
            "In the recursion, writing the column before the call's result, which reverses the alignment.",
            "Counting alignments in a 64-bit integer. 100 A against 50 A already overflows it.",
        ],
    },
    examples: &[
        Example("Edit distance", &[("a", "GATTACA"), ("b", "GCATGCT")]),
        Example("Similarity", &[("a", "GATTACA"), ("b", "GCATGCU"), ("mode", "similarity")]),
        PROTEINS,
        HAEMOGLOBIN,
        Example("Best case: one straight path", &[("a", "GATC"), ("b", "GATC")]),
        Example("Worst case: ties everywhere", &[("a", "AAAAAA"), ("b", "AAA")]),
    ],
    samples: &[],
    random: Dice::related_pair,
};
