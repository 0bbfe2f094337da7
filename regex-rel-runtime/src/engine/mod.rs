//! The engine. Data flows one way through its folders:
//!
//! ```text
//!                     +-> nfa -+-> decide -> write          verdicts, witnesses; patterns, samples
//! syntax -> alphabet -+        +-> dfa -> tables -> lexing  matchers; lexers
//!                     +-> ordered                           regexes
//! ```
//!
//! `api` drives them for users, and `frontend` adds what the macros and the command share.

mod alphabet;
mod api;
mod budget;
mod decide;
mod dfa;
mod error;
pub(crate) mod frontend;
mod intern;
mod lexing;
mod nfa;
mod options;
mod ordered;
mod sort;
mod syntax;
mod tables;
mod text;
#[cfg(feature = "write")]
pub(crate) mod write;

#[cfg(feature = "engine")]
pub use self::api::{Comparison, OwnedMatcher, Strings, judge};
pub use self::api::{Language, Overlap, Reach, Relation, Rules};
pub use self::dfa::{Dfa, StateId};
pub use self::error::{Error, ErrorKind};
pub use self::options::{Mode, Options};
pub use self::syntax::Syntax;
