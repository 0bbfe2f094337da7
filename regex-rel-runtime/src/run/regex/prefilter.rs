//! Skips the text in which no match can start.
//!
//! A [`Scanner`] finds a cut, and [`Retreat`]s lead back from it. They never go back beyond where
//! the last candidate was ruled out, so time stays linear.

use super::{Program, next_boundary};
use crate::layout::prefilter::{Retreat, Scanner};
use crate::layout::regex::words;
use crate::run::vector::{Scan, is_continuation};

impl Retreat {
    /// Where the encoded retreat leads from `at`, though never below `floor`.
    #[inline]
    fn take(encoded: &[u8; 36], text: &[u8], floor: usize, mut at: usize) -> usize {
        let ([most], bytes) = words(encoded);
        let is_unbounded = most == u32::MAX as usize;
        if is_unbounded && bytes[..16] == [u8::MAX; 16] {
            // Nothing in ASCII would stop it.
            return floor;
        }
        let mut left = if is_unbounded { usize::MAX } else { most };
        while let (&[.., byte], 1..) = (&text[floor..at], left)
            && bytes[byte as usize / 8] >> (byte % 8) & 1 == 1
        {
            (at, left) = (at - 1, left - usize::from(!is_continuation(byte)));
        }
        at
    }
}

pub(super) struct Prefilter {
    scan: Scan,
    scanner: Scanner,
    retreats: &'static [[u8; 36]],
}

impl Prefilter {
    #[inline]
    pub(super) const fn read(scanner: &[u8], retreats: &'static [u8]) -> Option<Prefilter> {
        if scanner.is_empty() {
            return None;
        }
        let scanner = Scanner::read(scanner);
        Some(Prefilter { scan: scanner.scan(), scanner, retreats: retreats.as_chunks().0 })
    }

    /// The first position from `at` on where a match may start if it has the fewest bytes before
    /// its cut. A match that starts earlier has its cut no earlier.
    #[inline]
    pub(super) fn scan(&self, text: &[u8], at: usize) -> Option<usize> {
        let Scanner { lead, reach, .. } = self.scanner;
        let (at, end) = (at.saturating_add(lead), (text.len() + 1).saturating_sub(reach));
        if at < end { Some((self.scan)(&self.scanner, text, at, end)? - lead) } else { None }
    }
}

/// The candidates of one search. A prefilter that skips too little is rested for a while.
pub(super) struct Candidates<'a> {
    prefilter: Option<&'a Prefilter>,
    /// The bytes that it has skipped lately, less what its calls have cost.
    credit: usize,
}

impl<'a> Candidates<'a> {
    /// A call takes about as long as a DFA does over this many bytes.
    const COST: usize = 12;
    const FIRST_CREDIT: usize = 16;
    const MOST_CREDIT: usize = 512;
    const REST: usize = 512;

    #[inline]
    pub(super) fn new(program: &'a Program) -> Candidates<'a> {
        Candidates { prefilter: program.prefilter.as_ref(), credit: Candidates::FIRST_CREDIT }
    }

    /// The first position from `at` on where a match may start, and the last that has to be tried
    /// before asking again.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(&mut self, text: &[u8], mut at: usize) -> Option<(usize, usize)> {
        let Some(prefilter) = self.prefilter else { return Some((at, usize::MAX)) };
        loop {
            let until = prefilter.scan(text, at)?;
            let mut from = until + prefilter.scanner.lead;
            for retreat in prefilter.retreats {
                from = Retreat::take(retreat, text, at, from);
            }
            from = next_boundary(text, from);
            let Some(credit) = (self.credit + (from - at)).checked_sub(Candidates::COST) else {
                self.credit = Candidates::FIRST_CREDIT;
                return Some((from, from.max(until) + Candidates::REST));
            };
            self.credit = credit.min(Candidates::MOST_CREDIT);
            if from <= until {
                return Some((from, until));
            }
            // Too little before the cut could be part of a match.
            at = from;
        }
    }
}
