use std::ops::Range;

use serde::Serialize;

use super::{Board, GraphId, SheetId};
use crate::words::{Phrase, Sentence, Tone};

/// The first lane above a tape. The next one out is `2 * ABOVE`.
pub const ABOVE: i8 = -1;
pub const BELOW: i8 = 1;

/// Something that one step draws on a sheet.
#[derive(Clone, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub enum Note {
    /// Colours the columns `from..to` of a row. A later mark covers an earlier one.
    Mark {
        row: usize,
        from: usize,
        to: usize,
        tone: Tone,
    },
    Pointer {
        col: usize,
        lane: i8,
        label: String,
    },
    Bracket {
        from: usize,
        to: usize,
        lane: i8,
        tone: Tone,
        label: String,
    },
    /// A curved arrow between two cells of a tape.
    Hop {
        from: usize,
        to: usize,
        lane: i8,
    },
    /// Colours the headers of a table's row and column.
    Heads {
        row: usize,
        col: usize,
        tone: Tone,
    },
    /// Choosing this cell gives an input a new value.
    Offer {
        row: usize,
        col: usize,
        field: &'static str,
        value: String,
    },
    /// A frame around a block of a table, from its first cell to its last.
    Outline {
        first: [usize; 2],
        last: [usize; 2],
    },
    /// A remark beside a tape.
    Caption {
        tone: Tone,
        label: String,
    },
    /// Colours a graph's edge. One with no symbol is a suffix link. A stray one is drawn though the graph lacks it.
    Edge {
        from: usize,
        symbol: Option<char>,
        to: usize,
        tone: Tone,
        stray: bool,
    },
    /// An `=` or `≠` that joins a cell to one on another tape.
    Link {
        col: usize,
        other: SheetId,
        to: usize,
        equal: bool,
    },
}

/// A line of working beside the picture, such as one candidate for a cell.
#[derive(Clone, Serialize)]
pub struct Card {
    tone: Tone,
    left: String,
    right: String,
}

/// Two rows of symbols and gaps.
#[derive(Clone, Serialize)]
pub struct Alignment {
    /// Each row's symbols, without its gaps.
    rows: [String; 2],
    /// For each column: M for an identity, S a substitution, D a gap below, I a gap above.
    script: String,
    labels: [&'static str; 2],
    /// The position of each row's first symbol, as the reader counts.
    starts: [usize; 2],
    /// How many symbols of each sequence come before its row.
    skipped: [usize; 2],
    /// The column to keep in view.
    focus: Option<usize>,
}

/// What one step shows on top of the board. It is made only for steps that someone looks at.
#[derive(Clone, Default)]
pub struct Frame {
    pub(super) base: usize,
    pub say: Sentence,
    pub(super) result: Sentence,
    pub(super) notes: Vec<(SheetId, Note)>,
    /// Variables to draw as pointers, with their lanes.
    pub(super) pointers: Vec<(SheetId, &'static str, i8)>,
    pub(super) routes: Vec<(SheetId, Vec<[usize; 2]>)>,
    pub(super) alignment: Option<Alignment>,
    pub(super) heading: String,
    pub(super) cards: Vec<Card>,
    pub(super) places: Vec<(SheetId, usize)>,
    pub(super) focus: Vec<(SheetId, [usize; 2])>,
}

impl Frame {
    pub fn new(base: usize) -> Self {
        Self { base, ..Self::default() }
    }

    /// A clean frame in which the tapes stay where this one put them.
    pub fn wiped(&self, board: &Board) -> Self {
        Self {
            result: self.result.clone(),
            routes: self.routes.clone(),
            alignment: self.alignment.clone(),
            places: self.places.iter().copied().filter(|(tape, _)| !board[*tape].ghost).collect(),
            focus: self.focus.clone(),
            ..Self::new(self.base)
        }
    }

    /// Adds to the step's sentence.
    pub fn say(&mut self, phrase: Phrase) {
        self.say.add(phrase, self.base);
    }

    /// Adds to the headline of the Result panel.
    pub fn result(&mut self, phrase: Phrase) {
        self.result.add(phrase, self.base);
    }

    /// Adds numbers to the headline: all of them, or the latest of a long row.
    pub fn result_numbers(&mut self, numbers: &[usize]) {
        let hidden = numbers.len().saturating_sub(24);
        if hidden > 0 {
            self.result(words!("…"));
        }
        numbers[hidden..].iter().for_each(|&number| self.result(words!("{number}", number)));
    }

    /// Colours a stretch of a tape.
    pub fn mark(&mut self, tape: SheetId, cols: Range<usize>, tone: Tone) {
        self.mark_row(tape, 0, cols, tone);
    }

    pub fn mark_row(&mut self, sheet: SheetId, row: usize, cols: Range<usize>, tone: Tone) {
        if !cols.is_empty() {
            self.notes.push((sheet, Note::Mark { row, from: cols.start, to: cols.end, tone }));
        }
    }

    /// Colours one cell of a tape, and keeps it in view.
    pub fn spot(&mut self, tape: SheetId, col: usize, tone: Tone) {
        self.cell(tape, 0, col, tone);
    }

    /// Colours one cell of a table, and keeps it in view.
    pub fn cell(&mut self, sheet: SheetId, row: usize, col: usize, tone: Tone) {
        self.mark_row(sheet, row, col..col + 1, tone);
        self.focus(sheet, row, col);
    }

