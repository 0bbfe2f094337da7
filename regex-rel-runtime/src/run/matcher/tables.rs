//! A matcher's tables as every kernel and shortcut sees them.

use crate::layout::matcher::{Header, Kernel};

#[derive(Clone, Copy)]
pub(crate) struct MatcherTables<'a> {
    pub(crate) header: &'a Header,
    /// The encoding, less its header.
    pub(crate) body: &'a [u8],
}

impl<'a> MatcherTables<'a> {
    #[inline(always)]
    pub(crate) const fn loops(&self) -> &'a [u8] {
        let before_shortcut = split_at(self.body, self.header.shortcut_at as usize).0;
        split_at(before_shortcut, self.header.loops_at as usize).1
    }

    #[inline(always)]
    pub(crate) const fn shortcut(&self) -> &'a [u8] {
        self.body.split_at(self.header.shortcut_at as usize).1
    }
}

// A `const fn` cannot call a trait method, so shared loops take their kernel as one of these
// constants. A test of it stands in a `const` block, so that even a debug build compiles only the
// branch that is taken.
pub(crate) const SHIFT: u8 = Kernel::Shift as u8;
pub(crate) const FLAT: u8 = Kernel::Flat as u8;
pub(crate) const CLASSED: u8 = Kernel::Classed as u8;
pub(crate) const DECODED: u8 = Kernel::Decoded as u8;
pub(crate) const TRIE: u8 = Kernel::Trie as u8;
pub(crate) const LINKED: u8 = Kernel::Linked as u8;

/// Stands for a kernel that steps the nodes of a [decoder](super::kernels::decoder), and no DFA.
pub(crate) const NODES: u8 = u8::MAX;

/// Input up to this length is read on after a mismatch, since checking for one costs more.
pub(crate) const SHORT: usize = 64;

/// Splits at `at`, or at the end if that comes first. With this the shift kernel has no way to
/// panic, which keeps a small matcher a twentieth smaller.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn split_at<T>(slice: &[T], at: usize) -> (&[T], &[T]) {
    slice.split_at(if at < slice.len() { at } else { slice.len() })
}
