//! Gotoh: affine gaps in Θ(nm), with one table for each kind of last column.

use super::{
    Local,
    problem::{ALPHA, BETA, Cell, Problem, score, way_between},
    smith_waterman::highest,
    table::sum_card,
};
use crate::{
    input::{
        Advice,
        scoring::{self, Move, Scoring, spelt},
    },
    lesson::prelude::*,
    words::MINUS_INFINITY,
};

const LOCAL: Field = Field::new("local", "Local", "“local”", Kind::Flag).optional("").group(scoring::GROUP);
const FREE_ENDS: Field =
    Field::new("freeEnds", "Free end gaps", "“freeEnds”", Kind::Flag).optional("").group(scoring::GROUP);
const CONVENTION: Field = Field::new("convention", "A gap of k adds", "The convention", Kind::Choice)
    .choices(&[("k-1", "open + (k − 1)·extend"), ("k", "open + k·extend")])
    .setting()
    .group(scoring::GROUP);

/// A table is named by the [`Move`] of its last column.
const NAMES: [&str; 3] = ["M", "X", "Y"];

#[doc(hidden)]
#[derive(Clone)]
pub struct Affine {
    problem: Problem,
    /// What a gap's first symbol adds, and each later one.
    first: i32,
    extend: i32,
}

impl Affine {
    /// What the last column of a cell of `table` adds after a column of the kind `before`.
    #[inline(always)]
    fn value(&self, table: Move, cell: Cell, before: Move) -> i32 {
        match table {
            Move::Diagonal => self.problem.value(table, cell),
            _ if self.problem.is_free(table, cell) => 0,
            _ if before == table => self.extend,
            _ => self.first,
        }
    }

    /// The three sums for a cell, given the tables' values in the cell before it. Nothing is added to −∞.
    #[inline(always)]
    fn sums(&self, table: Move, cell: Cell, before: [i32; 3]) -> [i32; 3] {
        let sum = |kind: Move| {
            if before[kind as usize] == MINUS_INFINITY {
                MINUS_INFINITY
            } else {
                before[kind as usize] + self.value(table, cell, kind)
            }
        };
        [sum(Move::Diagonal), sum(Move::Up), sum(Move::Left)]
    }

    /// A local alignment may also begin with any pair of symbols.
    #[inline(always)]
    fn afresh(&self, table: Move, cell: Cell) -> Option<i32> {
        (self.problem.local && table == Move::Diagonal).then(|| self.problem.value(table, cell))
    }

    /// Deals a card for each candidate of a cell, and lights what they read.
    fn deal(
        &self,
        f: &mut Frame,
        sheets: [SheetId; 3],
        table: Move,
        cell @ [i, j]: Cell,
        value: i32,
        before: [i32; 3],
    ) {
        let Some([row, col]) = table.from(cell) else { return };
        f.heading(words!("{name}[{i}][{j}] is the largest of", name = NAMES[table as usize], i, j));
        for (kind, sum) in Move::ALL.into_iter().zip(self.sums(table, cell, before)) {
            let verb = ["pair", "extend", "open"]
                [usize::from(table != Move::Diagonal) * (1 + usize::from(kind != table))];
            let is_best = sum == value && value != MINUS_INFINITY;
            sum_card(
                f,
                is_best,
                words!("{name}, {verb}", name = NAMES[kind as usize], verb),
                before[kind as usize],
                self.value(table, cell, kind),
                sum,
            );
            f.cell(sheets[kind as usize], row, col, Read);
        }
        self.afresh(table, cell)
            .inspect(|&pair| sum_card(f, pair == value, words!("start afresh"), 0, pair, pair));
    }

