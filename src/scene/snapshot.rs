//! The board and a frame, as the plain data that the views draw.

use serde::Serialize;

use super::{
    Area, Axis, Board, Cell, FinalShapes, Frame, GraphWindow, Hideable, Layout, Panel, SheetId, Tape, Window,
    cells::Format,
    note::{Alignment, Card, Note},
};
use crate::words::Sentence;

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Role {
    /// A position, which grows by 1 when counting from 1.
    #[default]
    Index,
    /// A length or a state, the same in both ways of counting.
    Number,
    /// Work done so far. It is no part of the pseudocode.
    Counter,
}

/// A variable's value at one step.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Variable"))]
pub struct Reading {
    pub name: &'static str,
    pub role: Role,
    pub value: i64,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Scene {
    position: usize,
    line: Option<usize>,
    /// An index into `Trace.phases`.
    phase: usize,
    say: Sentence,
    pub variables: Vec<Reading>,
    /// The result so far, as a headline.
    result: Sentence,
    /// Whether the reader's own automaton is right, at the last step of a lesson that judges one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    verdict: Option<bool>,
    /// The result so far, as a list with one entry a row.
    results: Option<Grid>,
    /// What a panel of type "alignment" draws.
    alignment: Option<Alignment>,
    /// Rows of panels. Later releases may add types.
    panels: Vec<Vec<View>>,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Panel"))]
enum View {
    Alignment {
        columns: usize,
        blocks: u8,
    },
    Tapes {
        tapes: Vec<Grid>,
    },
    Table {
        table: Box<Grid>,
    },
    Graph {
        id: SheetId,
        /// How many states it will have in the end.
        size: usize,
        layout: Layout,
        /// What the reader may hide: suffix "links", links called "failures", the edges to the "start", or
        /// nothing.
        #[cfg_attr(test, ts(type = "string"))]
        hides: Hideable,
        /// The rank of the state to keep in view.
        focus: Option<usize>,
        /// A mark's row is a state's id.
        notes: Vec<Note>,
        window: GraphWindow,
        /// The tape that a suffix tree's edges spell.
        text: Option<SheetId>,
        /// The table that says where the states stand.
        places: Option<SheetId>,
        title: &'static str,
        /// Choosing a state shows something of it.
        explains: bool,
    },
    /// Arrays that stand upright, so that their `col` is a row, before and after a table of words with one
    /// letter a cell. `order` tells which word a row holds, and may be one of the arrays.
    Rows {
        order: Box<Grid>,
        before: Vec<Grid>,
        words: Option<Box<Grid>>,
        after: Vec<Grid>,
    },
    /// Lines of working, with room for `rows` of them, each `width` characters wide.
    Cards {
        rows: u8,
        width: u8,
        heading: String,
        cards: Vec<Card>,
    },
}

/// A tape, a table or a list.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Grid {
    id: SheetId,
    /// How events name it.
    name: &'static str,
    label: String,
    /// How many characters a cell needs room for.
    width: usize,
    rows: usize,
    cols: usize,
    /// It shows input, so no step filled it.
    input: bool,
    explains: bool,
    arrows: bool,
    /// Its arrows would answer the question that is being asked.
    arrows_hidden: bool,
    /// It holds only 0 and 1.
    dots: bool,
    /// Seen whole as a heat map, it still says something.
    heat: bool,
    /// Its rows and columns stand for prefixes, and are numbered by their lengths.
    of_prefixes: bool,
    /// A path over a table: row, column, row, column, …
    route: Vec<usize>,
    /// A faint copy of a tape, drawn only while it has an offset.
    ghost: bool,
    /// It only repeats another tape.
    copy: bool,
    underlined: bool,
    /// Room for notes above and below.
    lanes: [u8; 2],
    /// Whether it has labels on top, at the side and at the bottom.
    axes: [bool; 3],
    /// The column of its panel under which a tape starts.
    offset: Option<usize>,
    /// The row and column to keep in view.
    focus: Option<Cell>,
    notes: Vec<Note>,
    /// The cells around the focus.
    window: Window,
}

impl Scene {
    /// Without what would give an answer away.
    pub fn for_a_question(self) -> Self {
        Self { variables: Vec::new(), results: None, ..self }
    }

