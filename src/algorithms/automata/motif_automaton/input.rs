//! A pattern, and the alphabet over which its automaton is built.

use crate::input::{Alphabet, Error, Field, Kind, Reader, Symbols, limits, symbols};

pub const ALPHABET: Field =
    Field::new("alphabet", "Alphabet", "The alphabet", Kind::Line).optional("as used");

/// From the definition, a longer pattern could take minutes.
const LONGEST_FROM_DEFINITION: usize = 1_000;

pub struct Motif {
    pub pattern: Symbols,
    pub alphabet: Alphabet,
}

impl Motif {
    pub fn new(pattern: Symbols, alphabet: Option<Alphabet>) -> Result<Self, Error> {
        let alphabet = alphabet.unwrap_or_else(|| Alphabet::sorted(&pattern));
        if let Some(&c) = pattern.iter().find(|&&c| alphabet.rank(c).is_none()) {
            return Err(Error::new(
                "alphabet",
                words!(
                    "The pattern has {c}, which the alphabet lacks. Add it, or leave the alphabet \
                    empty.",
                    c
                ),
            ));
        }
        Error::within(
            "pattern",
            "Its transition table",
            ((pattern.len() + 1) as u64 * alphabet.len() as u64).min(u32::MAX.into()) as usize,
            "cells",
            limits::TABLE_CELLS,
        )?;
        Ok(Self { pattern, alphabet })
    }

    pub fn read(input: &Reader) -> Result<Self, Error> {
        Self::new(
            input.pattern()?,
            input.optional(&ALPHABET)?.map(|text| Alphabet::as_given(&symbols(&text))),
        )
    }

    pub fn read_short(input: &Reader) -> Result<Self, Error> {
        let (motif, subject) = (Self::read(input)?, "This build is cubic, unlike copying rows. The pattern");
        Error::within("pattern", subject, motif.pattern.len(), "symbols", LONGEST_FROM_DEFINITION)?;
        Ok(motif)
    }
}
