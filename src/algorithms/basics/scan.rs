//! What the scans for one symbol share: their input, examples and picture.

use crate::lesson::prelude::*;

pub(crate) const FIELDS: &[Field] = &[Field::TEXT, Field::SYMBOL];

pub(crate) const EXAMPLES: &[Example] = &[
    Example("The symbol occurs", &[("text", "ACGUUCC"), ("symbol", "U")]),
    Example("The symbol is absent", &[("text", "ACGUUCC"), ("symbol", "T")]),
    Example("Best case for an early return: it comes first", &[("text", "GATTACA"), ("symbol", "G")]),
    Example("Worst case: it comes last", &[("text", "AAAAAAAAAC"), ("symbol", "C")]),
];

pub(crate) fn random(dice: &mut Dice) -> Vec<(&'static str, String)> {
    vec![
        ("text", dice.word(Dice::DNA, dice.size(8)..=dice.size(10))),
        ("symbol", dice.word(Dice::DNA, 1..=1)),
    ]
}

pub(crate) fn read(input: &Reader) -> Result<(Symbols, char), Error> {
    Ok((input.text()?, input.symbol()?))
}

/// The text, with the symbol sought sliding along under it.
pub(crate) struct Scan {
    pub text: SheetId,
    pub hits: SheetId,
    symbol: SheetId,
}

impl Scan {
    pub fn new(t: &impl Tracer, text: &Symbols, symbol: char) -> Self {
        let hits = t.results(|| Sheet::list("positions", 2, |hit, say| say(words!("{#i}", i = hit[0]))));
        let text = t
            .sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(1, 0).spans(hits));
        let symbol = t.sheet(|| Sheet::tape("symbol", &[symbol].into()).label("symbol x"));
        t.phase("Scan", || vec![vec![Panel::Tapes(vec![text, symbol])]]);
        Self { text, hits, symbol }
    }

    /// Everything before `i` has been looked at.
    pub fn at(&self, f: &mut Frame, i: usize) {
        f.mark(self.text, 0..i, Skipped);
        f.spot(self.text, i, Now);
        f.place(self.symbol, i);
        f.pointer(self.text, "i", ABOVE);
    }

    /// Draws a comparison, and opens the sentence with it.
    pub fn compared(&self, f: &mut Frame, text: &[char], i: usize, x: char) {
        self.at(f, i);
        f.compared((self.text, i), (self.symbol, 0), text[i] == x);
        if text[i] == x {
            f.say(words!("<equal>T[{#i}] = {x}</>", i, x));
        } else {
            f.say(words!("<differ>T[{#i}] = {c} ≠ {x}</>", i, c = text[i], x));
        }
    }
}
