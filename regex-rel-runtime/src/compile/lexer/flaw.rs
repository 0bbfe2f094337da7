//! Rules that a lexer cannot take.

use std::fmt;

use super::context::{
    Inexpressible, admit_contexts, empty_string, in_any_context, whole_texts, with_context,
};
use crate::language::Language;
use crate::language::expression::{Expression, Plan};
use crate::syntax::Op;
use crate::util::error::{Error, ErrorKind};

/// What makes a rule unfit for a lexer. It prints as what the rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// It has a lazy repetition, which a longest match would not honour.
    Lazy,
    /// Its look-around may see more than one character beyond the token.
    LooksTooFar,
    /// An operand of a concatenation or a repetition looks outside of its own strings.
    Joined,
    /// It matches the empty string somewhere.
    Empty,
    /// It matches only where its token is all of the text, as `^a+$` does.
    Whole,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Flaw::Lazy => "has a lazy repetition",
            Flaw::LooksTooFar => "looks more than one character beyond its token",
            Flaw::Joined => "joins a pattern that looks outside of its own strings",
            Flaw::Empty => "matches the empty string",
            Flaw::Whole => "matches only a whole text",
        })
    }
}

impl From<Inexpressible> for Flaw {
    fn from(cause: Inexpressible) -> Flaw {
        match cause {
            Inexpressible::TooFar => Flaw::LooksTooFar,
            Inexpressible::Joined => Flaw::Joined,
        }
    }
}

impl Flaw {
    pub(super) fn refusal(self) -> Error {
        Error::new(ErrorKind::Unsupported, format!("a rule of the lexer {self}"))
    }
}

/// The first flaw of `rule`, if it has any. An error is a limit.
pub fn lexer_flaw(rule: &Language) -> Result<Option<Flaw>, Error> {
    let is_lazy = |op: &Op| matches!(*op, Op::Repeat { min, max, lazy: true } if min != max);
    for (step, _) in Plan::new(&[&rule.expression]).steps {
        if matches!(step, Expression::Literal { pattern, .. } if pattern.ops.iter().any(is_lazy)) {
            return Ok(Some(Flaw::Lazy));
        }
    }
    admit_contexts(rule)?;
    Ok(match with_context(rule) {
        Ok(Some(tokens)) if !tokens.is_disjoint(&in_any_context(&empty_string()))? => {
            Some(Flaw::Empty)
        }
        Ok(Some(tokens)) => {
            (tokens.is_subset(&whole_texts())? && !tokens.is_empty()?).then_some(Flaw::Whole)
        }
        Ok(None) => (!rule.is_disjoint(&empty_string())?).then_some(Flaw::Empty),
        Err(cause) => Some(cause.into()),
    })
}
