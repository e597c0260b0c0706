//! A text with `$` at its end, as every index from the suffix array on has it.

use std::cell::OnceCell;

use crate::{input::Advice, lesson::algorithm::*, words::Tone};

/// It sorts before every other symbol.
pub const END: char = '$';

pub const TEXT: Field = Field::TEXT.with_end_mark();
pub const PATTERN: Field = Field::PATTERN.with_end_mark();

/// What other books and programs end a text with.
const OTHER_ENDS: &str = "#@%&^|~§¤£€¢＄␃␄⊥⊣†∎\0";

/// Whether a symbol is probably meant as the end mark of a word that has no `$`.
pub fn is_other_end(symbol: char, word: &[char]) -> bool {
    OTHER_ENDS.contains(symbol) && word.iter().filter(|&&c| c == symbol || c == END).count() == 1
}

/// A word with `$` in place of another end mark.
pub fn with_our_end(word: &[char], other: char) -> String {
    word.iter().map(|&c| if c == other { END } else { c }).collect()
}

fn advise_on_end(input: &Reader, text: &[char]) {
    let Some(&other) = text.last().filter(|&&last| is_other_end(last, text)) else { return };
    input.advise(|| {
        let ended = with_our_end(text, other);
        let pattern = input.pattern().map_or(String::new(), |pattern| with_our_end(&pattern, other));
        let changes = [("text", &*ended), ("pattern", &*pattern)];
        Advice::new(words!("Here the end mark is $, which is added. The {other} counts as a symbol.", other))
            .offer(
                words!("Take {other} as the end mark", other),
                Tone::Plain,
                &changes[..1 + usize::from(pattern.ends_with(END))],
            )
    });
}

/// A symbol's place in the sorted alphabet, where [`END`] is 0.
pub type Rank = u16;

#[derive(Clone)]
pub struct EndedText {
    pub ranks: Vec<Rank>,
    pub alphabet: Alphabet,
    /// Only pictures and sentences need them, and they would double a genome's memory.
    symbols: OnceCell<Symbols>,
}

/// `most`, or less in a trace.
pub fn length_limit(input: &Reader, most: usize) -> usize {
    if input.traced { most.min(limits::TRACED_INDEX) } else { most }
}

/// Its distinct symbols in sorted order, after [`END`].
pub fn alphabet_of(field: &Field, symbols: &[char]) -> Result<Alphabet, Error> {
    let others = Alphabet::sorted(symbols).symbols;
    let all: Vec<char> = [END].into_iter().chain(others.iter().copied().filter(|&c| c != END)).collect();
    Error::within(field.name, field.subject, all.len() - 1, "different symbols", Rank::MAX.into())?;
    Ok(Alphabet::as_given(&all))
}

/// Without the `$` that may stand at its end.
fn body<'a>(field: &Field, symbols: &'a [char]) -> Result<&'a [char], Error> {
    let body = symbols.strip_suffix(&[END]).unwrap_or(symbols);
    match body.iter().position(|&c| c == END) {
        None => Ok(body),
        Some(before) => Err(Error::new(
            field.name,
            words!(
                "{it} has a $ after {before:symbol}. Here $ marks the end of the text, so it can only come \
                 last.",
                it = field.subject,
                before
            ),
        )),
    }
}

pub fn read_pattern(input: &Reader) -> Result<Symbols, Error> {
    let pattern = input.pattern()?;
    body(&Field::PATTERN, &pattern)?;
    Ok(pattern)
}

/// For comparing symbols that may not be in the text.
pub fn sorting_key(symbol: char) -> (bool, char) {
    (symbol != END, symbol)
}

impl EndedText {
    pub fn read(input: &Reader, most: usize) -> Result<Self, Error> {
        let (field, limit) = (&Field::TEXT, length_limit(input, most));
        let given = input.as_given(field, usize::MAX)?;
        let has_end = given.len() > 0 && given.at(given.len() - 1) == END;
        Error::within(field.name, field.subject, given.len() - usize::from(has_end), "symbols", limit)?;
        let body = body(field, given.symbols())?;
        advise_on_end(input, given.symbols());
        let alphabet = alphabet_of(field, body)?;
        let mut ranks = vec![0; body.len() + 1];
        for (rank, &symbol) in ranks.iter_mut().zip(body) {
            *rank = alphabet.rank(symbol).unwrap_or(0) as Rank;
        }
        Ok(Self { ranks, alphabet, symbols: OnceCell::new() })
    }

    /// N, which counts the `$`.
    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    pub fn at(&self, position: usize) -> char {
        self.alphabet.symbols[usize::from(self.ranks[position])]
    }

    pub fn symbols(&self) -> &Symbols {
        self.symbols.get_or_init(|| (0..self.len()).map(|position| self.at(position)).collect())
    }

    pub fn suffix(&self, start: usize) -> &[char] {
        &self.symbols()[start..]
    }

    /// The position before `start`, going round.
    pub fn before(&self, start: usize) -> usize {
        start.checked_sub(1).unwrap_or(self.len() - 1)
    }

    /// The last symbol of the rotation that begins at `start`.
    pub fn symbol_before(&self, start: usize) -> char {
        self.at(self.before(start))
    }

    /// How many symbols two suffixes share at their start.
    pub fn common_length(&self, one: usize, other: usize) -> usize {
        self.ranks[one..].iter().zip(&self.ranks[other..]).take_while(|(x, y)| x == y).count()
    }
}

/// Three letters, so that short texts have repeats.
pub fn random_text(random: &mut Random) -> Pairs {
    let repeat = random.word("ACG", 2..=random.size(3));
    let pieces = [random.word("ACGT", 0..=1), repeat.clone(), random.word("ACG", 1..=random.size(1)), repeat];
    vec![("text", pieces.concat() + &random.word("ACG", 0..=1))]
}

/// The pattern is a piece of the text.
pub fn random_search(random: &mut Random) -> Pairs {
    let mut pairs = random_text(random);
    let (text, length) = (&pairs[0].1, random.number(2..=3));
    let start = random.number(0..=text.len() - length);
    pairs.push(("pattern", text[start..start + length].into()));
    pairs
}
