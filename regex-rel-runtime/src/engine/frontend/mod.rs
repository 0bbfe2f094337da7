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
pub use self::inspect::*;
pub use self::notes::*;
pub use self::proofs::*;
pub use self::records::*;
pub use self::second_reading::*;
pub use self::static_tables::*;
pub use self::syntaxes::*;
pub use super::ordered::*;
pub use super::text::{is_plain, quote};
