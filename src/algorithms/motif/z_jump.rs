//! Naive search with two repairs: skip what is known to match, and jump to where the bad symbol fits.
//! O(m² + |Σ|m) to prepare and O(n) to search.

use super::search::{self, Search, SearchView, Slider};
use crate::lesson::prelude::*;

/// Finds `pattern` in `text`, reusing the stretch that matched last and jumping on a mismatch.
pub struct ZJump;

impl Lesson for ZJump {
    const THEORY: Option<Theory> =
        Some(|Workload { n, m, all_a, motif_is_run }| match (all_a, motif_is_run) {
            (true, _) => ("2n + m²/2", 2.0 * n + m * m / 2.0),
            (_, true) => ("n + m²/2", n + m * m / 2.0),
            _ => ("about n", n),
        });
    const INFO: &Info = &Info {
        id: "z-jump",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
lp-first   | lp[«0¦1»] ← m
           | for k from «1¦2» to «m − 1¦m»
lp-next    |   j ← 0
lp-test    |   while k + j «<¦≤» m and P[k + j] = P[«j¦j + 1»] do j ← j + 1
lp-write   |   lp[k] ← j
prev-first | prev[c][«0¦1»] ← «−1¦0» for every symbol c
           | for k from «1¦2» to «m − 1¦m»
prev-next  |   copy column k − 1 of prev; prev[P[k − 1]][k] ← k − 1
start      | i ← «0¦1»;  L ← «0¦1»;  R ← «0¦1»
           | while i ≤ n − m«¦ + 1»
reuse      |   if i ≤ R then j ← min(R − i, lp[i − L«¦ + 1»])
fresh      |   else j ← 0
test       |   while j < m and T[i + j] = P[«j¦j + 1»] do j ← j + 1
stretch    |   if j > 0 and i + j − 1 > R then L ← i; R ← i + j − 1
           |   if j = m
report     |     report i
advance    |     i ← i + 1
jump       |   else i ← i + «j¦j + 1» − prev[T[i + j]][«j¦j + 1»]
done       | return the reported positions"],
    };
    type Given = (Symbols, Symbols, Alphabet);
    type Output = Search;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let (text, pattern) = search::read(input)?;
        let alphabet = Alphabet::sorted(&pattern);
        Error::within(
            "pattern",
            "Its table prev",
            alphabet.len() * pattern.len(),
            "cells",
            limits::TABLE_CELLS,
        )?;
        Ok((text, pattern, alphabet))
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["jump", "reuse"])
    }

    async fn execute((text, pattern, alphabet): &Self::Given, t: &impl Tracer) -> Search {
        let mut preprocessing = t.counter("preprocessing");
        let (lp, lp_sheet) = build_lp(pattern, t, &mut preprocessing).await;
        let (prev, prev_sheet) = build_prev(pattern, alphabet, t, &mut preprocessing).await;
        let search = SearchView::new(t, text, pattern, 2);
        let tables = || vec![Panel::Tapes(vec![lp_sheet]), Panel::Table(prev_sheet)];
        t.phase("Search", || vec![vec![search.tapes.panel(&[])], tables()]);
        let mut view = JumpView { search, lp: lp_sheet, prev: prev_sheet, text, pattern, stretch: 0..0 };

        let (text, pattern, m) = (&**text, &**pattern, pattern.len());
        let (mut i, mut j, mut left, mut right) =
            (t.index("i", 0), t.number("j", 0), t.index("L", 0), t.index("R", 0));
        let mut comparisons = t.counter("comparisons");
        t.step("start", |f| {
            view.at(f, 0, 0);
            f.say(words!("The tables are ready. [L, R] will remember the stretch of text, furthest to the right, that is known to match a prefix of the pattern."));
        })
        .await;
        while *i + m <= text.len() {
            let shift = *i;
            if shift <= *right {
                j.set((*right - shift).min(lp[shift - *left]));
                t.step("reuse", |f| view.reused(f, shift, *j, lp[shift - *left])).await;
            } else {
                j.set(0);
                t.step("fresh", |f| {
                    view.at(f, shift, 0);
                    view.search.tapes.mark(f, shift, 0..1, Now);
                    f.say(words!("<now>i = {#shift}</> lies beyond R = {#right}, so no match is known here and comparing starts at the first symbol.", shift, right = *right));
                })
                .await;
            }
            let skipped = *j;
            while *j < m {
                let at = *j;
                let equal = comparisons.equal(text, shift + at, pattern, at);
                t.step("test", |f| view.compared(f, shift, skipped, at)).await;
                if !equal {
                    break;
                }
                j.add(1);
            }
            if *j > 0 && shift + *j - 1 > *right {
                left.set(shift);
                right.set(shift + *j - 1);
                view.stretch = shift..shift + *j;
                t.step("stretch", |f| {
                    view.at(f, shift, *j);
                    f.say(words!("The match <equal>{word}</> reaches further right than any before, so it becomes the stretch: <read>[L, R] = [{#shift}, {#right}]</>.", word = &pattern[..*j], shift, right = *right));
                })
                .await;
            }
            if *j == m {
                view.search.hits.report(t, shift);
                t.step("report", |f| {
                    view.at(f, shift, m);
                    f.say(words!(
                        "Every symbol matches, so <equal>{pattern} occurs at {#shift}</>.",
                        pattern,
                        shift
                    ));
                })
                .await;
                i.add(1);
                t.step("advance", |f| {
                    view.moved(f, shift, m, *i);
                    f.say(words!(
                        "With no mismatch to learn from, the pattern moves by just one, to <now>i = {#i}</>.",
                        i = *i
                    ));
                })
                .await;
            } else {
                let row = alphabet.rank(text[shift + *j]);
                let earlier = row.map_or(-1, |row| prev[*j * alphabet.len() + row]);
                i.add((*j as i32 - earlier) as usize);
                t.step("jump", |f| view.jumped(f, shift, *j, row, earlier)).await;
            }
        }
        drop((i, j, left, right));
        t.step("done", |f| {
            view.search.conclude(f, *comparisons);
            let cells = prev.len() as u64;
            f.say(words!(
                "Preparing took {compared:comparison} for lp and {cells:cell} of prev, counted apart.",
                compared = *preprocessing - cells,
                cells
            ));
        })
        .await;
        view.search.hits.into_search(*comparisons, *preprocessing)
    }
}

