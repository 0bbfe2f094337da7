//! The loops that read input, which is always valid UTF-8.
//!
//! A `const fn` cannot call a trait method, so shared loops take their kernel as a constant. A test
//! of it stands in a `const` block, so that even a debug build compiles only the branch that is taken.

/// Repeats `$body` for each value. LLVM's own unrolling gives up on large bodies, and the states
/// of a loop that it leaves rolled end up in memory.
macro_rules! unroll {
    ($name:ident in [$($value:literal),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}
#[cfg(feature = "__search")]
pub(crate) use unroll;

pub(crate) mod bytes;
pub(crate) mod classes;
pub(crate) mod counted;
pub(crate) mod decoder;
mod interleave;
mod links;
mod long;
pub(crate) mod needles;
pub(crate) mod ranges;
mod seek;
mod short;
pub(crate) mod stretches;
pub(crate) mod trie;
pub(crate) mod words;

pub(crate) use self::bytes::Bytes;
pub(crate) use self::classes::ClassTrie;
pub(crate) use self::ranges::{Positions, Runs};
pub(crate) use self::seek::seek;
pub(crate) use self::words::Words;
use crate::layout::matcher::{Header, Kernel};

#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) header: &'a Header,
    /// The encoding, less its header.
    pub(crate) body: &'a [u8],
}

/// The kernels as constants.
pub(crate) const SHIFT: u8 = Kernel::Shift as u8;
pub(crate) const FLAT: u8 = Kernel::Flat as u8;
pub(crate) const CLASSED: u8 = Kernel::Classed as u8;
const DECODED: u8 = Kernel::Decoded as u8;
pub(crate) const TRIE: u8 = Kernel::Trie as u8;
const LINKED: u8 = Kernel::Linked as u8;

/// Stands for a kernel that steps the nodes of a [decoder], and no DFA.
const NODES: u8 = u8::MAX;

/// Input up to this length is read on after a mismatch, since checking for one costs more.
const SHORT: usize = 64;

/// Splits at `at`, or at the end if that comes first. The shift kernel has no way to panic, which
/// keeps a small matcher a twentieth smaller.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn split_at<T>(slice: &[T], at: usize) -> (&[T], &[T]) {
    slice.split_at(if at < slice.len() { at } else { slice.len() })
}

#[inline(always)]
pub(crate) const fn is_boundary(input: &[u8], at: usize) -> bool {
    at >= input.len() || input[at] as i8 >= -0x40
}

/// The state that `input` leads to.
#[inline(always)]
pub(crate) const fn run<const KERNEL: u8>(
    tables: &Tables<'_>,
    mut state: u32,
    mut input: &[u8],
) -> u32 {
    if const { KERNEL == TRIE } && !matches!(tables.header.kernel, Kernel::Trie) {
        return run_characters(tables, state, input);
    }
    if input.len() > SHORT {
        let left;
        (state, left) = long::run::<KERNEL>(tables.header, tables.body, state, input);
        input = split_at(input, input.len() - left).1;
    }
    if const { KERNEL == TRIE } && !trie::is_ascii(input) {
        trie::step_until_settled::<TRIE>(tables.body, state, tables.header.settled, input)
    } else if tables.header.length != 0 {
        // With one length, a plain loop is predicted or unrolled.
        Bytes::<KERNEL>::new(tables).step_each(state, input)
    } else {
        Bytes::<KERNEL>::new(tables).step_short(state, tables.header.settled, input)
    }
}

/// The same for the decoded and the linked kernel, which step even ASCII a character at a time.
#[inline(always)]
pub(crate) const fn run_characters(tables: &Tables<'_>, mut state: u32, mut input: &[u8]) -> u32 {
    let Tables { header, body } = *tables;
    if let Kernel::Linked = header.kernel {
        return trie::step_until_settled::<LINKED>(body, state, header.settled, input);
    }
    // Without a run, the count keeps the input short.
    if input.len() > SHORT && header.runs_at != header.shortcut_at {
        let left;
        (state, left) = long::run::<DECODED>(header, body, state, input);
        input = split_at(input, input.len() - left).1;
    }
    trie::step_until_settled::<DECODED>(body, state, header.settled, input)
}
