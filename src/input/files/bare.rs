//! Sequence text with no header. Nothing says that it is one, so it must look like one.

use super::{
    FIELD,
    formats::{is_comment, lines, push},
    record::{Draft, END_MARKS, is_gap},
    strand::{Direction, starts_strand, unmarked},
};
use crate::input::{Error, spelling::words};

/// How much a text looks like a sequence.
#[derive(Clone, Copy, PartialEq)]
pub enum Likeness {
    None,
    /// As "a cat" does.
    Possible,
    Sure,
}

/// Sequences are printed in blocks of this many letters, or more. Words are seldom so long.
const BLOCK: usize = 10;

/// The numbered lines that should hold letters, and how many lines of title or comment there are.
pub fn content(text: &str) -> (Vec<(usize, &str)>, usize) {
    let all = lines(text).filter(|(_, line)| !matches!(*line, "" | "ORIGIN" | "//"));
    let mut kept: Vec<_> = all.clone().filter(|(_, line)| !is_comment(line)).collect();
    // GCG ends its heading with two dots, and EMBL has one line above the sequence.
    let ends_heading =
        |line: &str| (line.ends_with("..") && line.contains("Check:")) || line.starts_with("SQ  ");
    let heading = kept.iter().position(|(_, line)| ends_heading(line)).map(|at| at + 1);
    let titles = || kept.windows(2).take(3).take_while(|pair| is_title(pair[0].1, pair[1].1)).count();
    kept.drain(..heading.unwrap_or_else(titles));
    let skipped = all.count() - kept.len();
    (kept, skipped)
}

pub fn read(text: &str) -> Result<Vec<Draft>, Error> {
    let (lines, comments) = content(text);
    let mut drafts = Vec::new();
    // Each mark 5′ starts a strand of its own.
    for strand in lines.chunk_by(|_, (_, next)| !starts_strand(next)) {
        let mut draft = Draft::default();
        draft.comments = comments;
        strand.iter().try_for_each(|&(number, line)| draft.add(number, line))?;
        push(&mut drafts, draft)?;
    }
    if drafts.iter().any(|draft| draft.len() > 0) && likeness(&lines) == Likeness::None {
        return Err(Error::new(
            FIELD,
            words!(
                "This looks like words or a table, and not like a sequence or a format that seqstep \
                reads. For a sequence, put a line such as “>name” above it. For plain text, paste it into \
                the box."
            ),
        ));
    }
    Ok(drafts)
}

/// The share of a text's letters that are bases, in per cent.
pub fn share_of_bases(text: &str) -> usize {
    let letters = text.bytes().filter(u8::is_ascii_alphabetic);
    let bases = letters.clone().filter(|letter| b"ACGTUN".contains(&letter.to_ascii_uppercase())).count();
    (100 * bases as u64).checked_div(letters.count() as u64).unwrap_or(100) as usize
}

/// With no header sign, a title shows only by being unlike the sequence after it: it has punctuation, mixes
/// cases within a word, or is mostly not bases while the next line is.
fn is_title(line: &str, next: &str) -> bool {
    let is_capitalised = matches!(line.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..]);
    // A name with its sequence beside it is a row of a table.
    let ends_in_sequence = words(line).last().is_some_and(|last| last.len() >= 2 * BLOCK);
    let is_a_label = line.len() < BLOCK && blocks(&[(0, line)]).is_none() && !line.contains(' ');
    (share_of_bases(line) < 75 || is_a_label)
        && unmarked(line).1 == Direction::Unmarked
        && !(ends_in_sequence && words(line).count() > 1)
        && (is_capitalised
            || (is_a_label && next.len() >= 2 * BLOCK && blocks(&[(0, next)]).is_some())
            || Draft::default().add(0, line).is_err()
            || line.contains('#')
            || (next.len() >= 2 * BLOCK && share_of_bases(next) >= 75))
}

/// The stretches of letters on each line, if all else is numbering that counts upwards.
fn blocks<'a>(lines: &[(usize, &'a str)]) -> Option<Vec<Vec<&'a str>>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (mut rows, mut last_number) = (Vec::new(), None);
    let has_one_mark = lines.iter().map(|(_, line)| line.matches(END_MARKS).count()).sum::<usize>() == 1;
    let is_sign = |c| c == '*' || is_gap(c) || (has_one_mark && END_MARKS.contains(&c));
    // A line of numbers alone is a ruler.
    for (_, line) in lines.iter().filter(|(_, line)| !words(line).all(|word| word.chars().all(is_digit))) {
        let mut row = Vec::new();
        for word in words(unmarked(line).0) {
            if let Ok(number) = word.parse::<u64>() {
                last_number.replace(number).is_none_or(|last| last <= number).then_some(())?;
                continue;
            }
            (last_number.is_none() || !matches!(word, "nt" | "bp")).then_some(())?;
            // A number may touch a block, but "seq1" is a name.
            let letters =
                Some(word.trim_matches(is_digit)).filter(|rest| rest.len() >= BLOCK).unwrap_or(word);
            letters.chars().all(|c| c.is_ascii_alphabetic() || is_sign(c)).then_some(())?;
            row.push(letters);
        }
        rows.push(row);
    }
    Some(rows)
}

pub fn likeness(lines: &[(usize, &str)]) -> Likeness {
    let Some(rows) = blocks(lines) else { return Likeness::None };
    let all = rows.concat();
    let joined = all.concat();
    let starts_with_name = |row: &Vec<&str>| row.len() > 1 && 2 * row[0].len() <= row[1].len();
    if !joined.contains(char::is_alphabetic) || (rows.len() > 1 && rows.iter().all(starts_with_name)) {
        return Likeness::None;
    }
    let is_upper = !joined.contains(|c: char| c.is_ascii_lowercase());
    let is_laid_out = lines.len() > 1 || lines[0].1.contains(|c: char| c.is_ascii_digit());
    let but_last = &all[..all.len() - 1];
    let is_spelt_out = all.len() >= 3 && all.iter().all(|block| block.len() == 1);

    let is_nucleic = share_of_bases(&joined) >= if is_upper { 75 } else { 90 }
        && rows.iter().all(|row| row.len() < 3 || share_of_bases(&row.concat()) >= 50)
        && !joined.contains(|c: char| "EFIJLOPQZ".contains(c.to_ascii_uppercase()));
    if is_nucleic {
        let is_even = all.len() >= 3 && but_last.iter().all(|block| block.len() == all[0].len());
        let is_long = all.iter().any(|block| block.len() >= 8) || (is_upper && joined.len() >= 6);
        return if is_laid_out || is_even || is_long { Likeness::Sure } else { Likeness::Possible };
    }
    if lines.iter().any(|(_, line)| unmarked(line).1 != Direction::Unmarked) {
        return Likeness::None;
    }
    let is_in_blocks = match is_upper {
        true => rows.iter().all(|row| row.iter().rev().skip(1).all(|block| block.len() >= BLOCK)),
        false => but_last.iter().all(|block| block.len() % BLOCK == 0 && block.len() == all[0].len()),
    };
    // One long word before a short one may well be prose.
    let is_plain = is_upper || all.len() > 2 || all[0].len() >= 3 * BLOCK;
    match is_in_blocks {
        true if is_plain && (is_laid_out || all.len() > 1) => Likeness::Sure,
        true => Likeness::Possible,
        false if is_upper && is_spelt_out => Likeness::Possible,
        false => Likeness::None,
    }
}
