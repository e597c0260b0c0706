//! A transition table as books print it: a row for each state, and a column for each symbol. Rows of three
//! words are transitions too, and links hold those, so a table is only ever offered as a rewrite.

mod rows;

use self::rows::{Header, Row, are_distinct, cells_of, is_rule};
use super::{
    notation::Rewrite,
    transitions::{Heading, heading_of, is_comment},
};
use crate::input::{limits, spelling};

/// Other spellings of the marks and of the rules between cells, LaTeX's among them.
const SPELLINGS: [(&str, &str); 17] = [
    ("\\rightarrow", "→"),
    ("\\to", "→"),
    ("\\ast", "*"),
    ("\\emptyset", "∅"),
    ("\\delta", "δ"),
    ("\\varepsilon", "ε"),
    ("\\epsilon", "ε"),
    ("\\hline", ""),
    ("\\\\", ""),
    ("\\{", "{"),
    ("\\}", "}"),
    ("(start)", "→"),
    ("(final)", "*"),
    ("(accept)", "*"),
    ("│", "|"),
    ("║", "|"),
    ("||", "|"),
];
/// What stands in a cell with no move, besides a dash.
const NOTHING: [&str; 12] = ["∅", "Ø", "ø", "φ", "ϕ", "Φ", "⌀", "/", "_", "phi", "empty", "none"];
/// What LaTeX, Markdown and Excel put on a line above or below a table.
const FRAMES: [&str; 4] = ["{tabular}", "{array}", "```", "sep="];
/// In the order in which they are tried. Blanks come last, since they cannot show an empty cell.
const SEPARATORS: [char; 5] = ['|', '&', '\t', ';', ','];
/// Such as "Next state", above the symbols.
const MOST_TITLES: usize = 2;

/// The lines `start:` and so on, which may stand beside a table.
type Headed<'a> = [(Heading, &'a str)];

struct Table<'a> {
    header: Option<Header>,
    rows: Vec<Row>,
    headed: &'a Headed<'a>,
}

impl Table<'_> {
    fn has_row(&self, name: &str) -> bool {
        self.rows.iter().any(|row| row.name == name)
    }

    /// In a table that the subset construction has made, a set is the name of a row.
    fn states_in<'c>(&self, cell: &'c str) -> Vec<&'c str> {
        if self.has_row(cell) {
            return vec![cell];
        }
        let is_nothing = |name: &str| name.is_empty() || NOTHING.contains(&name);
        cell.split(['{', '}', '[', ']', ',']).filter(|name| self.has_row(name) || !is_nothing(name)).collect()
    }

    fn listed(&self, kind: Heading) -> Vec<&str> {
        let lines = self.headed.iter().filter(|(heading, _)| *heading == kind);
        lines.flat_map(|(_, rest)| spelling::words(rest)).flat_map(|word| self.states_in(word)).collect()
    }

    fn width(&self) -> usize {
        let widest = || self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        self.header.as_ref().map_or_else(widest, |header| header.symbols.len())
    }

    /// Whether this is a table, and no list of transitions. A separator may be left out after the last cell.
    fn is_convincing(&self, has_separator: bool) -> bool {
        let (width, is_marked) = (self.width(), self.rows.iter().any(Row::is_marked));
        let fits = |row: &Row| match has_separator {
            true => row.cells.iter().skip(width).all(String::is_empty),
            false => row.cells.len() == width,
        };
        if !self.rows.iter().all(fits) || !are_distinct(self.rows.iter().map(|row| &row.name)) {
            return false;
        }
        let cells = self.rows.iter().flat_map(|row| &row.cells);
        let targets: Vec<&str> = cells.flat_map(|cell| self.states_in(cell)).collect();
        // A terminal state may lack a row. But among digits, which are symbols too, that is too little to go
        // by.
        let (starts, terminals) = (self.listed(Heading::Start), self.listed(Heading::Terminal));
        let is_terminal = |name: &&str| terminals.contains(name) && name.contains(char::is_alphabetic);
        let is_closed = targets.iter().all(|target| self.has_row(target) || is_terminal(target));
        match &self.header {
            _ if targets.is_empty() => false,
            Some(header) => {
                let corner = &*header.corner;
                let is_a_row = targets.contains(&corner)
                    || starts.contains(&corner)
                    || (!corner.is_empty() && header.symbols.iter().all(|symbol| self.has_row(symbol)));
                let is_indented =
                    corner.is_empty() && self.rows.len() > 1 && !starts.contains(&&*header.symbols[0]);
                header.is_labelled() || (!is_a_row && (is_closed || is_marked || is_indented))
            }
            None => {
                let suits_alphabet = [0, width].contains(&self.listed(Heading::Alphabet).len());
                is_closed && (is_marked || (self.rows.len() > 1 && width > 1 && suits_alphabet))
            }
        }
    }

    fn symbols(&self, out: &mut Rewrite) -> Vec<String> {
        if let Some(header) = &self.header {
            return header.symbols.clone();
        }
        let listed = self.listed(Heading::Alphabet);
        if listed.len() == self.width() {
            return listed.into_iter().map(String::from).collect();
        }
        let filled = |row: &Row| row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |at| at + 1);
        let count = self.rows.iter().map(filled).max().unwrap_or(0);
        let symbols: Vec<String> =
            ('a'..).filter(|c| c.is_alphabetic()).take(count).map(String::from).collect();
        out.note(words!(
            "Its columns have no headings, so the rewrite calls them {symbols}. For other symbols, put a \
             line of them above it.",
            symbols = &symbols.join(", ")
        ));
        symbols
    }

    fn marked(&self, kind: Heading, is_marked: fn(&Row) -> bool) -> Vec<&str> {
        let mut states = self.listed(kind);
        for row in self.rows.iter().filter(|row| is_marked(row)) {
            if !states.contains(&&*row.name) {
                states.push(&row.name);
            }
        }
        states
    }

    fn rewrite(&self) -> Rewrite {
        let mut out = Rewrite::default();
        out.note(words!("This looks like a transition table, but here each line is one transition."));
        let symbols = self.symbols(&mut out);
        let (starts, terminals) = (
            self.marked(Heading::Start, |row| row.is_start),
            self.marked(Heading::Terminal, |row| row.is_terminal),
        );
        let mut start = starts.first().map_or(self.rows[0].name.clone(), |&start| start.into());
        let mut lines = Vec::new();
        if starts.is_empty() {
            out.note(words!("No row is marked with →, so the rewrite starts in {start}.", start = &start));
        } else if starts.len() > 1 {
            start = "start".into();
            while self.has_row(&start) {
                start.push('′');
            }
            out.note(words!("It has several starts, so the rewrite adds one with an ε-move to each."));
            lines.extend(starts.iter().map(|to| [&start, "ε", to].join(" ")));
        }
        if terminals.is_empty() {
            out.note(words!("No row is marked with *, so no state is terminal."));
        }
        for row in &self.rows {
            for (cell, symbol) in row.cells.iter().zip(&symbols) {
                lines.extend(self.states_in(cell).into_iter().map(|to| [&row.name, symbol, to].join(" ")));
            }
        }
        let alphabet: Vec<&str> =
            symbols.iter().map(String::as_str).filter(|symbol| *symbol != "ε").collect();
        let headings = [("start:", vec![&*start]), ("terminal:", terminals), ("alphabet:", alphabet)];
        let headings = headings.map(|(heading, words)| [vec![heading], words].concat().join(" "));
        out.text = headings.join("\n") + "\n" + &lines.join("\n");
        out
    }
}

