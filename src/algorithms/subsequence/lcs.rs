//! The longest common subsequence, from a table of the answers for all pairs of prefixes. Θ(nm).

use crate::{input::scoring::Move, lesson::prelude::*};

/// The length of a longest common subsequence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Length {
    /// Its length.
    pub length: usize,
}

/// A longest common subsequence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Subsequence {
    /// Its length.
    pub length: usize,
    /// Its symbols. Others of the same length may exist; `ties` decides which is given.
    pub subsequence: String,
}

const TIES: Field =
    Field::new("ties", "Ties go", "Ties", Kind::Choice).choices(&[("up", "up"), ("left", "left")]).setting();

#[doc(hidden)]
#[derive(Clone)]
pub struct Pair {
    a: Symbols,
    b: Symbols,
    ties: Move,
}

fn read(input: &Reader) -> Result<Pair, Error> {
    Ok(Pair {
        a: input.side(&Field::A)?,
        b: input.side(&Field::B)?,
        ties: [Move::Up, Move::Left][input.choice(&TIES, 0)?],
    })
}

const LOOPS: &str = "
borders | fill row 0 and column 0 with 0
        | for i from 1 to n
        |   for j from 1 to m";

const WITH_ARROWS: &str = "
equal   |     if A[«i − 1¦i»] = B[«j − 1¦j»] then L[i][j] ← ↖ + 1; arrow ↖
differ  |     else L[i][j] ← the larger of ↑ and ←; arrow to it";

/// The length of the longest common subsequence of `a` and `b`, each cell the best of three candidates.
pub struct LcsLength;

impl Lesson for LcsLength {
    const INFO: &Info = &Info {
        id: "lcs-length",
        topic: &TOPIC,
        variant: "Length",
        pseudocode: &[
            LOOPS,
            "
        |     same ← 1 if A[«i − 1¦i»] = B[«j − 1¦j»], else 0
best    |     L[i][j] ← max(L[i − 1][j − 1] + same, L[i − 1][j], L[i][j − 1])
done    | return L[n][m]",
        ],
    };
    type Given = Pair;
    type Output = Length;

    fn read(input: &Reader) -> Result<Pair, Error> {
        read(input)
    }

    async fn execute(pair: &Pair, t: &impl Tracer) -> Length {
        Table::fill(pair, false, t).await.conclude(t).await
    }
}

/// The length of the longest common subsequence of `a` and `b`, with an arrow in each cell.
pub struct LcsArrows;

impl Lesson for LcsArrows {
    const INFO: &Info = &Info {
        id: "lcs-arrows",
        topic: &TOPIC,
        variant: "Arrows",
        pseudocode: &[LOOPS, WITH_ARROWS, "done | return L[n][m]"],
    };
    type Given = Pair;
    type Output = Length;

    fn read(input: &Reader) -> Result<Pair, Error> {
        read(input)
    }

    async fn execute(pair: &Pair, t: &impl Tracer) -> Length {
        Table::fill(pair, true, t).await.conclude(t).await
    }
}

/// A longest common subsequence of `a` and `b`.
pub struct Lcs;

impl Lesson for Lcs {
    const INFO: &Info = &Info {
        id: "lcs",
        topic: &TOPIC,
        variant: "Walk back",
        pseudocode: &[
            LOOPS,
            WITH_ARROWS,
            "
start   | i ← n;  j ← m;  S ← ε
        | while i > 0 and j > 0
take    |   if the arrow is ↖ then put A[«i − 1¦i»] in front of S, and follow it
pass    |   else follow the arrow
done    | return S",
        ],
    };
    type Given = Pair;
    type Output = Subsequence;

