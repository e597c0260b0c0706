//! Runs a user's automaton on a word: one transition a symbol, or one for each live state if it is not
//! deterministic.

mod advice;
mod view;

use self::view::View;
use crate::{
    input::{
        automaton::{Automaton, EPSILON},
        symbols,
    },
    lesson::prelude::*,
};

/// Whether an automaton accepts a word, and what kind of automaton it is.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether it accepts `word`.
    pub accepted: bool,
    /// No state has two transitions on one symbol, or an ε-move.
    pub deterministic: bool,
    /// Every state has a transition on every symbol.
    pub complete: bool,
    /// How many states it has.
    pub states: usize,
    /// Whether it accepts each of the optional `words`.
    pub verdicts: Vec<bool>,
}

const USE: Field = Field::new("use", "Given as", "“use”", Kind::Choice)
    .choices(&[("language", "Expression"), ("automaton", "Automaton text")]);
const LANGUAGE: Field = Field::new("language", "Language", "The expression", Kind::Line)
    .optional("such as (A|C)*AC")
    .when("use", "language");
const AUTOMATON: Field = Field::new("automaton", "Automaton", "The automaton", Kind::Lines)
    .optional("start: p\nterminal: q\np A q")
    .when("use", "automaton");
const WORD: Field = Field::new("word", "Word", "The word", Kind::Line).holding_sequence();
const WORDS: Field = Field::new("words", "More words", "The list of words", Kind::Line)
    .optional("such as AC CCA ε")
    .group("Options");
const ALPHABET: Field = Field::new("alphabet", "Alphabet", "The alphabet", Kind::Line)
    .optional("the symbols used")
    .group("Options");

/// Reading a word with a set of states costs up to this many transitions.
const MOST_WORK: usize = 400_000_000;

#[doc(hidden)]
pub struct Given {
    automaton: Automaton,
    word: Symbols,
    verdicts: Vec<bool>,
}

/// Tests `word` on `automaton`, or on the minimal automaton of the expression `language`.
pub struct WordInLanguage;

impl Lesson for WordInLanguage {
    const INFO: &Info = &Info {
        id: "word-in-language",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
deterministic | deterministic ← no δ(q, a) has two states
?ε            | deterministic ← no ε-move, and no δ(q, a) has two states
complete      | complete ← no δ(q, a) is empty
start         | S ← {start}
?ε            | S ← {start}; add all that ε-moves reach from S
              | for i from «0¦1» to «n − 1¦n»
move          |   S ← all of δ(q, W[i]) for q in S
?ε            |   S ← all of δ(q, W[i]) for q in S; add all that ε-moves reach from S
stuck         |   if S is empty then return false
verdict       | return S holds a terminal state"],
    };
    type Given = Given;
    type Output = Verdict;

    fn read(input: &Reader) -> Result<Given, Error> {
        let alphabet = input
            .optional(&ALPHABET)?
            .map(|text| Alphabet::as_given(&text.chars().filter(|c| !c.is_whitespace()).collect::<Vec<_>>()));
        let word = input.sequence(&WORD, input.text_limit())?;
        let (language, text) = (input.optional(&LANGUAGE)?, input.optional(&AUTOMATON)?);
        let (automaton, text) = match input.choice(&USE, usize::from(text.is_some()))? {
            0 => (advice::of_language(input, &language.unwrap_or_default(), alphabet, &word)?, None),
            _ => (advice::of_text(input, text.as_deref().unwrap_or(""), alphabet)?, text),
        };
        let has_free_moves = automaton.free_moves().next().is_some();
        if has_free_moves {
            input.use_lines_for("ε");
        }
        let list = input.optional(&WORDS)?.unwrap_or_default();
        let words: Vec<&str> = list
            .split([' ', '\t', '\r', '\n', ','])
            .filter(|word| !word.is_empty())
            .map(|word| if word == "ε" { "" } else { word })
            .collect();
        if has_free_moves || !automaton.pairs(|targets| targets > 1).is_empty() {
            let most = MOST_WORK / automaton.edges().len();
            Error::within(
                "word",
                "With the other words, the input to this non-deterministic automaton",
                word.len() + list.len(),
                "symbols",
                most,
            )?;
        }
        let verdicts: Vec<bool> = words.iter().map(|word| accepts(&automaton, &symbols(word))).collect();
        advice::on_slips(input, &automaton, &word);
        advice::advise(input, &automaton, text, &words, &verdicts);
        Ok(Given { automaton, word, verdicts })
    }

