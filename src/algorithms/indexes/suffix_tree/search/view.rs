//! The pattern is spelt from the root, and the leaves under it are collected.

use std::ops::Range;

use super::super::{
    super::three_views::ThreeViews,
    TextAndQuery,
    picture::Picture,
    tree::{ROOT, Tree},
};
use crate::{algorithms::search::view::Occurrences, lesson::view::*};

pub struct View<'a, T> {
    picture: Picture<'a, T>,
    tree: &'a Tree<'a>,
    pattern: &'a Symbols,
    text: Tape,
    tape: Tape,
    found: Occurrences,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(picture: Picture<'a, T>, tree: &'a Tree<'a>, given: &'a TextAndQuery) -> Self {
        let (t, pattern) = (picture.t, &given.pattern);
        let found = Occurrences::new(t, pattern.len());
        let text = t.declare(|| found.text(given.text.symbols(), 0).copy(true));
        let tape = t.declare(|| Tape::of("pattern", pattern).label("pattern P"));
        Self { picture, tree, pattern, text, tape, found }
    }

    /// The first `matched` symbols of the pattern lead towards `node`.
    fn at(&self, f: &mut Frame, node: usize, matched: usize) {
        self.picture.reach(f, node, matched, Equal);
        f.mark(self.tape, 0..matched, Equal);
        self.found.so_far(f);
    }

    pub fn starts(&self) -> T::Pause {
        self.picture.start_phase("Search", || vec![tapes![self.text, self.tape]], None);
        self.picture.t.step("find", |f| {
            self.at(f, ROOT, 0);
            say!(
                f,
                "The tree is finished. A word occurs in the text just when it starts a suffix, and so just \
                 when it can be spelt from the root."
            );
            f.ask("searching-tree", "Searching the tree", |q| {
                let count = self
                    .picture
                    .text
                    .symbols()
                    .windows(self.pattern.len())
                    .filter(|word| *word == &**self.pattern)
                    .count();
                say!(
                    q,
                    "Spell {p} from the root. How many leaves will the search collect?",
                    p = &**self.pattern
                );
                q.right(answer::number(count));
                q.hint(words!(
                    "Stop where the pattern ends, even inside an edge, and count every leaf from there on."
                ));
                q.reason(words!("Each is a suffix that starts with the pattern, and so one occurrence."));
            });
        })
    }

    pub fn finds_no_edge(&self, node: usize, j: usize) -> T::Pause {
        self.picture.t.step("down", |f| {
            self.at(f, node, j);
            f.spot(self.tape, j, Differ);
            say!(
                f,
                "<differ>No edge starts with {c}</> here, so no suffix starts with {read}.",
                c = self.pattern[j],
                read = &self.pattern[..=j]
            );
        })
    }

    pub fn goes_down(&self, node: usize, matched: Range<usize>) -> T::Pause {
        self.picture.t.step("down", |f| {
            let (j, piece) = (matched.end, &self.pattern[matched.clone()]);
            self.at(f, node, j);
            say!(
                f,
                "Only one edge starts with {c}, and it agrees with <equal>{piece}</>.",
                c = piece[0],
                piece
            );
            match self.pattern.get(j) {
                None => {
                    say!(f, "That is the end of the pattern, so every leaf from here on is an occurrence.")
                }
                Some(_) if j == self.tree.depth(node) => {
                    say!(f, "The edge is used up, so the search goes on from its node.")
                }
                Some(&c) => {
                    f.spelling(self.picture.graph, node, j..j + 1, Differ);
                    f.spot(self.tape, j, Differ);
                    say!(
                        f,
                        "Then <differ>{x} ≠ {c}</>. Inside an edge there is no other way, so the search \
                         fails.",
                        x = self.picture.word(self.tree, node)[j],
                        c
                    );
                }
            }
        })
    }

    #[inline(always)]
    pub fn collects(&mut self, leaf: usize) -> T::Pause {
        let start = self.tree.nodes[leaf].position();
        self.found.add(self.picture.t, start);
        self.picture.t.step("collect", |f| {
            self.at(f, leaf, self.pattern.len());
            self.picture.light(f, leaf, Now);
            f.place(self.tape, start);
            f.mark(self.text, start..start + self.pattern.len(), Equal);
            f.follow(self.text, start);
            say!(
                f,
                "The path to <now>leaf {#start}</> starts with the pattern, so <equal>it occurs at \
                 {#start}</>.",
                start
            );
        })
    }

    fn state_result(&self, f: &mut Frame) {
        f.by_hand(|w| w.result("nodes", words!("Number of nodes"), answer::number(self.tree.nodes.len())));
        let (nodes, leaves) = (self.tree.nodes.len(), self.picture.text.len());
        if self.pattern.is_empty() {
            say!(
                f,
                "The tree has {nodes} nodes, of which {leaves} are leaves: one for each suffix.",
                nodes,
                leaves
            );
        } else {
            self.found.conclude(f, self.text);
            f.result(words!("in a tree of"));
        }
        f.result(words!("{nodes} nodes", nodes));
    }

    pub async fn ends(&self, positions: &[usize]) {
        let Picture { t, text, .. } = self.picture;
        t.step("done", |f| self.state_result(f)).await;
        if let Some(views) = ThreeViews::start(t, text, self.text, None) {
            let show = |f: &mut Frame| {
                self.state_result(f);
                positions.iter().for_each(|&start| views.light(f, start, self.pattern.len(), Equal));
                ThreeViews::invite(f);
            };
            t.step("done", show).await;
        }
    }
}
