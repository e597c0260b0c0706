//! What the searches for a pattern share: input, result, examples, and a pattern that slides under a text.

use crate::lesson::prelude::*;

/// Where a pattern occurs, and what it cost to find out.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Search {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    #[serde(serialize_with = "limits::positions")]
    pub positions: Vec<usize>,
    /// How many there are.
    pub count: usize,
    /// How often a text symbol was compared with a pattern symbol.
    pub comparisons: u64,
    /// The work done on the pattern alone: comparisons, and table cells written without one.
    pub preprocessing: u64,
}

pub(crate) const FIELDS: &[Field] = &[Field::TEXT, Field::PATTERN];

pub(crate) const BORDER: Example =
    Example("A border saves work", &[("text", "GACACACATTACACATG"), ("pattern", "ACACAT")]);
pub(crate) const OVERLAP: Example =
    Example("Overlapping occurrences", &[("text", "ACGACGACGA"), ("pattern", "ACGA")]);
pub(crate) const ALL_A: Example =
    Example("Worst case for naive search", &[("text", "AAAAAAAAAAAA"), ("pattern", "AAAA")]);
pub(crate) const ONE: Example = Example("One occurrence", &[("text", "abababacaba"), ("pattern", "ababaca")]);

pub(crate) const SAMPLES: &[Sample] = &[Sample {
    example: Example("EcoRI sites in phage lambda", &[("pattern", "GAATTC")]),
    field: "text",
    file: "data/lambda.fa",
}];

pub(crate) fn random(dice: &mut Dice) -> Vec<(&'static str, String)> {
    let pattern = dice.motif();
    vec![("text", dice.text_around(&pattern)), ("pattern", pattern)]
}

pub(crate) fn read(input: &Reader) -> Result<(Symbols, Symbols), Error> {
    Ok((input.text()?, input.pattern()?))
}

/// One tape sliding under another, with room between them for a ghost of where it just was.
#[derive(Clone, Copy)]
pub(crate) struct Slider {
    pub fixed: SheetId,
    pub ghost: SheetId,
    pub moving: SheetId,
}

impl Slider {
    pub fn new(t: &impl Tracer, fixed: SheetId, label: &'static str, pattern: &Symbols) -> Self {
        let ghost = t.sheet(|| Sheet::tape("before", pattern).ghost());
        Self { fixed, ghost, moving: t.sheet(|| Sheet::tape("pattern", pattern).label(label).lanes(0, 1)) }
    }

    /// The tapes, above any others that share their columns.
    pub fn panel(&self, below: &[SheetId]) -> Panel {
        Panel::Tapes([&[self.fixed, self.ghost, self.moving], below].concat())
    }

    /// The pattern stands at `shift`, and its first `matched` symbols agree with the text.
    pub fn at(&self, f: &mut Frame, shift: usize, matched: usize) {
        f.place(self.moving, shift);
        f.focus(self.fixed, 0, shift + matched);
        self.mark(f, shift, 0..matched, Equal);
    }

    /// Colours part of the pattern, and the text above it.
    pub fn mark(&self, f: &mut Frame, shift: usize, part: std::ops::Range<usize>, tone: Tone) {
        f.mark(self.fixed, shift + part.start..shift + part.end, tone);
        f.mark(self.moving, part, tone);
    }

    /// Draws the comparison of the pattern's symbol `j`, and opens the sentence with it.
    pub fn compared(&self, f: &mut Frame, shift: usize, j: usize, [above, below]: [char; 2]) {
        f.compared((self.fixed, shift + j), (self.moving, j), above == below);
        match above == below {
            true => f.say(words!("<equal>{above} = {below}</>", above, below)),
            false => f.say(words!("<differ>{above} ≠ {below}</>", above, below)),
        }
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

/// The occurrences found so far, as a result and as a picture.
pub(crate) struct Hits {
    pub list: SheetId,
    pub positions: Vec<usize>,
    length: usize,
}

impl Hits {
    pub fn new(t: &impl Tracer, length: usize) -> Self {
        let list = t.results(|| Sheet::list("positions", 2, |hit, say| say(words!("{#i}", i = hit[0]))));
        Self { list, positions: Vec::new(), length }
    }

    /// The text, with the occurrences underlined.
    pub fn text_sheet(&self, text: &Symbols, lanes: u8) -> Sheet {
        Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(lanes, 0).spans(self.list)
    }

    #[inline(always)]
    pub fn report(&mut self, t: &impl Tracer, position: usize) {
        self.positions.push(position);
        t.report(self.list, [position, position + self.length]);
    }

    pub fn so_far(&self, f: &mut Frame) {
        match self.positions.len() {
            0 => f.result(words!("No occurrence yet")),
            count => f.result(words!("{count:occurrence} so far", count)),
        }
    }

    /// Opens the last sentence with the result, and leaves the last occurrence in view.
    pub fn conclude(&self, f: &mut Frame, text: SheetId) {
        match *self.positions {
            [] => f.say(words!("The pattern <differ>does not occur</>")),
            [only] => f.say(words!("The pattern has <equal>1 occurrence</>, at {#only}", only)),
            ref all => f.say(words!("The pattern has <equal>{count:occurrence}</>", count = all.len())),
        }
        match self.positions.last() {
            None => f.result(words!("No occurrence")),
            Some(&last) => {
                f.result(words!("{count:occurrence}", count = self.positions.len()));
                f.focus(text, 0, last + self.length / 2);
            }
        }
    }

    pub fn into_search(self, comparisons: u64, preprocessing: u64) -> Search {
        Search { count: self.positions.len(), positions: self.positions, comparisons, preprocessing }
    }
}

/// The picture of a search.
pub(crate) struct SearchView {
    pub tapes: Slider,
    pub hits: Hits,
}

impl SearchView {
    /// `lanes` is the room above the text.
    pub fn new(t: &impl Tracer, text: &Symbols, pattern: &Symbols, lanes: u8) -> Self {
        let hits = Hits::new(t, pattern.len());
        Self { tapes: Slider::new(t, t.sheet(|| hits.text_sheet(text, lanes)), "pattern P", pattern), hits }
    }

    /// As [`Slider::at`], with the pointer i above the text and `pointer` below the pattern.
    pub fn at(&self, f: &mut Frame, shift: usize, matched: usize, pointer: &'static str) {
        self.tapes.at(f, shift, matched);
        f.pointer(self.tapes.fixed, "i", ABOVE);
        f.pointer(self.tapes.moving, pointer, BELOW);
        self.hits.so_far(f);
    }

    /// Opens the last sentence with the result and its cost.
    pub fn conclude(&self, f: &mut Frame, comparisons: u64) {
        self.hits.conclude(f, self.tapes.fixed);
        f.say(words!("; that took {comparisons:comparison}.", comparisons));
        if let Some(&last) = self.hits.positions.last() {
            f.place(self.tapes.moving, last);
            self.tapes.mark(f, last, 0..self.hits.length, Equal);
        }
    }
}
