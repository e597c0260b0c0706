//! Semi-global alignment: Needleman–Wunsch in which gaps at the ends cost nothing. Θ(nm).

use super::{
    nw,
    problem::{Aligned, Problem},
    table::Table,
};
use crate::{
    input::scoring::{self, Scoring},
    lesson::prelude::*,
};

const fn end(name: &'static str, label: &'static str) -> Field {
    Field::new(name, label, label, Kind::Flag).optional("").group(scoring::GROUP)
}

/// In the order of [`Problem::free`].
const ENDS: [Field; 4] = [
    end("freeBeforeA", "Free gaps before A"),
    end("freeAfterA", "Free gaps after A"),
    end("freeBeforeB", "Free gaps before B"),
    end("freeAfterB", "Free gaps after B"),
];

/// Aligns `a` and `b` whole, with free gaps at the chosen ends.
pub struct SemiGlobal;

impl Lesson for SemiGlobal {
    const INFO: &Info = &Info {
        id: "semi-global",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["| gap is 0 along each free edge of the table", nw::FILL, nw::WALK],
    };
    type Given = Problem;
    type Output = Aligned;

    fn read(input: &Reader) -> Result<Problem, Error> {
        let mut problem = Problem::read(input, Scoring::read(input, &scoring::SIMILARITY)?)?;
        for (free, field) in problem.free.iter_mut().zip(&ENDS) {
            *free = input.flag(field, true)?;
        }
        Ok(problem)
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(problem: &Problem, t: &impl Tracer) -> Aligned {
        let table = Table::fill(problem, t).await;
        let path = table.backtrack(t, problem.corner(), |f| table.say_corner(f)).await;
        let draw = |f: &mut Frame| {
            f.route(table.sheet, &path);
            let free = problem.free_columns(&path);
            if free > 0 {
                f.say(words!("Of its gaps, {free} stood at a free end and cost nothing.", free));
            }
        };
        problem.conclude(t, table.sheet, table.get(problem.corner()).into(), &path, draw).await
    }
}

const TOPIC: Topic = Topic {
    title: "Semi-global alignment",
    summary: "Fit a short read into a longer sequence, or overlap two: align A and B whole, but let gaps at the ends cost nothing.",
    fields: &{
        let [a, b, _, matched, mismatched, gap, deletion, insertion, ties, matrix] = nw::FIELDS;
        [
            a,
            b,
            ENDS[0],
            ENDS[1],
            ENDS[2],
            ENDS[3],
            scoring::SIMILARITY,
            matched,
            mismatched,
            gap,
            deletion,
            insertion,
            ties,
            matrix,
        ]
    },
    about: About {
        idea: "A global alignment pays for every overhanging symbol, so it would rather scatter a short sequence along a long one than leave it in one piece. Gaps before or after a sequence are exactly the moves along the table's four edges. Make those free, and nothing else changes. Free moves along the last row and column carry their best value to the last cell, which is the same as starting the walk from that value.",
        invariant: "M[i][j] is the best score for the first i symbols of A and the first j of B, not counting gaps at a free end of a whole sequence.",
        complexity: "Θ(nm) time and space, as for Needleman–Wunsch, whichever ends are free.",
        mistakes: &[
            "Making the borders 0 but charging in the last row and column, which frees only the starts.",
            "Taking the best cell anywhere in the table. That is local alignment, which may leave out symbols of both.",
            "Minimising a distance with all four ends free. Two sequences that do not overlap at all then cost 0.",
        ],
    },
    examples: &[
        Example("An overlap", &[("a", "TTGACA"), ("b", "GACAGG")]),
        Example("A short read", &[("a", "CAGCACTTGGATTCTCGG"), ("b", "CAGCGTGG"), ("mode", "similarity")]),
        Example("Best case: one lies inside the other", &[("a", "TAC"), ("b", "GATTACA")]),
        Example("Worst case: no overlap pays", &[("a", "AAAA"), ("b", "CCCC")]),
    ],
    samples: &[],
    random: Dice::flanked_pair,
};
