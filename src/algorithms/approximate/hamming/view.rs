//! The pattern under the text, and under each shift that was tried its count of mismatches.

use super::super::query::Query;
use crate::{algorithms::search::view::Occurrences, lesson::view::*};

pub struct Shifts<'a, T> {
    pub t: &'a T,
    pub query: &'a Query,
    pub text: Tape,
    pub pattern: Tape,
    counts: Array<usize>,
    found: Occurrences,
}

impl<'a, T: Tracer> Shifts<'a, T> {
    pub fn new(t: &'a T, query: &'a Query) -> Self {
        let (search, found) = (&query.search, Occurrences::new(t, query.search.pattern.len()));
        let text = t.declare(|| found.text(&search.text, 1));
        let pattern = t.declare(|| Tape::of("pattern", &search.pattern).label("pattern P").lanes(0, 1));
        let counts = t.declare(|| Array::empty("count", search.shifts()).under_tape().checked());
        Self { t, query, text, pattern, counts, found }
    }

    /// `marks` is one more row with a cell for each shift.
    pub fn start_phase(&self, name: &'static str, marks: Option<Tape>) {
        let tapes =
            || [self.text, self.pattern].into_iter().chain(marks).chain([self.counts.into()]).collect();
        self.t.phase(name, || panels![[Panel::Tapes(tapes())]]);
    }

    /// Lays the pattern at `i`, and colours its first symbols by whether they agree.
    fn at(&self, f: &mut Frame, i: usize, compared: usize) {
        let (text, pattern) = self.query.search.slices();
        f.place(self.pattern, i);
        for j in 0..compared.min(300) {
            let tone = if text[i + j] == pattern[j] { Equal } else { Differ };
            f.mark(self.text, i + j..i + j + 1, tone);
            f.mark(self.pattern, j..j + 1, tone);
        }
        if compared > 0 {
            f.mark(self.counts, i..i + 1, Now);
        }
        f.follow(self.text, i + compared.min(6) / 2);
        f.pointer(self.text, "i", ABOVE);
        self.found.so_far(f);
    }

    #[inline(always)]
    pub fn counts(&self, i: usize, compared: usize, count: usize) -> T::Pause {
        self.t.put(self.counts, i, count);
        self.t.step("count", |f| self.show_count(f, i, compared, count))
    }

    fn show_count(&self, f: &mut Frame, i: usize, compared: usize, count: usize) {
        let ((text, pattern), k) = (self.query.search.slices(), self.query.errors);
        let m = pattern.len();
        self.at(f, i, compared);
        f.mark(self.pattern, compared..m, Skipped);
        match (count > k, m - compared) {
            (false, _) => say!(
                f,
                "At {#i}, all {m:symbol} are compared, with <now>{count:mismatch/mismatches}</>. The count \
                 never passes k = {k}.",
                i,
                m,
                count,
                k
            ),
            (true, 0) => say!(
                f,
                "At {#i}, the last symbol is <differ>mismatch number {count}</>, one more than k = \
                 {k} allows.",
                i,
                count,
                k
            ),
            (true, _) if compared == 1 => say!(
                f,
                "At {#i}, the first symbol is already a <differ>mismatch</>, and k = 0 allows none. So the \
                 rest is not compared.",
                i
            ),
            (true, _) => say!(
                f,
                "At {#i}, the first {compared:symbol} already make <differ>{count:mismatch/mismatches}</>, \
                 more than k = {k}. A count can only grow, so the rest is not compared.",
                i,
                compared,
                count,
                k
            ),
        }
        if count <= k {
            return f.ask("verifying-shift", "Verifying a shift", |q| {
                self.at(q, i, 0);
                say!(q, "How many mismatches has the pattern at the shift <now>{#i}</>?", i);
                q.right(answer::number(count));
                q.slip(answer::number(m - count), words!("Those are the pairs that agree."));
                q.hint(words!("Compare each symbol of the pattern with the one above it."));
            });
        }
        f.ask("giving-up-shift", "Giving up a shift", |q| {
            let first = (0..m).find(|&j| text[i + j] != pattern[j]).map_or(m, |j| j + 1);
            self.at(q, i, 0);
            say!(q, "With k = {k}, how many symbols are compared at the shift <now>{#i}</>?", k, i);
            q.right(answer::number(compared));
            q.slip(
                answer::number(m),
                words!("Once there are more than k mismatches, the rest need not be compared."),
            );
            q.slip(
                answer::number(first),
                words!("That stops at the first mismatch, but k of them are allowed."),
            );
            q.slip(
                answer::number(count),
                words!("That counts only the mismatches. The pairs that agree are compared too."),
            );
            q.slip(answer::number(compared - 1), words!("The last comparison counts too."));
            q.hint(words!(
                "Go from the left, up to mismatch number {stop} or the pattern's end.",
                stop = k + 1
            ));
        });
    }

    #[inline(always)]
    pub fn reports(&mut self, i: usize, count: usize) -> T::Pause {
        self.found.add(self.t, i);
        self.t.step("report", |f| {
            self.at(f, i, self.query.search.pattern.len());
            match count {
                0 => say!(f, "Nothing differs, so <equal>the pattern occurs at {#i}</> exactly.", i),
                _ => say!(
                    f,
                    "That is allowed, so <equal>the pattern occurs at {#i}</>, with \
                     {count:mismatch/mismatches}.",
                    i,
                    count
                ),
            }
        })
    }

    pub fn ends(&self, tried: usize, comparisons: u64) -> T::Pause {
        self.t.step("done", |f| {
            let all = self.query.search.shifts();
            self.found.conclude(f, self.text);
            f.by_hand(ByHand::comparisons);
            match all - tried {
                0 => say!(f, "Every shift was tried, with {comparisons:comparison}.", comparisons),
                never => say!(
                    f,
                    "Verifying took {comparisons:comparison}, and the empty cells are the {never} of \
                     {all:shift} that were never tried.",
                    comparisons,
                    never,
                    all
                ),
            }
        })
    }
}
