//! The algorithms beyond the core course.

use proptest::prelude::*;
use seqstep::{
    Algorithm, Input,
    algorithms::{
        alignment::*,
        automata::{AhoCorasick, Trie},
        motif::*,
    },
};

use crate::{alignment::*, motif::*, support::*};

fn parts(word: &str) -> Vec<&str> {
    (0..=word.len()).flat_map(|from| (from..=word.len()).map(move |to| &word[from..to])).collect()
}

/// The best score of any alignment of the two words, or of any two parts of them.
fn best_by(score: impl Fn(&Rows) -> i32, a: &str, b: &str, local: bool) -> i32 {
    let [xs, ys] = [a, b].map(|word| if local { parts(word) } else { vec![word] });
    xs.iter()
        .flat_map(|x| ys.iter().flat_map(|y| every_alignment(x, y)))
        .map(|rows| score(&rows))
        .max()
        .unwrap()
}

/// Whether a column is a gap before or after all of a row's symbols: before A, after A, before B, after B.
fn end_gaps(rows: &Rows, at: usize) -> [bool; 4] {
    let blank = |part: &str| part.chars().all(|c| c == '-');
    [blank(&rows[0][..=at]), blank(&rows[0][at..]), blank(&rows[1][..=at]), blank(&rows[1][at..])]
}

fn affine(rows: &Rows, pair: impl Fn(char, char) -> i32, [first, extend]: [i32; 2], free_ends: bool) -> i32 {
    let value = |(at, column): (usize, (char, char))| match column {
        _ if free_ends && end_gaps(rows, at).contains(&true) => 0,
        ('-', _) | (_, '-') if rows.iter().any(|row| row[..=at].ends_with("--")) => extend,
        ('-', _) | (_, '-') => first,
        (x, y) => pair(x, y),
    };
    columns(rows).enumerate().map(value).sum()
}

fn starts_where_it_says(found: &Local, a: &str, b: &str) -> bool {
    [a, b]
        .iter()
        .zip(found.start)
        .zip(&found.alignment)
        .all(|((word, start), row)| word[start..].starts_with(&row.replace('-', "")))
}

