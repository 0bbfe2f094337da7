//! The layout of a regex's prefilters.
//!
//! Every match of `\w+@example` passes the point before the `@`. Such a point is a *cut*. A filter
//! scans for the first position where the bytes could be those after its cut, and then scans in
//! reverse over all that could come before it. No match starts earlier than where that ends:
//!
//! ```text
//! mail to: joe@example.org
//!             ^ the test passes: `@` at offset 0, `x` at offset 2
//!          <-- the reverse scan, over bytes of `\w`
//! ```
//!
//! A filter has a fixed size, so that a search reads its fields with no bounds check:
//!
//! ```text
//! 0      4       8      12        16     17      18       19      20       21      64       448
//! | lead | reach | tail | horizon | test | count | probes | steps | spares | pairs | tables | steps |
//! ```
//!
//! A packed pair has no use for the tables of its probes. In their place are the ignored bits and the
//! values of its pairs, by offset, each after a window of bytes that let anything pass.

/// The most filters of one regex.
pub(crate) const FILTERS: usize = 3;

/// How many bytes after its cut a filter may look at.
pub(crate) const WINDOW: usize = 16;

/// The most of each list in a filter.
pub(crate) const PROBES: usize = 12;
pub(crate) const REVERSE_STEPS: usize = 4;

/// How many probes each test may try at every position.
pub(crate) const PAIR_PROBES: usize = 3;
pub(crate) const TEDDY_PROBES: usize = 4;

const TEST_AT: usize = 16;
const PAIRS_AT: usize = 21;
const TABLES_AT: usize = 64;
const STEPS_AT: usize = TABLES_AT + 32 * PROBES;
const STEP_BYTES: usize = 36;
pub(crate) const FILTER_BYTES: usize = STEPS_AT + STEP_BYTES * REVERSE_STEPS;

/// A length that has no bound.
pub(crate) const NO_BOUND: usize = u32::MAX as usize;

/// What a filter asks of every position. The first two try `count` of its [`Probe`]s on every
/// position, and the rest on one that passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    /// The [`BytePair`]s of all probes hold (Muła, "SIMD-friendly algorithms for substring searching").
    PackedPair,
    /// All probes have a bucket in common (Teddy, from Hyperscan).
    Teddy,
    /// The next `count` characters each start with a byte that is in a bucket of the first probe.
    Run,
    /// The text ends here.
    End,
}

/// Asks that the byte at `offset` be `value`, once the `ignored` bits are set. Those are 0x20 for a
/// letter of either case.
#[derive(Clone, Copy, Default)]
pub(crate) struct BytePair {
    pub(crate) offset: usize,
    pub(crate) ignored: u8,
    pub(crate) value: u8,
}

/// Sorts the byte at an offset into eight buckets, a bit each, by a table for each of its nybbles.
#[derive(Clone, Copy, Default)]
pub(crate) struct Probe {
    /// It holds for every byte that is in a bucket.
    pub(crate) pair: BytePair,
    pub(crate) low: [u8; 16],
    pub(crate) high: [u8; 16],
}

/// One part of a reverse scan.
#[derive(Clone, Copy)]
pub(crate) struct ReverseStep {
    /// The bytes that it may pass, a bit each.
    pub(crate) bytes: [u8; 32],
    /// The most characters that it may pass, or bytes if it passes any. It may be [`NO_BOUND`].
    pub(crate) most: usize,
}

impl ReverseStep {
    pub(crate) const ANY_BYTE: [u8; 32] = [u8::MAX; 32];
}

/// Where in a match a filter's cut lies, in bytes.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// The fewest before it.
    pub(crate) lead: usize,
    /// The fewest after it. Only the last probes of Teddy look further, where the text goes on.
    pub(crate) reach: usize,
    /// The most from there to the end of the text, as in `cut.?$`, or [`NO_BOUND`].
    pub(crate) tail: usize,
    /// How far one scan goes, or [`NO_BOUND`]. The position at the horizon passes untested.
    pub(crate) horizon: usize,
}

/// A filter that is yet to be encoded.
#[cfg(feature = "__build")]
#[derive(Clone)]
pub(crate) struct FilterParts {
    pub(crate) extent: Extent,
    pub(crate) test: Test,
    pub(crate) count: usize,
    /// How many of the probes are fit to be tried on every position.
    pub(crate) spares: usize,
    /// The most telling first.
    pub(crate) probes: Vec<Probe>,
    /// In the order that they are taken.
    pub(crate) steps: Vec<ReverseStep>,
}

