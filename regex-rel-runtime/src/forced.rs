//! Each tactic and kernel on its own, so that tests reach them all.

use crate::automata::decide::{Found, Tactic};
use crate::automata::divergence::Spans;
use crate::compile::matcher::encode::encode;
use crate::compile::matcher::owned::OwnedMatcher;
use crate::compile::matcher::storage::{self, Storage};
use crate::language::level::Level;
use crate::language::{Language, Pattern};
use crate::layout::matcher::Kernel;
use crate::util::budget::Budget;
use crate::util::error::Error;

/// What one tactic makes of a case of a difference.
#[derive(Debug, PartialEq, Eq)]
pub enum Forced {
    /// It cannot tell.
    Undecided,
    /// The case has no string.
    Nothing,
    /// It has one.
    Something,
    /// This is a shortest one.
    Shortest(String),
}

/// What `tactic` alone finds in the cases whose union is `left` less `right`, so that tests reach
/// every tactic.
pub fn force(tactic: Tactic, left: &Language, right: &Language) -> Result<Vec<Forced>, Error> {
    left.ask_with(right, |prover, left, right| {
        let cases = prover.forced(tactic, left, right)?;
        let describe = |found| match found {
            None => Forced::Undecided,
            Some(Found::Nothing) => Forced::Nothing,
            Some(Found::Something) => Forced::Something,
            Some(Found::Shortest(string)) => Forced::Shortest(prover.spell(&string)),
        };
        Ok(cases.into_iter().map(describe).collect())
    })
}

/// A matcher for `language` on each kernel that can run it, so that tests reach them all.
pub fn every_matcher(language: &Language) -> Result<Vec<OwnedMatcher>, Error> {
    let dfa = language.dfa()?;
    let on = |kernel| encode(&dfa, kernel, &mut Budget::new(language.limit));
    let mut all = Vec::new();
    for kernel in Kernel::ALL.into_iter().filter(|&kernel| kernel != Kernel::Linked) {
        all.push(on(kernel)?);
    }
    all.dedup();
    all.extend(storage::linked(language, Storage::Owned, 20 * dfa.outcomes.len(), 3));
    Ok(all.into_iter().map(|encoded| OwnedMatcher::new(encoded, None)).collect())
}

/// Whether two patterns are the same at `level`, with a sweep before any search.
pub fn compare_by_sweeping(left: &Pattern, right: &Pattern, level: Level) -> Result<bool, Error> {
    let mut comparator = left.comparator(right)?;
    comparator.patience = 0;
    Ok(match level {
        Level::Matches => comparator.difference(&[[0, 0]])?.is_none(),
        Level::Captures => left.capture_divergence(right, comparator)?.is_none(),
    })
}

/// What the backtracker finds in each text, from each of its character boundaries.
pub fn searches(pattern: &Pattern, texts: &[String]) -> Result<Vec<Vec<Option<Spans>>>, Error> {
    let mut comparator = pattern.comparator(pattern)?;
    texts.iter().map(|text| Ok(comparator.searches(text)?)).collect()
}