fn similarity(gaps: std::ops::RangeInclusive<i32>) -> impl Strategy<Value = Costs> {
    (-3..=3, -3..=3, gaps.clone(), gaps).prop_map(|values| Costs { maximise: true, values: values.into() })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_z_function_is_linear(pattern in "[AC]{1,20}") {
        let (p, input) = (chars(&pattern), Input::new().with("pattern", &pattern));
        let (expected, events): (Vec<_>, _) =
            ((0..p.len()).map(|k| common_prefix(&p[k..], &p)).collect(), Events::of::<ZFunction>(&input));
        prop_assert_eq!(&ZFunction::run(&input).unwrap().table, &expected);
        prop_assert_eq!(events.values("Z"), expected);
        prop_assert!(events.true_comparisons("comparisons", &pattern, &pattern) < 2 * p.len() as u64);
    }

    #[test]
    fn right_to_left_searches_skip_no_occurrence(text in "[AAC🐱]{0,40}", pattern in "[AC]{1,7}") {
        searches::<Horspool>(&text, &pattern);
        searches::<BoyerMoore>(&text, &pattern);
        let p = chars(&pattern);
        let is_strong =
            |j: usize, slide: usize| (j.max(slide)..p.len()).all(|k| (p[k - slide] == p[k]) == (k > j));
        let good: Vec<usize> =
            (0..p.len()).map(|j| (1..).find(|&slide| is_strong(j, slide)).unwrap()).collect();
        prop_assert_eq!(Events::of::<BoyerMoore>(&search_input(&text, &pattern)).values("good"), good);
    }

    #[test]
    fn the_rolling_hash_is_the_hash(
        text in "AC[AC]{0,20}",
        pattern in "[AC]{1,4}",
        radix in prop_oneof![1..9usize, Just(1_000_000_000)],
        modulus in prop_oneof![1..12usize, Just(2_147_483_647)],
    ) {
        let input = search_input(&text, &pattern).with("radix", radix).with("modulus", modulus);
        let hash = |word: &[u8]| {
            (word.iter().fold(0, |number, &c| number * radix as u128 + u128::from(c == b'C'))
                % modulus as u128) as usize
        };
        let hashes: Vec<usize> = text.as_bytes().windows(pattern.len()).map(hash).collect();
        let (found, events) = (RabinKarp::run(&input).unwrap(), Events::of::<RabinKarp>(&input));
        prop_assert_eq!(&found.positions, &occurrences(&text, &pattern));
        prop_assert_eq!(
            found.spurious as usize + found.count,
            hashes.iter().filter(|&&one| one == hash(pattern.as_bytes())).count()
        );
        prop_assert_eq!(events.true_comparisons("comparisons", &text, &pattern), found.comparisons);
        prop_assert_eq!((events.values("hash"), events.positions()), (hashes, found.positions));
    }

    #[test]
    fn aho_corasick_finds_each_pattern(
        text in "[AC]{0,20}",
        patterns in prop::collection::vec("[AC]{1,4}", 1..5),
    ) {
        let input = Input::new()
            .with("text", &text)
            .with("patterns", &patterns.iter().map(String::as_str).collect::<Vec<_>>()[..]);
        let mut expected: Vec<_> = patterns
            .iter()
            .enumerate()
            .flat_map(|(index, pattern)| occurrences(&text, pattern).into_iter().map(move |at| [at, index]))
            .collect();
        let mut reported: Vec<_> = Events::of::<AhoCorasick>(&input)
            .list("matches")
            .iter()
            .map(|found| [found[0] as usize, found[2] as usize])
            .collect();
        expected.sort();
        reported.sort();
        prop_assert_eq!(&AhoCorasick::run(&input).unwrap().matches, &expected);
        prop_assert_eq!(reported, expected);
    }

    #[test]
    fn a_trie_has_a_node_for_each_prefix_and_finds_each_pattern(
        text in "[AC]{0,20}",
        patterns in prop::collection::vec("[AC]{1,4}", 1..5),
    ) {
        let input = Input::new().with("text", &text).with("patterns", patterns.join("\n"));
        let mut prefixes: Vec<&str> =
            patterns.iter().flat_map(|one| (0..=one.len()).map(|k| &one[..k])).collect();
        prefixes.sort();
        prefixes.dedup();
        let pairs = (0..text.len()).flat_map(|at| (0..patterns.len()).map(move |index| [at, index]));
        let expected: Vec<_> =
            pairs.filter(|&[at, index]| text[at..].starts_with(&patterns[index])).collect();
        let (found, events) = (Trie::run(&input).unwrap(), Events::of::<Trie>(&input));
        let mut reported: Vec<_> =
            events.list("matches").iter().map(|one| [one[0] as usize, one[2] as usize]).collect();
        reported.sort();
        prop_assert_eq!((found.nodes, &found.matches), (prefixes.len(), &expected));
        prop_assert_eq!(reported, expected);
    }

    #[test]
    fn smith_waterman_beats_every_pair_of_parts(
        a in "[AC]{0,4}",
        b in "[AC]{0,4}",
        costs in similarity(-3..=0),
    ) {
        let (input, best) = (costs.input(&a, &b), best_by(|rows| costs.score(rows), &a, &b, true));
        let found = SmithWaterman::run(&input).unwrap();
        prop_assert_eq!([tenths(found.score), costs.score(&found.alignment)], [best; 2]);
        prop_assert!(starts_where_it_says(&found, &a, &b));
        prop_assert_eq!(walked(&Events::of::<SmithWaterman>(&input), &a, &b), found.alignment);
    }

    #[test]
    fn semi_global_frees_the_chosen_ends(
        a in "[AC]{0,5}",
        b in "[AC]{0,5}",
        costs in similarity(-3..=1),
        free: [bool; 4],
    ) {
        let input = ["freeBeforeA", "freeAfterA", "freeBeforeB", "freeAfterB"]
            .iter()
            .zip(free)
            .fold(costs.input(&a, &b), |input, (name, free)| input.with(name, free));
        let is_charged =
            |rows: &Rows, at| !end_gaps(rows, at).iter().zip(free).any(|(is_end, free)| *is_end && free);
        let score = |rows: &Rows| {
            columns(rows)
                .enumerate()
                .filter(|(at, _)| is_charged(rows, *at))
                .map(|(_, column)| costs.column(column))
                .sum()
        };
        let found = SemiGlobal::run(&input).unwrap();
        prop_assert_eq!([tenths(found.score), score(&found.alignment)], [best_by(score, &a, &b, false); 2]);
        prop_assert_eq!(walked(&Events::of::<SemiGlobal>(&input), &a, &b), found.alignment);
    }

    #[test]
    fn hirschberg_is_as_good_as_the_full_table(a in "[AC]{0,6}", b in "[AC]{0,5}", costs in costs()) {
        let found = Hirschberg::run(&costs.input(&a, &b)).unwrap();
        prop_assert_eq!([tenths(found.score), costs.score(&found.alignment)], [costs.best(&a, &b); 2]);
        // Every split that the trace reports lies on the alignment's path.
        let used = |count: usize| found.alignment.clone().map(|row| row[..count].replace('-', "").len());
        for event in Events::of::<Hirschberg>(&costs.input(&a, &b)).0 {
            if let seqstep::Event::Choose { at, .. } = event {
                prop_assert!((0..=found.alignment[0].len()).any(|count| used(count) == at));
            }
        }
        prop_assert_eq!(found.alignment.map(|row| row.replace('-', "")), [a, b]);
    }

    #[test]
    fn an_attempt_first_loses_where_it_leaves_the_optimal_alignments(
        a in "[AC]{0,4}",
        b in "[AC]{0,4}",
        costs in costs(),
        pick: prop::sample::Index,
    ) {
        let (all, best) = (every_alignment(&a, &b), costs.best(&a, &b));
        let moves = |rows: &Rows| {
            columns(rows)
                .map(|column| match column {
                    ('-', _) => 'I',
                    (_, '-') => 'D',
                    _ => 'P',
                })
                .collect::<String>()
        };
        let mine = moves(pick.get(&all));
        let attempt = NwYourself::run(&costs.input(&a, &b).with("moves", &mine)).unwrap();
        let can_still_win = |count: usize| {
            all.iter().any(|rows| costs.score(rows) == best && moves(rows).starts_with(&mine[..count]))
        };
        prop_assert_eq!(
            (tenths(attempt.score), tenths(attempt.best), attempt.complete),
            (costs.score(pick.get(&all)), best, true)
        );
        prop_assert_eq!(attempt.first_loss, (0..mine.len()).find(|&column| !can_still_win(column + 1)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, ..seeded() })]

    #[test]
    fn gotoh_scores_again_to_the_best(
        a in "[AC]{0,5}",
        b in "[AC]{0,4}",
        costs in similarity(-4..=0),
        local: bool,
        free_ends: bool,
        every: bool,
    ) {
        let [_, _, open, extend] = costs.values;
        let input =
            costs.input(&a, &b).with("open", f64::from(open) / 10.0).with("extend", f64::from(extend) / 10.0);
        let input = input
            .with("local", local)
            .with("freeEnds", free_ends)
            .with("convention", if every { "k" } else { "k-1" });
        let score = |rows: &Rows| {
            affine(
                rows,
                |x, y| costs.column((x, y)),
                [open + i32::from(every) * extend, extend],
                free_ends && !local,
            )
        };
        let found = Gotoh::run(&input).unwrap();
        prop_assert_eq!([tenths(found.score), score(&found.alignment)], [best_by(score, &a, &b, local); 2]);
        prop_assert!(starts_where_it_says(&found, &a, &b));
        prop_assert!(
            local || found.alignment.clone().map(|row| row.replace('-', "")) == [a.clone(), b.clone()]
        );
        prop_assert_eq!(walked(&Events::of::<Gotoh>(&input), &a, &b), found.alignment);
    }
}

