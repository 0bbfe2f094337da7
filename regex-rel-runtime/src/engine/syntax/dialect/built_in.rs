//! The sets and assertions that the dialects spell in the `fancy` syntax, each parsed only once.
//!
//! No spelling comes from a user's text, so there are only a few dozen.

use std::sync::{Mutex, PoisonError};

use crate::engine::budget::Budget;
use crate::engine::syntax::{CharSet, Op, Pattern, rust};

/// The set that `[spelling]` or `[^spelling]` is.
pub(super) fn class(spelling: &str, negated: bool) -> CharSet {
    parsed(&[if negated { "[^" } else { "[" }, spelling, "]"].concat()).sets[0].clone()
}

/// Adds the one value that `spelling` is to `pattern`.
pub(super) fn append(spelling: &str, pattern: &mut Pattern) {
    let piece = parsed(spelling);
    for &op in &piece.ops {
        match op {
            Op::Set(set) => pattern.push_set(piece.sets[set as usize].clone()),
            _ => pattern.ops.push(op),
        }
    }
}

fn parsed(spelling: &str) -> &'static Pattern {
    static KNOWN: Mutex<Vec<(String, &Pattern)>> = Mutex::new(Vec::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pattern)) = known.iter().find(|(text, _)| text == spelling) {
        return pattern;
    }
    let mut pattern = rust::parse_fancy(spelling, &mut Budget::new(1)).expect("a built-in pattern");
    // Equal sets share their ranges, so that an alphabet walks those once.
    for at in 0..pattern.sets.len() {
        let (own, [set, ..]) = pattern.sets.split_at_mut(at) else { break };
        let mut earlier = known.iter().flat_map(|(_, pattern)| &pattern.sets).chain(&*own);
        if let Some(equal) = earlier.find(|other| other.wide == set.wide) {
            set.wide.clone_from(&equal.wide);
        }
    }
    let pattern = &*Box::leak(Box::new(pattern));
    known.push((spelling.to_owned(), pattern));
    pattern
}
