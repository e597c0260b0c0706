//! The suffix automaton, built a symbol at a time. A state holds the words that end at the same places. O(n).

use std::rc::Rc;

use super::factors::Factors;
use crate::lesson::prelude::*;

/// The size of an automaton.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Size {
    /// Its states.
    pub states: usize,
    /// Its transitions, not counting suffix links.
    pub transitions: usize,
    /// Its terminal states, the start included.
    pub terminals: usize,
}

pub(crate) const BUILD: &str = "
start    | last ← 0
         | for each symbol c of T
new      |   cur ← new state;  p ← last
         |   while p exists and has no edge on c
edge     |     δ(p, c) ← cur;  p ← link[p]
root     |   if p does not exist then link[cur] ← 0
found    |   else q ← δ(p, c)
whole    |     if len[q] = len[p] + 1 then link[cur] ← q
clone    |     else clone ← copy of q; len[clone] ← len[p] + 1
         |       while p exists and δ(p, c) = q
redirect |         δ(p, c) ← clone;  p ← link[p]
relink   |       link[q] ← clone;  link[cur] ← clone
         |   last ← cur
terminal | mark last and its chain of links as terminal";

pub(crate) fn read_text(input: &Reader) -> Result<Symbols, Error> {
    input.sequence(&Field::TEXT, limits::SUFFIX_AUTOMATON)
}

pub(crate) const WORDS: Panel = Panel::Cards { rows: 4, width: 33 };

/// The phases that build the automaton. Also returns the text's tape and the number of terminal states.
pub(crate) async fn build(text: &Symbols, t: &impl Tracer) -> (Factors, SheetId, usize) {
    let mut factors = Factors::new(t, text);
    let view = View {
        graph: factors.graph.id,
        tape: t.sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(1, 1)),
    };
    let layout = || vec![vec![Panel::Graph(view.graph)], vec![Panel::Tapes(vec![view.tape]), WORDS]];
    t.phase("Build", layout);
    let mut last = t.number("last", 0);
    t.step("start", |f| {
        view.at(f, &factors, 0);
        factors.show(f, "state", 0, Now);
        f.say(words!("A state will hold all the words that end at the same places in the text; len is the length of its longest. At first there is only the empty word, in state <now>0</>."));
    })
    .await;
    for (i, &c) in text.iter().enumerate() {
        let cur = t.number("cur", factors.add_state(t, i + 1, None));
        let mut p = t.number("p", *last);
        t.step("new", |f| view.new_state(f, &factors, i, *cur)).await;
        let found = loop {
            if let Some(q) = factors.next(*p, c) {
                break Some(q);
            }
            let from = *p;
            factors.set_edge(t, from, c, *cur);
            let link = factors.link(from).inspect(|&link| p.set(link));
            t.step("edge", |f| view.new_edge(f, &factors, i, from, *cur)).await;
            if link.is_none() {
                break None;
            }
        };
        if let Some(q) = found {
            let (q, fitting) = (t.number("q", q), factors.len(*p) + 1);
            t.step("found", |f| view.found(f, &factors, i, *p, *q)).await;
            if !t.decide(
                "Must q be split, because its longest word is no suffix of the text read so far?",
                factors.len(*q) != fitting,
            ) {
                factors.set_link(t, *cur, *q);
                t.step("whole", |f| view.whole(f, &factors, i, *cur, *q)).await;
            } else {
                let clone = t.number("clone", factors.add_state(t, fitting, Some(*q)));
                t.step("clone", |f| view.cloned(f, &factors, i, *q, *clone)).await;
                while factors.next(*p, c) == Some(*q) {
                    let from = *p;
                    factors.set_edge(t, from, c, *clone);
                    factors.link(from).inspect(|&link| p.set(link));
                    t.step("redirect", |f| view.redirected(f, &factors, i, from, *q, *clone)).await;
                }
                factors.set_link(t, *q, *clone);
                factors.set_link(t, *cur, *clone);
                t.step("relink", |f| view.relinked(f, &factors, i, *cur, *q, *clone)).await;
            }
        } else {
            drop(p);
            factors.set_link(t, *cur, 0);
            t.step("root", |f| {
                view.at(f, &factors, i + 1);
                f.edge(view.graph, *cur, None, 0, Now);
                factors.show(f, "cur", *cur, Now);
                f.say(words!("{c} has never occurred before, so every suffix is new and belongs to state {cur}. Only ε is left over, so the dashed <now>suffix link goes to 0</>.", c, cur = *cur));
            })
            .await;
        }
        last.set(*cur);
    }

    t.phase("Terminals", layout);
    let (mut terminals, mut before, mut next) = (0, None, Some(*last));
    while let Some(state) = next {
        factors.make_terminal(t, state);
        t.step("terminal", |f| view.terminal(f, &factors, before, state)).await;
        (terminals, before, next) = (terminals + 1, next, factors.link(state));
    }
    (factors, view.tape, terminals)
}

