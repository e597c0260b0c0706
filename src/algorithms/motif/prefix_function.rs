//! The prefix function: the longest proper border of each prefix. O(m), since k falls no more often than it rose.

use super::search::Slider;
use crate::{lesson::prelude::*, scene::Board};

/// The prefix function, in the spellings that textbooks use.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Borders {
    /// π, also called LPS: `table[q]` is the length of the longest proper border of the prefix that ends at q.
    pub table: Vec<usize>,
    /// 0, then π.
    pub failure: Vec<usize>,
    /// −1, then π without its last entry.
    pub next: Vec<i32>,
    /// Knuth's table: as `next`, less the fall-backs that would compare the same symbol again.
    pub strong: Vec<i32>,
}

pub(crate) const BUILD_PI: &str = "
pi-first  | π[«0¦1»] ← 0;  k ← 0
pi-next   | for q from «1¦2» to «m − 1¦m»
pi-differ |   while k > 0 and P[«k¦k + 1»] ≠ P[q]
pi-fall   |     k ← π[«k − 1¦k»]
pi-test   |   if P[«k¦k + 1»] = P[q] then k ← k + 1
pi-write  |   π[q] ← k";

/// π, as the searches need it.
pub(crate) struct Pi {
    pub table: Vec<usize>,
    pub sheet: SheetId,
    pub comparisons: u64,
}

/// The phase that builds π: the pattern is searched for in itself.
pub(crate) async fn build_pi(pattern: &Symbols, t: &impl Tracer) -> Pi {
    let whole =
        t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(2, 0));
    let tapes = Slider::new(t, whole, "P's copy", pattern);
    let sheet = t.sheet(|| {
        let word = pattern.clone();
        Sheet::array("π", pattern)
            .lanes(0, 1)
            .explain(move |board, pi, [_, q], f| explain(f, board, tapes, pi, &word, q))
    });
    t.phase("Build π", || vec![vec![tapes.panel(&[sheet])]]);
    // A border of k symbols ends just before `end`.
    let border = |f: &mut Frame, end: usize, k: usize, pi: &[usize]| {
        tapes.at(f, end - k, k);
        brackets(f, whole, end, k);
        f.pointer(sheet, "q", BELOW);
        f.pointer(tapes.moving, "k", BELOW);
        list(f, pi);
    };

    let mut pi = vec![0];
    let (mut k, mut comparisons) = (t.number("k", 0), t.counter("preprocessing"));
    t.fill(sheet, 0, 0, 0);
    t.step("pi-first", |f| {
        border(f, 1, 0, &pi);
        f.spot(sheet, 0, Now);
        f.say(words!("A border is a shorter prefix that is also a suffix. The single symbol {c} has only the empty one, so <now>π[«0¦1»] = 0</>.", c = pattern[0]));
    })
    .await;
    for q in t.each("q", 1..pattern.len()) {
        t.step("pi-next", |f| {
            border(f, q, *k, &pi);
            f.spot(whole, q, Now);
            match *k {
                0 => f.say(words!("Next comes <now>{c}</>. The prefix before it has only the empty border, so at best {c} is a border by itself.", c = pattern[q])),
                k => f.say(words!("Next comes <now>{c}</>. A new border must be an old one plus {c}, so try the longest old one first: <equal>{old}</>.", c = pattern[q], old = &pattern[..k])),
            }
        })
        .await;
        let mut equal = comparisons.equal(pattern, q, pattern, *k);
        while *k > 0 && !equal {
            let old = *k;
            t.step("pi-differ", |f| {
                border(f, q, old, &pi);
                tapes.compared(f, q - old, old, [pattern[q], pattern[old]]);
                f.say(words!(
                    ", so the border {word} cannot be extended. A shorter border still might.",
                    word = &pattern[..old]
                ));
            })
            .await;
            k.set(pi[old - 1]);
            t.step("pi-fall", |f| {
                border(f, q, *k, &pi);
                tapes.slid(f, q - old, old, *k);
                f.spot(sheet, old - 1, Read);
                f.say(words!(
                    "A shorter border is a border of {word} itself, and the longest of those is <read>{kept}</>. So k falls back to <read>π[{#last}] = {k}</>.",
                    word = &pattern[..old], kept = &pattern[..*k], last = old - 1, k = *k,
                ));
            })
            .await;
            equal = comparisons.equal(pattern, q, pattern, *k);
        }
        let old = *k;
        t.step("pi-test", |f| {
            border(f, q, old, &pi);
            tapes.compared(f, q - old, old, [pattern[q], pattern[old]]);
            match equal {
                true => f.say(words!(
                    ", so the border grows by one symbol, to <equal>{word}</>.",
                    word = &pattern[..=old]
                )),
                false => f.say(words!(", and there is no shorter border left to try, so k stays 0.")),
            }
        })
        .await;
        k.add(equal.into());
        pi.push(*k);
        t.fill(sheet, 0, q, *k as i32);
        t.step("pi-write", |f| {
            border(f, q + 1, *k, &pi);
            f.spot(sheet, q, Now);
            let (prefix, word) = (&pattern[..=q], &pattern[..*k]);
            match *k {
                0 => f.say(words!("{prefix} has only the empty border, so <now>π[{#q}] = 0</>.", prefix, q)),
                k => f.say(words!("{prefix} begins and ends with <equal>{word}</>, and no longer border is possible, so <now>π[{#q}] = {k}</>.", prefix, word, q, k)),
            }
        })
        .await;
    }
    Pi { table: pi, sheet, comparisons: *comparisons }
}

