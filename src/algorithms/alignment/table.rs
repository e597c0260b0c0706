//! The table of best scores for all pairs of prefixes: filling it, explaining a cell, and walking back.

use super::problem::{Cell, Problem, score};
use crate::{input::scoring::Move, lesson::prelude::*};

pub(crate) const CANDIDATES: Panel = Panel::Cards { rows: 5, width: 30 };

pub(crate) struct Table<'a> {
    pub problem: &'a Problem,
    pub sheet: SheetId,
    pub cells: Vec<i32>,
}

/// What a cell would hold if its last column came by each move.
#[inline(always)]
fn candidate(problem: &Problem, cells: &[i32], way: Move, cell: Cell) -> Option<i32> {
    let [i, j] = way.from(cell)?;
    Some(cells[i * (problem.b.len() + 1) + j] + problem.value(way, cell))
}

/// A cell's value, and an arrow to every best candidate. A local alignment that starts afresh has no arrow.
#[inline(always)]
fn best(problem: &Problem, [diagonal, up, left]: [i32; 3]) -> (i32, u8) {
    let value = problem.scoring.best(diagonal, problem.scoring.best(up, left));
    if problem.local && value <= 0 {
        return (0, 0);
    }
    let arrow = |candidate, bit| if candidate == value { bit } else { 0 };
    (value, arrow(diagonal, flag::DIAGONAL) | arrow(up, flag::UP) | arrow(left, flag::LEFT))
}

impl<'a> Table<'a> {
    /// The phases that fill it, in the steps `corner`, `row`, `column` and `cell`.
    pub async fn fill(problem: &'a Problem, t: &impl Tracer) -> Self {
        let ([n, m], cols) = (problem.corner(), problem.b.len() + 1);
        let sheet = t.sheet(|| {
            let kept = problem.clone();
            problem
                .sheet("M")
                .arrows()
                .explain(move |board, sheet, cell, f| explain(f, &kept, sheet, cell, &board[sheet].values))
        });
        let layout = || vec![vec![Panel::Table(sheet), CANDIDATES]];
        let mut cells = vec![0; (n + 1) * cols];
        let draw = |f: &mut Frame, cells: &[i32], cell @ [i, j]: Cell| {
            explain(f, problem, sheet, cell, cells);
            let done = if i == 0 || j == 0 {
                1 + j + if i > 0 { m + i } else { 0 }
            } else {
                n + m + 1 + (i - 1) * m + j
            };
            f.result(words!("{done} of {all:cell} filled", done = done as u64, all = cells.len()));
        };

        t.phase("Borders", layout);
        t.fill(sheet, 0, 0, 0);
        t.step("corner", |f| draw(f, &cells, [0, 0])).await;
        for (line, name, way, count) in [("row", "j", Move::Left, m), ("column", "i", Move::Up, n)] {
            for k in t.each_number(name, 1..count + 1) {
                let cell @ [i, j] = if way == Move::Left { [0, k] } else { [k, 0] };
                if !problem.local {
                    cells[i * cols + j] = candidate(problem, &cells, way, cell).unwrap_or(0);
                    t.flag(sheet, i, j, way.bit());
                }
                t.fill(sheet, i, j, cells[i * cols + j]);
                t.step(line, |f| draw(f, &cells, cell)).await;
            }
        }

        if n > 0 && m > 0 {
            t.phase("Fill", layout);
        }
        for i in t.each_number("i", 1..n + 1) {
            for j in t.each_number("j", 1..cols) {
                let at = i * cols + j;
                let replace = cells[at - cols - 1] + problem.value(Move::Diagonal, [i, j]);
                let delete = cells[at - cols] + problem.value(Move::Up, [i, j]);
                let insert = cells[at - 1] + problem.value(Move::Left, [i, j]);
                let (value, arrows) = best(problem, [replace, delete, insert]);
                cells[at] = value;
                t.fill(sheet, i, j, value);
                t.flag(sheet, i, j, arrows);
                t.step("cell", |f| draw(f, &cells, [i, j])).await;
            }
        }
        Self { problem, sheet, cells }
    }

    pub fn get(&self, [i, j]: Cell) -> i32 {
        self.cells[i * (self.problem.b.len() + 1) + j]
    }

