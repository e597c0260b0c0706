use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

use super::TextReading;

fn read_text(text: &str) -> TextReading {
    super::read_text(text, false)
}

fn read(text: &str) -> Vec<String> {
    read_text(text).records.into_iter().map(|record| record.sequence).collect()
}

#[test]
fn a_sequence_loses_its_layout() {
    for text in [
        "ACGTACGGAA\nTTCACGTACG",
        "ACGTACGGAA\r\nTTCACGTACG\r\n",
        "ACGTACGGAA TTCACGTACG",
        "ACGTACGGAA\u{a0}TTCACGTACG ",
        "ACG TAC GGA ATT CAC GTA CG",
        "     acgtacggaa 10\n     ttcacgtacg 20\n",
        "1 acgtacggaa 11 ttcacgtacg",
        "5'-ACGTACGGAATTCACGTACG-3'",
        "5′ ACGTACGGAA\nTTCACGTACG 3′",
        "ACGTACGGAA-\nTTCACGTACG",
        "ACGTACGGAA\u{200b}TTCACGTACG",
        "\tACGTACGGAATTCACGTACG\n",
        ">s\nACGTACGGAA\n! a comment\nTTCACGTACG",
    ] {
        assert_eq!(read(text), ["ACGTACGGAATTCACGTACG"], "{text:?}");
        assert!(!read_text(text).records[0].changes.is_empty(), "{text:?} changes in silence");
    }
    assert_eq!(read("ACGT\nACGT"), ["ACGTACGT"]);
    assert_eq!(read("MVLSPADKTN VKAAWGKVGA HAG"), ["MVLSPADKTNVKAAWGKVGAHAG"]);
    assert_eq!(read("5'-ACGTTGCA-3'\n5'-GGGTTTAA-3'"), ["ACGTTGCA", "GGGTTTAA"]);
    assert_eq!(read("T7\nTAATACGACTCACTATAGGG"), ["TAATACGACTCACTATAGGG"]);
    assert_eq!(read("        10         20\nMVLSPADKTN VKAAWGKVGA"), ["MVLSPADKTNVKAAWGKVGA"]);
    assert_eq!(read("abab\nabab"), ["abababab"]);
    assert_eq!(read("0110\n1001\n"), ["01101001"]);
    assert_eq!(read("human  ACGTAC-GT\nmouse  ACGTACCGT"), ["ACGTACGT", "ACGTACCGT"]);
}

#[test]
fn prose_and_single_words_stay_as_they_are() {
    for text in [
        "to be or not",
        "TO BE OR NOT",
        "to ",
        " ",
        "acgt",
        "AC-GT",
        "3 1 4 1 5",
        "a > b",
        "mississippi river",
        "it's",
    ] {
        let reading = read_text(text);
        assert!(reading.records.is_empty() && reading.doubt.is_empty(), "{text:?}");
    }
    assert_eq!(read("to be or\nnot to be"), ["to be or not to be"]);
}

#[test]
fn a_doubt_comes_with_the_likely_meaning() {
    for (text, doubt, meaning) in [
        ("3'-TTGCA-5'", "from 3′ to 5′", "ACGTT"),
        ("5'-AACGT-3'\n3'-TTGCA-5'", "two strands", "AACGT"),
        ("a cat", "spaces count", "acat"),
        ("ACGTTGCAAGGT 12 nt", "labels", "ACGTTGCAAGGT"),
        ("5'-FAM-ACGTTGCAAGGT-BHQ1-3'", "labels", "ACGTTGCAAGGT"),
        ("5'-ACACAT-3' (forward)", "labels", "ACACAT"),
        ("27F AGAGTTTGATCMTGGCTCAG", "labels", "AGAGTTTGATCMTGGCTCAG"),
        ("ATG GCC AAA GAT\n M   A   K   D", "labels", "ATGGCCAAAGAT"),
        (">s first ACAC", "header", "ACAC"),
    ] {
        let reading = read_text(text);
        assert!(reading.records.is_empty() && reading.doubt.contains(doubt), "{text}: {}", reading.doubt);
        assert_eq!(reading.offer.unwrap().1, meaning);
    }
    assert!(read_text(">s\nAC?T").doubt.contains("Line 2 holds “?”"));
}

proptest! {
    #![proptest_config(Config {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_text_panics_or_is_changed_in_silence(
        text in "(ACGT|acgt|5'|3′|>|@|2 8|CLUSTAL|//|[ \n\r\t!#$*.1-]|\\PC){0,14}",
    ) {
        for record in read_text(&text).records {
            prop_assert!(
                !record.changes.is_empty()
                    || !record.name.is_empty()
                    || text.contains(['>', '@'])
                    || record.sequence == text
            );
        }
    }
}
