//! Does the pattern less its last symbol occur? Two ways to answer with the whole pattern's automaton.

use super::{
    automaton_search::{Reading, read},
    motif_automaton::{BUILD_DELTA, Motif, build_delta},
};
use crate::{
    algorithms::{
        basics::Found,
        motif::search::{self, Hits},
    },
    input::Text,
    lesson::prelude::*,
};

/// Whether `pattern` less its last symbol occurs in `text`, by collecting the states next to a terminal one.
pub struct LastPrefixTerminals;

impl Lesson for LastPrefixTerminals {
    const INFO: &Info = &Info {
        id: "last-prefix-terminals",
        topic: &TOPIC,
        variant: "Collect states",
        pseudocode: &[
            BUILD_DELTA,
            "
        | for q from 0 to m
collect |   if δ(q, a) is terminal for some a then add q to F
start   | q ← 0;  i ← «0¦1»
test    | while q is not in F
absent  |   if i «=¦>» n then return false
move    |   q ← δ(q, T[i]);  i ← i + 1
present | return true",
        ],
    };
    type Given = (Text, Motif);
    type Output = Found;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        read(input)
    }

    async fn execute((text, motif): &Self::Given, t: &impl Tracer) -> Found {
        let (delta, m) = (build_delta(motif, t).await, motif.pattern.len());
        let (graph, columns) = (delta.graph.id, motif.alphabet.len());
        t.phase("Collect F", || vec![vec![Panel::Graph(graph)], vec![Panel::Table(delta.table)]]);
        let mut goals = Vec::new();
        let show_goals = |f: &mut Frame, goals: &[usize]| {
            goals.iter().for_each(|&goal| f.state(graph, goal, Equal));
            f.result(if goals.is_empty() { words!("F is empty") } else { words!("F holds") });
            f.result_numbers(goals);
        };
        for q in t.each_number("q", 0..=m) {
            let entry = (0..columns).find(|&col| delta.get(q, col) == m);
            goals.extend(entry.map(|_| q));
            t.step("collect", |f| {
                f.state(graph, q, Now);
                f.mark_row(delta.table, q, 0..columns, Read);
                f.focus(delta.table, q, 0);
                match entry {
                    Some(col) => {
                        delta.show(f, q, col);
                        f.say(words!("<now>δ({q}, {a}) = {m}</> is terminal, so in state {q} at most the last symbol is missing: <equal>{q} joins F</>.", q, m, a = motif.alphabet.symbols[col]));
                    }
                    None => f.say(words!("No transition in <read>row {q}</> reaches the terminal state {m}, so from there the next occurrence is more than one symbol away.", q, m)),
                }
                show_goals(f, &goals);
            })
            .await;
        }

        let mut hits = Hits::new(t, m - 1);
        let view = Reading::begin(t, delta, text, &hits);
        let test = |f: &mut Frame, q: usize| {
            show_goals(f, &goals);
            match goals.contains(&q) {
                true => f.say(words!("State <equal>{q} is in F</>: one more symbol could complete the pattern, so the loop stops.", q)),
                false => f.say(words!("State <now>{q}</> is not in F, so more than the last symbol is missing and the search goes on.", q)),
            }
        };
        run(t, &view, &mut hits, text.symbols(), |q| goals.contains(&q), test).await
    }
}

/// Whether `pattern` less its last symbol occurs in `text`, by looking one transition ahead.
pub struct LastPrefixLookahead;

impl Lesson for LastPrefixLookahead {
    const INFO: &Info = &Info {
        id: "last-prefix-lookahead",
        topic: &TOPIC,
        variant: "Look ahead",
        pseudocode: &[
            BUILD_DELTA,
            "
start   | q ← 0;  i ← «0¦1»
test    | while δ(q, P[«m − 1¦m»]) is not terminal
absent  |   if i «=¦>» n then return false
move    |   q ← δ(q, T[i]);  i ← i + 1
present | return true",
        ],
    };
    type Given = (Text, Motif);
    type Output = Found;

    fn read(input: &Reader) -> Result<Self::Given, Error> {
        read(input)
    }