/// None if the text is no table. One whose rows do not fit its columns gets a remark, and no text.
pub fn rewrite_table(text: &str) -> Option<Rewrite> {
    let (mut headed, mut lines) = (Vec::new(), Vec::new());
    for line in spelling::lines(text).filter(|line| !is_comment(line)) {
        match heading_of(line) {
            Some(heading) => headed.push(heading),
            None => {
                let line = if line.contains('&') { line.replace('$', "") } else { line.into() };
                lines.push(SPELLINGS.iter().fold(line, |line, (other, ours)| line.replace(other, ours)));
            }
        }
    }
    lines.retain(|line| !is_rule(line) && !FRAMES.iter().any(|frame| line.contains(frame)));
    if lines.len() > limits::STATES + 1 + MOST_TITLES {
        return None;
    }
    let in_use = SEPARATORS.into_iter().filter(|&sign| lines.iter().any(|line| line.contains(sign)));
    let mut misfit = None;
    for separator in in_use.map(Some).chain([None]) {
        let cells: Vec<Vec<String>> = lines.iter().map(|line| cells_of(line, separator)).collect();
        let is_title = |cells: &&Vec<String>| {
            let mut words = cells.iter().flat_map(|cell| spelling::words(cell));
            words.any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 3)
        };
        let titles = cells.iter().take(MOST_TITLES).take_while(is_title).count();
        let headers = (0..=titles).filter_map(|at| Some((Some(Header::of(cells.get(at)?)?), at + 1)));
        for (header, first) in headers.chain([(None, 0)]) {
            let Some(rows) = cells[first..].iter().map(|cells| Row::of(cells)).collect() else { continue };
            let table = Table { header, rows, headed: &headed };
            if table.is_convincing(separator.is_some()) {
                return Some(table.rewrite());
            }
            if table.header.is_some() && table.rows.iter().any(|row| row.is_start) {
                let row = table.rows.iter().find(|row| row.cells.len() != table.width());
                misfit = misfit.or(row.map(|row| (row.name.clone(), row.cells.len(), table.width())));
            }
        }
    }
    let (name, cells, symbols) = misfit?;
    let mut out = Rewrite::default();
    out.note(words!(
        "This looks like a transition table, but the row of {name} has {cells:cell} for {symbols:symbol}. \
         Write a dash in an empty cell, and braces around a set.",
        name = &name,
        cells,
        symbols
    ));
    Some(out)
}
