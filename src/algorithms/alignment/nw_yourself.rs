//! The student's own alignment, scored column by column and held against the optimum.

use super::{
    nw,
    problem::{Cell, Problem, score},
    table::{Table, sign},
};
use crate::{
    input::{
        Advice,
        scoring::{self, Move},
    },
    lesson::prelude::*,
    trace::{Silent, finish},
};

/// How an attempt at an alignment compares with the best.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Attempt {
    /// The sum of its columns so far.
    pub score: f64,
    /// The score of an optimal alignment.
    pub best: f64,
    /// Whether it uses up both sequences.
    pub complete: bool,
    /// The first column, from 0, after which the best score was out of reach.
    pub first_loss: Option<usize>,
}

/// The letter of each [`Move`], made forwards.
const LETTERS: [char; 3] = ['P', 'D', 'I'];
const MOVES: Field = Field::new("moves", "Your columns", "The list of columns", Kind::Line)
    .optional("P pair, D delete, I insert")
    .group(scoring::GROUP);

#[doc(hidden)]
pub struct Drawn {
    problem: Problem,
    moves: String,
    /// Each column's move, and the cell that it leads to.
    columns: Vec<(Move, Cell)>,
    /// The best value from each cell to the end, last cell first.
    remaining: Vec<i32>,
}

impl Drawn {
    fn end(&self) -> Cell {
        self.columns.last().map_or([0, 0], |column| column.1)
    }

    fn onward(&self, [i, j]: Cell) -> impl Iterator<Item = (Move, Cell)> + use<> {
        let [n, m] = self.problem.corner();
        Move::ALL
            .into_iter()
            .zip([[i + 1, j + 1], [i + 1, j], [i, j + 1]])
            .filter(move |(_, [i, j])| *i <= n && *j <= m)
    }

    fn best_from(&self, [i, j]: Cell) -> i32 {
        self.remaining[self.remaining.len() - 1 - i * (self.problem.b.len() + 1) - j]
    }

    fn with(&self, way: Move) -> String {
        self.moves.chars().chain([LETTERS[way as usize]]).collect()
    }

    fn undone(&self) -> &str {
        &self.moves[..self.moves.len().saturating_sub(1)]
    }

    /// The first `count` columns as a path, from its last cell back.
    fn path(&self, count: usize) -> Vec<Cell> {
        self.columns[..count].iter().rev().map(|column| column.1).chain([[0, 0]]).collect()
    }

    fn buttons(&self) -> Advice {
        let (Problem { a, b, .. }, [i, j]) = (&self.problem, self.end());
        let offer = |advice: Advice, label: Phrase, moves: &str| {
            advice.offer(label, Plain, &[("moves", moves), ("step", "end")])
        };
        let advice =
            self.onward([i, j]).fold(Advice::new(words!("Your alignment:")), |advice, (way, _)| match way {
                Move::Diagonal => {
                    offer(advice, words!("Pair {x} with {y}", x = a[i], y = b[j]), &self.with(way))
                }
                Move::Up => offer(advice, words!("Gap under {x}", x = a[i]), &self.with(way)),
                Move::Left => offer(advice, words!("Gap over {y}", y = b[j]), &self.with(way)),
            });
        if self.moves.is_empty() {
            advice
        } else {
            offer(offer(advice, words!("Undo"), self.undone()), words!("Start again"), "")
        }
    }
}

/// Scores the alignment of `a` and `b` whose columns `moves` lists: P for a pair, D a deletion, I an insertion.
pub struct NwYourself;

