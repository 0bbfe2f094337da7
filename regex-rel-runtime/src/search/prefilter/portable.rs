//! The scanners for any processor. Each is a [`Scan`](super::Scan), and says what its twin must.

use super::Scanner;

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
    while at < end {
        // No run holds a stranger, so the last one rules out every start up to itself.
        let is_stranger = |&byte: &u8| scanner.probes[0].buckets(byte) == 0;
        match text[at..at + scanner.count].iter().rposition(is_stranger) {
            Some(stranger) => at += stranger + 1,
            None => return Some(at),
        }
    }
    None
}
