//! Verdicts with the strings that prove them, and a shortcut from text to a verdict.

use super::{Language, Relation};
use crate::syntax::Syntax;
use crate::util::error::Error;

/// The relation of two [textbook](Syntax::Textbook) patterns.
///
/// ```
/// use regex_rel_runtime::{Relation, judge};
///
/// assert_eq!(judge("a", "a?")?, Relation::Subset);
/// assert_eq!(judge("a*", "(a|E)*")?.to_string(), "=");
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
///
/// # Errors
///
/// If a pattern is not valid, or a default limit is reached.
pub fn judge(left: &str, right: &str) -> Result<Relation, Error> {
    Language::parse(left, Syntax::Textbook)?.relation(&Language::parse(right, Syntax::Textbook)?)
}

/// The relation of two languages, with its witnesses.
///
/// Each witness has the fewest characters possible, is the same on every run, and prefers letters
/// and digits, then other printable ASCII.
///
/// ```
/// use regex_rel_runtime::{Language, Relation, Syntax};
///
/// let unicode = Language::parse(r"\d+", Syntax::Rust)?;
/// let found = unicode.compare(&Language::parse("[0-9]+", Syntax::Rust)?)?;
/// assert_eq!(found.relation(), Relation::Superset);
/// assert_eq!(found.left_only(), Some("\u{660}"));
/// assert_eq!((found.right_only(), found.both()), (None, Some("0")));
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Comparison {
    left_only: Option<String>,
    right_only: Option<String>,
    both: Option<String>,
}

impl Comparison {
    /// The verdict.
    pub fn relation(&self) -> Relation {
        Relation::of(self.left_only.is_some(), self.right_only.is_some())
    }

    /// A shortest string that only the left has.
    pub fn left_only(&self) -> Option<&str> {
        self.left_only.as_deref()
    }

    /// A shortest string that only the right has.
    pub fn right_only(&self) -> Option<&str> {
        self.right_only.as_deref()
    }

    /// A shortest string that both have. `None` means that they are disjoint.
    pub fn both(&self) -> Option<&str> {
        self.both.as_deref()
    }
}

impl Language {
    /// How this language relates to `other`, with the shortest strings that show it.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// let found = parse("v[0-9]{1,2}")?.compare(&parse("v[1-9][0-9]*")?)?;
    /// assert_eq!((found.left_only(), found.right_only()), (Some("v0"), Some("v100")));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn compare(&self, other: &Language) -> Result<Comparison, Error> {
        self.ask_with(other, |prover, left, right| {
            let left_only = prover.example(left, &[right])?;
            let right_only = prover.example(right, &[left])?;
            let both =
                prover.shared_example(left, right, (left_only.is_some(), right_only.is_some()))?;
            Ok(Comparison { left_only, right_only, both })
        })
    }
}
