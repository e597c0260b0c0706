//! Boyer–Moore: compare from the right, then slide by the longer of the bad-character and the strong good-suffix
//! shift.

use super::{
    ZFunction,
    horspool::{self, Rightmost, check_window, slid},
    search::{self, Search, SearchView, Slider},
};
use crate::{
    lesson::prelude::*,
    trace::{Silent, finish},
};

/// Finds `pattern` in `text` by Boyer–Moore.
pub struct BoyerMoore;

impl Lesson for BoyerMoore {
    const THEORY: Option<Theory> = Some(|work| match work.motif_is_run && !work.all_a {
        // The strong rule passes the matched run and the mismatch alike.
        true => ("4n/(3m) + 2m", work.per_shift() * work.shifts() / work.m + 2.0 * work.m),
        false => horspool::theory(work),
    });
    const INFO: &Info = &Info {
        id: "boyer-moore",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
none   | last[c] ← «−1¦0» for every symbol c
note   | for k from «0¦1» to «m − 1¦m» do last[P[k]] ← k
       | for j from «m − 1¦m» down to «0¦1»
good   |   good[j] ← the least slide that fits the suffix after j, but not P[j]
start  | i ← «0¦1»
       | while i ≤ n − m«¦ + 1»
test   |   compare P[j] with T[i + j«¦ − 1»], from the right
report |   if all are equal then report i
period |     i ← i + good[«0¦1»]
slide  |   else i ← i + max(j − last[T[i + j«¦ − 1»]], good[j])
done   | return the reported positions"],
    };
    type Given = (Symbols, Symbols);
    type Output = Search;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        search::read(input)
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Search {
        let m = pattern.len();
        let say = |f: &mut Frame, k: Option<usize>| {
            match k {
            None => f.say(words!("last[c] is where the pattern has its rightmost c. Until one is seen it is <now>«−1¦0»</>, for “before the start”.")),
            Some(k) => f.say(words!("This is the rightmost <read>{c}</> so far, so <now>last[{c}] = {#k}</>.", c = pattern[k], k)),
        }
        };
        let last =
            Rightmost::build(t, ("last", "Bad character"), pattern, m, Format::Position, |k| k, say).await;
        let (good, good_sheet) = build_good(pattern, t).await;
        let mut view = SearchView::new(t, text, pattern, 1);
        let tables = || vec![Panel::Tapes(vec![last.sheet, good_sheet]), Panel::Cards { rows: 3, width: 28 }];
        t.phase("Search", || vec![vec![view.tapes.panel(&[])], tables()]);
        let (text, pattern) = (&**text, &**pattern);
        let (mut i, mut comparisons) = (t.index("i", 0), t.counter("comparisons"));
        t.step("start", |f| {
            view.at(f, 0, 0, "");
            f.say(words!("Both tables are ready. Each gives a slide that is safe, so after a mismatch the longer one is safe too."));
        })
        .await;
        while *i + m <= text.len() {
            let from = *i;
            let Some(j) = check_window(t, &mut view, &mut comparisons, text, pattern, from).await else {
                i.add(good[0]);
                t.step("period", |f| {
                    slid(f, &view, from, *i);
                    f.spot(good_sheet, 0, Read);
                    f.say(words!("There is no bad character. The next occurrence can overlap this one only in a border, so slide by <read>good[«0¦1»] = {by}</>.", by = good[0]));
                })
                .await;
                continue;
            };
            let c = text[from + j];
            let rightmost = last.of(c).map_or(-1, |k| k as i32);
            let (bad, suffix) = (j as i32 - rightmost, good[j] as i32);
            i.add(bad.max(suffix) as usize);
            t.step("slide", |f| {
                slid(f, &view, from, *i);
                f.mark(view.tapes.ghost, j + 1..m, Equal);
                f.mark(view.tapes.fixed, from + j + 1..from + m, Equal);
                f.compared((view.tapes.fixed, from + j), (view.tapes.ghost, j), false);
                last.show(f, c);
                f.spot(good_sheet, j, Read);
                f.heading(words!("The longer slide wins"));
                f.card(if bad >= suffix { Now } else { Plain }, words!("bad character {c}", c), words!("{#j} − ({#rightmost}) = {bad}", j, rightmost, bad));
                f.card(if suffix >= bad { Now } else { Plain }, words!("good suffix"), words!("good[{#j}] = {suffix}", j, suffix));
                let word = &pattern[j + 1..];
                match bad {
                    _ if rightmost < 0 => f.say(words!("Passing the bad character <differ>{c}</>, which the pattern lacks, asks for a slide of {bad}.", c, bad)),
                    ..0 => f.say(words!("Matching the bad character <differ>{c}</> would slide backwards, by {back}.", c, back = -bad)),
                    _ => f.say(words!("Matching the bad character <differ>{c}</> asks for a slide of {bad}.", c, bad)),
                }
                match word {
                    [] => f.say(words!("The good suffix is empty, and asks for {suffix}.", suffix)),
                    _ => f.say(words!("Fitting the good suffix <equal>{word}</> again asks for {suffix}.", word, suffix)),
                }
                match bad.cmp(&suffix) {
                    std::cmp::Ordering::Equal => f.say(words!("They agree on <now>{bad}</>.", bad)),
                    std::cmp::Ordering::Greater => f.say(words!("The bad character wins: <now>{bad}</>.", bad)),
                    std::cmp::Ordering::Less => f.say(words!("The good suffix wins: <now>{suffix}</>.", suffix)),
                }
            })
            .await;
        }
        drop(i);
        t.step("done", |f| view.conclude(f, *comparisons)).await;
        view.hits.into_search(*comparisons, 2 * m as u64)
    }
}

