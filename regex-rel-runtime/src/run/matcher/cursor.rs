//! Matching over input that comes in pieces.

use core::fmt;

use super::tables::MatcherTables;
use crate::layout::matcher::{DEAD, Header};

/// A match in progress, for input that comes in pieces. A piece may end inside a character.
///
/// At any point it answers as its matcher would for all the pieces joined, and invalid UTF-8 never
/// matches. Clone it to keep a place to come back to.
#[derive(Clone)]
pub struct Cursor<'a> {
    header: Header,
    body: &'a [u8],
    state: u32,
    /// The bytes that have led to `state`, less the character that killed it.
    viable: usize,
    /// The start of a character whose end is yet to come.
    partial: [u8; 4],
    partial_len: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) const fn new(header: Header, body: &'a [u8]) -> Cursor<'a> {
        Cursor { header, body, state: header.start, viable: 0, partial: [0; 4], partial_len: 0 }
    }

    #[inline]
    const fn tables(&self) -> MatcherTables<'_> {
        MatcherTables { header: &self.header, body: self.body }
    }

    /// Reads the next piece of input.
    #[inline]
    pub const fn feed(&mut self, mut piece: &[u8]) {
        while let (1.., [byte, rest @ ..]) = (self.partial_len, piece) {
            self.partial[self.partial_len] = *byte;
            let partial = self.partial;
            self.read(partial.split_at(self.partial_len + 1).0);
            piece = rest;
        }
        if !piece.is_empty() {
            self.read(piece);
        }
    }

    /// Reads bytes that start at a character, and keeps an unfinished last one.
    #[inline]
    const fn read(&mut self, bytes: &[u8]) {
        self.partial_len = 0;
        if self.state == DEAD {
            return;
        }
        let (valid, is_broken) = match str::from_utf8(bytes) {
            Ok(_) => (bytes.len(), false),
            Err(error) => (error.valid_up_to(), error.error_len().is_some()),
        };
        let (whole, rest) = bytes.split_at(valid);
        let state = self.tables().run(self.state, whole);
        let viable =
            if state == DEAD { self.tables().viable_len(self.state, whole) } else { valid };
        self.viable = self.viable.saturating_add(viable);
        self.state = if is_broken { DEAD } else { state };
        if self.state != DEAD {
            self.partial.split_at_mut(rest.len()).0.copy_from_slice(rest);
            self.partial_len = rest.len();
        }
    }

    /// Whether the input so far matches.
    #[inline]
    #[must_use]
    pub const fn is_match(&self) -> bool {
        self.partial_len == 0 && self.tables().outcome(self.state) != 0
    }

    /// Whether the input so far already rules out a match, so that reading on is pointless.
    ///
    /// A character is judged once all its bytes have come.
    #[inline]
    #[must_use]
    pub const fn is_dead(&self) -> bool {
        self.state == DEAD
    }

    /// `None` if the input so far matches. Otherwise the byte offset, over all pieces, of the first
    /// character that is ruled out, invalid or unfinished, or else the input's length.
    #[inline]
    #[must_use]
    pub const fn mismatch(&self) -> Option<usize> {
        if self.is_match() { None } else { Some(self.viable) }
    }
}

impl fmt::Debug for Cursor<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Cursor");
        fields.field("mismatch", &self.mismatch()).field("is_dead", &self.is_dead());
        fields.finish_non_exhaustive()
    }
}
