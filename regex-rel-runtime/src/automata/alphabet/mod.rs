//! The classes of characters that the patterns of one question cannot tell apart.
//!
//! Symbolic automata call them minterms (D'Antoni and Veanes, "The power of symbolic automata and
//! transducers", 2017). `[a-z]+` and `\d|x` have these, and a set of characters is then a bit mask:
//!
//! ```text
//! class    0          1    2             3     4                5
//!          a-w y-z    x    other ASCII   0-9   the rest         other digits
//! [a-z]    1          1    0             0     0                0
//! \d       0          0    0             1     0                1
//! ```
//!
//! Classes are numbered by how readable their best member is, so the lowest bit of any set of
//! classes names its best character. None mixes ASCII with wider characters.

mod partition;
mod surrogates;

use std::sync::Arc;

pub(crate) use self::surrogates::AstralClass;
use crate::syntax::{CharSet, WideSet};
use crate::util::bits::ones;

/// A class of an [`Alphabet`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ClassId(u32);

impl ClassId {
    /// The most readable class, which every alphabet has.
    pub(crate) const FIRST: ClassId = ClassId(0);

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub(crate) fn as_u32(self) -> u32 {
        self.0
    }
}

/// Some classes out of one run of 64. A set of any size is a short list of these, so the usual
/// small alphabet costs a single word operation and a huge one stays sparse.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) word: u32,
    pub(crate) mask: u64,
}

impl Label {
    #[inline(always)]
    pub(crate) fn of(ClassId(class): ClassId) -> Label {
        Label { word: class / 64, mask: 1 << (class % 64) }
    }

    /// The classes of all `labels`, with each word once, in order, and none that is empty.
    pub(crate) fn union(mut labels: Vec<Label>) -> Vec<Label> {
        labels.retain(|label| label.mask != 0);
        labels.sort_unstable_by_key(|label| label.word);
        labels.dedup_by(|later, kept| {
            kept.mask |= if later.word == kept.word { later.mask } else { 0 };
            later.word == kept.word
        });
        labels
    }

    /// The most readable class.
    #[inline(always)]
    pub(crate) fn first(self) -> ClassId {
        ClassId(self.word * 64 + self.mask.trailing_zeros())
    }

    /// Every class, the most readable first.
    #[inline(always)]
    pub(crate) fn classes(self) -> impl Iterator<Item = ClassId> {
        ones(self.mask).map(move |bit| ClassId(self.word * 64 + bit as u32))
    }

    #[inline(always)]
    pub(crate) fn with(self, mask: u64) -> Label {
        Label { word: self.word, mask }
    }
}

const LOWER: u128 = 0x3FF_FFFF << b'a';
const UPPER: u128 = 0x3FF_FFFF << b'A';
const DIGITS: u128 = 0x3FF << b'0';
const PUNCTUATION: u128 = (u128::MAX >> 1) & (u128::MAX << b'!') & !(LOWER | UPPER | DIGITS);
const SPACE: u128 = 1 << b' ';
const LAYOUT: u128 = 1 << b'\t' | 1 << b'\n' | 1 << b'\r';
const CONTROLS: u128 = !(LOWER | UPPER | DIGITS | PUNCTUATION | SPACE | LAYOUT);

/// ASCII, from the most readable characters to the least.
const TIERS: [u128; 7] = [LOWER, UPPER, DIGITS, PUNCTUATION, SPACE, LAYOUT, CONTROLS];

/// The first visible character above ASCII.
const FIRST_VISIBLE: u32 = 0xA1;

/// One past the last character.
pub(crate) const END: u32 = char::MAX as u32 + 1;

#[derive(Clone)]
pub(crate) struct Alphabet {
    /// The most readable member of each class.
    members: Vec<char>,
    ascii: [u8; 128],
    /// The characters of each ASCII class. Those classes come first.
    ascii_sets: Vec<u128>,
    /// Where each interval above ASCII starts, then [`END`]. No bound is a surrogate.
    bounds: Vec<u32>,
    interval_classes: Vec<u32>,
    /// The classes of each wide set of the patterns, sorted by its address.
    wide_labels: Vec<(usize, Vec<Label>)>,
    /// For each word, the classes that make each side. Empty if no pattern has an assertion.
    sides: Vec<[u64; 6]>,
    /// The classes above U+FFFF. Empty if no pattern reads UTF-16.
    astral_classes: Vec<AstralClass>,
}

