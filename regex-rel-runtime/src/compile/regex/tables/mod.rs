//! The tables of each strategy, as [`layout`](crate::layout::regex) describes them.

mod accelerators;
mod encode;
mod one_pass;
mod rows;

pub(super) use self::encode::DraftTables;
pub use self::encode::RegexTables;
