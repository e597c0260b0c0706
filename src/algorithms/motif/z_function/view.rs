//! Each step is given the entries so far, so the position k of the next is their number.

use std::ops::Range;

use crate::{algorithms::search::view::Slider, lesson::view::*};

/// A pattern laid under its own position k, above a table of how far the two agree.
pub struct SelfComparison<'a> {
    pub pattern: &'a [char],
    pub tapes: Slider,
    pub array: Array<usize>,
    name: &'static str,
}

impl<'a> SelfComparison<'a> {
    pub fn new(
        t: &impl Tracer,
        (name, phase): (&'static str, &'static str),
        pattern: &'a Symbols,
        lanes: u8,
        checked: impl FnOnce(Plan<Array<usize>>) -> Plan<Array<usize>>,
    ) -> Self {
        let tapes = Slider::against_itself(t, pattern, lanes);
        let array = t.declare(|| checked(Array::for_each(name, pattern)));
        t.phase(phase, || panels![[tapes.panel_above(array)]]);
        Self { pattern, tapes, array, name }
    }

    pub fn at(&self, f: &mut Frame, k: usize, j: usize) {
        self.tapes.at(f, k, j);
        f.pointer(self.tapes.fixed, "k", ABOVE);
        f.pointer(self.tapes.moving, "j", BELOW);
    }

    pub fn first_entry(&self, f: &mut Frame) {
        f.spot(self.array, 0, Now);
        say!(
            f,
            "{name}[k] is how far the pattern, read from k, agrees with its own start. Read from the start \
             it agrees entirely, so <now>{name}[{0|1}] = {m}</>.",
            name = self.name,
            m = self.pattern.len()
        );
    }

    /// Returns whether the symbols are equal.
    pub fn compared(&self, f: &mut Frame, k: usize, j: usize) -> bool {
        let (above, below) = (self.pattern[k + j], self.pattern[j]);
        self.tapes.compared(f, k, j, above == below);
        match above == below {
            true => say!(
                f,
                "<equal>{above} = {below}</>, so the common prefix grows to {word}.",
                above,
                below,
                word = &self.pattern[..=j]
            ),
            false => say!(f, "<differ>{above} ≠ {below}</>, so the common prefix ends here.", above, below),
        }
        above == below
    }

    pub fn ask_for_entry(&self, q: &mut Question, k: usize, length: usize) {
        self.tapes.at(q, k, 0);
        q.pointer(self.tapes.fixed, "k", ABOVE);
        q.spot(self.array, k, Now);
        say!(
            q,
            "What is <now>{name}[{#k}]</>: for how many symbols does {rest} agree with the pattern's start?",
            name = self.name,
            k,
            rest = &self.pattern[k..]
        );
        q.right(answer::number(length));
        if k + length < self.pattern.len() {
            q.slip(answer::number(length + 1), words!("That counts the first pair that differs too."));
        }
        q.hint(words!(
            "Compare the copy with the symbols above it, from the left, and count the equal pairs \
            before the first difference."
        ));
        self.tapes.mark(&mut q.lit, k, 0..1, Read);
    }
}

/// Whether an entry is what the box makes of the entries before it.
fn follows(pattern: &[char], z: impl Fn(usize) -> usize, k: usize) -> bool {
    let furthest = (1..k).rev().max_by_key(|&left| left + z(left));
    let known = furthest.map_or(0, |left| (left + z(left)).saturating_sub(k).min(z(k - left)));
    let beyond = pattern.iter().skip(k + known).zip(pattern.iter().skip(known));
    k > 0 && z(k) == known + beyond.take_while(|(above, below)| above == below).count()
}

