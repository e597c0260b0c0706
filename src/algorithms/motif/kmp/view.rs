//! In every step, `end` is the text position after what has matched.

use super::super::prefix_function::Prepared;
use crate::{
    algorithms::search::{TextAndPattern, view::SearchPicture},
    lesson::view::*,
    trace::Counter,
};

pub struct View<'a, T: Tracer> {
    t: &'a T,
    search: SearchPicture<'a>,
    prepared: &'a Prepared,
    /// What the variant calls its place in the pattern: the length q, or the position j.
    pointer: &'static str,
    /// The amortised argument, for the reader to watch.
    rises: Counter<'a, T>,
    falls: Counter<'a, T>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn with_inner_loop(t: &'a T, given: &'a TextAndPattern, prepared: &'a Prepared) -> Self {
        Self::new(t, given, prepared, ["q", "q rose", "q fell"])
    }

    pub fn with_two_indices(t: &'a T, given: &'a TextAndPattern, prepared: &'a Prepared) -> Self {
        Self::new(t, given, prepared, ["j", "j rose", "j fell"])
    }

    fn new(
        t: &'a T,
        given: &'a TextAndPattern,
        prepared: &'a Prepared,
        [pointer, rose, fell]: [&'static str; 3],
    ) -> Self {
        let search = SearchPicture::new(t, given, 1);
        t.phase("Search", || panels![[search.tapes.panel()], [tapes![prepared.array]]]);
        Self { t, search, prepared, pointer, rises: t.counter(rose), falls: t.counter(fell) }
    }

    fn at(&self, f: &mut Frame, end: usize, matched: usize) {
        self.search.at(f, end - matched, matched, self.pointer);
        f.follow(self.prepared.array, matched);
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, 0, 0);
            say!(
                f,
                "π is ready, after {work:comparison}, which are counted apart.",
                work = self.prepared.comparisons
            );
            match self.pointer {
                "q" => {
                    say!(
                        f,
                        "In the search, <now>q</> counts the symbols that are matched. Looking twice in a \
                         row at the same pair counts as one comparison."
                    )
                }
                _ => {
                    say!(
                        f,
                        "<now>i</> and <now>j</> point at the next symbols of text and pattern to \
                        compare, so both start at {0|1}."
                    )
                }
            }
        })
    }

    #[inline(always)]
    pub fn reads(&self, i: usize, q: usize) -> T::Pause {
        self.t.step("read", move |f| {
            self.at(f, i, q);
            self.search.tapes.mark(f, i - q, q..q + 1, Now);
            say!(f, "Read <now>T[{#i}] = {c}</>.", i, c = self.search.text[i]);
            match &self.search.pattern[..q] {
                [] => say!(f, "Nothing is matched, so it is set against the pattern's first symbol."),
                word => say!(
                    f,
                    "<equal>{word}</> is known to match already, so only the symbol after it needs \
                     comparing.",
                    word
                ),
            }
        })
    }

    #[inline(always)]
    pub fn compares(&self, line: &'static str, i: usize, matched: usize) -> T::Pause {
        self.t.step(line, move |f| {
            let (shift, word) = (i - matched, &self.search.pattern[..matched]);
            self.at(f, i, matched);
            match self.search.compared(f, shift, matched) {
                (above, below) if above == below => self.search.say_grown(f, matched),
                (above, below) if matched > 0 => say!(
                    f,
                    "<differ>{above} ≠ {below}</>, so the pattern does not start at {#shift}. It must slide, \
                     but the matched {word} may hold the start of a later occurrence.",
                    above,
                    below,
                    shift,
                    word
                ),
                (above, below) => say!(
                    f,
                    "<differ>{above} ≠ {below}</>, so the pattern does not start at {#shift}. With nothing \
                     matched, there is nothing to fall back to.",
                    above,
                    below,
                    shift
                ),
            }
        })
    }

    #[inline(always)]
    pub fn rises(&mut self) {
        self.rises.tick();
    }

    #[inline(always)]
    pub fn advances_both(&mut self, end: usize, matched: usize) -> T::Pause {
        self.rises();
        self.t.step("both", |f| {
            self.at(f, end, matched);
            say!(
                f,
                "Both symbols are used up, so both indices advance. The pattern stays where it is, with \
                 <equal>{word}</> matched.",
                word = &self.search.pattern[..matched]
            );
        })
    }

    #[inline(always)]
    pub fn advances_in_text(&self, i: usize) -> T::Pause {
        self.t.step("one", |f| {
            self.at(f, i, 0);
            say!(
                f,
                "j cannot fall any further, so only <now>i</> advances, to <now>{#i}</>, and the pattern \
                moves with it.",
                i
            );
        })
    }

    /// After a mismatch, or after an occurrence if the whole pattern had `matched`.
    #[inline(always)]
    pub fn falls_back(&mut self, end: usize, matched: usize, kept: usize) -> T::Pause {
        self.falls.tick();
        let is_mismatch = matched < self.search.pattern.len();
        self.t.step(if is_mismatch { "fall" } else { "resume" }, |f| {
            let (tapes, last) = (&self.search.tapes, matched - 1);
            let (word, border) = (&self.search.pattern[..matched], &self.search.pattern[..kept]);
            self.at(f, end, kept);
            tapes.slid(f, end - matched, matched, kept);
            f.spot(self.prepared.array, last, Read);
            if is_mismatch {
                f.compared((tapes.fixed, end), (tapes.ghost, matched), false);
                f.spot(tapes.moving, kept, Now);
            } else {
                say!(f, "Occurrences may overlap, but only in a border.");
            }
            match (self.pointer, kept) {
                ("q", 0) => say!(
                    f,
                    "{word} has only the empty border, so q falls back to <read>π[{#last}] = 0</>.",
                    word,
                    last
                ),
                ("q", _) => say!(
                    f,
                    "{word} begins and ends with <read>{border}</>, so q falls back to <read>π[{#last}] = \
                     {kept}</>.",
                    word,
                    border,
                    last,
                    kept
                ),
                (_, 0) => say!(
                    f,
                    "{word} has only the empty border, so j falls back to <read>π[{#last}]{| + 1} = \
                     {0|1}</>.",
                    word,
                    last
                ),
                _ => say!(
                    f,
                    "{word} begins and ends with <read>{border}</>, so j falls back to <read>π[{#last}]{| + \
                     1} = {#kept}</>.",
                    word,
                    border,
                    last,
                    kept
                ),
            }
            if is_mismatch {
                say!(f, "No shorter slide could fit what has been read, and i stays where it is.");
            }
            f.ask("falling-back", "Falling back", |q| self.ask_for_fall(q, end, matched, kept));
        })
    }

    fn ask_for_fall(&self, q: &mut Question, end: usize, matched: usize, kept: usize) {
        let (pointer, word) = (self.pointer, &self.search.pattern[..matched]);
        let value = |length| if pointer == "q" { answer::number(length) } else { answer::position(length) };
        self.search.at(q, end - matched, matched, "");
        q.follow(self.prepared.array, matched);
        q.about(&[word.into(), usize::from(matched == self.prepared.pi.len()).into()]);
        q.right(value(kept));
        if let Some(&wrong) = self.prepared.pi.get(matched) {
            self.search.compared(q, end - matched, matched);
            say!(
                q,
                "<equal>{word}</> has matched, and the next symbol differs. What does {pointer} fall back \
                 to?",
                word,
                pointer
            );
            q.slip(
                value(wrong),
                words!(
                    "That comes from the entry of the symbol that failed. Read the entry of the last one \
                    that matched."
                ),
            );
        } else {
            say!(
                q,
                "All of <equal>{word}</> has matched, and is reported. What does {pointer} fall back to?",
                word,
                pointer
            );
        }
        q.slip(
            value(0),
            words!(
                "That forgets all of {word}, and so could miss an occurrence that starts inside \
                it.",
                word
            ),
        );
        q.slip(
            value(matched - 1),
            words!("That slides by just one, but the pattern does not fit {word} there.", word),
        );
        q.hint(words!("The longest border of {word} stays matched, and <read>π</> has its length.", word));
        q.lit.spot(self.prepared.array, matched - 1, Read);
    }

    pub fn reports(&mut self, end: usize) -> T::Pause {
        let (word, m) = (self.search.pattern, self.search.pattern.len());
        self.search.found.add(self.t, end - m);
        self.t.step("report", |f| {
            self.at(f, end, m);
            say!(
                f,
                "The whole pattern matches, ending at {#last}, so <equal>{word} occurs at {#start}</>.",
                word,
                last = end - 1,
                start = end - m
            );
        })
    }

    pub fn ends(&self, comparisons: u64) -> T::Pause {
        self.t.step("done", |f| {
            let (q, bound) = (self.pointer, 2 * self.search.text.len() as u64);
            self.search.conclude(f, comparisons);
            say!(
                f,
                "Each read a new symbol, or made {q} fall. It rose {rises:time} and fell {falls:time}, and \
                 can never fall more than it rose. So 2n = {bound} is the most possible.",
                q,
                falls = *self.falls,
                rises = *self.rises,
                bound
            );
        })
    }
}
