//! The links by which each lesson of this chapter hands its automaton on.

use crate::{
    input::{Reader, automaton::Automaton},
    lesson::view::*,
};

/// Many books want an edge on every symbol, so an automaton that was `made` is also offered complete, with
/// its word. The counts are left to the last step, since a student may be asked for them.
pub fn hand_on(
    input: &Reader,
    label: Phrase,
    lesson: &'static str,
    made: Option<(&Automaton, &[char])>,
    given: impl FnOnce() -> [(&'static str, String); 2],
) {
    input.advise(|| {
        let given = given();
        let given = given.each_ref().map(|(name, value)| (*name, &**value));
        let advice = Advice::new(words!("Next:")).link(label, lesson, &given);
        let Some((made, word)) = made.filter(|(made, _)| !made.is_complete()) else { return advice };
        let (text, word) = (made.to_text() + &made.completion(), String::from_iter(word));
        advice.link(words!("Add a dead state"), "word-in-language", &[("automaton", &text), ("word", &word)])
    });
}
