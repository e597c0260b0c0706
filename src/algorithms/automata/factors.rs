//! The states and edges of a suffix automaton, kept in step with their picture.

use std::collections::BTreeMap;

use crate::lesson::prelude::*;

/// A state is a row: these three fields, then a target for each symbol. The build jumps all over memory, so its
/// speed is that of one cache miss a state. No edge leads to state 0, so a target of 0 means none.
const LEN: usize = 0;
const LINK: usize = 1;
/// Where the state's words first end in the text.
const END: usize = 2;
const TARGETS: usize = 3;
/// Enough for proteins. The edges on any further symbols are kept in a map.
const MOST_COLUMNS: usize = 24;

pub(crate) struct Factors {
    pub text: Symbols,
    pub graph: Graph,
    alphabet: Alphabet,
    width: usize,
    rows: Vec<u32>,
    /// The picture's handle for each link and target in `rows`. Empty in a plain run.
    drawn: Vec<u32>,
    /// Targets, with their handles.
    rare: BTreeMap<(usize, char), [u32; 2]>,
    terminal: Vec<bool>,
    edges: usize,
}

impl Factors {
    /// The start state alone.
    pub fn new(t: &impl Tracer, text: &Symbols) -> Self {
        let (graph, alphabet) =
            (Graph::new(t, (Layout::Line, "links"), Axis::Numbers, &[false], &[]), Alphabet::as_given(text));
        let width = TARGETS + alphabet.len().min(MOST_COLUMNS);
        let cells = (2 * text.len() + 1) * width;
        let (rows, drawn) = (vec![0; cells], vec![0; t.recorder().map_or(0, |_| cells)]);
        Self {
            text: text.clone(),
            graph,
            alphabet,
            width,
            rows,
            drawn,
            rare: BTreeMap::new(),
            terminal: vec![false],
            edges: 0,
        }
    }

    pub fn state_count(&self) -> usize {
        self.terminal.len()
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
        let rare = || self.rare.get(&(state, symbol)).map_or(0, |edge| edge[0] as usize);
        Some(self.column(symbol).map_or_else(rare, |column| self.field(state, column))).filter(|&to| to > 0)
    }

    pub fn moves(&self, state: usize) -> Vec<(char, usize)> {
        let rare = self.rare.range((state, char::MIN)..=(state, char::MAX)).map(|(&(_, symbol), _)| symbol);
        let symbols = self.alphabet.symbols.iter().copied().take(MOST_COLUMNS).chain(rare);
        symbols.filter_map(|symbol| Some((symbol, self.next(state, symbol)?))).collect()
    }

    /// A state for the prefix of this length, or a clone of a state, with its edges and its link.
    pub fn add_state(&mut self, t: &impl Tracer, len: usize, clone_of: Option<usize>) -> usize {
        let state = self.state_count();
        self.terminal.push(false);
        self.rows[state * self.width + LEN] = len as u32;
        self.rows[state * self.width + END] =
            clone_of.map_or(len, |original| self.field(original, END)) as u32;
        self.graph.add_state(t, len, clone_of.is_some());
        if let Some(original) = clone_of {
            self.moves(original).into_iter().for_each(|(symbol, to)| self.set_edge(t, state, symbol, to));
            self.set_link(t, state, self.field(original, LINK));
        }
        state
    }

    /// Adds an edge, or redirects the one that is there.
    pub fn set_edge(&mut self, t: &impl Tracer, from: usize, symbol: char, to: usize) {
        let (target, drawn) = match self.column(symbol).map(|column| from * self.width + column) {
            Some(at) => (&mut self.rows[at], self.drawn.get_mut(at)),
            None => {
                let [target, drawn] = self.rare.entry((from, symbol)).or_default();
                (target, Some(drawn))
            }
        };
        self.edges += usize::from(std::mem::replace(target, to as u32) == 0);
        if let Some(drawn) = drawn {
            self.graph.set_edge(t, drawn, from, Some(symbol), to);
        }
    }

    pub fn set_link(&mut self, t: &impl Tracer, from: usize, to: usize) {
        self.rows[from * self.width + LINK] = to as u32;
        if let Some(drawn) = self.drawn.get_mut(from * self.width + LINK) {
            self.graph.set_edge(t, drawn, from, None, to);
        }
    }

    pub fn make_terminal(&mut self, t: &impl Tracer, state: usize) {
        self.terminal[state] = true;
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
        let mut card =
            |all| f.card(tone, words!("{role}: {state}, len {len}", role, state, len = long.len()), all);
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
