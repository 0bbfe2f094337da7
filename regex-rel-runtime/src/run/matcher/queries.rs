//! The questions that tables answer.
//!
//! An optimised build inlines these, so that a constant matcher picks its kernel at compile time
//! and links no other. A debug build would keep a copy of every kernel for each call.

use super::kernels::{self, Bytes, Positions, Tables, Words};
use crate::layout::matcher::{DEAD, Header, Kernel, Shortcut};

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
                const $name: u8 = kernels::TRIE;
                $body
            }
        }
    };
}

impl Tables<'_> {
    /// The state that `input` leads to.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn run(&self, state: u32, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => kernels::run::<KERNEL>(self, state, input))
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    const fn step(&self, mut state: u32, input: &[u8], mut at: usize) -> (u32, usize) {
        if let Kernel::Decoded | Kernel::Trie | Kernel::Linked = self.header.kernel {
            return kernels::trie::step(self, state, input, at);
        }
        loop {
            state = with_kernel!(self.header.kernel, KERNEL => {
                Bytes::<KERNEL>::new(self).step(state, input[at])
            });
            at += 1;
            if kernels::is_boundary(input, at) {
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
    const fn outcome_of(&self, input: &[u8]) -> u32 {
        with_kernel!(self.header.kernel, KERNEL => {
            let state = kernels::run::<KERNEL>(self, self.header.start, input);
            Bytes::<KERNEL>::new(self).outcome(state)
        })
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn is_match(&self, input: &str) -> bool {
        match self.header.shortcut {
            Shortcut::Counted => self.is_counted_match(input.as_bytes()),
            Shortcut::Needles | Shortcut::Stretches => self.is_sought_match(input.as_bytes()),
            _ => self.is_plain_match(input.as_bytes()),
        }
    }

    /// The same for tables that are not constant, and so bring the code of every kernel with them.
    /// With that of the large shortcuts, it would be too much to inline.
    #[cfg(feature = "engine")]
    #[inline(always)]
    pub(crate) fn is_owned_match(&self, input: &str) -> bool {
        #[inline(never)]
        fn apart(answer: impl FnOnce() -> bool) -> bool {
            answer()
        }
        let (tables, input) = (*self, input.as_bytes());
        match self.header.shortcut {
            Shortcut::Counted => apart(move || tables.is_counted_match(input)),
            Shortcut::Needles | Shortcut::Stretches => apart(move || tables.is_sought_match(input)),
            _ => self.is_plain_match(input),
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_plain_match(&self, input: &[u8]) -> bool {
        let Header { shortcut, length, .. } = *self.header;
        if length != 0 && input.len() != length as usize {
            return false;
        }
        match shortcut {
            Shortcut::Positions => Positions::new(self.shortcut()).hold(input),
            Shortcut::Words => Words::new(self.shortcut()).contain(input),
            _ => self.outcome_of(input) != 0,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_counted_match(&self, input: &[u8]) -> bool {
        match kernels::counted::is_match(self, self.shortcut(), input) {
            Some(is_match) => is_match,
            None => self.outcome(kernels::run_characters(self, self.header.start, input)) != 0,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_sought_match(&self, input: &[u8]) -> bool {
        self.outcome(kernels::seek(self, self.shortcut(), input)) != 0
    }

    #[inline(always)]
    const fn shortcut(&self) -> &[u8] {
        self.body.split_at(self.header.shortcut_at as usize).1
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn is_match_bytes(&self, input: &[u8]) -> bool {
        match str::from_utf8(input) {
            Ok(input) => self.is_match(input),
            Err(_) => false,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn mismatch(&self, input: &str) -> Option<usize> {
        if self.is_match(input) {
            None
        } else {
            Some(self.viable_len(self.header.start, input.as_bytes()))
        }
    }

    /// How many bytes of `input` come before the character that leads to the dead state.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn classify(&self, input: &str) -> Option<usize> {
        (self.outcome_of(input.as_bytes()) as usize).checked_sub(1)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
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

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn longest_prefix(&self, input: &str) -> Option<usize> {
        match self.classify_prefix(input) {
            Some((_, len)) => Some(len),
            None => None,
        }
    }
}
