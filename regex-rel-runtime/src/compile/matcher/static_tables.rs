//! The tables that the macros emit.

use crate::compile::matcher;
use crate::compile::matcher::storage::{self, Storage};
use crate::language::{Language, Rules};
use crate::util::budget::Limit;
use crate::util::error::Error;

/// The tables of a static matcher for `language`.
pub fn matcher_tables(language: &Language) -> Result<Vec<u8>, Error> {
    storage::for_language(language, Storage::Static)
}

/// The tables of a static matcher that classifies by `rules`.
pub fn rule_tables(rules: &Rules) -> Result<Vec<u8>, Error> {
    let (dfa, mut budget) = rules.static_dfa()?;
    let encoded = matcher::encode(&dfa, &mut budget)?;
    budget.admit(Limit::Tables, encoded.len())?;
    Ok(encoded)
}
