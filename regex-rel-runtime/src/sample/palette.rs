//! Picks a readable character out of some classes of an alphabet.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use regex_syntax::hir::{Class, HirKind};

use super::random::Random;
use crate::automata::alphabet::{Alphabet, END, Label};
use crate::syntax::CharSet;
use crate::util::budget::{Budget, cost};

/// Kinds of characters, the most readable first. A character belongs to the first that has it.
/// Each comes with the weight of one character beside those of other kinds.
const KINDS: [(&str, u64); 10] = [
    ("[a-z ]", 8),
    ("[0-9]", 6),
    ("[A-Z]", 3),
    ("[!-~]", 1),
    // Ignoring case brings in a few look-alikes of ASCII letters, which nobody means.
    (r"[\p{L}&&\xC0-\u045F--İıſ]", 2),
    (r"[\p{L}\p{N}&&\x00-\uFFFF--İıſ\u212A]", 2),
    (r"[\p{L}\p{N}\p{P}\p{S}--İıſ\u212A]", 2),
    (r"[\t\n]", 1),
    (r"[\r\p{M}\p{Z}]", 1),
    ("(?s).", 1),
];

/// Where the visible characters beyond ASCII start and end among the kinds.
const WIDE: usize = 4;
const INVISIBLE: usize = 7;

/// Up to this many characters beyond ASCII were probably listed one by one, and so are wanted.
const FEW: u64 = 128;

/// Once there are this many characters to choose from, less readable kinds are not needed.
const ENOUGH: u64 = 32;

static SETS: LazyLock<Vec<CharSet>> = LazyLock::new(|| {
    let mut left = CharSet::all();
    let take = |(class, _): (&str, u64)| {
        let Ok(HirKind::Class(Class::Unicode(class))) =
            regex_syntax::parse(class).map(|hir| hir.into_kind())
        else {
            unreachable!("each kind is a class")
        };
        let kind = left.intersection(&CharSet::from_class(&class));
        left = left.difference(&kind);
        kind
    };
    KINDS.map(take).into()
});

/// How many characters of each kind some classes have.
#[derive(Clone, Copy, Default)]
pub(super) struct Counts([u64; KINDS.len()]);

impl Counts {
    /// How many of the characters read well.
    pub(super) fn readable(&self) -> u64 {
        let wide: u64 = self.0[WIDE..INVISIBLE].iter().sum();
        self.0[..WIDE].iter().sum::<u64>() + if wide <= FEW { wide } else { 0 }
    }

    /// The weight of each kind, which is zero for those that better ones make needless.
    fn weights(&self) -> [u64; KINDS.len()] {
        let (mut weights, mut so_far) = ([0; KINDS.len()], 0);
        let is_listed = self.0[WIDE..INVISIBLE].iter().sum::<u64>() <= FEW;
        for (kind, &count) in self.0.iter().enumerate() {
            let is_wanted = match kind {
                ..WIDE => true,
                WIDE..INVISIBLE => is_listed || (self.readable() == 0 && so_far < ENOUGH),
                // White space is not always a space.
                INVISIBLE => so_far <= 1,
                _ => so_far == 0,
            };
            if is_wanted {
                weights[kind] = count * KINDS[kind].1;
                so_far += count;
            }
        }
        weights
    }
}

/// The characters of one class of the alphabet.
#[derive(Clone, Default)]
struct Members {
    counts: Counts,
    /// Ranges, each with its kind.
    ranges: Vec<(usize, RangeInclusive<char>)>,
}

pub(super) struct Palette(Vec<Members>);

impl Palette {
    pub(super) fn new(alphabet: &Alphabet, budget: &mut Budget) -> Palette {
        let (intervals, mut classes) =
            (alphabet.intervals(), vec![Members::default(); alphabet.len()]);
        budget.hold(size_of_val(&*classes));
        for (kind, chars) in SETS.iter().enumerate() {
            for (first, last) in chars.ranges() {
                let from = intervals.partition_point(|&(start, _)| start <= first.into()) - 1;
                for at in (from..intervals.len()).take_while(|&at| intervals[at].0 <= last.into()) {
                    let (start, class) = intervals[at];
                    let end = intervals.get(at + 1).map_or(END, |&(next, _)| next);
                    let start = char::from_u32(start).expect("no bound is a surrogate");
                    let end = char::from_u32(end - 1).unwrap_or('\u{D7FF}');
                    let piece = (kind, first.max(start)..=last.min(end));
                    budget.spend(cost::INSERT);
                    budget.hold(size_of_val(&piece));
                    classes[class as usize].counts.0[kind] += piece.1.clone().count() as u64;
                    classes[class as usize].ranges.push(piece);
                }
            }
        }
        Palette(classes)
    }

    pub(super) fn counts(&self, labels: &[Label]) -> Counts {
        let mut all = Counts::default();
        for class in classes(labels) {
            all.0.iter_mut().zip(self.0[class].counts.0).for_each(|(sum, count)| *sum += count);
        }
        all
    }

    /// One character of `labels`, which have a class.
    pub(super) fn pick(&self, labels: &[Label], random: &mut Random, budget: &mut Budget) -> char {
        let counts = self.counts(labels);
        let kind = random.pick(&counts.weights()).expect("a class has a character");
        let mut skipped = random.below(counts.0[kind]) as usize;
        let members = classes(labels).map(|class| &self.0[class]);
        let ranges =
            members.filter(|class| class.counts.0[kind] > 0).flat_map(|class| &class.ranges);
        for (_, range) in ranges.filter(|(other, _)| *other == kind) {
            budget.spend(cost::VISIT);
            match range.clone().nth(skipped) {
                Some(c) => return c,
                None => skipped -= range.clone().count(),
            }
        }
        unreachable!("the counts are those of the ranges")
    }
}

fn classes(labels: &[Label]) -> impl Iterator<Item = usize> {
    labels.iter().flat_map(|label| label.classes()).map(|class| class.index())
}
