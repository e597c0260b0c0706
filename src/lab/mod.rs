//! What the genome lab measures and draws. The searches themselves are the lessons' own.

mod dot_plot;
mod experiments;

pub use dot_plot::{DotPlot, FIELDS};
pub use experiments::Lab;
