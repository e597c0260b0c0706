//! The bits of D above the masks, and the automaton whose live states they are.

use super::super::bits::{WORD, has};
use crate::{
    algorithms::search::{
        TextAndPattern,
        view::{Occurrences, ask_for_start},
    },
    lesson::view::*,
};

/// The label of the loop that reads any symbol.
const ANY: char = 'Σ';
/// No step marks more bits, and no question asks for more.
const MARKED: usize = 200;
const ASKED: usize = 12;

const STATES: Working = Working { name: "D", label: "D after each symbol", columns: &["D"] };

pub struct View<'a, T> {
    t: &'a T,
    given: &'a TextAndPattern,
    pub alphabet: Alphabet,
    text: Tape,
    graph: Graph,
    /// D, and under it a mask for each symbol.
    bits: Table<bool>,
    /// D as the board has it, and as it was a step ago.
    shown: Vec<u64>,
    before: Vec<u64>,
    found: Occurrences,
}

fn automaton_of(pattern: &[char]) -> GraphPlan {
    let start =
        Graph::empty(Layout::Line, Hideable::Nothing).state(NewState::default()).edge(0, ANY.into(), 0);
    pattern.iter().enumerate().fold(start, |graph, (j, &c)| {
        graph.state(NewState { is_terminal: j + 1 == pattern.len(), ..NewState::default() }).edge(
            j,
            c.into(),
            j + 1,
        )
    })
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern) -> Self {
        let (pattern, alphabet) = (&given.pattern, Alphabet::sorted(&given.pattern));
        let found = Occurrences::new(t, pattern.len());
        let (text, graph) = (t.declare(|| found.text(&given.text, 1)), t.graph(|| automaton_of(pattern)));
        let bits = t.declare(|| {
            let masks = alphabet.symbols.iter().map(|&c| sentence!("B[{c}]", c).plain());
            let table =
                Table::empty("bits", alphabet.len() + 1, pattern.len()).top(Axis::Symbols(pattern.clone()));
            table.side(Axis::Names(["D".into()].into_iter().chain(masks).collect())).checked()
        });
        t.phase("Masks", || panels![[bits]]);
        let shown = vec![0; pattern.len().div_ceil(WORD)];
        Self { t, given, alphabet, text, graph, bits, before: shown.clone(), shown, found }
    }

    fn ones(&self, words: &[u64]) -> Vec<usize> {
        (0..self.given.pattern.len()).filter(|&j| has(words, j)).take(MARKED).collect()
    }

    pub fn makes_mask(&self, c: char, mask: &[u64]) -> T::Pause {
        let (m, row) = (self.given.pattern.len(), self.alphabet.rank(c).map_or(0, |rank| rank + 1));
        if self.t.recorder().is_some() {
            (0..m).for_each(|j| self.t.fill(self.bits, [row, j], has(mask, j)));
        }
        if row == self.alphabet.len() {
            self.t.checkpoint();
        }
        self.t.step("mask", |f| {
            self.ones(mask).into_iter().rev().for_each(|j| f.cell(self.bits, [row, j], Now));
            say!(
                f,
                "The mask B[{c}] has <now>a 1 under each {c}</> of the pattern: those are the places where \
                 reading {c} can continue a match.",
                c
            );
            if row == 1 && m <= ASKED {
                f.ask("making-mask", "Making a mask", |q| {
                    q.row(self.bits, row, 0..m, Now);
                    say!(q, "Which bits does the mask <now>B[{c}]</> have?", c);
                    q.right(answer::bits(m, |j| has(mask, j)));
                    q.slip(
                        answer::bits(m, |j| has(mask, m - 1 - j)),
                        words!("That is backwards. Here the first bit is written on the left."),
                    );
                    q.hint(words!(
                        "Write 1 under each {c} of the pattern, and 0 under the other symbols.",
                        c
                    ));
                });
            }
        })
    }

    fn at(&self, f: &mut Frame, i: usize) {
        f.spot(self.text, i, Now);
        f.pointer(self.text, "i", ABOVE);
        self.found.so_far(f);
    }

    /// Lights the 1s of D, and the states that they stand for.
    fn light(&self, f: &mut Frame, d: &[u64], tone: Tone) {
        f.state(self.graph, 0, tone);
        f.follow_cell(self.bits, [0, 0]);
        for j in self.ones(d) {
            f.cell(self.bits, [0, j], tone);
            f.state(self.graph, j + 1, tone);
        }
    }

    pub fn starts(&self) -> T::Pause {
        self.t.phase("Search", || panels![[tapes![self.text]], [self.graph], [self.bits]]);
        (0..self.given.pattern.len()).for_each(|j| self.t.fill(self.bits, [0, j], false));
        self.t.step("start", |f| {
            self.light(f, &self.shown, Now);
            say!(
                f,
                "Each bit of D stands for the state that its symbol leads to. Nothing is read yet, so all \
                 are 0. <now>State 0</> is always live, and needs no bit."
            );
        })
    }

    /// Writes only the bits that change, since a long pattern has few of those.
    fn store(&mut self, d: &[u64]) {
        std::mem::swap(&mut self.before, &mut self.shown);
        self.shown.copy_from_slice(d);
        for word in (0..d.len()).filter(|&word| d[word] != self.before[word]) {
            let bits = word * WORD..self.given.pattern.len().min((word + 1) * WORD);
            bits.filter(|&j| has(d, j) != has(&self.before, j))
                .for_each(|j| self.t.fill(self.bits, [0, j], has(d, j)));
        }
    }

    #[inline(always)]
    pub fn shifts(&mut self, i: usize, d: &[u64]) -> T::Pause {
        if self.t.recorder().is_some() {
            self.store(d);
        }
        self.t.step("shift", |f| self.show_shift(f, i))
    }

    fn show_shift(&self, f: &mut Frame, i: usize) {
        let (pattern, c, d) = (&self.given.pattern, self.given.text[i], &self.shown);
        self.at(f, i);
        for j in self.ones(d) {
            f.cell(self.bits, [0, j], Now);
            f.state(self.graph, j, Read);
            f.edge(self.graph, j, pattern[j], j + 1, Now);
        }
        say!(
            f,
            "Every <read>live state</> tries <now>its next edge</>, so every bit moves on one place, to \
             that edge. A 1 comes in from state 0, since a match could start at this {c}.",
            c
        );
        // Often the answer is just the mask, which would take no thought.
        let is_mask = (0..pattern.len()).all(|j| pattern[j] != c || has(d, j));
        if pattern.len() <= ASKED && (!is_mask || self.ones(&self.before).len() > 1) {
            f.ask("reading-symbol", "Reading a symbol", |q| {
                let m = pattern.len();
                self.at(q, i);
                self.light(q, &self.before, Read);
                say!(q, "Which bits has D after the shift and the AND for the <now>{c}</> at {#i}?", c, i);
                q.right(answer::bits(m, |j| has(d, j) && pattern[j] == c));
                q.slip(
                    answer::bits(m, |j| has(d, j)),
                    words!("That is the shift alone. Keep only the bits that the mask has too."),
                );
                q.slip(
                    answer::bits(m, |j| j > 0 && has(d, j) && pattern[j] == c),
                    words!("The shift brings in a 1, since a new match can start here."),
                );
                q.slip(
                    answer::bits(m, |j| has(&self.before, j) && pattern[j] == c),
                    words!("That is the AND alone. Shift first."),
                );
                q.reason(words!(
                    "The shift moves each bit on and brings in a 1. The AND keeps the bits where the \
                     pattern has {c}.",
                    c
                ));
                q.hint(words!(
                    "Move each bit one place to the right, and put 1 in front. Then keep those where the \
                     pattern has {c}.",
                    c
                ));
            });
        }
    }

    #[inline(always)]
    pub fn applies_mask(&mut self, i: usize, d: &[u64]) -> T::Pause {
        if self.t.recorder().is_some() {
            self.store(d);
        }
        self.t.step("and", |f| self.show_masking(f, i))
    }

    fn show_masking(&self, f: &mut Frame, i: usize) {
        f.by_hand(|w| {
            let d = answer::bits(self.given.pattern.len(), |j| has(&self.shown, j));
            w.row(&STATES, i, words!("{c} at {#i}", c = self.given.text[i], i), vec![d]);
        });
        let (pattern, c) = (&self.given.pattern, self.given.text[i]);
        let live: Vec<usize> = (1..=pattern.len()).filter(|&state| has(&self.shown, state - 1)).collect();
        for j in self.ones(&self.before) {
            let tone = if pattern[j] == c { Equal } else { Differ };
            f.row(self.bits, 0, j..j + 1, tone);
            f.edge(self.graph, j, pattern[j], j + 1, tone);
        }
        self.light(f, &self.shown, Equal);
        f.mark(self.text, i + 1 - live.last().unwrap_or(&1)..i, Equal);
        self.at(f, i);
        let Some(rank) = self.alphabet.rank(c) else {
            return say!(
                f,
                "The pattern has <differ>no {c}</>, so its mask is all 0, and the AND ends every match.",
                c
            );
        };
        f.row(self.bits, rank + 1, 0..pattern.len(), Read);
        say!(f, "The AND with <read>B[{c}]</> keeps just the edges that read {c}.", c);
        match *live {
            [] => say!(f, "No live state had one, so no prefix of the pattern ends here."),
            [only] => say!(f, "So one prefix ends here: <equal>{word}</>.", word = &pattern[..only]),
            [.., longest] => say!(
                f,
                "So {count} prefixes end here at once, of which the longest is <equal>{word}</>.",
                count = live.len(),
                word = &pattern[..longest]
            ),
        }
    }

    #[inline(always)]
    pub fn reports(&mut self, i: usize) -> T::Pause {
        let m = self.given.pattern.len();
        self.found.add(self.t, i + 1 - m);
        self.t.step("report", |f| {
            self.light(f, &self.shown, Equal);
            f.cell(self.bits, [0, m - 1], Now);
            f.state(self.graph, m, Now);
            f.mark(self.text, i + 1 - m..i, Equal);
            self.at(f, i);
            say!(
                f,
                "<now>The last bit</> is 1, so the terminal state is live, and <equal>the pattern occurs at \
                 {#start}</>.",
                start = i + 1 - m
            );
            ask_for_start(f, self.text, &self.given.pattern, i, |q| self.light(q, &self.shown, Equal));
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.t.step("done", |f| {
            self.found.conclude(f, self.text);
            say!(
                f,
                "Each symbol took one shift and one AND on {words:machine word}, however many states were \
                 live.",
                words = self.shown.len()
            );
        })
    }
}
