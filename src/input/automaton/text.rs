//! An automaton as text: `start:`, `terminal:`, perhaps `alphabet:`, then `from symbol to` a line.

use std::collections::BTreeSet;

use super::{Automaton, EPSILON, Place, mistake};
use crate::input::{
    Alphabet, Error, limits,
    spelling::{self, is_blank},
    symbols,
};

const FIELD: &str = "automaton";

type Token<'a> = (Place, &'a str);

/// A heading's colon ends a word too, so that `start:p` reads as `start: p`.
fn tokens(number: usize, line: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut start) = (Vec::new(), None);
    for (column, (at, c)) in (1..).zip(line.char_indices().chain([(line.len(), ' ')])) {
        match start {
            None if !is_blank(c) => start = Some((column, at)),
            Some((first, from)) if is_blank(c) || (c == ':' && tokens.is_empty()) => {
                tokens.push(((number, first), &line[from..at + usize::from(c == ':')]));
                start = None;
            }
            _ => {}
        }
    }
    tokens
}

/// The members of a set as it is written: `{a,` and `b}` are `a` and `b`. A sign that stands alone is itself.
fn members<'a>(&(place, word): &Token<'a>) -> impl Iterator<Item = Token<'a>> {
    let is_alone = word.chars().count() == 1;
    word.split(move |c| !is_alone && "{},".contains(c))
        .filter(|name| !name.is_empty())
        .map(move |name| (place, name))
}

/// One symbol, or several with commas between.
fn symbols_of(token: &Token) -> Result<Vec<char>, Error> {
    let symbol = |(place, word): Token| match *symbols(word) {
        [symbol] => Ok(symbol),
        _ if matches!(word, "eps" | "epsilon" | "lambda") => Ok(EPSILON),
        ref word => Err(mistake(
            FIELD,
            place,
            words!("“{word}” is more than one symbol. Give each symbol separately.", word),
        )),
    };
    match members(token).count() {
        0 => symbol(*token).map(|symbol| vec![symbol]),
        _ => members(token).map(symbol).collect(),
    }
}

/// What courses call the lines `start:`, `terminal:` and `alphabet:`, and a list of the states, which adds
/// nothing.
const HEADINGS: [&[&str]; 4] = [
    &["start:", "initial:"],
    &["terminal:", "terminals:", "final:", "accept:", "accepting:"],
    &["alphabet:"],
    &["states:"],
];

/// The lines, sorted by what they say.
#[derive(Default)]
struct Parts<'a> {
    /// The lines with [`HEADINGS`], each with its heading first.
    headed: [Option<Vec<Token<'a>>>; 4],
    transitions: Vec<[Token<'a>; 3]>,
}

fn parts(text: &str) -> Result<Parts<'_>, Error> {
    let mut parts = Parts::default();
    for (number, line) in (1..).zip(spelling::lines(text)) {
        let words = tokens(number, line);
        let Some(&(place, first)) = words.first().filter(|(_, first)| !first.starts_with('#')) else {
            continue;
        };
        let heading =
            HEADINGS.iter().position(|names| names.iter().any(|known| known.eq_ignore_ascii_case(first)));
        let word = &*symbols(first);
        match (heading, &*words) {
            (Some(kind), _) if parts.headed[kind].is_none() => parts.headed[kind] = Some(words),
            (Some(_), _) => {
                return Err(mistake(FIELD, place, words!("there is a line “{word}” already.", word)));
            }
            _ if first.ends_with(':') => {
                return Err(mistake(
                    FIELD,
                    place,
                    words!("“{word}” is not start:, terminal: or alphabet:.", word),
                ));
            }
            (None, &[from, symbol, to]) => parts.transitions.push([from, symbol, to]),
            (None, _) => {
                let place =
                    words.get(3).map_or((number, line.trim_end().chars().count() + 1), |extra| extra.0);
                return Err(mistake(
                    FIELD,
                    place,
                    words!("a transition is three words, as in “p A q”; this line has {n}.", n = words.len()),
                ));
            }
        }
    }
    Ok(parts)
}

