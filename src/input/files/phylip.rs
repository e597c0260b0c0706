//! PHYLIP. Its first line gives the rows and the columns, but not how they are laid out. So each layout is
//! tried, and the right one is that in which every row comes out at the stated length.

use super::{
    FIELD,
    formats::{Lines, Parser, push},
    record::Draft,
};
use crate::input::{
    Error,
    spelling::{is_blank, words},
};

/// The rows and columns that a first line gives. Old files add options, a letter each.
fn size(line: &str) -> Option<(usize, usize)> {
    let mut words = words(line.get(..line.len().min(60))?);
    let size @ (rows, _) = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    (rows > 0 && words.all(|option| option.len() == 1 && option.parse::<u8>().is_err())).then_some(size)
}

pub fn opened_by(line: &str) -> Option<Parser> {
    size(line).map(|_| read as Parser)
}

/// Strictly a name fills ten characters, and may hold spaces or touch the sequence. Many programs end it with
/// a space.
fn named((number, line): (usize, &str), is_strict: bool) -> Option<Draft> {
    let end = match is_strict {
        true => line.char_indices().nth(10).map(|(at, _)| at),
        false => line.find(is_blank),
    };
    let (name, rest) = line.split_at(end.unwrap_or(line.len()));
    let mut draft = Draft::named(name);
    draft.add_aligned(number, rest).ok().map(|()| draft)
}

fn laid_out(
    lines: &[(usize, &str)],
    (rows, columns): (usize, usize),
    is_interleaved: bool,
    is_strict: bool,
) -> Option<Vec<Draft>> {
    let mut drafts = Vec::<Draft>::new();
    for (at, &line) in lines.iter().enumerate() {
        let going_on = match is_interleaved {
            true => drafts.get_mut(at % rows),
            false => drafts.last_mut().filter(|last| last.columns() < columns),
        };
        match going_on {
            Some(draft) => draft.add_aligned(line.0, line.1).ok()?,
            None => push(&mut drafts, named(line, is_strict)?).ok()?,
        }
    }
    (drafts.len() == rows && drafts.iter().all(|draft| draft.columns() == columns)).then_some(drafts)
}

fn one_alignment(first: (usize, &str), lines: &[(usize, &str)]) -> Result<Vec<Draft>, Error> {
    let size @ (rows, columns) = size(first.1).unwrap_or((1, 0));
    let layouts = [(true, false), (true, true), (false, false), (false, true)];
    let mut readings: Vec<_> = layouts
        .iter()
        .filter_map(|&(interleaved, strict)| laid_out(lines, size, interleaved, strict))
        .collect();
    // A wrong layout that happens to fit has taken names for sequence, and so mixes cases or has more kinds
    // of letter.
    let variety = |drafts: &Vec<Draft>| {
        let letters = drafts.iter().flat_map(Draft::letters);
        let kinds = letters.fold(0u128, |seen, &letter| seen | 1 << letter).count_ones();
        (drafts.iter().any(Draft::mixes_cases), kinds)
    };
    let least = readings.iter().map(variety).min();
    readings.retain(|drafts| Some(variety(drafts)) == least);
    readings.dedup_by(|one, other| one.iter().map(Draft::letters).eq(other.iter().map(Draft::letters)));
    let dotted = lines.iter().find(|(_, line)| line.contains(".."));
    let number = first.0;
    let refusal = |message| Err(Error::new(FIELD, message));
    match (readings.pop(), dotted) {
        (None, _) => refusal(words!(
            "Line {number} announces a PHYLIP alignment of {rows:row} and {columns:column}, but the lines \
             after it do not add up to that. It may be cut short.",
            number,
            rows,
            columns
        )),
        (_, Some(&(number, _))) => refusal(words!(
            "Line {number} has dots, which in PHYLIP may be gaps or may repeat the first row. Save the \
             alignment with every letter written out.",
            number
        )),
        (Some(drafts), _) if readings.is_empty() => Ok(drafts),
        _ => refusal(words!(
            "This PHYLIP file can be read both as interleaved and as sequential, with \
                different results. Save it as FASTA."
        )),
    }
}

/// A file may hold several alignments, one after another.
fn read(lines: Lines) -> Result<Vec<Draft>, Error> {
    let lines: Vec<_> = lines.filter(|(_, line)| !line.is_empty()).collect();
    let mut drafts = Vec::new();
    for part in lines.chunk_by(|_, (_, next)| size(next).is_none()) {
        one_alignment(part[0], &part[1..])?.into_iter().try_for_each(|draft| push(&mut drafts, draft))?;
    }
    Ok(drafts)
}
