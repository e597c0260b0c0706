//! One alignment at a time, above the costs, and then above a table of the distances.

use super::{
    super::{
        nw,
        problem::{Problem, columns},
    },
    edits::{COSTS, costs, define},
    input::{Distance, Distances, NAMES},
};
use crate::{input::scoring::Move, lesson::view::*};

const AXIOMS: Working = Working { name: "axioms", label: "The axioms", columns: &["holds?"] };

pub struct View<'a, T> {
    t: &'a T,
    distances: &'a Distances,
    table: Table<Score>,
    /// Each axiom that has been tested, and whether it holds.
    verdicts: Vec<(&'static str, bool)>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, distances: &'a Distances) -> Self {
        let table =
            t.declare(|| Table::empty("d", 3, 3).width(4).top(Axis::names(&NAMES)).side(Axis::names(&NAMES)));
        let view = Self { t, distances, table, verdicts: Vec::new() };
        t.phase("Edits", || panels![[view.panel()], [COSTS]]);
        t.opening(|f| view.first_alignment(f));
        view
    }

    fn panel(&self) -> Panel {
        let columns = self.distances.iter().map(|distance| distance.path.len()).max().unwrap_or(0);
        Panel::Alignment { columns, blocks: 1 }
    }

    fn first_alignment(&self, f: &mut Frame) {
        self.distances[1].show(f, None);
        costs(f, &self.distances[1].problem.scoring, None);
    }

    fn summary(&self, f: &mut Frame) {
        for &(axiom, holds) in &self.verdicts {
            match holds {
                true => f.result(words!("{axiom} <equal>holds</>.", axiom)),
                false => f.result(words!("{axiom} <differ>fails</>.", axiom)),
            }
        }
    }

    pub fn defines_alignment(&self) -> T::Pause {
        self.t.step("alignment", |f| {
            let problem = &self.distances[1].problem;
            self.first_alignment(f);
            say!(
                f,
                "An alignment writes {x} over {y} with gaps, drawn as dashed boxes, but never a gap over a \
                 gap. Each column has a cost, and each that is not two equal symbols is one edit.",
                x = &*problem.a,
                y = &*problem.b
            );
        })
    }

    pub fn defines(&self, edit: Move) -> T::Pause {
        self.t.step(["substitution", "deletion", "insertion"][edit as usize], |f| {
            define(f, &self.distances[1..], edit)
        })
    }

    pub fn needs_a_table(&self) -> T::Pause {
        self.t.step("table", |f| {
            let Problem { a, b, .. } = &self.distances[1].problem;
            say!(
                f,
                "The distance d is the cost of the cheapest alignment, and there are too many to try. So a \
                 table finds it for every pair of prefixes, short ones first: here of x = {a} and y = {b}.",
                a = &**a,
                b = &**b
            );
        })
    }

    pub fn reads_the_table(&self, filled: &nw::view::View<T>) -> T::Pause {
        let xy @ Distance { of, problem, path, value } = &self.distances[1];
        self.t.fill(self.table, *of, Score(*value));
        self.t.phase("Read it", || panels![[filled.table], [self.panel()]]);
        self.t.step("distance", |f| {
            f.route(filled.table, path);
            f.cell(filled.table, problem.corner(), Now);
            xy.show(f, None);
            f.result(words!("d(x, y) = {value}", value = Score(*value)));
            say!(
                f,
                "The last cell stands for both words whole, so <now>d(x, y) = {value}</>. Its arrows lead \
                 back along an alignment of that cost.",
                value = Score(*value)
            );
        })
    }

    pub fn turns_to_axioms(&self) {
        self.t.phase("Axioms", || panels![[self.panel()], [self.table, COSTS]]);
    }

    pub fn measures(&self, distance @ Distance { of, problem, path, value }: &Distance) -> T::Pause {
        self.t.fill(self.table, *of, Score(*value));
        self.t.step("distance", |f| {
            let ([u, v], from, to) = (of.map(|word| NAMES[word]), &*problem.a, &*problem.b);
            let edits = columns(path).filter(|&(way, cell)| problem.is_edit(way, cell)).count();
            distance.show(f, None);
            distance.add_up(f);
            f.cell(self.table, *of, Now);
            say!(
                f,
                "A table like the first finds this cheapest way to turn {from} into {to}, with \
                 {edits:edit}. Its columns add up to <now>d({u}, {v}) = {value}</>.",
                from,
                to,
                edits,
                u,
                v,
                value = Score(*value)
            );
            self.summary(f);
            f.ask("measuring-distance", "Measuring a distance", |q| {
                distance.show(q, None);
                costs(q, &problem.scoring, None);
                q.cell(self.table, *of, Now);
                say!(q, "This is a cheapest alignment. What is <now>d({u}, {v})</>?", u, v);
                q.right(answer::score(*value));
                q.slip(
                    answer::number(edits),
                    words!("That counts the edits. A distance adds up what the columns cost."),
                );
                q.hint(words!("Add up the cost of each column. A symbol over a gap is a deletion."));
            });
        })
    }

    /// Colours the distances that an axiom is tested on, and shows the alignment of the last.
    fn judged(&self, f: &mut Frame, involved: &[&Distance], hint: Phrase) {
        let (axiom, holds) = self.verdicts[self.verdicts.len() - 1];
        involved
            .iter()
            .for_each(|distance| f.cell(self.table, distance.of, if holds { Equal } else { Differ }));
        involved[involved.len() - 1].show(f, None);
        self.summary(f);
        f.ask("testing-axiom", "Testing an axiom", |q| {
            say!(
                q,
                "Does the {axiom} axiom hold for the distances in the table?",
                axiom = &axiom.to_ascii_lowercase()
            );
            q.right(answer::yes_or_no(holds));
            q.hint(hint);
            involved.iter().for_each(|distance| q.lit.cell(self.table, distance.of, Read));
        });
    }

    pub fn judges_identity(&mut self, holds: bool) -> T::Pause {
        self.verdicts.push(("Identity", holds));
        self.t.decide("Does identity hold?", holds);
        self.t.step("identity", |f| {
            let [xx, ..] = self.distances;
            self.judged(f, &[xx], words!("It asks that <read>d(x, x)</> be 0."));
            match holds {
                true => {
                    say!(
                        f,
                        "<equal>d(x, x) = 0</>: leaving x as it is costs nothing, so identity holds for \
                        x."
                    )
                }
                false => say!(
                    f,
                    "<differ>d(x, x) = {xx}</>, so identity fails. It always holds if a match costs 0 and no \
                     edit costs less.",
                    xx = Score(xx.value)
                ),
            }
        })
    }

    pub fn judges_symmetry(&mut self, holds: bool) -> T::Pause {
        self.verdicts.push(("Symmetry", holds));
        self.t.decide("Does symmetry hold?", holds);
        self.t.step("symmetry", |f| {
            let [_, xy, yx, ..] = self.distances;
            self.judged(f, &[xy, yx], words!("It asks that <read>d(x, y) and d(y, x)</> be equal."));
            let [xy, yx] = [xy, yx].map(|distance| Score(distance.value));
            match holds {
                true => say!(
                    f,
                    "<equal>d(x, y) = d(y, x) = {xy}</>, so symmetry holds. Turning an alignment over swaps \
                     deletions with insertions, and here the least cost stays the same.",
                    xy
                ),
                false => say!(
                    f,
                    "<differ>d(x, y) = {xy} but d(y, x) = {yx}</>, so symmetry fails. Turning an alignment \
                     over swaps deletions with insertions, and their costs differ.",
                    xy,
                    yx
                ),
            }
        })
    }

    pub fn judges_triangle(&mut self, holds: bool) -> T::Pause {
        self.verdicts.push(("Triangle", holds));
        self.t.decide("Does the triangle inequality hold?", holds);
        self.t.step("triangle", |f| {
            let [_, xy, _, yz, xz] = self.distances;
            self.judged(
                f,
                &[xy, yz, xz],
                words!("It asks that <read>d(x, z)</> be at most <read>d(x, y) + d(y, z)</>."),
            );
            let [xy, yz, xz] = [xy, yz, xz].map(|distance| Score(distance.value));
            match holds {
                true => say!(
                    f,
                    "<equal>{xz} ≤ {xy} + {yz}</>, so the triangle inequality holds: going from x to z by \
                     way of y is no short cut.",
                    xz,
                    xy,
                    yz
                ),
                false => say!(
                    f,
                    "<differ>{xz} > {xy} + {yz}</>, so the triangle inequality fails: going from x to z by \
                     way of y is a short cut.",
                    xz,
                    xy,
                    yz
                ),
            }
        })
    }

    pub fn judges_separation(&mut self, too_close: Option<&Distance>) -> T::Pause {
        self.verdicts.push(("Separation", too_close.is_none()));
        self.t.decide("Are different words always more than 0 apart here?", too_close.is_none());
        self.t.step("separation", |f| {
            too_close.unwrap_or(&self.distances[4]).show(f, None);
            if let Some(&Distance { of: of @ [u, v], value, .. }) = too_close {
                f.cell(self.table, of, Differ);
                say!(
                    f,
                    "<differ>d({u}, {v}) = {value}</> although the words differ, so separation fails. A \
                     distance is never negative, and is 0 only between equal words.",
                    u = NAMES[u],
                    v = NAMES[v],
                    value = Score(value)
                );
            } else {
                say!(
                    f,
                    "No two different words in the table are at 0 or less, so <equal>separation \
                    holds</>. A distance is 0 only between equal words."
                );
            }
            self.summary(f);
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| {
                w.table(self.table);
                for (at, &(axiom, holds)) in self.verdicts.iter().enumerate() {
                    w.row(&AXIOMS, at, words!("{axiom}", axiom), vec![answer::yes_or_no(holds)]);
                }
            });
            self.distances[4].show(f, None);
            match self.verdicts.iter().all(|(_, holds)| *holds) {
                true => {
                    say!(
                        f,
                        "<equal>All four tests pass.</> That proves nothing for other words, or for these \
                         in another order, but one failure would have shown that d is not a true distance."
                    )
                }
                false => {
                    say!(
                        f,
                        "<differ>An axiom fails</> for these words, and one counter-example is enough: \
                        with these costs, d is not a true distance."
                    )
                }
            }
            self.summary(f);
        })
    }
}
