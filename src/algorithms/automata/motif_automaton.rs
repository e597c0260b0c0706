//! The motif automaton: state q means that the text read ends with the pattern's first q symbols.
//! O(m³|Σ|) from the definition, O(m|Σ|) by copying rows.

use super::suffix_function::{TRIALS, trials};
use crate::{input::symbols, lesson::prelude::*};

/// A transition table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Transitions {
    /// The symbols, in the order of the columns.
    pub alphabet: String,
    /// `delta[q][k]` is the state after reading the k-th symbol of `alphabet` in state q.
    pub delta: Vec<Vec<usize>>,
}

const ALPHABET: Field = Field::new("alphabet", "Alphabet", "The alphabet", Kind::Line).optional("as used");

/// From the definition, a longer pattern could take minutes.
const LONGEST_FROM_DEFINITION: usize = 1_000;

#[doc(hidden)]
pub struct Motif {
    pub(crate) pattern: Symbols,
    pub(crate) alphabet: Alphabet,
}

impl Motif {
    pub(crate) fn new(pattern: Symbols, alphabet: Option<Alphabet>) -> Result<Self, Error> {
        let alphabet = alphabet.unwrap_or_else(|| Alphabet::sorted(&pattern));
        if let Some(&c) = pattern.iter().find(|&&c| alphabet.rank(c).is_none()) {
            return Err(Error::new(
                "alphabet",
                words!(
                    "The pattern has {c}, which the alphabet lacks. Add it, or leave the alphabet empty.",
                    c
                ),
            ));
        }
        Error::within(
            "pattern",
            "Its transition table",
            ((pattern.len() + 1) as u64 * alphabet.len() as u64).min(u32::MAX.into()) as usize,
            "cells",
            limits::TABLE_CELLS,
        )?;
        Ok(Self { pattern, alphabet })
    }

    fn read(input: &Reader) -> Result<Self, Error> {
        Self::new(
            input.pattern()?,
            input.optional(&ALPHABET)?.map(|text| Alphabet::as_given(&symbols(&text))),
        )
    }
}

/// δ, with its graph and its table.
pub(crate) struct Delta<'a> {
    pub motif: &'a Motif,
    /// By symbol, so that the search can fetch a column before it knows the state.
    pub columns: Vec<Vec<u16>>,
    pub filled: usize,
    pub graph: Graph,
    pub table: SheetId,
}

impl<'a> Delta<'a> {
    fn new(t: &impl Tracer, motif: &'a Motif) -> Self {
        let (Motif { pattern, alphabet }, m) = (motif, motif.pattern.len());
        let terminal: Vec<bool> = (0..=m).map(|q| q == m).collect();
        let graph = Graph::new(t, (Layout::Line, "start"), Axis::Numbers, &terminal, &[]);
        let table = t.sheet(|| {
            let (pattern, symbols, graph) = (pattern.clone(), alphabet.symbols.clone(), graph.id);
            let table = Sheet::table("δ", m + 1, alphabet.len()).top(Axis::Symbols(symbols.clone())).side(Axis::Numbers);
            table.explain(move |board, table, [q, col], f| {
                let (a, to) = (symbols[col], board[table].row(q)[col] as usize);
                f.mark_row(table, q, col..col + 1, Now);
                f.transition(graph, q, a, to);
                f.say(words!(
                    "State <read>{q}</> means {read} was just read. The longest prefix of the pattern that {word} ends with is {kept}, so <now>δ({q}, {a}) = {to}</>.",
                    q, a, to, read = &pattern[..q], word = &*[&pattern[..q], &[a]].concat(), kept = &pattern[..to],
                ));
            })
        });
        Self { motif, columns: vec![vec![0; m + 1]; alphabet.len()], filled: 0, graph, table }
    }

    #[inline(always)]
    pub fn get(&self, q: usize, col: usize) -> usize {
        self.columns[col][q].into()
    }

    /// The column of the pattern's symbol after its first q.
    pub fn column_after(&self, q: usize) -> Option<usize> {
        self.motif.pattern.get(q).and_then(|&symbol| self.motif.alphabet.rank(symbol))
    }

