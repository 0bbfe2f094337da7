//! Splits the characters by every set that the patterns mention.

use regex_syntax::hir::ClassUnicode;

use super::{
    Alphabet, ClassId, DIGITS, END, FIRST_VISIBLE, LOWER, Label, TIERS, UPPER, address,
    push_labels, surrogates,
};
use crate::syntax::{CharSet, Op, Side, Sight, SyntaxTree, WideSet, after};
use crate::util::budget::{Bounded, Budget, cost};

/// The most classes that ASCII can be split into, each of which is intersected with each set.
const ASCII_CLASSES: usize = 128;

/// The bytes that are kept for each range of a set, and for each interval that a set covers.
const BYTES_PER_RANGE: usize = 16;
const BYTES_PER_COVER: usize = 20;

/// The sets that no class may straddle.
#[derive(Default)]
struct Distinctions<'a> {
    ascii_chars: u128,
    ascii_sets: Vec<u128>,
    wide_chars: Vec<char>,
    wide_sets: Vec<&'a WideSet>,
    sight: Sight,
}

impl<'a> Distinctions<'a> {
    fn of(patterns: &[&'a SyntaxTree], more: &'a [WideSet]) -> Distinctions<'a> {
        let mut all = Distinctions { wide_sets: more.iter().collect(), ..Distinctions::default() };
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
        all.ascii_sets.sort_unstable();
        all.ascii_sets.dedup();
        all.wide_chars.sort_unstable();
        all.wide_chars.dedup();
        all.wide_sets.sort_unstable_by_key(|set| address(set));
        all.wide_sets.dedup_by_key(|set| address(set));
        all
    }
}

impl Alphabet {
    /// The alphabet of `patterns`, which must outlive any call of [`Alphabet::labels`].
    pub(crate) fn new(patterns: &[&SyntaxTree], budget: &mut Budget) -> Bounded<Alphabet> {
        let by_units = surrogates::distinctions(patterns, budget)?;
        let distinctions = Distinctions::of(patterns, &by_units);
        let mut alphabet = Alphabet {
            members: Vec::with_capacity(32),
            ascii: [0; 128],
            ascii_sets: Vec::with_capacity(32),
            bounds: vec![0x80, FIRST_VISIBLE, END],
            interval_classes: Vec::new(),
            wide_labels: Vec::new(),
            sides: Vec::new(),
            astral_classes: Vec::new(),
        };
        budget.spend(ASCII_CLASSES * distinctions.ascii_sets.len());
        budget.check()?;
        alphabet.split_ascii(&distinctions);
        alphabet.split_wide(&distinctions, budget)?;
        if distinctions.sight != Sight::default() {
            alphabet.sides = vec![[0; 6]; alphabet.words() as usize];
            for (class, &member) in alphabet.members.iter().enumerate() {
                alphabet.sides[class / 64][Side::of(member) as usize] |= 1 << (class % 64);
            }
        }
        if !by_units.is_empty() {
            alphabet.astral_classes = surrogates::astral_classes(&alphabet);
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
        let ranges = distinctions.wide_chars.len()
            + sets.iter().map(|set| set.ranges().len()).sum::<usize>();
        budget.spend(cost::INSERT * ranges);
        budget.hold(BYTES_PER_RANGE * ranges);
        budget.check()?;
        for set in sets {
            for range in set.ranges() {
                self.bounds.extend_from_slice(&[range.start() as u32, after(range.end())]);
            }
        }
        for &c in &distinctions.wide_chars {
            self.bounds.extend_from_slice(&[c as u32, after(c)]);
        }
        self.bounds.sort();
        self.bounds.dedup();

        // Partition refinement: each set moves the intervals that it covers from their group into a
        // new one. `moves` has, for each group, the last set that did so and the new group.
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

        // Groups are numbered from the first visible character on, so that control codes come last.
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
                let label = Label::of(ClassId(self.interval_classes[interval as usize]));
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
        budget.spend(interval - first + cost::VISIT * cover.len());
        budget.hold(BYTES_PER_COVER * cover.len());
        budget.check().map(|()| cover)
    }
}
