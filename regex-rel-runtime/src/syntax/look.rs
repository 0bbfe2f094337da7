//! Assertions, as conditions on the two characters around a position.

use regex_syntax::hir;

/// All that any assertion can tell about what stands on one side of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The start or the end of the input.
    Edge,
    /// `\n`.
    LineFeed,
    /// `\r`.
    CarriageReturn,
    /// A word character in ASCII.
    AsciiWord,
    /// A word character outside ASCII.
    WideWord,
    /// Any other character.
    Other,
}

impl Side {
    /// Every side, in the order of its discriminant.
    pub const ALL: [Side; 6] = [
        Side::Edge,
        Side::LineFeed,
        Side::CarriageReturn,
        Side::AsciiWord,
        Side::WideWord,
        Side::Other,
    ];

    /// The side that `c` makes.
    pub fn of(c: char) -> Side {
        match c {
            '\n' => Side::LineFeed,
            '\r' => Side::CarriageReturn,
            'a'..='z' | 'A'..='Z' | '0'..='9' | '_' => Side::AsciiWord,
            _ if !c.is_ascii() && regex_syntax::is_word_character(c) => Side::WideWord,
            _ => Side::Other,
        }
    }

    #[inline(always)]
    pub(crate) fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The sides that some assertions can tell from [`Side::Other`], a bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sight(pub(crate) u8);

impl Sight {
    #[inline(always)]
    pub(crate) fn sees(self, side: Side) -> bool {
        self.0 & side.bit() != 0
    }
}

/// An assertion: `^`, `$`, `\b` or one of their kin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Look(u32);

impl Look {
    /// `\A`.
    pub const START: Look = Look::new(hir::Look::Start);
    /// `\z`.
    pub const END: Look = Look::new(hir::Look::End);

    /// More than any [`index`](Look::index).
    pub(crate) const KINDS: usize = u32::BITS as usize;

    pub(crate) fn index(self) -> usize {
        self.0.trailing_zeros() as usize
    }

    pub(super) const fn new(look: hir::Look) -> Look {
        Look(look.as_repr())
    }

    #[cfg(feature = "write")]
    pub(crate) fn code(self) -> u32 {
        self.0
    }

    fn kind(self) -> hir::Look {
        hir::Look::from_repr(self.0).expect("made from a `hir::Look`")
    }

    /// The assertion as it is written in the `rust` syntax.
    pub fn spelling(self) -> String {
        hir::Hir::look(self.kind()).to_string()
    }

    /// Whether the assertion holds between `before` and `after`.
    pub fn holds(self, before: Side, after: Side) -> bool {
        use Side::{AsciiWord, CarriageReturn, Edge, LineFeed, WideWord};
        use hir::Look::*;

        let kind = self.kind();
        let unicode = hir::LookSet::singleton(kind).contains_word_unicode();
        let is_word = |side| matches!((side, unicode), (AsciiWord, _) | (WideWord, true));
        let inside_crlf = matches!((before, after), (CarriageReturn, LineFeed));
        match kind {
            Start => matches!(before, Edge),
            End => matches!(after, Edge),
            StartLF => matches!(before, Edge | LineFeed),
            EndLF => matches!(after, Edge | LineFeed),
            StartCRLF => matches!(before, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            EndCRLF => matches!(after, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            WordAscii | WordUnicode => is_word(before) != is_word(after),
            WordAsciiNegate | WordUnicodeNegate => is_word(before) == is_word(after),
            WordStartAscii | WordStartUnicode => !is_word(before) && is_word(after),
            WordEndAscii | WordEndUnicode => is_word(before) && !is_word(after),
            WordStartHalfAscii | WordStartHalfUnicode => !is_word(before),
            WordEndHalfAscii | WordEndHalfUnicode => !is_word(after),
        }
    }

    /// The sides after a position for which the assertion holds, a bit each.
    pub(crate) fn allowed_after(self, before: Side) -> u8 {
        let allowed = Side::ALL.into_iter().filter(|&after| self.holds(before, after));
        allowed.fold(0, |bits, after| bits | after.bit())
    }

    /// The sides that the assertion tells apart, whether before or after its position.
    pub(crate) fn sight(self) -> Sight {
        let set = hir::LookSet::singleton(self.kind());
        Sight(if set.contains_word_unicode() {
            Side::AsciiWord.bit() | Side::WideWord.bit()
        } else if set.contains_word_ascii() {
            Side::AsciiWord.bit()
        } else if set.contains_anchor_line() {
            Side::Edge.bit() | Side::LineFeed.bit() | Side::CarriageReturn.bit()
        } else {
            Side::Edge.bit()
        })
    }
}
