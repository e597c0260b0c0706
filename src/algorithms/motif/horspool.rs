//! Horspool: compare from the right, then slide by the window's last symbol. Often sublinear, O(nm) at worst.

use super::search::{self, Search, SearchView};
use crate::lesson::prelude::*;

/// The pattern's symbols, each with the position that a table keeps for it.
pub(crate) struct Rightmost {
    alphabet: Alphabet,
    positions: Vec<Option<usize>>,
    pub sheet: SheetId,
}

impl Rightmost {
    /// The phase that notes where each symbol last stands among the first `upto`, in the steps `none` and `note`.
    /// The table shows `entry` of that position.
    pub async fn build(
        t: &impl Tracer,
        (name, phase): (&'static str, &'static str),
        pattern: &Symbols,
        upto: usize,
        format: Format,
        entry: impl Fn(i32) -> i32,
        say: impl Fn(&mut Frame, Option<usize>),
    ) -> Self {
        let alphabet = Alphabet::sorted(pattern);
        let tape =
            t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(1, 0));
        let sheet = t.sheet(|| Sheet::array(name, &alphabet.symbols).bottom(Axis::None).format(format));
        t.phase(phase, || vec![vec![Panel::Tapes(vec![tape])], vec![Panel::Tapes(vec![sheet])]]);
        let mut positions = vec![None; alphabet.len()];
        (0..alphabet.len()).for_each(|col| t.fill(sheet, 0, col, entry(-1)));
        t.step("none", |f| {
            f.mark(sheet, 0..alphabet.len(), Now);
            say(f, None);
        })
        .await;
        for k in t.each("k", 0..upto) {
            let col = alphabet.rank(pattern[k]).unwrap_or(0);
            positions[col] = Some(k);
            t.fill(sheet, 0, col, entry(k as i32));
            t.step("note", |f| {
                f.pointer(tape, "k", ABOVE);
                f.spot(tape, k, Read);
                f.spot(sheet, col, Now);
                say(f, Some(k));
            })
            .await;
        }
        Self { alphabet, positions, sheet }
    }

    #[inline(always)]
    pub fn of(&self, symbol: char) -> Option<usize> {
        self.positions[self.alphabet.rank(symbol)?]
    }

    pub fn show(&self, f: &mut Frame, symbol: char) {
        self.alphabet.rank(symbol).inspect(|&col| f.spot(self.sheet, col, Read));
    }
}

/// Compares one window from right to left, in the steps `test` and `report`. Returns where it differs.
#[inline(always)]
pub(crate) async fn check_window<T: Tracer>(
    t: &T,
    view: &mut SearchView,
    comparisons: &mut Counter<'_, T>,
    text: &[char],
    pattern: &[char],
    i: usize,
) -> Option<usize> {
    let m = pattern.len();
    for j in t.each("j", (0..m).rev()) {
        let equal = comparisons.equal(text, i + j, pattern, j);
        t.step("test", |f| {
            view.at(f, i, 0, "j");
            view.tapes.mark(f, i, j + 1..m, Equal);
            view.tapes.compared(f, i, j, [text[i + j], pattern[j]]);
            match equal {
                true if j == 0 => f.say(words!(", and that was the pattern's first symbol, so nothing is left to compare.")),
                true => f.say(words!(", so the suffix {word} matches. The pattern may still fit here, so j moves one to the left.", word = &pattern[j..])),
                false => f.say(words!(", so the pattern does not start at {#i}.", i)),
            }
        })
        .await;
        if !equal {
            return Some(j);
        }
    }
    view.hits.report(t, i);
    t.step("report", |f| {
        view.at(f, i, m, "");
        f.say(words!(
            "The comparisons reached the pattern's first symbol, so <equal>{pattern} occurs at {#i}</>.",
            pattern,
            i
        ));
    })
    .await;
    None
}

/// Draws a slide, with a ghost of the pattern where it was.
pub(crate) fn slid(f: &mut Frame, view: &SearchView, from: usize, to: usize) {
    view.at(f, to, 0, "");
    f.place(view.tapes.ghost, from);
    f.caption(view.tapes.moving, Read, words!("slides by {by}", by = to - from));
}

/// On random DNA: the comparisons of a window, times the windows, which lie a mean shift apart.
pub(crate) fn theory(work: Workload) -> (&'static str, f64) {
    let windows = |mean_shift: f64| work.per_shift() * work.shifts() / mean_shift + work.m;
    match (work.all_a, work.motif_is_run) {
        (true, _) => ("m(n − m + 1)", work.m * work.shifts()),
        (_, true) => ("16n/(9m) + m", windows((1.0 + 3.0 * work.m) / 4.0)),
        _ => ("about n/(3(1 − (3/4)ᵐ))", windows(4.0 * (1.0 - 0.75f64.powi(work.m as i32)))),
    }
}

/// Finds `pattern` in `text` by Horspool's algorithm.
pub struct Horspool;

