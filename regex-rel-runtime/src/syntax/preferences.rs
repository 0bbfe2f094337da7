//! What a match and its groups depend on, besides the syntax tree.
//!
//! Every engine prefers the earlier alternative and the longer greedy loop. They part ways where a
//! round of a loop is empty, and over what a new round does to the groups of the last:
//!
//! ```text
//!                              rust, go   javascript   python, pcre, java
//! (a|)*b on "ab", group 1      "a"        "a"          ""
//! (?:(a)|b)* on "ab", group 1  "a"        unset        "a"
//! ```

use super::SyntaxTree;
use crate::util::error::Error;

/// A pattern with its preferences intact: nothing in it was rewritten for its set of strings alone.
#[derive(Clone, Debug)]
pub(crate) struct OrderedTree {
    pub(crate) tree: SyntaxTree,
    pub(crate) preferences: Preferences,
    /// Why its groups have no exact meaning here, though its matches have.
    pub(crate) unknown_groups: Option<Error>,
}

/// How an engine runs a tree. The default is the `regex` crate's way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Preferences {
    /// The atomic groups, each as the number of ops that there are once its body is complete.
    pub(crate) atomics: Vec<usize>,
    pub(crate) empty_round: EmptyRound,
    /// Each round of a loop starts with the loop's groups unset.
    pub(crate) resets_groups: bool,
    /// After an empty match, an iterator tries for a longer one at the same place.
    pub(crate) retries_empty: bool,
    pub(crate) starts: Starts,
}

/// What an engine does when a round of a loop has matched the empty string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum EmptyRound {
    /// Nothing, but no path comes to one node of the automaton twice at one position.
    #[default]
    NoRevisit,
    /// It fails, unless the count requires it.
    Fails,
    /// It is the last, unless the count requires it.
    EndsOptional,
    /// It is the last of an endless loop. Other counts are written out.
    EndsEndless,
    /// It is the last, even short of the count.
    EndsAny,
}

/// Where a search tries to match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Starts {
    /// At each character from its offset on.
    #[default]
    AtCharacters,
    /// Also between the halves of a surrogate pair.
    InsidePairs,
    /// At its offset alone, as under JavaScript's flag `y`.
    AtOffset,
}
