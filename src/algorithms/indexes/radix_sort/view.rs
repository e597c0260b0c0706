//! The words, each with the row that it will go to, beside the counts of one column.

use super::{
    super::rows::{Rows, column, position},
    Words,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    words: &'a Words,
    rows: Rows,
    goes_to: Array<Position>,
    count: Array<usize>,
    next: Array<Position>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, words: &'a Words) -> Self {
        let (size, keys) = (words.list.len(), words.alphabet.len() + 1);
        let order = t.declare(|| {
            column("order", size).label("word no.").starting_with((0..size).map(position)).checked()
        });
        let rows = Rows::new(t, order, || {
            let list = words.list.clone();
            Rows::plan("word", order, [size, words.width], move |word, col| {
                Some(Arg::Symbol(*list[word].get(col)?))
            })
        });
        let names = || {
            Axis::Names(
                ["blank".into()]
                    .into_iter()
                    .chain(words.alphabet.symbols.iter().map(|&c| Arg::Symbol(c).text()))
                    .collect(),
            )
        };
        let (count, next) = (
            t.declare(|| Array::empty("count", keys).top(names())),
            t.declare(|| Array::empty("next", keys)),
        );
        let goes_to = t.declare(|| column("goes to", size));
        t.phase("Sort", || panels![[rows.panel(&[goes_to.into()]), tapes![count, next]]]);
        Self { t, words, rows, goes_to, count, next }
    }

    fn light_column(&self, f: &mut Frame, col: usize, tone: Tone) {
        (0..self.words.list.len().min(200)).for_each(|row| self.rows.letters(f, row, col..col + 1, tone));
    }

    pub fn counts(&self, col: usize, order: &[usize], count: &[usize]) -> T::Pause {
        count.iter().enumerate().for_each(|(key, &count)| self.t.put(self.count, key, count));
        self.t.step("count", |f| {
            self.rows.letter(f, 0, col, Now);
            self.light_column(f, col, Now);
            f.mark(self.count, 0..count.len(), Now);
            match col + 1 == self.words.width {
                true => say!(
                    f,
                    "The last column, <now>{#col}</>, comes first, since it matters least. Count how often \
                     each symbol stands in it.",
                    col
                ),
                false => say!(
                    f,
                    "The words are sorted by what follows <now>column {#col}</>. Count how often each \
                     symbol stands in that column.",
                    col
                ),
            }
            if order.iter().any(|&word| self.words.key(word, col) == 0) {
                say!(f, "A word that has ended counts as blank.");
            }
        })
    }

    pub fn finds_rows(&self, col: usize, count: &[usize], next: &[usize]) -> T::Pause {
        next.iter().enumerate().for_each(|(key, &row)| self.t.put(self.next, key, position(row)));
        self.t.step("rows", |f| {
            let key = count.iter().rposition(|&count| count > 0).unwrap_or(0).max(1);
            let c = self.words.alphabet.symbols[key - 1];
            self.light_column(f, col, Read);
            f.mark(self.count, 0..key, Read);
            f.mark(self.next, 0..next.len(), Now);
            say!(
                f,
                "Each symbol gets a block of rows, after those of all smaller ones. For example, the counts \
                 of the symbols before {c} add up to <read>{before}</>, so its block starts in <now>row \
                 {#before}</>.",
                c,
                before = next[key]
            );
            f.ask("starting-block", "Starting a block", |q| {
                self.light_column(q, col, Read);
                q.spot(self.next, key, Now);
                say!(q, "In which row does the block for <now>{c}</> in column {#col} start?", c, col);
                q.right(answer::position(next[key]));
                q.slip(
                    answer::position(next[key] + count[key]),
                    words!("That adds its own count too. Its block starts where the smaller ones end."),
                );
                q.hint(words!("How many words have something smaller in this column?"));
                q.lit.mark(self.count, 0..key, Read);
            });
        })
    }

    pub fn places(&self, col: usize, order: &[usize], from: usize, to: usize) -> T::Pause {
        let key = self.words.key(order[from], col);
        self.t.put(self.goes_to, from, position(to));
        self.t.put(self.next, key, position(to + 1));
        self.t.step("place", |f| {
            let word = &*self.words.list[order[from]];
            let twin = (0..from).rfind(|&row| self.words.key(order[row], col) == key);
            self.rows.letter(f, from, col, Now);
            f.spot(self.goes_to, from, Now);
            f.spot(self.next, key, Read);
            match word.get(col) {
                Some(&c) => say!(
                    f,
                    "{word} has <now>{c}</> here, so it takes the next free row of that block, \
                     <now>{#to}</>, and next goes up by 1.",
                    word,
                    c,
                    to
                ),
                None => say!(
                    f,
                    "{word} has ended, and blank sorts first. It takes the next free row of that block, \
                     <now>{#to}</>, and next goes up by 1.",
                    word,
                    to
                ),
            }
            let Some(twin) = twin else { return };
            let other = &*self.words.list[order[twin]];
            self.rows.letters(f, twin, col..col + 1, Read);
            match col + 1 == self.words.width {
                true => {
                    say!(f, "It ties with <read>{other}</>, and stays below it: the sort is stable.", other)
                }
                false => say!(
                    f,
                    "It ties with <read>{other}</>, and stays below it, as the later columns have decided.",
                    other
                ),
            }
            f.ask("placing-word", "Placing a word", |q| {
                self.rows.letter(q, from, col, Now);
                say!(
                    q,
                    "By column {#col}, to which row does <now>{word}</> go from row {#from}?",
                    col,
                    word,
                    from
                );
                q.right(answer::row(self.rows.order, to));
                q.slip(
                    answer::row(self.rows.order, to - 1),
                    words!("{other} has taken that row. Words that tie keep their order.", other),
                );
                q.hint(words!("Read next, under the symbol that this word has in the column."));
                q.lit.mark(self.next, key..key + 1, Read);
            });
        })
    }

    pub fn moves(&self, col: usize, order: &[usize]) -> T::Pause {
        for (row, &word) in order.iter().enumerate() {
            self.t.put(self.rows.order, row, position(word));
            self.t.clear(self.goes_to, row);
        }
        for key in 0..=self.words.alphabet.len() {
            self.t.clear(self.count, key);
            self.t.clear(self.next, key);
        }
        self.t.step("move", |f| {
            // After the last pass it is the lesson's own table.
            f.by_hand(|w| {
                if col > 0 {
                    w.array(self.rows.order);
                    w.after_round(col, words!("by column {#col}", col));
                }
            });
            (0..order.len().min(200))
                .for_each(|row| self.rows.letters(f, row, col..self.words.list[order[row]].len(), Equal));
            say!(
                f,
                "Each word moves to its row. Ties have kept their order, so the words are now sorted by \
                 <equal>column {#col} and all that follows it</>.",
                col
            );
        })
    }

    pub fn ends(&self, order: &[usize]) -> T::Pause {
        self.t.step("done", |f| {
            say!(
                f,
                "After {passes:pass/passes} the words are <equal>in order</>, and no two of them were ever \
                 compared.",
                passes = self.words.width
            );
            order
                .iter()
                .take(12)
                .for_each(|&word| f.result(words!("{word}", word = &*self.words.list[word])));
            if order.len() > 12 {
                f.result(words!("…"));
            }
        })
    }
}
