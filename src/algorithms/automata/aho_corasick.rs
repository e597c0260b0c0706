//! Aho–Corasick: Knuth–Morris–Pratt on a trie of patterns. O(n + total length + matches).

use std::collections::VecDeque;

use crate::{
    lesson::prelude::*,
    trace::{Silent, finish},
};

/// Where several patterns occur.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Matches {
    /// `[position, index of the pattern]`, sorted.
    pub matches: Vec<[usize; 2]>,
}

const PATTERNS: Field = Field::new("patterns", "Patterns", "The list of patterns", Kind::List);
const MOST_PATTERNS: usize = 1_000;

#[derive(Default)]
struct State {
    edges: Vec<(char, usize)>,
    /// It spells the first `depth` symbols of this pattern.
    pattern: usize,
    depth: usize,
    /// The patterns that end here; more than one only if they are equal.
    ends: Vec<usize>,
    fail: usize,
    /// The nearest state on the chain of failure links at which a pattern ends; 0 if there is none.
    output: usize,
}

struct Trie<'a> {
    patterns: &'a [Symbols],
    states: Vec<State>,
    graph: Graph,
}

impl<'a> Trie<'a> {
    fn next(&self, state: usize, symbol: char) -> Option<usize> {
        self.states[state].edges.iter().find(|edge| edge.0 == symbol).map(|edge| edge.1)
    }

    fn word(&self, state: usize) -> &[char] {
        &self.patterns[self.states[state].pattern][..self.states[state].depth]
    }

    async fn grow(patterns: &'a [Symbols], t: &impl Tracer) -> Self {
        let graph = Graph::new(t, (Layout::Tree, "failures"), Axis::Numbers, &[false], &[]);
        let (id, mut trie) = (graph.id, Self { patterns, states: vec![State::default()], graph });
        t.phase("Trie", || vec![vec![Panel::Graph(id)]]);
        for (index, pattern) in patterns.iter().enumerate() {
            let mut from = 0;
            for (depth, &c) in (1..).zip(pattern.iter()) {
                let known = trie.next(from, c);
                let to = known.unwrap_or(trie.states.len());
                if known.is_none() {
                    trie.states[from].edges.push((c, to));
                    trie.states.push(State { pattern: index, depth, ..State::default() });
                    trie.graph.add_tagged(t, to);
                    trie.graph.add_edge(t, from, Some(c), to);
                }
                if depth == pattern.len() {
                    trie.states[to].ends.push(index);
                    trie.graph.make_terminal(t, to);
                }
                t.step("insert", |f| {
                    f.transition(id, from, c, to);
                    match known {
                        Some(_) => f.say(words!("An earlier pattern also starts with {prefix}, so {pattern} shares its state, <now>{to}</>.", prefix = &pattern[..depth], pattern = &**pattern, to)),
                        None => f.say(words!("No earlier pattern starts with {prefix}, so it gets a new state, <now>{to}</>.", prefix = &pattern[..depth], to)),
                    }
                    if depth == pattern.len() {
                        f.say(words!("That is the whole pattern, so the state is terminal."));
                    }
                })
                .await;
                from = to;
            }
        }
        trie
    }

    /// Breadth first, since a link leads to a shorter word, whose own link must be ready. Returns their table.
    async fn link(&mut self, t: &impl Tracer) -> SheetId {
        let (id, count) = (self.graph.id, self.states.len());
        let names = |names: &[&str]| Axis::Names(names.iter().map(|&name| name.into()).collect());
        let table =
            t.sheet(|| Sheet::table("link", 2, count).top(Axis::Numbers).side(names(&["fail", "out"])));
        t.phase("Links", || vec![vec![Panel::Graph(id)], vec![Panel::Table(table)]]);
        let mut queue = VecDeque::from([0]);
        while let Some(parent) = queue.pop_front() {
            for (c, state) in self.states[parent].edges.clone() {
                let shorter = |&state: &usize| (state > 0).then(|| self.states[state].fail);
                let found = std::iter::successors(shorter(&parent), shorter)
                    .find_map(|tried| Some((tried, self.next(tried, c)?)));
                let fail = found.map_or(0, |found| found.1);
                self.states[state].fail = fail;
                t.fill(table, 0, state, fail as i32);
                // Links to the start would be most of the picture, and say nothing.
                if fail > 0 {
                    self.graph.add_edge(t, state, None, fail);
                }
                t.step("fail", |f| {
                    let word = self.word(state);
                    f.cell(table, 0, parent, Read);
                    f.cell(table, 0, state, Now);
                    if let Some((tried, _)) = found {
                        f.state(id, tried, Read);
                        f.edge(id, tried, Some(c), fail, Read);
                        f.edge(id, state, None, fail, Now);
                        f.say(words!("The links of its parent lead to <read>{tried}</>, which can read {c}. So {suffix} is the longest proper suffix of {word} in the trie: <now>fail[{state}] = {fail}</>.", tried, c, suffix = self.word(fail), word, state, fail));
                    } else {
                        f.say(words!("Of the proper suffixes of {word}, only ε is in the trie, so <now>fail[{state}] = 0</>. Links to the start are not drawn.", word, state));
                    }
                    f.state(id, state, Now);
                })
                .await;
                let output = if self.states[fail].ends.is_empty() { self.states[fail].output } else { fail };
                self.states[state].output = output;
                if output > 0 {
                    t.fill(table, 1, state, output as i32);
                    t.step("output", |f| {
                        f.state(id, output, Equal);
                        f.state(id, state, Now);
                        f.cell(table, 0, state, Read);
                        f.cell(table, 1, state, Now);
                        f.say(words!("Whoever has read {word} has also just read the pattern <equal>{inner}</>. So that it is not missed, the output link is <now>out[{state}] = {output}</>.", word = self.word(state), inner = self.word(output), state, output));
                    })
                    .await;
                }
                queue.push_back(state);
            }
        }
        table
    }
}