    fn explain(
        &self,
        f: &mut Frame,
        sheets: [SheetId; 3],
        table: Move,
        cell @ [i, j]: Cell,
        get: &dyn Fn(Cell) -> [i32; 3],
    ) {
        let (name, value, sheet) = (NAMES[table as usize], get(cell)[table as usize], sheets[table as usize]);
        let before = table.from(cell).map_or([MINUS_INFINITY; 3], get);
        self.deal(f, sheets, table, cell, value, before);
        f.cell(sheet, i, j, Now);
        let winner = self
            .problem
            .scoring
            .ties
            .into_iter()
            .find(|&kind| self.sums(table, cell, before)[kind as usize] == value)
            .filter(|_| self.afresh(table, cell) != Some(value));
        if value == MINUS_INFINITY {
            let last =
                ["two symbols", "a symbol of A over a gap", "a gap over a symbol of B"][table as usize];
            return f.say(words!("No alignment that counts here can end in {last}. <now>{name}[{i}][{j}] = −∞</> makes sure that no later cell builds on it.", last, name, i, j));
        }
        if cell == [0, 0] {
            return f.say(words!(
                "The empty alignment scores <now>0</>. It belongs to M, so that a first gap has to be opened."
            ));
        }
        f.say(words!("{name}[{i}][{j}] is for alignments that end in", name, i, j));
        self.problem.say_column(f, table, cell);
        let (value, from) = (score(value), winner.map_or("", |kind| NAMES[kind as usize]));
        match winner {
            None => f.say(words!(". Nothing that could come before it scores above 0, so it starts afresh: <now>{value}</>.", value)),
            Some(kind) if table == Move::Diagonal => f.say(words!(". A pair may follow any column, so it adds {pair} to the best before it, <read>{best} in {from}</>, making <now>{value}</>.", pair = score(self.problem.value(table, cell)), best = score(before[kind as usize]), from, value)),
            Some(_) if self.problem.is_free(table, cell) => f.say(words!(". At this end gaps are free, so it takes the best before it, from <read>{from}</>: <now>{value}</>.", from, value)),
            Some(kind) if kind == table => f.say(words!(". It is best to extend the gap that <read>{from}</> has open already, which adds {cost} and makes <now>{value}</>.", from, cost = score(self.extend), value)),
            Some(_) => f.say(words!(". It is best to open a new gap after <read>{from}</>, which adds {cost} and makes <now>{value}</>.", from, cost = score(self.first), value)),
        }
    }
}

/// Aligns `a` and `b` with a cost to `open` a gap and another to `extend` it.
pub struct Gotoh;

impl Lesson for Gotoh {
    const INFO: &Info = &Info {
        id: "gotoh",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
borders | M[0][0] ← 0; what no alignment can reach is −∞
?free   | M[0][0] ← 0; what no alignment can reach is −∞; along the tables' edges, gaps add 0
        | for each cell (i, j), row by row
M       |   M[i][j] ← pair(i, j) + max(M, X, Y) at (i − 1, j − 1)
?local  |   M[i][j] ← pair(i, j) + max(0, M, X, Y) at (i − 1, j − 1)
X       |   X[i][j] ← max(X + extend, M + open, Y + open) at (i − 1, j)
?k      |   X[i][j] ← extend + max(X, M + open, Y + open) at (i − 1, j)
Y       |   Y[i][j] ← max(Y + extend, M + open, X + open) at (i, j − 1)
?k      |   Y[i][j] ← extend + max(Y, M + open, X + open) at (i, j − 1)
start   | start in the table with the best last cell
?local  | start in the highest cell of M
        | while (i, j) ≠ (0, 0)
?local  | while (i, j) ≠ (0, 0) and the last column did not start afresh
back    |   put this table's column in front; go to the table that gave its value
done    | return the alignment"],
    };
    type Given = Affine;
    type Output = Local;

    fn read(input: &Reader) -> Result<Affine, Error> {
        let mut problem = Problem::read(input, Scoring::read_pairs(input, &scoring::SIMILARITY)?)?;
        let open = scoring::penalty(&scoring::OPEN, input.score(&scoring::OPEN, -300)?)?;
        let extend = scoring::penalty(&scoring::EXTEND, input.score(&scoring::EXTEND, -100)?)?;
        let every = input.choice(&CONVENTION, 0)? == 1;
        let first = open + if every { extend } else { 0 };
        (problem.local, problem.free) = (input.flag(&LOCAL, false)?, [input.flag(&FREE_ENDS, false)?; 4]);
        problem.free = problem.free.map(|free| free && !problem.local);
        for (option, is_chosen) in [("local", problem.local), ("free", problem.free[0]), ("k", every)] {
            if is_chosen {
                input.use_lines_for(option);
            }
        }
        (problem.scoring.deletion, problem.scoring.insertion) = (first, extend);
        problem.scoring.summarise(input, &(spelt(open) + "/" + &spelt(extend)));
        input.advise(|| {
            let [this, other] = [every, !every].map(|every| CONVENTION.choices[usize::from(every)]);
            let advice = Advice::new(words!(
                "A gap of k symbols adds {formula}, so its first adds {first}.",
                formula = this.1,
                first = score(first)
            ));
            advice.offer(words!("Use {formula}", formula = other.1), Plain, &[("convention", other.0)])
        });
        Ok(Affine { problem, first, extend })
    }

    fn exercises(run: &Run) -> bool {
        run.has_gap_and_tie()
    }

