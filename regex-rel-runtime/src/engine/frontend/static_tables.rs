//! The tables that the macros emit.

use crate::engine::budget::{Bounded, Budget, Limit};
use crate::engine::dfa::Dfa;
use crate::engine::error::Error;
pub use crate::engine::lexing::{Flaw, LexerRules, LexerTables, lexer_flaw};
use crate::engine::{Language, OwnedMatcher, Rules, tables};
use crate::matcher::tables::Kernel;

/// The tables of a static matcher for `language`.
pub fn matcher_tables(language: &Language) -> Result<Vec<u8>, Error> {
    let tables = language.static_dfa().and_then(encode);
    tables.map_err(|exceeded| Error::from(exceeded).in_pattern(language.text()))
}

/// The tables of a static matcher that classifies by `rules`.
pub fn rule_tables(rules: &Rules) -> Result<Vec<u8>, Error> {
    Ok(encode(rules.static_dfa()?)?)
}

/// A matcher for `language` on each kernel that can run it, so that tests reach them all.
#[inline]
pub fn every_matcher(language: &Language) -> Result<Vec<OwnedMatcher>, Error> {
    let dfa = language.dfa()?;
    let on = |kernel| tables::encode_from(kernel, &dfa, &mut Budget::new(language.limit));
    Kernel::ALL.into_iter().map(|kernel| Ok(OwnedMatcher::new(on(kernel)?, None))).collect()
}

fn encode((dfa, mut budget): (Dfa, Budget)) -> Bounded<Vec<u8>> {
    let encoded = tables::encode(&dfa, &mut budget)?;
    budget.admit(Limit::Tables, encoded.len()).map(|()| encoded)
}
