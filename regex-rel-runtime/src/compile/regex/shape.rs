//! What is true of every match of a part of a pattern.

use crate::syntax::{CharSet, UNBOUNDED};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The fewest and the most bytes. They saturate at [`UNBOUNDED`].
    pub(super) shortest: u32,
    pub(super) longest: u32,
    /// The most characters, which saturates too.
    pub(super) most_chars: u32,
    /// How many groups take part, if that is always the same.
    pub(super) fixed_groups: Option<u32>,
    /// Some set in it is empty. The `regex` crate then knows neither length, which shows in the way
    /// that it builds loops.
    has_empty_set: bool,
}

impl Shape {
    pub(super) const EMPTY: Shape = Shape {
        shortest: 0,
        longest: 0,
        most_chars: 0,
        fixed_groups: Some(0),
        has_empty_set: false,
    };

    pub(super) fn of_char(c: char) -> Shape {
        let width = c.len_utf8() as u32;
        Shape { shortest: width, longest: width, most_chars: 1, ..Shape::EMPTY }
    }

    pub(super) fn of_set(set: &CharSet) -> Shape {
        let (first, last) = match set.wide_ranges() {
            [] => ('\0', '\0'),
            ranges => (ranges[0].start(), ranges[ranges.len() - 1].end()),
        };
        Shape {
            shortest: if set.ascii == 0 { first.len_utf8() as u32 } else { 1 },
            has_empty_set: set.ascii == 0 && set.wide.is_none(),
            ..Shape::of_char(last)
        }
    }

    pub(super) fn then(self, next: Shape) -> Shape {
        Shape {
            shortest: self.shortest.saturating_add(next.shortest),
            longest: self.longest.saturating_add(next.longest),
            most_chars: self.most_chars.saturating_add(next.most_chars),
            fixed_groups: match (self.fixed_groups, next.fixed_groups) {
                (Some(first), Some(second)) => Some(first + second),
                _ => None,
            },
            has_empty_set: self.has_empty_set || next.has_empty_set,
        }
    }

    pub(super) fn or(self, other: Shape) -> Shape {
        Shape {
            shortest: self.shortest.min(other.shortest),
            longest: self.longest.max(other.longest),
            most_chars: self.most_chars.max(other.most_chars),
            fixed_groups: self.fixed_groups.filter(|_| self.fixed_groups == other.fixed_groups),
            has_empty_set: self.has_empty_set || other.has_empty_set,
        }
    }

    pub(super) fn repeated(self, min: u32, max: u32) -> Shape {
        Shape {
            shortest: self.shortest.saturating_mul(min),
            longest: self.longest.saturating_mul(max),
            most_chars: self.most_chars.saturating_mul(max),
            fixed_groups: self.fixed_groups.filter(|&groups| min > 0 || groups == 0),
            ..self
        }
    }

    pub(super) fn captured(self) -> Shape {
        Shape { fixed_groups: self.fixed_groups.map(|groups| groups + 1), ..self }
    }

    pub(super) fn is_fixed(self) -> bool {
        self.shortest == self.longest
    }

    pub(super) fn is_unbounded(self) -> bool {
        self.longest == UNBOUNDED
    }

    /// Whether the `regex` crate knows that it reads something.
    pub(super) fn always_reads(self) -> bool {
        self.shortest > 0 && !self.has_empty_set
    }

    /// Whether the `regex` crate knows that it reads nothing.
    pub(super) fn never_reads(self) -> bool {
        self.longest == 0 && !self.has_empty_set
    }
}
