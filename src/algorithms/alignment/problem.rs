//! Two sequences and a scoring: what each move of the table is worth, and how to say so.

use crate::{
    input::scoring::{Move, Scoring},
    lesson::prelude::*,
};

/// An optimal alignment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Aligned {
    /// The sum of its columns' values.
    pub score: f64,
    /// Two rows of equal length, with `-` for a gap.
    pub alignment: [String; 2],
}

pub(crate) type Cell = [usize; 2];

pub(crate) fn score(value: i32) -> Hundredths {
    Hundredths(value.into())
}

#[doc(hidden)]
#[derive(Clone)]
pub struct Problem {
    pub(crate) a: Symbols,
    pub(crate) b: Symbols,
    pub(crate) scoring: Scoring,
    /// Whether gaps cost nothing in A before and after its symbols, then likewise in B.
    pub(crate) free: [bool; 4],
    /// Whether an alignment may start anywhere, from 0.
    pub(crate) local: bool,
}

impl Problem {
    pub(crate) fn read(input: &Reader, scoring: Scoring) -> Result<Self, Error> {
        Self::new(input.side(&Field::A)?, input.side(&Field::B)?, scoring)
    }

    pub(crate) fn new(a: Symbols, b: Symbols, scoring: Scoring) -> Result<Self, Error> {
        if let Some(matrix) = &scoring.matrix {
            matrix.check(&Field::A, &a)?;
            matrix.check(&Field::B, &b)?;
        }
        Ok(Self { a, b, scoring, free: [false; 4], local: false })
    }

    pub(crate) fn corner(&self) -> Cell {
        [self.a.len(), self.b.len()]
    }

    #[inline(always)]
    pub(crate) fn is_free(&self, way: Move, [i, j]: Cell) -> bool {
        match way {
            Move::Diagonal => false,
            Move::Left => (self.free[0] && i == 0) || (self.free[1] && i == self.a.len()),
            Move::Up => (self.free[2] && j == 0) || (self.free[3] && j == self.b.len()),
        }
    }

    /// The value of the column that ends at a cell and came by the given move.
    #[inline(always)]
    pub(crate) fn value(&self, way: Move, cell @ [i, j]: Cell) -> i32 {
        match way {
            Move::Diagonal => self.scoring.pair(self.a[i - 1], self.b[j - 1]),
            _ if self.is_free(way, cell) => 0,
            Move::Up => self.scoring.deletion,
            Move::Left => self.scoring.insertion,
        }
    }

    pub(crate) fn free_columns(&self, path: &[Cell]) -> usize {
        path.windows(2).filter(|pair| self.is_free(way_between(pair[0], pair[1]), pair[0])).count()
    }

    pub(crate) fn is_identity(&self, [i, j]: Cell) -> bool {
        let (x, y) = (self.a[i - 1], self.b[j - 1]);
        x == y || (self.scoring.matrix.is_some() && x.eq_ignore_ascii_case(&y))
    }

    /// What a move does, as in "replace T by G".
    pub(crate) fn edit(&self, way: Move, cell @ [i, j]: Cell) -> String {
        let plain = |phrase| Sentence::of(phrase, 0).plain();
        match way {
            Move::Diagonal if self.is_identity(cell) => plain(words!("keep {x}", x = self.a[i - 1])),
            Move::Diagonal => plain(words!("replace {x} by {y}", x = self.a[i - 1], y = self.b[j - 1])),
            Move::Up => plain(words!("delete {x}", x = self.a[i - 1])),
            Move::Left => plain(words!("insert {y}", y = self.b[j - 1])),
        }
    }

    /// Says what column a move stands for.
    pub(crate) fn say_column(&self, f: &mut Frame, way: Move, cell @ [i, j]: Cell) {
        match way {
            Move::Diagonal if self.is_identity(cell) => {
                f.say(words!("<equal>{x} over {y}</>", x = self.a[i - 1], y = self.b[j - 1]))
            }
            Move::Diagonal => f.say(words!("<differ>{x} over {y}</>", x = self.a[i - 1], y = self.b[j - 1])),
            Move::Up => f.say(words!("<now>{x} over a gap</>", x = self.a[i - 1])),
            Move::Left => f.say(words!("<now>a gap over {y}</>", y = self.b[j - 1])),
        }
    }

    /// An empty table with a row for each prefix of A and a column for each prefix of B.
    pub(crate) fn sheet(&self, name: &'static str) -> Sheet {
        let Scoring { matched, mismatched, deletion, insertion, matrix, .. } = &self.scoring;
        let values = [*matched, *mismatched, *deletion, *insertion, if matrix.is_some() { 500 } else { 0 }];
        let decimals = values
            .iter()
            .map(|value| [0, 2, 3][usize::from(value % 100 != 0) + usize::from(value % 10 != 0)])
            .max();
        let typical = values.iter().map(|value| value.unsigned_abs() as usize).max().unwrap_or(0)
            * self.a.len().max(self.b.len())
            / 100;
        Sheet::table(name, self.a.len() + 1, self.b.len() + 1)
            .format(Format::Score)
            .width(typical.to_string().len() + usize::from(self.scoring.maximise) + decimals.unwrap_or(0))
            .side(Axis::Prefixes(self.a.clone()))
            .top(Axis::Prefixes(self.b.clone()))
            .bottom(Axis::Numbers)
            .gradient()
    }

