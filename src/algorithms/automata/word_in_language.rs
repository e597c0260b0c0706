//! Runs a user's automaton on a word: one transition a symbol, or one for each live state if it is not
//! deterministic.

use crate::{
    input::{Advice, automaton::Automaton, symbols},
    lesson::prelude::*,
};

/// Whether an automaton accepts a word, and what kind of automaton it is.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether it accepts `word`.
    pub accepted: bool,
    /// No state has two transitions on one symbol.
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
const WORD: Field = Field::new("word", "Word", "The word", Kind::Line);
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
complete      | complete ← no δ(q, a) is empty
start         | S ← {start}
              | for i from «0¦1» to «n − 1¦n»
move          |   S ← all of δ(q, W[i]) for q in S
stuck         |   if S is empty then return false
verdict       | return S holds a terminal state"],
    };
    type Given = Given;
    type Output = Verdict;

    fn read(input: &Reader) -> Result<Given, Error> {
        let alphabet = input
            .optional(&ALPHABET)?
            .map(|text| Alphabet::as_given(&text.chars().filter(|c| !c.is_whitespace()).collect::<Vec<_>>()));
        let (language, text) = (input.optional(&LANGUAGE)?, input.optional(&AUTOMATON)?);
        let (automaton, text) = match input.choice(&USE, usize::from(text.is_some()))? {
            0 => (Automaton::of_language(&language.unwrap_or_default(), alphabet)?, None),
            _ => (Automaton::parse(text.as_deref().unwrap_or(""), alphabet)?, text),
        };
        let word = input.sequence(&WORD, input.text_limit())?;
        let list = input.optional(&WORDS)?.unwrap_or_default();
        let words: Vec<&str> = list
            .split([' ', '\n', ','])
            .filter(|word| !word.is_empty())
            .map(|word| if word == "ε" { "" } else { word })
            .collect();
        if !automaton.pairs(|targets| targets > 1).is_empty() {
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
        advise(input, &automaton, text, &words, &verdicts);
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
            deterministic: forks.is_empty(),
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
        for i in t.each("i", 0..word.len()) {
            let next = advance(automaton, &live, word[i], |from, to| t.transition(from, word[i], to));
            if next.is_empty() {
                t.decide("Can the automaton read the next symbol?", false);
                t.step("stuck", |f| view.stuck(f, i, &live)).await;
                return verdict(false);
            }
            t.step("move", |f| view.moved(f, i, &live, &next)).await;
            live = next;
        }
        let terminal = live.iter().copied().find(|&state| automaton.terminal[state]);
        t.decide("The whole word has been read. Is it accepted?", terminal.is_some());
        t.step("verdict", |f| view.verdict(f, &live, terminal)).await;
        verdict(terminal.is_some())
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
    let live = word.iter().fold(vec![0], |live, &symbol| advance(automaton, &live, symbol, |_, _| ()));
    live.iter().any(|&state| automaton.terminal[state])
}

fn advise(input: &Reader, automaton: &Automaton, text: Option<String>, words: &[&str], verdicts: &[bool]) {
    let as_text = |advice: Advice, label, text: &str| {
        advice.offer(label, Plain, &[("use", "automaton"), ("automaton", text)])
    };
    let missing = automaton.pairs(|targets| targets == 0).len();
    if missing > 0 || text.is_none() {
        input.advise(|| {
            let mut advice = Advice::new(match missing {
                0 => words!("This is the expression's minimal automaton."),
                _ => words!("This automaton is incomplete."),
            });
            let source = text.clone().unwrap_or_else(|| automaton.to_text());
            if missing > 0 {
                advice = as_text(
                    advice,
                    words!("Complete it"),
                    &(source.trim_end().to_string() + &automaton.completion()),
                );
            }
            if text.is_none() { as_text(advice, words!("Edit it as text"), &source) } else { advice }
        });
    }
    if !words.is_empty() {
        input.advise(|| {
            let accepted = verdicts.iter().filter(|accepted| **accepted).count();
            let advice =
                Advice::new(words!("It accepts {accepted} of the {n:word}:", accepted, n = words.len()));
            words.iter().zip(verdicts).take(100).fold(advice, |advice, (word, &accepted)| {
                let (verdict, tone) = if accepted { ("accepted", Equal) } else { ("rejected", Differ) };
                advice.offer(
                    words!("{word} {verdict}", word = &*symbols(word), verdict),
                    tone,
                    &[("word", word)],
                )
            })
        });
    }
}

/// Names as a set: in braces unless there is just one.
fn spell(names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> String {
    let (count, named) = (names.len(), 8);
    let list = names.take(named).map(|name| name.as_ref().to_string()).collect::<Vec<_>>().join(", ");
    if count == 1 { list } else { ["{", &list, if count > named { ", …}" } else { "}" }].concat() }
}

struct View<'a> {
    automaton: &'a Automaton,
    word: &'a [char],
    graph: GraphId,
    table: SheetId,
    tape: SheetId,
}

/// No step marks more than this many pairs or edges.
const MARKED: usize = 300;

impl<'a> View<'a> {
    fn new(t: &impl Tracer, automaton: &'a Automaton, word: &'a Symbols) -> Self {
        let names = Axis::Names(automaton.names.clone().into());
        let graph =
            Graph::new(t, (Layout::Free, ""), names.clone(), &automaton.terminal, &automaton.edges()).id;
        let table = t.sheet(|| {
            let cell = |targets: &Vec<usize>| {
                if targets.is_empty() {
                    "–".into()
                } else {
                    spell(targets.iter().map(|&state| &automaton.names[state]))
                }
            };
            let cells: Vec<String> = automaton.targets.iter().map(cell).collect();
            Sheet::table("δ", automaton.names.len(), automaton.alphabet.len())
                .holding((0..cells.len() as i32).collect())
                .width(
                    cells
                        .iter()
                        .chain(&automaton.names)
                        .map(|cell| cell.chars().count())
                        .max()
                        .unwrap_or(0)
                        .min(12),
                )
                .format(Format::Named(cells.into()))
                .top(Axis::Symbols(automaton.alphabet.symbols.clone()))
                .side(names)
        });
        let tape = t.sheet(|| Sheet::tape("word", word).label("word W").top(Axis::Positions).lanes(1, 0));
        let view = Self { automaton, word, graph, table, tape };
        t.phase("Check", || view.layout());
        view
    }

    fn layout(&self) -> Vec<Vec<Panel>> {
        vec![
            vec![Panel::Graph(self.graph), Panel::Table(self.table)],
            vec![Panel::Tapes(vec![self.tape]), Panel::Cards { rows: 5, width: 32 }],
        ]
    }

    fn states(&self, states: &[usize]) -> String {
        spell(states.iter().map(|&state| &self.automaton.names[state]))
    }

    fn five_parts(&self, f: &mut Frame) {
        let Automaton { names, terminal, alphabet, targets } = self.automaton;
        let terminals: Vec<usize> = (0..names.len()).filter(|&state| terminal[state]).collect();
        let symbols = spell(alphabet.symbols.iter().map(char::to_string));
        f.card(Plain, words!("states"), words!("{all}", all = &*spell(names.iter())));
        f.card(Plain, words!("start"), words!("{start}", start = &*names[0]));
        f.card(Plain, words!("terminals"), words!("{all}", all = &*self.states(&terminals)));
        f.card(Plain, words!("alphabet"), words!("{all}", all = &*symbols));
        f.card(
            Plain,
            words!("transitions"),
            words!("{n}, in table δ", n = targets.iter().map(Vec::len).sum::<usize>()),
        );
    }

    fn cell(&self, f: &mut Frame, state: usize, symbol: char, tone: Tone) {
        if let Some(col) = self.automaton.alphabet.rank(symbol) {
            f.cell(self.table, state, col, tone);
        }
    }

    fn faults(&self, f: &mut Frame, pairs: &[(usize, char)]) {
        self.five_parts(f);
        for &(state, symbol) in pairs.iter().take(MARKED).rev() {
            self.cell(f, state, symbol, Differ);
            f.state(self.graph, state, Differ);
            self.automaton
                .next(state, symbol)
                .iter()
                .for_each(|&to| f.edge(self.graph, state, Some(symbol), to, Differ));
        }
    }

    fn determinism(&self, f: &mut Frame, forks: &[(usize, char)]) {
        self.faults(f, forks);
        let Some(&(state, symbol)) = forks.first() else {
            return f.say(words!("No state has two transitions on the same symbol, so the automaton is <equal>deterministic</>: it is only ever in one state."));
        };
        let (name, targets) =
            (&*self.automaton.names[state], self.states(self.automaton.next(state, symbol)));
        f.say(words!("<differ>δ({name}, {symbol}) = {targets}</> leaves a choice, so the automaton is not deterministic. It will follow every choice at once, as a set of states.", name, symbol, targets = &*targets));
    }

    fn completeness(&self, f: &mut Frame, gaps: &[(usize, char)]) {
        self.faults(f, gaps);
        let Some(&(state, symbol)) = gaps.first() else {
            return f.say(words!("Every state has a transition on every symbol, so the automaton is <equal>complete</>: no word over its alphabet can get it stuck."));
        };
        let name = &*self.automaton.names[state];
        f.say(words!("<differ>δ({name}, {symbol})</> is missing, so the automaton is not complete: a run can get stuck. The table has {n:such gap}.", name, symbol, n = gaps.len()));
    }

    fn at(&self, f: &mut Frame, read: usize, live: &[usize], tone: Tone) {
        self.five_parts(f);
        f.mark(self.tape, 0..read, Skipped);
        f.focus(self.tape, 0, read);
        f.pointer(self.tape, "i", ABOVE);
        live.iter().for_each(|&state| f.state(self.graph, state, tone));
    }

    fn moved(&self, f: &mut Frame, i: usize, live: &[usize], next: &[usize]) {
        let c = self.word[i];
        self.at(f, i, live, Read);
        f.spot(self.tape, i, Now);
        for &from in live.iter().take(MARKED) {
            self.cell(f, from, c, if self.automaton.next(from, c).is_empty() { Differ } else { Now });
            self.automaton
                .next(from, c)
                .iter()
                .take(MARKED)
                .for_each(|&to| f.edge(self.graph, from, Some(c), to, Now));
        }
        next.iter().for_each(|&state| f.state(self.graph, state, Now));
        let (from, to) = (self.states(live), self.states(next));
        match (live, next) {
            ([_], [_]) => f.say(words!("The only edge out of <read>{from}</> labelled <now>{c}</> leads to <now>{to}</>, so that is the state after {read}.", from = &*from, to = &*to, c, read = &self.word[..=i])),
            _ => f.say(words!("Any edge labelled <now>{c}</> out of <read>{from}</> might be the right one, so all are followed: S = <now>{to}</>.", from = &*from, to = &*to, c)),
        }
        if let Some(&dead_end) = live.iter().find(|&&state| self.automaton.next(state, c).is_empty()) {
            f.say(words!(
                "<differ>{name}</> has none, so that choice dies.",
                name = &*self.automaton.names[dead_end]
            ));
        }
        f.result(words!("S = {to}", to = &*to));
    }

    fn stuck(&self, f: &mut Frame, i: usize, live: &[usize]) {
        let c = self.word[i];
        self.at(f, i, live, Differ);
        f.spot(self.tape, i, Differ);
        live.iter().take(MARKED).for_each(|&state| self.cell(f, state, c, Differ));
        match self.automaton.alphabet.rank(c) {
            Some(_) => f.say(words!(
                "There is <differ>no transition on {c} from {from}</>,",
                c,
                from = &*self.states(live)
            )),
            None => f.say(words!("<differ>{c}</> is not in the alphabet, so it has no transition,", c)),
        }
        f.say(words!("and the run is stuck before the word's end. {word} is rejected, whether or not it stands in a terminal state.", word = self.word));
        f.result(words!("<differ>Rejected</>: no transition"));
    }

    fn verdict(&self, f: &mut Frame, live: &[usize], terminal: Option<usize>) {
        let word = self.word;
        self.at(f, word.len(), live, Differ);
        if let Some(state) = terminal {
            live.iter().for_each(|&state| {
                f.state(self.graph, state, if self.automaton.terminal[state] { Equal } else { Plain })
            });
            f.say(words!("The whole word has been read, and a run ends in the terminal state <equal>{name}</>. So <equal>{word} is accepted</>.", name = &*self.automaton.names[state], word));
            f.result(words!("<equal>Accepted</>"));
        } else {
            f.say(words!("The whole word has been read, but the run stopped in <differ>{states}</>, which is not terminal. So <differ>{word} is rejected</>.", states = &*self.states(live), word));
            f.result(words!("<differ>Rejected</>: stopped in a non-terminal state"));
        }
    }
}

const COURSE: (&str, &str) = ("language", "{A*, CTT, CA*}");

const TOPIC: Topic = Topic {
    title: "Word in a language",
    summary: "Does an automaton accept the word W? Follow one edge for each symbol, and see whether the walk ends in a terminal state.",
    fields: &[WORD, USE, LANGUAGE, AUTOMATON, WORDS, ALPHABET],
    about: About {
        idea: "An automaton has five parts: states, a start state, terminal states, an alphabet and transitions. Its language is the set of words that spell a path from the start to a terminal state. A word can fail in two ways: a transition is missing, or the word ends in a state that is not terminal. Give your own automaton as text (start: p, terminal: q r, then one “from symbol to” a line), or as an expression with *, +, ?, brackets, ε, and | or a comma for “or”.",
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
