//! Constructors that keep the language and shorten the text.
//!
//! `concat`, `alternate` and `tidy` only drop what is trivial, so what a person wrote keeps its
//! shape. `then`, `or` and `repeat` also factor and count, for the parts that are worked out.

use super::{Arena, Expr, ExprId, STEPS_PER_NODE, STEPS_PER_PART};
use crate::syntax::UNBOUNDED;

/// How many levels down `or` keeps factoring, which bounds its recursion.
const FACTORING_DEPTH: u32 = 24;

/// A run of one character is counted from this length on, since `ll` reads better than `l{2}`.
const SHORTEST_COUNTED_RUN: usize = 6;

/// A set this small may be one letter in either case.
const CASES_OF_A_LETTER: u32 = 4;

/// A node seen as a repetition, which any node is of itself.
#[derive(Clone, Copy)]
struct Repetition {
    body: ExprId,
    min: u32,
    max: u32,
    lazy: bool,
}

impl Repetition {
    /// This count followed by another of the same body, unless the numbers overflow.
    fn plus(self, other: Repetition) -> Option<Repetition> {
        let sum = |left: u32, right| left.checked_add(right).filter(|&sum| sum < UNBOUNDED);
        let is_unbounded = self.max == UNBOUNDED || other.max == UNBOUNDED;
        let max = if is_unbounded { UNBOUNDED } else { sum(self.max, other.max)? };
        Some(Repetition {
            min: sum(self.min, other.min)?,
            max,
            lazy: self.lazy || other.lazy,
            ..self
        })
    }
}

impl Arena {
    pub(in crate::translate) fn concat(&mut self, parts: &[ExprId]) -> ExprId {
        let mut flat = Vec::with_capacity(parts.len());
        for &part in parts {
            match &self.nodes[part.0 as usize].0 {
                Expr::Concat(inner) => flat.extend_from_slice(inner),
                _ if part == ExprId::NOTHING => return part,
                _ => flat.push(part),
            }
        }
        if let [only] = flat[..] { only } else { self.add(Expr::Concat(flat.into())) }
    }

    pub(in crate::translate) fn alternate(&mut self, parts: &[ExprId]) -> ExprId {
        let mut parts: Vec<ExprId> =
            parts.iter().copied().filter(|&part| part != ExprId::NOTHING).collect();
        // The anchor of `\A|(?m:^)` adds nothing.
        if let [ExprId::KEPT_START, other] = parts[..]
            && self.facts(other).lengths.max == 0
            && self.facts(other).empty_at_start
        {
            parts.remove(0);
        }
        let any = match parts[..] {
            [] => ExprId::NOTHING,
            [only] => only,
            _ => self.add(Expr::Alternate(parts.into())),
        };
        let facts = self.facts(any);
        if facts.lengths.max == 0 && facts.empty_anywhere && !self.captures(any) {
            ExprId::EMPTY
        } else {
            any
        }
    }

    /// The id of `node`, without its trivial parts.
    pub(in crate::translate) fn tidy(&mut self, node: Expr) -> ExprId {
        match node {
            Expr::Concat(parts) => self.concat(&parts),
            Expr::Alternate(parts) => self.alternate(&parts),
            // These say nothing about strings, but they set their groups.
            Expr::Repeat { body, min: 0, .. } | Expr::Around { body, negated: false, .. }
                if self.captures(body) =>
            {
                self.add(node)
            }
            Expr::Repeat { body, min, max, .. }
                if max == 0 || body == ExprId::NOTHING || self.facts(body).lengths.max == 0 =>
            {
                if min == 0 {
                    ExprId::EMPTY
                } else {
                    body
                }
            }
            Expr::Repeat { body, min: 1, max: 1, .. } => body,
            Expr::Capture { body: ExprId::NOTHING, .. } => ExprId::NOTHING,
            Expr::Around { body, negated, .. }
                if body == ExprId::NOTHING || self.facts(body).empty_anywhere =>
            {
                if negated == (body == ExprId::NOTHING) { ExprId::EMPTY } else { ExprId::NOTHING }
            }
            Expr::Around { body, negated: false, .. } if self.facts(body).lengths.max == 0 => body,
            other => self.add(other),
        }
    }

    pub(in crate::translate) fn repeat(&mut self, body: ExprId, min: u32, max: u32) -> ExprId {
        self.counted(Repetition { body, min, max, lazy: false })
    }

    fn counted(&mut self, mut count: Repetition) -> ExprId {
        if (count.min, count.max) == (0, 1) && self.facts(count.body).empty_anywhere {
            return count.body;
        }
        // The counts of a repeated repetition multiply, unless that would fill gaps between them.
        if let Expr::Repeat { body, min: min @ 0..=1, max, lazy } = self.node(count.body) {
            let product = max.saturating_mul(count.max);
            if product < UNBOUNDED || max == UNBOUNDED || count.max == UNBOUNDED {
                count = Repetition {
                    body,
                    min: min * count.min,
                    max: product,
                    lazy: lazy || count.lazy,
                };
            }
        }
        let Repetition { body, min, max, lazy } = count;
        self.tidy(Expr::Repeat { body, min, max, lazy })
    }

    fn count_of(&self, id: ExprId) -> Repetition {
        match self.node(id) {
            Expr::Repeat { body, min, max, lazy } => Repetition { body, min, max, lazy },
            Expr::Concat(parts)
                if parts.len() > 1 && parts.iter().all(|&part| part == parts[0]) =>
            {
                let times = parts.len() as u32;
                Repetition { body: parts[0], min: times, max: times, lazy: false }
            }
            _ => Repetition { body: id, min: 1, max: 1, lazy: false },
        }
    }

