//! The flags in force at a place in a pattern, a bit each.

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Flags(pub(super) u32);

impl Flags {
    pub(super) const IGNORE_CASE: u32 = 1;
    pub(super) const MULTI_LINE: u32 = 1 << 1;
    pub(super) const DOT_ALL: u32 = 1 << 2;
    pub(super) const VERBOSE: u32 = 1 << 3;
    /// PCRE's `xx`: spaces and tabs are skipped in brackets too.
    pub(super) const VERBOSE_BRACKETS: u32 = 1 << 4;
    pub(super) const SWAP_GREED: u32 = 1 << 5;
    pub(super) const NO_CAPTURE: u32 = 1 << 6;
    pub(super) const SHARED_NAMES: u32 = 1 << 7;
    pub(super) const UNICODE_CLASSES: u32 = 1 << 8;
    pub(super) const UNICODE_CASE: u32 = 1 << 9;
    pub(super) const UNIX_LINES: u32 = 1 << 10;
    pub(super) const STICKY: u32 = 1 << 11;
    /// In a Java look-behind that counts code units, and so sees half of a surrogate pair.
    pub(super) const SEES_HALVES: u32 = 1 << 12;
    /// PCRE is free to make loops possessive.
    pub(super) const AUTO_POSSESS: u32 = 1 << 13;
    /// PCRE is free to skip to where it thinks that a match can start.
    pub(super) const START_OPTIMISED: u32 = 1 << 14;
    /// PCRE's `aD`, `aS`, `aW`, `aP` and `aT`, each of which takes some classes out of `(*UCP)`.
    pub(super) const ASCII_DIGIT: u32 = 1 << 15;
    pub(super) const ASCII_SPACE: u32 = 1 << 16;
    pub(super) const ASCII_WORD: u32 = 1 << 17;
    pub(super) const ASCII_POSIX: u32 = 1 << 18;
    pub(super) const ASCII_POSIX_DIGITS: u32 = 1 << 19;
    /// PCRE's `r`: no character in ASCII is a case of one outside.
    pub(super) const RESTRICTED_CASE: u32 = 1 << 20;

    pub(super) const UNICODE: u32 = Flags::UNICODE_CLASSES | Flags::UNICODE_CASE;

    pub(super) fn has(self, flags: u32) -> bool {
        self.0 & flags == flags
    }

    /// Whether the class `\d`, `\s` or `\w`, given by its letter in either case, is Unicode's.
    pub(super) fn widens(self, class: char) -> bool {
        let narrowing = match class.to_ascii_lowercase() {
            'd' => Flags::ASCII_DIGIT,
            's' => Flags::ASCII_SPACE,
            _ => Flags::ASCII_WORD,
        };
        self.has(Flags::UNICODE_CLASSES) && !self.has(narrowing)
    }

    pub(super) fn set(&mut self, flags: u32, on: bool) {
        self.0 = if on { self.0 | flags } else { self.0 & !flags };
    }
}
