//! What a student fills in by hand, and whether it follows from the rest of their table.

use serde::Serialize;

use super::Trace;
use crate::{
    scene::{Area, Cell, Copied, ModelAnswer, Sheet, SheetId, Window, WorkRow},
    words::Arg,
};

/// A table or a row that a student can fill in by hand.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct HandTable {
    id: SheetId,
    /// Identifies it within its lesson, however it comes to be labelled.
    name: String,
    label: String,
    rows: usize,
    cols: usize,
    /// The number of its first column, if it has no headings.
    #[serde(rename = "firstColumn")]
    first_column: usize,
}

impl HandTable {
    fn of(id: SheetId, sheet: &Sheet, round: Option<(usize, String)>, base: usize) -> Self {
        let tag = round.as_ref().map(|(round, _)| Arg::from(*round)).or(sheet.symbol.map(Arg::from));
        let name = tag.map_or(sheet.name.into(), |tag| [sheet.name, "[", &tag.text(), "]"].concat());
        let label = round.map_or(sheet.label.to_string(), |(_, label)| label);
        Self {
            id,
            name,
            label,
            rows: sheet.rows,
            cols: sheet.cols,
            first_column: if sheet.is_under_tape { base } else { 0 },
        }
    }
}

/// A grid of the picture, as it stands after a step.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct WorkTable {
    table: HandTable,
    step: usize,
    window: Window,
}

/// All that a student writes down in working a run, besides its hand tables.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct HandWork {
    tables: Vec<WorkTable>,
    rows: Vec<WorkRow>,
    models: Vec<ModelAnswer>,
}

impl Trace {
    /// Goes to the step at which those tables are full, and lists them.
    pub(crate) fn hand_tables(&mut self) -> Vec<HandTable> {
        self.seek(self.checkpoint);
        let board = self.board();
        let checked = board.sheets.iter().enumerate().filter(|(_, sheet)| sheet.rule.is_some());
        checked.map(|(id, sheet)| HandTable::of(SheetId(id), sheet, None, self.program.base)).collect()
    }

    /// It takes every step once more, so it is for runs that can be worked by hand.
    pub(crate) fn hand_work(&mut self) -> HandWork {
        let (mut run, mut work, base) = (self.fresh_run(), HandWork::default(), self.program.base);
        run.recorder.is_by_hand.set(true);
        for step in 1..=self.length() {
            run.show(step);
            let Some(written) = run.record().and_then(|record| record.frame.by_hand.clone()) else {
                continue;
            };
            let board = run.recorder.board.borrow();
            for Copied { id, round, top } in written.copies {
                let table = HandTable::of(id, &board[id], round, base);
                let window = board.window(id, &Area { rows: 0..table.rows, cols: 0..table.cols }, base);
                work.tables.retain(|known| known.table.name != table.name);
                work.tables.push(WorkTable { table, step, window: window.headed(&top, base) });
            }
            written.rows.into_iter().for_each(|row| row.join(&mut work.rows, step));
            work.models.extend(written.models);
        }
        work
    }

    /// Whether each entry follows, by its table's rule, from the other entries. A cell that has none counts
    /// as right.
    pub(crate) fn follow(&mut self, entries: &[(SheetId, Cell, f64)]) -> Vec<bool> {
        self.seek(self.checkpoint);
        let (board, base) = (&mut *self.runner.recorder.board.borrow_mut(), self.program.base);
        let mut truths = Vec::new();
        for &(id, [row, col], shown) in entries {
            let sheet = board.sheets.get_mut(id.0);
            let sheet = sheet.filter(|sheet| sheet.rule.is_some() && sheet.get(row, col).is_some());
            truths.push(sheet.and_then(|sheet| {
                let (at, code) = (row * sheet.cols + col, sheet.format.code_of(shown, base)?);
                Some((id, at, std::mem::replace(&mut sheet.values[at], code)))
            }));
        }
        let follows = |(&(id, cell, _), truth): (&(SheetId, Cell, f64), &Option<_>)| {
            truth.is_some() && board[id].rule.as_ref().is_some_and(|rule| rule(board, id, cell))
        };
        let verdicts = entries.iter().zip(&truths).map(follows).collect();
        for (id, at, truth) in truths.into_iter().rev().flatten() {
            board.sheets[id.0].values[at] = truth;
        }
        verdicts
    }
}
