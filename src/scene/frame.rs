//! All that a step can draw.

use std::ops::Range;

use super::{
    Board, ByHand, Cell, Graph, Label, Question, SheetId, Table, Tape,
    note::{Alignment, Card, Note},
};
use crate::words::{Phrase, Sentence, Tone};

/// The first lane above a tape. The next one out is `2 * ABOVE`.
pub const ABOVE: i8 = -1;
pub const BELOW: i8 = 1;

/// What one step shows on top of the board. It is made only for steps that someone looks at.
#[derive(Clone, Default)]
pub struct Frame {
    pub(super) base: usize,
    pub(crate) sentence: Sentence,
    pub(super) result: Sentence,
    pub(super) notes: Vec<(SheetId, Note)>,
    /// Variables to draw as pointers, with their lanes.
    pub(super) pointers: Vec<(SheetId, &'static str, i8)>,
    pub(super) routes: Vec<(SheetId, Vec<Cell>)>,
    pub(super) alignment: Option<Alignment>,
    pub(super) heading: String,
    pub(super) cards: Vec<Card>,
    pub(super) places: Vec<(SheetId, usize)>,
    pub(super) focus: Vec<(SheetId, Cell)>,
    pub(super) hides_arrows: bool,
    pub(crate) question: Option<Box<Question>>,
    /// Set only while the work for a worksheet is being gathered.
    pub(crate) by_hand: Option<Box<ByHand>>,
    pub(super) verdict: Option<bool>,
}

/// Words, and what is on no tape, table or graph.
impl Frame {
    pub fn new(base: usize) -> Self {
        Self { base, ..Self::default() }
    }

