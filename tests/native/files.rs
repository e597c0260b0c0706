use std::io::Write;

use flate2::{Compression, GzBuilder};
use proptest::prelude::*;
use seqstep::read_sequences;

use crate::support::seeded;

const FASTA: &str = ">one first\nGATTACAGAT\nTACA\n>two\nCCGG\n";
const GENBANK: &str = "\
LOCUS       one   14 bp DNA
DEFINITION  first
FEATURES
  /translation=\"MK
  SQ
  \"
ORIGIN
        1 gattacagat taca
//
LOCUS two
ORIGIN
 1 ccgg
//
";
const EMBL: &str = "\
ID   one; SV 1; linear; 14 BP.
XX
DE   first
SQ   Sequence 14 BP;
     gattacagat taca     14
//
ID   two; SV 1
SQ   Sequence 4 BP;
  ccgg 4
//
";
const FASTQ: &str = "@one first\nGATTACAGAT\nTACA\n+\n@@@@IIIIII\n+>II\n@two\nCCGG\n+two\n@III\n";
const PIR: &str = ">DL;one\nfirst\n GATTACAGAT TACA*\n\n>DL;two\n\nCCGG*\n";
const FORMATS: [&str; 5] = [FASTA, GENBANK, EMBL, FASTQ, PIR];

pub fn read(bytes: &[u8]) -> Vec<String> {
    read_sequences(bytes)
        .unwrap()
        .iter()
        .map(|record| format!("{}: {}", record.name, record.sequence))
        .collect()
}

