//! The ways to find the leftmost-first match, each in time linear in the text.
//!
//! A text is the bytes of a `str`, and every position that a routine takes or gives is a boundary
//! between characters.

mod columns;
pub(super) mod dfa;
mod eager;
pub(super) mod literal;
pub(crate) mod simulation;
pub(crate) mod trail;

pub(super) use self::columns::Columns;
pub(super) use self::simulation::Simulate;
use super::{Program, Span};

/// What a strategy does for each kind of search, from a position on.
#[derive(Clone, Copy)]
pub(super) struct Routines {
    pub(super) earliest: fn(&Program, &[u8], usize) -> Option<usize>,
    pub(super) find: fn(&Program, &[u8], usize) -> Option<Span>,
    pub(super) captures: Capture,
}

/// Finds a match, and fills in the slots of its groups.
type Capture = fn(&Program, &[u8], usize, &mut [usize]) -> Option<Span>;
