//! Where PCRE departs from its manual.

use std::ops::Range;

use super::Mistake;
use crate::syntax::dialect::engines::pcre;
use crate::syntax::dialect::possessive::Neighbours;
use crate::syntax::dialect::{CharSet, Engine, Flags, Op, Parser};

const LOSES_WIDE: Mistake = Mistake {
    mend: pcre::KEEPS_WIDE,
    does: "loses the characters above U+00FF of a negated class in these brackets",
    remedy: "spell that class as ranges",
};
const SEARCHES_WRONGLY: Mistake = Mistake {
    mend: pcre::FINDS_ASSERTED,
    does: "may search wrongly for this character, after a look-ahead for it",
    remedy: "start the pattern with `(*NO_START_OPT)`",
};
const SEARCHES_ONE_CASE: Mistake = Mistake { mend: pcre::UNMENDED, ..SEARCHES_WRONGLY };
const IGNORES_RESTRICTION: Mistake = Mistake {
    mend: pcre::SETTLED,
    does: "overlooks `(?r)` in a backreference",
    remedy: "put it in `(?-r:…)`",
};
const POSSESSES_BEHIND: Mistake = Mistake {
    mend: pcre::SETTLED,
    does: "may wrongly make a loop at the end of this look-behind possessive",
    ..POSSESSES
};
const POSSESSES: Mistake = Mistake {
    mend: pcre::UNMENDED,
    does: "may wrongly make the loop before this possessive",
    remedy: "start the pattern with `(*NO_AUTO_POSSESS)`",
};

/// What PCRE's brackets hold that decides whether they match the characters above U+00FF.
#[derive(Clone, Copy, Default)]
pub(crate) struct WideMembers {
    has_negated_ascii: bool,
    /// A POSIX class that is not negated has come since the last such class.
    has_forgotten: bool,
    has_property: bool,
    /// It has a negated class that a flag has taken out of `(*UCP)`.
    has_narrowed: bool,
}

impl Parser<'_> {
    /// Notes the member of brackets that has been read since `start`.
    pub(crate) fn note_member(&self, members: &mut WideMembers, start: usize) {
        let text = if self.is_quoting { "" } else { &self.text[start..self.at] };
        let is_unicode = self.flags.has(Flags::UNICODE_CLASSES);
        let is_posix = text.starts_with("[:");
        let is_ascii = !is_unicode || text.ends_with("ascii:]") || text.ends_with("xdigit:]");
        let is_negated = text.starts_with("[:^") || matches!(text, r"\D" | r"\S" | r"\W");
        let is_narrowed = match text.chars().last() {
            Some(']') => {
                self.flags.has(Flags::ASCII_POSIX) || self.flags.has(Flags::ASCII_POSIX_DIGITS)
            }
            class => class.is_some_and(|class| !self.flags.widens(class)),
        };
        members.has_narrowed |= is_unicode && is_negated && is_narrowed;
        if is_ascii && (is_posix || is_negated) {
            members.has_forgotten = members.has_negated_ascii && !is_negated;
            members.has_negated_ascii |= is_negated;
        }
        members.has_property |= !is_unicode && (text.starts_with(r"\p") || text.starts_with(r"\P"));
    }

    pub(crate) fn check_members(&mut self, members: WideMembers, negated: bool, start: usize) {
        let WideMembers { has_negated_ascii, has_forgotten, has_property, has_narrowed } = members;
        if has_forgotten || has_narrowed || has_negated_ascii && has_property && negated {
            self.mistrust(&LOSES_WIDE, start..self.at);
        }
    }

    /// PCRE searches for the character with which a look-ahead starts the pattern. It wants that
    /// twice if the rest needs it too, and in one case only if one alternative has it so.
    pub(crate) fn check_leading_character(&mut self, set: Option<&CharSet>, start: usize) {
        // To PCRE, a class of one character is that character.
        let only = set.and_then(CharSet::only);
        let set = set.filter(|_| only.is_none());
        let members = match (set, only.map(Op::Char).or(self.pattern.ops.last().copied())) {
            (Some(set), _) if set.ascii.count_ones() == 2 => set.ascii,
            (None, Some(Op::Char(c))) if c.is_ascii() => 1 << c as u32,
            _ => return,
        };
        // Of a letter's two cases, the small one stands for both.
        let bit = 1 << (members.ilog2() as u8).to_ascii_lowercase();
        let is_watched =
            self.flags.has(Flags::START_OPTIMISED) && self.may_make(&SEARCHES_ONE_CASE);
        if !is_watched || set.is_some() && members != bit | bit >> 32 {
            return;
        }
        self.settle();
        let before = self.group.before.then(self.group.sequence);
        let is_first = before.lengths.max == 0;
        let [exact, caseless] = &mut self.evidence.asserted;
        let has_cases = set.is_some() || *caseless & bit != 0;
        let is_mistaken = if !self.group.only_looks {
            (*exact | *caseless) & bit != 0
                && before.lengths.min == 0
                && (!is_first
                    || self.evidence.has_alternatives
                    || self.text[..start].contains("{0"))
        } else if is_first && !self.group.is_negated {
            let (own, other) = if set.is_some() { (caseless, exact) } else { (exact, caseless) };
            *own |= bit;
            *other & bit != 0
        } else {
            false
        };
        if is_mistaken {
            self.mistrust(
                if has_cases { &SEARCHES_ONE_CASE } else { &SEARCHES_WRONGLY },
                start..self.at,
            );
        }
    }

    /// Checks the look-behind that has been read since `start`. PCRE asked only the first
    /// alternative whether it has several lengths.
    pub(crate) fn check_variable_look_behind(&mut self, is_mixed: bool, start: usize) {
        if is_mixed && self.flags.has(Flags::AUTO_POSSESS) {
            self.mistrust(&POSSESSES_BEHIND, start..self.at);
        }
    }

    /// Checks the backreference that has been read since `start`.
    pub(crate) fn check_restriction(&mut self, start: usize) {
        if self.flags.has(Flags::IGNORE_CASE | Flags::RESTRICTED_CASE) {
            self.mistrust(&IGNORES_RESTRICTION, start..self.at);
        }
    }

    /// What PCRE sees of the character or class that has been read since `start`.
    pub(crate) fn neighbours(&self, start: usize) -> Neighbours {
        match self.is(Engine::Pcre) && !self.is_quoting {
            true => Neighbours::of(&self.text[start..self.at], self.flags),
            false => Neighbours::PLAIN,
        }
    }

    /// Refuses a loop that PCRE may make possessive wrongly, if what ends here completes one.
    pub(crate) fn check_neighbours(&mut self, neighbours: Neighbours, span: Range<usize>) {
        if neighbours.is_trapped && self.flags.has(Flags::AUTO_POSSESS) {
            self.mistrust(&POSSESSES, span);
        }
    }
}
