//! What is true of every match of a part of a pattern.

use crate::syntax::{CharSet, Lengths};

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) bytes: Lengths,
    pub(crate) chars: Lengths,
    /// How many groups take part, if that is always the same.
    pub(crate) fixed_groups: Option<u32>,
    /// Some set in it is empty. The `regex` crate then knows neither length, which shows in the way
    /// that it builds loops.
    has_empty_set: bool,
}

impl Shape {
    pub(crate) const EMPTY: Shape = Shape {
        bytes: Lengths::ZERO,
        chars: Lengths::ZERO,
        fixed_groups: Some(0),
        has_empty_set: false,
    };

    pub(crate) fn of_char(c: char) -> Shape {
        Shape { bytes: Lengths::exactly(c.len_utf8() as u32), chars: Lengths::ONE, ..Shape::EMPTY }
    }

    pub(crate) fn of_set(set: &CharSet) -> Shape {
        let (first, last) = match set.wide_ranges() {
            [] => ('\0', '\0'),
            ranges => (ranges[0].start(), ranges[ranges.len() - 1].end()),
        };
        let min = if set.ascii == 0 { first.len_utf8() as u32 } else { 1 };
        Shape {
            bytes: Lengths { min, max: last.len_utf8() as u32 },
            has_empty_set: set.ascii == 0 && set.wide.is_none(),
            ..Shape::of_char(last)
        }
    }

    pub(crate) fn then(self, next: Shape) -> Shape {
        Shape {
            bytes: self.bytes.then(next.bytes),
            chars: self.chars.then(next.chars),
            fixed_groups: match (self.fixed_groups, next.fixed_groups) {
                (Some(first), Some(second)) => Some(first + second),
                _ => None,
            },
            has_empty_set: self.has_empty_set || next.has_empty_set,
        }
    }

    pub(crate) fn or(self, other: Shape) -> Shape {
        Shape {
            bytes: self.bytes.or(other.bytes),
            chars: self.chars.or(other.chars),
            fixed_groups: self.fixed_groups.filter(|_| self.fixed_groups == other.fixed_groups),
            has_empty_set: self.has_empty_set || other.has_empty_set,
        }
    }

    pub(crate) fn repeated(self, min: u32, max: u32) -> Shape {
        Shape {
            bytes: self.bytes.repeated(min, max),
            chars: self.chars.repeated(min, max),
            fixed_groups: self.fixed_groups.filter(|&groups| min > 0 || groups == 0),
            ..self
        }
    }

    pub(crate) fn captured(self) -> Shape {
        Shape { fixed_groups: self.fixed_groups.map(|groups| groups + 1), ..self }
    }

    /// Whether the `regex` crate knows that it reads something.
    pub(crate) fn always_reads(self) -> bool {
        self.bytes.min > 0 && !self.has_empty_set
    }

    /// Whether the `regex` crate knows that it reads nothing.
    pub(crate) fn never_reads(self) -> bool {
        self.bytes.max == 0 && !self.has_empty_set
    }
}
