//! Tapes, tables and lists, as a lesson knows them. Each is a small handle. Its constructor gives a [`Plan`],
//! which the tracer puts on the board in exchange for the handle.

use std::marker::PhantomData;

use super::{Axis, Board, CellValue, Frame, Position, Sheet, SheetId, cells::Format, storage::Derive};
use crate::{
    input::Symbols,
    words::{Phrase, Score},
};

/// A row and a column.
pub type Cell = [usize; 2];

/// What a cell of a table may carry besides its value. The three lowest bits are its arrows: see `Move::bit`.
pub mod flag {
    pub const FOUND: u8 = 8;
    pub const VISITED: u8 = 16;
    /// A 0 that was a 1.
    pub const ERASED: u8 = 32;
}

/// A row of symbols, or an [`Array`] seen as any row of cells.
#[derive(Clone, Copy)]
pub struct Tape(pub(crate) SheetId);

/// A tape whose cells the steps fill.
pub struct Array<V>(pub(crate) SheetId, PhantomData<V>);

pub struct Table<V>(pub(crate) SheetId, PhantomData<V>);

/// Entries of `N` numbers each, such as the occurrences found so far.
#[derive(Clone, Copy)]
pub struct List<const N: usize>(pub(crate) SheetId);

macro_rules! typed_handles {
    ($($handle:ident),*) => {$(
        impl<V> Copy for $handle<V> {}

        impl<V> Clone for $handle<V> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<V> From<SheetId> for $handle<V> {
            fn from(id: SheetId) -> Self {
                Self(id, PhantomData)
            }
        }
    )*};
}
typed_handles!(Array, Table);

impl From<SheetId> for Tape {
    fn from(id: SheetId) -> Self {
        Self(id)
    }
}

impl<const N: usize> From<SheetId> for List<N> {
    fn from(id: SheetId) -> Self {
        Self(id)
    }
}

impl<V> From<Array<V>> for Tape {
    fn from(array: Array<V>) -> Self {
        Self(array.0)
    }
}

/// How a tape, a table or a list is to look.
pub struct Plan<Handle>(pub(crate) Box<Sheet>, PhantomData<Handle>);

impl<Handle> Plan<Handle> {
    fn new(name: &'static str, rows: usize, cols: usize, format: Format) -> Self {
        Self(Box::new(Sheet::new(name, rows, cols, format)), PhantomData)
    }

    fn with(mut self, change: impl FnOnce(&mut Sheet)) -> Self {
        change(&mut self.0);
        self
    }

    /// What the picture calls it, if not what events do.
    pub fn label(self, label: &'static str) -> Self {
        self.with(|sheet| sheet.label = label.into())
    }

    /// Labels it as one of several with the same name, as in `Occ[A]`.
    pub fn of_symbol(self, symbol: char) -> Self {
        self.with(|sheet| {
            sheet.symbol = Some(symbol);
            sheet.label = sentence!("{name}[{symbol}]", name = sheet.name, symbol).plain().into()
        })
    }

    pub fn top(self, axis: Axis) -> Self {
        self.with(|sheet| sheet.top = axis)
    }

    /// Labels below a tape, or small ones outside both headers of a table.
    pub fn bottom(self, axis: Axis) -> Self {
        self.with(|sheet| sheet.bottom = axis)
    }

    /// How many characters a cell must have room for.
    pub fn width(self, width: usize) -> Self {
        self.with(|sheet| sheet.width = width)
    }

    fn holding_all<V: CellValue>(self, values: impl IntoIterator<Item = V>) -> Self {
        self.with(|sheet| {
            sheet.values = values.into_iter().map(|value| value.code(|text| sheet.keep(text))).collect();
            sheet.given = true;
        })
    }

    fn derived_by(name: &'static str, size: Cell, derive: Derive) -> Self {
        Self::new(name, 0, 0, Format::Text)
            .with(|sheet| ([sheet.rows, sheet.cols], sheet.derive) = (size, Some(derive)))
    }

    /// It stands under a tape and has no headings, so by itself its columns are headed by positions.
    pub fn under_tape(self) -> Self {
        self.with(|sheet| sheet.is_under_tape = true)
    }

