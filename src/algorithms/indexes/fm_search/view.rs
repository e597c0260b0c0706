//! The sorted rotations, which the index does not store, between what it does: the samples, L and Occ.

use std::ops::Range;

use super::{
    super::{
        query::IndexAndPattern,
        rows::{Rows, column, given_array, position, table_c},
    },
    index::{FmIndex, Watcher},
};
use crate::{algorithms::search::view::Occurrences, lesson::view::*};

/// Of a larger alphabet, Occ is drawn only for some symbols, the pattern's first.
const MOST_COLUMNS: usize = 5;

const RANGES: Working = Working { name: "ranges", label: "The range", columns: &["lo", "hi"] };

pub struct View<'a, T> {
    t: &'a T,
    given: &'a IndexAndPattern,
    sample: usize,
    text: Tape,
    pattern: Tape,
    rows: Rows,
    kept: Array<Position>,
    last: Array<char>,
    smaller: Array<usize>,
    /// Each with its symbol's place in the alphabet.
    occ: Vec<(usize, Array<usize>)>,
    found: Occurrences,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a IndexAndPattern, sample: usize) -> Self {
        let (IndexAndPattern { text, sa, pattern }, size) = (given, given.sa.len());
        let (found, letters) = (Occurrences::new(t, pattern.len()), &text.alphabet.symbols);
        let mut drawn = Vec::new();
        for c in pattern.iter().filter_map(|&c| text.alphabet.rank(c)).chain(1..letters.len()) {
            if t.recorder().is_some() && drawn.len() < MOST_COLUMNS && !drawn.contains(&c) {
                drawn.push(c);
            }
        }
        drawn.sort_unstable();
        let occ_of = |c: usize| {
            let c = letters[c];
            column("Occ", size + 1).of_symbol(c).checked().explain(move |f, board, occ, r| {
                f.mark(occ, r..r + 1, Now);
                say!(
                    f,
                    "L has {c} <now>{count:time}</> above row {#r}. That row itself does not count.",
                    c,
                    r,
                    count = board.number(occ, r)
                );
            })
        };
        let view = Self {
            t,
            given,
            sample,
            text: t.declare(|| found.text(text.symbols(), 0)),
            pattern: t.declare(|| Tape::pattern(pattern).lanes(1, 0)),
            rows: Rows::rotations(t, t.declare(|| given_array(sa).lanes(1, 1)), text),
            kept: t.declare(|| column("kept", size)),
            last: t.declare(|| {
                column("L", size).width(1).holding(sa.iter().map(|&start| text.symbol_before(start)))
            }),
            smaller: t.declare(|| table_c(letters)),
            occ: drawn.into_iter().map(|c| (c, t.declare(|| occ_of(c)))).collect(),
            found,
        };
        t.phase("Build", || {
            panels![[view.panel(&[view.rows.order.into()]), tapes![view.text, view.smaller]]]
        });
        view
    }

    fn panel(&self, before: &[Tape]) -> Panel {
        let after: Vec<Tape> =
            [self.last.into()].into_iter().chain(self.occ.iter().map(|&(_, column)| column.into())).collect();
        self.rows.between(before, &after)
    }

    fn light_occ(&self, f: &mut Frame, c: usize, r: usize, tone: Tone) {
        self.occ
            .iter()
            .filter(|column| column.0 == c)
            .for_each(|&(_, column)| f.mark(column, r..r + 1, tone));
    }

    fn letter(&self, r: usize) -> usize {
        self.given.text.ranks[self.given.text.before(self.given.sa[r])].into()
    }

    fn light_range(&self, f: &mut Frame, range: Range<usize>, matched: usize, tone: Tone) {
        let m = self.given.pattern.len();
        self.rows.block(f, range.clone(), matched.min(self.given.sa.len()), tone);
        self.rows.follow(f, range.start.min(self.given.sa.len() - 1));
        f.mark(self.pattern, m - matched..m, tone);
        f.follow(self.pattern, (m - matched).min(m - 1));
    }

    fn show_narrowing(&self, f: &mut Frame, index: &FmIndex, j: usize, from: Range<usize>, to: Range<usize>) {
        let (c, word) = (self.given.pattern[j], &self.given.pattern[j..]);
        // Where an empty range lies is of no account, if the text lacks the symbol altogether.
        if index.alphabet.rank(c).is_some() {
            f.by_hand(|w| {
                w.row(&RANGES, j, words!("for {word}", word), [to.start, to.end].map(answer::position).into())
            });
        }
        ["lo", "hi"].into_iter().for_each(|name| f.pointer(self.rows.order, name, ABOVE));
        f.pointer(self.pattern, "j", ABOVE);
        self.light_range(f, to.clone(), word.len(), Equal);
        f.spot(self.pattern, j, if to.is_empty() { Differ } else { Now });
        let Some(letter) = index.alphabet.rank(c) else {
            return say!(f, "The text has <differ>no {c}</> at all, so no row starts with {word}.", c, word);
        };
        let (smaller, [above, through]) =
            (index.smaller[letter], [from.start, from.end].map(|r| index.occ(letter, r)));
        from.clone()
            .take(200)
            .filter(|&r| self.letter(r) == letter)
            .for_each(|r| f.mark(self.last, r..r + 1, Read));
        [from.start, from.end].into_iter().for_each(|r| self.light_occ(f, letter, r, Read));
        f.mark(self.smaller, letter..letter + 1, Read);
        f.heading(words!("C[{c}] + Occ[{c}][row]{| + 1}", c));
        f.card(
            Now,
            words!("lo: from row {#r}", r = from.start),
            words!("{smaller} + {above}{| + 1} = {#lo}", smaller, above, lo = to.start),
        );
        f.card(
            Now,
            words!("hi: from row {#r}", r = from.end),
            words!("{smaller} + {through}{| + 1} = {#hi}", smaller, through, hi = to.end),
        );
        match to.len() {
            0 => say!(
                f,
                "In the rows of the range, <differ>L has no {c}</>. So lo and hi meet, and no row starts \
                 with {word}.",
                c,
                word
            ),
            count => say!(
                f,
                "In the rows of the range, L has <read>{c} {count:time}</>. Those keep their order in the \
                 first column, so LF takes them to a range again: <equal>the rows that start with \
                 {word}</>.",
                c,
                count,
                word
            ),
        }
        if self.occ.iter().any(|column| column.0 == letter) && word.len() > 1 {
            f.ask("narrowing-range", "Narrowing the range", |q| {
                // The two ends take turns.
                let (name, old, new, count) = match word.len() % 2 {
                    0 => ("lo", from.start, to.start, above),
                    _ => ("hi", from.end, to.end, through),
                };
                self.light_range(q, from.clone(), word.len() - 1, Equal);
                q.spot(self.pattern, j, Now);
                say!(
                    q,
                    "lo is {#lo}, hi is {#hi}, and the next symbol is <now>{c}</>. What is the new {name}?",
                    lo = from.start,
                    hi = from.end,
                    c,
                    name
                );
                q.right(answer::row(self.rows.order, new));
                q.slip(
                    answer::position(smaller),
                    words!(
                        "The block of {c} starts there. Add how often L has {c} above row {name}.",
                        c,
                        name
                    ),
                );
                q.slip(answer::position(count), words!("That is Occ alone, without the start of the block."));
                q.hint(words!("Add C[{c}] and Occ[{c}] in row {name}{|, and 1}.", c, name));
                self.light_occ(&mut q.lit, letter, old, Read);
                q.lit.mark(self.smaller, letter..letter + 1, Read);
            });
        }
    }

    pub fn ends(&self, range: Range<usize>) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| w.array(self.kept));
            self.light_range(
                f,
                range.clone(),
                if range.is_empty() { 0 } else { self.given.pattern.len() },
                Equal,
            );
            self.found.conclude(f, self.text);
            say!(f, "The search read neither the text nor the rotations, only L, Occ, C and the samples.");
        })
    }
}