#[cfg(feature = "__build")]
impl FilterParts {
    /// Whether its cut is at a fixed distance from the start of a match.
    pub(crate) fn pinpoints(&self) -> bool {
        let is_lead = |step: &ReverseStep| {
            step.bytes == ReverseStep::ANY_BYTE && step.most == self.extent.lead
        };
        self.steps.iter().all(is_lead)
    }

    pub(crate) fn encode(&self) -> [u8; FILTER_BYTES] {
        let mut bytes = [0; FILTER_BYTES];
        let mut put = |at: usize, part: &[u8]| bytes[at..at + part.len()].copy_from_slice(part);
        let word = |number: usize| (number as u32).to_le_bytes();
        let Extent { lead, reach, tail, horizon } = self.extent;
        put(0, [word(lead), word(reach), word(tail), word(horizon)].as_flattened());
        let counts =
            [self.test as usize, self.count, self.probes.len(), self.steps.len(), self.spares];
        put(TEST_AT, &counts.map(|count| count as u8));
        if self.test == Test::PackedPair {
            put(TABLES_AT, &[u8::MAX; 4 * WINDOW]);
        }
        for (at, probe) in self.probes.iter().enumerate() {
            let BytePair { offset, ignored, value } = probe.pair;
            put(PAIRS_AT + 3 * at, &[offset as u8, ignored, value]);
            if self.test == Test::PackedPair {
                put(TABLES_AT + WINDOW + offset, &[ignored]);
                put(TABLES_AT + 3 * WINDOW + offset, &[value]);
            } else {
                put(TABLES_AT + 32 * at, [probe.low, probe.high].as_flattened());
            }
        }
        for (at, step) in self.steps.iter().enumerate() {
            put(STEPS_AT + STEP_BYTES * at, &step.bytes);
            put(STEPS_AT + STEP_BYTES * at + 32, &word(step.most));
        }
        bytes
    }
}

/// A view of an encoded filter.
#[derive(Clone, Copy)]
pub(crate) struct Filter<'a>(pub(crate) &'a [u8; FILTER_BYTES]);

impl<'a> Filter<'a> {
    #[inline(always)]
    fn array<const N: usize>(self, at: usize) -> &'a [u8; N] {
        self.0[at..].first_chunk().expect("a field of the filter")
    }

    #[inline(always)]
    fn word(self, at: usize) -> usize {
        u32::from_le_bytes(*self.array(at)) as usize
    }

    #[inline(always)]
    pub(crate) fn extent(self) -> Extent {
        Extent {
            lead: self.word(0),
            reach: self.word(4),
            tail: self.word(8),
            horizon: self.word(12),
        }
    }

    #[inline(always)]
    pub(crate) const fn test(self) -> Test {
        [Test::PackedPair, Test::Teddy, Test::Run, Test::End][self.0[TEST_AT] as usize]
    }

    #[inline(always)]
    pub(crate) const fn count(self) -> usize {
        self.0[TEST_AT + 1] as usize
    }

    #[inline(always)]
    pub(crate) fn probes(self) -> usize {
        usize::from(self.0[TEST_AT + 2]).min(PROBES)
    }

    #[inline(always)]
    pub(crate) fn steps(self) -> usize {
        usize::from(self.0[TEST_AT + 3]).min(REVERSE_STEPS)
    }

    #[inline(always)]
    pub(crate) fn spares(self) -> usize {
        usize::from(self.0[TEST_AT + 4]).min(PROBES)
    }

    #[inline(always)]
    pub(crate) fn pair(self, number: usize) -> BytePair {
        let &[offset, ignored, value] = self.array(PAIRS_AT + 3 * number);
        BytePair { offset: offset.into(), ignored, value }
    }

    /// All the pairs at once, for a window of text in which the cut is at `shift`: the ignored bits,
    /// and the values.
    #[inline(always)]
    pub(crate) fn pairs_in_window(self, shift: usize) -> [u128; 2] {
        let at = TABLES_AT + WINDOW - shift % WINDOW;
        [u128::from_le_bytes(*self.array(at)), u128::from_le_bytes(*self.array(at + 2 * WINDOW))]
    }

    /// The fields of a [`Probe`]: its offset, and its tables for the low and the high nybble.
    #[inline(always)]
    pub(crate) fn probe(self, number: usize) -> (usize, &'a [u8; 16], &'a [u8; 16]) {
        let tables = TABLES_AT + 32 * number;
        (self.0[PAIRS_AT + 3 * number].into(), self.array(tables), self.array(tables + 16))
    }

    /// The fields of a [`ReverseStep`].
    #[inline(always)]
    pub(crate) fn step(self, number: usize) -> (&'a [u8; 32], usize) {
        let at = STEPS_AT + STEP_BYTES * number;
        (self.array(at), self.word(at + 32))
    }
}
