//! The picture of a table of unit costs, of which some cells may never be computed.

use crate::{input::scoring::Move, lesson::view::*};

/// More than any cell holds, and safe to add to.
pub const NEVER: usize = usize::MAX / 2;
pub const CANDIDATES: Panel = Panel::Cards { rows: 4, width: 26 };

#[derive(Clone)]
struct Rule {
    down: Symbols,
    across: Symbols,
    /// The top row is all 0.
    starts_anywhere: bool,
}

pub struct EditTable<'a, T> {
    pub t: &'a T,
    pub table: Table<usize>,
    rule: Rule,
}

impl Rule {
    fn get(&self, cells: &[i32], [i, j]: Cell) -> Option<usize> {
        cells[i * (self.across.len() + 1) + j].try_into().ok()
    }

    fn cost(&self, way: Move, [i, j]: Cell) -> usize {
        usize::from(way != Move::Diagonal || self.down[i - 1] != self.across[j - 1])
    }

    /// What a neighbour offers, if it has been computed.
    fn offer(&self, cells: &[i32], way: Move, cell: Cell) -> Option<usize> {
        let from = way.from(cell).filter(|_| cell[0] > 0 || !self.starts_anywhere)?;
        Some(self.get(cells, from)? + self.cost(way, cell))
    }

    fn least(&self, cells: &[i32], cell: Cell) -> usize {
        Move::ALL.into_iter().filter_map(|way| self.offer(cells, way, cell)).min().unwrap_or(0)
    }

    fn arrows(&self, cells: &[i32], cell: Cell) -> impl Iterator<Item = Move> {
        let least = self.least(cells, cell);
        Move::ALL.into_iter().filter(move |&way| self.offer(cells, way, cell) == Some(least))
    }

    fn light(&self, f: &mut Frame, cells: &[i32], table: Table<usize>, cell: Cell) {
        for way in Move::ALL.into_iter().filter(|&way| self.offer(cells, way, cell).is_some()) {
            f.cell(table, way.from(cell).unwrap_or(cell), Read);
        }
        f.heads(table, cell, Now);
        f.cell(table, cell, Now);
    }

    fn explain(&self, f: &mut Frame, cells: &[i32], table: Table<usize>, cell @ [i, j]: Cell) {
        let value = self.least(cells, cell);
        self.light(f, cells, table, cell);
        if i == 0 && self.starts_anywhere {
            return say!(
                f,
                "The top row is <now>0</>, since a match may start anywhere, and the text before it costs \
                 nothing."
            );
        } else if i == 0 || j == 0 {
            return say!(
                f,
                "One prefix is empty, so each symbol of the other takes a gap. That costs <now>{value}</>.",
                value
            );
        }
        let (x, y) = (self.down[i - 1], self.across[j - 1]);
        f.heading(words!("The least of"));
        for way in Move::ALL {
            let (cost, arrow) = (self.cost(way, cell), way.arrow());
            let name = match way {
                Move::Diagonal => sentence!("{arrow} {x} over {y}", arrow, x, y),
                Move::Up => sentence!("{arrow} delete {x}", arrow, x),
                Move::Left => sentence!("{arrow} insert {y}", arrow, y),
            };
            match self.offer(cells, way, cell) {
                Some(total) => f.card(
                    if total == value { Now } else { Plain },
                    words!("{name}", name = &name),
                    words!("{before} + {cost} = {total}", before = total - cost, cost, total),
                ),
                None => f.card(Skipped, words!("{name}", name = &name), words!("not computed")),
            }
        }
        match x == y {
            true => say!(f, "<equal>{x} = {y}</>, so the diagonal is free, and a gap adds 1.", x, y),
            false => say!(f, "<differ>{x} ≠ {y}</>, so every way into this cell adds 1.", x, y),
        }
        let arrows: Vec<String> = self.arrows(cells, cell).map(|way| way.arrow().into()).collect();
        say!(f, "The least is <now>{value}</>, by {arrows}.", value, arrows = &arrows.join(" or "));
    }

    fn ask(&self, q: &mut Question, cells: &[i32], table: Table<usize>, cell @ [i, j]: Cell) {
        let value = self.least(cells, cell);
        q.heads(table, cell, Now);
        q.cell(table, cell, Now);
        say!(q, "How many edits belong in <now>row {i}, column {j}</>?", i, j);
        q.right(answer::number(value));
        if self.cost(Move::Diagonal, cell) == 0 {
            q.slip(
                answer::number(value + 1),
                words!("The two symbols are equal, so the diagonal adds nothing."),
            );
        } else {
            q.slip(answer::number(value - 1), words!("The two symbols differ, so even the diagonal adds 1."));
        }
        for way in Move::ALL {
            if let Some(total) = self.offer(cells, way, cell) {
                q.slip(
                    answer::number(total),
                    words!("That is what {arrow} gives, but another way is cheaper.", arrow = way.arrow()),
                );
            }
        }
        q.hint(words!(
            "Take the least of above + 1, left + 1, and the diagonal, with 1 more if the symbols differ."
        ));
        if Move::ALL.into_iter().any(|way| self.offer(cells, way, cell).is_none()) {
            q.hint(words!("A neighbour that is never computed is left out."));
        }
        self.light(&mut q.lit, cells, table, cell);
    }
}

impl<'a, T: Tracer> EditTable<'a, T> {
    pub fn new(t: &'a T, down: &Symbols, across: &Symbols, starts_anywhere: bool) -> Self {
        let rule = Rule { down: down.clone(), across: across.clone(), starts_anywhere };
        let table = t.declare(|| {
            let (checking, explaining) = (rule.clone(), rule.clone());
            let widest = if starts_anywhere { down.len() } else { down.len().max(across.len()) };
            Table::empty("M", down.len() + 1, across.len() + 1)
                .width(Arg::from(widest).text().len())
                .of_prefixes(down, across)
                .gradient()
                .arrows()
                .checked_by(move |board, table, cell| {
                    checking.get(board.values(table), cell) == Some(checking.least(board.values(table), cell))
                })
                .explain(move |f, board, table, cell| explaining.explain(f, board.values(table), table, cell))
        });
        Self { t, table, rule }
    }

    #[inline(always)]
    pub fn write(&self, cell: Cell, value: usize) {
        let arrows =
            |board: &Board| Some(self.rule.arrows(board.values(self.table), cell).map(Move::bit).sum());
        if self.t.recorder().is_some() {
            self.t.fill(self.table, cell, value);
            self.t.flag(self.table, cell, self.t.board(arrows).unwrap_or(0));
        }
    }

    /// Says how a cell that has been written came about. `beneath` is drawn under its question too.
    pub fn explain(&self, f: &mut Frame, cell: Cell, beneath: impl Fn(&mut Frame)) {
        beneath(f);
        self.t.board(|board| {
            let cells = board.values(self.table);
            self.rule.explain(f, cells, self.table, cell);
            (!cell.contains(&0)).then(|| {
                f.ask("filling-cell", "Filling a cell", |q| {
                    beneath(q);
                    self.rule.ask(q, cells, self.table, cell);
                })
            })
        });
    }

    /// The best ways into a cell, in the order ↖, ↑, ←.
    pub fn arrows(&self, cell: Cell) -> Vec<Move> {
        self.t
            .board(|board| Some(self.rule.arrows(board.values(self.table), cell).collect()))
            .unwrap_or_default()
    }

    /// From a cell back along the first arrows, to one that has none.
    pub fn path_from(&self, cell: Cell) -> Vec<Cell> {
        std::iter::successors(Some(cell), |&cell| self.arrows(cell).first()?.from(cell)).collect()
    }
}