    pub fn arrows(&self, cell: Cell) -> impl Iterator<Item = (Move, Cell)> {
        arrows(self.problem, &self.cells, cell)
    }

    /// Takes an arrow, and reports the others as ties.
    pub fn follow(&self, t: &impl Tracer, from: Cell, to: Cell) {
        t.event(|| Event::Backtrack {
            table: "M",
            from,
            to,
            ties: self
                .arrows(from)
                .map(|(_, cell)| cell)
                .filter(|&cell| cell != to)
                .map(|at| Place { table: "M", at })
                .collect(),
        });
    }

    /// Draws a walk that has just taken an arrow, and opens the sentence with why it may.
    pub fn followed(&self, f: &mut Frame, path: &[Cell], way: Move) {
        let (from, to) = (path[path.len() - 2], path[path.len() - 1]);
        f.route(self.sheet, path);
        f.cell(self.sheet, to[0], to[1], Now);
        let (here, there, value) =
            (score(self.get(from)), score(self.get(to)), self.problem.value(way, from));
        f.say(words!(
            "{here} came by {arrow}, as <read>{there}</> {sign} {size}, so that column is",
            here,
            arrow = way.arrow(),
            there,
            sign = sign(value),
            size = score(value.abs())
        ));
        self.problem.say_column(f, way, from);
        f.say(words!("."));
    }

    pub fn say_ties(&self, f: &mut Frame, from: Cell) {
        if let Some((other, _)) = self.arrows(from).nth(1) {
            f.say(words!(
                "{arrow} is just as good, but comes later in the order of ties.",
                arrow = other.arrow()
            ));
        }
    }

    /// The phase that walks back from a cell until no arrow is left, in the steps `start` and `back`.
    pub async fn backtrack(
        &self,
        t: &impl Tracer,
        end: Cell,
        why_there: impl FnOnce(&mut Frame),
    ) -> Vec<Cell> {
        t.phase("Backtrack", || vec![vec![Panel::Table(self.sheet), CANDIDATES], vec![self.problem.panel()]]);
        let (mut i, mut j, mut path) = (t.number("i", end[0]), t.number("j", end[1]), vec![end]);
        let headline = |f: &mut Frame| {
            f.result(words!(
                "Best {measure} {total}",
                measure = self.problem.measure(),
                total = score(self.get(end))
            ))
        };
        t.step("start", |f| {
            f.cell(self.sheet, *i, *j, Now);
            why_there(f);
            headline(f);
        })
        .await;
        while let Some((way, to)) = self.arrows([*i, *j]).next() {
            let from = [*i, *j];
            self.follow(t, from, to);
            i.set(to[0]);
            j.set(to[1]);
            path.push(to);
            t.step("back", |f| {
                deal(f, self.problem, from, &self.cells);
                self.followed(f, &path, way);
                self.say_ties(f, from);
                self.problem.show(f, &path, Some(0));
                headline(f);
            })
            .await;
        }
        path
    }

    /// Says why a global walk starts in the last cell.
    pub fn say_corner(&self, f: &mut Frame) {
        let (measure, total) = (self.problem.measure(), score(self.get(self.problem.corner())));
        if self.problem.corner() == [0, 0] {
            return f.say(words!("Both sequences are empty, so the first cell is the last, and the best {measure} is <now>0</>.", measure));
        }
        f.say(words!("The last cell stands for both sequences whole, so the best {measure} is <now>{total}</>. Its arrows lead back through the columns that gave it, last first.", measure, total));
    }
}

/// The best moves out of a cell, in the order of ties.
pub(crate) fn arrows(
    problem: &Problem,
    cells: &[i32],
    cell @ [i, j]: Cell,
) -> impl Iterator<Item = (Move, Cell)> + use<> {
    let value = cells[i * (problem.b.len() + 1) + j];
    let is_best = |way| candidate(problem, cells, way, cell) == Some(value) && !(problem.local && value == 0);
    problem
        .scoring
        .ties
        .map(|way| Some((way, way.from(cell).filter(|_| is_best(way))?)))
        .into_iter()
        .flatten()
}

pub(crate) fn sign(value: i32) -> &'static str {
    if value < 0 { "−" } else { "+" }
}

