//! The table beside a tree, which has a node only where the recursion can go on in several ways, or ends.

use std::{cell::RefCell, rc::Rc};

use super::{super::super::columns::ask_for_total, Scores, View, counting::spelt_count, paths::Paths};
use crate::{input::scoring::Move, lesson::view::*};

pub struct TreeView<'a, T> {
    view: &'a View<'a, T>,
    scores: Scores<'a>,
    paths: &'a Paths,
    stack: &'a RefCell<Vec<Cell>>,
    tree: Graph,
    list: List<1>,
    nodes: std::cell::Cell<usize>,
    found: std::cell::Cell<usize>,
}

fn node([i, j]: Cell) -> NewState {
    NewState { label: Some(sentence!("{i},{j}", i, j).plain()), ..NewState::default() }
}

impl<'a, T: Tracer> TreeView<'a, T> {
    pub fn new(
        view: &'a View<'a, T>,
        scores: Scores<'a>,
        paths: &'a Rc<Paths>,
        stack: &'a RefCell<Vec<Cell>>,
    ) -> Self {
        let &View { t, problem, table } = view;
        let tree = t.graph(|| Graph::empty(Layout::Tree, Hideable::Nothing));
        let list = t.results(|| {
            let (problem, paths) = (problem.clone(), paths.clone());
            List::numbered("alignments", |[at], write| write(words!("{number}", number = at + 1))).explain(
                move |f, [at]| {
                    let path = paths.nth(at);
                    f.route(table, &path);
                    problem.show(f, &path, None);
                    say!(
                        f,
                        "This is <equal>alignment {number}</>, with its path. It was found from its number \
                         alone, by skipping each branch whose paths all come earlier.",
                        number = at + 1
                    );
                },
            )
        });
        t.phase("List them", || panels![[table, tree], [problem.panel()]]);
        t.add_state(tree, || node(problem.corner()));
        Self { view, scores, paths, stack, tree, list, nodes: 1.into(), found: 0.into() }
    }

    fn at(&self, f: &mut Frame, node: usize) {
        let stack = &self.stack.borrow();
        f.route(self.view.table, stack);
        f.cell(self.view.table, stack[stack.len() - 1], Now);
        f.state(self.tree, node, Now);
        self.view.problem.show(f, stack, Some(0));
        f.result(words!("{found} of {count} listed", found = self.found.get(), count = &self.paths.count));
    }

    /// The node at which the branch that has gone from one cell to another next forks or ends. It is added if
    /// new.
    pub fn node_after(&self, fork: usize, from: Cell, way: Move, mut to: Cell) -> usize {
        if self.scores.arrows(from).count() == 1 && from != self.view.problem.corner() {
            return fork;
        }
        while let (1, Some((_, next))) = (self.scores.arrows(to).count(), self.scores.arrows(to).next()) {
            to = next;
        }
        let new = self.nodes.replace(self.nodes.get() + 1);
        self.view.t.add_state(self.tree, || node(to));
        self.view.t.add_edge(self.tree, fork, way.arrow(), new);
        new
    }

    pub fn branches(&self, way: Move, tried: usize, fork: usize, next: usize) -> T::Pause {
        let stack = &self.stack.borrow();
        self.view.takes_arrow("branch", self.scores, stack, way, |f, from| {
            self.at(f, next);
            if let choices @ 2.. = self.scores.arrows(from).count() {
                f.edge(self.tree, fork, way.arrow(), next, Now);
                say!(
                    f,
                    "It is arrow {k} of {choices} here, and each starts its own branch.",
                    k = tried + 1,
                    choices
                );
            }
            // Later paths come through the same cells.
            if self.found.get() == 0 {
                self.view.ask_for_arrow(f, self.scores, stack);
            }
        })
    }

    pub fn reports(&self, leaf: usize) -> T::Pause {
        let (t, found) = (self.view.t, self.found.get() + 1);
        self.found.set(found);
        t.resize(self.list, found);
        t.milestone();
        t.make_terminal(self.tree, leaf);
        t.step("report", |f| {
            self.at(f, leaf);
            self.view.problem.show(f, &self.stack.borrow(), None);
            f.state(self.tree, leaf, Equal);
            say!(
                f,
                "The path has reached (0, 0), so the columns collected use up both sequences: \
                 <equal>alignment {found}</>, the end of one branch of the tree.",
                found
            );
        })
    }

    pub fn returns_to(&self, cell @ [i, j]: Cell, fork: usize) -> T::Pause {
        self.view.t.step("undo", |f| {
            self.at(f, fork);
            say!(
                f,
                "The calls return and take their columns off again, back to <now>({i}, {j})</>: the latest \
                 cell that has an arrow not yet tried.",
                i,
                j
            );
            f.ask("returning-fork", "Returning to a fork", |q| {
                let (table, found) = (self.view.table, self.found.get());
                q.route(table, &self.paths.nth(found - 1));
                q.follow_cell(table, cell);
                say!(
                    q,
                    "This is the path of alignment {found}. At which of its cells does the next one branch \
                     off?",
                    found
                );
                q.right(answer::cell(table, cell));
                q.slip(
                    answer::cell(table, self.view.problem.corner()),
                    words!(
                        "The calls return only as far as they must, and a fork nearer the first cell has \
                        an arrow left."
                    ),
                );
                q.hint(words!(
                    "Go along the path from the first cell, to the nearest cell that has an arrow not yet \
                     tried."
                ));
            });
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.view.t.resize(self.list, self.paths.numbered());
        self.view.t.step("done", |f| {
            f.by_hand(|w| ask_for_total(w, self.scores.get(self.view.problem.corner()).into()));
            let (problem, first, found, count) =
                (self.view.problem, self.paths.nth(0), self.found.get(), spelt_count(self.paths));
            let (count, measure, total) =
                (&count, problem.measure(), Score(self.scores.get(problem.corner())));
            f.route(self.view.table, &first);
            problem.show(f, &first, None);
            match found == self.paths.numbered() {
                true => say!(
                    f,
                    "Every arrow has been tried: <equal>{found:optimal alignment}</>, with {measure} \
                     {total}.",
                    found,
                    measure,
                    total
                ),
                false => say!(
                    f,
                    "The listing stops at its limit of {found}. The count of <equal>optimal alignments is \
                     {count}</>, all with {measure} {total}.",
                    found,
                    count,
                    measure,
                    total
                ),
            }
            say!(f, "Choose any number in the result to see its path.");
            f.result(words!(
                "{count} alignment{s} with {measure} {total}",
                count = &self.paths.count,
                s = if self.paths.count == "1" { "" } else { "s" },
                measure,
                total
            ));
        })
    }
}
