//! The states and edges of a suffix automaton, kept in step with their picture.

use std::collections::BTreeMap;

use crate::lesson::prelude::*;

const NONE: u32 = u32::MAX;
/// A state with more edges than this has them in a map too, so a vast alphabet cannot make the build quadratic.
const SHORT_LIST: u32 = 8;

/// Narrow fields, because a million symbols make two million of these.
struct State {
    len: u32,
    link: u32,
    /// Where its words first end in the text.
    end: u32,
    first_edge: u32,
    degree: u32,
    drawn_link: u32,
    terminal: bool,
}

struct Edge {
    symbol: char,
    to: u32,
    next: u32,
    drawn: u32,
}

pub(crate) struct Factors {
    pub text: Symbols,
    pub graph: Graph,
    states: Vec<State>,
    edges: Vec<Edge>,
    crowded: BTreeMap<(usize, char), usize>,
}

impl Factors {
    /// The start state alone.
    pub fn new(t: &impl Tracer, text: &Symbols) -> Self {
        let graph = Graph::new(t, (Layout::Line, "links"), Axis::Numbers, &[false], &[]);
        let mut states = Vec::with_capacity(2 * text.len() + 1);
        states.push(State {
            len: 0,
            link: NONE,
            end: 0,
            first_edge: NONE,
            degree: 0,
            drawn_link: 0,
            terminal: false,
        });
        Self {
            text: text.clone(),
            graph,
            states,
            edges: Vec::with_capacity(3 * text.len()),
            crowded: BTreeMap::new(),
        }
    }

    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// The length of a state's longest word.
    pub fn len(&self, state: usize) -> usize {
        self.states[state].len as usize
    }

    pub fn link(&self, state: usize) -> Option<usize> {
        Some(self.states[state].link).filter(|&link| link != NONE).map(|link| link as usize)
    }

    pub fn is_terminal(&self, state: usize) -> bool {
        self.states[state].terminal
    }

    /// The stretch of text where a state's word of the given length first occurs.
    pub fn place(&self, state: usize, length: usize) -> std::ops::Range<usize> {
        let end = self.states[state].end as usize;
        end - length..end
    }

    pub fn word(&self, state: usize, length: usize) -> &[char] {
        &self.text[self.place(state, length)]
    }

    pub fn longest(&self, state: usize) -> &[char] {
        self.word(state, self.len(state))
    }

    fn edges_of(&self, state: usize) -> impl Iterator<Item = usize> {
        let edge = |index: u32| (index != NONE).then_some(index as usize);
        std::iter::successors(edge(self.states[state].first_edge), move |&at| edge(self.edges[at].next))
    }

    fn find(&self, state: usize, symbol: char) -> Option<usize> {
        match self.states[state].degree {
            ..=SHORT_LIST => self.edges_of(state).find(|&edge| self.edges[edge].symbol == symbol),
            _ => self.crowded.get(&(state, symbol)).copied(),
        }
    }

    pub fn next(&self, state: usize, symbol: char) -> Option<usize> {
        self.find(state, symbol).map(|edge| self.edges[edge].to as usize)
    }

    pub fn moves(&self, state: usize) -> Vec<(char, usize)> {
        self.edges_of(state).map(|edge| (self.edges[edge].symbol, self.edges[edge].to as usize)).collect()
    }

    /// A state for the prefix of this length, or a clone of a state, with its edges and its link.
    pub fn add_state(&mut self, t: &impl Tracer, len: usize, clone_of: Option<usize>) -> usize {
        let (state, end) =
            (self.states.len(), clone_of.map_or(len as u32, |original| self.states[original].end));
        self.states.push(State {
            len: len as u32,
            link: NONE,
            end,
            first_edge: NONE,
            degree: 0,
            drawn_link: 0,
            terminal: false,
        });
        self.graph.add_state(t, len, clone_of.is_some());
        if let Some(original) = clone_of {
            self.moves(original).into_iter().for_each(|(symbol, to)| self.add_edge(t, state, symbol, to));
            self.set_link(t, state, self.link(original).unwrap_or(0));
        }
        state
    }

    pub fn add_edge(&mut self, t: &impl Tracer, from: usize, symbol: char, to: usize) {
        let (drawn, state) = (self.graph.add_edge(t, from, Some(symbol), to), &mut self.states[from]);
        self.edges.push(Edge { symbol, to: to as u32, next: state.first_edge, drawn });
        state.first_edge = self.edges.len() as u32 - 1;
        state.degree += 1;
        if state.degree > SHORT_LIST {
            let unmapped = if state.degree == SHORT_LIST + 1 { usize::MAX } else { 1 };
            let entries: Vec<_> = self
                .edges_of(from)
                .take(unmapped)
                .map(|edge| ((from, self.edges[edge].symbol), edge))
                .collect();
            self.crowded.extend(entries);
        }
    }

    pub fn redirect(&mut self, t: &impl Tracer, from: usize, symbol: char, to: usize) {
        if let Some(edge) = self.find(from, symbol) {
            self.edges[edge].to = to as u32;
            self.graph.redirect(t, &mut self.edges[edge].drawn, to);
        }
    }

    pub fn set_link(&mut self, t: &impl Tracer, from: usize, to: usize) {
        let state = &mut self.states[from];
        match std::mem::replace(&mut state.link, to as u32) {
            NONE => state.drawn_link = self.graph.add_edge(t, from, None, to),
            _ => self.graph.redirect(t, &mut state.drawn_link, to),
        }
    }

    pub fn make_terminal(&mut self, t: &impl Tracer, state: usize) {
        self.states[state].terminal = true;
        self.graph.make_terminal(t, state);
    }

    /// Colours a state, and deals a card that lists its words of the given lengths.
    pub fn show_words(
        &self,
        f: &mut Frame,
        role: &str,
        state: usize,
        lengths: std::ops::RangeInclusive<usize>,
        tone: Tone,
    ) {
        let (short, long) = (self.word(state, *lengths.start()), self.word(state, *lengths.end()));
        let middle = &long[long.len().min(1)..];
        f.state(self.graph.id, state, tone);
        let mut card = |all| f.card(tone, words!("{role}: {state}", role, state), all);
        match long.len() - short.len() {
            0 => card(words!("{long}", long)),
            1 => card(words!("{long}, {short}", long, short)),
            2 => card(words!("{long}, {middle}, {short}", long, middle, short)),
            _ => card(words!("{long}, …, {short}", long, short)),
        }
    }

    /// As [`Self::show_words`], with all that the state holds: down to just above its link's.
    pub fn show(&self, f: &mut Frame, role: &str, state: usize, tone: Tone) {
        self.show_words(
            f,
            role,
            state,
            self.link(state).map_or(0, |link| self.len(link) + 1)..=self.len(state),
            tone,
        );
    }
}
