//! The picture of a comparison matrix, and of a run of ones in it.

use super::Diagonal;
use crate::lesson::view::*;

/// With `a` down the side.
pub fn empty_matrix(a: &Symbols, b: &Symbols) -> Plan<Table<bool>> {
    let (side, top) = (a.clone(), b.clone());
    let table = Table::empty("M", a.len(), b.len()).gradient().width(1).bottom(Axis::Positions);
    table.side(Axis::Symbols(a.clone())).top(Axis::Symbols(b.clone())).explain(
        move |f, board, table, [i, j]| {
            explain(f, table, [i, j], side[i], top[j]);
            if side[i] == top[j] && board.values(table)[i * top.len() + j] == 0 {
                say!(f, "It has since been erased.");
            }
        },
    )
}

pub fn explain(f: &mut Frame, table: Table<bool>, [i, j]: Cell, x: char, y: char) {
    f.cell(table, [i, j], Now);
    f.heads(table, [i, j], if x == y { Equal } else { Differ });
    match x == y {
        true => {
            say!(
                f,
                "Row {#i} and column {#j} both stand for <equal>{x}</>, so <now>M[{#i}][{#j}] = \
                1</>.",
                i,
                j,
                x
            )
        }
        false => say!(
            f,
            "Row {#i} stands for {x} and column {#j} for {y}. <differ>They differ</>, so <now>M[{#i}][{#j}] \
             = 0</>.",
            i,
            j,
            x,
            y
        ),
    }
}

#[derive(Clone, Copy)]
pub struct Picture {
    pub table: Table<bool>,
}

impl Picture {
    pub fn new(t: &impl Tracer, a: &Symbols, b: &Symbols) -> Self {
        let table = t.declare(|| empty_matrix(a, b).flagged().checked());
        t.phase("Fill", || panels![[table]]);
        Self { table }
    }

    pub fn fills_row<T: Tracer>(self, t: &T, i: usize, c: char, row: &[bool], half: bool) -> T::Pause {
        let first = if half { i } else { 0 };
        (first..row.len()).for_each(|j| t.fill(self.table, [i, j], row[j]));
        t.step("row", |f| {
            let ones = row.iter().filter(|one| **one).count();
            f.row(self.table, i, first..row.len(), Now);
            f.follow_cell(self.table, [i, first]);
            match half {
                true => say!(
                    f,
                    "Row {#i} stands for <now>{c}</>, so it gets a 1 under every {c} from the main diagonal \
                     on: {ones} in all.",
                    i,
                    c,
                    ones
                ),
                false => say!(
                    f,
                    "Row {#i} stands for <now>{c}</>, so it gets a 1 under every {c}: {ones} in all.",
                    i,
                    c,
                    ones
                ),
            }
            if first > 0 {
                say!(f, "The cells further left would only mirror others.");
            }
        })
    }

    /// Colours a run for good.
    pub fn keep(self, t: &impl Tracer, [i, j, length]: Diagonal, is_erased: bool) {
        let flags = flag::FOUND | if is_erased { flag::ERASED } else { 0 };
        (0..length).for_each(|k| t.flag(self.table, [i + k, j + k], flags));
    }

    /// Colours a run for one step; of a long one, the end.
    pub fn mark(self, f: &mut Frame, [i, j, length]: Diagonal, tone: Tone) {
        (length.saturating_sub(100)..length).for_each(|k| f.cell(self.table, [i + k, j + k], tone));
    }

    /// Asks for the length of the run that starts in a cell.
    pub fn ask_for_length(self, f: &mut Frame, [i, j]: Cell, side: &[char], top: &[char]) {
        f.ask("measuring-run", "Measuring a run", |q| {
            let cells = || side[i..].iter().zip(&top[j..]).map(|(x, y)| x == y);
            q.cell(self.table, [i, j], Now);
            say!(q, "A run of ones starts at <now>M[{#i}][{#j}]</>. How long is it?", i, j);
            let length = cells().take_while(|&is_one| is_one).count();
            q.right(answer::number(length));
            q.reason(words!(
                "The run spells {word}, and then a 0 or the edge ends it.",
                word = &side[i..i + length]
            ));
            q.slip(
                answer::number(cells().filter(|&is_one| is_one).count()),
                words!("That counts ones beyond a 0, but the first 0 ends the run."),
            );
            q.hint(words!(
                "Go one down and one right each time, until a 0 or the edge. The first cell counts \
                too."
            ));
        });
    }
}
