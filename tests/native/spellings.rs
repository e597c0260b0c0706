//! Scoring, lists and automata as people write them.

use proptest::prelude::*;
use seqstep::{
    Algorithm, Input,
    algorithms::{alignment::*, automata::*, motif::RabinKarp},
};

use crate::support::*;

fn score(a: &str, b: &str, options: &[(&str, &str)]) -> Result<f64, seqstep::Error> {
    Ok(Nw::run(&options.iter().fold(pair_input(a, b), |input, (name, value)| input.with(name, *value)))?
        .score)
}

fn verdict(field: &str, source: &str, word: &str) -> Verdict {
    WordInLanguage::run(&Input::new().with(field, source).with("word", word)).unwrap()
}

#[test]
fn a_typed_matrix_holds_costs_only_if_the_mode_says_so() {
    let costs = ("matrix", "A C\nA 0 2\nC 2 0");
    assert_eq!(score("AC", "AC", &[costs, ("mode", "distance"), ("gap", "3")]), Ok(0.0));
    assert_eq!(score("AC", "AC", &[costs, ("gap", "3")]), Ok(12.0));
    let named = [("matrix", "BLOSUM50"), ("mode", "distance"), ("gap", "-8")];
    assert_eq!(score("HEAGAWGHEE", "PAWHEAE", &named), Ok(1.0));
}

#[test]
fn a_matrix_may_come_from_a_spreadsheet_or_a_book() {
    for matrix in [
        "  A C\nA 2 -0.5\nC -0.5 3",
        ",A,C\r\nA,2,-0.5\r\nC,-0.5,3\r\n,,\r\n",
        "\u{feff}sep=;\nx;A;C\nA;2;-0,5\nC;-0,5;3",
        "from / to\tA\tC\nA\t2\t–0,5\nC\t–0,5\t3",
        "\"\",\"A\",\"C\"\n\"A\",2,\"-0,5\"\n\"C\",\"-0,5\",3",
        "My scores,,\n-, A, C\nA, 2, -0.5\nC, -0.5, 3",
        "* A C\rA 2 −0,5\rC −0,5 3",
        "A C G\nA 2\nC -0.5 3\nG 7 8 9",
        "A C G\nA 2 -0.5 7\nC 3 8\nG 9",
        "A C\n2 -0.5\n-0.5 3",
        "A C -\nA 2 -0.5 -9\nC -0.5 3 -9\n- -9 -9 *",
        "A C / A 2 -0.5 / C -0.5 3",
    ] {
        assert_eq!(score("ACA", "ACC", &[("matrix", matrix), ("gap", "-9")]), Ok(4.5), "{matrix}");
    }
    assert_eq!(score(",", ",", &[("matrix", ", ;\n, 7 0\n; 0 1")]), Ok(7.0));
    assert!(score("A", "A", &[("matrix", ",A,C\nA,1\nC,1,2,3")]).unwrap_err().message.starts_with("Line 2"));
}

#[test]
fn the_dna_matrix_has_its_names() {
    for name in ["EDNAFULL", "NUC.4.4", "ednafull", "DNAfull"] {
        assert_eq!(score("ACGTRU", "ACCTAT", &[("matrix", name), ("gap", "-10")]), Ok(17.0));
    }
}

#[test]
fn numbers_are_read_as_pdfs_and_keyboards_spell_them() {
    for (spelt, value) in
        [("–1", -1.0), ("— 1", -1.0), ("‑1", -1.0), ("0,5", 0.5), ("−0,25\u{a0}", -0.25), (",5", 0.5)]
    {
        assert_eq!(score("A", "", &[("gap", spelt)]), Ok(value), "{spelt}");
    }
    assert_eq!(score("A", "", &[("gap", "1,000")]).unwrap_err().field, "gap");
    let spurious = |modulus| {
        RabinKarp::run(&search_input("2021", "1012").with("radix", 10).with("modulus", modulus))
            .map(|run| run.spurious)
    };
    for modulus in ["1009", "1,009", "1 009", "1009.0", "+1009"] {
        assert_eq!(spurious(modulus), Ok(1), "{modulus}");
    }
}

#[test]
fn a_rewarded_gap_is_blamed_on_its_own_field() {
    for field in ["gap", "deletion", "insertion"] {
        assert_eq!(SmithWaterman::run(&pair_input("A", "A").with(field, 1)).unwrap_err().field, field);
    }
}

#[test]
fn decimal_digits_stand_for_themselves_and_letters_for_their_ranks() {
    let run = |text, pattern| {
        RabinKarp::run(&search_input(text, pattern).with("radix", 10).with("modulus", 13)).unwrap()
    };
    assert_eq!((run("25", "12").spurious, run("25", "12").hashed), (1, 2));
    assert_eq!(run("BE", "AB").spurious, 0);
}

