//! Trades a witness's odd characters for more readable ones that prove the same.
//!
//! The search prefers whatever kills the most states, which is often a line feed: it tells `(?s)..`
//! from `.x` by "\na". A reader would take the line feed for the cause, though "aa" does as well.

use crate::automata::alphabet::{ClassId, Label};
use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::{Bounded, cost};
use crate::util::intern::{Index, mix};

/// The work that this may take, whatever the witness's length.
const ALLOWANCE: u64 = 200_000;

/// `string` is in all of `kept` and none of `excluded`. That holds after each trade, so the
/// allowance may run out at any point.
pub(super) fn respell(nfa: &mut Nfa, kept: &[State], excluded: &[State], string: &mut [ClassId]) {
    let _ = nfa.within(ALLOWANCE, |nfa| trade(nfa, kept, excluded, string));
}

fn trade(nfa: &mut Nfa, kept: &[State], excluded: &[State], string: &mut [ClassId]) -> Bounded<()> {
    let is_odd = |nfa: &Nfa, class| !nfa.alphabet().member(class).is_ascii_alphanumeric();
    let Some(last_odd) = string.iter().rposition(|&class| is_odd(nfa, class)) else {
        return Ok(());
    };
    let mut insides: Vec<_> = kept.iter().map(|&state| vec![state]).collect();
    let mut outside = excluded.to_vec();
    let mut suffixes = Suffixes::default();
    let mut blocks = Blocks::default();
    for at in 0..=last_odd {
        if is_odd(nfa, string[at]) {
            // Classes with lower numbers are more readable, and the first 64 are enough.
            let mut better = 1u64.checked_shl(string[at].as_u32()).map_or(u64::MAX, |bit| bit - 1);
            for inside in &insides {
                better = suffixes.leading_to_a_match(nfa, inside, better, string, at)?;
            }
            better &= !suffixes.leading_to_a_match(nfa, &outside, better, string, at)?;
            string[at] =
                if better == 0 { string[at] } else { Label { word: 0, mask: better }.first() };
        }
        for inside in &mut insides {
            nfa.step(inside, string[at], &mut blocks)?;
        }
        nfa.step(&mut outside, string[at], &mut blocks)?;
    }
    Ok(())
}

/// Whether a state matches the string from a position on. Trades go from left to right, so none
/// changes an answer that is still of use.
#[derive(Default)]
struct Suffixes {
    known: Vec<((State, usize), bool)>,
    index: Index,
    /// States at consecutive positions, each with its first edge that is yet to be tried.
    path: Vec<(State, usize)>,
}

impl Suffixes {
    fn hash(state: State, at: usize) -> u64 {
        mix((state.index() as u64) << 32, at as u64)
    }

    fn recall(&self, state: State, at: usize) -> Option<bool> {
        let place = self
            .index
            .find(Suffixes::hash(state, at), |place| self.known[place].0 == (state, at))?;
        Some(self.known[place].1)
    }

    /// Those of `classes` with which, at `at`, a state of `set` matches the rest of `string`.
    fn leading_to_a_match(
        &mut self,
        nfa: &mut Nfa,
        set: &[State],
        classes: u64,
        string: &[ClassId],
        at: usize,
    ) -> Bounded<u64> {
        let mut found = 0;
        nfa.expand_all(set)?;
        for &state in set {
            for id in nfa.edge_ids_in(state, 0) {
                let edge = nfa.edge(id);
                if edge.mask & classes & !found != 0
                    && self.matches(nfa, edge.target, string, at + 1)?
                {
                    found |= edge.mask & classes;
                }
            }
        }
        Ok(found)
    }

    fn matches(
        &mut self,
        nfa: &mut Nfa,
        start: State,
        string: &[ClassId],
        from: usize,
    ) -> Bounded<bool> {
        let mut is_match = false;
        self.path.push((start, 0));
        while let Some((state, untried)) = self.path.pop() {
            let at = from + self.path.len();
            nfa.budget().spend(cost::LOOK_UP);
            nfa.budget().check()?;
            if untried == 0 {
                let (facts, left) = (nfa.facts(state), (string.len() - at) as u32);
                let is_hopeless = left < facts.lengths.min || left > facts.lengths.max;
                let known = if is_hopeless { Some(false) } else { self.recall(state, at) };
                if let Some(known) = known {
                    is_match = known;
                    continue;
                }
                nfa.expand(state)?;
                is_match = left == 0 && nfa.accepts(state);
            }
            let next = string.get(at).filter(|_| !is_match).and_then(|&class| {
                let label = Label::of(class);
                let mut ids = nfa.edge_ids_in(state, label.word);
                ids.find(|&id| id >= untried && nfa.edge(id).mask & label.mask != 0)
            });
            match next {
                Some(id) => {
                    self.path.extend_from_slice(&[(state, id + 1), (nfa.edge(id).target, 0)])
                }
                None => {
                    self.index.insert(Suffixes::hash(state, at), self.known.len());
                    self.known.push(((state, at), is_match));
                }
            }
        }
        Ok(is_match)
    }
}
