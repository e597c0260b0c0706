//! The table, with a card for each candidate of a cell, and then the walk back above its alignment.

use super::{
    super::{
        columns::{CANDIDATES, sign},
        problem::Problem,
    },
    scores::Scores,
    working::{ask_for_cell, deal, explain, pose},
};
use crate::{input::scoring::Move, lesson::view::*};

pub struct View<'a, T> {
    pub t: &'a T,
    pub problem: &'a Problem,
    pub table: Table<Score>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, problem: &'a Problem) -> Self {
        let table = t.declare(|| {
            let (kept, rule) = (problem.clone(), problem.clone());
            let table = problem.empty_table("M").arrows().checked_by(move |board, table, cell| {
                Scores { problem: &rule, cells: board.values(table) }.follows(cell)
            });
            table.explain(move |f, board, table, cell| {
                explain(f, Scores { problem: &kept, cells: board.values(table) }, table, cell)
            })
        });
        t.phase("Borders", || panels![[table, CANDIDATES]]);
        Self { t, problem, table }
    }

    fn filled(&self, f: &mut Frame, cells: &[i32], cell @ [i, j]: Cell) {
        let (scores, [n, m]) = (Scores { problem: self.problem, cells }, self.problem.corner());
        let done = match cell {
            [0, _] => 1 + j,
            [_, 0] => 1 + m + i,
            _ => 1 + m + n + (i - 1) * m + j,
        };
        explain(f, scores, self.table, cell);
        f.result(words!("{done} of {all:cell} filled", done = done as u64, all = cells.len()));
        // One cell of each border shows the rule for all of it.
        if (i > 0 && j > 0) || i + j == 2 {
            f.ask("filling-cell", "Filling a cell", |q| ask_for_cell(q, scores, self.table, cell));
        }
    }

    pub fn fills_border(&self, line: &'static str, cells: &[i32], cell: Cell) -> T::Pause {
        let scores = Scores { problem: self.problem, cells };
        self.t.flag(self.table, cell, scores.arrow_flags(cell));
        self.t.fill(self.table, cell, Score(scores.get(cell)));
        self.t.step(line, |f| self.filled(f, cells, cell))
    }

    pub fn turns_to_inner_cells(&self) {
        if !self.problem.corner().contains(&0) {
            self.t.phase("Fill", || panels![[self.table, CANDIDATES]]);
        }
    }

    /// The candidates are in the order of [`Move::ALL`].
    #[inline(always)]
    pub fn fills(&self, cells: &[i32], cell: Cell, value: i32, [diagonal, up, left]: [i32; 3]) -> T::Pause {
        let arrow = |candidate, way: Move| if candidate == value { way.bit() } else { 0 };
        let arrows = arrow(diagonal, Move::Diagonal) | arrow(up, Move::Up) | arrow(left, Move::Left);
        self.t.fill(self.table, cell, Score(value));
        self.t.flag(self.table, cell, if self.problem.local && value == 0 { 0 } else { arrows });
        self.t.step("cell", move |f| self.filled(f, cells, cell))
    }

    pub fn starts_walk(&self, scores: Scores, end: Cell) -> T::Pause {
        self.t.phase("Backtrack", || panels![[self.table, CANDIDATES], [self.problem.panel()]]);
        self.t.step("start", |f| {
            let (measure, total) = (self.problem.measure(), scores.get(end));
            f.cell(self.table, end, Now);
            match (self.problem.local, end) {
                (true, _) if total == 0 => {
                    say!(f, "The highest cell holds <now>0</>, so there is nothing to walk.")
                }
                (true, _) => {
                    say!(
                        f,
                        "The walk starts at <now>that cell</>, and will stop at a 0: whatever came \
                        before a 0 would not have helped."
                    )
                }
                (false, [0, 0]) => say!(
                    f,
                    "Both sequences are empty, so the first cell is the last, and the best {measure} is \
                     <now>0</>.",
                    measure
                ),
                (false, _) => say!(
                    f,
                    "The last cell stands for both sequences whole, so the best {measure} is \
                     <now>{total}</>. Its arrows lead back through the columns that gave it, last first.",
                    measure,
                    total = Score(total)
                ),
            }
            self.problem.headline(f, total);
        })
    }

    /// The step of any walk that has just taken an arrow. It opens with why the arrow is there.
    pub fn takes_arrow(
        &self,
        line: &'static str,
        scores: Scores,
        path: &[Cell],
        way: Move,
        draw: impl FnOnce(&mut Frame, Cell),
    ) -> T::Pause {
        let (from, to) = (path[path.len() - 2], path[path.len() - 1]);
        self.t.event(|| {
            let ties = scores
                .arrows(from)
                .filter(|&(other, _)| other != way)
                .map(|(_, at)| Place { table: "M", at });
            Event::Backtrack { table: "M", from, to, ties: ties.collect() }
        });
        self.t.step(line, |f| {
            let ([here, there], value) =
                ([from, to].map(|cell| Score(scores.get(cell))), self.problem.value(way, from));
            f.route(self.table, path);
            f.cell(self.table, to, Now);
            say!(
                f,
                "{here} came by {arrow}, as <read>{there}</> {sign} {size}, so that column is {column}.",
                here,
                arrow = way.arrow(),
                there,
                sign = sign(value),
                size = Score(value.abs()),
                column = &self.problem.column(way, from)
            );
            draw(f, from);
        })
    }

    pub fn steps_back(&self, scores: Scores, path: &[Cell], way: Move) -> T::Pause {
        self.takes_arrow("back", scores, path, way, |f, from| {
            deal(f, scores, from);
            if let Some((other, _)) = scores.arrows(from).nth(1) {
                say!(
                    f,
                    "{arrow} is just as good, but comes later in the order of ties.",
                    arrow = other.arrow()
                );
            }
            self.problem.show(f, path, Some(0));
            self.problem.headline(f, scores.get(path[0]));
            self.ask_for_arrow(f, scores, path);
        })
    }

    /// Asks for the last move of a path, unless it ran along a border and so had no choice.
    pub fn ask_for_arrow(&self, f: &mut Frame, scores: Scores, path: &[Cell]) {
        let (before, from @ [i, j]) = (&path[..path.len() - 1], path[path.len() - 2]);
        if from.contains(&0) {
            return;
        }
        f.ask("walking-back", "Walking back", |q| {
            q.hide_arrows();
            q.route(self.table, before);
            self.problem.show(q, before, Some(0));
            pose(q, self.problem, self.table, from);
            say!(
                q,
                "The arrows are hidden. Which neighbour gave <now>M[{i}][{j}] = {value}</>?",
                i,
                j,
                value = Score(scores.get(from))
            );
            scores.arrows(from).for_each(|(way, _)| q.right(answer::way(self.table, from, way)));
            for way in Move::ALL {
                let total = Score(scores.candidate(way, from).unwrap_or(0));
                q.slip(
                    answer::way(self.table, from, way),
                    words!(
                        "With what that move adds, it would give {total}. The right neighbour is the one \
                         whose sum fits, whatever it holds.",
                        total
                    ),
                );
            }
            q.hint(words!("To each <read>neighbour</>, add what its move adds. Which sum is in the cell?"));
        });
    }

    pub fn ends(&self, scores: Scores, path: &[Cell]) -> T::Pause {
        self.ends_with(scores, path, |f| {
            say!(
                f,
                "Read from left to right, its columns are the edits that turn the upper sequence into the \
                 lower."
            )
        })
    }

    pub fn ends_with(&self, scores: Scores, path: &[Cell], remark: impl FnOnce(&mut Frame)) -> T::Pause {
        self.problem.ends(self.t, self.table, scores.get(path[0]).into(), path, |f| {
            f.by_hand(|w| w.alignment([&self.problem.a, &self.problem.b], path));
            f.route(self.table, path);
            remark(f);
        })
    }
}
