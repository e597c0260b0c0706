//! The suffix tree is the trie of all suffixes, with every chain of single edges made one. Here each suffix
//! is inserted from the root, in O(n²). A search takes O(m) and a step for each occurrence.

mod input;
pub(super) mod picture;
mod search;
pub(super) mod tree;
mod ukkonen;
mod view;

pub use self::ukkonen::SuffixTreeUkkonen;
use self::{
    input::TextAndQuery,
    picture::Picture,
    search::{FIND, SPLIT, find},
    tree::{ROOT, Tree},
    view::View,
};
use super::text::{EndedText, random_search};
use crate::lesson::algorithm::*;

/// A suffix tree, and where a pattern occurs in its text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Branches {
    /// With the root and the leaves.
    pub nodes: usize,
    /// The edges' labels, sorted with `$` first; left out when n > 10,000.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub edges: Option<Vec<String>>,
    /// The start of each occurrence, from 0, ascending. Empty if no pattern is given.
    pub positions: Vec<usize>,
}

const TOPIC: Topic = Topic {
    text: LessonText(&[lesson_md!("lesson.md")]),
    fields: &[super::text::TEXT, super::text::PATTERN.optional("none")],
    random_input: random_search,
};

/// Builds the suffix tree of `text` one suffix at a time, and finds `pattern` in it if one is given.
pub struct SuffixTree;

impl Lesson for SuffixTree {
    const INFO: &Info = &Info {
        id: "suffix-tree",
        topic: &TOPIC,
        variant: "Suffix by suffix",
        pseudocode: &[
            "
       | fill child with none;  root ← a new node
       | for i from {0|1} to {N − 1|N}
insert |   node ← root;  j ← i
       |   while child[node][T[j]] ≠ none
       |     v ← child[node][T[j]];  k ← start[v]
walk   |     while k < end[v] and T[k] = T[j] do k ← k + 1;  j ← j + 1
split  |     node ← Split(node, v, k − start[v]) if k < end[v], else v
leaf   |   number[Add(node, j, ∞)] ← i",
            FIND,
            SPLIT,
        ],
    };
    type Given = TextAndQuery;
    type Output = Branches;

    fn read(input: &Reader) -> Result<TextAndQuery, Error> {
        TextAndQuery::read(input, limits::QUADRATIC_INDEX)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["walk", "walk"]) && run.has(&["collect", "collect"])
    }

    async fn execute(given: &TextAndQuery, t: &impl Tracer) -> Branches {
        let view = View::new(t, &given.text);
        search_and_describe(&insert_suffixes(&given.text, t, &view).await, given, t, view.picture).await
    }
}

async fn insert_suffixes<'a, T: Tracer>(text: &'a EndedText, t: &T, view: &View<'_, T>) -> Tree<'a> {
    let (ranks, mut comparisons) = (&*text.ranks, t.counter("comparisons"));
    let mut tree = Tree::new(ranks);
    for i in t.each("i", 0..ranks.len()) {
        let (mut node, mut j) = (ROOT, t.index("j", i));
        view.starts_suffix(&tree, i).await;
        while let Some(v) = tree.child(node, ranks[*j]) {
            let edge = tree.edge(v);
            let length = comparisons.agreeing(&ranks[..edge.end], edge.start, ranks, *j);
            j.add(length);
            view.walks(&tree, v, i, *j).await;
            let parent = std::mem::replace(&mut node, v);
            if length < edge.len() {
                node = tree.split(parent, v, length);
                view.splits(&tree, parent, node, i).await;
            }
        }
        let leaf = tree.add_leaf(node, *j);
        view.hangs_leaf(&tree, node, leaf).await;
    }
    tree
}

/// What follows the building, whichever way that went.
async fn search_and_describe<T: Tracer>(
    tree: &Tree<'_>,
    given: &TextAndQuery,
    t: &T,
    picture: Picture<'_, T>,
) -> Branches {
    let positions = find(tree, given, t, picture).await;
    let edges = given.lists_edges.then(|| {
        let mut nodes: Vec<usize> = (1..tree.nodes.len()).collect();
        nodes.sort_unstable_by_key(|&node| &tree.text[tree.edge(node)]);
        nodes.iter().map(|&node| given.text.symbols()[tree.edge(node)].iter().collect()).collect()
    });
    Branches { nodes: tree.nodes.len(), edges, positions }
}

/// For the lessons that only show it.
pub(super) fn suffix_tree_of(text: &EndedText) -> Tree<'_> {
    finish(insert_suffixes(text, &Silent, &View::new(&Silent, text)))
}
