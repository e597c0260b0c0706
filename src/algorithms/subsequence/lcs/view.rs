//! The table with a card for each candidate, and then the walk back beside both sequences.

use std::collections::VecDeque;

use super::lengths::{Lengths, Pair};
use crate::{input::scoring::Move, lesson::view::*};

pub struct View<'a, T> {
    t: &'a T,
    pair: &'a Pair,
    table: Table<usize>,
    arrows: bool,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn with_arrows(t: &'a T, pair: &'a Pair) -> Self {
        Self::new(t, pair, true)
    }

    pub fn without_arrows(t: &'a T, pair: &'a Pair) -> Self {
        Self::new(t, pair, false)
    }

    fn new(t: &'a T, pair @ Pair { a, b, .. }: &'a Pair, arrows: bool) -> Self {
        let table = t.declare(|| {
            let (pair, width) = (pair.clone(), a.len().min(b.len()).to_string().len());
            let table = Table::empty("L", a.len() + 1, b.len() + 1).width(width).gradient().of_prefixes(a, b);
            let kept = pair.clone();
            let table = table.checked_by(move |board, table, cell| {
                Lengths { pair: &kept, cells: board.values(table) }.follows(cell)
            });
            if arrows { table.arrows() } else { table }.explain(move |f, board, table, cell| {
                explain(f, Lengths { pair: &pair, cells: board.values(table) }, table, arrows, cell)
            })
        });
        t.phase("Fill", || panels![[table, Panel::Cards { rows: 4, width: 28 }]]);
        Self { t, pair, table, arrows }
    }

    pub fn fills_borders(&self) -> T::Pause {
        let (n, m) = (self.pair.a.len(), self.pair.b.len());
        (0..=n).for_each(|i| self.t.fill(self.table, [i, 0], 0));
        (1..=m).for_each(|j| self.t.fill(self.table, [0, j], 0));
        self.t.step("borders", |f| {
            (0..=n.min(100)).rev().for_each(|i| f.cell(self.table, [i, 0], Now));
            f.row(self.table, 0, 0..m + 1, Now);
            say!(
                f,
                "L[i][j] will be the answer for the first i symbols down the side and the first j along the \
                 top. The empty word ε shares nothing with any word, so <now>its row and column</> are 0."
            );
        })
    }

    #[inline(always)]
    pub fn fills(&self, lengths: Lengths, cell @ [i, j]: Cell, length: usize) -> T::Pause {
        let equal = self.pair.a[i - 1] == self.pair.b[j - 1];
        self.t.event(|| Event::Compare { equal, at: [i - 1, j - 1], counter: "cells" });
        self.t.fill(self.table, cell, length);
        if self.arrows {
            self.t.flag(self.table, cell, lengths.arrow(cell, self.pair.ties).bit());
        }
        let line = match (self.arrows, equal) {
            (false, _) => "best",
            (true, true) => "equal",
            (true, false) => "differ",
        };
        self.t.step(line, move |f| {
            let length = length.max(lengths.get([i - 1, self.pair.b.len()]));
            explain(f, lengths, self.table, self.arrows, cell);
            f.result(words!("Length at least {length}", length));
            f.ask("filling-cell", "Filling a cell", |q| self.ask_for_cell(q, lengths, cell));
        })
    }

    fn ask_for_cell(&self, q: &mut Question, lengths: Lengths, cell @ [i, j]: Cell) {
        let [diagonal, up, left] = [[i - 1, j - 1], [i - 1, j], [i, j - 1]].map(|from| lengths.get(from));
        let (x, y) = (self.pair.a[i - 1], self.pair.b[j - 1]);
        q.heads(self.table, cell, Now);
        q.cell(self.table, cell, Now);
        say!(q, "The prefixes end in {x} and {y}. What is <now>L[{i}][{j}]</>?", x, y, i, j);
        q.right(answer::number(lengths.get(cell)));
        if x == y {
            q.slip(
                answer::number(up.max(left) + 1),
                words!(
                    "That adds 1 to a neighbour that may have used this {x} already. Only the diagonal \
                    one leaves both out.",
                    x
                ),
            );
            q.slip(
                answer::number(diagonal),
                words!("That leaves out the pair of {x} with {y}, which adds 1.", x, y),
            );
        } else {
            q.slip(answer::number(diagonal + 1), words!("These two symbols differ, so nothing is added."));
            q.slip(
                answer::number(up.min(left)),
                words!("That is the smaller neighbour, and the longest is wanted."),
            );
        }
        q.hint(words!(
            "Equal symbols add 1 to the <read>diagonal neighbour</>. Otherwise take the larger of \
            <read>the other two</>."
        ));
        Move::ALL.iter().filter_map(|way| way.from(cell)).for_each(|from| q.lit.cell(self.table, from, Read));
    }

    pub fn ends(&self, length: usize) -> T::Pause {
        self.t.step("done", |f| {
            let (n, m) = (self.pair.a.len(), self.pair.b.len());
            f.row(self.table, n, m..m + 1, Equal);
            say!(
                f,
                "The last cell stands for both sequences whole, so their longest common subsequence has \
                <equal>length {length}</>.",
                length
            );
            f.result(words!("Length {length}", length));
        })
    }
}

