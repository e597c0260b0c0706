//! Rabin–Karp: compare a rolling hash first, and symbols only where it agrees. O(n + m) expected, O(nm) at worst.

use super::search::{self, Search, SearchView};
use crate::{
    input::{Advice, symbols},
    lesson::prelude::*,
};

/// A search by hashing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Hashed {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    #[serde(serialize_with = "limits::positions")]
    pub positions: Vec<usize>,
    /// How many there are.
    pub count: usize,
    /// How often a text symbol was compared with a pattern symbol.
    pub comparisons: u64,
    /// The symbols of the pattern that were hashed.
    pub preprocessing: u64,
    /// The windows that had the pattern's hash but were not the pattern.
    pub spurious: u64,
    /// The symbols of the text that were taken into the rolling hash.
    pub hashed: u64,
}

const RADIX: Field = Field::new("radix", "Radix", "The radix", Kind::Number).optional("").group("Hash");
const MODULUS: Field =
    Field::new("modulus", "Modulus", "The modulus", Kind::Number).optional("").group("Hash");

#[doc(hidden)]
pub struct Hashing {
    text: Symbols,
    pattern: Symbols,
    /// A symbol's digit is its rank here.
    digits: Alphabet,
    radix: u64,
    modulus: u64,
}

impl Hashing {
    #[inline(always)]
    fn digit(&self, symbol: char) -> u64 {
        self.digits.rank(symbol).unwrap_or(0) as u64
    }

    fn hash(&self, word: &[char]) -> u64 {
        word.iter().fold(0, |hash, &symbol| (hash * self.radix + self.digit(symbol)) % self.modulus)
    }

    fn digits_card(&self, f: &mut Frame) {
        let known = self
            .digits
            .symbols
            .iter()
            .take(6)
            .map(|&c| Sentence::of(words!("{c}={digit}", c, digit = self.digit(c)), 0).plain());
        let all = match *self.digits.symbols {
            _ if *self.digits.symbols == *symbols("0123456789") => "as written".into(),
            [_, _, _, _, _, _, _, ..] => known.collect::<Vec<_>>().join(" ") + " …",
            _ => known.collect::<Vec<_>>().join(" "),
        };
        f.heading(words!(
            "Digits {all}; base {radix}, mod {modulus}",
            all = &*all,
            radix = self.radix,
            modulus = self.modulus
        ));
    }

    /// The last turns of Horner's rule.
    fn horner(&self, f: &mut Frame, word: &[char]) {
        self.digits_card(f);
        for end in word.len().saturating_sub(3)..word.len() {
            let (before, after, digit) =
                (self.hash(&word[..end]), self.hash(&word[..=end]), self.digit(word[end]));
            let tone = if end + 1 == word.len() { Now } else { Plain };
            f.card(
                tone,
                words!("{prefix}", prefix = &word[..=end]),
                words!("{before} × {radix} + {digit} → {after}", before, radix = self.radix, digit, after),
            );
        }
    }

    fn rolling(&self, f: &mut Frame, i: usize, old: u64, lead: u64, new: u64) {
        let (out, into) = (self.text[i - 1], self.text[i + self.pattern.len() - 1]);
        let rest = old as i64 - (self.digit(out) * lead) as i64;
        let moved = rest.rem_euclid(self.modulus as i64);
        self.digits_card(f);
        f.card(
            Read,
            words!("drop {out}", out),
            words!("{old} − {digit} × {lead} → {moved}", old, digit = self.digit(out), lead, moved),
        );
        f.card(
            Now,
            words!("shift, add {into}", into),
            words!(
                "{moved} × {radix} + {digit} → {new}",
                moved,
                radix = self.radix,
                digit = self.digit(into),
                new
            ),
        );
        f.say(words!("The window loses <read>{out}</>, whose place is worth lead = {lead}, and gains <now>{into}</>. So its hash, <now>{new}</>, comes from the old {old} without rereading the rest.", out, lead, into, new, old));
    }
}

/// Finds `pattern` in `text` by a rolling hash with the given `radix` and `modulus`.
pub struct RabinKarp;