struct View {
    graph: GraphId,
    tape: SheetId,
}

/// In each step, the text's symbol `i` is the new one.
impl View {
    fn at(&self, f: &mut Frame, factors: &Factors, read: usize) {
        f.mark(self.tape, read..factors.text.len(), Skipped);
        if read > 0 {
            f.spot(self.tape, read - 1, Now);
        }
        f.heading(words!("The words in each state"));
        f.result(words!(
            "{states:state}, {edges:transition}",
            states = factors.state_count(),
            edges = factors.edge_count()
        ));
    }

    /// Brackets a suffix of this length, and the longest word of `q` where it first occurred.
    fn both_places(&self, f: &mut Frame, factors: &Factors, i: usize, q: usize, length: usize) {
        self.at(f, factors, i + 1);
        f.bracket(self.tape, i + 1 - length..i + 1, BELOW, Now, words!("suffix"));
        f.bracket(self.tape, factors.place(q, factors.len(q)), ABOVE, Read, words!("longest in {q}", q));
    }

    fn new_state(&self, f: &mut Frame, factors: &Factors, i: usize, cur: usize) {
        self.at(f, factors, i + 1);
        factors.show_words(f, "cur", cur, i + 1..=i + 1, Now);
        f.say(words!("Read <now>{c}</>. The prefix {prefix} is longer than any word so far, so it needs a new state, <now>{cur}</>. Now each old suffix must be able to read {c}.", c = factors.text[i], prefix = &factors.text[..=i], cur));
    }

    fn new_edge(&self, f: &mut Frame, factors: &Factors, i: usize, from: usize, cur: usize) {
        let (c, length) = (factors.text[i], factors.len(from));
        self.at(f, factors, i + 1);
        f.bracket(self.tape, i - length..i, BELOW, Read, words!("old suffix"));
        f.edge(self.graph, from, Some(c), cur, Now);
        factors.show_words(
            f,
            "cur",
            cur,
            factors.link(from).map_or(1, |link| factors.len(link) + 2)..=i + 1,
            Now,
        );
        factors.show(f, "from", from, Read);
        f.say(words!("The old suffix <read>{word}</> has never been followed by {c}, so state {from} gets an <now>edge to {cur}</>.", word = factors.longest(from), c, from, cur));
        match factors.link(from) {
            Some(link) => {
                f.edge(self.graph, from, None, link, Read);
                f.say(words!("Its suffix link leads p to the next shorter suffixes, in state {link}.", link));
            }
            None => f.say(words!("There is no shorter suffix.")),
        }
    }

    fn found(&self, f: &mut Frame, factors: &Factors, i: usize, p: usize, q: usize) {
        let (c, length) = (factors.text[i], factors.len(p) + 1);
        self.both_places(f, factors, i, q, length);
        f.edge(self.graph, p, Some(c), q, Now);
        factors.show(f, "p", p, Read);
        factors.show(f, "q", q, Now);
        f.say(words!("State <read>{p}</> has an edge on {c} already, so the suffix <now>{word}</> has occurred before, in state <now>q = {q}</>. Do all of q's words end here too?", p, c, q, word = factors.word(q, length)));
    }