impl Lesson for NwYourself {
    const INFO: &Info = &Info {
        id: "nw-yourself",
        topic: &TOPIC,
        variant: "Align it yourself",
        pseudocode: &["
start  | total ← 0
       | for each column that you chose
column |   total ← total + its value
open   | if symbols are left then choose more
best   | else if total = the optimum then you found a best alignment
lost   | else show where the optimum slipped away"],
    };
    type Given = Drawn;
    type Output = Attempt;

    fn read(input: &Reader) -> Result<Drawn, Error> {
        let (problem, moves) =
            (nw::read(input)?, input.optional(&MOVES)?.unwrap_or_default().to_ascii_uppercase());
        // The best way to finish from a cell is the best way to reach it with both sequences reversed.
        let [a, b] = [&problem.a, &problem.b].map(|word| word.iter().rev().copied().collect());
        let remaining = finish(Table::fill(&Problem { a, b, ..problem.clone() }, &Silent)).cells;
        let mut drawn = Drawn { problem, moves, columns: Vec::new(), remaining };
        for (number, letter) in (1usize..).zip(drawn.moves.chars()) {
            let column = drawn.onward(drawn.end()).find(|(way, _)| LETTERS[*way as usize] == letter);
            drawn.columns.push(column.ok_or_else(|| match LETTERS.contains(&letter) {
                true => Error::new("moves", words!("Column {number} needs a symbol, but that sequence is used up.", number)),
                false => Error::new("moves", words!("Column {number} is “{letter}”. Write P for a pair, D for a deletion or I for an insertion.", number, letter)),
            })?);
        }
        input.advise(|| drawn.buttons());
        Ok(drawn)
    }

    async fn execute(drawn @ Drawn { problem, columns, .. }: &Drawn, t: &impl Tracer) -> Attempt {
        let (sheet, best) = (t.sheet(|| problem.sheet("total")), drawn.best_from([0, 0]));
        t.phase("Your alignment", || vec![vec![Panel::Table(sheet)], vec![problem.panel()]]);
        let at = |f: &mut Frame, count: usize, total: i32| {
            let path = drawn.path(count);
            f.route(sheet, &path);
            f.cell(sheet, path[0][0], path[0][1], Now);
            problem.show(f, &path, count.checked_sub(1));
            f.result(words!("Your {measure}: {total}", measure = problem.measure(), total = score(total)));
        };

        if columns.is_empty() {
            t.opening(|f| offer_next(f, drawn, sheet));
        }
        t.fill(sheet, 0, 0, 0);
        t.step("start", |f| {
            at(f, 0, 0);
            f.say(words!("Every alignment is a path from the first cell to the last. With no column yet, the total is <now>0</>."));
        })
        .await;
        // The first column that lost, with the best total that was still possible after it.
        let (mut total, mut loss) = (0, None);
        for (number, &(way, cell)) in columns.iter().enumerate() {
            let value = problem.value(way, cell);
            total += value;
            loss =
                loss.or(
                    Some((number, total + drawn.best_from(cell))).filter(|(_, reachable)| *reachable != best)
                );
            t.fill(sheet, cell[0], cell[1], total);
            t.step("column", |f| {
                way.from(cell).inspect(|&[i, j]| f.cell(sheet, i, j, Read));
                at(f, number + 1, total);
                f.say(words!("This column is"));
                problem.say_column(f, way, cell);
                f.say(words!(
                    ", so the total becomes <read>{before}</> {sign} {size} = <now>{total}</>.",
                    before = score(total - value),
                    sign = sign(value),
                    size = score(value.abs()),
                    total = score(total)
                ));
            })
            .await;
        }
        let complete = drawn.end() == problem.corner();
        t.step(
            if !complete {
                "open"
            } else if loss.is_none() {
                "best"
            } else {
                "lost"
            },
            |f| {
                at(f, columns.len(), total);
                columns
                    .last()
                    .and_then(|&(way, cell)| way.from(cell))
                    .inspect(|&cell| f.offer(sheet, cell, "moves", drawn.undone()));
                verdict(f, drawn, sheet, total, loss);
            },
        )
        .await;
        Attempt {
            score: f64::from(total) / 100.0,
            best: f64::from(best) / 100.0,
            complete,
            first_loss: loss.map(|loss| loss.0),
        }
    }
}

fn offer_next(f: &mut Frame, drawn: &Drawn, sheet: SheetId) {
    for (way, cell @ [i, j]) in drawn.onward(drawn.end()) {
        f.mark_row(sheet, i, j..j + 1, Read);
        f.offer(sheet, cell, "moves", &drawn.with(way));
    }
}

fn verdict(
    f: &mut Frame,
    drawn @ Drawn { problem, columns, .. }: &Drawn,
    sheet: SheetId,
    total: i32,
    loss: Option<(usize, i32)>,
) {
    if drawn.end() != problem.corner() {
        offer_next(f, drawn, sheet);
        return f.say(words!("Choose one of the <read>next cells</>: diagonally to pair two symbols, down or right to place a gap. The buttons above do the same."));
    }
    let best = score(drawn.best_from([0, 0]));
    f.result(words!("; the best is {best}", best));
    let Some((number, reachable)) = loss else {
        return f.say(words!(
            "Your total is <equal>{best}, the optimum</>: no alignment of these sequences is better.",
            best
        ));
    };
    let (way, cell) = columns[number];
    let from = way.from(cell).unwrap_or(cell);
    problem.show(f, &drawn.path(columns.len()), Some(number));
    f.cell(sheet, cell[0], cell[1], Differ);
    f.say(words!("You have {total}, and the optimum is {best}. You first lost in <differ>column {number}</> of your alignment: after it, the best possible was {reachable}.", total = score(total), best, number = number + 1, reachable = score(reachable)));
    if let Some((way, cell)) = drawn
        .onward(from)
        .find(|&(way, cell)| problem.value(way, cell) + drawn.best_from(cell) == drawn.best_from(from))
    {
        f.cell(sheet, cell[0], cell[1], Read);
        f.say(words!("It would have been better to <read>{edit}</>.", edit = &*problem.edit(way, cell)));
    }
}

const PAIR: [(&str, &str); 2] = [("a", "GATTACA"), ("b", "ATTCAG")];

const TOPIC: Topic = Topic {
    summary: "Can you find a best alignment of A and B yourself? Add columns with the buttons above, or draw a path by choosing the blue cells.",
    fields: &{
        let [a, b, mode, matched, mismatched, gap, deletion, insertion, _, matrix] = nw::FIELDS;
        [
            a.resets(&["moves"]),
            b.resets(&["moves"]),
            mode,
            matched,
            mismatched,
            gap,
            deletion,
            insertion,
            matrix,
            MOVES,
        ]
    },
    examples: &[
        Example("A blank sheet", &PAIR),
        Example("Best case: an optimal attempt", &[PAIR[0], PAIR[1], ("moves", "DPPPDPPI")]),
        Example("Worst case: lost in the first column", &[PAIR[0], PAIR[1], ("moves", "PPPPPPD")]),
    ],
    random: |dice| {
        let mut inputs = dice.related_pair();
        inputs.push(("moves", "P".repeat(inputs[0].1.len().min(inputs[1].1.len()))));
        inputs
    },
    ..nw::TOPIC
};
