//! Search in the text's suffix automaton: every factor spells a path from the start. O(m) after an O(n) build.

use super::suffix_automaton::{BUILD, WORDS, build, read_text, text_with_a_clone};
use crate::{algorithms::motif::search, lesson::prelude::*};

/// Whether a pattern occurs in a text, and whether it ends it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Factor {
    /// It occurs.
    pub found: bool,
    /// The text ends with it.
    pub is_suffix: bool,
}

/// Walks `pattern` in the suffix automaton of `text`.
pub struct SuffixSearch;

impl Lesson for SuffixSearch {
    const INFO: &Info = &Info {
        id: "suffix-search",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[
            BUILD,
            "
begin   | s ← 0
        | for j from «0¦1» to «m − 1¦m»
stuck   |   if s has no edge on P[j] then return not found
move    |   s ← δ(s, P[j])
verdict | return found, and a suffix if s is terminal",
        ],
    };
    type Given = (Symbols, Symbols);
    type Output = Factor;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        Ok((read_text(input)?, input.pattern()?))
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["clone"])
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Factor {
        let (factors, ..) = build(text, t).await;
        let (graph, m) = (factors.graph.id, pattern.len());
        let upper = t.sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions));
        let lower = t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").lanes(0, 1));
        t.phase("Walk", || vec![vec![Panel::Graph(graph)], vec![Panel::Tapes(vec![upper, lower]), WORDS]]);
        // The pattern is laid under the first occurrence of what has been read.
        let at = |f: &mut Frame, state: usize, read: usize, tone: Tone| {
            let place = factors.place(state, read);
            f.place(lower, place.start);
            f.focus(upper, 0, place.end);
            f.mark(upper, place, Equal);
            f.mark(lower, 0..read, Equal);
            f.pointer(lower, "j", BELOW);
            f.heading(words!("The words in each state"));
            factors.show(f, "state", state, tone);
        };

        let mut s = t.number("s", 0);
        t.step("begin", |f| {
            at(f, 0, 0, Now);
            f.say(words!("A factor is the start of some suffix, so every factor of the text spells a path from state <now>0</>, and nothing else does."));
        })
        .await;
        for j in t.each("j", 0..m) {
            let (from, c, read) = (*s, pattern[j], &pattern[..=j]);
            let Some(to) = factors.next(from, c) else {
                t.step("stuck", |f| {
                    at(f, from, j, Differ);
                    f.spot(lower, j, Differ);
                    f.say(words!("State <differ>{from} has no edge on {c}</>, so {read} occurs nowhere in the text, and neither can the pattern.", from, c, read));
                    f.result(words!("<differ>Not found</>"));
                })
                .await;
                return Factor { found: false, is_suffix: false };
            };
            s.set(to);
            t.transition(from, c, to);
            t.step("move", |f| {
                f.transition(graph, from, c, to);
                at(f, to, j + 1, Now);
                f.spot(lower, j, Now);
                f.say(words!("State <read>{from}</> has an edge on <now>{c}</>, to <now>{to}</>, so {read} occurs in the text. The text itself is not read again.", from, c, to, read));
                f.result(words!("{read} occurs", read));
            })
            .await;
        }
        let is_suffix =
            t.decide("The whole pattern has been read. Is it a suffix of the text?", factors.is_terminal(*s));
        t.step("verdict", |f| {
            at(f, *s, m, Equal);
            f.say(words!("The whole pattern was read, so <equal>{pattern} occurs</>.", pattern = &**pattern));
            if is_suffix {
                f.say(words!("State {s} is terminal, so it is also a suffix.", s = *s));
                f.result(words!("<equal>Found</>, and a suffix"));
            } else {
                f.say(words!("State {s} is not terminal, so it is no suffix.", s = *s));
                f.result(words!("<equal>Found</>, but not a suffix"));
            }
        })
        .await;
        Factor { found: true, is_suffix }
    }
}

const TOPIC: Topic = Topic {
    title: "Suffix automaton search",
    summary: "Prepare the text T instead of the pattern: then any pattern P is found by walking it in the text's suffix automaton.",
    fields: search::FIELDS,
    about: About {
        idea: "A pattern occurs in a text exactly when it is a prefix of some suffix. The suffix automaton has a path for every suffix, so the pattern occurs exactly when it can be walked from the start, wherever the walk ends. If it ends in a terminal state, the pattern is itself a suffix.",
        invariant: "Before P[j] is read, the symbols before j form a factor of the text, and s is the state that holds it.",
        complexity: "O(n) to build, once. Each pattern then takes at most m transitions, however long the text is. That pays when many patterns are sought in one genome.",
        mistakes: &[
            "Succeeding after n symbols. The walk reads the pattern, so it succeeds after m.",
            "Requiring a terminal state. That tests for a suffix, and misses CTA in AACTACT.",
            "Following a suffix link when stuck. That finds a part of the pattern, not the whole.",
        ],
    },
    examples: &[
        Example("A factor that is no suffix", &[("text", "AACTACT"), ("pattern", "CTA")]),
        Example("A suffix", &[("text", "AACTACT"), ("pattern", "ACT")]),
        Example("Best case: stuck at once", &[("text", "AACTACT"), ("pattern", "GATT")]),
        Example("Worst case: stuck at the last symbol", &[("text", "AACTACT"), ("pattern", "ACTAA")]),
    ],
    samples: &[],
    random: |dice| {
        let text = text_with_a_clone(dice);
        let start = dice.roll(1..=text.len() - 3);
        vec![("pattern", text[start..start + 3].into()), ("text", text)]
    },
};
