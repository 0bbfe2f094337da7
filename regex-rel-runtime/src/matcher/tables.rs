//! The layout of a matcher's tables, and the questions that they answer.
//!
//! The encoding is one byte string, because rustc reads those fifty times faster than arrays of
//! integers. It is private, and rebuilt at each compile:
//!
//! ```text
//! the kernel's table | runs | shortcut | header
//! ```
//!
//! A state is whatever number its kernel finds quickest. Zero is always the dead state.

use super::kernels::{self, Bytes, Positions, TRIE, Trie, Words};

pub(crate) const DEAD: u32 = 0;

/// How states are stepped, from the fastest way to the most general.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kernel {
    Shift,
    Direct16,
    Direct32,
    Direct64,
    Flat,
    Classed,
    Trie,
}

impl Kernel {
    pub(crate) const ALL: [Kernel; 7] = {
        use Kernel::*;
        [Shift, Direct16, Direct32, Direct64, Flat, Classed, Trie]
    };
}

/// Evaluates `$body` with the kernel as the constant `$name`, so that each gets code of its own.
macro_rules! with_kernel {
    ($kernel:expr, $name:ident => $body:expr) => {
        with_kernel!($kernel, $name => $body, Shift Direct16 Direct32 Direct64 Flat Classed Trie)
    };
    ($kernel:expr, $name:ident => $body:expr, $($variant:ident)*) => {
        match $kernel {
            $(Kernel::$variant => {
                const $name: u8 = Kernel::$variant as u8;
                $body
            })*
        }
    };
}

/// A way to tell whether a whole input matches without stepping through it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shortcut {
    None,
    Positions,
    Words,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Header {
    pub(crate) kernel: Kernel,
    pub(crate) shortcut: Shortcut,
    pub(crate) start: u32,
    /// No input leads out of a state up to this one.
    pub(crate) settled: u32,
    /// A state that few characters kill, to guess from.
    pub(crate) hardy: u32,
    /// The length of every match in bytes, or zero if there are several.
    pub(crate) length: u32,
    /// Where the parts after the kernel's table start.
    pub(crate) runs_at: u32,
    pub(crate) shortcut_at: u32,
}

impl Header {
    const FIELDS: usize = 8;

    #[cfg(feature = "engine")]
    pub(crate) fn encode(self, into: &mut Vec<u8>) {
        let Header { kernel, shortcut, start, settled, hardy, length, runs_at, shortcut_at } = self;
        let fields: [u32; Header::FIELDS] =
            [kernel as u32, shortcut as u32, start, settled, hardy, length, runs_at, shortcut_at];
        fields.iter().for_each(|field| into.extend_from_slice(&field.to_le_bytes()));
    }

    /// The header at the end of an encoding, and the body before it.
    pub(crate) const fn split(encoded: &[u8]) -> (Header, &[u8]) {
        const fn field(encoded: &[u8], at: usize) -> u32 {
            u32::from_le_bytes(encoded.as_chunks().0[at])
        }
        let (body, encoded) = encoded.split_at(encoded.len() - 4 * Header::FIELDS);
        let header = Header {
            kernel: Kernel::ALL[field(encoded, 0) as usize],
            shortcut: [Shortcut::None, Shortcut::Positions, Shortcut::Words]
                [field(encoded, 1) as usize],
            start: field(encoded, 2),
            settled: field(encoded, 3),
            hardy: field(encoded, 4),
            length: field(encoded, 5),
            runs_at: field(encoded, 6),
            shortcut_at: field(encoded, 7),
        };
        (header, body)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) header: &'a Header,
    /// The encoding, less its header.
    pub(crate) body: &'a [u8],
}

impl<'a> Tables<'a> {
    /// The state that the whole characters of `input` lead to.
    #[inline(always)]
    pub(crate) const fn run(&self, state: u32, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => kernels::run::<KERNEL>(self, state, input))
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    const fn step(&self, mut state: u32, input: &[u8], mut at: usize) -> (u32, usize) {
        if let Kernel::Trie = self.header.kernel {
            return Trie::new(self.body).step(state, input, at);
        }
        loop {
            state = with_kernel!(self.header.kernel, KERNEL => Bytes::<KERNEL>::new(self).step(state, input[at]));
            at += 1;
            if kernels::is_boundary(input, at) {
                return (state, at);
            }
        }
    }

    /// Zero if `state` does not accept, and otherwise one more than its rule's number.
    #[inline(always)]
    pub(crate) const fn outcome(&self, state: u32) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => self.outcome_on::<KERNEL>(state))
    }

    #[inline(always)]
    const fn outcome_on<const KERNEL: u8>(&self, state: u32) -> u32 {
        match KERNEL {
            TRIE => Trie::new(self.body).outcome(state),
            _ => Bytes::<KERNEL>::new(self).outcome(state),
        }
    }

    /// The outcome of all of `input`.
    #[inline(always)]
    const fn outcome_of(&self, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => {
            self.outcome_on::<KERNEL>(kernels::run::<KERNEL>(self, self.header.start, input))
        })
    }

    #[inline(always)]
    pub(crate) const fn is_match(&self, input: &str) -> bool {
        let (input, Header { shortcut, length, shortcut_at, .. }) =
            (input.as_bytes(), *self.header);
        if length != 0 && input.len() != length as usize {
            return false;
        }
        match shortcut {
            Shortcut::None => self.outcome_of(input) != 0,
            Shortcut::Positions => {
                Positions::new(self.body.split_at(shortcut_at as usize).1).hold(input)
            }
            Shortcut::Words => {
                Words::new(self.body.split_at(shortcut_at as usize).1).contain(input)
            }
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
        (self.outcome_of(input.as_bytes()) as usize).checked_sub(1)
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