    fn push(&mut self, t: &impl Tracer, q: usize, col: usize, to: usize) {
        self.columns[col][q] = to as u16;
        self.filled += 1;
        t.fill(self.table, q, col, to as i32);
        self.graph.add_edge(t, q, Some(self.motif.alphabet.symbols[col]), to);
    }

    /// Draws one transition in both the graph and the table.
    pub fn show(&self, f: &mut Frame, q: usize, col: usize) {
        f.transition(self.graph.id, q, self.motif.alphabet.symbols[col], self.get(q, col));
        f.cell(self.table, q, col, Now);
    }

    fn progress(&self, f: &mut Frame) {
        f.result(words!(
            "{done} of {all:transition}",
            done = self.filled,
            all = (self.motif.pattern.len() + 1) * self.motif.alphabet.len()
        ));
    }

    async fn finish(self, t: &impl Tracer) -> Transitions {
        let Motif { pattern, alphabet } = self.motif;
        t.step("done", |f| {
            f.state(self.graph.id, pattern.len(), Equal);
            f.say(words!("Every state has a transition on every symbol, so δ is complete. The automaton stands in <equal>state {m}</> exactly when it has just read {pattern}.", m = pattern.len(), pattern = &**pattern));
            f.result(words!("{states:state}, {all:transition}", states = pattern.len() + 1, all = self.filled));
        })
        .await;
        let delta =
            (0..=pattern.len()).map(|q| (0..alphabet.len()).map(|col| self.get(q, col)).collect()).collect();
        Transitions { alphabet: alphabet.symbols.iter().collect(), delta }
    }
}

/// Builds the motif automaton of `pattern` from its definition.
pub struct MotifAutomaton;

