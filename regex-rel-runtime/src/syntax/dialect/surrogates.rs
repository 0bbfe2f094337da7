//! Where UTF-16 shows through. No string has a lone surrogate, but an engine may see half a pair:
//!
//! - JavaScript without `u` or `v` matches code units.
//! - node's search, and Java's for some patterns, also starts between the halves of a pair.
//! - Java's look-behind counts code units, unless a character above U+FFFF comes later in the text
//!   of the pattern.

use super::{CharSet, Engine, Flags, Op, Parsed, Parser, Shape, SyntaxTree, built_in};
use crate::syntax::{Around, UNBOUNDED, Unit};

pub(super) const FIRST: u32 = 0xD800;
const FIRST_LOW: u32 = 0xDC00;
const LAST: u32 = 0xDFFF;

/// The first character that takes a pair. Under [`Unit::Utf16`] it stands in for [`FIRST`].
const FIRST_PAIRED: u32 = 0x10000;
const PAIRED: &str = r"\x{10000}-\x{10FFFF}";

#[derive(Default)]
pub(super) struct Surrogates {
    /// The high half of the next character has been read.
    is_halfway: bool,
    /// Where the last character above U+FFFF ends in the text.
    pairs_end: usize,
    /// The pattern has a set that makes Java's search step by characters.
    pub(super) steps_by_character: bool,
    /// It has a literal that does so only when it stands alone.
    may_step_by_character: bool,
    pub(super) has_references: bool,
    /// The current item has lost characters to [`Parser::as_seen`].
    met_pair: bool,
}

/// The characters from `first` to `last`, with the stand-ins for any surrogates if those count.
pub(super) fn characters(first: u32, last: u32, with_stand_ins: bool) -> CharSet {
    let part = |low: u32, high: u32, shift: u32| {
        let (first, last) = (first.max(low) + shift, last.min(high) + shift);
        match (char::from_u32(first), char::from_u32(last)) {
            (Some(first), Some(last)) if first <= last => CharSet::range(first, last),
            _ => CharSet::default(),
        }
    };
    if last < FIRST {
        return part(0, last, 0);
    }
    let shift = if with_stand_ins { FIRST_PAIRED - FIRST } else { 0 };
    CharSet::union(&[part(0, FIRST - 1, 0), part(FIRST, LAST, shift), part(LAST + 1, last, 0)])
}

fn has_paired(set: &CharSet) -> bool {
    set.wide_ranges().last().is_some_and(|range| u32::from(range.end()) >= FIRST_PAIRED)
}

impl Parser<'_> {
    pub(super) fn survey_surrogates(&mut self) {
        let last = self.text.bytes().rposition(|byte| byte >= 0xF0);
        self.surrogates.pairs_end = last.map_or(0, |at| at + 4);
        self.surrogates.steps_by_character = last.is_some();
    }

    /// The code of the literal `c`, which has just been read. A pair is read twice, a half each.
    pub(super) fn code_of(&mut self, c: char) -> u32 {
        let Some(offset) = u32::from(c).checked_sub(FIRST_PAIRED) else { return c.into() };
        if !self.dialect.reads_units {
            return c.into();
        }
        self.surrogates.is_halfway ^= true;
        if !self.surrogates.is_halfway {
            return FIRST_LOW + (offset & 0x3FF);
        }
        self.at -= c.len_utf8();
        FIRST + (offset >> 10)
    }

    pub(super) fn looks_back_by_units(&self) -> bool {
        self.is(Engine::Java) && self.at >= self.surrogates.pairs_end
    }

    /// Where only the low half of a pair is seen, `set` has all pairs or none.
    pub(super) fn as_seen(&mut self, set: CharSet, has_low_halves: bool) -> Parsed<CharSet> {
        if !self.flags.has(Flags::SEES_HALVES) {
            return Ok(set);
        }
        self.surrogates.met_pair |= has_paired(&set);
        if has_low_halves {
            return self.union(&[set, built_in::class(PAIRED, false)]);
        }
        self.intersection(&set, &built_in::class(PAIRED, true))
    }

    /// As [`as_seen`](Parser::as_seen), for the set of the codes from `first` to `last`.
    pub(super) fn as_seen_in_range(
        &mut self,
        set: CharSet,
        first: u32,
        last: u32,
        start: usize,
    ) -> Parsed<CharSet> {
        let is_wide = last >= FIRST_PAIRED || first <= LAST && last >= FIRST;
        let has_cases = self.flags.has(Flags::IGNORE_CASE | Flags::UNICODE_CASE);
        self.surrogates.steps_by_character |= is_wide && first < last;
        self.surrogates.may_step_by_character |= is_wide || has_cases;
        let (has_any, has_all) =
            (first <= LAST && last >= FIRST_LOW, first <= FIRST_LOW && last >= LAST);
        if self.flags.has(Flags::SEES_HALVES) && has_any != has_all {
            self.defer("a surrogate in a look-behind", start);
        }
        self.as_seen(set, has_all)
    }

    /// The shape of an item that is one character, of `set` if it is no literal.
    pub(super) fn shape_of_set(&mut self, set: Option<&CharSet>, start: usize) -> Shape {
        let has_pairs = self.flags.has(Flags::SEES_HALVES) && set.is_some_and(has_paired);
        let reads_half = std::mem::take(&mut self.surrogates.met_pair) || has_pairs;
        Shape { reads_half, neighbours: self.neighbours(start), ..Shape::CHARACTER }
    }

    /// Ends the `body` of a look-behind. If that is as many code units long as it is characters,
    /// only its first character can be half of a pair, and none a whole one.
    pub(super) fn keep_pairs_out(&mut self, body: Shape, start: usize) {
        if !body.reads_half {
            return;
        }
        if body.asserts_before_half || body.lengths.max > body.lengths.min.max(1) {
            let feature = "a look-behind that may see half of a surrogate pair, and that has \
                           several lengths or an assertion,";
            return self.defer(feature, start);
        }
        if let Some(max) = body.lengths.max.checked_sub(2) {
            self.pattern.push_set(built_in::class(PAIRED, false));
            built_in::append("(?s:.)", &mut self.pattern);
            self.pattern.ops.extend_from_slice(&[
                Op::Repeat { min: 0, max, lazy: false },
                Op::Concat(2),
                Op::Around(Around { behind: true, negated: true }),
                Op::Concat(2),
            ]);
        }
    }

    /// Adds the matches that a search finds by starting between the halves of a pair.
    pub(super) fn search_inside_pairs(&mut self, whole: Shape) {
        if self.matches_inside_pairs(whole) {
            built_in::append(&format!("(?=[{PAIRED}])"), &mut self.pattern);
            self.pattern.ops.push(Op::Alternate(2));
        }
    }

    /// Whether a pattern that reads characters has an empty match there, which a search may find.
    pub(super) fn matches_inside_pairs(&mut self, whole: Shape) -> bool {
        let is_java = self.is(Engine::Java);
        if !(self.dialect.is_strict || is_java && !self.surrogates.steps_by_character) {
            return false;
        }
        // Java's `.` takes the low half. Short of looking back, that is as if it took the pair.
        let reads_half = is_java && whole.starts_with_dot;
        let matters = if reads_half { whole.starts_content_with_half } else { whole.holds_in_pair };
        // Whether Java's backreference holds there depends on the path, as it fails if it is unset.
        if is_java
            && self.surrogates.has_references
            && whole.may_split_pair
            && (whole.lengths.min == 0 || reads_half)
        {
            self.defer(
                "a search that may start inside a surrogate pair and meet a backreference",
                0,
            );
        } else if matters && is_java && (reads_half || self.surrogates.may_step_by_character) {
            self.defer("a search that may start inside a surrogate pair and look back", 0);
        }
        matters && whole.may_split_pair
    }
}

