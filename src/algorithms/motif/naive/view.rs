use crate::{
    algorithms::search::{TextAndPattern, view::SearchPicture},
    lesson::view::*,
};

pub struct View<'a, T> {
    t: &'a T,
    search: SearchPicture<'a>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a TextAndPattern) -> Self {
        let search = SearchPicture::new(t, given, 1);
        t.phase("Search", || panels![[search.tapes.panel()]]);
        Self { t, search }
    }

    /// `matched` symbols agreed at the shift before.
    pub fn shifts(&self, i: usize, matched: usize) -> T::Pause {
        self.t.step("shift", |f| {
            let tapes = &self.search.tapes;
            self.search.at(f, i, 0, "j");
            tapes.mark(f, i, 0..1, Now);
            if i == 0 {
                return say!(
                    f,
                    "The pattern could start anywhere, so it is first laid under position <now>{#i}</>.",
                    i
                );
            }
            say!(f, "The pattern slides by just one, to <now>{#i}</>, so that no start is missed.", i);
            if matched > 1 {
                f.place(tapes.ghost, i - 1);
                f.mark(tapes.ghost, 0..matched, Equal);
                f.caption(tapes.ghost, Plain, words!("before: {matched:symbol} matched", matched));
                say!(f, "The {matched:symbol} that just matched are forgotten, and j starts again.", matched);
                self.ask_for_shift(f, i, matched);
            }
        })
    }

    fn ask_for_shift(&self, f: &mut Frame, i: usize, matched: usize) {
        f.ask("choosing-next-shift", "Choosing the next shift", |q| {
            let text = self.search.tapes.fixed;
            self.search.tapes.at(q, i - 1, matched);
            say!(
                q,
                "At {#before}, {matched:symbol} matched. Where does naive search lay the pattern next?",
                before = i - 1,
                matched
            );
            q.right(answer::position_on(text, i));
            for skipped in [matched - 1, matched] {
                q.slip(
                    answer::position_on(text, i + skipped),
                    words!("That skips what matched, but an occurrence could start inside it."),
                );
            }
            q.hint(words!("Naive search learns nothing from a shift, and must not miss any start."));
        });
    }

    pub fn compares(&self, i: usize, j: usize) -> T::Pause {
        self.t.step("test", |f| {
            self.search.at(f, i, j, "j");
            let ((above, below), m) = (self.search.compared(f, i, j), self.search.pattern.len());
            match above == below {
                true if j + 1 < m => {
                    return say!(
                        f,
                        "<equal>{above} = {below}</>. With {matched} of {m:symbol} matched the pattern may \
                         still fit here, so j moves on.",
                        above,
                        below,
                        matched = j + 1,
                        m
                    );
                }
                true => say!(
                    f,
                    "<equal>{above} = {below}</>, and that was the pattern's last symbol, so j runs off its \
                     end.",
                    above,
                    below
                ),
                false => say!(
                    f,
                    "<differ>{above} ≠ {below}</>. One difference is enough to rule out an occurrence at \
                     {#i}, so this shift is given up.",
                    above,
                    below,
                    i
                ),
            }
            self.ask_for_comparisons(f, i, j + 1, above == below);
        })
    }

    fn ask_for_comparisons(&self, f: &mut Frame, i: usize, count: usize, occurs: bool) {
        f.ask("counting-comparisons", "Counting comparisons", |q| {
            self.search.at(q, i, 0, "");
            say!(q, "The pattern is laid under position {#i}. How many comparisons does this shift take?", i);
            q.right(answer::number(count));
            if !occurs {
                q.slip(
                    answer::number(count - 1),
                    words!("That counts only the equal pairs. The one that differs is a comparison too."),
                );
                q.slip(
                    answer::number(self.search.pattern.len()),
                    words!("The shift is given up at its first difference."),
                );
            }
            q.hint(words!("Compare from the left, until two symbols differ or the pattern ends."));
            self.search.tapes.mark(&mut q.lit, i, 0..1, Read);
        });
    }

    pub fn reports(&mut self, i: usize) -> T::Pause {
        self.search.found.add(self.t, i);
        self.t.step("report", |f| {
            let pattern = self.search.pattern;
            self.search.at(f, i, pattern.len(), "j");
            say!(f, "No symbol differed, so <equal>{pattern} occurs at {#i}</>.", pattern, i);
        })
    }

    pub fn ends(&self, shifts: usize, comparisons: u64) -> T::Pause {
        self.t.step("done", |f| {
            let (shifts, m) = (shifts as u64, self.search.pattern.len() as u64);
            self.search.conclude(f, comparisons);
            match shifts {
                0 => say!(f, "It is longer than the text, so there was no shift to try."),
                _ => say!(
                    f,
                    "For {shifts:shift}, the least possible is {shifts} and the most {most}.",
                    shifts,
                    most = shifts * m
                ),
            }
        })
    }
}
