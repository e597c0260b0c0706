//! How the recorder changes a graph, with an event for each change.

use super::{Event, Recorder, Tracer};
use crate::scene::{Graph, GraphPlan, Label, NewState, edge_field, state_field};

impl Recorder {
    pub(super) fn declare_graph(&self, plan: GraphPlan) -> Graph {
        Graph { states: self.declare(*plan.states), edges: self.declare(*plan.edges), ..plan.graph }
    }

    pub(super) fn push_state(&self, graph: Graph, new: NewState) {
        let (state, clone) = (self.board.borrow()[graph.states].rows, new.is_clone);
        let row = self.board.borrow_mut().sheets[graph.states.0].state_row(new);
        self.push(graph.states, &row);
        self.event(|| Event::State { state, clone });
    }

    pub(super) fn mark_terminal(&self, graph: Graph, state: usize) {
        let kind = self.board.borrow()[graph.states].row(state)[state_field::KIND];
        self.write(graph.states, [state, state_field::KIND], kind | state_field::TERMINAL);
        self.event(|| Event::Terminal { state });
    }

    pub(super) fn push_edge(&self, graph: Graph, from: usize, label: Label, to: usize) {
        let row = {
            let sheets = &mut self.board.borrow_mut().sheets;
            let mut latest = sheets[graph.states.0].chain[from];
            let row = sheets[graph.edges.0].edge_row(&mut latest, from, label, to);
            sheets[graph.states.0].chain[from] = latest;
            row
        };
        self.push(graph.edges, &row);
        self.event(|| Event::Edge { from, symbol: label.symbol(), to });
    }

    /// Removes the latest edge out of a state whose label starts as this one does.
    pub(super) fn drop_edge(&self, graph: Graph, from: usize, label: Label) {
        let found = {
            let board = self.board.borrow();
            let edges = &board[graph.edges];
            let row_of = |number: u32| (number as usize).checked_sub(1);
            std::iter::successors(row_of(board[graph.states].chain[from]), |&edge| row_of(edges.chain[edge]))
                .find(|&edge| {
                    Label::symbol_of(edges.row(edge)[edge_field::LABEL], &edges.texts) == label.symbol()
                })
        };
        if let Some(edge) = found {
            self.write(graph.edges, [edge, edge_field::LIVE], 0);
        }
    }
}
