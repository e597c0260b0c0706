//! The Z-function: how far each suffix agrees with the whole. O(m), since every match moves the box's right end.

use super::search::Slider;
use crate::lesson::prelude::*;

/// The Z-function.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CommonPrefixes {
    /// `table[k]` is the length of the longest common prefix of the pattern and its suffix from k.
    pub table: Vec<usize>,
}

/// Computes the Z-function of `pattern`.
pub struct ZFunction;

impl Lesson for ZFunction {
    const INFO: &Info = &Info {
        id: "z-function",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
first   | Z[«0¦1»] ← m;  L ← «0¦1»;  R ← «0¦1»
        | for k from «1¦2» to «m − 1¦m»
inside  |   if k ≤ R then j ← min(R − k + 1, Z[k − L«¦ + 1»])
outside |   else j ← 0
test    |   while k + j «<¦≤» m and P[k + j] = P[«j¦j + 1»] do j ← j + 1
write   |   Z[k] ← j
box     |   if j > 0 and k + j − 1 > R then L ← k; R ← k + j − 1
done    | return Z"],
    };
    type Given = Symbols;
    type Output = CommonPrefixes;

    fn read(input: &Reader) -> Result<Symbols, Error> {
        input.pattern()
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["box", "inside"])
    }

    async fn execute(pattern: &Symbols, t: &impl Tracer) -> CommonPrefixes {
        let whole =
            t.sheet(|| Sheet::tape("pattern", pattern).label("pattern P").top(Axis::Positions).lanes(2, 0));
        let (tapes, sheet, m) = (
            Slider::new(t, whole, "P's copy", pattern),
            t.sheet(|| Sheet::array("Z", pattern)),
            pattern.len(),
        );
        t.phase("Build Z", || vec![vec![tapes.panel(&[sheet])]]);
        let at = |f: &mut Frame, z: &[usize], k: usize, j: usize, [left, right]: [usize; 2]| {
            tapes.at(f, k, j);
            f.pointer(whole, "k", ABOVE);
            f.pointer(tapes.moving, "j", BELOW);
            f.bracket(whole, left..right + usize::from(right > 0), 2 * ABOVE, Read, words!("Z-box"));
            f.result(words!("Z ="));
            f.result_numbers(z);
        };

        let (mut z, mut left, mut right) = (vec![m], t.index("L", 0), t.index("R", 0));
        let mut comparisons = t.counter("comparisons");
        t.fill(sheet, 0, 0, m as i32);
        t.step("first", |f| {
            at(f, &z, 0, m, [0, 0]);
            f.spot(sheet, 0, Now);
            f.say(words!("Z[k] is how far the pattern, read from k, agrees with its own start. Read from the start it agrees entirely, so <now>Z[«0¦1»] = {m}</>.", m));
        })
        .await;
        let mut j = t.number("j", 0);
        for k in t.each("k", 1..m) {
            let stretch = [*left, *right];
            let inside = k <= *right;
            j.set(if inside { (*right - k + 1).min(z[k - *left]) } else { 0 });
            t.step(if inside { "inside" } else { "outside" }, |f| {
                at(f, &z, k, 0, stretch);
                if !inside {
                    return f.say(words!("<now>k = {#k}</> lies beyond R, where nothing is known, so comparing starts from scratch.", k));
                }
                tapes.mark(f, k, 0..*j, Read);
                f.spot(sheet, k - *left, Read);
                let (twin, room) = (k - *left, *right - k + 1);
                f.say(words!("The box is a copy of the pattern's start, so position {#k} looks like {#twin}, where <read>Z[{#twin}] = {known}</>.", k, twin, known = z[twin]));
                match z[twin] < room {
                    true => f.say(words!("That ends inside the box, so it holds here too: <now>j = {j}</>.", j = *j)),
                    false => f.say(words!("But the box vouches only for the {room:symbol} up to R, so comparing goes on from <now>j = {j}</>.", room, j = *j)),
                }
            })
            .await;
            while k + *j < m {
                let agreed = *j;
                let equal = comparisons.equal(pattern, k + agreed, pattern, agreed);
                t.step("test", |f| {
                    at(f, &z, k, agreed, stretch);
                    tapes.compared(f, k, agreed, [pattern[k + agreed], pattern[agreed]]);
                    match equal {
                        true => f.say(words!(", so the common prefix grows to {word}. This symbol lies beyond R, and will never be matched again.", word = &pattern[..=agreed])),
                        false => f.say(words!(", so the common prefix ends here.")),
                    }
                })
                .await;
                if !equal {
                    break;
                }
                j.add(1);
            }
            z.push(*j);
            t.fill(sheet, 0, k, *j as i32);
            t.step("write", |f| {
                at(f, &z, k, *j, stretch);
                f.spot(sheet, k, Now);
                match *j {
                    0 => f.say(words!("From {#k} not even one symbol agrees with the pattern's start, so <now>Z[{#k}] = 0</>.", k)),
                    j => f.say(words!("From {#k} the pattern agrees with its start in {word} and no further, so <now>Z[{#k}] = {j}</>.", k, word = &pattern[..j], j)),
                }
            })
            .await;
            if *j > 0 && k + *j - 1 > *right {
                left.set(k);
                right.set(k + *j - 1);
                t.step("box", |f| {
                    at(f, &z, k, *j, [k, *right]);
                    f.say(words!("This match reaches further right than any before, so it becomes the <read>Z-box, [{#k}, {#right}]</>.", k, right = *right));
                })
                .await;
            }
        }
        drop(j);
        t.step("done", |f| {
            at(f, &z, 0, 0, [0, 0]);
            f.say(words!("Z is complete after {count:comparison}. Each success moved R to the right and each k had at most one failure, so there are fewer than 2m = {most}.", count = *comparisons, most = 2 * m));
        })
        .await;
        CommonPrefixes { table: z }
    }
}

const TOPIC: Topic = Topic {
    title: "Z-function",
    summary: "For each position of the pattern P, how far does it agree with P's own start? This is the table lp of skip and jump, in linear time.",
    fields: &[Field::PATTERN],
    about: About {
        idea: "Remember the match with the pattern's start that reaches furthest right: the Z-box [L, R]. Inside it the pattern repeats its own start, so position k looks like the earlier position k − L, whose answer is known. That answer can be trusted as far as R. Only what lies beyond R needs comparing.",
        invariant: "All entries before k are final, the symbols from L to R equal a prefix of the pattern, and no match so far reaches beyond R.",
        complexity: "O(m). A successful comparison is always beyond R, and then moves R there, so there are fewer than m. Each k adds at most one failure.",
        mistakes: &[
            "Copying Z[k − L] without cutting it off at R. Beyond R the copy may not hold.",
            "Stopping at R when the copied value reaches it. The match may go on.",
            "Starting the loop at the first position, which makes the whole pattern the box and the algorithm quadratic.",
        ],
    },
    examples: &[
        Example("A box saves work", &[("pattern", "AABCAABAAC")]),
        Example("Best case: no match", &[("pattern", "ACGTCG")]),
        Example("Worst case: almost 2m comparisons", &[("pattern", "AAAAAAC")]),
    ],
    samples: &[],
    random: super::prefix_function::random,
};
