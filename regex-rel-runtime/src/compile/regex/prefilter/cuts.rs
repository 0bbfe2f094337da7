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
    /// How many are worth one once those have passed. Not every match need have them.
    pub(super) full_depth: usize,
    /// A match may have dozens of characters before it.
    pub(super) is_far: bool,
    /// How many parts before it vary in their number of characters. Cuts that agree in this are in
    /// one stretch of text, and a filter for one says much about the other.
    pub(super) gaps: usize,
}

/// The start, and the points that the window of an earlier cut does not reach: those after parts
/// that vary in length, and those that are too far.
pub(crate) fn cuts(graph: &Graph) -> Vec<Cut> {
    let whole = graph.shape.bytes.min as usize;
    let mut cuts = Vec::<Cut>::new();
    let (mut lead, mut most_chars, mut gaps) = (0, 0_u32, 0);
    for (part, Part { shape, .. }) in graph.parts.iter().enumerate() {
        let is_unseen = cuts.last().is_none_or(|last| {
            lead >= last.lead + WINDOW || !graph.parts[part - 1].shape.bytes.is_fixed()
        });
        if is_unseen && lead < whole && (shape.bytes.min > 0 || shape.bytes.is_fixed()) {
            let (depth, full_depth) = depths(&graph.parts[part..]);
            cuts.push(Cut {
                part,
                lead,
                reach: whole - lead,
                depth,
                full_depth,
                is_far: most_chars > 32,
                gaps,
            });
        }
        if cuts.len() == MOST_CUTS {
            break;
        }
        lead = whole.min(lead.saturating_add(shape.bytes.min as usize));
        most_chars = most_chars.saturating_add(shape.chars.max);
        gaps += usize::from(!shape.chars.is_fixed());
    }
    cuts.retain(|cut| cut.depth > 0);
    cuts
}

/// The bytes that every match of `parts` has, up to the first of them whose number of characters
/// varies. Beyond that, bytes have no places that are worth testing.
///
/// A choice of words is the exception. What follows the short ones stands beside the rest of the long
/// ones, and so the second depth is more than the shortest match has.
fn depths(parts: &[Part]) -> (usize, usize) {
    /// Few words agree in more bytes than this.
    const WORD: usize = 8;

    let (mut depth, mut has_words) = (0, false);
    for Part { shape, .. } in parts {
        depth = WINDOW.min(depth + WINDOW.min(shape.bytes.min as usize));
        let varies = shape.chars.max > shape.bytes.min;
        has_words |= varies && shape.chars.min > 1;
        if depth == WINDOW || (varies && (shape.chars.min <= 1 || shape.chars.is_unbounded())) {
            break;
        }
    }
    (depth, if has_words { depth.max(WORD) } else { depth })
}
