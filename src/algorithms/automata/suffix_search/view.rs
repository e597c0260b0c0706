//! The pattern is laid under the first occurrence of what has been read.

use super::super::suffix_automaton::{
    picture::{Picture, WORD_CARDS},
    states::States,
};
use crate::lesson::view::*;

const WALK: Working = Working { name: "walk", label: "The walk", columns: &["state"] };

pub struct View<'a, T> {
    t: &'a T,
    states: &'a States,
    picture: Picture,
    pattern: &'a [char],
    upper: Tape,
    lower: Tape,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, states: &'a States, pattern: &'a Symbols) -> Self {
        let picture = Picture::finished(t, states);
        let upper = t.declare(|| Tape::text(&states.text));
        let lower = t.declare(|| Tape::of("pattern", pattern).label("pattern P").lanes(0, 1));
        t.phase("Walk", || panels![[picture.graph], [tapes![upper, lower], WORD_CARDS]]);
        Self { t, states, picture, pattern, upper, lower }
    }

    fn at(&self, f: &mut Frame, state: usize, read: usize, tone: Tone) {
        let place = self.states.place(state, read);
        f.place(self.lower, place.start);
        f.follow(self.upper, place.end);
        f.mark(self.upper, place, Equal);
        f.mark(self.lower, 0..read, Equal);
        f.pointer(self.lower, "j", BELOW);
        self.picture.show(f, self.states, "state", state, tone);
    }

    pub fn builds(&self) -> T::Pause {
        self.t.step("build", |f| {
            say!(
                f,
                "This is the suffix automaton of the text, built once as in the lesson before. Each suffix \
                 of {text} spells a path from state 0 to a terminal state, which has two rings.",
                text = &*self.states.text
            );
        })
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("begin", |f| {
            self.at(f, 0, 0, Now);
            say!(
                f,
                "A factor is the start of some suffix, so every factor of the text spells a path from \
                state <now>0</>, and nothing else does."
            );
        })
    }

    fn ask_for_move(&self, f: &mut Frame, from: usize, j: usize) {
        f.ask("walking-pattern", "Walking the pattern", |q| {
            let (c, graph) = (self.pattern[j], self.picture.graph);
            self.at(q, from, j, Now);
            q.spot(self.lower, j, Now);
            say!(
                q,
                "The walk is in state <now>{from}</>, and the pattern goes on with <now>{c}</>. Where does \
                 it go?",
                from,
                c
            );

            q.right(answer::state_or_none(graph, self.states.next(from, c)));
            q.slip(
                answer::state(graph, 0),
                words!("The walk never starts again: that would drop the start of the pattern."),
            );
            if let Some(afresh) = self.states.next(0, c) {
                q.slip(
                    answer::state(graph, afresh),
                    words!("That is where {c} leads from state 0, but the walk is in {from}.", c, from),
                );
            }
            q.hint(words!("Look for an edge on {c} out of state {from}. There may be none.", c, from));
        });
    }

    fn note(&self, f: &mut Frame, j: usize, state: Option<usize>) {
        f.by_hand(|w| {
            w.row(
                &WALK,
                j,
                words!("after {word}", word = &self.pattern[..=j]),
                vec![answer::state_or_none(self.picture.graph, state)],
            )
        });
    }

    pub fn gets_stuck(&self, from: usize, j: usize) -> T::Pause {
        self.t.step("stuck", |f| {
            (j..self.pattern.len()).for_each(|j| self.note(f, j, None));
            ask_for_verdicts(f, false, false);
            self.at(f, from, j, Differ);
            f.spot(self.lower, j, Differ);
            say!(
                f,
                "State <differ>{from} has no edge on {c}</>, so {read} occurs nowhere in the text, and \
                 neither can the pattern.",
                from,
                c = self.pattern[j],
                read = &self.pattern[..=j]
            );
            f.result(words!("<differ>Not found</>"));
            self.ask_for_move(f, from, j);
        })
    }

    pub fn moves(&self, from: usize, j: usize, to: usize) -> T::Pause {
        let (c, read) = (self.pattern[j], &self.pattern[..=j]);
        self.t.transition(from, c, to);
        self.t.step("move", |f| {
            self.note(f, j, Some(to));
            f.transition(self.picture.graph, from, c, to);
            self.at(f, to, j + 1, Now);
            f.spot(self.lower, j, Now);
            say!(
                f,
                "State <read>{from}</> has an edge on <now>{c}</>, to <now>{to}</>, so {read} occurs in the \
                 text. The text itself is not read again.",
                from,
                c,
                to,
                read
            );
            f.result(words!("{read} occurs", read));
            self.ask_for_move(f, from, j);
        })
    }

    pub fn ends(&self, state: usize) -> T::Pause {
        let (pattern, is_suffix) = (self.pattern, self.states.is_terminal(state));
        self.t.decide("The whole pattern has been read. Is it a suffix of the text?", is_suffix);
        self.t.step("verdict", |f| {
            ask_for_verdicts(f, true, is_suffix);
            self.at(f, state, pattern.len(), Equal);
            say!(f, "The whole pattern was read, so <equal>{pattern} occurs</>.", pattern);
            if is_suffix {
                say!(f, "State {state} is terminal, so it is also a suffix.", state);
                f.result(words!("<equal>Found</>, and a suffix"));
            } else {
                say!(f, "State {state} is not terminal, so it is no suffix.", state);
                f.result(words!("<equal>Found</>, but not a suffix"));
            }
            f.ask("verdict", "The verdict", |q| {
                self.at(q, state, pattern.len(), Now);
                say!(
                    q,
                    "The walk has read all of {pattern}, and ends in state <now>{state}</>. Is {pattern} a \
                     suffix of the text?",
                    pattern,
                    state
                );
                q.right(answer::yes_or_no(is_suffix));
                q.hint(words!(
                    "Any path spells a factor. Only one that ends in a terminal state, with two rings, \
                     spells a suffix."
                ));
            });
        })
    }
}

fn ask_for_verdicts(f: &mut Frame, occurs: bool, is_suffix: bool) {
    f.by_hand(|w| {
        w.result("occurs", words!("Does P occur in T?"), answer::yes_or_no(occurs));
        w.result("suffix", words!("Is P a suffix of T?"), answer::yes_or_no(is_suffix));
    });
}
