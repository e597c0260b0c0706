//! Going to any step. A jump is a replay with the sentences turned off; a step back is an undo.

use serde::Serialize;

use super::{
    Program, Step,
    lines::Tally,
    runner::{HISTORY, Runner},
};
use crate::{
    input::{Error, Remarks, limits},
    scene::{Cell, FinalShapes, SheetId},
};

/// A run that can be stepped through in both directions.
///
/// Its memory follows the picture, not the number of steps.
///
/// ```
/// use seqstep::{Input, Trace};
///
/// let mut trace = Trace::new("kmp", &Input::new().with("text", "ABABA").with("pattern", "ABA"))?;
/// trace.seek(trace.length() - 1);
/// assert!(trace.next().unwrap().say.contains("2 occurrences"));
/// # Ok::<(), seqstep::Error>(())
/// ```
pub struct Trace {
    pub(super) program: Program,
    length: usize,
    phases: Vec<PhaseStart>,
    milestones: Vec<usize>,
    pub(super) shapes: FinalShapes,
    pub(super) runner: Runner,
    /// A second run that catches up a little at each step back. It arrives just as the first one's undo log
    /// runs out, so no single step pays for a whole replay.
    standby: Option<Runner>,
    pub(super) tally: Tally,
    /// The step after which the tables stand as a student would leave them.
    pub(super) checkpoint: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Phase"))]
pub struct PhaseStart {
    name: &'static str,
    /// How many steps come before it.
    start: usize,
}

/// The timeline draws no more marks than this.
const MARKS: usize = 120;

impl Trace {
    /// Runs the algorithm through once, to learn its length. A run that is too long is blamed on `field`.
    pub(crate) fn of(program: Program, field: &'static str) -> Result<Self, Error> {
        let mut survey = Runner::new(&program);
        if survey.skip_to(limits::STEPS + 1) {
            return Err(Error::new(
                field,
                words!(
                    "This input takes more than the limit of {n:step}. Try a shorter one.",
                    n = limits::STEPS
                ),
            ));
        }
        let phases = survey
            .recorder
            .board
            .borrow()
            .phases
            .iter()
            .map(|phase| PhaseStart { name: phase.name, start: phase.start })
            .collect();
        let (length, milestones) = (survey.shown, survey.recorder.milestones.take());
        let shapes = FinalShapes::of_finished(&survey.recorder.board.borrow());
        let checkpoint = survey.recorder.board.borrow().checkpoint.unwrap_or(length);
        drop(survey);
        let mut runner = Runner::new(&program);
        runner.show(0);
        Ok(Self {
            program,
            length,
            phases,
            milestones,
            shapes,
            runner,
            standby: None,
            tally: Tally::default(),
            checkpoint,
        })
    }

    /// The number of steps.
    pub fn length(&self) -> usize {
        self.length
    }

    /// How many steps have been taken, from 0 to [`Self::length`]. Not to be confused with
    /// [`Iterator::position`].
    pub fn taken(&self) -> usize {
        self.runner.shown
    }

    /// Goes to where `position` calls of `next` from the start would lead.
    pub fn seek(&mut self, position: usize) {
        let position = position.min(self.length);
        let one_back = position + 1 == self.runner.shown;
        if !self.runner.can_show(position) {
            let standby = self.standby.take().filter(|standby| standby.can_show(position));
            self.runner = standby.unwrap_or_else(|| Runner::new(&self.program));
        }
        self.runner.show(position);
        if one_back && self.runner.floor() > HISTORY {
            let goal = self.runner.floor() - HISTORY;
            self.standby.take_if(|standby| standby.shown > goal);
            let standby = self.standby.get_or_insert_with(|| Runner::new(&self.program));
            standby.skip_to(goal.min(standby.shown + 1 + goal / (HISTORY / 2)));
        }
    }

    pub(crate) fn pseudocode(&self) -> Vec<String> {
        self.program.pseudocode.text(self.program.base, &self.program.remarks)
    }

    pub(crate) fn remarks(&self) -> &Remarks {
        &self.program.remarks
    }

    #[cfg(feature = "web-part")]
    pub(crate) fn remarks_mut(&mut self) -> &mut Remarks {
        &mut self.program.remarks
    }

    pub(crate) fn phases(&self) -> &[PhaseStart] {
        &self.phases
    }

    /// The steps that found something, less those too close together to tell apart on a timeline.
    pub(crate) fn marks(&self) -> Vec<usize> {
        let mut marks = self.milestones.clone();
        marks.dedup_by_key(|step| *step as u64 * MARKS as u64 / self.length as u64);
        marks
    }

    /// The next step that starts a phase or finds something, else the last.
    pub(crate) fn next_landmark(&self) -> usize {
        let starts = self.phases.iter().map(|phase| phase.start + 1).filter(|&step| step > 1);
        let ahead = starts.chain(self.milestones.iter().copied()).filter(|&step| step > self.taken());
        ahead.min().unwrap_or(self.length)
    }

    /// The latest step so far that wrote a cell.
    pub(crate) fn step_that_filled(&mut self, id: SheetId, [row, col]: Cell) -> Option<usize> {
        let at = self
            .board()
            .sheets
            .get(id.0)
            .and_then(|sheet| sheet.get(row, col).map(|_| row * sheet.cols + col))?;
        let mut search = self.fresh_run();
        search.recorder.sought_cell.set(Some((id, at)));
        search.skip_to(self.taken());
        search.recorder.written_at.get()
    }

    /// A fresh run. It takes the standby's place in memory.
    pub(super) fn fresh_run(&mut self) -> Runner {
        self.standby = None;
        Runner::new(&self.program)
    }
}

impl Iterator for Trace {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        if self.taken() == self.length {
            return None;
        }
        self.runner.next_step(self.program.pseudocode)
    }
}
