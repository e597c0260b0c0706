//! The suffix function σ, by trying each length from the longest down. O(m²).

use crate::{algorithms::motif::search, lesson::prelude::*};

/// A length.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Overlap {
    /// The length of the longest prefix of the pattern that is a suffix of the text.
    pub value: usize,
}

pub(crate) const TRIALS: Panel = Panel::Cards { rows: 5, width: 30 };

/// The trial table: every length from `first` down to `k`, or the latest of many.
pub(crate) fn trials(f: &mut Frame, pattern: &[char], word: &[char], first: usize, k: usize) {
    f.heading(words!("Is it a suffix of {word}?", word));
    for tried in (k..=first.min(k + 3)).rev() {
        let (tone, verdict) = if word.ends_with(&pattern[..tried]) { (Equal, "yes") } else { (Differ, "no") };
        f.card(
            tone,
            words!("k = {tried}:  {prefix}", tried, prefix = &pattern[..tried]),
            words!("{verdict}", verdict),
        );
    }
}

/// Computes σ(`text`) for `pattern`.
pub struct SuffixFunction;

impl Lesson for SuffixFunction {
    const INFO: &Info = &Info {
        id: "suffix-function",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
start   | k ← min(m, n)
test    | while the first k symbols of P are not a suffix of T
shorten |   k ← k − 1
done    | return k"],
    };
    type Given = (Symbols, Symbols);
    type Output = Overlap;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        search::read(input)
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Overlap {
        let upper = t.sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(1, 0));
        let lower = t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").lanes(0, 1));
        t.phase("Try each length", || vec![vec![Panel::Tapes(vec![upper, lower])], vec![TRIALS]]);
        let (n, first) = (text.len(), pattern.len().min(text.len()));
        let overlap = |f: &mut Frame, k: usize, tone: Tone| {
            f.place(lower, n - k);
            f.focus(upper, 0, n.saturating_sub(1));
            f.mark(upper, n - k..n, tone);
            f.mark(lower, 0..k, tone);
            f.bracket(upper, n - k..n, ABOVE, tone, words!("suffix"));
            f.bracket(lower, 0..k, BELOW, tone, words!("prefix"));
        };

        let mut k = t.number("k", first);
        t.step("start", |f| {
            overlap(f, first, Now);
            f.say(words!("The overlap must fit in both words, so it has at most <now>k = {first}</> symbols. Trying the longest first means the first success is the answer.", first));
        })
        .await;
        loop {
            let prefix = &pattern[..*k];
            let differs = (0..*k).find(|&at| prefix[at] != text[n - *k + at]);
            t.event(|| Event::Compare { equal: differs.is_none(), at: [n - *k, 0], counter: "overlaps" });
            t.step("test", |f| {
                overlap(f, *k, if differs.is_some() { Plain } else { Equal });
                trials(f, pattern, text, first, *k);
                match differs {
                    Some(at) => {
                        f.compared((upper, n - *k + at), (lower, at), false);
                        f.say(words!("The text ends with {end} but the pattern starts with {prefix}: <differ>{c} ≠ {d}</>, so k = {k} is too long.", end = &text[n - *k..], prefix, c = text[n - *k + at], d = prefix[at], k = *k));
                    }
                    None if *k == 0 => f.say(words!("The empty word ε is a suffix of every word, so k = 0 always succeeds.")),
                    None => f.say(words!("The text ends with <equal>{prefix}</>, just as the pattern starts, so the loop stops.", prefix)),
                }
            })
            .await;
            if differs.is_none() {
                break;
            }
            k.set(*k - 1);
            t.step("shorten", |f| {
                overlap(f, *k, Now);
                trials(f, pattern, text, first, *k + 1);
                f.say(words!(
                    "A shorter prefix may still fit, so the pattern slides right by one: <now>k = {k}</>.",
                    k = *k
                ));
            })
            .await;
        }
        t.step("done", |f| {
            overlap(f, *k, Equal);
            trials(f, pattern, text, first, *k);
            f.say(words!("Nothing longer fits, so <equal>σ({text}) = {k}</>. That is all that a search needs to remember about this text.", text = &**text, k = *k));
            f.result(words!("σ = {k}", k = *k));
        })
        .await;
        Overlap { value: *k }
    }
}

const TOPIC: Topic = Topic {
    title: "Suffix function",
    summary: "How much of the pattern P has just been seen? σ(T) is the length of the longest prefix of P that the text T ends with.",
    fields: search::FIELDS,
    about: About {
        idea: "Suppose the text has been read up to some point. An occurrence that is under way must have begun with a prefix of the pattern, which is now a suffix of what was read. The longest such prefix, σ, tells everything about the shorter ones, since they are its borders. So σ can serve as the state of an automaton, and σ = m means that an occurrence has just ended.",
        invariant: "No prefix of the pattern longer than k is a suffix of the text.",
        complexity: "At most m + 1 lengths are tried, each with up to m comparisons: O(m²). Only the last m symbols of the text matter, so n plays no part.",
        mistakes: &[
            "Swapping the roles: it is a prefix of the pattern and a suffix of the text.",
            "Counting up from 0 and stopping at the first failure. A longer prefix can fit where a shorter one does not: ab fits ccab, and a does not.",
            "Leaving out the whole pattern. Unlike a border, the prefix need not be proper.",
        ],
    },
    examples: &[
        Example("Several lengths fail", &[("pattern", "ACACAT"), ("text", "GTTCACA")]),
        Example("σ(ε)", &[("pattern", "ab"), ("text", "")]),
        Example("σ(ccaca)", &[("pattern", "ab"), ("text", "ccaca")]),
        Example("σ(ccab)", &[("pattern", "ab"), ("text", "ccab")]),
        Example("Best case: the whole pattern", &[("pattern", "ACAT"), ("text", "GGACAT")]),
        Example("Worst case: each try fails last", &[("pattern", "AAAAA"), ("text", "AAAAAC")]),
    ],
    samples: &[],
    random: |dice| {
        let pattern = dice.motif();
        vec![
            ("text", dice.word(Dice::DNA, 4..=6) + &pattern[..dice.roll(1..=pattern.len() - 2)]),
            ("pattern", pattern),
        ]
    },
};
