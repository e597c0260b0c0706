//! The picture of a search: a pattern that slides under a text, and the occurrences so far.

use std::ops::Range;

use super::TextAndPattern;
use crate::lesson::view::*;

/// One tape sliding under another, with room between them for a ghost of where it just was.
#[derive(Clone, Copy)]
pub struct Slider {
    pub fixed: Tape,
    pub ghost: Tape,
    pub moving: Tape,
}

impl Slider {
    fn new(t: &impl Tracer, fixed: Tape, pattern: &Symbols, is_copy: bool) -> Self {
        let label = if is_copy { "P's copy" } else { "pattern P" };
        let ghost = t.declare(|| Tape::of("before", pattern).ghost());
        Self {
            fixed,
            ghost,
            moving: t.declare(|| Tape::of("pattern", pattern).label(label).copy(is_copy).lanes(0, 1)),
        }
    }

    /// A copy of the pattern under the pattern, which has so many lanes above it.
    pub fn against_itself(t: &impl Tracer, pattern: &Symbols, lanes: u8) -> Self {
        Self::new(t, t.declare(|| Tape::pattern(pattern).lanes(lanes, 0)), pattern, true)
    }

    pub fn panel(&self) -> Panel {
        tapes![self.fixed, self.ghost, self.moving]
    }

    /// The tapes, above an array that shares their columns.
    pub fn panel_above(&self, array: impl Into<Tape>) -> Panel {
        tapes![self.fixed, self.ghost, self.moving, array.into()]
    }

    /// The pattern stands at `shift`, and its first `matched` symbols agree with the text.
    pub fn at(&self, f: &mut Frame, shift: usize, matched: usize) {
        f.place(self.moving, shift);
        f.follow(self.fixed, shift + matched);
        self.mark(f, shift, 0..matched, Equal);
    }

    /// Colours part of the pattern, and the text above it.
    pub fn mark(&self, f: &mut Frame, shift: usize, part: Range<usize>, tone: Tone) {
        f.mark(self.fixed, shift + part.start..shift + part.end, tone);
        f.mark(self.moving, part, tone);
    }

    /// Draws the comparison of the pattern's symbol `j`.
    pub fn compared(&self, f: &mut Frame, shift: usize, j: usize, equal: bool) {
        f.compared((self.fixed, shift + j), (self.moving, j), equal);
    }

    /// The pattern has slid from `from`, where `matched` symbols agreed, and `kept` of them still do.
    pub fn slid(&self, f: &mut Frame, from: usize, matched: usize, kept: usize) {
        let to = from + matched - kept;
        f.place(self.ghost, from);
        f.mark(self.fixed, from..to, Equal);
        f.mark(self.ghost, 0..matched - kept, Equal);
        f.mark(self.ghost, matched - kept..matched, Read);
        self.mark(f, to, 0..kept, Read);
        f.caption(self.ghost, Plain, words!("before: {matched:symbol} matched", matched));
        f.caption(self.moving, Read, words!("slides by {by}, keeps {kept}", by = to - from, kept));
    }
}

/// The occurrences found so far, listed in the result and underlined in the text.
pub struct Occurrences {
    list: List<2>,
    length: usize,
    count: usize,
    last: Option<usize>,
}

impl Occurrences {
    pub fn new(t: &impl Tracer, length: usize) -> Self {
        let list = t.results(|| List::of("positions", |[i, _], write| write(words!("{#i}", i))));
        Self { list, length, count: 0, last: None }
    }

    /// The text, with so many lanes above it.
    pub fn text(&self, text: &Symbols, lanes: u8) -> Plan<Tape> {
        Tape::text(text).lanes(lanes, 0).underlining(self.list)
    }

    #[inline(always)]
    pub fn add(&mut self, t: &impl Tracer, position: usize) {
        (self.count, self.last) = (self.count + 1, Some(position));
        t.report(self.list, [position, position + self.length]);
    }

    pub fn so_far(&self, f: &mut Frame) {
        match self.count {
            0 => f.result(words!("No occurrence yet")),
            count => f.result(words!("{count:occurrence} so far", count)),
        }
    }

    /// Says the result, and leaves the last occurrence in view.
    pub fn conclude(&self, f: &mut Frame, text: Tape) {
        match (self.count, self.last) {
            (_, None) => say!(f, "The pattern <differ>does not occur</>."),
            (1, Some(only)) => say!(f, "The pattern has <equal>1 occurrence</>, at {#only}.", only),
            (count, _) => say!(f, "The pattern has <equal>{count:occurrence}</>.", count),
        }
        self.show_result(f, text);
    }