    /// It belongs to the input, though its cells are derived, so a worksheet gives it.
    pub fn given(self) -> Self {
        self.with(|sheet| sheet.given = true)
    }

    /// Lets a student fill it in and have it checked. No cell is worked out from another.
    pub fn checked(self) -> Self {
        self.with(|sheet| sheet.rule = Some(Box::new(|_, _, _| false)))
    }
}

impl<Handle: From<SheetId>> Plan<Handle> {
    /// As [`Self::checked`], with a rule that says whether a cell follows from the others. The board then
    /// holds the student's values, which may be any.
    pub fn checked_by(self, follows: impl Fn(&Board, Handle, Cell) -> bool + 'static) -> Self {
        self.with(|sheet| sheet.rule = Some(Box::new(move |board, id, cell| follows(board, id.into(), cell))))
    }
}

impl<Handle: Into<Tape>> Plan<Handle> {
    /// It only repeats another tape, so a worksheet leaves it out.
    pub fn copy(self, is_copy: bool) -> Self {
        self.with(|sheet| sheet.copy = is_copy)
    }

    /// Keeps lanes free for pointers and brackets, so that nothing jumps when they appear.
    pub fn lanes(self, above: u8, below: u8) -> Self {
        self.with(|sheet| sheet.lanes = [above, below])
    }
}

impl Tape {
    pub fn of(name: &'static str, symbols: &Symbols) -> Plan<Self> {
        Plan::new(name, 1, 0, Format::Number).with(|sheet| {
            (sheet.cols, sheet.symbols) = (symbols.len(), Some(symbols.clone()));
        })
    }

    /// The text T, with its positions.
    pub fn text(text: &Symbols) -> Plan<Self> {
        Self::of("text", text).label("text T").top(Axis::Positions)
    }

    /// The pattern P, with its positions.
    pub fn pattern(pattern: &Symbols) -> Plan<Self> {
        Self::of("pattern", pattern).label("pattern P").top(Axis::Positions)
    }
}

impl Plan<Tape> {
    /// A faint copy that is drawn only when a step places it.
    pub fn ghost(self) -> Self {
        self.copy(true).with(|sheet| sheet.ghost = true)
    }

    /// Underlines the stretches of a list whose entries begin with a start and an end.
    pub fn underlining<const N: usize>(self, list: List<N>) -> Self {
        self.with(|sheet| sheet.spans = Some(list.0))
    }
}

impl<V: CellValue> Array<V> {
    pub fn empty(name: &'static str, length: usize) -> Plan<Self> {
        Plan::new(name, 1, length, V::FORMAT)
    }

    /// A cell for each symbol, under that symbol and over its position.
    pub fn for_each(name: &'static str, symbols: &Symbols) -> Plan<Self> {
        Self::empty(name, symbols.len()).top(Axis::Symbols(symbols.clone())).bottom(Axis::Positions)
    }
}

impl Array<String> {
    /// Its cells are read off the rest of the board, and only while they are in view.
    pub fn derived(
        name: &'static str,
        length: usize,
        cell: impl Fn(&Board, usize) -> Option<String> + 'static,
    ) -> Plan<Self> {
        Plan::derived_by(name, [1, length], Box::new(move |board, [_, col]| cell(board, col)))
    }
}

impl Table<String> {
    /// As [`Array::derived`], so it may be of any size.
    pub fn derived(
        name: &'static str,
        size: Cell,
        cell: impl Fn(&Board, Cell) -> Option<String> + 'static,
    ) -> Plan<Self> {
        Plan::derived_by(name, size, Box::new(cell))
    }
}

impl<V: CellValue> Plan<Array<V>> {
    /// Gives it values that no step writes.
    pub fn holding(self, values: impl IntoIterator<Item = V>) -> Self {
        self.holding_all(values)
    }

    /// Gives it its first values, which steps go on to change.
    pub fn starting_with(self, values: impl IntoIterator<Item = V>) -> Self {
        self.holding_all(values).with(|sheet| sheet.given = false)
    }

    /// What to show when the reader points at a filled cell.
    pub fn explain(self, explain: impl Fn(&mut Frame, &Board, Array<V>, usize) + 'static) -> Self {
        self.with(|sheet| {
            sheet.explain = Some(Box::new(move |f, board, id, [_, col]| explain(f, board, id.into(), col)))
        })
    }
}

