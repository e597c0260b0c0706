//! Substitution matrices in NCBI's text form. The named ones are NCBI's own, and in the public domain.

use super::hundredths;
use crate::{
    input::{Alphabet, Error, Field, symbols},
    words::{Phrase, Sentence},
};

macro_rules! named {
    ($($name:literal),*) => {
        pub const NAMES: &[(&str, &str)] = &[$(($name, $name)),*];
        const TEXTS: &[&str] = &[$(include_str!(concat!("matrices/", $name))),*];
    };
}
named!("BLOSUM45", "BLOSUM50", "BLOSUM62", "BLOSUM80", "BLOSUM90", "PAM30", "PAM70", "PAM250");

/// A row is for a symbol of the first sequence. Case is ignored.
#[derive(Clone)]
pub struct Matrix {
    pub name: &'static str,
    alphabet: Alphabet,
    values: Vec<i32>,
}

fn mistake(line: usize, what: Phrase) -> Error {
    Error::new(
        "matrix",
        words!("Line {line} of the matrix {what}", line, what = &*Sentence::of(what, 0).plain()),
    )
}

impl Matrix {
    pub fn read(text: &str) -> Result<Self, Error> {
        match NAMES.iter().position(|(name, _)| name.eq_ignore_ascii_case(text.trim_ascii())) {
            Some(at) => Self::parse(NAMES[at].0, TEXTS[at]),
            None if text.trim_ascii().contains('\n') => Self::parse("Own matrix", text),
            None => {
                let known = NAMES.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
                Err(Error::new(
                    "matrix",
                    words!(
                        "No matrix is named “{name}”. Paste one, or choose from {known}.",
                        name = &*symbols(text),
                        known = &*known
                    ),
                ))
            }
        }
    }

    fn parse(name: &'static str, text: &str) -> Result<Self, Error> {
        let lines = (1..).zip(text.split('\n').map(str::trim_ascii));
        let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
        let symbol = |line, word: &str| match *symbols(word) {
            [symbol] => Ok(symbol.to_ascii_uppercase()),
            ref word => Err(mistake(line, words!("has “{word}” where one symbol should stand.", word))),
        };
        let (top, header) = lines.next().ok_or_else(|| mistake(1, words!("must list the symbols.")))?;
        let listed =
            header.split_ascii_whitespace().map(|word| symbol(top, word)).collect::<Result<Vec<_>, _>>()?;
        let (alphabet, size) = (Alphabet::as_given(&listed), listed.len());
        if alphabet.len() < size {
            return Err(mistake(top, words!("lists a symbol twice.")));
        }
        let mut rows = vec![Vec::new(); size];
        for (line, text) in lines {
            let mut words = text.split_ascii_whitespace();
            let c = symbol(line, words.next().unwrap_or(""))?;
            let row = alphabet.rank(c).filter(|&row| rows[row].is_empty());
            let row = row.ok_or_else(|| {
                mistake(line, words!("is for {c}, which has no column or has a row already.", c))
            })?;
            let number = |word| {
                hundredths(word).ok_or_else(|| mistake(line, words!("has “{word}”, which is not a number from −1,000 to 1,000 with at most two decimals.", word = &*symbols(word))))
            };
            rows[row] = words.map(number).collect::<Result<_, _>>()?;
            if rows[row].len() != size {
                return Err(mistake(
                    line,
                    words!("has {n:value} for {size:column}.", n = rows[row].len(), size),
                ));
            }
        }
        match rows.iter().position(Vec::is_empty) {
            Some(row) => Err(mistake(top, words!("lists {c}, which has no row.", c = listed[row]))),
            None => Ok(Self { name, alphabet, values: rows.concat() }),
        }
    }

    fn rank(&self, symbol: char) -> Option<usize> {
        self.alphabet.rank(symbol.to_ascii_uppercase())
    }

    /// Refuses a sequence with a symbol that the matrix lacks.
    pub fn check(&self, field: &Field, sequence: &[char]) -> Result<(), Error> {
        let Some(at) = sequence.iter().position(|&symbol| self.rank(symbol).is_none()) else { return Ok(()) };
        let (it, c, known) =
            (field.subject, sequence[at], String::from_iter(self.alphabet.symbols.iter().take(40)));
        Err(Error::new(
            field.name,
            words!(
                "{it} has {c} as symbol {number}, and the matrix has no value for it. It knows {known}.",
                it,
                c,
                number = at + 1,
                known = &*known
            ),
        ))
    }

    pub fn value(&self, above: char, below: char) -> i32 {
        self.values[self.rank(above).unwrap_or(0) * self.alphabet.len() + self.rank(below).unwrap_or(0)]
    }
}
