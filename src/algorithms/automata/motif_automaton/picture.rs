//! δ as a graph and as a table, for the lessons that build it and those that search with it.

use super::input::Motif;
use crate::lesson::view::*;

#[derive(Clone, Copy)]
pub struct Picture<'a> {
    pub motif: &'a Motif,
    pub graph: Graph,
    pub table: Table<usize>,
}

impl<'a> Picture<'a> {
    /// If rows are copied, a slip in one is carried into others.
    pub(super) fn new(t: &impl Tracer, motif: &'a Motif, copies_rows: bool) -> Self {
        let (Motif { pattern, alphabet }, m) = (motif, motif.pattern.len());
        let graph = t.graph(|| {
            let empty = Graph::empty(Layout::Line, Hideable::EdgesToStart);
            (0..=m)
                .fold(empty, |graph, q| graph.state(NewState { is_terminal: q == m, ..NewState::default() }))
        });
        let table = t.declare(|| {
            let (pattern, symbols) = (pattern.clone(), alphabet.symbols.clone());
            let table = Table::empty("δ", m + 1, alphabet.len())
                .top(Axis::Symbols(symbols.clone()))
                .side(Axis::Numbers);
            let kept = (pattern.clone(), alphabet.clone());
            let table = table.checked_by(move |board, table, cell| {
                copies_rows && is_copied(&kept.0, &kept.1, board.values(table), cell)
            });
            table.explain(move |f, board, table, [q, col]| {
                let (a, to) = (symbols[col], board.values(table)[q * symbols.len() + col] as usize);
                let (read, word, kept) = (&pattern[..q], &*[&pattern[..q], &[a]].concat(), &pattern[..to]);
                f.row(table, q, col..col + 1, Now);
                f.transition(graph, q, a, to);
                say!(
                    f,
                    "State <read>{q}</> means {read} was just read. The longest prefix of the pattern that \
                     {word} ends with is {kept}, so <now>δ({q}, {a}) = {to}</>.",
                    q,
                    a,
                    to,
                    read,
                    word,
                    kept
                );
            })
        });
        Self { motif, graph, table }
    }

    pub(super) fn symbol(&self, col: usize) -> char {
        self.motif.alphabet.symbols[col]
    }

    pub(super) fn write(&self, t: &impl Tracer, q: usize, col: usize, to: usize) {
        t.fill(self.table, [q, col], to);
        t.add_edge(self.graph, q, self.symbol(col), to);
    }

    /// Draws one transition in both the graph and the table.
    pub fn show(&self, f: &mut Frame, q: usize, col: usize, to: usize) {
        f.transition(self.graph, q, self.symbol(col), to);
        f.cell(self.table, [q, col], Now);
    }

    /// So many rows are full, and so many cells of the next.
    pub(super) fn progress(&self, f: &mut Frame, rows: usize, cells: usize) {
        let (m, width) = (self.motif.pattern.len(), self.motif.alphabet.len());
        f.result(words!("{done} of {all:transition}", done = rows * width + cells, all = (m + 1) * width));
    }

    /// All of a question about a cell but its hint.
    pub(super) fn ask_for_cell(&self, question: &mut Question, tape: Tape, q: usize, col: usize, to: usize) {
        let (pattern, a, state) =
            (&*self.motif.pattern, self.symbol(col), |state| answer::state(self.graph, state));
        let (read, word) = (&pattern[..q], &*[&pattern[..q], &[a]].concat());
        question.mark(tape, 0..q, Read);
        question.follow(tape, q);
        question.state(self.graph, q, Read);
        question.cell(self.table, [q, col], Now);
        say!(question, "State <read>{q}</> has matched {read}. What is <now>δ({q}, {a})</>?", q, read, a);
        question.right(state(to));
        question.slip(
            state(0),
            words!("That forgets everything, but {word} ends with a prefix of the pattern.", word),
        );
        if let Some(&next) = pattern.get(q) {
            question.slip(
                state(q + 1),
                words!("Only the pattern's next symbol, {next}, makes the match grow.", next),
            );
        }
        question.slip(state(q), words!("To stay, {word} would have to end with {read}.", word, read));
    }

    pub fn ends<T: Tracer>(&self, t: &T) -> T::Pause {
        t.step("done", |f| {
            f.by_hand(|w| {
                let states = self.motif.pattern.len() + 1;
                w.result("states", words!("Number of states"), answer::number(states));
                w.result(
                    "transitions",
                    words!("Number of transitions"),
                    answer::number(states * self.motif.alphabet.len()),
                );
            });
            let (pattern, m) = (&*self.motif.pattern, self.motif.pattern.len());
            f.state(self.graph, m, Equal);
            say!(
                f,
                "Every state has a transition on every symbol, so δ is complete. The automaton stands in \
                 <equal>state {m}</> exactly when it has just read {pattern}.",
                m,
                pattern
            );
            f.result(words!(
                "{states:state}, {all:transition}",
                states = m + 1,
                all = (m + 1) * self.motif.alphabet.len()
            ));
        })
    }
}

/// Whether a cell is the copy that the rows above it call for.
fn is_copied(pattern: &[char], alphabet: &Alphabet, delta: &[i32], [q, col]: Cell) -> bool {
    let get = |state: usize, col: usize| delta[state * alphabet.len() + col] as usize;
    let read = |x: usize, &c: &char| Some(get(x, alphabet.rank(c)?)).filter(|&next| next < q);
    let x = pattern.get(1..q).and_then(|rest| rest.iter().try_fold(0, read));
    pattern.get(q) != Some(&alphabet.symbols[col]) && x.is_some_and(|x| get(q, col) == get(x, col))
}
