//! What an alignment is, and whether its cost behaves like a distance.

use super::{
    problem::{Cell, Problem, score, way_between},
    table::Table,
};
use crate::{
    input::scoring::{self, Move, Scoring},
    lesson::prelude::*,
    trace::{Silent, finish},
};

/// Which axioms of a distance hold for three words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Axioms {
    /// d(x, x) = 0.
    pub identity: bool,
    /// Different words are more than 0 apart, in each pair that was measured.
    pub separation: bool,
    /// d(x, y) = d(y, x).
    pub symmetry: bool,
    /// d(x, z) ≤ d(x, y) + d(y, z).
    pub triangle: bool,
}

const NAMES: [&str; 3] = ["x", "y", "z"];
const WORDS: [Field; 3] = [
    Field::new("x", "Word x", "The word x", Kind::Line).holding_sequence(),
    Field::new("y", "Word y", "The word y", Kind::Line).holding_sequence(),
    Field::new("z", "Word z", "The word z", Kind::Line).holding_sequence(),
];

/// The cheapest alignment of one of the words with another.
#[doc(hidden)]
pub struct Distance {
    of: [usize; 2],
    problem: Problem,
    path: Vec<Cell>,
    value: i32,
}

impl Distance {
    fn show(&self, f: &mut Frame, column: Option<usize>) {
        f.alignment(
            self.of.map(|word| NAMES[word]),
            [&self.problem.a, &self.problem.b],
            &self.path,
            column,
            false,
        );
    }

    /// The move and the cell of each column, from the left.
    fn columns(&self) -> impl Iterator<Item = (Move, Cell)> {
        self.path.windows(2).rev().map(|pair| (way_between(pair[0], pair[1]), pair[0]))
    }
}

/// Tests the axioms of a distance on the words `x`, `y` and `z` under the given costs.
pub struct DistanceAxioms;

impl Lesson for DistanceAxioms {
    const INFO: &Info = &Info {
        id: "distance-axioms",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
alignment    | an alignment is two rows of symbols and gaps
substitution |   two different symbols: a substitution
deletion     |   a symbol over a gap: a deletion
insertion    |   a gap over a symbol: an insertion
distance     | d(u, v) ← the least cost of aligning u with v
identity     | identity ← d(x, x) = 0
symmetry     | symmetry ← d(x, y) = d(y, x)
triangle     | triangle ← d(x, z) ≤ d(x, y) + d(y, z)
separation   | separation ← d(u, v) > 0 whenever u ≠ v
done         | return the four answers"],
    };
    type Given = Vec<Distance>;
    type Output = Axioms;

    fn read(input: &Reader) -> Result<Vec<Distance>, Error> {
        let scoring = Scoring::read(input, &scoring::MODE.choices(&[("distance", "")]))?;
        let words = [input.side(&WORDS[0])?, input.side(&WORDS[1])?, input.side(&WORDS[2])?];
        let distance = |of @ [u, v]: [usize; 2]| {
            let problem = Problem::new(words[u].clone(), words[v].clone(), scoring.clone())?;
            let table = finish(Table::fill(&problem, &Silent));
            let (path, value) =
                (finish(table.backtrack(&Silent, problem.corner(), |_| ())), table.get(problem.corner()));
            Ok(Distance { of, problem, path, value })
        };
        [[0, 0], [0, 1], [1, 0], [1, 2], [0, 2]].into_iter().map(distance).collect()
    }

