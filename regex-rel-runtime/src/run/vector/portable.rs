//! The scanners for any processor, a position at a time. They say what the vector ones must do.

use core::hint::select_unpredictable;
use core::ops::Range;

use crate::layout::prefilter::Filter;
use crate::run::utf8::is_continuation;

#[inline]
fn buckets(filter: Filter<'_>, probe: usize, text: &[u8], at: usize) -> u8 {
    let (offset, low, high) = filter.probe(probe);
    text.get(at + offset)
        .map_or(u8::MAX, |&byte| low[usize::from(byte % 16)] & high[usize::from(byte / 16)])
}

/// Whether the position `at` passes all the probes of a packed pair, or else of Teddy.
#[inline]
pub(super) fn passes<const IS_PAIR: bool>(filter: Filter<'_>, text: &[u8], at: usize) -> bool {
    if IS_PAIR {
        return (0..filter.probes()).all(|probe| {
            let pair = filter.pair(probe);
            text[at + pair.offset] | pair.ignored == pair.value
        });
    }
    let mut common = u8::MAX;
    for probe in 0..filter.probes() {
        common &= buckets(filter, probe, text, at);
        if common == 0 {
            return false;
        }
    }
    true
}

#[inline]
pub(super) fn offsets<const IS_PAIR: bool>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Option<usize> {
    /// How many positions are tested without a branch, which LLVM can do with any vectors.
    const BLOCK: usize = 32;

    let mut at = starts.start;
    while at < starts.end {
        let end = starts.end.min(at + BLOCK);
        if (end - at < BLOCK || may_pass::<BLOCK>(filter, &text[at..]))
            && let found @ Some(_) = (at..end).find(|&at| passes::<IS_PAIR>(filter, text, at))
        {
            return found;
        }
        at = end;
    }
    None
}

/// Whether any of the first `N` positions of `text` has the pairs of the probes that the test counts.
#[inline]
fn may_pass<const N: usize>(filter: Filter<'_>, text: &[u8]) -> bool {
    let mut passing = [true; N];
    for probe in 0..filter.count() {
        let pair = filter.pair(probe);
        for (passing, byte) in passing.iter_mut().zip(&text[pair.offset..][..N]) {
            *passing &= byte | pair.ignored == pair.value;
        }
    }
    passing.iter().fold(false, |any, passing| any | passing)
}

#[inline]
pub(super) fn run(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
    // The run that reaches up to `at` starts at `start`, and has `len` characters so far.
    let (mut start, mut len) = (starts.start, 0);
    for at in starts.start..text.len() {
        let is_lead = !is_continuation(text[at]);
        let is_stranger = is_lead & (buckets(filter, 0, text, at) == 0);
        (start, len) =
            select_unpredictable(is_stranger, (at + 1, 0), (start, len + is_lead as usize));
        if len == filter.count() || start >= starts.end {
            return (start < starts.end).then_some(start);
        }
    }
    None
}
