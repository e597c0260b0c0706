//! Knuth–Morris–Pratt: after a mismatch keep the longest border of what matched. O(n + m), with at most 2n
//! comparisons.

use super::{
    prefix_function::{BUILD_PI, Pi, build_pi},
    search::{self, Search, SearchView},
};
use crate::lesson::prelude::*;

/// Finds `pattern` in `text` by Knuth–Morris–Pratt, with an inner fall-back loop.
pub struct Kmp;

impl Lesson for Kmp {
    const THEORY: Option<Theory> = Some(theory);
    const INFO: &Info = &Info {
        id: "kmp",
        topic: &TOPIC,
        variant: "Inner loop",
        pseudocode: &[
            BUILD_PI,
            "
start  | q ← 0
read   | for i from «0¦1» to «n − 1¦n»
differ |   while q > 0 and P[«q¦q + 1»] ≠ T[i]
fall   |     q ← π[«q − 1¦q»]
test   |   if P[«q¦q + 1»] = T[i] then q ← q + 1
       |   if q = m
report |     report i − m + 1
resume |     q ← π[«q − 1¦q»]
done   | return the reported positions",
        ],
    };
    type Given = (Symbols, Symbols);
    type Output = Search;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        search::read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["fall", "differ", "fall"])
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Search {
        let pi = build_pi(pattern, t).await;
        let mut view = KmpView::new(t, text, pattern, &pi, "q");
        let (text, pattern, m) = (&**text, &**pattern, pattern.len());
        let mut q = t.number("q", 0);
        let (mut comparisons, mut rises, mut falls) =
            (t.counter("comparisons"), t.counter("q rose"), t.counter("q fell"));
        t.step("start", |f| {
            view.at(f, 0, 0);
            f.say(words!("π is ready, after {work:comparison}. In the search, <now>q</> counts the pattern symbols that match the end of the text read so far: none yet.", work = pi.comparisons));
        })
        .await;
        for i in t.each("i", 0..text.len()) {
            t.step("read", |f| view.read(f, i, *q)).await;
            let mut equal = comparisons.equal(text, i, pattern, *q);
            while *q > 0 && !equal {
                let matched = *q;
                t.step("differ", |f| view.compared(f, i, matched)).await;
                q.set(pi.table[matched - 1]);
                falls.tick();
                t.step("fall", |f| view.fell(f, i, matched, *q)).await;
                equal = comparisons.equal(text, i, pattern, *q);
            }
            let matched = *q;
            t.step("test", |f| view.compared(f, i, matched)).await;
            if equal {
                q.add(1);
                rises.tick();
            }
            if *q == m {
                view.search.hits.report(t, i + 1 - m);
                t.step("report", |f| view.found(f, i + 1)).await;
                q.set(pi.table[m - 1]);
                falls.tick();
                t.step("resume", |f| view.fell(f, i + 1, m, *q)).await;
            }
        }
        drop(q);
        t.step("done", |f| view.done(f, *comparisons, *rises, *falls)).await;
        view.search.hits.into_search(*comparisons, pi.comparisons)
    }
}

/// Finds `pattern` in `text` by Knuth–Morris–Pratt, as one loop over two indices.
pub struct KmpTwoIndex;