    fn whole(&self, f: &mut Frame, factors: &Factors, i: usize, cur: usize, q: usize) {
        self.both_places(f, factors, i, q, factors.len(q));
        f.edge(self.graph, cur, None, q, Now);
        factors.show(f, "cur", cur, Now);
        factors.show(f, "q", q, Equal);
        f.say(words!("Yes: len[q] = len[p] + 1, so even its longest word, <equal>{word}</>, ends here. Its words still end at the same places and can stay together: <now>link[{cur}] = {q}</>.", word = factors.longest(q), cur, q));
    }

    /// The two halves that `q` is being split into.
    fn halves(&self, f: &mut Frame, factors: &Factors, i: usize, q: usize, clone: usize) {
        self.both_places(f, factors, i, q, factors.len(clone));
        factors.show_words(f, "q", q, factors.len(clone) + 1..=factors.len(q), Differ);
        factors.show(f, "clone", clone, Now);
    }

    fn cloned(&self, f: &mut Frame, factors: &Factors, i: usize, q: usize, clone: usize) {
        self.halves(f, factors, i, q, clone);
        factors
            .moves(clone)
            .into_iter()
            .take(50)
            .for_each(|(symbol, to)| f.edge(self.graph, clone, Some(symbol), to, Read));
        f.say(words!(
            "No: all of them end at text position {#first}, but only those up to <now>{short}</> also end at position {#i}. One state cannot accept {short} as a suffix and reject <differ>{long}</>, so the shorter words move to a <now>clone, {clone}</>, with {q}'s edges.", first = factors.place(q, 0).end - 1, i,
            short = factors.longest(clone), long = factors.longest(q), clone, q,
        ));
    }

    fn redirected(&self, f: &mut Frame, factors: &Factors, i: usize, from: usize, q: usize, clone: usize) {
        let c = factors.text[i];
        self.halves(f, factors, i, q, clone);
        f.edge(self.graph, from, Some(c), q, Differ);
        f.edge(self.graph, from, Some(c), clone, Now);
        factors.show(f, "from", from, Read);
        f.say(words!("The edge on {c} from state <read>{from}</> spells {word}, which now lives in the clone. So it is redirected from <differ>{q}</> to <now>{clone}</>.", c, from, q, clone, word = factors.word(clone, factors.len(from) + 1)));
    }

    fn relinked(&self, f: &mut Frame, factors: &Factors, i: usize, cur: usize, q: usize, clone: usize) {
        factors.show(f, "cur", cur, Read);
        self.halves(f, factors, i, q, clone);
        f.edge(self.graph, q, None, factors.link(clone).unwrap_or(0), Differ);
        [q, cur].into_iter().for_each(|from| f.edge(self.graph, from, None, clone, Now));
        f.say(words!(
            "<now>{short}</> is the longest suffix of both {long} and {prefix} that lies in another state. So the suffix links of {q} and {cur} both go to the <now>clone {clone}</>.",
            short = factors.longest(clone), long = factors.longest(q), prefix = factors.longest(cur), q, cur, clone,
        ));
    }

    fn terminal(&self, f: &mut Frame, factors: &Factors, before: Option<usize>, state: usize) {
        let (n, word) = (factors.text.len(), factors.longest(state));
        self.at(f, factors, n);
        f.mark(self.tape, 0..n, Plain);
        f.mark(self.tape, n - word.len()..n, Equal);
        match before {
            None => f.say(words!("State <equal>{state}</> holds the whole text, {word}, which is a suffix of itself. So it is terminal.", state, word)),
            Some(before) => {
                factors.show(f, "state", before, Read);
                f.edge(self.graph, before, None, state, Now);
                f.say(words!("The link from <read>{before}</> leads to the next shorter suffixes, beginning with {word}. So state <equal>{state}</> is terminal too.", before, state, word));
            }
        }
        factors.show(f, "state", state, Equal);
    }
}

/// Builds the suffix automaton of `text`.
pub struct SuffixAutomaton;

impl Lesson for SuffixAutomaton {
    const INFO: &Info = &Info {
        id: "suffix-automaton",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[BUILD, "done | return the automaton"],
    };
    type Given = Symbols;
    type Output = Size;

    fn read(input: &Reader) -> Result<Symbols, Error> {
        read_text(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["clone"])
    }

