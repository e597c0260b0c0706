//! The trie as it grows, and the list of matches of a search in it.

use super::{PatternTrie, TextAndPatterns};
use crate::lesson::view::*;

pub struct GrowingView<'a, T> {
    t: &'a T,
    pub graph: Graph,
}

impl<'a, T: Tracer> GrowingView<'a, T> {
    pub fn new(t: &'a T) -> Self {
        Self::hiding(t, Hideable::Nothing)
    }

    /// For a trie that will get failure links, which the reader may hide.
    pub fn for_links(t: &'a T) -> Self {
        Self::hiding(t, Hideable::FailureLinks)
    }

    fn hiding(t: &'a T, hides: Hideable) -> Self {
        let graph = t.graph(|| Graph::empty(Layout::Tree, hides).state(NewState::default()));
        t.phase("Trie", || panels![[graph]]);
        Self { t, graph }
    }

    /// One more symbol of `pattern` has been spelt.
    pub fn spells(
        &self,
        trie: &PatternTrie,
        pattern: &[char],
        from: usize,
        to: usize,
        is_new: bool,
    ) -> T::Pause {
        let (prefix, graph) = (trie.word(to), self.graph);
        let (c, is_whole) = (prefix[prefix.len() - 1], prefix.len() == pattern.len());
        if is_new {
            self.t.add_state(graph, NewState::default);
            self.t.add_edge(graph, from, c, to);
        }
        if is_whole {
            self.t.make_terminal(graph, to);
        }
        self.t.step("insert", |f| {
            f.transition(graph, from, c, to);
            match is_new {
                true => say!(
                    f,
                    "No earlier pattern starts with {prefix}, so it gets a new state, <now>{to}</>.",
                    prefix,
                    to
                ),
                false => say!(
                    f,
                    "An earlier pattern also starts with {prefix}, so {pattern} shares its state, \
                     <now>{to}</>.",
                    prefix,
                    pattern,
                    to
                ),
            }
            if is_whole {
                say!(f, "That is the whole pattern, so the state is terminal.");
            }
            let states_before = trie.states.len() - usize::from(is_new);
            if from == 0 && states_before > 1 {
                f.ask("growing-trie", "Growing the trie", |q| {
                    ask_for_growth(q, trie, pattern, states_before)
                });
            }
        })
    }
}

fn ask_for_growth(q: &mut Question, trie: &PatternTrie, pattern: &[char], states_before: usize) {
    let shared: Vec<usize> = trie.walk(pattern).take_while(|&state| state < states_before).collect();
    let length = shared.len();
    say!(
        q,
        "The pattern <now>{pattern}</> is inserted next. How many of its symbols follow edges that are \
        there already?",
        pattern
    );
    q.about(&[pattern.into()]);
    q.right(answer::number(length));
    q.slip(answer::number(pattern.len() - length), words!("That is how many new states it needs."));
    q.hint(words!("Spell it from state 0 <read>as far as the edges go</>."));
    q.reason(words!(
        "The longest prefix of {pattern} in the trie was {prefix}, and each symbol after that gets a new \
         state.",
        pattern,
        prefix = &pattern[..length]
    ));
    shared.into_iter().chain([0]).take(100).for_each(|state| q.lit.state(trie.graph, state, Read));
}

/// The matches so far, listed in the result and underlined in the text.
pub struct MatchList {
    list: List<3>,
    patterns: Vec<Symbols>,
    pub text: Tape,
    pub count: usize,
}

impl MatchList {
    /// `lanes` is the room above the text.
    pub fn new(t: &impl Tracer, TextAndPatterns { text, patterns }: &TextAndPatterns, lanes: u8) -> Self {
        let list = t.results(|| {
            let patterns = patterns.clone();
            List::of("matches", move |[i, _, index], write| {
                write(words!("{word} at {#i}", word = &*patterns[index], i))
            })
        });
        Self {
            list,
            patterns: patterns.iter().filter(|_| t.recorder().is_some()).cloned().collect(),
            text: t.declare(|| Tape::text(text).lanes(lanes, 0).underlining(list)),
            count: 0,
        }
    }

    pub fn add(&mut self, t: &impl Tracer, place: std::ops::Range<usize>, pattern: usize) {
        self.count += 1;
        t.report(self.list, [place.start, place.end, pattern]);
    }

    pub fn ask_for_all(&self, w: &mut ByHand) {
        const STARTS: Working =
            Working { name: "starts", label: "Where each pattern starts", columns: &["positions"] };
        let found = w.found();
        for (index, pattern) in self.patterns.iter().enumerate() {
            let starts =
                w.positions(found.iter().filter(|[_, _, own]| *own == index).map(|[start, ..]| *start));
            w.row(&STARTS, index, words!("{pattern}", pattern = &**pattern), vec![starts]);
        }
    }

    pub fn so_far(&self, f: &mut Frame) {
        f.result(words!("{count:match/matches} so far", count = self.count));
    }
}
