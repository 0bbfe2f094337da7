//! The loops that PCRE may make possessive by mistake, such as the one in `.*\R`.

use super::flags::Flags;
use super::names;

/// Kinds of item, a bit each.
const DOT: u16 = 1;
const LINE_BREAK: u16 = 1 << 1;
const ASCII_SPACE: u16 = 1 << 2;
const NOT_ASCII_SPACE: u16 = 1 << 3;
const ONE_WAY_SPACE: u16 = 1 << 4;
const NEGATED_PROPERTY: u16 = 1 << 5;
const SCRIPT: u16 = 1 << 6;
const WORD: u16 = 1 << 7;
const CONNECTOR: u16 = 1 << 8;
const SPACE: u16 = 1 << 9;
const FORMAT: u16 = 1 << 10;
const ALPHANUMERIC: u16 = 1 << 11;
/// Something atomic that may be skipped. PCRE can mistake its end for the end of the match.
const OPTIONAL_ATOMIC: u16 = 1 << 12;

/// The kinds that PCRE takes to share no character with each other, though they do.
const CONFUSED: [(u16, u16); 8] = [
    (DOT, LINE_BREAK),
    (LINE_BREAK, ASCII_SPACE),
    (NOT_ASCII_SPACE, ONE_WAY_SPACE | LINE_BREAK),
    (NEGATED_PROPERTY, NEGATED_PROPERTY),
    (NEGATED_PROPERTY, ALPHANUMERIC),
    (SCRIPT, SCRIPT),
    (WORD, CONNECTOR),
    (SPACE, FORMAT),
];

/// What PCRE sees of a part as it makes loops possessive. It does that to a repeated character or
/// class if it finds that nothing which may follow can match the same.
#[derive(Clone, Copy)]
pub(super) struct Neighbours {
    /// The kinds of item that it may start with.
    first: u16,
    /// The kinds of item that a loop at its end must not have after it.
    traps: u16,
    /// It may be skipped without a character or an assertion.
    is_optional: bool,
    /// Some loop in it is followed by such an item.
    pub(super) is_trapped: bool,
}

impl Neighbours {
    pub(super) const EMPTY: Neighbours = Neighbours { is_optional: true, ..Neighbours::PLAIN };
    pub(super) const PLAIN: Neighbours =
        Neighbours { first: 0, traps: 0, is_optional: false, is_trapped: false };

    /// What PCRE sees of the character or class that is written as `text`.
    pub(super) fn of(text: &str, flags: Flags) -> Neighbours {
        let first = match (text, text.chars().last().is_some_and(|class| flags.widens(class))) {
            (".", _) if flags.has(Flags::DOT_ALL) => 0,
            ("." | r"\N", _) => DOT,
            (r"\R", _) => LINE_BREAK,
            (r"\h" | r"\v", _) => ONE_WAY_SPACE,
            (r"\s", false) => ASCII_SPACE,
            (r"\S", false) => NOT_ASCII_SPACE,
            (r"\s", true) => SPACE,
            (r"\w", true) => WORD,
            (r"\D", true) => NEGATED_PROPERTY,
            _ if text.starts_with(r"\p") || text.starts_with(r"\P") => {
                let is_negated = text.starts_with(r"\P") != text.contains('^');
                let name = names::loose(text[2..].trim_matches(['{', '^', '}']));
                let kind = match &*name {
                    "xwd" => WORD,
                    "pc" => CONNECTOR,
                    "xsp" | "xps" => SPACE,
                    "cf" => FORMAT,
                    "xan" => ALPHANUMERIC,
                    _ if name.len() > 2 && names::find_loose(names::BINARY, &name).is_none() => {
                        SCRIPT
                    }
                    _ => 0,
                };
                kind | if is_negated { NEGATED_PROPERTY } else { 0 }
            }
            _ => 0,
        };
        Neighbours { first, ..Neighbours::PLAIN }
    }

    pub(super) fn then(self, next: Neighbours) -> Neighbours {
        Neighbours {
            first: self.first | if self.is_optional { next.first } else { 0 },
            traps: next.traps | if next.is_optional { self.traps } else { 0 },
            is_optional: self.is_optional && next.is_optional,
            is_trapped: self.is_trapped || next.is_trapped || self.traps & next.first != 0,
        }
    }

    pub(super) fn or(self, other: Neighbours) -> Neighbours {
        Neighbours {
            first: self.first | other.first,
            traps: self.traps | other.traps,
            is_optional: self.is_optional || other.is_optional,
            is_trapped: self.is_trapped || other.is_trapped,
        }
    }

    /// A character or a class, from `min` to `max` times.
    pub(super) fn looped(self, min: u32, max: u32) -> Neighbours {
        let mut traps = OPTIONAL_ATOMIC;
        for (one, other) in CONFUSED {
            traps |= if self.first & one != 0 { other } else { 0 };
            traps |= if self.first & other != 0 { one } else { 0 };
        }
        Neighbours { traps: if min == max { 0 } else { traps }, is_optional: min == 0, ..self }
    }

    /// A group, at least `min` times. PCRE writes out all rounds but those of an endless loop, and
    /// does not look past the end of one of those.
    pub(super) fn copied(self, min: u32, max: Option<u32>) -> Neighbours {
        let all = if max.unwrap_or(min) > 1 { self.then(self) } else { self };
        let traps = if max.is_some() { all.traps } else { 0 };
        Neighbours { traps, is_optional: all.is_optional || min == 0, ..all }
    }

    pub(super) fn atomic(self, may_be_left_early: bool) -> Neighbours {
        let hazard = if self.is_optional && may_be_left_early { OPTIONAL_ATOMIC } else { 0 };
        Neighbours { first: self.first | hazard, traps: 0, ..self }
    }

    pub(super) fn looked_at(self) -> Neighbours {
        Neighbours { is_trapped: self.is_trapped, ..Neighbours::PLAIN }
    }
}
