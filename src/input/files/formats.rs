//! Tells the formats apart, and finds the names and sequence lines in each.

use super::{
    FIELD, Record, alignments,
    bare::{self, Likeness},
    phylip,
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

/// The line's first word, and the rest.
fn keyed(line: &str) -> (&str, &str) {
    line.split_once([' ', '\t']).unwrap_or((line, ""))
}

fn opens_record(line: &str) -> Option<Parser> {
    match keyed(line) {
        _ if line.starts_with('>') => Some(fasta),
        _ if line.starts_with('@') => Some(fastq),
        ("LOCUS", _) => Some(flat_file),
        ("ID", rest) if rest.contains(';') => Some(flat_file),
        _ => None,
    }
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
        let parser = opens_record(line).or_else(|| near_the_top(number, line))?;
        Some((number - 1, parser))
    });
    Ok(found)
}

pub fn parse(text: &str) -> Result<Vec<Record>, Error> {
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
    let records: Vec<Record> = drafts.into_iter().map(Draft::finish).collect();
    match &*records {
        _ if records.iter().any(|record| !record.sequence.is_empty()) => Ok(records),
        [only] if !only.name.is_empty() => {
            let name = symbols(keyed(&only.name).0);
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

/// FASTA, and PIR: `>P1;name`, then a line that describes it, then the sequence.
fn fasta(lines: Lines) -> Result<Vec<Draft>, Error> {
    const PIR_TYPES: [&str; 10] = ["P1;", "F1;", "D1;", "DL;", "DC;", "RL;", "RC;", "N1;", "N3;", "XX;"];
    let mut drafts = Vec::<Draft>::new();
    while let Some((number, line)) = lines.next() {
        match (line.strip_prefix('>'), drafts.last_mut()) {
            (Some(header), _) if PIR_TYPES.iter().any(|kind| header.starts_with(kind)) => {
                let mut draft = Draft::named(&header[3..]);
                draft.extend_name(lines.next().map_or("", |(_, description)| description));
                push(&mut drafts, draft)?;
            }
            (Some(header), _) => push(&mut drafts, Draft::named(header))?,
            (None, Some(draft)) if is_comment(line) || line.get(1..2) == Some(";") => draft.comments += 1,
            (None, Some(draft)) => draft.add(number, line)?,
            (None, None) => {}
        }
    }
    Ok(drafts)
}

/// A quality line may begin with `@` too, so its end is found by its length.
fn fastq(lines: Lines) -> Result<Vec<Draft>, Error> {
    let mut drafts = Vec::new();
    while let Some((start, line)) = lines.next() {
        if line.is_empty() || is_comment(line) {
            continue;
        }
        let broken =
            |why: &str| Error::new(FIELD, words!("The FASTQ record at line {start} {why}.", start, why));
        let mut draft = Draft::named(line.strip_prefix('@').ok_or_else(|| broken("does not begin with @"))?);
        let (mut letters, mut qualities) = (0, 0);
        loop {
            let (number, line) = lines.next().ok_or_else(|| broken("has no + line"))?;
            if line.starts_with('+') {
                break;
            }
            draft.add(number, line)?;
            letters += line.chars().filter(|&c| !is_blank(c)).count();
        }
        while qualities < letters {
            qualities += lines.next().ok_or_else(|| broken("has fewer quality values than letters"))?.1.len();
        }
        if qualities > letters {
            return Err(broken("does not have one quality value for each letter"));
        }
        push(&mut drafts, draft)?;
    }
    Ok(drafts)
}

/// GenBank and EMBL: keyed lines, a key that starts the sequence, and `//`.
fn flat_file(lines: Lines) -> Result<Vec<Draft>, Error> {
    let mut drafts = Vec::new();
    while let Some((start, line)) = lines.next() {
        let ("LOCUS" | "ID", rest) = keyed(line) else { continue };
        let mut draft =
            Draft::named(rest.split([' ', '\t', ';']).find(|word| !word.is_empty()).unwrap_or(""));
        let (mut in_sequence, mut described) = (false, false);
        loop {
            let cut = || {
                Error::new(
                    FIELD,
                    words!("The record at line {start} is cut short: it has no closing //.", start),
                )
            };
            let (number, line) = lines.next().ok_or_else(cut)?;
            match keyed(line) {
                ("//", _) => break,
                _ if in_sequence && is_comment(line) => draft.comments += 1,
                _ if in_sequence => draft.add(number, line)?,
                // In EMBL "SQ" comes with "Sequence"; in a GenBank translation it could be two amino acids.
                ("ORIGIN", _) => in_sequence = true,
                ("SQ", rest) if !rest.is_empty() => in_sequence = true,
                ("DEFINITION" | "DE", description) if !described => {
                    draft.extend_name(description);
                    described = true;
                }
                _ => {}
            }
        }
        push(&mut drafts, draft)?;
    }
    Ok(drafts)
}