/// The unit for a pattern that was read over code units: characters, unless that would differ.
///
/// It does not if every set with a surrogate has them all and stands under `*` or `+`, and nothing
/// can tell a position inside a pair. A pair that two such loops share can then go to one of them,
/// unless both are `+`.
pub(super) fn unit_of(pattern: &SyntaxTree, whole: Shape) -> Unit {
    /// Whether a part may be empty, and whether it may start and end with such a `+`.
    #[derive(Clone, Copy, Default)]
    struct Edges {
        is_optional: bool,
        starts: bool,
        ends: bool,
    }

    let (mut values, mut has_loops) = (Vec::<Edges>::new(), false);
    for (at, &op) in pattern.ops.iter().enumerate() {
        let first = values.len() - op.arity();
        let operands = &values[first..];
        let mut edges = Edges { is_optional: true, ..Edges::default() };
        match op {
            Op::Char(c) if u32::from(c) >= FIRST_PAIRED => return Unit::Utf16,
            Op::Set(set) if has_paired(&pattern.sets[set as usize]) => {
                let last = pattern.sets[set as usize].wide_ranges().last();
                let has_all = last.is_some_and(|range| {
                    u32::from(range.start()) <= FIRST_PAIRED && range.end() == char::MAX
                });
                let Some(&Op::Repeat { min: min @ (0 | 1), max: UNBOUNDED, .. }) =
                    pattern.ops.get(at + 1).filter(|_| has_all)
                else {
                    return Unit::Utf16;
                };
                has_loops = true;
                edges = Edges { is_optional: false, starts: min == 1, ends: min == 1 };
            }
            Op::Char(_) | Op::Set(_) => edges.is_optional = false,
            Op::Empty | Op::Look(_) | Op::Around(_) => {}
            Op::Capture(_) => edges = operands[0],
            Op::Repeat { min, max, .. } => {
                let is_loop_of_set = matches!(pattern.ops[at - 1], Op::Set(_));
                if max > 1 && operands[0].starts && operands[0].ends && !is_loop_of_set {
                    return Unit::Utf16;
                }
                edges = Edges { is_optional: min == 0 || operands[0].is_optional, ..operands[0] };
            }
            Op::Alternate(_) => {
                edges.is_optional = false;
                for choice in operands {
                    edges.is_optional |= choice.is_optional;
                    edges.starts |= choice.starts;
                    edges.ends |= choice.ends;
                }
            }
            Op::Concat(_) => {
                for next in operands {
                    if edges.ends && next.starts {
                        return Unit::Utf16;
                    }
                    edges.starts |= edges.is_optional && next.starts;
                    edges.ends = next.ends || edges.ends && next.is_optional;
                    edges.is_optional &= next.is_optional;
                }
            }
        }
        values.truncate(first);
        values.push(edges);
    }
    let is_told = whole.may_split_pair && (has_loops || whole.holds_in_pair);
    if is_told { Unit::Utf16 } else { Unit::Char }
}
