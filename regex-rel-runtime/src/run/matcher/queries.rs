//! The questions that tables answer.
//!
//! An optimised build inlines these, so that a constant matcher picks its kernel at compile time
//! and links no other. A debug build would keep a copy of every kernel for each call.

use super::shortcuts::{counted, positions, prefilter, words};
use super::tables::MatcherTables;
use crate::layout::matcher::{DEAD, Header, Shortcut};

impl MatcherTables<'_> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn is_match(&self, input: &str) -> bool {
        match self.header.shortcut {
            Shortcut::Counted => self.is_counted_match(input.as_bytes()),
            Shortcut::Pairs | Shortcut::Separators => self.is_prefiltered_match(input.as_bytes()),
            _ => self.is_plain_match(input.as_bytes()),
        }
    }

    /// The same for tables that are built at run time. Their caller gets the code of every kernel,
    /// so the large shortcuts are kept out of line.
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
            Shortcut::Pairs | Shortcut::Separators => {
                apart(move || tables.is_prefiltered_match(input))
            }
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
            Shortcut::Positions => positions::is_match(self.shortcut(), input),
            Shortcut::Words => words::is_match(self.shortcut(), input),
            _ => self.outcome_of(input) != 0,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_counted_match(&self, input: &[u8]) -> bool {
        match counted::is_match(self, input) {
            Some(is_match) => is_match,
            None => self.outcome(self.run_characters(self.header.start, input)) != 0,
        }
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn is_prefiltered_match(&self, input: &[u8]) -> bool {
        self.outcome(prefilter::search(self, input)) != 0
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
                if state <= self.header.last_sink {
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
