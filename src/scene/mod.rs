//! What is on show. Knows no algorithm.
//!
//! A [`Board`] holds what lasts from step to step, and is changed only by events. A [`Frame`] holds what one
//! step adds on top: its sentence, highlights and pointers. A [`Scene`] is both, as plain data for the views.

mod board;
mod frame;
mod graph;
mod sheet;
mod snapshot;
mod window;

pub use board::{Board, Change, Panel, Phase};
pub use frame::{ABOVE, BELOW, Frame};
pub use graph::{GraphId, GraphWindow, Layout, Shapes, StateKind};
pub use sheet::{Axis, EMPTY, Format, Sheet, SheetId, flag};
pub use snapshot::{Reading, Role, Scene};
pub use window::{Area, Window};
