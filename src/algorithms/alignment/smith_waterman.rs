//! Smith–Waterman: the best alignment of any part of one sequence with any part of another. Θ(nm).

use super::{
    nw,
    problem::{Aligned, Cell, Problem, score},
    table::Table,
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::prelude::*,
};

/// An optimal alignment that may leave out the ends.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Local {
    /// The sum of its columns' values.
    pub score: f64,
    /// Two rows of equal length, with `-` for a gap.
    pub alignment: [String; 2],
    /// Where the rows start in `a` and in `b`, from 0.
    pub start: [usize; 2],
}

impl Local {
    pub(crate) fn new(Aligned { score, alignment }: Aligned, path: &[Cell]) -> Self {
        Self { score, alignment, start: path[path.len() - 1] }
    }
}

/// The first cell with the highest value, reported with its ties.
pub(crate) fn highest(t: &impl Tracer, cells: &[i32], cols: usize) -> Cell {
    let top = cells.iter().max().unwrap_or(&0);
    let mut places =
        cells.iter().enumerate().filter(|(_, value)| *value == top).map(|(at, _)| [at / cols, at % cols]);
    let at = places.next().unwrap_or([0, 0]);
    t.event(|| Event::Choose {
        table: "M",
        what: "the end of the best local alignment",
        at,
        ties: places.take(1000).collect(),
    });
    at
}

/// Finds the best local alignment of `a` and `b`.
pub struct SmithWaterman;

impl Lesson for SmithWaterman {
    const INFO: &Info = &Info {
        id: "smith-waterman",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
corner | M[0][0] ← 0
row    | for j from 1 to m do M[0][j] ← 0
column | for i from 1 to n do M[i][0] ← 0
       | for i from 1 to n
       |   for j from 1 to m
       |     rep ← M[i − 1][j − 1] + pair(i, j)
       |     del ← M[i − 1][j] + gap
?own gaps |     del ← M[i − 1][j] + deletion
       |     ins ← M[i][j − 1] + gap
?own gaps |     ins ← M[i][j − 1] + insertion
cell   |     M[i][j] ← max(0, rep, del, ins)
top    | find the highest cell
start  | (i, j) ← that cell
       | while M[i][j] > 0
back   |   follow an arrow; put its column in front
done   | return the alignment"],
    };
    type Given = Problem;
    type Output = Local;

    fn read(input: &Reader) -> Result<Problem, Error> {
        let scoring = Scoring::read(input, &scoring::SIMILARITY)?;
        scoring::penalty(scoring::source_of(input, &scoring::DELETION), scoring.deletion)?;
        scoring::penalty(scoring::source_of(input, &scoring::INSERTION), scoring.insertion)?;
        Ok(Problem { local: true, ..Problem::read(input, scoring)? })
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(problem: &Problem, t: &impl Tracer) -> Local {
        let table = Table::fill(problem, t).await;
        let end @ [i, j] = highest(t, &table.cells, problem.b.len() + 1);
        let best = table.get(end);
        t.step("top", |f| {
            f.cell(table.sheet, i, j, Equal);
            f.say(words!("A local alignment may end anywhere, so the best one ends at the highest cell: <equal>M[{i}][{j}] = {best}</>.", i, j, best = score(best)));
            let others = table.cells.iter().filter(|&&value| value == best).count() - 1;
            if others > 0 && best > 0 {
                f.say(words!("It ties with {others:later cell}, where another alignment as good ends.", others));
            }
        })
        .await;
        let why = |f: &mut Frame| {
            if best == 0 {
                return f.say(words!("The highest cell holds <now>0</>, so there is nothing to walk."));
            }
            f.say(words!("The walk starts at <now>that cell</>, and will stop at a 0: whatever came before a 0 would not have helped."))
        };
        let path = table.backtrack(t, end, why).await;
        let draw = |f: &mut Frame| {
            f.route(table.sheet, &path);
            match path[path.len() - 1] {
                _ if best == 0 => {
                    f.say(words!("No pair of symbols scores above 0, so the best alignment is empty."))
                }
                [i, j] => f.say(words!(
                    "The walk ended at M[{i}][{j}], so it leaves out the first {i:symbol} of A and the first {j} of B.",
                    i,
                    j
                )),
            }
        };
        Local::new(problem.conclude(t, table.sheet, best.into(), &path, draw).await, &path)
    }
}

const TOPIC: Topic = Topic {
    title: "Smith–Waterman",
    summary: "Which part of A is most like some part of B? Let an alignment start afresh wherever its score would fall below 0.",
    fields: &{
        let mut fields = nw::FIELDS;
        fields[2] = scoring::SIMILARITY;
        fields
    },
    about: About {
        idea: "Two sequences may share one domain and be unrelated elsewhere. Let M[i][j] be the best score of an alignment that ends at i and j and starts anywhere. It has a fourth candidate, the empty alignment, worth 0. So a bad beginning is dropped and never has to be paid back, and a bad ending is avoided by reading the answer from the highest cell.",
        invariant: "M[i][j] is the best score of any suffix of A's first i symbols against any suffix of B's first j, and so never below 0.",
        complexity: "Θ(nm) time and space, the same as a global alignment, although it considers every pair of parts.",
        mistakes: &[
            "Reading the score from the last cell.",
            "Walking back to the corner instead of stopping at the first 0.",
            "Using scores under which unrelated symbols gain on average. The best local alignment is then nearly the global one.",
        ],
    },
    examples: &[
        Example("A shared core", &[("a", "TTACGGAT"), ("b", "CACGAGC"), ("match", "2")]),
        Example(
            "Proteins with BLOSUM50",
            &[
                ("a", "HEAGAWGHEE"),
                ("b", "PAWHEAE"),
                ("mode", "similarity"),
                ("matrix", "BLOSUM50"),
                ("gap", "-8"),
            ],
        ),
        nw::HAEMOGLOBIN,
        Example("Best case: nothing to walk", &[("a", "AAA"), ("b", "CCC")]),
        Example("Equal words: nothing is left out", &[("a", "GATTC"), ("b", "GATTC")]),
    ],
    samples: &[],
    random: |dice| [dice.flanked_pair(), vec![("match", "2".into())]].concat(),
};
