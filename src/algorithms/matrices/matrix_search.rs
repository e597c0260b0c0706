//! Motif search in a comparison matrix: an occurrence is a diagonal of ones of full height. Θ(nm).

use super::runs::{Matrix, mark_run};
use crate::{
    algorithms::motif::search::{self, Hits},
    lesson::prelude::*,
};

/// Where a pattern occurs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Diagonals {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    pub positions: Vec<usize>,
}

/// Finds `pattern` in `text` by reading the diagonals of their comparison matrix.
pub struct MatrixSearch;

impl Lesson for MatrixSearch {
    const INFO: &Info = &Info {
        id: "matrix-search",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
row    | fill M, with P down the side and T along the top
       | for j from «0¦1» to «n − m¦n − m + 1»
       |   k ← 0
test   |   while k < m and M[«k¦1 + k»][j + k] = 1 do k ← k + 1
       |   if k = m
report |     report j
done   | return the reported positions"],
    };
    type Given = (Symbols, Symbols);
    type Output = Diagonals;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        input.side(&Field::PATTERN)?;
        Ok((input.side(&Field::TEXT)?, input.pattern()?))
    }

    async fn execute((text, pattern): &Self::Given, t: &impl Tracer) -> Diagonals {
        let (matrix, m) = (Matrix::fill(pattern, text, false, t).await, pattern.len());
        let mut hits = Hits::new(t, m);
        let (sheet, tape) = (matrix.sheet, t.sheet(|| hits.text_sheet(text, 1)));
        t.phase("Read diagonals", || vec![vec![Panel::Table(sheet)], vec![Panel::Tapes(vec![tape])]]);
        let at = |f: &mut Frame, hits: &Hits, j: usize, k: usize| {
            mark_run(f, sheet, [0, j, k], Equal);
            f.mark(tape, j..j + k, Equal);
            f.focus(tape, 0, j + k);
            f.pointer(tape, "j", ABOVE);
            hits.so_far(f);
        };
        let mut k = t.number("k", 0);
        for j in t.each("j", 0..(text.len() + 1).saturating_sub(m)) {
            k.set(0);
            while *k < m {
                let (row, one) = (*k, matrix.is_one(*k, j + *k));
                t.event(|| Event::Compare { equal: one, at: [j + row, row], counter: "cells read" });
                t.step("test", |f| {
                    at(f, &hits, j, row);
                    let tone = if one { Now } else { Differ };
                    f.cell(sheet, row, j + row, tone);
                    f.spot(tape, j + row, tone);
                    match one {
                        true => f.say(words!("<now>M[{#row}][{#col}] = 1</>, so {word} matches from {#j}: the diagonal has {k} of the {m:one} that it needs.", row, col = j + row, word = &pattern[..=row], j, k = row + 1, m)),
                        false => f.say(words!("<differ>M[{#row}][{#col}] = 0</> breaks the diagonal, so the pattern does not start at {#j}.", row, col = j + row, j)),
                    }
                })
                .await;
                if !one {
                    break;
                }
                k.add(1);
            }
            if *k == m {
                hits.report(t, j);
                matrix.keep(t, [0, j, m]);
                t.step("report", |f| {
                    at(f, &hits, j, m);
                    f.say(words!("The ones run from the top row to the bottom, so every symbol matches: <equal>{pattern} occurs at {#j}</>.", pattern = &**pattern, j));
                })
                .await;
            }
        }
        drop(k);
        t.step("done", |f| {
            hits.conclude(f, tape);
            f.say(words!(". Each diagonal is one shift of naive search, which needs no matrix: it makes a comparison only when it would read that cell."));
        })
        .await;
        Diagonals { positions: hits.positions }
    }
}

const TOPIC: Topic = Topic {
    title: "Motif as a diagonal",
    summary: "Put the pattern P down the side of a comparison matrix. An occurrence is a diagonal of ones from the top row to the bottom.",
    fields: search::FIELDS,
    about: About {
        idea: "The pattern occurs at j when its first symbol equals the text's at j, its second the text's at j + 1, and so on. In the matrix those cells lie on one diagonal. So the picture shows every shift at once, and also the near misses: diagonals with a single 0.",
        invariant: "Every diagonal that starts left of column j has been judged, and the first k cells of this one are ones.",
        complexity: "Filling the matrix takes nm comparisons and as much space, whatever the input. Reading it takes between n − m + 1 and m(n − m + 1) more. It is a way to see the problem, and never faster than naive search.",
        mistakes: &[
            "Accepting a diagonal that does not start in the top row. It matches only the end of the pattern.",
            "Starting diagonals in the last m − 1 columns, which leave the matrix before the bottom row.",
        ],
    },
    examples: &[
        Example("A motif as a diagonal", &[("text", "ACGUUCC"), ("pattern", "GUU")]),
        search::OVERLAP,
        Example("Best case: the top row is empty", &[("text", "CCGTTGCG"), ("pattern", "ACG")]),
        Example("Worst case: all ones", &[("text", "AAAAAAAA"), ("pattern", "AAA")]),
    ],
    samples: &[],
    random: |dice| {
        let pattern = dice.word(Dice::DNA, 3..=3);
        vec![("text", dice.text_around(&pattern)), ("pattern", pattern)]
    },
};