#[test]
fn a_list_has_any_line_ends_and_its_answer_a_limit() {
    let run = |text: &str, patterns: &str| {
        AhoCorasick::run(&Input::new().with("text", text).with("patterns", patterns))
    };
    for patterns in ["AC\r\nGT\r\n", "\u{feff}AC\rGT"] {
        assert_eq!(run("ACGT", patterns).unwrap().matches, [[0, 0], [2, 1]]);
    }
    let many = "A\n".repeat(1000);
    assert_eq!(
        run(&"A".repeat(49_000), &many).unwrap_err().message,
        "The answer has 49,000,000 matches; the limit is 5,000,000."
    );
    assert_eq!(run(&("C".repeat(60_000) + "A"), &many).unwrap().matches.len(), 1000);
}

#[test]
fn a_set_of_states_may_be_written_as_one() {
    for terminal in ["{q}", "{q, r}", "{ q,r }", "q, r"] {
        let run = verdict(
            "automaton",
            &format!("start: {{p}}\nfinal: {terminal}\nalphabet: {{a, b}}\np a,b q\nq a r"),
            "b",
        );
        assert_eq!((run.accepted, run.states), (true, 3), "{terminal}");
    }
    assert!(verdict("automaton", "start: {p}\nterminal: {p,q}\n{p} a {p,q}", "a").accepted);
    assert_eq!(verdict("automaton", "start: p\nterminal: ∅\np a p", "a").states, 1);
}

#[test]
fn other_notations_keep_their_meaning_and_the_empty_set_has_one() {
    assert!(!verdict("language", "(a+b)*", "a").accepted && verdict("language", "(a+b)*", "aab").accepted);
    assert!(verdict("language", "λ[A]A{3}", "λ[A]A3").accepted);
    assert_eq!(verdict("language", "AC{}|G", "G").states, 2);
    assert!(!verdict("language", "{}", "").accepted && verdict("language", "{}*", "").accepted);
}

#[test]
fn a_distance_is_zero_only_between_equal_words() {
    let words = Input::new().with("x", "A").with("y", "C").with("z", "A");
    assert!(DistanceAxioms::run(&words).unwrap().separation);
    assert!(!DistanceAxioms::run(&words.with("mismatch", 0)).unwrap().separation);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn an_automaton_with_free_moves_accepts_if_some_path_does(
        edges in prop::collection::vec((0..4usize, "[ACε]", 0..4usize), 0..9),
        word in "[AC]{0,4}",
    ) {
        // No path needs more than three ε-moves in a row.
        fn reaches(edges: &[(usize, String, usize)], state: usize, word: &str, free: usize) -> bool {
            (word.is_empty() && state == 3)
                || edges.iter().filter(|edge| edge.0 == state).any(|(_, symbol, to)| match &**symbol {
                    "ε" => free > 0 && reaches(edges, *to, word, free - 1),
                    _ => word.starts_with(symbol) && reaches(edges, *to, &word[1..], 3),
                })
        }
        let lines: String =
            edges.iter().map(|(from, symbol, to)| format!("\n{from} {symbol} {to}")).collect();
        let run = verdict("automaton", &format!("start: 0\nterminal: 3{lines}"), &word);
        prop_assert_eq!(run.accepted, reaches(&edges, 0, &word, 3));
        prop_assert!(!run.deterministic || edges.iter().all(|edge| edge.1 != "ε"));
    }

    #[test]
    fn a_matrix_reads_back_as_itself(
        values in prop::array::uniform4(-999..999i32),
        separator in "[ \t;,]",
        corner in "(x|from)?",
    ) {
        let [aa, ac, ca, cc] = values.map(|value| f64::from(value) / 100.0);
        let matrix = format!("{corner}|A|C\nA|{aa}|{ac}\nC|{ca}|{cc}").replace('|', &separator);
        for (a, b, value) in [("A", "A", aa), ("A", "C", ac), ("C", "A", ca), ("C", "C", cc)] {
            prop_assert_eq!(score(a, b, &[("matrix", &matrix), ("gap", "-99")]), Ok(value));
        }
    }

    #[test]
    fn no_matrix_number_list_or_notation_panics(
        text in "([AC019,.;/\"\t \r\n–+^{}\\[\\]()*²-]|999999999999|\\PC){0,20}",
    ) {
        let is_answered =
            |outcome: Option<seqstep::Error>| outcome.is_none_or(|error| !error.message.is_empty());
        for field in ["matrix", "gap", "limit"] {
            prop_assert!(is_answered(NwAll::steps(&pair_input("A", "C").with(field, &text)).err()));
        }
        prop_assert!(is_answered(
            AhoCorasick::steps(&Input::new().with("text", "A").with("patterns", &text)).err()
        ));
        prop_assert!(is_answered(
            WordInLanguage::steps(&Input::new().with("word", "").with("language", &text)).err()
        ));
    }
}
