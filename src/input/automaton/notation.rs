//! Other books' notations. An expression always has our meaning, since links hold it, so these are only
//! offered.

use super::EPSILON;
use crate::{
    input::{Alphabet, spelling::is_blank},
    words::Phrase,
};

/// What the writer probably meant, in our notation.
#[derive(Default)]
pub struct Rewrite {
    /// How the other notation was read, a sentence for each kind.
    pub readings: Vec<String>,
    /// Empty if the meaning is not clear enough to offer.
    pub text: String,
}

impl Rewrite {
    pub(super) fn note(&mut self, reading: Phrase) {
        let reading = reading.plain();
        if !self.readings.contains(&reading) {
            self.readings.push(reading);
        }
    }

    /// The last symbol or bracket of the text, with its operators, taken off it.
    fn take_operand(&mut self) -> Option<String> {
        let mut depth = 0;
        let start = self.text.char_indices().rev().find(|&(_, c)| {
            depth += i32::from(")}".contains(c)) - i32::from("({".contains(c));
            depth <= 0 && !"*+?".contains(c)
        });
        start.filter(|&(_, c)| depth == 0 && !"|,".contains(c)).map(|(at, _)| self.text.split_off(at))
    }

    /// Writes the last operand from `least` to `most` times, or with no `most` any number more.
    fn repeat(&mut self, least: usize, most: Option<usize>) -> Option<()> {
        let operand = self.take_operand()?;
        let is_simple = !operand.ends_with(['*', '+', '?']);
        let unit = if is_simple { operand } else { ["(", &operand, ")"].concat() };
        let more = most.map_or(unit.clone() + "*", |most| (unit.clone() + "?").repeat(most - least));
        self.text += &(unit.repeat(least) + &more);
        self.text.extend((most == Some(0)).then_some(EPSILON));
        Some(())
    }
}

pub(super) const EMPTY_WORDS: [char; 5] = ['λ', 'Λ', 'ϵ', 'ɛ', '𝜀'];
const MOST_REPEATS: usize = 200;
/// Repeats of repeats multiply.
const LONGEST: usize = 20_000;

fn union_of(symbols: impl Iterator<Item = char>) -> String {
    ["(", &symbols.map(String::from).collect::<Vec<_>>().join("|"), ")"].concat()
}

/// The symbols of a class such as `AT` or `a-c`.
fn class(inside: &str) -> Option<Vec<char>> {
    let (mut rest, mut members) =
        (&*inside.chars().filter(|c| !",|".contains(*c)).collect::<Vec<_>>(), Vec::new());
    while let [first, after @ ..] = rest {
        let (last, after) = if let ['-', last, after @ ..] = after { (last, after) } else { (first, after) };
        members.extend((*first..=*last).take(MOST_REPEATS));
        rest = after;
    }
    (!members.is_empty() && members.iter().all(|c| c.is_alphanumeric())).then_some(members)
}

/// The bounds of a repeat such as `3`, `2,4` or `2,`.
fn bounds(inside: &str) -> Option<(usize, Option<usize>)> {
    let count = |text: &str| text.parse().ok().filter(|&count| count <= MOST_REPEATS);
    match inside.split_once(',').unwrap_or((inside, inside)) {
        (least, "") => Some((count(least)?, None)),
        (least, most) => Some((count(least)?, count(most))).filter(|&(least, most)| most >= Some(least)),
    }
}

