//! An automaton as a graph and as a table.

use crate::{
    input::automaton::{Automaton, EPSILON},
    lesson::view::*,
};

/// The first few names, in braces.
pub fn spell_set(names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> String {
    let (count, named) = (names.len(), 10);
    let list = names.take(named).map(|name| name.as_ref().to_string()).collect::<Vec<_>>().join(", ");
    ["{", &list, if count > named { ", …}" } else { "}" }].concat()
}

/// As a set, unless there is just one.
pub fn spell(mut names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> String {
    if names.len() == 1 {
        names.next().map_or(String::new(), |name| name.as_ref().into())
    } else {
        spell_set(names)
    }
}

pub fn word_tape(word: &Symbols) -> Plan<Tape> {
    Tape::of("word", word).label("word W").top(Axis::Positions).lanes(1, 0)
}

pub fn named_state(name: &str, is_terminal: bool) -> NewState {
    NewState { label: Some(name.into()), is_terminal, ..NewState::default() }
}

pub fn graph_of(automaton: &Automaton) -> GraphPlan {
    filled(Graph::empty(Layout::Free, Hideable::Nothing), automaton)
}

/// An empty graph, with all of an automaton put in.
pub fn filled(graph: GraphPlan, automaton: &Automaton) -> GraphPlan {
    let state = |(name, &is_terminal): (&String, _)| named_state(name, is_terminal);
    let states = automaton.names.iter().zip(&automaton.terminal).map(state);
    let graph = states.fold(graph, GraphPlan::state);
    let label = |symbol| {
        if automaton.alphabet.rank(symbol).is_some() { Label::Symbol(symbol) } else { Label::Epsilon }
    };
    automaton.edges().into_iter().fold(graph, |graph, (from, symbol, to)| graph.edge(from, label(symbol), to))
}

pub fn table_of(automaton: &Automaton) -> Plan<Table<String>> {
    let (names, width) = (&automaton.names, automaton.alphabet.len());
    let cell = |targets: &Vec<usize>| {
        if targets.is_empty() { "–".into() } else { spell(targets.iter().map(|&state| &names[state])) }
    };
    let mut columns = automaton.alphabet.symbols.to_vec();
    columns.extend(automaton.free_moves().next().map(|_| EPSILON));
    let row = |state: usize| {
        let free = (columns.len() > width).then_some(&automaton.free[state]);
        automaton.targets[state * width..][..width].iter().chain(free).map(cell)
    };
    let cells: Vec<String> = (0..names.len()).flat_map(row).collect();
    let widest = cells.iter().chain(names).map(|cell| cell.chars().count()).max().unwrap_or(0);
    let table = Table::empty("δ", names.len(), columns.len()).holding(cells).width(widest.min(12));
    table.top(Axis::Symbols(columns.into())).side(Axis::Names(names.clone().into()))
}

pub fn ask_if_accepted(f: &mut Frame, is_accepted: bool) {
    f.by_hand(|w| w.result("accepted", words!("Is W accepted?"), accepted(is_accepted)));
}

pub fn accepted(is_accepted: bool) -> answer::Answer {
    answer::yes_or_no_in_words(
        is_accepted,
        [&["accepted", "accept"], &["rejected", "reject", "not accepted"]],
    )
}
