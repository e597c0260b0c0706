//! How numbers and symbols are written.

use super::Sentence;

/// A score that nothing can reach. It is far enough from `i32::MIN` that adding a cost cannot overflow.
pub const MINUS_INFINITY: i32 = -2_000_000_000;

/// A score in hundredths, so that ties are exact.
#[derive(Clone, Copy)]
pub struct Score(pub i32);

/// A sum of scores that may be too large for a table's cell.
#[derive(Clone, Copy)]
pub struct Hundredths(pub i64);

/// A value for a template.
#[derive(Clone, Copy)]
pub enum Arg<'a> {
    Number(i64),
    Count(u64),
    Score(i64),
    Symbol(char),
    Word(&'a [char]),
    Text(&'a str),
    /// The name of a thing, with colours of its own.
    Part(&'a Sentence),
}

/// A longer word loses its middle, so that a sentence stays a sentence.
const LONGEST_WORD: usize = 20;

impl Arg<'_> {
    pub fn text(self) -> String {
        let spell = |word: &[char]| word.iter().map(|&c| visible(c)).collect::<String>();
        match self {
            Arg::Number(number) => sign(number) + &number.unsigned_abs().to_string(),
            Arg::Count(count) => grouped(count),
            Arg::Score(score) if score == i64::from(MINUS_INFINITY) => "−∞".into(),
            Arg::Score(score) => {
                let (whole, part) = (score.unsigned_abs() / 100, score.unsigned_abs() % 100);
                let decimals = (100 + part).to_string();
                let point = if part == 0 { "" } else { "." };
                sign(score) + &whole.to_string() + point + decimals[1..].trim_end_matches('0')
            }
            Arg::Symbol(symbol) => visible(symbol).into(),
            Arg::Word([]) => "ε".into(),
            Arg::Word(word) if word.len() <= LONGEST_WORD => spell(word),
            Arg::Word(word) => spell(&word[..8]) + "…" + &spell(&word[word.len() - 8..]),
            Arg::Text(text) => text.into(),
            Arg::Part(part) => part.plain(),
        }
    }
}

fn sign(number: i64) -> String {
    if number < 0 { "−" } else { "" }.into()
}

/// `48502` as `48,502`.
pub fn grouped(count: u64) -> String {
    let mut digits = count.to_string();
    for at in (1..digits.len().saturating_sub(2)).rev().step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// A symbol that leaves ink: spaces and control characters count, so they must be seen.
fn visible(symbol: char) -> char {
    match symbol {
        ' ' => '␣',
        '\n' => '↵',
        '\t' => '⇥',
        '\0'..='\x1f' => char::from_u32(0x2400 + symbol as u32).unwrap_or('␦'),
        _ => symbol,
    }
}

macro_rules! args {
    ($($from:ty => $make:expr,)*) => {$(
        impl<'a> From<$from> for Arg<'a> {
            fn from(value: $from) -> Self {
                $make(value)
            }
        }
    )*};
}

args! {
    usize => |number| Arg::Number(number as i64),
    u64 => Arg::Count,
    i32 => |number| Arg::Number(i64::from(number)),
    i64 => Arg::Number,
    Hundredths => |score: Hundredths| Arg::Score(score.0),
    Score => |score: Score| Arg::Score(score.0.into()),
    char => Arg::Symbol,
    &'a Sentence => Arg::Part,
    &'a String => |text: &'a String| Arg::Text(text),
    &'a [char] => Arg::Word,
    &'a str => Arg::Text,
}
