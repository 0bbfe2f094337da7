//! The sets of literals, ranges and named classes, and their algebra under the budget.

use std::ops::Range;

use super::engines::javascript;
use super::escapes::Member;
use super::folding::{Folding, STEPS_PER_FOLD};
use super::table::Brackets;
use super::{CharSet, Engine, Flags, Op, Parsed, Parser, built_in, surrogates};
use crate::syntax::classes::{self, STEPS_PER_PROPERTY};

/// A leaf whose set is worth keeping.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Leaf<'a> {
    Literal(u32),
    Range(u32, u32),
    /// A named class, by its text.
    Class(&'a str),
}

impl<'a> Parser<'a> {
    /// How case is ignored, if it is.
    pub(super) fn folding(&self) -> Option<Folding> {
        let folding = self.dialect.folding[usize::from(self.flags.has(Flags::UNICODE_CASE))];
        let folding =
            if self.flags.has(Flags::RESTRICTED_CASE) { Folding::Restricted } else { folding };
        self.flags.has(Flags::IGNORE_CASE).then_some(folding)
    }

    /// Whether ignoring case widens `\w`, `\p{Lu}` and the like, as it does a range.
    pub(super) fn folds_classes(&self) -> bool {
        self.flags.has(Flags::IGNORE_CASE) && (self.is(Engine::Go) || self.dialect.is_strict)
    }

    fn negates_before_folding(&self) -> bool {
        self.dialect.is_strict && self.dialect.brackets == Brackets::Flat
    }

    /// Folds two literals in a row. Java matches those as a string, where `ß` does take `ẞ`.
    pub(super) fn fold_as_run(&mut self, ops: [usize; 2]) {
        for at in ops {
            if self.pattern.ops[at] == Op::Char('ß')
                && self.folding() == Some(Folding::UpperThenLower)
            {
                self.pattern.ops[at] = Op::Set(self.pattern.sets.len() as u32);
                self.pattern.sets.push(built_in::class("ßẞ", false));
            }
        }
    }

    /// Writes a literal that is one character, or else gives its set.
    pub(super) fn literal(&mut self, code: u32, start: usize) -> Parsed<Option<CharSet>> {
        let is_plain = !self.flags.has(Flags::IGNORE_CASE) && code < surrogates::FIRST;
        let set = if is_plain { None } else { Some(self.single(code, start..self.at, false)?) };
        if self.flags.has(Flags::IGNORE_CASE) && self.is(Engine::Go) {
            self.evidence.caseless_ops.push(self.pattern.ops.len());
        }
        if let Some(set) = &set {
            self.check_letter(code, set, start);
        }
        let only = set.as_ref().map_or(char::from_u32(code), CharSet::only);
        self.pattern.ops.extend(only.map(Op::Char));
        Ok(set.filter(|_| only.is_none()))
    }

    /// The set of a member of brackets.
    pub(super) fn set_of(&mut self, member: Member, span: Range<usize>) -> Parsed<CharSet> {
        match member {
            Member::Set(set) => Ok(set),
            Member::Code(code) => self.single(code, span, true),
        }
    }

    fn single(&mut self, code: u32, span: Range<usize>, in_brackets: bool) -> Parsed<CharSet> {
        self.check_capital(code, in_brackets, span.clone());
        self.codes(Leaf::Literal(code), code, code, span.start)
    }

    pub(super) fn range(&mut self, first: u32, last: u32, start: usize) -> Parsed<CharSet> {
        self.surrogates.steps_by_character |= self.folding().is_some();
        self.codes(Leaf::Range(first, last), first, last, start)
    }

    fn codes(&mut self, leaf: Leaf<'a>, first: u32, last: u32, start: usize) -> Parsed<CharSet> {
        let mut set = surrogates::characters(first, last, self.dialect.reads_units);
        self.charge(1 + set.wide_ranges().len())?;
        if let Some(folding) = self.folding() {
            set = match self.recall(leaf) {
                Some(folded) => folded,
                None => {
                    let folded = self.fold(&set, folding, matches!(leaf, Leaf::Range(..)))?;
                    self.remember(leaf, folded)
                }
            };
        }
        self.as_seen_in_range(set, first, last, start)
    }

    /// The class that `[spelling]` is in the `rust` syntax, whose own text has just been read.
    pub(super) fn named_class(
        &mut self,
        spelling: &str,
        negated: bool,
        start: usize,
    ) -> Parsed<CharSet> {
        if !self.flags.has(Flags::SEES_HALVES) {
            return self.whole_class(spelling, negated, start);
        }
        let set = self.whole_class(spelling, false, start)?;
        let has_surrogates = [r"\p{Cs}", r"\p{C}", r"\p{Any}"].iter().any(|s| spelling.contains(s));
        let set = self.as_seen(set, has_surrogates)?;
        if negated { self.negate(&set) } else { Ok(set) }
    }

    fn whole_class(&mut self, spelling: &str, negated: bool, start: usize) -> Parsed<CharSet> {
        let leaf = Leaf::Class(&self.text[start..self.at]);
        if let Some(set) = self.recall(leaf) {
            return Ok(set);
        }
        self.budget.spend(STEPS_PER_PROPERTY);
        // regex-syntax has no surrogates, so it does not know their category.
        let known = spelling.replace(r"\p{Cs}", built_in::NOTHING);
        let Some(mut set) = classes::spelled(&format!("[{known}]")) else {
            return Err(self.invalid("unknown property", start));
        };
        self.charge(set.wide_ranges().len())?;
        let is_exact = || {
            spelling == r"\p{ASCII}"
                && self.dialect.brackets == Brackets::Algebraic
                && self.release.has(javascript::EXACT_ASCII)
        };
        let folding = self.folding().filter(|_| self.folds_classes() && !is_exact());
        // With `u`, JavaScript folds a negated class, which then has both cases of most letters.
        let negates_first = negated && self.folds_classes() && self.negates_before_folding();
        if negates_first {
            set = self.negate(&set)?;
        }
        if let Some(folding) = folding {
            set = self.fold(&set, folding, true)?;
        }
        if negated && !negates_first {
            set = self.negate(&set)?;
        }
        Ok(self.remember(leaf, set))
    }

    fn recall(&self, leaf: Leaf<'a>) -> Option<CharSet> {
        self.known.get(&(leaf, self.flags)).cloned()
    }

    fn remember(&mut self, leaf: Leaf<'a>, set: CharSet) -> CharSet {
        self.known.insert((leaf, self.flags), set.clone());
        set
    }

    fn fold(&mut self, set: &CharSet, folding: Folding, is_range: bool) -> Parsed<CharSet> {
        let (folded, characters) = folding.apply(set, is_range);
        self.budget.spend(STEPS_PER_FOLD * characters);
        self.charge(folded.wide_ranges().len())?;
        Ok(folded)
    }

    pub(super) fn union(&mut self, sets: &[CharSet]) -> Parsed<CharSet> {
        classes::charged_union(self.budget, sets)
    }

    pub(super) fn intersection(&mut self, left: &CharSet, right: &CharSet) -> Parsed<CharSet> {
        self.charge(left.wide_ranges().len() + right.wide_ranges().len())?;
        Ok(left.intersection(right))
    }

    pub(super) fn negate(&mut self, set: &CharSet) -> Parsed<CharSet> {
        self.charge(set.wide_ranges().len())?;
        Ok(set.complement())
    }

    fn charge(&mut self, ranges: usize) -> Parsed {
        classes::charge(self.budget, ranges)
    }
}