    pub(crate) fn panel(&self) -> Panel {
        Panel::Alignment { columns: self.a.len() + self.b.len(), blocks: 1 }
    }

    /// Shows the alignment that a path spells. A path runs from its last cell back.
    pub(crate) fn show(&self, f: &mut Frame, path: &[Cell], focus: Option<usize>) {
        f.alignment(["A", "B"], [&self.a, &self.b], path, focus, self.scoring.matrix.is_some());
    }

    pub(crate) fn rows(&self, path: &[Cell]) -> [String; 2] {
        let row = |side: usize, word: &[char]| {
            path.windows(2)
                .rev()
                .map(|pair| if pair[0][side] > pair[1][side] { word[pair[1][side]] } else { '-' })
                .collect()
        };
        [row(0, &self.a), row(1, &self.b)]
    }

    pub(crate) fn aligned(&self, total: i64, path: &[Cell]) -> Aligned {
        Aligned { score: total as f64 / 100.0, alignment: self.rows(path) }
    }

    pub(crate) fn measure(&self) -> &'static str {
        if self.scoring.maximise { "score" } else { "distance" }
    }

    /// The last step of a lesson: the whole alignment, with its edit script as the result.
    pub(crate) async fn conclude(
        &self,
        t: &impl Tracer,
        table: SheetId,
        total: i64,
        path: &[Cell],
        draw: impl FnOnce(&mut Frame),
    ) -> Aligned {
        let script = t.results(|| {
            let columns: std::rc::Rc<(Problem, Vec<Cell>)> = (self.clone(), path.to_vec()).into();
            let column = |path: &[Cell], at: usize| {
                (way_between(path[path.len() - 2 - at], path[path.len() - 1 - at]), path[path.len() - 2 - at])
            };
            let listed = columns.clone();
            Sheet::numbered("edit script", move |at, say| {
                let (way, cell) = column(&listed.1, at);
                say(words!("{edit}", edit = &*listed.0.edit(way, cell)));
            })
            .explain(move |_, _, [at, _], f| {
                let ((problem, path), (way, cell)) = (&*columns, column(&columns.1, at));
                problem.show(f, path, Some(at));
                f.say(words!("Column {number} of the alignment is", number = at + 1));
                problem.say_column(f, way, cell);
                f.say(words!(
                    ": the move {arrow} out of row {i}, column {j}.",
                    arrow = way.arrow(),
                    i = cell[0],
                    j = cell[1]
                ));
            })
        });
        // A long alignment needs room to wrap.
        if path.len() > 24 {
            t.phase("Result", || {
                vec![vec![Panel::Table(table), Panel::Alignment { columns: path.len(), blocks: 8 }]]
            });
        }
        t.resize(script, path.len() - 1);
        t.step("done", |f| {
            self.show(f, path, None);
            let count = |test: &dyn Fn(Move, Cell) -> bool| path.windows(2).filter(|pair| test(way_between(pair[0], pair[1]), pair[0])).count();
            let (same, gaps) = (count(&|way, cell| way == Move::Diagonal && self.is_identity(cell)), count(&|way, _| way != Move::Diagonal));
            let (measure, total) = (self.measure(), Hundredths(total));
            f.say(words!(
                "The alignment has {same:identity/identities}, {other:substitution} and {gaps:gap}, for <equal>the best {measure}, {total}</>.",
                same, other = path.len() - 1 - same - gaps, gaps, measure, total,
            ));
            f.result(words!("Best {measure} {total}. Edit script:", measure, total));
            draw(f);
        })
        .await;
        self.aligned(total, path)
    }
}

pub(crate) fn way_between(from: Cell, to: Cell) -> Move {
    match (from[0] > to[0], from[1] > to[1]) {
        (true, true) => Move::Diagonal,
        (true, false) => Move::Up,
        _ => Move::Left,
    }
}

/// Human haemoglobin, UniProt P69905 and P68871.
pub(crate) const ALPHA: (&str, &str) = (
    "a",
    "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTTKTYFPHFDLSHGSAQVKGHGKKVADALTNAVAHVDDMPNALSALSDLHAHKLRVDPVNFKLLSHCLLVTLAAHLPAEFTPAVHASLDKFLASVSTVLTSKYR",
);
pub(crate) const BETA: (&str, &str) = (
    "b",
    "MVHLTPEEKSAVTALWGKVNVDEVGGEALGRLLVVYPWTQRFFESFGDLSTPDAVMGNPKVKAHGKKVLGAFSDGLAHLDNLKGTFATLSELHCDKLHVDPENFRLLGNVLVCVLAHHFGKEFTPPVQAAYQKVVAGVANALAHKYH",
);
