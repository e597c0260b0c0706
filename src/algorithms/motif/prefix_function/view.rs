//! Building π. Each step is given the entries so far, so the new symbol's position q is their number.

use crate::{algorithms::search::view::Slider, lesson::view::*};

/// π, with its picture and its cost, as the searches need it.
pub struct Prepared {
    pub pi: Vec<usize>,
    pub array: Array<usize>,
    pub comparisons: u64,
}

pub struct View<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    tapes: Slider,
    array: Array<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols) -> Self {
        let tapes = Slider::against_itself(t, pattern, 2);
        let array = t.declare(|| {
            let (word, kept) = (pattern.clone(), pattern.clone());
            Array::for_each("π", pattern)
                .lanes(0, 1)
                .checked_by(move |board, pi, [_, q]| follows(&kept, |at| board.number(pi, at), q))
                .explain(move |f, board, pi, q| explain(f, board, tapes, pi, &word, q))
        });
        t.phase("Build π", || panels![[tapes.panel_above(array)]]);
        Self { t, pattern, tapes, array }
    }

    pub fn into_prepared(self, pi: Vec<usize>, comparisons: u64) -> Prepared {
        Prepared { pi, array: self.array, comparisons }
    }

    /// A border of `k` symbols ends the prefix that `pi` covers.
    fn at(&self, f: &mut Frame, pi: &[usize], k: usize) {
        self.tapes.at(f, pi.len() - k, k);
        brackets(f, self.tapes.fixed, pi.len(), k);
        f.pointer(self.array, "q", BELOW);
        f.pointer(self.tapes.moving, "k", BELOW);
        headline(f, pi);
    }

    pub fn starts(&self) -> T::Pause {
        self.t.put(self.array, 0, 0);
        self.t.step("pi-first", |f| {
            self.at(f, &[0], 0);
            f.spot(self.array, 0, Now);
            say!(
                f,
                "A border is a shorter prefix that is also a suffix. The single symbol {c} has only the \
                 empty one, so <now>π[{0|1}] = 0</>.",
                c = self.pattern[0]
            );
        })
    }

    pub fn reads(&self, pi: &[usize], k: usize) -> T::Pause {
        self.t.step("pi-next", |f| {
            let c = self.pattern[pi.len()];
            self.at(f, pi, k);
            f.spot(self.tapes.fixed, pi.len(), Now);
            match &self.pattern[..k] {
                [] => say!(
                    f,
                    "Next comes <now>{c}</>. The prefix before it has only the empty border, so at best {c} \
                     is a border by itself.",
                    c
                ),
                old => say!(
                    f,
                    "Next comes <now>{c}</>. A new border must be an old one plus {c}, so try the longest \
                     old one first: <equal>{old}</>.",
                    c,
                    old
                ),
            }
        })
    }

    pub fn cannot_extend(&self, pi: &[usize], k: usize) -> T::Pause {
        self.t.step("pi-differ", |f| {
            let (above, below, word) = (self.pattern[pi.len()], self.pattern[k], &self.pattern[..k]);
            self.at(f, pi, k);
            self.tapes.compared(f, pi.len() - k, k, false);
            say!(
                f,
                "<differ>{above} ≠ {below}</>, so the border {word} cannot be extended. A shorter border \
                 still might.",
                above,
                below,
                word
            );
        })
    }

    pub fn falls_back(&self, pi: &[usize], failed: usize, k: usize) -> T::Pause {
        self.t.step("pi-fall", |f| {
            let (shift, word, kept) = (pi.len() - failed, &self.pattern[..failed], &self.pattern[..k]);
            self.at(f, pi, k);
            self.tapes.slid(f, shift, failed, k);
            f.spot(self.array, failed - 1, Read);
            say!(
                f,
                "A shorter border is a border of {word} itself, and the longest of those is <read>{kept}</>. \
                 So k falls back to <read>π[{#last}] = {k}</>.",
                word,
                kept,
                last = failed - 1,
                k
            );
            // From a single symbol there is only one way to fall.
            if failed == 1 {
                return;
            }
            f.ask("falling-back", "Falling back", |q| {
                q.about(&[failed.into()]);
                self.tapes.at(q, shift, failed);
                self.tapes.compared(q, shift, failed, false);
                say!(
                    q,
                    "k = {failed}, and the border <equal>{word}</> cannot be extended. What does k fall back \
                     to?",
                    failed,
                    word
                );
                q.right(answer::number(k));
                q.slip(
                    answer::number(0usize),
                    words!("That gives up too soon: {word} has a border of its own.", word),
                );
                q.slip(answer::number(failed - 1), words!("One symbol fewer is no border of {word}.", word));
                q.slip(
                    answer::number(pi[failed]),
                    words!("That is the entry of the symbol that failed, one too far right."),
                );
                q.hint(words!(
                    "The next shorter border is the longest border of {word}, and <read>π</> has its length \
                     already.",
                    word
                ));
                q.lit.spot(self.array, failed - 1, Read);
            });
        })
    }

    pub fn tests(&self, pi: &[usize], k: usize) -> T::Pause {
        self.t.step("pi-test", |f| {
            let (above, below) = (self.pattern[pi.len()], self.pattern[k]);
            self.at(f, pi, k);
            self.tapes.compared(f, pi.len() - k, k, above == below);
            match above == below {
                true => say!(
                    f,
                    "<equal>{above} = {below}</>, so the border grows by one symbol, to <equal>{word}</>.",
                    above,
                    below,
                    word = &self.pattern[..=k]
                ),
                false => say!(
                    f,
                    "<differ>{above} ≠ {below}</>, and there is no shorter border left to try, so k stays 0.",
                    above,
                    below
                ),
            }
        })
    }

    /// The last of the entries is new.
    pub fn writes(&self, pi: &[usize]) -> T::Pause {
        let (last, k) = (pi.len() - 1, pi[pi.len() - 1]);
        self.t.put(self.array, last, k);
        self.t.step("pi-write", |f| {
            let (prefix, word, before) = (&self.pattern[..=last], &self.pattern[..k], pi[last - 1]);
            self.at(f, pi, k);
            f.spot(self.array, last, Now);
            match k {
                0 => say!(f, "{prefix} has only the empty border, so <now>π[{#last}] = 0</>.", prefix, last),
                _ => say!(
                    f,
                    "{prefix} begins and ends with <equal>{word}</>, and no longer border is possible, so \
                     <now>π[{#last}] = {k}</>.",
                    prefix,
                    word,
                    last,
                    k
                ),
            }
            f.ask("filling-pi", "Filling π", |q| {
                // The border that is being tried: after a fall-back, the shorter one.
                let tried = k.saturating_sub(1);
                self.tapes.at(q, last - tried, tried);
                q.spot(self.tapes.fixed, last, Now);
                q.spot(self.array, last, Now);
                say!(
                    q,
                    "What is <now>π[{#last}]</>, the length of the longest border of {prefix}?",
                    last,
                    prefix
                );
                q.right(answer::number(k));
                q.slip(
                    answer::number(before + 1),
                    words!(
                        "That would need {c} to extend the previous border, of length {before}. But the \
                         prefix of that length is followed by {d}.",
                        before,
                        c = self.pattern[last],
                        d = self.pattern[before]
                    ),
                );
                q.slip(
                    answer::number(0usize),
                    words!("It has a border that is not empty: look at how it begins and ends."),
                );
                q.slip(
                    answer::number(last + 1),
                    words!("That is the whole prefix, and a border must be shorter."),
                );
                q.hint(words!(
                    "Try to extend the <read>border before</> by {c}. If that fails, try that border's own \
                     border.",
                    c = self.pattern[last]
                ));
                q.lit.spot(self.array, last - 1, Read);
            });
        })
    }
}

