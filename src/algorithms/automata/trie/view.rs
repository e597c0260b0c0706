//! The trie above the text. In every step, the walk from position `i` has reached state `s`.

use super::{PatternTrie, TextAndPatterns, pattern_trie::view::MatchList};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    trie: &'a PatternTrie<'a>,
    text: &'a [char],
    found: MatchList,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, trie: &'a PatternTrie<'a>, given: &'a TextAndPatterns) -> Self {
        let found = MatchList::new(t, given, 2);
        t.phase("Search", || panels![[trie.graph], [tapes![found.text]]]);
        Self { t, trie, text: &given.text, found }
    }

    fn at(&self, f: &mut Frame, i: usize, s: usize, tone: Tone) {
        let end = i + self.trie.word(s).len();
        f.state(self.trie.graph, s, tone);
        f.mark(self.found.text, i..end, Equal);
        f.follow(self.found.text, end);
        f.pointer(self.found.text, "i", 2 * ABOVE);
        f.pointer(self.found.text, "j", ABOVE);
        self.found.so_far(f);
    }

    pub fn starts_walk(&self, i: usize) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, i, 0, Now);
            say!(f, "Does any pattern start at {#i}? One walk from state <now>0</> will try them all.", i);
            if i > 0 {
                say!(f, "Nothing is kept from the last walk.");
            }
            if self.trie.next(0, self.text[i]).is_some() {
                f.ask("walking-trie", "Walking the trie", |q| self.ask_for_end(q, i));
            }
        })
    }

    fn ask_for_end(&self, q: &mut Question, i: usize) {
        let (trie, graph) = (self.trie, self.trie.graph);
        let end = trie.walk(&self.text[i..]).last().unwrap_or(0);
        q.state(graph, 0, Now);
        q.spot(self.found.text, i, Now);
        say!(
            q,
            "A walk starts in state 0 and reads the text from <now>position {#i}</>. In which state does \
            it stop?",
            i
        );
        q.right(answer::state(graph, end));
        if let Some(terminal) = trie.walk(&self.text[i..]).find(|&s| !trie.states[s].ends.is_empty()) {
            q.slip(
                answer::state(graph, terminal),
                words!("A pattern ends there, but the walk goes on, since a longer one may too."),
            );
        }
        q.reason(words!(
            "From there the edges spell {word}, and no more of the text.",
            word = trie.word(end)
        ));
        q.hint(words!(
            "Follow one edge for each symbol of the text, until there is no such edge or no more \
            text."
        ));
    }

    pub fn moves(&self, i: usize, from: usize, s: usize) -> T::Pause {
        let word = self.trie.word(s);
        let c = word[word.len() - 1];
        self.t.transition(from, c, s);
        self.t.step("move", |f| {
            f.transition(self.trie.graph, from, c, s);
            self.at(f, i, s, Now);
            f.spot(self.found.text, i + word.len() - 1, Now);
            say!(
                f,
                "State <read>{from}</> has an edge on <now>{c}</>, to <now>{s}</>. That one move keeps \
                 every pattern that starts with {word}, and rules out the rest. j moves on to the next \
                 symbol.",
                from,
                c,
                s,
                word
            );
        })
    }

    pub fn reports(&mut self, i: usize, s: usize, pattern: usize) -> T::Pause {
        let word = self.trie.word(s);
        self.found.add(self.t, i..i + word.len(), pattern);
        self.t.step("report", |f| {
            self.at(f, i, s, Equal);
            say!(f, "State {s} is terminal, so <equal>{word} occurs at {#i}</>.", s, word, i);
            if !self.trie.states[s].edges.is_empty() {
                say!(f, "The walk goes on, since a longer pattern starts the same way.");
            }
        })
    }

    pub fn stops(&self, i: usize, s: usize) -> T::Pause {
        self.t.step("stop", |f| {
            let j = i + self.trie.word(s).len();
            self.at(f, i, s, Differ);
            let Some(&c) = self.text.get(j) else {
                return say!(
                    f,
                    "The text has run out, so nothing longer can start at {#i}, and the walk stops.",
                    i
                );
            };
            f.spot(self.found.text, j, Differ);
            say!(
                f,
                "State <differ>{s} has no edge on {c}</>: no pattern starts with {read}, so the walk stops.",
                s,
                c,
                read = &self.text[i..=j]
            );
        })
    }

    pub fn ends(&self, transitions: u64) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| {
                self.found.ask_for_all(w);
                w.result("states", words!("Number of states"), answer::number(self.trie.states.len()));
            });
            let (count, nodes) = (self.found.count, self.trie.states.len());
            say!(
                f,
                "A walk from every position has found <equal>{count:match/matches}</>, with \
                 {transitions:move}. Where walks overlap they read the same symbols again, which \
                 Aho–Corasick avoids.",
                count,
                transitions
            );
            f.result(words!("{nodes:state}, {count:match/matches}", nodes, count));
        })
    }
}
