//! Boyer–Moore: compare from the right, then slide by the longer of the bad-character and the strong
//! good-suffix shift.

mod tables;
mod view;

use self::{
    tables::{GoodView, LastView},
    view::View,
};
use super::{
    ZFunction,
    right_to_left::{self, BySymbol, compare_window},
};
use crate::{
    algorithms::search::{self, Search, TextAndPattern},
    lesson::algorithm::*,
};

const TOPIC: Topic = Topic {
    text: LessonText(&[include_str!("lesson.md")]),
    fields: search::FIELDS,
    random_input: |random| {
        let pattern: String = random.motif().chars().rev().collect();
        vec![("text", random.text_around(&pattern)), ("pattern", pattern)]
    },
};

/// Finds `pattern` in `text` by Boyer–Moore.
pub struct BoyerMoore;

impl Lesson for BoyerMoore {
    const INFO: &Info = &Info {
        id: "boyer-moore",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
none   | last[c] ← {−1|0} for every symbol c
note   | for k from {0|1} to {m − 1|m} do last[P[k]] ← k
       | for j from {m − 1|m} down to {0|1}
good   |   good[j] ← the least slide that fits the suffix after j, but not P[j]
start  | i ← {0|1}
       | while i ≤ n − m{| + 1}
test   |   compare P[j] with T[i + j{| − 1}], from the right
report |   if all are equal then report i
period |     i ← i + good[{0|1}]
slide  |   else i ← i + max(j − last[T[i + j{| − 1}]], good[j])
done   | return the reported positions"],
    };
    const THEORY: Option<Theory> = Some(|work| match work.motif_is_run && !work.all_a {
        // The strong rule passes the matched run and the mismatch alike.
        true => ("4n/(3m) + 2m", work.per_shift() * work.shifts() / work.m + 2.0 * work.m),
        false => right_to_left::theory(work),
    });
    type Given = TextAndPattern;
    type Output = Search;

    fn read(input: &Reader) -> Result<TextAndPattern, Error> {
        TextAndPattern::read(input)
    }

    async fn execute(given: &TextAndPattern, t: &impl Tracer) -> Search {
        let ((text, pattern), m) = (given.slices(), given.pattern.len());
        let mut last = BySymbol::new(pattern, -1);
        let last_view = LastView::new(t, &given.pattern, &last.alphabet);
        last_view.starts().await;
        for k in t.each("k", 0..m) {
            last.set(pattern[k], k as i32);
            last_view.notes(k).await;
        }
        let good_view = GoodView::new(t, &given.pattern);
        let good = build_good(pattern, t, &good_view).await;

        let (mut view, mut positions) = (View::new(t, given, last_view, &good_view), Vec::new());
        let (mut i, mut comparisons) = (t.index("i", 0), t.counter("comparisons"));
        view.starts().await;
        while *i + m <= text.len() {
            let from = *i;
            if let Some(j) =
                compare_window((text, pattern), from, t, &mut view.window, &mut comparisons).await
            {
                let bad_character = j as i32 - last.get(text[from + j]);
                i.add(bad_character.max(good[j] as i32) as usize);
                view.slides(from, j, bad_character, good[j] as i32).await;
            } else {
                positions.push(from);
                i.add(good[0]);
                view.slides_by_period(from, good[0]).await;
            }
        }
        drop(i);
        view.ends(*comparisons).await;
        Search::new(positions, *comparisons, 2 * m as u64)
    }
}

/// The Z-function of the reversed pattern says, for each slide, how long a suffix still fits. That is the
/// very suffix for which the slide is strong, since the symbol before it then differs.
async fn build_good<T: Tracer>(pattern: &[char], t: &T, view: &GoodView<'_, T>) -> Vec<usize> {
    let m = pattern.len();
    let fitting = finish(ZFunction::execute(&pattern.iter().rev().copied().collect(), &Silent)).table;
    let mut to_a_copy = vec![m; m];
    (1..m).rev().for_each(|slide| to_a_copy[fitting[slide]] = slide);
    // The least slide after which only a border lies under the suffix.
    let (mut good, mut to_a_border) = (vec![0; m], m);
    for j in t.each("j", (0..m).rev()) {
        let matched = m - 1 - j;
        if matched > 0 && fitting[m - matched] == matched {
            to_a_border = m - matched;
        }
        good[j] = to_a_copy[matched].min(to_a_border);
        view.writes(j, good[j]).await;
    }
    good
}
