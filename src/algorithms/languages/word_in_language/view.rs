//! The steps of a run on a word.

use super::super::picture::{accepted, ask_if_accepted, graph_of, spell, spell_set, table_of, word_tape};
use crate::{
    input::automaton::{Automaton, EPSILON},
    lesson::view::*,
};

const SETS: Working = Working { name: "states", label: "The run", columns: &["states"] };

pub struct View<'a, T> {
    t: &'a T,
    automaton: &'a Automaton,
    word: &'a [char],
    graph: Graph,
    table: Table<String>,
    tape: Tape,
    /// Only the graph and the word are on show.
    is_bare: bool,
}

/// No step marks more than this many pairs or edges.
const MARKED: usize = 300;

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, automaton: &'a Automaton, word: &'a Symbols) -> Self {
        let view = Self { is_bare: false, ..Self::on(t, automaton, word, t.graph(|| graph_of(automaton))) };
        view.start_phase("Check");
        t.opening(|f| view.show_five_parts(f));
        view
    }

    /// For a run on a graph that is drawn already.
    pub fn on(t: &'a T, automaton: &'a Automaton, word: &'a Symbols, graph: Graph) -> Self {
        let table = t.declare(|| table_of(automaton));
        let tape = t.declare(|| word_tape(word));
        Self { t, automaton, word, graph, table, tape, is_bare: true }
    }

    fn start_phase(&self, phase: &'static str) {
        self.t.phase(phase, || match self.is_bare {
            true => panels![[tapes![self.tape]], [self.graph]],
            false => {
                panels![[self.graph, self.table], [tapes![self.tape], Panel::Cards { rows: 5, width: 32 }]]
            }
        });
    }

    fn spell(&self, states: &[usize]) -> String {
        let mut sorted = states.to_vec();
        sorted.sort_unstable();
        let names = sorted.iter().map(|&state| &self.automaton.names[state]);
        if self.automaton.is_deterministic() { spell(names) } else { spell_set(names) }
    }

    fn show_five_parts(&self, f: &mut Frame) {
        let Automaton { names, terminal, alphabet, targets, free } = self.automaton;
        let terminals: Vec<usize> = (0..names.len()).filter(|&state| terminal[state]).collect();
        let symbols = spell(alphabet.symbols.iter().map(char::to_string));
        f.card(Plain, words!("states"), words!("{all}", all = &*spell(names.iter())));
        f.card(Plain, words!("start"), words!("{start}", start = &*names[0]));
        f.card(Plain, words!("terminal"), words!("{all}", all = &*self.spell(&terminals)));
        f.card(Plain, words!("alphabet"), words!("{all}", all = &*symbols));
        f.card(
            Plain,
            words!("transitions"),
            words!("{n}, in table δ", n = targets.iter().chain(free).map(Vec::len).sum::<usize>()),
        );
    }

    fn light_cell(&self, f: &mut Frame, state: usize, symbol: char, tone: Tone) {
        if let Some(col) = self.automaton.alphabet.rank(symbol) {
            f.cell(self.table, [state, col], tone);
        }
    }

    fn show_faults(&self, f: &mut Frame, pairs: &[(usize, char)]) {
        self.show_five_parts(f);
        for &(state, symbol) in pairs.iter().take(MARKED).rev() {
            self.light_cell(f, state, symbol, Differ);
            f.state(self.graph, state, Differ);
            self.automaton
                .next(state, symbol)
                .iter()
                .for_each(|&to| f.edge(self.graph, state, symbol, to, Differ));
        }
    }

    fn at(&self, f: &mut Frame, read: usize, live: &[usize], tone: Tone) {
        self.show_five_parts(f);
        f.mark(self.tape, 0..read, Skipped);
        f.follow(self.tape, read);
        f.pointer(self.tape, "i", ABOVE);
        live.iter().for_each(|&state| f.state(self.graph, state, tone));
    }

    fn light_free_move(&self, f: &mut Frame, from: usize, to: usize, tone: Tone) {
        f.cell(self.table, [from, self.automaton.alphabet.len()], tone);
        f.edge(self.graph, from, Label::Epsilon, to, tone);
    }

    pub fn checks_determinism(&self, forks: &[(usize, char)], is_deterministic: bool) -> T::Pause {
        self.t.step("deterministic", |f| {
            f.ask("kinds-automata", "Kinds of automata", |q| {
                self.show_five_parts(q);
                say!(q, "Is this automaton deterministic?");
                q.right(answer::yes_or_no(is_deterministic));
                q.hint(words!(
                    "An automaton is deterministic unless it leaves a choice: an ε-move, or two states in \
                     one cell of δ. An empty cell does no harm."
                ));
            });
            self.show_faults(f, forks);
            if let Some((from, to)) = self.automaton.free_moves().next().filter(|_| forks.is_empty()) {
                self.light_free_move(f, from, to, Differ);
                let [from, to] = [from, to].map(|state| &*self.automaton.names[state]);
                return say!(
                    f,
                    "The <differ>ε-move from {from} to {to}</> may be taken without reading, or not. That is \
                     a choice, so the automaton is not deterministic, and runs on a set of states.",
                    from,
                    to
                );
            }
            let Some(&(state, symbol)) = forks.first() else {
                return say!(
                    f,
                    "No state has two transitions on the same symbol, so the automaton is \
                     <equal>deterministic</>: it is only ever in one state."
                );
            };
            let (name, targets) =
                (&*self.automaton.names[state], self.spell(self.automaton.next(state, symbol)));
            say!(
                f,
                "<differ>δ({name}, {symbol}) = {targets}</> leaves a choice, so the automaton is not \
                 deterministic. It will follow every choice at once, as a set of states.",
                name,
                symbol,
                targets = &*targets
            );
        })
    }

    pub fn checks_completeness(&self, gaps: &[(usize, char)]) -> T::Pause {
        self.t.decide("Is the automaton complete?", gaps.is_empty());
        self.t.step("complete", |f| {
            f.ask("kinds-automata", "Kinds of automata", |q| {
                self.show_five_parts(q);
                say!(q, "How many transitions does it lack to be complete?");
                q.right(answer::number(gaps.len()));
                q.hint(words!(
                    "A complete automaton has a transition from every state on every symbol. Count the \
                     dashes under the symbols of δ."
                ));
            });
            self.show_faults(f, gaps);
            let Some(&(state, symbol)) = gaps.first() else {
                return say!(
                    f,
                    "Every state has a transition on every symbol, so the automaton is <equal>complete</>: \
                     no word over its alphabet can get it stuck."
                );
            };
            let name = &*self.automaton.names[state];
            say!(
                f,
                "<differ>δ({name}, {symbol})</> is missing, so the automaton is not complete: no edge out of \
                 {name} reads {symbol}. The table has {n:such gap}.",
                name,
                symbol,
                n = gaps.len()
            );
        })
    }

    pub fn starts(&self) -> T::Pause {
        self.start_phase("Run");
        self.t.step("start", |f| {
            self.note(f, 0, &[0]);
            self.at(f, 0, &[0], Now);
            say!(
                f,
                "Nothing has been read, so the automaton stands in its start state, <now>{start}</>.",
                start = &self.automaton.names[0]
            );
        })
    }

    fn answer(&self, states: &[usize]) -> answer::Answer {
        answer::states(self.graph, states, &self.automaton.names)
            .at_most_one(self.automaton.is_deterministic())
    }

    /// A student notes the states that the run is in after so many symbols.
    fn note(&self, f: &mut Frame, read: usize, live: &[usize]) {
        f.by_hand(|w| match read {
            0 => w.row(&SETS, 0, words!("at the start"), vec![self.answer(live)]),
            _ => {
                w.row(&SETS, read, words!("after {word}", word = &self.word[..read]), vec![self.answer(live)])
            }
        });
    }

    /// The same question whether or not the run can go on.
    fn ask_for_move(&self, f: &mut Frame, i: usize, live: &[usize], next: &[usize]) {
        f.ask("reading-symbol", "Reading a symbol", |q| {
            let (c, from) = (self.word[i], &self.spell(live));
            q.about(&[c.into(), from.into()]);
            self.at(q, i, live, Read);
            q.spot(self.tape, i, Now);
            say!(q, "Where do the edges on <now>{c}</> lead from <read>{from}</>?", c, from);
            q.how("Choose every such state, or none, or type their names.");
            q.right(self.answer(next));
            if let [first, _, ..] = *next {
                q.slip(self.answer(&[first]), words!("That is one choice, but the run follows them all."));
            }
            q.slip(self.answer(live), words!("A run never waits: it follows an edge on {c}, or it dies.", c));
            q.hint(words!("Follow every edge labelled {c}, out of each state that the run is in.", c));
            live.iter().take(MARKED).for_each(|&state| self.light_cell(&mut q.lit, state, c, Read));
        });
    }

    pub fn moves(&self, i: usize, live: &[usize], next: &[usize]) -> T::Pause {
        for &from in live {
            self.automaton
                .next(from, self.word[i])
                .iter()
                .for_each(|&to| self.t.transition(from, self.word[i], to));
        }
        self.t.step("move", |f| {
            self.note(f, i + 1, next);
            let c = self.word[i];
            self.at(f, i, live, Read);
            f.spot(self.tape, i, Now);
            for &from in live.iter().take(MARKED) {
                self.light_cell(
                    f,
                    from,
                    c,
                    if self.automaton.next(from, c).is_empty() { Differ } else { Now },
                );
                self.automaton
                    .next(from, c)
                    .iter()
                    .take(MARKED)
                    .for_each(|&to| f.edge(self.graph, from, c, to, Now));
            }
            next.iter().for_each(|&state| f.state(self.graph, state, Now));
            let (from, to) = (self.spell(live), self.spell(next));
            match (live, next) {
                ([_], [_]) => say!(
                    f,
                    "The only edge out of <read>{from}</> labelled <now>{c}</> leads to <now>{to}</>, so \
                     that is where reading {read} leads.",
                    from = &*from,
                    to = &*to,
                    c,
                    read = &self.word[..=i]
                ),
                _ => say!(
                    f,
                    "Any edge labelled <now>{c}</> out of <read>{from}</> might be the right one, so all are \
                     followed: S = <now>{to}</>.",
                    from = &*from,
                    to = &*to,
                    c
                ),
            }
            let dead_ends: Vec<usize> =
                live.iter().copied().filter(|&state| self.automaton.next(state, c).is_empty()).collect();
            if !dead_ends.is_empty() {
                say!(
                    f,
                    "No such edge leaves <differ>{states}</>, so paths end there.",
                    states = &self.spell(&dead_ends)
                );
            }
            f.result(words!("S = {to}", to = &*to));
            self.ask_for_move(f, i, live, next);
        })
    }

    /// The last of the `live` states are those that the `moves` have reached.
    pub fn closes(&self, read: usize, live: &[usize], moves: &[(usize, usize)]) -> T::Pause {
        moves.iter().for_each(|&(from, to)| self.t.transition(from, EPSILON, to));
        self.t.step(if read == 0 { "start" } else { "move" }, |f| {
            self.note(f, read, live);
            let (before, added) = live.split_at(live.len() - moves.len());
            f.ask("following-empty-moves", "Following ε-moves", |q| {
                q.about(&[(&self.spell(before)).into()]);
                self.at(q, read, before, Read);
                say!(q, "What is the ε-closure of <read>{before}</>?", before = &self.spell(before));
                q.how("Choose every state in it, or type their names.");
                q.right(self.answer(live));
                q.slip(
                    self.answer(added),
                    words!(
                        "An ε-move need not be taken, so the closure also keeps the states that it starts \
                        from."
                    ),
                );
                q.hint(words!(
                    "Begin with the states in the question, and add all that ε-moves can reach, backwards \
                     ones too."
                ));
            });
            self.at(f, read, before, Read);
            moves.iter().take(MARKED).for_each(|&(from, to)| self.light_free_move(f, from, to, Now));
            added.iter().for_each(|&state| f.state(self.graph, state, Now));
            let [before, added, all] = [before, added, live].map(|states| self.spell(states));
            say!(
                f,
                "An ε-move reads nothing, so from <read>{before}</> the run may also be in <now>{added}</>. \
                 The ε-closure is S = {all}.",
                before = &*before,
                added = &*added,
                all = &*all
            );
            f.result(words!("S = {all}", all = &*all));
        })
    }

    pub fn gets_stuck(&self, i: usize, live: &[usize]) -> T::Pause {
        self.t.decide("Can the automaton read the next symbol?", false);
        self.t.step("stuck", |f| {
            (i + 1..=self.word.len()).take(MARKED).for_each(|read| self.note(f, read, &[]));
            ask_if_accepted(f, false);
            let c = self.word[i];
            self.at(f, i, live, Differ);
            f.spot(self.tape, i, Differ);
            live.iter().take(MARKED).for_each(|&state| self.light_cell(f, state, c, Differ));
            match self.automaton.alphabet.rank(c) {
                Some(_) => say!(
                    f,
                    "There is <differ>no transition on {c} from {from}</>, and the run is stuck before the \
                     word's end.",
                    c,
                    from = &self.spell(live)
                ),
                None => say!(
                    f,
                    "<differ>{c}</> is not in the alphabet, so it has no transition, and the run is stuck \
                     before the word's end.",
                    c
                ),
            }
            say!(f, "{word} is rejected, even if the run is stuck in a terminal state.", word = self.word);
            f.result(words!("<differ>Rejected</>: no transition"));
            self.ask_for_move(f, i, live, &[]);
        })
    }

    pub fn ends(&self, live: &[usize], terminal: Option<usize>) -> T::Pause {
        self.t.decide("The whole word has been read. Is it accepted?", terminal.is_some());
        self.t.step("verdict", |f| {
            ask_if_accepted(f, terminal.is_some());
            f.ask("verdict", "The verdict", |q| {
                self.at(q, self.word.len(), live, Now);
                say!(
                    q,
                    "The whole word has been read, and the run is in <now>{states}</>. Is the word accepted?",
                    states = &self.spell(live)
                );
                q.right(accepted(terminal.is_some()));
                q.hint(words!(
                    "Only the end counts, and there one terminal state, with two rings, is enough."
                ));
            });
            let word = self.word;
            self.at(f, word.len(), live, Differ);
            if let Some(state) = terminal {
                live.iter().for_each(|&state| {
                    f.state(self.graph, state, if self.automaton.terminal[state] { Equal } else { Plain })
                });
                say!(
                    f,
                    "The whole word has been read, and a run ends in the terminal state <equal>{name}</>. So \
                     <equal>{word} is accepted</>.",
                    name = &*self.automaton.names[state],
                    word
                );
                f.result(words!("<equal>Accepted</>"));
            } else {
                let states = &*self.spell(live);
                match live {
                    [_] => say!(
                        f,
                        "The whole word has been read, but the run stopped in <differ>{states}</>, which is \
                         not terminal. So <differ>{word} is rejected</>.",
                        states,
                        word
                    ),
                    _ => say!(
                        f,
                        "The whole word has been read, but none of <differ>{states}</> is terminal. So \
                         <differ>{word} is rejected</>.",
                        states,
                        word
                    ),
                }
                f.result(words!("<differ>Rejected</>: stopped in a non-terminal state"));
            }
        })
    }
}
