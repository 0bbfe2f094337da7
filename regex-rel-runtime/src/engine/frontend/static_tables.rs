//! The tables that the macros emit.

use crate::engine::api::storage::{self, Storage};
use crate::engine::budget::{Budget, Limit};
use crate::engine::error::Error;
use crate::engine::{Language, OwnedMatcher, Rules, tables};
use crate::matcher::tables::Kernel;

/// The tables of a static matcher for `language`.
pub fn matcher_tables(language: &Language) -> Result<Vec<u8>, Error> {
    storage::for_language(language, Storage::Static)
}

/// The tables of a static matcher that classifies by `rules`.
pub fn rule_tables(rules: &Rules) -> Result<Vec<u8>, Error> {
    let (dfa, mut budget) = rules.static_dfa()?;
    let encoded = tables::encode(&dfa, &mut budget)?;
    budget.admit(Limit::Tables, encoded.len())?;
    Ok(encoded)
}

/// A matcher for `language` on each kernel that can run it, so that tests reach them all.
#[inline]
pub fn every_matcher(language: &Language) -> Result<Vec<OwnedMatcher>, Error> {
    let dfa = language.dfa()?;
    let on = |kernel| tables::encode_from(kernel, &dfa, &mut Budget::new(language.limit));
    let mut all = Vec::new();
    for kernel in Kernel::ALL.into_iter().filter(|&kernel| kernel != Kernel::Linked) {
        all.push(on(kernel)?);
    }
    all.dedup();
    all.extend(storage::linked(language, Storage::Owned, 20 * dfa.outcomes.len(), 3));
    Ok(all.into_iter().map(|encoded| OwnedMatcher::new(encoded, None)).collect())
}
