//! The expression and its syntax tree, above the automaton that grows fragment by fragment.

use super::super::{chain::hand_on, fragments::Fragments};
use crate::{
    algorithms::languages::constructions::{Net, thompson::Built},
    input::{
        Reader,
        automaton::{EPSILON, Expression, Operator},
    },
    lesson::view::*,
};

pub struct View<'a, T> {
    t: &'a T,
    expression: &'a Expression,
    fragments: Fragments,
    tape: Tape,
    tree: Graph,
    pub graph: Graph,
    /// How many states and edges are on the board.
    drawn: [usize; 2],
}

pub fn offer_next(input: &Reader, language: String, word: &[char]) {
    let given = || [("language", language), ("word", word.iter().collect())];
    hand_on(input, words!("Make it deterministic"), "subset-construction", None, given);
}

/// The root is state 0.
fn tree_of(expression: &Expression) -> GraphPlan {
    let (root, mut tree) = (expression.root(), Graph::empty(Layout::Tree, Hideable::Nothing));
    for (at, node) in expression.nodes.iter().enumerate().rev() {
        let label = match node.operator {
            Operator::Symbol(c) | Operator::Repeat(c) => Arg::Symbol(c).text(),
            Operator::Nothing => "∅".into(),
            Operator::Sequence => "then".into(),
            Operator::Union => "or".into(),
        };
        tree = tree.state(NewState { label: Some(label), ..NewState::default() });
        tree = node.parts.iter().fold(tree, |tree, part| tree.edge(root - at, Label::Bare, root - part));
    }
    tree
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, expression: &'a Expression) -> Self {
        let tape = t.declare(|| Tape::of("expression", &expression.symbols).label("E"));
        let (tree, fragments) = (t.graph(|| tree_of(expression)), Fragments::of(expression));
        let places = t.declare(|| fragments.places(expression));
        let graph = t.graph(|| Graph::placed(places).state(NewState::default()));
        t.phase("Build", || panels![[tapes![tape], tree], [graph]]);
        Self { t, expression, fragments, tape, tree, graph, drawn: [1, 0] }
    }

    fn spelt(&self, node: usize) -> &[char] {
        &self.expression.symbols[self.expression.nodes[node].span.clone()]
    }

    fn light(&self, f: &mut Frame, node: usize, tone: Tone) {
        f.mark(self.tape, self.expression.nodes[node].span.clone(), tone);
        f.follow(self.tape, self.expression.nodes[node].span.start);
        f.state(self.tree, self.expression.root() - node, tone);
    }

    pub fn shows_tree(&self) -> T::Pause {
        self.t.step("tree", |f| {
            self.light(f, self.expression.root(), Now);
            f.state(self.graph, 0, Now);
            say!(
                f,
                "The tree shows how the expression is put together, with <now>the whole</> on the left. \
                 Each node will get a fragment with one entry and one exit. The first entry is state 0."
            );
        })
    }

    pub fn grows(&mut self, built: Built, net: &Net) -> T::Pause {
        let [states, edges] = std::mem::replace(&mut self.drawn, [net.terminal.len(), net.edges.len()]);
        let added = &net.edges[edges..];
        (states..net.terminal.len()).for_each(|_| self.t.add_state(self.graph, NewState::default));
        added.iter().for_each(|&(from, symbol, to)| self.t.add_edge(self.graph, from, symbol, to));
        let line = match built {
            Built::Opened { .. } => "open",
            Built::Closed { node, exit, .. } => {
                if net.terminal[exit] {
                    self.t.make_terminal(self.graph, exit);
                }
                match self.expression.nodes[node].operator {
                    Operator::Symbol(_) | Operator::Nothing => "symbol",
                    Operator::Sequence => "chain",
                    _ => "close",
                }
            }
        };
        self.t.step(line, |f| {
            added.iter().for_each(|&(from, symbol, to)| f.edge(self.graph, from, symbol, to, Now));
            match built {
                Built::Opened { node, entry, part, inner } => {
                    self.show_opening(f, [node, part], [entry, inner])
                }
                Built::Closed { node, entry, exit } => self.show_closing(f, node, [entry, exit], added),
            }
        })
    }

    fn show_opening(&self, f: &mut Frame, [node, part]: [usize; 2], [entry, inner]: [usize; 2]) {
        let word = self.spelt(part);
        self.light(f, node, Read);
        self.light(f, part, Now);
        self.fragments.frame(f, self.graph, node);
        f.state(self.graph, entry, Read);
        f.state(self.graph, inner, Now);
        match self.expression.nodes[node].operator {
            Operator::Union => say!(
                f,
                "One of the choices is <now>{word}</>. It gets an entry of its own, <now>{inner}</>, and an \
                 ε-move from <read>{entry}</> chooses it without reading.",
                word,
                inner,
                entry
            ),
            _ => say!(
                f,
                "The inner part <now>{word}</> gets an entry of its own, <now>{inner}</>, so that no edge \
                 will ever lead back to the outer entry, <read>{entry}</>.",
                word,
                inner,
                entry
            ),
        }
        if self.expression.nodes[node].parts[0] == part {
            f.ask("foreseeing-fragment", "Foreseeing a fragment", |q| {
                q.about(&[self.spelt(node).into()]);
                let count = self.new_states(node);
                self.light(q, node, Now);
                say!(
                    q,
                    "How many new states will the fragment for <now>{whole}</> take, besides its entry?",
                    whole = self.spelt(node)
                );
                q.right(answer::number(count));
                q.slip(answer::number(count + 1), words!("Its entry is there already."));
                q.hint(words!(
                    "A symbol takes 1, and a sequence none of its own. A union or a repeat takes 1 for each \
                     part's entry, and 1 for its exit."
                ));
                q.reason(words!(
                    "Each symbol takes 1 state. Each union or repeat takes an entry for each of its parts, \
                     and an exit."
                ));
            });
        }
    }

    fn new_states(&self, node: usize) -> usize {
        let whole = &self.expression.nodes[node].span;
        let inside = self.expression.nodes[..=node].iter().filter(|one| whole.contains(&one.span.start));
        inside.filter(|one| one.operator != Operator::Sequence).map(|one| one.parts.len() + 1).sum()
    }

    fn show_closing(
        &self,
        f: &mut Frame,
        node: usize,
        [entry, exit]: [usize; 2],
        added: &[(usize, char, usize)],
    ) {
        let (word, operator) = (self.spelt(node), self.expression.nodes[node].operator);
        self.light(f, node, Now);
        self.fragments.frame(f, self.graph, node);
        f.state(self.graph, entry, Read);
        f.state(self.graph, exit, Now);
        match operator {
            Operator::Symbol(EPSILON) => say!(
                f,
                "The empty word is one ε-move, from <read>{entry}</> to a new exit, <now>{exit}</>.",
                entry,
                exit
            ),
            Operator::Symbol(c) => say!(
                f,
                "The symbol {c} is one edge that reads it, from <read>{entry}</> to a new exit, \
                 <now>{exit}</>.",
                c,
                entry,
                exit
            ),
            Operator::Nothing => {
                say!(f, "The empty set has no word, so nothing leads to its exit, <now>{exit}</>.", exit)
            }
            Operator::Sequence => say!(
                f,
                "In {word}, each part's exit was the next one's entry. So a path from <read>{entry}</> to \
                 <now>{exit}</> reads them in turn.",
                word,
                entry,
                exit
            ),
            Operator::Union => say!(
                f,
                "Every choice ends with an ε-move to one new exit, <now>{exit}</>. So a path from \
                 <read>{entry}</> reads just one of them.",
                entry,
                exit
            ),
            Operator::Repeat('*') => say!(
                f,
                "The inner part leads on to a new exit, <now>{exit}</>. The ε-move above goes back, to read \
                 it again, and the one below skips it.",
                exit
            ),
            Operator::Repeat('+') => say!(
                f,
                "The inner part leads on to a new exit, <now>{exit}</>. The ε-move above goes back, to read \
                 it again. Nothing skips it, since + means at least once.",
                exit
            ),
            Operator::Repeat(_) => say!(
                f,
                "The inner part leads on to a new exit, <now>{exit}</>. The ε-move below skips it. Nothing \
                 goes back, since ? means at most once.",
                exit
            ),
        }
        if node == self.expression.root() {
            say!(f, "That is the whole expression, so {exit} is terminal.", exit);
        }
        if let (Operator::Repeat('*' | '+'), Some(&(end, _, inner))) = (operator, added.get(1)) {
            f.ask("closing-loop", "Closing a loop", |q| {
                self.light(q, node, Now);
                q.state(self.graph, end, Now);
                say!(
                    q,
                    "The inner part of {word} ends at <now>{end}</>. To which state does the ε-move lead \
                     that repeats it?",
                    word,
                    end
                );
                q.right(answer::state(self.graph, inner));
                q.slip(
                    answer::state(self.graph, entry),
                    words!(
                        "That is the outer entry. No edge may lead back to it, since other fragments share \
                         it."
                    ),
                );
                q.hint(words!("Where does the inner part begin?"));
            });
        }
    }
}
