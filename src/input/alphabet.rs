use super::Symbols;

/// Distinct symbols, each with a rank: its row or column in a table.
#[derive(Clone)]
pub struct Alphabet {
    pub symbols: Symbols,
    /// Ranks by ASCII code, because searches ask once for every symbol of a genome.
    ascii: [u32; 128],
    /// The other symbols in order, with their ranks.
    others: Vec<(char, u32)>,
}

const ABSENT: u32 = u32::MAX;

impl Alphabet {
    /// The symbols in the order in which they first appear.
    pub fn as_given(text: &[char]) -> Self {
        let (mut symbols, mut ascii, mut others) = (Vec::new(), [ABSENT; 128], Vec::<(char, u32)>::new());
        for &symbol in text {
            let rank = symbols.len() as u32;
            match ascii.get_mut(symbol as usize) {
                Some(known @ &mut ABSENT) => *known = rank,
                Some(_) => continue,
                None => match others.binary_search_by_key(&symbol, |other| other.0) {
                    Ok(_) => continue,
                    Err(at) => others.insert(at, (symbol, rank)),
                },
            }
            symbols.push(symbol);
        }
        Self { symbols: symbols.into(), ascii, others }
    }

    pub fn sorted(text: &[char]) -> Self {
        let seen = Self::as_given(text);
        let ascii = (0..128).map(char::from).filter(|&symbol| seen.rank(symbol).is_some());
        Self::as_given(&ascii.chain(seen.others.iter().map(|other| other.0)).collect::<Vec<_>>())
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    #[inline(always)]
    pub fn rank(&self, symbol: char) -> Option<usize> {
        let rank = self.ascii.get(symbol as usize).copied().unwrap_or_else(|| self.other_rank(symbol));
        (rank != ABSENT).then_some(rank as usize)
    }

    fn other_rank(&self, symbol: char) -> u32 {
        self.others.binary_search_by_key(&symbol, |other| other.0).map_or(ABSENT, |at| self.others[at].1)
    }
}