    /// Keeps a cell in view. The last call for a sheet wins.
    pub fn focus(&mut self, sheet: SheetId, row: usize, col: usize) {
        self.focus.push((sheet, [row, col]));
    }

    /// Lets the view show a whole table, in place of following a cell.
    pub fn overview(&mut self, table: SheetId) {
        self.focus.retain(|(on, _)| *on != table);
    }

    /// Colours two cells by whether they are equal, and joins them with the sign.
    pub fn compared(&mut self, (upper, col): (SheetId, usize), (lower, to): (SheetId, usize), equal: bool) {
        let tone = if equal { Tone::Equal } else { Tone::Differ };
        self.spot(upper, col, tone);
        self.spot(lower, to, tone);
        self.notes.push((upper, Note::Link { col, other: lower, to, equal }));
    }

    /// Points at the cell that a variable names, if the variable is live.
    pub fn pointer(&mut self, tape: SheetId, variable: &'static str, lane: i8) {
        self.pointers.push((tape, variable, lane));
    }

    pub fn bracket(&mut self, tape: SheetId, cols: Range<usize>, lane: i8, tone: Tone, label: Phrase) {
        if !cols.is_empty() {
            let label = self.plain(label);
            self.notes.push((tape, Note::Bracket { from: cols.start, to: cols.end, lane, tone, label }));
        }
    }

    pub fn heads(&mut self, table: SheetId, row: usize, col: usize, tone: Tone) {
        self.notes.push((table, Note::Heads { row, col, tone }));
    }

    /// Draws a path over a table, from its last cell back.
    pub fn route(&mut self, table: SheetId, cells: &[[usize; 2]]) {
        self.routes.push((table, cells.to_vec()));
    }

    /// Shows the alignment of two named words that a path spells, from its last cell back.
    pub fn alignment(
        &mut self,
        labels: [&'static str; 2],
        words: [&[char]; 2],
        path: &[[usize; 2]],
        focus: Option<usize>,
        any_case: bool,
    ) {
        let (Some(&end), Some(&start)) = (path.first(), path.last()) else { return };
        let same = |x: char, y: char| x == y || (any_case && x.eq_ignore_ascii_case(&y));
        let letter = |pair: &[[usize; 2]]| match (pair[0][0] > pair[1][0], pair[0][1] > pair[1][1]) {
            (true, true) if same(words[0][pair[1][0]], words[1][pair[1][1]]) => 'M',
            (true, true) => 'S',
            (true, false) => 'D',
            _ => 'I',
        };
        let rows = [0, 1].map(|row| words[row][start[row]..end[row]].iter().collect());
        let (script, starts) = (path.windows(2).rev().map(letter).collect(), start.map(|at| at + self.base));
        self.alignment = Some(Alignment { rows, script, labels, starts, skipped: start, focus });
    }

    pub fn offer(&mut self, table: SheetId, [row, col]: [usize; 2], field: &'static str, value: &str) {
        self.notes.push((table, Note::Offer { row, col, field, value: value.into() }));
    }

    pub fn outline(&mut self, table: SheetId, first: [usize; 2], last: [usize; 2]) {
        self.notes.push((table, Note::Outline { first, last }));
    }

    pub fn hop(&mut self, tape: SheetId, from: usize, to: usize, lane: i8) {
        self.notes.push((tape, Note::Hop { from, to, lane }));
    }

    pub fn caption(&mut self, tape: SheetId, tone: Tone, label: Phrase) {
        self.notes.push((tape, Note::Caption { tone, label: self.plain(label) }));
    }

    /// Puts a tape's first cell under the given column of its panel.
    pub fn place(&mut self, tape: SheetId, offset: usize) {
        self.places.push((tape, offset));
    }

    /// Colours a state, and keeps it in view.
    pub fn state(&mut self, graph: GraphId, state: usize, tone: Tone) {
        self.cell(graph.states, state, 0, tone);
    }

    /// Colours an edge, or with no symbol a suffix link. A token travels along one that is [`Tone::Now`].
    pub fn edge(&mut self, graph: GraphId, from: usize, symbol: Option<char>, to: usize, tone: Tone) {
        self.notes.push((graph.states, Note::Edge { from, symbol, to, tone, stray: false }));
    }

    /// Draws a transition that is taken although the graph does not have it.
    pub fn stray_edge(&mut self, graph: GraphId, from: usize, symbol: char, to: usize) {
        self.notes.push((
            graph.states,
            Note::Edge { from, symbol: Some(symbol), to, tone: Tone::Now, stray: true },
        ));
    }

    /// Draws a move from one state to another.
    pub fn transition(&mut self, graph: GraphId, from: usize, symbol: char, to: usize) {
        self.state(graph, from, Tone::Read);
        self.edge(graph, from, Some(symbol), to, Tone::Now);
        self.state(graph, to, Tone::Now);
    }

    /// Titles the cards.
    pub fn heading(&mut self, phrase: Phrase) {
        self.heading = self.plain(phrase);
    }

    pub fn card(&mut self, tone: Tone, left: Phrase, right: Phrase) {
        self.cards.push(Card { tone, left: self.plain(left), right: self.plain(right) });
    }

    fn plain(&self, phrase: Phrase) -> String {
        Sentence::of(phrase, self.base).plain()
    }
}
