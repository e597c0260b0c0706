//! The comparison matrix: every symbol of one sequence against every symbol of another. Θ(nm).

use crate::lesson::prelude::*;

/// A comparison matrix.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Compared {
    /// 1 where the row's symbol equals the column's, else 0.
    pub matrix: Vec<Vec<u8>>,
}

/// An empty matrix, with `a` down the side.
pub(crate) fn matrix_sheet(a: &Symbols, b: &Symbols) -> Sheet {
    let (side, top) = (a.clone(), b.clone());
    let sheet =
        Sheet::table("M", a.len(), b.len()).format(Format::Bit).gradient().width(1).bottom(Axis::Positions);
    sheet.side(Axis::Symbols(a.clone())).top(Axis::Symbols(b.clone())).explain(
        move |board, sheet, [i, j], f| {
            explain(f, sheet, [i, j], side[i], top[j]);
            if side[i] == top[j] && board[sheet].get(i, j) == Some(0) {
                f.say(words!("It has since been erased."));
            }
        },
    )
}

fn explain(f: &mut Frame, sheet: SheetId, [i, j]: [usize; 2], x: char, y: char) {
    f.cell(sheet, i, j, Now);
    f.heads(sheet, i, j, if x == y { Equal } else { Differ });
    match x == y {
        true => f.say(words!(
            "Row {#i} and column {#j} both stand for <equal>{x}</>, so <now>M[{#i}][{#j}] = 1</>.",
            i,
            j,
            x
        )),
        false => f.say(words!(
            "Row {#i} and column {#j} stand for <differ>{x} ≠ {y}</>, so <now>M[{#i}][{#j}] = 0</>.",
            i,
            j,
            x,
            y
        )),
    }
}

/// Fills the cells one a step: all of them, or those from the main diagonal on.
async fn compare(a: &Symbols, b: &Symbols, half: bool, t: &impl Tracer) -> Compared {
    let sheet = t.sheet(|| matrix_sheet(a, b));
    t.phase("Fill", || vec![vec![Panel::Table(sheet)]]);
    let (mut matrix, mut ones, mut comparisons) =
        (vec![vec![0; b.len()]; a.len()], 0usize, t.counter("comparisons"));
    for i in t.each("i", 0..a.len()) {
        for j in t.each("j", if half { i } else { 0 }..b.len()) {
            matrix[i][j] = comparisons.equal(a, i, b, j).into();
            ones += usize::from(matrix[i][j]);
            t.fill(sheet, i, j, matrix[i][j].into());
            t.step("cell", |f| {
                let run = (0..=i.min(j)).take_while(|back| matrix[i - back][j - back] == 1).count();
                (1..run.min(100)).for_each(|back| f.cell(sheet, i - back, j - back, Equal));
                explain(f, sheet, [i, j], a[i], b[j]);
                match run {
                    0 if half => f.say(words!(
                        "The mirror cell, M[{#j}][{#i}], would say the same, so it is never computed.",
                        i,
                        j
                    )),
                    _ if run > 0 && i == j && a == b => {
                        f.say(words!("On the main diagonal a symbol meets itself."))
                    }
                    0 | 1 => {}
                    _ => f.say(words!(
                        "It lengthens a diagonal of ones: <equal>{word}</> occurs in both places.",
                        word = &a[i + 1 - run..=i]
                    )),
                }
                f.result(words!("{ones:one} so far", ones));
            })
            .await;
        }
    }
    t.step("done", |f| {
        match half {
            true => f.say(words!("The matrix is symmetric, so these {count:comparison} say all that {all} would. Each diagonal of ones off the main one is a repeat.", count = *comparisons, all = a.len() * a.len())),
            false => f.say(words!("Every pair has been compared once: {count:comparison}. Each diagonal of ones is a word that the two sequences share.", count = *comparisons)),
        }
        f.result(words!("{n} × {m} cells, {ones:one}", n = a.len(), m = b.len(), ones));
    })
    .await;
    Compared { matrix }
}

/// Compares every symbol of `a` with every symbol of `b`, which is `a` if not given.
pub struct ComparisonMatrix;