pub fn refusal(bytes: &[u8]) -> String {
    let error = read_sequences(bytes).unwrap_err();
    assert_eq!(error.field, "file");
    error.message
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer =
        GzBuilder::new().filename("a.fa").extra([1, 2]).comment("c").write(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

#[test]
fn every_format_however_saved_gives_the_same_records() {
    for clean in FORMATS {
        let marked = format!("\u{feff}{clean}");
        let (head, tail) = clean.as_bytes().split_at(9);
        let saved: [Vec<u8>; 11] = [
            clean.into(),
            marked.clone().into(),
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.trim_end().into(),
            format!("My sequences, 2 of them\n\n; a comment\n{clean}\n\n").into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            clean.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            gzip(clean.as_bytes()),
            [gzip(head), gzip(tail), gzip(b"")].concat(),
        ];
        for (variant, bytes) in saved.iter().enumerate() {
            assert_eq!(
                read(bytes),
                ["one first: GATTACAGATTACA", "two: CCGG"],
                "variant {variant} of {clean}"
            );
        }
    }
}

#[test]
fn bare_and_numbered_text_is_one_record() {
    for text in [
        "GATTACA",
        "gat\ntaca\n",
        "  1 gatt aca 7\n",
        "ORIGIN\n 1 gattaca\n//",
        "Sample three\nGATTACA",
        "# note\nGA-TT.ACA*",
    ] {
        assert_eq!(read(text.as_bytes()), [": GATTACA"], "{text}");
    }
    assert_eq!(read(b"MVLSPADKTN\nVKAAWGKVGA\n"), [": MVLSPADKTNVKAAWGKVGA"]);
}

#[test]
fn it_says_what_it_removed() {
    let records = read_sequences(b"title\n>caf\xe9\n1 ac-g T*\n").unwrap();
    assert_eq!(records[0].name, "café");
    let changes = "made 3 letters upper case; removed 2 spaces; removed the numbering; removed 1 gap sign; \
        removed the final *; skipped 1 line of title or comment";
    assert_eq!(records[0].changes.join("; "), changes);
    assert!(read_sequences(FASTA.as_bytes()).unwrap()[0].changes.is_empty());
}

#[test]
fn refusals_name_the_cause() {
    let packed = gzip(FASTA.as_bytes());
    let mut flipped = packed.clone();
    flipped[packed.len() - 6] ^= 1;
    let cases: [(&[u8], &str); 12] = [
        (b"", "holds no sequence"),
        (b">b\n", "“b” has no sequence"),
        (b"LOCUS NT_1 9 bp\nCONTIG join(a)\n//\n", "“NT_1” has no sequence"),
        (b"LOCUS a\nORIGIN\n 1 acgt", "cut short"),
        (b">a\nAC\nG?T\n", "Line 3 holds “?”"),
        (b"@a\nACGT\n+\nII", "fewer quality values"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04word", "Word"),
        (b"\x89PNG\r\n\x1a\n\0\0", "binary"),
        (&packed[..packed.len() - 12], "ends too early"),
        (&flipped, "checksum"),
        (&gzip(b"%PDF-1.7"), "PDF"),
    ];
    for (bytes, cause) in cases {
        assert!(refusal(bytes).contains(cause), "{cause}: {}", refusal(bytes));
    }
}

#[test]
fn an_empty_record_does_not_stop_the_others() {
    for file in [">a\n>b\nACGT", "@a\n\n+\n\n@b\nACGT\n+\nIIII\n"] {
        assert_eq!(read(file.as_bytes()), ["a: ", "b: ACGT"]);
        assert_eq!(read_sequences(file.as_bytes()).unwrap()[0].changes, ["found no sequence in it"]);
    }
}

#[test]
fn strand_marks_and_comments_are_no_part_of_a_sequence() {
    for file in ["5'-ACGTACGT-3'", "5’ ACGT\nACGT 3’", ">\n! a comment\nACGTACGT", ">\n5′–ACGTACGT–3′"]
    {
        assert_eq!(read(file.as_bytes()), [": ACGTACGT"], "{file}");
    }
    assert!(refusal(b"3'-ACGTACGT-5'").contains("written from 3′ to 5′"));
}

#[test]
fn what_is_no_sequence_is_never_taken_for_one() {
    for file in [
        "to be or not to be",
        "TO BE OR NOT TO BE",
        "apple\nbanana\ncherry",
        "chr1 100 200 gene\nchr2 5 9 other",
        "human ACGT\nmouse ACGA",
        "  A  C\nA  5 -4\nC -4  5",
        "name,sequence\none,ACGT\ntwo,ACGA",
        "#NEXUS\nBEGIN DATA\nMATRIX\none ACGT\nEND",
        "#mega\n!Title t;\n#one\nACGT\n#two\nACGA",
        "@HD\tVN:1.6\nr1\t0\tchr1\t1\t60\t4M\t*\t0\t0\tACGT\tIIII",
        "((cat,rat),ant);",
    ] {
        assert!(read_sequences(file.as_bytes()).is_err(), "{file}: {:?}", read(file.as_bytes()));
    }
}

#[test]
fn damage_after_the_first_gzip_member_is_noticed() {
    let (first, second) = (gzip(b">a\nACGT"), gzip(b"ACGT\n"));
    for kept in 1..second.len() {
        assert!(refusal(&[&first, &second[..kept]].concat()).contains("gzip file is broken"), "{kept}");
    }
    assert!(refusal(&[&first, &second[1..]].concat()).contains("damaged"));
    assert_eq!(read(&[&first[..], &second, &[0; 9]].concat()), ["a: ACGTACGT"]);

    let block = |bytes: &[u8]| {
        let mut packer = GzBuilder::new().extra(*b"BC\x02\0\x1b\0").write(Vec::new(), Compression::default());
        packer.write_all(bytes).unwrap();
        packer.finish().unwrap()
    };
    let remarks = |bytes: &[u8]| read_sequences(bytes).unwrap().remove(0).changes.join("");
    assert!(remarks(&block(b">a\nAC")).contains("may be cut short"));
    assert_eq!(remarks(&[block(b">a\nAC"), block(b"")].concat()), "");
}

#[test]
fn the_limit_holds_after_unpacking_too() {
    let huge = vec![b'A'; (64 << 20) + 1];
    assert_eq!(refusal(&huge), "The file has 67,108,865 bytes; the limit is 67,108,864 (64 MB).");
    assert!(refusal(&gzip(&huge)).contains("64 MB"));
}

pub fn is_clean_or_refused(bytes: &[u8]) -> bool {
    let clean = |sequence: &str| sequence.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'*');
    match read_sequences(bytes) {
        Ok(records) => {
            records.iter().any(|record| !record.sequence.is_empty())
                && records.iter().all(|record| clean(&record.sequence))
        }
        Err(error) => !error.message.is_empty(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, ..seeded() })]

    #[test]
    fn arbitrary_bytes_never_panic(
        start in prop::sample::select(vec![&b""[..], b">", b"@", b"\x1f\x8b\x08", b"\xff\xfe"]),
        rest: Vec<u8>,
    ) {
        prop_assert!(is_clean_or_refused(&[start, &rest].concat()));
    }

    #[test]
    fn damaged_files_never_panic(
        format in 0..5usize,
        packed: bool,
        damage: [(prop::sample::Index, u8); 2],
        cut: prop::sample::Index,
    ) {
        let mut bytes = if packed { gzip(FORMATS[format].as_bytes()) } else { FORMATS[format].into() };
        for (at, byte) in damage {
            *at.get_mut(&mut bytes) = byte;
        }
        prop_assert!(is_clean_or_refused(&bytes) && is_clean_or_refused(&bytes[..cut.index(bytes.len())]));
    }
}