impl Automaton {
    /// An alphabet given here takes the place of the text's own.
    pub fn parse<'t>(text: &'t str, alphabet: Option<Alphabet>) -> Result<Self, Error> {
        let Parts { headed: [start, terminals, listed, _], transitions } = parts(text)?;
        // "terminal: {p, q}" must not invent the states "{p," and "q}", but a transition may really name such
        // a one.
        let mut named: BTreeSet<&str> = transitions.iter().flat_map(|[from, _, to]| [from.1, to.1]).collect();
        named.extend(start.iter().flatten().filter(|token| members(token).count() > 1).map(|token| token.1));
        let states_in = |line: Vec<Token<'t>>| -> Vec<Token<'t>> {
            let states = |token: Token<'t>| match token.1 {
                word if named.contains(word) => vec![token],
                "{" | "}" | "," | "∅" => Vec::new(),
                _ => members(&token).collect(),
            };
            line.into_iter().flat_map(states).collect()
        };
        let (start, terminals) = (start.map(states_in), terminals.map(states_in));
        let start = match start.as_deref() {
            None => {
                return Err(mistake(
                    FIELD,
                    (1, 1),
                    words!("name the start state, in a line such as “start: q0”."),
                ));
            }
            Some([_, start]) => *start,
            Some(line) => {
                return Err(mistake(
                    FIELD,
                    line[line.len().min(3) - 1].0,
                    words!("“start:” takes exactly one state."),
                ));
            }
        };
        let missing = || {
            mistake(
                FIELD,
                (start.0.0 + 1, 1),
                words!("list the terminal states, in a line such as “terminal: q1 q3”."),
            )
        };
        let terminals = terminals.ok_or_else(missing)?;

        let mut names = Vec::<&str>::new();
        let mut state = |(place, name)| match names.iter().position(|known| *known == name) {
            Some(known) => Ok(known),
            None if names.len() == limits::STATES => Err(mistake(
                FIELD,
                place,
                words!(
                    "this is state number {n}; the limit is {most:state}.",
                    n = names.len() + 1,
                    most = limits::STATES
                ),
            )),
            None => {
                names.push(name);
                Ok(names.len() - 1)
            }
        };
        state(start)?;
        let (mut edges, mut used) = (Vec::new(), Vec::new());
        for &[from, symbol, to] in &transitions {
            let (from, read, to) = (state(from)?, symbols_of(&symbol)?, state(to)?);
            edges.extend(read.iter().map(|&c| (from, c, to)));
            used.extend(read.into_iter().filter(|&c| c != EPSILON).map(|c| (symbol.0, c)));
        }
        let terminals = terminals[1..].iter().copied().map(state).collect::<Result<Vec<_>, _>>()?;

        let listed =
            listed.map(|line| line[1..].iter().map(symbols_of).collect::<Result<Vec<_>, _>>()).transpose()?;
        let without_epsilon =
            |all: Vec<Vec<char>>| Vec::from_iter(all.concat().into_iter().filter(|&c| c != EPSILON));
        let alphabet = alphabet
            .or(listed.map(|listed| Alphabet::as_given(&without_epsilon(listed))))
            .unwrap_or_else(|| Alphabet::sorted(&used.iter().map(|&(_, c)| c).collect::<Vec<_>>()));
        if let Some(&(place, symbol)) = used.iter().find(|&&(_, symbol)| alphabet.rank(symbol).is_none()) {
            return Err(mistake(FIELD, place, words!("{symbol} is not in the alphabet.", symbol)));
        }
        let terminal = (0..names.len()).map(|state| terminals.contains(&state)).collect();
        Self::new(FIELD, names.into_iter().map(String::from).collect(), terminal, alphabet, &edges)
    }

    /// The text that [`Self::parse`] reads back.
    pub fn to_text(&self) -> String {
        let mut text = ["start: ", &self.names[0], "\nterminal:"].concat();
        for (name, _) in self.names.iter().zip(&self.terminal).filter(|(_, terminal)| **terminal) {
            text.extend([" ", name]);
        }
        text += "\nalphabet:";
        text.extend(self.alphabet.symbols.iter().flat_map(|&symbol| [' ', symbol]));
        self.edges()
            .into_iter()
            .fold(text, |text, (from, symbol, to)| text + &line(&self.names[from], symbol, &self.names[to]))
    }

    /// The lines to add to its text, so that every missing transition leads to a new state with no way out.
    pub fn completion(&self) -> String {
        // The automaton of the empty language is its own dead state.
        if let ([only], [false]) = (&*self.names, &*self.terminal) {
            return self
                .pairs(|targets| targets == 0)
                .into_iter()
                .map(|(_, c)| line(only, c, only))
                .collect();
        }
        let mut dead = String::from("dead");
        while self.names.contains(&dead) {
            dead.push('′');
        }
        let missing = self
            .pairs(|targets| targets == 0)
            .into_iter()
            .map(|(state, symbol)| line(&self.names[state], symbol, &dead));
        missing.chain(self.alphabet.symbols.iter().map(|&symbol| line(&dead, symbol, &dead))).collect()
    }
}

fn line(from: &str, symbol: char, to: &str) -> String {
    ["\n", from, " ", symbol.encode_utf8(&mut [0; 4]), " ", to].concat()
}
