//! What a local alignment adds to Needleman–Wunsch's picture: where it ends, and what it leaves out.

use super::{Scores, View};
use crate::lesson::view::*;

/// No more ties than this are listed.
pub const MOST_TIES: usize = 1000;

pub fn report_end(t: &impl Tracer, at: Cell, ties: impl Iterator<Item = Cell>) {
    t.event(|| Event::Choose {
        table: "M",
        what: "the end of the best local alignment",
        at,
        ties: ties.take(MOST_TIES).collect(),
    });
}

pub fn ask_for_end(
    f: &mut Frame,
    table: Table<Score>,
    corner: Cell,
    end: Cell,
    ties: impl Iterator<Item = Cell>,
) {
    f.ask("where-it-ends", "Where it ends", |q| {
        say!(q, "In which cell of M does a best local alignment end?");
        [end].into_iter().chain(ties.take(MOST_TIES)).for_each(|cell| q.right(answer::cell(table, cell)));
        q.slip(
            answer::cell(table, corner),
            words!("A global alignment must end in the last cell, but a local one may end anywhere."),
        );
        q.hint(words!(
            "Each cell holds the best score of an alignment that ends there. Look for the \
            highest."
        ));
    });
}

pub fn finds_top<T: Tracer>(
    view: &View<T>,
    scores: Scores,
    end @ [i, j]: Cell,
    ties: impl Iterator<Item = Cell> + Clone,
) -> T::Pause {
    report_end(view.t, end, ties.clone());
    view.t.step("top", |f| {
        let (best, others) = (scores.get(end), ties.clone().count());
        f.cell(view.table, end, Equal);
        say!(
            f,
            "A local alignment may end anywhere, so the best one ends at the highest cell: \
             <equal>M[{i}][{j}] = {best}</>.",
            i,
            j,
            best = Score(best)
        );
        if best == 0 {
            return;
        }
        if others > 0 {
            say!(f, "It ties with {others:later cell}, where another alignment as good ends.", others);
        }
        ask_for_end(f, view.table, view.problem.corner(), end, ties);
    })
}

pub fn ends<T: Tracer>(view: &View<T>, scores: Scores, path: &[Cell]) -> T::Pause {
    view.ends_with(scores, path, |f| match path[path.len() - 1] {
        _ if scores.get(path[0]) == 0 => {
            say!(f, "No pair of symbols scores above 0, so the best alignment is empty.")
        }
        [i, j] => {
            say!(f, "Before it, {i:symbol} of the upper sequence and {j} of the lower are left out.", i, j)
        }
    })
}