impl<V: CellValue> Table<V> {
    pub fn empty(name: &'static str, rows: usize, cols: usize) -> Plan<Self> {
        Plan::new(name, rows, cols, V::FORMAT)
    }
}

impl<V: CellValue> Plan<Table<V>> {
    pub fn side(self, axis: Axis) -> Self {
        self.with(|sheet| sheet.side = axis)
    }

    /// Labels its rows and its columns with the prefixes of two words, and with their lengths.
    pub fn of_prefixes(self, side: &Symbols, top: &Symbols) -> Self {
        self.side(Axis::Prefixes(side.clone())).top(Axis::Prefixes(top.clone())).bottom(Axis::Numbers)
    }

    /// Gives it values, row by row, that no step writes.
    pub fn holding(self, values: impl IntoIterator<Item = V>) -> Self {
        self.holding_all(values)
    }

    /// Makes room for [`flag`]s.
    pub fn flagged(self) -> Self {
        self.with(|sheet| sheet.flags = vec![0; sheet.values.len()])
    }

    pub fn arrows(self) -> Self {
        self.flagged().with(|sheet| sheet.arrows = true)
    }

    /// Seen whole as a heat map, it still says something.
    pub fn gradient(self) -> Self {
        self.with(|sheet| sheet.gradient = true)
    }

    /// What to show when the reader points at a filled cell.
    pub fn explain(self, explain: impl Fn(&mut Frame, &Board, Table<V>, Cell) + 'static) -> Self {
        self.with(|sheet| {
            sheet.explain = Some(Box::new(move |f, board, id, cell| explain(f, board, id.into(), cell)))
        })
    }
}

fn entry<const N: usize>(stored: &[i32]) -> [usize; N] {
    std::array::from_fn(|at| stored[at] as usize)
}

impl<const N: usize> List<N> {
    /// It starts empty. `describe` words one entry for the reader.
    pub fn of(
        name: &'static str,
        describe: impl Fn([usize; N], &mut dyn FnMut(Phrase)) + 'static,
    ) -> Plan<Self> {
        Plan::new(name, 0, N, Format::Number).with(|sheet| {
            sheet.describe = Some(Box::new(move |stored, write| describe(entry(stored), write)))
        })
    }
}

impl List<1> {
    /// Its entries are 0, 1, 2, …, which are not stored, so it may be of any length.
    pub fn numbered(
        name: &'static str,
        describe: impl Fn([usize; 1], &mut dyn FnMut(Phrase)) + 'static,
    ) -> Plan<Self> {
        Self::of(name, describe).with(|sheet| sheet.numbered = true)
    }
}

impl<const N: usize> Plan<List<N>> {
    /// What to show when the reader chooses an entry.
    pub fn explain(self, explain: impl Fn(&mut Frame, [usize; N]) + 'static) -> Self {
        self.with(|sheet| {
            sheet.explain = Some(Box::new(move |f, board, id, [row, _]| match board[id].numbered {
                true => explain(f, [row; N]),
                false => explain(f, entry(board[id].row(row))),
            }))
        })
    }
}

impl Board {
    /// 0 for a cell that is not filled.
    pub fn number(&self, array: Array<usize>, col: usize) -> usize {
        self[array.0].get(0, col).unwrap_or(0) as usize
    }

    /// None for a cell that is not filled.
    pub fn position(&self, array: Array<Position>, col: usize) -> Option<usize> {
        self[array.0].get(0, col)?.try_into().ok()
    }

    /// A cell as the reader sees it when counting from 0; empty if it is not filled, or not there.
    pub fn shown<V>(&self, array: Array<V>, col: usize) -> String {
        self[array.0].text(0, col, 0)
    }

    pub fn score(&self, array: Array<Score>, col: usize) -> i32 {
        self[array.0].get(0, col).unwrap_or(0)
    }

    /// A table's numbers or scores, row by row. Those not filled are less than any other.
    pub fn values<V>(&self, table: Table<V>) -> &[i32] {
        &self[table.0].values
    }
}
