//! What Horspool and Boyer–Moore share: a window that is compared from its right end.

pub mod view;

use self::view::WindowView;
use crate::lesson::algorithm::*;

/// Compares the window at `i`, in the steps `test` and `report`. Returns where it differs.
#[inline(always)]
pub async fn compare_window<T: Tracer>(
    (text, pattern): (&[char], &[char]),
    i: usize,
    t: &T,
    view: &mut WindowView<'_, T>,
    comparisons: &mut Counter<'_, T>,
) -> Option<usize> {
    for j in t.each("j", (0..pattern.len()).rev()) {
        let equal = comparisons.equal(text, i + j, pattern, j);
        view.compares(i, j).await;
        if !equal {
            return Some(j);
        }
    }
    view.reports(i).await;
    None
}

/// A value for each symbol of the pattern, and one for all others.
pub struct BySymbol<V> {
    pub alphabet: Alphabet,
    values: Vec<V>,
    otherwise: V,
}

impl<V: Copy> BySymbol<V> {
    pub fn new(pattern: &[char], otherwise: V) -> Self {
        let alphabet = Alphabet::sorted(pattern);
        Self { values: vec![otherwise; alphabet.len()], alphabet, otherwise }
    }

    #[inline(always)]
    pub fn get(&self, symbol: char) -> V {
        self.alphabet.rank(symbol).map_or(self.otherwise, |rank| self.values[rank])
    }

    pub fn set(&mut self, symbol: char, value: V) {
        self.alphabet.rank(symbol).inspect(|&rank| self.values[rank] = value);
    }
}

/// On random DNA: the comparisons of a window, times the windows, which lie a mean shift apart.
pub fn theory(work: Workload) -> (&'static str, f64) {
    let windows = |mean_shift: f64| work.per_shift() * work.shifts() / mean_shift + work.m;
    match (work.all_a, work.motif_is_run) {
        (true, _) => ("m(n − m + 1)", work.m * work.shifts()),
        (_, true) => ("16n/(9m) + m", windows((1.0 + 3.0 * work.m) / 4.0)),
        _ => ("about n/(3(1 − (3/4)ᵐ))", windows(4.0 * (1.0 - 0.75f64.powi(work.m as i32)))),
    }
}
