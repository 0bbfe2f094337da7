//! The ways to find the leftmost-first match, each in time linear in the text.
//!
//! ```text
//! literal   dense   sparse   lazy -> cache   pike_vm     one for each `Strategy`
//!             `-------+-------'
//!           bounds, backlinks, one_pass                  what a search notes on a DFA's way
//!                   walk                                 the loop over the transitions
//! ```
//!
//! Every position that is taken or given here is a boundary between characters.

pub(super) mod backlinks;
mod bounds;
#[cfg(all(target_pointer_width = "64", any(unix, windows)))]
mod cache;
pub(super) mod dense;
mod dfa;
#[cfg(all(target_pointer_width = "64", any(unix, windows)))]
pub(super) mod lazy;
pub(super) mod literal;
pub(super) mod one_pass;
pub(super) mod pike_vm;
pub(super) mod routines;
pub(super) mod sparse;
pub(super) mod walk;
