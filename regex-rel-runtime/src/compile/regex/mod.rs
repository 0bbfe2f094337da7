//! From a pattern to the tables that find its leftmost-first match, and its groups.
//!
//! ```text
//! automata::ordered -> nfa -+-> determinise -+-> tables     in the first way that `choice` finds to fit
//!                           +-> prefilter ---+
//! ```
//!
//! The set of strings that a pattern stands for says nothing of which match is preferred. So these
//! automata keep their threads in order and have tags for the ends of groups, where those of
//! [`automata`](crate::automata) keep plain sets. [`run::regex`](crate::run) says how they run.

mod choice;
mod determinise;
mod literals;
mod nfa;
mod plan;
mod prefilter;
mod sides;
mod tables;
mod threads;
#[cfg(feature = "engine")]
mod variants;

pub use self::choice::{Memory, regex_tables};
pub use self::tables::RegexTables;
#[cfg(feature = "engine")]
pub use self::variants::every_regex_tables;
