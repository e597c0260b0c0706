//! Substitution matrices. The named ones are NCBI's own, and in the public domain.

use super::table;
use crate::{
    input::{Advice, Alphabet, Error, Field, Reader, spelling::is_blank, symbols},
    words::Tone,
};

macro_rules! named {
    ($($name:literal $($note:literal)?),*) => {
        pub const NAMES: &[(&str, &str)] = &[$(($name, concat!($name $(, $note)?))),*];
        const TEXTS: &[&str] = &[$(include_str!(concat!("matrices/", $name))),*];
    };
}
named!(
    "BLOSUM45",
    "BLOSUM50",
    "BLOSUM62",
    "BLOSUM80" " (half bits)",
    "BLOSUM90",
    "PAM30",
    "PAM70",
    "PAM250",
    "EDNAFULL" " (NUC.4.4)"
);

const FOR_BASES: &str = "EDNAFULL";

/// A row is for a symbol of the first sequence. Case is ignored.
#[derive(Clone)]
pub struct Matrix {
    /// None for one that was typed.
    pub name: Option<&'static str>,
    alphabet: Alphabet,
    values: Vec<i32>,
}

impl Matrix {
    pub fn read(text: &str) -> Result<Self, Error> {
        // "Blosum 62" and "NUC.4.4" are names too.
        let spelt = text.replace(|c| is_blank(c) || "-_.".contains(c), "").to_ascii_uppercase();
        let wanted = if matches!(&*spelt, "NUC44" | "DNAFULL") { FOR_BASES } else { &spelt };
        let known = NAMES.iter().position(|(name, _)| *name == wanted);
        if known.is_none() && !text.trim_matches(is_blank).contains(['\n', '\r', '/']) {
            let known = NAMES.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
            return Err(Error::new(
                "matrix",
                words!(
                    "No matrix is named “{name}”. Paste one, or choose from {known}.",
                    name = &*symbols(text),
                    known = &*known
                ),
            ));
        }
        let (alphabet, values) = table::parse(known.map_or(text, |at| TEXTS[at]))?;
        Ok(Self { name: known.map(|at| NAMES[at].0), alphabet, values })
    }

    /// The mean values of two equal symbols and of two different ones, times the same factor.
    pub fn typical_values(&self) -> (i64, i64) {
        let size = self.alphabet.len();
        let all: i64 = self.values.iter().map(|&value| i64::from(value)).sum();
        let equal: i64 = self.values.iter().step_by(size + 1).map(|&value| i64::from(value)).sum();
        (equal * (size as i64 - 1), all - equal)
    }

    /// The value that it gives the first of its other symbols against a `-`, if it has a column for that.
    pub fn gap_value(&self) -> Option<i32> {
        let other = self.alphabet.symbols.iter().find(|&&symbol| symbol != '-')?;
        self.rank('-').map(|_| self.value(*other, '-'))
    }

    fn rank(&self, symbol: char) -> Option<usize> {
        self.alphabet.rank(symbol.to_ascii_uppercase())
    }

    /// Refuses two sequences with a symbol that the matrix lacks, and remarks on bases under a matrix for
    /// proteins.
    pub fn check_both(&self, input: &Reader, a: &[char], b: &[char]) -> Result<(), Error> {
        let checked = self.check(&Field::A, a).and_then(|()| self.check(&Field::B, b));
        let are_bases = a.len() + b.len() >= 4 && a.iter().chain(b).all(|&c| "ACGTUNacgtun".contains(c));
        let Some(name) = self.name.filter(|&name| are_bases && name != FOR_BASES) else { return checked };
        let hint = words!(
            "These look like bases, but {name} scores them as amino acids. The matrix for bases is {other}.",
            name,
            other = FOR_BASES
        );
        input.advise(|| {
            Advice::new(hint).offer(
                words!("Use {name}", name = FOR_BASES),
                Tone::Plain,
                &[("matrix", FOR_BASES)],
            )
        });
        checked.map_err(|mut error| {
            error.message.extend([" ", &hint.plain()]);
            error
        })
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
