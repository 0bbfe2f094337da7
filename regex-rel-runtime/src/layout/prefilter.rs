//! The layout of a regex's prefilter.
//!
//! Every match passes one point of the pattern, its cut. A [`Scanner`] finds the first position
//! where the bytes could be those that follow the cut, and [`Retreat`]s lead back from there over
//! all that could come before it. A match can start no earlier than where they end.

use super::regex::words;

/// The most probes in a scanner.
pub(crate) const PROBES: usize = 4;

/// How many bytes after the cut a scanner may look at.
pub(crate) const WINDOW: usize = 16;

/// What a scanner asks of the bytes after a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    /// The byte at each probe has the bits of `high[0]` wherever `low[0]` has none.
    Bytes,
    /// The bytes at all probes have a bucket in common (Hyperscan's Teddy).
    Buckets,
    /// The next `count` bytes that start characters each have some bucket of the first probe.
    Run,
    /// There are none: the cut is at the end of the text.
    End,
}

/// A look at one byte.
#[derive(Clone, Copy)]
pub(crate) struct Probe {
    pub(crate) offset: usize,
    /// A byte is in the buckets, a bit each, that both of its halves are in.
    pub(crate) low: [u8; 16],
    pub(crate) high: [u8; 16],
}

impl Probe {
    pub(crate) const UNUSED: Probe = Probe { offset: 0, low: [0; 16], high: [0; 16] };

    #[inline(always)]
    pub(crate) fn buckets(&self, byte: u8) -> u8 {
        self.low[byte as usize % 16] & self.high[byte as usize / 16]
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Scanner {
    pub(crate) test: Test,
    /// How many probes are in use, or how long a run is.
    pub(crate) count: usize,
    /// The fewest bytes of a match before the cut, and after it. No probe reaches further.
    pub(crate) lead: usize,
    pub(crate) reach: usize,
    pub(crate) probes: [Probe; PROBES],
}

impl Scanner {
    #[cfg(feature = "__build")]
    pub(crate) fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let offsets = self.probes.map(|probe| probe.offset);
        for word in
            [[self.test as usize, self.count, self.lead, self.reach], offsets].as_flattened()
        {
            bytes.extend_from_slice(&(*word as u32).to_le_bytes());
        }
        for probe in &self.probes {
            bytes.extend_from_slice([probe.low, probe.high].as_flattened());
        }
        bytes
    }

    #[inline]
    pub(crate) const fn read(bytes: &[u8]) -> Scanner {
        let ([test, count, lead, reach], rest) = words(bytes);
        let (offsets, halves) = words::<PROBES>(rest);
        let (halves, mut probes, mut at) = (halves.as_chunks().0, [Probe::UNUSED; PROBES], 0);
        while at < PROBES {
            probes[at] =
                Probe { offset: offsets[at], low: halves[2 * at], high: halves[2 * at + 1] };
            at += 1;
        }
        let test = [Test::Bytes, Test::Buckets, Test::Run, Test::End][test];
        Scanner { test, count, lead, reach, probes }
    }
}

/// A step back over at most so many characters, whose bytes are all of one set.
#[derive(Clone, Copy)]
pub(crate) struct Retreat {
    /// `u32::MAX` if there is no bound.
    pub(crate) most: u32,
    pub(crate) bytes: [u128; 2],
}

impl Retreat {
    pub(crate) const ANY_BYTE: [u128; 2] = [u128::MAX; 2];

    #[cfg(feature = "__build")]
    pub(crate) fn encode(&self, into: &mut Vec<u8>) {
        into.extend_from_slice(&self.most.to_le_bytes());
        into.extend_from_slice(self.bytes.map(u128::to_le_bytes).as_flattened());
    }
}
