//! What was typed or pasted into a box. It is read as a file would be if it looks like a sequence. Prose
//! stays as it is.

use serde::Serialize;

use super::{
    Record,
    alignments::without_heading,
    bare::{Likeness, content, likeness, share_of_bases},
    check_size,
    formats::{announced, lines, parse},
    record::END_MARKS,
    strand::{Direction, unmarked},
};
use crate::{
    input::{
        spelling::{is_blank, is_invisible, is_line_break, words},
        symbols,
    },
    words::Phrase,
};

/// How a text was understood.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct TextReading {
    /// Empty if the text is to be taken as it stands.
    records: Vec<Record>,
    /// Why it may not mean what it seems to; empty if there is no doubt.
    doubt: String,
    /// The likely other meaning: a button's label, and the text.
    offer: Option<(String, String)>,
}

impl TextReading {
    fn of(record: Record) -> Self {
        Self { records: vec![record], ..Self::default() }
    }

    fn in_doubt(doubt: Phrase, label: Phrase, meaning: String) -> Self {
        Self { records: Vec::new(), doubt: doubt.plain(), offer: Some((label.plain(), meaning)) }
    }
}

/// An end mark is always kept, except that a pasted file may have one only if the lesson does.
pub fn read_text(text: &str, has_end_mark: bool) -> TextReading {
    let rows: Vec<_> = lines(text).filter(|(_, line)| !line.is_empty()).collect();
    let is_file = rows.len() > 1 && (!matches!(announced(text), Ok(None)) || without_heading(text).is_some());
    let (letters, _) = content(text);
    let looks = likeness(&letters);
    if let Some(reading) = backward_strand(&letters).filter(|_| !is_file && looks != Likeness::None) {
        return reading;
    }
    // A single stretch of letters has nothing to remove, and keeps its case.
    let is_one_stretch =
        words(text).count() == 1 && unmarked(text.trim_matches(is_blank)).1 == Direction::Unmarked;
    if is_file || (looks == Likeness::Sure && !is_one_stretch) {
        let mut records = match check_size(text.len()).and_then(|()| parse(text, has_end_mark || !is_file)) {
            Ok(records) => records,
            Err(error) => return TextReading { doubt: error.message, ..TextReading::default() },
        };
        if !is_file && letters.len() > 1 && records.len() == 1 {
            records[0].note(words!("removed {n:line break}", n = letters.len() - 1));
        }
        return TextReading { records, ..TextReading::default() };
    }
    // A sign in a wrapped sequence is no label, and the lines around it belong together.
    let is_wrapped =
        rows.len() > 1 && rows.iter().all(|(_, line)| words(line).count() == 1 && share_of_bases(line) >= 75);
    let may_have_labels = looks == Likeness::None && !is_wrapped && !text.starts_with('>');
    if let Some(reading) = among_labels(text).filter(|_| may_have_labels) {
        return reading;
    }
    match *rows {
        [(_, line)] if line.starts_with('>') => header_on_the_same_line(line).unwrap_or_default(),
        [(_, line)] if looks == Likeness::Possible && words(line).count() > 1 => TextReading::in_doubt(
            words!("Its spaces count as symbols."),
            words!("Remove the spaces"),
            words(line).collect(),
        ),
        [(_, line)] => without_stray_marks(text, line, looks),
        _ => joined(&rows),
    }
}

fn backward_strand(lines: &[(usize, &str)]) -> Option<TextReading> {
    let runs = |direction| lines.iter().any(|(_, line)| unmarked(line).1 == direction);
    let letters = |lines: &mut dyn Iterator<Item = &(usize, &str)>| -> String {
        lines.flat_map(|(_, line)| unmarked(line).0.chars()).filter(char::is_ascii_alphabetic).collect()
    };
    runs(Direction::Backward).then(|| match runs(Direction::Forward) {
        true => TextReading::in_doubt(
            words!(
                "These are two strands, and one is written from 3′ to 5′. Every character counts as a \
                symbol."
            ),
            words!("Use the strand from 5′ to 3′"),
            letters(&mut lines.iter().filter(|(_, line)| unmarked(line).1 == Direction::Forward)),
        ),
        false => TextReading::in_doubt(
            words!(
                "This strand is written from 3′ to 5′, but sequences are read from 5′ to 3′. Every \
                character counts as a symbol."
            ),
            words!("Turn it round"),
            letters(&mut lines.iter()).chars().rev().collect(),
        ),
    })
}

