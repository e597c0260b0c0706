//! The links by which each lesson of this chapter hands its automaton on.

use crate::{
    input::{Reader, automaton::Automaton},
    lesson::view::*,
};

pub fn hand_on(
    input: &Reader,
    label: Phrase,
    lesson: &'static str,
    given: impl FnOnce() -> [(&'static str, String); 2],
) {
    input.advise(|| {
        let given = given();
        Advice::new(words!("Next:")).link(
            label,
            lesson,
            &given.each_ref().map(|(name, value)| (*name, &**value)),
        )
    });
}

/// Many books want an edge on every symbol. The counts are left to the last step, since a student may be
/// asked for them.
pub fn offer_complete(input: &Reader, made: &Automaton, word: &[char]) {
    if !made.is_complete() {
        input.advise(|| {
            let (text, word) = (made.to_text() + &made.completion(), String::from_iter(word));
            Advice::new(words!("Does your book keep a dead state?")).link(
                words!("See the complete automaton"),
                "word-in-language",
                &[("automaton", &text), ("word", &word)],
            )
        });
    }
}
