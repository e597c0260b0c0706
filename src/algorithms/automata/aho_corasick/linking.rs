//! The view of the links being set. In each step `state` is the one that gets them, and a table repeats them.

use std::iter::successors;

use super::super::pattern_trie::PatternTrie;
use crate::lesson::view::*;

/// The rows of the table.
pub const FAIL: usize = 0;
pub const OUT: usize = 1;

/// Where a symbol leads from a state, once it has fallen back as far as it must.
pub fn after_falls(trie: &PatternTrie, fail: &[usize], from: usize, c: char) -> usize {
    let mut chain = successors(Some(from), |&state| (state > 0).then(|| fail[state]));
    chain.find_map(|state| trie.next(state, c)).unwrap_or(0)
}

pub struct LinkingView<'a, T> {
    pub t: &'a T,
    pub trie: &'a PatternTrie<'a>,
    pub table: Table<usize>,
}

impl<'a, T: Tracer> LinkingView<'a, T> {
    pub fn new(t: &'a T, trie: &'a PatternTrie<'a>) -> Self {
        let table = t.declare(|| {
            Table::empty("link", 2, trie.states.len()).top(Axis::Numbers).side(Axis::names(&["fail", "out"]))
        });
        t.phase("Links", || panels![[trie.graph], [table]]);
        Self { t, trie, table }
    }

    /// Says where the search for a link stands, and returns the symbol that `tried` must read.
    fn at(&self, f: &mut Frame, fail: &[usize], parent: usize, state: usize, tried: usize) -> char {
        let word = self.trie.word(state);
        let c = word[word.len() - 1];
        f.cell(self.table, [FAIL, state], Now);
        if parent > 0 && tried == fail[parent] {
            f.cell(self.table, [FAIL, parent], Read);
            say!(
                f,
                "{word} is its parent's word and then {c}, so start from the parent's link, \
                 <read>fail[{parent}] = {tried}</>.",
                word,
                c,
                parent,
                tried
            );
            f.ask("failure-links", "Failure links", |q| {
                self.ask(q, parent, state, after_falls(self.trie, fail, tried, c))
            });
        }
        c
    }

    pub fn tries_shorter(&self, fail: &[usize], parent: usize, state: usize, tried: usize) -> T::Pause {
        self.t.step("shorter", |f| {
            let (graph, c) = (self.trie.graph, self.at(f, fail, parent, state, tried));
            f.state(graph, tried, Differ);
            f.edge(graph, tried, Label::Link, fail[tried], Read);
            f.cell(self.table, [FAIL, tried], Read);
            f.state(graph, state, Now);
            say!(
                f,
                "State <differ>{tried} has no edge on {c}</>, so try a shorter suffix: <read>fail[{tried}] \
                 = {next}</>.",
                tried,
                c,
                next = fail[tried]
            );
        })
    }

    pub fn sets_failure(&self, links: &[usize], parent: usize, state: usize, tried: usize) -> T::Pause {
        let (graph, word, fail) = (self.trie.graph, self.trie.word(state), links[state]);
        if state == 1 {
            [FAIL, OUT].into_iter().for_each(|row| self.t.fill(self.table, [row, 0], 0));
        }
        self.t.fill(self.table, [FAIL, state], fail);
        // Links to the start would be most of the picture, and say nothing.
        if fail > 0 {
            self.t.add_edge(graph, state, Label::Link, fail);
        }
        self.t.step("fail", |f| {
            let c = self.at(f, links, parent, state, tried);
            f.state(graph, tried, Read);
            match (parent, fail) {
                (0, _) => say!(
                    f,
                    "A failure link leads to the longest proper suffix that is in the trie. {c} has only ε, \
                     so <now>fail[{state}] = 0</>. Links to 0 are not drawn.",
                    c,
                    state
                ),
                (_, 0) => say!(
                    f,
                    "Even state 0 has no edge on {c}, so only ε is left: <now>fail[{state}] = 0</>.",
                    c,
                    state
                ),
                _ => {
                    f.edge(graph, tried, c, fail, Read);
                    f.edge(graph, state, Label::Link, fail, Now);
                    say!(
                        f,
                        "State <read>{tried}</> has an edge on {c}, so {suffix} is the longest proper \
                         suffix of {word} in the trie: <now>fail[{state}] = {fail}</>.",
                        tried,
                        c,
                        suffix = self.trie.word(fail),
                        word,
                        state,
                        fail
                    );
                }
            }
            f.state(graph, state, Now);
        })
    }

    fn ask(&self, q: &mut Question, parent: usize, state: usize, fail: usize) {
        let (graph, word) = (self.trie.graph, self.trie.word(state));
        q.state(graph, state, Now);
        q.cell(self.table, [FAIL, state], Now);
        say!(q, "State <now>{state}</> spells {word}. What is <now>fail[{state}]</>?", state, word);
        q.right(answer::state(graph, fail));
        q.slip(
            answer::state(graph, state),
            words!("The suffix must be proper, so no state fails to itself."),
        );
        q.slip(
            answer::state(graph, parent),
            words!("That is its parent, which spells a prefix of {word}. A link leads to a suffix.", word),
        );
        q.slip(
            answer::state(graph, 0),
            words!("A suffix of {word} that is longer than ε is in the trie.", word),
        );
        q.reason(words!(
            "The longest proper suffix of {word} in the trie is {suffix}.",
            word,
            suffix = self.trie.word(fail)
        ));
        q.hint(words!(
            "Drop symbols from the front of {word}, one at a time, until what is left can be spelt from \
             <read>state 0</>.",
            word
        ));
        q.lit.state(graph, 0, Read);
    }

    pub fn sets_output(&self, state: usize, fail: usize, output: usize) -> T::Pause {
        self.t.fill(self.table, [OUT, state], output);
        self.t.step("output", |f| {
            f.state(self.trie.graph, output, Equal);
            f.state(self.trie.graph, state, Now);
            f.cell(self.table, if output == fail { [FAIL, state] } else { [OUT, fail] }, Read);
            f.cell(self.table, [OUT, state], Now);
            say!(
                f,
                "Whoever has read {word} has also just read the pattern <equal>{inner}</>.",
                word = self.trie.word(state),
                inner = self.trie.word(output)
            );
            match output == fail {
                true => say!(
                    f,
                    "Its failure link leads to that pattern's state, so the output link is \
                     <now>out[{state}] = {output}</>.",
                    state,
                    output
                ),
                false => say!(
                    f,
                    "No pattern ends in its link, {fail}, so it takes that state's output link: \
                     <now>out[{state}]</> = <read>out[{fail}] = {output}</>.",
                    state,
                    fail,
                    output
                ),
            }
        })
    }
}
