//! The LCP array, by Kasai and others: going through the suffixes in the order of the text, the common prefix
//! with the row above shrinks by at most one. O(n).

mod view;

use self::view::View;
use super::{
    suffix_array::suffix_array_of,
    text::{EndedText, random_text},
};
use crate::lesson::algorithm::*;

/// How far neighbours in a suffix array agree.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Neighbours {
    /// Entry r is the length of the longest common prefix of rows r − 1 and r. The first is 0.
    pub lcp: Vec<usize>,
    /// The length of the longest word that occurs twice.
    pub longest_repeat: usize,
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT],
    random_input: random_text,
};

/// Computes the LCP array of `text`.
pub struct Lcp;

impl Lesson for Lcp {
    const INFO: &Info = &Info {
        id: "lcp",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
        | SA ← SuffixArray(T);  LCP[{0|1}] ← 0;  k ← 0
rows    | for r from {0|1} to {N − 1|N} do row[SA[r]] ← r
        | for i from {0|1} to {N − 2|N − 1}
take    |   j ← SA[row[i] − 1]
compare |   while T[i + k] = T[j + k] do k ← k + 1
write   |   LCP[row[i]] ← k
=take   |   k ← max(k − 1, 0)
done    | return LCP"],
    };
    type Given = (EndedText, Vec<usize>);
    type Output = Neighbours;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let text = EndedText::read(input, limits::INDEX)?;
        let sa = suffix_array_of(&text);
        Ok((text, sa))
    }

    async fn execute((text, sa): &Self::Given, t: &impl Tracer) -> Neighbours {
        let (view, ranks) = (View::new(t, text, sa), &*text.ranks);
        let (mut row, mut lcp) = (vec![0; sa.len()], vec![0; sa.len()]);
        sa.iter().enumerate().for_each(|(r, &start)| row[start] = r);
        let (mut k, mut comparisons) = (t.number("k", 0), t.counter("comparisons"));
        view.finds_rows(&row).await;
        // The last suffix, $, is in the first row, and has none above it.
        for i in t.each("i", 0..sa.len() - 1) {
            let j = t.index("j", sa[row[i] - 1]);
            view.takes(row[i], *k).await;
            loop {
                let equal = comparisons.equal(ranks, i + *k, ranks, *j + *k);
                let at = k.replace(*k + usize::from(equal));
                view.compares(row[i], at, equal).await;
                if !equal {
                    break;
                }
            }
            lcp[row[i]] = *k;
            view.writes(row[i], *k).await;
            k.set(k.saturating_sub(1));
        }
        view.ends(&lcp, *comparisons).await;
        Neighbours { longest_repeat: lcp.iter().copied().max().unwrap_or(0), lcp }
    }
}
