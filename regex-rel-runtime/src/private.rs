//! What the macros, the command and the tests share with this crate, and other users do not need.
//!
//! They pin this crate's exact version, so none of this is a promise.

pub use crate::automata::decide::Tactic;
pub use crate::compile::lexer::{Flaw, LexerRules, LexerTables, lexer_flaw, stray_token};
pub use crate::compile::matcher::storage::{matcher_tables, rule_tables};
pub use crate::compile::record::{Group, Primitive};
#[cfg(feature = "engine")]
pub use crate::compile::regex::every_regex_tables;
pub use crate::compile::regex::{Memory, RegexTables, regex_tables};
#[cfg(feature = "engine")]
pub use crate::forced::{Forced, compare_by_sweeping, every_matcher, force, searches};
pub use crate::language::claim::{Claim, describe};
pub use crate::language::findings::{Findings, Witness, briefly, findings, only_in, with_limit};
#[cfg(feature = "engine")]
pub use crate::language::inspect::{
    char_set, character_classes, language_of, matches_without_dfa, syntax_tree,
};
pub use crate::language::level::{Level, regex_of, regex_syntax};
pub use crate::lint::notes::{dialect_note, reading, unicode_note};
pub use crate::lint::second_reading::{
    Choice, SecondReading, Slip, Strength, Written, second_reading, slip,
};
pub use crate::syntax::{
    Around, CharSet, Doubt, LaterMeaning, Look, Op, SYNTAXES, Side, SyntaxTree, UNBOUNDED, Unit,
    detect, doubt, known_versions, parse_version,
};
#[cfg(feature = "write")]
pub use crate::translate::regex::translate_regex;
pub use crate::util::error::{suggested_limit, with_carets};
pub use crate::util::options::Version;
pub use crate::util::text::{is_plain, quote, quote_briefly};
