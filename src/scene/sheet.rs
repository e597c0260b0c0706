//! Tapes, tables and lists are all one thing underneath: a sheet of cells.

use std::rc::Rc;

use super::{Board, Frame};
use crate::{
    input::Symbols,
    words::{Arg, MINUS_INFINITY, Phrase, Sentence},
};

/// The value of a cell that has not been filled.
pub const EMPTY: i32 = i32::MIN;

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct SheetId(pub usize);

/// What a cell of a table may carry besides its value.
pub mod flag {
    pub const DIAGONAL: u8 = 1;
    pub const UP: u8 = 2;
    pub const LEFT: u8 = 4;
    pub const FOUND: u8 = 8;
    pub const VISITED: u8 = 16;
    /// A 0 that was a 1.
    pub const ERASED: u8 = 32;
}

/// How a cell's value is written.
#[derive(Clone)]
pub enum Format {
    Number,
    /// An index, which grows by 1 when counting from 1.
    Position,
    /// In hundredths.
    Score,
    /// 0 or 1, which may be drawn as dots.
    Bit,
    /// An index into these names.
    Named(Rc<[String]>),
}

/// What labels a sheet's rows or columns.
#[derive(Clone)]
pub enum Axis {
    None,
    Positions,
    /// 0, 1, 2, … in either way of counting, such as lengths or states.
    Numbers,
    Symbols(Symbols),
    /// ε, then the symbols: a label for each prefix.
    Prefixes(Symbols),
    Names(Rc<[String]>),
    /// The cells of a table with this many columns, as "row,column".
    Cells(usize),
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
    /// Empty unless the table has [`flag`]s.
    pub flags: Vec<u8>,
    pub arrows: bool,
    /// Seen whole as a heat map, it still says something.
    pub gradient: bool,
    /// A list that stores nothing, because each entry is its own number.
    pub numbered: bool,
    /// Its values are there from the start, so no step fills them.
    pub given: bool,
    /// How many characters a cell must have room for.
    pub width: usize,
    pub format: Format,
    pub top: Axis,
    pub side: Axis,
    /// A second labelling: below a tape's columns, or outside both of a table's headers.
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
            flags: Vec::new(),
            arrows: false,
            gradient: false,
            numbered: false,
            given: false,
            width: 2,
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

    /// A list whose entries are worked out from their numbers when shown, so it may be of any length.
    pub fn numbered(name: &'static str, describe: impl Fn(usize, &mut dyn FnMut(Phrase)) + 'static) -> Self {
        Self { numbered: true, ..Self::list(name, 1, move |row, say| describe(row[0] as usize, say)) }
    }

    pub fn label(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    /// Gives it values that no step writes. A list shows them as it is resized.
    pub fn holding(self, values: Vec<i32>) -> Self {
        Self { values, given: true, ..self }
    }

    pub fn flagged(self) -> Self {
        Self { flags: vec![0; self.values.len()], ..self }
    }

    pub fn gradient(self) -> Self {
        Self { gradient: true, ..self }
    }

    pub fn arrows(self) -> Self {
        Self { arrows: true, ..self.flagged() }
    }

    pub fn width(self, width: usize) -> Self {
        Self { width, ..self }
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
        if self.numbered {
            return inside.then_some(row as i32);
        }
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
            let number = [row as i32];
            describe(if self.numbered { &number } else { self.row(row) }, &mut |phrase| {
                item.add(phrase, base)
            });
        }
        item
    }
}

impl Format {
    fn arg(&self, value: i32, base: usize) -> Arg<'_> {
        match self {
            Format::Number | Format::Bit => value.into(),
            Format::Score => Arg::Score(value.into()),
            Format::Position => (value + base as i32).into(),
            Format::Named(names) => Arg::Text(&names[value as usize]),
        }
    }

    /// The value as an event reports it.
    pub fn number(&self, value: i32) -> f64 {
        match self {
            Format::Score if value == MINUS_INFINITY => f64::NEG_INFINITY,
            Format::Score => f64::from(value) / 100.0,
            _ => value.into(),
        }
    }
}

impl Axis {
    pub fn text(&self, at: usize, base: usize) -> Option<String> {
        let label: Arg = match self {
            Axis::None => return None,
            Axis::Positions => (at + base).into(),
            Axis::Numbers => at.into(),
            Axis::Symbols(symbols) => symbols[at].into(),
            Axis::Prefixes(symbols) => Arg::Word(&symbols[at.saturating_sub(1)..at]),
            Axis::Cells(cols) => return Some((at / cols).to_string() + "," + &(at % cols).to_string()),
            Axis::Names(names) => Arg::Text(&names[at]),
        };
        Some(label.text())
    }
}
