//! An automaton, from an expression or from its text, and the words to try on it.

use super::{accepts, advice};
use crate::input::{Alphabet, Error, Field, Kind, Reader, Symbols, automaton::Automaton, symbols};

const USE: Field = Field::new("use", "Given as", "“use”", Kind::Choice)
    .choices(&[("language", "Expression"), ("automaton", "Automaton text")]);
const LANGUAGE: Field = Field::new("language", "Language", "The expression", Kind::Line)
    .optional("such as (A|C)*AC")
    .when("use", "language");
const AUTOMATON: Field = Field::new("automaton", "Automaton", "The automaton", Kind::Lines)
    .optional("start: p\nterminal: q\np A q")
    .when("use", "automaton");
const WORD: Field = Field::new("word", "Word", "The word", Kind::Line).holding_sequence();
const WORDS: Field = Field::new("words", "More words", "The list of words", Kind::Line)
    .optional("such as AC CCA ε")
    .group("Options");
pub const ALPHABET: Field = Field::new("alphabet", "Alphabet", "The alphabet", Kind::Line)
    .optional("the symbols used")
    .group("Options");

pub const FIELDS: &[Field] = &[WORD, USE, LANGUAGE, AUTOMATON, WORDS, ALPHABET];

/// Reading a word with a set of states costs up to this many transitions.
const MOST_WORK: usize = 400_000_000;

pub struct Given {
    pub automaton: Automaton,
    pub word: Symbols,
    /// For the further words, which the form lists with them.
    pub verdicts: Vec<bool>,
}

pub fn read(input: &Reader) -> Result<Given, Error> {
    let alphabet = input
        .optional(&ALPHABET)?
        .map(|text| Alphabet::as_given(&text.chars().filter(|c| !c.is_whitespace()).collect::<Vec<_>>()));
    let word = input.sequence(&WORD, input.text_limit())?;
    let (language, text) = (input.optional(&LANGUAGE)?, input.optional(&AUTOMATON)?);
    let (automaton, text) = match input.choice(&USE, usize::from(text.is_some()))? {
        0 => (advice::of_language(input, &language.unwrap_or_default(), alphabet, &word)?, None),
        _ => (advice::of_text(input, text.as_deref().unwrap_or(""), alphabet)?, text),
    };
    let has_free_moves = automaton.free_moves().next().is_some();
    if has_free_moves {
        input.use_lines_for("ε");
    }
    let list = input.optional(&WORDS)?.unwrap_or_default();
    let words: Vec<&str> = list
        .split([' ', '\t', '\r', '\n', ','])
        .filter(|word| !word.is_empty())
        .map(|word| if word == "ε" { "" } else { word })
        .collect();
    if has_free_moves || !automaton.pairs(|targets| targets > 1).is_empty() {
        let most = MOST_WORK / automaton.edges().len();
        Error::within(
            "word",
            "With the other words, the input to this non-deterministic automaton",
            word.len() + list.len(),
            "symbols",
            most,
        )?;
    }
    let verdicts: Vec<bool> = words.iter().map(|word| accepts(&automaton, &symbols(word))).collect();
    advice::on_slips(input, &automaton, &word);
    advice::advise(input, &automaton, text, &words, &verdicts);
    Ok(Given { automaton, word, verdicts })
}