impl Lesson for ComparisonMatrix {
    const INFO: &Info = &Info {
        id: "comparison-matrix",
        topic: &WHOLE,
        variant: "",
        pseudocode: &["
     | for i from «0¦1» to «n − 1¦n»
     |   for j from «0¦1» to «m − 1¦m»
cell |     M[i][j] ← 1 if A[i] = B[j], else 0
done | return M"],
    };
    type Given = (Symbols, Symbols);
    type Output = Compared;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        let a = input.side(&Field::A)?;
        Ok((a.clone(), if input.has(&Field::B) { input.side(&Field::B)? } else { a }))
    }

    async fn execute((a, b): &Self::Given, t: &impl Tracer) -> Compared {
        compare(a, b, false, t).await
    }
}

/// Compares `a` with itself, on and above the main diagonal only.
pub struct ComparisonHalf;

impl Lesson for ComparisonHalf {
    const INFO: &Info = &Info {
        id: "comparison-half",
        topic: &HALF,
        variant: "",
        pseudocode: &["
     | for i from «0¦1» to «n − 1¦n»
     |   for j from i to «n − 1¦n»
cell |     M[i][j] ← 1 if A[i] = A[j], else 0
done | return M"],
    };
    type Given = Symbols;
    type Output = Compared;

    fn read(input: &Reader) -> Result<Symbols, Error> {
        input.side(&Field::A)
    }

    async fn execute(a: &Symbols, t: &impl Tracer) -> Compared {
        compare(a, a, true, t).await
    }
}

const ITSELF: Example = Example("A sequence against itself", &[("a", "ACGUUACGUUGUU")]);

const WHOLE: Topic = Topic {
    title: "Comparison matrix",
    summary: "Compare every symbol of A with every symbol of B. What the two share shows up as diagonals of ones.",
    fields: &[Field::A, Field::B.optional("the same as A")],
    about: About {
        idea: "Put A down the side and B along the top, and write 1 wherever the two symbols are equal. A single 1 means little. But if a word occurs in both, its symbols meet one after another, one row down and one column right each time, and make a diagonal. Drawn as dots, this is the dot plot with which genomes are compared by eye.",
        invariant: "Every cell before M[i][j], in reading order, is final. No cell depends on another, so any order would do.",
        complexity: "One comparison for each of the n × m cells, whatever the input: Θ(nm) time and space. In random DNA a quarter of the cells are 1, which is why dot plots of genomes compare words and not single symbols.",
        mistakes: &[
            "Reading a row or a column of ones as a shared word. That is one symbol meeting a run of itself.",
            "Swapping the indices. With sequences of different lengths, that runs off the matrix.",
            "Reading the other diagonal, up and to the right, as a copy. It is the word backwards.",
        ],
    },
    examples: &[
        Example("Two sequences", &[("a", "GUU"), ("b", "ACGUUCC")]),
        ITSELF,
        Example("Best case to read: no symbol repeats", &[("a", "CDEF"), ("b", "ABCDEFG")]),
        Example("Worst case to read: all ones", &[("a", "AAAA"), ("b", "AAAAAA")]),
    ],
    samples: &[],
    random: |dice| {
        let a = dice.word(Dice::DNA, dice.size(3)..=dice.size(3) + 1);
        vec![("b", dice.word(Dice::DNA, 1..=2) + &a[1..] + &dice.word(Dice::DNA, 1..=2)), ("a", a)]
    },
};

const HALF: Topic = Topic {
    title: "Half a matrix",
    summary: "A sequence compared with itself gives a symmetric matrix, so only the cells from the main diagonal on need computing.",
    fields: &[Field::A],
    about: About {
        idea: "A[i] = A[j] is the same question as A[j] = A[i], so the cells below the main diagonal mirror those above it. Starting each row at the diagonal leaves them out. What remains shows each repeat of the sequence once, as a diagonal of ones.",
        invariant: "Every pair of positions whose smaller one is before i has been compared exactly once.",
        complexity: "n + (n − 1) + … + 1 = n(n + 1)/2 comparisons, whatever the input. That is about half the work, and still Θ(n²).",
        mistakes: &[
            "Using the half for two different sequences, whose matrix is not symmetric.",
            "Reading a blank cell as “different”. It was not computed; look at its mirror.",
            "Counting the main diagonal as a repeat. It is the sequence meeting itself.",
        ],
    },
    examples: &[
        ITSELF,
        Example("Best case to read: no repeat", &[("a", "ABCDEF")]),
        Example("Worst case to read: all ones", &[("a", "AAAAAA")]),
    ],
    samples: &[],
    random: |dice| vec![("a", dice.text_with_a_repeat())],
};