impl Lesson for RabinKarp {
    const THEORY: Option<Theory> = Some(|work| match (work.all_a, work.motif_is_run) {
        (true, _) => ("n + m(n − m + 1)", work.n + work.m * work.shifts()),
        _ => (
            "n + (4/3)(n/101) + (mn)/4ᵐ + m",
            work.n * (1.0 + work.per_shift() / 101.0 + work.m * 0.25f64.powi(work.m as i32)) + work.m,
        ),
    });
    const INFO: &Info = &Info {
        id: "rabin-karp",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
pattern  | h ← hash(P);  lead ← radixᵐ⁻¹ mod modulus
         | for i from «0¦1» to «n − m¦n − m + 1»
first    |   if i = «0¦1» then w ← hash(the first m symbols)
roll     |   else w ← ((w − T[i − 1]·lead)·radix + T[i + m − 1]) mod modulus
test     |   if w = h
verify   |     compare P with the window, symbol by symbol
report   |     if all are equal then report i
spurious |     else it is a spurious hit
done     | return the reported positions"],
    };
    type Given = Hashing;
    type Output = Hashed;

    fn read(input: &Reader) -> Result<Hashing, Error> {
        let (text, pattern) = search::read(input)?;
        let used = Alphabet::sorted(&[&Alphabet::as_given(&text).symbols[..], &pattern].concat());
        let (radix, modulus) = (
            input.count(&RADIX, 1..=1_000_000_000, 4)? as u64,
            input.count(&MODULUS, 1..=i32::MAX as usize, 101)? as u64,
        );
        input.summarise(words!("Radix {radix}, modulus {modulus}", radix, modulus));
        let highest = used.symbols.iter().try_fold(0, |most, c| Some(u64::from(c.to_digit(10)?).max(most)));
        let stand_for_themselves = highest.is_some_and(|highest| highest < radix);
        let offer = |advice: Advice, radix: usize| {
            advice.offer(words!("Use radix {radix}", radix), Plain, &[("radix", &radix.to_string())])
        };
        if highest.is_some() && !stand_for_themselves {
            input.advise(|| {
                offer(
                    Advice::new(words!(
                        "Not every digit is below the radix, so each stands for its rank among those used."
                    )),
                    10,
                )
            });
        } else if used.len() as u64 > radix {
            input.advise(|| offer(Advice::new(words!("With {n:symbol} some digits reach the radix, so different words can make the same number.", n = used.len())), used.len()));
        }
        let digits = if stand_for_themselves { Alphabet::as_given(&symbols("0123456789")) } else { used };
        Ok(Hashing { text, pattern, digits, radix, modulus })
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["spurious"])
    }

    async fn execute(
        hashing @ &Hashing { ref text, ref pattern, radix, modulus, .. }: &Hashing,
        t: &impl Tracer,
    ) -> Hashed {
        let (m, shifts) = (pattern.len(), (text.len() + 1).saturating_sub(pattern.len()));
        let mut view = SearchView::new(t, text, pattern, 1);
        let hashes = t.sheet(|| Sheet::table("hash", 1, shifts).bottom(Axis::Positions));
        t.phase("Search", || {
            vec![vec![view.tapes.panel(&[hashes])], vec![Panel::Cards { rows: 4, width: 44 }]]
        });
        let (target, lead) =
            (hashing.hash(pattern), (1..m).fold(1 % modulus, |power, _| power * radix % modulus));
        let (_h, mut comparisons, mut spurious) =
            (t.number("h", target as usize), t.counter("comparisons"), t.counter("spurious"));
        let at = |f: &mut Frame, view: &SearchView, i: usize, matched: usize| {
            view.at(f, i, matched, "");
            f.caption(view.tapes.moving, Plain, words!("h = {target}", target));
        };
        t.step("pattern", |f| {
            at(f, &view, 0, 0);
            hashing.horner(f, pattern);
            f.say(words!("Read as a number in base {radix}, with each symbol a digit, {pattern} leaves the remainder <now>h = {target}</> on division by {modulus}. An equal window must leave the same.", radix, pattern = &**pattern, target, modulus));
        })
        .await;
        let mut window = 0;
        for i in t.each("i", 0..shifts) {
            let old = window;
            window = match i {
                0 => hashing.hash(&text[..m]),
                _ => {
                    ((old + modulus - hashing.digit(text[i - 1]) * lead % modulus) * radix
                        + hashing.digit(text[i + m - 1]))
                        % modulus
                }
            };
            t.fill(hashes, 0, i, window as i32);
            t.step(if i == 0 { "first" } else { "roll" }, |f| {
                at(f, &view, i, 0);
                f.spot(hashes, i, Now);
                if i == 0 {
                    f.mark(view.tapes.fixed, 0..m, Read);
                    hashing.horner(f, &text[..m]);
                    return f.say(words!("The first window, <read>{word}</>, has no window before it, so it is hashed digit by digit: <now>{window}</>.", word = &text[..m], window));
                }
                f.mark(view.tapes.fixed, i - 1..i, Read);
                f.mark(view.tapes.fixed, i + m - 1..i + m, Now);
                f.spot(hashes, i - 1, Read);
                hashing.rolling(f, i, old, lead, window);
            })
            .await;
            t.step("test", |f| {
                at(f, &view, i, 0);
                hashing.digits_card(f);
                f.spot(hashes, i, if window == target { Equal } else { Differ });
                match window == target {
                    true => f.say(words!("<equal>{window} = h</>, so the window may be the pattern. Different words can share a hash, so the symbols must be checked.", window)),
                    false => f.say(words!("<differ>{window} ≠ {target}</>. Equal words have equal hashes, so this window is ruled out without comparing a symbol.", window, target)),
                }
            })
            .await;
            if window != target {
                continue;
            }
            let mut j = 0;
            while j < m {
                let equal = comparisons.equal(text, i + j, pattern, j);
                t.step("verify", |f| {
                    at(f, &view, i, j);
                    view.tapes.compared(f, i, j, [text[i + j], pattern[j]]);
                    f.say(if equal {
                        words!(", so the hit is true so far.")
                    } else {
                        words!(", although the hashes agree.")
                    });
                })
                .await;
                if !equal {
                    break;
                }
                j += 1;
            }
            match j == m {
                true => view.hits.report(t, i),
                false => spurious.tick(),
            }
            t.step(if j == m { "report" } else { "spurious" }, |f| {
                at(f, &view, i, j);
                match j == m {
                    true => f.say(words!("The hash and every symbol agree, so <equal>{pattern} occurs at {#i}</>.", pattern = &**pattern, i)),
                    false => f.say(words!("{word} and {pattern} both leave the remainder {target}: a <differ>spurious hit</>. It cost time, but no wrong answer.", word = &text[i..i + m], pattern = &**pattern, target)),
                }
            })
            .await;
        }
        t.step("done", |f| {
            view.conclude(f, *comparisons);
            f.say(words!(
                "Of {shifts:window}, the hash let through {spurious} that it should not have.",
                shifts,
                spurious = *spurious
            ));
        })
        .await;
        let hashed = if shifts > 0 { text.len() as u64 } else { 0 };
        let Search { positions, count, comparisons, preprocessing } =
            view.hits.into_search(*comparisons, m as u64);
        Hashed { positions, count, comparisons, preprocessing, spurious: *spurious, hashed }
    }
}

