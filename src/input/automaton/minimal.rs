//! From a non-deterministic automaton to the minimal deterministic one: subsets, then Hopcroft's refinement.

use std::collections::BTreeMap;

use super::expression::{FIELD, Node, Piece};
use crate::input::{Error, limits};

/// Whether each state is terminal, and the edges, by source and then by symbol.
type Deterministic = (Vec<bool>, Vec<(usize, char, usize)>);

/// Before merging, an automaton may be larger than its minimal form. These bound the wait for a refusal.
const MOST_SUBSETS: usize = 10 * limits::STATES;
const MOST_WORK: usize = 20_000_000;

pub(super) fn minimal(nodes: &[Node], whole: Piece) -> Result<Deterministic, Error> {
    let (terminal, edges) = subsets(&without_dead_ends(nodes, whole.1), whole)?;
    let class = classes(&terminal, &edges);
    // Subsets were found breadth first, so numbering classes by their first member keeps that order.
    let (mut number, mut first_members) = (vec![None; terminal.len() + 1], Vec::new());
    for state in 0..terminal.len() {
        number[class[state]].get_or_insert_with(|| {
            first_members.push(state);
            first_members.len() - 1
        });
    }
    let merged = |state: usize| number[class[state]].unwrap_or(0);
    let kept = edges.iter().filter(|edge| first_members[merged(edge.0)] == edge.0);
    Ok((
        first_members.iter().map(|&state| terminal[state]).collect(),
        kept.map(|&(from, symbol, to)| (merged(from), symbol, merged(to))).collect(),
    ))
}

/// Only the empty set, {}, makes nodes from which the exit cannot be reached. Nothing is read on the way to
/// one.
fn without_dead_ends(nodes: &[Node], exit: usize) -> Vec<Node> {
    let mut sources = vec![Vec::new(); nodes.len()];
    for (from, node) in nodes.iter().enumerate() {
        node.free.iter().copied().chain(node.reads.map(|(_, to)| to)).for_each(|to| sources[to].push(from));
    }
    let (mut is_alive, mut open) = (vec![false; nodes.len()], vec![exit]);
    while let Some(node) = open.pop() {
        if !std::mem::replace(&mut is_alive[node], true) {
            open.extend(&sources[node]);
        }
    }
    nodes
        .iter()
        .zip(is_alive)
        .map(|(node, is_alive)| if is_alive { node.clone() } else { Node::default() })
        .collect()
}

fn subsets(nodes: &[Node], (entry, exit): Piece) -> Result<Deterministic, Error> {
    let (mut seen, mut round, mut work) = (vec![0; nodes.len()], 0, 0);
    // Only the nodes that read, and the exit, tell one subset from another.
    let mut closure = |mut open: Vec<usize>| {
        let mut subset = Vec::new();
        round += 1;
        while let Some(node) = open.pop() {
            if std::mem::replace(&mut seen[node], round) != round {
                work += 1;
                open.extend(&nodes[node].free);
                subset.extend((node == exit || nodes[node].reads.is_some()).then_some(node));
            }
        }
        subset.sort_unstable();
        (subset, work)
    };
    let mut found = vec![closure(vec![entry]).0];
    let mut numbers = BTreeMap::from([(found[0].clone(), 0)]);
    let (mut edges, mut from) = (Vec::new(), 0);
    while let Some(subset) = found.get(from) {
        for (symbol, targets) in by_symbol(subset.iter().filter_map(|&node| nodes[node].reads)) {
            let (target, work) = closure(targets);
            if found.len() > MOST_SUBSETS || work > MOST_WORK {
                let (reached, most) = (found.len(), limits::STATES as u64);
                return Err(Error::new(
                    FIELD,
                    words!(
                        "This expression's automaton is too large: it was still growing at {reached:state}, \
                         and the limit is {most}.",
                        reached,
                        most
                    ),
                ));
            }
            let to = *numbers.entry(target).or_insert_with_key(|target| {
                found.push(target.clone());
                found.len() - 1
            });
            edges.push((from, symbol, to));
        }
        from += 1;
    }
    Ok((found.iter().map(|subset| subset.contains(&exit)).collect(), edges))
}

fn by_symbol(moves: impl Iterator<Item = (char, usize)>) -> BTreeMap<char, Vec<usize>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    moves.for_each(|(symbol, state)| groups.entry(symbol).or_default().push(state));
    groups
}

/// Each state's class of equivalent states. No state is a dead end, so a missing edge differs from any edge.
fn classes(terminal: &[bool], edges: &[(usize, char, usize)]) -> Vec<usize> {
    let mut incoming = vec![Vec::new(); terminal.len()];
    edges.iter().for_each(|&(from, symbol, to)| incoming[to].push((symbol, from)));
    let mut class: Vec<usize> = terminal.iter().map(|&this| usize::from(this != terminal[0])).collect();
    let mut members = vec![Vec::new(); 2];
    class.iter().enumerate().for_each(|(state, &class)| members[class].push(state));
    let (mut waiting, mut marked, mut marks) =
        (vec![0, 1], vec![false; terminal.len()], vec![0; terminal.len() + 1]);
    while let Some(splitter) = waiting.pop() {
        for sources in
            by_symbol(members[splitter].iter().flat_map(|&state| &incoming[state]).copied()).into_values()
        {
            for &state in &sources {
                marked[state] = true;
                marks[class[state]] += 1;
            }
            for &state in &sources {
                let old = class[state];
                let count = std::mem::take(&mut marks[old]);
                if count > 0 && count < members[old].len() {
                    // Only the smaller half needs to wait its turn, which is what makes this fast.
                    let take_marked = 2 * count <= members[old].len();
                    let half: Vec<usize> =
                        members[old].extract_if(.., |state| marked[*state] == take_marked).collect();
                    half.iter().for_each(|&state| class[state] = members.len());
                    waiting.push(members.len());
                    members.push(half);
                }
            }
            sources.iter().for_each(|&state| marked[state] = false);
        }
    }
    class
}
