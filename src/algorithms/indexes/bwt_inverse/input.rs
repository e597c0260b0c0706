//! A word that must be some text's transform.

use super::super::text::{END, alphabet_of, is_other_end, length_limit, random_text, with_our_end};
use crate::lesson::algorithm::*;

pub const BWT: Field = Field::new("bwt", "Transform", "The transform", Kind::Sequence).with_end_mark();

pub struct LastColumn {
    pub symbols: Symbols,
    pub alphabet: Alphabet,
}

impl LastColumn {
    /// `restored` tells how many symbols the walk back finds.
    pub fn read(input: &Reader, restored: fn(&Self) -> usize) -> Result<Self, Error> {
        let given = input.as_given(&BWT, usize::MAX)?;
        Error::within(
            BWT.name,
            "Besides its $, the transform",
            given.len().saturating_sub(1),
            "symbols",
            length_limit(input, limits::INDEX),
        )?;
        let symbols = given.symbols().clone();
        let ends = symbols.iter().filter(|&&c| c == END).count();
        if ends != 1 {
            let error = Error::new(
                BWT.name,
                words!(
                    "A transform has exactly one $, which marked the end of its text. This has {ends}.",
                    ends
                ),
            );
            let distinct = Alphabet::sorted(&symbols).symbols;
            return Err(match distinct.iter().find(|&&c| is_other_end(c, &symbols)) {
                Some(&other) => error
                    .with_fix(words!("Take {other} as the end mark", other), &with_our_end(&symbols, other)),
                None => error,
            });
        }
        let column = Self { alphabet: alphabet_of(&BWT, &symbols)?, symbols };
        match (restored(&column), column.symbols.len() - 1) {
            (found, all) if found == all => Ok(column),
            (found, all) => Err(Error::new(
                BWT.name,
                words!(
                    "This is the transform of no text: the walk back meets $ after {found} of its {all} \
                     other symbols, and never reaches the rest.",
                    found,
                    all
                ),
            )),
        }
    }

    /// The place in the alphabet of a row's symbol.
    #[inline(always)]
    pub fn letter(&self, row: usize) -> usize {
        self.alphabet.rank(self.symbols[row]).unwrap_or(0)
    }
}

pub fn random(random: &mut Random) -> Pairs {
    let text = random_text(random).remove(0).1 + "$";
    let mut starts: Vec<usize> = (0..text.len()).collect();
    starts.sort_unstable_by_key(|&start| &text[start..]);
    let before = |start: usize| char::from(text.as_bytes()[(start + text.len() - 1) % text.len()]);
    vec![("bwt", starts.into_iter().map(before).collect())]
}