    fn read(input: &Reader) -> Result<Pair, Error> {
        read(input)
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(pair @ Pair { a, b, ties }: &Pair, t: &impl Tracer) -> Subsequence {
        let table = Table::fill(pair, true, t).await;
        let [(tape_a, taken_a), (tape_b, taken_b)] = [("A", "taken from A", a), ("B", "taken from B", b)]
            .map(|(name, list, word)| {
                let taken = t.sheet(|| Sheet::table(list, 0, 2));
                (t.sheet(|| Sheet::tape(name, word).spans(taken)), taken)
            });
        t.phase("Walk back", || vec![vec![Panel::Table(table.sheet), Panel::Tapes(vec![tape_a, tape_b])]]);
        let (mut i, mut j) = (t.number("i", a.len()), t.number("j", b.len()));
        let (mut path, mut last_first) = (vec![[*i, *j]], Vec::new());
        let at = |f: &mut Frame, path: &[[usize; 2]], last_first: &[char]| {
            f.route(table.sheet, path);
            for pair in path.windows(2).filter(|pair| pair[0][0] != pair[1][0] && pair[0][1] != pair[1][1]) {
                f.mark(tape_a, pair[1][0]..pair[0][0], Equal);
                f.mark(tape_b, pair[1][1]..pair[0][1], Equal);
            }
            let [i, j] = path[path.len() - 1];
            f.cell(table.sheet, i, j, Now);
            f.focus(tape_a, 0, i);
            f.focus(tape_b, 0, j);
            f.result(words!("S = {s}", s = &*reversed(last_first)));
        };
        t.step("start", |f| {
            at(f, &path, &[]);
            f.say(words!("The <now>last cell</> says that {length:symbol} can be matched, but not which. The arrows remember, so walk back along them.", length = table.get([*i, *j])));
        })
        .await;
        while *i > 0 && *j > 0 {
            let (from, arrow) = ([*i, *j], table.arrow([*i, *j], *ties));
            let (to, other) = (arrow.from(from).unwrap_or(from), table.arrow(from, opposite(*ties)));
            t.event(|| Event::Backtrack {
                table: "L",
                from,
                to,
                ties: other
                    .from(from)
                    .filter(|_| other != arrow)
                    .map(|at| Place { table: "L", at })
                    .into_iter()
                    .collect(),
            });
            i.set(to[0]);
            j.set(to[1]);
            path.push(to);
            if arrow == Move::Diagonal {
                last_first.push(a[*i]);
                t.report(taken_a, [*i, *i + 1]);
                t.report(taken_b, [*j, *j + 1]);
            }
            t.step(if arrow == Move::Diagonal { "take" } else { "pass" }, |f| {
                at(f, &path, &last_first);
                match arrow {
                    Move::Diagonal => f.say(words!("The arrow is ↖, because both prefixes end in <equal>{c}</>. The walk meets the symbols last first, so it goes in front: {s}.", c = a[*i], s = &*reversed(&last_first))),
                    Move::Up => f.say(words!("The arrow is ↑: the length is the same without A's <now>{c}</>, so that symbol is left out.", c = a[*i])),
                    Move::Left => f.say(words!("The arrow is ←: the length is the same without B's <now>{c}</>, so that symbol is left out.", c = b[*j])),
                }
                if other != arrow {
                    f.say(words!("Going {other} would have been as good.", other = other.arrow()));
                }
            })
            .await;
        }
        let found = reversed(&last_first);
        t.step("done", |f| {
            at(f, &path, &last_first);
            f.result(words!(", of length {length}", length = found.len()));
            f.overview(table.sheet);
            f.say(words!("One prefix is used up, so nothing more can match: <equal>{found}</> is a longest common subsequence.", found = &*found));
            let other = table.subsequence(opposite(*ties));
            if other != found {
                let way = if *ties == Move::Up { "left" } else { "up" };
                f.say(words!("With ties going {way} it would be {other}, and both are right.", way, other = &*other));
            }
        })
        .await;
        Subsequence { length: found.len(), subsequence: found.iter().collect() }
    }
}

fn reversed(word: &[char]) -> Vec<char> {
    word.iter().rev().copied().collect()
}

fn opposite(ties: Move) -> Move {
    if ties == Move::Up { Move::Left } else { Move::Up }
}

fn arrow(equal: bool, up: i32, left: i32, ties: Move) -> Move {
    match up.cmp(&left) {
        _ if equal => Move::Diagonal,
        std::cmp::Ordering::Greater => Move::Up,
        std::cmp::Ordering::Less => Move::Left,
        std::cmp::Ordering::Equal => ties,
    }
}

struct Table<'a> {
    pair: &'a Pair,
    sheet: SheetId,
    cells: Vec<i32>,
}

