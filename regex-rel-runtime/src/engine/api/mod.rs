//! The types that users ask their questions through.

#[cfg(feature = "engine")]
mod comparison;
pub(crate) mod expression;
mod language;
#[cfg(feature = "engine")]
mod owned;
mod relation;
mod rules;
pub(crate) mod storage;
#[cfg(feature = "engine")]
mod strings;

pub use self::language::Language;
pub use self::relation::Relation;
pub use self::rules::{Overlap, Reach, Rules};
#[cfg(feature = "engine")]
pub use self::{
    comparison::{Comparison, judge},
    owned::OwnedMatcher,
    strings::Strings,
};