    async fn execute((text, motif): &Self::Given, t: &impl Tracer) -> Found {
        let (delta, m) = (build_delta(motif, t).await, motif.pattern.len());
        let (last, col) = (motif.pattern[m - 1], delta.column_after(m - 1).unwrap_or(0));
        let mut hits = Hits::new(t, m - 1);
        let view = Reading::begin(t, delta, text, &hits);
        let test = |f: &mut Frame, q: usize| {
            let to = view.delta.get(q, col);
            f.cell(view.delta.table, q, col, Read);
            f.edge(view.delta.graph.id, q, Some(last), to, Read);
            f.say(words!(
                "Pretend that the pattern's last symbol, {last}, came next: <read>δ({q}, {last}) = {to}</>.",
                last,
                q,
                to
            ));
            match to == m {
                true => f.say(words!("That is <equal>terminal</>, so all the rest has just been read.")),
                false => f.say(words!("That is not terminal, so the search goes on.")),
            }
        };
        run(t, &view, &mut hits, text.symbols(), |q| view.delta.get(q, col) == m, test).await
    }
}

/// The loop of both variants. It tests before the first symbol and after each, the last included.
async fn run(
    t: &impl Tracer,
    view: &Reading<'_>,
    hits: &mut Hits,
    text: &[char],
    is_goal: impl Fn(usize) -> bool,
    test: impl Fn(&mut Frame, usize),
) -> Found {
    let pattern = &view.delta.motif.pattern;
    let sought = &pattern[..pattern.len() - 1];
    let (mut q, mut i) = (t.number("q", 0), t.index("i", 0));
    t.step("start", |f| {
        view.at(f, 0, 0, Now);
        f.say(words!("We look for {sought} with the automaton of {pattern}. Nothing has been read, so it starts in state <now>0</>.", sought, pattern = &**pattern));
    })
    .await;
    loop {
        t.step("test", |f| {
            test(f, *q);
            view.at(f, *i, *q, if is_goal(*q) { Equal } else { Now });
        })
        .await;
        if is_goal(*q) {
            break;
        }
        if *i == text.len() {
            t.step("absent", |f| {
                view.at(f, *i, *q, Differ);
                f.say(words!("The text has run out, and the test failed after every symbol. So <differ>{sought} does not occur</>.", sought));
                f.result(words!("<differ>False</>: {sought} does not occur", sought));
            })
            .await;
            return Found { found: false };
        }
        let (from, at) = (*q, *i);
        q.set(view.delta.motif.alphabet.rank(text[at]).map_or(0, |col| view.delta.get(from, col)));
        view.record(t, from, at, *q);
        t.step("move", |f| view.taken(f, from, at, *q)).await;
        i.add(1);
    }
    hits.report(t, *i - sought.len());
    t.step("present", |f| {
        view.at(f, *i, *q, Equal);
        match sought {
            [] => f.say(words!("The pattern less its only symbol is the empty word, which occurs in every text: <equal>true</> at once.")),
            _ => f.say(words!("The last symbols read are <equal>{sought}</>, from position {#start}, so the answer is true whatever follows.", sought, start = *i - sought.len())),
        }
        f.result(words!("<equal>True</>: {sought} occurs", sought));
    })
    .await;
    Found { found: true }
}

const TOPIC: Topic = Topic {
    title: "All but the last symbol",
    summary: "Does the pattern P less its last symbol occur in the text T? Answer with the automaton of the whole pattern, unchanged.",
    fields: search::FIELDS,
    about: About {
        idea: "An automaton can answer more than it was built for. The pattern less its last symbol has just been read exactly when one more symbol could lead to a terminal state. The first variant needs only the automaton: it collects the states with a transition into a terminal one. The second uses the pattern instead, and asks at each position where its last symbol would lead.",
        invariant: "q is the automaton's state after the symbols before i, and the shortened pattern ends at no earlier position.",
        complexity: "Building δ takes O(m|Σ|), and so does collecting F. The search takes at most n transitions and stops at the first success. Looking ahead skips the collecting, and pays one more look-up for each symbol.",
        mistakes: &[
            "Not testing after the last symbol of the text. The pattern AA less its last symbol does occur in A.",
            "Not testing before the first symbol. When m = 1 the answer is true even for an empty text.",
            "Really taking the look-ahead transition. It is only a question, and q must stay.",
        ],
    },
    examples: &[
        Example("Only the last symbol is missing", &[("text", "CATACAGT"), ("pattern", "ACAT")]),
        Example("At the very end", &[("text", "A"), ("pattern", "AA")]),
        Example("Best case: one symbol, true at once", &[("text", "CCGT"), ("pattern", "A")]),
        Example("Worst case: absent", &[("text", "ACCATACTAC"), ("pattern", "ACAT")]),
    ],
    samples: &[],
    random: |dice| {
        let pattern = dice.motif();
        vec![("text", dice.text_around(&pattern[..pattern.len() - 1])), ("pattern", pattern)]
    },
};
