use super::input::Hash;
use crate::{
    algorithms::search::{TextAndPattern, view::SearchPicture},
    lesson::view::*,
};

/// A longer word is too much to hash by hand.
const LONGEST_ASKED: usize = 8;
/// Of a longer working, only the last lines are shown.
const TURNS: usize = 6;

pub struct View<'a, T> {
    t: &'a T,
    search: SearchPicture<'a>,
    hash: &'a Hash,
    /// The pattern's hash.
    h: u64,
    windows: Array<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern, hash: &'a Hash) -> Self {
        let search = SearchPicture::new(t, given, 1);
        let windows = t.declare(|| {
            let (hash, text, m) = (hash.clone(), given.text.clone(), given.pattern.len());
            Array::empty("hash", given.shifts()).bottom(Axis::Positions).checked_by(
                move |board, hashes, [_, i]| {
                    let at = |i| board.number(hashes, i) as u64;
                    i > 0 && at(i) == hash.rolled(at(i - 1), hash.power(m - 1), text[i - 1], text[i + m - 1])
                },
            )
        });
        t.phase("Search", || {
            panels![
                [search.tapes.panel_above(windows)],
                [Panel::Cards { rows: given.pattern.len().clamp(3, TURNS) as u8 + 1, width: 44 }]
            ]
        });
        Self { t, search, hash, h: hash.of(&given.pattern), windows }
    }

    fn at(&self, f: &mut Frame, i: usize, matched: usize) {
        self.search.at(f, i, matched, "");
        f.caption(self.search.tapes.moving, Plain, words!("h = {h}", h = self.h));
    }

    fn name_digits(&self, f: &mut Frame) {
        const NAMED: usize = 6;
        let Hash { ref digits, radix, modulus, digits_are_as_written } = *self.hash;
        if digits_are_as_written {
            return f.heading(words!("Digits as written; base {radix}, mod {modulus}", radix, modulus));
        }
        let mut all = Sentence::default();
        digits
            .symbols
            .iter()
            .zip(0..NAMED)
            .for_each(|(&c, digit)| all.add(words!("{c}={digit}", c, digit), 0));
        if digits.len() > NAMED {
            all.add(words!("…"), 0);
        }
        f.heading(words!("Digits {all}; base {radix}, mod {modulus}", all = &all, radix, modulus));
    }

    /// Deals the last turns of Horner's rule, and asks for its result.
    fn horner(&self, f: &mut Frame, word: &[char]) {
        let (hash, &Hash { radix, modulus, .. }) = (self.hash, self.hash);
        self.name_digits(f);
        for end in word.len().saturating_sub(TURNS)..word.len() {
            let (before, after, digit) =
                (hash.of(&word[..end]), hash.of(&word[..=end]), hash.digit(word[end]));
            f.card(
                if end + 1 == word.len() { Now } else { Plain },
                words!("{prefix}", prefix = &word[..=end]),
                words!(
                    "({before} × {radix} + {digit}) mod {modulus} = {after}",
                    before,
                    radix,
                    digit,
                    modulus,
                    after
                ),
            );
        }
        if word.len() > LONGEST_ASKED {
            return;
        }
        f.ask("hashing-word", "Hashing a word", |q| {
            q.about(&[word.into()]);
            let mut digits = Sentence::default();
            word.iter().for_each(|&c| digits.add(words!("{digit}", digit = hash.digit(c)), 0));
            self.name_digits(q);
            say!(
                q,
                "{word} has the digits {digits}. With radix {radix} and modulus {modulus}, what is its hash?",
                word,
                digits = &digits,
                radix,
                modulus
            );
            let backwards: Vec<char> = word.iter().rev().copied().collect();
            q.right(answer::number(hash.of(word) as usize));
            let whole = word
                .iter()
                .try_fold(0, |sum: i32, &c| sum.checked_mul(radix as i32)?.checked_add(hash.digit(c) as i32));
            whole.inspect(|&whole| {
                q.slip(
                    answer::number(whole),
                    words!(
                        "That is the whole number. The hash is its remainder on division by {modulus}.",
                        modulus
                    ),
                )
            });
            q.slip(
                answer::number(hash.of(&backwards) as usize),
                words!("That reads the digits from the right. The first one is worth most."),
            );
            q.hint(words!(
                "Start from 0. For each digit, multiply by {radix}, add the digit, and keep the remainder on \
                 division by {modulus}.",
                radix,
                modulus
            ));
        });
    }

    pub fn hashes_pattern(&self) -> T::Pause {
        self.t.step("pattern", |f| {
            let (pattern, &Hash { radix, modulus, .. }) = (self.search.pattern, self.hash);
            self.at(f, 0, 0);
            self.horner(f, pattern);
            say!(
                f,
                "Read as a number in base {radix}, with each symbol a digit, {pattern} leaves the remainder \
                 <now>h = {h}</> on division by {modulus}. An equal window must leave the same.",
                radix,
                pattern,
                h = self.h,
                modulus
            );
        })
    }

    pub fn finds_lead(&self, lead: u64) -> T::Pause {
        self.t.step("lead", |f| {
            let (&Hash { radix, modulus, .. }, after) = (self.hash, self.search.pattern.len() - 1);
            self.at(f, 0, 0);
            f.mark(self.search.tapes.moving, 0..1, Now);
            f.heading(words!("What a digit 1 is worth"));
            for places in (after + 1).saturating_sub(TURNS)..=after {
                let (tone, worth) = (if places == after { Now } else { Plain }, self.hash.power(places));
                match places.checked_sub(1).map(|fewer| self.hash.power(fewer)) {
                    None => f.card(tone, words!("in the last place"), words!("{worth}", worth)),
                    Some(before) => f.card(
                        tone,
                        words!("{places} before it", places),
                        words!("{before} × {radix} mod {modulus} = {worth}", before, radix, modulus, worth),
                    ),
                }
            }
            say!(
                f,
                "To roll, the window must lose its <now>first digit</>. That has {after:digit} after it, \
                 and each multiplies its worth by {radix}. Taken mod {modulus}, that gives <now>lead = \
                 {lead}</>.",
                modulus,
                after,
                radix,
                lead
            );
        })
    }

    pub fn hashes_first_window(&self, w: u64) -> T::Pause {
        self.t.put(self.windows, 0, w as usize);
        self.t.step("first", |f| {
            let word = &self.search.text[..self.search.pattern.len()];
            self.at(f, 0, 0);
            f.spot(self.windows, 0, Now);
            f.mark(self.search.tapes.fixed, 0..word.len(), Read);
            self.horner(f, word);
            say!(
                f,
                "The first window, <read>{word}</>, has no window before it, so it is hashed digit by digit: \
                 <now>{w}</>.",
                word,
                w
            );
        })
    }

    pub fn rolls(&self, i: usize, old: u64, lead: u64, new: u64) -> T::Pause {
        self.t.put(self.windows, i, new as usize);
        self.t.step("roll", |f| {
            let (&Hash { radix, modulus, .. }, last) = (self.hash, i + self.search.pattern.len() - 1);
            let (out, into) = (self.search.text[i - 1], self.search.text[last]);
            let (dropped, added) = (self.hash.digit(out), self.hash.digit(into));
            let exact = old as i64 - (dropped * lead) as i64;
            let shifted = |rest: i64| rest.checked_mul(radix as i64)?.checked_add(added as i64);
            // With a vast radix the product would not fit, and a remainder may be taken at any time.
            let rest = if shifted(exact).is_some() { exact } else { exact.rem_euclid(modulus as i64) };
            let whole = rest * radix as i64 + added as i64;
            let draw = |f: &mut Frame| {
                self.at(f, i, 0);
                f.spot(self.windows, i, Now);
                f.mark(self.search.tapes.fixed, i - 1..i, Read);
                f.mark(self.search.tapes.fixed, last..last + 1, Now);
                f.spot(self.windows, i - 1, Read);
                self.name_digits(f);
            };
            draw(f);
            let mut drops = |sum: Phrase| f.card(Read, words!("drop {out}", out), sum);
            if rest == exact {
                drops(words!("{old} − {dropped} × {lead} = {rest}", old, dropped, lead, rest));
            } else {
                drops(words!("{exact} mod {modulus} = {rest}", exact, modulus, rest));
            }
            f.card(
                Read,
                words!("shift, add {into}", into),
                words!("{rest} × {radix} + {added} = {whole}", rest, radix, added, whole),
            );
            f.card(Now, words!("remainder"), words!("{whole} mod {modulus} = {new}", whole, modulus, new));
            say!(
                f,
                "The window loses <read>{out}</>, worth its digit times lead, {dropped} × {lead}. It gains \
                 <now>{into}</>. So its hash, <now>{new}</>, comes from the old {old} without rereading the \
                 rest.",
                out,
                dropped,
                lead,
                into,
                new,
                old
            );
            if whole < 0 {
                say!(f, "Below 0, add {modulus} until the number is 0 or more.", modulus);
            }
            f.ask("rolling-hash", "Rolling the hash", |q| {
                q.about(&[old.into(), dropped.into(), added.into()]);
                let without = |kept: u64| answer::number(((kept * radix + added) % modulus) as usize);
                draw(q);
                say!(
                    q,
                    "The hash was {old}. The digit <read>{dropped}</> leaves and <now>{added}</> enters. \
                     With lead {lead}, radix {radix} and modulus {modulus}, what is the new hash?",
                    old,
                    dropped,
                    added,
                    lead,
                    radix,
                    modulus
                );
                q.right(answer::number(new as usize));
                q.slip(
                    without(old),
                    words!("That still has the digit that left. First subtract {dropped} × lead.", dropped),
                );
                q.slip(
                    without(old + modulus - dropped % modulus),
                    words!("The digit that left stood first, so it was worth {dropped} × lead.", dropped),
                );
                q.slip(
                    answer::number(new as i64 - modulus as i64),
                    words!("A remainder is never negative. Add {modulus}.", modulus),
                );
                q.hint(words!(
                    "Subtract {dropped} × {lead}, multiply by {radix}, add {added}, and keep the remainder \
                     on division by {modulus}.",
                    dropped,
                    lead,
                    radix,
                    added,
                    modulus
                ));
            });
        })
    }

    pub fn tests(&self, i: usize, w: u64) -> T::Pause {
        self.t.step("test", |f| {
            f.by_hand(|w| w.result("pattern-hash", words!("Hash of P"), answer::number(self.h as usize)));
            self.at(f, i, 0);
            self.name_digits(f);
            f.spot(self.windows, i, if w == self.h { Equal } else { Differ });
            match w == self.h {
                true => say!(
                    f,
                    "<equal>{w} = h</>, so the window may be the pattern. Different words can share a hash, \
                     so the symbols must be checked.",
                    w
                ),
                false => say!(
                    f,
                    "<differ>{w} ≠ {h}</>. Equal words have equal hashes, so this window is ruled out \
                     without comparing a symbol.",
                    w,
                    h = self.h
                ),
            }
        })
    }

    pub fn verifies(&self, i: usize, j: usize) -> T::Pause {
        self.t.step("verify", |f| {
            self.at(f, i, j);
            match self.search.compared(f, i, j) {
                (above, below) if above == below => {
                    say!(f, "<equal>{above} = {below}</>, so the hit is true so far.", above, below)
                }
                (above, below) => {
                    say!(f, "<differ>{above} ≠ {below}</>, although the hashes agree.", above, below)
                }
            }
        })
    }

    pub fn reports(&mut self, i: usize) -> T::Pause {
        self.search.found.add(self.t, i);
        self.t.step("report", |f| {
            let pattern = self.search.pattern;
            self.at(f, i, pattern.len());
            say!(f, "The hash and every symbol agree, so <equal>{pattern} occurs at {#i}</>.", pattern, i);
        })
    }

    pub fn dismisses(&self, i: usize, matched: usize) -> T::Pause {
        self.t.step("spurious", |f| {
            let pattern = self.search.pattern;
            self.at(f, i, matched);
            say!(
                f,
                "{word} and {pattern} both leave the remainder {h}: a <differ>spurious hit</>. It cost time, \
                 but no wrong answer.",
                word = &self.search.text[i..i + pattern.len()],
                pattern,
                h = self.h
            );
        })
    }

    pub fn ends(&self, windows: usize, comparisons: u64, spurious: u64) -> T::Pause {
        self.t.step("done", |f| {
            self.search.conclude(f, comparisons);
            say!(
                f,
                "Of {windows:window}, the hash let through {spurious} that it should not have.",
                windows,
                spurious
            );
        })
    }
}
