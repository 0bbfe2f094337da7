//! Where an engine does not do what its manual says. A proof that followed either would mislead
//! somebody, so such a pattern is refused, with a way to write it that the engine gets right.

use std::ops::Range;

use super::{CharSet, Flags, Op, Parser, Syntax};
use crate::util::error::{Error, ErrorKind};
use crate::util::options::Mode;

/// What PCRE's brackets hold that decides whether they match the characters above U+00FF.
#[derive(Clone, Copy, Default)]
pub(super) struct WideMembers {
    has_negated_ascii: bool,
    /// A POSIX class that is not negated has come since the last such class.
    has_forgotten: bool,
    has_property: bool,
}

impl Parser<'_> {
    /// Notes the member of brackets that has been read since `start`.
    pub(super) fn note_member(&self, members: &mut WideMembers, start: usize) {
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

    pub(super) fn check_members(&mut self, members: WideMembers, negated: bool, start: usize) {
        let WideMembers { has_negated_ascii, has_forgotten, has_property } = members;
        if self.is(Syntax::Pcre) && (has_forgotten || has_negated_ascii && has_property && negated)
        {
            let mistake = "loses the characters above U+00FF of a negated class in these brackets";
            self.mistrust(mistake, "spell that class as ranges", start..self.at);
        }
    }

    /// CPython skips ahead to a class that starts the pattern, reading it under the global flags.
    pub(super) fn check_leading_class(&mut self, set: &CharSet, start: usize) {
        let is_scoped = self.flags.has(Flags::UNICODE_CLASSES) == (self.global_type == Some('a'));
        let is_leading = self.mode == Mode::Search && self.pattern.ops.is_empty();
        if self.is(Syntax::Python) && is_scoped && is_leading && set.wide.is_some() {
            let text = self.text[start..self.at].to_ascii_lowercase();
            let has_class = [r"\d", r"\s", r"\w"].iter().any(|class| text.contains(class));
            if has_class && !self.rest().starts_with(['*', '+', '?']) {
                let mistake = "searches for a leading class without its group's `a` or `u`";
                self.mistrust(mistake, "spell that class as ranges", start..self.at);
            }
        }
    }

    /// PCRE searches for the character with which a look-ahead starts the pattern. It wants that
    /// twice if the rest needs it too, and in one case only if one alternative has it so.
    pub(super) fn check_leading_character(&mut self, set: Option<&CharSet>, start: usize) {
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

    pub(super) fn mistrust(&mut self, mistake: &str, remedy: &str, span: Range<usize>) {
        if self.unsupported.is_none() {
            let message =
                format!("this is not supported, as {} {mistake}; {remedy}", self.dialect.name);
            self.unsupported = Some(Error::new(ErrorKind::Unsupported, message).at(span));
        }
    }
}
