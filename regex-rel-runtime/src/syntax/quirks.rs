//! Finds where an engine's matches or groups do not follow from its [`Preferences`].
//!
//! There the result depends on how the engine happens to run, so it is refused. The checks err
//! towards refusing.

use super::{Around, Lengths, Op, OrderedTree, Preferences, Side, SyntaxTree, UNBOUNDED};
use crate::util::error::{Error, ErrorKind};

/// The ways in which an engine departs from trying each path on its own.
#[derive(Clone, Copy)]
pub(super) struct Quirks {
    /// It steps back and then runs a look-behind forwards, where JavaScript runs it backwards.
    pub(super) looks_behind_forwards: bool,
    /// A search from an offset sees only as far back as its longest look-behind, so PCRE's
    /// `(?<=\ba)` may take the `a` for the start of the text.
    pub(super) clips_context: bool,
    /// It hands some loops to an automaton and backtracks in others.
    pub(super) mixes_loops: bool,
    /// It folds a count of a count into one, so fancy-regex runs `(a+?)*` as `(a+?)?`.
    pub(super) folds_counts: bool,
    /// In a possessive count, a group may keep what a failed alternative has set.
    pub(super) loses_possessive_groups: bool,
    /// A group may keep what a path that failed has set, as Java's does in `(?=(a))b|a`.
    pub(super) keeps_failed_groups: bool,
}

impl Quirks {
    pub(super) const NONE: Quirks = Quirks {
        looks_behind_forwards: false,
        clips_context: false,
        mixes_loops: false,
        folds_counts: false,
        loses_possessive_groups: false,
        keeps_failed_groups: false,
    };

    /// `tree` as the engine called `name` runs it, unless its matches are unknown.
    pub(super) fn check(
        self,
        tree: SyntaxTree,
        preferences: Preferences,
        name: &str,
    ) -> Result<OrderedTree, Error> {
        let mut survey =
            QuirkSurvey { quirks: self, longest_look_behind: 0, matches: None, groups: None };
        let (mut stack, mut atomics) =
            (Vec::<PartFacts>::new(), preferences.atomics.iter().peekable());
        for (at, &op) in tree.ops.iter().enumerate() {
            let base = stack.len() - op.arity();
            let mut facts = survey.node(op, &stack[base..]);
            while atomics.next_if_eq(&&(at + 1)).is_some() {
                facts = survey.atomic(facts);
            }
            stack.truncate(base);
            stack.push(facts);
        }
        survey.lose_matches(
            self.clips_context && stack[0].reach > survey.longest_look_behind.max(1),
            "a look-behind in it looks further back, with `\\b` or another look-behind, and the \
             engine does not let it in a search from an offset",
        );
        let refusal = |what: &str, cause: &str| {
            let message =
                format!("the {what} of this {name} pattern are not supported, as {cause}");
            Error::new(ErrorKind::Unsupported, message)
        };
        if let Some(cause) = survey.matches {
            return Err(refusal("matches", cause));
        }
        let unknown_groups = survey.groups.map(|cause| refusal("groups", cause));
        Ok(OrderedTree { tree, preferences, unknown_groups })
    }
}

/// What is known of a part of a pattern.
#[derive(Clone, Copy, Default)]
struct PartFacts {
    lengths: Lengths,
    /// How many characters before its start it may look at.
    reach: u32,
    /// It has alternatives that read, or a count that is a range, outside any look-around.
    chooses: bool,
    /// It has an atomic group of several lengths, outside any look-around.
    cuts: bool,
    is_group: bool,
    is_atomic: bool,
    /// It is a count, or groups around one, with this maximum.
    count: Option<u32>,
    /// It is a lazy endless loop, or groups and counts around one.
    is_lazy_loop: bool,
    groups: u32,
    /// Some group in it is not on every path.
    has_optional_group: bool,
    /// Some group in it may be set more than once.
    has_repeated_group: bool,
    /// Some group in it stays set when what follows fails.
    has_lasting_group: bool,
    /// Some group in it is set again once all that follows has matched.
    has_late_group: bool,
}

const LASTING: &str = "it has a group that the engine leaves set when a path through it fails: in \
                       look-around, in an atomic group, or inside a loop that has no choice";

/// The first cause for which the matches are unknown, and the first for the groups.
struct QuirkSurvey {
    quirks: Quirks,
    longest_look_behind: u32,
    matches: Option<&'static str>,
    groups: Option<&'static str>,
}

impl QuirkSurvey {
    fn lose_groups(&mut self, if_so: bool, cause: &'static str) {
        self.groups = self.groups.or(if_so.then_some(cause));
    }

    fn lose_matches(&mut self, if_so: bool, cause: &'static str) {
        self.matches = self.matches.or(if_so.then_some(cause));
    }