/// One line of arithmetic.
pub(crate) fn sum_card(f: &mut Frame, is_best: bool, label: Phrase, before: i32, value: i32, total: i32) {
    let sum = words!(
        "{before} {sign} {size} = {total}",
        before = score(before),
        sign = sign(value),
        size = score(value.abs()),
        total = score(total)
    );
    f.card(if is_best { Now } else { Plain }, label, sum);
}

/// A card for every candidate of a cell, the losers too.
fn deal(f: &mut Frame, problem: &Problem, cell @ [i, j]: Cell, cells: &[i32]) {
    let value = cells[i * (problem.b.len() + 1) + j];
    f.heading(words!(
        "M[{i}][{j}] is the {best} of",
        i,
        j,
        best = if problem.scoring.maximise { "largest" } else { "smallest" }
    ));
    for way in Move::ALL {
        if let Some(total) = candidate(problem, cells, way, cell) {
            let (added, free) =
                (problem.value(way, cell), if problem.is_free(way, cell) { ", free" } else { "" });
            sum_card(
                f,
                total == value,
                words!("{arrow} {edit}{free}", arrow = way.arrow(), edit = &*problem.edit(way, cell), free),
                total - added,
                added,
                total,
            );
        }
    }
    if problem.local {
        f.card(if value == 0 { Now } else { Plain }, words!("start afresh"), words!("0"));
    }
}

fn explain(f: &mut Frame, problem: &Problem, sheet: SheetId, cell @ [i, j]: Cell, cells: &[i32]) {
    let get = |[i, j]: Cell| cells[i * (problem.b.len() + 1) + j];
    let (first, second, value, measure) =
        (&problem.a[..i], &problem.b[..j], score(get(cell)), problem.measure());
    if cell == [0, 0] || (problem.local && (i == 0 || j == 0)) {
        f.cell(sheet, i, j, Now);
        return match problem.local {
            true if cell != [0, 0] => f.say(words!("Against ε, {word} could only pay for gaps. A local alignment may leave it out instead, so the cell gets <now>0</>.", word = if i == 0 { second } else { first })),
            true => f.say(words!("M[i][j] is the best score of an alignment that ends there, and starts wherever it likes. Against ε the best is the empty one: <now>0</>.")),
            false => f.say(words!("M[i][j] will be the best {measure} for the first i symbols of A and the first j of B. Two empty words need no column, so <now>M[0][0] = 0</>.", measure)),
        };
    }
    deal(f, problem, cell, cells);
    Move::ALL.iter().filter_map(|way| way.from(cell)).for_each(|[i, j]| f.cell(sheet, i, j, Read));
    f.cell(sheet, i, j, Now);
    let winners: Vec<(Move, Cell)> = arrows(problem, cells, cell).collect();
    if i == 0 || j == 0 {
        let (way, word) = (if i == 0 { Move::Left } else { Move::Up }, if i == 0 { second } else { first });
        f.heads(sheet, i, j, Now);
        return match problem.is_free(way, cell) {
            true => f.say(words!("Against ε, {word} can stand only opposite gaps. Gaps at this end are free, so the cell stays <now>{value}</>.", word, value)),
            false => f.say(words!("Against ε, {word} can stand only opposite gaps, one for each symbol: one gap more than in the <read>cell before</> makes <now>{value}</>.", word, value)),
        };
    }
    f.heads(sheet, i, j, if problem.is_identity(cell) { Equal } else { Differ });
    let Some(&(way, from)) = winners.first() else {
        return f.say(words!("No alignment that ends at {x} and {y} scores above 0. Carrying it on could not help, so it is dropped and the cell gets <now>0</>.", x = first[i - 1], y = second[j - 1]));
    };
    let (before, added) = (score(get(from)), score(problem.value(way, cell)));
    f.say(words!(
        "For {first} and {second}, {the} best last column is",
        first,
        second,
        the = if winners.len() > 1 { "a" } else { "the" }
    ));
    problem.say_column(f, way, cell);
    f.say(words!(
        ": it adds {added} to the <read>{before}</> of what comes before, making <now>{value}</>.",
        added,
        before,
        value
    ));
    if problem.is_free(way, cell) {
        f.say(words!("The gap is at an end, and so is free."));
    }
    match winners[1..] {
        [] => {}
        [(other, _)] => {
            f.say(words!("The move {other} is as good, so both arrows stay.", other = other.arrow()))
        }
        _ => f.say(words!("The other two moves are as good, so all three arrows stay.")),
    }
}
