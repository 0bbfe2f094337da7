//! What an engine can tell about a part of a pattern before it matches. Its refusals and its quirks
//! depend on that.

use super::possessive::Neighbours;
use crate::syntax::{Lengths, UNBOUNDED};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) lengths: Lengths,
    /// A group or a count in it has more than one length.
    pub(super) varies: bool,
    /// The greatest product of nested counts, which Go bounds.
    pub(super) copies: u32,
    /// It has an alternative or a count that is a range, outside any look-around.
    pub(super) branches: bool,
    /// The engine finds no greatest length for it, though it may have one. For Java it repeats a
    /// group that branches or has a backreference, and for PCRE it has an endless count.
    pub(super) loops: bool,
    /// It has a `\R`, outside any look-around.
    pub(super) breaks_line: bool,
    /// It has an assertion, a look-around or something atomic.
    pub(super) asserts: bool,
    /// It has an assertion that may hold between the halves of a surrogate pair.
    pub(super) may_split_pair: bool,
    /// It matches there, given that no character can be read there.
    pub(super) holds_in_pair: bool,
    /// It has a set to which half a pair is not as the whole, in a look-behind that sees halves.
    pub(super) reads_half: bool,
    /// An assertion stands before such a set.
    pub(super) asserts_before_half: bool,
    /// Before it has read anything, it may try a `.`.
    pub(super) starts_with_dot: bool,
    /// Before it has read anything, it may look back.
    pub(super) starts_looking_back: bool,
    /// The same, and be content with seeing half a pair.
    pub(super) starts_content_with_half: bool,
    pub(super) neighbours: Neighbours,
}

impl Shape {
    pub(super) const EMPTY: Shape = Shape {
        lengths: Lengths::ZERO,
        varies: false,
        copies: 1,
        branches: false,
        loops: false,
        breaks_line: false,
        asserts: false,
        may_split_pair: false,
        holds_in_pair: true,
        reads_half: false,
        asserts_before_half: false,
        starts_with_dot: false,
        starts_looking_back: false,
        starts_content_with_half: false,
        neighbours: Neighbours::EMPTY,
    };
    pub(super) const CHARACTER: Shape =
        Shape { lengths: Lengths::ONE, asserts: false, ..Shape::ASSERTION };
    pub(super) const ASSERTION: Shape = Shape {
        asserts: true,
        holds_in_pair: false,
        neighbours: Neighbours::PLAIN,
        ..Shape::EMPTY
    };

    /// What holds of two parts together if it holds of either, where `other` may or may not come
    /// first.
    fn with(self, other: Shape, may_lead: bool) -> Shape {
        Shape {
            varies: self.varies || other.varies,
            copies: self.copies.max(other.copies),
            branches: self.branches || other.branches,
            loops: self.loops || other.loops,
            breaks_line: self.breaks_line || other.breaks_line,
            asserts: self.asserts || other.asserts,
            may_split_pair: self.may_split_pair || other.may_split_pair,
            reads_half: self.reads_half || other.reads_half,
            asserts_before_half: self.asserts_before_half || other.asserts_before_half,
            starts_with_dot: self.starts_with_dot || may_lead && other.starts_with_dot,
            starts_looking_back: self.starts_looking_back || may_lead && other.starts_looking_back,
            starts_content_with_half: self.starts_content_with_half
                || may_lead && other.starts_content_with_half,
            ..self
        }
    }

    pub(super) fn then(self, next: Shape) -> Shape {
        let both = self.with(next, self.lengths.min == 0);
        Shape {
            lengths: self.lengths.then(next.lengths),
            holds_in_pair: self.holds_in_pair && next.holds_in_pair,
            asserts_before_half: both.asserts_before_half || self.asserts && next.reads_half,
            neighbours: self.neighbours.then(next.neighbours),
            ..both
        }
    }

    pub(super) fn or(self, other: Shape) -> Shape {
        Shape {
            lengths: self.lengths.or(other.lengths),
            branches: true,
            holds_in_pair: self.holds_in_pair || other.holds_in_pair,
            neighbours: self.neighbours.or(other.neighbours),
            ..self.with(other, true)
        }
    }

    pub(super) fn repeated(self, min: u32, max: u32) -> Shape {
        let copies = if max == UNBOUNDED { min.max(1) } else { max };
        Shape {
            lengths: self.lengths.repeated(min, max),
            varies: self.varies || min != max,
            copies: self.copies.saturating_mul(copies).max(1),
            branches: self.branches || min != max,
            holds_in_pair: self.holds_in_pair || min == 0,
            ..self
        }
    }

    /// The shape of the same with only its first match, which PCRE may or may not leave early.
    pub(super) fn atomic(self, may_be_left_early: bool) -> Shape {
        Shape {
            asserts: true,
            // Which match is first depends on whole characters.
            asserts_before_half: self.reads_half,
            neighbours: self.neighbours.atomic(may_be_left_early),
            ..self
        }
    }

    /// The shape of a look-around with this body.
    pub(super) fn looked_at(self, behind: bool, negated: bool) -> Shape {
        let holds_in_pair = self.holds_in_pair != negated;
        let starts_looking_back = behind || self.starts_looking_back;
        Shape {
            may_split_pair: true,
            neighbours: self.neighbours.looked_at(),
            holds_in_pair,
            starts_with_dot: !behind && self.starts_with_dot,
            starts_looking_back,
            starts_content_with_half: match behind {
                true => holds_in_pair,
                false => self.starts_content_with_half || negated && starts_looking_back,
            },
            ..Shape::ASSERTION
        }
    }
}
