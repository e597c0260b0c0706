//! The pieces of the pattern, and under each shift the first piece that makes it a candidate.

use super::{
    super::{hamming::view::Shifts, query::Query},
    piece_of,
};
use crate::lesson::view::*;

const PIECES: Working = Working { name: "pieces", label: "The pieces", columns: &["symbols", "occurs at"] };

pub struct View<'a, T> {
    pub shifts: Shifts<'a, T>,
    named_by: Array<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, query: &'a Query) -> Self {
        let shifts = Shifts::new(t, query);
        let named_by = t.declare(|| Array::empty("piece", query.search.shifts()));
        shifts.start_phase("Find the pieces", Some(named_by.into()));
        Self { shifts, named_by }
    }

    pub fn turns_to_verifying(&self) {
        self.shifts.start_phase("Verify", Some(self.named_by.into()));
    }

    fn show_pieces(&self, f: &mut Frame, lit: Option<usize>) {
        let Shifts { query, pattern, .. } = self.shifts;
        for p in (0..=query.errors).filter(|&p| p < 20 || lit == Some(p)) {
            f.bracket(
                pattern,
                piece_of(query, p),
                BELOW,
                if lit == Some(p) { Now } else { Read },
                words!("{p}", p),
            );
        }
        lit.inspect(|&p| f.mark(pattern, piece_of(query, p), Now));
    }

    pub fn cuts(&self) -> T::Pause {
        self.shifts.t.step("cut", |f| {
            let k = self.shifts.query.errors;
            self.show_pieces(f, None);
            say!(
                f,
                "The pattern is cut into <read>{pieces:piece}</>. A mismatch spoils only one piece, and \
                 k = {k} is the most that are allowed. So some piece must occur exactly.",
                pieces = k + 1,
                k
            );
            f.ask("cutting-pattern", "Cutting the pattern", |q| {
                say!(
                    q,
                    "With k = {k}, how many pieces are needed, so that one is sure to have no mismatch?",
                    k
                );
                q.right(answer::number(k + 1));
                q.slip(answer::number(k), words!("Then each piece could have a mismatch of its own."));
                q.hint(words!("Each mismatch may spoil another piece, and one must be left."));
            });
        })
    }

    pub fn looks_for(&self, p: usize, found: &[usize]) -> T::Pause {
        let Shifts { t, query, text, .. } = self.shifts;
        t.step("piece", |f| {
            f.by_hand(|w| {
                let piece = answer::word(&query.search.pattern[piece_of(query, p)]);
                w.row(&PIECES, p, words!("piece {p}", p), vec![piece, w.positions(found.iter().copied())]);
            });
            let piece = &query.search.pattern[piece_of(query, p)];
            self.show_pieces(f, Some(p));
            found.iter().take(200).for_each(|&x| f.mark(text, x..x + piece.len(), Read));
            f.follow(text, 0);
            match found.len() {
                0 => say!(
                    f,
                    "Piece {p} is <now>{piece}</>. An exact search finds it <differ>nowhere</>, so it gives \
                     no candidate.",
                    p,
                    piece
                ),
                count => say!(
                    f,
                    "Piece {p} is <now>{piece}</>. An exact search, which is fast, finds it \
                     <read>{count:time}</>.",
                    p,
                    piece,
                    count
                ),
            }
        })
    }

    #[inline(always)]
    pub fn finds(&self, p: usize, x: usize, shift: Option<usize>, is_new: bool) -> T::Pause {
        if let (true, Some(i)) = (is_new, shift) {
            self.shifts.t.put(self.named_by, i, p);
        }
        self.shifts.t.step("found", |f| self.show_candidate(f, p, x, shift, is_new))
    }

    fn show_candidate(&self, f: &mut Frame, p: usize, x: usize, shift: Option<usize>, is_new: bool) {
        let Shifts { query, text, pattern, .. } = self.shifts;
        let piece = piece_of(query, p);
        let before = piece.start;
        let light = |f: &mut Frame| {
            self.show_pieces(f, Some(p));
            f.mark(text, x..x + piece.len(), Now);
            f.follow(text, x);
        };
        light(f);
        let Some(i) = shift else {
            return say!(
                f,
                "With piece {p} at {#x}, the pattern would <differ>stick out of the text</>, so this is no \
                 candidate.",
                p,
                x
            );
        };
        f.place(pattern, i);
        f.mark(self.named_by, i..i + 1, if is_new { Now } else { Read });
        say!(
            f,
            "Piece {p} is at {#x}, with {before:symbol} of the pattern before it. So the pattern would \
             start at <now>{#i}</>.",
            p,
            x,
            before,
            i
        );
        match is_new {
            true => say!(f, "That is a new candidate."),
            false => say!(f, "That is a candidate already, and is verified only once."),
        }
        if before > 0 {
            f.ask("finding-candidate", "Finding a candidate", |q| {
                light(q);
                say!(
                    q,
                    "Piece {p} occurs at <now>{#x}</>. Which shift of the whole pattern does that suggest?",
                    p,
                    x
                );
                q.right(answer::position_on(text, i));
                q.slip(
                    answer::position_on(text, x),
                    words!("That is where the piece starts. The pattern starts earlier."),
                );
                q.hint(words!("Go back by as many symbols as the pattern has before this piece."));
            });
        }
    }
}
