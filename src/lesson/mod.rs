//! What makes an algorithm a lesson: its pseudocode, its examples and its text.

mod exercise;
mod random;
#[macro_use]
pub mod text;
mod theory;
mod topic;

use std::rc::Rc;

pub use exercise::{Run, exercise};
pub use random::Random;
pub use serde::Serialize;
pub use text::{Example, LessonText};
pub use theory::{Theory, Workload};
pub use topic::{Info, Pairs, Topic};

use crate::{
    input::{Error, Input, Reader},
    trace::{Program, Pseudocode, Recorder, Silent, Steps, Tracer, finish},
};

/// Whether this build is one of the site's parts, and not the whole course.
pub const IS_PART: bool = cfg!(all(feature = "web-part", not(feature = "web")));

/// All that a topic's `mod.rs` needs. It has no way to write a sentence or to name a colour.
pub mod algorithm {
    pub use serde::Serialize;

    pub use super::{Info, Lesson, LessonText, Pairs, Random, Run, Theory, Topic, Workload};
    pub use crate::{
        input::{Alphabet, Error, Field, Kind, Reader, Symbols, limits},
        scene::Cell,
        trace::{Counter, Silent, Tracer, finish, recurse},
    };
}

/// All that a topic's `view.rs` needs.
pub mod view {
    pub use crate::{
        input::{Advice, Alphabet, Symbols},
        scene::{
            ABOVE, Array, Axis, BELOW, Board, ByHand, Cell, Frame, Graph, GraphPlan, Hideable, Label, Layout,
            List, NewState, Panel, Plan, Position, Question, Table, Tape, Working, answer, flag,
        },
        trace::{Event, Place, Tracer},
        words::{
            Arg, Hundredths, Phrase, Score, Sentence,
            Tone::{self, Differ, Equal, Now, Plain, Read, Skipped},
        },
    };
}

/// An algorithm's result. The tests write its TypeScript type.
#[cfg(test)]
pub trait Outcome: Serialize + ts_rs::TS + 'static {}
#[cfg(test)]
impl<T: Serialize + ts_rs::TS + 'static> Outcome for T {}
#[cfg(not(test))]
pub use Serialize as Outcome;

/// An algorithm, written once for both plain runs and traces.
pub trait Lesson: 'static {
    const INFO: &'static Info;
    /// A search for one pattern that has this joins the lab's races and experiments.
    const THEORY: Option<Theory> = None;
    /// The input after checking.
    type Given: 'static;
    type Output: Outcome;

    fn read(input: &Reader) -> Result<Self::Given, Error>;

    /// Whether a made-up input is worth setting as an exercise, judged by its run.
    fn exercises(_: &Run) -> bool {
        true
    }

    /// Starts a phase before its first step, and ends with a step that states the result.
    fn execute(given: &Self::Given, t: &impl Tracer) -> impl Future<Output = Self::Output>;
}

pub fn program<L: Lesson>(input: &Input, base: usize) -> Result<Program, Error> {
    let reader = Reader::new(input, true);
    let given = Rc::new(L::read(&reader)?);
    Ok(Program {
        start: Box::new(move |recorder: Rc<Recorder>| {
            let given = given.clone();
            Box::pin(async move {
                L::execute(&given, &*recorder).await;
            })
        }),
        pseudocode: Pseudocode(L::INFO.pseudocode),
        base,
        remarks: reader.into_remarks(),
    })
}

/// What every type in [`algorithms`](crate::algorithms) can do. It cannot be implemented outside this crate.
pub trait Algorithm: sealed::Sealed {
    /// Its id in the catalog and in links.
    const ID: &'static str;
    /// Its result.
    type Output: Serialize;

    /// Computes the result alone, at full speed.
    fn run(input: &Input) -> Result<Self::Output, Error>;

    /// Its steps, computed as they are asked for.
    fn steps(input: &Input) -> Result<Steps, Error>;

    /// The lines that [`Step::line`](crate::Step::line) counts.
    fn pseudocode() -> Vec<String>;
}

mod sealed {
    pub trait Sealed {}
    impl<L: super::Lesson> Sealed for L {}
}

impl<L: Lesson> Algorithm for L {
    const ID: &'static str = L::INFO.id;
    type Output = L::Output;

    fn run(input: &Input) -> Result<L::Output, Error> {
        Ok(finish(L::execute(&L::read(&Reader::new(input, false))?, &Silent)))
    }

    fn steps(input: &Input) -> Result<Steps, Error> {
        Ok(Steps::new(&program::<L>(input, 0)?))
    }

    fn pseudocode() -> Vec<String> {
        Pseudocode(L::INFO.pseudocode).text(0, &Default::default())
    }
}
