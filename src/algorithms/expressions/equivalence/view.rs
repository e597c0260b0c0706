//! The student's automaton and the target's, with the pairs of states that words lead them to.

use super::{
    super::difference::{Pair, Searched, States, shortest_difference, word_of},
    Claim,
};
use crate::{
    algorithms::languages::{
        constructions::{Net, target},
        picture::{graph_of, spell, word_tape},
    },
    lesson::view::*,
    trace::{Never, finish},
};

const PAIRS: Working = Working { name: "pairs", label: "The pairs", columns: &["word", "yours", "target"] };

pub struct View<'a, T> {
    t: &'a T,
    claim: &'a Claim,
    nets: [&'a Net; 2],
    graphs: [Graph; 2],
    /// The word that leads to a pair, and then its two states.
    columns: [Array<String>; 3],
    pairs: usize,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, claim: &'a Claim, nets: [&'a Net; 2]) -> Self {
        // A silent run first gives the size of the table.
        let (mut pairs, mut longest) = (0, 0);
        if t.recorder().is_some() {
            finish(shortest_difference(nets, [Some(0); 2], |step, found| {
                pairs = found.len();
                if let Searched::Tests { pair: ..50, .. } = step {
                    longest = word_of(found, pairs - 1).len() + 1;
                }
                Never
            }));
        }
        let graphs = [claim.yours.draw(t, "yours"), t.graph(|| graph_of(&claim.target).title("target"))];
        let set_width = claim
            .subsets
            .sets
            .iter()
            .map(|set| if set.len() > 1 { 4 * set.len() } else { 2 })
            .max()
            .unwrap_or(2);
        let columns = [("word", longest), ("yours", set_width), ("target", 2)]
            .map(|(name, width)| t.declare(|| Array::empty(name, pairs).width(width.min(14))));
        t.phase("Yours", || panels![[graphs[0]]]);
        Self { t, claim, nets, graphs, columns, pairs }
    }

    pub async fn starts(&self) {
        let show = |f: &mut Frame| {
            self.light(f, [Some(0), None], [Now; 2]);
            say!(
                f,
                "Your automaton will run beside the minimal automaton of the target language. Each word \
                 leads to a pair of states, one in each."
            );
        };
        self.t.step("start", show).await;
        self.t.phase("Search", || {
            let (order, before) = (self.columns[0].into(), self.columns.map(Tape::from).into());
            panels![
                [self.graphs[0]],
                [self.graphs[1], Panel::Rows { order, before, words: None, after: Vec::new() }]
            ]
        });
    }

    /// The states of one of the drawn automata.
    fn members(&self, states: States, side: usize) -> Vec<usize> {
        states[side].map_or(Vec::new(), |state| {
            if side == 0 { self.claim.subsets.sets[state].clone() } else { vec![state] }
        })
    }

    fn names(&self, states: States) -> [String; 2] {
        [0, 1].map(|side| {
            let (names, members) = (
                [&self.claim.yours.automaton.names, &self.claim.target.names][side],
                self.members(states, side),
            );
            if members.is_empty() { "none".into() } else { spell(members.iter().map(|&state| &names[state])) }
        })
    }

    fn light(&self, f: &mut Frame, states: States, tones: [Tone; 2]) {
        for side in [0, 1] {
            self.members(states, side)
                .into_iter()
                .for_each(|state| f.state(self.graphs[side], state, tones[side]));
        }
    }

    fn light_row(&self, f: &mut Frame, row: usize, tone: Tone) {
        self.columns.iter().for_each(|&column| f.spot(column, row, tone));
    }

    fn show_move(&self, f: &mut Frame, from: States, symbol: char, to: States) {
        self.light(f, from, [Read; 2]);
        for (side, automaton) in [&self.claim.yours.automaton, &self.claim.target].into_iter().enumerate() {
            for state in self.members(from, side).into_iter().take(200) {
                automaton
                    .next(state, symbol)
                    .iter()
                    .for_each(|&next| f.edge(self.graphs[side], state, symbol, next, Now));
            }
        }
        self.light(f, to, [Now; 2]);
    }

    fn write_last_pair(&self, pairs: &[Pair]) {
        if self.t.recorder().is_some() {
            let (row, [yours, target]) = (pairs.len() - 1, self.names(pairs[pairs.len() - 1].states));
            let cells = [Arg::Word(&word_of(pairs, row)).text(), yours, target];
            self.columns.iter().zip(cells).for_each(|(&column, cell)| self.t.put(column, row, cell));
        }
    }

    fn note_pair(&self, w: &mut ByHand, pairs: &[Pair], row: usize) {
        let names = [&self.claim.yours.automaton.names, &self.claim.target.names];
        let [yours, target] = [0, 1].map(|side| {
            answer::states(self.graphs[side], &self.members(pairs[row].states, side), names[side])
        });
        w.row(
            &PAIRS,
            row,
            words!("pair {number}", number = row + 1),
            vec![answer::word(&word_of(pairs, row)), yours, target],
        );
    }

    pub fn searches(&self, step: Searched, pairs: &[Pair]) -> T::Pause {
        if matches!(step, Searched::Tests { pair: 0, .. } | Searched::Follows { is_new: true, .. }) {
            self.write_last_pair(pairs);
        }
        match step {
            Searched::Tests { pair, accept } => {
                self.t.decide("Do both accept, or both reject?", accept[0] == accept[1]);
                self.t.step("test", |f| {
                    f.by_hand(|w| self.note_pair(w, pairs, pair));
                    self.show_test(f, pairs, pair, accept)
                })
            }
            Searched::Follows { pair, symbol, to, is_new } => self.t.step("next", |f| {
                let [yours, target] = &self.names(to);
                self.show_move(f, pairs[pair].states, symbol, to);
                self.light_row(f, pair, Read);
                self.light_row(f, pairs.iter().position(|known| known.states == to).unwrap_or(0), Now);
                say!(
                    f,
                    "One more {symbol} takes yours to <now>{yours}</>, and the target to <now>{target}</>.",
                    symbol,
                    yours,
                    target
                );
                match is_new {
                    true => say!(f, "That pair is new, so it joins the list."),
                    false => say!(
                        f,
                        "An earlier word led to that pair, and all that follows would be the same, so it is \
                         not added."
                    ),
                }
                f.ask("finding-new-pairs", "Finding new pairs", |q| {
                    let word = word_of(pairs, pair);
                    self.light(q, pairs[pair].states, [Read; 2]);
                    self.light_row(q, pair, Read);
                    say!(
                        q,
                        "From the row of <read>{word}</>, follow {symbol}. Is the pair that this leads to \
                         new?",
                        word = &*word,
                        symbol
                    );
                    q.right(answer::yes_or_no(is_new));
                    q.hint(words!(
                        "Follow {symbol} in both automata, and look for the two states together in one row.",
                        symbol
                    ));
                });
            }),
        }
    }

    fn show_test(&self, f: &mut Frame, pairs: &[Pair], pair: usize, accept: [bool; 2]) {
        let (word, tone) = (&*word_of(pairs, pair), if accept[0] == accept[1] { Equal } else { Differ });
        self.light(f, pairs[pair].states, [tone; 2]);
        self.light_row(f, pair, tone);
        match accept {
            [true, true] => say!(
                f,
                "After {word}, <equal>both accept</>, so they agree on every word that leads to this pair.",
                word
            ),
            [false, false] => say!(
                f,
                "After {word}, <equal>neither accepts</>, so they agree on every word that leads to this \
                 pair.",
                word
            ),
            _ => say!(
                f,
                "After {word}, <differ>only {which} accepts</>. Shorter words came first, so no shorter \
                 word shows a difference.",
                word,
                which = if accept[0] { "yours" } else { "the target" }
            ),
        }
        if accept[0] != accept[1] && !word.is_empty() {
            f.ask("finding-difference", "Finding the difference", |q| {
                say!(q, "Which is the first word in the list on which the two automata disagree?");
                q.right(answer::word(word));
                q.hint(words!("Find the first row in which just one side has a terminal state."));
            });
        }
    }

    pub fn agrees(&self) -> T::Pause {
        self.t.step("done", |f| {
            f.verdict(true);
            f.by_hand(|w| {
                w.result("agree", words!("Do they accept the same words?"), answer::yes_or_no(true))
            });
            self.columns.iter().for_each(|&column| f.mark(column, 0..self.pairs, Equal));
            say!(
                f,
                "Every word leads to one of {pairs:pair}, or gets both stuck, and they agree in each. So \
                 <equal>your automaton is right</>.",
                pairs = self.pairs
            );
            f.result(words!("<equal>Right</>: the same language"));
        })
    }

    /// Steps through the word on which they differ.
    pub async fn replays(&self, word: &[char], is_accepted: bool) {
        let (tape, leaving) = (self.t.declare(|| word_tape(&word.into())), self.nets.map(Net::leaving));
        self.t.phase("The word", || panels![[self.graphs[0]], [self.graphs[1]], [tapes![tape]]]);
        let mut states = [Some(0); 2];
        for i in self.t.each("i", 0..word.len()) {
            let (from, c) = (states, word[i]);
            states = [0, 1].map(|side| target(&leaving[side][from[side]?], c));
            self.t.event(|| Event::Append { list: "word", values: vec![c as i32] });
            let show = |f: &mut Frame| {
                let [yours, target] = &self.names(states);
                self.show_move(f, from, c, states);
                f.mark(tape, 0..i, Skipped);
                f.spot(tape, i, Now);
                f.pointer(tape, "i", ABOVE);
                match states {
                    [None, _] => say!(
                        f,
                        "On {c}, <differ>yours is stuck</>, and the target goes to <now>{target}</>.",
                        c,
                        target
                    ),
                    [_, None] => say!(
                        f,
                        "On {c}, yours goes to <now>{yours}</>, but <differ>the target is stuck</>: none of \
                         its words starts so.",
                        c,
                        yours
                    ),
                    _ => say!(
                        f,
                        "On {c}, yours goes to <now>{yours}</>, and the target to <now>{target}</>.",
                        c,
                        yours,
                        target
                    ),
                }
            };
            self.t.step("read", show).await;
        }
        let verdict = |f: &mut Frame| {
            f.verdict(false);
            f.by_hand(|w| {
                w.result("agree", words!("Do they accept the same words?"), answer::yes_or_no(false))
            });
            self.light(f, states, if is_accepted { [Equal, Differ] } else { [Differ, Equal] });
            match is_accepted {
                true => say!(
                    f,
                    "<differ>Not yet</>: your automaton accepts {word}, which is not in the language.",
                    word
                ),
                false => say!(
                    f,
                    "<differ>Not yet</>: your automaton rejects {word}, which is in the language.",
                    word
                ),
            }
            f.result(words!("<differ>They differ</> on {word}", word));
        };
        self.t.step("read", verdict).await;
    }
}
