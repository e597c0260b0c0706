use serde::Serialize;

use super::FIELD;
use crate::{
    input::{Error, symbols},
    words::Sentence,
};

/// One sequence of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Record {
    /// Its header line; empty for bare sequence text.
    pub name: String,
    /// Upper-case letters, and `*` where a protein has a stop inside it.
    pub sequence: String,
    /// What was removed or changed to get there, a phrase each, such as "removed 3 gap signs".
    pub changes: Vec<String>,
}

/// A record while its lines are being read.
#[derive(Default)]
pub struct Draft {
    pub name: String,
    letters: Vec<u8>,
    lower_case: usize,
    spaces: usize,
    digits: usize,
    gaps: usize,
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

    pub fn add(&mut self, number: usize, line: &str) -> Result<(), Error> {
        if line.bytes().all(|byte| byte.is_ascii_uppercase()) {
            self.letters.extend(line.as_bytes());
            return Ok(());
        }
        for c in line.chars() {
            match c {
                'A'..='Z' | '*' => self.letters.push(c as u8),
                'a'..='z' => {
                    self.letters.push(c.to_ascii_uppercase() as u8);
                    self.lower_case += 1;
                }
                '0'..='9' => self.digits += 1,
                '-' | '.' | '~' => self.gaps += 1,
                _ if is_blank(c) => self.spaces += 1,
                _ => {
                    return Err(Error::new(
                        FIELD,
                        words!("Line {number} holds “{c}”, which is not a letter of a sequence.", number, c),
                    ));
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Record, Error> {
        let stop = self.letters.pop_if(|last| *last == b'*').is_some();
        if self.letters.is_empty() {
            let name = self.name.split(' ').next().unwrap_or("");
            return Err(match name {
                "" => Error::new(FIELD, words!("This file holds no sequence.")),
                _ => {
                    Error::new(FIELD, words!("The record “{name}” has no sequence.", name = &*symbols(name)))
                }
            });
        }
        let changes = [
            (self.lower_case, words!("made {n:letter} upper case", n = self.lower_case)),
            (self.spaces, words!("removed {n:space}", n = self.spaces)),
            (self.digits, words!("removed the numbering")),
            (self.gaps, words!("removed {n:gap sign}", n = self.gaps)),
            (stop.into(), words!("removed the final *")),
            (self.comments, words!("skipped {n:line} of title or comment", n = self.comments)),
        ]
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(_, phrase)| Sentence::of(*phrase, 0).plain())
        .collect();
        Ok(Record { name: self.name, sequence: String::from_utf8(self.letters).unwrap_or_default(), changes })
    }
}

/// Spaces, with the invisible characters that editors and old systems leave behind.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\x1a')
}