fn address(set: &WideSet) -> usize {
    Arc::as_ptr(set).addr()
}

impl Alphabet {
    fn interval_of(&self, code: u32) -> usize {
        self.bounds.partition_point(|&bound| bound <= code) - 1
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    /// Every class, the most readable first.
    pub(crate) fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.len() as u32).map(ClassId)
    }

    /// How many classes are of ASCII. They come first.
    pub(crate) fn ascii_classes(&self) -> usize {
        self.ascii_sets.len()
    }

    /// The class of each ASCII character.
    pub(crate) fn ascii_table(&self) -> &[u8; 128] {
        &self.ascii
    }

    /// A bit for each character of a class of ASCII.
    pub(crate) fn ascii_members(&self, class: ClassId) -> u128 {
        self.ascii_sets[class.index()]
    }

    /// How many labels it takes to name every class.
    #[inline(always)]
    pub(crate) fn words(&self) -> u32 {
        self.members.len().div_ceil(64) as u32
    }

    /// Every class of one word.
    pub(crate) fn full(&self, word: u32) -> Label {
        let classes = (self.members.len() as u32 - word * 64).min(64);
        Label { word, mask: u64::MAX >> (64 - classes) }
    }

    #[inline(always)]
    pub(crate) fn class_of(&self, c: char) -> ClassId {
        ClassId(match c as usize {
            code @ 0..128 => self.ascii[code] as u32,
            code => self.interval_classes[self.interval_of(code as u32)],
        })
    }

    pub(crate) fn member(&self, class: ClassId) -> char {
        self.members[class.index()]
    }

    /// The classes that make up a set of one of the patterns. A word may come twice.
    pub(crate) fn labels(&self, set: &CharSet, into: &mut Vec<Label>) {
        let (mut masks, mut rest) = ([0u64; 2], set.ascii);
        while rest != 0 {
            let class = self.ascii[rest.trailing_zeros() as usize] as usize;
            masks[class / 64] |= 1 << (class % 64);
            rest &= !self.ascii_sets[class];
        }
        into.clear();
        push_labels(&masks, into);
        if let Some(wide) = &set.wide {
            let at = self.wide_labels.partition_point(|(other, _)| *other < address(wide));
            into.extend_from_slice(&self.wide_labels[at].1);
        }
    }

    /// The classes of `word` whose side is among the bits of `sides`.
    pub(crate) fn on_sides(&self, word: u32, sides: u8) -> u64 {
        let masks = &self.sides[word as usize];
        ones(sides.into()).fold(0, |all, side| all | masks[side])
    }

    /// The classes that UTF-16 spells in two units, if a pattern reads those.
    pub(crate) fn astral_classes(&self) -> &[AstralClass] {
        &self.astral_classes
    }

    /// The first code point and the class of every interval, in ascending order.
    pub(crate) fn intervals(&self) -> Vec<(u32, u32)> {
        let ascii = (0..).zip(self.ascii.iter().map(|&class| class.into()));
        ascii
            .chain(self.bounds.iter().copied().zip(self.interval_classes.iter().copied()))
            .collect()
    }

    /// The start, the end and the class of every interval, the most readable first.
    #[cfg(feature = "engine")]
    pub(crate) fn readable_order(&self) -> Vec<(u32, u32, ClassId)> {
        let (intervals, mut order) = (self.intervals(), Vec::new());
        for (at, &(start, class)) in intervals.iter().enumerate() {
            order.push((start, intervals.get(at + 1).map_or(END, |next| next.0), ClassId(class)));
        }
        order.sort_by_key(|&(start, ..)| match start {
            0..128 => TIERS.iter().take_while(|&tier| tier >> start & 1 == 0).count(),
            _ => TIERS.len() + usize::from(start < FIRST_VISIBLE),
        });
        order
    }
}

/// Appends a label for each word of `masks` that has a class.
fn push_labels(masks: &[u64], into: &mut Vec<Label>) {
    for (word, &mask) in masks.iter().enumerate() {
        if mask != 0 {
            into.push(Label { word: word as u32, mask });
        }
    }
}
