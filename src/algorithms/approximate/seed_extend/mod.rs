//! BLAST's idea: find short words that score well together, and extend only those, without gaps. It is fast,
//! and it can miss things.

mod input;
mod view;

use std::collections::BTreeMap;

use self::{input::Seeding, view::View};
use crate::lesson::algorithm::*;

/// The seeds of two sequences, and what they grew into.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Seeded {
    /// Where the two k-mers of each start in `a` and in `b`, from 0, sorted.
    pub seeds: Vec<[usize; 2]>,
    /// One for each seed that no earlier hit contains, in the order of the seeds.
    pub hits: Vec<Hit>,
}

/// An alignment without gaps.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Hit {
    /// Where it starts in `a` and in `b`, from 0.
    pub start: [usize; 2],
    /// Its number of columns.
    pub length: usize,
    /// The sum of their values.
    pub score: f64,
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: input::FIELDS,
    random_input: input::random,
};

/// Finds stretches of `a` and `b` that are alike, starting from k-mers that score at least `threshold`.
pub struct SeedExtend;

impl Lesson for SeedExtend {
    const INFO: &Info = &Info {
        id: "seed-extend",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
       | seeds ← [];  fill reached with 0
       | for i from {0|1} to {n − k|n − k + 1}
       |   for j from {0|1} to {m − k|m − k + 1}
seeds  |     if Word(i, j) ≥ threshold then append (i, j) to seeds
       | for each seed in seeds
=take  |   (i, j) ← seed
take   |   if i + k > reached[j − i]
=side  |     (right, gain) ← Extend(i + k, j + k, 1)
=side  |     (left, more) ← Extend(i − 1, j − 1, −1)
=hit   |     reached[j − i] ← i + k + right
hit    |     report (i − left, j − left, left + k + right, Word(i, j) + gain + more)
done   | return the reported hits
       | Extend(i, j, way):
       |   sum ← 0;  best ← 0;  steps ← 0;  kept ← 0
       |   while min(i, j) ≥ {0|1} and i {<|≤} n and j {<|≤} m and best − sum ≤ drop
extend |     sum ← sum + matrix[A[i]][B[j]];  steps ← steps + 1
=extend |     if sum > best then best ← sum;  kept ← steps
=extend |     i ← i + way;  j ← j + way
side   |   return (kept, best)
-      | Word(i, j):
-      |   sum ← 0
-      |   for x from 0 to k − 1 do sum ← sum + matrix[A[i + x]][B[j + x]]
-      |   return sum"],
    };
    type Given = Seeding;
    type Output = Seeded;

    fn read(input: &Reader) -> Result<Seeding, Error> {
        Seeding::read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["extend", "extend"])
    }

    async fn execute(given @ Seeding { a, b, k, .. }: &Seeding, t: &impl Tracer) -> Seeded {
        let (mut view, mut seeds, mut hits) = (View::new(t, given), Vec::new(), Vec::new());
        let starts = |word: &[char]| 0..(word.len() + 1).saturating_sub(*k);
        for i in t.each("i", starts(a)) {
            let known = seeds.len();
            seeds.extend(starts(b).map(|j| [i, j]).filter(|&cell| given.score(cell) >= given.threshold));
            view.finds_seeds(i, &seeds[known..]).await;
        }
        // For each diagonal, the row after its last hit.
        let mut reached = BTreeMap::new();
        view.turns_to_extending();
        for &seed @ [i, j] in &seeds {
            let reach = reached.entry(j.wrapping_sub(i)).or_insert(0);
            view.takes(seed, i + k <= *reach).await;
            if i + k <= *reach {
                continue;
            }
            let (right, gain) = extend(given, (i + k..a.len()).zip(j + k..b.len()), "right", &mut view).await;
            let (left, more) = extend(given, (0..i).rev().zip((0..j).rev()), "left", &mut view).await;
            let (start, length) = ([i - left, j - left], left + k + right);
            *reach = i + k + right;
            view.reports(start, length, [more, given.score(seed), gain]).await;
            hits.push(Hit { start, length, score: f64::from(more + given.score(seed) + gain) / 100.0 });
        }
        view.ends(&seeds, &hits).await;
        Seeded { seeds, hits }
    }
}

/// How many of the cells to keep, and what they add.
async fn extend<T: Tracer>(
    given: &Seeding,
    cells: impl Iterator<Item = (usize, usize)>,
    side: &'static str,
    view: &mut View<'_, T>,
) -> (usize, i32) {
    let (mut sum, mut best, mut kept) = (0, 0, 0);
    for (steps, (i, j)) in (1..).zip(cells) {
        let best_before = best;
        sum += given.pair([i, j]);
        if sum > best {
            (best, kept) = (sum, steps);
        }
        view.extends([i, j], side, sum, best_before).await;
        if best - sum > given.drop {
            break;
        }
    }
    view.ends_side(side, kept, best, best - sum > given.drop).await;
    (kept, best)
}
