//! The marks 5′ and 3′ at the ends of a written strand.

use crate::input::spelling::{is_blank, is_dash};

const PRIMES: [char; 7] = ['\'', '′', '’', '‘', '´', '`', 'ʹ'];

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Unmarked,
    Forward,
    /// From 3′ to 5′.
    Backward,
}

/// A line without its marks, and the way that they say it runs.
pub fn unmarked(line: &str) -> (&str, Direction) {
    let is_joint = |c| is_dash(c) || is_blank(c);
    let starts = |digit| line.strip_prefix(digit)?.strip_prefix(PRIMES);
    let (five, three) = (starts('5'), starts('3'));
    let rest = five.or(three).map_or(line, |rest| rest.trim_start_matches(is_joint));
    let ends = |digit| rest.strip_suffix(PRIMES)?.strip_suffix(digit);
    let (to_three, to_five) = (ends('3'), ends('5'));
    let direction = match (five.or(to_three), three.or(to_five)) {
        (_, Some(_)) => Direction::Backward,
        (Some(_), None) => Direction::Forward,
        (None, None) => Direction::Unmarked,
    };
    (to_three.or(to_five).map_or(rest, |rest| rest.trim_end_matches(is_joint)), direction)
}

pub fn starts_strand(line: &str) -> bool {
    line.strip_prefix('5').is_some_and(|rest| rest.starts_with(PRIMES))
}