impl Lesson for MotifAutomaton {
    const INFO: &Info = &Info {
        id: "motif-automaton",
        topic: &TOPIC,
        variant: "From the definition",
        pseudocode: &["
      | for q from 0 to m
      |   for each symbol a
pair  |     w ← the first q symbols of P, then a; k ← min(m, q + 1)
try   |     while the first k symbols of P are not a suffix of w do k ← k − 1
write |     δ(q, a) ← k
done  | return δ"],
    };
    type Given = Motif;
    type Output = Transitions;

    fn read(input: &Reader) -> Result<Motif, Error> {
        let motif = Motif::read(input)?;
        Error::within(
            "pattern",
            "This build is cubic, unlike copying rows. The pattern",
            motif.pattern.len(),
            "symbols",
            LONGEST_FROM_DEFINITION,
        )?;
        Ok(motif)
    }

    async fn execute(motif: &Motif, t: &impl Tracer) -> Transitions {
        let (pattern, m, mut delta) = (&*motif.pattern, motif.pattern.len(), Delta::new(t, motif));
        let (graph, table) = (delta.graph.id, delta.table);
        let tape = t.sheet(|| Sheet::tape("pattern", &motif.pattern).label("pattern P").top(Axis::Positions));
        t.phase("Build δ", || {
            vec![vec![Panel::Tapes(vec![tape]), Panel::Graph(graph)], vec![TRIALS, Panel::Table(table)]]
        });
        let mut tries = t.counter("tries");
        for q in t.each_number("q", 0..=m) {
            let mut word = [&pattern[..q], &[' ']].concat();
            for (col, &a) in motif.alphabet.symbols.iter().enumerate() {
                word[q] = a;
                let first = m.min(q + 1);
                let mut k = t.number("k", first);
                let asking = |f: &mut Frame, delta: &Delta| {
                    f.mark(tape, 0..q, Read);
                    f.focus(tape, 0, q);
                    f.state(graph, q, Read);
                    f.cell(table, q, col, Now);
                    delta.progress(f);
                };
                t.step("pair", |f| {
                    asking(f, &delta);
                    f.heading(words!("Is it a suffix of {word}?", word = &*word));
                    f.say(words!("In state <read>{q}</> the text ends with {read}, so after <now>{a}</> it ends with {word}. How much of the pattern is that? At most {first:symbol}.", q, a, first, read = &pattern[..q], word = &*word));
                })
                .await;
                loop {
                    tries.tick();
                    let tried = *k;
                    if word.ends_with(&pattern[..tried]) {
                        break;
                    }
                    k.set(tried - 1);
                    t.step("try", |f| {
                        asking(f, &delta);
                        trials(f, pattern, &word, first, tried);
                        f.say(words!("{word} does not end with <differ>{prefix}</>, so state {tried} would claim too much. Try one symbol fewer.", word = &*word, prefix = &pattern[..tried], tried));
                    })
                    .await;
                }
                delta.push(t, q, col, *k);
                t.step("write", |f| {
                    delta.show(f, q, col);
                    delta.progress(f);
                    f.mark(tape, 0..*k, Equal);
                    trials(f, pattern, &word, first, *k);
                    match *k {
                        0 => f.say(words!("Only the empty prefix is a suffix of {word}, so nothing can be kept: <now>δ({q}, {a}) = 0</>.", word = &*word, q, a)),
                        k => f.say(words!("{word} ends with <equal>{prefix}</>, and with no longer prefix, so <now>δ({q}, {a}) = {k}</>.", word = &*word, prefix = &pattern[..k], q, a, k)),
                    }
                })
                .await;
            }
        }
        delta.finish(t).await
    }
}

pub(crate) const BUILD_DELTA: &str = "
        | for each symbol a
row-0   |   δ(0, a) ← 1 if a = P[«0¦1»], else 0
x-0     | x ← 0
        | for q from 1 to m
        |   for each symbol a
advance |     if q < m and a = P[«q¦q + 1»] then δ(q, a) ← q + 1
copy    |     else δ(q, a) ← δ(x, a)
follow  |   if q < m then x ← δ(x, P[«q¦q + 1»])";

/// The phase that builds δ by copying the row of the fall-back state.
pub(crate) async fn build_delta<'a>(motif: &'a Motif, t: &impl Tracer) -> Delta<'a> {
    let (pattern, symbols, mut delta) = (&*motif.pattern, &*motif.alphabet.symbols, Delta::new(t, motif));
    let (graph, table) = (delta.graph.id, delta.table);
    let tape = t
        .sheet(|| Sheet::tape("pattern", &motif.pattern).label("pattern P").top(Axis::Positions).lanes(1, 1));
    t.phase("Build δ", || {
        vec![vec![Panel::Graph(graph)], vec![Panel::Tapes(vec![tape]), Panel::Table(table)]]
    });
    // The first q symbols have a longest border of x.
    let border = |f: &mut Frame, delta: &Delta, q: usize, x: usize| {
        f.mark(tape, 0..q, Equal);
        f.focus(tape, 0, q);
        f.bracket(tape, 0..x, ABOVE, Read, words!("state x"));
        f.bracket(tape, q - x..q, BELOW, Read, words!("border"));
        delta.progress(f);
    };

    for (col, &a) in symbols.iter().enumerate() {
        delta.push(t, 0, col, usize::from(a == pattern[0]));
        t.step("row-0", |f| {
            border(f, &delta, 0, 0);
            delta.show(f, 0, col);
            match a == pattern[0] {
                true => f.say(words!("State q means that q symbols are matched. <now>{a}</> starts the pattern, so <now>δ(0, {a}) = 1</>.", a)),
                false => f.say(words!("State q means that q symbols are matched. <now>{a}</> does not start the pattern, so <now>δ(0, {a}) = 0</>.", a)),
            }
        })
        .await;
    }
    let mut x = t.number("x", 0);
    t.step("x-0", |f| {
        border(f, &delta, 1, 0);
        f.state(graph, 0, Now);
        f.say(words!("x will be the fall-back state of q: the length of the longest border of what is matched. {c} alone has only the empty one, so <now>x = 0</>.", c = pattern[0]));
    })
    .await;
    for q in t.each_number("q", 1..=pattern.len()) {
        let onward = delta.column_after(q);
        for (col, &a) in symbols.iter().enumerate() {
            let advances = onward == Some(col);
            delta.push(t, q, col, if advances { q + 1 } else { delta.get(*x, col) });
            t.step(if advances { "advance" } else { "copy" }, |f| {
                border(f, &delta, q, *x);
                let (read, to) = (&pattern[..q], delta.get(q, col));
                if advances {
                    f.spot(tape, q, Read);
                    f.say(words!("<read>{a}</> is the pattern's next symbol after {read}, so the match grows: <now>δ({q}, {a}) = {to}</>.", a, read, q, to));
                } else {
                    f.cell(table, *x, col, Read);
                    f.edge(graph, *x, Some(a), to, Read);
                    f.say(words!("{a} does not extend {read}, so a match can go on only from one of its borders. The longest, {kept}, is state {x}, whose row has tried them all: <now>δ({q}, {a})</> = <read>δ({x}, {a}) = {to}</>.", a, read, kept = &pattern[..*x], x = *x, q, to));
                }
                delta.show(f, q, col);
            })
            .await;
        }
        if let Some(col) = onward {
            let old = *x;
            x.set(delta.get(old, col));
            t.transition(old, pattern[q], *x);
            t.step("follow", |f| {
                border(f, &delta, q + 1, *x);
                delta.show(f, old, col);
                f.cell(table, old, col, Read);
                f.say(words!("x reads the pattern too, but without its first symbol, so it tracks the longest border. For {read} that is {kept}: <now>x</> = <read>δ({old}, {c}) = {x}</>.", read = &pattern[..=q], kept = &pattern[..*x], old, c = pattern[q], x = *x));
            })
            .await;
        }
    }
    delta
}

