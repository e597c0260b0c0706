//! Each suffix is spelt from the root, and branches off where the tree no longer has it.

use super::{
    super::text::EndedText,
    picture::Picture,
    tree::{ROOT, Tree},
};
use crate::lesson::view::*;

pub struct View<'a, T> {
    pub picture: Picture<'a, T>,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, text: &'a EndedText) -> Self {
        Self { picture: Picture::new(t, text, None) }
    }

    fn at(&self, f: &mut Frame, i: usize, node: usize, depth: usize) {
        self.picture.reach(f, node, depth, Equal);
        f.mark(self.picture.tape, i..i + depth, Equal);
        f.follow(self.picture.tape, i + depth);
        f.pointer(self.picture.tape, "i", ABOVE);
    }

    #[inline(always)]
    pub fn starts_suffix(&self, tree: &Tree, i: usize) -> T::Pause {
        self.picture.t.step("insert", |f| {
            let suffix = self.picture.text.suffix(i);
            self.at(f, i, ROOT, 0);
            f.mark(self.picture.tape, i..self.picture.text.len(), Now);
            say!(
                f,
                "Suffix {#i} is <now>{suffix}</>. It is spelt from the root, as far as the tree has it \
                 already.",
                i,
                suffix
            );
            if i > 0 && i + 1 < self.picture.text.len() && self.picture.is_drawn {
                f.ask("inserting-suffix", "Inserting a suffix", |q| self.ask_for_branch(q, tree, i));
            }
        })
    }

    fn ask_for_branch(&self, q: &mut Question, tree: &Tree, i: usize) {
        let suffix = self.picture.text.suffix(i);
        let depth = (0..i).map(|j| self.picture.text.common_length(i, j)).max().unwrap_or(0);
        q.mark(self.picture.tape, i..self.picture.text.len(), Now);
        say!(
            q,
            "How many symbols of <now>suffix {#i}</> can be spelt from the root, before it must branch off?",
            i
        );
        q.right(answer::number(depth));
        let end = tree.locate(ROOT, i..i + depth);
        q.slip(
            answer::number(tree.nodes[end].above),
            words!("The last node is there, but more of the suffix can be spelt inside the next edge."),
        );
        q.hint(words!(
            "If an edge of the root starts with its first symbol, follow it while the symbols agree."
        ));
        q.reason(words!(
            "With one more symbol it would be {longer}, which the tree cannot spell.",
            longer = &suffix[..=depth]
        ));
    }

    /// Suffix `i` has been spelt up to `j`, on the edge into `node`.
    #[inline(always)]
    pub fn walks(&self, tree: &Tree, node: usize, i: usize, j: usize) -> T::Pause {
        self.picture.t.step("walk", |f| {
            let (word, depth) = (self.picture.word(tree, node), j - i);
            let piece = &word[tree.nodes[node].above..depth];
            self.at(f, i, node, depth);
            let Some(&x) = word.get(depth) else {
                return say!(
                    f,
                    "The whole edge <equal>{piece}</> agrees, so the walk goes on from its node.",
                    piece
                );
            };
            f.spelling(self.picture.graph, node, depth..depth + 1, Differ);
            f.spot(self.picture.tape, j, Differ);
            say!(
                f,
                "The edge agrees for <equal>{piece}</>. Then it has <differ>{x}</>, where the suffix has \
                 <differ>{c}</>.",
                piece,
                x,
                c = self.picture.text.at(j)
            );
        })
    }

    pub fn splits(&self, tree: &Tree, parent: usize, node: usize, i: usize) -> T::Pause {
        self.picture.add(tree, parent, node);
        self.picture.t.step("split", |f| {
            self.at(f, i, node, tree.depth(node));
            self.picture.light(f, node, Now);
            say!(
                f,
                "Paths can part only at a node, so the edge is split by <now>a new one</>, for {word}.",
                word = self.picture.word(tree, node)
            );
        })
    }

    pub fn hangs_leaf(&self, tree: &Tree, parent: usize, leaf: usize) -> T::Pause {
        self.picture.add(tree, parent, leaf);
        self.picture.t.step("leaf", |f| {
            let (i, rest) = (tree.nodes[leaf].position(), &self.picture.text.symbols()[tree.edge(leaf)]);
            self.at(f, i, parent, tree.depth(parent));
            f.spelling(self.picture.graph, leaf, tree.depth(parent)..tree.depth(leaf), Now);
            f.mark(self.picture.tape, tree.edge(leaf), Now);
            self.picture.light(f, leaf, Now);
            say!(
                f,
                "No edge from {node} starts with {c}. So all the rest, <now>{rest}</>, becomes one new \
                 edge, to <now>leaf {#i}</>.",
                node = &self.picture.name(tree, parent),
                c = rest[0],
                rest,
                i
            );
        })
    }
}
