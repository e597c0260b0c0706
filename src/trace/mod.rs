//! Turns an algorithm into steps, and moves through them. Knows no algorithm.
//!
//! An algorithm is an `async fn` that awaits its [`Tracer`] at each step. [`Silent`] is always ready and
//! compiles away. [`Recorder`] can pause at any step, which makes the algorithm a lazy iterator.

mod check;
mod event;
mod graphs;
mod lines;
mod pseudocode;
mod recorder;
mod recursion;
mod runner;
mod seek;
mod show;
mod tracer;
mod variable;

#[cfg(test)]
pub use check::{HandTable, HandWork};
pub use event::{Event, Place, Step};
pub use pseudocode::Pseudocode;
pub use recorder::Recorder;
pub use recursion::recurse;
pub use runner::{Program, Steps};
#[cfg(test)]
pub use seek::PhaseStart;
pub use seek::Trace;
pub use tracer::{Never, Silent, Tracer, finish};
pub use variable::{Counter, Variable};