    pub fn new(
        board: &Board,
        shapes: &FinalShapes,
        frame: &Frame,
        variables: &[Reading],
        (position, phase): (usize, usize),
        line: Option<usize>,
    ) -> Self {
        let grid = |id: &SheetId| Grid::new(board, *id, frame, variables);
        let grids = |tapes: &[Tape]| tapes.iter().map(|tape| grid(&tape.0)).collect();
        let view = |panel: &Panel| match panel {
            Panel::Tapes(tapes) => View::Tapes { tapes: grids(tapes) },
            Panel::Table(table) => View::Table { table: Box::new(grid(table)) },
            Panel::Graph(graph) => {
                let (id, shape) =
                    (graph.states, shapes.of(graph.states).expect("the survey saw every graph"));
                let focus = last_for(id, &frame.focus).map(|[state, _]| shape.rank(state));
                let window = shape.window(board, around(focus.unwrap_or(0)), frame.base);
                View::Graph {
                    id,
                    size: shape.size(),
                    layout: graph.layout,
                    hides: graph.hides,
                    focus,
                    notes: notes_on(id, frame),
                    window,
                    text: graph.text,
                    places: graph.places,
                    title: graph.title,
                    explains: board.sheets.get(id.0).is_some_and(|states| states.explain.is_some()),
                }
            }
            Panel::Rows { order, before, words, after } => View::Rows {
                order: Box::new(grid(&order.0)),
                before: grids(before),
                words: words.map(|words| Box::new(grid(&words.0))),
                after: grids(after),
            },
            &Panel::Alignment { columns, blocks } => View::Alignment { columns, blocks },
            &Panel::Cards { rows, width } => {
                View::Cards { rows, width, heading: frame.heading.clone(), cards: frame.cards.clone() }
            }
        };
        let shown = |reading: &Reading| match reading.role {
            Role::Index => Reading { value: reading.value + frame.base as i64, ..*reading },
            _ => *reading,
        };
        Self {
            position,
            line,
            phase,
            say: frame.sentence.clone(),
            variables: variables.iter().map(shown).collect(),
            result: frame.result.clone(),
            verdict: frame.verdict,
            alignment: frame.alignment.clone(),
            results: board.results.as_ref().map(grid).filter(|list| list.rows > 0),
            panels: board.phases[phase].layout.iter().map(|row| row.iter().map(view).collect()).collect(),
        }
    }
}

/// How many cells a scene carries each way from a sheet's focus.
const REACH: usize = 12;

impl Grid {
    fn new(board: &Board, id: SheetId, frame: &Frame, variables: &[Reading]) -> Self {
        let sheet = &board[id];
        let mut notes = notes_on(id, frame);
        for (_, name, lane) in frame.pointers.iter().filter(|(on, ..)| *on == id) {
            let variable = variables.iter().find(|variable| variable.name == *name);
            notes.extend(variable.map(|variable| pointer(variable, *lane, frame.base)));
        }
        let focus = last_for(id, &frame.focus);
        let [rows, cols] = focus.unwrap_or([0, 0]).map(around);
        Self {
            id,
            name: sheet.name,
            label: sheet.label.to_string(),
            width: sheet.width,
            rows: sheet.rows,
            cols: sheet.cols,
            input: sheet.symbols.is_some() || sheet.given,
            explains: sheet.explain.is_some(),
            arrows: sheet.arrows,
            arrows_hidden: frame.hides_arrows,
            dots: sheet.format == Format::Bit,
            of_prefixes: matches!(sheet.top, Axis::Prefixes(_)),
            copy: sheet.copy,
            heat: sheet.gradient,
            route: frame
                .routes
                .iter()
                .rfind(|(on, _)| *on == id)
                .map_or(Vec::new(), |(_, cells)| cells.concat()),
            ghost: sheet.ghost,
            underlined: sheet.spans.is_some(),
            lanes: sheet.lanes,
            axes: [&sheet.top, &sheet.side, &sheet.bottom].map(|axis| !matches!(axis, Axis::None)),
            offset: last_for(id, &frame.places),
            focus,
            notes,
            window: board.window(id, &Area { rows, cols }, frame.base),
        }
    }
}

fn around(at: usize) -> std::ops::Range<usize> {
    at.saturating_sub(REACH)..at.max(REACH) + REACH
}

fn notes_on(id: SheetId, frame: &Frame) -> Vec<Note> {
    frame.notes.iter().filter(|(on, _)| *on == id).map(|(_, note)| note.clone()).collect()
}

fn last_for<V: Copy>(id: SheetId, entries: &[(SheetId, V)]) -> Option<V> {
    entries.iter().rev().find(|(on, _)| *on == id).map(|(_, value)| *value)
}

/// A length q points at the cell after the first q, and counted from 1 that cell is number q + 1.
fn pointer(&Reading { name, role, value }: &Reading, lane: i8, base: usize) -> Note {
    let label = match role {
        Role::Index => Sentence::of(words!("{name} = {#value}", name, value), base),
        _ => Sentence::of(words!("{name}{| + 1} = {#value}", name, value), base),
    };
    Note::Pointer { col: value as usize, lane, label: label.plain() }
}
