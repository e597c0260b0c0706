//! Search with the motif automaton: one transition a symbol. O(m|Σ| + n).

use super::motif_automaton::{BUILD_DELTA, Delta, Motif, build_delta};
use crate::{
    algorithms::motif::search::{self, Hits},
    input::Text,
    lesson::prelude::*,
};

/// Where a pattern occurs, and the way that the automaton went.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Walk {
    /// The start of each occurrence, from 0, ascending, overlaps included.
    #[serde(serialize_with = "limits::positions")]
    pub positions: Vec<usize>,
    /// How many there are.
    pub count: usize,
    /// One for each symbol of the text.
    pub transitions: u64,
    /// The cells of δ.
    pub preprocessing: u64,
    /// The n + 1 states visited; left out when n > 10,000.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<Vec<usize>>,
}

const LONGEST_PATH: usize = 10_000;

pub(crate) fn read(input: &Reader) -> Result<(Text, Motif), Error> {
    Ok((input.as_given(&Field::TEXT, input.text_limit())?, Motif::new(input.pattern()?, None)?))
}

/// The automaton reading a text, with the state after each symbol written under it.
pub(crate) struct Reading<'a> {
    pub delta: Delta<'a>,
    pub tape: SheetId,
    text: &'a Text,
    states: SheetId,
}

impl<'a> Reading<'a> {
    pub fn begin(t: &impl Tracer, delta: Delta<'a>, text: &'a Text, hits: &Hits) -> Self {
        let (tape, states) = (
            t.sheet(|| hits.text_sheet(text.symbols(), 1)),
            t.sheet(|| Sheet::table("state", 1, text.len())),
        );
        t.phase("Search", || {
            vec![
                vec![Panel::Graph(delta.graph.id)],
                vec![Panel::Tapes(vec![tape, states]), Panel::Table(delta.table)],
            ]
        });
        Self { delta, tape, text, states }
    }

    /// Reports that the text's symbol `i` led from one state to another.
    #[inline(always)]
    pub fn record(&self, t: &impl Tracer, from: usize, i: usize, to: usize) {
        t.event(|| Event::Transition { from, symbol: self.text.symbols()[i], to });
        t.fill(self.states, 0, i, to as i32);
    }

    /// `read` symbols have led to state `q`.
    pub fn at(&self, f: &mut Frame, read: usize, q: usize, tone: Tone) {
        f.mark(self.tape, read - q..read, Equal);
        f.focus(self.tape, 0, read.saturating_sub(1));
        f.pointer(self.tape, "i", ABOVE);
        f.state(self.delta.graph.id, q, tone);
    }

    pub fn taken(&self, f: &mut Frame, from: usize, i: usize, to: usize) {
        let (Motif { pattern, alphabet }, graph, c) =
            (self.delta.motif, self.delta.graph.id, self.text.symbols()[i]);
        f.state(graph, from, Read);
        self.at(f, i + 1, to, Now);
        f.spot(self.tape, i, Now);
        f.spot(self.states, i, Now);
        let Some(col) = alphabet.rank(c) else {
            f.stray_edge(graph, from, c, 0);
            return f.say(words!("<now>{c}</> is not in the pattern, so no match survives it. The table needs no column for it: a virtual transition, dashed, leads to state <now>0</>.", c));
        };
        self.delta.show(f, from, col);
        match from {
            0 => f.say(words!("In state <read>0</> nothing is matched.")),
            _ => f.say(words!(
                "In state <read>{from}</> the last symbols read are {read}.",
                from,
                read = &pattern[..from]
            )),
        }
        match to {
            0 => f.say(words!("After <now>{c}</> no prefix of the pattern fits: go to state <now>0</>.", c)),
            _ if to > from => f.say(words!("<now>{c}</> is the pattern's next symbol, so the match grows to {kept}: go to state <now>{to}</>.", c, to, kept = &pattern[..to])),
            _ => f.say(words!("After <now>{c}</>, the longest prefix of the pattern that still fits is {kept}: go to state <now>{to}</>.", c, to, kept = &pattern[..to])),
        }
    }
}

/// Finds `pattern` in `text` with the motif automaton.
pub struct AutomatonSearch;

