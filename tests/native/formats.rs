//! Sequences written in each format, by writers that share nothing with the reader.

use proptest::prelude::*;

use crate::{
    files::{is_clean_or_refused, read, refusal},
    support::seeded,
};

const NAMES: [&str; 3] = ["Alpha", "beta_2", "Gammagamma"];

fn pieces(row: &str, width: usize) -> Vec<&str> {
    row.as_bytes().chunks(width).map(|piece| str::from_utf8(piece).unwrap()).collect()
}

fn in_tens(row: &str) -> String {
    pieces(row, 10).join(" ")
}

/// For each stretch of columns, a line for each row, given the block's number, the name and the piece.
fn blocks(rows: &[String], width: usize, line: impl Fn(usize, &str, &str) -> String, after: &str) -> String {
    let block = |at| {
        rows.iter().zip(NAMES).map(|(row, name)| line(at, name, pieces(row, width)[at]) + "\n").collect()
    };
    (0..rows[0].len().div_ceil(width)).map(|at| -> String { block(at) }).map(|block| block + after).collect()
}

fn each(rows: &[String], record: impl Fn(&str, &str) -> String) -> String {
    rows.iter().zip(NAMES).map(|(row, name)| record(name, row)).collect()
}

/// Rows of equal width, with `-` for a gap, in every format.
fn written(rows: &[String], width: usize) -> Vec<String> {
    let columns = rows[0].len();
    let size = format!(" {} {columns}\n", rows.len());
    let wrapped = |row: &str| pieces(row, width).join("\n");
    let first_only = |at, name: String| if at == 0 { name } else { String::new() };
    let numbered = |row: &str, line: &dyn Fn(usize, String) -> String| -> String {
        let letters = row.replace('-', "").to_lowercase();
        pieces(&letters, 60).iter().enumerate().map(|(at, piece)| line(60 * at, in_tens(piece))).collect()
    };
    let headings = each(rows, |name, _| format!(" Name: {name} oo Len: {columns} Check: 1 Weight: 1.0\n"));
    vec![
        each(rows, |name, row| format!(">{name}\n{}\n", wrapped(row))),
        each(rows, |name, row| format!(">P1;{name}\n\n{}*\n", wrapped(row))),
        each(rows, |name, row| format!("@{name}\n{row}\n+\n{}\n", "@".repeat(columns))),
        each(rows, |name, row| {
            format!(
                "LOCUS {name}\nORIGIN\n{}//\n",
                numbered(row, &|at, piece| format!("{:9} {piece}\n", at + 1))
            )
        }),
        each(rows, |name, row| {
            format!(
                "ID   {name}; SV 1\nSQ   Sequence\n{}//\n",
                numbered(row, &|at, piece| format!("     {piece} {}\n", at + 60))
            )
        }),
        "CLUSTAL W (1.83)\n\n".to_string()
            + &blocks(rows, width, |_, name, piece| format!("{name:16}{piece}"), "      **:.\n\n"),
        "MUSCLE (3.8) multiple sequence alignment\n\n".to_string()
            + &blocks(rows, width, |at, name, piece| format!("{name}\t{piece} {}", at + 1), "\n"),
        format!(
            "# STOCKHOLM 1.0\n#=GF ID x\n{}//\n",
            blocks(
                rows,
                width,
                |_, name, piece| format!("{name} {}\n#=GR {name} SS <>", piece.replace('-', ".")),
                "\n"
            )
        ),
        format!(
            "PileUp\n\n MSF: {columns} Type: N Check: 1 ..\n\n{headings}\n//\n\n{}",
            blocks(
                rows,
                width,
                |_, name, piece| format!("{name:>12} {}", in_tens(&piece.replace('-', "~"))),
                "\n 51 60\n"
            )
        ),
        size.clone()
            + &blocks(
                rows,
                width,
                |at, name, piece| first_only(at, format!("{name:10}")) + &in_tens(piece),
                "\n",
            ),
        size.clone() + &blocks(rows, width, |at, name, piece| first_only(at, format!("{name} ")) + piece, ""),
        size.clone() + &each(rows, |name, row| format!("{name:10}{}\n", wrapped(row))),
        size + &each(rows, |name, row| format!("{name}\n{}\n", wrapped(row))),
    ]
}

fn alignment() -> impl Strategy<Value = Vec<String>> {
    let rows = |(columns, letters): (usize, &str)| {
        let row = prop::string::string_regex(&format!("[{letters}][{letters}-]{{{columns}}}")).unwrap();
        prop::collection::vec(row, 1..=3)
    };
    (0..90usize, prop::sample::select(vec!["ACGT", "ACDEFGHIKLMNPQRSTVWY"])).prop_flat_map(rows)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_sequence_written_in_any_format_reads_back_as_itself(
        rows in alignment(),
        width in 20..70usize,
        crlf: bool,
    ) {
        let expected: Vec<_> =
            rows.iter().zip(NAMES).map(|(row, name)| format!("{name}: {}", row.replace('-', ""))).collect();
        for file in written(&rows, width) {
            let file = if crlf { file.replace('\n', "\r\n") } else { file };
            prop_assert_eq!(&read(file.as_bytes()), &expected, "{}", file);
        }
    }

    #[test]
    fn bare_text_reads_back_as_itself(
        row in "[ACGT]{1,200}|[ACDEFGHIKLMNPQRSTVWY]{1,200}",
        width in 1..7usize,
    ) {
        let lines = pieces(&row, 10 * width);
        let numbered =
            lines.iter().enumerate().map(|(at, line)| format!("{} {}\n", 10 * width * at + 1, in_tens(line)));
        for file in [lines.join("\n"), in_tens(&row), numbered.collect()] {
            prop_assert_eq!(read(file.as_bytes()), [format!(": {row}")]);
        }
    }

    #[test]
    fn no_damage_to_any_format_panics(
        rows in alignment(),
        damage: [(prop::sample::Index, char); 2],
        cut: prop::sample::Index,
    ) {
        for file in written(&rows, 30) {
            let mut symbols: Vec<char> = file.chars().collect();
            damage.iter().for_each(|(at, symbol)| *at.get_mut(&mut symbols) = *symbol);
            let damaged = String::from_iter(symbols).into_bytes();
            prop_assert!(
                is_clean_or_refused(&damaged) && is_clean_or_refused(&damaged[..cut.index(damaged.len())])
            );
        }
    }
}

#[test]
fn an_alignment_that_is_cut_short_is_refused() {
    let rows = ["ACGT".repeat(15), "TGCA".repeat(15)];
    for file in &written(&rows, 25)[5..] {
        let cut = &file[..file.rfind("TGCA").unwrap()];
        assert!(refusal(cut.as_bytes()).contains("cut short"), "{cut}");
    }
}

#[test]
fn a_strict_phylip_name_may_hold_a_space() {
    assert_eq!(read(b"2 4\nM. secunduACGT\nB. subt   AC-T\n"), ["M. secundu: ACGT", "B. subt: ACT"]);
}