/// Whether an entry is what the loop makes of the entries before it.
fn follows(pattern: &[char], pi: impl Fn(usize) -> usize, q: usize) -> bool {
    // An entry that is no shorter than its prefix leads nowhere.
    let border = |end: usize| end.checked_sub(1).map(&pi).filter(|&k| k < end);
    let mut tries = std::iter::successors(border(q), |&k| border(k));
    tries.find(|&k| k == 0 || pattern[k] == pattern[q]).map(|k| k + usize::from(pattern[k] == pattern[q]))
        == Some(pi(q))
}

fn brackets(f: &mut Frame, tape: Tape, end: usize, k: usize) {
    f.bracket(tape, 0..k, 2 * ABOVE, Read, words!("prefix"));
    f.bracket(tape, end - k..end, ABOVE, Equal, words!("suffix"));
}

pub fn headline(f: &mut Frame, pi: &[usize]) {
    f.result(words!("π ="));
    f.result_numbers(pi);
}

/// The chain π*: each border's own longest border is the next one down.
fn explain(f: &mut Frame, board: &Board, tapes: Slider, pi: Array<usize>, pattern: &[char], q: usize) {
    const NAMED: usize = 5;
    let longest = board.number(pi, q);
    f.place(tapes.moving, q + 1 - longest);
    tapes.mark(f, q + 1 - longest, 0..longest, Equal);
    brackets(f, tapes.fixed, q + 1, longest);
    f.mark(pi, q..q + 1, Now);
    let (mut borders, mut at, mut count) = (Sentence::default(), q, 0);
    while let k @ 1.. = board.number(pi, at) {
        f.mark(pi, k - 1..k, Read);
        f.hop(pi, at, k - 1, BELOW);
        match count {
            ..NAMED => borders.add(words!("<read>{border}</> ({k}),", border = &pattern[..k], k), 0),
            NAMED => borders.add(words!("…,"), 0),
            _ => {}
        }
        (at, count) = (k - 1, count + 1);
    }
    borders.add(words!("ε (0)"), 0);
    say!(
        f,
        "The chain π* from <now>π[{#q}]</> lists every border of {prefix}, longest first: {borders}. That is \
         why falling back misses none.",
        q,
        prefix = &pattern[..=q],
        borders = &borders
    );
}
