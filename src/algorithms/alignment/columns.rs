//! What every alignment lesson says and draws: a column, a sum, an empty table and the finished alignment.

use std::rc::Rc;

use super::problem::{Problem, columns};
use crate::{
    input::scoring::{Move, Scoring},
    lesson::view::*,
};

pub const CANDIDATES: Panel = Panel::Cards { rows: 5, width: 30 };

/// Such an alignment needs room to wrap, so it ends in a phase of its own, beside one table.
pub fn is_long(path: &[Cell]) -> bool {
    path.len() > 24
}

pub fn sign(value: i32) -> &'static str {
    if value < 0 { "−" } else { "+" }
}

/// One line of arithmetic.
pub fn sum_card(f: &mut Frame, is_best: bool, label: Phrase, before: i32, value: i32, total: i32) {
    let sum = words!(
        "{before} {sign} {size} = {total}",
        before = Score(before),
        sign = sign(value),
        size = Score(value.abs()),
        total = Score(total)
    );
    f.card(if is_best { Now } else { Plain }, label, sum);
}

impl Problem {
    /// What a move does, as in "replace T by G".
    pub fn edit(&self, way: Move, cell @ [i, j]: Cell) -> String {
        let edit = match way {
            Move::Diagonal if self.is_identity(cell) => sentence!("keep {x}", x = self.a[i - 1]),
            Move::Diagonal => sentence!("replace {x} by {y}", x = self.a[i - 1], y = self.b[j - 1]),
            Move::Up => sentence!("delete {x}", x = self.a[i - 1]),
            Move::Left => sentence!("insert {y}", y = self.b[j - 1]),
        };
        edit.plain()
    }

    /// The name of the column that a move stands for, as in "T over G".
    pub fn column(&self, way: Move, cell @ [i, j]: Cell) -> Sentence {
        match way {
            Move::Diagonal if self.is_identity(cell) => {
                sentence!("<equal>{x} over {y}</>", x = self.a[i - 1], y = self.b[j - 1])
            }
            Move::Diagonal => sentence!("<differ>{x} over {y}</>", x = self.a[i - 1], y = self.b[j - 1]),
            Move::Up => sentence!("<now>{x} over a gap</>", x = self.a[i - 1]),
            Move::Left => sentence!("<now>a gap over {y}</>", y = self.b[j - 1]),
        }
    }

    /// An empty table with a row for each prefix of A and a column for each prefix of B.
    pub fn empty_table(&self, name: &'static str) -> Plan<Table<Score>> {
        let Scoring { matched, mismatched, deletion, insertion, matrix, .. } = &self.scoring;
        let values = [*matched, *mismatched, *deletion, *insertion, if matrix.is_some() { 500 } else { 0 }];
        let decimals = values
            .iter()
            .map(|value| [0, 2, 3][usize::from(value % 100 != 0) + usize::from(value % 10 != 0)])
            .max();
        let typical = values.iter().map(|value| value.unsigned_abs() as usize).max().unwrap_or(0)
            * self.a.len().max(self.b.len())
            / 100;
        Table::empty(name, self.a.len() + 1, self.b.len() + 1)
            .width(typical.to_string().len() + usize::from(self.scoring.maximise) + decimals.unwrap_or(0))
            .of_prefixes(&self.a, &self.b)
            .gradient()
    }

    pub fn panel(&self) -> Panel {
        Panel::Alignment { columns: self.a.len() + self.b.len(), blocks: 1 }
    }

    /// Shows the alignment that a path spells.
    pub fn show(&self, f: &mut Frame, path: &[Cell], focus: Option<usize>) {
        f.alignment(["A", "B"], [&self.a, &self.b], path, focus, self.scoring.matrix.is_some());
    }

    pub fn measure(&self) -> &'static str {
        if self.scoring.maximise { "score" } else { "distance" }
    }

    pub fn best_word(&self) -> &'static str {
        if self.scoring.maximise { "largest" } else { "smallest" }
    }

    pub fn headline(&self, f: &mut Frame, total: i32) {
        f.result(words!("Best {measure} {total}", measure = self.measure(), total = Score(total)));
    }

    pub fn say_free_gaps(&self, f: &mut Frame, path: &[Cell]) {
        if let free @ 1.. = self.free_columns(path) {
            say!(f, "Of its gaps, {free} stood at a free end and cost nothing.", free);
        }
    }

    /// The last step of a lesson: the whole alignment, with its edit script as the result.
    pub fn ends<T: Tracer>(
        &self,
        t: &T,
        table: Table<Score>,
        total: i64,
        path: &[Cell],
        draw: impl FnOnce(&mut Frame),
    ) -> T::Pause {
        let script = t.results(|| self.edit_script(path));
        if is_long(path) {
            t.phase("Result", || panels![[table, Panel::Alignment { columns: path.len(), blocks: 8 }]]);
        }
        t.resize(script, path.len() - 1);
        t.step("done", |f| {
            self.sum_up(f, Hundredths(total), path);
            f.by_hand(|w| ask_for_total(w, total));
            draw(f);
        })
    }

    fn sum_up(&self, f: &mut Frame, total: Hundredths, path: &[Cell]) {
        let same = columns(path).filter(|&(way, cell)| !self.is_edit(way, cell)).count();
        let gaps = columns(path).filter(|&(way, _)| way != Move::Diagonal).count();
        let (other, measure) = (path.len() - 1 - same - gaps, self.measure());
        self.show(f, path, None);
        say!(
            f,
            "The alignment has {same:match/matches}, {other:mismatch/mismatches} and {gaps:gap column}, for \
             <equal>the best {measure}, {total}</>.",
            same,
            other,
            gaps,
            measure,
            total
        );
        f.result(words!("Best {measure} {total}", measure, total));
    }

    fn edit_script(&self, path: &[Cell]) -> Plan<List<1>> {
        let (problem, columns) = (Rc::new(self.clone()), columns(path).collect::<Rc<[_]>>());
        let (listed, path) = ((problem.clone(), columns.clone()), path.to_vec());
        let list = List::numbered("edit script", move |[at], write| {
            let (problem, (way, cell)) = (&listed.0, listed.1[at]);
            write(words!("{edit}", edit = &problem.edit(way, cell)));
        });
        list.explain(move |f, [at]| {
            let (way, cell @ [i, j]) = columns[at];
            problem.show(f, &path, Some(at));
            say!(
                f,
                "Column {number} of the alignment is {column}: the move {arrow} out of row {i}, column {j}.",
                number = at + 1,
                column = &problem.column(way, cell),
                arrow = way.arrow(),
                i,
                j
            );
        })
    }
}

pub fn ask_for_total(w: &mut ByHand, total: i64) {
    w.result("total", words!("The best total"), answer::number(Hundredths(total)));
}
