use proptest::prelude::*;
use seqstep::{
    Algorithm, Input,
    algorithms::{matrices::*, subsequence::*},
};

use crate::{motif::common_prefix, support::*};

fn finds_repeats<A: Algorithm<Output = Repeats>>(text: &str, least: usize) {
    let (t, input) = (chars(text), Input::new().with("text", text).with("minLength", least));
    let pairs = (0..t.len()).flat_map(|i| (i + 1..t.len()).map(move |j| (i, j)));
    let maximal = pairs
        .filter(|&(i, j)| i == 0 || t[i - 1] != t[j - 1])
        .map(|(i, j)| [i, j, common_prefix(&t[i..], &t[j..])]);
    let expected: Vec<[usize; 3]> = maximal.filter(|repeat| repeat[2] >= least).collect();
    assert_eq!(A::run(&input).unwrap().repeats, expected, "{}", A::ID);
    let mut reported = Events::of::<A>(&input).list("repeats");
    reported.sort();
    assert_eq!(reported.concat(), expected.concat().iter().map(|&value| value as i32).collect::<Vec<_>>());
}

fn is_subsequence(short: impl IntoIterator<Item = char>, long: &str) -> bool {
    let mut rest = long.chars();
    short.into_iter().all(|symbol| rest.any(|other| other == symbol))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_matrix_holds_every_comparison(a in "[AC🐱]{0,7}", b in "[AC🐱]{1,7}") {
        let table = |b: &str, half: bool| -> Vec<Vec<u8>> {
            a.chars()
                .enumerate()
                .map(|(i, x)| {
                    b.chars().enumerate().map(|(j, y)| u8::from(x == y && (!half || j >= i))).collect()
                })
                .collect()
        };
        let (alone, both) = (Input::new().with("a", &a), pair_input(&a, &b));
        prop_assert_eq!(ComparisonMatrix::run(&both).unwrap().matrix, table(&b, false));
        prop_assert_eq!(ComparisonMatrix::run(&alone).unwrap().matrix, table(&a, false));
        prop_assert_eq!(ComparisonHalf::run(&alone).unwrap().matrix, table(&a, true));
        prop_assert!(
            Events::of::<ComparisonMatrix>(&both)
                .values("M")
                .into_iter()
                .eq(table(&b, false).concat().into_iter().map(usize::from))
        );
        prop_assert!(Events::of::<ComparisonHalf>(&alone).table("M").keys().all(|(row, col)| col >= row));
    }

    #[test]
    fn full_diagonals_are_occurrences(text in "[AC]{0,14}", pattern in "[AC]{1,3}") {
        let input = search_input(&text, &pattern);
        prop_assert_eq!(MatrixSearch::run(&input).unwrap().positions, occurrences(&text, &pattern));
        prop_assert_eq!(Events::of::<MatrixSearch>(&input).positions(), occurrences(&text, &pattern));
    }

    #[test]
    fn the_four_finders_report_the_maximal_repeats(text in "[ACG]{0,12}", least in 1..4usize) {
        finds_repeats::<RepeatsVisited>(&text, least);
        finds_repeats::<RepeatsDiagonal>(&text, least);
        finds_repeats::<RepeatsRunLength>(&text, least);
        finds_repeats::<RepeatsErase>(&text, least);
    }

    #[test]
    fn no_common_subsequence_is_longer(a in "[ACG]{0,8}", b in "[ACG]{0,8}", ties in "up|left") {
        let kept = |bits: u32| {
            a.chars().enumerate().filter(move |(at, _)| bits >> at & 1 == 1).map(|(_, symbol)| symbol)
        };
        let longest = (0..1u32 << a.len())
            .filter(|&bits| is_subsequence(kept(bits), &b))
            .map(u32::count_ones)
            .max()
            .unwrap() as usize;
        let input = pair_input(&a, &b).with("ties", ties);
        let (found, events) = (Lcs::run(&input).unwrap(), Events::of::<Lcs>(&input));
        prop_assert_eq!(
            [
                LcsLength::run(&input).unwrap().length,
                LcsArrows::run(&input).unwrap().length,
                found.length,
                found.subsequence.len()
            ],
            [longest; 4]
        );
        prop_assert!(
            is_subsequence(found.subsequence.chars(), &a) && is_subsequence(found.subsequence.chars(), &b)
        );
        prop_assert_eq!(events.values("L").pop(), Some(longest));
        let diagonals =
            events.moves().into_iter().rev().filter(|[from, to]| from[0] != to[0] && from[1] != to[1]);
        prop_assert_eq!(diagonals.map(|[_, to]| &a[to[0]..=to[0]]).collect::<String>(), found.subsequence);
    }
}

#[test]
fn both_tie_rules_are_right_and_the_lesson_says_so() {
    let input = pair_input("ATCTGAT", "TGCATA");
    assert_eq!(Lcs::run(&input).unwrap().subsequence, "TCTA");
    assert!(Lcs::steps(&input).unwrap().last().unwrap().say.contains("it would be TGAT, and both are right"));
    assert_eq!(Lcs::run(&input.with("ties", "left")).unwrap().subsequence, "TGAT");
}