#[test]
fn the_haemoglobins_score_as_in_emboss() {
    let alpha = "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMFLSFPTTKTYFPHFDLSHGSAQVKGHGKKVADALTNAVAHVD\
        DMPNALSALSDLHAHKLRVDPVNFKLLSHCLLVTLAAHLPAEFTPAVHASLDKFLASVSTVLTSKYR";
    let beta = "MVHLTPEEKSAVTALWGKVNVDEVGGEALGRLLVVYPWTQRFFESFGDLSTPDAVMGNPKVKAHGKKVLGAFSDG\
        LAHLDNLKGTFATLSELHCDKLHVDPENFRLLGNVLVCVLAHHFGKEFTPPVQAAYQKVVAGVANALAHKYH";
    let input = pair_input(alpha, beta).with("matrix", "BLOSUM62").with("open", -10).with("extend", -0.5);
    assert_eq!(Gotoh::run(&input.clone().with("freeEnds", true)).unwrap().score, 292.5);
    assert_eq!(Gotoh::run(&input.with("local", true)).unwrap().score, 293.5);
}

#[test]
fn minus_infinity_survives_the_largest_costs() {
    let input =
        pair_input(&"A".repeat(2000), "").with("open", -1000).with("extend", -1000).with("convention", "k");
    assert_eq!(Gotoh::run(&input).unwrap().score, -2_001_000.0);
    assert_eq!(Events::of::<Gotoh>(&input).table("M")[&(2000, 0)], f64::NEG_INFINITY);
}
