//! How a suffix automaton's states, edges and links are stored.

use std::collections::BTreeMap;

use crate::input::{Alphabet, Symbols};

/// A state is a row: these three fields, then a target for each symbol. The build jumps all over memory, so
/// its speed is that of one cache miss a state. No edge leads to state 0, so a target of 0 means none.
const LEN: usize = 0;
const LINK: usize = 1;
/// Where the state's words first end in the text.
const END: usize = 2;
const TARGETS: usize = 3;
/// Enough for proteins. The edges on any further symbols are kept in a map.
const MOST_COLUMNS: usize = 24;

pub struct States {
    pub text: Symbols,
    alphabet: Alphabet,
    width: usize,
    rows: Vec<u32>,
    rare_edges: BTreeMap<(usize, char), u32>,
    terminal: Vec<bool>,
    edges: usize,
}

impl States {
    /// The start state alone.
    pub fn new(text: &Symbols) -> Self {
        let alphabet = Alphabet::as_given(text);
        let width = TARGETS + alphabet.len().min(MOST_COLUMNS);
        let rows = vec![0; (2 * text.len() + 1) * width];
        Self {
            text: text.clone(),
            alphabet,
            width,
            rows,
            rare_edges: BTreeMap::new(),
            terminal: vec![false],
            edges: 0,
        }
    }

    pub fn count(&self) -> usize {
        self.terminal.len()
    }

    pub fn terminal_count(&self) -> usize {
        self.terminal.iter().filter(|&&is_terminal| is_terminal).count()
    }

    pub fn edge_count(&self) -> usize {
        self.edges
    }

    fn field(&self, state: usize, field: usize) -> usize {
        self.rows[state * self.width + field] as usize
    }

    /// The length of a state's longest word.
    pub fn len(&self, state: usize) -> usize {
        self.field(state, LEN)
    }

    pub fn link(&self, state: usize) -> Option<usize> {
        (state > 0).then(|| self.field(state, LINK))
    }

    pub fn is_terminal(&self, state: usize) -> bool {
        self.terminal[state]
    }

    /// The stretch of text where a state's word of the given length first occurs.
    pub fn place(&self, state: usize, length: usize) -> std::ops::Range<usize> {
        self.field(state, END) - length..self.field(state, END)
    }

    pub fn word(&self, state: usize, length: usize) -> &[char] {
        &self.text[self.place(state, length)]
    }

    pub fn longest(&self, state: usize) -> &[char] {
        self.word(state, self.len(state))
    }

    fn column(&self, symbol: char) -> Option<usize> {
        self.alphabet.rank(symbol).filter(|&rank| rank < MOST_COLUMNS).map(|rank| TARGETS + rank)
    }

    pub fn next(&self, state: usize, symbol: char) -> Option<usize> {
        let rare = || self.rare_edges.get(&(state, symbol)).map_or(0, |&to| to as usize);
        Some(self.column(symbol).map_or_else(rare, |column| self.field(state, column))).filter(|&to| to > 0)
    }

    pub fn edges_from(&self, state: usize) -> Vec<(char, usize)> {
        let rare =
            self.rare_edges.range((state, char::MIN)..=(state, char::MAX)).map(|(&(_, symbol), _)| symbol);
        let symbols = self.alphabet.symbols.iter().copied().take(MOST_COLUMNS).chain(rare);
        symbols.filter_map(|symbol| Some((symbol, self.next(state, symbol)?))).collect()
    }

    /// A state for the prefix of this length.
    pub fn add(&mut self, len: usize) -> usize {
        let state = self.count();
        self.terminal.push(false);
        self.rows[state * self.width + LEN] = len as u32;
        self.rows[state * self.width + END] = len as u32;
        state
    }

    /// A state with the edges and the link of another, for its words up to this length.
    pub fn add_clone(&mut self, original: usize, len: usize) -> usize {
        let clone = self.add(len);
        self.rows[clone * self.width + END] = self.field(original, END) as u32;
        self.edges_from(original).into_iter().for_each(|(symbol, to)| self.set_edge(clone, symbol, to));
        self.set_link(clone, self.field(original, LINK));
        clone
    }

    /// Adds an edge, or redirects the one that is there.
    pub fn set_edge(&mut self, from: usize, symbol: char, to: usize) {
        let target = match self.column(symbol) {
            Some(column) => &mut self.rows[from * self.width + column],
            None => self.rare_edges.entry((from, symbol)).or_default(),
        };
        self.edges += usize::from(std::mem::replace(target, to as u32) == 0);
    }

    pub fn set_link(&mut self, from: usize, to: usize) {
        self.rows[from * self.width + LINK] = to as u32;
    }

    pub fn make_terminal(&mut self, state: usize) {
        self.terminal[state] = true;
    }
}
