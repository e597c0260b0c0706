//! The FM index, by Ferragina and Manzini: backward search narrows a range of the sorted rotations with two
//! look-ups for each symbol, so counting takes O(m). A sampled suffix array then locates each occurrence.

pub(super) mod index;
mod view;

use self::{index::FmIndex, view::View};
use super::{query::IndexAndPattern, suffix_array_search::Located, text::random_search};
use crate::lesson::algorithm::*;

const SAMPLE: Field =
    Field::new("sample", "Keep every", "The distance between samples", Kind::Number).optional("4");

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT, super::text::PATTERN, SAMPLE],
    random_input: random_search,
};

/// Finds `pattern` in `text` through its FM index, which keeps the row of every `sample`-th position.
pub struct FmSearch;

impl Lesson for FmSearch {
    const INFO: &Info = &Info {
        id: "fm-search",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
given   | SA ← SuffixArray(T);  L ← BWT(T);  fill kept with none
        | for each c in Σ do Occ[c][{0|1}] ← 0
        | for r from {0|1} to {N − 1|N}
        |   for each c in Σ do Occ[c][r + 1] ← Occ[c][r]
count   |   Occ[L[r]][r + 1] ← Occ[L[r]][r] + 1
        | total ← 0
smaller | for each c in Σ do C[c] ← total;  total ← total + Occ[c][{N|N + 1}]
        | for r from {0|1} to {N − 1|N}
sample  |   if {SA[r]|(SA[r] − 1)} mod sample = 0 then kept[r] ← SA[r]
all     | lo ← {0|1};  hi ← {N|N + 1}
        | for j from {m − 1|m} down to {0|1}
=narrow |   if P[j] is not in Σ then return []
narrow  |   lo ← LF(P[j], lo);  hi ← LF(P[j], hi)
=narrow |   if lo = hi then return []
        | for row from lo to hi − 1
        |   r ← row;  steps ← 0
back    |   while kept[r] = none do r ← LF(L[r], r);  steps ← steps + 1
report  |   report kept[r] + steps
done    | return the reported positions
-       | LF(c, r):
-       |   return {C[c] + Occ[c][r]|C[c] + Occ[c][r] + 1}"],
    };
    type Given = (IndexAndPattern, usize);
    type Output = Located;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let sample = input.count(&SAMPLE, 1..=64, 4)?;
        Ok((IndexAndPattern::read(input)?, sample))
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["report", "back"])
    }

    async fn execute((given, sample): &Self::Given, t: &impl Tracer) -> Located {
        let mut view = View::new(t, given, *sample);
        let index = FmIndex::build(&given.text, &given.sa, *sample, t, &view).await;
        let (range, mut positions) = (index.search(&given.pattern, t, &view).await, Vec::new());
        for row in t.each("row", range.clone()) {
            positions.push(index.locate(row, t, &mut view).await);
        }
        view.ends(range.clone()).await;
        Located::new(positions, range.start)
    }
}