impl<T: Tracer> Watcher<T> for View<'_, T> {
    fn shows_transform(&self) -> T::Pause {
        self.occ.iter().for_each(|&(_, column)| self.t.put(column, 0, 0));
        self.t.step("given", |f| {
            f.by_hand(|w| w.array(self.last));
            f.mark(self.last, 0..self.given.sa.len(), Now);
            self.rows.follow(f, 0);
            say!(
                f,
                "The index starts from the transform, <now>L</>. Occ will count each symbol in L above each \
                 row, and above the first row there is nothing."
            );
        })
    }

    #[inline(always)]
    fn counts(&self, r: usize, counts: &[usize]) -> T::Pause {
        if self.t.recorder().is_some() {
            self.occ.iter().for_each(|&(c, column)| self.t.put(column, r + 1, counts[c]));
        }
        self.t.step("count", |f| {
            let letter = self.letter(r);
            let (c, count) = (self.given.text.alphabet.symbols[letter], counts[letter]);
            f.mark(self.last, r..r + 1, Read);
            self.rows.follow(f, r);
            self.light_occ(f, letter, r, Read);
            self.light_occ(f, letter, r + 1, Now);
            match self.occ.iter().any(|column| column.0 == letter) {
                true => say!(
                    f,
                    "Row {#r} of L has <read>{c}</>. So in the next row its count rises to <now>{count}</>, \
                     and the others stay.",
                    r,
                    c,
                    count
                ),
                false => say!(
                    f,
                    "Row {#r} of L has <read>{c}</>, whose count is not drawn. The others stay.",
                    r,
                    c
                ),
            }
        })
    }

    fn finds_blocks(&self, smaller: &[usize]) -> T::Pause {
        smaller.iter().enumerate().for_each(|(c, &count)| self.t.put(self.smaller, c, count));
        self.t.step("smaller", |f| {
            let size = self.given.sa.len();
            f.mark(self.smaller, 0..smaller.len(), Now);
            self.occ.iter().for_each(|&(c, _)| self.light_occ(f, c, size, Read));
            self.rows.follow(f, size - 1);
            say!(
                f,
                "The <read>last row of Occ</> has the totals. Added up, with 1 for $, they give <now>C</>: \
                 how many symbols are smaller than each, and so where its block of rows starts."
            );
        })
    }

    fn samples(&self, kept: &[[usize; 2]]) -> T::Pause {
        kept.iter().for_each(|&[r, start]| self.t.put(self.kept, r, position(start)));
        self.t.phase("Search", || {
            let cards = Panel::Cards { rows: 3, width: 28 };
            panels![[self.panel(&[self.kept.into()]), tapes![self.pattern, self.smaller]], [cards]]
        });
        self.t.step("sample", |f| {
            kept.iter().take(200).for_each(|&[r, _]| f.mark(self.kept, r..r + 1, Now));
            self.rows.follow(f, 0);
            say!(
                f,
                "Of the suffix array, only the text positions {#first}, {#second}, {#third} and so on are \
                 <now>kept</>. The rest is thrown away, and so is the text: the rotations are drawn only \
                 for us.",
                first = 0usize,
                second = self.sample,
                third = 2 * self.sample
            );
        })
    }

    fn starts(&self) -> T::Pause {
        self.t.step("all", |f| {
            ["lo", "hi"].into_iter().for_each(|name| f.pointer(self.rows.order, name, ABOVE));
            self.light_range(f, 0..self.given.sa.len(), 0, Equal);
            say!(
                f,
                "The pattern is read from its end. The range, from lo up to but without hi, holds the rows \
                 that start with what has been read. So far that is every row."
            );
        })
    }

    fn narrows(&self, index: &FmIndex, j: usize, from: Range<usize>, to: Range<usize>) -> T::Pause {
        let is_found = j == 0 && !to.is_empty();
        let pause = self.t.step("narrow", |f| self.show_narrowing(f, index, j, from, to));
        if is_found {
            self.t.phase("Locate", || {
                panels![[self.panel(&[self.kept.into()]), tapes![self.text, self.smaller]]]
            });
        }
        pause
    }

    #[inline(always)]
    fn goes_back(&self, index: &FmIndex, row: usize, from: usize, to: usize, steps: usize) -> T::Pause {
        self.t.step("back", |f| {
            let letter = self.letter(from);
            let (c, smaller, above) =
                (index.alphabet.symbols[letter], index.smaller[letter], index.occ(letter, from));
            self.rows.light(f, row, self.given.pattern.len(), Equal);
            self.rows.light(f, to, 1, Now);
            f.pointer(self.rows.order, "r", ABOVE);
            f.mark(self.last, from..from + 1, Read);
            f.mark(self.smaller, letter..letter + 1, Read);
            self.light_occ(f, letter, from, Read);
            f.hop(self.rows.order, from, to, BELOW);
            self.found.so_far(f);
            say!(
                f,
                "Row {#from} has no sample. Its <read>{c}</> in L leads to row {smaller} + {above}{| + 1} = \
                 <now>{#to}</>, one position earlier in the text. That makes {steps:step} back.",
                from,
                c,
                smaller,
                above,
                to,
                steps
            );
            if self.occ.iter().any(|column| column.0 == letter) {
                f.ask("walking-back", "Walking back", |q| {
                    q.about(&[from.into()]);
                    self.rows.light(q, from, 0, Now);
                    say!(q, "<now>Row {#from}</> has no sample. To which row does LF lead from it?", from);
                    q.right(answer::row(self.rows.order, to));
                    q.slip(
                        answer::row(self.rows.order, smaller),
                        words!("That is C alone. Add the Occ of this row."),
                    );
                    q.hint(words!(
                        "Take this row's symbol in L, and add its C and its Occ in this row{|, and 1}."
                    ));
                    q.lit.mark(self.last, from..from + 1, Read);
                });
            }
        })
    }

    #[inline(always)]
    fn reports(&mut self, row: usize, r: usize, steps: usize) -> T::Pause {
        let (kept, m) = (self.given.sa[r], self.given.pattern.len());
        self.found.add(self.t, kept + steps);
        self.t.step("report", |f| {
            let start = kept + steps;
            self.rows.light(f, row, m, Equal);
            self.rows.follow(f, r);
            f.pointer(self.rows.order, "r", ABOVE);
            f.mark(self.kept, r..r + 1, Now);
            f.mark(self.text, start..start + m, Equal);
            f.follow(self.text, start);
            self.found.so_far(f);
            if steps == 0 {
                return say!(
                    f,
                    "Row {#row} has a sample itself, so <equal>the pattern occurs at {#start}</>.",
                    row,
                    start
                );
            }
            say!(
                f,
                "Row {#r} has the sample <now>{#kept}</>, after {steps:step} back. So row {#row} starts at \
                 {#kept} + {steps}, and <equal>the pattern occurs at {#start}</>.",
                r,
                kept,
                steps,
                row,
                start
            );
            f.ask("locating-row", "Locating a row", |q| {
                self.rows.light(q, row, m, Equal);
                q.spot(self.kept, r, Now);
                say!(
                    q,
                    "From row {#row}, {steps:step} back led to the sample in <now>row {#r}</>. Which \
                     position is reported?",
                    row,
                    steps,
                    r
                );
                q.right(answer::position(start));
                q.slip(
                    answer::position(kept),
                    words!("That is where the walk ended. The occurrence is where it began."),
                );
                q.slip(
                    answer::position(kept as i64 - steps as i64),
                    words!("Each step went one position back in the text, so the steps must be added again."),
                );
                q.hint(words!("Each step moved one position to the left."));
            });
        })
    }
}
