//! The two ways to build δ, each row by row.

use super::{
    super::suffix_function::view::{TRIALS, trials},
    input::Motif,
    picture::Picture,
};
use crate::lesson::view::*;

/// The build from the definition. `word` is the first q symbols of the pattern, and then that of the column.
pub struct TryingView<'a, T> {
    t: &'a T,
    pub picture: Picture<'a>,
    pattern: &'a [char],
    tape: Tape,
}

impl<'a, T: Tracer> TryingView<'a, T> {
    pub fn new(t: &'a T, motif: &'a Motif) -> Self {
        let (picture, tape) = (Picture::new(t, motif, false), t.declare(|| Tape::pattern(&motif.pattern)));
        t.phase("Build δ", || panels![[tapes![tape], picture.graph], [TRIALS, picture.table]]);
        Self { t, picture, pattern: &motif.pattern, tape }
    }

    fn at(&self, f: &mut Frame, q: usize, col: usize) {
        f.mark(self.tape, 0..q, Read);
        f.follow(self.tape, q);
        f.state(self.picture.graph, q, Read);
        f.cell(self.picture.table, [q, col], Now);
        self.picture.progress(f, q, col);
    }

    fn longest_try(&self, word: &[char]) -> usize {
        self.pattern.len().min(word.len())
    }

    pub fn takes_up(&self, word: &[char], col: usize) -> T::Pause {
        self.t.step("pair", |f| {
            let (q, a, first) = (word.len() - 1, self.picture.symbol(col), self.longest_try(word));
            self.at(f, q, col);
            f.heading(words!("Which prefix does {word} end with?", word));
            say!(
                f,
                "In state <read>{q}</> the text ends with {read}, so after <now>{a}</> it ends with {word}. \
                 How much of the pattern is that? At most {first:symbol}.",
                q,
                a,
                first,
                read = &word[..q],
                word
            );
        })
    }

    /// The cell is asked for at the first try, since each try gives part of the answer away.
    fn ask_if_first(&self, f: &mut Frame, word: &[char], col: usize, tried: usize) {
        if tried == self.longest_try(word) {
            f.ask("filling-delta", "Filling δ", |q| {
                let to = (0..=tried).rfind(|&k| word.ends_with(&self.pattern[..k])).unwrap_or(0);
                self.picture.ask_for_cell(q, self.tape, word.len() - 1, col, to);
                q.reason(words!(
                    "The longest prefix of the pattern that {word} ends with is {kept}.",
                    word,
                    kept = &self.pattern[..to]
                ));
                q.hint(words!(
                    "Find the longest prefix of the pattern that {word} ends with, and count its symbols.",
                    word
                ));
            });
        }
    }

    pub fn rejects(&self, word: &[char], col: usize, tried: usize) -> T::Pause {
        self.t.step("try", |f| {
            self.at(f, word.len() - 1, col);
            trials(f, self.pattern, word, self.longest_try(word), tried);
            say!(
                f,
                "{word} does not end with <differ>{prefix}</>, so state {tried} would claim too much. Try \
                 one symbol fewer.",
                word,
                prefix = &self.pattern[..tried],
                tried
            );
            self.ask_if_first(f, word, col, tried);
        })
    }

    pub fn writes(&self, word: &[char], col: usize, k: usize) -> T::Pause {
        let (q, a) = (word.len() - 1, self.picture.symbol(col));
        self.picture.write(self.t, q, col, k);
        self.t.step("write", |f| {
            self.picture.show(f, q, col, k);
            self.picture.progress(f, q, col + 1);
            f.mark(self.tape, 0..k, Equal);
            trials(f, self.pattern, word, self.longest_try(word), k);
            match &self.pattern[..k] {
                [] => say!(
                    f,
                    "Only the empty prefix is a suffix of {word}, so nothing can be kept: <now>δ({q}, {a}) = \
                     0</>.",
                    word,
                    q,
                    a
                ),
                prefix => say!(
                    f,
                    "{word} ends with <equal>{prefix}</>, and no prefix that is longer fits, so \
                     <now>δ({q}, {a}) = {k}</>.",
                    word,
                    prefix,
                    q,
                    a,
                    k
                ),
            }
            self.ask_if_first(f, word, col, k);
        })
    }
}

/// The build that copies the row of the fall-back state x.
pub struct CopyingView<'a, T> {
    t: &'a T,
    pub picture: Picture<'a>,
    pattern: &'a [char],
    tape: Tape,
}

