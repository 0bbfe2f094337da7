//! The alternatives that Go factors wrongly, such as `[Aa].|A`.
//!
//! It takes a common start out of neighbouring alternatives, and there it holds a capital that
//! stands alone to be the same as its two cases.

use std::ops::Range;

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::{CharSet, Op, Parser, SyntaxTree};
use crate::util::budget::cost;

/// The most ranges above ASCII that the cases of one letter take.
const MOST_CASES: usize = 4;

impl Parser<'_> {
    /// Checks the alternatives of the group that is closing, given by their ops.
    pub(crate) fn check_factoring(&mut self, choices: &[Range<usize>]) {
        self.budget.spend(cost::ALLOCATE * choices.len());
        let factoring = Factoring { pattern: &self.pattern, choices };
        let mut later = 1..choices.len();
        if later.any(|at| factoring.confuses(at - 1, at) || factoring.confuses(at, at - 1)) {
            let mistake = "confuses a capital with its two cases at the start of alternatives";
            let span = self.group.start..self.at;
            self.mistrust(mistake, "put that capital in a group of its own", span);
        }
    }

    /// Writes `a|A` as `[Aa]`, as Go does before it factors, and says whether that was the group.
    pub(crate) fn merge_cases(&mut self, choices: &[Range<usize>]) -> bool {
        let mut ascii = 0u128;
        for choice in choices {
            ascii |= match self.pattern.ops[choice.clone()] {
                [Op::Char(c)] if c.is_ascii() => 1 << c as u32,
                [Op::Set(set)] if self.pattern.sets[set as usize].wide.is_none() => {
                    self.pattern.sets[set as usize].ascii
                }
                _ => return false,
            };
        }
        let set = CharSet { ascii, wide: None };
        let is_pair = ascii.count_ones() == 2 && ascii & ascii >> (b'a' - b'A') != 0;
        if is_pair {
            self.pattern.ops.truncate(choices[0].start);
            self.pattern.push_set(set);
        }
        is_pair
    }
}

struct Factoring<'a> {
    pattern: &'a SyntaxTree,
    choices: &'a [Range<usize>],
}

impl Factoring<'_> {
    fn ops(&self, choice: usize) -> &[Op] {
        &self.pattern.ops[self.choices[choice].clone()]
    }

    /// How many ops two alternatives start with alike, up to `most`.
    fn shared(&self, one: usize, other: usize, most: usize) -> usize {
        let sets = &self.pattern.sets;
        let is_same = |pair: &(&Op, &Op)| match *pair {
            (&Op::Set(one), &Op::Set(other)) => sets[one as usize] == sets[other as usize],
            (one, other) => one == other,
        };
        self.ops(one).iter().zip(self.ops(other)).take(most).take_while(is_same).count()
    }

    /// Whether the neighbours part ways at a capital in `plain`, and its cases in `folded`.
    fn confuses(&self, plain: usize, folded: usize) -> bool {
        let at = self.shared(plain, folded, usize::MAX);
        match (&self.ops(plain)[at..], &self.ops(folded)[at..]) {
            ([_, Op::Capture(_), ..], _) | (_, [_, Op::Capture(_), ..]) => false,
            (&[Op::Char(c), ..], &[Op::Set(set), ..]) => {
                let set = &self.pattern.sets[set as usize];
                let may_be_cases = set.contains(c) && set.wide_ranges().len() <= MOST_CASES;
                may_be_cases
                    && !c.is_ascii_lowercase()
                    && self.stands_alone(plain, at, plain > folded)
                    && Folding::Simple.apply(&CharSet::range(c, c), false).0 == *set
            }
            _ => false,
        }
    }

    /// Whether op `at` of `choice` is left as a string of its own. It is not if one literal follows
    /// it in all the alternatives that start alike, which come after `choice` or before.
    fn stands_alone(&self, choice: usize, at: usize, goes_on: bool) -> bool {
        let mut next = Some(choice);
        while let Some(other) = next.filter(|&other| other < self.choices.len()) {
            let shared = self.shared(choice, other, at + 2);
            if shared <= at {
                break;
            }
            match self.ops(other)[at + 1..] {
                [_, Op::Repeat { .. } | Op::Capture(_), ..] => return true,
                [Op::Char(_), ..] if shared > at + 1 => {}
                _ => return true,
            }
            next = if goes_on { Some(other + 1) } else { other.checked_sub(1) };
        }
        false
    }
}
