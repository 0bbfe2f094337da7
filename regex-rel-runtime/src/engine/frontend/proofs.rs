//! Narrower questions than the public ones, which spare a front end work that it does not need.

use crate::engine::Language;
use crate::engine::decide::Prover;
use crate::engine::error::Error;

/// `language` under at least `factor` times the default limits.
pub fn with_limit(mut language: Language, factor: u32) -> Language {
    language.limit = language.limit.max(factor);
    language
}

/// A shortest string that `left` has and `right` lacks, without the rest of a comparison.
pub fn only_in(left: &Language, right: &Language) -> Result<Option<String>, Error> {
    left.ask_with(right, |prover, left, right| prover.example(left, &[right]))
}

/// Whether `text` is in `language`. This is slow, but needs no DFA.
pub fn matches_without_dfa(language: &Language, text: &str) -> Result<bool, Error> {
    language.ask(|Prover { mut nfa, .. }, start| {
        let classes: Vec<u32> = text.chars().map(|c| nfa.alphabet.class_of(c)).collect();
        nfa.matches(&[start], &classes)
    })
}
