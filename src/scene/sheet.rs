//! Tapes, tables and lists are all one thing underneath: a sheet of cells.

use super::{Board, Frame};
use crate::{
    input::Symbols,
    words::{Arg, Phrase, Sentence},
};

/// The value of a cell that has not been filled.
pub const EMPTY: i32 = i32::MIN;

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct SheetId(pub usize);

/// How a cell's value is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Number,
    /// An index, which grows by 1 when counting from 1.
    Position,
}

/// What labels a sheet's rows or columns.
#[derive(Clone)]
pub enum Axis {
    None,
    Positions,
    /// 0, 1, 2, … in either way of counting, such as lengths or states.
    Numbers,
    Symbols(Symbols),
}

type Explain = Box<dyn Fn(&Board, SheetId, [usize; 2], &mut Frame)>;
type Describe = Box<dyn Fn(&[i32], &mut dyn FnMut(Phrase))>;

pub struct Sheet {
    /// How events name it.
    pub name: &'static str,
    /// How the picture names it.
    pub label: &'static str,
    pub rows: usize,
    pub cols: usize,
    /// A tape of input shows these, and has no values.
    pub symbols: Option<Symbols>,
    pub values: Vec<i32>,
    pub format: Format,
    pub top: Axis,
    pub side: Axis,
    /// A second labelling of the columns, below them.
    pub bottom: Axis,
    /// Lanes kept free above and below a tape for pointers and brackets, so that nothing jumps when they appear.
    pub lanes: [u8; 2],
    /// A faint copy of a tape that is drawn only when a step places it.
    pub ghost: bool,
    /// A list of `[start, end)` stretches to underline, ascending.
    pub spans: Option<SheetId>,
    pub explain: Option<Explain>,
    pub describe: Option<Describe>,
}

impl Sheet {
    pub fn table(name: &'static str, rows: usize, cols: usize) -> Self {
        Self {
            name,
            label: name,
            rows,
            cols,
            symbols: None,
            values: vec![EMPTY; rows * cols],
            format: Format::Number,
            top: Axis::None,
            side: Axis::None,
            bottom: Axis::None,
            lanes: [0, 0],
            ghost: false,
            spans: None,
            explain: None,
            describe: None,
        }
    }

    pub fn tape(name: &'static str, symbols: &Symbols) -> Self {
        Self { rows: 1, cols: symbols.len(), symbols: Some(symbols.clone()), ..Self::table(name, 0, 0) }
    }

    /// A row of values, one for each symbol.
    pub fn array(name: &'static str, symbols: &Symbols) -> Self {
        Self::table(name, 1, symbols.len()).top(Axis::Symbols(symbols.clone())).bottom(Axis::Positions)
    }

    /// Starts with no rows. `describe` words one row for the reader.
    pub fn list(
        name: &'static str,
        cols: usize,
        describe: impl Fn(&[i32], &mut dyn FnMut(Phrase)) + 'static,
    ) -> Self {
        Self { describe: Some(Box::new(describe)), ..Self::table(name, 0, cols) }
    }

    pub fn label(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    pub fn top(self, top: Axis) -> Self {
        Self { top, ..self }
    }

    pub fn side(self, side: Axis) -> Self {
        Self { side, ..self }
    }

    pub fn bottom(self, bottom: Axis) -> Self {
        Self { bottom, ..self }
    }

    pub fn lanes(self, above: u8, below: u8) -> Self {
        Self { lanes: [above, below], ..self }
    }

    pub fn ghost(self) -> Self {
        Self { ghost: true, ..self }
    }

    pub fn spans(self, list: SheetId) -> Self {
        Self { spans: Some(list), ..self }
    }

    /// What to show when the reader points at a filled cell, given the sheet and the cell.
    pub fn explain(self, explain: impl Fn(&Board, SheetId, [usize; 2], &mut Frame) + 'static) -> Self {
        Self { explain: Some(Box::new(explain)), ..self }
    }

    pub fn get(&self, row: usize, col: usize) -> Option<i32> {
        let inside = row < self.rows && col < self.cols;
        inside
            .then(|| self.values.get(row * self.cols + col).copied())
            .flatten()
            .filter(|&value| value != EMPTY)
    }

    pub fn row(&self, row: usize) -> &[i32] {
        &self.values[row * self.cols..][..self.cols]
    }

    /// A cell as the reader sees it; empty if it has not been filled.
    pub fn text(&self, row: usize, col: usize, base: usize) -> String {
        if let Some(symbols) = &self.symbols {
            return Arg::Symbol(symbols[col]).text();
        }
        self.get(row, col).map_or(String::new(), |value| self.format.arg(value, base).text())
    }

    /// A list's row as the reader sees it.
    pub fn item(&self, row: usize, base: usize) -> Sentence {
        let mut item = Sentence::default();
        if let Some(describe) = &self.describe {
            describe(self.row(row), &mut |phrase| item.add(phrase, base));
        }
        item
    }
}

impl Format {
    fn arg(self, value: i32, base: usize) -> Arg<'static> {
        match self {
            Format::Number => value.into(),
            Format::Position => (value + base as i32).into(),
        }
    }

    /// The value as an event reports it.
    pub fn number(self, value: i32) -> f64 {
        value.into()
    }
}

impl Axis {
    pub fn text(&self, at: usize, base: usize) -> Option<String> {
        let label: Arg = match self {
            Axis::None => return None,
            Axis::Positions => (at + base).into(),
            Axis::Numbers => at.into(),
            Axis::Symbols(symbols) => symbols[at].into(),
        };
        Some(label.text())
    }
}
