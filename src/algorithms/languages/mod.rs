//! The start of the chapter on automata, where they are the user's own. It is built as a part of its own,
//! since the other lessons of the chapter need none of its parsers.

pub(super) mod constructions;
mod misspelt;
pub(super) mod picture;
pub(super) mod source;
pub(super) mod word_in_language;

chapter! { "Automata":
    word_in_language [WordInLanguage]
}
