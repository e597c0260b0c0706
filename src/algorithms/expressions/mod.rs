//! From expressions to automata

mod chain;
mod difference;
mod equivalence;
mod fragments;
mod minimise;
mod nfa;
mod subset_construction;
mod thompson;

use crate::lesson::{Pairs, Random};

chapter! { "From expressions to automata":
    thompson [Thompson]
    "expressions-subsets":
    subset_construction [SubsetConstruction]
    "expressions-minimal":
    minimise [Minimise]
    "expressions-later":
    equivalence [Equivalence]
}

const CLOSURE: &str = "
-       | Closure(S):
-       |   queue ← the states of S
-       |   while queue is not empty
-       |     q ← the first item, taken out of queue
-       |     for each r in δ(q, ε) with r not in S do add r to S;  append r to queue
-       |   return S";

/// An expression with a union inside a repeat, and a word that is near its language.
fn random_expression(random: &mut Random) -> Pairs {
    let size = random.size(1);
    let [head, one, other, tail] =
        [0..=size - 1, 1..=size, 1..=1, 1..=1].map(|length| random.word("ACG", length));
    let sign = random.word("**+?", 1..=1);
    let word = [&*head, &one, &other, &random.word("ACG", 0..=1), &tail].concat();
    vec![("language", [&*head, "(", &one, "|", &other, ")", &sign, &tail].concat()), ("word", word)]
}
