//! The strategy for a pattern that is a short text: compare it at each candidate.

use super::Routines;
use crate::run::regex::{Program, Span};

pub(in crate::run::regex) const ROUTINES: Routines = Routines {
    earliest,
    find,
    // A text has no groups.
    captures: |program, text, at, _| find(program, text, at),
};

#[inline]
fn earliest(program: &Program, text: &[u8], at: usize) -> Option<usize> {
    find(program, text, at).map(|(_, end)| end)
}

#[inline]
fn find(program: &Program, text: &[u8], mut at: usize) -> Option<Span> {
    let (prefilter, literal) = (program.prefilter.as_ref()?, program.literal);
    loop {
        let start = prefilter.scan(text, at)?;
        if text[start..].starts_with(literal) {
            return Some((start, start + literal.len()));
        }
        at = start + 1;
    }
}
