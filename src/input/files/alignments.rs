//! Alignments whose every row starts with its name: Clustal, Stockholm and MSF.

use std::collections::BTreeMap;

use super::{
    FIELD,
    bare::{Likeness, likeness},
    formats::{Lines, Parser, is_comment, lines, push},
    record::Draft,
};
use crate::input::{
    Error,
    spelling::{is_blank, words},
    symbols,
};

pub fn opened_by(line: &str) -> Option<Parser> {
    let lower = words(line.get(..line.len().min(200))?).collect::<Vec<_>>().join(" ").to_ascii_lowercase();
    let has = |part| lower.contains(part);
    match () {
        _ if lower.starts_with("# stockholm") => Some(stockholm),
        _ if has("_multiple_alignment") || lower == "pileup" || (has("msf:") && has("..")) => Some(msf),
        _ if lower.starts_with("clustal") || has("clustalw format") || has("multiple sequence alignment") => {
            Some(clustal)
        }
        _ => None,
    }
}

fn cut_short(draft: &Draft, expected: usize) -> Error {
    let (name, columns) = (symbols(&draft.name), draft.columns());
    Error::new(
        FIELD,
        words!(
            "The alignment is cut short or damaged: “{name}” has {columns:column}, not {expected}.",
            name = &*name,
            columns,
            expected
        ),
    )
}

fn of_equal_width(drafts: Vec<Draft>) -> Result<Vec<Draft>, Error> {
    let widest = drafts.iter().map(Draft::columns).max().unwrap_or(0);
    match drafts.iter().find(|draft| draft.columns() < widest) {
        Some(short) => Err(cut_short(short, widest)),
        None => Ok(drafts),
    }
}

fn name_and_row(line: &str) -> (&str, &str) {
    line.split_once(is_blank).unwrap_or((line, ""))
}

fn clustal(lines: Lines) -> Result<Vec<Draft>, Error> {
    lines.next();
    blocks(lines)
}

/// Rows are known by their place in a block, since Clustal cuts names short and so may repeat one.
fn blocks(lines: Lines) -> Result<Vec<Draft>, Error> {
    let (mut drafts, mut place, mut is_first_block) = (Vec::<Draft>::new(), 0, true);
    for (number, line) in lines.filter(|(_, line)| !is_comment(line)) {
        // The signs of conservation end a block as an empty line does.
        if line.chars().all(|c| "*:.|".contains(c) || is_blank(c)) {
            (place, is_first_block) = (0, drafts.is_empty());
            continue;
        }
        let (name, row) = name_and_row(line);
        // Copying from a web page may lose the empty lines.
        if place == drafts.len() && place > 1 && drafts[0].name == name && drafts[place - 1].name != name {
            (place, is_first_block) = (0, false);
        }
        if is_first_block {
            push(&mut drafts, Draft::named(name))?;
        }
        let draft = drafts.get_mut(place).filter(|draft| draft.name == name).ok_or_else(|| {
            Error::new(
                FIELD,
                words!("Line {number} does not go on with the rows of the first block.", number),
            )
        })?;
        draft.add_aligned(number, row)?;
        place += 1;
    }
    of_equal_width(drafts)
}

/// Blocks of named rows, as copied from below Clustal's heading.
pub fn without_heading(text: &str) -> Option<Vec<Draft>> {
    let first_two: Vec<_> = lines(text).filter(|(_, line)| !line.is_empty()).take(2).collect();
    let is_row = |&(number, line): &(usize, &str)| {
        let (name, row) = name_and_row(line);
        let is_long = words(row).next().is_some_and(|first| first.len() >= 8);
        is_long && name.parse::<u64>().is_err() && likeness(&[(number, row)]) != Likeness::None
    };
    let has_names =
        first_two.len() == 2 && first_two.iter().all(is_row) && likeness(&first_two) == Likeness::None;
    has_names.then(|| blocks(&mut lines(text)).ok())?
}

/// Rows that are known by their names, in the order in which they first appear.
#[derive(Default)]
struct Named<'a> {
    drafts: Vec<Draft>,
    places: BTreeMap<&'a str, usize>,
}

impl<'a> Named<'a> {
    fn row(&mut self, name: &'a str) -> Result<&mut Draft, Error> {
        let place = *self.places.entry(name).or_insert(self.drafts.len());
        if place == self.drafts.len() {
            push(&mut self.drafts, Draft::named(name))?;
        }
        Ok(&mut self.drafts[place])
    }
}

/// Annotation starts with `#`, and `//` ends each of any number of alignments.
fn stockholm(lines: Lines) -> Result<Vec<Draft>, Error> {
    let (mut drafts, mut open) = (Vec::new(), Named::default());
    for (number, line) in lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')) {
        match name_and_row(line) {
            ("//", _) => of_equal_width(std::mem::take(&mut open).drafts)?
                .into_iter()
                .try_for_each(|draft| push(&mut drafts, draft))?,
            (name, row) => open.row(name)?.add_aligned(number, row)?,
        }
    }
    match open.drafts.is_empty() {
        true => Ok(drafts),
        false => Err(Error::new(FIELD, words!("The alignment is cut short: it has no closing //."))),
    }
}

/// The heading gives each row's name and length, and ends with `//`.
fn msf(lines: Lines) -> Result<Vec<Draft>, Error> {
    let (mut rows, mut lengths) = (Named::default(), Vec::new());
    for (_, line) in (&mut *lines).take_while(|(_, line)| *line != "//") {
        let after = |key: &str| words(line.split_once(key)?.1).next();
        if let (Some(name), Some(length)) = (after("Name:"), after("Len:")) {
            rows.row(name)?;
            lengths.push(length.parse().unwrap_or(0));
        }
    }
    let is_ruler = |line: &str| line.chars().all(|c| c.is_ascii_digit() || is_blank(c));
    for (number, line) in lines.filter(|(_, line)| !is_comment(line)) {
        match name_and_row(line) {
            _ if is_ruler(line) => {}
            (name, row) if rows.places.contains_key(name) => rows.row(name)?.add_aligned(number, row)?,
            _ => {
                return Err(Error::new(
                    FIELD,
                    words!("Line {number} is for a row that the heading does not name.", number),
                ));
            }
        }
    }
    match rows.drafts.iter().zip(lengths).find(|(draft, length)| draft.columns() < *length) {
        Some((short, length)) => Err(cut_short(short, length)),
        None => Ok(rows.drafts),
    }
}
