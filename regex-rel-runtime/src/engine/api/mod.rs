//! The types that users ask their questions through.

pub(crate) mod expression;
mod language;
mod owned;
mod relation;
mod rules;
pub(crate) mod storage;
mod strings;

pub use self::language::{Language, judge};
pub use self::owned::OwnedMatcher;
pub use self::relation::{Comparison, Relation};
pub use self::rules::{Overlap, Reach, Rules};
pub use self::strings::Strings;
