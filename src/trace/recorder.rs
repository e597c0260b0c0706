//! The tracer that folds events into a board, and pauses where it is told to.

use std::{
    cell::{Cell, RefCell, RefMut},
    mem::take,
    pin::Pin,
    task::{Context, Poll},
};

use super::{Event, Tracer};
use crate::scene::{Board, ByHand, Change, Frame, Panel, Phase, Reading, Role, Sheet, SheetId};

/// More than any lesson has live at once.
const SLOTS: usize = 16;

pub type LineTest = Box<dyn FnMut(&'static str) -> bool>;

/// All that is needed to show a step again, and to undo it.
#[derive(Default)]
pub struct Record {
    pub line: &'static str,
    pub frame: Frame,
    pub events: Vec<Event>,
    pub changes: Vec<Change>,
    pub variables: Vec<Reading>,
}

#[derive(Default)]
pub struct Recorder {
    pub(super) base: usize,
    /// Steps taken.
    pub(super) position: Cell<usize>,
    /// Steps before this one cost one comparison each.
    pub(super) pause_at: Cell<usize>,
    /// If set, it is told the line of each later step, and says whether to pause there.
    pub(super) pauses_on: RefCell<Option<LineTest>>,
    /// A cell to keep an eye on, and the last step that wrote it.
    pub(super) sought_cell: Cell<Option<(SheetId, usize)>>,
    pub(super) written_at: Cell<Option<usize>>,
    /// Whether the coming step is to be recorded. If not, only the board is kept up to date.
    pub(super) watched: Cell<bool>,
    /// Whether steps are to say what a student writes down.
    pub(super) is_by_hand: Cell<bool>,
    pub(super) record: RefCell<Record>,
    /// What is drawn at position 0.
    pub(super) opening: RefCell<Frame>,
    pub(super) board: RefCell<Board>,
    pub(super) milestones: RefCell<Vec<usize>>,
    names: [Cell<Option<(&'static str, Role)>>; SLOTS],
    values: [Cell<i64>; SLOTS],
}

impl Recorder {
    pub(super) fn new(base: usize) -> Self {
        Self { base, opening: Frame::new(base).into(), ..Self::default() }
    }

    #[inline(always)]
    pub(super) fn is_watched(&self) -> bool {
        self.watched.get()
    }

    /// A jump spends nearly all its time here: no change need be undone, and no cell is being sought.
    #[inline(always)]
    fn only_replays(&self) -> bool {
        !self.is_watched() && self.sought_cell.get().is_none()
    }

    #[inline(never)]
    pub(super) fn emit(&self, event: Event) {
        self.record.borrow_mut().events.push(event);
    }

    pub(super) fn declare(&self, sheet: Sheet) -> SheetId {
        let sheets = &mut self.board.borrow_mut().sheets;
        sheets.push(sheet);
        SheetId(sheets.len() - 1)
    }

    pub(super) fn declare_results(&self, list: Sheet) -> SheetId {
        let id = self.declare(list);
        self.board.borrow_mut().results = Some(id);
        id
    }

    pub(super) fn begin_phase(&self, name: &'static str, layout: Vec<Vec<Panel>>) {
        let (phases, start) = (&mut self.board.borrow_mut().phases, self.position.get());
        // On a short input a phase may turn out to have no steps.
        phases.retain(|phase| phase.start < start);
        phases.push(Phase { name, layout, start });
    }

    pub(super) fn milestone(&self) {
        self.milestones.borrow_mut().push(self.position.get() + 1);
    }

    #[inline(always)]
    fn change(&self, board: &mut Board, mut change: Change) {
        if let Change::Cell { sheet, at, .. } = change
            && self.sought_cell.get() == Some((sheet, at))
        {
            self.written_at.set(Some(self.position.get() + 1));
        }
        board.apply(&mut change);
        if self.is_watched() {
            self.record.borrow_mut().changes.push(change);
        }
    }

    /// Kept out of line, so that a step that nobody sees costs its view no more than a count.
    #[cold]
    #[inline(never)]
    fn end_step(&self, line: &'static str, draw: impl FnOnce(&mut Frame)) -> Pause {
        if self.is_watched() {
            draw(&mut self.open_frame(line));
        }
        Pause(self.pauses_at(line))
    }

    #[inline(always)]
    pub(super) fn fill(&self, sheet: SheetId, [row, col]: [usize; 2], value: i32) {
        if !self.only_replays() {
            return self.fill_on_record(sheet, row, col, value);
        }
        let sheet = &mut self.board.borrow_mut().sheets[sheet.0];
        sheet.values[row * sheet.cols + col] = value;
    }

    #[cold]
    #[inline(never)]
    fn fill_on_record(&self, sheet: SheetId, row: usize, col: usize, value: i32) {
        let board = &mut *self.board.borrow_mut();
        self.change(board, Change::Cell { sheet, at: row * board[sheet].cols + col, value });
        if self.is_watched() {
            self.emit(Event::Fill {
                table: board[sheet].name,
                row,
                col,
                value: board[sheet].format.number(value),
            });
        }
    }

    pub(super) fn append(&self, sheet: SheetId, values: &[i32]) {
        self.push(sheet, values);
        if self.is_watched() {
            self.emit(Event::Append { list: self.board.borrow()[sheet].name, values: values.to_vec() });
        }
    }

    /// This, `write`, `flag` and `resize` leave the event to the caller.
    #[inline(always)]
    pub(super) fn push(&self, sheet: SheetId, values: &[i32]) {
        if !self.only_replays() {
            return self.push_on_record(sheet, values);
        }
        let sheet = &mut self.board.borrow_mut().sheets[sheet.0];
        sheet.values.extend_from_slice(values);
        sheet.rows += 1;
    }

    #[cold]
    #[inline(never)]
    fn push_on_record(&self, sheet: SheetId, values: &[i32]) {
        let board = &mut *self.board.borrow_mut();
        let row = board[sheet].rows;
        self.change(board, Change::Rows { sheet, rows: row + 1 });
        for (col, &value) in values.iter().enumerate() {
            self.change(board, Change::Cell { sheet, at: row * values.len() + col, value });
        }
    }

    pub(super) fn write(&self, sheet: SheetId, [row, col]: [usize; 2], value: i32) {
        let board = &mut *self.board.borrow_mut();
        self.change(board, Change::Cell { sheet, at: row * board[sheet].cols + col, value });
    }

    #[inline(always)]
    pub(super) fn flag(&self, sheet: SheetId, [row, col]: [usize; 2], flags: u8) {
        if self.is_watched() {
            return self.flag_on_record(sheet, row, col, flags);
        }
        let sheet = &mut self.board.borrow_mut().sheets[sheet.0];
        sheet.flags[row * sheet.cols + col] = flags;
    }

    #[cold]
    #[inline(never)]
    fn flag_on_record(&self, sheet: SheetId, row: usize, col: usize, flags: u8) {
        let board = &mut *self.board.borrow_mut();
        self.change(board, Change::Flags { sheet, at: row * board[sheet].cols + col, flags });
    }

    pub(super) fn resize(&self, sheet: SheetId, rows: usize) {
        self.change(&mut self.board.borrow_mut(), Change::Rows { sheet, rows });
    }

    pub(super) fn open_variable(&self, name: &'static str, role: Role, value: usize) -> usize {
        let slot = self.names.iter().position(|name| name.get().is_none()).expect("too many live variables");
        self.names[slot].set(Some((name, role)));
        self.values[slot].set(value as i64);
        if self.is_watched() && role != Role::Counter {
            self.emit(Event::Set { pointer: name, to: value });
        }
        slot
    }

    pub(super) fn close_variable(&self, slot: usize) {
        self.names[slot % SLOTS].set(None);
    }

    #[inline(always)]
    pub(super) fn assign(&self, slot: usize, to: usize) {
        if self.is_watched() {
            self.emit_move(slot, to);
        }
        self.values[slot % SLOTS].set(to as i64);
    }

    #[inline(never)]
    fn emit_move(&self, slot: usize, to: usize) {
        let from = self.values[slot].get() as usize;
        if let Some((pointer, _)) = self.names[slot].get().filter(|_| from != to) {
            self.emit(Event::Move { pointer, from, to });
        }
    }

    #[inline(always)]
    pub(super) fn count(&self, slot: usize, count: u64) {
        self.values[slot % SLOTS].set(count as i64);
    }

    #[inline(never)]
    fn pauses_at(&self, line: &'static str) -> bool {
        self.pauses_on.borrow_mut().as_mut().is_none_or(|pauses_on| pauses_on(line))
    }

    #[inline(never)]
    fn open_frame(&self, line: &'static str) -> RefMut<'_, Frame> {
        let mut record = self.record.borrow_mut();
        let read = |(name, value): (&Cell<Option<_>>, &Cell<i64>)| {
            name.get().map(|(name, role)| Reading { name, role, value: value.get() })
        };
        record.variables = self.names.iter().zip(&self.values).filter_map(read).collect();
        record.line = line;
        record.frame = Frame::new(self.base);
        if self.is_by_hand.get() {
            let board = self.board.borrow();
            let found = board.results.map_or(Vec::new(), |list| board[list].values.clone());
            record.frame.by_hand = Some(ByHand::new(self.base, found, record.variables.clone()).into());
        }
        RefMut::map(record, |record| &mut record.frame)
    }
}

/// Yields once if it holds `true`.
pub struct Pause(bool);

impl Future for Pause {
    type Output = ();

    #[inline(always)]
    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        if take(&mut self.0) { Poll::Pending } else { Poll::Ready(()) }
    }
}

impl Tracer for Recorder {
    type Pause = Pause;

    #[inline(always)]
    fn recorder(&self) -> Option<&Recorder> {
        Some(self)
    }

    #[inline(always)]
    fn step(&self, line: &'static str, draw: impl FnOnce(&mut Frame)) -> Pause {
        self.position.set(self.position.get() + 1);
        if self.position.get() < self.pause_at.get() {
            return Pause(false);
        }
        self.end_step(line, draw)
    }
}
