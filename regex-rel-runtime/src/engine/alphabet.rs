//! Splits the characters into classes that the patterns of one question cannot tell apart.
//!
//! Classes are numbered by how readable their best member is, so the lowest bit of any set of
//! classes names its best character. None mixes ASCII with wider characters.

use std::sync::Arc;

use regex_syntax::hir::ClassUnicode;

use super::budget::{Bounded, Budget};
use super::sort::{sort_and_dedup, sort_by_key};
use super::syntax::{CharSet, Op, Pattern, Side, Sight, WideSet, after};

/// Some classes out of one run of 64. A set of any size is a short list of these, so the usual
/// small alphabet costs a single word operation and a huge one stays sparse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) word: u32,
    pub(crate) mask: u64,
}

impl Label {
    #[inline(always)]
    pub(crate) fn of(class: u32) -> Label {
        Label { word: class / 64, mask: 1 << (class % 64) }
    }

    /// The most readable class.
    #[inline(always)]
    pub(crate) fn first(self) -> u32 {
        self.word * 64 + self.mask.trailing_zeros()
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

#[derive(Clone, Debug)]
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
    /// For each word, the classes that make each [`Side`]. Empty if no pattern has an assertion.
    sides: Vec<[u64; 6]>,
}

/// The sets that no class may straddle.
#[derive(Default)]
struct Distinctions<'a> {
    ascii_chars: u128,
    ascii_sets: Vec<u128>,
    wide_chars: Vec<char>,
    wide_sets: Vec<&'a WideSet>,
    sight: Sight,
}

fn address(set: &WideSet) -> usize {
    Arc::as_ptr(set).addr()
}

