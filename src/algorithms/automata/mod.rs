//! Automata

mod aho_corasick;
mod automaton_search;
mod last_prefix;
mod motif_automaton;
mod pattern_trie;
mod suffix_automaton;
mod suffix_function;
mod suffix_search;
mod word_in_language;

pub use pattern_trie::Matches;

chapter! { "Automata":
    word_in_language [WordInLanguage]
    suffix_function [SuffixFunction]
    motif_automaton [MotifAutomaton, MotifAutomatonFast]
    automaton_search [AutomatonSearch]
    last_prefix [LastPrefixTerminals, LastPrefixLookahead]
    suffix_automaton [SuffixAutomaton]
    suffix_search [SuffixSearch]
    aho_corasick [AhoCorasick]
}
