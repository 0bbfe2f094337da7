//! The sets and assertions that the dialects spell in the `fancy` syntax, each parsed only once.
//!
//! No spelling comes from a user's text, so there are only a few dozen.

use std::sync::{Mutex, PoisonError};

use crate::syntax::{CharSet, Op, SyntaxTree, rust};
use crate::util::budget::Budget;

/// The class that has no character.
pub(super) const NOTHING: &str = r"\P{Any}";

/// The set that `[spelling]` or `[^spelling]` is.
pub(super) fn class(spelling: &str, negated: bool) -> CharSet {
    parsed(&format!("[{}{spelling}]", if negated { "^" } else { "" })).sets[0].clone()
}

/// Adds the one value that `spelling` is to `pattern`.
pub(super) fn append(spelling: &str, pattern: &mut SyntaxTree) {
    let piece = parsed(spelling);
    for &op in &piece.ops {
        match op {
            Op::Set(set) => pattern.push_set(piece.sets[set as usize].clone()),
            _ => pattern.ops.push(op),
        }
    }
}

fn parsed(spelling: &str) -> &'static SyntaxTree {
    static KNOWN: Mutex<Vec<(String, &SyntaxTree)>> = Mutex::new(Vec::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pattern)) = known.iter().find(|(text, _)| text == spelling) {
        return pattern;
    }
    let mut pattern = rust::parse_fancy(spelling, &mut Budget::new(1)).expect("a built-in pattern");
    // Equal sets share their ranges, so that an alphabet walks those once.
    let mut earlier = Vec::new();
    for (_, other) in &*known {
        earlier.extend_from_slice(&other.sets);
    }
    for set in &mut pattern.sets {
        match earlier.iter().find(|other| other.wide == set.wide) {
            Some(equal) => set.wide = equal.wide.clone(),
            None => earlier.push(set.clone()),
        }
    }
    let pattern = &*Box::leak(Box::new(pattern));
    known.push((spelling.to_owned(), pattern));
    pattern
}
