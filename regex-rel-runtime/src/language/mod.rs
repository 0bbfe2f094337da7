//! The types that users ask their questions through.

mod algebra;
pub(crate) mod claim;
#[cfg(feature = "engine")]
mod comparison;
mod divergence;
pub(crate) mod expression;
pub(crate) mod findings;
#[cfg(feature = "engine")]
pub(crate) mod inspect;
pub(crate) mod level;
mod pattern;
mod relation;
mod rules;
#[cfg(feature = "engine")]
mod strings;

pub use self::algebra::Language;
pub use self::divergence::Divergence;
pub use self::pattern::Pattern;
pub use self::relation::Relation;
pub use self::rules::{Overlap, Reach, Rules};
#[cfg(feature = "engine")]
pub use self::{
    comparison::{Comparison, judge},
    strings::Strings,
};
