//! The crates that regex-rel is measured against, each behind a common interface.
//!
//! Some are slow to compile. This crate does not depend on regex-rel, so a change to the library
//! never rebuilds them.

pub mod deciding;
pub mod matching;