    fn show_result(&self, f: &mut Frame, text: Tape) {
        f.by_hand(ask_for_starts);
        let Some(last) = self.last else { return f.result(words!("No occurrence")) };
        f.result(words!("{count:occurrence}", count = self.count));
        f.follow(text, last + self.length / 2);
    }
}

fn ask_for_starts(w: &mut ByHand) {
    let starts = w.positions(w.found().into_iter().map(|[start, _]| start));
    w.result("starts", words!("Where the occurrences start"), starts);
}

/// Asks where a word starts that has just been read up to `last`.
pub fn ask_for_start(f: &mut Frame, text: Tape, word: &[char], last: usize, draw: impl FnOnce(&mut Frame)) {
    f.ask("reporting-position", "Reporting a position", |q| {
        draw(q);
        q.spot(text, last, Now);
        say!(
            q,
            "{word} has just been read, ending at <now>{#last}</>. Which position is \
            reported?",
            word,
            last
        );
        q.right(answer::position_on(text, last + 1 - word.len()));
        q.slip(
            answer::position_on(text, last),
            words!("That is where it ends. A search reports where it starts."),
        );
        q.slip(
            answer::position(last as i64 - word.len() as i64),
            words!("That goes back one too far, since the last symbol is one of its {m}.", m = word.len()),
        );
        q.hint(words!("Count back over its {m:symbol}, beginning with the last one.", m = word.len()));
    });
}

/// What the searches that compare symbols have in their pictures.
pub struct SearchPicture<'a> {
    pub text: &'a [char],
    pub pattern: &'a [char],
    pub tapes: Slider,
    pub found: Occurrences,
}

impl<'a> SearchPicture<'a> {
    /// `lanes` is the room above the text.
    pub fn new(t: &impl Tracer, TextAndPattern { text, pattern }: &'a TextAndPattern, lanes: u8) -> Self {
        let found = Occurrences::new(t, pattern.len());
        let tapes = Slider::new(t, t.declare(|| found.text(text, lanes)), pattern, false);
        Self { text, pattern, tapes, found }
    }

    /// As [`Slider::at`], with the pointer i above the text and `pointer`, if it is live, below the pattern.
    pub fn at(&self, f: &mut Frame, shift: usize, matched: usize, pointer: &'static str) {
        self.tapes.at(f, shift, matched);
        f.pointer(self.tapes.fixed, "i", ABOVE);
        f.pointer(self.tapes.moving, pointer, BELOW);
        self.found.so_far(f);
    }

    /// Draws the comparison of the pattern's symbol `j`, and returns the two symbols.
    pub fn compared(&self, f: &mut Frame, shift: usize, j: usize) -> (char, char) {
        let (above, below) = (self.text[shift + j], self.pattern[j]);
        self.tapes.compared(f, shift, j, above == below);
        (above, below)
    }

    /// Says that the match has grown by the pattern's symbol `j`.
    pub fn say_grown(&self, f: &mut Frame, j: usize) {
        let (c, word, m) = (self.pattern[j], &self.pattern[..=j], self.pattern.len());
        say!(
            f,
            "<equal>{c} = {c}</>, so the match grows to {word}: {k} of {m:symbol}.",
            c,
            word,
            k = j + 1,
            m
        );
    }

    /// Says the result and its cost.
    pub fn conclude(&self, f: &mut Frame, comparisons: u64) {
        let n = comparisons;
        match (self.found.count, self.found.last) {
            (_, None) => say!(f, "The pattern <differ>does not occur</>; that took {n:comparison}.", n),
            (1, Some(only)) => say!(
                f,
                "The pattern has <equal>1 occurrence</>, at {#only}; that took {n:comparison}.",
                only,
                n
            ),
            (count, _) => {
                say!(f, "The pattern has <equal>{count:occurrence}</>; that took {n:comparison}.", count, n)
            }
        }
        self.found.show_result(f, self.tapes.fixed);
        f.by_hand(ByHand::comparisons);
        if let Some(last) = self.found.last {
            f.place(self.tapes.moving, last);
            self.tapes.mark(f, last, 0..self.pattern.len(), Equal);
        }
    }
}