fn explain(f: &mut Frame, lengths: Lengths, table: Table<usize>, arrows: bool, cell @ [i, j]: Cell) {
    let Pair { a, b, ties } = lengths.pair;
    if i == 0 || j == 0 {
        f.cell(table, [i, j], Now);
        return say!(
            f,
            "One of the two prefixes is empty, so they share nothing: <now>L[{i}][{j}] = 0</>.",
            i,
            j
        );
    }
    let get = |cell| lengths.get(cell);
    let (x, y, value) = (a[i - 1], b[j - 1], get(cell));
    let (equal, chosen) = (x == y, lengths.arrow(cell, *ties));
    f.heads(table, [i, j], if equal { Equal } else { Differ });
    match arrows && equal {
        true => f.heading(words!("L[{i}][{j}] comes from", i, j)),
        false => f.heading(words!("L[{i}][{j}] is the largest of", i, j)),
    }
    // With arrows, the test on the symbols has already ruled some candidates out.
    for way in Move::ALL.into_iter().filter(|&way| !arrows || equal == (way == Move::Diagonal)) {
        let from = way.from(cell).unwrap_or(cell);
        let (before, same) = (get(from), usize::from(equal && way == Move::Diagonal));
        let tone = if (arrows && way == chosen) || (!arrows && before + same == value) { Now } else { Plain };
        f.cell(table, from, Read);
        match way {
            Move::Diagonal if !equal => {
                f.card(tone, words!("↖ drop both, as {x} ≠ {y}", x, y), words!("{before}", before))
            }
            Move::Diagonal => f.card(
                tone,
                words!("↖ pair {x} with {y}", x, y),
                words!("{before} + {same} = {sum}", before, same, sum = before + same),
            ),
            Move::Up => f.card(tone, words!("↑ drop the row's {x}", x), words!("{before}", before)),
            Move::Left => f.card(tone, words!("← drop the column's {y}", y), words!("{before}", before)),
        }
    }
    f.cell(table, [i, j], Now);
    let (first, second) = (&a[..i], &b[..j]);
    if equal {
        let before = value - 1;
        return say!(
            f,
            "The prefixes {first} and {second} both end in <equal>{x}</>, which adds one to the \
             <read>{before}</> that they share without it: <now>{value}</>.",
            first,
            second,
            x,
            before,
            value
        );
    }
    say!(
        f,
        "The prefixes {first} and {second} end in <differ>{x} ≠ {y}</>, so one of those two must be left \
         out.",
        first,
        second,
        x,
        y
    );
    match chosen {
        _ if get([i - 1, j]) != get([i, j - 1]) => say!(
            f,
            "Leaving out {c} keeps more, a length of <now>{value}</>.",
            c = if chosen == Move::Up { x } else { y },
            value
        ),
        _ if arrows => say!(
            f,
            "Either way keeps a length of <now>{value}</>, and the tie goes {way}.",
            value,
            way = chosen.arrow()
        ),
        _ => say!(f, "Either way keeps a length of <now>{value}</>.", value),
    }
}

pub struct WalkView<'a, T> {
    t: &'a T,
    lengths: Lengths<'a>,
    table: Table<usize>,
    /// For A and for B: its tape, and the symbols of it that were taken.
    sides: [(Tape, List<2>); 2],
    path: Vec<Cell>,
}

impl<'a, T: Tracer> WalkView<'a, T> {
    pub fn new(View { t, pair, table, .. }: View<'a, T>, lengths: Lengths<'a>) -> Self {
        let sides =
            [("A", "taken from A", &pair.a), ("B", "taken from B", &pair.b)].map(|(name, list, word)| {
                let taken = t.declare(|| List::of(list, |[at, _], write| write(words!("{#at}", at))));
                (t.declare(|| Tape::of(name, word).underlining(taken)), taken)
            });
        t.phase("Walk back", || panels![[table, tapes![sides[0].0, sides[1].0]]]);
        Self { t, lengths, table, sides, path: vec![lengths.corner()] }
    }

