//! Builds a graph on the board, with an event for each change.

use super::{Event, Tracer};
use crate::scene::{Axis, GraphId, Layout, Sheet, StateKind};

pub struct Graph {
    pub id: GraphId,
    states: usize,
    edges: usize,
}

fn edge_row(from: usize, symbol: Option<char>, to: usize) -> [i32; 4] {
    [from as i32, symbol.map_or(-1, |symbol| symbol as i32), to as i32, 1]
}

impl Graph {
    /// A graph that starts with these states, each terminal or not, and these edges. See [`GraphId`].
    pub fn new(
        t: &impl Tracer,
        (layout, hides): (Layout, &'static str),
        names: Axis,
        terminal: &[bool],
        edges: &[(usize, char, usize)],
    ) -> Self {
        let list = |name, cols, values: Vec<i32>| Sheet {
            rows: values.len() / cols,
            cols,
            ..Sheet::table(name, 0, 0).holding(values)
        };
        let id = GraphId {
            states: t.sheet(|| {
                list(
                    "states",
                    3,
                    terminal
                        .iter()
                        .zip(0..)
                        .flat_map(|(&terminal, depth)| [terminal.into(), depth, depth])
                        .collect(),
                )
                .side(names)
            }),
            edges: t.sheet(|| {
                list(
                    "edges",
                    4,
                    edges.iter().flat_map(|&(from, symbol, to)| edge_row(from, Some(symbol), to)).collect(),
                )
            }),
            layout,
            hides,
        };
        Self { id, states: terminal.len(), edges: edges.len() }
    }

    /// States stand in the order of their depths, each less than the final number of states.
    #[inline(always)]
    pub fn add_state(&mut self, t: &impl Tracer, depth: usize, clone: bool) {
        self.add(t, depth, self.states, clone);
    }

    /// A state that is named by a tag and not by its number. Returns its number.
    #[inline(always)]
    pub fn add_tagged(&mut self, t: &impl Tracer, tag: usize) -> usize {
        let state = self.states;
        self.add(t, state, tag, false);
        state
    }

    #[inline(always)]
    fn add(&mut self, t: &impl Tracer, depth: usize, tag: usize, clone: bool) {
        if let Some(recorder) = t.recorder() {
            recorder
                .push(self.id.states, &[if clone { StateKind::CLONE } else { 0 }, depth as i32, tag as i32]);
            t.event(|| Event::State { state: self.states, clone });
            self.states += 1;
        }
    }

    #[inline(always)]
    pub fn make_terminal(&self, t: &impl Tracer, state: usize) {
        if let Some(recorder) = t.recorder() {
            let kind = recorder.board.borrow()[self.id.states].row(state)[0];
            recorder.write(self.id.states, state, 0, kind | StateKind::TERMINAL);
            t.event(|| Event::Terminal { state });
        }
    }

    /// With no symbol it is a link.
    #[inline(always)]
    pub fn add_edge(&mut self, t: &impl Tracer, from: usize, symbol: Option<char>, to: usize) {
        self.set_edge(t, &mut 0, from, symbol, to);
    }

    /// Adds an edge in place of the one that `handle` names, if it is not 0, and updates the handle.
    #[inline(always)]
    pub fn set_edge(
        &mut self,
        t: &impl Tracer,
        handle: &mut u32,
        from: usize,
        symbol: Option<char>,
        to: usize,
    ) {
        let Some(recorder) = t.recorder() else { return };
        if let Some(old) = handle.checked_sub(1) {
            recorder.write(self.id.edges, old as usize, 3, 0);
        }
        recorder.push(self.id.edges, &edge_row(from, symbol, to));
        t.event(|| Event::Edge { from, symbol, to });
        self.edges += 1;
        *handle = self.edges as u32;
    }
}
