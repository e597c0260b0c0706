//! The text above its index, which has a row for each k-mer that occurs.

use std::rc::Rc;

use super::super::rows::position;
use crate::{
    algorithms::search::{TextAndPattern, view::Occurrences},
    lesson::view::*,
};

/// Of a longer list only the start is drawn.
const MOST_LISTED: usize = 8;

pub struct View<'a, T> {
    t: &'a T,
    given: &'a TextAndPattern,
    k: usize,
    text: Tape,
    pattern: Tape,
    index: Table<Position>,
    /// The k-mers in sorted order, each with the length of its list so far; and each position's row.
    kmers: Vec<(&'a [char], usize)>,
    rows: Vec<usize>,
    found: Occurrences,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern, k: usize) -> Self {
        let (mut kmers, mut rows) = (Vec::new(), Vec::new());
        let found = Occurrences::new(t, given.pattern.len());
        let (text, pattern) = (
            t.declare(|| found.text(&given.text, 1)),
            t.declare(|| Tape::of("pattern", &given.pattern).label("pattern P")),
        );
        let index = t.declare(|| {
            let mut all: Vec<&[char]> = given.text.windows(k).collect();
            all.sort_unstable();
            let groups = || all.chunk_by(|a, b| a == b);
            kmers = groups().map(|group| (group[0], 0)).collect();
            rows = given.text.windows(k).map(|kmer| kmers.partition_point(|known| known.0 < kmer)).collect();
            let longest = groups().map(<[_]>::len).max().unwrap_or(1).min(MOST_LISTED);
            let names: Rc<[String]> = kmers.iter().map(|known| Arg::Word(known.0).text()).collect();
            let width = Arg::from(given.text.len()).text().len();
            Table::empty("index", kmers.len(), longest).side(Axis::Names(names)).width(width).checked()
        });
        t.phase("Build the index", || panels![[tapes![text]], [index]]);
        Self { t, given, k, text, pattern, index, kmers, rows, found }
    }

    #[inline(always)]
    pub fn lists(&mut self, i: usize) -> T::Pause {
        let (mut row, mut before) = (0, 0);
        if self.t.recorder().is_some() {
            row = self.rows[i];
            before = self.kmers[row].1;
            self.kmers[row].1 += 1;
            if before < MOST_LISTED {
                self.t.fill(self.index, [row, before], position(i));
            }
        }
        self.t.step("list", |f| {
            let (kmer, k) = (self.kmers[row].0, self.k);
            f.mark(self.text, i..i + k, Now);
            f.follow(self.text, i);
            f.pointer(self.text, "i", ABOVE);
            f.row(self.index, row, 0..before, Read);
            f.cell(
                self.index,
                [row, before.min(MOST_LISTED - 1)],
                if before < MOST_LISTED { Now } else { Read },
            );
            match before {
                0 => say!(
                    f,
                    "The {k}-mer at {#i} is <now>{kmer}</>. It is new, so its list starts with <now>{#i}</>.",
                    k,
                    i,
                    kmer
                ),
                _ => say!(
                    f,
                    "The {k}-mer at {#i} is <now>{kmer}</> again, so <now>{#i}</> joins the end of its list.",
                    k,
                    i,
                    kmer
                ),
            }
            if before >= MOST_LISTED {
                say!(f, "Only the start of that list is drawn.");
            }
        })
    }

    /// Lays the pattern under a position, and lights the list that is being tried.
    fn at(&self, f: &mut Frame, i: usize) {
        f.place(self.pattern, i);
        f.mark(self.text, i..i + self.k, Read);
        f.mark(self.pattern, 0..self.k, Read);
        f.follow(self.text, i);
        f.pointer(self.text, "i", ABOVE);
        self.light_list(f, self.rows[i]);
        self.found.so_far(f);
    }

    fn light_list(&self, f: &mut Frame, row: usize) {
        f.row(self.index, row, 0..self.kmers[row].1, Read);
        f.follow_cell(self.index, [row, 0]);
    }

    pub fn looks_up(&self, candidates: &[usize]) -> T::Pause {
        let cards = Panel::Cards { rows: 5, width: 38 };
        self.t.phase("Search", || panels![[tapes![self.text, self.pattern]], [self.index, cards]]);
        self.t.step("look", |f| {
            f.by_hand(|w| {
                w.result("candidates", words!("The candidates"), w.positions(candidates.iter().copied()))
            });
            let (kmer, count) = (&self.given.pattern[..self.k], candidates.len());
            f.mark(self.pattern, 0..self.k, Now);
            self.found.so_far(f);
            say!(
                f,
                "Every occurrence starts with the pattern's first {k:symbol}, <now>{kmer}</>.",
                k = self.k,
                kmer
            );
            match candidates.first() {
                None => say!(f, "The index has no list for it, so there is no candidate."),
                Some(&first) => {
                    self.light_list(f, self.rows[first]);
                    say!(
                        f,
                        "Its list gives <read>{count:candidate}</>, and no other position need be tried.",
                        count
                    );
                }
            }
            f.ask("finding-candidates", "Finding the candidates", |q| {
                say!(
                    q,
                    "With k = {k}, how many candidates does the index give for this pattern?",
                    k = self.k
                );
                q.right(answer::number(count));
                let occurrences = candidates
                    .iter()
                    .filter(|&&i| self.given.text[i..].starts_with(&self.given.pattern))
                    .count();
                q.slip(
                    answer::number(occurrences),
                    words!(
                        "That counts only the true occurrences. The index knows just the first k symbols, \
                         so it gives more."
                    ),
                );
                q.hint(words!("Look up the pattern's first {k:symbol}, and count that list.", k = self.k));
                q.lit.mark(self.pattern, 0..self.k, Read);
            });
        })
    }

    pub fn overhangs(&self, i: usize) -> T::Pause {
        self.t.step("fits", |f| {
            self.at(f, i);
            say!(
                f,
                "From the candidate {#i}, the pattern would <differ>run past the end</> of the text, so it \
                 is not there.",
                i
            );
        })
    }

    #[inline(always)]
    pub fn verifies(&self, i: usize, j: usize) -> T::Pause {
        self.t.step("verify", |f| self.show_verdict(f, i, j))
    }

    fn show_verdict(&self, f: &mut Frame, i: usize, j: usize) {
        let ((text, pattern), k) = (self.given.slices(), self.k);
        self.at(f, i);
        f.mark(self.text, i + k..i + j, Equal);
        f.mark(self.pattern, k..j, Equal);
        say!(f, "At the candidate {#i}, the index vouches for <read>{k:symbol}</>.", i, k);
        match pattern.get(j) {
            None if j == k => return say!(f, "That is the whole pattern, so nothing is left to compare."),
            None => say!(f, "The rest, <equal>{rest}</>, is compared, and agrees too.", rest = &pattern[k..]),
            Some(&c) => {
                f.compared((self.text, i + j), (self.pattern, j), false);
                say!(
                    f,
                    "The rest is compared, and <differ>{x} ≠ {c}</>, so this candidate fails.",
                    x = text[i + j],
                    c
                );
            }
        }
        f.ask("verifying-candidate", "Verifying a candidate", |q| {
            self.at(q, i);
            say!(q, "How many comparisons does it take to verify the candidate <now>{#i}</>?", i);
            let end = (j + 1).min(pattern.len());
            q.right(answer::number(end - k));
            q.slip(
                answer::number(end),
                words!("The first {k:symbol} need no comparison: the index has matched them.", k),
            );
            q.slip(answer::number(j - k), words!("The comparison that fails counts too."));
            q.hint(words!(
                "Start after the first {k:symbol}, and stop at a mismatch or at the pattern's end.",
                k
            ));
        });
    }

    pub fn reports(&mut self, i: usize) -> T::Pause {
        self.found.add(self.t, i);
        self.t.step("report", |f| {
            self.at(f, i);
            f.mark(self.text, i..i + self.given.pattern.len(), Equal);
            f.mark(self.pattern, 0..self.given.pattern.len(), Equal);
            say!(f, "Every symbol agrees, so <equal>the pattern occurs at {#i}</>.", i);
        })
    }

    pub fn ends(&self, candidates: usize) -> T::Pause {
        self.t.step("done", |f| {
            let (text, pattern) = self.given.slices();
            self.found.conclude(f, self.text);
            f.by_hand(ByHand::comparisons);
            say!(
                f,
                "That took {candidates:candidate}. A larger k never gives more candidates. Its price is a \
                 larger table, and that no pattern may be shorter than k.",
                candidates
            );
            f.heading(words!("What k trades"));
            let letters = Alphabet::sorted(text).len() as u64;
            for k in (self.k.max(2) - 1..=pattern.len()).take(4) {
                let count = text.windows(k).filter(|kmer| *kmer == &pattern[..k]).count();
                let possible = match letters.checked_pow(k as u32).filter(|&all| all < 1_000_000) {
                    Some(all) => sentence!("{all} possible", all),
                    None => sentence!("{letters}^{k} possible", letters, k),
                };
                let tone = if k == self.k { Now } else { Plain };
                f.card(
                    tone,
                    words!("k = {k}: {count:candidate}", k, count),
                    words!("{possible} k-mers", possible = &possible),
                );
            }
        })
    }
}
