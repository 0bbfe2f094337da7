//! What the macros and the command share, and other users do not need.
//!
//! Both pin this crate's exact version, so none of this is a promise.

mod claim;
#[cfg(feature = "engine")]
mod forced;
#[cfg(feature = "engine")]
mod inspect;
mod notes;
mod proofs;
mod records;
mod second_reading;
mod static_tables;
mod syntaxes;

pub use self::claim::{Claim, describe};
#[cfg(feature = "engine")]
pub use self::forced::{Forced, every_matcher, force};
#[cfg(feature = "engine")]
pub use self::inspect::{
    char_set, character_classes, language_of, matches_without_dfa, syntax_tree,
};
pub use self::notes::{dialect_note, reading, unicode_note};
pub use self::proofs::{Findings, Witness, briefly, findings, only_in, with_limit};
pub use self::records::{Group, Primitive};
pub use self::second_reading::{
    Choice, SecondReading, Slip, Strength, Written, second_readings, slip,
};
pub use self::static_tables::{matcher_tables, rule_tables};
pub use self::syntaxes::{SYNTAXES, detect};
pub use super::decide::Strategy;
pub use super::error::{suggested_limit, with_carets};
pub use super::intern::Map;
pub use super::lexing::{Flaw, LexerRules, LexerTables, lexer_flaw};
#[cfg(feature = "engine")]
pub use super::ordered::every_regex_tables;
pub use super::ordered::{RegexTables, regex_tables};
pub use super::syntax::{Around, CharSet, Doubt, Look, Op, Pattern, Side, UNBOUNDED, Unit, doubt};
pub use super::text::{is_plain, quote};