    fn at(&self, f: &mut Frame, path: &[Cell]) {
        let here = path[path.len() - 1];
        f.route(self.table, path);
        for pair in path.windows(2).filter(|pair| pair[0][0] != pair[1][0] && pair[0][1] != pair[1][1]) {
            (0..2).for_each(|side| f.mark(self.sides[side].0, pair[1][side]..pair[0][side], Equal));
        }
        f.cell(self.table, here, Now);
        (0..2).for_each(|side| f.follow(self.sides[side].0, here[side]));
    }

    pub fn starts(&self) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, &self.path);
            f.result(words!("S = ε"));
            say!(
                f,
                "The <now>last cell</> says that {length:symbol} can be matched, but not which. The arrows \
                 remember, so walk back along them.",
                length = self.lengths.get(self.path[0])
            );
        })
    }

    pub fn follows(&mut self, arrow: Move, to @ [i, j]: Cell, s: &VecDeque<char>) -> T::Pause {
        let (from, pair) = (self.path[self.path.len() - 1], self.lengths.pair);
        let tie = Some(self.lengths.arrow(from, pair.other_ties())).filter(|&other| other != arrow);
        self.t.event(|| {
            let ties = tie.and_then(|way| way.from(from)).map(|at| Place { table: "L", at });
            Event::Backtrack { table: "L", from, to, ties: ties.into_iter().collect() }
        });
        self.path.push(to);
        if arrow == Move::Diagonal {
            (0..2).for_each(|side| self.t.report(self.sides[side].1, [to[side], from[side]]));
        }
        self.t.step(if arrow == Move::Diagonal { "take" } else { "pass" }, |f| {
            let s = &*Vec::from(s.clone());
            self.at(f, &self.path);
            f.result(words!("S = {s}", s));
            match arrow {
                Move::Diagonal => say!(
                    f,
                    "The arrow is ↖, because both prefixes end in <equal>{c}</>. The walk meets the symbols \
                     last first, so it goes in front: {s}.",
                    c = pair.a[i],
                    s
                ),
                Move::Up => say!(
                    f,
                    "The arrow is ↑: the length is the same without the row's <now>{c}</>, so that symbol \
                     is left out.",
                    c = pair.a[i]
                ),
                Move::Left => say!(
                    f,
                    "The arrow is ←: the length is the same without the column's <now>{c}</>, so that \
                     symbol is left out.",
                    c = pair.b[j]
                ),
            }
            if let Some(other) = tie {
                say!(f, "Going {other} would have been as good.", other = other.arrow());
            }
            f.ask("walking-back", "Walking back", |q| {
                self.at(q, &self.path[..self.path.len() - 1]);
                q.hide_arrows();
                q.heads(self.table, from, Now);
                say!(
                    q,
                    "The arrows are hidden. Which way does the rule for <now>L[{i}][{j}]</> lead back?",
                    i = from[0],
                    j = from[1]
                );
                [arrow].into_iter().chain(tie).for_each(|way| q.right(answer::way(self.table, from, way)));
                q.slip(
                    answer::way(self.table, from, Move::Diagonal),
                    words!("The diagonal pairs the two last symbols, and these differ."),
                );
                q.hint(words!(
                    "If the two last symbols are equal, they are paired. If not, go to a neighbour that \
                     holds the same length."
                ));
            });
        })
    }

    pub fn ends(&self, s: &VecDeque<char>) -> T::Pause {
        self.t.step("done", |f| {
            let (found, ties) = (&*Vec::from(s.clone()), self.lengths.pair.other_ties());
            self.at(f, &self.path);
            f.result(words!("S = {found}, of length {length}", found, length = found.len()));
            f.by_hand(|w| w.result("subsequence", words!("The subsequence"), answer::word(found)));
            f.overview(self.table);
            say!(
                f,
                "One sequence is used up, so nothing more can match: <equal>{found}</> is a longest common \
                subsequence.",
                found
            );
            let (other, way) =
                (&*self.lengths.subsequence(ties), if ties == Move::Up { "up" } else { "left" });
            if other != found {
                say!(f, "With ties going {way} it would be {other}, and both are right.", way, other);
            }
        })
    }
}
