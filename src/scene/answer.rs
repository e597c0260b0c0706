//! What can be answered to a question or written in a box, right or wrong.
//!
//! Marks depend on an answer's spellings, and never on its text. So a spelling may be added, but none may be
//! changed or taken away, and the first stays first.

use serde::Serialize;

use super::{Cell, Graph, SheetId, Table, Tape};
use crate::{
    input::scoring::Move,
    words::{Arg, Score},
};

/// A coarser [`Expects`], which the page no longer reads.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum AnswerForm {
    /// Numbers in order, by their values.
    Numbers,
    /// Labels in any order, letter for letter.
    Labels,
    /// A word, in either case.
    Keyword,
}

/// The type of an answer, which tells how to read one and which control takes it. Later releases may add
/// types.
#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Expects {
    Number,
    /// A state by its number, or none.
    State,
    /// A row and a column.
    Cell,
    /// Any number of entries in any order, each of `width` numbers.
    Numbers {
        width: usize,
    },
    Bits {
        length: usize,
    },
    /// Symbols of the input. If it is `single`, just one.
    Word {
        single: bool,
    },
    /// A row of an alignment: symbols and gaps.
    Gapped,
    /// Any of the labels, in any order. If it is `single`, at most one is right.
    Set {
        labels: Vec<String>,
        single: bool,
    },
    Choice {
        options: Vec<Answer>,
    },
}

impl Expects {
    pub(super) fn form(&self) -> AnswerForm {
        match self {
            Self::Number | Self::Cell | Self::Numbers { .. } => AnswerForm::Numbers,
            Self::State | Self::Word { .. } | Self::Gapped | Self::Set { .. } => AnswerForm::Labels,
            Self::Bits { .. } | Self::Choice { .. } => AnswerForm::Keyword,
        }
    }
}

