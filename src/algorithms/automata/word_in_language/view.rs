//! The picture and the sentences of a run on a word.

use crate::{
    input::automaton::{Automaton, EPSILON},
    lesson::prelude::*,
};

/// Names as a set: in braces unless there is just one.
fn spell(names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> String {
    let (count, named) = (names.len(), 8);
    let list = names.take(named).map(|name| name.as_ref().to_string()).collect::<Vec<_>>().join(", ");
    if count == 1 { list } else { ["{", &list, if count > named { ", …}" } else { "}" }].concat() }
}

pub(super) struct View<'a> {
    automaton: &'a Automaton,
    word: &'a [char],
    graph: GraphId,
    table: SheetId,
    tape: SheetId,
}

/// No step marks more than this many pairs or edges.
const MARKED: usize = 300;

impl<'a> View<'a> {
    pub fn new(t: &impl Tracer, automaton: &'a Automaton, word: &'a Symbols) -> Self {
        let names = Axis::Names(automaton.names.clone().into());
        let graph =
            Graph::new(t, (Layout::Free, ""), names.clone(), &automaton.terminal, &automaton.edges()).id;
        let table = t.sheet(|| {
            let cell = |targets: &Vec<usize>| {
                if targets.is_empty() {
                    "–".into()
                } else {
                    spell(targets.iter().map(|&state| &automaton.names[state]))
                }
            };
            let (mut columns, width) = (automaton.alphabet.symbols.to_vec(), automaton.alphabet.len());
            columns.extend(automaton.free_moves().next().map(|_| EPSILON));
            let row = |state: usize| {
                let free = (columns.len() > width).then_some(&automaton.free[state]);
                automaton.targets[state * width..][..width].iter().chain(free).map(cell)
            };
            let cells: Vec<String> = (0..automaton.names.len()).flat_map(row).collect();
            Sheet::table("δ", automaton.names.len(), columns.len())
                .holding((0..cells.len() as i32).collect())
                .width(
                    cells
                        .iter()
                        .chain(&automaton.names)
                        .map(|cell| cell.chars().count())
                        .max()
                        .unwrap_or(0)
                        .min(12),
                )
                .format(Format::Named(cells.into()))
                .top(Axis::Symbols(columns.into()))
                .side(names)
        });
        let tape = t.sheet(|| Sheet::tape("word", word).label("word W").top(Axis::Positions).lanes(1, 0));
        let view = Self { automaton, word, graph, table, tape };
        t.phase("Check", || view.layout());
        view
    }

    pub fn layout(&self) -> Vec<Vec<Panel>> {
        vec![
            vec![Panel::Graph(self.graph), Panel::Table(self.table)],
            vec![Panel::Tapes(vec![self.tape]), Panel::Cards { rows: 5, width: 32 }],
        ]
    }

    fn states(&self, states: &[usize]) -> String {
        spell(states.iter().map(|&state| &self.automaton.names[state]))
    }

    pub fn five_parts(&self, f: &mut Frame) {
        let Automaton { names, terminal, alphabet, targets, free } = self.automaton;
        let terminals: Vec<usize> = (0..names.len()).filter(|&state| terminal[state]).collect();
        let symbols = spell(alphabet.symbols.iter().map(char::to_string));
        f.card(Plain, words!("states"), words!("{all}", all = &*spell(names.iter())));
        f.card(Plain, words!("start"), words!("{start}", start = &*names[0]));
        f.card(Plain, words!("terminals"), words!("{all}", all = &*self.states(&terminals)));
        f.card(Plain, words!("alphabet"), words!("{all}", all = &*symbols));
        f.card(
            Plain,
            words!("transitions"),
            words!("{n}, in table δ", n = targets.iter().chain(free).map(Vec::len).sum::<usize>()),
        );
    }

    fn cell(&self, f: &mut Frame, state: usize, symbol: char, tone: Tone) {
        if let Some(col) = self.automaton.alphabet.rank(symbol) {
            f.cell(self.table, state, col, tone);
        }
    }

    fn faults(&self, f: &mut Frame, pairs: &[(usize, char)]) {
        self.five_parts(f);
        for &(state, symbol) in pairs.iter().take(MARKED).rev() {
            self.cell(f, state, symbol, Differ);
            f.state(self.graph, state, Differ);
            self.automaton
                .next(state, symbol)
                .iter()
                .for_each(|&to| f.edge(self.graph, state, Some(symbol), to, Differ));
        }
    }

    pub fn determinism(&self, f: &mut Frame, forks: &[(usize, char)]) {
        self.faults(f, forks);
        if let Some((from, to)) = self.automaton.free_moves().next().filter(|_| forks.is_empty()) {
            self.free_move(f, from, to, Differ);
            let [from, to] = [from, to].map(|state| &*self.automaton.names[state]);
            return f.say(words!("The <differ>ε-move from {from} to {to}</> may be taken without reading, or not. That is a choice, so the automaton is not deterministic, and runs on a set of states.", from, to));
        }
        let Some(&(state, symbol)) = forks.first() else {
            return f.say(words!("No state has two transitions on the same symbol, so the automaton is <equal>deterministic</>: it is only ever in one state."));
        };
        let (name, targets) =
            (&*self.automaton.names[state], self.states(self.automaton.next(state, symbol)));
        f.say(words!("<differ>δ({name}, {symbol}) = {targets}</> leaves a choice, so the automaton is not deterministic. It will follow every choice at once, as a set of states.", name, symbol, targets = &*targets));
    }

