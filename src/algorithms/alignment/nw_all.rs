//! Every optimal alignment, by a recursion that takes each arrow in turn. They are counted without being listed.

use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use super::{
    nw::{self, FILL},
    paths::Paths,
    problem::{Cell, Problem, score},
    table::Table,
};
use crate::{input::scoring, lesson::prelude::*};

/// The optimal alignments.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AllAligned {
    /// The score that they share.
    pub score: f64,
    /// How many there are, exactly, in decimal.
    pub count: String,
    /// The first `limit` of them, each two rows with `-` for a gap.
    pub alignments: Vec<[String; 2]>,
}

const LIMIT: Field =
    Field::new("limit", "List at most", "The limit", Kind::Number).optional("").group(scoring::GROUP);

#[doc(hidden)]
pub struct Listing {
    problem: Problem,
    limit: usize,
    /// Kept from one replay to the next, as counting can take longer than filling.
    paths: OnceCell<Rc<Paths>>,
}

/// Lists and counts the optimal global alignments of `a` and `b`.
pub struct NwAll;

impl Lesson for NwAll {
    const INFO: &Info = &Info {
        id: "nw-all",
        topic: &TOPIC,
        variant: "All optimal",
        pseudocode: &[
            FILL,
            "
count  | count ← the paths of arrows from (n, m) to (0, 0)
done   | All(n, m), up to the limit
       | All(i, j):
report |   if i = 0 and j = 0 then report the columns on the stack
       |   for each arrow of (i, j)
branch |     push its column; All(the cell that it points to)
undo   |     pop the column",
        ],
    };
    type Given = Listing;
    type Output = AllAligned;

    fn read(input: &Reader) -> Result<Listing, Error> {
        Ok(Listing {
            problem: nw::read(input)?,
            limit: input.count(&LIMIT, 0..=10_000, 100)?,
            paths: OnceCell::new(),
        })
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(Listing { problem, limit, paths }: &Listing, t: &impl Tracer) -> AllAligned {
        let table = &Table::fill(problem, t).await;
        let paths = paths.get_or_init(|| Rc::new(Paths::new(table)));
        let view = &View::new(t, table, paths);
        t.step("count", |f| view.counted(f)).await;

        // The stack of columns, as the cells between them; and the alignments reported.
        let (stack, found) = (&RefCell::new(vec![problem.corner()]), &RefCell::new(Vec::new()));
        let wanted = &|| found.borrow().len() < *limit;
        recurse((problem.corner(), 0), |(cell, fork): (Cell, usize), all| async move {
            if cell == [0, 0] && wanted() {
                found.borrow_mut().push(problem.rows(&stack.borrow()));
                t.resize(view.list, found.borrow().len());
                t.milestone();
                view.tree.borrow().make_terminal(t, fork);
                t.step("report", |f| view.reported(f, &stack.borrow(), fork, found.borrow().len())).await;
            }
            let choices = table.arrows(cell).count();
            for (taken, (way, to)) in table.arrows(cell).enumerate().take_while(|_| wanted()) {
                if taken > 0 {
                    t.step("undo", |f| {
                        view.at(f, &stack.borrow(), fork, found.borrow().len());
                        f.say(words!("The calls return and pop their columns, back to <now>({i}, {j})</>: the latest cell that has an arrow not yet tried.", i = cell[0], j = cell[1]));
                    })
                    .await;
                }
                table.follow(t, cell, to);
                stack.borrow_mut().push(to);
                let next = if choices > 1 || cell == problem.corner() { view.branch(t, fork, way.arrow(), to) } else { fork };
                t.step("branch", |f| {
                    table.followed(f, &stack.borrow(), way);
                    view.at(f, &stack.borrow(), next, found.borrow().len());
                    if choices > 1 {
                        f.edge(view.tree.borrow().id, fork, Some(way.arrow()), next, Now);
                        f.say(words!("It is arrow {k} of {choices} here, and each starts its own branch.", k = taken + 1, choices));
                    }
                })
                .await;
                all.call((to, next)).await;
                stack.borrow_mut().pop();
            }
        })
        .await;

        t.resize(view.list, paths.numbered());
        t.step("done", |f| view.done(f, found.borrow().len())).await;
        AllAligned {
            score: f64::from(table.get(problem.corner())) / 100.0,
            count: paths.count.clone(),
            alignments: found.take(),
        }
    }
}

/// The tree has a node only where the recursion can go on in several ways, or ends.
struct View<'a> {
    table: &'a Table<'a>,
    paths: &'a Paths,
    tree: RefCell<Graph>,
    list: SheetId,
}