/// A cell of a tape or a table, or with `col` 0 the state of a graph whose id is `row`.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Cell"))]
pub struct Spot {
    /// The id of the grid or the graph.
    id: SheetId,
    row: usize,
    col: usize,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Answer {
    /// As the page names it.
    text: String,
    /// What may be typed for it. The first identifies it, however it comes to be worded.
    spellings: Vec<String>,
    /// What may be chosen in the picture for it.
    cell: Option<Spot>,
    #[serde(skip)]
    pub(super) expects: Expects,
    /// Says how to give such an answer.
    #[serde(skip)]
    pub(super) how: &'static str,
    /// Its text awaits the way of counting.
    #[serde(skip)]
    position: Option<i64>,
}

pub(super) fn spelt(text: String, expects: Expects, how: &'static str) -> Answer {
    Answer { spellings: vec![text.clone()], text, cell: None, expects, how, position: None }
}

/// A length, a count or a hash.
pub fn number(number: impl Into<Arg<'static>>) -> Answer {
    spelt(number.into().text(), Expects::Number, "Type the number.")
}

pub fn score(value: i32) -> Answer {
    number(Score(value))
}

/// An index, which follows the way of counting.
pub fn position(position: impl TryInto<i64>) -> Answer {
    Answer { position: position.try_into().ok(), how: "Type the position.", ..number(0) }
}

/// A position that can also be chosen on a tape.
pub fn position_on(tape: impl Into<Tape>, col: usize) -> Answer {
    Answer { how: "Type the position, or choose it.", ..position(col).at(tape.into().0, [0, col]) }
}

/// A row of upright arrays, which is chosen by its cell of their order.
pub fn row(order: impl Into<Tape>, row: usize) -> Answer {
    Answer { how: "Type the row's number, or choose the row.", ..position_on(order, row) }
}

/// A word of the input's symbols, which may be empty.
pub fn word(word: &[char]) -> Answer {
    let whole = if word.is_empty() { Arg::Word(word).text() } else { in_full(word) };
    spelt(whole, Expects::Word { single: false }, "Type the symbols.")
}

pub fn symbol(symbol: char) -> Answer {
    spelt(in_full(&[symbol]), Expects::Word { single: true }, "Type the symbol, or choose it.")
}

fn in_full(word: &[char]) -> String {
    word.iter().map(|&symbol| Arg::Symbol(symbol).text()).collect()
}

fn nothing(expects: Expects, how: &'static str) -> Answer {
    Answer { expects, how, ..option("none", &["none", "None", "∅", "stuck", "nothing", "{}"]) }
}

/// A state that is labelled with its id.
pub fn state(graph: Graph, state: usize) -> Answer {
    let how = "Choose the state, or type the label in its circle.";
    spelt(Arg::from(state).text(), Expects::State, how).at(graph.states, [state, 0])
}

/// As [`state`], where there may be none.
pub fn state_or_none(graph: Graph, found: Option<usize>) -> Answer {
    let how = "Choose the state, or type its number, or none.";
    found.map_or(nothing(Expects::State, how), |found| Answer { how, ..state(graph, found) })
}

/// A set of named states, which may be empty.
pub fn states(graph: Graph, states: &[usize], names: &[String]) -> Answer {
    let expects = Expects::Set { labels: names.into(), single: false };
    let how = "Choose every such state, or type their names.";
    // In one order, so that a slip that is the same set as a right answer is known for it.
    let mut states = states.to_vec();
    states.sort_unstable();
    let text = states.iter().map(|&state| &*names[state]).collect::<Vec<_>>().join(", ");
    match *states {
        [] => nothing(expects, how),
        [only] => spelt(text, expects, how).at(graph.states, [only, 0]),
        _ => spelt(text, expects, how),
    }
}

pub fn cell<V>(table: Table<V>, cell: Cell) -> Answer {
    let text = cell.map(|at| Arg::from(at).text()).join(", ");
    spelt(text, Expects::Cell, "Choose the cell, or type its row and column.").in_cell(table, cell)
}

/// One of the options of a [`choice`], with the words on its button.
pub fn option(text: &str, spellings: &[&str]) -> Answer {
    let spellings = spellings.iter().map(|&one| one.into()).collect();
    Answer { spellings, ..spelt(text.into(), Expects::Number, "") }
}

/// The option with the given index, among a few.
pub fn choice(options: Vec<Answer>, chosen: usize) -> Answer {
    let how = match options.iter().any(|option| option.cell.is_some()) {
        true => "Choose the cell or one of the buttons, and then Check.",
        false => "Choose one of the buttons, and then Check.",
    };
    let answer = options[chosen].clone();
    Answer { expects: Expects::Choice { options }, how, ..answer }
}

pub fn yes_or_no(yes: bool) -> Answer {
    yes_or_no_in_words(yes, [&[], &[]])
}

/// As [`yes_or_no`], where each can also be said in the question's own words.
pub fn yes_or_no_in_words(yes: bool, [for_yes, for_no]: [&[&str]; 2]) -> Answer {
    let options = [
        option("yes", &[&["yes", "y", "true", "t", "yeah", "yep"], for_yes].concat()),
        option("no", &[&["no", "n", "false", "f", "nope", "no not"], for_no].concat()),
    ];
    choice(options.into(), usize::from(!yes))
}

/// A row of bits, with the first on the left.
pub fn bits(length: usize, bit: impl Fn(usize) -> bool) -> Answer {
    let digits: Vec<&str> = (0..length).map(|at| if bit(at) { "1" } else { "0" }).collect();
    let [tight, spaced, listed] = ["", " ", ", "].map(|between| digits.join(between));
    let how = "Type a 0 or 1 for each symbol of P, in its order.";
    Answer { expects: Expects::Bits { length }, how, ..option(&tight, &[&tight, &spaced, &listed]) }
}

/// A move from a cell of a table back to a neighbour.
pub fn way<V>(table: Table<V>, from: Cell, way: Move) -> Answer {
    let options = [
        option("↖ (diagonal)", &["↖", "diagonal", "diag", "d", "diagonally", "up left", "top left", "\\"]),
        option("↑ (up)", &["↑", "up", "u", "above", "top", "upwards", "vertical", "^"]),
        option("← (left)", &["←", "left", "l", "leftwards", "horizontal", "<"]),
    ];
    let place = |(option, way): (Answer, Move)| option.in_cell(table, way.from(from).unwrap_or(from));
    choice(options.into_iter().zip(Move::ALL).map(place).collect(), way as usize)
}

impl Answer {
    pub fn in_cell<V>(self, table: Table<V>, cell: Cell) -> Self {
        self.at(table.0, cell)
    }

    fn at(self, id: SheetId, [row, col]: Cell) -> Self {
        Self { cell: Some(Spot { id, row, col }), ..self }
    }

    /// Of a set of states, where the automaton is only ever in one: choosing a state then replaces the last.
    pub fn at_most_one(mut self, is_so: bool) -> Self {
        if let Expects::Set { single, .. } = &mut self.expects {
            *single = is_so;
        }
        self
    }

    pub(super) fn in_base(mut self, base: usize) -> Self {
        if let Some(position) = self.position.take() {
            self.text = Arg::Number(position + base as i64).text();
            self.spellings = vec![self.text.clone()];
        }
        self
    }

    pub(super) fn identity(&self) -> &str {
        &self.spellings[0]
    }

    pub(super) fn listed(entries: &[String], expects: Expects) -> Self {
        if entries.is_empty() { nothing(expects, "") } else { spelt(entries.join(", "), expects, "") }
    }
}