    async fn execute(Given { automaton, word, verdicts }: &Given, t: &impl Tracer) -> Verdict {
        let view = View::new(t, automaton, word);
        let (forks, gaps) = (automaton.pairs(|targets| targets > 1), automaton.pairs(|targets| targets == 0));
        t.opening(|f| view.five_parts(f));
        t.step("deterministic", |f| view.determinism(f, &forks)).await;
        t.decide("Is the automaton complete?", gaps.is_empty());
        t.step("complete", |f| view.completeness(f, &gaps)).await;
        let verdict = |accepted| Verdict {
            accepted,
            deterministic: forks.is_empty() && automaton.free_moves().next().is_none(),
            complete: gaps.is_empty(),
            states: automaton.names.len(),
            verdicts: verdicts.clone(),
        };

        t.phase("Run", || view.layout());
        let mut live = vec![0];
        t.step("start", |f| {
            view.at(f, 0, &live, Now);
            f.say(words!(
                "Nothing has been read, so the automaton stands in its start state, <now>{start}</>.",
                start = &*automaton.names[0]
            ));
        })
        .await;
        close(t, &view, automaton, "start", 0, &mut live).await;
        for i in t.each("i", 0..word.len()) {
            let next = advance(automaton, &live, word[i], |from, to| t.transition(from, word[i], to));
            if next.is_empty() {
                t.decide("Can the automaton read the next symbol?", false);
                t.step("stuck", |f| view.stuck(f, i, &live)).await;
                return verdict(false);
            }
            t.step("move", |f| view.moved(f, i, &live, &next)).await;
            live = next;
            close(t, &view, automaton, "move", i + 1, &mut live).await;
        }
        let terminal = live.iter().copied().find(|&state| automaton.terminal[state]);
        t.decide("The whole word has been read. Is it accepted?", terminal.is_some());
        t.step("verdict", |f| view.verdict(f, &live, terminal)).await;
        verdict(terminal.is_some())
    }
}

/// Follows the ε-moves, in a step of their own if they reach any new state.
async fn close(
    t: &impl Tracer,
    view: &View<'_>,
    automaton: &Automaton,
    line: &'static str,
    read: usize,
    live: &mut Vec<usize>,
) {
    let moves = automaton.close(live);
    if !moves.is_empty() {
        moves.iter().for_each(|&(from, to)| t.transition(from, EPSILON, to));
        t.step(line, |f| view.closed(f, read, live, &moves)).await;
    }
}

fn advance(automaton: &Automaton, live: &[usize], symbol: char, taken: impl Fn(usize, usize)) -> Vec<usize> {
    let (mut next, mut seen) = (Vec::new(), [false; limits::STATES]);
    for &from in live {
        for &to in automaton.next(from, symbol) {
            taken(from, to);
            next.extend((!std::mem::replace(&mut seen[to], true)).then_some(to));
        }
    }
    next
}

fn accepts(automaton: &Automaton, word: &[char]) -> bool {
    let closed = |mut states| {
        automaton.close(&mut states);
        states
    };
    let live = word
        .iter()
        .fold(closed(vec![0]), |live, &symbol| closed(advance(automaton, &live, symbol, |_, _| ())));
    live.iter().any(|&state| automaton.terminal[state])
}

const COURSE: (&str, &str) = ("language", "{A*, CTT, CA*}");

const TOPIC: Topic = Topic {
    title: "Word in a language",
    summary: "Does an automaton accept the word W? Follow one edge for each symbol, and see whether the walk ends in a terminal state.",
    fields: &[WORD, USE, LANGUAGE, AUTOMATON, WORDS, ALPHABET],
    about: About {
        idea: "An automaton has five parts: states, a start state, terminal states, an alphabet and transitions. Its language is the set of words that spell a path from the start to a terminal state. A word can fail in two ways: a transition is missing, or the word ends in a state that is not terminal. Give your own automaton as text (start: p, terminal: q r, then one “from symbol to” a line, where the symbol may be ε), or as an expression with *, +, ?, brackets, ε, and | or a comma for “or”.",
        invariant: "After i symbols, S holds exactly the states that some path spelling those symbols can reach from the start. In a deterministic automaton that is at most one state.",
        complexity: "A deterministic automaton takes one transition a symbol: O(n), however many states it has. A non-deterministic one may follow each of its t transitions for each symbol: O(nt). An equivalent deterministic automaton always exists, but may need exponentially more states.",
        mistakes: &[
            "Accepting as soon as a terminal state is visited. Only the state at the end of the word counts.",
            "Accepting a run that got stuck in a terminal state. The whole word must be read.",
            "Rejecting because one choice of a non-deterministic automaton fails. One successful path is enough.",
            "Confusing deterministic (at most one transition for each state and symbol) with complete (at least one).",
        ],
    },
    examples: &[
        Example("Accepted", &[COURSE, ("word", "CAA")]),
        Example("Stops short", &[COURSE, ("word", "CT")]),
        Example("No transition", &[COURSE, ("word", "CTA")]),
        Example(
            "Not deterministic",
            &[("automaton", "start: p\nterminal: r\np A p\np C p\np A q\nq C r"), ("word", "CAAC")],
        ),
        Example(
            "With ε-moves",
            &[("automaton", "start: p\nterminal: r\np A p\np ε q\nq C q\nq ε r\nr T r"), ("word", "ACT")],
        ),
        Example(
            "Several words at once",
            &[("language", "(A|C)*AC"), ("word", "CAAC"), ("words", "AC ACA CCAC ε")],
        ),
        Example("Best case: stuck at once", &[COURSE, ("word", "TTTTTT")]),
        Example(
            "Worst case: every state is live",
            &[
                ("automaton", "start: p\nterminal: s\np A p\np C p\np A q\nq A r\nq C r\nr A s\nr C s"),
                ("word", "CAAAA"),
            ],
        ),
    ],
    samples: &[],
    random: |dice| {
        let [head, body, other, tail] = [1..=1, 2..=2, 1..=1, 1..=2].map(|length| dice.word("ACT", length));
        let word =
            [&*head, &body.repeat(dice.roll(1..=dice.size(2))), &other, &tail[..dice.roll(1..=tail.len())]]
                .concat();
        vec![("language", [&*head, "(", &body, "|", &other, ")*", &tail].concat()), ("word", word)]
    },
};
