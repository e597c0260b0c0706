//! In each step, the text's symbol `i` is the new one.

use super::{
    Size,
    picture::{Picture, WORD_CARDS, show_path},
    states::States,
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    t: &'a T,
    picture: Picture,
    tape: Tape,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &Symbols) -> Self {
        let graph = t.graph(|| Graph::empty(Layout::Line, Hideable::SuffixLinks).state(NewState::default()));
        let view = Self { t, picture: Picture { graph }, tape: t.declare(|| Tape::text(text).lanes(1, 1)) };
        view.begins("Build");
        view
    }

    fn begins(&self, phase: &'static str) {
        self.t.phase(phase, || panels![[self.picture.graph], [tapes![self.tape], WORD_CARDS]]);
    }

    fn at(&self, f: &mut Frame, states: &States, read: usize) {
        f.mark(self.tape, read..states.text.len(), Skipped);
        if read > 0 {
            f.spot(self.tape, read - 1, Now);
        }
        f.result(words!(
            "{count:state}, {edges:transition}",
            count = states.count(),
            edges = states.edge_count()
        ));
    }

    /// Brackets a suffix of this length, and the longest word of `q` where it first occurred.
    fn both_places(&self, f: &mut Frame, states: &States, i: usize, q: usize, length: usize) {
        self.at(f, states, i + 1);
        f.bracket(self.tape, i + 1 - length..i + 1, BELOW, Now, words!("suffix"));
        f.bracket(self.tape, states.place(q, states.len(q)), ABOVE, Read, words!("longest in {q}", q));
    }

    pub fn starts(&self, states: &States) -> T::Pause {
        self.t.step("start", |f| {
            self.at(f, states, 0);
            self.picture.show(f, states, "state", 0, Now);
            say!(
                f,
                "A state will hold all the words that end at the same places in the text; len is the \
                length of its longest. At first there is only the empty word, in state <now>0</>."
            );
        })
    }

    pub fn adds_state(&self, states: &States, i: usize, cur: usize, last: usize) -> T::Pause {
        self.t.add_state(self.picture.graph, || NewState { depth: Some(i + 1), ..NewState::default() });
        self.t.step("new", |f| {
            let (c, prefix) = (states.text[i], &states.text[..=i]);
            self.at(f, states, i + 1);
            self.picture.show_words(f, states, "cur", cur, i + 1..=i + 1, Now);
            say!(
                f,
                "Read <now>{c}</>. The prefix {prefix} is longer than any word so far, so it needs a new \
                 state, <now>{cur}</>, with len {len}. Now each old suffix must be able to read {c}, the \
                 longest first.",
                len = i + 1,
                c,
                prefix,
                cur
            );
            if i > 0 {
                f.ask("following-suffix-links", "Following suffix links", |q| {
                    self.ask_for_stop(q, states, i, last)
                });
            }
        })
    }

    fn ask_for_stop(&self, q: &mut Question, states: &States, i: usize, last: usize) {
        let (c, graph) = (states.text[i], self.picture.graph);
        let chain = || std::iter::successors(Some(last), |&state| states.link(state));
        let stop = chain().find(|&state| states.next(state, c).is_some());
        q.mark(self.tape, i + 1..states.text.len(), Skipped);
        q.spot(self.tape, i, Now);
        self.picture.show(q, states, "last", last, Now);
        say!(
            q,
            "<now>{c}</> comes next. p starts in state <now>{last}</> and follows suffix links until a \
            state has an edge on {c}. Where does it stop?",
            c,
            last
        );

        q.right(answer::state_or_none(graph, stop));
        q.slip(
            answer::state(graph, last),
            words!("The state of the whole text so far has no edge at all, so p never stops there."),
        );
        if let Some(target) = stop.and_then(|stop| states.next(stop, c)) {
            q.slip(
                answer::state(graph, target),
                words!("That is where the edge leads. p stops in the state that the edge leaves."),
            );
            q.slip(
                answer::state(graph, 0),
                words!("A state earlier on the chain of links has an edge on {c} already.", c),
            );
        }
        match stop {
            Some(p) => q.reason(words!(
                "State {p}, which holds {word}, is the first on the chain of links that has an edge on {c}.",
                p,
                word = states.longest(p),
                c
            )),
            None => {
                q.slip(
                    answer::state(graph, 0),
                    words!("State 0 has no edge on {c} either, and it has no link to go on by.", c),
                );
                q.reason(words!(
                    "No state on the chain of links has an edge on {c}, so p runs off its end.",
                    c
                ));
            }
        }
        q.hint(words!(
            "Only the <read>states on the chain of dashed links</> hold suffixes. Look at each in \
            turn."
        ));
        chain().take(50).for_each(|state| q.lit.state(graph, state, Read));
    }

    pub fn adds_edge(&self, states: &States, i: usize, from: usize, cur: usize) -> T::Pause {
        let (c, graph) = (states.text[i], self.picture.graph);
        self.t.add_edge(graph, from, c, cur);
        self.t.step("edge", |f| {
            let shortest = states.link(from).map_or(1, |link| states.len(link) + 2);
            self.at(f, states, i + 1);
            f.bracket(self.tape, i - states.len(from)..i, BELOW, Read, words!("old suffix"));
            f.edge(graph, from, c, cur, Now);
            self.picture.show_words(f, states, "cur", cur, shortest..=i + 1, Now);
            self.picture.show(f, states, "p was", from, Read);
            say!(
                f,
                "The old suffix <read>{word}</> has never been followed by {c}, so state {from} gets an \
                 <now>edge to {cur}</>.",
                word = states.longest(from),
                c,
                from,
                cur
            );
            let Some(link) = states.link(from) else { return say!(f, "There is no shorter suffix.") };
            f.edge(graph, from, Label::Link, link, Read);
            say!(f, "Its suffix link leads p to the next shorter suffixes, in state {link}.", link);
        })
    }

    pub fn links_to_start(&self, states: &States, i: usize, cur: usize) -> T::Pause {
        self.t.add_edge(self.picture.graph, cur, Label::Link, 0);
        self.t.step("root", |f| {
            self.at(f, states, i + 1);
            f.edge(self.picture.graph, cur, Label::Link, 0, Now);
            self.picture.show(f, states, "cur", cur, Now);
            say!(
                f,
                "{c} has never occurred before, so every suffix is new and belongs to state {cur}. Only ε is \
                 left over, so the dashed <now>suffix link goes to 0</>.",
                c = states.text[i],
                cur
            );
        })
    }

    fn edge_found(&self, f: &mut Frame, states: &States, i: usize, p: usize, q: usize) {
        self.both_places(f, states, i, q, states.len(p) + 1);
        f.edge(self.picture.graph, p, states.text[i], q, Now);
        self.picture.show(f, states, "p", p, Read);
        self.picture.show(f, states, "q", q, Now);
    }

    pub fn finds_edge(&self, states: &States, i: usize, p: usize, q: usize) -> T::Pause {
        self.t.step("found", |f| {
            let (c, word) = (states.text[i], states.word(q, states.len(p) + 1));
            self.edge_found(f, states, i, p, q);
            say!(
                f,
                "State <read>{p}</> has an edge on {c} already, so the suffix <now>{word}</> has occurred \
                 before, in state <now>q = {q}</>. Do all of q's words end here too?",
                p,
                c,
                q,
                word
            );
        })
    }

    fn decides_split(&self, is_split: bool) {
        self.t.decide(
            "Must q be split, because its longest word is no suffix of the text read so far?",
            is_split,
        );
    }

    fn ask_whether_whole(&self, f: &mut Frame, states: &States, i: usize, p: usize, q: usize) {
        f.ask("splitting-state", "Splitting a state", |question| {
            let (long, prefix) = (states.longest(q), &states.text[..=i]);
            self.edge_found(question, states, i, p, q);
            say!(
                question,
                "Do all the words of <now>q = {q}</> end at position {#i}, so that they can stay together?",
                q,
                i
            );
            question.right(answer::yes_or_no(states.len(q) == states.len(p) + 1));
            question.hint(words!(
                "They do if the longest does. Does {prefix} end with <read>{long}</>?",
                prefix,
                long
            ));
        });
    }

    pub fn keeps_whole(&self, states: &States, i: usize, cur: usize, p: usize, q: usize) -> T::Pause {
        self.decides_split(false);
        self.t.add_edge(self.picture.graph, cur, Label::Link, q);
        self.t.step("whole", |f| {
            self.both_places(f, states, i, q, states.len(q));
            f.edge(self.picture.graph, cur, Label::Link, q, Now);
            self.picture.show(f, states, "cur", cur, Now);
            self.picture.show(f, states, "q", q, Equal);
            say!(
                f,
                "Yes: len[q] = {len} = len[p] + 1, so even its longest word, <equal>{word}</>, ends here. \
                 Its words still end at the same places and can stay together: <now>link[{cur}] = {q}</>.",
                word = states.longest(q),
                len = states.len(q),
                cur,
                q
            );
            self.ask_whether_whole(f, states, i, p, q);
        })
    }

    /// The two halves that `q` is being split into.
    fn halves(&self, f: &mut Frame, states: &States, i: usize, q: usize, clone: usize) {
        self.both_places(f, states, i, q, states.len(clone));
        self.picture.show_words(f, states, "q", q, states.len(clone) + 1..=states.len(q), Differ);
        self.picture.show(f, states, "clone", clone, Now);
    }

    pub fn clones(&self, states: &States, i: usize, p: usize, q: usize, clone: usize) -> T::Pause {
        let graph = self.picture.graph;
        self.decides_split(true);
        self.t.add_state(graph, || NewState {
            depth: Some(states.len(clone)),
            is_clone: true,
            ..NewState::default()
        });
        if self.t.recorder().is_some() {
            states
                .edges_from(clone)
                .into_iter()
                .for_each(|(symbol, to)| self.t.add_edge(graph, clone, symbol, to));
        }
        self.t.add_edge(graph, clone, Label::Link, states.link(clone).unwrap_or(0));
        self.t.step("clone", |f| {
            let (short, long) = (states.longest(clone), states.longest(q));
            self.halves(f, states, i, q, clone);
            states
                .edges_from(clone)
                .into_iter()
                .take(50)
                .for_each(|(symbol, to)| f.edge(graph, clone, symbol, to, Read));
            say!(
                f,
                "No: len[q] = {len}, which is more than len[p] + 1 = {kept}. The text now ends with \
                 <now>{short}</> but not with <differ>{long}</>, so they can no longer share a state. The \
                 shorter words move to a <now>clone, {clone}</>, with the edges and the link of {q}.",
                len = long.len(),
                kept = short.len(),
                short,
                long,
                clone,
                q
            );
            self.ask_whether_whole(f, states, i, p, q);
        })
    }

    pub fn redirects(&self, states: &States, i: usize, from: usize, q: usize, clone: usize) -> T::Pause {
        let (c, graph) = (states.text[i], self.picture.graph);
        self.t.redirect_edge(graph, from, c, clone);
        self.t.step("redirect", |f| {
            self.halves(f, states, i, q, clone);
            f.edge(graph, from, c, q, Differ);
            f.edge(graph, from, c, clone, Now);
            self.picture.show(f, states, "p was", from, Read);
            say!(
                f,
                "The edge on {c} from state <read>{from}</> spells {word}, which now lives in the clone. So \
                 it is redirected from <differ>{q}</> to <now>{clone}</>.",
                c,
                from,
                q,
                clone,
                word = states.word(clone, states.len(from) + 1)
            );
        })
    }

    pub fn relinks(&self, states: &States, i: usize, cur: usize, q: usize, clone: usize) -> T::Pause {
        let graph = self.picture.graph;
        self.t.redirect_edge(graph, q, Label::Link, clone);
        self.t.add_edge(graph, cur, Label::Link, clone);
        self.t.step("relink", |f| {
            let [short, long, prefix] = [clone, q, cur].map(|state| states.longest(state));
            self.picture.show(f, states, "cur", cur, Read);
            self.halves(f, states, i, q, clone);
            f.edge(graph, q, Label::Link, states.link(clone).unwrap_or(0), Differ);
            [q, cur].into_iter().for_each(|from| f.edge(graph, from, Label::Link, clone, Now));
            say!(
                f,
                "<now>{short}</> is the longest suffix of both {long} and {prefix} that lies in another \
                 state. So the suffix links of {q} and {cur} both go to the <now>clone {clone}</>.",
                short,
                long,
                prefix,
                q,
                cur,
                clone
            );
        })
    }

    /// `before` is the state whose link has led here.
    pub fn marks_terminal(&self, states: &States, before: Option<usize>, state: usize) -> T::Pause {
        if before.is_none() {
            self.begins("Terminals");
        }
        self.t.make_terminal(self.picture.graph, state);
        self.t.step("terminal", |f| {
            let (n, word) = (states.text.len(), states.longest(state));
            self.at(f, states, n);
            f.mark(self.tape, 0..n, Plain);
            f.mark(self.tape, n - word.len()..n, Equal);
            if let Some(before) = before {
                self.picture.show(f, states, "state", before, Read);
                f.edge(self.picture.graph, before, Label::Link, state, Now);
                say!(
                    f,
                    "The link from <read>{before}</> leads to the next shorter suffixes, beginning with \
                     {word}. So state <equal>{state}</> is terminal too.",
                    before,
                    state,
                    word
                );
                f.ask("terminal-states", "Terminal states", |q| {
                    self.picture.show(q, states, "state", before, Equal);
                    say!(
                        q,
                        "State <equal>{before}</> is terminal. Which state holds the next shorter suffix of \
                         the text?",
                        before
                    );
                    q.right(answer::state(self.picture.graph, state));
                    q.slip(
                        answer::state(self.picture.graph, 0),
                        words!("The start holds only ε, and a longer suffix is still left."),
                    );
                    q.hint(words!(
                        "That suffix is {word}. Spell it from the start, or follow the dashed link.",
                        word
                    ));
                });
            } else {
                say!(
                    f,
                    "State <equal>{state}</> holds the whole text, {word}, which is a suffix of itself. So \
                     it is terminal.",
                    state,
                    word
                );
            }
            self.picture.show(f, states, "state", state, Equal);
        })
    }

    pub fn ends(&self, states: States, size: &Size) -> T::Pause {
        let (n, picture, tape) = (states.text.len(), self.picture, self.tape);
        let suffixes = self.t.results(|| {
            let text = states.text.clone();
            List::numbered("suffixes", move |[start], write| {
                write(words!("{suffix}", suffix = &text[start..]))
            })
            .explain(move |f, [start]| show_path(f, &states, picture, tape, start))
        });
        self.t.resize(suffixes, n + 1);
        self.t.step("done", |f| {
            let &Size { states, transitions: edges, terminals } = size;
            f.by_hand(|w| {
                w.result("states", words!("Number of states"), answer::number(states));
                w.result("transitions", words!("Number of transitions"), answer::number(edges));
                w.result("terminals", words!("Number of terminal states"), answer::number(terminals));
            });
            say!(
                f,
                "The automaton accepts exactly the {all:suffix/suffixes}, with {states:state} \
                 ({clones:clone}) and {edges:transition}. Each suffix spells its own path.",
                all = n + 1,
                states,
                edges,
                clones = states - n - 1
            );
            f.result(words!(
                "{states:state}, {edges:transition}, {terminals} terminal",
                states,
                edges,
                terminals
            ));
        })
    }
}
