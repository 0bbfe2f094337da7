//! Finds whether a DFA can set its groups' slots in one pass, with no need to follow backlinks back.
//!
//! It can if the first thread always goes on from the first or has just started, and every match
//! is that thread's, but in transitions that lose the start and so call for backlinks anyway. What that
//! thread sets on a way that fails must then do no harm:
//!
//! - a later start sets it again, since every group takes part, or there is no later start;
//! - after a match it sets nothing more, and a later match sets the same slots as that one did.
//!
//! `^(?:a(b)c)*` breaks the second rule. On "abcab" its second round sets the group, and then fails.

use crate::compile::regex::determinise::TaggedDfa;
use crate::compile::regex::plan::RegexPlan;
use crate::layout::regex::ONE_PASS_SLOTS;
use crate::layout::tagged_dfa::{Backlink, Transition};
use crate::util::intern::Lists;

/// What the first thread does in one transition.
struct Lead {
    /// The tags of its match, if it has one, and those of its step.
    accepted: Option<u16>,
    stepped: u16,
}

/// `None` if another thread takes the lead or matches.
fn lead(transition: Transition, backlinks: &Lists<u32>) -> Option<Lead> {
    let tags = |flag: u8, place: usize| {
        if !transition.has(flag) || transition.has(Transition::LOST) {
            return Some(None);
        }
        let backlink =
            Backlink::from_word(backlinks.items()[transition.payload() as usize + place]);
        let is_first = backlink.source == 0 || transition.has(Transition::BORN);
        is_first.then_some(Some(backlink.tags))
    };
    let (accepted, stepped) = (tags(Transition::MATCH, 0)?, tags(Transition::EVENT, 1)?);
    Some(Lead { accepted, stepped: stepped.unwrap_or(0) })
}

/// For the DFA of a pattern with so many `groups`.
pub(super) fn applies(dfa: &TaggedDfa, plan: &RegexPlan<'_>, groups: usize) -> bool {
    let restarts_cleanly =
        plan.nfa.is_anchored() || plan.graph.shape.fixed_groups == Some(groups as u32);
    restarts_cleanly && (1..ONE_PASS_SLOTS).contains(&(2 * groups)) && is_safe(dfa, &plan.nfa.tags)
}

/// Replaces the backlinks of each transition by the slots that it sets.
pub(super) fn rewrite(dfa: &mut TaggedDfa, tags: &Lists<u32>) {
    let edges = dfa.edges.iter_mut().map(|(_, transition)| transition);
    for transition in edges.chain(dfa.defaults.as_flattened_mut()) {
        let Lead { accepted, stepped } =
            lead(*transition, &dfa.backlinks).expect("checked as safe");
        let mut slots = [Transition::NO_SLOT; 2];
        for (slot, &set) in slots.iter_mut().zip(tags.get(accepted.unwrap_or(stepped).into())) {
            *slot = set as u8;
        }
        let payload = u16::from_le_bytes(slots).into();
        *transition = Transition::new(transition.next, transition.flags(), payload);
    }
}

fn is_safe(dfa: &TaggedDfa, tags: &Lists<u32>) -> bool {
    // Each state is visited before a match and after one, the second with the tags of that match.
    let mut matched_with = vec![None; dfa.ends.len()];
    let mut pending = Vec::new();
    for state in 0..dfa.ends.len() {
        pending.push((state, None));
    }
    while let Some((state, earlier)) = pending.pop() {
        let edges = dfa.edges_of(state).iter().map(|(_, transition)| transition);
        for &transition in edges.chain(&dfa.defaults[state]) {
            let Some(Lead { accepted, stepped }) = lead(transition, &dfa.backlinks) else {
                return false;
            };
            if tags.get(accepted.unwrap_or(stepped).into()).len() > 2 {
                return false;
            }
            let Some(last) = accepted.or(earlier) else { continue };
            if stepped != 0 || earlier.is_some_and(|earlier| earlier != last) {
                return false;
            }
            match matched_with[transition.next as usize].replace(last) {
                _ if transition.next == 0 => {}
                None => pending.push((transition.next as usize, Some(last))),
                Some(other) if other != last => return false,
                Some(_) => {}
            }
        }
    }
    true
}
