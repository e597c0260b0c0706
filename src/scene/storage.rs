//! How the board stores a tape, a table or a list: as cells of `i32`, which makes every change easy to undo.
//! Lessons never see this; they use the types of `grids.rs`.

use std::borrow::Cow;

use super::{Axis, Board, Cell, Frame, cells::Format};
use crate::{
    input::Symbols,
    words::{Arg, Phrase, Sentence},
};

/// The value of a cell that has not been filled.
pub const EMPTY: i32 = i32::MIN;

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "number"))]
pub struct SheetId(pub usize);

pub type Explain = Box<dyn Fn(&mut Frame, &Board, SheetId, Cell)>;
pub type Rule = Box<dyn Fn(&Board, SheetId, Cell) -> bool>;
pub type Derive = Box<dyn Fn(&Board, Cell) -> Option<String>>;
pub type Describe = Box<dyn Fn(&[i32], &mut dyn FnMut(Phrase))>;

#[derive(Default)]
pub struct Sheet {
    /// How events name it.
    pub name: &'static str,
    /// How the picture names it.
    pub label: Cow<'static, str>,
    /// Tells it from others of the same name.
    pub symbol: Option<char>,
    pub rows: usize,
    pub cols: usize,
    /// A tape of input shows these, and has no values.
    pub symbols: Option<Symbols>,
    pub values: Vec<i32>,
    /// What cells of text refer to. It only grows, so an undo need not touch it.
    pub texts: Vec<String>,
    /// Empty unless the table has flags.
    pub flags: Vec<u8>,
    pub arrows: bool,
    pub gradient: bool,
    /// A list that stores nothing, because each entry is its own number.
    pub numbered: bool,
    /// Its values are there from the start, so no step fills them.
    pub given: bool,
    pub width: usize,
    pub format: Format,
    pub top: Axis,
    pub side: Axis,
    /// A second labelling: below a tape's columns, or outside both of a table's headers.
    pub bottom: Axis,
    /// The picture draws it under a tape, whose positions serve for its own.
    pub is_under_tape: bool,
    pub lanes: [u8; 2],
    pub ghost: bool,
    pub copy: bool,
    /// A list of `[start, end)` stretches to underline, ascending.
    pub spans: Option<SheetId>,
    pub explain: Option<Explain>,
    /// Set if a student can fill it in: whether a cell follows from the others on the board.
    pub rule: Option<Rule>,
    pub describe: Option<Describe>,
    /// Set if it stores nothing, because its cells are read off other sheets.
    pub derive: Option<Derive>,
}

impl Sheet {
    pub fn new(name: &'static str, rows: usize, cols: usize, format: Format) -> Self {
        Self {
            name,
            label: name.into(),
            rows,
            cols,
            format,
            values: vec![EMPTY; rows * cols],
            width: 2,
            ..Self::default()
        }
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

    /// Stores a text for a cell to refer to.
    pub fn keep(&mut self, text: String) -> i32 {
        self.texts.push(text);
        self.texts.len() as i32 - 1
    }

    pub fn row(&self, row: usize) -> &[i32] {
        &self.values[row * self.cols..][..self.cols]
    }

    /// A cell as the reader sees it; empty if it has not been filled.
    pub fn text(&self, row: usize, col: usize, base: usize) -> String {
        if let Some(symbols) = &self.symbols {
            return Arg::Symbol(symbols[col]).text();
        }
        self.get(row, col).map_or(String::new(), |value| self.format.arg(value, base, &self.texts).text())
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