/// None if nothing in the expression looks like another notation. "Any symbol" is one of the `alphabet` or,
/// if none is given, one of the expression or of the `word`.
pub fn rewrite_expression(expression: &str, alphabet: Option<&[char]>, word: &[char]) -> Option<Rewrite> {
    let mut out = Rewrite::default();
    let mut source = expression.to_string();
    if let Some((_, rest)) = expression.split_once('=').filter(|(name, _)| name.trim().starts_with('L')) {
        out.note(words!("The name and its = were read as symbols."));
        source = rest.into();
    }
    for (other, ours) in [(" U ", "∪"), ("\\|", "|"), ("\\d", "[0-9]"), ("epsilon", "ε"), ("eps", "ε")] {
        if source.contains(other) {
            out.note(words!("“{other}” was read as symbols, not as {ours}.", other = other.trim(), ours));
            source = source.replace(other, if ours == "∪" { "|" } else { ours });
        }
    }
    source.retain(|c| !is_blank(c));
    let starts_operand = |rest: &str| rest.starts_with(|c| !"|,)}*+?".contains(c));
    // Whoever writes | for "or", or ends with a +, does not mean + for it.
    let plus_is_union = !source.contains('|') && source.split('+').skip(1).all(starts_operand);
    // In {0}{1}* and in 1{0,1} the digits are symbols.
    let starts_with_a_set = source.starts_with('{') && source[1..].starts_with(|c: char| c.is_ascii_digit());
    let has_digits =
        source.split('{').any(|part| part.rsplit('}').next().is_some_and(|out| out.contains(['0', '1'])));
    let is_a_set =
        |inside: &str| starts_with_a_set || (has_digits && inside.contains(',') && !inside.ends_with(','));
    let mut in_use: Vec<char> =
        source.chars().filter(char::is_ascii_alphanumeric).chain(word.iter().copied()).collect();
    for usual in ["ACGT", "01"]
        .into_iter()
        .filter(|usual| in_use.iter().all(|&c| usual.contains(c)))
        .collect::<Vec<_>>()
    {
        in_use.extend(usual.chars());
    }
    let in_use = Alphabet::sorted(&in_use).symbols;
    let all = alphabet.unwrap_or(&in_use);

    let mut rest = &*source;
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let until = |closer| rest.split_once(closer);
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c);
        let repeat = match c {
            '{' => until('}').filter(|(inside, _)| !is_a_set(inside)),
            '^' if rest.starts_with('{') => rest[1..].split_once('}'),
            '^' => rest.split_at_checked(1),
            _ => None,
        };
        let repeat = repeat.and_then(|(inside, after)| Some((bounds(inside)?, after)));
        let repeat = repeat.or(raised.map(|count| ((count, Some(count)), rest)));
        if let Some(((least, most), after)) = repeat
            && out.repeat(least, most).is_some()
        {
            out.note(words!("A number was read as a symbol, not as a count of repeats."));
            rest = after;
        } else if let Some((inside, after)) = until(']').filter(|_| c == '[')
            && let Some(members) = class(inside.trim_start_matches('^'))
        {
            out.note(words!("[ and ] were read as symbols, not as a class."));
            out.text += &match inside.starts_with('^') {
                true => union_of(all.iter().copied().filter(|symbol| !members.contains(symbol)))
                    .replace("()", "{}"),
                false => union_of(members.into_iter()),
            };
            rest = after;
        } else {
            let (meant, reading): (String, _) = match c {
                '+' if plus_is_union => ("|".into(), words!("+ was read as “once or more”, not as “or”.")),
                '∪' | '∨' | '∣' => ("|".into(), words!("{c} was read as a symbol, not as “or”.", c)),
                _ if EMPTY_WORDS.contains(&c) => {
                    (EPSILON.into(), words!("{c} was read as a symbol, not as the empty word ε.", c))
                }
                '∅' | 'Ø' | '⌀' => {
                    ("{}".into(), words!("{c} was read as a symbol, not as the empty language.", c))
                }
                '∗' | '⋆' => ("*".into(), words!("{c} was read as a symbol, not as the star.", c)),
                '⁺' => ("+".into(), words!("{c} was read as a symbol, not as “once or more”.", c)),
                '·' | '∘' | '⋅' | '•' => {
                    (String::new(), words!("{c} was read as a symbol, not as “followed by”.", c))
                }
                'Σ' | '.' if !all.is_empty() && !all.contains(&c) => (
                    union_of(all.iter().copied()),
                    words!("{c} was read as a symbol, not as “any symbol”.", c),
                ),
                '^' if out.text.is_empty() || rest.starts_with(['*', '+']) => {
                    (String::new(), words!("{c} was read as a symbol.", c))
                }
                '$' if rest.is_empty() && source.starts_with('^') => {
                    (String::new(), words!("{c} was read as a symbol.", c))
                }
                _ => {
                    out.text.push(c);
                    continue;
                }
            };
            out.note(reading);
            out.text += &meant;
        }
        if out.text.len() > LONGEST {
            return None;
        }
    }
    (!out.readings.is_empty()).then_some(out)
}
