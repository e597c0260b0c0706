/// What a search should cost, preprocessing included: a formula for the reader, and its value.
pub type Theory = fn(Workload) -> (&'static str, f64);

/// A text of `n` symbols and a motif of `m`.
#[derive(Clone, Copy)]
pub struct Workload {
    pub n: f64,
    pub m: f64,
    /// Both are all A. Otherwise the text is taken for uniformly random DNA.
    pub all_a: bool,
    /// The motif is all A.
    pub motif_is_run: bool,
}

impl Workload {
    pub fn shifts(self) -> f64 {
        (self.n - self.m + 1.0).max(0.0)
    }

    /// The comparisons expected at one shift in random DNA, up to the first mismatch.
    pub fn per_shift(self) -> f64 {
        4.0 / 3.0 * (1.0 - 0.25f64.powi(self.m as i32))
    }
}
