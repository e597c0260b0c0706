//! A graph is two lists that only grow: its states and its edges. So the finished run shows its final shape,
//! and a view can put each state where it will stay.

use std::ops::Range;

use serde::Serialize;

use super::{Axis, Board, Panel, SheetId};
use crate::words::Arg;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    /// On a line, by depth, with arcs.
    Line,
    /// Wherever a layout library puts them.
    Free,
    /// A tree that grows to the right from state 0.
    Tree,
}

/// State 0 is the start.
#[derive(Clone, Copy)]
pub struct GraphId {
    /// Rows of `[kind, depth, tag]`. The side axis turns a tag into a name.
    pub states: SheetId,
    /// Rows of `[from, symbol or −1 for a link, to, 1 while it exists]`.
    pub edges: SheetId,
    pub layout: Layout,
    /// What the reader may hide: suffix "links", links called "failures", the edges back to the "start", or nothing.
    pub hides: &'static str,
}

/// The bits of a state's kind.
pub struct StateKind;

impl StateKind {
    pub const TERMINAL: i32 = 1;
    pub const CLONE: i32 = 2;
}

/// The final shape of every graph of a run.
pub struct Shapes(Vec<Shape>);

pub struct Shape {
    graph: GraphId,
    names: Axis,
    tags: Vec<i32>,
    /// States by depth, and each state's place in that order.
    order: Vec<u32>,
    ranks: Vec<u32>,
    edges: Vec<i32>,
    /// The edges by the rank of their source, and where each rank's edges begin.
    by_source: Vec<u32>,
    firsts: Vec<u32>,
}

#[derive(Serialize)]
pub struct GraphWindow {
    states: Vec<State>,
    edges: Vec<Edge>,
}

#[derive(Serialize)]
struct State {
    id: usize,
    rank: usize,
    name: String,
    live: bool,
    terminal: bool,
    clone: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Edge {
    from: usize,
    symbol: Option<char>,
    to: usize,
    label: String,
    to_rank: usize,
    to_name: String,
    live: bool,
}

/// A counting sort: the indices in the order of their keys, and where each key begins.
fn by_key(keys: &[u32], bound: usize) -> (Vec<u32>, Vec<u32>) {
    let mut firsts = vec![0; bound + 1];
    keys.iter().for_each(|&key| firsts[key as usize] += 1);
    (0..bound).for_each(|key| firsts[key + 1] += firsts[key]);
    let mut order = vec![0; keys.len()];
    for (index, &key) in keys.iter().enumerate().rev() {
        firsts[key as usize] -= 1;
        order[firsts[key as usize] as usize] = index as u32;
    }
    (order, firsts)
}

impl Shapes {
    pub fn of_finished(board: &Board) -> Self {
        let mut shapes = Self(Vec::new());
        for panel in board.phases.iter().flat_map(|phase| phase.layout.iter().flatten()) {
            if let Panel::Graph(graph) = panel
                && shapes.of(graph.states).is_none()
            {
                shapes.0.push(Shape::new(board, *graph));
            }
        }
        shapes
    }

    pub fn of(&self, states: SheetId) -> Option<&Shape> {
        self.0.iter().find(|shape| shape.graph.states == states)
    }
}

impl Shape {
    fn new(board: &Board, graph: GraphId) -> Self {
        let (states, edges) = (&board[graph.states], &board[graph.edges]);
        let depths: Vec<u32> = (0..states.rows).map(|state| states.row(state)[1] as u32).collect();
        let (order, _) = by_key(&depths, states.rows);
        let mut ranks = vec![0; states.rows];
        order.iter().zip(0..).for_each(|(&state, rank)| ranks[state as usize] = rank);
        let sources: Vec<u32> = (0..edges.rows).map(|edge| ranks[edges.row(edge)[0] as usize]).collect();
        let (by_source, firsts) = by_key(&sources, states.rows);
        Self {
            graph,
            names: states.side.clone(),
            tags: (0..states.rows).map(|state| states.row(state)[2]).collect(),
            order,
            ranks,
            edges: edges.values.clone(),
            by_source,
            firsts,
        }
    }

    pub fn size(&self) -> usize {
        self.order.len()
    }

    pub fn rank(&self, state: usize) -> usize {
        self.ranks[state] as usize
    }

    pub fn window(&self, board: &Board, ranks: Range<usize>) -> GraphWindow {
        /// With a vast alphabet, the rest could not be read anyway.
        const MOST_EDGES: usize = 128;
        let name = |state: usize| self.names.text(self.tags[state] as usize, 0).unwrap_or_default();
        let cell = |sheet: SheetId, row: usize, col: usize| {
            board.sheets.get(sheet.0).and_then(|sheet| sheet.get(row, col))
        };
        let mut window = GraphWindow { states: Vec::new(), edges: Vec::new() };
        for rank in super::window::clip(&ranks, self.size()) {
            let id = self.order[rank] as usize;
            let kind = cell(self.graph.states, id, 0);
            let [terminal, clone] =
                [StateKind::TERMINAL, StateKind::CLONE].map(|bit| kind.unwrap_or(0) & bit != 0);
            window.states.push(State { id, rank, name: name(id), live: kind.is_some(), terminal, clone });
            for &edge in self.by_source[self.firsts[rank] as usize..self.firsts[rank + 1] as usize]
                .iter()
                .take(MOST_EDGES)
            {
                let row = &self.edges[4 * edge as usize..];
                let (symbol, to) = (char::from_u32(row[1] as u32), row[2] as usize);
                let label = symbol.map_or(String::new(), |symbol| Arg::Symbol(symbol).text());
                let live = cell(self.graph.edges, edge as usize, 3) == Some(1);
                window.edges.push(Edge {
                    from: id,
                    symbol,
                    to,
                    label,
                    to_rank: self.rank(to),
                    to_name: name(to),
                    live,
                });
            }
        }
        window
    }
}
