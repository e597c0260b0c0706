//! The table beside the call stack.

use std::cell::RefCell;

use super::{Scores, View};
use crate::{input::scoring::Move, lesson::view::*};

const SHOWN_CALLS: usize = 8;
const STACK: Panel = Panel::Cards { rows: SHOWN_CALLS as u8 + 2, width: 27 };

pub struct StackView<'a, T> {
    view: &'a View<'a, T>,
    scores: Scores<'a>,
}

impl<'a, T: Tracer> StackView<'a, T> {
    pub fn new(view: &'a View<'a, T>, scores: Scores<'a>) -> Self {
        view.t.phase("Recursion", || panels![[view.table, STACK], [view.problem.panel()]]);
        Self { view, scores }
    }

    /// The call stack, innermost first, up to the call at `depth`.
    fn stack(&self, f: &mut Frame, path: &[Cell], depth: usize) {
        f.route(self.view.table, path);
        f.cell(self.view.table, path[depth], Now);
        f.heading(words!("Call stack, {n} deep", n = depth + 1));
        for (at, &cell @ [i, j]) in path[..=depth].iter().enumerate().rev().take(SHOWN_CALLS) {
            let arrow = self.scores.arrows(cell).next().filter(|_| at < depth);
            let waiting = &arrow.map_or(String::new(), |(way, _)| self.view.problem.edit(way, cell));
            f.card(
                if at == depth { Now } else { Plain },
                words!("Align({i}, {j})", i, j),
                words!("{waiting}", waiting),
            );
        }
        if depth >= SHOWN_CALLS {
            f.card(Skipped, words!("and {n} more below", n = depth + 1 - SHOWN_CALLS), words!(""));
        }
        self.view.problem.headline(f, self.scores.get(path[0]));
    }

    pub fn reaches_base(&self, path: &RefCell<Vec<Cell>>) -> T::Pause {
        self.view.t.step("base", |f| {
            self.stack(f, &path.borrow(), path.borrow().len() - 1);
            say!(
                f,
                "<now>Align(0, 0)</> has two empty words, so it returns empty rows without another call. \
                No column has been written yet."
            );
        })
    }

    pub fn calls(&self, path: &RefCell<Vec<Cell>>, way: Move) -> T::Pause {
        let path = &path.borrow();
        self.view.takes_arrow("call", self.scores, path, way, |f, _| {
            let [i, j] = path[path.len() - 1];
            self.stack(f, path, path.len() - 1);
            say!(f, "It must wait for the columns before it, so call <now>Align({i}, {j})</>.", i, j);
            self.view.ask_for_arrow(f, self.scores, path);
        })
    }

    pub fn appends(&self, path: &RefCell<Vec<Cell>>, depth: usize, way: Move) -> T::Pause {
        self.view.t.step("append", |f| {
            let path = &path.borrow();
            let ([i, j], column) = (path[depth], &self.view.problem.column(way, path[depth]));
            self.stack(f, path, depth);
            self.view.problem.show(f, &path[depth..], Some(path.len() - depth - 2));
            say!(
                f,
                "The columns before it are back, so <now>Align({i}, {j})</> puts its own after them, \
                 {column}, and returns. That is why the alignment grows from the left.",
                i,
                j,
                column
            );
        })
    }
}
