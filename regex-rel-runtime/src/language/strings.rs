//! The iterator over a language's strings.

use std::fmt;
use std::iter::FusedIterator;

use super::Language;
use crate::automata::decide::Enumerator;
use crate::util::error::Error;

/// The strings of a [`Language`]: shortest first, and within a length by their characters, in the
/// order `a-z`, `A-Z`, `0-9`, other ASCII, the rest.
///
/// Each string gets the work limit anew. An error ends the iteration.
///
/// ```
/// use regex_rel_runtime::{Language, Syntax};
///
/// let language = Language::parse("(a|b)*b", Syntax::Textbook)?;
/// let first: Vec<String> = language.strings().take(4).collect::<Result<_, _>>()?;
/// assert_eq!(first, ["b", "ab", "bb", "aab"]);
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Strings(Enumeration);

enum Enumeration {
    Unstarted(Language),
    Running(Box<Enumerator>),
    Finished,
}

impl Language {
    /// The language's strings, shortest first, each worked out when it is asked for.
    pub fn strings(&self) -> Strings {
        Strings(Enumeration::Unstarted(self.clone()))
    }
}

impl Strings {
    fn advance(&mut self) -> Result<Option<String>, Error> {
        let mut enumerator = match std::mem::replace(&mut self.0, Enumeration::Finished) {
            Enumeration::Unstarted(language) => {
                language.ask(|prover, start| Ok(Box::new(Enumerator::new(prover, start))))?
            }
            Enumeration::Running(enumerator) => enumerator,
            Enumeration::Finished => return Ok(None),
        };
        let next = enumerator.next()?;
        if next.is_some() {
            self.0 = Enumeration::Running(enumerator);
        }
        Ok(next)
    }
}

impl Iterator for Strings {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Result<String, Error>> {
        self.advance().transpose()
    }
}

impl FusedIterator for Strings {}

impl fmt::Debug for Strings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strings").finish_non_exhaustive()
    }
}
