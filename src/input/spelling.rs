//! Lines, blanks and numbers as editors, PDFs and keyboards spell them. Every reader shares these.

/// Characters that leave no mark, which editors, PDFs and old systems put into text.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' | '\x1a')
}

pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '−' | '\u{2010}'..='\u{2015}' | '\u{fe63}' | '\u{ff0d}')
}

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// The lines of a text, whichever system ended them, without a byte-order mark.
pub fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = text.trim_start_matches('\u{feff}').split('\n');
    lines.flat_map(|line| line.trim_end_matches('\r').split(is_line_break))
}

pub fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split(is_blank).filter(|word| !word.is_empty())
}

fn digits(text: &str) -> Option<u64> {
    text.chars().try_fold(0u64, |value, digit| value.checked_mul(10)?.checked_add(digit.to_digit(10)?.into()))
}

/// A double holds so many digits. A program that prints more adds noise, as in 2.999999999999999889e-01.
const SIGNIFICANT: usize = 15;

/// The size of a number such as `2E+00` or `1,5e-1`, in hundredths.
fn scientific(mantissa: &str, exponent: &str) -> Option<u64> {
    let (whole, part) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let negative = exponent.strip_prefix(is_dash);
    let exponent = negative.or(exponent.strip_prefix('+')).unwrap_or(exponent);
    let power =
        digits(exponent).filter(|&power| power < 100 && !exponent.is_empty() && !whole.is_empty())? as i32;
    let (kept, noise) = part.split_at_checked(part.len().min(SIGNIFICANT - 1))?;
    let rounds_up = digits(noise).map(|_| noise >= "5")?;
    let value = digits(&[whole, kept].concat())?.checked_add(rounds_up.into())?;
    let shift = 2 + if negative.is_some() { -power } else { power } - kept.len() as i32;
    let scale = 10u64.checked_pow(shift.unsigned_abs())?;
    if shift < 0 { (value % scale == 0).then_some(value / scale) } else { value.checked_mul(scale) }
}

/// A decimal with at most two places, after a point or a comma, perhaps with an exponent.
pub fn hundredths(text: &str) -> Option<i64> {
    let text = text.trim_matches(is_blank);
    let negative = text.strip_prefix(is_dash);
    let size = negative.or(text.strip_prefix('+')).unwrap_or(text).trim_start_matches(is_blank);
    let signed =
        |value: u64| i64::try_from(value).ok().map(|value| if negative.is_some() { -value } else { value });
    if let Some((mantissa, exponent)) = size.split_once(['e', 'E']) {
        return signed(scientific(mantissa, exponent)?);
    }
    let (whole, part) = size.split_once(['.', ',']).unwrap_or((size, ""));
    let places = part.trim_end_matches('0');
    // "1,000" is 1 to some and a thousand to others.
    let is_ambiguous = size.contains(',') && part.len() == 3 && digits(whole) != Some(0);
    if places.len() > 2 || whole.len() + part.len() == 0 || is_ambiguous {
        return None;
    }
    let part = digits(places)? * 10u64.pow(2 - places.len() as u32);
    signed(digits(whole)?.checked_mul(100)?.checked_add(part)?)
}

/// A whole number, perhaps in groups of three digits, or as a spreadsheet's "13.0".
pub fn whole_number(text: &str) -> Option<u64> {
    let text = text.trim_matches(is_blank);
    let mut groups = text.split(|c| matches!(c, ',' | '.' | '\'' | '’') || is_blank(c));
    let first = groups.next().filter(|first| (1..=3).contains(&first.len()));
    let is_grouped =
        first.is_some() && groups.clone().count() > 0 && groups.clone().all(|group| group.len() == 3);
    match is_grouped {
        // "13.000" is 13 to some and thirteen thousand to others.
        true if text.split_once('.').is_some_and(|(_, rest)| rest == "000") => None,
        true => digits(&first.into_iter().chain(groups).collect::<String>()),
        false => u64::try_from(hundredths(text).filter(|value| value % 100 == 0)? / 100).ok(),
    }
}
