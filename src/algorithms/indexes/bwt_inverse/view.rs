//! The first and the last column, with a rank on each symbol, and the text as it comes back from its end.

use super::{
    super::{rows::table_c, text::END},
    LastColumn,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    column: &'a LastColumn,
    first: Tape,
    last: Tape,
    rank: Array<usize>,
    smaller: Array<usize>,
    text: Array<char>,
}

/// A symbol with its rank written low after it.
fn ranked(symbol: char, rank: &str) -> String {
    let low = |digit: u8| "₀₁₂₃₄₅₆₇₈₉".chars().nth(usize::from(digit - b'0'));
    Arg::Symbol(symbol).text() + &rank.bytes().filter_map(low).collect::<String>()
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, column: &'a LastColumn) -> Self {
        let (size, letters) = (column.symbols.len(), &column.alphabet.symbols);
        let width = || 1 + Arg::from(size).text().len();
        let rank = t.declare(|| Array::for_each("rank", &column.symbols).checked());
        let smaller = t.declare(|| table_c(letters));
        let text = t.declare(|| Array::empty("T", size).label("text T").top(Axis::Positions).checked());
        let last = t.declare(|| {
            let symbols = column.symbols.clone();
            Array::derived("L", size, move |board, r| Some(ranked(symbols[r], &board.shown(rank, r))))
                .width(width())
        });
        let first = t.declare(|| {
            let letters = letters.clone();
            let cell = move |board: &Board, r| {
                let c = (0..letters.len())
                    .rfind(|&c| !board.shown(smaller, c).is_empty() && board.number(smaller, c) <= r)?;
                Some(ranked(letters[c], &Arg::from(r - board.number(smaller, c)).text()))
            };
            Array::derived("F", size, cell).width(width()).bottom(Axis::Positions).lanes(1, 0)
        });
        let view = Self { t, column, first: first.into(), last: last.into(), rank, smaller, text };
        view.start_phase("Ranks");
        view
    }

    fn start_phase(&self, name: &'static str) {
        let rows = || Panel::Rows {
            order: self.first,
            before: vec![self.first],
            words: None,
            after: vec![self.last],
        };
        self.t.phase(name, || panels![[tapes![self.text]], [rows(), tapes![self.smaller]]]);
    }

    fn name(&self, r: usize, rank: usize) -> String {
        ranked(self.column.symbols[r], &Arg::from(rank).text())
    }

    #[inline(always)]
    pub fn ranks(&self, r: usize, rank: usize) -> T::Pause {
        self.t.put(self.rank, r, rank);
        self.t.step("rank", |f| {
            let c = self.column.symbols[r];
            (r.saturating_sub(60)..r)
                .filter(|&above| self.column.symbols[above] == c)
                .for_each(|above| f.mark(self.last, above..above + 1, Read));
            f.spot(self.last, r, Now);
            match rank {
                0 => say!(
                    f,
                    "No {c} stands above row {#r} in L, so this one has rank 0: <now>{name}</>.",
                    c,
                    r,
                    name = &self.name(r, 0)
                ),
                _ => say!(
                    f,
                    "Above row {#r}, L has {c} <read>{rank:time}</>. So this one has rank {rank}: \
                     <now>{name}</>.",
                    r,
                    c,
                    rank,
                    name = &self.name(r, rank)
                ),
            }
        })
    }

    pub fn finds_first_column(&self, smaller: &[usize]) -> T::Pause {
        smaller.iter().enumerate().for_each(|(c, &count)| self.t.put(self.smaller, c, count));
        self.t.step("first", |f| {
            f.mark(self.first, 0..self.column.symbols.len(), Now);
            f.mark(self.smaller, 0..smaller.len(), Now);
            f.follow(self.first, 0);
            say!(
                f,
                "The first column <now>F</> has the same symbols, sorted. So counting gives it: <now>the \
                 table C</> says how many symbols are smaller than each, and so where its block starts."
            );
            if let (2.., Some(&c)) = (smaller.len() - 1, self.column.alphabet.symbols.last()) {
                f.ask("counting-smaller-symbols", "Counting the smaller symbols", |q| {
                    let count = smaller[smaller.len() - 1];
                    q.spot(self.smaller, smaller.len() - 1, Now);
                    say!(q, "What is <now>C[{c}]</>?", c);
                    q.right(answer::number(count));
                    q.slip(
                        answer::number(count - 1),
                        words!("$ is smaller than every other symbol, and counts too."),
                    );
                    q.slip(
                        answer::number(self.column.symbols.len() - count),
                        words!("That is how often {c} itself occurs.", c),
                    );
                    q.hint(words!("Count the symbols of L that sort before {c}.", c));
                });
            }
        })
    }

    fn at(&self, f: &mut Frame, r: usize, tone: Tone) {
        f.spot(self.first, r, tone);
        f.pointer(self.first, "r", ABOVE);
    }

    pub fn starts(&self) -> T::Pause {
        let end = self.column.symbols.len() - 1;
        self.start_phase("Walk back");
        self.t.put(self.text, end, END);
        self.t.step("start", |f| {
            self.at(f, 0, Now);
            f.spot(self.text, end, Now);
            say!(
                f,
                "The first row is the rotation that starts with <now>$</>, the end of the text. The walk \
                 goes backwards from there."
            );
        })
    }

    #[inline(always)]
    pub fn writes(&self, r: usize, i: usize) -> T::Pause {
        let c = self.column.symbols[r];
        self.t.put(self.text, i, c);
        self.t.step("write", |f| {
            self.at(f, r, Read);
            f.mark(self.last, r..r + 1, Now);
            f.mark(self.text, i + 1..i + 2, Read);
            f.spot(self.text, i, Now);
            say!(
                f,
                "A rotation's last symbol stands just before <read>its first</> in the text. So row {#r} \
                 gives <now>T[{#i}] = {c}</>.",
                r,
                i,
                c
            );
        })
    }

    #[inline(always)]
    pub fn goes_back(&self, from: usize, rank: usize, to: usize) -> T::Pause {
        self.t.step("back", |f| {
            let (c, letter, name) =
                (self.column.symbols[from], self.column.letter(from), self.name(from, rank));
            f.mark(self.last, from..from + 1, Read);
            f.mark(self.smaller, letter..letter + 1, Read);
            self.at(f, to, Now);
            f.leads((self.last, from), (self.first, to));
            say!(
                f,
                "Equal symbols keep their order from L to F, so <read>{name}</> in L is the very \
                 <now>{name}</> of F. Its row is C[{c}] + {rank}{| + 1} = <now>{#to}</>.",
                name = &name,
                c,
                rank,
                to
            );
            f.ask("following-lf", "Following LF", |q| {
                q.spot(self.last, from, Now);
                say!(
                    q,
                    "The walk has just written the symbol in <now>row {#from} of L</>. To which row does it \
                     go?",
                    from
                );
                q.right(answer::row(self.first, to));
                q.slip(
                    answer::row(self.first, to - rank),
                    words!("That is the first {c} of F. The rank says which one is meant.", c),
                );
                q.hint(words!(
                    "Add its rank to its entry in the table C{|, and 1}. That is where F has the same \
                     symbol with the same rank."
                ));
            });
        })
    }

    pub fn ends(&self, r: usize, text: &[char]) -> T::Pause {
        self.t.step("done", |f| {
            self.at(f, r, Read);
            f.mark(self.last, r..r + 1, Now);
            f.mark(self.text, 0..text.len(), Equal);
            f.follow(self.text, 0);
            say!(
                f,
                "This row ends with <now>$</>, so its rotation is the text itself, and every row has been \
                 visited once. The text is <equal>{text}</>.",
                text
            );
            f.result(words!("T = {text}", text));
        })
    }
}