/// The Z-function of the reversed pattern says, for each slide, how long a suffix still fits. That is the very
/// suffix for which the slide is strong, since the symbol before it then differs.
async fn build_good(pattern: &Symbols, t: &impl Tracer) -> (Vec<usize>, SheetId) {
    let m = pattern.len();
    let fitting = finish(ZFunction::execute(&pattern.iter().rev().copied().collect(), &Silent)).table;
    let mut exact = vec![m; m];
    (1..m).rev().for_each(|slide| exact[fitting[slide]] = slide);

    let whole =
        t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(1, 0));
    let (tapes, sheet) =
        (Slider::new(t, whole, "P's copy", pattern), t.sheet(|| Sheet::array("good", pattern)));
    t.phase("Good suffix", || vec![vec![tapes.panel(&[sheet])]]);
    // `border` is the least slide after which only a border lies under the suffix.
    let (mut good, mut border) = (vec![0; m], m);
    for j in t.each("j", (0..m).rev()) {
        let matched = m - 1 - j;
        if matched > 0 && fitting[m - matched] == matched {
            border = m - matched;
        }
        good[j] = exact[matched].min(border);
        t.fill(sheet, 0, j, good[j] as i32);
        t.step("good", |f| {
            let (slide, word, c) = (good[j], &pattern[j + 1..], pattern[j]);
            f.place(tapes.moving, slide);
            f.pointer(whole, "j", ABOVE);
            f.mark(whole, j + 1..m, Equal);
            f.mark(tapes.moving, (j + 1).saturating_sub(slide)..m - slide, Equal);
            f.spot(whole, j, Differ);
            f.spot(sheet, j, Now);
            f.say(words!("Suppose <equal>{word}</> has matched and <differ>{c}</> has failed.", word, c));
            match j.checked_sub(slide) {
                Some(before) => f.say(words!("A slide of <now>{slide}</> is the least that fits {word} again with another symbol, {other}, before it.", slide, word, other = pattern[before])),
                None if slide < m => f.say(words!("It has no other copy after a different symbol, but the pattern starts with its end, {start}: slide by <now>{slide}</>.", start = &pattern[..m - slide], slide)),
                None => f.say(words!("No other part of the pattern could stand there, so the whole of it slides past: <now>{m}</>.", m)),
            }
        })
        .await;
    }
    (good, sheet)
}

const TOPIC: Topic = Topic {
    title: "Boyer–Moore",
    summary: "Compare from right to left. After a mismatch, the bad character and the good suffix each suggest a slide, and the longer wins.",
    fields: search::FIELDS,
    about: About {
        idea: "A mismatch teaches two things. The text symbol that failed, the bad character, must next meet an equal symbol or none. And the suffix that matched, the good suffix, must next meet another copy of itself, or a prefix that it ends with. The strong rule adds that the symbol before that copy must differ, or it would fail in the same way. Neither rule skips an occurrence, so the longer slide is taken.",
        invariant: "Every occurrence that starts before i has been reported: each skipped shift contradicts a symbol that was read.",
        complexity: "O(m + |Σ|) for the tables, with the good suffixes read off the Z-function of the reversed pattern. The best case is n/m comparisons. If the pattern does not occur, the strong rule keeps them to about 3n. If it occurs everywhere, each occurrence is compared whole: O(nm).",
        mistakes: &[
            "Using the bad-character shift alone. It is negative when the rightmost copy lies beyond the mismatch.",
            "Forgetting the case in which only a prefix of the pattern fits the end of the good suffix, and so sliding too far.",
            "Sliding by m after an occurrence, which loses overlapping ones.",
        ],
    },
    examples: &[
        Example("Each rule has its turn", &[("text", "ACGTTCATGAACAGCAGACAG"), ("pattern", "CAGACAG")]),
        search::OVERLAP,
        horspool::BEST,
        Example("Worst case: it occurs everywhere", &[("text", "AAAAAAAAAAAA"), ("pattern", "AAAA")]),
    ],
    samples: search::SAMPLES,
    random: |dice| {
        let pattern: String = dice.motif().chars().rev().collect();
        vec![("text", dice.text_around(&pattern)), ("pattern", pattern)]
    },
};