async fn build_lp<T: Tracer>(pattern: &Symbols, t: &T, work: &mut Counter<'_, T>) -> (Vec<usize>, SheetId) {
    let whole =
        t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(1, 0));
    let (tapes, sheet) =
        (Slider::new(t, whole, "P's copy", pattern), t.sheet(|| Sheet::array("lp", pattern)));
    t.phase("Build lp", || vec![vec![tapes.panel(&[sheet])]]);
    let at = |f: &mut Frame, k: usize, j: usize| {
        tapes.at(f, k, j);
        f.pointer(whole, "k", ABOVE);
        f.pointer(tapes.moving, "j", BELOW);
    };
    let m = pattern.len();
    let mut lp = vec![m];
    t.fill(sheet, 0, 0, m as i32);
    t.step("lp-first", |f| {
        at(f, 0, m);
        f.spot(sheet, 0, Now);
        f.say(words!("lp[k] is how far the pattern, read from k, agrees with its own start. Read from the start it agrees entirely, so <now>lp[«0¦1»] = {m}</>.", m));
    })
    .await;
    let mut j = t.number("j", 0);
    for k in t.each("k", 1..m) {
        j.set(0);
        t.step("lp-next", |f| {
            at(f, k, 0);
            tapes.mark(f, k, 0..1, Now);
            f.say(words!("To see how far {rest} agrees with the pattern's start, lay a copy under <now>k = {#k}</> and compare from scratch.", rest = &pattern[k..], k));
        })
        .await;
        while k + *j < m {
            let agreed = *j;
            let equal = work.equal(pattern, k + agreed, pattern, agreed);
            t.step("lp-test", |f| {
                at(f, k, agreed);
                tapes.compared(f, k, agreed, [pattern[k + agreed], pattern[agreed]]);
                match equal {
                    true => {
                        f.say(words!(", so the common prefix grows to {word}.", word = &pattern[..=agreed]))
                    }
                    false => f.say(words!(", so the common prefix ends here.")),
                }
            })
            .await;
            if !equal {
                break;
            }
            j.add(1);
        }
        lp.push(*j);
        t.fill(sheet, 0, k, *j as i32);
        t.step("lp-write", |f| {
            at(f, k, *j);
            f.spot(sheet, k, Now);
            let why = if k + *j == m { "the pattern ran out" } else { "they differed" };
            f.say(words!(
                "The two agreed on {j:symbol} before {why}, so <now>lp[{#k}] = {j}</>.",
                j = *j,
                why,
                k
            ));
        })
        .await;
    }
    (lp, sheet)
}