impl Lesson for KmpTwoIndex {
    const THEORY: Option<Theory> = Some(theory);
    const INFO: &Info = &Info {
        id: "kmp-two-index",
        topic: &TOPIC,
        variant: "Two indices",
        pseudocode: &[
            BUILD_PI,
            "
start  | i ← «0¦1»;  j ← «0¦1»
       | while i «<¦≤» n
test   |   if T[i] = P[j]
both   |     i ← i + 1;  j ← j + 1
       |     if j «=¦>» m
report |       report i − m
resume |       j ← π[j − 1]«¦ + 1»
fall   |   else if j > «0¦1» then j ← π[j − 1]«¦ + 1»
one    |   else i ← i + 1
done   | return the reported positions",
        ],
    };
    type Given = (Symbols, Symbols);
    type Output = Search;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        search::read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["fall", "test", "fall"])
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Search {
        let pi = build_pi(pattern, t).await;
        let mut view = KmpView::new(t, text, pattern, &pi, "j");
        let (text, pattern, m) = (&**text, &**pattern, pattern.len());
        let (mut i, mut j) = (t.index("i", 0), t.index("j", 0));
        let (mut comparisons, mut rises, mut falls) =
            (t.counter("comparisons"), t.counter("j rose"), t.counter("j fell"));
        t.step("start", |f| {
            view.at(f, 0, 0);
            f.say(words!("π is ready, after {work:comparison}. <now>i</> and <now>j</> point at the next symbols of text and pattern to compare, so both start at «0¦1».", work = pi.comparisons));
        })
        .await;
        while *i < text.len() {
            let matched = *j;
            let equal = comparisons.equal(text, *i, pattern, matched);
            t.step("test", |f| view.compared(f, *i, matched)).await;
            if equal {
                i.add(1);
                j.add(1);
                rises.tick();
                t.step("both", |f| {
                    view.at(f, *i, *j);
                    f.say(words!("Both symbols are used up, so both indices advance. The pattern stays where it is, with <equal>{word}</> matched.", word = &pattern[..*j]));
                })
                .await;
                if *j == m {
                    view.search.hits.report(t, *i - m);
                    t.step("report", |f| view.found(f, *i)).await;
                    j.set(pi.table[m - 1]);
                    falls.tick();
                    t.step("resume", |f| view.fell(f, *i, m, *j)).await;
                }
            } else if matched > 0 {
                j.set(pi.table[matched - 1]);
                falls.tick();
                t.step("fall", |f| view.fell(f, *i, matched, *j)).await;
            } else {
                i.add(1);
                t.step("one", |f| {
                    view.at(f, *i, 0);
                    f.say(words!("j cannot fall any further, so only <now>i</> advances, to <now>{#i}</>, and the pattern moves with it.", i = *i));
                })
                .await;
            }
        }
        drop((i, j));
        t.step("done", |f| view.done(f, *comparisons, *rises, *falls)).await;
        view.search.hits.into_search(*comparisons, pi.comparisons)
    }
}

/// On random DNA a quarter of the symbols start a match, and nearly every match ends in one fall.
fn theory(Workload { n, m, all_a, .. }: Workload) -> (&'static str, f64) {
    if all_a { ("n + m", n + m) } else { ("5n/4 + m", 1.25 * n + m) }
}

/// The picture and sentences of both variants. `end` is the text position after the matched part.
struct KmpView<'a> {
    search: SearchView,
    pi: SheetId,
    text: &'a [char],
    pattern: &'a [char],
    /// What the variant calls its place in the pattern.
    pointer: &'static str,
}

impl<'a> KmpView<'a> {
    fn new(t: &impl Tracer, text: &'a Symbols, pattern: &'a Symbols, pi: &Pi, pointer: &'static str) -> Self {
        let search = SearchView::new(t, text, pattern, 1);
        t.phase("Search", || vec![vec![search.tapes.panel(&[])], vec![Panel::Tapes(vec![pi.sheet])]]);
        Self { search, pi: pi.sheet, text, pattern, pointer }
    }

    fn at(&self, f: &mut Frame, end: usize, matched: usize) {
        self.search.at(f, end - matched, matched, self.pointer);
        f.focus(self.pi, 0, matched);
    }

    fn read(&self, f: &mut Frame, i: usize, q: usize) {
        self.at(f, i, q);
        self.search.tapes.mark(f, i - q, q..q + 1, Now);
        f.say(words!("Read <now>T[{#i}] = {c}</>.", i, c = self.text[i]));
        match q {
            0 => f.say(words!("Nothing is matched, so it is set against the pattern's first symbol.")),
            _ => f.say(words!(
                "<equal>{word}</> is known to match already, so only the symbol after it needs comparing.",
                word = &self.pattern[..q]
            )),
        }
    }

    fn compared(&self, f: &mut Frame, i: usize, matched: usize) {
        self.at(f, i, matched);
        self.search.tapes.compared(f, i - matched, matched, [self.text[i], self.pattern[matched]]);
        if self.text[i] == self.pattern[matched] {
            f.say(words!(
                ", so the match grows to {word}: {q} of {m:symbol}.",
                word = &self.pattern[..=matched],
                q = matched + 1,
                m = self.pattern.len()
            ));
        } else if matched > 0 {
            f.say(words!(", so the pattern does not start at {#shift}. It must slide, but the matched {word} may hold the start of a later occurrence.", shift = i - matched, word = &self.pattern[..matched]));
        } else {
            f.say(words!(", so the pattern does not start at {#i}. With nothing matched, there is nothing to fall back to.", i));
        }
    }