pub struct View<'a, T> {
    t: &'a T,
    picture: SelfComparison<'a>,
    /// Empty until something has matched, although L and R have values from the start.
    z_box: Range<usize>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, pattern: &'a Symbols) -> Self {
        let kept = pattern.clone();
        let checked = |plan: Plan<_>| {
            plan.checked_by(move |board, z, [_, k]| follows(&kept, |at| board.number(z, at), k))
        };
        Self { t, picture: SelfComparison::new(t, ("Z", "Build Z"), pattern, 2, checked), z_box: 0..0 }
    }

    fn at(&self, f: &mut Frame, z: &[usize], k: usize, j: usize) {
        self.picture.at(f, k, j);
        self.draw_box(f);
        f.result(words!("Z ="));
        f.result_numbers(z);
    }

    fn draw_box(&self, f: &mut Frame) {
        f.bracket(self.picture.tapes.fixed, self.z_box.clone(), 2 * ABOVE, Read, words!("Z-box"));
    }

    pub fn starts(&self) -> T::Pause {
        let m = self.picture.pattern.len();
        self.t.put(self.picture.array, 0, m);
        self.t.step("first", |f| {
            self.at(f, &[m], 0, m);
            self.picture.first_entry(f);
        })
    }

    pub fn starts_outside(&self, z: &[usize]) -> T::Pause {
        self.t.step("outside", |f| {
            self.at(f, z, z.len(), 0);
            say!(
                f,
                "<now>k = {#k}</> lies beyond R, where nothing is known, so comparing starts from scratch.",
                k = z.len()
            );
        })
    }

    pub fn starts_inside(&self, z: &[usize], j: usize) -> T::Pause {
        self.t.step("inside", |f| {
            let (&SelfComparison { tapes, array, .. }, k) = (&self.picture, z.len());
            let (twin, room) = (k - self.z_box.start, self.z_box.end - k);
            self.at(f, z, k, 0);
            tapes.mark(f, k, 0..j, Read);
            f.spot(array, twin, Read);
            say!(
                f,
                "The box is a copy of the pattern's start, so position {#k} looks like {#twin}, where \
                 <read>Z[{#twin}] = {known}</>.",
                k,
                twin,
                known = z[twin]
            );
            match z[twin] < room {
                true => say!(
                    f,
                    "That ends inside the box, so it holds here too: <now>j = {j}</>. The loop still makes \
                     its next comparison, which is sure to fail.",
                    j
                ),
                false => say!(
                    f,
                    "The box vouches for the {room:symbol} up to R and no more, so comparing goes on from \
                     <now>j = {j}</>.",
                    room,
                    j
                ),
            }
            f.ask("using-box", "Using the box", |q| {
                tapes.at(q, k, 0);
                q.pointer(tapes.fixed, "k", ABOVE);
                self.draw_box(q);
                say!(
                    q,
                    "k = {#k} is inside the box [{#left}, {#right}]. What is j, the number of symbols known \
                     to match without comparing?",
                    k,
                    left = self.z_box.start,
                    right = self.z_box.end - 1
                );
                q.right(answer::number(j));
                q.slip(
                    answer::number(z[twin]),
                    words!("That is Z[{#twin}], but it reaches past R, where nothing is known.", twin),
                );
                q.slip(
                    answer::number(room),
                    words!(
                        "That is all that is left of the box, but Z[{#twin}] says that the match ends \
                         sooner.",
                        twin
                    ),
                );
                q.hint(words!(
                    "Take the smaller of <read>Z[{#twin}]</> and the number of symbols from k to R.",
                    twin
                ));
                q.lit.spot(array, twin, Read);
            });
        })
    }

    pub fn compares(&self, z: &[usize], j: usize) -> T::Pause {
        self.t.step("test", |f| {
            self.at(f, z, z.len(), j);
            if self.picture.compared(f, z.len(), j) {
                say!(f, "This symbol lies beyond R, and will never be matched again.");
            }
        })
    }

    /// The last of the entries is new.
    pub fn writes(&self, z: &[usize]) -> T::Pause {
        let (k, j) = (z.len() - 1, z[z.len() - 1]);
        self.t.put(self.picture.array, k, j);
        self.t.step("write", |f| {
            self.at(f, z, k, j);
            f.spot(self.picture.array, k, Now);
            match &self.picture.pattern[..j] {
                [] => say!(
                    f,
                    "From {#k} not even one symbol agrees with the pattern's start, so <now>Z[{#k}] = 0</>.",
                    k
                ),
                word => say!(
                    f,
                    "From {#k} the pattern agrees with its start in {word} and no further, so <now>Z[{#k}] = \
                     {j}</>.",
                    k,
                    word,
                    j
                ),
            }
            f.ask("filling-z", "Filling Z", |q| {
                self.draw_box(q);
                self.picture.ask_for_entry(q, k, j);
                if self.z_box.contains(&k) {
                    q.slip(
                        answer::number(z[k - self.z_box.start]),
                        words!("That copies an earlier entry, which holds only as far as R."),
                    );
                    if j > self.z_box.end - k {
                        q.slip(
                            answer::number(self.z_box.end - k),
                            words!("That stops at R, but the match goes on beyond it."),
                        );
                    }
                }
            });
        })
    }

    /// To the match of the last entry.
    pub fn moves_box(&mut self, z: &[usize]) -> T::Pause {
        let (k, j) = (z.len() - 1, z[z.len() - 1]);
        self.z_box = k..k + j;
        self.t.step("box", |f| {
            self.at(f, z, k, j);
            say!(
                f,
                "This match reaches further right than any before, so it becomes the <read>Z-box, [{#k}, \
                 {#right}]</>.",
                k,
                right = k + j - 1
            );
        })
    }

    pub fn ends(&mut self, z: &[usize], comparisons: u64) -> T::Pause {
        self.z_box = 0..0;
        self.t.step("done", |f| {
            f.by_hand(ByHand::comparisons);
            self.at(f, z, 0, 0);
            say!(
                f,
                "Z is complete after {comparisons:comparison}. Each success moved R to the right and each k \
                 had at most one failure, so there are fewer than 2m = {most}.",
                comparisons,
                most = 2 * z.len()
            );
        })
    }
}