/// Builds the motif automaton of `pattern` by copying rows.
pub struct MotifAutomatonFast;

impl Lesson for MotifAutomatonFast {
    const INFO: &Info = &Info {
        id: "motif-automaton-fast",
        topic: &TOPIC,
        variant: "By copying rows",
        pseudocode: &[BUILD_DELTA, "done | return δ"],
    };
    type Given = Motif;
    type Output = Transitions;

    fn read(input: &Reader) -> Result<Motif, Error> {
        Motif::read(input)
    }

    async fn execute(motif: &Motif, t: &impl Tracer) -> Transitions {
        build_delta(motif, t).await.finish(t).await
    }
}

const TOPIC: Topic = Topic {
    title: "Motif automaton",
    summary: "Build an automaton whose state says how many symbols of the pattern P have just been read, whatever symbol comes next.",
    fields: &[Field::PATTERN, ALPHABET],
    about: About {
        idea: "The states are 0 to m, and state q means that the longest prefix of the pattern at the end of the text has q symbols. The next state depends only on those q symbols and the new one: δ(q, a) = σ(first q symbols, then a). The first variant computes that by trying every length. The second notices that when a does not extend the match, state q behaves exactly like the state of its longest border, whose row is already filled.",
        invariant: "All rows before q are final. When copying rows, x is the length of the longest proper border of the first q symbols, so x < q and its row is ready.",
        complexity: "There are (m + 1)|Σ| cells. From the definition, each takes up to m + 1 tries of up to m comparisons: O(m³|Σ|). By copying rows each takes constant time: O(m|Σ|), which is the size of the table and so cannot be beaten.",
        mistakes: &[
            "Sending every mismatch to state 0. In ACAT, reading C after ACA leaves AC matched.",
            "Giving state m no transitions. The search goes on after an occurrence, and the next may overlap it.",
            "Starting the tries at q + 1 in state m, where no such prefix exists.",
            "Moving x before its row has been copied, which copies the wrong row.",
        ],
    },
    examples: &[
        Example("A motif with a border", &[("pattern", "ACAT")]),
        Example("Two symbols", &[("pattern", "AAB"), ("alphabet", "AB")]),
        Example("A DNA motif", &[("pattern", "ACAT"), ("alphabet", "ACT")]),
        Example("A longer border", &[("pattern", "ACACT"), ("alphabet", "ACT")]),
        Example("Best case: every first try fits", &[("pattern", "AAAA")]),
        Example("Worst case: most tries fail", &[("pattern", "AAAA"), ("alphabet", "ACGT")]),
    ],
    samples: &[],
    random: |dice| vec![("pattern", dice.motif())],
};
