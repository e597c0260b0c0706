//! Two columns of the table, which the algorithm never has, among the bits that it does have.

use super::super::{
    bits::{WORD, has},
    ends::Ends,
    query::Query,
};
use crate::lesson::view::*;

/// From left to right. Each has a row for each prefix of the pattern, and the bits start in row 1.
const COLUMNS: [&str; 10] = ["old", "VP", "VN", "Eq", "D0", "HP", "HN", "new", "VP′", "VN′"];
const OLD: usize = 0;
const VP: usize = 1;
const VN: usize = 2;
const EQ: usize = 3;
const D0: usize = 4;
const HP: usize = 5;
const HN: usize = 6;
const NEW: usize = 7;
const NEXT_VP: usize = 8;
const NEXT_VN: usize = 9;

/// No step marks more rows, and no question asks for more.
const MARKED: usize = 200;
const ASKED: usize = 8;

const VECTORS: Working = Working {
    name: "vectors",
    label: "The bits for each symbol",
    columns: &["Eq", "D0", "HP", "HN", "VP′", "VN′"],
};

pub struct View<'a, T> {
    t: &'a T,
    query: &'a Query,
    m: usize,
    text: Tape,
    scores: Array<usize>,
    columns: [Array<usize>; 10],
    found: Ends,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, query: &'a Query) -> Self {
        let (search, m) = (&query.search, query.search.pattern.len());
        let text = t.declare(|| Tape::text(&search.text).lanes(1, 0));
        let scores = t.declare(|| Array::empty("score", search.text.len()).under_tape().checked());
        let pattern = t.declare(|| {
            let symbols = ['ε'].into_iter().chain(search.pattern.iter().copied());
            Array::<char>::empty("P", m + 1).holding(symbols).bottom(Axis::Numbers).width(1)
        });
        let columns = COLUMNS.map(|name| t.declare(|| Array::empty(name, m + 1).width(1)));
        t.phase("Search", || {
            let before = [pattern.into()].into_iter().chain(columns.map(Tape::from)).collect();
            panels![
                [tapes![text, scores]],
                [Panel::Rows { order: pattern.into(), before, words: None, after: Vec::new() }]
            ]
        });
        Self { t, query, m, text, scores, columns, found: Ends::new(t) }
    }

    fn get(&self, column: usize, row: usize) -> usize {
        self.t.board(|board| Some(board.number(self.columns[column], row))).unwrap_or(0)
    }

    fn write(&self, column: usize, value: impl Fn(usize) -> usize) {
        let first = usize::from(column != OLD && column != NEW);
        (first..=self.m).for_each(|row| self.t.put(self.columns[column], row, value(row)));
    }

    #[inline(always)]
    fn write_bits(&self, column: usize, words: &[u64]) {
        if self.t.recorder().is_some() {
            self.write(column, |row| has(words, row - 1).into());
        }
    }

    fn ones(&self, column: usize) -> impl Iterator<Item = usize> {
        (1..=self.m.min(MARKED)).filter(move |&row| self.get(column, row) == 1)
    }

    fn light(&self, f: &mut Frame, columns: &[usize], tone: Tone) {
        for &column in columns {
            self.ones(column).for_each(|row| f.mark(self.columns[column], row..row + 1, tone));
        }
    }

    fn at(&self, f: &mut Frame, j: usize) {
        f.spot(self.text, j, Now);
        f.pointer(self.text, "j", ABOVE);
        self.found.so_far(f);
    }

    fn answer(&self, bit: impl Fn(usize) -> bool) -> answer::Answer {
        answer::bits(self.m, |at| bit(at + 1))
    }

    pub fn starts(&self) -> T::Pause {
        if self.t.recorder().is_some() {
            self.write(OLD, |row| row);
            self.write(VP, |_| 1);
            self.write(VN, |_| 0);
        }
        self.t.step("start", |f| {
            self.light(f, &[VP], Now);
            say!(
                f,
                "Going down a column, <now>VP</> marks where it rises by 1, and VN where it falls. The \
                 first column rises in every row. The columns old and new are drawn only for us."
            );
        })
    }

    fn move_on(&self) {
        for (to, from) in [(OLD, NEW), (VP, NEXT_VP), (VN, NEXT_VN)] {
            self.write(to, |row| self.get(from, row));
        }
        for column in D0..COLUMNS.len() {
            (usize::from(column != NEW)..=self.m).for_each(|row| self.t.clear(self.columns[column], row));
        }
    }

    #[inline(always)]
    pub fn reads(&self, j: usize, eq: &[u64]) -> T::Pause {
        if j > 0 && self.t.recorder().is_some() {
            self.move_on();
        }
        self.write_bits(EQ, eq);
        self.t.step("equal", |f| {
            self.at(f, j);
            self.light(f, &[EQ], Now);
            if j > 0 {
                say!(f, "The new column becomes the old one.");
            }
            say!(
                f,
                "<now>Eq</> is the mask of {c}: it marks the rows where the pattern has {c}, and so the \
                 diagonal is free.",
                c = self.query.search.text[j]
            );
        })
    }

    #[inline(always)]
    pub fn finds_diagonal(&self, j: usize, d0: &[u64]) -> T::Pause {
        self.write_bits(D0, d0);
        self.t.step("diagonal", |f| self.show_diagonal(f, j))
    }

    fn show_diagonal(&self, f: &mut Frame, j: usize) {
        let is_direct = |row| self.get(EQ, row) + self.get(VN, row) > 0;
        self.at(f, j);
        self.light(f, &[EQ, VN], Read);
        self.light(f, &[D0], Now);
        say!(
            f,
            "<now>D0</> marks the new cells that equal their diagonal neighbour: where <read>Eq or VN</> \
             has a 1, and under a row with both D0 and VP."
        );
        let carried: Vec<usize> = self.ones(D0).filter(|&row| !is_direct(row)).collect();
        carried.iter().for_each(|&row| f.mark(self.columns[VP], row - 1..row, Equal));
        if !carried.is_empty() {
            say!(
                f,
                "The addition's carry runs <equal>down the VP</>, and so finds {count:more row}.",
                count = carried.len()
            );
        }
        if self.m <= ASKED {
            f.ask("finding-d0", "Finding D0", |q| {
                self.at(q, j);
                q.mark(self.columns[D0], 1..self.m + 1, Now);
                say!(q, "What are the bits of <now>D0</> for position {#j}, from the top?", j);
                q.right(self.answer(|row| self.get(D0, row) == 1));
                q.slip(
                    self.answer(is_direct),
                    words!("That is Eq OR VN. A row with both D0 and VP also gives D0 to the row under it."),
                );
                q.slip(
                    self.answer(|row| self.get(EQ, row) == 1),
                    words!("That is Eq alone. VN gives D0 too, and so does a row above with both D0 and VP."),
                );
                q.hint(words!(
                    "Go down. Write 1 if the row has Eq or VN, or if the row above has both D0 and VP."
                ));
                self.light(&mut q.lit, &[EQ, VN, VP], Read);
            });
        }
    }

    #[inline(always)]
    pub fn goes_across(&self, j: usize, [hp, hn]: [&[u64]; 2], score: usize) -> T::Pause {
        self.write_bits(HP, hp);
        self.write_bits(HN, hn);
        if self.t.recorder().is_some() {
            self.write(NEW, |row| self.get(OLD, row) + self.get(HP, row) - self.get(HN, row));
        }
        self.t.put(self.scores, j, score);
        self.t.step("across", |f| self.show_across(f, j, score))
    }

    fn show_across(&self, f: &mut Frame, j: usize, score: usize) {
        let (m, before) = (self.m, self.get(OLD, self.m));
        self.at(f, j);
        self.light(f, &[HP, HN], Now);
        f.mark(self.columns[OLD], m..m + 1, Read);
        f.spot(self.columns[NEW], m, Now);
        f.mark(self.scores, j..j + 1, Now);
        say!(
            f,
            "From old to new, a row falls (<now>HN</>) if it has VP and D0. It rises (<now>HP</>) if it has \
             VN, or neither VP nor D0."
        );
        match score.cmp(&before) {
            std::cmp::Ordering::Less => {
                say!(f, "The bottom row falls, so the score is <now>{score}</>.", score)
            }
            std::cmp::Ordering::Equal => {
                say!(f, "The bottom row does neither, so the score stays <now>{score}</>.", score)
            }
            std::cmp::Ordering::Greater => {
                say!(f, "The bottom row rises, so the score is <now>{score}</>.", score)
            }
        }
        if j % 2 == 1 && m <= ASKED {
            return f.ask("finding-hp", "Finding HP", |q| {
                self.at(q, j);
                q.mark(self.columns[HP], 1..m + 1, Now);
                say!(q, "What are the bits of <now>HP</> for position {#j}, from the top?", j);
                q.right(self.answer(|row| self.get(HP, row) == 1));
                q.slip(
                    self.answer(|row| self.get(HN, row) == 1),
                    words!("That is HN, where a row falls from old to new. HP is where it rises."),
                );
                q.hint(words!("Write 1 if the row has VN, or if it has neither VP nor D0."));
                self.light(&mut q.lit, &[VP, VN, D0], Read);
            });
        }
        f.ask("following-score", "Following the score", |q| {
            self.at(q, j);
            q.mark(self.scores, j..j + 1, Now);
            q.follow(self.columns[D0], m);
            say!(q, "The score was {before}. What is it after position <now>{#j}</>?", before, j);
            q.right(answer::number(score));
            q.hint(words!(
                "Look at the bottom row. It falls with VP and D0. It rises with VN, or with neither VP nor \
                 D0."
            ));
            [VP, VN, D0].into_iter().for_each(|column| q.lit.mark(self.columns[column], m..m + 1, Read));
        });
    }

    #[inline(always)]
    pub fn goes_down(&self, j: usize, [vp, vn]: [&[u64]; 2]) -> T::Pause {
        self.write_bits(NEXT_VP, vp);
        self.write_bits(NEXT_VN, vn);
        self.t.step("down", |f| {
            f.by_hand(|w| {
                let vectors = [EQ, D0, HP, HN, NEXT_VP, NEXT_VN]
                    .map(|column| self.answer(|row| self.get(column, row) == 1));
                w.row(&VECTORS, j, words!("{c} at {#j}", c = self.query.search.text[j], j), vectors.into());
            });
            self.at(f, j);
            self.light(f, &[HP, HN], Read);
            self.light(f, &[NEXT_VP, NEXT_VN], Now);
            say!(
                f,
                "Each row uses its own D0, and <read>HP and HN of the row above</>; row 0 has neither. \
                 <now>VN′</> is that HP together with D0. <now>VP′</> is that HN, or else neither that HP \
                 nor D0."
            );
            if self.m <= ASKED {
                f.ask("encoding-column", "Encoding a column", |q| {
                    self.at(q, j);
                    q.mark(self.columns[NEXT_VP], 1..self.m + 1, Now);
                    say!(q, "What are the bits of <now>VP′</> for position {#j}, from the top?", j);
                    q.right(self.answer(|row| self.get(NEXT_VP, row) == 1));
                    q.slip(
                        self.answer(|row| self.get(HP, row) == 1),
                        words!(
                            "That is HP, which compares with the old column. VP compares with the cell \
                             above."
                        ),
                    );
                    q.hint(words!("Write 1 where the new column is 1 more than in the row above."));
                    q.lit.mark(self.columns[NEW], 0..self.m + 1, Read);
                });
            }
        })
    }

    #[inline(always)]
    pub fn reports(&mut self, j: usize, score: usize) -> T::Pause {
        self.found.add(self.t, j, score);
        self.t.step("report", |f| {
            self.at(f, j);
            f.spot(self.columns[NEW], self.m, Equal);
            f.mark(self.scores, j..j + 1, Equal);
            say!(
                f,
                "The score is the bottom cell, and {score} is at most k. So <equal>a match ends at {#j}</>, \
                 with {score:edit}.",
                score,
                j
            );
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.t.step("done", |f| {
            self.found.conclude(f, self.query.errors);
            say!(
                f,
                "Each column of {m:cell} took a few operations on {words:machine word}, and no cell was \
                 computed alone.",
                m = self.m,
                words = self.m.div_ceil(WORD)
            );
        })
    }
}
