//! The kernel of a lexer: finds the longest token at a position.
//!
//! The loop over the bytes notes nothing on its way: the entry that ends it names the token. A state
//! that loops on itself is [accelerated](crate::layout::accelerator). Only where the longest match lies further
//! back is the token read again.

use core::fmt;

use crate::layout::accelerator::Accelerator;
use crate::layout::lexer::{ACCELERATORS, ACCELERATORS_AT, REACH, ROWS_AT, column, kind};
use crate::run::accelerator::find_exit;
use crate::run::class_trie::ClassTrie;
use crate::run::utf8::floor_boundary;

/// The tables of a lexer. Its fields are read while a program compiles, so that each lexer gets a
/// loop with only the cases that it needs, and with its accelerators as constants.
#[derive(Clone, Copy)]
pub struct LexerDfa<'a> {
    columns: &'a [u8; 256],
    /// The first row has the state that a token starts in, by what comes before it.
    entries: &'a [[u8; 4]],
    wide: ClassTrie<'a>,
    start: u32,
    looks_behind: bool,
    /// Whether there are several wide classes, so that an entry may be [`kind::WIDE`].
    decodes: bool,
    accelerated: usize,
    accelerators: [Accelerator; ACCELERATORS],
}

impl<'a> LexerDfa<'a> {
    pub(crate) const fn new(encoded: &'a [u8]) -> LexerDfa<'a> {
        let (columns, rest) = encoded.split_first_chunk().expect("a column for each byte");
        let [trie_at, looks_behind, decodes, accelerated] =
            *rest.as_chunks().0.first_chunk().expect("fields");
        let entries = encoded.split_at(ROWS_AT).1.as_chunks().0;
        let accelerators = encoded.split_at(ACCELERATORS_AT).1.as_chunks().0.as_chunks().0;
        LexerDfa {
            columns,
            entries,
            wide: ClassTrie::new(encoded.split_at(u32::from_le_bytes(trie_at) as usize).1),
            start: u32::from_le_bytes(entries[column::AT_END]),
            looks_behind: u32::from_le_bytes(looks_behind) != 0,
            decodes: u32::from_le_bytes(decodes) != 0,
            accelerated: u32::from_le_bytes(accelerated) as usize,
            accelerators: *accelerators.first_chunk().expect("room for them all"),
        }
    }

    #[inline(always)]
    fn entry(&self, row: u32, column: usize) -> u32 {
        u32::from_le_bytes(self.entries[row as usize + column])
    }

    /// Whether `entry` is a plain state. That also proves its row to be within the table.
    #[inline(always)]
    fn is_state(&self, entry: u32) -> bool {
        entry as usize <= self.entries.len() - REACH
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
        self.entry(0, self.column_at(input, floor_boundary(input, at - 1)).0)
    }

    /// The entry of `row` for the byte at `at`, and the place after that byte.
    #[inline(always)]
    fn step(&self, row: u32, input: &[u8], at: usize) -> Option<(u32, usize)> {
        Some((self.entry(row, self.columns[*input.get(at)? as usize] as usize), at + 1))
    }

    /// Runs the accelerator that `entry` names. Were its ranges loaded instead of chosen by a branch, the
    /// search would have to wait for the entry.
    #[inline(always)]
    fn accelerate(&self, entry: u32, input: &[u8], at: usize) -> usize {
        unroll!(number in [0, 1, 2, 3, 4, 5, 6, 7] {
            if number + 1 == self.accelerated || (number < self.accelerated && entry < kind::accelerated(number + 1)) {
                return find_exit(&self.accelerators[number], input, at);
            }
        });
        at
    }

    /// The number of the longest token that starts at `start`, and where it ends.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn token(&self, input: &[u8], start: usize) -> Option<(u32, usize)> {
        let (mut entry, mut at) = self.step(self.start(input, start), input, start)?;
        if entry >= kind::ENDS {
            return Some((entry - kind::ENDS, at));
        }
        'token: loop {
            // With its test at the bottom, the loop takes one branch for each byte.
            if self.is_state(entry) {
                loop {
                    let Some(next) = self.step(entry, input, at) else { break 'token };
                    (entry, at) = next;
                    if !self.is_state(entry) {
                        break;
                    }
                }
            }
            if entry >= kind::ENDED {
                return Some((entry - kind::ENDED, at - 1));
            } else if entry >= kind::FAILS {
                break;
            } else if self.decodes && entry < kind::accelerated(0) {
                at -= 1;
                while at < input.len() && !input[at].is_ascii() {
                    let (column, width) = self.wide.class_at(input, at);
                    entry = self.entry(entry & kind::PAYLOAD, column);
                    match entry {
                        ..kind::FAILS => at += width,
                        kind::ENDED.. => return Some((entry - kind::ENDED, at)),
                        _ => break 'token,
                    }
                }
            } else {
                at = self.accelerate(entry, input, at);
            }
            entry &= kind::PAYLOAD;
        }
        self.backtrack(input, start)
    }

    /// The same as [`token`](LexerDfa::token), noting each match on the way.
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
                entry @ kind::ENDS..kind::ENDED => {
                    return Some((entry & kind::PAYLOAD, at + width));
                }
                kind::FAILS.. => return longest,
                entry => (entry & kind::PAYLOAD, at + width),
            };
        }
    }
}

impl fmt::Debug for LexerDfa<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LexerDfa").finish_non_exhaustive()
    }
}
