//! The search: the text under the trie, and under the table of its links.

use super::{
    super::pattern_trie::{PatternTrie, TextAndPatterns, view::MatchList},
    Links,
    linking::{FAIL, LinkingView, OUT, after_falls},
};
use crate::lesson::view::*;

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
        q.about(&[from.into(), c.into()]);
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
                f.ask("reading-symbol", "Reading a symbol", |q| {
                    self.ask_for_state(q, i, from, after_falls(self.trie, fail, s, c));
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
                f.ask("reading-symbol", "Reading a symbol", |q| self.ask_for_state(q, i, from, s));
            }
        })
    }

    fn ask_for_reports(&self, q: &mut Question, i: usize, s: usize, count: usize) {
        self.at(q, s, i + 1, Now);
        say!(q, "The search has reached state <now>{s}</>. How many patterns end at position {#i}?", s, i);
        q.right(answer::number(count));
        q.slip(
            answer::number(self.trie.states[s].ends.len()),
            words!("That looks at this state alone. A shorter pattern may end here too."),
        );
        q.reason(words!("Those are the terminal states among this one and the ones along its output links."));
        q.hint(words!(
            "Count this state if it is terminal, and then each state along its <read>output links</>."
        ));
        q.lit.cell(self.table, [OUT, s], Read);
    }

    /// The search is in `s`, and a pattern ends in `state`.
    pub fn reports(&mut self, links: &Links, i: usize, s: usize, state: usize, pattern: usize) -> T::Pause {
        let word = self.trie.word(state);
        let start = i + 1 - word.len();
        self.found.add(self.t, start..i + 1, pattern);
        self.t.step("report", |f| {
            f.state(self.trie.graph, s, Now);
            self.at(f, state, i + 1, Equal);
            let ending = || links.outputs(s).flat_map(|state| &self.trie.states[state].ends);
            // At the first report of this position, and only if an output link has a part in it.
            if ending().next() == Some(&pattern) && links.out[s] != 0 {
                f.ask("reporting", "Reporting", |q| self.ask_for_reports(q, i, s, ending().count()));
            }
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
            f.by_hand(|w| {
                w.table(self.table);
                self.found.ask_for_all(w);
            });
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