    pub fn completeness(&self, f: &mut Frame, gaps: &[(usize, char)]) {
        self.faults(f, gaps);
        let Some(&(state, symbol)) = gaps.first() else {
            return f.say(words!("Every state has a transition on every symbol, so the automaton is <equal>complete</>: no word over its alphabet can get it stuck."));
        };
        let name = &*self.automaton.names[state];
        f.say(words!("<differ>δ({name}, {symbol})</> is missing, so the automaton is not complete: no edge out of {name} reads {symbol}. The table has {n:such gap}.", name, symbol, n = gaps.len()));
    }

    pub fn at(&self, f: &mut Frame, read: usize, live: &[usize], tone: Tone) {
        self.five_parts(f);
        f.mark(self.tape, 0..read, Skipped);
        f.focus(self.tape, 0, read);
        f.pointer(self.tape, "i", ABOVE);
        live.iter().for_each(|&state| f.state(self.graph, state, tone));
    }

    pub fn moved(&self, f: &mut Frame, i: usize, live: &[usize], next: &[usize]) {
        let c = self.word[i];
        self.at(f, i, live, Read);
        f.spot(self.tape, i, Now);
        for &from in live.iter().take(MARKED) {
            self.cell(f, from, c, if self.automaton.next(from, c).is_empty() { Differ } else { Now });
            self.automaton
                .next(from, c)
                .iter()
                .take(MARKED)
                .for_each(|&to| f.edge(self.graph, from, Some(c), to, Now));
        }
        next.iter().for_each(|&state| f.state(self.graph, state, Now));
        let (from, to) = (self.states(live), self.states(next));
        match (live, next) {
            ([_], [_]) => f.say(words!("The only edge out of <read>{from}</> labelled <now>{c}</> leads to <now>{to}</>, so that is where reading {read} leads.", from = &*from, to = &*to, c, read = &self.word[..=i])),
            _ => f.say(words!("Any edge labelled <now>{c}</> out of <read>{from}</> might be the right one, so all are followed: S = <now>{to}</>.", from = &*from, to = &*to, c)),
        }
        if let Some(&dead_end) = live.iter().find(|&&state| self.automaton.next(state, c).is_empty()) {
            f.say(words!(
                "<differ>{name}</> has none, so that choice dies.",
                name = &*self.automaton.names[dead_end]
            ));
        }
        f.result(words!("S = {to}", to = &*to));
    }

    fn free_move(&self, f: &mut Frame, from: usize, to: usize, tone: Tone) {
        f.cell(self.table, from, self.automaton.alphabet.len(), tone);
        f.edge(self.graph, from, Some(EPSILON), to, tone);
    }

    pub fn closed(&self, f: &mut Frame, read: usize, live: &[usize], moves: &[(usize, usize)]) {
        let (before, added) = live.split_at(live.len() - moves.len());
        self.at(f, read, before, Read);
        moves.iter().take(MARKED).for_each(|&(from, to)| self.free_move(f, from, to, Now));
        added.iter().for_each(|&state| f.state(self.graph, state, Now));
        let [before, added, all] = [before, added, live].map(|states| self.states(states));
        f.say(words!("An ε-move reads nothing, so from <read>{before}</> the run may also be in <now>{added}</>. The ε-closure is S = {all}.", before = &*before, added = &*added, all = &*all));
        f.result(words!("S = {all}", all = &*all));
    }

    pub fn stuck(&self, f: &mut Frame, i: usize, live: &[usize]) {
        let c = self.word[i];
        self.at(f, i, live, Differ);
        f.spot(self.tape, i, Differ);
        live.iter().take(MARKED).for_each(|&state| self.cell(f, state, c, Differ));
        match self.automaton.alphabet.rank(c) {
            Some(_) => f.say(words!(
                "There is <differ>no transition on {c} from {from}</>,",
                c,
                from = &*self.states(live)
            )),
            None => f.say(words!("<differ>{c}</> is not in the alphabet, so it has no transition,", c)),
        }
        f.say(words!("and the run is stuck before the word's end. {word} is rejected, whether or not it stands in a terminal state.", word = self.word));
        f.result(words!("<differ>Rejected</>: no transition"));
    }

    pub fn verdict(&self, f: &mut Frame, live: &[usize], terminal: Option<usize>) {
        let word = self.word;
        self.at(f, word.len(), live, Differ);
        if let Some(state) = terminal {
            live.iter().for_each(|&state| {
                f.state(self.graph, state, if self.automaton.terminal[state] { Equal } else { Plain })
            });
            f.say(words!("The whole word has been read, and a run ends in the terminal state <equal>{name}</>. So <equal>{word} is accepted</>.", name = &*self.automaton.names[state], word));
            f.result(words!("<equal>Accepted</>"));
        } else {
            let states = &*self.states(live);
            match live {
                [_] => f.say(words!("The whole word has been read, but the run stopped in <differ>{states}</>, which is not terminal. So <differ>{word} is rejected</>.", states, word)),
                _ => f.say(words!("The whole word has been read, but none of <differ>{states}</> is terminal. So <differ>{word} is rejected</>.", states, word)),
            }
            f.result(words!("<differ>Rejected</>: stopped in a non-terminal state"));
        }
    }
}
