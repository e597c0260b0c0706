//! Reads a language expression straight into Thompson's non-deterministic automaton.

use super::{Automaton, EPSILON, Place, minimal::minimal, mistake};
use crate::input::{Alphabet, Error, limits, spelling::is_blank};

pub(super) const FIELD: &str = "language";

#[derive(Clone, Default)]
pub(super) struct Node {
    pub reads: Option<(char, usize)>,
    /// Reached without reading.
    pub free: Vec<usize>,
}

/// The entry and the exit of a piece of the automaton.
pub(super) type Piece = (usize, usize);

struct Parser<'a> {
    /// What is left to read, last first, without spaces.
    rest: Vec<(Place, char)>,
    end: Place,
    alphabet: Option<&'a Alphabet>,
    nodes: Vec<Node>,
}

impl Automaton {
    /// The minimal deterministic automaton of an expression, without a dead state.
    pub fn of_language(expression: &str, alphabet: Option<Alphabet>) -> Result<Self, Error> {
        let (mut rest, mut end) = (Vec::new(), (1, 1));
        for c in expression.chars() {
            rest.extend((!is_blank(c)).then_some((end, c)));
            end = if c == '\n' { (end.0 + 1, 1) } else { (end.0, end.1 + 1) };
        }
        if rest.is_empty() {
            return Err(Error::new(FIELD, words!("The expression is empty. Type one, such as (A|C)*AC.")));
        }
        rest.reverse();
        let mut parser = Parser { rest, end, alphabet: alphabet.as_ref(), nodes: Vec::new() };
        let whole = parser.union(0)?;
        if let Some((place, c)) = parser.rest.pop() {
            return Err(mistake(FIELD, place, words!("this “{c}” closes nothing.", c)));
        }
        let nodes = parser.nodes;
        let used: Vec<char> = nodes.iter().filter_map(|node| Some(node.reads?.0)).collect();
        let (terminal, edges) = minimal(&nodes, whole)?;
        let names = (0..terminal.len()).map(|state| state.to_string()).collect();
        Self::new(FIELD, names, terminal, alphabet.unwrap_or_else(|| Alphabet::sorted(&used)), &edges)
    }
}

impl Parser<'_> {
    fn take(&mut self, any_of: &str) -> Option<char> {
        self.rest.pop_if(|(_, c)| any_of.contains(*c)).map(|(_, c)| c)
    }

    fn piece(&mut self) -> Piece {
        self.nodes.extend([Node::default(), Node::default()]);
        (self.nodes.len() - 2, self.nodes.len() - 1)
    }

    fn join(&mut self, from: usize, to: usize) {
        self.nodes[from].free.push(to);
    }

    fn union(&mut self, depth: usize) -> Result<Piece, Error> {
        let (entry, exit) = self.piece();
        loop {
            let mut last = entry;
            loop {
                let (start, end) = self.repeated(depth)?;
                self.join(last, start);
                last = end;
                if self.rest.last().is_none_or(|(_, c)| "|,)}".contains(*c)) {
                    break;
                }
            }
            self.join(last, exit);
            if self.take("|,").is_none() {
                return Ok((entry, exit));
            }
        }
    }

    fn repeated(&mut self, depth: usize) -> Result<Piece, Error> {
        let mut inner = self.atom(depth)?;
        while let Some(operator) = self.take("*+?") {
            let outer = self.piece();
            self.join(outer.0, inner.0);
            self.join(inner.1, outer.1);
            if operator != '+' {
                self.join(outer.0, outer.1);
            }
            if operator != '?' {
                self.join(inner.1, inner.0);
            }
            inner = outer;
        }
        Ok(inner)
    }

    fn atom(&mut self, depth: usize) -> Result<Piece, Error> {
        let unfinished =
            mistake(FIELD, self.end, words!("a symbol is missing at the end. For the empty word, write ε."));
        let Some((place, c)) = self.rest.pop() else { return Err(unfinished) };
        let symbol = match c {
            '(' | '{' if depth == limits::NESTING => {
                return Err(mistake(
                    FIELD,
                    place,
                    words!("brackets are nested {n} deep here; the limit is {depth}.", n = depth + 1, depth),
                ));
            }
            // The empty set: a piece with no way through.
            '{' if self.take("}").is_some() => return Ok(self.piece()),
            '(' | '{' => {
                let (inner, closer) = (self.union(depth + 1)?, if c == '(' { ")" } else { "}" });
                let unclosed =
                    || mistake(FIELD, place, words!("this “{c}” is not closed by a “{closer}”.", c, closer));
                return self.take(closer).map(|_| inner).ok_or_else(unclosed);
            }
            '*' | '+' | '?' => {
                return Err(mistake(FIELD, place, words!("“{c}” must follow a symbol or a bracket.", c)));
            }
            '|' | ',' | ')' | '}' => {
                return Err(mistake(
                    FIELD,
                    place,
                    words!("a symbol is missing before “{c}”. For the empty word, write ε.", c),
                ));
            }
            EPSILON => None,
            _ => Some(c),
        };
        let (entry, exit) = self.piece();
        match symbol {
            Some(c) if self.alphabet.is_some_and(|alphabet| alphabet.rank(c).is_none()) => {
                return Err(mistake(FIELD, place, words!("{c} is not in the alphabet.", c)));
            }
            Some(c) => self.nodes[entry].reads = Some((c, exit)),
            None => self.join(entry, exit),
        }
        Ok((entry, exit))
    }
}
