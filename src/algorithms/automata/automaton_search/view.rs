//! The automaton reads a text, and the state after each symbol is written under it.

use super::super::motif_automaton::{input::Motif, picture::Picture};
use crate::{
    algorithms::search::view::{Occurrences, ask_for_start},
    input::Text,
    lesson::view::*,
};

pub struct View<'a, T> {
    pub t: &'a T,
    pub picture: Picture<'a>,
    pub found: Occurrences,
    text: &'a Text,
    tape: Tape,
    states: Array<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    /// `length` is that of the word that is sought.
    pub fn new(t: &'a T, picture: Picture<'a>, text: &'a Text, length: usize) -> Self {
        let found = Occurrences::new(t, length);
        let (tape, states) =
            (t.declare(|| found.text(text.symbols(), 1)), t.declare(|| Array::empty("state", text.len())));
        t.phase("Search", || panels![[picture.graph], [tapes![tape, states], picture.table]]);
        Self { t, picture, found, text, tape, states }
    }

    /// `read` symbols have led to state `q`.
    pub fn at(&self, f: &mut Frame, read: usize, q: usize, tone: Tone) {
        f.mark(self.tape, read - q..read, Equal);
        f.follow(self.tape, read.saturating_sub(1));
        f.pointer(self.tape, "i", ABOVE);
        f.state(self.picture.graph, q, tone);
    }

    #[inline(always)]
    pub fn ask_for_states(&self, w: &mut ByHand) {
        w.under(self.text.symbols(), self.states);
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, 0, 0, Now);
            self.found.so_far(f);
            say!(
                f,
                "δ is ready. Nothing has been read, so nothing is matched, and the search starts in \
                state <now>0</>."
            );
        })
    }

    #[inline(always)]
    pub fn moves(&self, from: usize, i: usize, to: usize) -> T::Pause {
        self.moves_with(from, i, to, |f| self.found.so_far(f))
    }

    /// The text's symbol `i` leads from one state to another.
    #[inline(always)]
    pub fn moves_with(
        &self,
        from: usize,
        i: usize,
        to: usize,
        headline: impl FnOnce(&mut Frame),
    ) -> T::Pause {
        self.t.event(|| Event::Transition { from, symbol: self.text.at(i), to });
        self.t.put(self.states, i, to);
        self.t.step("move", |f| {
            self.show_move(f, from, i, to);
            headline(f);
            f.ask("taking-transition", "Taking a transition", |q| self.ask_for_move(q, from, i, to));
        })
    }

    fn show_move(&self, f: &mut Frame, from: usize, i: usize, to: usize) {
        let (Motif { pattern, alphabet }, graph, c) =
            (self.picture.motif, self.picture.graph, self.text.at(i));
        f.state(graph, from, Read);
        self.at(f, i + 1, to, Now);
        f.spot(self.tape, i, Now);
        f.spot(self.states, i, Now);
        let Some(col) = alphabet.rank(c) else {
            f.stray_edge(graph, from, c, 0);
            return say!(
                f,
                "<now>{c}</> is not in the pattern, so no match survives it. The table needs no column for \
                 it: a virtual transition, dashed, leads to state <now>0</>.",
                c
            );
        };
        self.picture.show(f, from, col, to);
        match from {
            0 => say!(f, "In state <read>0</> nothing is matched."),
            _ => say!(
                f,
                "In state <read>{from}</> the last symbols read are {read}.",
                from,
                read = &pattern[..from]
            ),
        }
        match to {
            0 => say!(f, "After <now>{c}</> no prefix of the pattern fits: go to state <now>0</>.", c),
            _ if to > from => say!(
                f,
                "<now>{c}</> is the pattern's next symbol, so the match grows to {kept}: go to state \
                 <now>{to}</>.",
                c,
                to,
                kept = &pattern[..to]
            ),
            _ => say!(
                f,
                "After <now>{c}</>, the longest prefix of the pattern that still fits is {kept}: go to state \
                 <now>{to}</>.",
                c,
                to,
                kept = &pattern[..to]
            ),
        }
    }

    fn ask_for_move(&self, q: &mut Question, from: usize, i: usize, to: usize) {
        let (Picture { motif, graph, table }, c) = (self.picture, self.text.at(i));
        q.about(&[from.into(), c.into()]);
        self.at(q, i, from, Read);
        q.spot(self.tape, i, Now);
        q.follow_cell(table, [from, 0]);
        say!(
            q,
            "The automaton is in state <read>{from}</>, and reads <now>{c}</>. Which state is \
            next?",
            from,
            c
        );
        q.right(answer::state(graph, to));
        q.slip(
            answer::state(graph, 0),
            words!("That forgets everything, but the text now ends with a prefix of the pattern."),
        );
        if to != from + 1 {
            q.slip(
                answer::state(graph, from),
                words!(
                    "A symbol that does not make the match grow is not passed over: it changes how the text \
                     ends."
                ),
            );
        }
        let Some(col) = motif.alphabet.rank(c) else {
            return q.hint(words!("The pattern has no {c}. How much of it can then be matched?", c));
        };
        q.hint(words!("Look in <read>row {from} of δ</>, under {c}.", from, c));
        q.lit.cell(table, [from, col], Read);
    }

    #[inline(always)]
    pub fn reports(&mut self, i: usize) -> T::Pause {
        let (pattern, m) = (&*self.picture.motif.pattern, self.picture.motif.pattern.len());
        self.found.add(self.t, i + 1 - m);
        self.t.step("report", |f| {
            self.at(f, i + 1, m, Equal);
            self.found.so_far(f);
            say!(
                f,
                "State {m} is terminal: the whole pattern has just been read, ending at {#i}. So \
                 <equal>{pattern} occurs at {#start}</>.",
                m,
                i,
                pattern,
                start = i + 1 - m
            );
            ask_for_start(f, self.tape, pattern, i, |q| q.state(self.picture.graph, m, Equal));
        })
    }

    #[inline(always)]
    pub fn ends(&self, q: usize) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| self.ask_for_states(w));
            f.state(self.picture.graph, q, Now);
            self.found.conclude(f, self.tape);
            say!(
                f,
                "That took exactly {n:transition}, one a symbol, because every fall-back was worked out in \
                 advance.",
                n = self.text.len()
            );
        })
    }
}
