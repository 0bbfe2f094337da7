//! Sets of characters in a canonical form, so that equal sets compare and hash alike.
//!
//! regex-syntax's classes have two forms for a set that spans the surrogate gap. Here characters
//! are numbered without that gap.

use std::sync::Arc;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use crate::syntax::CharSet;

const GAP_START: u32 = 0xD800;
const GAP: u32 = 0x800;

fn number(c: char) -> u32 {
    if u32::from(c) < GAP_START { c.into() } else { u32::from(c) - GAP }
}

fn character(number: u32) -> char {
    let code = if number < GAP_START { number } else { number + GAP };
    char::from_u32(code).expect("the number of a character")
}

/// The ascending numbers at which membership changes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Chars(Arc<[u32]>);

impl Chars {
    pub(crate) fn all() -> Chars {
        Chars::range('\0', char::MAX)
    }

    pub(crate) fn one(c: char) -> Chars {
        Chars::range(c, c)
    }

    pub(crate) fn range(first: char, last: char) -> Chars {
        Chars(Arc::new([number(first), number(last) + 1]))
    }

    /// The union of `ranges`, which may come in any order.
    pub(crate) fn of(mut ranges: Vec<(char, char)>) -> Chars {
        ranges.sort_unstable();
        let mut bounds = Vec::with_capacity(2 * ranges.len());
        for (first, last) in ranges {
            match bounds.last_mut() {
                Some(end) if *end >= number(first) => *end = (number(last) + 1).max(*end),
                _ => bounds.extend([number(first), number(last) + 1]),
            }
        }
        Chars(bounds.into())
    }

    pub(crate) fn from_class(class: &ClassUnicode) -> Chars {
        Chars::of(class.iter().map(|range| (range.start(), range.end())).collect())
    }

    pub(crate) fn from_set(set: &CharSet) -> Chars {
        Chars::from_class(&set.to_class())
    }

    pub(crate) fn to_set(&self) -> CharSet {
        let ranges = self.ranges().map(|(first, last)| ClassUnicodeRange::new(first, last));
        CharSet::from_class(&ClassUnicode::new(ranges))
    }

    /// The first and the last character of each longest range, in ascending order.
    pub(crate) fn ranges(&self) -> impl ExactSizeIterator<Item = (char, char)> {
        self.0.chunks_exact(2).map(|range| (character(range[0]), character(range[1] - 1)))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = char> {
        self.ranges().flat_map(|(first, last)| first..=last)
    }

    pub(crate) fn len(&self) -> u32 {
        self.0.chunks_exact(2).map(|range| range[1] - range[0]).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The character of a set that has exactly one.
    pub(crate) fn only(&self) -> Option<char> {
        matches!(*self.0, [first, end] if first + 1 == end).then(|| character(self.0[0]))
    }

    pub(crate) fn contains(&self, c: char) -> bool {
        self.0.partition_point(|&bound| bound <= number(c)) % 2 == 1
    }

    pub(crate) fn union(&self, other: &Chars) -> Chars {
        self.merge(other, |left, right| left || right)
    }

    pub(crate) fn intersection(&self, other: &Chars) -> Chars {
        self.merge(other, |left, right| left && right)
    }

    pub(crate) fn difference(&self, other: &Chars) -> Chars {
        self.merge(other, |left, right| left && !right)
    }

    pub(crate) fn complement(&self) -> Chars {
        Chars::all().difference(self)
    }

    fn merge(&self, other: &Chars, keeps: fn(bool, bool) -> bool) -> Chars {
        let (left, right, mut bounds) = (&*self.0, &*other.0, Vec::new());
        let (mut in_left, mut in_right) = (0, 0);
        while in_left < left.len() || in_right < right.len() {
            let next_left = if in_left < left.len() { left[in_left] } else { u32::MAX };
            let next_right = if in_right < right.len() { right[in_right] } else { u32::MAX };
            in_left += usize::from(next_left <= next_right);
            in_right += usize::from(next_right <= next_left);
            if keeps(in_left % 2 == 1, in_right % 2 == 1) != (bounds.len() % 2 == 1) {
                bounds.push(next_left.min(next_right));
            }
        }
        Chars(bounds.into())
    }
}