fn brackets(f: &mut Frame, tape: SheetId, end: usize, k: usize) {
    f.bracket(tape, 0..k, 2 * ABOVE, Read, words!("prefix"));
    f.bracket(tape, end - k..end, ABOVE, Equal, words!("suffix"));
}

fn list(f: &mut Frame, pi: &[usize]) {
    f.result(words!("π ="));
    f.result_numbers(pi);
}

/// The chain π*: each border's own longest border is the next one down.
fn explain(f: &mut Frame, board: &Board, tapes: Slider, pi: SheetId, pattern: &[char], q: usize) {
    const NAMED: usize = 5;
    let entry = |q: usize| board[pi].get(0, q).unwrap_or(0) as usize;
    f.place(tapes.moving, q + 1 - entry(q));
    tapes.mark(f, q + 1 - entry(q), 0..entry(q), Equal);
    brackets(f, tapes.fixed, q + 1, entry(q));
    f.mark(pi, q..q + 1, Now);
    f.say(words!(
        "The chain π* from <now>π[{#q}]</> lists every border of {prefix}, longest first:",
        q,
        prefix = &pattern[..=q]
    ));
    let (mut at, mut count) = (q, 0);
    while entry(at) > 0 {
        let k = entry(at);
        f.mark(pi, k - 1..k, Read);
        f.hop(pi, at, k - 1, BELOW);
        match count {
            ..NAMED => f.say(words!("<read>{border}</> ({k}),", border = &pattern[..k], k)),
            NAMED => f.say(words!("…,")),
            _ => {}
        }
        (at, count) = (k - 1, count + 1);
    }
    f.say(words!("ε (0). That is why falling back misses none."));
}

/// Computes the prefix function of `pattern`.
pub struct PrefixFunction;

impl Lesson for PrefixFunction {
    const INFO: &Info = &Info {
        id: "prefix-function",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[
            BUILD_PI,
            "
failure | fail ← 0 followed by π
next    | next ← «−1¦0» followed by «π¦π + 1», less the last
first   | strong[«0¦1»] ← «−1¦0»
        | for j from «1¦2» to «m − 1¦m»
differs |   if P[next[j]] ≠ P[j] then strong[j] ← next[j]
same    |   else strong[j] ← strong[next[j]]
done    | return π",
        ],
    };
    type Given = Symbols;
    type Output = Borders;