/// The table is kept column by column.
async fn build_prev<T: Tracer>(
    pattern: &Symbols,
    alphabet: &Alphabet,
    t: &T,
    work: &mut Counter<'_, T>,
) -> (Vec<i32>, SheetId) {
    let (m, rows) = (pattern.len(), alphabet.len());
    let whole =
        t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(1, 0));
    let sheet = t.sheet(|| {
        Sheet::table("prev", rows, m)
            .top(Axis::Positions)
            .side(Axis::Symbols(alphabet.symbols.clone()))
            .format(Format::Position)
    });
    t.phase("Build prev", || vec![vec![Panel::Tapes(vec![whole])], vec![Panel::Table(sheet)]]);
    let mut prev = Vec::with_capacity(rows * m);
    for k in t.each("k", 0..m) {
        let latest = k.checked_sub(1).and_then(|before| alphabet.rank(pattern[before]));
        for row in 0..rows {
            prev.push(if k == 0 || latest == Some(row) { k as i32 - 1 } else { prev[(k - 1) * rows + row] });
            t.fill(sheet, row, k, prev[k * rows + row]);
            work.tick();
        }
        t.step(if k == 0 { "prev-first" } else { "prev-next" }, |f| {
            f.pointer(whole, "k", ABOVE);
            (0..rows).for_each(|row| f.cell(sheet, row, k, Now));
            let Some(latest) = latest else {
                return f.say(words!("prev[c][k] is the last position before k at which the pattern has c. Nothing comes before the first, so <now>this column</> is all «−1¦0», for “nowhere”."));
            };
            (0..rows).filter(|&row| row != latest).for_each(|row| f.cell(sheet, row, k - 1, Read));
            f.focus(sheet, latest, k);
            f.spot(whole, k - 1, Read);
            f.say(words!("Only one symbol is new before position {#k}: <read>{c}</> at {#before}. So <now>prev[{c}][{#k}] = {#before}</>, and the other rows copy their left neighbour.", k, c = pattern[k - 1], before = k - 1));
        })
        .await;
    }
    (prev, sheet)
}

struct JumpView<'a> {
    search: SearchView,
    lp: SheetId,
    prev: SheetId,
    text: &'a [char],
    pattern: &'a [char],
    /// Empty until something has matched, although L and R have values from the start.
    stretch: std::ops::Range<usize>,
}

