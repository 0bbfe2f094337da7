//! The scanners for any processor. Each is a [`Scan`](super::Scan), and says what its twin must.

use core::hint::select_unpredictable;

use super::{Scanner, is_continuation};

/// How many positions [`bytes`] tests without a branch, which LLVM does with SSE2 or NEON.
const BLOCK: usize = 32;

pub(super) fn bytes<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    mut at: usize,
    end: usize,
) -> Option<usize> {
    let probes = &scanner.probes[..N];
    while end - at >= BLOCK {
        let mut passes = [true; BLOCK];
        for probe in probes {
            for (passes, byte) in passes.iter_mut().zip(&text[at + probe.offset..][..BLOCK]) {
                *passes &= byte | probe.low[0] == probe.high[0];
            }
        }
        if passes.iter().fold(false, |any, passes| any | passes) {
            break;
        }
        at += BLOCK;
    }
    (at..end).find(|at| {
        probes.iter().all(|probe| text[at + probe.offset] | probe.low[0] == probe.high[0])
    })
}

pub(super) fn buckets<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
) -> Option<usize> {
    (at..end).find(|at| {
        let probes = scanner.probes[..N].iter();
        probes.fold(u8::MAX, |common, probe| common & probe.buckets(text[at + probe.offset])) != 0
    })
}

#[inline]
pub(super) fn run(scanner: &Scanner, text: &[u8], mut at: usize, end: usize) -> Option<usize> {
    let mut len = 0;
    for (next, &byte) in (at + 1..).zip(&text[at..]) {
        let starts_character = !is_continuation(byte);
        let is_stranger = starts_character & (scanner.probes[0].buckets(byte) == 0);
        (at, len) =
            select_unpredictable(is_stranger, (next, 0), (at, len + starts_character as usize));
        if len == scanner.count {
            return (at < end).then_some(at);
        }
    }
    None
}

/// A bit for each byte of `vector` that is in one of `ranges`: with the range's bias added, it is
/// above the floor as a signed number.
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), allow(dead_code))]
#[inline]
pub(crate) fn lanes_in(vector: &[u8; 16], ranges: impl IntoIterator<Item = [[u8; 16]; 2]>) -> u32 {
    let mut lanes = [0_u8; 16];
    for [bias, floor] in ranges {
        for at in 0..lanes.len() {
            lanes[at] |= u8::from(vector[at].wrapping_add(bias[at]) as i8 > floor[at] as i8);
        }
    }
    // The product has the low bit of each byte in its high byte.
    let gather = |half: u128| ((half as u64).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32;
    let lanes = u128::from_le_bytes(lanes);
    gather(lanes) | gather(lanes >> 64) << 8
}
