//! What an algorithm tells the outside world.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use super::{Counter, Event, Recorder, Variable, variable::Each};
use crate::scene::{EMPTY, Frame, Panel, Role, Sheet, SheetId};

/// Pictures and sentences are passed as closures, which run only if someone will see them.
pub trait Tracer: Sized {
    type Pause: Future<Output = ()>;

    fn recorder(&self) -> Option<&Recorder>;

    /// Ends a step at the named line of the pseudocode. The step owns every event since the one before.
    fn step(&self, line: &'static str, draw: impl FnOnce(&mut Frame)) -> Self::Pause;

    /// Wraps a hot loop. An `async fn` keeps its variables in one struct, which stays in memory once any of them is
    /// lent to a call. In a plain run this gives the loop a struct of its own, which the compiler can keep in
    /// registers.
    fn hot<F: Future>(&self, work: F) -> impl Future<Output = F::Output> {
        work
    }

    #[inline(always)]
    fn sheet(&self, make: impl FnOnce() -> Sheet) -> SheetId {
        self.recorder().map_or(SheetId::default(), |recorder| recorder.declare(make()))
    }

    /// Declares the list that the Result panel shows.
    #[inline(always)]
    fn results(&self, make: impl FnOnce() -> Sheet) -> SheetId {
        self.recorder().map_or(SheetId::default(), |recorder| recorder.declare_results(make()))
    }

    /// Draws what is on show before the first step, besides the board.
    #[inline(always)]
    fn opening(&self, draw: impl FnOnce(&mut Frame)) {
        if let Some(recorder) = self.recorder() {
            draw(&mut recorder.opening.borrow_mut());
        }
    }

    /// Starts a part of the timeline, which shows the given rows of panels.
    #[inline(always)]
    fn phase(&self, name: &'static str, layout: impl FnOnce() -> Vec<Vec<Panel>>) {
        if let Some(recorder) = self.recorder() {
            recorder.begin_phase(name, layout());
        }
    }

    #[inline(always)]
    fn fill(&self, sheet: SheetId, row: usize, col: usize, value: i32) {
        if let Some(recorder) = self.recorder() {
            recorder.fill(sheet, row, col, value);
        }
    }

    #[inline(always)]
    fn clear(&self, sheet: SheetId, row: usize, col: usize) {
        if let Some(recorder) = self.recorder() {
            recorder.write(sheet, row, col, EMPTY);
            self.event(|| Event::Clear { table: recorder.board.borrow()[sheet].name, at: [row, col] });
        }
    }

    /// Sets a cell's [`flag`](crate::scene::flag)s.
    #[inline(always)]
    fn flag(&self, sheet: SheetId, row: usize, col: usize, flags: u8) {
        if let Some(recorder) = self.recorder() {
            recorder.flag(sheet, row, col, flags);
        }
    }

    /// Marks the step on the timeline.
    #[inline(always)]
    fn milestone(&self) {
        if let Some(recorder) = self.recorder() {
            recorder.milestone();
        }
    }

    /// Adds an entry to a list, and marks the step on the timeline.
    #[inline(always)]
    fn report<const N: usize>(&self, list: SheetId, entry: [usize; N]) {
        if let Some(recorder) = self.recorder() {
            recorder.append(list, &entry.map(|value| value as i32));
            recorder.milestone();
        }
    }

    /// Shows the first `rows` entries of a list.
    #[inline(always)]
    fn resize(&self, list: SheetId, rows: usize) {
        if let Some(recorder) = self.recorder() {
            recorder.resize(list, rows);
        }
    }

    /// Passes on the answer to a question that the algorithm turns on. Practice asks it.
    #[inline(always)]
    fn decide(&self, question: &'static str, yes: bool) -> bool {
        self.event(|| Event::Decide { question, yes });
        yes
    }

    #[inline(always)]
    fn transition(&self, from: usize, symbol: char, to: usize) {
        self.event(|| Event::Transition { from, symbol, to });
    }

    #[inline(always)]
    fn event(&self, make: impl FnOnce() -> Event) {
        if let Some(recorder) = self.recorder().filter(|recorder| recorder.is_watched()) {
            recorder.emit(make());
        }
    }

    /// A variable that holds a position.
    #[inline(always)]
    fn index(&self, name: &'static str, value: usize) -> Variable<'_, Self> {
        Variable::new(self, name, Role::Index, value)
    }

    /// A variable that holds a length or a state.
    #[inline(always)]
    fn number(&self, name: &'static str, value: usize) -> Variable<'_, Self> {
        Variable::new(self, name, Role::Number, value)
    }

    #[inline(always)]
    fn counter(&self, name: &'static str) -> Counter<'_, Self> {
        Counter::new(self, name)
    }

    /// The positions of a counted loop, as a variable that lives as long as the loop.
    #[inline(always)]
    fn each<I>(&self, name: &'static str, range: I) -> Each<'_, Self, I> {
        Each::new(self, name, Role::Index, range)
    }

    /// As [`Self::each`], for lengths, states and the rows of a table that starts with ε.
    #[inline(always)]
    fn each_number<I>(&self, name: &'static str, values: I) -> Each<'_, Self, I> {
        Each::new(self, name, Role::Number, values)
    }
}

/// Records nothing and never pauses.
pub struct Silent;

pub struct Never;

impl Future for Never {
    type Output = ();

    #[inline(always)]
    fn poll(self: std::pin::Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        Poll::Ready(())
    }
}

impl Tracer for Silent {
    type Pause = Never;

    #[inline(always)]
    fn hot<F: Future>(&self, work: F) -> impl Future<Output = F::Output> {
        std::future::ready(finish(work))
    }

    #[inline(always)]
    fn recorder(&self) -> Option<&Recorder> {
        None
    }

    #[inline(always)]
    fn step(&self, _: &'static str, _: impl FnOnce(&mut Frame)) -> Never {
        Never
    }
}

/// Runs an algorithm that was given the [`Silent`] tracer.
#[inline(always)]
pub fn finish<R>(algorithm: impl Future<Output = R>) -> R {
    match pin!(algorithm).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => result,
        Poll::Pending => unreachable!("a silent run never pauses"),
    }
}
