//! The flags in force at a place in a pattern, a bit each.

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Flags(pub(super) u16);

impl Flags {
    pub(super) const IGNORE_CASE: u16 = 1;
    pub(super) const MULTI_LINE: u16 = 1 << 1;
    pub(super) const DOT_ALL: u16 = 1 << 2;
    pub(super) const VERBOSE: u16 = 1 << 3;
    /// PCRE's `xx`: spaces and tabs are skipped in brackets too.
    pub(super) const VERBOSE_BRACKETS: u16 = 1 << 4;
    pub(super) const SWAP_GREED: u16 = 1 << 5;
    pub(super) const NO_CAPTURE: u16 = 1 << 6;
    pub(super) const SHARED_NAMES: u16 = 1 << 7;
    pub(super) const UNICODE_CLASSES: u16 = 1 << 8;
    pub(super) const UNICODE_CASE: u16 = 1 << 9;
    pub(super) const UNIX_LINES: u16 = 1 << 10;
    pub(super) const STICKY: u16 = 1 << 11;
    /// In a Java look-behind that counts code units, and so sees half of a surrogate pair.
    pub(super) const SEES_HALVES: u16 = 1 << 12;
    /// PCRE is free to make loops possessive.
    pub(super) const AUTO_POSSESS: u16 = 1 << 13;
    /// PCRE is free to skip to where it thinks that a match can start.
    pub(super) const START_OPTIMISED: u16 = 1 << 14;

    pub(super) const UNICODE: u16 = Flags::UNICODE_CLASSES | Flags::UNICODE_CASE;

    pub(super) fn has(self, flags: u16) -> bool {
        self.0 & flags == flags
    }

    pub(super) fn set(&mut self, flags: u16, on: bool) {
        self.0 = if on { self.0 | flags } else { self.0 & !flags };
    }
}
