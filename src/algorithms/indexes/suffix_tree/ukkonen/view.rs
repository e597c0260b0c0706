//! The tree of the text so far, with the active point in it and spelt out beside it.

use super::{
    super::{
        super::text::EndedText,
        picture::Picture,
        tree::{ROOT, Tree},
    },
    Active,
};
use crate::lesson::view::*;

const ROUNDS: Working =
    Working { name: "rounds", label: "After each symbol", columns: &["remainder", "active word"] };

pub struct View<'a, T> {
    pub picture: Picture<'a, T>,
}

#[derive(Clone, Copy, PartialEq)]
enum Case {
    There,
    Leaf,
    Split,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText) -> Self {
        Self { picture: Picture::new(t, text, Some(Panel::Cards { rows: 5, width: 21 })) }
    }

    /// What the active point spells, where its `length` symbols end just before position `end`.
    fn spelt(&self, tree: &Tree, at: Active, end: usize) -> &'a [char] {
        &self.picture.text.symbols()[end - at.length - tree.depth(at.node)..end]
    }

    fn draw(&self, f: &mut Frame, tree: &Tree, at: Active, end: usize) {
        let Picture { tape, graph, text, .. } = self.picture;
        let depth = self.spelt(tree, at, end).len();
        f.open_leaves(graph, at.i + 1);
        self.picture.light(f, at.node, Read);
        self.picture.reach(f, tree.locate(at.node, end - at.length..end), depth, Read);
        f.mark(tape, at.i + 1..text.len(), Skipped);
        f.mark(tape, end - depth..end, Read);
        f.spot(tape, at.i, Now);
        f.pointer(tape, "i", ABOVE);
        f.heading(words!("The active point, ◆"));
        match at.node {
            ROOT => f.card(Read, words!("node"), words!("root")),
            node => f.card(Read, words!("node"), words!("{word}", word = self.picture.word(tree, node))),
        }
        match at.length {
            0 => f.card(Plain, words!("edge"), words!("none")),
            length => f.card(Plain, words!("edge"), words!("{c}", c = text.at(end - length))),
        }
        f.card(Plain, words!("length"), words!("{length}", length = at.length));
        f.card(Now, words!("remainder"), words!("{remainder}", remainder = at.remainder));
    }

    /// A round ends with a suffix that is there already, or with the leaf of its last.
    fn note_round(&self, f: &mut Frame, at: Active) {
        f.by_hand(|w| {
            let (i, text) = (at.i, self.picture.text);
            let state =
                vec![answer::number(at.remainder), answer::word(&text.symbols()[i + 1 - at.remainder..=i])];
            w.row(&ROUNDS, i, words!("{c} at {#i}", c = text.at(i), i), state);
        });
    }

    #[inline(always)]
    pub fn reads(&self, tree: &Tree, at: Active) -> T::Pause {
        self.picture.t.step("read", |f| self.show_reading(f, tree, at))
    }

    fn show_reading(&self, f: &mut Frame, tree: &Tree, at: Active) {
        let (Picture { text, graph, is_drawn, .. }, i) = (self.picture, at.i);
        let (c, longest) = (text.at(i), &text.symbols()[i + 1 - at.remainder..=i]);
        self.draw(f, tree, at, i);
        if i == 0 {
            return say!(
                f,
                "The text is read from the left, beginning with <now>{c}</>. The remainder counts the \
                 suffixes that have no leaf yet: now just {c}.",
                c
            );
        }
        for leaf in (1..tree.nodes.len()).take_while(|_| is_drawn).filter(|&node| tree.nodes[node].is_leaf())
        {
            let depth = i - tree.nodes[leaf].position();
            f.spelling(graph, leaf, depth..depth + 1, Now);
        }
        say!(f, "Rule 1: leaves are open, so each grows by <now>{c}</> for free.", c);
        match at.remainder {
            1 => say!(f, "One suffix is still to be added, {c} itself.", c),
            remainder => say!(
                f,
                "A remainder of {remainder} suffixes is still to be added: {longest} and its shorter ones.",
                remainder,
                longest
            ),
        }
        if is_drawn && at.remainder > 1 {
            f.ask("foreseeing-round", "Foreseeing a round", |q| {
                let read = &text.symbols()[..=i];
                let left = (1..=i)
                    .rev()
                    .find(|&length| read[..i].windows(length).any(|word| read.ends_with(word)))
                    .unwrap_or(0);
                self.draw(q, tree, at, i);
                say!(
                    q,
                    "<now>{c}</> is read at position {#i}. How many new leaves will this round add?",
                    c,
                    i
                );
                q.right(answer::number(at.remainder - left));
                q.slip(
                    answer::number(at.remainder),
                    words!(
                        "Not every suffix of the remainder gets one. The round stops at the first that is \
                         in the tree already."
                    ),
                );
                q.hint(words!(
                    "Try {longest}, and then its shorter suffixes. Each gets a leaf, until one can be spelt \
                     already.",
                    longest
                ));
                q.reason(words!(
                    "The remainder is {waiting}, and of those suffixes the tree can spell {left} already.",
                    waiting = at.remainder,
                    left
                ));
            });
        }
    }

    #[inline(always)]
    pub fn skips(&self, tree: &Tree, at: Active) -> T::Pause {
        self.picture.t.step("skip", |f| {
            self.draw(f, tree, at, at.i);
            say!(
                f,
                "The active length covers the whole edge {edge}, so the same point is now counted from \
                 <read>{node}</>, with length {length}. Only lengths are compared, since this path is known \
                 to exist.",
                edge = &self.picture.text.symbols()[tree.edge(at.node)],
                node = &self.picture.name(tree, at.node),
                length = at.length
            );
        })
    }

    /// Asks which rule adds the longest waiting suffix. `before` is the active point as it then stood.
    fn ask_for_case(&self, f: &mut Frame, tree: &Tree, before: Active, case: Case) {
        let Picture { text, graph, is_drawn, .. } = self.picture;
        if !is_drawn || before.i == 0 {
            return;
        }
        f.ask("choosing-rule", "Choosing the rule", |q| {
            let answer = |case| {
                let options = [
                    answer::option("nothing", &["nothing", "n", "none", "rule 3"]),
                    answer::option("only a leaf", &["leaf", "l", "new leaf", "add leaf"]),
                    answer::option("a split first", &["split", "s", "split leaf", "split edge"]),
                ];
                answer::choice(options.into(), case as usize)
            };
            let (suffix, c) =
                (&text.symbols()[before.i + 1 - before.remainder..=before.i], text.at(before.i));
            self.draw(q, tree, before, before.i);
            if case == Case::Split {
                // The new node is not on the board yet, so the point lies on the way to its child.
                q.point(graph, tree.nodes[tree.nodes.len() - 1].children[0].1, suffix.len() - 1);
            }
            say!(
                q,
                "At position {#i}, what does adding <now>{suffix}</> take: nothing, only a leaf, or a split \
                 first?",
                i = before.i,
                suffix
            );
            q.about(&[before.i.into(), suffix.into()]);
            q.right(answer(case));
            match case {
                Case::Split => q.slip(
                    answer(Case::Leaf),
                    words!("The active point is inside an edge, and a leaf can hang only from a node."),
                ),
                Case::Leaf => q.slip(
                    answer(Case::Split),
                    words!("The active point is at a node already, so no edge needs splitting."),
                ),
                Case::There => {}
            }
            q.hint(words!("Can {c} be read on from the active point? If not, is that point a node?", c));
        });
    }

    /// The point has already moved on, over the symbol just read.
    #[inline(always)]
    pub fn finds_it_there(&self, tree: &Tree, at: Active) -> T::Pause {
        self.picture.t.step("there", |f| {
            self.note_round(f, at);
            let suffix = self.spelt(tree, at, at.i + 1);
            self.draw(f, tree, at, at.i + 1);
            f.spelling(
                self.picture.graph,
                tree.locate(at.node, at.i + 1 - at.length..at.i + 1),
                suffix.len() - 1..suffix.len(),
                Equal,
            );
            say!(
                f,
                "Rule 3: <equal>{suffix} is in the tree already</>, and so is every suffix of it. The round \
                 ends: the active point only moves over {c}, and the remainder stays {remainder}.",
                suffix,
                c = suffix[suffix.len() - 1],
                remainder = at.remainder
            );
            self.ask_for_case(f, tree, Active { length: at.length - 1, ..at }, Case::There);
        })
    }

    #[inline(always)]
    pub fn splits(&self, tree: &Tree, at: Active, node: usize) -> T::Pause {
        self.picture.add(tree, at.node, node);
        self.picture.t.step("split", |f| {
            let (word, below) = (self.picture.word(tree, node), tree.nodes[node].children[0].1);
            self.draw(f, tree, at, at.i);
            self.picture.light(f, node, Now);
            f.spelling(self.picture.graph, below, word.len()..word.len() + 1, Differ);
            say!(
                f,
                "Rule 2: after {word} the edge goes on with <differ>{x}, and not {c}</>. The paths must \
                 part here, so the edge is split by <now>a new node</>.",
                word,
                x = self.picture.word(tree, below)[word.len()],
                c = self.picture.text.at(at.i)
            );
            self.ask_for_case(f, tree, at, Case::Split);
        })
    }

    #[inline(always)]
    pub fn hangs_leaf(&self, tree: &Tree, at: Active, parent: usize, leaf: usize) -> T::Pause {
        self.picture.add(tree, parent, leaf);
        self.picture.t.step("leaf", |f| {
            self.note_round(f, at);
            let (start, c, depth) =
                (tree.nodes[leaf].position(), self.picture.text.at(at.i), tree.depth(parent));
            self.draw(f, tree, at, at.i);
            f.spelling(self.picture.graph, leaf, depth..depth + 1, Now);
            self.picture.light(f, leaf, Now);
            say!(
                f,
                "Rule 2: no edge from {node} starts with {c}, so {suffix} gets <now>leaf {#start}</>, and \
                 the remainder falls to {remainder}.",
                node = &self.picture.name(tree, parent),
                c,
                suffix = &self.picture.text.symbols()[start..=at.i],
                start,
                remainder = at.remainder
            );
            if parent == at.node {
                self.ask_for_case(f, tree, Active { remainder: at.remainder + 1, ..at }, Case::Leaf);
            }
        })
    }

    #[inline(always)]
    pub fn links(&self, tree: &Tree, at: Active, from: usize) -> T::Pause {
        let to = tree.nodes[from].link;
        self.picture.t.add_edge(self.picture.graph, from, Label::Link, to);
        self.picture.t.step("link", |f| {
            self.draw(f, tree, at, at.i);
            self.picture.light(f, from, Now);
            f.edge(self.picture.graph, from, Label::Link, to, Now);
            say!(
                f,
                "The node {word} was waiting for its <now>suffix link</>. It leads to the same word without \
                 its first symbol, which is where we stand: {target}.",
                word = self.picture.word(tree, from),
                target = &self.picture.name(tree, to)
            );
            let word = self.picture.word(tree, from);
            if self.picture.is_drawn && (2..10).contains(&word.len()) {
                f.ask("setting-suffix-link", "Setting a suffix link", |q| {
                    q.open_leaves(self.picture.graph, at.i + 1);
                    self.picture.light(q, from, Now);
                    say!(
                        q,
                        "The node <now>{word}</> gets its suffix link. Which word leads to the link's end?",
                        word
                    );
                    q.right(answer::word(&word[1..]));
                    q.slip(
                        answer::word(&word[..word.len() - 1]),
                        words!("That drops the last symbol. A suffix link drops the first."),
                    );
                    q.hint(words!("A link leads to the next shorter suffix of the node's word."));
                });
            }
        })
    }

    fn ask_for_next_point(&self, f: &mut Frame, tree: &Tree, before: Active) {
        let word = self.spelt(tree, before, before.i);
        if self.picture.is_drawn && (2..10).contains(&word.len()) {
            f.ask("moving-active-point", "Moving the active point", |q| {
                q.about(&[word.into()]);
                self.draw(q, tree, before, before.i);
                say!(
                    q,
                    "The active point spells <read>{word}</>, and its leaf is made. What will it spell next?",
                    word
                );
                q.right(answer::word(&word[1..]));
                q.slip(
                    answer::word(&word[..word.len() - 1]),
                    words!("That drops the last symbol. The next shorter suffix lacks the first."),
                );
                q.hint(words!("The suffixes of the remainder are added from the longest to the shortest."));
            });
        }
    }

    #[inline(always)]
    pub fn follows(&self, tree: &Tree, at: Active, from: usize) -> T::Pause {
        self.picture.t.step("follow", |f| {
            self.draw(f, tree, at, at.i);
            f.edge(self.picture.graph, from, Label::Link, at.node, Now);
            say!(
                f,
                "The next suffix lacks the first symbol. The <now>suffix link</> drops just that, and leads \
                 from the node {word} to {target}, with no walk from the top. The length stays {length}.",
                word = self.picture.word(tree, from),
                target = &self.picture.name(tree, at.node),
                length = at.length
            );
            self.ask_for_next_point(f, tree, Active { node: from, ..at });
        })
    }

    #[inline(always)]
    pub fn shortens(&self, tree: &Tree, at: Active) -> T::Pause {
        self.picture.t.step("shorten", |f| {
            self.draw(f, tree, at, at.i);
            if at.length == 0 {
                return say!(
                    f,
                    "The next suffix lacks the first symbol. The root has no link to follow, so the length \
                     falls to 0, and the active point is the root itself."
                );
            }
            say!(
                f,
                "The next suffix lacks the first symbol. The root has no link to follow, so the length \
                 falls to {length}, and the active point spells <read>{word}</>.",
                length = at.length,
                word = self.spelt(tree, at, at.i)
            );
            self.ask_for_next_point(f, tree, Active { length: at.length + 1, ..at });
        })
    }
}