impl<'a> Table<'a> {
    async fn fill(pair @ Pair { a, b, ties }: &'a Pair, arrows: bool, t: &impl Tracer) -> Self {
        let (n, m, cols) = (a.len(), b.len(), b.len() + 1);
        let sheet = t.sheet(|| {
            let pair = pair.clone();
            let sheet = Sheet::table("L", n + 1, cols)
                .side(Axis::Prefixes(a.clone()))
                .top(Axis::Prefixes(b.clone()))
                .bottom(Axis::Numbers);
            let sheet =
                if arrows { sheet.arrows() } else { sheet }.width(n.min(m).to_string().len()).gradient();
            sheet.explain(move |board, sheet, cell, f| {
                explain(f, &pair, sheet, arrows, cell, &board[sheet].values)
            })
        });
        t.phase("Fill", || vec![vec![Panel::Table(sheet), Panel::Cards { rows: 4, width: 28 }]]);
        let mut cells = vec![0; (n + 1) * cols];
        (0..=n).for_each(|i| t.fill(sheet, i, 0, 0));
        (1..=m).for_each(|j| t.fill(sheet, 0, j, 0));
        t.step("borders", |f| {
            (0..=n.min(100)).rev().for_each(|i| f.cell(sheet, i, 0, Now));
            f.mark_row(sheet, 0, 0..cols, Now);
            f.say(words!("L[i][j] will be the answer for the first i symbols of A and the first j of B. The empty word ε shares nothing with any word, so <now>its row and column</> are 0."));
        })
        .await;
        for i in t.each_number("i", 1..n + 1) {
            for j in t.each_number("j", 1..cols) {
                let (at, equal) = (i * cols + j, a[i - 1] == b[j - 1]);
                let (diagonal, up, left) = (cells[at - cols - 1], cells[at - cols], cells[at - 1]);
                cells[at] = (diagonal + i32::from(equal)).max(up).max(left);
                t.event(|| Event::Compare { equal, at: [i - 1, j - 1], counter: "cells" });
                t.fill(sheet, i, j, cells[at]);
                if arrows {
                    t.flag(sheet, i, j, arrow(equal, up, left, *ties).bit());
                }
                let line = if !arrows {
                    "best"
                } else if equal {
                    "equal"
                } else {
                    "differ"
                };
                t.step(line, |f| {
                    explain(f, pair, sheet, arrows, [i, j], &cells);
                    f.result(words!("Length at least {length}", length = cells[at].max(cells[i * cols - 1])));
                })
                .await;
            }
        }
        Self { pair, sheet, cells }
    }

    fn get(&self, [i, j]: [usize; 2]) -> i32 {
        self.cells[i * (self.pair.b.len() + 1) + j]
    }

    fn arrow(&self, [i, j]: [usize; 2], ties: Move) -> Move {
        arrow(self.pair.a[i - 1] == self.pair.b[j - 1], self.get([i - 1, j]), self.get([i, j - 1]), ties)
    }

    /// What the walk would give under another rule for ties.
    fn subsequence(&self, ties: Move) -> Vec<char> {
        let inside = |cell: &[usize; 2]| cell[0] > 0 && cell[1] > 0;
        let corner = Some([self.pair.a.len(), self.pair.b.len()]).filter(inside);
        let cells = std::iter::successors(corner, |&cell| self.arrow(cell, ties).from(cell).filter(inside));
        reversed(
            &cells
                .filter(|&cell| self.arrow(cell, ties) == Move::Diagonal)
                .map(|[i, _]| self.pair.a[i - 1])
                .collect::<Vec<_>>(),
        )
    }

    async fn conclude(&self, t: &impl Tracer) -> Length {
        let (n, m) = (self.pair.a.len(), self.pair.b.len());
        let length = self.get([n, m]) as usize;
        t.step("done", |f| {
            f.mark_row(self.sheet, n, m..m + 1, Equal);
            f.say(words!("The last cell stands for both sequences whole, so their longest common subsequence has <equal>length {length}</>.", length));
            f.result(words!("Length {length}", length));
        })
        .await;
        Length { length }
    }
}

