use std::ops::RangeInclusive;

/// Seeded randomness for made-up inputs. A seed gives the same input on every machine.
pub struct Dice(fastrand::Rng);

impl Dice {
    pub const DNA: &str = "ACGT";

    pub fn new(seed: u32) -> Self {
        Self(fastrand::Rng::with_seed(seed.into()))
    }

    pub fn roll(&mut self, range: RangeInclusive<usize>) -> usize {
        // Not `usize`, whose width differs between wasm and native.
        self.0.u32(*range.start() as u32..=*range.end() as u32) as usize
    }

    /// `alphabet` is ASCII.
    pub fn word(&mut self, alphabet: &str, length: RangeInclusive<usize>) -> String {
        (0..self.roll(length))
            .map(|_| char::from(alphabet.as_bytes()[self.roll(0..=alphabet.len() - 1)]))
            .collect()
    }

    /// A motif that overlaps itself, since one without a border shows little.
    pub fn motif(&mut self) -> String {
        let unit = self.word(Self::DNA, 2..=3);
        unit.repeat(2)[..self.roll(unit.len() + 1..=4)].to_string() + &self.word(Self::DNA, 1..=2)
    }

    /// A text with a near miss and an occurrence of the motif in it.
    pub fn text_around(&mut self, motif: &str) -> String {
        let near_miss = &motif[..self.roll(1..=motif.len().max(2) - 1)];
        let mut pieces = [near_miss, motif, &motif[..motif.len() / 2]];
        pieces.rotate_left(self.roll(0..=2));
        pieces.iter().map(|piece| self.word(Self::DNA, 0..=2) + piece).collect()
    }
}
