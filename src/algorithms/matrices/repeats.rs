//! Maximal repeats: every maximal run of ones above the main diagonal, found four ways. Θ(n²).

use super::runs::{Matrix, mark_run};
use crate::lesson::prelude::*;

/// The repeats of a text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Repeats {
    /// `[i, j, length]` with i < j, sorted: equal words that cannot be extended on either side.
    pub repeats: Vec<[usize; 3]>,
}

const MIN_LENGTH: Field =
    Field::new("minLength", "Least length", "The least length", Kind::Number).optional("");
const FILL: &str = "row | fill M on and above the main diagonal";

/// Each variant is its pseudocode and the loop that walks the matrix.
macro_rules! variant {
    ($(#[$doc:meta])* $name:ident, $id:literal, $variant:literal, $pseudocode:literal, $walk:ident $(, $erase:literal)?) => {
        $(#[$doc])*
        pub struct $name;

        impl Lesson for $name {
            const INFO: &Info = &Info { id: $id, topic: &TOPIC, variant: $variant, pseudocode: &[FILL, $pseudocode, "done | return the repeats, sorted"] };
            type Given = (Symbols, usize);
            type Output = Repeats;

            fn read(input: &Reader) -> Result<Self::Given, Error> {
                Ok((input.side(&Field::TEXT)?, input.count(&MIN_LENGTH, 1..=limits::TABLE_SIDE, 1)?))
            }

            async fn execute((text, least): &Self::Given, t: &impl Tracer) -> Repeats {
                let mut finder = Finder::new(text, *least, t).await;
                $walk(&mut finder, t $(, $erase)?).await;
                finder.finish(t).await
            }
        }
    };
}

variant!(
    /// Finds the repeats of `text` by rows, remembering the cells visited.
    RepeatsVisited, "repeats-visited", "Remember cells", "
       | for each cell (i, j) with i < j, row by row
test   |   if M[i][j] = 1 and it is not visited
       |     k ← 0
follow |     while j + k «<¦≤» n and M[i + k][j + k] = 1 do visit it; k ← k + 1
report |     if k ≥ least then report (i, j, k)", by_rows, false
);

variant!(
    /// Finds the repeats of `text` by rows, erasing each run as it is followed.
    RepeatsErase, "repeats-erase", "Erase", "
       | for each cell (i, j) with i < j, row by row
test   |   if M[i][j] = 1
       |     k ← 0
follow |     while j + k «<¦≤» n and M[i + k][j + k] = 1 do erase it; k ← k + 1
report |     if k ≥ least then report (i, j, k)", by_rows, true
);

async fn by_rows(finder: &mut Finder<'_>, t: &impl Tracer, erase: bool) {
    let (text, n) = (finder.text, finder.text.len());
    let mut visited = vec![false; if erase { 0 } else { n * n }];
    for i in t.each("i", 0..n) {
        for j in t.each("j", i + 1..n) {
            let starts = finder.matrix.is_one(i, j) && (erase || !visited[i * n + j]);
            if text[i] == text[j] {
                t.decide("The two symbols of the lit cell are equal. Does a new run start there?", starts);
            }
            t.step("test", |f| {
                finder.at(f, [i, j, 0]);
                match (starts, text[i] == text[j]) {
                    (true, _) => f.say(words!("<now>M[{#i}][{#j}] = 1</>, and no run from an earlier row has passed through it. So a new run starts here.", i, j)),
                    (false, true) if erase => f.say(words!("<now>M[{#i}][{#j}]</> was a 1, but was erased with its run. So the run's tail cannot be reported again.", i, j)),
                    (false, true) => f.say(words!("<now>M[{#i}][{#j}] = 1</>, but it is visited: it is the tail of a run that has been measured already.", i, j)),
                    (false, false) => finder.say_zero(f, i, j),
                }
            })
            .await;
            if !starts {
                continue;
            }
            let mut k = t.number("k", 0);
            while finder.matrix.is_one(i + *k, j + *k) {
                match erase {
                    true => finder.matrix.erase(t, i + *k, j + *k),
                    false => visited[(i + *k) * n + j + *k] = true,
                }
                t.flag(
                    finder.matrix.sheet,
                    i + *k,
                    j + *k,
                    flag::VISITED | if erase { flag::ERASED } else { 0 },
                );
                k.add(1);
                t.step("follow", |f| {
                    finder.grown(f, [i, j, *k]);
                    f.say(words!(
                        "The cell is {done}, so that no later row starts a run from it.",
                        done = if erase { "erased" } else { "marked as visited" }
                    ));
                })
                .await;
            }
            finder.close(t, "report", [i, j, *k]).await;
        }
    }
}

variant!(
    /// Finds the repeats of `text` by diagonals, with an inner loop that measures each run.
    RepeatsDiagonal, "repeats-diagonal", "By diagonals", "
         | for d from 1 to n − 1
diagonal |   i ← «0¦1»
         |   while i + d «<¦≤» n
         |     k ← 0
follow   |     while the diagonal has a 1 in row i + k do k ← k + 1
report   |     if k ≥ least then report (i, i + d, k)
skip     |     i ← i + k + 1", by_diagonals
);

async fn by_diagonals(finder: &mut Finder<'_>, t: &impl Tracer) {
    let n = finder.text.len();
    for d in t.each_number("d", 1..n) {
        let (mut i, mut k) = (t.index("i", 0), t.number("k", 0));
        t.step("diagonal", |f| finder.new_diagonal(f, d)).await;
        while *i + d < n {
            let (row, col) = (*i, *i + d);
            k.set(0);
            while finder.matrix.is_one(row + *k, col + *k) {
                k.add(1);
                t.step("follow", |f| finder.grown(f, [row, col, *k])).await;
            }
            if *k > 0 {
                finder.close(t, "report", [row, col, *k]).await;
            }
            i.add(*k + 1);
            t.step("skip", |f| {
                finder.at(f, [row, col, *k]);
                match *k {
                    0 => finder.say_zero(f, row, col),
                    _ => f.say(words!("The run and whatever ended it have been seen, so <now>i</> jumps past both, to <now>{#i}</>. No marks are needed.", i = *i)),
                }
            })
            .await;
        }
    }
}

variant!(
    /// Finds the repeats of `text` by diagonals, with a counter and no inner loop.
    RepeatsRunLength, "repeats-run-length", "Run counter", "
         | for d from 1 to n − 1
diagonal |   k ← 0
         |   for i from «0¦1» to «n − d − 1¦n − d»
count    |     if M[i][i + d] = 1 then k ← k + 1
reset    |     else report the run if k ≥ least; k ← 0
edge     |   report the last run if k ≥ least", by_counting
);

async fn by_counting(finder: &mut Finder<'_>, t: &impl Tracer) {
    let n = finder.text.len();
    for d in t.each_number("d", 1..n) {
        let mut k = t.number("k", 0);
        t.step("diagonal", |f| finder.new_diagonal(f, d)).await;
        for i in t.each("i", 0..n - d) {
            let run = [i - *k, i + d - *k, *k];
            if finder.matrix.is_one(i, i + d) {
                k.add(1);
                t.step("count", |f| finder.grown(f, [run[0], run[1], *k])).await;
            } else if *k > 0 {
                k.set(0);
                finder.close(t, "reset", run).await;
            } else {
                t.step("reset", |f| {
                    finder.at(f, run);
                    finder.say_zero(f, i, i + d);
                })
                .await;
            }
        }
        if *k > 0 {
            finder.close(t, "edge", [n - d - *k, n - *k, *k]).await;
        }
    }
}

/// What the variants share: the matrix, the repeats so far, and the picture.
struct Finder<'a> {
    text: &'a [char],
    least: usize,
    matrix: Matrix,
    tape: SheetId,
    list: SheetId,
    repeats: Vec<[usize; 3]>,
}

fn both_copies(f: &mut Frame, matrix: SheetId, tape: SheetId, [i, j, length]: [usize; 3]) {
    mark_run(f, matrix, [i, j, length], Equal);
    for (start, lane) in [(j, BELOW), (i, ABOVE)] {
        f.mark(tape, start..start + length, Equal);
        f.bracket(tape, start..start + length, lane, Equal, words!("at {#start}", start));
        f.focus(tape, 0, start);
    }
}

impl<'a> Finder<'a> {
    async fn new(text: &'a Symbols, least: usize, t: &impl Tracer) -> Self {
        let matrix = Matrix::fill(text, text, true, t).await;
        let (sheet, tape) = (
            matrix.sheet,
            t.sheet(|| Sheet::tape("text", text).label("text T").top(Axis::Positions).lanes(1, 1)),
        );
        let list = t.results(|| {
            let word = text.clone();
            let describe = move |run: &[i32], say: &mut dyn FnMut(Phrase)| {
                say(words!("{word} at {#i} and {#j}", word = &word[run[0] as usize..][..run[2] as usize], i = run[0], j = run[1]));
            };
            Sheet::list("repeats", 3, describe).explain(move |board, list, [row, _], f| {
                let [i, j, length] = [0, 1, 2].map(|col| board[list].row(row)[col] as usize);
                both_copies(f, sheet, tape, [i, j, length]);
                f.say(words!("This diagonal of {length:one} starts in row {#i} and column {#j}, so the same word stands <equal>at {#i} and at {#j}</>.", length, i, j));
            })
        });
        t.phase("Find runs", || vec![vec![Panel::Table(sheet), Panel::Tapes(vec![tape])]]);
        Self { text, least, matrix, tape, list, repeats: Vec::new() }
    }

    /// Draws a run, and the cell after it.
    fn at(&self, f: &mut Frame, run: [usize; 3]) {
        both_copies(f, self.matrix.sheet, self.tape, run);
        self.reading(f, run);
    }

    /// Lights cell `k` of the diagonal from (i, j), and its two symbols.
    fn reading(&self, f: &mut Frame, [i, j, k]: [usize; 3]) {
        if j + k < self.text.len() {
            let tone = if self.text[i + k] == self.text[j + k] { Now } else { Differ };
            f.cell(self.matrix.sheet, i + k, j + k, tone);
            [j, i].into_iter().for_each(|start| f.spot(self.tape, start + k, tone));
        }
        f.result(words!("{count:repeat} so far", count = self.repeats.len()));
    }

    fn say_zero(&self, f: &mut Frame, i: usize, j: usize) {
        f.say(words!(
            "<differ>M[{#i}][{#j}] = 0</>, since {x} ≠ {y}, so no run passes through this cell.",
            i,
            j,
            x = self.text[i],
            y = self.text[j]
        ));
    }

    fn new_diagonal(&self, f: &mut Frame, d: usize) {
        mark_run(f, self.matrix.sheet, [0, d, (self.text.len() - d).min(100)], Read);
        self.at(f, [0, d, 0]);
        f.say(words!("<read>Diagonal {d}</> compares each symbol with the one {d} further on, so it holds every repeat whose copies start {d} apart.", d));
    }

    fn grown(&self, f: &mut Frame, [i, j, k]: [usize; 3]) {
        both_copies(f, self.matrix.sheet, self.tape, [i, j, k]);
        self.reading(f, [i, j, k - 1]);
        f.say(words!(
            "The 1 at <now>M[{#row}][{#col}]</> makes the run {k} long: {word} stands at both {#i} and {#j}.",
            row = i + k - 1,
            col = j + k - 1,
            k,
            word = &self.text[i..i + k],
            i,
            j
        ));
    }

    /// A run has ended, at a 0 or at the edge.
    async fn close(&mut self, t: &impl Tracer, line: &'static str, run @ [i, j, k]: [usize; 3]) {
        if t.decide("Is the run that ends here long enough to be reported?", k >= self.least) {
            self.repeats.push(run);
            t.report(self.list, run);
            self.matrix.keep(t, run);
        }
        t.step(line, |f| {
            self.at(f, run);
            let end = if j + k == self.text.len() { "The edge of the matrix" } else { "A 0" };
            match k >= self.least {
                true => f.say(words!("{end} ends the run, so it cannot grow: <equal>{word} at {#i} and {#j}</> is a maximal repeat.", end, word = &self.text[i..i + k], i, j)),
                false => f.say(words!("{end} ends the run at length {k}, short of the least length, {least}. It is not reported.", end, k, least = self.least)),
            }
        })
        .await;
    }

    async fn finish(mut self, t: &impl Tracer) -> Repeats {
        t.step("done", |f| {
            let count = self.repeats.len();
            f.say(words!("Every cell above the main diagonal has been seen, so that is all: <equal>{count:maximal repeat}</> of length {least} or more.", count, least = self.least));
            if count > 0 {
                f.say(words!("Choose one in the result to see both copies."));
            }
            f.result(words!("{count:repeat}", count));
        })
        .await;
        self.repeats.sort_unstable();
        Repeats { repeats: self.repeats }
    }
}

const TOPIC: Topic = Topic {
    title: "Repeats",
    summary: "Which words occur twice in the text T? Compare T with itself: each run of ones above the main diagonal is a repeat.",
    fields: &[Field::TEXT, MIN_LENGTH],
    about: About {
        idea: "A run of k ones that starts in row i and column j says that the k symbols from i equal the k symbols from j. The difficulty is to report each run once, whole, and not its tails as well. Going by rows meets a run again in every row, so its cells must be remembered or erased. Going by diagonals meets the cells of a run one after another, and needs only an inner loop or a counter.",
        invariant: "Every maximal run that ends before the current cell's turn has been measured exactly once. So a 1 that starts a new run has a 0, or the edge, to its upper left.",
        complexity: "There are n(n − 1)/2 cells above the diagonal. By diagonals each is read once, and by rows at most three times, so all four take Θ(n²) although some have three nested loops. Remembering needs a second matrix, erasing destroys the first, and by diagonals no matrix need be stored at all.",
        mistakes: &[
            "Following a run past the edge of the matrix.",
            "Reporting a run only when a 0 ends it. With a counter, one that touches the edge is then lost.",
            "Reporting the tails: after ACGUU, also CGUU, GUU and so on.",
            "Including the main diagonal, which reports the whole text.",
        ],
    },
    examples: &[
        Example("A short text", &[("text", "GATTAGAT"), ("minLength", "2")]),
        Example("Repeats of two or more", &[("text", "ACGUUACGUUGUU"), ("minLength", "2")]),
        Example("Best case: nothing repeats", &[("text", "ABCDEF")]),
        Example("Worst case: every run touches the edge", &[("text", "AAAAAA")]),
    ],
    samples: &[],
    random: |dice| vec![("text", dice.text_with_a_repeat()), ("minLength", "2".into())],
};
