//! The table, grey outside the band, and then the walk back above its alignment.

use super::{
    super::edit_table::{CANDIDATES, EditTable},
    Band,
};
use crate::{input::scoring::Move, lesson::view::*};

/// Only the rows this near the current one are shaded.
const SHADED: usize = 40;

pub struct View<'a, T> {
    edits: EditTable<'a, T>,
    given: &'a Band,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a Band) -> Self {
        let edits = EditTable::new(t, &given.a, &given.b, false);
        t.phase("Fill", || panels![[edits.table, CANDIDATES]]);
        Self { edits, given }
    }

    fn shade(&self, f: &mut Frame, near: usize) {
        for i in near.saturating_sub(SHADED)..=self.given.a.len().min(near + SHADED) {
            let inside = self.given.columns(i);
            f.row(self.edits.table, i, 0..inside.start, Skipped);
            f.row(self.edits.table, i, inside.end..self.given.b.len() + 1, Skipped);
        }
    }

    pub fn lays_band(&self) -> T::Pause {
        self.edits.t.step("band", |f| {
            self.shade(f, 0);
            say!(
                f,
                "Only a gap takes a path off its diagonal, so a path with few gaps stays near the main one. \
                 The grey cells are more than {band} away, and will never be computed.",
                band = self.given.band
            );
        })
    }

    #[inline(always)]
    pub fn fills(&self, cell: Cell, value: usize) -> T::Pause {
        self.edits.write(cell, value);
        self.edits.t.step(if cell.contains(&0) { "border" } else { "cell" }, |f| {
            self.edits.explain(f, cell, |f| self.shade(f, cell[0]));
        })
    }

    pub fn judges(&self, score: usize, is_certain: bool) -> T::Pause {
        let (t, table, Band { a, b, band }) = (self.edits.t, self.edits.table, self.given);
        t.phase("Backtrack", || {
            panels![[table], [Panel::Alignment { columns: a.len() + b.len(), blocks: 1 }]]
        });
        t.decide("Is the score sure to be the distance?", is_certain);
        t.step("sure", |f| {
            let (least, out) = (self.given.least_outside(), band + 1);
            let corner = |f: &mut Frame| {
                self.shade(f, a.len());
                f.cell(table, [a.len(), b.len()], Now);
            };
            corner(f);
            say!(
                f,
                "A path needs {out:gap} to leave the band, and at least {back} more to reach the corner: \
                 {least} in all.",
                out,
                back = least - out,
                least
            );
            match is_certain {
                true => say!(f, "That cannot beat <now>{score}</>, so <equal>it is the distance</>.", score),
                false => say!(
                    f,
                    "That is less than <now>{score}</>, so <differ>the distance may be smaller</>.",
                    score
                ),
            }
            f.ask("trusting-band", "Trusting the band", |q| {
                corner(q);
                say!(
                    q,
                    "The band is {band}. At least how many gaps has a path that leaves it, and ends in the \
                     corner?",
                    band = *band
                );
                q.right(answer::number(least));
                q.slip(
                    answer::number(out),
                    words!("That only takes it out of the band. It must also come back to the corner."),
                );
                q.slip(
                    answer::number(2 * out),
                    words!("The corner is off the main diagonal, so one way is shorter."),
                );
                q.hint(words!(
                    "Each gap moves one diagonal. Count those to just outside the band, on the corner's \
                     side, and then back to the corner's."
                ));
            });
        })
    }

    fn show_path(&self, f: &mut Frame, path: &[Cell], focus: Option<usize>) {
        self.shade(f, path[path.len() - 1][0]);
        f.route(self.edits.table, path);
        f.alignment(["A", "B"], [&self.given.a, &self.given.b], path, focus, false);
    }

    pub fn steps_back(&self, path: &[Cell]) -> T::Pause {
        let (t, from, to @ [i, j]) = (self.edits.t, path[path.len() - 2], path[path.len() - 1]);
        t.event(|| {
            let others = self.edits.arrows(from).into_iter().skip(1).filter_map(|way| way.from(from));
            Event::Backtrack {
                table: "M",
                from,
                to,
                ties: others.map(|at| Place { table: "M", at }).collect(),
            }
        });
        t.step("back", |f| {
            let (Band { a, b, .. }, arrows) = (self.given, self.edits.arrows(from));
            self.show_path(f, path, Some(0));
            f.cell(self.edits.table, to, Now);
            match arrows[0] {
                Move::Diagonal => {
                    say!(f, "The cell came by ↖, so that column is <now>{x} over {y}</>.", x = a[i], y = b[j])
                }
                Move::Up => {
                    say!(f, "The cell came by ↑, so that column is <now>{x} over a gap</>.", x = a[i])
                }
                Move::Left => {
                    say!(
                        f,
                        "The cell came by ←, so that column is <now>a gap over the symbol {y}</>.",
                        y = b[j]
                    )
                }
            }
            if arrows.len() > 1 {
                say!(f, "Another arrow is as good; ↖ is taken first, and then ↑.");
            }
        })
    }

    pub fn ends(&self, path: &[Cell], score: usize, is_certain: bool, cells: usize) -> T::Pause {
        self.edits.t.step("done", |f| {
            f.by_hand(|w| {
                w.result("total", words!("The score"), answer::number(score));
                w.alignment([&self.given.a, &self.given.b], path);
                w.result(
                    "certain",
                    words!("Is the score sure to be the distance?"),
                    answer::yes_or_no(is_certain),
                );
            });
            let all = (self.given.a.len() + 1) * (self.given.b.len() + 1);
            self.show_path(f, path, None);
            f.overview(self.edits.table);
            if is_certain {
                say!(f, "The alignment has <equal>{score:edit}</>, and none has fewer.", score);
                f.result(words!("Distance {score}", score));
            } else {
                say!(
                    f,
                    "The best alignment in the band has <now>{score:edit}</>, but a wider band may hold a \
                     better one.",
                    score
                );
                f.result(words!("Distance at most {score}", score));
            }
            say!(f, "It took {cells} of the {all:cell}.", cells = cells as u64, all);
        })
    }
}