impl Lesson for AutomatonSearch {
    const THEORY: Option<Theory> = Some(|Workload { n, m, motif_is_run, .. }| {
        ("n + (m + 1)|Σ|", n + (m + 1.0) * if motif_is_run { 1.0 } else { 4.0 })
    });
    const INFO: &Info = &Info {
        id: "automaton-search",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[
            BUILD_DELTA,
            "
start  | q ← 0
       | for i from «0¦1» to «n − 1¦n»
move   |   q ← δ(q, T[i])
       |   if q = m
report |     report i − m + 1
done   | return the reported positions",
        ],
    };
    type Given = (Text, Motif);
    type Output = Walk;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        read(input)
    }

    async fn execute((text, motif): &Self::Given, t: &impl Tracer) -> Walk {
        let (delta, n, m) = (build_delta(motif, t).await, text.len(), motif.pattern.len());
        let mut hits = Hits::new(t, m);
        let view = Reading::begin(t, delta, text, &hits);
        let mut path = (n <= LONGEST_PATH).then(|| vec![0; n + 1]);
        // δ's columns by code point, so that a transition is two look-ups. A symbol outside the alphabet leads to 0.
        let (outside, highest) =
            (vec![0; m + 1], motif.pattern.iter().max().map_or(0, |&symbol| symbol as u32));
        let column = |code| {
            char::from_u32(code)
                .and_then(|symbol| motif.alphabet.rank(symbol))
                .map_or(&outside[..], |col| &view.delta.columns[col])
        };
        let columns: Vec<&[u16]> = (0..=highest).map(column).collect();
        let states = path.as_deref_mut().unwrap_or(&mut []);
        let next = |q: usize, code: usize| columns.get(code).map_or(0, |column| usize::from(column[q]));
        let (last, transitions) = match text.ascii() {
            Some(bytes) if m < PACKED_STATES => {
                let words = pack(&columns);
                let next = |q, byte: u8| (words[usize::from(byte)] >> (4 * q)) as usize & 15;
                t.hot(read_all(t, &view, next, bytes, &mut hits, states)).await
            }
            Some(bytes) => {
                t.hot(read_all(t, &view, |q, byte: u8| next(q, byte.into()), bytes, &mut hits, states)).await
            }
            None => {
                let next = |q, symbol: char| next(q, symbol as usize);
                t.hot(read_all(t, &view, next, text.symbols(), &mut hits, states)).await
            }
        };
        t.step("done", |f| {
            f.state(view.delta.graph.id, last, Now);
            hits.conclude(f, view.tape);
            f.say(words!(". That took exactly {n:transition}, one a symbol, because every fall-back was worked out in advance.", n));
        })
        .await;
        Walk {
            count: hits.positions.len(),
            positions: hits.positions,
            transitions,
            preprocessing: view.delta.filled as u64,
            path,
        }
    }
}

const PACKED_STATES: usize = 16;

/// Each byte's column as one word, four bits a state. A transition is then a shift, and need not wait for memory.
fn pack(columns: &[&[u16]]) -> [u64; 256] {
    let word = |column: &&[u16]| column.iter().rev().fold(0, |word, &to| word << 4 | u64::from(to));
    std::array::from_fn(|byte| columns.get(byte).map_or(0, word))
}

/// Returns the last state, and the number of transitions.
async fn read_all<Symbol: Copy>(
    t: &impl Tracer,
    view: &Reading<'_>,
    delta: impl Fn(usize, Symbol) -> usize,
    text: &[Symbol],
    hits: &mut Hits,
    path: &mut [usize],
) -> (usize, u64) {
    let (pattern, m) = (&view.delta.motif.pattern, view.delta.motif.pattern.len());
    let (mut q, mut transitions) = (t.number("q", 0), t.counter("transitions"));
    t.step("start", |f| {
        view.at(f, 0, 0, Now);
        hits.so_far(f);
        f.say(words!("δ is ready. Nothing has been read, so nothing is matched, and the search starts in state <now>0</>."));
    })
    .await;
    for i in t.each("i", 0..text.len()) {
        let from = *q;
        q.set(delta(from, text[i]));
        transitions.tick();
        view.record(t, from, i, *q);
        if let Some(state) = path.get_mut(i + 1) {
            *state = *q;
        }
        t.step("move", |f| {
            view.taken(f, from, i, *q);
            hits.so_far(f);
        })
        .await;
        if *q == m {
            hits.report(t, i + 1 - m);
            t.step("report", |f| {
                view.at(f, i + 1, m, Equal);
                hits.so_far(f);
                f.say(words!("State {m} is terminal: the whole pattern has just been read, ending at {#i}. So <equal>{pattern} occurs at {#start}</>.", m, i, pattern = &**pattern, start = i + 1 - m));
            })
            .await;
        }
    }
    (*q, *transitions)
}

const TOPIC: Topic = Topic {
    title: "Automaton search",
    summary: "Find the pattern P with its automaton: one transition for each symbol of the text T, and an occurrence whenever the state is m.",
    fields: search::FIELDS,
    about: About {
        idea: "The motif automaton has already answered every question that a search could ask: with q symbols matched, what is matched after the symbol a? So the search compares nothing and never falls back. It looks one cell up for each symbol of the text. A symbol that the pattern lacks ends every match, and leads to state 0 without needing a column.",
        invariant: "After T[i] is read, q = σ(the text up to i): the length of the longest prefix of the pattern that ends at i.",
        complexity: "O(m|Σ|) to build δ, then exactly n transitions, in the best and the worst case alike. Knuth–Morris–Pratt needs only O(m) memory, but may spend many steps on one symbol.",
        mistakes: &[
            "Testing for the terminal state before the transition instead of after. That misses an occurrence at the very end, such as A in A.",
            "Reporting i, which is where the occurrence ends, instead of i − m + 1.",
            "Going back to state 0 after an occurrence, which loses overlapping ones.",
            "Staying in the same state on a symbol outside the alphabet.",
        ],
    },
    examples: &[
        Example("A fall-back in one move", &[("text", "CACACATACAT"), ("pattern", "ACAT")]),
        search::BORDER,
        search::OVERLAP,
        search::ONE,
        search::ALL_A,
        Example("A symbol outside the alphabet", &[("text", "ACNACAT"), ("pattern", "ACAT")]),
        Example(
            "Best case and worst case alike: n transitions",
            &[("text", "AAAAAAAAAAAA"), ("pattern", "AAC")],
        ),
    ],
    samples: search::SAMPLES,
    random: search::random,
};
