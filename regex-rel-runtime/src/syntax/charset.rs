//! Sets of characters: a bit mask for ASCII, and shared ranges for the rest.
//!
//! Most classes add a few ASCII characters to one large Unicode class, as `[\w.-]` does. Split
//! this way, they all share its hundreds of ranges, and the alphabet walks those once.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

/// The part of a set above ASCII. It is never empty.
pub(crate) type WideSet = Arc<ClassUnicode>;

static EVERY_WIDE: LazyLock<WideSet> =
    LazyLock::new(|| Arc::new(ClassUnicode::new([ClassUnicodeRange::new('\u{80}', char::MAX)])));

/// The code point of the character after `c`, across the surrogate gap.
#[inline(always)]
pub(crate) fn after(c: char) -> u32 {
    if c == '\u{D7FF}' { 0xE000 } else { c as u32 + 1 }
}

/// A set of characters. Sets with the same characters are equal, however they were made.
#[derive(Clone, Debug, Default)]
pub struct CharSet {
    pub(crate) ascii: u128,
    pub(crate) wide: Option<WideSet>,
}

impl CharSet {
    pub(crate) fn all() -> CharSet {
        CharSet { ascii: u128::MAX, wide: Some(EVERY_WIDE.clone()) }
    }

    pub(crate) fn range(first: char, last: char) -> CharSet {
        if !last.is_ascii() {
            return CharSet::from_class(&ClassUnicode::new([ClassUnicodeRange::new(first, last)]));
        }
        CharSet { ascii: ascii_mask(first, last), wide: None }
    }

    pub(crate) fn from_class(class: &ClassUnicode) -> CharSet {
        let mut ascii = 0;
        for range in class.iter().take_while(|range| range.start().is_ascii()) {
            ascii |= ascii_mask(range.start(), range.end().min('\x7F'));
        }
        // Negating across the surrogate gap can leave ranges that touch, and `regex` joins those.
        let mut wide = ClassUnicode::new(class.ranges().to_vec());
        wide.intersect(&EVERY_WIDE);
        CharSet { ascii, wide: share(wide) }
    }

    /// The set as regex-syntax has it.
    pub fn to_class(&self) -> ClassUnicode {
        let mut ranges = Vec::new();
        for (first, last) in (Ranges { ascii: self.ascii, wide: &[] }) {
            ranges.push(ClassUnicodeRange::new(first, last));
        }
        ranges.extend_from_slice(self.wide_ranges());
        ClassUnicode::new(ranges)
    }

    pub(crate) fn wide_ranges(&self) -> &[ClassUnicodeRange] {
        self.wide.as_ref().map_or(&[], |wide| wide.ranges())
    }

    /// The first and the last character of each longest range, in ascending order. A range goes on
    /// across the end of ASCII and across the surrogate gap.
    pub(crate) fn ranges(&self) -> Ranges<'_> {
        Ranges { ascii: self.ascii, wide: self.wide_ranges() }
    }

    /// Its least characters, up to `most` of them.
    pub(crate) fn least(&self, most: usize) -> Vec<char> {
        let mut members = Vec::new();
        for (first, last) in self.ranges() {
            for c in first..=last {
                if members.len() == most {
                    return members;
                }
                members.push(c);
            }
        }
        members
    }

    pub(crate) fn complement(&self) -> CharSet {
        if self.wide.is_none() {
            return CharSet { ascii: !self.ascii, ..CharSet::all() };
        }
        let (mut gaps, mut next) = (Vec::new(), Some('\u{80}'));
        for range in self.wide_ranges() {
            if let Some(first) = next.filter(|&first| first < range.start()) {
                let last = char::from_u32(u32::from(range.start()) - 1).unwrap_or('\u{D7FF}');
                gaps.push(ClassUnicodeRange::new(first, last));
            }
            next = char::from_u32(after(range.end()));
        }
        gaps.extend(next.map(|first| ClassUnicodeRange::new(first, char::MAX)));
        CharSet { ascii: !self.ascii, wide: share(ClassUnicode::new(gaps)) }
    }

    /// What `[^…]` means to the `regex` crate. That is the complement, except where one range ends
    /// at U+D7FF and the next starts at U+E000: it then matches those two as well.
    pub(crate) fn negated_as_in_regex(&self) -> CharSet {
        let Some(wide) = &self.wide else { return self.complement() };
        let mut negated = ClassUnicode::clone(wide);
        negated.negate();
        CharSet { ascii: !self.ascii, wide: CharSet::from_class(&negated).wide }
    }

    pub(crate) fn intersection(&self, other: &CharSet) -> CharSet {
        let wide = self.wide.as_ref().zip(other.wide.as_ref()).and_then(|(left, right)| {
            let mut both = ClassUnicode::clone(left);
            both.intersect(right);
            share(both)
        });
        CharSet { ascii: self.ascii & other.ascii, wide }
    }

    pub(crate) fn contains(&self, c: char) -> bool {
        if c.is_ascii() {
            return self.ascii >> c as u32 & 1 == 1;
        }
        let ranges = self.wide_ranges();
        let at = ranges.partition_point(|range| range.end() < c);
        ranges.get(at).is_some_and(|range| range.start() <= c)
    }

    /// The one character of the set, if it has just one.
    pub(crate) fn only(&self) -> Option<char> {
        match (self.ascii.count_ones(), self.wide_ranges()) {
            (1, []) => char::from_u32(self.ascii.trailing_zeros()),
            (0, [range]) if range.start() == range.end() => Some(range.start()),
            _ => None,
        }
    }

    /// The union of `sets`, sorted once however many they are.
    pub(crate) fn union(sets: &[CharSet]) -> CharSet {
        let (mut ascii, mut wide, mut merged) = (0, None::<WideSet>, Vec::new());
        for set in sets {
            ascii |= set.ascii;
            if wide.is_none() {
                wide.clone_from(&set.wide);
            } else {
                merged.extend_from_slice(set.wide_ranges());
            }
        }
        if let (Some(first), false) = (&wide, merged.is_empty()) {
            merged.extend_from_slice(first.ranges());
            wide = share(ClassUnicode::new(merged));
        }
        CharSet { ascii, wide }
    }
}

