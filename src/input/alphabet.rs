use std::rc::Rc;

use super::Symbols;

/// Distinct symbols, each with a rank: its row or column in a table.
#[derive(Clone)]
pub struct Alphabet {
    pub symbols: Symbols,
    /// By code point, up to the highest, because searches ask once for every symbol of a genome.
    ranks: Rc<[u32]>,
}

const ABSENT: u32 = u32::MAX;

impl Alphabet {
    /// The symbols in the order in which they first appear.
    pub fn as_given(text: &[char]) -> Self {
        let (mut symbols, mut ranks) = (Vec::new(), vec![ABSENT; 128]);
        for &symbol in text {
            if symbol as usize >= ranks.len() {
                ranks.resize(symbol as usize + 1, ABSENT);
            }
            if ranks[symbol as usize] == ABSENT {
                ranks[symbol as usize] = symbols.len() as u32;
                symbols.push(symbol);
            }
        }
        Self { symbols: symbols.into(), ranks: ranks.into() }
    }

    pub fn sorted(text: &[char]) -> Self {
        let seen = Self::as_given(text).ranks;
        let codes = (0..).zip(&*seen).filter(|(_, rank)| **rank != ABSENT);
        Self::as_given(&codes.filter_map(|(code, _)| char::from_u32(code)).collect::<Vec<_>>())
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    #[inline(always)]
    pub fn rank(&self, symbol: char) -> Option<usize> {
        self.ranks.get(symbol as usize).filter(|rank| **rank != ABSENT).map(|&rank| rank as usize)
    }
}
