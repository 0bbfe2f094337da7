//! Finds whether a DFA can set its groups' slots at once, with no need to follow links back.
//!
//! It can if the first thread always goes on from the first or has just started, and every match
//! is that thread's, but in cells that lose the start and so call for links anyway. What that
//! thread sets on a way that fails must then do no harm:
//!
//! - a later start sets it again, since every group takes part, or there is no later start;
//! - after a match it sets nothing more, and a later match sets the same slots as that one did.

use crate::compile::regex::determinise::OrderedDfa;
use crate::layout::regex::{Cell, EAGER_SLOTS, Header, Link};
use crate::util::intern::Lists;

/// What the first thread does in one cell.
struct Lead {
    /// The tags of its match, if it has one, and those of its step.
    accepted: Option<u16>,
    stepped: u16,
}

/// `None` if another thread takes the lead or matches.
fn lead(cell: Cell, links: &Lists<u32>) -> Option<Lead> {
    let tags = |flag: u16, place: usize| {
        if cell.flags & flag == 0 || cell.flags & Cell::LOST != 0 {
            return Some(None);
        }
        let link = Link::read(&links.get(cell.links.into())[place].to_le_bytes());
        let is_first = link.source == 0 || cell.flags & Cell::BORN != 0;
        is_first.then_some(Some(link.tags))
    };
    Some(Lead { accepted: tags(Cell::MATCH, 0)?, stepped: tags(Cell::EVENT, 1)?.unwrap_or(0) })
}

pub(super) fn applies(dfa: &OrderedDfa, tags: &Lists<u32>, header: &Header) -> bool {
    let restarts_cleanly = header.is_anchored || header.fixed_groups == Some(header.groups);
    restarts_cleanly && (1..EAGER_SLOTS).contains(&(2 * header.groups)) && is_safe(dfa, tags)
}

/// Replaces the links of each cell by the slots that it sets.
pub(super) fn rewrite(dfa: &mut OrderedDfa, tags: &Lists<u32>) {
    let edges = dfa.edges.iter_mut().map(|(_, cell)| cell);
    for cell in edges.chain(dfa.defaults.as_flattened_mut()) {
        let Lead { accepted, stepped } = lead(*cell, &dfa.links).expect("checked as safe");
        let mut slots = [Cell::NO_SLOT; 2];
        for (slot, &set) in slots.iter_mut().zip(tags.get(accepted.unwrap_or(stepped).into())) {
            *slot = set as u8;
        }
        cell.links = u16::from_le_bytes(slots);
    }
}

fn is_safe(dfa: &OrderedDfa, tags: &Lists<u32>) -> bool {
    // Each state is visited before a match and after one, the second with the tags of that match.
    let mut matched_with = vec![None; dfa.ends.len()];
    let mut pending = Vec::new();
    for state in 0..dfa.ends.len() {
        pending.push((state, None));
    }
    while let Some((state, earlier)) = pending.pop() {
        let edges = dfa.edges_of(state).iter().map(|(_, cell)| cell);
        for &cell in edges.chain(&dfa.defaults[state]) {
            let Some(Lead { accepted, stepped }) = lead(cell, &dfa.links) else { return false };
            if tags.get(accepted.unwrap_or(stepped).into()).len() > 2 {
                return false;
            }
            let Some(last) = accepted.or(earlier) else { continue };
            if stepped != 0 || earlier.is_some_and(|earlier| earlier != last) {
                return false;
            }
            match matched_with[cell.next as usize].replace(last) {
                _ if cell.next == 0 => {}
                None => pending.push((cell.next as usize, Some(last))),
                Some(other) if other != last => return false,
                Some(_) => {}
            }
        }
    }
    true
}
