//! Linear search, three ways. O(n): each symbol is compared at most once.

use super::scan::{self, Scan};
use crate::lesson::prelude::*;

/// Whether something occurs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Found {
    /// True if it does.
    pub found: bool,
}

/// Linear search for `symbol` in `text`: a counted loop with an early return.
pub struct FindFor;

impl Lesson for FindFor {
    const INFO: &Info = &Info {
        id: "find-for",
        topic: &TOPIC,
        variant: "For loop",
        pseudocode: &["
next    | for i from «0¦1» to «n − 1¦n»
test    |   if T[i] = x
present |     return true
absent  | return false"],
    };
    type Given = (Symbols, char);
    type Output = Found;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        scan::read(input)
    }

    async fn execute(&(ref text, x): &Self::Given, t: &impl Tracer) -> Found {
        let view = Scan::new(t, text, x);
        let mut comparisons = t.counter("comparisons");
        for i in t.each("i", 0..text.len()) {
            t.step("next", |f| {
                view.at(f, i);
                match i {
                    0 => f.say(words!(
                        "The loop starts at <now>i = {#i}</>, since {x} could be anywhere.",
                        i,
                        x
                    )),
                    _ => f.say(words!("No {x} so far, so the loop moves on to <now>i = {#i}</>.", i, x)),
                }
            })
            .await;
            let equal = comparisons.equal(text, i, &[x], 0);
            t.step("test", |f| tested(f, &view, text, i, x)).await;
            if equal {
                t.report(view.hits, [i, i + 1]);
                t.step("present", |f| present(f, &view, text, i)).await;
                return Found { found: true };
            }
        }
        t.step("absent", |f| absent(f, &view, text, x)).await;
        Found { found: false }
    }
}

/// Linear search for `symbol` in `text`: a while loop with an early return.
pub struct FindWhile;

impl Lesson for FindWhile {
    const INFO: &Info = &Info {
        id: "find-while",
        topic: &TOPIC,
        variant: "While loop",
        pseudocode: &["
start   | i ← «0¦1»
inside  | while i «<¦≤» n
test    |   if T[i] = x
present |     return true
advance |   i ← i + 1
absent  | return false"],
    };
    type Given = (Symbols, char);
    type Output = Found;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        scan::read(input)
    }

    async fn execute(&(ref text, x): &Self::Given, t: &impl Tracer) -> Found {
        let (view, n) = (Scan::new(t, text, x), text.len());
        let (mut i, mut comparisons) = (t.index("i", 0), t.counter("comparisons"));
        t.step("start", |f| start(f, &view)).await;
        while *i < n {
            t.step("inside", |f| {
                view.at(f, *i);
                f.say(words!(
                    "<now>i = {#i}</> is still inside the text of {n:symbol}, so T[i] is safe to read.",
                    i = *i,
                    n
                ));
            })
            .await;
            let equal = comparisons.equal(text, *i, &[x], 0);
            t.step("test", |f| tested(f, &view, text, *i, x)).await;
            if equal {
                t.report(view.hits, [*i, *i + 1]);
                t.step("present", |f| present(f, &view, text, *i)).await;
                return Found { found: true };
            }
            i.add(1);
            t.step("advance", |f| advance(f, &view, *i)).await;
        }
        t.step("inside", |f| past_the_end(f, &view, n)).await;
        t.step("absent", |f| absent(f, &view, text, x)).await;
        Found { found: false }
    }
}

/// Linear search for `symbol` in `text`: a while loop whose condition holds the test.
pub struct FindGuard;

impl Lesson for FindGuard {
    const INFO: &Info = &Info {
        id: "find-guard",
        topic: &TOPIC,
        variant: "Test in the condition",
        pseudocode: &["
start   | i ← «0¦1»
test    | while i «<¦≤» n and T[i] ≠ x
advance |   i ← i + 1
verdict | return i «<¦≤» n"],
    };
    type Given = (Symbols, char);
    type Output = Found;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        scan::read(input)
    }