    fn read(input: &Reader) -> Result<Symbols, Error> {
        input.pattern()
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["pi-fall", "pi-differ", "pi-fall"])
    }

    async fn execute(pattern: &Symbols, t: &impl Tracer) -> Borders {
        let (Pi { table, sheet: pi, .. }, m) = (build_pi(pattern, t).await, pattern.len());
        let fails = t.sheet(|| Sheet::table("fail", 1, m + 1).bottom(Axis::Numbers));
        let nexts = t.sheet(|| Sheet::table("next", 1, m).format(Format::Position));
        let strongs =
            t.sheet(|| Sheet::table("strong", 1, m).bottom(Axis::Positions).format(Format::Position));
        t.phase("Other spellings", || vec![vec![Panel::Tapes(vec![pi, fails, nexts, strongs])]]);

        let failure = [&[0], &table[..]].concat();
        (0..=m).for_each(|length| t.fill(fails, 0, length, failure[length] as i32));
        t.step("failure", |f| {
            f.mark(pi, 0..m, Read);
            f.mark(fails, 1..m + 1, Now);
            f.say(words!("Some books call <read>π</> LPS. Others index it by the length of the prefix, from 0 to m: their <now>failure array</> is a 0, then π."));
            list(f, &table);
        })
        .await;

        let next: Vec<i32> = (0..m).map(|j| if j == 0 { -1 } else { failure[j] as i32 }).collect();
        (0..m).for_each(|j| t.fill(nexts, 0, j, next[j]));
        t.step("next", |f| {
            f.mark(pi, 0..m - 1, Read);
            f.mark(nexts, 1..m, Now);
            f.say(words!("<now>next[j]</> is the position to try when P[j] has failed: just after the border of what came before. So it is <read>«π¦π + 1»</> moved right by one, and «−1¦0» means give up."));
            list(f, &table);
        })
        .await;

        let mut strong = vec![-1];
        t.fill(strongs, 0, 0, -1);
        t.step("first", |f| {
            f.spot(strongs, 0, Now);
            f.say(words!("Knuth's strong table leaves out tries that are sure to fail. After the first symbol fails there is nothing to try, so <now>strong[«0¦1»] = «−1¦0»</>."));
            list(f, &table);
        })
        .await;
        for j in t.each("j", 1..m) {
            let k = next[j] as usize;
            let same = pattern[k] == pattern[j];
            strong.push(if same { strong[k] } else { next[j] });
            t.fill(strongs, 0, j, strong[j]);
            t.step(if same { "same" } else { "differs" }, |f| {
                f.spot(nexts, j, Read);
                f.say(words!("When P[{#j}] = {c} fails, <read>next</> says to try P[{#k}] = {d}.", j, k, c = pattern[j], d = pattern[k]));
                if same {
                    f.spot(strongs, k, Read);
                    f.say(words!("The same symbol would fail again, so skip it: <now>strong[{#j}]</> = <read>strong[{#k}] = {#value}</>.", j, k, value = strong[j]));
                } else {
                    f.say(words!("A different symbol may match, so <now>strong[{#j}] = {#k}</> too.", j, k));
                }
                f.spot(strongs, j, Now);
                list(f, &table);
            })
            .await;
        }
        t.step("done", |f| {
            f.spot(pi, m - 1, Now);
            f.say(words!(
                "π is complete, and the longest border of the whole pattern is <now>{word}</>, of length {k}. Point at an entry of π to see all the borders of its prefix.",
                word = &pattern[..table[m - 1]], k = table[m - 1],
            ));
            list(f, &table);
        })
        .await;
        Borders { table, failure, next, strong }
    }
}

pub(crate) fn random(dice: &mut Dice) -> Vec<(&'static str, String)> {
    let motif = dice.motif();
    vec![("pattern", motif.clone() + &motif[..motif.len() - 1] + &dice.word(Dice::DNA, 1..=2))]
}

const TOPIC: Topic = Topic {
    title: "Prefix function",
    summary: "For each prefix of the pattern P, how long is its longest border: a shorter prefix that is also its suffix?",
    fields: &[Field::PATTERN],
    about: About {
        idea: "π[q] is the length of the longest proper border of the prefix that ends at q. Take the last symbol off a border, and what remains is a border of the prefix before. So the new border is an old border plus one symbol, and we try the old ones from longest to shortest. They are already in the table: a border of a border is a border, and every shorter border is one of those. The chain π* that applies π again and again therefore lists them all.",
        invariant: "When the loop reaches q, all entries before q are final and k is the one just before q. Inside the while loop, k is the length of a border that ends just before q, and every longer one has failed to extend.",
        complexity: "O(m), although the loops are nested. k rises by at most 1 for each q, each fall-back lowers it by at least 1, and it never goes below 0. So there are fewer than m fall-backs in all, and fewer than 2m comparisons.",
        mistakes: &[
            "Starting the loop at the first symbol. It matches itself, and every entry becomes the whole prefix, which is not a proper border.",
            "Falling back once, with if instead of while. The entry for c in ababababca takes three fall-backs.",
            "Falling back when k is already 0, which reads before the start of the table.",
            "Resetting k to 0 at a mismatch. The last entry for AABAAA is 2, not 1.",
            "Mixing spellings: π, the failure array and next hold the same borders at different indices.",
        ],
    },
    examples: &[
        Example("A long fall-back", &[("pattern", "ababababca")]),
        Example("A fall-back that rescues a border", &[("pattern", "AABAAA")]),
        Example("Best case: no fall-back", &[("pattern", "ACGTTCG")]),
        Example("Worst case: every border fails", &[("pattern", "AAAAAAC")]),
    ],
    samples: &[],
    random,
};
