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

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            say!(f, "Nothing has been read, so no {x} has been seen: <now>count = 0</>.", x = self.x);
            let (half, x) = (self.text.len() / 2, self.x);
            let count_in =
                |end: usize| answer::number(self.text.iter().take(end).filter(|&&c| c == x).count());
            f.ask("invariant", "The invariant", |q| {
                q.spot(self.scan.text, half, Now);
                say!(
                    q,
                    "The loop counts {x}. What is count just before position {#half} is tested?",
                    x,
                    half
                );
                q.right(count_in(half));
                q.slip(
                    count_in(half + 1),
                    words!("That counts position {#half} too, which has not yet been tested.", half),
                );
                q.slip(
                    count_in(self.text.len()),
                    words!("That is the count at the end. The loop has not got so far."),
                );
                q.reason(words!("So far the loop has read {read}.", read = &self.text[..half]));
                q.hint(words!("Count each {x} to the left of that position.", x));
            });
        })
    }

    pub fn tests(&self, i: usize, count: usize) -> T::Pause {
        self.t.step("test", |f| {
            let (c, x) = (self.text[i], self.x);
            self.scan.compared(f, i, c == x);
            match c == x {
                true => say!(f, "<equal>T[{#i}] = {x}</>, so this position counts.", i, x),
                false => {
                    say!(f, "<differ>T[{#i}] = {c} ≠ {x}</>, so the count stays at {count}.", i, c, x, count)
                }
            }
            f.result(words!("{count} so far", count));
        })
    }

    pub fn counts(&self, i: usize, count: usize) -> T::Pause {
        self.t.report(self.scan.found, [i, i + 1]);
        self.t.step("add", |f| {
            self.scan.at(f, i);
            f.spot(self.scan.text, i, Equal);
            say!(
                f,
                "The count grows to <now>{count}</>. There is no early return: only the end of the text \
                 shows that no more {x} follows.",
                count,
                x = self.x
            );
            f.result(words!("{count} so far", count));
        })
    }

    pub fn ends(&self, count: usize) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| {
                w.result("count", words!("How often it occurs"), answer::number(count));
                w.comparisons();
            });
            let (n, x) = (self.text.len(), self.x);
            self.scan.at(f, n);
            say!(
                f,
                "Every position has been read once, so the count is final: {x} occurs \
                 <equal>{count:time}</>.",
                x,
                count
            );
            f.result(words!("{x} occurs {count:time}", x, count));
            f.ask("counting-comparisons", "Counting comparisons", |q| {
                say!(q, "How many comparisons does it take to count the {x} in this text?", x);
                q.right(answer::number(n));
                q.slip(
                    answer::number(count),
                    words!("That is the count itself. The other positions were compared too."),
                );
                if let Some(last) = self.text.iter().rposition(|&c| c == x) {
                    q.slip(
                        answer::number(last + 1),
                        words!(
                            "That stops at the last {x}, but the loop cannot know that it is the last.",
                            x
                        ),
                    );
                }
                q.hint(words!("Could any position be left unread, and the count still be sure?"));
            });
        })
    }
}
