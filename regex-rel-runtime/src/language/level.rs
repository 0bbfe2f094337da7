//! How much of what two regexes find is asked about, and the way from a language to its regex.

use super::expression::Expression;
use super::{Divergence, Language, Pattern};
use crate::syntax::{Syntax, detect};
use crate::util::error::Error;
use crate::util::options::Options;

/// What must be the same in every search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// The span of the match.
    Matches,
    /// That, and the groups.
    Captures,
}

impl Level {
    /// The weaker first.
    pub const ALL: [Level; 2] = [Level::Matches, Level::Captures];

    /// The word in its claim and in its flag.
    pub fn word(self) -> &'static str {
        match self {
            Level::Matches => "matches",
            Level::Captures => "captures",
        }
    }

    /// The weakest level that `divergence` refutes.
    pub fn of(divergence: &Divergence) -> Level {
        if divergence.is_about_groups() { Level::Captures } else { Level::Matches }
    }

    /// A search that refutes this level.
    pub fn compare(self, left: &Pattern, right: &Pattern) -> Result<Option<Divergence>, Error> {
        match self {
            Level::Matches => left.compare_matches(right),
            Level::Captures => left.compare_captures(right),
        }
    }
}

/// The syntax of a regex whose own is not named: `rust`, or `fancy` if it needs that.
pub fn regex_syntax(text: &str, options: Options) -> Syntax {
    if detect(text, options) == Syntax::Fancy { Syntax::Fancy } else { Syntax::Rust }
}

/// The regex that `language` was read from, unless it was made with operators.
///
/// A `textbook` pattern that was only detected as such counts as `rust`, where that reads it alike.
pub fn regex_of(language: &Language, names_syntax: bool) -> Option<Result<Pattern, Error>> {
    let Expression::Literal { text, origin: Some((syntax, options)), .. } = &*language.expression
    else {
        return None;
    };
    let reads_alike = || {
        !text.contains(['E', 'ε', '∅'])
            && !["*?", "+?", "??"].iter().any(|lazy| text.contains(lazy))
    };
    let is_rust = *syntax == Syntax::Textbook && !names_syntax && reads_alike();
    let syntax = if is_rust { Syntax::Rust } else { *syntax };
    let pattern = Pattern::parse_with(text, syntax, options.limit(language.limit));
    Some(pattern.map(|pattern| Pattern { is_brief: language.is_brief, ..pattern }))
}