    async fn execute(&(ref text, x): &Self::Given, t: &impl Tracer) -> Found {
        let (view, n) = (Scan::new(t, text, x), text.len());
        let (mut i, mut comparisons) = (t.index("i", 0), t.counter("comparisons"));
        t.step("start", |f| start(f, &view)).await;
        while *i < n && !comparisons.equal(text, *i, &[x], 0) {
            t.step("test", |f| {
                view.compared(f, text, *i, x);
                f.say(words!(
                    ", and i is inside the text. Both halves of the condition hold, so the loop goes on."
                ));
            })
            .await;
            i.add(1);
            t.step("advance", |f| advance(f, &view, *i)).await;
        }
        let found = *i < n;
        if found {
            t.step("test", |f| {
                view.compared(f, text, *i, x);
                f.say(words!(", so the second half of the condition fails and the loop stops."));
            })
            .await;
            t.report(view.hits, [*i, *i + 1]);
        } else {
            t.step("test", |f| past_the_end(f, &view, n)).await;
        }
        t.decide("The loop has stopped. Does the algorithm return true?", found);
        t.step("verdict", |f| {
            view.at(f, *i);
            if found {
                f.spot(view.text, *i, Equal);
                f.say(words!("The loop stopped at <equal>i = {#i}</>, inside the text. Only a match can stop it there, so the answer is true.", i = *i));
            } else {
                f.say(words!("The loop stopped at <now>i = {#n}</>, past the end. No symbol stopped it sooner, so the answer is false.", n));
            }
            verdict(f, x, found);
        })
        .await;
        Found { found }
    }
}

fn start(f: &mut Frame, view: &Scan) {
    view.at(f, 0);
    f.say(words!(
        "A while loop does not count for us, so <now>i</> is set to the first position, «0¦1», by hand."
    ));
}

fn tested(f: &mut Frame, view: &Scan, text: &[char], i: usize, x: char) {
    view.compared(f, text, i, x);
    if text[i] == x {
        f.say(words!(": this is the symbol we are looking for."));
    } else {
        f.say(words!(". That rules out this one position, and says nothing about the rest."));
    }
}

fn advance(f: &mut Frame, view: &Scan, i: usize) {
    view.at(f, i);
    f.say(words!(
        "Position {#before} is ruled out, so <now>i</> moves on to <now>{#i}</>.",
        i,
        before = i - 1
    ));
}

fn past_the_end(f: &mut Frame, view: &Scan, n: usize) {
    view.at(f, n);
    f.say(words!("<now>i = {#n}</> is past the end of the text, so the loop stops without reading T[{#n}], which does not exist.", n));
}

fn present(f: &mut Frame, view: &Scan, text: &[char], i: usize) {
    view.at(f, i);
    f.spot(view.text, i, Equal);
    f.say(words!("One <equal>{x}</> is enough, so the answer is true", x = text[i]));
    match text.len() - i - 1 {
        0 => f.say(words!(". It was the last symbol, so returning early saved nothing.")),
        left => f.say(words!(". Returning now leaves {left:symbol} unread.", left)),
    }
    verdict(f, text[i], true);
}

fn absent(f: &mut Frame, view: &Scan, text: &[char], x: char) {
    view.at(f, text.len());
    f.say(words!(
        "The text has run out after {n:symbol}, and none was {x}. Only now can the answer be false.",
        n = text.len(),
        x
    ));
    verdict(f, x, false);
}

fn verdict(f: &mut Frame, x: char, found: bool) {
    match found {
        true => f.result(words!("<equal>True</>: {x} occurs", x)),
        false => f.result(words!("<differ>False</>: {x} does not occur", x)),
    }
}

const TOPIC: Topic = Topic {
    title: "Find a symbol",
    summary: "Does the symbol x occur in the text T? Look at one position after another, and stop at the first hit.",
    fields: scan::FIELDS,
    about: About {
        idea: "Nothing is known about the order of the symbols, so any position could hold x and each must be looked at until one does. The three variants make the same comparisons. They differ in who moves the index and where the verdict is given: inside the loop by an early return, or after it, from where the index stopped.",
        invariant: "Whenever the loop tests position i, no position before i holds x. So if i leaves the text, x is nowhere in it.",
        complexity: "O(n) time and O(1) space. The best case is 1 comparison, when x comes first. The worst is n, when x comes last or not at all. No method can do better on an absent symbol: if it skipped a position, x could be exactly there.",
        mistakes: &[
            "Returning false in an else branch inside the loop. That gives up after the first symbol.",
            "Forgetting i ← i + 1 in a while loop, which then never ends.",
            "Testing T[i] ≠ x before i «<¦≤» n. When x is absent, that reads past the end of the text.",
            "Reading the verdict from T[i] after the loop. Read it from i: T[i] may not exist.",
        ],
    },
    examples: scan::EXAMPLES,
    samples: &[],
    random: scan::random,
};
