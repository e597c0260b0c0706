//! A program written against the release at commit 24d29d4. It may be added to, but what it has must keep
//! working.
#![cfg(not(target_arch = "wasm32"))]

use seqstep::{
    Algorithm, Error, Event, Input, Place, Record, Step, Steps, Trace, Value,
    algorithms::{alignment, automata, basics, matrices, motif, subsequence},
};

fn input() -> Input {
    let words = [
        ("text", "ABABA"),
        ("pattern", "ABA"),
        ("symbol", "B"),
        ("a", "GAT"),
        ("b", "AT"),
        ("x", "A"),
        ("y", "C"),
        ("z", "AC"),
        ("word", "AC"),
        ("language", "A*C"),
    ];
    let input = words.into_iter().fold(Input::new(), |input, (name, word)| input.with(name, word));
    input.with("patterns", Value::from(&["AB", "BAB"][..]))
}

fn run<A: Algorithm>(id: &str) -> A::Output {
    assert!(A::ID == id && seqstep::ids().contains(&id));
    A::run(&input()).unwrap()
}

#[test]
fn the_searches_keep_their_paths_and_results() {
    let found: [basics::Found; 5] = [
        run::<basics::FindFor>("find-for"),
        run::<basics::FindWhile>("find-while"),
        run::<basics::FindGuard>("find-guard"),
        run::<automata::LastPrefixTerminals>("last-prefix-terminals"),
        run::<automata::LastPrefixLookahead>("last-prefix-lookahead"),
    ];
    assert!(found.iter().all(|one| one.found));
    let basics::Counted { count, .. } = run::<basics::Count>("count");
    assert_eq!(count, 2);
    let searches: [motif::Search; 6] = [
        run::<motif::Kmp>("kmp"),
        run::<motif::KmpTwoIndex>("kmp-two-index"),
        run::<motif::Naive>("naive"),
        run::<motif::ZJump>("z-jump"),
        run::<motif::Horspool>("horspool"),
        run::<motif::BoyerMoore>("boyer-moore"),
    ];
    assert!(searches.iter().all(|one| one.positions == [0, 2] && one.count == 2));
    assert_eq!((searches[0].comparisons, searches[0].preprocessing), (5u64, 2u64));
    let motif::Hashed { positions, spurious, .. } = run::<motif::RabinKarp>("rabin-karp");
    assert_eq!((positions, spurious), (vec![0, 2], 0));
    let motif::Borders { table, failure, next, strong, .. } = run::<motif::PrefixFunction>("prefix-function");
    assert_eq!(
        (table, failure, next, strong),
        (vec![0, 0, 1], vec![0, 0, 0, 1], vec![-1, 0, 0], vec![-1, 0, -1])
    );
    let motif::CommonPrefixes { table, .. } = run::<motif::ZFunction>("z-function");
    assert_eq!(table[1..], [0, 1]);
}

#[test]
fn the_automata_keep_their_paths_and_results() {
    use automata::*;
    let Verdict { accepted, deterministic, complete, states, verdicts, .. } =
        run::<WordInLanguage>("word-in-language");
    assert_eq!((accepted, deterministic, complete, states, verdicts), (true, true, false, 2, vec![]));
    let Overlap { value, .. } = run::<SuffixFunction>("suffix-function");
    assert_eq!(value, 3);
    let built: Transitions = run::<MotifAutomaton>("motif-automaton");
    assert_eq!((&*built.alphabet, &built.delta[3]), ("AB", &vec![1, 2]));
    assert_eq!(run::<MotifAutomatonFast>("motif-automaton-fast"), built);
    let Walk { transitions, preprocessing, path, .. } = run::<AutomatonSearch>("automaton-search");
    assert_eq!((transitions, preprocessing, path), (5, 8, Some(vec![0, 1, 2, 3, 2, 3])));
    let Size { states, transitions, terminals, .. } = run::<SuffixAutomaton>("suffix-automaton");
    assert_eq!((states, transitions, terminals), (6, 6, 4));
    let Factor { found, is_suffix, .. } = run::<SuffixSearch>("suffix-search");
    assert!(found && is_suffix);
    let Matches { matches, .. } = run::<AhoCorasick>("aho-corasick");
    assert_eq!(matches, [[0, 0], [1, 1], [2, 0]]);
}

