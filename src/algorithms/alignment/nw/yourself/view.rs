//! The student's path through an empty table, whose next cells can be chosen.

use super::{
    super::{
        super::columns::{ask_for_total, sign},
        Problem,
    },
    input::Drawn,
};
use crate::{input::scoring::Move, lesson::view::*};

pub fn buttons(drawn: &Drawn) -> Advice {
    let (Problem { a, b, .. }, [i, j]) = (&drawn.problem, drawn.end());
    let offer = |advice: Advice, label: Phrase, moves: &str| {
        advice.offer(label, Plain, &[("moves", moves), ("step", "end")])
    };
    let advice =
        drawn.onward([i, j]).fold(Advice::new(words!("Your alignment:")), |advice, (way, _)| match way {
            Move::Diagonal => {
                offer(advice, words!("Pair {x} with {y}", x = a[i], y = b[j]), &drawn.with(way))
            }
            Move::Up => offer(advice, words!("Gap under {x}", x = a[i]), &drawn.with(way)),
            Move::Left => offer(advice, words!("Gap over {y}", y = b[j]), &drawn.with(way)),
        });
    if drawn.moves.is_empty() {
        advice
    } else {
        offer(offer(advice, words!("Undo"), drawn.undone()), words!("Start again"), "")
    }
}

