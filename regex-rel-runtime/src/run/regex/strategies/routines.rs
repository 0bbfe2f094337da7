//! What a strategy offers.

use crate::run::regex::search::{Searcher, Span};
use crate::run::regex::tables::Tables;

/// The strategy cannot finish. It has moved the search on as far as it could.
pub(in crate::run::regex) struct GaveUp;

/// It is two words, so that it comes back in registers.
pub(in crate::run::regex) enum Answer {
    /// A match ends here. The search is at its start.
    Match(usize),
    NoMatch,
    GaveUp,
}

impl Answer {
    #[inline(always)]
    pub(super) fn of(search: &mut Searcher<'_>, found: Option<Span>) -> Answer {
        let Some((start, end)) = found else { return Answer::NoMatch };
        search.at = start;
        Answer::Match(end)
    }
}

/// Finds a match from the search's candidate on, and writes all the slots that it is given.
pub(in crate::run::regex) type Routine = fn(&Tables, &mut Searcher<'_>, &mut [usize]) -> Answer;

pub(in crate::run::regex) struct Routines {
    /// Stops at the first position where a match ends. It does not find the start.
    pub(in crate::run::regex) earliest: Routine,
    /// It is given no slots.
    pub(in crate::run::regex) find: Routine,
    pub(in crate::run::regex) captures: Routine,
}

impl Routines {
    /// Leaves everything to the Pike VM.
    pub(in crate::run::regex) const GIVE_UP: Routines = {
        let give_up: Routine = |_, _, _| Answer::GaveUp;
        Routines { earliest: give_up, find: give_up, captures: give_up }
    };
}
