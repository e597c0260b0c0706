//! Aho–Corasick: Knuth–Morris–Pratt on a trie of patterns. O(n + total length + matches).

mod view;

use std::{collections::VecDeque, iter::successors};

use self::view::{LinkingView, View};
use super::pattern_trie::{self, GROW, GrowingView, Matches, PatternTrie, TextAndPatterns};
use crate::lesson::algorithm::*;

const TOPIC: Topic =
    Topic { text: LessonText(&[include_str!("lesson.md")]), fields: pattern_trie::FIELDS, random_input };

/// For each state of the trie.
struct Links {
    fail: Vec<usize>,
    /// The nearest state on the chain of failure links at which a pattern ends; 0 if there is none.
    out: Vec<usize>,
}

impl Links {
    /// Breadth first, since a link leads to a shorter word, whose own link must be ready.
    async fn set(trie: &PatternTrie<'_>, view: &LinkingView<'_, impl Tracer>) -> Self {
        let (mut fail, mut out) = (vec![0; trie.states.len()], vec![0; trie.states.len()]);
        let mut queue = VecDeque::from([0]);
        while let Some(parent) = queue.pop_front() {
            for &(c, v) in &trie.states[parent].edges {
                let shorter = |&state: &usize| (state > 0).then(|| fail[state]);
                let reader =
                    successors(shorter(&parent), shorter).find(|&state| trie.next(state, c).is_some());
                fail[v] = reader.and_then(|state| trie.next(state, c)).unwrap_or(0);
                view.sets_failure(&fail, parent, v, reader).await;
                out[v] = if trie.states[fail[v]].ends.is_empty() { out[fail[v]] } else { fail[v] };
                if out[v] > 0 {
                    view.sets_output(v, out[v]).await;
                }
                queue.push_back(v);
            }
        }
        Self { fail, out }
    }

    /// s, out[s], out[out[s]], …
    fn outputs(&self, s: usize) -> impl Iterator<Item = usize> {
        successors(Some(s), |&state| Some(self.out[state])).take_while(|&state| state != 0)
    }
}

/// Finds every one of `patterns` in `text`, in one pass.
pub struct AhoCorasick;

impl Lesson for AhoCorasick {
    const INFO: &Info = &Info {
        id: "aho-corasick",
        topic: &TOPIC,
        variant: "",
        pseudocode: &[
            GROW,
            "
       | for each state v, breadth first
fail   |   fail[v] ← the longest proper suffix of v in the trie
output |   out[v] ← the nearest terminal state along fail
start  | s ← 0
       | for i from {0|1} to {n − 1|n}
fall   |   while s ≠ 0 and s has no edge on T[i] do s ← fail[s]
move   |   if s has an edge on T[i] then follow it
report |   report the patterns at s, out[s], out[out[s]], …
done   | return the matches, sorted",
        ],
    };
    type Given = TextAndPatterns;
    type Output = Matches;

    fn read(input: &Reader) -> Result<TextAndPatterns, Error> {
        TextAndPatterns::read(input, count_matches)
    }

    fn exercises(run: &Run) -> bool {
        run.has(&["output"]) && run.has(&["fall"])
    }

    async fn execute(
        given @ TextAndPatterns { text, patterns }: &TextAndPatterns,
        t: &impl Tracer,
    ) -> Matches {
        let trie = PatternTrie::grow(patterns, GrowingView::for_links(t)).await;
        let linking = LinkingView::new(t, &trie);
        let links = Links::set(&trie, &linking).await;
        let (mut view, mut s, mut matches) = (View::new(linking, given), t.number("s", 0), Vec::new());
        view.starts().await;
        for i in t.each("i", 0..text.len()) {
            let before = *s;
            while *s != 0 && trie.next(*s, text[i]).is_none() {
                let from = s.replace(links.fail[*s]);
                view.falls_back(&links.fail, i, from, from == before).await;
            }
            let from = s.replace(trie.next(*s, text[i]).unwrap_or(0));
            view.moves(i, from, *s, from == before).await;
            for state in links.outputs(*s) {
                for &index in &trie.states[state].ends {
                    matches.push([i + 1 - patterns[index].len(), index]);
                    view.reports(i, *s, state, index).await;
                }
            }
        }
        view.ends().await;
        matches.sort_unstable();
        Matches { matches }
    }
}

/// Without listing them, and so in time that does not grow with their number.
pub(super) fn count_matches(TextAndPatterns { text, patterns }: &TextAndPatterns) -> u64 {
    let trie = finish(PatternTrie::grow(patterns, GrowingView::new(&Silent)));
    let links = finish(Links::set(&trie, &LinkingView::new(&Silent, &trie)));
    let ending_at = |s| links.outputs(s).map(|state| trie.states[state].ends.len() as u64).sum();
    let (ending, mut s, mut count): (Vec<u64>, _, _) =
        ((0..trie.states.len()).map(ending_at).collect(), 0, 0);
    for &c in text.iter() {
        while s != 0 && trie.next(s, c).is_none() {
            s = links.fail[s];
        }
        s = trie.next(s, c).unwrap_or(0);
        count += ending[s];
    }
    count
}

fn random_input(random: &mut Random) -> Pairs {
    let long = random.word(Random::DNA, random.size(3)..=random.size(3) + 1);
    let other = long[long.len() - 1..].to_string() + &random.word(Random::DNA, 1..=2);
    let text =
        random.word(Random::DNA, 1..=2) + &long + &other[1..] + &random.word(Random::DNA, 1..=random.size(2));
    vec![("text", text), ("patterns", [&*long, &long[1..], &other].join("\n"))]
}