impl<'a, T: Tracer> CopyingView<'a, T> {
    pub fn new(t: &'a T, motif: &'a Motif) -> Self {
        let (picture, tape) =
            (Picture::new(t, motif, true), t.declare(|| Tape::pattern(&motif.pattern).lanes(1, 1)));
        t.phase("Build δ", || panels![[picture.graph], [tapes![tape], picture.table]]);
        Self { t, picture, pattern: &motif.pattern, tape }
    }

    /// The first q symbols have a longest border of x.
    fn border(&self, f: &mut Frame, q: usize, x: usize) {
        f.mark(self.tape, 0..q, Equal);
        f.follow(self.tape, q);
        f.bracket(self.tape, 0..x, ABOVE, Read, words!("state x"));
        f.bracket(self.tape, q - x..q, BELOW, Read, words!("border"));
    }

    fn writes(
        &self,
        line: &'static str,
        [q, col]: Cell,
        x: usize,
        to: usize,
        draw: impl FnOnce(&mut Frame, char),
    ) -> T::Pause {
        self.picture.write(self.t, q, col, to);
        self.t.step(line, |f| {
            self.border(f, q, x);
            self.picture.progress(f, q, col + 1);
            draw(f, self.picture.symbol(col));
            self.picture.show(f, q, col, to);
            if q > 0 {
                f.ask("filling-delta", "Filling δ", |question| {
                    self.picture.ask_for_cell(question, self.tape, q, col, to);
                    question.hint(words!(
                        "The pattern's next symbol leads on. Any other does what it does in <read>row \
                         {x}</>, that of the longest border.",
                        x
                    ));
                    question.lit.row(self.picture.table, x, 0..self.picture.motif.alphabet.len(), Read);
                });
            }
        })
    }

    pub fn writes_first_row(&self, col: usize, to: usize) -> T::Pause {
        self.writes("row-0", [0, col], 0, to, |f, a| {
            say!(f, "State q means that q symbols are matched.");
            match to {
                0 => say!(f, "<now>{a}</> does not start the pattern, so <now>δ(0, {a}) = 0</>.", a),
                _ => say!(f, "<now>{a}</> starts the pattern, so <now>δ(0, {a}) = 1</>.", a),
            }
        })
    }

    pub fn starts_fall_back(&self) -> T::Pause {
        self.t.step("x-0", |f| {
            self.border(f, 1, 0);
            self.picture.progress(f, 1, 0);
            f.state(self.picture.graph, 0, Now);
            say!(
                f,
                "x will be the fall-back state of q: the length of the longest border of the q symbols \
                 matched. {c} alone has only the empty one, so <now>x = 0</>.",
                c = self.pattern[0]
            );
        })
    }

    pub fn advances(&self, q: usize, col: usize, x: usize) -> T::Pause {
        self.writes("advance", [q, col], x, q + 1, |f, a| {
            f.spot(self.tape, q, Read);
            say!(
                f,
                "<read>{a}</> is the pattern's next symbol after {read}, so the match grows: <now>δ({q}, \
                 {a}) = {to}</>.",
                a,
                read = &self.pattern[..q],
                q,
                to = q + 1
            );
        })
    }

    pub fn copies(&self, q: usize, col: usize, x: usize, to: usize) -> T::Pause {
        self.writes("copy", [q, col], x, to, |f, a| {
            let (read, kept) = (&self.pattern[..q], &self.pattern[..x]);
            f.cell(self.picture.table, [x, col], Read);
            f.edge(self.picture.graph, x, a, to, Read);
            say!(
                f,
                "The symbol {a} does not extend the match {read}, so only its longest border, {kept}, is \
                 kept. That is state x = {x}, whose row says what {a} does next: <now>δ({q}, {a})</> = \
                 <read>δ({x}, {a}) = {to}</>.",
                a,
                read,
                kept,
                x,
                q,
                to
            );
        })
    }

    pub fn follows(&self, q: usize, old: usize, x: usize) -> T::Pause {
        let c = self.pattern[q];
        self.t.transition(old, c, x);
        self.t.step("follow", |f| {
            let (read, col) = (&self.pattern[..=q], self.picture.motif.alphabet.rank(c).unwrap_or(0));
            self.border(f, q + 1, x);
            self.picture.progress(f, q + 1, 0);
            self.picture.show(f, old, col, x);
            f.cell(self.picture.table, [old, col], Read);
            say!(
                f,
                "For the next row, x must be the length of the longest border of {read}, which is {kept}. \
                 To get it, move the old x on the new symbol: <now>x</> = <read>δ({old}, {c}) = {x}</>.",
                read,
                kept = &self.pattern[..x],
                old,
                c,
                x
            );
        })
    }
}
