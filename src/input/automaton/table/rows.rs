//! One line of a transition table: its cells, as a state's row or as the headings of the columns.

use crate::input::{
    automaton::notation::EMPTY_WORDS,
    spelling::{self, is_blank, is_dash},
};

const START_MARKS: &str = ">→⇒⟶➔➜↦▶►▷↔±";
const TERMINAL_MARKS: &str = "*∗⋆★←<↔±+";

fn is_mark(c: char) -> bool {
    START_MARKS.contains(c) || TERMINAL_MARKS.contains(c) || is_dash(c) || is_blank(c) || c == '='
}

fn is_arrow(cell: &str) -> bool {
    cell.contains(|c| START_MARKS.contains(c) || c == '=') && cell.chars().all(is_mark)
}

pub fn is_rule(line: &str) -> bool {
    line.chars().all(|c| is_dash(c) || is_blank(c) || "|+=:_,;".contains(c) || ('─'..='╿').contains(&c))
}

/// A set or a quoted list stays in one cell.
pub fn cells_of(line: &str, separator: Option<char>) -> Vec<String> {
    let (mut cells, mut depth, mut is_quoted) = (vec![String::new()], 0, false);
    for c in line.chars() {
        depth += i32::from("{[(".contains(c)) - i32::from("}])".contains(c));
        is_quoted ^= c == '"';
        let last = cells.len() - 1;
        let parts = match separator {
            Some(separator) => c == separator,
            None => (is_blank(c) || "|:".contains(c)) && !cells[last].trim_end().ends_with(','),
        };
        if parts && depth <= 0 && !is_quoted {
            cells.push(String::new());
        } else if c != '"' {
            cells[last].push(c);
        }
    }
    let cells = cells.iter().map(|cell| cell.trim_matches(is_blank).to_string());
    cells.filter(|cell| separator.is_some() || !cell.is_empty()).collect()
}

/// A state as a transition can name it. Only a set or a pair may have had blanks in it.
fn name_of(cell: &str) -> Option<String> {
    let name = cell.trim_matches(is_mark);
    let is_whole = !name.contains(is_blank) || name.starts_with(['{', '[', '(']) || name.contains(',');
    let words = name.split(|c| is_blank(c) || c == ',').filter(|word| !word.is_empty());
    is_whole.then(|| words.collect::<Vec<_>>().join(",").replace("{,", "{").replace(",}", "}"))
}

pub struct Row {
    pub name: String,
    pub is_start: bool,
    pub is_terminal: bool,
    pub cells: Vec<String>,
}

impl Row {
    pub fn of(cells: &[String]) -> Option<Self> {
        let at = cells.iter().position(|cell| !cell.chars().all(is_mark))?;
        let is_sign =
            |cell: &&String| cell.contains(|c| TERMINAL_MARKS.contains(c)) && cell.chars().all(is_mark);
        let (signs, targets): (Vec<&String>, Vec<&String>) = cells[at + 1..].iter().partition(is_sign);
        let mut marks = cells[at].replacen(cells[at].trim_matches(is_mark), "", 1) + &cells[..at].concat();
        marks.extend(signs.into_iter().map(String::as_str));
        let name = name_of(&cells[at]).filter(|name| !name.starts_with('#') && !name.contains(':'))?;
        // Brackets stand for the ring around a terminal state.
        let ringed = name.strip_prefix('(').and_then(|name| name.strip_suffix(')'));
        let ringed = ringed.filter(|name| !name.is_empty() && !name.contains(','));
        // An arrow after the state belongs to a transition.
        if targets.iter().any(|cell| is_arrow(cell)) {
            return None;
        }
        Some(Self {
            name: ringed.unwrap_or(&name).into(),
            // Some books mark the start with − and a terminal state with +.
            is_start: marks.contains(|c| START_MARKS.contains(c) || (is_dash(c) && !marks.contains('<'))),
            is_terminal: ringed.is_some() || marks.contains(|c| TERMINAL_MARKS.contains(c)),
            cells: targets.into_iter().map(|cell| name_of(cell)).collect::<Option<_>>()?,
        })
    }

    pub fn is_marked(&self) -> bool {
        self.is_start || self.is_terminal
    }
}

/// What a column reads, from a heading such as `a`, `a,b`, `Input 0`, `x=0` or `δ(q,0)`.
fn symbol_of(cell: &str) -> Option<String> {
    let is_one = |word: &str| word.trim().chars().count() == 1;
    if matches!(cell, "eps" | "epsilon" | "lambda") || cell.strip_prefix(EMPTY_WORDS) == Some("") {
        return Some("ε".into());
    }
    if cell.split(',').all(is_one) {
        return Some(cell.replace(is_blank, ""));
    }
    let (before, last) = cell.trim_end_matches(')').rsplit_once([' ', '=', ','])?;
    let is_described = cell.contains(['=', '(']) || spelling::words(before).all(|word| !is_one(word));
    (is_described && is_one(last)).then(|| last.trim().into())
}

pub struct Header {
    /// What stands above the states, if anything does.
    pub corner: String,
    pub symbols: Vec<String>,
}

impl Header {
    pub fn of(cells: &[String]) -> Option<Self> {
        let cells: Vec<&str> = cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
        let is = |cell: &str, kind: fn(char) -> bool| cell.chars().all(kind);
        let rest_are = |kind| cells.len() > 2 && cells[1..].iter().all(|cell| is(cell, kind));
        let first = *cells.first()?;
        // One letter is a corner only if it is unlike the symbols.
        let stands_out = "δΔQ\\/".contains(first)
            || (is(first, char::is_alphabetic) && rest_are(char::is_numeric))
            || (is(first, char::is_uppercase) && rest_are(char::is_lowercase));
        let is_move = symbol_of(first).is_some_and(|symbol| symbol == "ε");
        let labels = cells.iter().take_while(|cell| symbol_of(cell).is_none()).count();
        let (corner, columns) = cells.split_at(labels.max(usize::from(stands_out && !is_move)));
        let symbols: Vec<String> = columns.iter().map(|cell| symbol_of(cell)).collect::<Option<_>>()?;
        let is_marked = first.starts_with(is_mark) && (first.len() > 1 || !"+-*".contains(first));
        (!symbols.is_empty() && are_distinct(symbols.iter()) && !is_marked)
            .then(|| Self { corner: corner.join(" "), symbols })
    }

    pub fn is_labelled(&self) -> bool {
        self.corner.contains(['δ', 'Δ', '\\', '/']) || self.corner.to_ascii_lowercase().contains("state")
    }
}

pub fn are_distinct<'a>(mut words: impl Iterator<Item = &'a String>) -> bool {
    let mut seen = std::collections::BTreeSet::new();
    words.all(|word| seen.insert(word))
}
