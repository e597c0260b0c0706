//! Needleman–Wunsch's picture names each free gap as it meets it, so only the last step differs.

use super::{Scores, View};
use crate::lesson::view::*;

pub fn ends<T: Tracer>(view: &View<T>, scores: Scores, path: &[Cell]) -> T::Pause {
    view.ends_with(scores, path, |f| view.problem.say_free_gaps(f, path))
}
