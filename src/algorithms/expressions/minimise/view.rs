//! The automaton beside a table that has each state's block, and the block to which each symbol takes it.

use super::super::{chain::hand_on, difference::shortest_difference};
use crate::{
    algorithms::languages::{
        constructions::{Net, refine::Split, target},
        picture::{graph_of, named_state, spell},
    },
    input::{Reader, automaton::Automaton},
    lesson::view::*,
    trace::{Never, finish},
};

/// Of a larger alphabet, the table has only the first symbols.
const MOST_COLUMNS: usize = 6;

pub struct View<'a, T> {
    t: &'a T,
    dfa: &'a Automaton,
    /// Without the edges of useless states.
    net: &'a Net,
    graph: Graph,
    made: Graph,
    states: Array<String>,
    block: Array<usize>,
    /// For each symbol, the block to which it leads.
    columns: Vec<Array<String>>,
    same_as: Array<String>,
    block_of: Vec<Option<usize>>,
}

pub fn offer_next(input: &Reader, text: impl FnOnce() -> String) {
    if !input.traced {
        return;
    }
    let text = text();
    let minimal = Automaton::parse(&text, None).ok();
    let made = minimal.as_ref().map(|minimal| (minimal, &[][..]));
    hand_on(input, words!("Try words on it"), "word-in-language", made, || {
        [("automaton", text), ("word", String::new())]
    });
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, dfa: &'a Automaton, net: &'a Net) -> Self {
        let (size, names) = (dfa.names.len(), || dfa.names.iter().cloned());
        let width = || names().map(|name| name.chars().count()).max().unwrap_or(0).min(9);
        let (graph, made) = (
            t.graph(|| graph_of(dfa)),
            t.graph(|| Graph::empty(Layout::Free, Hideable::Nothing).title("merged")),
        );
        let states = t.declare(|| Array::empty("state", size).holding(names()).width(width()));
        let block = t.declare(|| Array::empty("block", size));
        let column_of = |&c: &char| t.declare(|| Array::empty("to", size).of_symbol(c));
        let columns: Vec<Array<String>> =
            dfa.alphabet.symbols.iter().take(MOST_COLUMNS).map(column_of).collect();
        let same_as = t.declare(|| {
            Array::empty("merged into", size).top(Axis::Names(names().collect())).width(width()).checked()
        });
        t.phase("Refine", || {
            let before = [states.into(), block.into()]
                .into_iter()
                .chain(columns.iter().map(|&one| one.into()))
                .collect();
            panels![[graph, Panel::Rows { order: states.into(), before, words: None, after: Vec::new() }]]
        });
        Self { t, dfa, net, graph, made, states, block, columns, same_as, block_of: vec![None; size] }
    }

    fn spell(&self, states: &[usize]) -> String {
        spell(states.iter().map(|&state| &self.dfa.names[state]))
    }

    fn answer(&self, states: &[usize]) -> answer::Answer {
        answer::states(self.graph, states, &self.dfa.names)
    }

    fn light(&self, f: &mut Frame, states: &[usize], tone: Tone) {
        for &state in states.iter().take(200).rev() {
            f.state(self.graph, state, tone);
            f.spot(self.states, state, tone);
        }
    }

    fn shade_useless(&self, f: &mut Frame) {
        let useless: Vec<usize> =
            (0..self.block_of.len()).filter(|&state| self.block_of[state].is_none()).collect();
        self.light(f, &useless, Skipped);
    }

    pub fn trims(&self, is_made: bool, reachable: &[bool], useful: &[usize]) -> T::Pause {
        self.t.step("trim", |f| {
            let useless = (0..reachable.len()).filter(|state| !useful.contains(state));
            let (dead, unreachable): (Vec<usize>, Vec<usize>) = useless.partition(|&state| reachable[state]);
            if is_made {
                say!(f, "The subset construction has made the automaton deterministic.");
            }
            for states in [&unreachable, &dead] {
                self.light(f, states, Differ);
            }
            if !unreachable.is_empty() {
                say!(f, "No word reaches <differ>{states}</>.", states = &self.spell(&unreachable));
            }
            if !dead.is_empty() {
                say!(f, "From <differ>{states}</> no word is accepted.", states = &self.spell(&dead));
            }
            match useful.len() == reachable.len() {
                true => say!(
                    f,
                    "Every state lies on a path from the start to a terminal state, so none can simply be \
                     dropped."
                ),
                false => say!(f, "Such a state is dropped, with its edges, and the language stays the same."),
            }
        })
    }

    /// Writes where each symbol leads, by the blocks as they now are.
    fn write_targets(&self) {
        let leaving = self.net.leaving();
        for (&column, &c) in self.columns.iter().zip(&*self.dfa.alphabet.symbols) {
            for state in (0..leaving.len()).filter(|&state| self.block_of[state].is_some()) {
                let to = target(&leaving[state], c).and_then(|to| self.block_of[to]);
                let text = to.map_or("–".into(), |block| Arg::from(block).text());
                if self.t.board(|board| Some(board.shown(column, state) != text)) == Some(true) {
                    self.t.put(column, state, text);
                }
            }
        }
    }

    fn number(&mut self, blocks: &[Vec<usize>]) {
        for (block, members) in blocks.iter().enumerate() {
            for &state in members {
                if self.block_of[state].replace(block) != Some(block) {
                    self.t.put(self.block, state, block);
                }
            }
        }
    }

    /// A split takes two steps: why the block must split, and then the table with the new blocks.
    pub async fn refines(&mut self, split: Option<Split>, blocks: &[Vec<usize>]) {
        if let Some(split) = split {
            self.t.step("split", |f| self.show_reason(f, split, blocks)).await;
        }
        if self.t.recorder().is_some() {
            self.number(blocks);
            self.write_targets();
        }
        match split {
            None => self.t.step("first", |f| self.show_first(f, blocks)).await,
            Some(split) => self.t.step("number", |f| self.show_numbers(f, split, blocks)).await,
        }
    }

    fn show_first(&self, f: &mut Frame, blocks: &[Vec<usize>]) {
        self.shade_useless(f);
        blocks.iter().zip([Read, Now]).for_each(|(block, tone)| self.light(f, block, tone));
        match blocks {
            [] => say!(f, "No state is left, so there is no block."),
            [_] => say!(f, "All states are terminal, so they start in one block."),
            _ => say!(
                f,
                "The empty word tells terminal states from the others, so these are the first two blocks."
            ),
        }
        if !blocks.is_empty() {
            say!(
                f,
                "The table has each state's block, and the block to which each symbol takes it; a dash, for \
                 no edge, differs from any block."
            );
        }
    }

    fn show_reason(&self, f: &mut Frame, Split { old, symbol, first_new }: Split, blocks: &[Vec<usize>]) {
        let (leaving, [p, q]) = (self.net.leaving(), [blocks[old][0], blocks[first_new][0]]);
        let mut whole = [&blocks[old..=old], &blocks[first_new..]].concat().concat();
        whole.sort_unstable();
        let column = self.dfa.alphabet.rank(symbol).and_then(|rank| self.columns.get(rank));
        self.shade_useless(f);
        for &state in whole.iter().take(200) {
            let tone = if blocks[old].contains(&state) { Read } else { Now };
            self.light(f, &[state], tone);
            column.inspect(|&&column| f.mark(column, state..state + 1, tone));
            target(&leaving[state], symbol).inspect(|&to| f.edge(self.graph, state, symbol, to, tone));
        }
        let targets = [p, q].map(|state| target(&leaving[state], symbol));
        let (rest, is_first) =
            finish(shortest_difference([self.net; 2], targets, |_, _| Never)).unwrap_or_default();
        let [p, q] = [p, q].map(|state| &self.dfa.names[state]);
        let [yes, no] = if is_first { [p, q] } else { [q, p] };
        say!(
            f,
            "The block that holds <read>{p}</> and <now>{q}</> must split, since the symbol {symbol} does \
             not take those two to the same block.",
            symbol,
            p,
            q
        );
        say!(
            f,
            "Indeed, the word {word} is accepted from {yes}, and not from {no}.",
            word = &*[&[symbol], &*rest].concat(),
            yes,
            no
        );
        f.ask("splitting-block", "Splitting a block", |ask| {
            self.shade_useless(ask);
            self.light(ask, &whole, Now);
            say!(
                ask,
                "The block <now>{whole}</> is split by {symbol}. Which states stay with {p}, itself \
                 included?",
                whole = &self.spell(&whole),
                symbol,
                p
            );

            ask.right(self.answer(&blocks[old]));
            let same_target =
                whole.iter().copied().filter(|&state| target(&leaving[state], symbol) == targets[0]);
            ask.slip(
                self.answer(&same_target.collect::<Vec<_>>()),
                words!(
                    "That is too few. Two states stay together if they go to the same block, even to \
                     different states of it."
                ),
            );
            ask.hint(words!(
                "Keep the states that {symbol} takes to the same block as it takes {p}.",
                symbol,
                p
            ));
            column.inspect(|&&column| {
                whole.iter().for_each(|&state| ask.lit.mark(column, state..state + 1, Read))
            });
        });
    }

    fn show_numbers(&self, f: &mut Frame, Split { first_new, .. }: Split, blocks: &[Vec<usize>]) {
        self.shade_useless(f);
        for &state in blocks[first_new..].iter().flatten().take(200) {
            self.light(f, &[state], Now);
            f.mark(self.block, state..state + 1, Now);
        }
        say!(
            f,
            "The new block {first_new} is <now>{states}</>.",
            first_new,
            states = &self.spell(&blocks[first_new])
        );
        if blocks.len() > first_new + 1 {
            say!(f, "Each further part gets a block too.");
        }
        say!(f, "The edges into it now show its number, which may split other blocks.");
    }

    pub fn settles(&self, blocks: &[Vec<usize>]) -> T::Pause {
        self.t.step("stable", |f| {
            self.shade_useless(f);
            blocks.iter().filter(|block| block.len() > 1).for_each(|block| self.light(f, block, Equal));
            say!(
                f,
                "Within each block, all rows are now the same. So whatever is read, its states stay \
                 together, and no word can tell them apart."
            );
        })
    }

    /// `blocks` are in the order of the new states.
    pub fn merges(&self, minimal: &Net, blocks: &[&Vec<usize>], state: usize) -> T::Pause {
        let (block, name) = (blocks[state], &self.dfa.names[blocks[state][0]]);
        if state == 0 {
            self.t.phase("Merge", || panels![[self.graph], [self.made]]);
        }
        self.t.add_state(self.made, || named_state(name, minimal.terminal[state]));
        block.iter().for_each(|&member| self.t.put(self.same_as, member, name.clone()));
        let joined = || minimal.edges.iter().filter(|edge| edge.0.max(edge.2) == state);
        joined().for_each(|&(from, symbol, to)| self.t.add_edge(self.made, from, symbol, to));
        self.t.step("merge", |f| {
            self.shade_useless(f);
            self.light(f, block, Now);
            f.state(self.made, state, Now);
            joined().take(200).for_each(|&(from, symbol, to)| f.edge(self.made, from, symbol, to, Read));
            match block.len() {
                1 => say!(f, "<now>{name}</> is alone in its block, and stays as it is.", name),
                _ => say!(
                    f,
                    "<now>{states}</> become one state, which keeps the name {name}. They all lead to the \
                     same blocks, so the edges of any will do.",
                    states = &self.spell(block),
                    name
                ),
            }
        })
    }

    pub fn ends(&self, minimal: &Net) -> T::Pause {
        let states = minimal.terminal.len();
        self.t.step("done", |f| {
            f.by_hand(|w| w.result("blocks", words!("Number of blocks"), answer::number(states)));
            self.shade_useless(f);
            let (before, is_complete) =
                (self.dfa.names.len(), minimal.edges.len() == states * self.dfa.alphabet.len());
            match states {
                0 => say!(
                    f,
                    "The language is empty, so apart from a dead one it needs <equal>no state</>. A book \
                     that keeps the dead state counts 1."
                ),
                _ if is_complete => say!(
                    f,
                    "The minimal automaton has <equal>{states:state}</>, of {before}. Some word tells any \
                     two blocks apart, so no deterministic automaton has fewer.",
                    before,
                    states
                ),
                _ => say!(
                    f,
                    "The minimal automaton has <equal>{states:state}</>, of {before}, since some word tells \
                     any two blocks apart. A book that leads each missing edge to a dead state counts {n}.",
                    before,
                    states,
                    n = states + 1
                ),
            }
            f.result(words!("{states:state}", states));
        })
    }
}
