//! Which sides of a position the assertions of one pattern tell apart.
//!
//! To `\b`, a line feed, a carriage return and the edge of the text are all the same as a space. A DFA
//! that remembered which it had seen would have each state four times.

use crate::automata::ordered::Sets;
use crate::layout::regex::{SIDES, context};
use crate::syntax::Look;

/// Sides that no assertion tells apart.
pub(super) struct SideKind {
    /// In ascending order.
    pub(super) sides: Vec<usize>,
    /// The first side that is like them where it comes before a position.
    pub(super) as_before: usize,
    /// Their classes, in each word.
    pub(super) masks: Vec<u64>,
}

/// The kinds for assertions that hold in the contexts of `looks`.
pub(super) fn side_kinds(looks: &[(Look, u64)], sets: &Sets) -> Vec<SideKind> {
    let alike = |one: &dyn Fn(usize) -> u64, other: &dyn Fn(usize) -> u64| {
        looks
            .iter()
            .all(|&(_, look)| (0..SIDES).all(|at| (look & one(at) == 0) == (look & other(at) == 0)))
    };
    let alike_before = |a, b| alike(&|after| context(a, after), &|after| context(b, after));
    let alike_after = |a, b| alike(&|before| context(before, a), &|before| context(before, b));

    let mut kinds = Vec::<SideKind>::new();
    let mut kind_of = [0; SIDES];
    for side in 0..SIDES {
        let as_before = (0..side).find(|&other| alike_before(other, side)).unwrap_or(side);
        let is_alike =
            |kind: &SideKind| kind.as_before == as_before && alike_after(kind.sides[0], side);
        kind_of[side] = kinds.iter().position(is_alike).unwrap_or(kinds.len());
        if kind_of[side] == kinds.len() {
            let masks = vec![0; sets.alphabet.words() as usize];
            kinds.push(SideKind { sides: Vec::new(), as_before, masks });
        }
        kinds[kind_of[side]].sides.push(side);
    }
    for (class, &side) in sets.sides.iter().enumerate() {
        kinds[kind_of[side as usize]].masks[class / 64] |= 1 << (class % 64);
    }
    kinds
}