impl Lesson for Horspool {
    const THEORY: Option<Theory> = Some(theory);
    const INFO: &Info = &Info {
        id: "horspool",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
none   | shift[c] ← m for every symbol c
note   | for k from «0¦1» to «m − 2¦m − 1» do shift[P[k]] ← «m − 1¦m» − k
start  | i ← «0¦1»
       | while i ≤ n − m«¦ + 1»
test   |   compare P[j] with T[i + j«¦ − 1»], from the right
report |   if all are equal then report i
slide  |   i ← i + shift[T[i + m − 1]]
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
            None => f.say(words!("shift[c] is how far to slide when the window ends in c. If the pattern has no c to put there, it can pass the symbol altogether: <now>{m}</>.", m)),
            Some(k) => {
                f.say(words!("<read>{c}</> stands {by} before the pattern's end, so a slide of <now>{by}</> brings it under the window's last symbol.", c = pattern[k], by = m - 1 - k));
                if pattern[..k].contains(&pattern[k]) {
                    f.say(words!("The longer slide for the earlier {c} could miss an occurrence, so it is replaced.", c = pattern[k]));
                }
            }
        }
        };
        let table = Rightmost::build(
            t,
            ("shift", "Build shift"),
            pattern,
            m - 1,
            Format::Number,
            |k| m as i32 - 1 - k,
            say,
        )
        .await;
        let mut view = SearchView::new(t, text, pattern, 1);
        t.phase("Search", || vec![vec![view.tapes.panel(&[])], vec![Panel::Tapes(vec![table.sheet])]]);
        let (text, pattern) = (&**text, &**pattern);
        let (mut i, mut comparisons) = (t.index("i", 0), t.counter("comparisons"));
        t.step("start", |f| {
            view.at(f, 0, 0, "");
            f.say(words!("The table leaves out the pattern's last symbol, whose shift would be 0. The search starts with <now>i = «0¦1»</>."));
        })
        .await;
        while *i + m <= text.len() {
            let (from, c) = (*i, text[*i + m - 1]);
            check_window(t, &mut view, &mut comparisons, text, pattern, from).await;
            i.add(table.of(c).map_or(m, |k| m - 1 - k));
            t.step("slide", |f| {
                slid(f, &view, from, *i);
                table.show(f, c);
                f.spot(view.tapes.fixed, from + m - 1, Read);
                match table.of(c).inspect(|&k| f.spot(view.tapes.moving, k, Read)) {
                    Some(_) => f.say(words!("The window ended in <read>{c}</>. The pattern's nearest earlier {c} is <read>shift[{c}] = {by}</> from its end, so no shorter slide could match.", c, by = *i - from)),
                    None => f.say(words!("The window ended in <read>{c}</>, and the pattern has no {c} before its last symbol. So it slides past, by <now>{m}</>.", c, m)),
                }
            })
            .await;
        }
        drop(i);
        t.step("done", |f| {
            view.conclude(f, *comparisons);
            if *comparisons < text.len() as u64 && m <= text.len() {
                f.say(words!("The text has {n:symbol}, so some were never read.", n = text.len()));
            }
        })
        .await;
        view.hits.into_search(*comparisons, m as u64 - 1)
    }
}

pub(crate) const BEST: Example =
    Example("Best case: n/m comparisons", &[("text", "TTTTTTTTTTTTTTTT"), ("pattern", "ACGA")]);

const TOPIC: Topic = Topic {
    title: "Horspool",
    summary: "Compare from right to left, then let the last symbol of the window say how far the pattern P can safely slide.",
    fields: search::FIELDS,
    about: About {
        idea: "Whatever happened in this window, the next useful one must put an equal symbol under this window's last text symbol, or lie wholly beyond it. How far that is depends on that one symbol alone, so it is tabulated. With a large alphabet most slides are nearly m long, and most of the text is never read.",
        invariant: "Every occurrence that starts before i has been reported, because each skipped shift would have put a different symbol under a window's last.",
        complexity: "O(m + |Σ|) for the table. The best case is n/m comparisons. On DNA a slide averages at most about 4, however long the pattern is. The worst case is m(n − m + 1): nothing that matched is remembered.",
        mistakes: &[
            "Putting the pattern's last symbol in the table. Its shift is 0, and the search never ends.",
            "Looking up the symbol that mismatched. Horspool always uses the window's last.",
            "Filling the table from right to left, so that the leftmost occurrence wins and the slide is too long.",
        ],
    },
    examples: &[
        Example("Long slides", &[("text", "CCTAGTTGACAGATGACATC"), ("pattern", "TGACAT")]),
        search::OVERLAP,
        BEST,
        Example("Worst case: every window fails last", &[("text", "AAAAAAAAAAAA"), ("pattern", "CAAA")]),
    ],
    samples: search::SAMPLES,
    random: search::random,
};
