//! The suffix array lists the starts of a text's suffixes in sorted order. Here it is built by its
//! definition, with O(n log n) comparisons of up to n symbols each.

mod doubling;
mod induced;
mod view;

pub(super) use self::induced::suffix_array_of;
use self::view::View;
pub use self::{doubling::SuffixArrayDoubling, induced::SaIs};
use super::text::{EndedText, random_text};
use crate::lesson::algorithm::*;

/// A suffix array.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Suffixes {
    /// The start of each suffix, from 0, in sorted order. The first is that of `$` alone.
    pub sa: Vec<usize>,
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT],
    random_input: random_text,
};

/// Sorts the suffixes of `text` by comparing them.
pub struct SuffixArray;

impl Lesson for SuffixArray {
    const INFO: &Info = &Info {
        id: "suffix-array",
        topic: &TOPIC,
        variant: "By comparing",
        pseudocode: &["
list     | for i from {0|1} to {N − 1|N} do SA[i] ← i
         | for i from {1|2} to {N − 1|N}
take     |   lo ← {0|1};  hi ← i
         |   while lo < hi
         |     mid ← ⌊(lo + hi)/2⌋;  j ← SA[mid];  k ← 0
compare  |     while T[i + k] = T[j + k] do k ← k + 1
=compare |     if T[i + k] < T[j + k] then hi ← mid
=compare |     else lo ← mid + 1
         |   for r from i down to lo + 1 do SA[r] ← SA[r − 1]
place    |   SA[lo] ← i
done     | return SA"],
    };
    type Given = EndedText;
    type Output = Suffixes;

    fn read(input: &Reader) -> Result<EndedText, Error> {
        EndedText::read(input, limits::QUADRATIC_INDEX)
    }

    async fn execute(text: &EndedText, t: &impl Tracer) -> Suffixes {
        let (view, ranks, mut comparisons) = (View::new(t, text), &*text.ranks, t.counter("comparisons"));
        let mut sa: Vec<usize> = (0..text.len()).collect();
        view.lists().await;
        for i in t.each("i", 1..text.len()) {
            let (mut lo, mut hi) = (t.index("lo", 0), t.index("hi", i));
            view.takes(&sa, i).await;
            while *lo < *hi {
                let (mid, between) = ((*lo + *hi) / 2, [*lo, *hi]);
                let k = comparisons.agreeing(ranks, i, ranks, sa[mid]);
                if ranks[i + k] < ranks[sa[mid] + k] {
                    hi.set(mid);
                } else {
                    lo.set(mid + 1);
                }
                view.compares(i, between, mid, sa[mid], k).await;
            }
            sa[*lo..=i].rotate_right(1);
            view.places(&sa, i, *lo).await;
        }
        view.ends(&sa, *comparisons).await;
        Suffixes { sa }
    }
}
