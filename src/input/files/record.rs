use serde::Serialize;

use super::{
    FIELD,
    strand::{Direction, unmarked},
};
use crate::{
    input::{
        Error,
        spelling::{is_blank, is_dash, words},
    },
    words::Phrase,
};

/// One sequence of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "SequenceRecord"))]
#[non_exhaustive]
pub struct Record {
    /// Its header line; empty for bare sequence text.
    pub name: String,
    /// Upper-case letters, and `*` where a protein has a stop inside it. Empty if the record has no sequence.
    pub sequence: String,
    /// What was removed or changed to get there, a phrase each, such as "removed 3 gap signs".
    pub changes: Vec<String>,
}

impl Record {
    pub(super) fn note(&mut self, change: Phrase) {
        self.changes.push(change.plain());
    }
}

/// A record while its lines are being read.
#[derive(Clone, Default)]
pub struct Draft {
    pub name: String,
    letters: Vec<u8>,
    lower_case: usize,
    spaces: usize,
    digits: usize,
    gaps: usize,
    has_strand_marks: bool,
    /// The first end mark, and its line.
    end_mark: Option<(usize, char)>,
    pub comments: usize,
}

impl Draft {
    pub fn named(name: &str) -> Self {
        let mut draft = Self::default();
        draft.extend_name(name);
        draft
    }

    pub fn extend_name(&mut self, more: &str) {
        for word in more.split(|c: char| c <= ' ').filter(|word| !word.is_empty()) {
            self.name += if self.name.is_empty() { "" } else { " " };
            self.name += word;
        }
    }

    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn letters(&self) -> &[u8] {
        &self.letters
    }

    pub fn mixes_cases(&self) -> bool {
        (1..self.letters.len()).contains(&self.lower_case)
    }

    /// Its width in an alignment.
    pub fn columns(&self) -> usize {
        self.letters.len() + self.gaps
    }

    /// Adds a piece of an alignment's row, in which `?` stands for missing data.
    pub fn add_aligned(&mut self, number: usize, piece: &str) -> Result<(), Error> {
        words(piece).try_for_each(|word| self.add(number, &word.replace('?', "-")))?;
        self.refuse_end_mark()
    }

    pub fn refuse_end_mark(&self) -> Result<(), Error> {
        self.end_mark.map_or(Ok(()), |(number, c)| Err(no_letter(number, c)))
    }

    pub fn add(&mut self, number: usize, line: &str) -> Result<(), Error> {
        if line.bytes().all(|byte| byte.is_ascii_uppercase()) {
            self.letters.extend(line.as_bytes());
            return Ok(());
        }
        let (line, direction) = unmarked(line);
        if direction == Direction::Backward {
            return Err(Error::new(
                FIELD,
                words!(
                    "Line {number} is a strand written from 3′ to 5′. Write it from 5′ to 3′, the way that \
                     it is read.",
                    number
                ),
            ));
        }
        self.has_strand_marks |= direction == Direction::Forward;
        for c in line.chars() {
            match c {
                'A'..='Z' | '*' => self.letters.push(c as u8),
                'a'..='z' => {
                    self.letters.push(c.to_ascii_uppercase() as u8);
                    self.lower_case += 1;
                }
                '0'..='9' => self.digits += 1,
                _ if is_gap(c) => self.gaps += 1,
                _ if is_blank(c) => self.spaces += 1,
                _ if END_MARKS.contains(&c) => {
                    self.letters.push(c as u8);
                    self.end_mark.get_or_insert((number, c));
                }
                _ => return Err(no_letter(number, c)),
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Record {
        let has_stop = self.letters.pop_if(|last| *last == b'*').is_some();
        let sequence = String::from_utf8(self.letters).unwrap_or_default();
        let changes = [
            (self.lower_case > 0, words!("made {n:letter} upper case", n = self.lower_case)),
            (self.spaces > 0, words!("removed {n:space}", n = self.spaces)),
            (self.digits > 0, words!("removed the numbering")),
            (self.gaps > 0, words!("removed {n:gap sign}", n = self.gaps)),
            (self.has_strand_marks, words!("removed the marks 5′ and 3′")),
            (has_stop, words!("removed the final *")),
            (self.comments > 0, words!("skipped {n:line} of title or comment", n = self.comments)),
            (sequence.is_empty(), words!("found no sequence in it")),
        ];
        let mut record = Record { name: self.name, sequence, changes: Vec::new() };
        changes.iter().filter(|(applies, _)| *applies).for_each(|(_, change)| record.note(*change));
        record
    }
}

fn no_letter(number: usize, c: char) -> Error {
    Error::new(FIELD, words!("Line {number} holds “{c}”, which is not a letter of a sequence.", number, c))
}

/// What books and exercise sites put at the end of a text that is to be indexed. A transform has it anywhere.
pub const END_MARKS: [char; 2] = ['$', '#'];

pub fn is_gap(c: char) -> bool {
    is_dash(c) || matches!(c, '.' | '~')
}
