//! Why one way of writing a pattern came to nothing.

use crate::engine::Error;
use crate::engine::budget::Exceeded;

#[derive(Clone, Debug)]
pub(super) enum Failure {
    Limit(Exceeded),
    /// The text, or the automaton that it would come from, is too large.
    TooLong,
    /// The target's engine refuses groups that nest so deep.
    TooDeep,
    /// The target lacks this, as in "anchors".
    Lacks(String),
    /// The text does not read back as the language.
    Unequal,
    /// Proving the text reached this limit.
    Unproved(Error),
}

impl From<Exceeded> for Failure {
    fn from(exceeded: Exceeded) -> Failure {
        Failure::Limit(exceeded)
    }
}

pub(super) type Attempt<T> = Result<T, Failure>;
