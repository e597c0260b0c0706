//! The given automaton, the new one and its table, which grow together.

use super::super::{chain::hand_on, nfa::Nfa};
use crate::{
    algorithms::languages::{
        constructions::subsets::Explored,
        picture::{ask_if_accepted, named_state, word_tape},
    },
    input::{
        Reader,
        automaton::{Automaton, EPSILON},
    },
    lesson::view::*,
};

/// Of a larger alphabet, the table has only the first symbols.
const MOST_COLUMNS: usize = 6;
const MARKED: usize = 200;

const SETS: Working = Working { name: "sets", label: "The sets", columns: &["states"] };

pub struct View<'a, T> {
    t: &'a T,
    nfa: &'a Nfa,
    dfa: &'a Automaton,
    word: &'a Symbols,
    given: Graph,
    made: Graph,
    names: Array<String>,
    columns: Vec<Array<String>>,
    tape: Tape,
    sets: &'a [Vec<usize>],
}

pub fn offer_next(input: &Reader, dfa: &Automaton, word: &[char]) {
    hand_on(input, words!("Minimise it"), "minimise", Some((dfa, word)), || {
        [("use", "automaton".into()), ("automaton", dfa.to_text())]
    });
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(
        t: &'a T,
        nfa: &'a Nfa,
        dfa: &'a Automaton,
        sets: &'a [Vec<usize>],
        word: &'a Symbols,
    ) -> Self {
        let (given, made) = (nfa.draw(t, ""), t.graph(|| Graph::empty(Layout::Free, Hideable::Nothing)));
        let column = |name| Array::empty(name, dfa.names.len()).bottom(Axis::Names(dfa.names.clone().into()));
        let names = t.declare(|| {
            let widths = sets.iter().map(|set| nfa.spell(set).chars().count());
            column("set").width(widths.max().unwrap_or(0).min(20))
        });
        let column_of = |&c: &char| t.declare(|| column("D").of_symbol(c).width(3).checked());
        let columns: Vec<Array<String>> =
            dfa.alphabet.symbols.iter().take(MOST_COLUMNS).map(column_of).collect();
        t.phase("Build", || {
            let before = [names].iter().chain(&columns).map(|&column| column.into()).collect();
            panels![
                [given],
                [Panel::Rows { order: names.into(), before, words: None, after: Vec::new() }, made]
            ]
        });
        Self { t, nfa, dfa, word, given, made, names, columns, tape: t.declare(|| word_tape(word)), sets }
    }

    fn column(&self, symbol: char) -> Option<Array<String>> {
        self.columns.get(self.dfa.alphabet.rank(symbol)?).copied()
    }

    /// Lights a new state in all three places.
    fn light(&self, f: &mut Frame, d: usize, tone: Tone) {
        f.by_hand(|w| {
            w.row(&SETS, d, words!("{name}", name = &self.dfa.names[d]), vec![self.answer(&self.sets[d])])
        });
        self.sets[d].iter().rev().for_each(|&state| f.state(self.given, state, tone));
        f.state(self.made, d, tone);
        f.spot(self.names, d, tone);
    }

    fn answer(&self, states: &[usize]) -> answer::Answer {
        answer::states(self.given, states, &self.nfa.automaton.names)
    }

    fn add(&self, d: usize) {
        self.t.add_state(self.made, || named_state(&self.dfa.names[d], self.dfa.terminal[d]));
        self.t.put(self.names, d, self.nfa.spell(&self.sets[d]));
    }

    pub fn explores(&self, step: Explored) -> T::Pause {
        match step {
            Explored::Start => {
                self.add(0);
                self.t.step("start", |f| self.show_start(f))
            }
            Explored::Takes { from } => self.t.step("take", |f| self.show_turn(f, from)),
            Explored::Moves { from, symbol, targets } => {
                self.t.step("move", |f| self.show_move(f, from, symbol, targets))
            }
            Explored::Reaches { from, symbol, targets, to, is_new } => {
                if is_new {
                    self.add(to);
                }
                self.t.add_edge(self.made, from, symbol, to);
                self.column(symbol).inspect(|&column| self.t.put(column, from, self.dfa.names[to].clone()));
                self.t.step("edge", |f| self.show_edge(f, (from, symbol, to), targets, is_new))
            }
        }
    }

    /// Draws the ε-moves out of some states, and asks for them if they add any.
    fn show_closure(&self, f: &mut Frame, before: &[usize], set: &[usize]) {
        let moves = self.nfa.automaton.close(&mut before.to_vec());
        moves.iter().take(MARKED).for_each(|&(from, to)| f.edge(self.given, from, EPSILON, to, Read));
        if !moves.is_empty() {
            f.ask("following-empty-moves", "Following ε-moves", |q| {
                q.about(&[(&self.nfa.spell(before)).into()]);
                before.iter().for_each(|&state| q.state(self.given, state, Now));
                say!(q, "What is the ε-closure of <now>{before}</>?", before = &self.nfa.spell(before));
                q.how("Choose every state in it, or type their names.");
                q.right(self.answer(set));
                q.slip(
                    self.answer(&moves.iter().map(|edge| edge.1).collect::<Vec<_>>()),
                    words!("The closure also keeps the states that it starts from."),
                );
                q.hint(words!(
                    "Name states of the first automaton: those in the question, and all that ε-moves can \
                     reach from them."
                ));
            });
        }
    }

    fn say_if_terminal(&self, f: &mut Frame, set: &[usize]) {
        if let Some(&state) = set.iter().find(|&&state| self.nfa.automaton.terminal[state]) {
            say!(
                f,
                "It holds the terminal {name}, so it is terminal.",
                name = &self.nfa.automaton.names[state]
            );
        }
    }

    fn show_start(&self, f: &mut Frame) {
        let set = &self.sets[0];
        self.light(f, 0, Now);
        self.show_closure(f, &[0], set);
        match set.len() {
            1 => say!(
                f,
                "Before any symbol, a run is in the start state alone. That set, <now>{set}</>, is the \
                 first new state, S0.",
                set = &self.nfa.spell(set)
            ),
            _ => say!(
                f,
                "Before any symbol, ε-moves can take a run to all of <now>{set}</>. That set is the first \
                 new state, S0.",
                set = &self.nfa.spell(set)
            ),
        }
        self.say_if_terminal(f, set);
    }

    fn show_turn(&self, f: &mut Frame, from: usize) {
        let is_unread = |&&c: &&char| self.dfa.next(from, c).is_empty();
        self.light(f, from, Read);
        say!(f, "<read>{name}</> is the first set whose row is not filled in.", name = &self.dfa.names[from]);
        let unread = self.dfa.alphabet.symbols.iter().filter(is_unread).take(6);
        let symbols = unread.map(char::to_string).collect::<Vec<_>>().join(" or ");
        if !symbols.is_empty() {
            say!(
                f,
                "No edge reads {symbols} from any of its states, so a run would die there, and such a cell \
                 stays empty.",
                symbols = &symbols
            );
        }
    }

    fn show_move(&self, f: &mut Frame, from: usize, c: char, targets: &[usize]) {
        let set = &self.nfa.spell(&self.sets[from]);
        let draw = |f: &mut Frame| {
            self.light(f, from, Read);
            self.column(c).inspect(|&column| f.mark(column, from..from + 1, Now));
        };
        draw(f);
        for &state in self.sets[from].iter().take(MARKED) {
            self.nfa.automaton.next(state, c).iter().for_each(|&to| f.edge(self.given, state, c, to, Now));
        }
        targets.iter().for_each(|&state| f.state(self.given, state, Now));
        say!(
            f,
            "A run could be in any of <read>{set}</>, so all their edges on {c} count. They lead to \
             <now>{targets}</>.",
            set,
            c,
            targets = &self.nfa.spell(targets)
        );
        f.ask("moving-set", "Moving a set", |q| {
            q.about(&[set.into(), c.into()]);
            draw(q);
            say!(q, "Where do the edges on <now>{c}</> lead from <read>{set}</>?", c, set);
            q.how("Choose every such state, before any ε-move, or type their names.");
            q.right(self.answer(targets));
            let mut closed = targets.to_vec();
            self.nfa.automaton.close(&mut closed);
            q.slip(self.answer(&closed), words!("That has the ε-moves too, which come next."));
            q.slip(self.answer(&targets[..1]), words!("That is one choice, but the set holds them all."));
            q.hint(words!("Follow every edge labelled {c}, out of each state of the set.", c));
        });
    }

    fn show_edge(&self, f: &mut Frame, (from, c, to): (usize, char, usize), targets: &[usize], is_new: bool) {
        let (set, name) = (&self.nfa.spell(&self.sets[to]), &self.dfa.names[to]);
        f.state(self.made, from, Read);
        f.edge(self.made, from, c, to, Now);
        self.light(f, to, Now);
        self.column(c).inspect(|&column| f.mark(column, from..from + 1, Now));
        self.show_closure(f, targets, &self.sets[to]);
        if self.sets[to].len() > targets.len() {
            say!(f, "With the ε-moves that is {set}.", set);
        }
        if is_new {
            say!(f, "No row has this set yet, so it becomes a new state, <now>{name}</>.", name);
            self.say_if_terminal(f, &self.sets[to]);
        } else {
            say!(f, "This set is <now>{name}</> already, so only the edge on {c} is new.", name, c);
        }
    }

    pub fn turns_to_the_word(&self) {
        self.t.checkpoint();
        self.t.phase("Run", || panels![[self.given], [tapes![self.tape], self.made]]);
    }

    fn at(&self, f: &mut Frame, i: usize, tone: Tone) {
        f.mark(self.tape, 0..i, Skipped);
        f.spot(self.tape, i, tone);
        f.pointer(self.tape, "i", ABOVE);
    }

    pub fn reads(&self, i: usize, from: usize, to: usize) -> T::Pause {
        self.t.transition(from, self.word[i], to);
        self.t.step("read", |f| {
            self.at(f, i, Now);
            f.transition(self.made, from, self.word[i], to);
            self.light(f, to, Now);
            say!(
                f,
                "One edge on {c} leads to <now>{name}</>. It stands for {set}: all the states in which the \
                 first automaton could now be.",
                c = self.word[i],
                name = &self.dfa.names[to],
                set = &self.nfa.spell(&self.sets[to])
            );
        })
    }

    fn state_result(&self, f: &mut Frame, is_accepted: bool) {
        ask_if_accepted(f, is_accepted);
        let (states, word) = (self.sets.len(), &**self.word);
        match is_accepted {
            true => {
                say!(f, "So <equal>{word} is accepted</>, by an automaton of {states:state}.", word, states)
            }
            false => {
                say!(f, "So <differ>{word} is rejected</>, by an automaton of {states:state}.", word, states)
            }
        }
        if !self.dfa.is_complete() {
            say!(f, "A book that keeps the empty set, as a dead state, counts {n}.", n = states + 1);
        }
        f.result(words!(
            "{states:state}; {verdict}",
            states,
            verdict = if is_accepted { "accepted" } else { "rejected" }
        ));
    }

    pub fn gets_stuck(&self, i: usize, d: usize) -> T::Pause {
        self.t.step("stuck", |f| {
            self.at(f, i, Differ);
            self.light(f, d, Differ);
            say!(
                f,
                "{name} has <differ>no edge on {c}</>, which stands for the empty set.",
                name = &self.dfa.names[d],
                c = self.word[i]
            );
            self.state_result(f, false);
        })
    }

    pub fn ends(&self, d: usize) -> T::Pause {
        self.t.step("verdict", |f| {
            let (name, is_terminal) = (&self.dfa.names[d], self.dfa.terminal[d]);
            self.light(f, d, if is_terminal { Equal } else { Differ });
            match is_terminal {
                true => say!(f, "The word ends in {name}, whose set holds a terminal state.", name),
                false => say!(f, "The word ends in {name}, whose set holds no terminal state.", name),
            }
            self.state_result(f, is_terminal);
        })
    }
}