pub struct View<'a, T> {
    t: &'a T,
    drawn: &'a Drawn,
    problem: &'a Problem,
    table: Table<Score>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, drawn @ Drawn { problem, .. }: &'a Drawn) -> Self {
        let view = Self { t, drawn, problem, table: t.declare(|| problem.empty_table("total")) };
        t.phase("Your alignment", || {
            panels![[view.table, Panel::Cards { rows: 4, width: 24 }], [problem.panel()]]
        });
        if drawn.columns.is_empty() {
            t.opening(|f| view.offer_next(f));
        }
        view
    }

    /// What each column that could come after a cell adds.
    fn deal(&self, f: &mut Frame, from: Cell) {
        for (way, cell) in self.drawn.onward(from) {
            let (edit, value) = (&self.problem.edit(way, cell), Score(self.problem.value(way, cell)));
            f.heading(words!("What the next column adds"));
            f.card(Plain, words!("{edit}", edit), words!("{value}", value));
        }
    }

    fn offer_next(&self, f: &mut Frame) {
        self.deal(f, self.drawn.end());
        for (way, cell @ [i, j]) in self.drawn.onward(self.drawn.end()) {
            f.row(self.table, i, j..j + 1, Read);
            f.offer(self.table, cell, "moves", &self.drawn.with(way));
        }
    }

    /// Draws the first `count` columns.
    fn at(&self, f: &mut Frame, count: usize) {
        let path = self.drawn.path(count);
        f.route(self.table, &path);
        f.cell(self.table, path[0], Now);
        self.problem.show(f, &path, count.checked_sub(1));
    }

    fn headline(&self, f: &mut Frame, total: i32) {
        f.result(words!("Your {measure}: {total}", measure = self.problem.measure(), total = Score(total)));
    }

    pub fn starts(&self) -> T::Pause {
        self.t.fill(self.table, [0, 0], Score(0));
        self.t.step("start", |f| {
            f.by_hand(|w| {
                ask_for_total(w, self.drawn.best_from([0, 0]).into());
                w.any_alignment([&self.problem.a, &self.problem.b], &self.drawn.best_path());
            });
            self.at(f, 0);
            self.deal(f, [0, 0]);
            self.headline(f, 0);
            say!(
                f,
                "Every alignment is a path from the first cell to the last. With no column yet, the \
                total is <now>0</>."
            );
        })
    }

    pub fn adds(&self, number: usize, total: i32) -> T::Pause {
        let (way, cell) = self.drawn.columns[number];
        self.t.fill(self.table, cell, Score(total));
        self.t.step("column", |f| {
            let (value, column) = (self.problem.value(way, cell), &self.problem.column(way, cell));
            let before = Score(total - value);
            way.from(cell).inspect(|&from| f.cell(self.table, from, Read));
            self.at(f, number + 1);
            self.deal(f, cell);
            self.headline(f, total);
            say!(
                f,
                "This column is {column}, so the total becomes <read>{before}</> {sign} {size} = \
                 <now>{total}</>.",
                column,
                before,
                sign = sign(value),
                size = Score(value.abs()),
                total = Score(total)
            );
            f.ask("scoring-column", "Scoring a column", |q| {
                let [x, y] = [(&self.problem.a, Move::Left, 0), (&self.problem.b, Move::Up, 1)].map(
                    |(word, gap, side)| if way == gap { Arg::Text("") } else { word[cell[side] - 1].into() },
                );
                q.about(&[before.into(), x, y]);
                self.at(q, number + 1);
                way.from(cell).inspect(|&from| self.deal(q, from));
                say!(
                    q,
                    "The total is {before}, and the next column is {column}. What does the total become?",
                    before,
                    column
                );
                q.right(answer::score(total));
                q.slip(answer::score(value), words!("That is the column alone. Add it to the total."));
                q.hint(words!("Under this scoring, such a column adds {value}.", value = Score(value)));
            });
        })
    }

    /// The whole attempt, whose last column can be taken back.
    fn attempt(&self, f: &mut Frame) {
        let last_but_one = self.drawn.columns.last().and_then(|&(way, cell)| way.from(cell));
        self.at(f, self.drawn.columns.len());
        last_but_one.inspect(|&cell| f.offer(self.table, cell, "moves", self.drawn.undone()));
    }

    pub fn waits(&self, total: i32) -> T::Pause {
        self.t.step("open", |f| {
            self.attempt(f);
            self.headline(f, total);
            self.offer_next(f);
            say!(
                f,
                "Choose one of the <read>next cells</>: diagonally to pair two symbols, down or right to \
                place a gap. The buttons above do the same."
            );
            f.ask("choosing-column", "Choosing a column", |q| self.ask_for_next(q, total));
        })
    }

    fn ask_for_next(&self, q: &mut Question, total: i32) {
        let end = self.drawn.end();
        let reach = |(way, cell)| self.problem.value(way, cell) + self.drawn.best_from(cell);
        let option = |(way, cell): (Move, Cell)| {
            match way {
                Move::Diagonal => {
                    answer::option("↘ pair", &["pair", "p", "diagonal", "↘", "match", "mismatch"])
                }
                Move::Up => answer::option("↓ delete", &["delete", "d", "down", "↓", "deletion"]),
                Move::Left => answer::option("→ insert", &["insert", "i", "right", "→", "insertion"]),
            }
            .in_cell(self.table, cell)
        };
        let choice = |next: (Move, Cell)| {
            let chosen = self.drawn.onward(end).position(|other| other == next).unwrap_or(0);
            answer::choice(self.drawn.onward(end).map(option).collect(), chosen)
        };
        self.at(q, self.drawn.columns.len());
        self.deal(q, end);
        say!(
            q,
            "Which column should come next, for the best {measure} that can still be had?",
            measure = self.problem.measure()
        );
        self.drawn
            .onward(end)
            .filter(|&next| reach(next) == self.drawn.best_from(end))
            .for_each(|next| q.right(choice(next)));
        for next in self.drawn.onward(end) {
            q.slip(
                choice(next),
                words!(
                    "After that the best possible is {reachable}, and another column allows better.",
                    reachable = Score(total + reach(next))
                ),
            );
        }
        q.hint(words!("Look ahead: a gap now may let many equal symbols meet later."));
    }

    fn judged(&self, f: &mut Frame, total: i32) -> Score {
        let best = Score(self.drawn.best_from([0, 0]));
        self.attempt(f);
        f.result(words!(
            "Your {measure}: {total}; the best is {best}",
            measure = self.problem.measure(),
            total = Score(total),
            best
        ));
        best
    }

    pub fn wins(&self) -> T::Pause {
        self.t.step("best", |f| {
            let best = self.judged(f, self.drawn.best_from([0, 0]));
            say!(
                f,
                "Your total is <equal>{best}, the optimum</>: no alignment of these sequences is \
                better.",
                best
            );
        })
    }

    /// After column `number`, the best total that was still possible was `reachable`.
    pub fn loses(&self, total: i32, number: usize, reachable: i32) -> T::Pause {
        self.t.step("lost", |f| {
            let (drawn @ Drawn { problem, columns, .. }, best) = (self.drawn, self.judged(f, total));
            let (way, cell) = columns[number];
            let from = way.from(cell).unwrap_or(cell);
            problem.show(f, &drawn.path(columns.len()), Some(number));
            f.cell(self.table, cell, Differ);
            say!(
                f,
                "You have {total}, and the optimum is {best}. You first lost in <differ>column {number}</> \
                 of your alignment: after it, the best possible was {reachable}.",
                total = Score(total),
                best,
                number = number + 1,
                reachable = Score(reachable)
            );
            if let Some((way, cell)) = drawn.onward(from).find(|&(way, cell)| {
                problem.value(way, cell) + drawn.best_from(cell) == drawn.best_from(from)
            }) {
                f.cell(self.table, cell, Read);
                say!(f, "It would have been better to <read>{edit}</>.", edit = &*problem.edit(way, cell));
            }
        })
    }
}
