//! What can be read off the structure of a term or a state, without expanding it.

use crate::syntax::{Lengths, Sight, UNBOUNDED};
use crate::util::intern::mix;

#[derive(Clone, Copy)]
pub(crate) struct Facts {
    pub(crate) lengths: Lengths,
    /// It has no assertion and no operator that takes strings away, so it has strings of both
    /// lengths, and the same ones wherever it stands.
    pub(crate) is_plain: bool,
    /// A hash that is the same for `a{0,5}b` and `a{0,9}b`, of which one *covers* the other. Two
    /// shapes that differ rule a cover out, and two that agree prove nothing.
    pub(crate) shape: u32,
    /// It has a counter, so another may cover it without being equal to it.
    pub(crate) has_counter: bool,
    /// Which of the first 32 classes every string has a character of. Only ASCII counts, which is
    /// the same in UTF-16.
    pub(super) required_classes: u32,
    /// It matches the empty string, whatever stands around it.
    pub(super) nullable: bool,
    /// What its assertions can see of the character before it.
    pub(super) sight: Sight,
    /// The look-behinds for which it needs to know what came before it.
    pub(super) behinds: LookBehinds,
}

/// A set of look-behinds.
///
/// ```text
/// | 16 bits, by the body's number mod 16 | 16 bits, one for each set |
///   tracked: `(?<=ab+)`                    of one character: `(?<=[a-z])`
/// ```
///
/// One of a single character only needs a bit of context. Any other is *tracked* by an automaton, as
/// are those beyond the first 16 sets. Two that share a bit only keep each other's tracker longer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct LookBehinds(pub(super) u32);

impl LookBehinds {
    pub(super) const NONE: LookBehinds = LookBehinds(0);
    pub(super) const ONE_CHAR_BITS: u32 = u16::BITS;

    /// The bit of a look-behind that has to be tracked from the start, by the number of its body.
    pub(super) fn tracked(body: u32) -> LookBehinds {
        LookBehinds(
            1 << (LookBehinds::ONE_CHAR_BITS + body % (u32::BITS - LookBehinds::ONE_CHAR_BITS)),
        )
    }

    #[inline(always)]
    pub(super) fn of_one_char(self) -> u16 {
        self.0 as u16
    }

    #[inline(always)]
    pub(super) fn of_any_length(self) -> LookBehinds {
        LookBehinds(self.0 & !(u16::MAX as u32))
    }

    pub(super) fn meets(self, other: LookBehinds) -> bool {
        self.0 & other.0 != 0
    }
}

impl Facts {
    #[inline(always)]
    pub(super) fn leaf(lengths: Lengths, is_plain: bool, shape: u32) -> Facts {
        Facts {
            lengths,
            is_plain,
            shape,
            has_counter: false,
            required_classes: 0,
            nullable: false,
            sight: Sight(0),
            behinds: LookBehinds::NONE,
        }
    }

    /// The facts of a union that has no member yet.
    pub(super) fn empty_union(shape: u32) -> Facts {
        Facts { required_classes: u32::MAX, ..Facts::leaf(Lengths::NONE, true, shape) }
    }

    /// Whether its strings depend on what came before it.
    #[inline(always)]
    pub(super) fn looks_back(&self) -> bool {
        self.sight.0 != 0 || self.behinds.0 != 0
    }

    /// These facts for a finished set of strings, which sees nothing before it.
    #[inline(always)]
    pub(super) fn finished(self) -> Facts {
        Facts { sight: Sight(0), behinds: LookBehinds::NONE, ..self }
    }

    /// The facts of a union. They keep this shape, since nothing covers a union but itself.
    pub(super) fn or(self, other: &Facts) -> Facts {
        Facts {
            lengths: self.lengths.or(other.lengths),
            is_plain: self.is_plain && other.is_plain,
            required_classes: self.required_classes & other.required_classes,
            nullable: self.nullable || other.nullable,
            sight: Sight(self.sight.0 | other.sight.0),
            behinds: LookBehinds(self.behinds.0 | other.behinds.0),
            ..self
        }
    }

    #[inline(always)]
    pub(super) fn then(&self, next: &Facts) -> Facts {
        let (sight, behinds) = match self.lengths.min {
            0 => (next.sight.0, next.behinds),
            _ => (0, next.behinds.of_any_length()),
        };
        Facts {
            lengths: self.lengths.then(next.lengths),
            is_plain: self.is_plain && next.is_plain,
            shape: mix((self.shape as u64) << 32, next.shape as u64) as u32,
            has_counter: self.has_counter || next.has_counter,
            required_classes: self.required_classes | next.required_classes,
            nullable: self.nullable && next.nullable,
            sight: Sight(self.sight.0 | sight),
            behinds: LookBehinds(self.behinds.0 | behinds.0),
        }
    }

    /// The facts of a repetition of these, whose body has the number `body`.
    pub(super) fn repeated(&self, body: u32, Count { min, max }: Count) -> Facts {
        // Counters can only cover each other if one of their ends is open.
        let open = min == 0 || max == UNBOUNDED;
        Facts {
            lengths: self.lengths.repeated(min, max),
            shape: mix(body as u64, if open { 1 } else { min as u64 + 1 } << 32) as u32,
            has_counter: min != max,
            required_classes: if min == 0 { 0 } else { self.required_classes },
            nullable: min == 0,
            ..*self
        }
    }
}

/// How often something is repeated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Count {
    pub(crate) min: u32,
    /// It may be [`UNBOUNDED`].
    pub(crate) max: u32,
}

impl Count {
    pub(crate) const ANY: Count = Count { min: 0, max: UNBOUNDED };
    pub(super) const ONCE: Count = Count { min: 1, max: 1 };

    /// What is left after `rounds`, which are at most `max`.
    #[inline(always)]
    pub(crate) fn less(self, rounds: u32) -> Count {
        let max = if self.max == UNBOUNDED { UNBOUNDED } else { self.max - rounds };
        Count { min: self.min.saturating_sub(rounds), max }
    }

    #[inline(always)]
    pub(crate) fn includes(self, other: Count) -> bool {
        self.min <= other.min && other.max <= self.max
    }

    /// The one count for `(x{inner}){self}`. There is none if it would have gaps, as `(a{2})*` has,
    /// or would overflow.
    pub(super) fn times(self, inner: Count) -> Option<Count> {
        let product = |a, b| match (a, b) {
            (0, _) | (_, 0) => Some(0),
            (UNBOUNDED, _) | (_, UNBOUNDED) => Some(UNBOUNDED),
            _ => u32::checked_mul(a, b).filter(|&product| product != UNBOUNDED),
        };
        let (min, least) = (u64::from(self.min), u64::from(inner.min));
        let gapless = self.min == self.max || (min + 1) * least <= min * u64::from(inner.max) + 1;
        let count =
            Count { min: product(self.min, inner.min)?, max: product(self.max, inner.max)? };
        gapless.then_some(count)
    }

    /// The one count for `x{self}x{more}`, unless it would overflow.
    pub(super) fn plus(self, more: Count) -> Option<Count> {
        let sum = |a, b| match (a, b) {
            (UNBOUNDED, _) | (_, UNBOUNDED) => Some(UNBOUNDED),
            _ => u32::checked_add(a, b).filter(|&sum| sum != UNBOUNDED),
        };
        Some(Count { min: sum(self.min, more.min)?, max: sum(self.max, more.max)? })
    }

    #[inline(always)]
    pub(super) fn bits(self) -> u64 {
        (self.min as u64) << 32 | self.max as u64
    }
}
