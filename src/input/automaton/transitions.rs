//! Other ways to list transitions, such as `δ(p, a) = q` or `p, a, q`. A text always has our meaning, since
//! links hold it, so these are only offered.

use std::collections::BTreeSet;

use super::notation::{EMPTY_WORDS, Rewrite};
use crate::input::spelling::{self, is_blank, is_dash};

/// The rest would be more of the same.
const MOST_READINGS: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Heading {
    Start,
    Terminal,
    Alphabet,
    States,
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start_matches(is_blank).starts_with('#')
}

/// A line such as `start: p`, `Final states: q` or `F = {q}`, and what it lists.
pub fn heading_of(line: &str) -> Option<(Heading, &str)> {
    let (name, rest) = line.split_once([':', '='])?;
    let (name, is_set) = (name.trim_matches(is_blank), rest.contains('{'));
    let heading = match name.to_ascii_lowercase().trim_end_matches('s').trim_end_matches(" state") {
        "start" | "initial" => Heading::Start,
        "terminal" | "final" | "accept" | "accepting" => Heading::Terminal,
        "alphabet" | "Σ" => Heading::Alphabet,
        "state" => Heading::States,
        _ if name == "F" && is_set => Heading::Terminal,
        _ if name == "Q" && is_set => Heading::States,
        _ => return None,
    };
    Some((heading, rest))
}

fn is_one_symbol(word: &str) -> bool {
    word.chars().count() == 1
}

/// Whether it heads the middle column of a list from a spreadsheet.
fn is_title(word: &str) -> bool {
    ["symbol", "input", "letter", "label", "read"].iter().any(|title| title.eq_ignore_ascii_case(word))
}

/// What the lines of a text say about its states, taken word by word.
struct Names<'a> {
    sources: BTreeSet<&'a str>,
    /// The start is among them.
    targets: BTreeSet<&'a str>,
    /// The members of the lines `start:` and `terminal:`.
    listed: BTreeSet<&'a str>,
}

impl<'a> Names<'a> {
    fn of(text: &'a str) -> Self {
        let [mut sources, mut targets, mut listed] = [(); 3].map(|()| BTreeSet::new());
        for line in spelling::lines(text).filter(|line| !is_comment(line)) {
            match heading_of(line) {
                Some((kind @ (Heading::Start | Heading::Terminal), rest)) => {
                    targets.extend(spelling::words(rest).filter(|_| kind == Heading::Start));
                    listed.extend(spelling::words(rest).flat_map(members));
                }
                Some(_) => {}
                None => {
                    sources.extend(spelling::words(line).next());
                    targets.extend(spelling::words(line).last());
                }
            }
        }
        Self { sources, targets, listed }
    }

    fn is_state(&self, word: &str) -> bool {
        self.sources.contains(word) || self.listed.contains(word)
    }

    /// A name with signs in it is meant as one if it is both entered and left, or is a pair such as `(p,q)`.
    fn is_meant(&self, name: &str) -> bool {
        let is_pair = |name: &&str| name.starts_with('(') && name.ends_with(')');
        let is_plain = !name.contains([',', ';', '|', '{', '}'])
            && !name.ends_with('.')
            && name.contains(['(', '[']) == name.contains([')', ']']);
        is_plain
            || is_one_symbol(name)
            || (self.sources.contains(name) && self.targets.contains(name) && !name.ends_with([',', ';']))
            || (is_pair(&name) && self.sources.iter().any(is_pair) && self.targets.iter().any(is_pair))
    }

    fn states_in<'n>(&self, name: &'n str) -> Vec<&'n str> {
        if self.is_meant(name) { vec![name] } else { members(name).collect() }
    }
}

fn members(set: &str) -> impl Iterator<Item = &str> {
    set.split(['{', '}', '[', ']', ',', '|']).filter(|name| !name.is_empty())
}