    async fn execute(affine @ Affine { problem, .. }: &Affine, t: &impl Tracer) -> Local {
        let ([n, m], cols) = (problem.corner(), problem.b.len() + 1);
        let sheets = Move::ALL.map(|table| {
            let explain = |affine: Affine| {
                move |board: &crate::scene::Board, own: SheetId, cell: Cell, f: &mut Frame| {
                    let sheets = [0, 1, 2].map(|kind| SheetId(own.0 + kind - table as usize));
                    affine.explain(f, sheets, table, cell, &|[i, j]| {
                        sheets.map(|sheet| board[sheet].get(i, j).unwrap_or(MINUS_INFINITY))
                    });
                }
            };
            t.sheet(|| problem.sheet(NAMES[table as usize]).explain(explain(affine.clone())))
        });
        let layout = |more: Option<Panel>| {
            vec![
                sheets.map(Panel::Table).into(),
                [Panel::Cards { rows: 5, width: 30 }].into_iter().chain(more).collect(),
            ]
        };
        t.phase("Fill", || layout(None));
        let mut cells = vec![[MINUS_INFINITY; 3]; (n + 1) * cols];
        cells[0][0] = 0;
        for (table, sheet) in Move::ALL.into_iter().zip(sheets) {
            let edges = (0..=m).map(|j| [0, j]).chain((1..=n).map(|i| [i, 0]));
            edges
                .filter(|&cell| table.from(cell).is_none())
                .for_each(|[i, j]| t.fill(sheet, i, j, cells[i * cols + j][table as usize]));
        }
        t.step("borders", |f| {
            f.cell(sheets[0], 0, 0, Now);
            f.say(words!("M is for alignments that end in two symbols, X in a symbol of A over a gap, and Y in a gap over a symbol of B. Where there is no such symbol the cell is −∞, except M[0][0] = 0 for the empty alignment."));
        })
        .await;
        for i in t.each_number("i", 0..n + 1) {
            for j in t.each_number("j", 0..cols) {
                for table in Move::ALL {
                    let Some([row, col]) = table.from([i, j]) else { continue };
                    let [a, b, c] = affine.sums(table, [i, j], cells[row * cols + col]);
                    let value = a.max(b).max(c).max(affine.afresh(table, [i, j]).unwrap_or(MINUS_INFINITY));
                    cells[i * cols + j][table as usize] = value;
                    t.fill(sheets[table as usize], i, j, value);
                    t.step(NAMES[table as usize], |f| {
                        affine.explain(f, sheets, table, [i, j], &|[i, j]| cells[i * cols + j]);
                        f.result(words!("{i} of {rows:row} filled", i, rows = n + 1));
                    })
                    .await;
                }
            }
        }

        t.phase("Backtrack", || layout(Some(problem.panel())));
        let get = |[i, j]: Cell| cells[i * cols + j];
        let end = if problem.local {
            highest(t, &cells.iter().map(|cell| cell[0]).collect::<Vec<_>>(), cols)
        } else {
            [n, m]
        };
        let best =
            if problem.local { get(end)[0] } else { get(end).into_iter().fold(MINUS_INFINITY, i32::max) };
        let ends_well = |&table: &Move| get(end)[table as usize] == best && !problem.local;
        let mut table = problem.scoring.ties.into_iter().find(ends_well).unwrap_or(Move::Diagonal);
        // The walk, whole and table by table.
        let (mut path, mut routes) = (vec![end], [const { Vec::new() }; 3]);
        routes[table as usize].push(end);
        let draw = |f: &mut Frame, routes: &[Vec<Cell>; 3]| {
            sheets.iter().zip(routes).for_each(|(&sheet, route)| f.route(sheet, route))
        };
        let headline = |f: &mut Frame| f.result(words!("Best score {best}", best = score(best)));
        t.step("start", |f| {
            f.cell(sheets[table as usize], end[0], end[1], Now);
            headline(f);
            let place = if problem.local {
                "anywhere, so take the highest cell of M"
            } else {
                "in any kind of column, so take the best of the three last cells"
            };
            f.say(words!(
                "The alignment may end {place}: <now>{best}, in {name}</>.",
                place,
                best = score(best),
                name = NAMES[table as usize]
            ));
        })
        .await;
        let mut from = end;
        while let Some(to) = table.from(from) {
            let (left, value) = (table, get(from)[table as usize]);
            let begins = affine.afresh(left, from) == Some(value);
            let sums = affine.sums(left, from, get(to));
            let mut sources =
                problem.scoring.ties.into_iter().filter(|&kind| sums[kind as usize] == value && !begins);
            table = sources.next().unwrap_or(Move::Diagonal);
            t.event(|| Event::Backtrack {
                table: NAMES[table as usize],
                from,
                to,
                ties: sources.map(|kind| Place { table: NAMES[kind as usize], at: to }).collect(),
            });
            if begins {
                t.decide("Does the alignment start afresh in this column?", true);
            }
            path.push(to);
            routes[table as usize].extend((!begins).then_some(to));
            t.step("back", |f| {
                affine.deal(f, sheets, left, from, value, get(to));
                draw(f, &routes);
                headline(f);
                problem.show(f, &path, Some(0));
                f.cell(sheets[table as usize], to[0], to[1], Now);
                f.say(words!("The walk is in {name}, so this column is", name = NAMES[left as usize]));
                problem.say_column(f, left, from);
                match begins {
                    true => f.say(words!(". It started afresh, so the alignment begins here.")),
                    false if to == [0, 0] => f.say(words!(". That reaches M[0][0], the empty alignment, so the walk is over.")),
                    false => f.say(words!(". Its {value} came from <now>{name}</>, so the walk must go on in that table, even if another holds more in that cell.", value = score(value), name = NAMES[table as usize])),
                }
            })
            .await;
            if begins {
                break;
            }
            from = to;
        }
        let whole = |f: &mut Frame| {
            draw(f, &routes);
            if path.len() > 24 {
                f.route(sheets[0], &path);
            }
            let columns = path.windows(2).map(|pair| (way_between(pair[0], pair[1]), pair[0]));
            let columns: Vec<(Move, Cell)> = columns.collect();
            let is_charged =
                |&(way, cell): &(Move, Cell)| way != Move::Diagonal && !problem.is_free(way, cell);
            let runs = columns.chunk_by(|a, b| a.0 == b.0).filter(|run| is_charged(&run[0])).count();
            let free = problem.free_columns(&path);
            if free > 0 {
                f.say(words!("Of its gaps, {free} stood at a free end and cost nothing.", free));
            }
            if runs > 0 {
                f.say(words!(
                    "Gaps side by side in a row are opened only once, so it pays for {runs:opening}.",
                    runs
                ));
            }
        };
        Local::new(problem.conclude(t, sheets[0], best.into(), &path, whole).await, &path)
    }
}

