use super::super::right_to_left::{
    BySymbol,
    view::{SymbolTable, WindowView},
};
use crate::{algorithms::search::TextAndPattern, lesson::view::*};

pub struct ShiftView<'a, T> {
    t: &'a T,
    pattern: &'a [char],
    table: SymbolTable<usize>,
}

impl<'a, T: Tracer> ShiftView<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols, shift: &BySymbol<usize>) -> Self {
        Self {
            t,
            pattern,
            table: SymbolTable::new(t, ("shift", "Build shift"), pattern, &shift.alphabet, pattern.len()),
        }
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("none", |f| {
            self.table.mark_all(f);
            say!(
                f,
                "shift[c] is how far to slide when the window ends in c. If the pattern has no c to put \
                 there, it can pass the symbol altogether: <now>{m}</>.",
                m = self.pattern.len()
            );
        })
    }

    pub fn notes(&self, k: usize) -> T::Pause {
        let (c, by) = (self.pattern[k], self.pattern.len() - 1 - k);
        self.table.put(self.t, c, by);
        self.t.step("note", |f| {
            let earlier = self.pattern[..k].iter().rposition(|&other| other == c);
            self.table.noting(f, k, c);
            say!(
                f,
                "<read>{c}</> stands {by} before the pattern's end, so a slide of <now>{by}</> brings it \
                under the window's last symbol.",
                c,
                by
            );
            if earlier.is_some() {
                say!(
                    f,
                    "The longer slide for the earlier {c} could miss an occurrence, so it is \
                    replaced.",
                    c
                );
            }
            f.ask("filling-shift", "Filling shift", |q| {
                self.table.noting(q, k, c);
                say!(q, "The pattern has <read>{c}</> at {#k}. What does <now>shift[{c}]</> become?", c, k);
                q.right(answer::number(by));
                if let Some(earlier) = earlier {
                    q.slip(
                        answer::number(by + k - earlier),
                        words!("That is the slide for the earlier {c}, which would jump over this one.", c),
                    );
                }
                q.slip(
                    answer::number(by + 1),
                    words!("That is one too many: it would take this {c} past the window's last symbol.", c),
                );
                q.slip(
                    answer::position(k),
                    words!("That is its position. The table holds how far that is from the end."),
                );
                q.hint(words!("Count the places from this {c} to the pattern's last symbol.", c));
            });
        })
    }
}

pub struct View<'a, T> {
    pub window: WindowView<'a, T>,
    table: SymbolTable<usize>,
    shift: &'a BySymbol<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(
        t: &'a T,
        given: &'a TextAndPattern,
        ShiftView { table, .. }: ShiftView<T>,
        shift: &'a BySymbol<usize>,
    ) -> Self {
        Self { window: WindowView::new(t, given, || vec![tapes![table.array]]), table, shift }
    }

    pub fn starts(&self) -> T::Pause {
        self.window.t.step("start", |f| {
            self.window.search.at(f, 0, 0, "");
            say!(
                f,
                "The table leaves out the pattern's last symbol, whose shift would be 0. The search \
                starts with <now>i = {0|1}</>."
            );
        })
    }

    pub fn slides(&self, from: usize, mismatch: Option<usize>) -> T::Pause {
        self.window.t.step("slide", |f| {
            let search = &self.window.search;
            let (m, last) = (search.pattern.len(), from + search.pattern.len() - 1);
            let (c, by) = (search.text[last], self.shift.get(search.text[last]));
            self.window.slid(f, from, by);
            self.table.spot(f, c, Read);
            f.spot(search.tapes.fixed, last, Read);
            if by < m {
                f.spot(search.tapes.moving, m - 1 - by, Read);
                say!(
                    f,
                    "The window ended in <read>{c}</>. The pattern's nearest earlier {c} is <read>shift[{c}] \
                     = {by}</> from its end, so no shorter slide could match.",
                    c,
                    by
                );
            } else {
                say!(
                    f,
                    "The window ended in <read>{c}</>, and the pattern has no {c} before its last symbol. So \
                     it slides past, by <now>{m}</>.",
                    c,
                    m
                );
            }
            f.ask("sliding", "Sliding", |q| {
                self.window.ask_for_slide(q, from, mismatch, by);
                if let Some(j) = mismatch {
                    q.slip(
                        answer::number(self.shift.get(search.text[from + j])),
                        words!(
                            "That is the entry of the symbol that differed. Horspool always looks up the \
                             window's last."
                        ),
                    );
                    q.slip(
                        answer::number(self.shift.get(search.pattern[j])),
                        words!(
                            "That is the entry of the pattern's symbol. Look up the text's, at the window's \
                             end."
                        ),
                    );
                }
                q.hint(words!(
                    "Look up the last symbol of the window, <read>{c}</>. A symbol that the table lacks has \
                     the shift m.",
                    c
                ));
                self.table.spot(&mut q.lit, c, Read);
            });
        })
    }

    pub fn ends(&self, comparisons: u64) -> T::Pause {
        self.window.t.step("done", |f| {
            let (search, n) = (&self.window.search, self.window.search.text.len());
            search.conclude(f, comparisons);
            if comparisons < n as u64 && search.pattern.len() <= n {
                say!(f, "The text has {n:symbol}, so some were never read.", n);
            }
        })
    }
}