const TOPIC: Topic = Topic {
    title: "Rabin–Karp",
    summary: "Treat each window of the text T as a number, and compare it with the pattern's. Symbols are compared only where the numbers agree.",
    fields: &[Field::TEXT, Field::PATTERN, RADIX, MODULUS],
    about: About {
        idea: "Give each symbol a digit, here its rank among the symbols used (if all are decimal digits below the radix, each stands for itself), and a word becomes a number. Keep only its remainder, the hash, so that it fits in a machine word. When the window slides, subtract the leading digit's share, multiply by the radix and add the new digit: constant time, however long the pattern is. Different hashes prove the words differ. Equal hashes prove nothing, and are checked.",
        invariant: "At shift i, w is the hash of the m symbols from i, and every occurrence that starts before i has been reported.",
        complexity: "O(m) for the first hashes and O(1) for each roll. Each hit costs up to m comparisons, and with a good modulus about one window in modulus is a spurious one. So O(n + m) is expected when occurrences are few, but O(nm) when every window hits.",
        mistakes: &[
            "Trusting the hash, and reporting without comparing.",
            "Letting the subtraction go negative. In many languages the remainder is then negative too.",
            "Choosing a modulus that shares a factor with the radix. With 4 and 16, only the last two symbols count.",
        ],
    },
    examples: &[
        Example("A spurious hit", &[("text", "GTCTGGCATC"), ("pattern", "CAT"), ("modulus", "13")]),
        Example(
            "Decimal digits",
            &[("text", "3141592653"), ("pattern", "26"), ("radix", "10"), ("modulus", "11")],
        ),
        search::OVERLAP,
        Example("Best case: no hit", &[("text", "CCGTTGCGTCCG"), ("pattern", "ACGT")]),
        Example("Worst case: every window hits", &[("text", "AAAAAAAAAA"), ("pattern", "AAAA")]),
    ],
    samples: search::SAMPLES,
    random: |dice| {
        let pattern = dice.word(Dice::DNA, 3..=3);
        vec![("text", dice.text_around(&pattern)), ("pattern", pattern), ("modulus", "7".into())]
    },
};
