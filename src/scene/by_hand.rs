//! What a student writes down in working a whole run, besides the lesson's checked tables. The boxes on
//! screen, those on paper and the key are all made from it.
//!
//! Homework keeps answers under the names given here, so a name never changes.

use serde::Serialize;

use super::{
    Axis, Cell, Reading, SheetId, Table, Tape,
    answer::{self, Answer, Expects},
};
use crate::{
    input::Symbols,
    words::{Arg, Phrase, Sentence},
};

/// A table of working that is in no picture, such as a variable's value after each round.
pub struct Working {
    pub name: &'static str,
    pub label: &'static str,
    pub columns: &'static [&'static str],
}

const RESULT: Working = Working { name: "result", label: "Result", columns: &[] };

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Blank {
    expects: Expects,
    answer: Answer,
}

/// A row of boxes. Rows with the same `name` make a table, and the one named "result" holds the results.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct WorkRow {
    name: &'static str,
    label: &'static str,
    columns: &'static [&'static str],
    /// Tells it from the other rows of its table.
    key: String,
    heading: String,
    blanks: Vec<Blank>,
    /// The step that works it out.
    step: usize,
}

impl WorkRow {
    /// Adds it to the rows so far, or puts it in the place of the one with its key.
    pub fn join(mut self, rows: &mut Vec<Self>, step: usize) {
        self.step = step;
        if self.key.is_empty() {
            let round = 1 + rows.iter().filter(|row| row.name == self.name).count();
            (self.key, self.heading) = (Arg::from(round).text(), sentence!("round {round}", round).plain());
        }
        match rows.iter_mut().find(|row| row.name == self.name && row.key == self.key) {
            Some(row) => *row = self,
            None => rows.push(self),
        }
    }
}

/// An answer that is one of many, and so is shown in the key but not marked.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ModelAnswer {
    label: String,
    lines: Vec<String>,
}

/// A grid of the picture, to be written down as it stands.
#[derive(Clone)]
pub struct Copied {
    pub id: SheetId,
    /// For one that is written down again and again: which time this is, and its label.
    pub round: Option<(usize, String)>,
    /// Headings in place of its own.
    pub top: Axis,
}

/// What one step adds.
#[derive(Clone, Default)]
pub struct ByHand {
    base: usize,
    found: Vec<i32>,
    variables: Vec<Reading>,
    pub(crate) copies: Vec<Copied>,
    pub(crate) rows: Vec<WorkRow>,
    pub(crate) models: Vec<ModelAnswer>,
}

impl ByHand {
    /// `found` has the entries of the Result panel's list.
    pub(crate) fn new(base: usize, found: Vec<i32>, variables: Vec<Reading>) -> Self {
        Self { base, found, variables, ..Self::default() }
    }

    fn plain(&self, phrase: Phrase) -> String {
        Sentence::of(phrase, self.base).plain()
    }

    pub fn array(&mut self, array: impl Into<Tape>) {
        self.copies.push(Copied { id: array.into().0, round: None, top: Axis::None });
    }

    pub fn table<V>(&mut self, table: Table<V>) {
        self.array(Tape(table.0));
    }

    /// An array that the picture draws under these symbols.
    pub fn under(&mut self, symbols: &Symbols, array: impl Into<Tape>) {
        self.copies.push(Copied { id: array.into().0, round: None, top: Axis::Symbols(symbols.clone()) });
    }

    /// Labels the array that was named last as its state after a round.
    pub fn after_round(&mut self, round: usize, label: Phrase) {
        let label = self.plain(label);
        self.copies.last_mut().into_iter().for_each(|copy| copy.round = Some((round, label.clone())));
    }

    /// A later row with the same key takes its place.
    pub fn row(&mut self, table: &Working, key: usize, heading: Phrase, answers: Vec<Answer>) {
        self.add(table, Arg::from(key).text(), heading, answers);
    }

    /// A row for one more round, which is numbered from 1.
    pub fn next_row(&mut self, table: &Working, answers: Vec<Answer>) {
        self.add(table, String::new(), words!(""), answers);
    }

    pub fn result(&mut self, name: &str, label: Phrase, answer: Answer) {
        self.add(&RESULT, name.into(), label, vec![answer]);
    }

    fn add(&mut self, table: &Working, key: String, heading: Phrase, answers: Vec<Answer>) {
        let &Working { name, label, columns } = table;
        let blank =
            |answer: Answer| Blank { expects: answer.expects.clone(), answer: answer.in_base(self.base) };
        let (heading, blanks) = (self.plain(heading), answers.into_iter().map(blank).collect());
        self.rows.push(WorkRow { name, label, columns, key, heading, blanks, step: 0 });
    }

    /// Asks for the count so far.
    pub fn comparisons(&mut self) {
        let counter = self.variables.iter().find(|variable| variable.name == "comparisons");
        let count = answer::number(counter.map_or(0, |counter| counter.value));
        self.result("comparisons", words!("Number of comparisons"), count);
    }

    /// The entries that the Result panel lists by now.
    pub fn found<const N: usize>(&self) -> Vec<[usize; N]> {
        self.found.as_chunks::<N>().0.iter().map(|entry| entry.map(|value| value as usize)).collect()
    }

    /// An answer of any number of entries, each of `width` numbers, in any order.
    pub fn entries(&self, width: usize, numbers: Vec<Answer>) -> Answer {
        let spell = |number: Answer| number.in_base(self.base).identity().into();
        let numbers: Vec<String> = numbers.into_iter().map(spell).collect();
        let entry = |numbers: &[String]| match numbers {
            [only] => only.clone(),
            _ => ["(", &numbers.join(", "), ")"].concat(),
        };
        Answer::listed(&numbers.chunks(width).map(entry).collect::<Vec<_>>(), Expects::Numbers { width })
    }

    pub fn positions(&self, positions: impl IntoIterator<Item = usize>) -> Answer {
        let mut positions: Vec<usize> = positions.into_iter().collect();
        positions.sort_unstable();
        self.entries(1, positions.into_iter().map(answer::position).collect())
    }

    /// Asks for the alignment that a path spells, from its last cell back.
    pub fn alignment(&mut self, words: [&[char]; 2], path: &[Cell]) {
        let [upper, lower] = rows_of(words, path).map(|row| answer::spelt(row, Expects::Gapped, ""));
        self.result("upper", words!("Upper row of the alignment"), upper);
        self.result("lower", words!("Lower row of the alignment"), lower);
    }

    /// As [`Self::alignment`], where the task leaves a choice among equally good ones.
    pub fn any_alignment(&mut self, words: [&[char]; 2], path: &[Cell]) {
        let label = self.plain(words!("A best alignment"));
        self.models.push(ModelAnswer { label, lines: rows_of(words, path).into() });
    }
}

fn rows_of(words: [&[char]; 2], path: &[Cell]) -> [String; 2] {
    [0, 1].map(|side| {
        let symbol =
            |pair: &[Cell]| if pair[0][side] > pair[1][side] { words[side][pair[1][side]] } else { '-' };
        let row: Vec<char> = path.windows(2).rev().map(symbol).collect();
        answer::word(&row).identity().into()
    })
}