    /// `left` followed by `right`, with what repeats across the joint counted.
    pub(in crate::translate) fn then(&mut self, left: ExprId, right: ExprId) -> ExprId {
        let (mut head, tail) = (self.factors(left).to_vec(), self.factors(right));
        let mut tail = &tail[..];
        while let Some((from_head, from_tail, count)) = self.joint(&head, tail) {
            head.truncate(head.len() - from_head);
            tail = &tail[from_tail..];
            let mut joined = self.counted(count);
            while let Some((from_head, _, count)) = self.joint(&head, &[joined]) {
                head.truncate(head.len() - from_head);
                joined = self.counted(count);
            }
            head.extend_from_slice(&self.factors(joined));
        }
        head.extend_from_slice(tail);
        self.concat(&head)
    }

    /// How many factors on each side of a joint are repetitions of one body, and their sum.
    fn joint(&self, head: &[ExprId], tail: &[ExprId]) -> Option<(usize, usize, Repetition)> {
        let (last, first) = (*head.last()?, *tail.first()?);
        let (before, after) = (self.count_of(last), self.count_of(first));
        let once = |count| Repetition { min: 1, max: 1, ..count };
        if last == first
            && matches!(self.node(last), Expr::Set(chars) if chars.len() <= CASES_OF_A_LETTER)
        {
            let from_head = head.iter().rev().take_while(|&&part| part == last).count();
            let from_tail = tail.iter().take_while(|&&part| part == last).count();
            let times = (from_head + from_tail) as u32;
            let run = (from_head, from_tail, Repetition { min: times, max: times, ..before });
            return (from_head + from_tail >= SHORTEST_COUNTED_RUN).then_some(run);
        }
        if before.body == after.body {
            return Some((1, 1, before.plus(after)?));
        }
        let (before_body, after_body) = (self.factors(before.body), self.factors(after.body));
        if head.ends_with(&after_body) {
            Some((after_body.len(), 1, once(after).plus(after)?))
        } else if tail.starts_with(&before_body) {
            Some((1, before_body.len(), before.plus(once(before))?))
        } else {
            None
        }
    }

    /// `left` or `right`, with what they share written once.
    pub(in crate::translate) fn or(&mut self, left: ExprId, right: ExprId) -> ExprId {
        self.or_within(left, right, FACTORING_DEPTH)
    }

    fn or_within(&mut self, left: ExprId, right: ExprId, depth: u32) -> ExprId {
        if left == right || right == ExprId::NOTHING {
            return left;
        } else if left == ExprId::NOTHING {
            return right;
        }
        let ((mut choices, left_is_optional), (others, right_is_optional)) =
            (self.choices(left), self.choices(right));
        let own = choices.len();
        for other in others {
            // Past the budget the result is unused, and need only come quickly.
            let tried = if self.budget.check().is_ok() { own } else { 0 };
            match (0..tried).find_map(|at| Some((at, self.merge(choices[at], other, depth)?))) {
                Some((at, merged)) => choices[at] = merged,
                None => choices.push(other),
            }
        }
        let any = self.alternate(&choices);
        if left_is_optional || right_is_optional { self.repeat(any, 0, 1) } else { any }
    }

    /// The alternatives of a node, and whether the empty string is another.
    fn choices(&self, id: ExprId) -> (Vec<ExprId>, bool) {
        let (body, is_optional) = match self.node(id) {
            _ if id == ExprId::EMPTY => return (Vec::new(), true),
            Expr::Repeat { body, min: 0, max: 1, .. } => (body, true),
            _ => (id, false),
        };
        match self.node(body) {
            Expr::Alternate(parts) => (parts.to_vec(), is_optional),
            _ => (vec![body], is_optional),
        }
    }

    /// One expression for two alternatives, if they have something in common.
    fn merge(&mut self, left: ExprId, right: ExprId, depth: u32) -> Option<ExprId> {
        self.budget.spend(STEPS_PER_NODE / 2);
        if left == right {
            return Some(left);
        }
        if let (Expr::Set(left), Expr::Set(right)) = (self.node(left), self.node(right)) {
            return Some(self.set(left.union_with(&right)));
        }
        let (one, other) = (self.count_of(left), self.count_of(right));
        if one.body == other.body
            && one.min.max(other.min) <= one.max.min(other.max).saturating_add(1)
        {
            let (min, max) = (one.min.min(other.min), one.max.max(other.max));
            return Some(self.counted(Repetition {
                min,
                max,
                lazy: one.lazy || other.lazy,
                ..one
            }));
        }
        self.factor(left, right, depth.checked_sub(1)?)
    }

    /// Writes a shared start once, and a shared end too if that is shorter.
    fn factor(&mut self, left: ExprId, right: ExprId, depth: u32) -> Option<ExprId> {
        let (one, other) = (self.factors(left), self.factors(right));
        let is_shared = |(left, right): &(&ExprId, &ExprId)| left == right;
        let prefix = one.iter().zip(&*other).take_while(is_shared).count();
        let ends = one[prefix..].iter().rev().zip(other[prefix..].iter().rev());
        let suffix = ends.take_while(is_shared).count();
        if prefix + suffix == 0 {
            return None;
        }
        self.budget.spend(STEPS_PER_PART * (one.len() + other.len()));
        let middles = [&one, &other].map(|parts| self.concat(&parts[prefix..parts.len() - suffix]));
        let middle = self.or_within(middles[0], middles[1], depth);
        let (start, end) = (self.concat(&one[..prefix]), self.concat(&one[one.len() - suffix..]));
        let head = self.then(start, middle);
        let factored = self.then(head, end);
        let apart = self.facts(left).size.saturating_add(self.facts(right).size).saturating_add(5);
        (prefix > 0 || self.facts(factored).size <= apart).then_some(factored)
    }
}
