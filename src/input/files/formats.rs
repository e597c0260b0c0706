//! Tells the formats apart, and finds the names and sequence lines in each.

use super::{
    FIELD, Record,
    record::{Draft, is_blank},
};
use crate::input::Error;

/// Trimmed lines, with their numbers from 1.
type Lines<'a, 'b> = &'b mut dyn Iterator<Item = (usize, &'a str)>;
type Parser = fn(Lines) -> Result<Vec<Draft>, Error>;

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    (1..).zip(lines.map(|line| line.trim_matches(is_blank)))
}

fn is_comment(line: &str) -> bool {
    line.starts_with([';', '#'])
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

pub fn parse(text: &str) -> Result<Vec<Record>, Error> {
    let first = lines(text).find_map(|(number, line)| Some((number - 1, opens_record(line)?)));
    let (above, parser) = first.unwrap_or((0, bare));
    let mut drafts = parser(&mut lines(text).skip(above))?;
    if let Some(draft) = drafts.first_mut() {
        draft.comments += lines(text).take(above).filter(|(_, line)| !line.is_empty()).count();
    }
    drafts.into_iter().map(Draft::finish).collect()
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
                drafts.push(draft);
            }
            (Some(header), _) => drafts.push(Draft::named(header)),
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
        drafts.push(draft);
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
        drafts.push(draft);
    }
    Ok(drafts)
}

fn bare(lines: Lines) -> Result<Vec<Draft>, Error> {
    let mut draft = Draft::default();
    let mut lines = lines.filter(|(_, line)| !line.is_empty()).peekable();
    while let Some((number, line)) = lines.next() {
        match line {
            "ORIGIN" | "//" => {}
            _ if is_comment(line) => draft.comments += 1,
            _ if draft.len() == 0 && lines.peek().is_some_and(|(_, next)| is_title(line, next)) => {
                draft.comments += 1
            }
            _ => draft.add(number, line)?,
        }
    }
    Ok(vec![draft])
}

/// With no header sign, a title shows only by being unlike a sequence: it has punctuation, mixes cases within a
/// word, or is mostly not bases while the line after it is.
fn is_title(line: &str, next: &str) -> bool {
    let mostly_bases = |line: &str| {
        let letters = line.bytes().filter(u8::is_ascii_alphabetic);
        let (all, bases) =
            (letters.clone().count(), letters.filter(|letter| b"ACGTUNacgtun".contains(letter)).count());
        4 * bases >= 3 * all
    };
    let capitalised = matches!(line.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
    !mostly_bases(line)
        && (capitalised || Draft::default().add(0, line).is_err() || (next.len() >= 20 && mostly_bases(next)))
}
