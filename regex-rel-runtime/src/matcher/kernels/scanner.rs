//! The kernel of a lexer: finds the longest token at a position.
//!
//! ```text
//! each byte's column | the trie's offset, whether tokens look behind | rows | trie
//! ```
//!
//! A state is the offset of its row of 32-bit entries. An entry is the next state, or a [`kind`] of
//! event with a payload. The loop over the bytes notes nothing on its way: the entry that ends it
//! names the token. Only where the longest match lies further back is the token read again.

use core::fmt;

use super::ranges::{LANES, Stops};
use super::{ClassTrie, is_boundary};

/// What the high bits of an entry say. Each is beyond the offset of any row.
pub(crate) mod kind {
    /// The bits below a kind.
    pub(crate) const PAYLOAD: u32 = RUN - 1;
    /// The state in the payload loops on itself, and its row comes after the [`Stops`] of its run.
    ///
    /// [`Stops`]: super::Stops
    pub(crate) const RUN: u32 = 1 << 29;
    /// The state in the payload needs the class of the wide character that starts here.
    pub(crate) const WIDE: u32 = 2 << 29;
    /// No token ends here or later.
    pub(crate) const FAILS: u32 = 3 << 29;
    /// A token ends before this byte. The payload is its number.
    pub(crate) const ENDED: u32 = 4 << 29;
    /// A token ends with this byte.
    pub(crate) const ENDS: u32 = 6 << 29;
}

/// The columns of a row. Those of the classes follow.
#[cfg_attr(not(feature = "engine"), allow(dead_code))]
pub(crate) mod column {
    /// The outcome at the end of the text: zero, or one more than the number of a token.
    pub(crate) const AT_END: usize = 0;
    /// The row that has the outcome before each class, or zero if that is always the same.
    pub(crate) const OUTCOMES: usize = 1;
    /// The first byte of a wide character, and each later one.
    pub(crate) const LEAD: usize = 2;
    pub(crate) const CONTINUATION: usize = 3;
    pub(crate) const FIRST_CLASS: usize = 4;
}

/// The bytes before the rows.
pub(crate) const ROWS_AT: usize = 256 + 16;

/// A row may be read this far, whatever its width, so that no column needs a bounds check.
pub(crate) const REACH: usize = 256;

/// The tables of a lexer.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    columns: &'a [u8; 256],
    /// The first row has the state that a token starts in, by what comes before it.
    entries: &'a [[u8; 4]],
    wide: ClassTrie<'a>,
    start: u32,
    looks_behind: bool,
}

impl<'a> Scanner<'a> {
    pub(crate) const fn new(encoded: &'a [u8]) -> Scanner<'a> {
        let (columns, rest) = encoded.split_first_chunk().expect("a column for each byte");
        let fields = rest.as_chunks().0;
        let entries = encoded.split_at(ROWS_AT).1.as_chunks().0;
        Scanner {
            columns,
            entries,
            wide: ClassTrie::new(encoded.split_at(u32::from_le_bytes(fields[0]) as usize).1),
            start: u32::from_le_bytes(entries[column::AT_END]),
            looks_behind: u32::from_le_bytes(fields[1]) != 0,
        }
    }

    #[inline(always)]
    fn entry(&self, row: u32, column: usize) -> u32 {
        u32::from_le_bytes(self.entries[row as usize + column])
    }

    /// The column of the character that starts at `at`, and its width.
    #[inline(always)]
    fn column_at(&self, input: &[u8], at: usize) -> (usize, usize) {
        match input[at] {
            byte @ ..0x80 => (self.columns[byte as usize] as usize, 1),
            _ => self.wide.class_at(input, at),
        }
    }

    #[inline(always)]
    fn start(&self, input: &[u8], at: usize) -> u32 {
        if !self.looks_behind || at == 0 {
            return self.start;
        }
        let mut before = at - 1;
        while !is_boundary(input, before) {
            before -= 1;
        }
        self.entry(0, self.column_at(input, before).0)
    }

    /// The number of the longest token that starts at `start`, and where it ends.
    #[cfg_attr(any(not(debug_assertions), feature = "engine"), inline(always))]
    pub fn token(&self, input: &[u8], start: usize) -> Option<(u32, usize)> {
        let (mut entry, mut at) = (self.start(input, start), start);
        loop {
            while entry as usize <= self.entries.len() - REACH {
                let Some(&byte) = input.get(at) else { return self.backtrack(input, start) };
                entry = self.entry(entry, self.columns[byte as usize] as usize);
                at += 1;
            }
            if entry >= kind::ENDS {
                return Some((entry & kind::PAYLOAD, at));
            } else if entry >= kind::ENDED {
                return Some((entry & kind::PAYLOAD, at - 1));
            } else if entry < kind::WIDE {
                entry &= kind::PAYLOAD;
                let stops = Stops::new(self.entries[..entry as usize].as_flattened());
                while let Some(vector) = input[at..].first_chunk() {
                    if let Some(lane) = stops.first(vector) {
                        at += lane;
                        break;
                    }
                    at += LANES;
                }
            } else if entry < kind::FAILS {
                let (column, width) = self.wide.class_at(input, at - 1);
                entry = self.entry(entry & kind::PAYLOAD, column);
                at += if entry & !kind::PAYLOAD == kind::ENDED { 0 } else { width - 1 };
            } else {
                return self.backtrack(input, start);
            }
        }
    }

    /// The same as [`token`](Scanner::token), noting each match on the way.
    #[cold]
    #[inline]
    fn backtrack(&self, input: &[u8], mut at: usize) -> Option<(u32, usize)> {
        let (mut state, mut longest) = (self.start(input, at), None);
        loop {
            let next = (at < input.len()).then(|| self.column_at(input, at));
            let outcome = match (next, self.entry(state, column::OUTCOMES)) {
                (Some((column, _)), outcomes @ 1..) => self.entry(outcomes, column),
                _ => self.entry(state, column::AT_END),
            };
            if let Some(token) = outcome.checked_sub(1) {
                longest = Some((token, at));
            }
            let Some((column, width)) = next else { return longest };
            (state, at) = match self.entry(state, column) {
                entry @ kind::ENDS.. => return Some((entry & kind::PAYLOAD, at + width)),
                kind::FAILS.. => return longest,
                entry => (entry & kind::PAYLOAD, at + width),
            };
        }
    }
}

impl fmt::Debug for Scanner<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner").finish_non_exhaustive()
    }
}