impl<'a> Distinctions<'a> {
    fn of(patterns: &[&'a Pattern]) -> Distinctions<'a> {
        let mut all = Distinctions::default();
        for pattern in patterns {
            for op in &pattern.ops {
                match *op {
                    Op::Char(c) if c.is_ascii() => all.ascii_chars |= 1 << c as u32,
                    Op::Char(c) => all.wide_chars.push(c),
                    Op::Look(look) => all.sight.0 |= look.sight().0,
                    _ => {}
                }
            }
            for set in &pattern.sets {
                all.ascii_sets.push(set.ascii);
                all.wide_sets.extend(set.wide.as_ref());
            }
        }
        if all.sight.sees(Side::LineFeed) {
            all.ascii_chars |= 1 << b'\n' | 1 << b'\r';
        }
        if all.sight.sees(Side::AsciiWord) {
            all.ascii_sets.push(LOWER | UPPER | DIGITS | 1 << b'_');
        }
        if all.sight.sees(Side::WideWord) {
            all.wide_sets.extend(CharSet::word().wide.as_ref());
        }
        sort_and_dedup(&mut all.ascii_sets, |set| set);
        sort_and_dedup(&mut all.wide_chars, |c| c as u128);
        sort_and_dedup(&mut all.wide_sets, |set| address(set) as u128);
        all
    }
}

impl Alphabet {
    /// The alphabet of `patterns`, which must outlive any call of [`Alphabet::labels`].
    pub(crate) fn new(patterns: &[&Pattern], budget: &mut Budget) -> Bounded<Alphabet> {
        let distinctions = Distinctions::of(patterns);
        let mut alphabet = Alphabet {
            members: Vec::with_capacity(32),
            ascii: [0; 128],
            ascii_sets: Vec::with_capacity(32),
            bounds: vec![0x80, FIRST_VISIBLE, END],
            interval_classes: Vec::new(),
            wide_labels: Vec::new(),
            sides: Vec::new(),
        };
        budget.spend(128 * distinctions.ascii_sets.len());
        budget.check()?;
        alphabet.split_ascii(&distinctions);
        alphabet.split_wide(&distinctions, budget)?;
        if distinctions.sight != Sight::default() {
            alphabet.sides = vec![[0; 6]; alphabet.words() as usize];
            for (class, &member) in alphabet.members.iter().enumerate() {
                alphabet.sides[class / 64][Side::of(member) as usize] |= 1 << (class % 64);
            }
        }
        Ok(alphabet)
    }

    fn split_ascii(&mut self, distinctions: &Distinctions<'_>) {
        let classes = &mut self.ascii_sets;
        classes.push(!distinctions.ascii_chars);
        for &set in &distinctions.ascii_sets {
            for class in 0..classes.len() {
                let (inside, outside) = (classes[class] & set, classes[class] & !set);
                if inside != 0 && outside != 0 {
                    classes[class] = inside;
                    classes.push(outside);
                }
            }
        }
        let (shared, mut unnumbered) = (std::mem::take(classes), u128::MAX);
        for tier in TIERS {
            while unnumbered & tier != 0 {
                let member = (unnumbered & tier).trailing_zeros();
                let holder = shared.iter().find(|&&set| set >> member & 1 == 1);
                let mut set = holder.copied().unwrap_or(1 << member);
                unnumbered &= !set;
                self.ascii_sets.push(set);
                while set != 0 {
                    self.ascii[set.trailing_zeros() as usize] = self.members.len() as u8;
                    set &= set - 1;
                }
                self.members.push(char::from(member as u8));
            }
        }
    }

    fn split_wide(&mut self, distinctions: &Distinctions<'_>, budget: &mut Budget) -> Bounded<()> {
        let sets = &distinctions.wide_sets;
        let ranges: usize = sets.iter().map(|set| set.ranges().len()).sum();
        budget.spend(16 * (ranges + distinctions.wide_chars.len()));
        budget.hold(16 * (ranges + distinctions.wide_chars.len()));
        budget.check()?;
        for set in sets {
            for range in set.ranges() {
                self.bounds.extend_from_slice(&[range.start() as u32, after(range.end())]);
            }
        }
        for &c in &distinctions.wide_chars {
            self.bounds.extend_from_slice(&[c as u32, after(c)]);
        }
        sort_and_dedup(&mut self.bounds, |bound| bound as u128);

        // Each set moves the intervals that it covers from their group into a new one.
        let mut groups = vec![0; self.bounds.len() - 1];
        let mut moves = vec![(usize::MAX, 0)];
        let mut covers = Vec::new();
        for (set, ranges) in sets.iter().enumerate() {
            let cover = self.cover(ranges, budget)?;
            for &interval in &cover {
                let group = &mut groups[interval as usize];
                if moves[*group].0 != set {
                    moves[*group] = (set, moves.len());
                    moves.push((usize::MAX, 0));
                }
                *group = moves[*group].1;
            }
            covers.push(cover);
        }
        for (new_group, &c) in (moves.len()..).zip(&distinctions.wide_chars) {
            groups[self.interval_of(c as u32)] = new_group;
        }

        let mut classes = vec![u32::MAX; moves.len() + distinctions.wide_chars.len()];
        let visible = self.interval_of(FIRST_VISIBLE);
        for turn in 0..groups.len() {
            let interval = (visible + turn) % groups.len();
            if classes[groups[interval]] == u32::MAX {
                classes[groups[interval]] = self.members.len() as u32;
                self.members.push(char::from_u32(self.bounds[interval]).expect("no surrogate"));
            }
        }
        self.interval_classes = groups.iter().map(|&group| classes[group]).collect();

        for (set, cover) in sets.iter().zip(&covers) {
            budget.spend(self.words() as usize);
            budget.check()?;
            let mut masks = vec![0u64; self.words() as usize];
            for &interval in cover {
                let label = Label::of(self.interval_classes[interval as usize]);
                masks[label.word as usize] |= label.mask;
            }
            let mut labels = Vec::new();
            push_labels(&masks, &mut labels);
            self.wide_labels.push((address(set), labels));
        }
        Ok(())
    }

    /// The intervals that make up `set`.
    fn cover(&self, set: &ClassUnicode, budget: &mut Budget) -> Bounded<Vec<u32>> {
        let (bounds, mut cover) = (&*self.bounds, Vec::new());
        let first = self.interval_of(set.ranges()[0].start() as u32);
        let mut interval = first;
        for range in set.ranges() {
            let (start, last) = (range.start() as u32, range.end() as u32);
            while bounds[interval] <= last {
                if bounds[interval] >= start {
                    cover.push(interval as u32);
                }
                interval += 1;
            }
        }
        budget.spend(interval - first + 4 * cover.len());
        budget.hold(20 * cover.len());
        budget.check().map(|()| cover)
    }

    fn interval_of(&self, code: u32) -> usize {
        self.bounds.partition_point(|&bound| bound <= code) - 1
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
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
    pub(crate) fn class_of(&self, c: char) -> u32 {
        match c as usize {
            code @ 0..128 => self.ascii[code] as u32,
            code => self.interval_classes[self.interval_of(code as u32)],
        }
    }

    pub(crate) fn member(&self, class: u32) -> char {
        self.members[class as usize]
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
        let (masks, mut all, mut rest) = (&self.sides[word as usize], 0, sides);
        while rest != 0 {
            all |= masks[rest.trailing_zeros() as usize];
            rest &= rest - 1;
        }
        all
    }

    /// The first code point and the class of every interval, in ascending order.
    pub(crate) fn intervals(&self) -> Vec<(u32, u32)> {
        let mut intervals = Vec::with_capacity(128 + self.interval_classes.len());
        for code in 0..128 {
            intervals.push((code as u32, self.ascii[code] as u32));
        }
        for at in 0..self.interval_classes.len() {
            intervals.push((self.bounds[at], self.interval_classes[at]));
        }
        intervals
    }

    /// The start, the end and the class of every interval, the most readable first.
    pub(crate) fn readable_order(&self) -> Vec<[u32; 3]> {
        let (intervals, mut order) = (self.intervals(), Vec::new());
        for (at, &(start, class)) in intervals.iter().enumerate() {
            order.push([start, intervals.get(at + 1).map_or(END, |next| next.0), class]);
        }
        sort_by_key(&mut order, |[start, ..]| match start {
            0..128 => TIERS.iter().take_while(|&tier| tier >> start & 1 == 0).count() as u128,
            _ => TIERS.len() as u128 + u128::from(start < FIRST_VISIBLE),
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
