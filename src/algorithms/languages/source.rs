//! The inputs that give an automaton, as its text or as an expression.

use super::misspelt;
use crate::{
    input::{
        Error, Field, Kind, Reader,
        automaton::{Automaton, Expression, Rewrite, rewrite_expression, rewrite_text},
        symbols,
    },
    lesson::{IS_PART, view::*},
};

pub const USE: Field = Field::new("use", "Given as", "“use”", Kind::Choice)
    .choices(&[("language", "Expression"), ("automaton", "Automaton text")]);
pub const LANGUAGE: Field = Field::new("language", "Language", "The expression", Kind::Line)
    .optional("such as (A|C)*AC")
    .when("use", "language");
pub const AUTOMATON: Field = Field::new("automaton", "Automaton", "The automaton", Kind::Lines)
    .optional("start: p\nterminal: q\np A q")
    .holding_automaton()
    .when("use", "automaton");
pub const WORD: Field = Field::new("word", "Word", "The word", Kind::Line).holding_sequence();

pub enum Source {
    Expression(Expression),
    /// With the text that it was read from.
    Text(Automaton, String),
}

impl Source {
    /// `word` helps to guess whether an expression is in another notation.
    pub fn read(input: &Reader, alphabet: Option<Alphabet>, word: &[char]) -> Result<Self, Error> {
        let (language, text) = (input.optional(&LANGUAGE)?, input.optional(&AUTOMATON)?);
        if input.choice(&USE, usize::from(text.is_some()))? == 0 {
            return of_language(input, &language.unwrap_or_default(), alphabet, word).map(Self::Expression);
        }
        let text = text.unwrap_or_default();
        Ok(Self::Text(of_text(input, &text, alphabet)?, text))
    }
}

fn offer_rewrite(input: &Reader, field: &'static str, rewrite: &Rewrite, label: Phrase) {
    let readings = rewrite.readings.join(" ");
    input.advise(|| {
        Advice::new(words!("{readings}", readings = &*readings)).offer(
            label,
            Plain,
            &[(field, &rewrite.text)],
        )
    });
}

/// An expression's tree. If it looks like another notation, the rewrite is offered, with the error too.
pub fn of_language(
    input: &Reader,
    expression: &str,
    alphabet: Option<Alphabet>,
    word: &[char],
) -> Result<Expression, Error> {
    let rewrite = rewrite_expression(expression, alphabet.as_ref().map(|alphabet| &*alphabet.symbols), word);
    let tree = Expression::parse(expression, alphabet);
    let Some(rewrite) = rewrite else { return tree };
    let meant = symbols(&rewrite.text);
    let label = words!("Read it as {meant}", meant = &*meant);
    offer_rewrite(input, "language", &rewrite, label);
    tree.map_err(|error| error.with_fix(label, &rewrite.text))
}

/// As [`of_language`], for an automaton's text. The other notations are too heavy for a part of the site,
/// whose page asks the whole module about them.
pub fn of_text(input: &Reader, text: &str, alphabet: Option<Alphabet>) -> Result<Automaton, Error> {
    let automaton = Automaton::parse(text, alphabet);
    let rewrite = if IS_PART { None } else { rewrite_text(text) };
    let Some(rewrite) = rewrite else {
        return automaton.inspect(|automaton| misspelt::advise(input, automaton, text));
    };
    let (label, readings) = (words!("Rewrite it"), rewrite.readings.join(" "));
    match automaton {
        Ok(_) if rewrite.text.is_empty() => {
            input.advise(|| Advice::new(words!("{readings}", readings = &readings)))
        }
        Ok(_) => offer_rewrite(input, "automaton", &rewrite, label),
        Err(mut error) => {
            error.message.extend([" ", &readings]);
            return Err(if rewrite.text.is_empty() { error } else { error.with_fix(label, &rewrite.text) });
        }
    }
    automaton
}
