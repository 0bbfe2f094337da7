//! What the macros and the command share, and other users do not need.
//!
//! Both pin this crate's exact version, so none of this is a promise.

mod claim;
mod inspect;
mod notes;
mod proofs;
mod records;
mod second_reading;
mod static_tables;
mod syntaxes;

pub use self::claim::{Claim, describe};
pub use self::inspect::{char_set, character_classes, language_of, syntax_tree};
pub use self::notes::{dialect_note, reading, unicode_note};
pub use self::proofs::{
    Findings, Forced, Witness, findings, force, matches_without_dfa, only_in, with_limit,
};
pub use self::records::{Group, Primitive};
pub use self::second_reading::{
    Choice, SecondReading, Slip, Strength, Written, second_readings, slip,
};
pub use self::static_tables::{every_matcher, matcher_tables, rule_tables};
pub use self::syntaxes::{SYNTAXES, detect};
pub use super::decide::Strategy;
pub use super::error::{suggested_limit, with_carets};
pub use super::lexing::{Flaw, LexerRules, LexerTables, lexer_flaw};
pub use super::ordered::{RegexTables, every_regex_tables, regex_tables};
pub use super::syntax::{Around, CharSet, Doubt, Look, Op, Pattern, Side, UNBOUNDED, Unit, doubt};
pub use super::text::{is_plain, quote};