fn explain(
    f: &mut Frame,
    Pair { a, b, ties }: &Pair,
    sheet: SheetId,
    arrows: bool,
    cell @ [i, j]: [usize; 2],
    cells: &[i32],
) {
    if i == 0 || j == 0 {
        f.cell(sheet, i, j, Now);
        return f.say(words!(
            "One of the two prefixes is empty, so they share nothing: <now>L[{i}][{j}] = 0</>.",
            i,
            j
        ));
    }
    let get = |[i, j]: [usize; 2]| cells[i * (b.len() + 1) + j];
    let (x, y, value) = (a[i - 1], b[j - 1], get(cell));
    let (equal, chosen) = (x == y, arrow(x == y, get([i - 1, j]), get([i, j - 1]), *ties));
    f.heads(sheet, i, j, if equal { Equal } else { Differ });
    f.heading(words!("L[{i}][{j}] is the largest of", i, j));
    // With arrows, the test on the symbols has already ruled some candidates out.
    for way in Move::ALL.into_iter().filter(|&way| !arrows || equal == (way == Move::Diagonal)) {
        let from = way.from(cell).unwrap_or(cell);
        let (before, same) = (get(from), i32::from(equal && way == Move::Diagonal));
        let tone = if (arrows && way == chosen) || (!arrows && before + same == value) { Now } else { Plain };
        f.cell(sheet, from[0], from[1], Read);
        match way {
            Move::Diagonal => f.card(
                tone,
                words!("↖ pair {x} with {y}", x, y),
                words!("{before} + {same} = {sum}", before, same, sum = before + same),
            ),
            Move::Up => f.card(tone, words!("↑ leave out A's {x}", x), words!("{before}", before)),
            Move::Left => f.card(tone, words!("← leave out B's {y}", y), words!("{before}", before)),
        }
    }
    f.cell(sheet, i, j, Now);
    let (first, second) = (&a[..i], &b[..j]);
    if equal {
        let before = value - 1;
        return f.say(words!("The prefixes {first} and {second} both end in <equal>{x}</>, which adds one to the <read>{before}</> that they share without it: <now>{value}</>.", first, second, x, before, value));
    }
    f.say(words!(
        "The prefixes {first} and {second} end in <differ>{x} ≠ {y}</>, so one of those two must be left out.",
        first,
        second,
        x,
        y
    ));
    match chosen {
        _ if get([i - 1, j]) != get([i, j - 1]) => f.say(words!(
            "Leaving out {c} keeps more, a length of <now>{value}</>.",
            c = if chosen == Move::Up { x } else { y },
            value
        )),
        _ if arrows => f.say(words!(
            "Either way keeps a length of <now>{value}</>, and the tie goes {way}.",
            value,
            way = chosen.arrow()
        )),
        _ => f.say(words!("Either way keeps a length of <now>{value}</>.", value)),
    }
}

const TOPIC: Topic = Topic {
    title: "Longest common subsequence",
    summary: "What is the longest word that can be made from both A and B by leaving symbols out? Answer it for every pair of prefixes.",
    fields: &[Field::A, Field::B, TIES],
    about: About {
        idea: "A subsequence keeps the order of the symbols but may skip some. Look at the last symbols of two prefixes. If they are equal, matching them cannot hurt, and what remains is the same problem without both. If they differ, at least one is unused, so take the better of leaving out either. Each answer thus comes from three shorter ones, and a table holds them all. Arrows record the choices, and walking back along them spells the subsequence.",
        invariant: "Each filled cell L[i][j] is the length of a longest common subsequence of the first i symbols of A and the first j of B. The three cells that a cell reads are always filled before it.",
        complexity: "(n + 1)(m + 1) cells at constant cost: Θ(nm) time and space, whatever the input. Each move of the walk lowers i or j, so it takes at most n + m. For the length alone, two rows are enough.",
        mistakes: &[
            "Forgetting that row 0 is for ε, so that row i belongs to the symbol A[«i − 1¦i»].",
            "Appending the symbols during the walk. It meets them last first, so the word comes out backwards.",
            "Expecting one answer. ATCTGAT and TGCATA give TCTA when ties go up and TGAT when they go left.",
            "Confusing a subsequence with a factor, whose symbols must be adjacent.",
        ],
    },
    examples: &[
        Example("Ties go up", &[("a", "ATCTGAT"), ("b", "TGCATA"), ("ties", "up")]),
        Example("Ties go left", &[("a", "ATCTGAT"), ("b", "TGCATA"), ("ties", "left")]),
        Example("Equal words", &[("a", "GATTC"), ("b", "GATTC")]),
        Example("Nothing in common", &[("a", "AACA"), ("b", "GTTG")]),
    ],
    samples: &[],
    random: Dice::related_pair,
};
