use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use seqstep::{Algorithm, Event, Input, algorithms::automata::*};

use crate::support::*;

fn sigma(pattern: &[char], text: &[char]) -> usize {
    (0..=pattern.len()).rfind(|&k| text.ends_with(&pattern[..k])).unwrap()
}

fn builds_delta<A: Algorithm<Output = Transitions>>(pattern: &str) {
    let (p, input) = (chars(pattern), Input::new().with("pattern", pattern).with("alphabet", "CA🐱"));
    let row = |q: usize| ['C', 'A', '🐱'].map(|a| sigma(&p, &[&p[..q], &[a]].concat())).to_vec();
    let expected: Vec<_> = (0..=p.len()).map(row).collect();
    assert_eq!(A::run(&input).unwrap().delta, expected);
    assert_eq!(Events::of::<A>(&input).values("δ"), expected.concat());
}

/// Every word over A and C, up to a length.
fn words(longest: u32) -> Vec<String> {
    let word = |bits: u32| (0..bits.ilog2()).map(|at| ['A', 'C'][(bits >> at & 1) as usize]).collect();
    (1..2 << longest).map(word).collect()
}

fn verdicts(field: &str, source: &str, words: &[String]) -> Verdict {
    let list: Vec<&str> = words.iter().map(|word| if word.is_empty() { "ε" } else { word }).collect();
    WordInLanguage::run(&Input::new().with(field, source).with("word", "CA").with("words", &list[..]))
        .unwrap()
}

/// An expression as we spell it, and as the regex crate does.
fn expression() -> impl Strategy<Value = (String, String)> {
    let leaf = prop::sample::select(vec![("A", "A"), ("C", "C"), ("ε", "()")])
        .prop_map(|(ours, theirs)| (ours.to_string(), theirs.to_string()));
    leaf.prop_recursive(3, 8, 2, |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(a, b)| (format!("{} {}", a.0, b.0), a.1 + &b.1)),
            (inner.clone(), inner.clone())
                .prop_map(|(a, b)| (format!("{{{}, {}}}", a.0, b.0), format!("({}|{})", a.1, b.1))),
            (inner, "[*+?]").prop_map(|(a, op)| (format!("({}){op}", a.0), format!("(({}){op})", a.1))),
        ]
    })
}

