//! The layout of a matcher's tables, and the questions that they answer.
//!
//! The encoding is one byte string, because rustc reads those fifty times faster than arrays of
//! integers. It is private, and rebuilt at each compile:
//!
//! ```text
//! the kernel's table | runs | positions | header
//! ```
//!
//! A state is whatever number its kernel finds quickest. Zero is always the dead state.

use super::kernels::{self, Bytes, Positions, Runs, Shift, Trie};

pub(crate) const DEAD: u32 = 0;

/// How states are stepped. Each has a module in [`kernels`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kernel {
    Shift,
    Bytes,
    Trie,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Header {
    pub(crate) kernel: Kernel,
    pub(crate) start: u32,
    /// No input leads out of a state up to this one.
    pub(crate) settled: u32,
    /// For `Shift`, a bit for each accepting state. Otherwise the column that holds outcomes.
    pub(crate) outcomes: u64,
    /// The length of every match in bytes, or zero if there are several.
    pub(crate) length: u32,
    /// Where the parts after the kernel's table start.
    pub(crate) runs_at: u32,
    pub(crate) positions_at: u32,
}

impl Header {
    const FIELDS: usize = 7;

    #[cfg(feature = "engine")]
    pub(crate) fn encode(self) -> impl Iterator<Item = u8> {
        let Header { kernel, start, settled, outcomes, length, runs_at, positions_at } = self;
        let narrow = [kernel as u32, start, settled, length, runs_at, positions_at].map(u64::from);
        narrow.into_iter().chain([outcomes]).flat_map(u64::to_le_bytes)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) header: Header,
    /// The encoding, less its header.
    pub(crate) body: &'a [u8],
}

impl<'a> Tables<'a> {
    pub(crate) const fn decode(encoded: &'a [u8]) -> Tables<'a> {
        const fn field(header: &[u8], at: usize) -> u64 {
            u64::from_le_bytes(header.as_chunks().0[at])
        }
        let (body, header) = encoded.split_at(encoded.len() - 8 * Header::FIELDS);
        let header = Header {
            kernel: [Kernel::Shift, Kernel::Bytes, Kernel::Trie][field(header, 0) as usize],
            start: field(header, 1) as u32,
            settled: field(header, 2) as u32,
            length: field(header, 3) as u32,
            runs_at: field(header, 4) as u32,
            positions_at: field(header, 5) as u32,
            outcomes: field(header, 6),
        };
        Tables { header, body }
    }

    #[inline(always)]
    pub(crate) const fn runs(&self) -> Runs<'a> {
        let before_positions = self.body.split_at(self.header.positions_at as usize).0;
        Runs::new(before_positions.split_at(self.header.runs_at as usize).1)
    }

    /// The state that the whole characters of `input` lead to.
    #[inline(always)]
    pub(crate) const fn run(&self, state: u32, input: &[u8]) -> u32 {
        match self.header.kernel {
            Kernel::Shift => kernels::run::<{ Kernel::Shift as u8 }>(self, state, input),
            Kernel::Bytes => kernels::run::<{ Kernel::Bytes as u8 }>(self, state, input),
            Kernel::Trie => kernels::run::<{ Kernel::Trie as u8 }>(self, state, input),
        }
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    const fn step(&self, mut state: u32, input: &[u8], mut at: usize) -> (u32, usize) {
        loop {
            state = match self.header.kernel {
                Kernel::Shift => Shift::new(self.body).step(state, input[at]),
                Kernel::Bytes => Bytes::new(self.body).step(state, input[at]),
                Kernel::Trie => return Trie::new(self.body).step(state, input, at),
            };
            at += 1;
            if kernels::is_boundary(input, at) {
                return (state, at);
            }
        }
    }

    /// Zero if `state` does not accept, and otherwise one more than its rule's number.
    #[inline(always)]
    pub(crate) const fn outcome(&self, state: u32) -> u32 {
        let Header { kernel, outcomes, .. } = self.header;
        match kernel {
            Kernel::Shift => (outcomes.wrapping_shr(state) & 1) as u32,
            Kernel::Bytes => Bytes::new(self.body).entry(state as usize + outcomes as usize) as u32,
            Kernel::Trie => Trie::new(self.body).entry(state as usize + outcomes as usize),
        }
    }

    #[inline(always)]
    pub(crate) const fn is_match(&self, input: &str) -> bool {
        let (input, Header { start, length, positions_at, .. }) = (input.as_bytes(), self.header);
        if length == 0 {
            return self.outcome(self.run(start, input)) != 0;
        }
        if input.len() != length as usize {
            return false;
        }
        match self.body.split_at(positions_at as usize).1 {
            [] => self.outcome(kernels::run_fixed(self, input)) != 0,
            positions => Positions::new(positions).hold(input),
        }
    }

    #[inline(always)]
    pub(crate) const fn is_match_bytes(&self, input: &[u8]) -> bool {
        match str::from_utf8(input) {
            Ok(input) => self.is_match(input),
            Err(_) => false,
        }
    }

    #[inline(always)]
    pub(crate) const fn mismatch(&self, input: &str) -> Option<usize> {
        if self.is_match(input) {
            None
        } else {
            Some(self.viable_len(self.header.start, input.as_bytes()))
        }
    }

    /// How many bytes of `input` come before the character that leads to the dead state.
    #[inline(always)]
    pub(crate) const fn viable_len(&self, mut state: u32, input: &[u8]) -> usize {
        let mut at = 0;
        while at < input.len() {
            (state, at) = match self.step(state, input, at) {
                (DEAD, _) => break,
                alive => alive,
            };
        }
        at
    }

    #[inline(always)]
    pub(crate) const fn classify(&self, input: &str) -> Option<usize> {
        (self.outcome(self.run(self.header.start, input.as_bytes())) as usize).checked_sub(1)
    }

    #[inline(always)]
    pub(crate) const fn classify_prefix(&self, input: &str) -> Option<(usize, usize)> {
        let (input, mut state, mut at) = (input.as_bytes(), self.header.start, 0);
        let mut longest = None;
        while state != DEAD {
            if let Some(rule) = self.outcome(state).checked_sub(1) {
                if state <= self.header.settled {
                    return Some((rule as usize, input.len()));
                }
                longest = Some((rule as usize, at));
            }
            if at == input.len() {
                break;
            }
            (state, at) = self.step(state, input, at);
        }
        longest
    }

    #[inline(always)]
    pub(crate) const fn longest_prefix(&self, input: &str) -> Option<usize> {
        match self.classify_prefix(input) {
            Some((_, len)) => Some(len),
            None => None,
        }
    }
}
