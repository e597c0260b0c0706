//! Minimising: states that no word tells apart become one. They are found by refining a partition. O(n²·|Σ|).

mod view;

use self::view::View;
use super::nfa::{Nfa, SET};
use crate::{
    algorithms::languages::{
        constructions::{
            Net,
            refine::{in_order, merged, partition},
        },
        source::{AUTOMATON, LANGUAGE, USE},
    },
    input::automaton::Automaton,
    lesson::algorithm::*,
};

/// The smallest deterministic automaton for a language.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Minimal {
    /// How many states it has, without a dead one. So the empty language has none.
    pub states: usize,
    /// As text. Each state has the name of the first that it stands for.
    pub automaton: String,
}

const TOPIC: Topic =
    Topic { text: LessonText(&[lesson_md!("lesson.md")]), fields: &[USE, LANGUAGE, AUTOMATON], random_input };

/// Minimises `automaton`, or Thompson's automaton for `language`, after making it deterministic.
pub struct Minimise;

impl Lesson for Minimise {
    const INFO: &Info = &Info {
        id: "minimise",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
trim   | Q ← the states on a path from the start to a terminal state
=first | fill block with none;  blocks ← Q, grouped by being terminal
first  | Number();  b ← 0
       | while b < length(blocks)
=split |   parts ← [blocks[b]]
       |   for each a in Σ
=split |     if length(parts) = 1 then parts ← blocks[b], grouped by block[δ(q, a)]
       |   if length(parts) = 1 then b ← b + 1
       |   else
split  |     blocks[b] ← the first item, taken out of parts
=split |     for each part in parts do append part to blocks
number |     Number();  b ← 0
stable | minimal ← an automaton with no state
merge  | for each part in blocks do add part to minimal as one state, with edges to blocks
done   | return minimal
-      | Number():
-      |   for c from 0 to length(blocks) − 1
-      |     for each q in blocks[c] do block[q] ← c"],
    };
    /// The automaton, and whether the subset construction has made it.
    type Given = (Automaton, bool);
    type Output = Minimal;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let nfa = Nfa::read(input, &[])?;
        let given = match nfa.automaton.is_deterministic() {
            true => (nfa.automaton, false),
            false => (nfa.subsets()?.dfa.named(nfa.field(), SET, &nfa.automaton.alphabet)?, true),
        };
        view::offer_next(input, || finish(Self::execute(&given, &Silent)).automaton);
        Ok(given)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["number", "split"])
    }

    async fn execute((dfa, is_made): &Self::Given, t: &impl Tracer) -> Minimal {
        let mut net = Net::from(dfa);
        let (reachable, useful) = (net.reachable(), net.keep_useful());
        let mut view = View::new(t, dfa, &net);
        view.trims(*is_made, &reachable, &useful).await;
        let blocks = partition(&net, &useful, async |split, blocks| view.refines(split, blocks).await).await;
        view.settles(&blocks).await;
        let (minimal, sorted) = (merged(&net, &blocks), in_order(&blocks));
        for state in 0..sorted.len() {
            view.merges(&minimal, &sorted, state).await;
        }
        view.ends(&minimal).await;
        Minimal { states: blocks.len(), automaton: text_of(dfa, &minimal, &sorted) }
    }
}

fn text_of(dfa: &Automaton, minimal: &Net, blocks: &[&Vec<usize>]) -> String {
    let (mut names, mut terminal) =
        (Vec::from_iter(blocks.iter().map(|block| dfa.names[block[0]].clone())), minimal.terminal.clone());
    // A text must have a start state, even a dead one.
    if names.is_empty() {
        (names, terminal) = (dfa.names[..1].into(), vec![false]);
    }
    Automaton::new(AUTOMATON.name, names, terminal, dfa.alphabet.clone(), &minimal.edges)
        .map_or(String::new(), |made| made.to_text())
}

/// A complete automaton, of which the last state copies another.
fn random_input(random: &mut Random) -> Pairs {
    let (count, name) = (random.size(4).max(4), |state: usize| &"pqrstuvw"[state..=state]);
    let mut rows: Vec<[usize; 2]> =
        (0..count).map(|state| [(state + 1) % count, random.number(0..=count - 1)]).collect();
    let twin = random.number(1..=count - 2);
    rows.push(rows[twin]);
    rows[random.number(0..=count - 1)][1] = count;
    let mut text = ["start: p\nterminal: ", name(count - 1)].concat();
    for (state, [on_a, on_c]) in rows.into_iter().enumerate() {
        text += &["\n", name(state), " A ", name(on_a), "\n", name(state), " C ", name(on_c)].concat();
    }
    vec![("automaton", text)]
}
