//! The syntaxes of other engines, against answers that those engines gave.

mod atomic;
mod backreferences;
mod corpus;
mod hostile;
mod meanings;
mod notes;
mod recorded;
mod refusals;

use regex_rel_runtime::{Error, Language, Mode, Options, OwnedMatcher, Syntax};

/// A pattern as a language and as a matcher.
struct Reading(Language, OwnedMatcher);

impl Reading {
    fn new(pattern: &str, syntax: Syntax, mode: Mode) -> Result<Reading, Error> {
        let language = Language::parse_with(pattern, syntax, Options::new().mode(mode))?;
        let matcher = language.matcher()?;
        Ok(Reading(language, matcher))
    }

    /// Whether it has `text`, on which the verdict and the matcher must agree.
    fn has(&self, text: &str) -> bool {
        let verdict = Language::parse(text, Syntax::Literal).unwrap().is_subset(&self.0).unwrap();
        assert_eq!(self.1.is_match(text), verdict, "{:?} on {text:?}", self.0);
        verdict
    }
}