const BLOSUM62: (&str, &str) = ("matrix", "BLOSUM62");

const TOPIC: Topic = Topic {
    title: "Gotoh's affine gaps",
    summary: "One long gap is likelier than many short ones. Charge more to open a gap than to extend it, with three tables to remember which is which.",
    fields: &{
        use scoring::*;
        [
            Field::A,
            Field::B,
            OPEN,
            EXTEND,
            CONVENTION,
            LOCAL,
            FREE_ENDS,
            SIMILARITY,
            MATCH,
            MISMATCH,
            TIES,
            MATRIX,
        ]
    },
    about: About {
        idea: "When a gap's first symbol costs more than the rest, a column's value depends on the column before it, and one number for each pair of prefixes is no longer enough. Keep three: the best score if the last column is two symbols (M), a symbol of A over a gap (X), or a gap over a symbol of B (Y). A gap extends only within its own table. Coming from either of the others opens a new one.",
        invariant: "Each filled cell is the best score of the alignments of its two prefixes that end in its table's kind of column, or −∞ if there is none.",
        complexity: "Three tables with three candidates a cell: Θ(nm) time and space. Trying every gap length in one table would take Θ(nm(n + m)).",
        mistakes: &[
            "Walking back to the best of the three tables in each cell. The walk must remember which table it is in, or the alignment will not score what was reported.",
            "Using the least integer for −∞, so that adding a gap overflows to a huge score.",
            "Comparing with a tool that charges open + k·extend. Its gaps cost one extension more.",
            "Forbidding a gap in one row straight after a gap in the other, which with dear mismatches can be the best.",
        ],
    },
    examples: &[
        Example("A gap of two", &[("a", "GATTC"), ("b", "GAC")]),
        Example(
            "One long gap",
            &[
                ("a", "PRTEINS"),
                ("b", "PRTWPSEIN"),
                ("mode", "similarity"),
                BLOSUM62,
                ("open", "-11"),
                ("extend", "-1"),
            ],
        ),
        Example(
            "Haemoglobins, with free ends",
            &[ALPHA, BETA, BLOSUM62, ("open", "-10"), ("extend", "-0.5"), ("freeEnds", "true")],
        ),
        Example("Best case: no gap, found locally", &[("a", "TGAC"), ("b", "GAG"), ("local", "true")]),
        Example("Worst case: a gap after a gap", &[("a", "AAT"), ("b", "CCT"), ("mismatch", "-9")]),
    ],
    samples: &[],
    random: |dice| {
        let [start, lost, end] =
            [1..=dice.size(1), 2..=2, 1..=dice.size(2)].map(|length| dice.word(Dice::DNA, length));
        vec![("a", [&*start, &lost, &end[..1], &end].concat()), ("b", start + &end)]
    },
};
