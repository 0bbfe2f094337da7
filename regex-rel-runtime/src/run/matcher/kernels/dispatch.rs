//! Picks the kernel that a header names. For a constant matcher, that happens at compile time.

use super::bytes::Bytes;
use super::{chars, long};
use crate::layout::matcher::Kernel;
use crate::run::matcher::tables::{DECODED, LINKED, MatcherTables, SHORT, TRIE, split_at};
use crate::run::utf8::{is_ascii, is_boundary};

/// Evaluates `$body` with the kernel as the constant `$name`, so that each gets code of its own.
/// Those that step whole characters share theirs.
macro_rules! with_kernel {
    ($kernel:expr, $name:ident => $body:expr) => {
        with_kernel!($kernel, $name => $body, Shift Direct16 Direct32 Direct64 Flat Classed)
    };
    ($kernel:expr, $name:ident => $body:expr, $($variant:ident)*) => {
        match $kernel {
            $(Kernel::$variant => {
                const $name: u8 = Kernel::$variant as u8;
                $body
            })*
            Kernel::Decoded | Kernel::Trie | Kernel::Linked => {
                const $name: u8 = TRIE;
                $body
            }
        }
    };
}

impl MatcherTables<'_> {
    /// The state that `input` leads to.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn run(&self, state: u32, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => run::<KERNEL>(self, state, input))
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    pub(crate) const fn step(&self, mut state: u32, input: &[u8], mut at: usize) -> (u32, usize) {
        if let Kernel::Decoded | Kernel::Trie | Kernel::Linked = self.header.kernel {
            return chars::step(self, state, input, at);
        }
        loop {
            state = with_kernel!(self.header.kernel, KERNEL => {
                Bytes::<KERNEL>::new(self).step(state, input[at])
            });
            at += 1;
            if is_boundary(input, at) {
                return (state, at);
            }
        }
    }

    /// Zero if `state` does not accept, and otherwise one more than its rule's number.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn outcome(&self, state: u32) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => Bytes::<KERNEL>::new(self).outcome(state))
    }

    /// The outcome of all of `input`.
    #[inline(always)]
    pub(crate) const fn outcome_of(&self, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => {
            let state = run::<KERNEL>(self, self.header.start, input);
            Bytes::<KERNEL>::new(self).outcome(state)
        })
    }

    /// [`run`](MatcherTables::run) for the decoded and the linked kernel, which step even ASCII a
    /// character at a time.
    #[inline(always)]
    pub(crate) const fn run_characters(&self, mut state: u32, mut input: &[u8]) -> u32 {
        let MatcherTables { header, body } = *self;
        if let Kernel::Linked = header.kernel {
            return chars::step_until_sink::<LINKED>(body, state, header.last_sink, input);
        }
        // A counted class without a loop has a greatest length, and soon dies on long input.
        if input.len() > SHORT && header.loops_at != header.shortcut_at {
            let left;
            (state, left) = long::run::<DECODED>(header, body, state, input);
            input = split_at(input, input.len() - left).1;
        }
        chars::step_until_sink::<DECODED>(body, state, header.last_sink, input)
    }
}

/// The state that `input` leads to.
#[inline(always)]
const fn run<const KERNEL: u8>(
    tables: &MatcherTables<'_>,
    mut state: u32,
    mut input: &[u8],
) -> u32 {
    if const { KERNEL == TRIE } && !matches!(tables.header.kernel, Kernel::Trie) {
        return tables.run_characters(state, input);
    }
    if input.len() > SHORT {
        let left;
        (state, left) = long::run::<KERNEL>(tables.header, tables.body, state, input);
        input = split_at(input, input.len() - left).1;
    }
    if const { KERNEL == TRIE } && !is_ascii(input) {
        chars::step_until_sink::<TRIE>(tables.body, state, tables.header.last_sink, input)
    } else if tables.header.length != 0 {
        // With one length, a plain loop is predicted or unrolled.
        Bytes::<KERNEL>::new(tables).step_each(state, input)
    } else {
        Bytes::<KERNEL>::new(tables).step_short(state, tables.header.last_sink, input)
    }
}