    async fn execute(distances: &Vec<Distance>, t: &impl Tracer) -> Axioms {
        let [xx, xy, yx, yz, xz] = [0, 1, 2, 3, 4].map(|at| &distances[at]);
        let panel = || Panel::Alignment {
            columns: distances.iter().map(|distance| distance.path.len()).max().unwrap_or(0),
            blocks: 1,
        };
        t.phase("Edits", || vec![vec![panel()], vec![Panel::Cards { rows: 5, width: 34 }]]);
        let first_alignment = |f: &mut Frame| {
            xy.show(f, None);
            costs(f, &xy.problem.scoring, None);
        };
        t.opening(first_alignment);
        t.step("alignment", |f| {
            first_alignment(f);
            f.say(words!("An alignment writes {x} over {y} with gaps, drawn as dashed boxes, but never a gap over a gap. Each column has a cost, and each that is not two equal symbols is one edit.", x = &*xy.problem.a, y = &*xy.problem.b));
        })
        .await;
        for (line, way) in
            [("substitution", Move::Diagonal), ("deletion", Move::Up), ("insertion", Move::Left)]
        {
            t.step(line, |f| define(f, &distances[1..], way)).await;
        }

        let names = || Axis::Names(NAMES.map(String::from).into());
        let sheet =
            t.sheet(|| Sheet::table("d", 3, 3).format(Format::Score).width(4).top(names()).side(names()));
        t.phase("Axioms", || vec![vec![panel()], vec![Panel::Table(sheet)]]);
        let too_close = distances.iter().find(|one| one.problem.a != one.problem.b && one.value <= 0);
        let axioms = Axioms {
            separation: too_close.is_none(),
            identity: xx.value == 0,
            symmetry: xy.value == yx.value,
            triangle: xz.value <= xy.value + yz.value,
        };
        let verdicts = [
            ("identity", axioms.identity),
            ("symmetry", axioms.symmetry),
            ("triangle", axioms.triangle),
            ("separation", axioms.separation),
        ];
        for (tested, needed) in [&[xx][..], &[xy, yx], &[yz, xz]].into_iter().enumerate() {
            for distance in needed {
                t.fill(sheet, distance.of[0], distance.of[1], distance.value);
                t.step("distance", |f| {
                    measured(f, sheet, distance);
                    summary(f, &verdicts[..tested]);
                })
                .await;
            }
            let (line, holds) = verdicts[tested];
            t.decide(
                ["Does identity hold?", "Does symmetry hold?", "Does the triangle inequality hold?"][tested],
                holds,
            );
            t.step(line, |f| {
                let involved = if tested == 2 { &[xy, yz, xz] } else { needed };
                involved.iter().for_each(|distance| {
                    f.cell(sheet, distance.of[0], distance.of[1], if holds { Equal } else { Differ })
                });
                needed[needed.len() - 1].show(f, None);
                judge(f, tested, holds, [xx, xy, yx, yz, xz].map(|distance| distance.value));
                summary(f, &verdicts[..=tested]);
            })
            .await;
        }
        t.decide("Are different words always more than 0 apart here?", axioms.separation);
        t.step("separation", |f| {
            too_close.unwrap_or(xz).show(f, None);
            match too_close {
                Some(&Distance { of: [u, v], value, .. }) => {
                    f.cell(sheet, u, v, Differ);
                    f.say(words!("<differ>d({u}, {v}) = {value}</> although the words differ, so separation fails. A distance is never negative, and is 0 only between equal words.", u = NAMES[u], v = NAMES[v], value = score(value)));
                }
                None => f.say(words!("No two different words in the table are at 0 or less, so <equal>separation holds</>. A distance is 0 only between equal words.")),
            }
            summary(f, &verdicts);
        })
        .await;
        t.step("done", |f| {
            xz.show(f, None);
            match verdicts.iter().all(|(_, holds)| *holds) {
                true => f.say(words!("<equal>All four tests pass.</> That proves nothing for other words, or for these in another order, but one failure would have shown that these costs give no distance.")),
                false => f.say(words!("<differ>An axiom fails</> for these words, and one counter-example is enough: these costs do not give a distance.")),
            }
            summary(f, &verdicts);
        })
        .await;
        axioms
    }
}

fn costs(f: &mut Frame, scoring: &Scoring, lit: Option<Move>) {
    f.heading(words!("The cost of a column"));
    f.card(Plain, words!("identity"), words!("{cost}", cost = score(scoring.matched)));
    let kinds = [
        ("substitution", scoring.mismatched),
        ("deletion", scoring.deletion),
        ("insertion", scoring.insertion),
    ];
    for (way, (kind, cost)) in Move::ALL.into_iter().zip(kinds) {
        f.card(
            if lit == Some(way) { Now } else { Plain },
            words!("{kind}", kind),
            words!("{cost}", cost = score(cost)),
        );
    }
}

/// Defines a kind of edit, on the first of the user's alignments that has one.
fn define(f: &mut Frame, distances: &[Distance], kind: Move) {
    let scoring = &distances[0].problem.scoring;
    costs(f, scoring, Some(kind));
    match kind {
        Move::Diagonal => f.say(words!(
            "A substitution replaces one symbol by another, and costs {cost}.",
            cost = score(scoring.mismatched)
        )),
        Move::Up => f.say(words!(
            "A deletion removes a symbol of the upper word, and costs {cost}.",
            cost = score(scoring.deletion)
        )),
        Move::Left => f.say(words!(
            "An insertion adds a symbol of the lower word, and costs {cost}.",
            cost = score(scoring.insertion)
        )),
    }
    let is_one = |distance: &Distance, way, cell| {
        way == kind && (way != Move::Diagonal || !distance.problem.is_identity(cell))
    };
    let example = distances.iter().find_map(|distance| {
        Some((
            distance,
            distance.columns().enumerate().find(|&(_, (way, cell))| is_one(distance, way, cell))?,
        ))
    });
    let Some((distance, (column, (way, cell)))) = example else {
        distances[0].show(f, None);
        return f.say(words!("The best alignments of these words happen to need none."));
    };
    distance.show(f, Some(column));
    f.say(words!("Here it is the column with"));
    distance.problem.say_column(f, way, cell);
    f.say(words!("."));
}

