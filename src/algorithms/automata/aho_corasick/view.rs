//! The trie with its links, which a table repeats, and then the text under both.

use std::iter::successors;

use super::super::pattern_trie::{PatternTrie, TextAndPatterns, view::MatchList};
use crate::lesson::view::*;

/// The rows of the table.
const FAIL: usize = 0;
const OUT: usize = 1;

pub struct LinkingView<'a, T> {
    t: &'a T,
    trie: &'a PatternTrie<'a>,
    table: Table<usize>,
}

impl<'a, T: Tracer> LinkingView<'a, T> {
    pub fn new(t: &'a T, trie: &'a PatternTrie<'a>) -> Self {
        let table = t.declare(|| {
            Table::empty("link", 2, trie.states.len()).top(Axis::Numbers).side(Axis::names(&["fail", "out"]))
        });
        t.phase("Links", || panels![[trie.graph], [table]]);
        Self { t, trie, table }
    }

    /// `reader` is the first state on the parent's chain of links that can read the last symbol.
    pub fn sets_failure(
        &self,
        links: &[usize],
        parent: usize,
        state: usize,
        reader: Option<usize>,
    ) -> T::Pause {
        let (graph, word, fail) = (self.trie.graph, self.trie.word(state), links[state]);
        self.t.fill(self.table, [FAIL, state], fail);
        // Links to the start would be most of the picture, and say nothing.
        if fail > 0 {
            self.t.add_edge(graph, state, Label::Link, fail);
        }
        self.t.step("fail", |f| {
            let c = word[word.len() - 1];
            f.cell(self.table, [FAIL, parent], Read);
            f.cell(self.table, [FAIL, state], Now);
            if let Some(tried) = reader {
                f.state(graph, tried, Read);
                f.edge(graph, tried, c, fail, Read);
                f.edge(graph, state, Label::Link, fail, Now);
                say!(
                    f,
                    "The links of its parent lead to <read>{tried}</>, which can read {c}. So {suffix} is \
                     the longest proper suffix of {word} in the trie: <now>fail[{state}] = {fail}</>.",
                    tried,
                    c,
                    suffix = self.trie.word(fail),
                    word,
                    state,
                    fail
                );
            } else {
                say!(
                    f,
                    "Of the proper suffixes of {word}, only ε is in the trie, so <now>fail[{state}] = 0</>. \
                     Links to the start are not drawn.",
                    word,
                    state
                );
            }
            f.state(graph, state, Now);
            // A single symbol has no proper suffix but ε.
            if parent == 0 {
                return;
            }
            f.ask("Failure links", |q| {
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
                    words!(
                        "That is its parent, which spells a prefix of {word}. A link leads to a suffix.",
                        word
                    ),
                );
                q.slip(
                    answer::state(graph, 0),
                    words!("A suffix of {word} that is longer than ε is in the trie.", word),
                );
                q.hint(words!(
                    "Drop symbols from the front of {word}, one at a time, until what is left can be spelt \
                     from <read>state 0</>.",
                    word
                ));
                q.lit.state(graph, 0, Read);
            });
        })
    }

    pub fn sets_output(&self, state: usize, output: usize) -> T::Pause {
        self.t.fill(self.table, [OUT, state], output);
        self.t.step("output", |f| {
            f.state(self.trie.graph, output, Equal);
            f.state(self.trie.graph, state, Now);
            f.cell(self.table, [FAIL, state], Read);
            f.cell(self.table, [OUT, state], Now);
            say!(
                f,
                "Whoever has read {word} has also just read the pattern <equal>{inner}</>. So that it is not \
                 missed, the output link is <now>out[{state}] = {output}</>.",
                word = self.trie.word(state),
                inner = self.trie.word(output),
                state,
                output
            );
        })
    }
}

