use super::super::scan::Scan;
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    text: &'a [char],
    x: char,
    scan: Scan,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a Symbols, x: char) -> Self {
        Self { t, text, x, scan: Scan::new(t, text, x) }
    }

    pub fn loops_to(&self, i: usize) -> T::Pause {
        self.t.step("next", |f| {
            self.scan.at(f, i);
            match i {
                0 => say!(
                    f,
                    "The loop starts at <now>i = {#i}</>, since {x} could be anywhere.",
                    i,
                    x = self.x
                ),
                _ => say!(f, "No {x} so far, so the loop moves on to <now>i = {#i}</>.", i, x = self.x),
            }
        })
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.scan.at(f, 0);
            say!(
                f,
                "A while loop does not count for us, so <now>i</> is set to the first position, {0|1}, \
                by hand."
            );
        })
    }

    pub fn is_inside(&self, i: usize) -> T::Pause {
        self.t.step("inside", |f| {
            self.scan.at(f, i);
            say!(
                f,
                "<now>i = {#i}</> is still inside the text of {n:symbol}, so T[i] is safe to read.",
                i,
                n = self.text.len()
            );
        })
    }

    pub fn tests(&self, i: usize) -> T::Pause {
        self.t.step("test", |f| {
            let (c, x) = (self.text[i], self.x);
            self.scan.compared(f, i, c == x);
            match c == x {
                true => say!(f, "<equal>T[{#i}] = {x}</>: this is the symbol we are looking for.", i, x),
                false => say!(
                    f,
                    "Position {#i} holds <differ>{c}, not {x}</>. That rules out this one position, and \
                     says nothing about the rest.",
                    i,
                    c,
                    x
                ),
            }
        })
    }

    pub fn advances(&self, i: usize) -> T::Pause {
        self.t.step("advance", |f| {
            self.scan.at(f, i);
            say!(
                f,
                "Position {#before} is ruled out, so <now>i</> moves on to <now>{#i}</>.",
                i,
                before = i - 1
            );
        })
    }

    pub fn is_past_the_end(&self, line: &'static str) -> T::Pause {
        self.t.step(line, |f| {
            let n = self.text.len();
            self.scan.at(f, n);
            say!(
                f,
                "<now>i = {#n}</> is past the end of the text, so the loop stops without reading \
                T[{#n}], which does not exist.",
                n
            );
            self.ask_where_it_stops(f, n);
        })
    }

    pub fn returns_early(&self, i: usize) -> T::Pause {
        self.t.report(self.scan.found, [i, i + 1]);
        self.t.step("present", |f| {
            let x = self.x;
            self.scan.at(f, i);
            f.spot(self.scan.text, i, Equal);
            match self.text.len() - i - 1 {
                0 => say!(
                    f,
                    "One <equal>{x}</> is enough, so the answer is true. It was the last symbol, so \
                     returning early saved nothing.",
                    x
                ),
                left => say!(
                    f,
                    "One <equal>{x}</> is enough, so the answer is true. Returning now leaves {left:symbol} \
                     unread.",
                    x,
                    left
                ),
            }
            self.conclude(f, i);
        })
    }

    pub fn runs_out(&self) -> T::Pause {
        self.t.step("absent", |f| {
            let n = self.text.len();
            self.scan.at(f, n);
            say!(
                f,
                "The text has run out after {n:symbol}, and none was {x}. Only now can the answer be false.",
                n,
                x = self.x
            );
            self.conclude(f, n);
        })
    }

    pub fn guard_holds(&self, i: usize) -> T::Pause {
        self.t.step("test", |f| {
            self.scan.compared(f, i, false);
            say!(
                f,
                "<differ>T[{#i}] = {c} ≠ {x}</>, and i is inside the text. Both halves of the condition \
                 hold, so the loop goes on.",
                i,
                c = self.text[i],
                x = self.x
            );
        })
    }

    pub fn guard_fails(&self, i: usize) -> T::Pause {
        if i == self.text.len() {
            return self.is_past_the_end("test");
        }
        self.t.step("test", |f| {
            self.scan.compared(f, i, true);
            say!(
                f,
                "<equal>T[{#i}] = {x}</>, so the second half of the condition fails and the loop stops.",
                i,
                x = self.x
            );
            self.ask_where_it_stops(f, i);
        })
    }

    pub fn reads_verdict(&self, i: usize) -> T::Pause {
        let found = i < self.text.len();
        if found {
            self.t.report(self.scan.found, [i, i + 1]);
        }
        self.t.decide("The loop has stopped. Does the algorithm return true?", found);
        self.t.step("verdict", |f| {
            self.scan.at(f, i);
            if found {
                f.spot(self.scan.text, i, Equal);
                say!(
                    f,
                    "The loop stopped at <equal>i = {#i}</>, inside the text. Only a match can stop it \
                    there, so the answer is true.",
                    i
                );
            } else {
                say!(
                    f,
                    "The loop stopped at <now>i = {#i}</>, past the end. No symbol stopped it sooner, so \
                    the answer is false.",
                    i
                );
            }
            self.conclude(f, i);
        })
    }

    fn ask_where_it_stops(&self, f: &mut Frame, i: usize) {
        f.ask("where-loop-stops", "Where the loop stops", |q| {
            let (n, x) = (self.text.len(), self.x);
            say!(q, "The loop looks for {x}. What is i when it stops?", x);
            q.right(answer::position_on(self.scan.text, i));
            if i == n {
                q.slip(
                    answer::position(n as i64 - 1),
                    words!("That position is still inside the text, so the loop makes one more turn."),
                );
            } else {
                q.slip(
                    answer::position(i + 1),
                    words!("i does not advance after the test that finds {x}.", x),
                );
            }
            q.hint(words!("It stops at the first {x}, or else when i has left the text.", x));
        });
    }

    /// The search has stopped at `i`, which is n if it found nothing.
    fn conclude(&self, f: &mut Frame, i: usize) {
        f.by_hand(|w| {
            let first = w.positions(Some(i).filter(|&i| i < self.text.len()));
            w.result("first", words!("Where it first occurs"), first);
            w.comparisons();
        });
        let (n, x) = (self.text.len(), self.x);
        match i < n {
            true => f.result(words!("<equal>True</>: {x} occurs", x)),
            false => f.result(words!("<differ>False</>: {x} does not occur", x)),
        }
        f.ask("counting-comparisons", "Counting comparisons", |q| {
            say!(q, "How many symbols of the text does the search for {x} compare, in all?", x);
            q.right(answer::number(n.min(i + 1)));
            q.slip(answer::number(i), words!("That leaves out the comparison that finds {x}.", x));
            q.slip(
                answer::number(n),
                words!("That is the whole text, but the search stops at the first {x}.", x),
            );
            q.slip(answer::number(n + 1), words!("Past the end of the text there is no symbol to compare."));
            q.hint(words!("It compares from the left, until it meets {x} or the text ends.", x));
        });
    }
}
