//! An automaton as text: `start:`, `terminal:`, perhaps `alphabet:`, then `from symbol to` a line.

use super::{Automaton, Place, mistake};
use crate::input::{Alphabet, Error, limits, symbols};

const FIELD: &str = "automaton";

type Token<'a> = (Place, &'a str);

/// A heading's colon ends a word too, so that `start:p` reads as `start: p`.
fn tokens(number: usize, line: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut start) = (Vec::new(), None);
    for (column, (at, c)) in (1..).zip(line.char_indices().chain([(line.len(), ' ')])) {
        match start {
            None if !c.is_whitespace() => start = Some((column, at)),
            Some((first, from)) if c.is_whitespace() || (c == ':' && tokens.is_empty()) => {
                tokens.push(((number, first), &line[from..at + usize::from(c == ':')]));
                start = None;
            }
            _ => {}
        }
    }
    tokens
}

fn one_symbol(&(place, word): &Token) -> Result<char, Error> {
    match *symbols(word) {
        ['ε'] => {
            Err(mistake(FIELD, place, words!("every transition must read a symbol, so ε cannot be one.")))
        }
        [symbol] => Ok(symbol),
        ref word => Err(mistake(
            FIELD,
            place,
            words!("“{word}” is more than one symbol. Give each symbol separately.", word),
        )),
    }
}

/// The lines, sorted by what they say.
#[derive(Default)]
struct Parts<'a> {
    /// The lines `start:`, `terminal:` and `alphabet:`, each with its heading first.
    headed: [Option<Vec<Token<'a>>>; 3],
    transitions: Vec<[Token<'a>; 3]>,
}

fn parts(text: &str) -> Result<Parts<'_>, Error> {
    let mut parts = Parts::default();
    for (number, line) in (1..).zip(text.split('\n')) {
        let words = tokens(number, line);
        let Some(&(place, first)) = words.first().filter(|(_, first)| !first.starts_with('#')) else {
            continue;
        };
        let heading =
            ["start:", "terminal:", "alphabet:"].iter().position(|known| known.eq_ignore_ascii_case(first));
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
    pub fn parse(text: &str, alphabet: Option<Alphabet>) -> Result<Self, Error> {
        let Parts { headed: [start, terminals, listed], transitions } = parts(text)?;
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
        let mut edges = Vec::new();
        for &[from, symbol, to] in &transitions {
            edges.push((state(from)?, one_symbol(&symbol)?, state(to)?));
        }
        // "terminal: p, q" must not invent a state named "p,".
        let terminals = terminals[1..].iter().flat_map(|&(place, word)| {
            let is_state =
                word == start.1 || transitions.iter().any(|[from, _, to]| from.1 == word || to.1 == word);
            word.split(move |c| c == ',' && !is_state)
                .filter(|name| !name.is_empty())
                .map(move |name| (place, name))
        });
        let terminals = terminals.map(state).collect::<Result<Vec<_>, _>>()?;

        let listed =
            listed.map(|line| line[1..].iter().map(one_symbol).collect::<Result<Vec<_>, _>>()).transpose()?;
        let used: Vec<char> = edges.iter().map(|edge| edge.1).collect();
        let alphabet = alphabet
            .or(listed.map(|listed| Alphabet::as_given(&listed)))
            .unwrap_or_else(|| Alphabet::sorted(&used));
        if let Some(at) = used.iter().position(|&symbol| alphabet.rank(symbol).is_none()) {
            return Err(mistake(
                FIELD,
                transitions[at][1].0,
                words!("{symbol} is not in the alphabet.", symbol = used[at]),
            ));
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
