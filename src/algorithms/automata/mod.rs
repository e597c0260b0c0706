//! Automata

mod aho_corasick;
mod automaton_search;
mod last_prefix;
mod motif_automaton;
mod pattern_trie;
mod suffix_automaton;
mod suffix_function;
mod suffix_search;
mod trie;

pub use self::pattern_trie::Matches;
#[cfg(any(feature = "languages", not(feature = "web-part")))]
pub use super::languages::*;

chapter! { "Automata":
    suffix_function [SuffixFunction]
    motif_automaton [MotifAutomaton, MotifAutomatonFast]
    automaton_search [AutomatonSearch]
    last_prefix [LastPrefixTerminals, LastPrefixLookahead]
    suffix_automaton [SuffixAutomaton]
    suffix_search [SuffixSearch]
    trie [Trie]
    aho_corasick [AhoCorasick]
}
