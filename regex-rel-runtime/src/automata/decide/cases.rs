//! Takes a difference apart into simpler ones, whose union it is.
//!
//! A search has to determinise what it excludes, and an intersection or a complement there makes
//! that costly. But to escape `a & b` is to escape one of them, and to escape `a - b` is to escape
//! `a` or to be in `b`:
//!
//! ```text
//! x - (a & b)   is   x - a   or   x - b
//! x - (a - b)   is   x - a   or   x & b
//! (x | y) - a   is   x - a   or   y - a
//! ```
//!
//! A complement is a difference from all strings, so `!a - !b` becomes `b - a`.

use crate::automata::nfa::{Nfa, Operation, State, StateKind, States};
use crate::util::budget::Bounded;

/// Beyond this many, cases are left as they are.
const MOST_CASES: usize = 128;

pub(super) fn split(nfa: &mut Nfa, difference: State) -> Bounded<Vec<State>> {
    let (mut pending, mut cases) = (vec![difference], Vec::new());
    while let Some(case) = pending.pop() {
        nfa.budget().check()?;
        let parts = parts(nfa.states(), case);
        if let Some(parts) =
            parts.filter(|new| cases.len() + pending.len() + new.len() <= MOST_CASES)
        {
            pending.extend_from_slice(&parts);
            continue;
        }
        let case = nfa.states().without_idle_bounds(case);
        if case != State::NOTHING && !cases.contains(&case) {
            cases.push(case);
        }
    }
    Ok(cases)
}

/// The cases that one step gives, less those that are plainly empty.
fn parts(states: &mut States, case: State) -> Option<Vec<State>> {
    let (kept, excluded) = states.as_difference(case);
    let (mut rest, mut parts) = (excluded.to_vec(), Vec::new());
    let compound = rest.iter().enumerate().find_map(|(at, &member)| match states.kind(member) {
        StateKind::Operation(
            operation @ (Operation::Or(..) | Operation::All(_) | Operation::Minus(..)),
        ) => Some((at, operation)),
        _ => None,
    });
    if let Some((at, operation)) = compound {
        let member = rest.remove(at);
        let kept = states.minus(kept, &rest);
        if let Operation::Or(left, right) = operation {
            parts.push(states.minus(kept, &[left, right]));
        } else {
            let (wide, holes) = states.as_difference(member);
            let holes = holes.to_vec();
            for hole in holes {
                parts.push(states.all(&[kept, hole]));
            }
            for conjunct in states.conjuncts(&wide).to_vec() {
                parts.push(states.minus(kept, &[conjunct]));
            }
        }
    } else if let StateKind::Operation(Operation::Or(left, right)) = states.kind(kept) {
        parts.extend_from_slice(&[states.minus(left, &rest), states.minus(right, &rest)]);
    } else {
        return None;
    }
    parts.retain(|&part| part != State::NOTHING);
    Some(parts)
}
