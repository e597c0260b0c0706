//! The Burrows–Wheeler transform is the last column of a text's sorted rotations. Through the suffix array it
//! takes O(n).

mod view;

use self::view::View;
use super::{
    suffix_array::suffix_array_of,
    text::{EndedText, random_text},
};
use crate::lesson::algorithm::*;

/// A Burrows–Wheeler transform.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Transformed {
    /// With its `$`.
    pub bwt: String,
    /// How many stretches of one symbol it is made of.
    pub runs: usize,
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT],
    random_input: random_text,
};

/// Computes the Burrows–Wheeler transform of `text`.
pub struct Bwt;

impl Lesson for Bwt {
    const INFO: &Info = &Info {
        id: "bwt",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
rotate | for i from {0|1} to {N − 1|N} do R[i] ← T from i on, then T before i
sort   | R ← the words of R, sorted
last   | for r from {0|1} to {N − 1|N} do L[r] ← the last symbol of R[r]
array  | SA ← SuffixArray(T)
       | for r from {0|1} to {N − 1|N}
before |   again[r] ← T[SA[r] − 1] if SA[r] > {0|1}, else “$”
done   | return L"],
    };
    type Given = (EndedText, Vec<usize>);
    type Output = Transformed;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let text = EndedText::read(input, limits::INDEX)?;
        let sa = suffix_array_of(&text);
        Ok((text, sa))
    }

    async fn execute((text, sa): &Self::Given, t: &impl Tracer) -> Transformed {
        let mut view = View::new(t, text, sa);
        // A rotation is known by its start. They sort as the suffixes do, since $ settles every comparison.
        for i in t.each("i", 0..text.len()) {
            view.rotates(i).await;
        }
        view.sorts().await;
        for r in t.each("r", 0..text.len()) {
            view.takes_last(r).await;
        }
        view.turns_to_the_array().await;
        let mut last = Vec::with_capacity(text.len());
        for r in t.each("r", 0..text.len()) {
            last.push(text.symbol_before(sa[r]));
            view.takes_symbol_before(r).await;
        }
        view.ends(&last).await;
        Transformed { runs: runs_in(&last), bwt: last.into_iter().collect() }
    }
}

fn runs_in(word: &[char]) -> usize {
    word.chunk_by(|x, y| x == y).count()
}
