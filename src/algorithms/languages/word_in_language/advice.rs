//! What the form says about an automaton, and the changes that it offers.

use crate::{
    input::{
        Reader,
        automaton::{Automaton, EPSILON},
        symbols,
    },
    lesson::view::*,
};

pub fn on_slips(input: &Reader, automaton: &Automaton, word: &[char]) {
    if let [sign @ (EPSILON | 'λ' | 'ϵ')] = *word
        && automaton.alphabet.rank(sign).is_none()
    {
        input.advise(|| {
            let advice = Advice::new(words!(
                "In the word, {sign} is one symbol. The empty word is an empty box.",
                sign
            ));
            advice.offer(words!("Use the empty word"), Plain, &[("word", "")])
        });
    }
    let given = input.optional(&super::input::ALPHABET).ok().flatten().unwrap_or_default();
    if given.contains([',', '{', '}']) {
        input.advise(|| {
            let advice = Advice::new(words!("The alphabet's commas and braces count as symbols."));
            advice.offer(words!("Remove them"), Plain, &[("alphabet", &given.replace([',', '{', '}'], ""))])
        });
    }
}

pub fn advise(
    input: &Reader,
    automaton: &Automaton,
    text: Option<String>,
    words: &[&str],
    verdicts: &[bool],
) {
    let as_text = |advice: Advice, label, text: &str| {
        advice.offer(label, Plain, &[("use", "automaton"), ("automaton", text)])
    };
    let missing = automaton.pairs(|targets| targets == 0).len();
    if missing > 0 || text.is_none() {
        input.advise(|| {
            let mut advice = Advice::new(match missing {
                0 => words!("This is the expression's minimal automaton."),
                _ => words!("This automaton is incomplete."),
            });
            let source = text.clone().unwrap_or_else(|| automaton.to_text());
            if missing > 0 {
                advice = as_text(
                    advice,
                    words!("Complete it"),
                    &(source.trim_end().to_string() + &automaton.completion()),
                );
            }
            if text.is_none() { as_text(advice, words!("Edit it as text"), &source) } else { advice }
        });
    }
    if !words.is_empty() {
        input.advise(|| {
            let accepted = verdicts.iter().filter(|accepted| **accepted).count();
            let advice =
                Advice::new(words!("It accepts {accepted} of the {n:word}:", accepted, n = words.len()));
            words.iter().zip(verdicts).take(100).fold(advice, |advice, (word, &accepted)| {
                let (verdict, tone) = if accepted { ("accepted", Equal) } else { ("rejected", Differ) };
                advice.offer(
                    words!("{word} {verdict}", word = &*symbols(word), verdict),
                    tone,
                    &[("word", word)],
                )
            })
        });
    }
}