/// The source, the symbols and the targets of a line, whatever signs stand between them.
fn parts_of(line: &str, names: &Names) -> Option<[String; 3]> {
    if line.contains(':') || is_comment(line) || line.matches('(').count() > 1 {
        return None;
    }
    let bare = line.trim_matches(|c| is_blank(c) || ",;.|".contains(c)).replace([';', '|'], ",");
    let bare = bare.replace("->", " ").replace(['δ', '(', ')', '[', ']', '=', '→', '⟶', '"'], " ");
    let words = spelling::words(&bare).map(|word| word.trim_matches(is_dash)).filter(|word| !word.is_empty());
    let mut plain = words.collect::<Vec<_>>().join(" ");
    for (loose, tight) in [(", ", ","), (" ,", ","), ("{ ", "{"), (" }", "}")] {
        plain = plain.replace(loose, tight);
    }
    let parts = match *plain.split(' ').collect::<Vec<_>>() {
        [all] => {
            let (from, rest) = all.split_once(',')?;
            // The symbols go on until a state or a set begins.
            let is_symbol = |piece: &&str| is_one_symbol(piece) && !names.is_state(piece);
            let more = rest.rsplit_once(',')?.0.split(',').skip(1).take_while(is_symbol).count();
            let (at, _) = rest.match_indices(',').nth(more)?;
            [from, &rest[..at], &rest[at + 1..]]
        }
        [pair, to] => match pair.split_once([',', '-']) {
            Some((from, signs)) => [from, signs.trim_start_matches('-'), to],
            None => to.split_once(',').map(|(signs, to)| [pair, signs, to])?,
        },
        [from, signs, to] => [from, signs, to],
        _ => return None,
    };
    parts.iter().all(|part| !part.is_empty()).then(|| parts.map(String::from))
}

/// Whether every line is `from to symbol`, as some courses write it.
fn has_symbols_last(text: &str, names: &Names) -> bool {
    let lines = spelling::lines(text).filter(|line| heading_of(line).is_none());
    let rows: Vec<[String; 3]> = lines.filter_map(|line| parts_of(line, names)).collect();
    rows.iter().all(|[_, _, last]| is_one_symbol(last) && !names.is_state(last))
        && 2 * rows.iter().filter(|[_, second, _]| names.is_state(second)).count() > rows.len()
}

/// An automaton's text with one `from symbol to` a line, and ε for the empty word.
pub fn rewrite_transitions(text: &str) -> Option<Rewrite> {
    // The marks of a table that could not be read: its rows are no transitions either.
    let is_marked = |word: &str| word.starts_with("->") || word.starts_with('→');
    let starts_row = |line: &str| line.split([',', ';']).any(|cell| is_marked(cell.trim_start_matches('"')));
    if spelling::lines(text).any(starts_row) {
        return None;
    }
    let (mut out, names) = (Rewrite::default(), Names::of(text));
    let is_turned = has_symbols_last(text, &names);
    for line in spelling::lines(text) {
        if let Some((heading, rest)) = heading_of(line) {
            let ours = ["start:", "terminal:", "alphabet:", "states:"][heading as usize];
            let name = line[..line.len() - rest.len()].trim_start_matches(is_blank);
            if name.contains(is_blank) || name.ends_with('=') {
                out.note(words!("“{name}” is written “{ours}” here.", name, ours));
                out.text.extend([ours, rest, "\n"]);
            } else {
                out.text.extend([line, "\n"]);
            }
            continue;
        }
        let words: Vec<&str> = spelling::words(line).collect();
        let is_empty_word = |sign: &str| sign.strip_prefix(EMPTY_WORDS) == Some("");
        let parts = match *words {
            _ if is_comment(line) || line.contains(':') => None,
            _ if is_turned => parts_of(line, &names).map(|[from, to, sign]| {
                out.note(words!("The second word of a line was read as its symbol, not as its target."));
                [from, sign, to]
            }),
            [from, signs, to] if names.is_meant(from) && names.is_meant(to) && !signs.ends_with("->") => {
                (is_empty_word(signs) || is_title(signs)).then(|| [from, signs, to].map(String::from))
            }
            _ => parts_of(line, &names),
        };
        let Some([from, signs, to]) = parts else {
            out.text.extend([line, "\n"]);
            continue;
        };
        if is_title(&signs) {
            out.note(words!("A list of transitions has no line of column headings."));
            continue;
        }
        if is_empty_word(&signs) {
            out.note(words!("{signs} was read as a symbol, not as an ε-move.", signs = &signs));
        } else if words != [&from, &signs, &to] && !is_turned {
            out.note(words!(
                "A transition is three words, and any sign beside a state is read as part of its name."
            ));
        } else if let Some(set) = [&from, &to].into_iter().find(|name| !names.is_meant(name)) {
            out.note(words!("{set} was read as the name of one state, not as a set.", set));
        }
        let signs = if is_empty_word(&signs) { "ε" } else { &signs };
        for from in names.states_in(&from) {
            for to in names.states_in(&to) {
                out.text.extend([from, " ", signs, " ", to, "\n"]);
            }
        }
        if out.text.len() > 4 * crate::input::limits::SOURCE {
            return None;
        }
    }
    out.readings.truncate(MOST_READINGS);
    (!out.readings.is_empty()).then_some(out)
}
