//! Which states plainly include others, and the sets of states that this keeps small.
//!
//! `.{0,9};` *covers* `.{0,4};`: it is the same but for a wider count. After "k=k=", the set for
//! `.*k=.{0,200};` thus needs only the newer of its two counters, and so never grows.
//!
//! A *normalised* set is sorted, and has no member that another one was seen to cover.

use std::mem::take;

use super::{Operation, State, StateKind, StateList, States};
use crate::util::budget::cost;

impl States {
    /// Whether `outer` has every string of `inner` by its structure alone: it is the same, but for
    /// counters that are as wide or wider.
    #[inline(always)]
    pub(crate) fn covers(&mut self, outer: State, inner: State) -> bool {
        outer == self.universal() || self.covers_through(outer, inner, true)
    }

    /// As [`States::covers`]. It looks into an intersection only if it `may_branch`, and then no
    /// further, which bounds its recursion.
    fn covers_through(&mut self, mut outer: State, mut inner: State, may_branch: bool) -> bool {
        use Operation::{After, All, Minus, Repeat, Tagged, Then, Units};
        while outer != inner {
            let (wide, narrow) = match (self.kind(outer), self.kind(inner)) {
                (StateKind::Term(wide), StateKind::Term(narrow)) => {
                    return self.terms.covers(wide, narrow);
                }
                (StateKind::Operation(wide), StateKind::Operation(narrow)) => (wide, narrow),
                _ => return false,
            };
            self.budget().spend(cost::GLANCE);
            if self.facts(outer).shape != self.facts(inner).shape {
                return false;
            }
            (outer, inner) = match (wide, narrow) {
                (After(s, a), After(t, b)) => return s == t && self.terms.covers(a, b),
                (Repeat(a, wide), Repeat(b, narrow)) => return a == b && wide.includes(narrow),
                (All(a), All(b)) => return may_branch && self.covers_conjuncts(a, b),
                (Tagged(s, a), Tagged(t, b)) if s == t => (a, b),
                (Minus(a, s), Minus(b, t)) if s == t => (a, b),
                (Then(a, s), Then(b, t)) | (Then(s, a), Then(t, b)) if s == t => (a, b),
                (Units { inner: a, swapped: s }, Units { inner: b, swapped: t }) if s == t => {
                    (a, b)
                }
                _ => return false,
            };
        }
        true
    }

    fn covers_conjuncts(&mut self, outer: StateList, inner: StateList) -> bool {
        let (wide, narrow) = (self.list(outer).len(), self.list(inner).len());
        (0..wide).all(|a| {
            (0..narrow)
                .any(|b| self.covers_through(self.list(outer)[a], self.list(inner)[b], false))
        })
    }

    /// Whether a member of `set` covers `state`, or one of the states whose intersection it is.
    #[inline(always)]
    pub(crate) fn is_excluded(&mut self, state: State, set: &[State]) -> bool {
        if self.any_covers(set, state) {
            return true;
        }
        let (StateKind::Operation(Operation::All(list)), [_, ..]) = (self.kind(state), set) else {
            return false;
        };
        (0..self.list(list).len()).any(|at| self.any_covers(set, self.list(list)[at]))
    }

    #[inline(always)]
    fn any_covers(&mut self, set: &[State], state: State) -> bool {
        let (shape, universal) = (self.facts(state).shape, self.universal());
        self.budget().spend(set.len());
        set.iter().any(|&member| {
            (self.facts(member).shape == shape || member == universal) && self.covers(member, state)
        })
    }

    /// Whether each member of `inner` is covered by one of `outer`. Both are normalised.
    pub(crate) fn covers_all(&mut self, outer: &[State], inner: &[State]) -> bool {
        let mut at = 0;
        self.budget().spend(outer.len() + inner.len());
        for &member in inner {
            while at < outer.len() && outer[at] < member {
                at += 1;
            }
            let present = at < outer.len() && outer[at] == member;
            if !present && (!self.facts(member).has_counter || !self.any_covers(outer, member)) {
                return false;
            }
        }
        true
    }

    #[inline]
    pub(crate) fn normalise(&mut self, set: &mut Vec<State>) {
        if set.len() > 1 {
            self.budget().spend(set.len() * (cost::GLANCE + set.len().ilog2() as usize));
            set.sort_unstable();
            set.dedup();
            self.drop_covered(set);
        }
        if let [State::NOTHING, ..] = set[..] {
            set.remove(0);
        }
    }

    fn drop_covered(&mut self, set: &mut Vec<State>) {
        let (mut keys, universal) = (take(&mut self.keys), self.universal());
        keys.clear();
        for &member in &*set {
            let facts = self.facts(member);
            if member == universal {
                *set = vec![member];
                keys.clear();
                break;
            } else if facts.has_counter {
                keys.push((facts.shape, member));
            }
        }
        if keys.len() > 1 {
            keys.sort_unstable();
            for alike in keys.chunk_by(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1) {
                // Each is only compared with the best so far. Missing a cover costs time, no more.
                let mut best = alike[0].1;
                for &(_, other) in &alike[1..] {
                    let covered = if self.covers(best, other) {
                        other
                    } else if self.covers(other, best) {
                        std::mem::replace(&mut best, other)
                    } else {
                        continue;
                    };
                    self.budget().spend(set.len() / cost::LOOK_UP);
                    if let Ok(at) = set.binary_search(&covered) {
                        set.remove(at);
                    }
                }
            }
        }
        self.keys = keys;
    }

    /// Replaces each `a - b` of a normalised set that has all of `b` anyway by `a`.
    pub(crate) fn drop_needless_subtractions(&mut self, set: &mut Vec<State>) {
        let original = set.clone();
        for member in set.iter_mut() {
            if let (kept, excluded @ [_, ..]) = self.as_difference(*member) {
                let excluded = excluded.to_vec();
                *member = if self.covers_all(&original, &excluded) { kept } else { *member };
            }
        }
        self.normalise(set);
    }
}
