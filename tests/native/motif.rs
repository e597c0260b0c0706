use proptest::prelude::*;
use seqstep::{Algorithm, Input, algorithms::motif::*};

use crate::support::*;

/// Holds the result against the definition and the trace against the result. Returns the comparisons.
pub fn searches<A: Algorithm<Output = Search>>(text: &str, pattern: &str) -> usize {
    let input = search_input(text, pattern);
    let (found, events) = (A::run(&input).unwrap(), Events::of::<A>(&input));
    assert_eq!(found.positions, occurrences(text, pattern), "{}", A::ID);
    assert_eq!(found.count, found.positions.len());
    assert_eq!(events.positions(), found.positions);
    assert_eq!(events.true_comparisons("comparisons", text, pattern), found.comparisons);
    found.comparisons as usize
}

pub fn common_prefix(a: &[char], b: &[char]) -> usize {
    a.iter().zip(b).take_while(|(x, y)| x == y).count()
}

/// The lengths of a word's proper borders, longest first.
fn borders(word: &[char]) -> impl Iterator<Item = usize> {
    (0..word.len()).rev().filter(|&k| word.ends_with(&word[..k]))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn naive_pays_for_each_shift(text in "[AC🐱]{0,30}", pattern in "[AC]{1,5}") {
        let (t, p) = (chars(&text), chars(&pattern));
        let expected: usize =
            t.windows(p.len()).map(|window| p.len().min(common_prefix(window, &p) + 1)).sum();
        prop_assert_eq!(searches::<Naive>(&text, &pattern), expected);
    }

    #[test]
    fn kmp_makes_between_n_and_2n_comparisons(text in "[AC]{0,40}", pattern in "[AC]{1,7}") {
        let comparisons = searches::<Kmp>(&text, &pattern);
        prop_assert!((text.len()..=2 * text.len()).contains(&comparisons));
        prop_assert_eq!(searches::<KmpTwoIndex>(&text, &pattern), comparisons);
    }

    #[test]
    fn z_jump_is_linear_and_its_tables_are_right(text in "[AAAC🐱]{0,40}", pattern in "[AC]{1,7}") {
        prop_assert!(searches::<ZJump>(&text, &pattern) <= 3 * chars(&text).len());
        let (p, events) = (chars(&pattern), Events::of::<ZJump>(&search_input(&text, &pattern)));
        prop_assert_eq!(
            events.values("lp"),
            (0..p.len()).map(|k| common_prefix(&p[k..], &p)).collect::<Vec<_>>()
        );
        let symbols: Vec<char> = ['A', 'C'].into_iter().filter(|c| p.contains(c)).collect();
        for ((row, j), value) in events.table("prev") {
            prop_assert_eq!(
                value,
                p[..j].iter().rposition(|&c| c == symbols[row]).map_or(-1.0, |at| at as f64)
            );
        }
    }

    #[test]
    fn the_prefix_function_holds_the_longest_borders(pattern in "[AC]{1,14}") {
        let (p, input) = (chars(&pattern), Input::new().with("pattern", &pattern));
        let found = PrefixFunction::run(&input).unwrap();
        let longest: Vec<usize> = (1..=p.len()).map(|end| borders(&p[..end]).next().unwrap()).collect();
        prop_assert_eq!(&found.table, &longest);
        prop_assert_eq!(&found.failure[1..], &longest[..]);
        prop_assert_eq!(Events::of::<PrefixFunction>(&input).values("π"), longest);
        for j in 0..p.len() {
            prop_assert_eq!(found.next[j], borders(&p[..j]).next().map_or(-1, |k| k as i32));
            prop_assert_eq!(
                found.strong[j],
                borders(&p[..j]).find(|&k| p[k] != p[j]).map_or(-1, |k| k as i32)
            );
        }
    }
}

#[test]
fn two_index_kmp_stops_at_the_end_of_the_text() {
    assert_eq!(searches::<KmpTwoIndex>("AA", "AC"), 3);
}

#[test]
fn z_jump_does_not_compare_what_it_knows() {
    assert_eq!(searches::<ZJump>(&"A".repeat(100), &"A".repeat(10)), 10 + 2 * 90);
}
