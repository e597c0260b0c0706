//! Counting a symbol. Θ(n): no position can be skipped.

use super::scan::{self, Scan};
use crate::lesson::prelude::*;

/// How often something occurs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Counted {
    /// The number of occurrences.
    pub count: usize,
}

/// Counts the occurrences of `symbol` in `text`.
pub struct Count;

impl Lesson for Count {
    const INFO: &Info = &Info {
        id: "count",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
start | count ← 0
      | for i from «0¦1» to «n − 1¦n»
test  |   if T[i] = x
add   |     count ← count + 1
done  | return count"],
    };
    type Given = (Symbols, char);
    type Output = Counted;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        scan::read(input)
    }

    async fn execute(&(ref text, x): &Self::Given, t: &impl Tracer) -> Counted {
        let view = Scan::new(t, text, x);
        let (mut count, mut comparisons) = (t.number("count", 0), t.counter("comparisons"));
        t.step("start", |f| {
            f.say(words!("Nothing has been read, so no {x} has been seen: <now>count = 0</>.", x))
        })
        .await;
        for i in t.each("i", 0..text.len()) {
            let equal = comparisons.equal(text, i, &[x], 0);
            t.step("test", |f| {
                view.compared(f, text, i, x);
                match equal {
                    true => f.say(words!(", so this position counts.")),
                    false => f.say(words!(", so the count stays at {count}.", count = *count)),
                }
                f.result(words!("{count} so far", count = *count));
            })
            .await;
            if equal {
                count.add(1);
                t.report(view.hits, [i, i + 1]);
                t.step("add", |f| {
                    view.at(f, i);
                    f.spot(view.text, i, Equal);
                    f.say(words!("The count grows to <now>{count}</>. There is no early return: only the end of the text shows that no more {x} follows.", count = *count, x));
                    f.result(words!("{count} so far", count = *count));
                })
                .await;
            }
        }
        t.step("done", |f| {
            view.at(f, text.len());
            f.say(words!("Every position has been read once, so the count is final: {x} occurs <equal>{count:time}</>.", x, count = *count));
            f.result(words!("{x} occurs {count:time}", x, count = *count));
        })
        .await;
        Counted { count: *count }
    }
}

const TOPIC: Topic = Topic {
    title: "Count a symbol",
    summary: "How often does the symbol x occur in the text T? The same scan as a search, but it can never stop early.",
    fields: scan::FIELDS,
    about: About {
        idea: "Walk through the text and add 1 at every position that holds x. A search may stop at the first hit, because one hit settles its question. A count depends on every position.",
        invariant: "Before position i is tested, count is the number of times that x occurs before i.",
        complexity: "Exactly n comparisons, so the best and the worst case cost the same: Θ(n) time and O(1) space. A position that was skipped could hold x or not, and the answer would differ.",
        mistakes: &[
            "Returning inside the loop, as a search does. The count is then never more than 1.",
            "Setting count to 0 inside the loop instead of before it.",
            "Stopping one position short, which misses an x at the very end.",
        ],
    },
    examples: scan::EXAMPLES,
    samples: &[],
    random: scan::random,
};