    /// The number of the first position, as the reader counts.
    pub fn base(&self) -> usize {
        self.base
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

    /// Adds whole sentences to what the step says. See `say!`.
    pub fn say(&mut self, phrase: Phrase) {
        debug_assert!(phrase.is_whole(), "not a whole sentence: {}", phrase.source);
        self.sentence.add(phrase, self.base);
    }

    /// Declares the question that this step answers. `kind` names such questions in a summary, and `id` in
    /// homework, so that never changes.
    pub fn ask(&mut self, id: &'static str, kind: &'static str, pose: impl FnOnce(&mut Question)) {
        pose(self.question.insert(Question::new(id, kind, self.base)));
    }

    /// Declares what a student who works the run by hand writes down at this step.
    pub fn by_hand(&mut self, write: impl FnOnce(&mut ByHand)) {
        if let Some(work) = &mut self.by_hand {
            write(work);
        }
    }

    /// Says whether the reader's own automaton is right, in a lesson that judges one.
    pub fn verdict(&mut self, is_right: bool) {
        self.verdict = Some(is_right);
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

    /// Titles the cards.
    pub fn heading(&mut self, phrase: Phrase) {
        self.heading = self.plain(phrase);
    }

    pub fn card(&mut self, tone: Tone, left: Phrase, right: Phrase) {
        self.cards.push(Card { tone, left: self.plain(left), right: self.plain(right) });
    }

    /// Shows the alignment of two named words that a path spells, from its last cell back.
    pub fn alignment(
        &mut self,
        labels: [&'static str; 2],
        words: [&[char]; 2],
        path: &[Cell],
        focus: Option<usize>,
        any_case: bool,
    ) {
        let (Some(&end), Some(&start)) = (path.first(), path.last()) else { return };
        let same = |x: char, y: char| x == y || (any_case && x.eq_ignore_ascii_case(&y));
        let letter = |pair: &[Cell]| match (pair[0][0] > pair[1][0], pair[0][1] > pair[1][1]) {
            (true, true) if same(words[0][pair[1][0]], words[1][pair[1][1]]) => 'M',
            (true, true) => 'S',
            (true, false) => 'D',
            _ => 'I',
        };
        let rows = [0, 1].map(|row| words[row][start[row]..end[row]].iter().collect());
        let (script, starts) = (path.windows(2).rev().map(letter).collect(), start.map(|at| at + self.base));
        self.alignment = Some(Alignment { rows, script, labels, starts, skipped: start, focus });
    }

    /// As text, in the reader's way of counting.
    pub fn plain(&self, phrase: Phrase) -> String {
        Sentence::of(phrase, self.base).plain()
    }

    fn note(&mut self, on: SheetId, note: Note) {
        self.notes.push((on, note));
    }

    fn colour(&mut self, on: SheetId, row: usize, cols: Range<usize>, tone: Tone) {
        if !cols.is_empty() {
            self.note(on, Note::Mark { row, from: cols.start, to: cols.end, tone });
        }
    }

    fn colour_and_follow(&mut self, on: SheetId, cell @ [row, col]: Cell, tone: Tone) {
        self.colour(on, row, col..col + 1, tone);
        self.focus.push((on, cell));
    }
}

/// Tapes and arrays.
impl Frame {
    /// Colours a stretch. A later colour covers an earlier one.
    pub fn mark(&mut self, tape: impl Into<Tape>, cols: Range<usize>, tone: Tone) {
        self.colour(tape.into().0, 0, cols, tone);
    }

    /// Colours one cell, and keeps it in view.
    pub fn spot(&mut self, tape: impl Into<Tape>, col: usize, tone: Tone) {
        self.colour_and_follow(tape.into().0, [0, col], tone);
    }

    /// Keeps a cell in view. The last call for a tape wins.
    pub fn follow(&mut self, tape: impl Into<Tape>, col: usize) {
        self.focus.push((tape.into().0, [0, col]));
    }

    /// Colours two cells by whether they are equal, and joins them with the sign.
    pub fn compared(&mut self, (upper, col): (Tape, usize), (lower, to): (Tape, usize), equal: bool) {
        let tone = if equal { Tone::Equal } else { Tone::Differ };
        self.spot(upper, col, tone);
        self.spot(lower, to, tone);
        self.note(upper.0, Note::Link { col, other: lower.0, to, equal });
    }

    /// Points at the cell that a variable names, if the variable is live.
    pub fn pointer(&mut self, tape: impl Into<Tape>, variable: &'static str, lane: i8) {
        self.pointers.push((tape.into().0, variable, lane));
    }

    pub fn bracket(&mut self, tape: Tape, cols: Range<usize>, lane: i8, tone: Tone, label: Phrase) {
        if !cols.is_empty() {
            self.note(
                tape.0,
                Note::Bracket { from: cols.start, to: cols.end, lane, tone, label: self.plain(label) },
            );
        }
    }

    /// Draws an arrow from a cell of one upright array to a cell of another.
    pub fn leads(&mut self, (from, col): (impl Into<Tape>, usize), (other, to): (impl Into<Tape>, usize)) {
        self.note(from.into().0, Note::Link { col, other: other.into().0, to, equal: true });
    }

    /// Draws a curved arrow between two cells.
    pub fn hop(&mut self, tape: impl Into<Tape>, from: usize, to: usize, lane: i8) {
        self.note(tape.into().0, Note::Hop { from, to, lane });
    }

    pub fn caption(&mut self, tape: Tape, tone: Tone, label: Phrase) {
        self.note(tape.0, Note::Caption { tone, label: self.plain(label) });
    }

    /// Puts a tape's first cell under the given column of its panel.
    pub fn place(&mut self, tape: Tape, offset: usize) {
        self.places.push((tape.0, offset));
    }
}

/// Tables.
impl Frame {
    /// Colours one cell, and keeps it in view.
    pub fn cell<V>(&mut self, table: Table<V>, cell: Cell, tone: Tone) {
        self.colour_and_follow(table.0, cell, tone);
    }

    pub fn row<V>(&mut self, table: Table<V>, row: usize, cols: Range<usize>, tone: Tone) {
        self.colour(table.0, row, cols, tone);
    }

    /// Keeps a cell in view. The last call for a table wins.
    pub fn follow_cell<V>(&mut self, table: Table<V>, cell: Cell) {
        self.focus.push((table.0, cell));
    }

    /// Lets the view show a whole table, in place of following a cell.
    pub fn overview<V>(&mut self, table: Table<V>) {
        self.focus.retain(|(on, _)| *on != table.0);
    }

    /// Colours the headers of a cell's row and column.
    pub fn heads<V>(&mut self, table: Table<V>, [row, col]: Cell, tone: Tone) {
        self.note(table.0, Note::Heads { row, col, tone });
    }

    /// Draws a path, from its last cell back.
    pub fn route<V>(&mut self, table: Table<V>, cells: &[Cell]) {
        self.routes.push((table.0, cells.to_vec()));
    }

    pub fn outline<V>(&mut self, table: Table<V>, first: Cell, last: Cell) {
        self.note(table.0, Note::Outline { first, last });
    }

    /// Lets the reader give an input a new value by choosing a cell.
    pub fn offer<V>(&mut self, table: Table<V>, [row, col]: Cell, field: &'static str, value: &str) {
        self.note(table.0, Note::Offer { row, col, field, value: value.into() });
    }

    /// For a question that an arrow would answer.
    pub fn hide_arrows(&mut self) {
        self.hides_arrows = true;
    }
}

/// Graphs.
impl Frame {
    /// Colours a state, and keeps it in view.
    pub fn state(&mut self, graph: Graph, state: usize, tone: Tone) {
        self.colour_and_follow(graph.states, [state, 0], tone);
    }

    /// Colours an edge. A token travels along one that is [`Tone::Now`].
    pub fn edge<'a>(
        &mut self,
        graph: Graph,
        from: usize,
        label: impl Into<Label<'a>>,
        to: usize,
        tone: Tone,
    ) {
        self.note(graph.states, Note::Edge { from, symbol: label.into().symbol(), to, tone, stray: false });
    }

    /// Draws a transition that is taken although the graph does not have it.
    pub fn stray_edge(&mut self, graph: Graph, from: usize, symbol: char, to: usize) {
        self.note(graph.states, Note::Edge { from, symbol: Some(symbol), to, tone: Tone::Now, stray: true });
    }

    /// Frames a part of a placed graph, between two corners that are each a height and a column.
    pub fn frame(&mut self, graph: Graph, first: Cell, last: Cell) {
        self.note(graph.states, Note::Outline { first, last });
    }

    /// Draws a move from one state to another.
    pub fn transition(&mut self, graph: Graph, from: usize, symbol: char, to: usize) {
        self.state(graph, from, Tone::Read);
        self.edge(graph, from, symbol, to, Tone::Now);
        self.state(graph, to, Tone::Now);
    }
}

/// Suffix trees.
impl Frame {
    /// Colours some symbols of the word that leads to a state.
    pub fn spelling(&mut self, tree: Graph, state: usize, symbols: Range<usize>, tone: Tone) {
        self.note(tree.states, Note::Spelling { state, from: symbols.start, to: symbols.end, tone });
    }

    /// Marks the place after so many symbols on the way to a state, and keeps it in view.
    pub fn point(&mut self, tree: Graph, state: usize, depth: usize) {
        self.note(tree.states, Note::Point { state, depth });
        self.focus.push((tree.states, [state, 0]));
    }

    pub fn open_leaves(&mut self, tree: Graph, read: usize) {
        self.note(tree.states, Note::Open { read });
    }
}
