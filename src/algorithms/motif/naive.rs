//! Naive search: try every shift, left to right within each. O(nm).

use super::search::{self, Search, SearchView};
use crate::lesson::prelude::*;

/// Finds `pattern` in `text` by trying every shift.
pub struct Naive;

impl Lesson for Naive {
    const THEORY: Option<Theory> = Some(|work| match work.all_a {
        true => ("m(n − m + 1)", work.m * work.shifts()),
        false => ("(4/3)(1 − 4⁻ᵐ)(n − m + 1)", work.per_shift() * work.shifts()),
    });
    const INFO: &Info = &Info {
        id: "naive",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
       | for i from «0¦1» to «n − m¦n − m + 1»
shift  |   j ← «0¦1»
test   |   while j «<¦≤» m and T[i + j«¦ − 1»] = P[j] do j ← j + 1
       |   if j «=¦>» m
report |     report i
done   | return the reported positions"],
    };
    type Given = (Symbols, Symbols);
    type Output = Search;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        search::read(input)
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Search {
        let mut view = SearchView::new(t, text, pattern, 1);
        t.phase("Search", || vec![vec![view.tapes.panel(&[])]]);
        let (text, pattern, m) = (&**text, &**pattern, pattern.len());
        let shifts = (text.len() + 1).saturating_sub(m);
        let (mut j, mut comparisons) = (t.index("j", 0), t.counter("comparisons"));
        for i in t.each("i", 0..shifts) {
            let matched = *j;
            j.set(0);
            t.step("shift", |f| shifted(f, &view, i, matched)).await;
            while *j < m {
                let at = *j;
                let equal = comparisons.equal(text, i + at, pattern, at);
                t.step("test", |f| {
                    view.at(f, i, at, "j");
                    view.tapes.compared(f, i, at, [text[i + at], pattern[at]]);
                    match equal {
                        true if at + 1 == m => f.say(words!(", and that was the pattern's last symbol, so j runs off its end.")),
                        true => f.say(words!(". With {j} of {m:symbol} matched the pattern may still fit here, so j moves on.", j = at + 1, m)),
                        false => f.say(words!(". One difference is enough to rule out an occurrence at {#i}, so this shift is given up.", i)),
                    }
                })
                .await;
                if !equal {
                    break;
                }
                j.add(1);
            }
            if *j == m {
                view.hits.report(t, i);
                t.step("report", |f| {
                    view.at(f, i, m, "j");
                    f.say(words!("No symbol differed, so <equal>{pattern} occurs at {#i}</>.", pattern, i));
                })
                .await;
            }
        }
        drop(j);
        t.step("done", |f| {
            view.conclude(f, *comparisons);
            match shifts {
                0 => f.say(words!("It is longer than the text, so there was no shift to try.")),
                _ => f.say(words!(
                    "For {shifts:shift}, the least possible is {least} and the most {most}.",
                    least = shifts as u64,
                    shifts,
                    most = shifts as u64 * m as u64
                )),
            }
        })
        .await;
        view.hits.into_search(*comparisons, 0)
    }
}

fn shifted(f: &mut Frame, view: &SearchView, i: usize, matched: usize) {
    view.at(f, i, 0, "j");
    view.tapes.mark(f, i, 0..1, Now);
    if i == 0 {
        return f.say(words!(
            "The pattern could start anywhere, so it is first laid under position <now>{#i}</>.",
            i
        ));
    }
    f.say(words!("The pattern slides by just one, to <now>{#i}</>, so that no start is missed.", i));
    if matched > 1 {
        f.place(view.tapes.ghost, i - 1);
        f.mark(view.tapes.ghost, 0..matched, Equal);
        f.caption(view.tapes.ghost, Plain, words!("before: {matched:symbol} matched", matched));
        f.say(words!("The {matched:symbol} that just matched are forgotten, and j starts again.", matched));
    }
}

const TOPIC: Topic = Topic {
    title: "Naive search",
    summary: "Where does the pattern P occur in the text T? Lay it under every position in turn and compare, symbol by symbol.",
    fields: search::FIELDS,
    about: About {
        idea: "A pattern of m symbols can start at n − m + 1 positions of a text of n. Try each of these shifts, comparing from left to right, and give a shift up at its first difference. Nothing learnt at one shift is used at the next. Every faster search is a way of using it.",
        invariant: "At shift i, every occurrence that starts before i has been reported, and the symbols of the pattern before j equal the text above them.",
        complexity: "Each shift costs between 1 and m comparisons, so the best case is n − m + 1 and the worst is m(n − m + 1), which is O(nm). On uniformly random DNA a shift needs a second comparison one time in 4, a third one time in 16, and so on. That sums to (4/3)(1 − 4⁻ᵐ) a shift, which is why naive search does well on real genomes.",
        mistakes: &[
            "Stopping one shift early, which misses an occurrence at the very end of the text.",
            "Running i to the end of the text, which reads past it.",
            "Jumping by m after an occurrence. Occurrences may overlap, as ACGA does in ACGACGA.",
            "Going on from the mismatch instead of from i + 1. That misses AAC in AAAC.",
        ],
    },
    examples: &[
        search::BORDER,
        search::OVERLAP,
        search::ONE,
        Example("Best case: every shift fails at once", &[("text", "CCGTTGCGTCCG"), ("pattern", "ACGT")]),
        search::ALL_A,
    ],
    samples: search::SAMPLES,
    random: search::random,
};