fn refusal(field: &str, source: &str) -> String {
    let error = WordInLanguage::run(&Input::new().with(field, source).with("word", "")).unwrap_err();
    assert_eq!(error.field, field);
    error.message
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn both_builds_follow_the_definition(pattern in "[AC]{1,8}") {
        builds_delta::<MotifAutomaton>(&pattern);
        builds_delta::<MotifAutomatonFast>(&pattern);
    }

    #[test]
    fn the_state_is_the_suffix_function(text in "[AAC N]{0,20}", pattern in "[AC]{1,4}") {
        let (t, p, input) = (chars(&text), chars(&pattern), search_input(&text, &pattern));
        let (walk, events) = (AutomatonSearch::run(&input).unwrap(), Events::of::<AutomatonSearch>(&input));
        let path: Vec<usize> = (0..=t.len()).map(|read| sigma(&p, &t[..read])).collect();
        prop_assert_eq!(SuffixFunction::run(&input).unwrap().value, path[t.len()]);
        prop_assert_eq!(events.values("state"), &path[1..]);
        prop_assert_eq!(walk.path, Some(path));
        prop_assert_eq!(&walk.positions, &occurrences(&text, &pattern));
        prop_assert_eq!(events.positions(), walk.positions);

        let found = text.contains(&pattern[..p.len() - 1]);
        prop_assert_eq!(LastPrefixTerminals::run(&input).unwrap().found, found);
        prop_assert_eq!(LastPrefixLookahead::run(&input).unwrap().found, found);
        prop_assert_eq!(Events::of::<LastPrefixLookahead>(&input).positions().len(), usize::from(found));
    }

    #[test]
    fn the_suffix_automaton_is_the_smallest_and_its_events_rebuild_it(
        text in "[AC]{0,14}|[A-L]{0,30}|[A-Za-z]{34}[wxyz]{10}",
    ) {
        let input = Input::new().with("text", &text);
        // A state for each set of places at which a factor ends.
        let factors: BTreeSet<&str> = (0..=text.len())
            .flat_map(|from| (from..=text.len()).map(move |to| (from, to)))
            .map(|(from, to)| &text[from..to])
            .collect();
        let ends =
            |factor: &str| (0..=text.len()).filter(|&end| text[..end].ends_with(factor)).collect::<Vec<_>>();
        let states: BTreeSet<_> = factors.iter().map(|factor| ends(factor)).collect();
        let (mut edges, mut terminals) = (BTreeMap::new(), BTreeSet::new());
        for event in Events::of::<SuffixAutomaton>(&input).0 {
            match event {
                Event::Edge { from, symbol: Some(symbol), to, .. } => drop(edges.insert((from, symbol), to)),
                Event::Terminal { state, .. } => drop(terminals.insert(state)),
                _ => {}
            }
        }
        let size = SuffixAutomaton::run(&input).unwrap();
        prop_assert_eq!(
            (size.states, size.transitions, size.terminals),
            (states.len(), edges.len(), terminals.len())
        );
        for word in factors.iter().flat_map(|factor| ["", "A", "C"].map(|more| format!("{factor}{more}"))) {
            let state = word.chars().try_fold(0, |state, symbol| edges.get(&(state, symbol)).copied());
            prop_assert_eq!(
                state.map(|state| terminals.contains(&state)),
                text.contains(&word).then(|| text.ends_with(&word))
            );
        }
    }

    #[test]
    fn suffix_search_tells_factors_from_suffixes(text in "[AC]{0,14}", pattern in "[AC]{1,4}") {
        let factor = SuffixSearch::run(&search_input(&text, &pattern)).unwrap();
        prop_assert_eq!(
            (factor.found, factor.is_suffix),
            (text.contains(&pattern), text.ends_with(&pattern))
        );
    }

    #[test]
    fn expressions_agree_with_the_regex_crate_and_are_minimal((ours, theirs) in expression()) {
        let (regex, all) = (regex::Regex::new(&format!("^{theirs}$")).unwrap(), words(6));
        let verdict = verdicts("language", &ours, &all);
        prop_assert_eq!(verdict.verdicts, all.iter().map(|word| regex.is_match(word)).collect::<Vec<_>>());
        prop_assert!(verdict.deterministic);
        // Prefixes with different futures need different states, and no others do.
        let future = |prefix: &String| {
            all.iter().map(|rest| regex.is_match(&format!("{prefix}{rest}"))).collect::<Vec<_>>()
        };
        let futures: BTreeSet<_> = all.iter().map(future).filter(|future| future.contains(&true)).collect();
        prop_assert!(
            verdict.states == futures.len() || (verdict.states > 7 && verdict.states > futures.len())
        );
    }

    #[test]
    fn an_automaton_accepts_if_some_path_does(
        edges in prop::collection::btree_set((0..3usize, "[AC]", 0..3usize), 0..8),
    ) {
        fn reaches(edges: &BTreeSet<(usize, String, usize)>, state: usize, word: &str) -> bool {
            let onward = |(from, symbol, to): &(usize, String, usize)| {
                *from == state && word.starts_with(symbol) && reaches(edges, *to, &word[1..])
            };
            if word.is_empty() { state == 2 } else { edges.iter().any(onward) }
        }
        let lines: String =
            edges.iter().map(|(from, symbol, to)| format!("q{from} {symbol} q{to}\r\n")).collect();
        let (text, all) = (format!("start:q0\nterminal: q2\nalphabet: A C\n\n# edges\n{lines}"), words(4));
        let verdict = verdicts("automaton", &text, &all);
        let pairs: BTreeSet<_> = edges.iter().map(|(from, symbol, _)| (from, symbol)).collect();
        prop_assert_eq!(
            (verdict.deterministic, verdict.complete),
            (pairs.len() == edges.len(), pairs.len() == 2 * verdict.states)
        );
        prop_assert_eq!(
            verdict.verdicts,
            all.iter().map(|word| reaches(&edges, 0, word)).collect::<Vec<_>>()
        );
        prop_assert_eq!(verdict.accepted, reaches(&edges, 0, "CA"));
    }

    #[test]
    fn neither_parser_panics(
        source in "(start:|terminal:|alphabet:|p A q|[ \n]|[AC(){}|,*+?ε:#]|\\PC){0,24}",
    ) {
        for field in ["language", "automaton"] {
            match WordInLanguage::steps(
                &Input::new().with("use", field).with(field, &source).with("word", "A"),
            ) {
                Ok(steps) => prop_assert!(steps.count() >= 4),
                Err(error) => prop_assert!(
                    error.field == field
                        && (error.message.starts_with("Line ") || error.message.contains("is empty"))
                ),
            }
        }
    }
}

#[test]
fn mistakes_have_a_line_and_a_column() {
    assert!(refusal("language", "A (C").starts_with("Line 1, column 3: this “(” is not closed"));
    assert!(refusal("language", "A|\n *").starts_with("Line 2, column 2"));
    assert!(refusal("automaton", "start: p\nterminal: p\np  AC p").starts_with("Line 3, column 4"));
    assert!(
        refusal("automaton", "start: p\nterminal:\nalphabet: A\np C p")
            .starts_with("Line 4, column 3: C is not in the alphabet")
    );
}

#[test]
fn too_much_is_refused() {
    assert!(
        refusal("language", &format!("(A|C)*A{}", "(A|C)".repeat(9)))
            .contains("1,024 states; the limit is 1,000")
    );
    assert!(refusal("language", &format!("(A|C)*A{}", "(A|C)".repeat(40))).contains("the limit is 1,000"));
    assert!(refusal("language", &"(".repeat(5000)).contains("101 deep here; the limit is 100"));
    let chain: String = (0..1000).map(|state| format!("\n{state} A {}", state + 1)).collect();
    assert!(
        refusal("automaton", &format!("start: 0\nterminal:{chain}")).contains("the limit is 1,000 states")
    );
}

#[test]
fn the_very_end_of_the_text_counts() {
    assert_eq!(AutomatonSearch::run(&search_input("A", "A")).unwrap().positions, [0]);
    assert!(LastPrefixTerminals::run(&search_input("A", "AA")).unwrap().found);
    assert!(LastPrefixLookahead::run(&search_input("A", "AA")).unwrap().found);
    assert_eq!(AutomatonSearch::run(&search_input(&"A".repeat(10_001), "C")).unwrap().path, None);
}
