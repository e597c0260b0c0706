//! The subset construction makes an automaton deterministic, with a state for each set of states that a run
//! can be in. Up to 2ⁿ of them.

mod view;

use self::view::View;
use super::{
    CLOSURE, Constructed,
    nfa::{Nfa, SET},
    random_expression,
};
use crate::{
    algorithms::languages::{
        constructions::{Net, subsets::determinise},
        source::{AUTOMATON, LANGUAGE, USE, WORD},
    },
    input::automaton::Automaton,
    lesson::algorithm::*,
};

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[WORD, USE, LANGUAGE, AUTOMATON],
    random_input: random_expression,
};

/// Makes `automaton`, or Thompson's automaton for `language`, deterministic, and tests `word` on the outcome.
pub struct SubsetConstruction;

impl Lesson for SubsetConstruction {
    const INFO: &Info = &Info {
        id: "subset-construction",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[
            "
start   | sets ← [Closure({start})];  d ← 0;  fill D with none
take    | while d < length(sets)
        |   for each a in Σ
=move   |     next ← ∅
move    |     for each q in sets[d] do add all of δ(q, a) to next
        |     if next is not empty
=edge   |       next ← Closure(next)
=edge   |       if next is none of sets then append next to sets
edge    |       D[d][a] ← the place of next in sets, from 0
=take   |   d ← d + 1
=read   | d ← 0
        | for i from {0|1} to {n − 1|n}
read    |   d ← D[d][W[i]]
stuck   |   if d = none then return false
verdict | return sets[d] holds a terminal state",
            CLOSURE,
        ],
    };
    /// With the finished automaton and its sets, since making it shows whether it is within the limit.
    type Given = (Nfa, Automaton, Vec<Vec<usize>>, Symbols);
    type Output = Constructed;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let word = input.sequence(&WORD, input.text_limit())?;
        let nfa = Nfa::read(input, &word)?;
        let found = nfa.subsets()?;
        let dfa = found.dfa.named(nfa.field(), SET, &nfa.automaton.alphabet)?;
        view::offer_next(input, &dfa, &word);
        Ok((nfa, dfa, found.sets, word))
    }

    async fn execute((nfa, dfa, sets, word): &Self::Given, t: &impl Tracer) -> Constructed {
        let (view, all) = (View::new(t, nfa, dfa, sets, word), vec![true; nfa.automaton.names.len()]);
        let net = Net::from(&nfa.automaton);
        determinise(&net, &all, limits::STATES, |step| view.explores(step)).await.ok();
        view.turns_to_the_word();
        let mut d = 0;
        for i in t.each("i", 0..word.len()) {
            let &[next] = dfa.next(d, word[i]) else {
                view.gets_stuck(i, d).await;
                return Constructed { states: dfa.names.len(), accepted: false };
            };
            view.reads(i, d, next).await;
            d = next;
        }
        view.ends(d).await;
        Constructed { states: dfa.names.len(), accepted: dfa.terminal[d] }
    }
}
