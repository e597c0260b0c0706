//! What the lessons that read diagonals share: a matrix filled a row at a time, and the picture of a run of ones.

use super::comparison::matrix_sheet;
use crate::lesson::prelude::*;

pub(crate) struct Matrix {
    pub sheet: SheetId,
    cols: usize,
    cells: Vec<bool>,
}

impl Matrix {
    /// The phase that fills it, in the step `row`: all of it, or from the main diagonal on.
    pub async fn fill(a: &Symbols, b: &Symbols, half: bool, t: &impl Tracer) -> Self {
        let sheet = t.sheet(|| matrix_sheet(a, b).flagged());
        t.phase("Fill", || vec![vec![Panel::Table(sheet)]]);
        let (cols, mut cells) = (b.len(), vec![false; a.len() * b.len()]);
        for i in t.each("i", 0..a.len()) {
            let first = if half { i } else { 0 };
            for j in first..cols {
                cells[i * cols + j] = a[i] == b[j];
                t.fill(sheet, i, j, (a[i] == b[j]).into());
            }
            t.step("row", |f| {
                f.mark_row(sheet, i, first..cols, Now);
                f.focus(sheet, i, first);
                let ones = cells[i * cols..][..cols].iter().filter(|one| **one).count();
                f.say(words!(
                    "Row {#i} stands for <now>{c}</>, so it gets a 1 under every {c}{part}: {ones} in all.",
                    i,
                    c = a[i],
                    part = if half { " from the main diagonal on" } else { "" },
                    ones
                ));
                if first > 0 {
                    f.say(words!("The cells further left would only mirror others."));
                }
            })
            .await;
        }
        Self { sheet, cols, cells }
    }

    /// Past the right edge there is no 1.
    pub fn is_one(&self, i: usize, j: usize) -> bool {
        j < self.cols && self.cells[i * self.cols + j]
    }

    pub fn erase(&mut self, t: &impl Tracer, i: usize, j: usize) {
        self.cells[i * self.cols + j] = false;
        t.fill(self.sheet, i, j, 0);
    }

    /// Colours a run for good.
    pub fn keep(&self, t: &impl Tracer, [i, j, length]: [usize; 3]) {
        let erased = if self.is_one(i, j) { 0 } else { flag::ERASED };
        (0..length).for_each(|k| t.flag(self.sheet, i + k, j + k, flag::FOUND | erased));
    }
}

/// Colours a run for one step; of a long one, the end.
pub(crate) fn mark_run(f: &mut Frame, sheet: SheetId, [i, j, length]: [usize; 3], tone: Tone) {
    (length.saturating_sub(100)..length).for_each(|k| f.cell(sheet, i + k, j + k, tone));
}
