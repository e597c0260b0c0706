//! The matrix beside the text, in which a run's two copies are bracketed.

use super::super::matrix::{Diagonal, view::Picture};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    picture: Picture,
    text: &'a [char],
    least: usize,
    tape: Tape,
    list: List<3>,
    count: usize,
}

fn both_copies(f: &mut Frame, picture: Picture, tape: Tape, run @ [i, j, length]: Diagonal) {
    picture.mark(f, run, Equal);
    for (start, lane) in [(j, BELOW), (i, ABOVE)] {
        f.mark(tape, start..start + length, Equal);
        f.bracket(tape, start..start + length, lane, Equal, words!("at {#start}", start));
        f.follow(tape, start);
    }
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, picture: Picture, text: &'a Symbols, least: usize) -> Self {
        let tape = t.declare(|| Tape::text(text).lanes(1, 1));
        let list = t.results(|| {
            let text = text.clone();
            let list = List::of("repeats", move |[i, j, k], write| {
                write(words!("{word} at {#i} and {#j}", word = &text[i..i + k], i, j))
            });
            list.explain(move |f, run @ [i, j, length]| {
                both_copies(f, picture, tape, run);
                say!(
                    f,
                    "This diagonal of {length:one} starts in row {#i} and column {#j}, so the same word \
                     stands <equal>at {#i} and at {#j}</>.",
                    length,
                    i,
                    j
                );
            })
        });
        t.phase("Find runs", || panels![[picture.table, tapes![tape]]]);
        Self { t, picture, text, least, tape, list, count: 0 }
    }

    /// Draws a run, and the cell after it.
    fn at(&self, f: &mut Frame, run: Diagonal) {
        both_copies(f, self.picture, self.tape, run);
        self.reading(f, run);
    }

    /// Lights cell `k` of the diagonal from (i, j), and its two symbols.
    fn reading(&self, f: &mut Frame, [i, j, k]: Diagonal) {
        if j + k < self.text.len() {
            let tone = if self.text[i + k] == self.text[j + k] { Now } else { Differ };
            f.cell(self.picture.table, [i + k, j + k], tone);
            [j, i].into_iter().for_each(|start| f.spot(self.tape, start + k, tone));
        }
        f.result(words!("{count:repeat} so far", count = self.count));
    }

    fn say_zero(&self, f: &mut Frame, i: usize, j: usize) {
        say!(
            f,
            "<differ>M[{#i}][{#j}] = 0</>, since {x} ≠ {y}, so no run passes through this cell.",
            i,
            j,
            x = self.text[i],
            y = self.text[j]
        );
    }

    /// `explain` speaks of a cell whose two symbols are equal.
    fn tests(&self, i: usize, j: usize, starts: bool, explain: impl FnOnce(&mut Frame)) -> T::Pause {
        if self.text[i] == self.text[j] {
            self.t.decide("The two symbols of the lit cell are equal. Does a new run start there?", starts);
        }
        self.t.step("test", |f| {
            self.at(f, [i, j, 0]);
            if self.text[i] != self.text[j] {
                return self.say_zero(f, i, j);
            }
            explain(f);
            // In the first row every 1 starts a run.
            if i > 0 {
                f.ask("starting-run", "Starting a run", |q| {
                    self.reading(q, [i, j, 0]);
                    say!(
                        q,
                        "The two symbols of <now>M[{#i}][{#j}]</> are equal. Does a new run start there?",
                        i,
                        j
                    );
                    q.right(answer::yes_or_no(starts));
                    q.hint(words!(
                        "Not if it only goes on from a run through the <read>cell to its upper left</>."
                    ));
                    q.lit.cell(self.picture.table, [i - 1, j - 1], Read);
                });
            }
        })
    }

    pub fn starts_run(&self, i: usize, j: usize) -> T::Pause {
        self.tests(i, j, true, |f| {
            say!(
                f,
                "<now>M[{#i}][{#j}] = 1</>, and no run from an earlier row has passed through it. So a \
                new run starts here.",
                i,
                j
            )
        })
    }

    pub fn passes_zero_or_visited(&self, i: usize, j: usize) -> T::Pause {
        self.tests(i, j, false, |f| {
            say!(
                f,
                "<now>M[{#i}][{#j}] = 1</>, but it is visited: it is the tail of a run that has been \
                measured already.",
                i,
                j
            )
        })
    }

    pub fn passes_zero_or_erased(&self, i: usize, j: usize) -> T::Pause {
        self.tests(i, j, false, |f| {
            say!(
                f,
                "<now>M[{#i}][{#j}]</> was a 1, but was erased with its run. So the run's tail cannot be \
                reported again.",
                i,
                j
            )
        })
    }

    pub fn starts_diagonal(&self, d: usize) -> T::Pause {
        self.t.step("diagonal", |f| {
            self.picture.mark(f, [0, d, (self.text.len() - d).min(100)], Read);
            self.at(f, [0, d, 0]);
            say!(
                f,
                "<read>Diagonal {d}</> compares each symbol with the one {d} further on, so it holds \
                every repeat whose copies start {d} apart.",
                d
            );
        })
    }

    fn grown(&self, f: &mut Frame, [i, j, k]: Diagonal) {
        let (row, col, word) = (i + k - 1, j + k - 1, &self.text[i..i + k]);
        both_copies(f, self.picture, self.tape, [i, j, k]);
        self.reading(f, [i, j, k - 1]);
        say!(
            f,
            "The 1 at <now>M[{#row}][{#col}]</> makes the run {k} long: {word} stands at both {#i} and {#j}.",
            row,
            col,
            k,
            word,
            i,
            j
        );
        if k == 1 {
            self.picture.ask_for_length(f, [i, j], self.text, self.text);
        }
    }

    pub fn grows(&self, line: &'static str, run: Diagonal) -> T::Pause {
        self.t.step(line, |f| self.grown(f, run))
    }

    pub fn visits(&self, run @ [i, j, k]: Diagonal) -> T::Pause {
        self.t.flag(self.picture.table, [i + k - 1, j + k - 1], flag::VISITED);
        self.t.step("follow", |f| {
            self.grown(f, run);
            say!(f, "The cell is marked as visited, so that no later row starts a run from it.");
        })
    }

    pub fn erases(&self, run @ [i, j, k]: Diagonal) -> T::Pause {
        self.t.fill(self.picture.table, [i + k - 1, j + k - 1], false);
        self.t.flag(self.picture.table, [i + k - 1, j + k - 1], flag::VISITED | flag::ERASED);
        self.t.step("follow", |f| {
            self.grown(f, run);
            say!(f, "The cell is erased, so that no later row starts a run from it.");
        })
    }

    /// Goes past a run, which may be empty, and the cell after it.
    pub fn skips(&self, line: &'static str, run @ [i, j, k]: Diagonal) -> T::Pause {
        self.t.step(line, |f| {
            self.at(f, run);
            match k {
                0 => self.say_zero(f, i, j),
                _ => say!(
                    f,
                    "The run and whatever ended it have been seen, so <now>i</> jumps past both, to \
                     <now>{#next}</>. No marks are needed.",
                    next = i + k + 1
                ),
            }
        })
    }

    fn what_ends(&self, [_, j, k]: Diagonal) -> &'static str {
        if j + k == self.text.len() { "The edge of the matrix" } else { "A 0" }
    }

    fn decides(&self, is_reported: bool) {
        self.t.decide("Is the run that ends here long enough to be reported?", is_reported);
    }

    pub fn drops(&self, line: &'static str, run: Diagonal) -> T::Pause {
        self.decides(false);
        self.t.step(line, |f| {
            self.at(f, run);
            say!(
                f,
                "{end} ends the run at length {k}, short of the least length, {least}. It is not reported.",
                end = self.what_ends(run),
                k = run[2],
                least = self.least
            );
        })
    }

    pub fn reports(&mut self, line: &'static str, run @ [i, j, k]: Diagonal, is_erased: bool) -> T::Pause {
        self.decides(true);
        self.count += 1;
        self.t.report(self.list, run);
        self.picture.keep(self.t, run, is_erased);
        self.t.step(line, |f| {
            self.at(f, run);
            say!(
                f,
                "{end} ends the run, so it cannot grow: <equal>{word} at {#i} and {#j}</> is a maximal \
                 repeat.",
                end = self.what_ends(run),
                word = &self.text[i..i + k],
                i,
                j
            );
        })
    }

    pub fn ends(&self) -> T::Pause {
        self.t.step("done", |f| {
            f.by_hand(|w| {
                let numbers = w
                    .found()
                    .into_iter()
                    .flat_map(|[i, j, k]| [answer::position(i), answer::position(j), answer::number(k)]);
                w.result(
                    "repeats",
                    words!("The repeats, each as (first start, second start, length)"),
                    w.entries(3, numbers.collect()),
                );
            });
            let count = self.count;
            say!(
                f,
                "Every cell above the main diagonal has been seen, so that is all: <equal>{count:maximal \
                 repeat}</> of length {least} or more.",
                count,
                least = self.least
            );
            if count > 0 {
                say!(f, "Choose one in the result to see both copies.");
            }
            f.result(words!("{count:repeat}", count));
        })
    }
}
