//! The pattern's start slides off the text's end.

use crate::{algorithms::search::TextAndPattern, lesson::view::*};

pub const TRIALS: Panel = Panel::Cards { rows: 5, width: 30 };

/// The trial table: every length from `first` down to `k`, or the latest of many.
pub fn trials(f: &mut Frame, pattern: &[char], word: &[char], first: usize, k: usize) {
    f.heading(words!("Does {word} end with this prefix?", word));
    for tried in (k..=first.min(k + 3)).rev() {
        let (tone, verdict) = if word.ends_with(&pattern[..tried]) { (Equal, "yes") } else { (Differ, "no") };
        f.card(
            tone,
            words!("k = {tried}:  {prefix}", tried, prefix = &pattern[..tried]),
            words!("{verdict}", verdict),
        );
    }
}

pub struct View<'a, T> {
    t: &'a T,
    text: &'a [char],
    pattern: &'a [char],
    /// The first length to be tried.
    first: usize,
    upper: Tape,
    lower: Tape,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, TextAndPattern { text, pattern }: &'a TextAndPattern) -> Self {
        let upper = t.declare(|| Tape::text(text).lanes(1, 0));
        let lower = t.declare(|| Tape::of("pattern", pattern).label("pattern P").lanes(0, 1));
        t.phase("Try each length", || panels![[tapes![upper, lower]], [TRIALS]]);
        Self { t, text, pattern, first: pattern.len().min(text.len()), upper, lower }
    }

    fn overlap(&self, f: &mut Frame, k: usize, tone: Tone) {
        let n = self.text.len();
        f.place(self.lower, n - k);
        f.follow(self.upper, n.saturating_sub(1));
        f.mark(self.upper, n - k..n, tone);
        f.mark(self.lower, 0..k, tone);
        f.bracket(self.upper, n - k..n, ABOVE, tone, words!("suffix"));
        f.bracket(self.lower, 0..k, BELOW, tone, words!("prefix"));
    }

    fn trials(&self, f: &mut Frame, k: usize) {
        trials(f, self.pattern, self.text, self.first, k);
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.overlap(f, self.first, Now);
            say!(
                f,
                "The overlap must fit in both words, so it has at most <now>k = {first}</> symbols. Trying \
                 the longest first means the first success is the answer.",
                first = self.first
            );
        })
    }

    fn tests(&self, k: usize, fits: bool, draw: impl FnOnce(&mut Frame)) -> T::Pause {
        self.t.event(|| Event::Compare { equal: fits, at: [self.text.len() - k, 0], counter: "overlaps" });
        self.t.step("test", |f| {
            self.overlap(f, k, if fits { Equal } else { Plain });
            self.trials(f, k);
            draw(f);
            if k == self.first {
                f.ask("longest-overlap", "The longest overlap", |q| self.ask_for_overlap(q));
            }
        })
    }

    /// Asked before the first try, since each try gives part of the answer away.
    fn ask_for_overlap(&self, q: &mut Question) {
        let (text, pattern) = (self.text, self.pattern);
        let lengths = || (0..=self.first).rev();
        let mut fitting = lengths().filter(|&k| text.ends_with(&pattern[..k]));
        self.overlap(q, self.first, Plain);
        say!(
            q,
            "What will σ({text}) be: how long is the longest prefix of {pattern} that the text ends with?",
            text,
            pattern
        );
        let longest = fitting.next().unwrap_or(0);
        q.right(answer::number(longest));
        q.reason(words!(
            "The tries will end at {prefix}, the first that fits.",
            prefix = &pattern[..longest]
        ));
        for shorter in fitting.take(3) {
            q.slip(answer::number(shorter), words!("That prefix fits, but so does a longer one."));
        }
        if let Some(swapped) = lengths().find(|&k| pattern.ends_with(&text[..k])) {
            q.slip(
                answer::number(swapped),
                words!("That swaps the roles: it is the text's start against the pattern's end."),
            );
        }
        q.hint(words!(
            "Slide the pattern to the right, one place at a time, until all that is under the text \
            agrees with it."
        ));
    }

    pub fn rejects(&self, k: usize) -> T::Pause {
        self.tests(k, false, |f| {
            let (start, prefix) = (self.text.len() - k, &self.pattern[..k]);
            let end = &self.text[start..];
            let at = end.iter().zip(prefix).take_while(|(c, d)| c == d).count();
            f.compared((self.upper, start + at), (self.lower, at), false);
            say!(
                f,
                "The text ends with {end} but the pattern starts with {prefix}: <differ>{c} ≠ {d}</>, so k = \
                 {k} is too long.",
                end,
                prefix,
                c = end[at],
                d = prefix[at],
                k
            );
        })
    }

    pub fn accepts(&self, k: usize) -> T::Pause {
        self.tests(k, true, |f| match &self.pattern[..k] {
            [] => say!(f, "The empty word ε is a suffix of every word, so k = 0 always succeeds."),
            prefix => say!(
                f,
                "The text ends with <equal>{prefix}</>, just as the pattern starts, so the loop stops.",
                prefix
            ),
        })
    }

    pub fn shortens(&self, k: usize) -> T::Pause {
        self.t.step("shorten", |f| {
            self.overlap(f, k, Now);
            self.trials(f, k + 1);
            say!(
                f,
                "A shorter prefix may still fit, so the pattern slides right by one: <now>k = \
                {k}</>.",
                k
            );
        })
    }

    pub fn ends(&self, k: usize) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| w.result("overlap", words!("σ(T)"), answer::number(k)));
            self.overlap(f, k, Equal);
            self.trials(f, k);
            say!(
                f,
                "Nothing longer fits, so <equal>σ({text}) = {k}</>. That is all that a search needs to \
                 remember about this text.",
                text = self.text,
                k
            );
            f.result(words!("σ = {k}", k));
        })
    }
}
