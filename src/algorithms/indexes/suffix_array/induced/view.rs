//! A word with its types and names, and its suffixes in their buckets. Each level of the recursion has its
//! own.

mod sweeps;

pub use self::sweeps::Sweeps;
use super::{
    super::{super::rows::position, view::state_result},
    EndedText, Letter, piece,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    pub sweeps: Sweeps<'a, T>,
    names: Array<usize>,
}

fn type_of(letter: Letter) -> char {
    if letter.is_s() { 'S' } else { 'L' }
}

/// A symbol of the text, or else a name.
fn symbol_of(text: Option<&EndedText>, letter: Letter) -> Arg<'static> {
    text.map_or(letter.symbol().into(), |text| text.alphabet.symbols[letter.symbol()].into())
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, x: &[Letter], text: Option<&'a EndedText>) -> Self {
        let word = match text {
            Some(text) => t.declare(|| Tape::text(text.symbols())),
            None => t
                .declare(|| {
                    Array::empty("X", x.len())
                        .top(Axis::Positions)
                        .holding(x.iter().map(|letter| letter.symbol()))
                })
                .into(),
        };
        let (types, names) =
            (t.declare(|| Array::empty("type", x.len())), t.declare(|| Array::empty("name", x.len())));
        let view = Self { sweeps: Sweeps::new(t, x, text, word, types, false), names };
        view.start_phase(if text.is_some() { "Sort the pieces" } else { "Recursion" });
        view
    }

    fn start_phase(&self, name: &'static str) {
        let Sweeps { t, word, types, .. } = self.sweeps;
        t.phase(name, || panels![[tapes![word, types, self.names]], [self.sweeps.panel()]]);
    }

    /// At most a few symbols of it.
    fn spelt(&self, letters: &[Letter]) -> String {
        let shown: Vec<String> =
            letters.iter().take(12).map(|&letter| symbol_of(self.sweeps.text, letter).text()).collect();
        shown.join(if self.sweeps.text.is_some() { "" } else { " " })
            + if letters.len() > 12 { "…" } else { "" }
    }

    #[inline(always)]
    pub fn types(&self, x: &[Letter], i: usize) -> T::Pause {
        self.sweeps.t.put(self.sweeps.types, i, type_of(x[i]));
        self.sweeps.t.step("type", |f| self.show_type(f, x, i))
    }

    fn show_type(&self, f: &mut Frame, x: &[Letter], i: usize) {
        let Sweeps { text, word, types, .. } = self.sweeps;
        let c = symbol_of(text, x[i]);
        f.spot(word, i, Now);
        f.spot(types, i, Now);
        let Some(&next) = x.get(i + 1) else {
            if text.is_none() {
                say!(
                    f,
                    "The word of names is sorted as the text is, and its last name, 0, plays the part of $."
                );
            }
            return say!(
                f,
                "A suffix has type S if it is smaller than the next one, and L if larger. The last counts \
                 as <now>S</>."
            );
        };
        let (d, own) = (symbol_of(text, next), type_of(x[i]));
        f.mark(word, i + 1..i + 2, Read);
        if x[i].symbol() == next.symbol() {
            f.mark(types, i + 1..i + 2, Read);
            say!(
                f,
                "Suffix {#i} and the next both start with {c}, so what follows decides, as it did for the \
                 next. It has the same type, <now>{own}</>.",
                i,
                c,
                own
            );
        } else if x[i].is_s() {
            say!(
                f,
                "<now>{c}</> sorts before <read>{d}</>, so suffix {#i} is smaller than the next: type \
                 <now>S</>.",
                c,
                d,
                i
            );
        } else {
            say!(
                f,
                "<now>{c}</> sorts after <read>{d}</>, so suffix {#i} is larger than the next: type \
                 <now>L</>.",
                c,
                d,
                i
            );
        }
        if text.is_some() && i + 2 < x.len() {
            f.ask("giving-type", "Giving a type", |q| {
                let options = [
                    answer::option("S", &["S", "smaller", "small"]),
                    answer::option("L", &["L", "larger", "large"]),
                ];
                q.spot(word, i, Now);
                q.spot(types, i, Now);
                say!(q, "Which type has <now>suffix {#i}</>?", i);
                q.right(answer::choice(options.into(), usize::from(!x[i].is_s())));
                match x[i].symbol() == next.symbol() {
                    true => q.hint(words!("It starts as the next suffix does, so it has that one's type.")),
                    false => q.hint(words!("Compare its first symbol with the next. S stands for smaller.")),
                }
                q.lit.mark(word, i + 1..i + 2, Read);
            });
        }
    }

    fn light_all(&self, f: &mut Frame, array: impl Into<Tape> + Copy, positions: &[usize], tone: Tone) {
        positions.iter().take(200).for_each(|&i| f.mark(array, i..i + 1, tone));
        f.follow(self.sweeps.word, 0);
    }

    pub fn finds_lms(&self, lms: &[usize]) -> T::Pause {
        self.sweeps.t.step("lms", |f| {
            self.light_all(f, self.sweeps.types, lms, Now);
            say!(
                f,
                "An S just after an L is an <now>LMS position</>, and this word has {count}. A piece runs \
                 from each to the next, and two sweeps will now sort the pieces.",
                count = lms.len()
            );
            if lms.len() > 1 {
                f.ask("finding-lms-positions", "Finding the LMS positions", |q| {
                    q.about(&[]);
                    say!(q, "Which is the first LMS position of this word?");
                    q.right(answer::position_on(self.sweeps.word, lms[0]));
                    q.slip(
                        answer::position_on(self.sweeps.word, lms[0] - 1),
                        words!("That is the L. The LMS position is the S after it."),
                    );
                    q.slip(
                        answer::position_on(self.sweeps.word, 0),
                        words!("The first position has no L before it, so it never counts."),
                    );
                    q.hint(words!("Look for the first S that has an L just before it."));
                });
            }
        })
    }

    #[inline(always)]
    pub fn names(&self, x: &[Letter], i: usize, above: &[Letter], name: usize) -> T::Pause {
        self.sweeps.t.put(self.names, i, name);
        self.sweeps.t.step("name", |f| {
            let own = piece(x, i);
            let [spelt, other] = [own, above].map(|letters| self.spelt(letters));
            f.mark(self.sweeps.word, i..i + own.len(), Now);
            f.spot(self.names, i, Now);
            self.sweeps.light_suffix(f, i, own.len());
            if above.is_empty() {
                say!(
                    f,
                    "The sweeps have sorted the pieces, each from an LMS position to the next. They are \
                     named from the top, and the first gets <now>0</>."
                );
            } else if own == above {
                say!(
                    f,
                    "The piece at {#i} is <now>{spelt}</>, <equal>the same</> as the last one, so it shares \
                     the name <now>{name}</>.",
                    i,
                    spelt = &spelt,
                    name
                );
            } else {
                say!(
                    f,
                    "The piece at {#i} is <now>{spelt}</>, and <differ>differs</> from the last one, \
                     {other}. So it gets the next name, <now>{name}</>.",
                    i,
                    spelt = &spelt,
                    other = &other,
                    name
                );
            }
            if self.sweeps.text.is_some() && !above.is_empty() {
                f.ask("naming-piece", "Naming a piece", |q| {
                    q.spot(self.names, i, Now);
                    self.sweeps.light_suffix(q, i, 1);
                    say!(
                        q,
                        "The pieces are named from the top. Which name does the piece at <now>{#i}</> get?",
                        i
                    );
                    q.right(answer::number(name));
                    match own == above {
                        true => q.slip(
                            answer::number(name + 1),
                            words!("It equals the last piece, so it shares that name."),
                        ),
                        false => q.slip(
                            answer::number(name - 1),
                            words!("It differs from the last piece. A piece includes the next LMS symbol."),
                        ),
                    }
                    q.hint(words!(
                        "Read the text from here to the next LMS position, and compare with the piece that \
                         was named last."
                    ));
                });
            }
        })
    }

    /// `order` is the suffix array of the names, and `seeds` are the LMS positions that it picks.
    pub fn returns(&self, order: &[usize], seeds: &[usize]) -> T::Pause {
        let Sweeps { t, word, types, .. } = self.sweeps;
        let sorted =
            t.declare(|| Array::empty("order", order.len()).holding(order.iter().copied().map(position)));
        let picked =
            t.declare(|| Array::empty("seeds", seeds.len()).holding(seeds.iter().copied().map(position)));
        t.phase("Seeds", || panels![[tapes![word, types, self.names]], [tapes![sorted, picked]]]);
        t.step("recurse", |f| {
            f.spot(self.names, seeds[0], Read);
            f.mark(sorted, 0..order.len(), Read);
            f.mark(picked, 0..seeds.len(), Now);
            say!(
                f,
                "The recursion gave the names' suffix array, <read>order</>. Each entry picks an LMS \
                 position, counted from the left: {#k} picks {#i}. That gives the <now>seeds</>, smallest \
                 first.",
                k = order[0],
                i = seeds[0]
            );
        })
    }

    pub fn recurses(&self, y: &[Letter], lms: &[usize]) -> T::Pause {
        self.sweeps.t.step("recurse", |f| {
            self.light_all(f, self.names, lms, Now);
            say!(
                f,
                "A name repeats, so the pieces alone cannot order the LMS suffixes. Read from the left, the \
                 <now>{count} names</> make a shorter word, whose suffixes sort as they do.",
                count = y.len()
            );
        })
    }

    pub fn orders_seeds(&mut self, x: &[Letter], seeds: &[usize], has_recursed: bool) -> T::Pause {
        let Sweeps { t, text, word, types, .. } = self.sweeps;
        self.sweeps = Sweeps::new(t, x, text, word, types, true);
        self.start_phase(if text.is_some() { "Sort the suffixes" } else { "Its suffixes" });
        t.step("seeds", |f| {
            f.by_hand(|w| {
                if let Some(text) = text {
                    w.under(text.symbols(), types);
                    w.under(text.symbols(), self.names);
                }
            });
            self.light_all(f, self.names, seeds, Read);
            let listed: Vec<String> = seeds.iter().take(8).map(|&i| f.plain(words!("{#i}", i))).collect();
            let listed = &(listed.join(", ") + if seeds.len() > 8 { ", …" } else { "" });
            if !has_recursed {
                say!(f, "The <read>names</> all differ, so they give the order of the LMS suffixes.");
            }
            say!(f, "The sweeps start afresh, from the seeds in their true order: {listed}.", listed);
        })
    }

    pub fn ends(&self, sa: &[usize]) -> T::Pause {
        self.sweeps.t.step("done", |f| {
            f.mark(self.sweeps.rows.order, 0..sa.len(), Equal);
            state_result(f, sa);
        })
    }
}
