//! Any word names a state, so a slip of the pen makes a new one.

use crate::{
    input::{Reader, automaton::Automaton},
    lesson::view::*,
};

pub fn advise(input: &Reader, automaton: &Automaton, text: &str) {
    let (names, edges) = (&automaton.names, automaton.edges());
    let (mut is_left, mut is_entered) = (vec![false; names.len()], vec![false; names.len()]);
    for &(from, _, to) in &edges {
        (is_left[from], is_entered[to]) = (true, true);
    }
    let twin_of = |state: usize| {
        names.iter().find(|other| **other != names[state] && other.eq_ignore_ascii_case(&names[state]))
    };
    let is_lone = |&state: &usize| !is_left[state] && !is_entered[state] && (state > 0 || !edges.is_empty());
    let is_loose =
        |&state: &usize| !(is_left[state] && (is_entered[state] || state == 0)) && twin_of(state).is_some();
    let Some(state) = (0..names.len()).find(is_lone).or_else(|| (0..names.len()).find(is_loose)) else {
        return;
    };
    let (name, twin) = (&names[state], twin_of(state));
    input.advise(|| {
        let role = if state == 0 { "start" } else { "terminal" };
        let advice = match twin.filter(|_| !is_lone(&state)) {
            Some(twin) => {
                Advice::new(words!("{name} and {twin} are two states. Is one misspelt?", name, twin))
            }
            None => Advice::new(words!(
                "No transition names the {role} state {name}. Is it misspelt?",
                role,
                name
            )),
        };
        let Some(twin) = twin else { return advice };
        let label = words!("Write {name} as {twin}", name, twin);
        advice.offer(label, Plain, &[("automaton", &renamed(text, name, twin))])
    });
}

/// A symbol that is spelt as the state is stays, and so do comments.
fn renamed(text: &str, old: &str, new: &str) -> String {
    let mut out = String::new();
    for line in text.split_inclusive('\n') {
        let first = line.trim_start().to_ascii_lowercase();
        let (is_kept, is_heading) =
            (first.starts_with('#') || first.starts_with("alphabet:"), line.contains(':'));
        let is_between = |c: char| c.is_whitespace() || ":,{}".contains(c);
        let (count, mut seen) = (line.split(is_between).filter(|word| !word.is_empty()).count(), 0);
        for piece in line.split_inclusive(is_between) {
            let word = piece.trim_end_matches(is_between);
            seen += usize::from(!word.is_empty());
            let is_state = !is_kept && (is_heading || seen == 1 || seen == count);
            out.extend([if is_state && word == old { new } else { word }, &piece[word.len()..]]);
        }
    }
    out
}
