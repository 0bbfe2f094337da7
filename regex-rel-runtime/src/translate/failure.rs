//! Why one way of writing a pattern came to nothing.

use crate::syntax::Syntax;
use crate::util::budget::{Budget, Exceeded, Limit};
use crate::util::error::{Error, ErrorKind};

#[derive(Debug)]
pub(super) enum Failure {
    Limit(Exceeded),
    /// The text, or the automaton that it would come from, is too large.
    TooLong,
    /// The same, because this had to be written out, as in "its look-around".
    Explodes(&'static str),
    /// The target's engine refuses groups that nest so deep.
    TooDeep,
    /// The target lacks this, as in "anchors".
    Lacks(String),
    /// The text does not read back as the language.
    Unequal,
    /// Proving the text reached this limit.
    Unproved(Error),
}

pub(super) type Attempt<T> = Result<T, Failure>;

impl From<Exceeded> for Failure {
    fn from(exceeded: Exceeded) -> Failure {
        match exceeded.limit {
            // Only automata are held to these.
            Limit::StaticWork | Limit::States => Failure::TooLong,
            _ => Failure::Limit(exceeded),
        }
    }
}

impl Failure {
    /// Names `cause` as what made the text too long, if it was.
    pub(super) fn blame(self, cause: &'static str) -> Failure {
        if let Failure::TooLong = self { Failure::Explodes(cause) } else { self }
    }

    /// `room` is the number of characters that the text could have had.
    pub(super) fn into_error(self, syntax: Syntax, room: usize, budget: &Budget) -> Error {
        let unsupported = |message| Error::new(ErrorKind::Unsupported, message);
        let huge = |cause: &str| {
            let limit = format!("none was found within the limit of {room} characters");
            let message = format!("the {syntax} pattern would be huge{cause}: {limit}");
            Error::from(budget.exceeded(Limit::Length)).saying(message)
        };
        match self {
            Failure::Limit(exceeded) => exceeded.into(),
            Failure::TooLong => huge(""),
            Failure::Explodes(cause) => huge(&format!(", with {cause} written out")),
            Failure::TooDeep => unsupported(format!("the groups would nest too deep for {syntax}")),
            Failure::Lacks(what) => {
                unsupported(format!("{syntax} cannot say this language: it has no {what}"))
            }
            Failure::Unequal => {
                unsupported(format!("no {syntax} pattern was found that reads back as equal"))
            }
            Failure::Unproved(error) => {
                let message = format!("the {syntax} pattern is unproved: {}", error.message());
                error.saying(message)
            }
        }
    }
}
