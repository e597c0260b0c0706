//! A against B: first with the value of every pair, and then only those that a seed or an extension touches.

use super::{Hit, Seeding};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    given: &'a Seeding,
    values: Table<String>,
    table: Table<Score>,
    hits: List<4>,
    seed: Cell,
    /// The cells of the side that is being extended, from the seed outwards.
    side: Vec<Cell>,
    extended: u64,
}

/// The longest word whose pairs a student is asked to add up.
const ASKED: usize = 4;
const CARDS: Panel = Panel::Cards { rows: 5, width: 30 };

fn diagonal([i, j]: Cell, length: usize) -> impl DoubleEndedIterator<Item = Cell> {
    (0..length).map(move |x| [i + x, j + x])
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, given: &'a Seeding) -> Self {
        let [side, top] = [&given.a, &given.b].map(|word| || Axis::Symbols(word.clone()));
        let values = t.declare(|| {
            let (size, given) = ([given.a.len(), given.b.len()], given.clone());
            let value = move |_: &Board, cell| Some(Arg::from(Score(given.pair(cell))).text());
            Table::derived("matrix", size, value)
                .given()
                .width(2)
                .side(side())
                .top(top())
                .bottom(Axis::Positions)
        });
        let table = t.declare(|| {
            let table = Table::empty("pairs", given.a.len(), given.b.len()).width(2).flagged();
            table.side(side()).top(top()).bottom(Axis::Positions)
        });
        let hits = t.results(|| {
            List::of("hits", |[i, j, length, score], write| {
                write(words!(
                    "score {score}: {length:pair} from A[{#i}], B[{#j}]",
                    length,
                    i,
                    j,
                    score = Score(score as i32)
                ))
            })
        });
        t.phase("Seeds", || panels![[values, CARDS]]);
        Self { t, given, values, table, hits, seed: [0; 2], side: Vec::new(), extended: 0 }
    }

    fn light(&self, f: &mut Frame, start: Cell, length: usize, tone: Tone) {
        diagonal(start, length.min(200)).rev().for_each(|cell| f.cell(self.table, cell, tone));
    }

    fn write(&self, cell: Cell) {
        self.t.fill(self.table, cell, Score(self.given.pair(cell)));
    }

    pub fn finds_seeds(&self, i: usize, seeds: &[Cell]) -> T::Pause {
        let &Seeding { ref a, ref b, k, threshold, .. } = self.given;
        for &seed in seeds.iter().filter(|_| self.t.recorder().is_some()) {
            self.t.event(|| Event::Append { list: "seeds", values: seed.map(|at| at as i32).into() });
            diagonal(seed, k).for_each(|cell| self.write(cell));
        }
        self.t.step("seeds", |f| {
            let mut ranked: Vec<usize> = (0..(b.len() + 1).saturating_sub(k)).collect();
            ranked.sort_by_key(|&j| -self.given.score([i, j]));
            let (word, least) = (&a[i..i + k], Score(threshold));
            f.heading(words!("The best for {word}", word));
            for &j in ranked.iter().take(4) {
                let score = self.given.score([i, j]);
                f.card(
                    if score >= threshold { Now } else { Plain },
                    words!("{other} at {#j}", other = &b[j..j + k], j),
                    words!("{score}", score = Score(score)),
                );
            }
            f.follow_cell(self.values, [i, 0]);
            f.heads(self.values, [i, b.len()], Now);
            for cell in seeds.iter().take(40).rev().flat_map(|&seed| diagonal(seed, k).rev()) {
                f.cell(self.values, cell, Now);
            }
            let Some(&first @ [_, j]) = seeds.first() else {
                return say!(
                    f,
                    "No word of B scores {least} against {word}, so no seed starts at {#i} of A.",
                    least,
                    word,
                    i
                );
            };
            let (other, score) = (&b[j..j + k], Score(self.given.score(first)));
            if k <= ASKED {
                self.ask_for_score(f, first);
            }
            say!(
                f,
                "{word} against {other} scores <now>{score}</>, which reaches the threshold of {least}. So \
                 that is a seed.",
                word,
                other,
                score,
                least
            );
            match seeds.len() {
                1 if word != other => say!(f, "The words need only be alike, not equal."),
                1 => {}
                count => say!(f, "This word has {count} in all.", count),
            }
        })
    }

    fn ask_for_score(&self, f: &mut Frame, seed @ [i, j]: Cell) {
        let Seeding { a, b, k, .. } = self.given;
        f.ask("scoring-seed", "Scoring a seed", |q| {
            q.heads(self.values, seed, Now);
            q.follow_cell(self.values, seed);
            diagonal(seed, *k).for_each(|cell| q.lit.cell(self.values, cell, Read));
            say!(
                q,
                "What does {word}, at {#i} of A, score against {other}, at {#j} of B?",
                word = &a[i..i + k],
                other = &b[j..j + k],
                i,
                j
            );
            q.right(answer::score(self.given.score(seed)));
            q.slip(
                answer::number(diagonal(seed, *k).filter(|&[x, y]| a[x] == b[y]).count()),
                words!("That counts the equal pairs. A seed is judged by the matrix."),
            );
            q.hint(words!("Add up the values of all its pairs, equal or not."));
        });
    }

    pub fn turns_to_extending(&self) {
        self.t.phase("Extend", || panels![[self.table, CARDS]]);
    }

    pub fn takes(&mut self, seed @ [i, j]: Cell, is_covered: bool) -> T::Pause {
        self.seed = seed;
        self.t.step("take", |f| {
            let (k, score) = (self.given.k, self.given.score(seed));
            self.light(f, seed, k, if is_covered { Read } else { Now });
            if is_covered {
                return say!(
                    f,
                    "<read>The seed at {#i}, {#j}</> lies inside an earlier hit, so it is passed over.",
                    i,
                    j
                );
            }
            say!(
                f,
                "<now>The seed at {#i}, {#j}</> scores {score}. It is extended along its diagonal, so with \
                 no gap: first to the right, and then to the left.",
                i,
                j,
                score = Score(score)
            );
        })
    }

    pub fn extends(&mut self, cell @ [i, j]: Cell, side: &'static str, sum: i32, best: i32) -> T::Pause {
        self.write(cell);
        self.side.push(cell);
        self.extended += 1;
        self.t.step("extend", |f| {
            let (value, drop) = (self.given.pair(cell), self.given.drop);
            let (x, y, fall) = (self.given.a[i], self.given.b[j], best - sum);
            let draw = |f: &mut Frame, sum: i32, best: i32| {
                self.light(f, self.seed, self.given.k, Read);
                f.heads(self.table, cell, Now);
                f.cell(self.table, cell, Now);
                f.heading(words!("To the {side}", side));
                for (name, score) in [("sum", sum), ("best", best), ("drop", drop)] {
                    f.card(Plain, words!("{name}", name), words!("{score}", score = Score(score)));
                }
            };
            draw(f, sum, best.max(sum));
            say!(
                f,
                "{x} over {y} adds <now>{value}</>, so this side's sum is {sum}.",
                x,
                y,
                value = Score(value),
                sum = Score(sum)
            );
            match fall {
                ..0 => say!(f, "That is <equal>a new best</>."),
                _ if fall > drop => say!(
                    f,
                    "That is <differ>{fall} below its best</>, more than the drop allows.",
                    fall = Score(fall)
                ),
                _ => say!(f, "That is {fall} below its best, which the drop allows.", fall = Score(fall)),
            }
            if value < 0 {
                f.ask("stopping-extension", "Stopping an extension", |q| {
                    q.about(&[i.into(), j.into()]);
                    draw(q, sum - value, best);
                    say!(
                        q,
                        "The next pair, in row {#i} and column {#j}, adds <now>{value}</>. Is the sum then \
                         still within the drop of its best?",
                        i,
                        j,
                        value = Score(value)
                    );
                    q.right(answer::yes_or_no(fall <= drop));
                    q.hint(words!(
                        "Add it to the sum. The side stops only if best − sum is more than the drop."
                    ));
                });
            }
        })
    }

    pub fn ends_side(&mut self, side: &'static str, kept: usize, gain: i32, has_dropped: bool) -> T::Pause {
        let cells = std::mem::take(&mut self.side);
        self.t.step("side", |f| {
            self.light(f, self.seed, self.given.k, Read);
            cells
                .iter()
                .enumerate()
                .take(200)
                .for_each(|(at, &cell)| f.cell(self.table, cell, if at < kept { Equal } else { Differ }));
            match has_dropped {
                true => say!(f, "The {side} side stops.", side),
                false => say!(f, "On the {side}, a sequence has ended.", side),
            }
            say!(
                f,
                "It is kept only up to its best sum: <equal>{kept:pair}</>, worth {gain}.",
                kept,
                gain = Score(gain)
            );
            if cells.len() > 1 {
                f.ask("trimming-extension", "Trimming an extension", |q| {
                    self.light(q, self.seed, self.given.k, Read);
                    cells.iter().take(200).for_each(|&cell| q.cell(self.table, cell, Now));
                    say!(
                        q,
                        "The seed at {#i}, {#j} was extended by <now>these pairs</> to the {side}. How many \
                         of them are kept?",
                        i = self.seed[0],
                        j = self.seed[1],
                        side
                    );
                    q.right(answer::number(kept));
                    q.slip(
                        answer::number(cells.len()),
                        words!("The last of them add nothing, or lower the score."),
                    );
                    q.hint(words!(
                        "Add them up, going away from the seed, and cut where the sum is first highest. If \
                         it is never above 0, keep none."
                    ));
                });
            }
        })
    }

    fn show_best_hit(&self, f: &mut Frame, start @ [i, j]: Cell, length: usize) {
        f.heading(words!("The best hit"));
        f.card(Equal, words!("A from {#i}", i), words!("{word}", word = &self.given.a[i..i + length]));
        f.card(Equal, words!("B from {#j}", j), words!("{word}", word = &self.given.b[j..j + length]));
        self.light(f, start, length, Equal);
    }

    pub fn reports(&self, start @ [i, j]: Cell, length: usize, [left, seed, right]: [i32; 3]) -> T::Pause {
        let total = left + seed + right;
        self.t.report(self.hits, [i, j, length, total as usize]);
        diagonal(start, length).for_each(|cell| self.t.flag(self.table, cell, flag::FOUND));
        self.t.step("hit", |f| {
            let [left, seed, right, total] = [left, seed, right, total].map(Score);
            let (x, y) = (&self.given.a[i..i + length], &self.given.b[j..j + length]);
            f.ask("scoring-hit", "Scoring a hit", |q| {
                q.about(&[length.into(), i.into(), j.into()]);
                self.light(q, start, length, Now);
                say!(
                    q,
                    "What is the score of <now>the hit</> of {length:pair} from {#i}, {#j}?",
                    length,
                    i,
                    j
                );
                q.right(answer::number(total));
                q.slip(
                    answer::number(seed),
                    words!("That is the seed alone. What was kept on both sides counts too."),
                );
                q.hint(words!("Add up the values along its diagonal."));
            });
            self.light(f, start, length, Equal);
            say!(
                f,
                "The hit is <equal>{x} over {y}</>. With both sides, it scores {left} + {seed} + {right} = \
                 {total}.",
                x,
                y,
                left,
                seed,
                right,
                total
            );
        })
    }

    pub fn ends(&self, all_seeds: &[Cell], hits: &[Hit]) -> T::Pause {
        let seeds = all_seeds.len();
        let best = hits.iter().rev().max_by(|x, y| x.score.total_cmp(&y.score));
        self.t.step("done", |f| {
            f.by_hand(|w| {
                let seeds = all_seeds.iter().flatten().map(|&at| answer::position(at));
                w.result(
                    "seeds",
                    words!("The seeds, each as (start in A, start in B)"),
                    w.entries(2, seeds.collect()),
                );
                let numbers = |[i, j, length, score]: [usize; 4]| {
                    [
                        answer::position(i),
                        answer::position(j),
                        answer::number(length),
                        answer::score(score as i32),
                    ]
                };
                let hits = w.entries(4, w.found().into_iter().flat_map(numbers).collect());
                w.result("hits", words!("The hits, each as (start in A, start in B, length, score)"), hits);
            });
            f.result(words!("{seeds:seed}, {hits:hit}", seeds, hits = hits.len()));
            let Some(hit) = best else {
                return say!(
                    f,
                    "There is <differ>no seed</>, so nothing is found, however alike the sequences may be."
                );
            };
            self.show_best_hit(f, hit.start, hit.length);
            f.overview(self.table);
            say!(
                f,
                "From {seeds:seed}, the best hit scores <equal>{score}</>. Extending took {extended} of the \
                 {all:cell} that Smith–Waterman fills; BLAST gets its seeds from an index.",
                seeds,
                score = Hundredths((hit.score * 100.0).round() as i64),
                extended = self.extended,
                all = (self.given.a.len() * self.given.b.len()) as u64
            );
        })
    }
}
