//! Three tables side by side. In every step, `before` is what they hold in the cell that the last column
//! comes from.

use std::{cell::OnceCell, rc::Rc};

use super::{
    super::{
        columns::{CANDIDATES, is_long},
        problem::columns,
        smith_waterman::view::{MOST_TIES, ask_for_end, report_end},
    },
    Affine,
    working::{NAMES, Tables, deal, explain, read, verb},
};
use crate::{input::scoring::Move, lesson::view::*, words::MINUS_INFINITY};

pub struct View<'a, T> {
    t: &'a T,
    affine: &'a Affine,
    tables: Tables,
    /// Other cells in which a local alignment could end as well.
    ties: Vec<Cell>,
    /// The walk back, table by table.
    routes: [Vec<Cell>; 3],
    best: i32,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, affine: &'a Affine) -> Self {
        // Each table's explanation reads all three.
        let all = Rc::new(OnceCell::<Tables>::new());
        let tables = Move::ALL.map(|kind| {
            t.declare(|| {
                let (kept, all) = (Rc::new(affine.clone()), all.clone());
                let (rule, tables) = (kept.clone(), all.clone());
                let table =
                    affine.problem.empty_table(NAMES[kind as usize]).checked_by(move |board, _, cell| {
                        let Some((value, before)) =
                            tables.get().map(|all| read(board, &rule, all, kind, cell))
                        else {
                            return false;
                        };
                        kind.from(cell).is_some() && value == rule.best(kind, cell, before)
                    });
                table.explain(move |f, board, _, cell| {
                    let Some(tables) = all.get() else { return };
                    let (value, before) = read(board, &kept, tables, kind, cell);
                    explain(f, &kept, *tables, kind, cell, value, before);
                })
            })
        });
        let [m, x, y] = *all.get_or_init(|| tables);
        t.phase("Fill", || panels![[m, x, y], [CANDIDATES]]);
        Self { t, affine, tables, ties: Vec::new(), routes: Default::default(), best: 0 }
    }

    pub fn fills_borders(&self, cells: &[[i32; 3]]) -> T::Pause {
        let [n, m] = self.affine.problem.corner();
        for (kind, table) in Move::ALL.into_iter().zip(self.tables) {
            let edges = (0..=m).map(|j| [0, j]).chain((1..=n).map(|i| [i, 0]));
            for [i, j] in edges.filter(|&cell| kind.from(cell).is_none()) {
                self.t.fill(table, [i, j], Score(cells[i * (m + 1) + j][kind as usize]));
            }
        }
        self.t.step("borders", |f| {
            f.cell(self.tables[0], [0, 0], Now);
            say!(
                f,
                "M is for alignments that end in two symbols, X in a gap in the lower row, and Y in a gap \
                 in the upper row. Where there can be no such alignment the cell is −∞. M[0][0] = 0 is for \
                 the empty one."
            );
        })
    }

    #[inline(always)]
    pub fn fills(&self, kind: Move, cell: Cell, value: i32, before: [i32; 3]) -> T::Pause {
        self.t.fill(self.tables[kind as usize], cell, Score(value));
        self.t.step(NAMES[kind as usize], |f| {
            explain(f, self.affine, self.tables, kind, cell, value, before);
            f.result(words!("{i} of {rows:row} filled", i = cell[0], rows = self.affine.problem.a.len() + 1));
            if value != MINUS_INFINITY {
                f.ask("filling-cell", "Filling a cell", |q| self.ask_for_cell(q, kind, cell, value, before));
            }
        })
    }

    /// Lights a cell, and deals what its column adds after each kind, so that a question needs nothing else
    /// on show.
    fn pose(&self, q: &mut Question, kind: Move, cell: Cell) {
        let from = kind.from(cell).unwrap_or(cell);
        q.heading(words!("What the last edit adds"));
        for (source, table) in Move::ALL.into_iter().zip(self.tables) {
            let value = Score(self.affine.value(kind, cell, source));
            let (name, verb) = (NAMES[source as usize], verb(kind, source));
            q.card(Plain, words!("after {name}, {verb}", name, verb), words!("{value}", value));
            q.follow_cell(table, from);
            q.lit.cell(table, from, Read);
        }
        if let Some(value) = self.affine.afresh(kind, cell) {
            q.card(Plain, words!("afresh, from 0"), words!("{value}", value = Score(value)));
        }
        q.cell(self.tables[kind as usize], cell, Now);
    }

    fn ask_for_cell(&self, q: &mut Question, kind: Move, cell @ [i, j]: Cell, value: i32, before: [i32; 3]) {
        self.pose(q, kind, cell);
        say!(
            q,
            "What is <now>{name}[{i}][{j}]</>, the best score of an alignment that ends in {column}?",
            name = NAMES[kind as usize],
            i,
            j,
            column = &self.affine.problem.column(kind, cell)
        );
        q.right(answer::score(value));
        for (name, sum) in NAMES.into_iter().zip(self.affine.sums(kind, cell, before)) {
            q.slip(
                answer::score(sum),
                words!("That is the sum that comes from {name}, but another is larger.", name),
            );
        }
        if kind != Move::Diagonal && !self.affine.problem.is_free(kind, cell) {
            let after_best =
                |cost: i32| answer::score(before.into_iter().fold(MINUS_INFINITY, i32::max) + cost);
            q.slip(
                after_best(self.affine.extend),
                words!("That extends a gap that is not open. After another table, a gap must be opened."),
            );
            q.slip(
                after_best(self.affine.first),
                words!(
                    "That pays for opening. But the best sum comes from this same table, where the gap is \
                     open already and only needs extending."
                ),
            );
        }
        let [row, col] = kind.from(cell).unwrap_or(cell);
        q.hint(words!(
            "Take <read>cell ({row}, {col})</> of M, X and Y. Add to each the value that is listed for its \
             table, and keep the largest.",
            row,
            col
        ));
    }

    pub fn notes_ties(&mut self, end: Cell, ties: impl Iterator<Item = Cell>) {
        self.ties = ties.take(MOST_TIES).collect();
        report_end(self.t, end, self.ties.iter().copied());
    }

    fn walked(&self, f: &mut Frame) {
        self.tables.iter().zip(&self.routes).for_each(|(&table, route)| f.route(table, route));
    }

    /// A cell in one of the three tables or, with none, the fresh start of a local alignment.
    fn table_answer(&self, kind: Option<Move>, cell: Cell) -> answer::Answer {
        let option = |(name, table)| answer::option(name, &[name]).in_cell(table, cell);
        let afresh = answer::option("afresh", &["afresh", "start afresh", "start", "0", "starts", "fresh"]);
        let tables = NAMES.into_iter().zip(self.tables).map(option);
        let options = tables.chain(self.affine.problem.local.then_some(afresh)).collect();
        answer::choice(options, kind.map_or(NAMES.len(), |kind| kind as usize))
    }

    pub fn starts_walk(&mut self, kind: Move, end: Cell, values: [i32; 3]) -> T::Pause {
        let (problem, [m, x, y]) = (&self.affine.problem, self.tables);
        self.t.phase("Backtrack", || panels![[m, x, y], [CANDIDATES, problem.panel()]]);
        self.best = values[kind as usize];
        self.routes[kind as usize].push(end);
        self.t.step("start", |f| {
            let (best, name) = (Score(self.best), NAMES[kind as usize]);
            f.cell(self.tables[kind as usize], end, Now);
            problem.headline(f, self.best);
            if problem.local {
                say!(
                    f,
                    "The alignment may end anywhere, so take the highest cell of M: <now>{best}, in M</>.",
                    best
                );
                return ask_for_end(f, m, problem.corner(), end, self.ties.iter().copied());
            }
            say!(
                f,
                "The alignment may end in any kind of column, so take the best of the three last cells: \
                 <now>{best}, in {name}</>.",
                best,
                name
            );
            f.ask("where-it-ends", "Where it ends", |q| {
                say!(q, "In which table does the walk back start?");
                for other in
                    problem.scoring.ties.into_iter().filter(|&other| values[other as usize] == self.best)
                {
                    q.right(self.table_answer(Some(other), end));
                }
                q.hint(words!(
                    "The last column may be of any kind, so compare the <read>three last cells</>."
                ));
                self.tables.into_iter().for_each(|table| q.lit.cell(table, end, Read));
            });
        })
    }

    /// The path has just left a cell of the table `kind`. With no `sources`, that column started afresh.
    pub fn steps_back(
        &mut self,
        path: &[Cell],
        kind: Move,
        value: i32,
        before: [i32; 3],
        sources: &[Move],
    ) -> T::Pause {
        let (from, to, problem) = (path[path.len() - 2], path[path.len() - 1], &self.affine.problem);
        let source = sources.first().map_or(0, |&source| source as usize);
        self.t.event(|| {
            let ties = sources.iter().skip(1).map(|&tie| Place { table: NAMES[tie as usize], at: to });
            Event::Backtrack { table: NAMES[source], from, to, ties: ties.collect() }
        });
        match sources {
            [] => self.t.decide("Does the alignment start afresh in this column?", true),
            _ => self.routes[source].push(to),
        }
        self.t.step("back", |f| {
            deal(f, self.affine, self.tables, kind, from, value, before);
            self.walked(f);
            problem.headline(f, self.best);
            problem.show(f, path, Some(0));
            f.cell(self.tables[source], to, Now);
            say!(
                f,
                "The walk is in {name}, so this column is {column}.",
                name = NAMES[kind as usize],
                column = &problem.column(kind, from)
            );
            match sources {
                [] => say!(f, "It started afresh, so the alignment begins here."),
                _ if to == [0, 0] => {
                    return say!(f, "That reaches M[0][0], the empty alignment, so the walk is over.");
                }
                _ if before.iter().all(|&other| other <= before[source]) => say!(
                    f,
                    "Its {value} came from <now>{name}</>, so the walk goes on in that table.",
                    value = Score(value),
                    name = NAMES[source]
                ),
                _ => say!(
                    f,
                    "Its {value} came from <now>{name}</>, so the walk must go on in that table, although \
                     another holds more in that place.",
                    value = Score(value),
                    name = NAMES[source]
                ),
            }
            f.ask("walking-back", "Walking back", |q| {
                problem.show(q, &path[..path.len() - 1], Some(0));
                self.ask_for_source(q, kind, from, value, before);
            });
        })
    }

    fn ask_for_source(
        &self,
        q: &mut Question,
        kind: Move,
        cell @ [i, j]: Cell,
        value: i32,
        before: [i32; 3],
    ) {
        let (to, sums) = (kind.from(cell).unwrap_or(cell), self.affine.sums(kind, cell, before));
        self.pose(q, kind, cell);
        say!(
            q,
            "Where did <now>{name}[{i}][{j}] = {value}</> come from?",
            name = NAMES[kind as usize],
            i,
            j,
            value = Score(value)
        );

        if self.affine.afresh(kind, cell) == Some(value) {
            q.right(self.table_answer(None, to));
        }
        self.affine
            .sources(kind, cell, value, before)
            .into_iter()
            .for_each(|source| q.right(self.table_answer(Some(source), to)));
        for (source, sum) in Move::ALL.into_iter().zip(sums) {
            let answer = self.table_answer(Some(source), to);
            match sum == value {
                true => q.slip(
                    answer,
                    words!(
                        "That table holds 0 there, and a local alignment leaves out a start that adds \
                        nothing."
                    ),
                ),
                false => q.slip(answer, words!("From that table the sum is {sum}.", sum = Score(sum))),
            }
        }
        q.hint(words!(
            "To the <read>cell before</> in each table, add what the column adds after it. Which \
            sum fits?"
        ));
    }

    pub fn ends(&self, path: &[Cell]) -> T::Pause {
        let problem = &self.affine.problem;
        problem.ends(self.t, self.tables[0], self.best.into(), path, |f| {
            f.by_hand(|w| w.alignment([&problem.a, &problem.b], path));
            self.walked(f);
            if is_long(path) {
                f.route(self.tables[0], path);
            }
            let columns: Vec<(Move, Cell)> = columns(path).collect();
            let is_charged =
                |&(way, cell): &(Move, Cell)| way != Move::Diagonal && !problem.is_free(way, cell);
            let runs = columns.chunk_by(|a, b| a.0 == b.0).filter(|run| is_charged(&run[0])).count();
            problem.say_free_gaps(f, path);
            if runs > 0 {
                say!(
                    f,
                    "Gap columns side by side in a row make one gap, so it pays for {runs:opening}.",
                    runs
                );
            }
        })
    }
}