    fn fell(&self, f: &mut Frame, end: usize, matched: usize, kept: usize) {
        let (tapes, m) = (&self.search.tapes, self.pattern.len());
        let (word, border) = (&self.pattern[..matched], &self.pattern[..kept]);
        self.at(f, end, kept);
        tapes.slid(f, end - matched, matched, kept);
        f.spot(self.pi, matched - 1, Read);
        if matched < m {
            f.compared((tapes.fixed, end), (tapes.ghost, matched), false);
            f.spot(tapes.moving, kept, Now);
        } else {
            f.say(words!("Occurrences may overlap, but only in a border:"));
        }
        match kept {
            0 => f.say(words!("{word} has only the empty border,", word)),
            _ => f.say(words!("{word} begins and ends with <read>{border}</>,", word, border)),
        }
        match self.pointer {
            "q" => f.say(words!("so q falls back to <read>π[{#last}] = {kept}</>", last = matched - 1, kept)),
            _ => f.say(words!(
                "so j falls back to <read>π[{#last}]«¦ + 1» = {#kept}</>",
                last = matched - 1,
                kept
            )),
        }
        match matched < m {
            true => f.say(words!("and i stays where it is. No shorter slide could fit what has been read.")),
            false => f.say(words!(".")),
        }
    }

    fn found(&self, f: &mut Frame, end: usize) {
        let m = self.pattern.len();
        self.at(f, end, m);
        f.say(words!(
            "The whole pattern matches, ending at {#last}, so <equal>{word} occurs at {#start}</>.",
            word = self.pattern,
            last = end - 1,
            start = end - m
        ));
    }

    fn done(&self, f: &mut Frame, comparisons: u64, rises: u64, falls: u64) {
        self.search.conclude(f, comparisons);
        f.say(words!(
            "Each used up a text symbol or made {q} fall, and {q} cannot fall ({falls}) more often than it rose ({rises}), so 2n = {bound} is the most possible.",
            q = self.pointer, falls, rises, bound = 2 * self.text.len() as u64,
        ));
    }
}

const TOPIC: Topic = Topic {
    title: "Knuth–Morris–Pratt",
    summary: "Find the pattern P without ever going back in the text T: after a mismatch, the table π says how much of the match to keep.",
    fields: search::FIELDS,
    about: About {
        idea: "When a mismatch comes after q matched symbols, we know those q text symbols without looking again: they are the pattern's own first q. A later occurrence can start among them only if a suffix of them is a prefix of the pattern, that is, a border. So slide until the longest border lines up, keep it as matched, and compare the same text symbol again. The borders depend on the pattern alone, and are computed once, as π.",
        invariant: "Before T[i] is read, q is the length of the longest proper prefix of the pattern that is a suffix of the text before i, and every occurrence that ends before i has been reported. With two indices, the symbols before j play the part of those q.",
        complexity: "O(m) for π and O(n) for the search. Each comparison either uses up a text symbol, which happens n times, or makes q fall. q rises by at most 1 for each text symbol and never goes below 0, so it falls at most n times in all, even though one symbol may cause many falls. That makes at most 2n comparisons, where a pair that the while and the if test twice running counts once. Watch the counters: “fell” never passes “rose”.",
        mistakes: &[
            "Moving i on after a fall-back. The same text symbol must meet the new pattern symbol.",
            "Reading the entry of the symbol that failed, instead of that of the last symbol that matched.",
            "Starting from nothing after an occurrence, which loses overlapping ones.",
            "With two indices, comparing again after i has advanced, without checking that it is still inside the text. Try AC in AA.",
        ],
    },
    examples: &[
        search::BORDER,
        search::OVERLAP,
        search::ONE,
        search::ALL_A,
        Example("Best case: n comparisons", &[("text", "CCGTTGCGTCCG"), ("pattern", "ACGT")]),
        Example("Worst case: almost 2n comparisons", &[("text", "AAAAAAAAAAAA"), ("pattern", "AAC")]),
    ],
    samples: search::SAMPLES,
    random: search::random,
};
