use std::ops::RangeInclusive;

use super::Pairs;

/// Seeded randomness for made-up inputs. A seed gives the same input on every machine.
pub struct Random {
    rng: fastrand::Rng,
    /// 0 for easy, 1 for medium, 2 for hard.
    level: usize,
}

impl Random {
    pub const DNA: &str = "ACGT";

    pub fn new(seed: u32, level: usize) -> Self {
        Self { rng: fastrand::Rng::with_seed(seed.into()), level: level.min(2) }
    }

    /// A size at the medium level, a third less if easy and a third more if hard.
    pub fn size(&self, medium: usize) -> usize {
        (medium * (2 + self.level) + 1) / 3
    }

    pub fn number(&mut self, range: RangeInclusive<usize>) -> usize {
        // Not `usize`, whose width differs between wasm and native.
        self.rng.u32(*range.start() as u32..=*range.end() as u32) as usize
    }

    /// `alphabet` is ASCII.
    pub fn word(&mut self, alphabet: &str, length: RangeInclusive<usize>) -> String {
        (0..self.number(length))
            .map(|_| char::from(alphabet.as_bytes()[self.number(0..=alphabet.len() - 1)]))
            .collect()
    }

    /// A motif that overlaps itself, since one without a border shows little.
    pub fn motif(&mut self) -> String {
        let unit = self.word(Self::DNA, 2..=2 + self.level / 2);
        let others: String = Self::DNA.chars().filter(|&base| !unit.contains(base)).collect();
        unit.repeat(4)[..self.size(4) + self.level / 2].to_string() + &self.word(&others, 1..=1)
    }

    pub fn text_with_a_repeat(&mut self) -> String {
        let repeat = self.word(Self::DNA, 2..=self.size(3));
        [self.word(Self::DNA, 1..=1), repeat.clone(), self.word(Self::DNA, 1..=self.size(1)), repeat].concat()
    }

    /// Sequences `a` and `b`, where `b` is `a` with one symbol of a run lost and another changed. The run
    /// makes a tie: the gap can stand at either of its symbols.
    pub fn related_pair(&mut self) -> Pairs {
        let [start, run, end] = [1..=self.level + 1, 1..=1, self.size(2)..=self.size(2)]
            .map(|length| self.word(Self::DNA, length));
        let changed = end[..end.len() - 1].to_string() + &self.word(Self::DNA, 1..=1);
        let mut pair = [[&*start, &run, &run, &end].concat(), [&*start, &run, &changed].concat()];
        pair.rotate_left(self.number(0..=1));
        ["a", "b"].into_iter().zip(pair).collect()
    }

    /// A related pair, with something unrelated before one and after the other.
    pub fn flanked_pair(&mut self) -> Pairs {
        let mut pair = self.related_pair();
        pair[0].1.insert_str(0, &self.word(Self::DNA, 1..=self.size(1)));
        pair[1].1 += &self.word(Self::DNA, 1..=self.size(1));
        pair
    }

    /// A text with a near miss and an occurrence of the motif in it.
    pub fn text_around(&mut self, motif: &str) -> String {
        let mut pieces = vec![&motif[..motif.len() - 1], motif, &motif[..motif.len() / 2]];
        pieces.truncate(self.size(3));
        pieces.rotate_left(self.number(0..=1));
        pieces.iter().map(|piece| self.word(Self::DNA, 0..=2) + piece).collect()
    }
}