/// A primer with its name, its length or a dye: the longest stretch of bases in upper case.
fn among_labels(text: &str) -> Option<TextReading> {
    let is_base = |c: char| "ACGTURYSWKMBDHVN".contains(c);
    let stretches = text.split(|c| !is_base(c) && c != ' ').map(|stretch| {
        let blocks = words(stretch).filter(|block| block.len() >= 3 && block.contains(['A', 'C', 'G', 'T']));
        blocks.collect::<String>()
    });
    let bases = stretches.max_by_key(String::len)?;
    let is_meant =
        bases.len() >= 8 || (bases.len() >= 4 && text.contains(['\'', '′', '’']) && text.contains('5'));
    (is_meant && likeness(&[(0, &bases)]) != Likeness::None && 4 * bases.len() >= text.len()).then(|| {
        let shown = symbols(&bases);
        TextReading::in_doubt(
            words!("Its labels and signs count as symbols too."),
            words!("Use only {bases}", bases = &*shown),
            bases.clone(),
        )
    })
}

/// A box of one line turns the line breaks of a FASTA record into spaces.
fn header_on_the_same_line(line: &str) -> Option<TextReading> {
    let all: Vec<&str> = words(line).collect();
    let is_letters =
        |word: &&&str| word.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'$') || word.len() >= 20;
    let count = all[1..].iter().rev().take_while(is_letters).count();
    (count > 0).then(|| {
        TextReading::in_doubt(
            words!(
                "This looks like a FASTA header with its sequence on the same line. The header counts as \
                symbols."
            ),
            words!("Remove the header"),
            all[all.len() - count..].concat(),
        )
    })
}

/// Nobody means an invisible character, or a line break at the end. A space at the end of prose may be meant.
fn without_stray_marks(text: &str, line: &str, looks: Likeness) -> TextReading {
    let is_bases = looks != Likeness::None
        && line.len() >= 4
        && line.bytes().all(|byte| b"ACGTUNacgtun".contains(&byte));
    let is_sequence =
        is_bases || (looks != Likeness::None && line.len() >= 10 && !line.contains(char::is_lowercase));
    let is_ended = line.contains(END_MARKS) && looks != Likeness::None;
    let trimmed = if is_sequence || is_ended { line } else { text.trim_matches(is_line_break) };
    let sequence = trimmed.replace(is_invisible, "");
    let removed = text.chars().count() - sequence.chars().count();
    if removed == 0 {
        return TextReading::default();
    }
    let mut record = Record { name: String::new(), sequence, changes: Vec::new() };
    record.note(words!("removed {removed:blank or invisible character}", removed));
    TextReading::of(record)
}

/// Lines of prose are joined by spaces, and lines without any by nothing.
fn joined(rows: &[(usize, &str)]) -> TextReading {
    let lines: Vec<&str> = rows.iter().map(|(_, line)| *line).collect();
    let Some(breaks) = lines.len().checked_sub(1) else { return TextReading::default() };
    let is_prose = lines.iter().any(|line| line.contains(' '));
    let sequence = lines.join(if is_prose { " " } else { "" }).replace(is_invisible, "");
    let mut record = Record { name: String::new(), sequence, changes: Vec::new() };
    match is_prose {
        true => record.note(words!("put a space in place of {breaks:line break}", breaks)),
        false => record.note(words!("removed {breaks:line break}", breaks)),
    }
    TextReading::of(record)
}

#[cfg(test)]
mod tests;
