//! Sets of characters: a bit mask for ASCII, and shared ranges for the rest.
//!
//! Most classes add a few ASCII characters to one large Unicode class, as `[\w.-]` does. Split
//! this way, they all share its hundreds of ranges, and the alphabet walks those once.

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

/// A set of characters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CharSet {
    pub(crate) ascii: u128,
    pub(crate) wide: Option<WideSet>,
}

impl CharSet {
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
        for c in '\0'..='\x7F' {
            if self.ascii >> c as u32 & 1 == 1 {
                ranges.push(ClassUnicodeRange::new(c, c));
            }
        }
        ranges.extend_from_slice(self.wide_ranges());
        ClassUnicode::new(ranges)
    }

    pub(crate) fn wide_ranges(&self) -> &[ClassUnicodeRange] {
        self.wide.as_ref().map_or(&[], |wide| wide.ranges())
    }

    /// The complement as `regex` has it.
    pub(crate) fn complement(&self) -> CharSet {
        let wide = match &self.wide {
            None => Some(EVERY_WIDE.clone()),
            Some(wide) => {
                let mut negated = ClassUnicode::clone(wide);
                negated.negate();
                CharSet::from_class(&negated).wide
            }
        };
        CharSet { ascii: !self.ascii, wide }
    }

    /// The exact complement. [`complement`](CharSet::complement) has `regex`'s quirk at the gap.
    pub(crate) fn inverse(&self) -> CharSet {
        if self.wide.is_none() {
            return self.complement();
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

fn ascii_mask(first: char, last: char) -> u128 {
    (u128::MAX << first as u32) & (u128::MAX >> (127 - last as u32))
}

fn share(wide: ClassUnicode) -> Option<WideSet> {
    (!wide.ranges().is_empty()).then(|| Arc::new(wide))
}
