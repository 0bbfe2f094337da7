//! What only the command needs: the insides of a pattern, and a match without tables.

use regex_syntax::hir::ClassUnicode;

use crate::automata::alphabet::Alphabet;
use crate::automata::decide::Prover;
use crate::language::Language;
use crate::syntax::{CharSet, SyntaxTree};
use crate::util::budget::Budget;
use crate::util::error::Error;
use crate::util::options::Options;

/// The syntax tree of a language that is one pattern.
pub fn syntax_tree(language: &Language) -> Option<&SyntaxTree> {
    language.tree()
}

/// The first code point of each run of characters that `pattern` cannot tell apart, in ascending
/// order, and the number of its class. Classes are numbered from zero, the most readable first.
pub fn character_classes(pattern: &SyntaxTree, options: Options) -> Result<Vec<(u32, u32)>, Error> {
    Ok(Alphabet::new(&[pattern], &mut Budget::new(options.limit))?.intervals())
}

/// The language of a syntax tree, which stands for `text` in messages.
pub fn language_of(text: &str, pattern: SyntaxTree, options: Options) -> Language {
    Language::from_tree(text, pattern, options)
}

/// `class` as a syntax tree holds it.
pub fn char_set(class: &ClassUnicode) -> CharSet {
    CharSet::from_class(class)
}

/// Whether `text` is in `language`. This is slow, but needs no DFA.
pub fn matches_without_dfa(language: &Language, text: &str) -> Result<bool, Error> {
    language.ask(|Prover { mut nfa, .. }, start| {
        let classes: Vec<_> = text.chars().map(|c| nfa.alphabet().class_of(c)).collect();
        nfa.matches(&[start], &classes)
    })
}