    async fn execute(text: &Symbols, t: &impl Tracer) -> Size {
        let (factors, tape, terminals) = build(text, t).await;
        let size = Size { states: factors.state_count(), transitions: factors.edge_count(), terminals };
        let suffixes = t.results(|| {
            let (word, factors) = (text.clone(), Rc::new(factors));
            Sheet::numbered("suffixes", move |start, say| say(words!("{suffix}", suffix = &word[start..])))
                .explain(move |_, _, [start, _], f| light_path(f, &factors, tape, start))
        });
        t.resize(suffixes, text.len() + 1);
        t.step("done", |f| {
            let (states, edges, n) = (size.states, size.transitions, text.len());
            f.say(words!("The automaton accepts exactly the {all:suffix/suffixes}, with {states:state} ({clones:clone}) and {edges:transition}. Choose a suffix in the result to see its path.", all = n + 1, states, edges, clones = states - n - 1));
            f.result(words!("{states:state}, {edges:transition}, {terminals} terminal", states, edges, terminals));
        })
        .await;
        size
    }
}

fn light_path(f: &mut Frame, factors: &Factors, tape: SheetId, start: usize) {
    /// Of a longer path only the end is lit.
    const LIT: usize = 200;
    let (suffix, mut state) = (&factors.text[start..], 0);
    for (at, &symbol) in suffix.iter().enumerate() {
        let next = factors.next(state, symbol).unwrap_or(0);
        if at + LIT >= suffix.len() {
            f.state(factors.graph.id, state, Read);
            f.edge(factors.graph.id, state, Some(symbol), next, Equal);
        }
        state = next;
    }
    factors.show(f, "state", state, Equal);
    f.mark(tape, start..factors.text.len(), Equal);
    f.say(words!("The suffix <equal>{suffix}</> spells this path from the start, and ends in the terminal state <equal>{state}</>.", suffix, state));
}

/// A text over few symbols, in which a suffix of an earlier word returns after another symbol: that makes a clone.
pub(crate) fn text_with_a_clone(dice: &mut Dice) -> String {
    let (repeat, length) = (dice.word("AC", 1..=2), dice.size(2));
    ["G", &repeat, &dice.word("AC", 0..=length - 1), "T", &repeat, &dice.word("ACT", 0..=length - 1)].concat()
}

const TOPIC: Topic = Topic {
    title: "Suffix automaton",
    summary: "Build the smallest automaton that accepts the suffixes of the text T, adding one symbol at a time.",
    fields: &[Field::TEXT],
    about: About {
        idea: "Two words can share a state if the same continuations turn them into suffixes, which is so exactly when they end at the same places in the text. The words of a state are its longest word, of length len, and some of that word's suffixes. Its suffix link leads to the state of the next shorter suffix. A new symbol adds one new place where words can end. If only the shorter words of a state end there, they no longer end at the same places as the longer ones, and the state must be split: that is a clone. In AACTAC, AC is a suffix and AAC is not, although until then they shared a state.",
        invariant: "After each symbol, the paths from the start spell exactly the factors of the text read so far, and the chain of links from last visits exactly the states that hold its suffixes.",
        complexity: "Each symbol adds one state and at most one clone, so for n ≥ 3 there are at most 2n − 1 states, and at most 3n − 4 transitions. Each turn of the first loop adds a transition. Each turn of the second shortens the chain of links from last, which a new symbol lengthens by at most one. So for a fixed alphabet the build takes O(n).",
        mistakes: &[
            "Linking to q without testing len[q] = len[p] + 1. The automaton then accepts words that are no suffixes.",
            "Giving the clone q's length, or forgetting to copy q's edges and link.",
            "Redirecting every edge into q. Only those on the chain of links from p spell the shorter words.",
            "Marking only the last state as terminal. The whole chain of links is, down to the start.",
        ],
    },
    examples: &[
        Example("With clones", &[("text", "AACTACT")]),
        Example("Without clones", &[("text", "TCATCATT")]),
        Example("Best case: n + 1 states", &[("text", "AAAAAA")]),
        Example("Worst case: 2n − 1 states", &[("text", "abbbbbb")]),
    ],
    samples: &[],
    random: |dice| vec![("text", text_with_a_clone(dice))],
};