#[test]
fn the_tables_keep_their_paths_and_results() {
    use {alignment::*, matrices::*, subsequence::*};
    let compared: [Compared; 2] =
        [run::<ComparisonMatrix>("comparison-matrix"), run::<ComparisonHalf>("comparison-half")];
    assert_eq!(compared.map(|one| one.matrix[1].clone()), [vec![1u8, 0], vec![0, 1, 0]]);
    let Diagonals { positions, .. } = run::<MatrixSearch>("matrix-search");
    assert_eq!(positions, [0, 2]);
    let repeats: [Repeats; 4] = [
        run::<RepeatsVisited>("repeats-visited"),
        run::<RepeatsDiagonal>("repeats-diagonal"),
        run::<RepeatsRunLength>("repeats-run-length"),
        run::<RepeatsErase>("repeats-erase"),
    ];
    assert!(repeats.iter().all(|one| one.repeats == [[0, 2, 3], [0, 4, 1]]));
    let lengths: [Length; 2] = [run::<LcsLength>("lcs-length"), run::<LcsArrows>("lcs-arrows")];
    let Subsequence { length, subsequence, .. } = run::<Lcs>("lcs");
    assert_eq!((lengths.map(|one| one.length), length, &*subsequence), ([2, 2], 2, "AT"));
    let Axioms { identity, symmetry, triangle, .. } = run::<DistanceAxioms>("distance-axioms");
    assert!(identity && symmetry && triangle);
    let aligned: [Aligned; 4] = [
        run::<Nw>("nw"),
        run::<NwRecursive>("nw-recursive"),
        run::<Hirschberg>("hirschberg"),
        run::<SemiGlobal>("semi-global"),
    ];
    assert!(aligned.iter().all(|one| one.alignment == ["GAT", "-AT"]));
    let local: [Local; 2] = [run::<SmithWaterman>("smith-waterman"), run::<Gotoh>("gotoh")];
    assert_eq!(local.map(|one| (one.score, one.start)), [(2.0, [1, 0]), (-1.0, [0, 0])]);
    let AllAligned { score, count, alignments, .. } = run::<NwAll>("nw-all");
    assert_eq!((score, &*count, alignments.len()), (1.0, "1", 1));
    let Attempt { score, best, complete, first_loss, .. } = run::<NwYourself>("nw-yourself");
    assert_eq!((score, best, complete, first_loss), (0.0, 1.0, false, None));
}

#[test]
fn steps_traces_files_and_errors_keep_their_shapes() -> Result<(), Error> {
    let steps: Steps = alignment::Nw::steps(&input().with("a", "AA").with("b", "A"))?;
    let ties = steps.flat_map(|Step { events, .. }| events).find_map(|event| match event {
        Event::Backtrack { ties, .. } => ties.into_iter().next(),
        _ => None,
    });
    assert!(matches!(ties, Some(Place { table: "M", at: [1, 1], .. })));

    let mut trace = Trace::new("kmp", &input())?;
    trace.seek(trace.length() - 1);
    let last = trace.next().unwrap();
    assert!(motif::Kmp::pseudocode()[last.line].starts_with("return") && last.say.contains("2 occurrences"));
    assert_eq!(serde_json::to_value(trace.scene()).unwrap()["position"], trace.taken());

    let Record { name, sequence, changes, .. } = seqstep::read_sequences(b">one\nAC\nGT\n")?.remove(0);
    assert_eq!((&*name, &*sequence, changes.len()), ("one", "ACGT", 0));
    let Error { field, message, .. } = motif::Kmp::run(&input().with("pattern", "")).unwrap_err();
    assert!(field == "pattern" && message.contains("empty"));
    Ok(())
}