async fn count_matches(text: &[char], patterns: &[Symbols]) -> u64 {
    let mut trie = Trie::grow(patterns, &Silent).await;
    trie.link(&Silent).await;
    let outputs = |state| {
        std::iter::successors(Some(state), |&state: &usize| (state > 0).then(|| trie.states[state].output))
    };
    let ending: Vec<usize> = (0..trie.states.len())
        .map(|state| outputs(state).map(|state| trie.states[state].ends.len()).sum())
        .collect();
    let (mut state, mut count) = (0, 0);
    for &c in text {
        while state != 0 && trie.next(state, c).is_none() {
            state = trie.states[state].fail;
        }
        state = trie.next(state, c).unwrap_or(0);
        count += ending[state] as u64;
    }
    count
}

/// Finds every one of `patterns` in `text`, in one pass.
pub struct AhoCorasick;

impl Lesson for AhoCorasick {
    const INFO: &Info = &Info {
        id: "aho-corasick",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
insert | spell each pattern from state 0, adding states
       | for each state v, breadth first
fail   |   fail[v] ← the longest proper suffix of v in the trie
output |   out[v] ← the nearest terminal state along fail
start  | s ← 0
       | for i from «0¦1» to «n − 1¦n»
fall   |   while s ≠ 0 and s has no edge on T[i] do s ← fail[s]
move   |   if s has an edge on T[i] then follow it
report |   report the patterns at s, out[s], out[out[s]], …
done   | return the matches, sorted"],
    };
    type Given = (Symbols, Vec<Symbols>);
    type Output = Matches;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let (text, patterns) = (input.text()?, input.list(&PATTERNS)?);
        Error::within("patterns", "The list", patterns.len(), "patterns", MOST_PATTERNS)?;
        Error::within(
            "patterns",
            "In all, the list",
            patterns.iter().map(|pattern| pattern.len()).sum(),
            "symbols",
            limits::PATTERN,
        )?;
        // The matches must fit in memory, so if they might not, they are counted first.
        if text.len().saturating_mul(patterns.len()) > limits::MATCHES {
            let count = finish(count_matches(&text, &patterns)).try_into().unwrap_or(usize::MAX);
            Error::within("patterns", "The answer", count, "matches", limits::MATCHES)?;
        }
        Ok((text, patterns))
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["output"]) && run.has(&["fall"])
    }

    async fn execute((text, patterns): &Self::Given, t: &impl Tracer) -> Matches {
        let mut trie = Trie::grow(patterns, t).await;
        let (table, graph) = (trie.link(t).await, trie.graph.id);
        let list = t.results(|| {
            let patterns = patterns.clone();
            Sheet::list("matches", 3, move |found, say| {
                say(words!("{word} at {#i}", word = &*patterns[found[2] as usize], i = found[0]))
            })
        });
        let tape = t
            .sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(1, 0).spans(list));
        t.phase("Search", || {
            vec![vec![Panel::Graph(graph)], vec![Panel::Tapes(vec![tape]), Panel::Table(table)]]
        });
        // `end` is the text position after the state's word.
        let at = |f: &mut Frame, state: usize, end: usize, tone: Tone, count: usize| {
            f.state(graph, state, tone);
            f.mark(tape, end - trie.states[state].depth..end, Equal);
            f.focus(tape, 0, end);
            f.pointer(tape, "i", ABOVE);
            f.result(words!("{count:match/matches} so far", count));
        };

        let (mut s, mut matches) = (t.number("s", 0), Vec::new());
        t.step("start", |f| {
            at(f, 0, 0, Now, 0);
            f.say(words!("The state will spell the longest end of the text read that starts a pattern. At first that is ε, in state <now>0</>."));
        })
        .await;
        for i in t.each("i", 0..text.len()) {
            let c = text[i];
            while *s != 0 && trie.next(*s, c).is_none() {
                let from = *s;
                s.set(trie.states[from].fail);
                t.step("fall", |f| {
                    f.state(graph, from, Differ);
                    at(f, *s, i, Now, matches.len());
                    f.spot(tape, i, Differ);
                    f.edge(graph, from, None, *s, Now);
                    f.cell(table, 0, from, Read);
                    f.say(words!("No pattern goes on from {word} with <differ>{c}</>. Its suffix {kept} is the most that can be kept, so fall back to <read>fail[{from}] = {s}</>.", word = trie.word(from), c, kept = trie.word(*s), from, s = *s));
                })
                .await;
            }
            let from = *s;
            s.set(trie.next(from, c).unwrap_or(0));
            t.transition(from, c, *s);
            t.step("move", |f| {
                f.transition(graph, from, c, *s);
                at(f, *s, i + 1, Now, matches.len());
                f.spot(tape, i, Now);
                match *s {
                    0 => f.say(words!("No pattern starts with <now>{c}</>, so the search stays in state <now>0</>.", c)),
                    s => f.say(words!("State <read>{from}</> has an edge on <now>{c}</>, so the match grows to {word}, in state <now>{s}</>.", from, c, word = trie.word(s), s)),
                }
            })
            .await;
            let mut state = *s;
            while state != 0 {
                for &index in &trie.states[state].ends {
                    let start = i + 1 - patterns[index].len();
                    matches.push([start, index]);
                    t.report(list, [start, i + 1, index]);
                    t.step("report", |f| {
                        f.state(graph, *s, Now);
                        at(f, state, i + 1, Equal, matches.len());
                        if state == *s {
                            f.say(words!("State {state} is terminal,", state));
                        } else {
                            f.cell(table, 1, *s, Read);
                            f.say(words!(
                                "The <read>output links</> lead on to the terminal state {state},",
                                state
                            ));
                        }
                        f.say(words!(
                            "so <equal>{word} occurs at {#start}</>.",
                            word = trie.word(state),
                            start
                        ));
                    })
                    .await;
                }
                state = trie.states[state].output;
            }
        }
        t.step("done", |f| {
            f.say(words!("One pass over the text has found <equal>{count:match/matches}</> of the {all:pattern}, those inside one another included.", count = matches.len(), all = patterns.len()));
            f.result(words!("{count:match/matches}", count = matches.len()));
        })
        .await;
        matches.sort_unstable();
        Matches { matches }
    }
}