/// What only the writing of patterns and samples needs.
#[cfg(feature = "write")]
impl CharSet {
    pub(crate) fn one(c: char) -> CharSet {
        CharSet::range(c, c)
    }

    /// The union of `ranges`, which may come in any order.
    pub(crate) fn from_ranges(ranges: Vec<(char, char)>) -> CharSet {
        let ranges = ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last));
        CharSet::from_class(&ClassUnicode::new(ranges))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = char> {
        self.ranges().flat_map(|(first, last)| first..=last)
    }

    pub(crate) fn len(&self) -> u32 {
        self.ranges().map(|(first, last)| (first..=last).count() as u32).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.ascii == 0 && self.wide.is_none()
    }

    pub(crate) fn union_with(&self, other: &CharSet) -> CharSet {
        CharSet::union(&[self.clone(), other.clone()])
    }

    pub(crate) fn difference(&self, other: &CharSet) -> CharSet {
        let wide = match (&self.wide, &other.wide) {
            (Some(left), Some(right)) => {
                let mut rest = ClassUnicode::clone(left);
                rest.difference(right);
                share(rest)
            }
            (left, _) => left.clone(),
        };
        CharSet { ascii: self.ascii & !other.ascii, wide }
    }
}

/// What is left of [`CharSet::ranges`].
#[derive(Clone)]
pub(crate) struct Ranges<'a> {
    ascii: u128,
    wide: &'a [ClassUnicodeRange],
}

impl Iterator for Ranges<'_> {
    type Item = (char, char);

    fn next(&mut self) -> Option<(char, char)> {
        let (first, mut last) = if self.ascii == 0 {
            let range = self.wide.split_off_first()?;
            (range.start(), range.end())
        } else {
            let first = self.ascii.trailing_zeros();
            let last = first + (self.ascii >> first).trailing_ones() - 1;
            let (first, last) = (char::from(first as u8), char::from(last as u8));
            self.ascii &= !ascii_mask(first, last);
            (first, last)
        };
        while let [next, rest @ ..] = self.wide
            && next.start() as u32 == after(last)
        {
            (last, self.wide) = (next.end(), rest);
        }
        Some((first, last))
    }
}

impl PartialEq for CharSet {
    fn eq(&self, other: &CharSet) -> bool {
        self.ascii == other.ascii && (self.wide == other.wide || self.ranges().eq(other.ranges()))
    }
}

impl Eq for CharSet {}

impl Hash for CharSet {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.ranges().for_each(|range| range.hash(state));
    }
}

fn ascii_mask(first: char, last: char) -> u128 {
    (u128::MAX << first as u32) & (u128::MAX >> (127 - last as u32))
}

fn share(wide: ClassUnicode) -> Option<WideSet> {
    (!wide.ranges().is_empty()).then(|| Arc::new(wide))
}
