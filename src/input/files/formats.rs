//! Tells the formats apart, and has what their parsers share.

use super::{
    FIELD, Record, alignments,
    bare::{self, Likeness},
    headed, phylip,
    record::Draft,
};
use crate::input::{
    Error, limits,
    spelling::{self, is_blank},
    symbols,
};

/// Trimmed lines, with their numbers from 1.
pub type Lines<'a, 'b> = &'b mut dyn Iterator<Item = (usize, &'a str)>;
pub type Parser = fn(Lines) -> Result<Vec<Draft>, Error>;

pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(spelling::lines(text).map(|line| line.trim_matches(is_blank)))
}

/// Formats that hold letters, but that we do not read, by how they begin.
const UNREAD: [(&str, &str); 12] = [
    ("#NEXUS", "a NEXUS file"),
    ("#MEGA", "a MEGA file"),
    ("##maf", "a MAF alignment"),
    ("##fileformat=VCF", "a VCF list of variants"),
    ("@HD\t", "a SAM file of mapped reads"),
    ("@SQ\t", "a SAM file of mapped reads"),
    ("HMMER", "a HMMER profile"),
    ("HEADER  ", "a PDB structure"),
    ("BLASTN ", "a BLAST report"),
    ("BLASTP ", "a BLAST report"),
    ("<?xml", "an XML document"),
    ("{\"", "a JSON document"),
];

pub fn is_comment(line: &str) -> bool {
    line.starts_with([';', '#', '!'])
}

/// The parser of a text that announces its format, and how many lines stand above what it reads.
pub fn announced(text: &str) -> Result<Option<(usize, Parser)>, Error> {
    let first = lines(text).map(|(_, line)| line).find(|line| !line.is_empty()).unwrap_or("");
    let begins = |start: &str| first.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start));
    if let Some((_, what)) = UNREAD.iter().find(|(start, _)| begins(start)) {
        return Err(Error::new(
            FIELD,
            words!("This is {what}, which seqstep does not read. Save the sequences as FASTA.", what = *what),
        ));
    }
    // The ruler "10 20" above a sequence is no size of an alignment.
    let is_ruler = |line| {
        spelling::words(line).eq(["10", "20"]) && bare::likeness(&bare::content(text).0) == Likeness::Sure
    };
    // A title is short, and further down a line of numbers could be anything.
    let near_the_top = |number, line| {
        alignments::opened_by(line).or(phylip::opened_by(line)).filter(|_| number <= 12 && !is_ruler(line))
    };
    let found = lines(text).find_map(|(number, line)| {
        let parser = headed::opened_by(line).or_else(|| near_the_top(number, line))?;
        Some((number - 1, parser))
    });
    Ok(found)
}

pub fn parse(text: &str, has_end_mark: bool) -> Result<Vec<Record>, Error> {
    let drafts = match announced(text)? {
        Some((above, parser)) => {
            let mut drafts = parser(&mut lines(text).skip(above))?;
            if let Some(draft) = drafts.first_mut() {
                draft.comments += lines(text).take(above).filter(|(_, line)| !line.is_empty()).count();
            }
            drafts
        }
        None => alignments::without_heading(text).map_or_else(|| bare::read(text), Ok)?,
    };
    if !has_end_mark {
        drafts.iter().try_for_each(Draft::refuse_end_mark)?;
    }
    let records: Vec<Record> = drafts.into_iter().map(Draft::finish).collect();
    match &*records {
        _ if records.iter().any(|record| !record.sequence.is_empty()) => Ok(records),
        [only] if !only.name.is_empty() => {
            let name = symbols(headed::keyed(&only.name).0);
            Err(Error::new(FIELD, words!("The record “{name}” has no sequence.", name = &*name)))
        }
        _ => Err(Error::new(FIELD, words!("This file holds no sequence."))),
    }
}

/// Adds a record, unless the file has more than would fit in memory.
pub fn push(drafts: &mut Vec<Draft>, draft: Draft) -> Result<(), Error> {
    if drafts.len() == limits::RECORDS {
        let most = limits::RECORDS;
        return Err(Error::new(FIELD, words!("This file has more than the limit of {most:record}.", most)));
    }
    drafts.push(draft);
    Ok(())
}