impl JumpView<'_> {
    fn at(&self, f: &mut Frame, shift: usize, matched: usize) {
        self.search.at(f, shift, matched, "j");
        f.bracket(self.search.tapes.fixed, self.stretch.clone(), 2 * ABOVE, Read, words!("L to R"));
    }

    fn reused(&self, f: &mut Frame, i: usize, j: usize, lp: usize) {
        let tapes = &self.search.tapes;
        self.at(f, i, 0);
        tapes.mark(f, i, 0..j, Read);
        tapes.mark(f, i, j..j + 1, Now);
        if self.stretch.is_empty() {
            return f.say(words!("R − i = 0, since nothing is known yet, so comparing starts at the first symbol: <now>j = 0</>."));
        }
        let (k, room) = (i - self.stretch.start, self.stretch.end - 1 - i);
        f.spot(self.lp, k, Read);
        f.say(words!("From i to R the text repeats the pattern from {#k}, which agrees with the pattern's start for <read>lp[{#k}] = {lp}</>.", k, lp));
        match j {
            0 => f.say(words!(
                "With R − i = {room}, the smaller is <now>j = 0</>: nothing can be skipped.",
                room
            )),
            _ => {
                f.caption(tapes.moving, Read, words!("{j} known to match", j));
                f.say(words!("With R − i = {room}, the smaller is <now>j = {j}</>: <read>{word}</> needs no comparing.", room, j, word = &self.pattern[..j]));
            }
        }
    }

    fn compared(&self, f: &mut Frame, i: usize, skipped: usize, j: usize) {
        self.at(f, i, j);
        self.search.tapes.mark(f, i, 0..skipped, Read);
        self.search.tapes.compared(f, i, j, [self.text[i + j], self.pattern[j]]);
        match self.text[i + j] == self.pattern[j] {
            true => f.say(words!(
                ", so the match grows to {word}: {j} of {m:symbol}.",
                word = &self.pattern[..=j],
                j = j + 1,
                m = self.pattern.len()
            )),
            false => f.say(words!(", so the pattern does not start at {#i}.", i)),
        }
    }

    fn moved(&self, f: &mut Frame, from: usize, matched: usize, to: usize) {
        let tapes = &self.search.tapes;
        // j is stale until the next shift sets it, so it gets no pointer.
        self.search.at(f, to, 0, "");
        f.bracket(tapes.fixed, self.stretch.clone(), 2 * ABOVE, Read, words!("L to R"));
        f.place(tapes.ghost, from);
        f.mark(tapes.ghost, 0..matched, Equal);
        f.caption(tapes.moving, Read, words!("jumps by {by}", by = to - from));
    }

    fn jumped(&self, f: &mut Frame, i: usize, j: usize, row: Option<usize>, earlier: i32) {
        let (tapes, c, by) = (&self.search.tapes, self.text[i + j], (j as i32 - earlier) as usize);
        self.moved(f, i, j, i + by);
        f.compared((tapes.fixed, i + j), (tapes.ghost, j), false);
        f.say(words!("The next shift must put a <differ>{c}</> under the text's {c}, or pass it.", c));
        let Some(row) = row else {
            return f.say(words!("The pattern has no {c} at all, which counts as prev = «−1¦0», so it jumps past, by <now>{by}</>.", c, by));
        };
        f.cell(self.prev, row, j, Read);
        match usize::try_from(earlier) {
            Ok(earlier) => {
                f.spot(tapes.moving, earlier, Read);
                f.say(words!("The nearest is at <read>prev[{c}][{#j}] = {#earlier}</>, so the pattern jumps by {#j} − {#earlier} = <now>{by}</>.", c, j, earlier, by));
            }
            Err(_) => f.say(words!("There is none before, <read>prev[{c}][{#j}] = «−1¦0»</>, so the pattern jumps past, by <now>{by}</>.", c, j, by)),
        }
    }
}

const TOPIC: Topic = Topic {
    title: "Skip and jump",
    summary: "Naive search with two repairs: skip the symbols that are known to match, and jump to where the mismatched symbol fits.",
    fields: search::FIELDS,
    about: About {
        idea: "Naive search wastes work twice. It compares again text that it has just matched, and it tries shifts that the mismatched symbol already rules out. First repair: remember the stretch [L, R] that matched a prefix of the pattern. Inside it the text is a copy of the pattern, so lp, which compares the pattern with itself, tells how much of a new shift matches. Second repair: after a mismatch on the text symbol c, prev tells where the pattern last had a c, and the pattern jumps to put that c in place.",
        invariant: "Every occurrence that starts before i has been reported. Once anything has matched, the text from L to R equals a prefix of the pattern, and no match so far has reached beyond R.",
        complexity: "Building lp from scratch at each k takes O(m²), and prev has |Σ|m cells. The search is O(n): each shift has at most one failed comparison and at most one successful one at or before R. Every other successful comparison moves R to the right, which can happen only n times.",
        mistakes: &[
            "Trusting lp beyond R. Nothing is known about the text there, hence the minimum.",
            "Replacing the stretch by one that ends further left, which loses the linear bound.",
            "Using the last c of the whole pattern instead of the last before the mismatch. The jump can then be zero or go backwards.",
            "Looking prev up with the pattern's symbol. It is the text's symbol that must be matched.",
        ],
    },
    examples: &[
        search::BORDER,
        search::OVERLAP,
        search::ONE,
        search::ALL_A,
        Example("Long jumps", &[("text", "ACGNACGNACGNACGT"), ("pattern", "ACGT")]),
        Example("Worst case: quadratic preprocessing", &[("text", "AAAAAAAAAAAA"), ("pattern", "AAAAAAAC")]),
    ],
    samples: search::SAMPLES,
    random: search::random,
};
