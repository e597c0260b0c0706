//! What is on show. Knows no algorithm.
//!
//! A lesson declares [`Tape`]s, [`Table`]s, [`List`]s and [`Graph`]s. The [`Board`] holds what they contain
//! from step to step. A [`Frame`] holds what one step adds on top: its sentence, highlights and [`Question`].
//! A [`Scene`] is both, as plain data for the views.

pub mod answer;
#[macro_use]
mod board;
mod by_hand;
mod cells;
mod frame;
mod graph;
mod graph_window;
mod grids;
mod note;
mod question;
mod snapshot;
mod storage;
mod window;

pub use board::{Board, Change, Panel, Phase};
pub use by_hand::{ByHand, Copied, ModelAnswer, WorkRow, Working};
pub use cells::{Axis, CellValue, Position};
pub use frame::{ABOVE, BELOW, Frame};
pub use graph::{Graph, GraphPlan, Hideable, Label, Layout, NewState, state_field};
pub use graph_window::{FinalShapes, GraphWindow};
pub use grids::{Array, Cell, List, Plan, Table, Tape, flag};
pub use question::{Asked, Question};
pub use snapshot::{Reading, Role, Scene};
pub use storage::{EMPTY, Sheet, SheetId};
pub use window::{Area, Window};
