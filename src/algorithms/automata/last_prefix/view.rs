//! The automaton search's picture, with a test before each move.

use super::super::{
    automaton_search,
    motif_automaton::{Delta, picture::Picture},
};
use crate::{input::Text, lesson::view::*};

fn show_goals(f: &mut Frame, graph: Graph, goals: &[usize]) {
    goals.iter().for_each(|&goal| f.state(graph, goal, Equal));
    f.result(if goals.is_empty() { words!("F is empty") } else { words!("F holds") });
    f.result_numbers(goals);
}

pub struct CollectingView<'a, T> {
    t: &'a T,
    picture: Picture<'a>,
}

impl<'a, T: Tracer> CollectingView<'a, T> {
    pub fn new(t: &'a T, picture: Picture<'a>) -> Self {
        t.phase("Collect F", || panels![[picture.graph], [picture.table]]);
        Self { t, picture }
    }

    /// `to_terminal` is a column in which row `q` holds the terminal state.
    pub fn examines(&self, q: usize, to_terminal: Option<usize>, goals: &[usize]) -> T::Pause {
        self.t.step("collect", |f| {
            let Picture { motif, graph, table } = self.picture;
            let (m, columns) = (motif.pattern.len(), 0..motif.alphabet.len());
            f.state(graph, q, Now);
            f.row(table, q, columns.clone(), Read);
            f.follow_cell(table, [q, 0]);
            if let Some(col) = to_terminal {
                self.picture.show(f, q, col, m);
                say!(
                    f,
                    "<now>δ({q}, {a}) = {m}</> is terminal, so in state {q} at most the last symbol is \
                     missing: <equal>{q} joins F</>.",
                    q,
                    m,
                    a = motif.alphabet.symbols[col]
                );
            } else {
                say!(
                    f,
                    "No transition in <read>row {q}</> reaches the terminal state {m}, so from there the \
                     next occurrence is more than one symbol away.",
                    q,
                    m
                );
            }
            show_goals(f, graph, goals);
            if q == 0 && m > 1 {
                f.ask("collecting-states", "Collecting states", |question| {
                    say!(
                        question,
                        "Which is the first state that joins F, as it can reach the terminal state in one \
                         move?"
                    );
                    question.right(answer::state(graph, m - 1));
                    question.slip(
                        answer::state(graph, m),
                        words!("That is the terminal state itself. Look for a row that holds it."),
                    );
                    question.reason(words!("Its row is the first that holds {m}.", m));
                    question.hint(words!("Look for {m} inside the table δ. In which row is it?", m));
                });
            } else if q == m {
                f.ask("collecting-states", "Collecting states", |question| {
                    question.state(graph, q, Now);
                    question.follow_cell(table, [q, 0]);
                    say!(question, "Does state <now>{q}</> join F?", q);
                    question.right(answer::yes_or_no(to_terminal.is_some()));
                    question.hint(words!(
                        "It does if one more symbol can lead to the terminal state. Look for {m} in \
                         <read>its row</>.",
                        m
                    ));
                    question.lit.row(table, q, columns, Read);
                });
            }
        })
    }
}

/// How a variant knows that only the last symbol is missing.
pub enum Test<'a> {
    IsAmong(&'a [usize]),
    LooksAhead(&'a Delta<'a>),
}

pub struct View<'a, T> {
    search: automaton_search::view::View<'a, T>,
    test: Test<'a>,
    pattern: &'a [char],
    sought: &'a [char],
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, picture: Picture<'a>, text: &'a Text, test: Test<'a>) -> Self {
        let pattern = &*picture.motif.pattern;
        let sought = &pattern[..pattern.len() - 1];
        Self {
            search: automaton_search::view::View::new(t, picture, text, sought.len()),
            test,
            pattern,
            sought,
        }
    }

    pub fn starts(&self) -> T::Pause {
        self.search.t.step("start", |f| {
            self.search.at(f, 0, 0, Now);
            say!(
                f,
                "We look for {sought} with the automaton of {pattern}. Nothing has been read, so it starts \
                 in state <now>0</>.",
                sought = self.sought,
                pattern = self.pattern
            );
        })
    }

    pub fn tests(&self, read: usize, q: usize, is_goal: bool) -> T::Pause {
        self.search.t.step("test", |f| {
            match self.test {
                Test::IsAmong(goals) => self.looks_up(f, goals, q, is_goal),
                Test::LooksAhead(delta) => self.looks_ahead(f, delta, q, is_goal),
            }
            self.search.at(f, read, q, if is_goal { Equal } else { Now });
        })
    }

    fn looks_up(&self, f: &mut Frame, goals: &[usize], q: usize, is_goal: bool) {
        show_goals(f, self.search.picture.graph, goals);
        match is_goal {
            true => {
                say!(
                    f,
                    "State <equal>{q} is in F</>: one more symbol could complete the pattern, so the \
                    loop stops.",
                    q
                )
            }
            false => {
                say!(
                    f,
                    "State <now>{q}</> is not in F, so more than the last symbol is missing and the \
                    search goes on.",
                    q
                )
            }
        }
    }

    fn looks_ahead(&self, f: &mut Frame, delta: &Delta, q: usize, is_goal: bool) {
        let (Picture { motif, graph, table }, last) = (self.search.picture, self.pattern[self.sought.len()]);
        let to = delta.next(q, last);
        f.cell(table, [q, motif.alphabet.rank(last).unwrap_or(0)], Read);
        f.edge(graph, q, last, to, Read);
        say!(
            f,
            "Pretend that the pattern's last symbol, {last}, came next: <read>δ({q}, {last}) = {to}</>.",
            last,
            q,
            to
        );
        match is_goal {
            true => say!(f, "That is <equal>terminal</>, so all the rest has just been read."),
            false => say!(f, "That is not terminal, so the search goes on."),
        }
    }

    pub fn moves(&self, from: usize, i: usize, to: usize) -> T::Pause {
        self.search.moves_with(from, i, to, |_| ())
    }

    fn conclude(&self, f: &mut Frame, start: Option<usize>) {
        f.by_hand(|w| {
            self.search.ask_for_states(w);
            w.result("first", words!("Where it first starts"), w.positions(start));
        });
    }

    pub fn runs_out(&self, read: usize, q: usize) -> T::Pause {
        self.search.t.step("absent", |f| {
            self.conclude(f, None);
            self.search.at(f, read, q, Differ);
            say!(
                f,
                "The text has run out, and the test failed after every symbol. So <differ>{sought} does not \
                 occur</>.",
                sought = self.sought
            );
            f.result(words!("<differ>False</>: {sought} does not occur", sought = self.sought));
        })
    }

    pub fn finds(&mut self, read: usize, q: usize) -> T::Pause {
        let (sought, start) = (self.sought, read - self.sought.len());
        self.search.found.add(self.search.t, start);
        self.search.t.step("present", |f| {
            self.conclude(f, Some(start));
            self.search.at(f, read, q, Equal);
            match sought {
                [] => {
                    say!(
                        f,
                        "The pattern without its only symbol is the empty word, which occurs in every text: \
                        <equal>true</> at once."
                    )
                }
                _ => say!(
                    f,
                    "The last symbols read are <equal>{sought}</>, from position {#start}, so the answer is \
                     true whatever follows.",
                    sought,
                    start
                ),
            }
            f.result(words!("<equal>True</>: {sought} occurs", sought));
        })
    }
}
