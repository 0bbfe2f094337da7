//! Where node departs from the standard.

use std::ops::Range;

use super::Mistake;
use crate::syntax::classes::CASED;
use crate::syntax::dialect::engines::javascript;
use crate::syntax::dialect::table::Brackets;
use crate::syntax::dialect::{CharSet, Engine, Flags, Parser, built_in};

const EMPTIES_CLASS: Mistake = Mistake {
    mend: javascript::NEGATES_EMPTY,
    does: "in node 20 can take this class to be empty under `v`",
    remedy: r"write `[\s\S]`",
};
const KEEPS_CASE_IN_OPERAND: Mistake = Mistake {
    mend: javascript::FOLDS_OPERANDS,
    does: "in node does not ignore the case of a bare operand of `--` or `&&`",
    remedy: "put the operand in brackets",
};
const KEEPS_CASE_IN_ASCII: Mistake = Mistake {
    mend: javascript::FOLDS_EARLY,
    does: r"in node 20 ignores case only after it has negated or subtracted `\p{ASCII}`",
    remedy: r"write `[\0-\x7F]` or `[^\0-\x7F]`",
};
const KEEPS_FLAG: Mistake = Mistake {
    mend: javascript::UNMENDED,
    does: "in node reads this class with the flag `i` of the last group before it",
    remedy: "put the class in a `(?:…)`",
};
const LOSES_FLAG: Mistake = Mistake {
    mend: javascript::UNMENDED,
    does: "in node ignores a group's `i` or `-i` for a class, or a run of single letters, after a `|`",
    remedy: "use the flag `u`, or spell out the cases",
};
const LOSES_LATIN_1: Mistake = Mistake {
    mend: javascript::FOLDS_INTO_LATIN_1,
    does: "in node overlooks a group's `i` for this letter on a text in Latin-1",
    remedy: "write its other case",
};

impl Parser<'_> {
    fn has_class_sets(&self) -> bool {
        self.dialect.brackets == Brackets::Algebraic
    }

    /// Checks the `members` of brackets that are negated.
    pub(crate) fn check_negation(&mut self, members: &CharSet, span: Range<usize>) {
        if self.has_class_sets() && *members == CharSet::default() {
            self.mistrust(&EMPTIES_CLASS, span);
        }
    }

    /// Whether the operand of `--` or `&&` at `start`, which comes to `set`, is a letter whose case
    /// is ignored.
    pub(crate) fn is_bare_letter(&self, set: &CharSet, start: usize) -> bool {
        let is_class = matches!(
            self.text.as_bytes()[start..],
            [b'\\', b'd' | b'D' | b's' | b'S' | b'w' | b'W' | b'p' | b'P', ..]
        );
        self.has_class_sets()
            && self.flags.has(Flags::IGNORE_CASE)
            && !is_class
            && set.only().is_none()
    }

    /// Checks such a letter, which node takes in one case. node 20 adds the other cases to the whole
    /// class in the end, which mends that unless it `shows` before.
    pub(crate) fn check_bare_letter(&mut self, shows: bool, span: Range<usize>) {
        if shows || self.release.has(javascript::FOLDS_EARLY) {
            self.mistrust(&KEEPS_CASE_IN_OPERAND, span);
        }
    }

    /// Checks the class that has been read since `start`, and that comes to `set`.
    pub(crate) fn check_class(&mut self, set: &CharSet, start: usize) {
        if !self.is(Engine::JavaScript) {
            return;
        } else if !self.dialect.is_strict {
            if self.is_after_scoped_bar()
                && self.text[start..].starts_with('[')
                && self.has_some_letters(set)
            {
                self.mistrust(&LOSES_FLAG, start..self.at);
            }
            return;
        }
        let (text, ignores_case) = (&self.text[start..self.at], self.flags.has(Flags::IGNORE_CASE));
        let is_operation = text.contains("--") || text.contains("&&") || text.rfind('[') > Some(0);
        let is_reduced = text.contains(r"\P{ASCII}") || is_operation && text.contains(r"\p{ASCII}");
        if self.has_class_sets() && ignores_case && is_reduced {
            self.mistrust(&KEEPS_CASE_IN_ASCII, start..self.at);
        }
        // node's parser takes over the flags of a group as it opens, and forgets to give them back.
        if self
            .evidence
            .last_opened
            .is_some_and(|flags| flags.has(Flags::IGNORE_CASE) != ignores_case)
        {
            let is_composed =
                is_operation || [r"\w", r"\W", r"\P"].iter().any(|name| text.contains(name));
            if is_composed || self.has_some_letters(set) {
                self.mistrust(&KEEPS_FLAG, start..self.at);
            }
        }
    }

    fn has_some_letters(&mut self, set: &CharSet) -> bool {
        let cased = built_in::class(CASED, false);
        self.budget.spend(super::STEPS_PER_CASE * cased.wide_ranges().len());
        let letters = set.intersection(&cased);
        letters != cased && letters != CharSet::default()
    }

    /// Whether a group has turned the flag `i` of a JavaScript pattern on or off.
    fn has_scoped_case(&self) -> bool {
        let whole = self.enclosing.get(1).unwrap_or(&self.group).outer_flags;
        self.is(Engine::JavaScript)
            && !self.group.is_root()
            && whole.has(Flags::IGNORE_CASE) != self.flags.has(Flags::IGNORE_CASE)
    }

    /// Whether such a group, or one inside it, is past its first alternative. node follows that one
    /// to the end of the pattern, and then looks at the others with the flags that it had there.
    pub(crate) fn is_after_scoped_bar(&self) -> bool {
        self.has_scoped_case() && (self.group.alternatives > 0 || self.group.is_after_scoped_bar)
    }

    /// Checks the alternative that is ending. node makes a class of single letters in a row.
    pub(crate) fn check_alternative(&mut self) {
        let is_single = self.group.factors == 1 && self.group.literal.is_some();
        self.group.singles = if is_single { self.group.singles + 1 } else { 0 };
        let is_later =
            self.group.singles <= self.group.alternatives || self.group.is_after_scoped_bar;
        if self.group.singles > 1 && is_later && !self.dialect.is_strict && self.has_scoped_case() {
            self.mistrust(&LOSES_FLAG, self.group.start..self.at);
        }
    }

    /// Checks the literal `code`, which has been read since `start` and comes to `set`.
    pub(crate) fn check_letter(&mut self, code: u32, set: &CharSet, start: usize) {
        let has_latin_1 = || set.ranges().next().is_some_and(|(least, _)| least <= '\u{FF}');
        if code > 0xFF && self.has_scoped_case() && has_latin_1() {
            self.mistrust(&LOSES_LATIN_1, start..self.at);
        }
    }
}
