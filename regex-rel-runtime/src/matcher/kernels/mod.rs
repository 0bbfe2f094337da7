//! The loops that step through input, and the choice among them by the input's length.
//!
//! Every input is valid UTF-8, and every slice of it that a kernel gets holds whole characters.
//! A `const fn` cannot call a trait method, so the shared loops take the kernel as a constant.

pub(crate) mod bytes;
pub(crate) mod ranges;
pub(crate) mod shift;
pub(crate) mod tail;
pub(crate) mod trie;

pub(crate) use self::bytes::Bytes;
pub(crate) use self::ranges::{Positions, Runs};
pub(crate) use self::shift::Shift;
pub(crate) use self::trie::Trie;
use super::tables::{Kernel, Tables};

/// Input up to this length is read to its end, since checking for an early verdict costs more.
const SHORT: usize = 64;

/// The most bytes that are stepped between two checks for a run or an early verdict.
const LONGEST_STRIDE: usize = 8192;

#[inline(always)]
pub(crate) const fn is_boundary(input: &[u8], at: usize) -> bool {
    at >= input.len() || input[at] as i8 >= -0x40
}

/// The start of the character that `at` is in, or the end of the input.
#[inline(always)]
const fn floor_boundary(input: &[u8], mut at: usize) -> usize {
    if at >= input.len() {
        return input.len();
    }
    while at > 0 && !is_boundary(input, at) {
        at -= 1;
    }
    at
}

#[inline(always)]
pub(crate) const fn run<const KERNEL: u8>(tables: &Tables<'_>, state: u32, input: &[u8]) -> u32 {
    if input.len() <= SHORT {
        step_all::<KERNEL>(tables.body, state, input)
    } else {
        run_long::<KERNEL>(tables.body, tables.runs(), tables.header.settled, state, input)
    }
}

/// Runs input whose length is the same at every call, so that a plain loop is predicted or unrolled.
#[inline(always)]
pub(crate) const fn run_fixed(tables: &Tables<'_>, input: &[u8]) -> u32 {
    let start = tables.header.start;
    match tables.header.kernel {
        Kernel::Shift if input.len() <= SHORT => Shift::new(tables.body).step_each(start, input),
        Kernel::Bytes if input.len() <= SHORT => Bytes::new(tables.body).step_each(start, input),
        _ => tables.run(start, input),
    }
}

#[inline(always)]
const fn step_all<const KERNEL: u8>(table: &[u8], state: u32, input: &[u8]) -> u32 {
    if KERNEL == Kernel::Shift as u8 {
        Shift::new(table).step_all(state, input)
    } else if KERNEL == Kernel::Bytes as u8 {
        Bytes::new(table).step_all(state, input)
    } else {
        Trie::new(table).step_all(state, input)
    }
}

/// Skips runs where there are any, and steps through the rest in strides that grow while there are
/// none. So a mismatch costs at most about twice its offset, and so does looking for runs in vain.
#[inline(never)]
const fn run_long<const KERNEL: u8>(
    table: &[u8],
    runs: Runs<'_>,
    settled: u32,
    mut state: u32,
    mut input: &[u8],
) -> u32 {
    let mut stride = 0;
    while !input.is_empty() && state > settled {
        let skipped = runs.skippable(state, input);
        input = input.split_at(floor_boundary(input, skipped)).1;
        stride = if skipped > stride || stride == 0 {
            ranges::BLOCK
        } else if stride < LONGEST_STRIDE {
            2 * stride
        } else {
            stride
        };
        let (stretch, rest) = input.split_at(floor_boundary(input, stride));
        state = if KERNEL == Kernel::Bytes as u8 && stretch.len() >= bytes::INTERLEAVED {
            Bytes::new(table).interleave(state, stretch)
        } else {
            step_all::<KERNEL>(table, state, stretch)
        };
        input = rest;
    }
    state
}
