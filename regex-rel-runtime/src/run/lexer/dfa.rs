//! The kernel of a lexer: finds the longest match at a position, in [its tables](crate::layout::lexer).
//!
//! The loop over the bytes notes nothing on its way: the entry that ends it names the rule. A state
//! that loops on itself is [accelerated](crate::layout::accelerator). Only where the longest match
//! lies further back, as `1` does in `1.x` beside a rule for `1.5`, is the token read again.

use core::fmt;
use core::ops::Range;

use crate::layout::accelerator::Accelerator;
use crate::layout::lexer::{
    ACCELERATORS, ACCELERATORS_AT, FIELDS_AT, REACH, ROWS_AT, column, kind,
};
use crate::run::accelerator::find_exit;
use crate::run::class_trie::ClassTrie;
use crate::run::utf8::floor_boundary;

/// Up to this many blanks are stepped sooner than an accelerator finds their end.
const FEW_BLANKS: usize = 5;

/// What comes next in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    /// A match of the rule with this number. That of a skipped rule is beyond all the others.
    Rule(u32),
    /// A character at which no rule matches.
    Stray,
    /// Nothing.
    End,
}

/// Moves `span` on to what follows it, past any blanks. It is left empty unless a rule is found.
///
/// For a lexer of the macros, `tables` returns a constant. Its type then gives that lexer a copy of
/// this function with only the cases that it needs, and of each of its accelerators.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn advance<'a>(
    tables: impl Fn() -> &'a LexerDfa<'a> + Copy,
    input: &[u8],
    span: &mut Range<usize>,
) -> Found {
    let (dfa, mut start) = (tables(), span.end);
    let first_entry = 'blanks: loop {
        for _ in 0..FEW_BLANKS {
            let Some(&byte) = input.get(start) else {
                *span = start..start;
                return Found::End;
            };
            match u32::from_le_bytes(dfa.first_entries[byte as usize]) {
                kind::BLANK if dfa.has_blanks => start += 1,
                entry => break 'blanks entry,
            }
        }
        start = exit_of::<ACCELERATORS>(tables, input, start);
    };
    let (found, end) = match longest_match(tables, input, start, first_entry) {
        Some((rule, end)) => (Found::Rule(rule), end),
        None => (Found::Stray, start),
    };
    *span = start..end;
    found
}

/// The rule and the end of the longest match at `start`, whose byte has the first `entry`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn longest_match<'a>(
    tables: impl Fn() -> &'a LexerDfa<'a> + Copy,
    input: &[u8],
    start: usize,
    mut entry: u32,
) -> Option<(u32, usize)> {
    let (dfa, mut at) = (tables(), start + 1);
    if !dfa.is_state(entry) {
        if entry >= kind::ENDS {
            return Some((entry - kind::ENDS, at));
        } else if dfa.looks_behind && entry == kind::LOOKS_BEHIND {
            (entry, at) = dfa.step(dfa.start(input, start), input, start)?;
        }
    }
    'token: loop {
        // With its test at the bottom, this loop takes one branch for each byte.
        if dfa.is_state(entry) {
            loop {
                let Some(next) = dfa.step(entry, input, at) else { break 'token };
                (entry, at) = next;
                if !dfa.is_state(entry) {
                    break;
                }
            }
        }
        if entry >= kind::ENDED {
            return Some((entry - kind::ENDED, at - 1));
        } else if entry >= kind::FAILS {
            break;
        } else if dfa.decodes && entry < kind::accelerated(0) {
            at -= 1;
            while at < input.len() && !input[at].is_ascii() {
                let (column, width) = dfa.wide.class_at(input, at);
                entry = dfa.entry(entry & kind::PAYLOAD, column);
                match entry {
                    ..kind::FAILS => at += width,
                    kind::ENDED.. => return Some((entry - kind::ENDED, at)),
                    _ => break 'token,
                }
            }
        } else {
            at = accelerate(tables, entry, input, at);
        }
        entry &= kind::PAYLOAD;
    }
    dfa.backtrack(input, start)
}

/// Runs the accelerator that `entry` names. A branch picks it, since a search whose ranges were
/// loaded by the entry would have to wait for that.
#[inline(always)]
fn accelerate<'a>(
    tables: impl Fn() -> &'a LexerDfa<'a> + Copy,
    entry: u32,
    input: &[u8],
    at: usize,
) -> usize {
    let count = tables().accelerated;
    macro_rules! pick {
        ($($number:literal)*) => {$(
            if $number + 1 == count || ($number < count && entry < kind::accelerated($number + 1)) {
                return exit_of::<$number>(tables, input, at);
            }
        )*};
    }
    pick!(0 1 2 3 4 5 6 7);
    at
}

/// Runs one accelerator. Inlined, each would have its vectors loaded at the start of every token.
#[inline(never)]
fn exit_of<'a, const NUMBER: usize>(
    tables: impl Fn() -> &'a LexerDfa<'a>,
    input: &[u8],
    at: usize,
) -> usize {
    find_exit(&tables().accelerators[NUMBER], input, at)
}

/// The tables of a lexer.
#[derive(Clone, Copy)]
pub struct LexerDfa<'a> {
    columns: &'a [u8; 256],
    first_entries: &'a [[u8; 4]; 256],
    /// The first row has the state that a token starts in, by what comes before it.
    entries: &'a [[u8; 4]],
    wide: ClassTrie<'a>,
    start: u32,
    has_blanks: bool,
    looks_behind: bool,
    /// Whether there are several wide classes, so that an entry may be [`kind::WIDE`].
    decodes: bool,
    /// How many of the accelerators of states are in use. The last of all is that of the blanks.
    accelerated: usize,
    accelerators: [Accelerator; ACCELERATORS + 1],
}

impl<'a> LexerDfa<'a> {
    pub(super) const fn new(encoded: &'a [u8]) -> LexerDfa<'a> {
        const fn words(encoded: &[u8], at: usize) -> &[[u8; 4]] {
            encoded.split_at(at).1.as_chunks().0
        }
        let [trie_at, accelerated, has_blanks, looks_behind, decodes] =
            *words(encoded, FIELDS_AT).first_chunk().expect("five fields");
        let ranges: &[[u8; 2]] = encoded.split_at(ACCELERATORS_AT).1.as_chunks().0;
        let entries = words(encoded, ROWS_AT);
        LexerDfa {
            columns: encoded.first_chunk().expect("a column for each byte"),
            first_entries: words(encoded, 256).first_chunk().expect("an entry for each byte"),
            entries,
            wide: ClassTrie::new(encoded.split_at(u32::from_le_bytes(trie_at) as usize).1),
            start: u32::from_le_bytes(entries[column::AT_END]),
            has_blanks: u32::from_le_bytes(has_blanks) != 0,
            looks_behind: u32::from_le_bytes(looks_behind) != 0,
            decodes: u32::from_le_bytes(decodes) != 0,
            accelerated: u32::from_le_bytes(accelerated) as usize,
            accelerators: *ranges.as_chunks().0.first_chunk().expect("room for them all"),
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

    /// The rule and the end of the longest match at `at`, by noting each match on the way.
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