impl<'a> View<'a> {
    fn new(t: &impl Tracer, table: &'a Table<'a>, paths: &'a Rc<Paths>) -> Self {
        let (problem, sheet) = (table.problem, table.sheet);
        let mut tree = Graph::new(t, (Layout::Tree, ""), Axis::Cells(problem.b.len() + 1), &[], &[]);
        let list = t.results(|| {
            let (problem, paths) = (problem.clone(), paths.clone());
            Sheet::numbered("alignments", |at, say| say(words!("{number}", number = at + 1))).explain(move |_, _, [at, _], f| {
                let path = paths.nth(at);
                f.route(sheet, &path);
                problem.show(f, &path, None);
                f.say(words!("This is <equal>alignment {number}</>, with its path. It was found from its number alone, by skipping each branch whose paths all come earlier.", number = at + 1));
            })
        });
        t.phase("List them", || {
            vec![vec![Panel::Table(sheet), Panel::Graph(tree.id)], vec![problem.panel()]]
        });
        tree.add_tagged(t, table.cells.len() - 1);
        Self { table, paths, tree: RefCell::new(tree), list }
    }

    /// Adds the node at which a branch next forks or ends.
    fn branch(&self, t: &impl Tracer, fork: usize, arrow: char, mut cell: Cell) -> usize {
        while let (1, Some((_, to))) = (self.table.arrows(cell).count(), self.table.arrows(cell).next()) {
            cell = to;
        }
        let mut tree = self.tree.borrow_mut();
        let node = tree.add_tagged(t, cell[0] * (self.table.problem.b.len() + 1) + cell[1]);
        tree.add_edge(t, fork, Some(arrow), node);
        node
    }

    fn at(&self, f: &mut Frame, stack: &[Cell], node: usize, found: usize) {
        let [i, j] = stack[stack.len() - 1];
        f.route(self.table.sheet, stack);
        f.cell(self.table.sheet, i, j, Now);
        f.state(self.tree.borrow().id, node, Now);
        self.table.problem.show(f, stack, Some(0));
        f.result(words!("{found} of {count} listed", found, count = &*self.paths.count));
    }

    /// A count as a sentence can hold it.
    fn count(&self) -> String {
        match self.paths.count.len() {
            ..=30 => self.paths.count.clone(),
            digits => Sentence::of(words!("a {digits}-digit number of", digits), 0).plain(),
        }
    }

    fn counted(&self, f: &mut Frame) {
        let corner = self.table.problem.corner();
        self.at(f, &[corner], 0, 0);
        self.table.arrows(corner).for_each(|(_, [i, j])| f.mark_row(self.table.sheet, i, j..j + 1, Read));
        f.say(words!("A cell's paths are those of the <read>cells its arrows point to</>, added up. That counts <now>{count}</> optimal alignment{s}, without listing one.", count = &*self.count(), s = self.plural()));
    }

    fn plural(&self) -> &'static str {
        if self.paths.count == "1" { "" } else { "s" }
    }

    fn reported(&self, f: &mut Frame, stack: &[Cell], leaf: usize, found: usize) {
        self.at(f, stack, leaf, found);
        self.table.problem.show(f, stack, None);
        f.state(self.tree.borrow().id, leaf, Equal);
        f.say(words!("The path has reached (0, 0), so the columns on the stack use up both sequences: <equal>alignment {found}</>, a leaf of the tree.", found));
    }

    fn done(&self, f: &mut Frame, found: usize) {
        let (problem, first) = (self.table.problem, self.paths.nth(0));
        let (measure, total) = (problem.measure(), score(self.table.get(problem.corner())));
        f.route(self.table.sheet, &first);
        problem.show(f, &first, None);
        match found == self.paths.numbered() {
            true => f.say(words!("Every arrow has been tried:")),
            false => f.say(words!("The listing stops at its limit of {found}, out of", found)),
        }
        f.say(words!("<equal>{count} optimal alignment{s}</>, with {measure} {total}. Choose any number in the result to see its path.", count = &*self.count(), s = self.plural(), measure, total));
        f.result(words!(
            "{count} alignment{s} with {measure} {total}",
            count = &*self.paths.count,
            s = self.plural(),
            measure,
            total
        ));
    }
}

const TOPIC: Topic = Topic {
    fields: &{
        let [a, b, mode, matched, mismatched, gap, deletion, insertion, ties, matrix] = nw::FIELDS;
        [a, b, mode, matched, mismatched, gap, deletion, insertion, ties, LIMIT, matrix]
    },
    ..nw::TOPIC
};
