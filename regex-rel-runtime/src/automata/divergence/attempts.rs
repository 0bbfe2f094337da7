//! Turns "a search from any offset" into matches that are anchored.
//!
//! A search tries one position after another, so two patterns search alike exactly if they match
//! alike at each position. Some engines make other attempts too, and each of those becomes a few
//! nodes before a pattern's entry.

use super::pair::{GraphPair, PatternGraph};
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId};
use crate::syntax::{OrderedTree, Starts, Unit};
use crate::util::budget::Budget;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Occasion {
    /// A search that starts where the attempt does, or earlier.
    Search,
    /// A search that starts just after that, between the halves of a pair.
    InsidePair,
    /// An iterator that has just found an empty match there.
    AfterEmpty,
}

/// Two nodes from which the preferred paths must agree, at the start of any character.
#[derive(Clone, Copy)]
pub(super) struct MatchAttempt {
    pub(super) entries: [NodeId; 2],
    pub(super) occasion: Occasion,
}

/// Every attempt that two patterns must agree on. The first is the plain one, and the others mean
/// something only once that agrees.
pub(super) fn all(
    pair: &mut GraphPair,
    patterns: [&OrderedTree; 2],
    budget: &mut Budget,
) -> Vec<MatchAttempt> {
    let GraphPair { nodes, operands, any, .. } = pair;
    let mut attempts = Vec::new();
    let mut add = |occasion, entries| attempts.push(MatchAttempt { entries, occasion });
    let count = |starts| operands.iter().filter(|operand| operand.starts == starts).count();
    let entries = operands.map(|operand| operand.entry);
    add(Occasion::Search, entries);

    // Where one stays at its offset, the other must never match one character further on instead.
    if count(Starts::AtOffset) == 1 {
        let roaming = entries[usize::from(operands[0].starts == Starts::AtOffset)];
        let Node { kind, next } = any.node(nodes, false, roaming, budget);
        let later = nodes.add(kind, next);
        add(Occasion::Search, [roaming, nodes.add(Kind::Split(later), roaming)]);
    }

    if let Some([high, _]) = any.halves {
        let read_units = patterns.iter().all(|pattern| pattern.tree.unit == Unit::Utf16);
        // A search gets inside a pair where it has failed at that pair's start. Between two
        // patterns that always do, the attempt below says more.
        let inside_pairs = count(Starts::InsidePairs);
        if inside_pairs == 1 || inside_pairs == 2 && !read_units {
            let mut inside = |PatternGraph { entry, starts, .. }| {
                if starts != Starts::InsidePairs {
                    return nodes.add(Kind::FAIL, Node::LOOSE);
                }
                let step = nodes.add(Kind::Step(high), entry);
                let has_failed = Backtracking::Around { body: entry, negated: true };
                nodes.add(Kind::Backtracking(has_failed), step)
            };
            add(Occasion::Search, operands.map(&mut inside));
        }
        // Over code units, an offset may lie there too.
        if read_units {
            add(Occasion::InsidePair, entries.map(|entry| nodes.add(Kind::Step(high), entry)));
        }
    }

    // `Accept` fails inside a round that has read nothing.
    let both_retry = patterns.iter().all(|pattern| pattern.preferences.retries_empty);
    if both_retry && operands.iter().any(|operand| operand.may_be_empty) {
        let round = Kind::Backtracking(Backtracking::RoundStart);
        add(Occasion::AfterEmpty, entries.map(|entry| nodes.add(round, entry)));
    }
    attempts
}
