//! What the macros and the command share, and other users do not need.
//!
//! Both pin this crate's exact version, so none of this is a promise.

mod claim;
mod notes;

pub use self::claim::{Claim, describe};
pub use self::notes::{reading, unicode_note};
use super::alphabet::Alphabet;
use super::budget::{Bounded, Budget, Limit};
use super::decide::Prover;
use super::dfa::Dfa;
use super::error::Error;
pub use super::error::{suggested_limit, with_carets};
use super::nfa::{Nfa, State};
use super::options::Options;
use super::syntax::{self, Syntax};
pub use super::syntax::{CharSet, Doubt, Look, Op, Pattern, Side, UNBOUNDED, doubt};
pub use super::text::{is_plain, quote};
use super::{Language, OwnedMatcher, Rules, tables};
use crate::matcher::tables::Kernel;

/// Every syntax. Each prints as the name that chooses it.
pub const SYNTAXES: [Syntax; 4] =
    [Syntax::Textbook, Syntax::Dragon, Syntax::Algebraic, Syntax::Rust];

/// What parses as `textbook` is textbook, and the rest is `rust`.
pub fn detect(pattern: &str, options: Options) -> Syntax {
    syntax::detect(pattern, options.limit)
}

/// The syntax tree of a language that is one pattern.
pub fn tree(language: &Language) -> Option<&Pattern> {
    language.tree()
}

/// The first code point of each run of characters that `pattern` cannot tell apart, in ascending
/// order, and the number of its class. Classes are numbered from zero, the most readable first.
pub fn classes(pattern: &Pattern, options: Options) -> Result<Vec<(u32, u32)>, Error> {
    Ok(Alphabet::new(&[pattern], &mut Budget::new(options.limit))?.intervals())
}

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
pub fn has(language: &Language, text: &str) -> Result<bool, Error> {
    language.ask(|Prover { mut nfa, .. }, start| {
        let classes: Vec<u32> = text.chars().map(|c| nfa.alphabet.class_of(c)).collect();
        nfa.matches(&[start], &classes)
    })
}

/// The tables of a static matcher for `language`.
pub fn matcher_tables(language: &Language) -> Result<Vec<u8>, Error> {
    language.ask(|mut prover, start| static_tables(&mut prover.nfa, &[start]))
}

/// The tables of a static matcher that classifies by `rules`.
pub fn rule_tables(rules: &Rules) -> Result<Vec<u8>, Error> {
    let (Prover { mut nfa, .. }, mut starts) = rules.compile()?;
    for (rule, start) in starts.iter_mut().enumerate() {
        *start = nfa.rule(rule as u32, *start);
    }
    Ok(static_tables(&mut nfa, &starts)?)
}

/// A matcher for `language` on each kernel that can run it, so that tests reach them all.
#[inline]
pub fn every_matcher(language: &Language) -> Result<Vec<OwnedMatcher>, Error> {
    let dfa = language.dfa()?;
    let on = |kernel| tables::encode_from(kernel, &dfa, &mut Budget::new(language.limit));
    Kernel::ALL.into_iter().map(|kernel| Ok(OwnedMatcher::new(on(kernel)?, None))).collect()
}

fn static_tables(nfa: &mut Nfa, starts: &[State]) -> Bounded<Vec<u8>> {
    nfa.budget.limit_work(Limit::StaticWork);
    let encoded = tables::encode(&Dfa::new(nfa, starts)?, &mut nfa.budget)?;
    nfa.budget.admit(Limit::Tables, encoded.len()).map(|()| encoded)
}