const TOPIC: Topic = Topic {
    title: "Aho–Corasick",
    summary: "Find many patterns in one pass over the text T: put them in a trie, and give each state somewhere to fall back to.",
    fields: &[Field::TEXT, PATTERNS],
    about: About {
        idea: "A trie has one state for each prefix of any pattern. As in Knuth–Morris–Pratt, a mismatch need not lose everything: the failure link leads to the longest proper suffix of what was matched that is still a prefix of some pattern. One thing is new. A pattern can end inside another's prefix, so an output link leads to the nearest such pattern.",
        invariant: "After T[i] is read, s spells the longest suffix of the text so far that is a prefix of some pattern, and every match that ends by i has been reported.",
        complexity: "For a fixed alphabet, the trie and its links take time linear in the patterns' total length. In the search the depth grows by at most 1 a symbol and each fall lowers it, so there are at most 2n moves. Output links make each match cost one more step.",
        mistakes: &[
            "Reporting only when the state itself is terminal. That misses he inside she.",
            "Setting the links depth first, and so using one that is not ready.",
            "Letting a child of the start fail to itself. The suffix must be proper.",
        ],
    },
    examples: &[
        Example("Patterns inside patterns", &[("text", "ushers"), ("patterns", "he\nshe\nhis\nhers")]),
        Example("Stop codons", &[("text", "ATGATAGTAA"), ("patterns", "TAA\nTAG\nTGA")]),
        Example("Best case: it never leaves the start", &[("text", "CCGCGGC"), ("patterns", "AT\nTA")]),
        Example("Worst case: matches everywhere", &[("text", "AAAAA"), ("patterns", "A\nAA\nAAA")]),
    ],
    samples: &[],
    random: |dice| {
        let long = dice.word(Dice::DNA, dice.size(3)..=dice.size(3) + 1);
        let other = long[long.len() - 1..].to_string() + &dice.word(Dice::DNA, 1..=2);
        vec![
            (
                "text",
                dice.word(Dice::DNA, 1..=2) + &long + &other[1..] + &dice.word(Dice::DNA, 1..=dice.size(2)),
            ),
            ("patterns", [&*long, &long[1..], &other].join("\n")),
        ]
    },
};
