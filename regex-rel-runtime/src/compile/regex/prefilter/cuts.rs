//! The points of a pattern that are worth a filter.
//!
//! Every match passes the start of each of the parts that the pattern is a sequence of. Most of those
//! are within the window of an earlier one: `ab+cd` has cuts only before `a` and before `c`.

use crate::automata::ordered::{Graph, Part};
use crate::layout::prefilter::WINDOW;

const MOST_CUTS: usize = 48;

/// A point that every match passes.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    /// The part that it comes before.
    pub(crate) part: usize,
    /// The fewest bytes before it, and after it.
    pub(super) lead: usize,
    pub(super) reach: usize,
    /// How many of the bytes after it are worth a look.
    pub(super) depth: usize,
    /// How many parts before it vary in their number of characters. Cuts that agree in this are in
    /// one stretch of text, and a filter for one says much about the other.
    pub(super) gaps: usize,
}

/// The start, and the points that the window of an earlier cut does not reach: those after parts
/// that vary in length, and those that are too far.
pub(crate) fn cuts(graph: &Graph) -> Vec<Cut> {
    let whole = graph.shape.bytes.min as usize;
    let mut cuts = Vec::<Cut>::new();
    let (mut lead, mut gaps) = (0, 0);
    for (part, Part { shape, .. }) in graph.parts.iter().enumerate() {
        let is_unseen = cuts.last().is_none_or(|last| {
            lead >= last.lead + WINDOW || !graph.parts[part - 1].shape.bytes.is_fixed()
        });
        if is_unseen && lead < whole && (shape.bytes.min > 0 || shape.bytes.is_fixed()) {
            cuts.push(Cut {
                part,
                lead,
                reach: whole - lead,
                depth: depth(&graph.parts[part..]),
                gaps,
            });
        }
        if cuts.len() == MOST_CUTS {
            break;
        }
        lead = whole.min(lead.saturating_add(shape.bytes.min as usize));
        gaps += usize::from(!shape.chars.is_fixed());
    }
    cuts.retain(|cut| cut.depth > 0);
    cuts
}

/// The bytes that every match of `parts` has, up to the first of them whose number of characters
/// varies. Beyond that, bytes have no places that are worth testing.
fn depth(parts: &[Part]) -> usize {
    let mut depth = 0;
    for Part { shape, .. } in parts {
        depth += WINDOW.min(shape.bytes.min as usize);
        if depth >= WINDOW || shape.chars.max > shape.bytes.min {
            break;
        }
    }
    depth.min(WINDOW)
}
