//! Where PCRE departs from its manual.

use std::ops::Range;

use crate::syntax::dialect::possessive::Neighbours;
use crate::syntax::dialect::{CharSet, Engine, Flags, Op, Parser};

/// What PCRE's brackets hold that decides whether they match the characters above U+00FF.
#[derive(Clone, Copy, Default)]
pub(crate) struct WideMembers {
    has_negated_ascii: bool,
    /// A POSIX class that is not negated has come since the last such class.
    has_forgotten: bool,
    has_property: bool,
}

impl Parser<'_> {
    /// Notes the member of brackets that has been read since `start`.
    pub(crate) fn note_member(&self, members: &mut WideMembers, start: usize) {
        let text = if self.is_quoting { "" } else { &self.text[start..self.at] };
        let is_unicode = self.flags.has(Flags::UNICODE_CLASSES);
        let is_posix = text.starts_with("[:");
        let is_ascii = !is_unicode || text.ends_with("ascii:]") || text.ends_with("xdigit:]");
        let is_negated = text.starts_with("[:^") || matches!(text, r"\D" | r"\S" | r"\W");
        if is_ascii && (is_posix || is_negated) {
            members.has_forgotten = members.has_negated_ascii && !is_negated;
            members.has_negated_ascii |= is_negated;
        }
        members.has_property |= !is_unicode && (text.starts_with(r"\p") || text.starts_with(r"\P"));
    }

    pub(crate) fn check_members(&mut self, members: WideMembers, negated: bool, start: usize) {
        let WideMembers { has_negated_ascii, has_forgotten, has_property } = members;
        if self.is(Engine::Pcre) && (has_forgotten || has_negated_ascii && has_property && negated)
        {
            let mistake = "loses the characters above U+00FF of a negated class in these brackets";
            self.mistrust(mistake, "spell that class as ranges", start..self.at);
        }
    }

    /// PCRE searches for the character with which a look-ahead starts the pattern. It wants that
    /// twice if the rest needs it too, and in one case only if one alternative has it so.
    pub(crate) fn check_leading_character(&mut self, set: Option<&CharSet>, start: usize) {
        let members = match (set, self.pattern.ops.last()) {
            (Some(set), _) if set.ascii.count_ones() == 2 => set.ascii,
            (None, Some(&Op::Char(c))) if c.is_ascii() => 1 << c as u32,
            _ => return,
        };
        // Of a letter's two cases, the small one stands for both.
        let bit = 1 << (members.ilog2() as u8).to_ascii_lowercase();
        let is_watched = self.flags.has(Flags::START_OPTIMISED) && self.unsupported.is_none();
        if !is_watched || set.is_some() && members != bit | bit >> 32 {
            return;
        }
        self.settle();
        let before = self.group.before.then(self.group.sequence);
        let is_first = before.lengths.max == 0;
        let [exact, caseless] = &mut self.asserted;
        let is_mistaken = if !self.group.only_looks {
            (*exact | *caseless) & bit != 0
                && before.lengths.min == 0
                && (!is_first || self.has_alternatives || self.text[..start].contains("{0"))
        } else if is_first && !self.group.is_negated {
            let (own, other) = if set.is_some() { (caseless, exact) } else { (exact, caseless) };
            *own |= bit;
            *other & bit != 0
        } else {
            false
        };
        if is_mistaken {
            let mistake = "may search wrongly for this character, after a look-ahead for it";
            self.mistrust(mistake, "start the pattern with `(*NO_START_OPT)`", start..self.at);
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
            let mistake = "may wrongly make the loop before this possessive";
            self.mistrust(mistake, "start the pattern with `(*NO_AUTO_POSSESS)`", span);
        }
    }
}
