//! The suffixes that start with a pattern are neighbours in the suffix array, so two binary searches find
//! them all. O(m log n).

mod view;

use std::cmp::Ordering;

use self::view::View;
use super::{
    query::IndexAndPattern,
    text::{random_search, sorting_key},
};
use crate::lesson::algorithm::*;

/// Where a pattern occurs, in the text and in its suffix array.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Located {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    pub positions: Vec<usize>,
    /// The first row whose suffix starts with the pattern, and the row after the last; left out if there is
    /// none.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub range: Option<[usize; 2]>,
}

impl Located {
    pub(super) fn new(mut positions: Vec<usize>, first: usize) -> Self {
        positions.sort_unstable();
        Self { range: (!positions.is_empty()).then_some([first, first + positions.len()]), positions }
    }
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT, super::text::PATTERN],
    random_input: random_search,
};

/// Finds `pattern` in `text` by binary search in the text's suffix array.
pub struct SuffixArraySearch;

impl Lesson for SuffixArraySearch {
    const INFO: &Info = &Info {
        id: "suffix-array-search",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
start  | SA ← SuffixArray(T);  lo ← {0|1};  hi ← {N|N + 1}
       | while lo < hi
       |   mid ← ⌊(lo + hi)/2⌋
first  |   if Compare(SA[mid]) = “smaller” then lo ← mid + 1
=first |   else hi ← mid
again  | first ← lo;  hi ← {N|N + 1}
       | while lo < hi
       |   mid ← ⌊(lo + hi)/2⌋
last   |   if Compare(SA[mid]) = “larger” then hi ← mid
=last  |   else lo ← mid + 1
report | for r from first to lo − 1 do report SA[r]
done   | return the reported positions
-      | Compare(i):
-      |   for j from {0|1} to {m − 1|m}
-      |     if T[{i + j|i + j − 1}] < P[j] then return “smaller”
-      |     if T[{i + j|i + j − 1}] > P[j] then return “larger”
-      |   return “starts with P”"],
    };
    type Given = IndexAndPattern;
    type Output = Located;

    fn read(input: &Reader) -> Result<IndexAndPattern, Error> {
        IndexAndPattern::read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["report", "report"])
    }

    async fn execute(
        given @ IndexAndPattern { text, sa, pattern }: &IndexAndPattern,
        t: &impl Tracer,
    ) -> Located {
        let (mut view, mut comparisons) = (View::new(t, given), t.counter("comparisons"));
        // A symbol that the text lacks is equal to none of its own.
        let ranks: Vec<_> =
            pattern.iter().map_while(|&c| text.alphabet.rank(c)).map(|rank| rank as _).collect();
        let mut compare = |start: usize| {
            let common = comparisons.agreeing(&text.ranks, start, &ranks, 0);
            if common == ranks.len() && common < pattern.len() {
                comparisons.unequal(start + common, common);
            }
            let order = |&c| sorting_key(text.at(start + common)).cmp(&sorting_key(c));
            (common, pattern.get(common).map_or(Ordering::Equal, order))
        };
        let (mut lo, mut hi) = (t.index("lo", 0), t.index("hi", sa.len()));
        view.starts().await;
        while *lo < *hi {
            let mid = t.index("mid", (*lo + *hi) / 2);
            let (common, order) = compare(sa[*mid]);
            view.halves("first", *lo..*hi, common, order).await;
            if order.is_lt() { lo.set(*mid + 1) } else { hi.set(*mid) }
        }
        let first = t.index("first", *lo);
        hi.set(sa.len());
        view.starts_again(*first).await;
        while *lo < *hi {
            let mid = t.index("mid", (*lo + *hi) / 2);
            let (common, order) = compare(sa[*mid]);
            view.halves("last", *lo..*hi, common, order).await;
            if order.is_gt() { hi.set(*mid) } else { lo.set(*mid + 1) }
        }
        for r in t.each("r", *first..*lo) {
            view.reports(*first..*lo, r).await;
        }
        view.ends(*first..*lo).await;
        Located::new(sa[*first..*lo].into(), *first)
    }
}