pub struct View<'a, T> {
    t: &'a T,
    trie: &'a PatternTrie<'a>,
    table: Table<usize>,
    given: &'a TextAndPatterns,
    found: MatchList,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(LinkingView { t, trie, table }: LinkingView<'a, T>, given: &'a TextAndPatterns) -> Self {
        let found = MatchList::new(t, given, 1);
        t.phase("Search", || panels![[trie.graph], [tapes![found.text], table]]);
        Self { t, trie, table, given, found }
    }

    /// `end` is the text position after the state's word.
    fn at(&self, f: &mut Frame, state: usize, end: usize, tone: Tone) {
        f.state(self.trie.graph, state, tone);
        f.mark(self.found.text, end - self.trie.word(state).len()..end, Equal);
        f.follow(self.found.text, end);
        f.pointer(self.found.text, "i", ABOVE);
        self.found.so_far(f);
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, 0, 0, Now);
            say!(
                f,
                "The state will spell the longest end of the text read that starts a pattern. At first \
                that is ε, in state <now>0</>."
            );
        })
    }

    /// Asked at the first step that a symbol causes.
    fn ask_for_state(&self, q: &mut Question, i: usize, from: usize, to: usize) {
        let (graph, c) = (self.trie.graph, self.given.text[i]);
        self.at(q, from, i, Read);
        q.spot(self.found.text, i, Now);
        say!(
            q,
            "The search is in state <read>{from}</>. Which state is it in once it has read <now>{c}</>, \
            after any falls?",
            from,
            c
        );
        q.right(answer::state(graph, to));
        q.slip(
            answer::state(graph, 0),
            words!("That forgets everything, but the text now ends with the start of a pattern."),
        );
        q.reason(words!(
            "The longest end of the text read that starts a pattern is then {word}, in state {to}.",
            word = self.trie.word(to),
            to
        ));
        q.hint(words!(
            "Take an edge on {c} if there is one. If not, follow failure links until there is, or \
            until state 0.",
            c
        ));
    }

    pub fn falls_back(&self, fail: &[usize], i: usize, from: usize, is_first: bool) -> T::Pause {
        self.t.step("fall", |f| {
            let (graph, c, s) = (self.trie.graph, self.given.text[i], fail[from]);
            f.state(graph, from, Differ);
            self.at(f, s, i, Now);
            f.spot(self.found.text, i, Differ);
            f.edge(graph, from, Label::Link, s, Now);
            f.cell(self.table, [FAIL, from], Read);
            say!(
                f,
                "No pattern goes on from {word} with <differ>{c}</>. Its suffix {kept} is the most that can \
                 be kept, so fall back to <read>fail[{from}] = {s}</>.",
                word = self.trie.word(from),
                c,
                kept = self.trie.word(s),
                from,
                s
            );
            if is_first {
                f.ask("Reading a symbol", |q| {
                    let mut chain = successors(Some(s), |&state| (state > 0).then(|| fail[state]));
                    self.ask_for_state(
                        q,
                        i,
                        from,
                        chain.find_map(|state| self.trie.next(state, c)).unwrap_or(0),
                    );
                    q.slip(
                        answer::state(graph, s),
                        words!("That is where it first falls back to, but {c} has still to be read.", c),
                    );
                    q.lit.cell(self.table, [FAIL, from], Read);
                });
            }
        })
    }

    pub fn moves(&self, i: usize, from: usize, s: usize, is_first: bool) -> T::Pause {
        let c = self.given.text[i];
        self.t.transition(from, c, s);
        self.t.step("move", |f| {
            f.transition(self.trie.graph, from, c, s);
            self.at(f, s, i + 1, Now);
            f.spot(self.found.text, i, Now);
            match s {
                0 => {
                    say!(f, "No pattern starts with <now>{c}</>, so the search stays in state <now>0</>.", c)
                }
                _ => say!(
                    f,
                    "State <read>{from}</> has an edge on <now>{c}</>, so the match grows to {word}, in \
                     state <now>{s}</>.",
                    from,
                    c,
                    word = self.trie.word(s),
                    s
                ),
            }
            if is_first && from > 0 {
                f.ask("Reading a symbol", |q| self.ask_for_state(q, i, from, s));
            }
        })
    }

    /// The search is in `s`, and a pattern ends in `state`.
    pub fn reports(&mut self, i: usize, s: usize, state: usize, pattern: usize) -> T::Pause {
        let word = self.trie.word(state);
        let start = i + 1 - word.len();
        self.found.add(self.t, start..i + 1, pattern);
        self.t.step("report", |f| {
            f.state(self.trie.graph, s, Now);
            self.at(f, state, i + 1, Equal);
            if state == s {
                return say!(
                    f,
                    "State {state} is terminal, so <equal>{word} occurs at {#start}</>.",
                    state,
                    word,
                    start
                );
            }
            f.cell(self.table, [OUT, s], Read);
            say!(
                f,
                "The <read>output links</> lead on to the terminal state {state}, so <equal>{word} occurs at \
                 {#start}</>.",
                state,
                word,
                start
            );
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.t.step("done", |f| {
            let (count, all) = (self.found.count, self.given.patterns.len());
            say!(
                f,
                "One pass over the text has found <equal>{count:match/matches}</> of the {all:pattern}, \
                 those inside one another included.",
                count,
                all
            );
            f.result(words!("{count:match/matches}", count));
        })
    }
}