fn measured(
    f: &mut Frame,
    sheet: SheetId,
    distance @ Distance { of: [u, v], problem, value, .. }: &Distance,
) {
    distance.show(f, None);
    f.cell(sheet, *u, *v, Now);
    let edits =
        distance.columns().filter(|&(way, cell)| way != Move::Diagonal || !problem.is_identity(cell)).count();
    f.say(words!(
        "No way to turn {from} into {to} is cheaper than this one, with {edits:edit}. Its columns add up to <now>d({u}, {v}) = {value}</>.",
        from = &*problem.a, to = &*problem.b, edits, u = NAMES[*u], v = NAMES[*v], value = score(*value),
    ));
}

fn judge(f: &mut Frame, axiom: usize, holds: bool, values: [i32; 5]) {
    let [xx, xy, yx, yz, xz] = values.map(score);
    match (axiom, holds) {
        (0, true) => f.say(words!("<equal>d(x, x) = 0</>: leaving x as it is costs nothing, so identity holds for x.")),
        (0, false) => f.say(words!("<differ>d(x, x) = {xx}</>, so identity fails. It always holds if a match costs 0 and no edit costs less.", xx)),
        (1, true) => f.say(words!("<equal>d(x, y) = d(y, x) = {xy}</>, so symmetry holds. Turning an alignment over swaps deletions with insertions, and here the least cost stays the same.", xy)),
        (1, false) => f.say(words!("<differ>d(x, y) = {xy} but d(y, x) = {yx}</>, so symmetry fails. Turning an alignment over swaps deletions with insertions, and their costs differ.", xy, yx)),
        (_, true) => f.say(words!("<equal>{xz} ≤ {xy} + {yz}</>, so the triangle inequality holds: going from x to z by way of y is no short cut.", xz, xy, yz)),
        (_, false) => f.say(words!("<differ>{xz} > {xy} + {yz}</>, so the triangle inequality fails: going from x to z by way of y is a short cut.", xz, xy, yz)),
    }
}

fn summary(f: &mut Frame, verdicts: &[(&str, bool)]) {
    for &(axiom, holds) in verdicts {
        let axiom = &*(axiom[..1].to_ascii_uppercase() + &axiom[1..]);
        match holds {
            true => f.result(words!("{axiom} <equal>holds</>.", axiom)),
            false => f.result(words!("{axiom} <differ>fails</>.", axiom)),
        }
    }
}

const TOPIC: Topic = Topic {
    title: "Edit distance",
    summary: "The cheapest alignment of two words measures how far apart they are. Is that a true distance? Test it on x, y and z.",
    fields: &[
        WORDS[0],
        WORDS[1],
        WORDS[2],
        scoring::MATCH,
        scoring::MISMATCH,
        scoring::GAP,
        scoring::DELETION,
        scoring::INSERTION,
    ],
    about: About {
        idea: "One word becomes another by substitutions, deletions and insertions. An alignment writes such a script as columns, and the edit distance is the least total cost of any alignment. To deserve the name it must be 0 from a word to itself, more than 0 between different words, the same in both directions, and never shortened by a detour. With unit costs all four hold. With other costs they may not.",
        invariant: "Each number in the table is the cost of the alignment shown with it, and no alignment of those two words costs less.",
        complexity: "Each of the five distances takes O(nm) by Needleman–Wunsch, the next lesson. Trying every alignment would take exponential time: two words of ten symbols have over eight million.",
        mistakes: &[
            "Counting mismatches position by position. That is the Hamming distance: it makes ACGT and CGTA 4 apart, where two edits suffice.",
            "Giving deletions and insertions different costs and still expecting symmetry.",
            "Taking a similarity score for a distance. A word's score with itself is not 0.",
        ],
    },
    examples: &[
        Example("All three kinds of edit", &[("x", "GATTC"), ("y", "GCTC"), ("z", "GCTCA")]),
        Example("Unit costs", &[("x", "ACGT"), ("y", "AG"), ("z", "CGT")]),
        Example(
            "Unequal gaps break symmetry",
            &[("x", "ACGT"), ("y", "AG"), ("z", "CGT"), ("deletion", "2")],
        ),
        Example("Best case: one word three times", &[("x", "ACG"), ("y", "ACG"), ("z", "ACG")]),
        Example(
            "Worst case: every axiom fails",
            &[("x", "AA"), ("y", "C"), ("z", "A"), ("match", "1"), ("mismatch", "0"), ("deletion", "2")],
        ),
    ],
    samples: &[],
    random: |dice| {
        let mut words: Vec<_> =
            NAMES.into_iter().zip(dice.related_pair()).map(|(name, (_, word))| (name, word)).collect();
        words.push(("z", words[1].1[1..].to_string() + &dice.word(Dice::DNA, 1..=2)));
        words
    },
};