    fn node(&mut self, op: Op, operands: &[PartFacts]) -> PartFacts {
        let any = |fact: fn(&PartFacts) -> bool| operands.iter().any(fact);
        let mut facts = PartFacts {
            lengths: Lengths::of(op, operands.iter().map(|operand| operand.lengths)),
            reach: operands.iter().map(|operand| operand.reach).max().unwrap_or(0),
            chooses: any(|operand| operand.chooses),
            cuts: any(|operand| operand.cuts),
            is_group: matches!(op, Op::Capture(_)),
            is_atomic: false,
            count: None,
            is_lazy_loop: false,
            groups: operands.iter().map(|operand| operand.groups).sum(),
            has_optional_group: any(|operand| operand.has_optional_group),
            has_repeated_group: any(|operand| operand.has_repeated_group),
            has_lasting_group: any(|operand| operand.has_lasting_group),
            has_late_group: any(|operand| operand.has_late_group),
        };
        match op {
            Op::Empty | Op::Char(_) | Op::Set(_) => {}
            Op::Look(look) => facts.reach = look.sight().sees(Side::AsciiWord).into(),
            Op::Concat(_) => {
                let before = |reach: u32, operand: &PartFacts| {
                    operand.reach.max(reach.saturating_sub(operand.lengths.min))
                };
                facts.reach = operands.iter().rev().fold(0, before);
            }
            Op::Capture(_) => {
                facts.groups += 1;
                (facts.count, facts.is_lazy_loop) = (operands[0].count, operands[0].is_lazy_loop);
            }
            Op::Alternate(_) => {
                facts.chooses |= facts.lengths.max > 0;
                self.make_optional(&mut facts);
            }
            Op::Repeat { min, max, lazy } => self.repeat(&mut facts, operands[0], min, max, lazy),
            Op::Around(around) => self.look_around(&mut facts, operands[0], around),
        }
        facts
    }

    fn make_optional(&mut self, facts: &mut PartFacts) {
        self.lose_groups(facts.has_lasting_group, LASTING);
        facts.has_optional_group = facts.groups > 0;
    }

    fn make_lasting(&mut self, facts: &mut PartFacts) {
        if self.quirks.keeps_failed_groups {
            self.lose_groups(facts.has_optional_group, LASTING);
            facts.has_lasting_group = facts.groups > 0;
        }
    }

    fn repeat(&mut self, facts: &mut PartFacts, body: PartFacts, min: u32, max: u32, lazy: bool) {
        let may_be_empty = body.lengths.min == 0 && body.lengths.max > 0;
        self.lose_matches(
            self.quirks.mixes_loops && max == UNBOUNDED && may_be_empty,
            "it has an endless loop whose body can be empty, which the engine ends in two ways",
        );
        if self.quirks.folds_counts && max == UNBOUNDED {
            const FOLDED: &str =
                "it has a count of a count, which the engine wrongly folds into one";
            self.lose_matches(body.is_lazy_loop, FOLDED);
            self.lose_groups(body.is_group && body.count == Some(1) && min > 0, FOLDED);
        }
        (facts.count, facts.is_lazy_loop) =
            (Some(max), body.is_lazy_loop || lazy && max == UNBOUNDED);
        self.lose_groups(
            self.quirks.loses_possessive_groups && max > 1 && body.is_atomic && (body.chooses && body.groups > 0 || body.has_optional_group || body.has_repeated_group),
            "it has a group and a choice in a possessive count, where the engine may keep a span that failed",
        );
        if self.quirks.keeps_failed_groups && (min, max) != (0, 1) {
            self.lose_groups(
                max > 1 && body.has_late_group,
                "it has a repeated group inside a loop, which the engine sets to an earlier round",
            );
            // Java runs such a loop without backtracking, and tends only its outermost group.
            if !body.chooses {
                let is_tended = body.is_group && body.groups == 1 && body.lengths.min > 0;
                facts.has_lasting_group |= body.groups > 0 && !is_tended;
                facts.has_late_group |= is_tended && min < max && !lazy;
            }
        }
        facts.has_repeated_group |= max > 1 && body.groups > 0;
        if min < max {
            facts.chooses = true;
            self.lose_groups(facts.has_lasting_group, LASTING);
        }
        if min == 0 {
            self.make_optional(facts);
        }
    }

    fn look_around(&mut self, facts: &mut PartFacts, body: PartFacts, around: Around) {
        if around.behind {
            facts.reach = body.reach.saturating_add(body.lengths.max);
            self.longest_look_behind = self.longest_look_behind.max(body.lengths.max);
            self.lose_matches(
                body.cuts,
                "it has an atomic group of several lengths in a look-behind",
            );
        }
        if around.behind && !around.negated && self.quirks.looks_behind_forwards {
            self.lose_groups(
                body.has_repeated_group || body.groups > 0 && !body.lengths.is_fixed(),
                "it has a look-behind with a repeated group, or with a group and several lengths",
            );
        }
        facts.has_optional_group |= around.negated && body.groups > 0;
        self.make_lasting(facts);
        (facts.chooses, facts.cuts) = (false, false);
    }

    fn atomic(&mut self, mut facts: PartFacts) -> PartFacts {
        self.make_lasting(&mut facts);
        PartFacts {
            cuts: facts.cuts || !facts.lengths.is_fixed(),
            is_group: false,
            is_atomic: true,
            count: None,
            is_lazy_loop: false,
            ..facts
        }
    }
}
