//! A shortcut for patterns of a few plain letters, whose whole verdict takes less time than setting
//! up the search does.
//!
//! Each is a position automaton (Glushkov, 1961) whose sets of states fit a machine word, and the
//! pairs of sets that a string can reach are simply listed. Anything larger is left to the search.

use crate::syntax::{Op, SyntaxTree, UNBOUNDED};
use crate::util::intern::mix;

/// The most pairs that are listed before giving up.
const MOST_PAIRS: usize = 128;

/// Position zero is the start, and each letter of the pattern has one after it.
struct Automaton {
    follow: [u64; 64],
    /// The positions of each letter from `a` to `z`, and the letter at each position as a bit.
    positions: [u64; 26],
    letters: [u32; 64],
    accepting: u64,
}

#[derive(Clone, Copy)]
struct Part {
    nullable: bool,
    first: u64,
    last: u64,
}

impl Automaton {
    fn new(pattern: &SyntaxTree) -> Option<Automaton> {
        let mut automaton =
            Automaton { follow: [0; 64], positions: [0; 26], letters: [0; 64], accepting: 0 };
        let (mut parts, mut position) = (Vec::<Part>::with_capacity(16), 0);
        for &op in &pattern.ops {
            let part = match op {
                Op::Empty => Part { nullable: true, first: 0, last: 0 },
                Op::Char(c @ 'a'..='z') if position < 63 => {
                    let letter = c as usize - 'a' as usize;
                    position += 1;
                    automaton.positions[letter] |= 1 << position;
                    automaton.letters[position] = 1 << letter;
                    Part { nullable: false, first: 1 << position, last: 1 << position }
                }
                Op::Repeat { min: min @ (0 | 1), max: max @ (1 | UNBOUNDED), .. } => {
                    let body = parts.pop()?;
                    automaton.link(if max == UNBOUNDED { body.last } else { 0 }, body.first);
                    Part { nullable: body.nullable || min == 0, ..body }
                }
                Op::Concat(operands) | Op::Alternate(operands) => {
                    let mut whole = parts.pop()?;
                    for _ in 1..operands {
                        let part = parts.pop()?;
                        whole = if op == Op::Concat(operands) {
                            automaton.concat(part, whole)
                        } else {
                            part.or(whole)
                        };
                    }
                    whole
                }
                Op::Capture(_) => continue,
                _ => return None,
            };
            parts.push(part);
        }
        automaton.accepting =
            automaton.concat(Part { nullable: false, first: 1, last: 1 }, parts.pop()?).last;
        Some(automaton)
    }

    fn link(&mut self, mut from: u64, to: u64) {
        while from != 0 {
            self.follow[from.trailing_zeros() as usize] |= to;
            from &= from - 1;
        }
    }

    fn concat(&mut self, head: Part, tail: Part) -> Part {
        self.link(head.last, tail.first);
        Part {
            nullable: head.nullable && tail.nullable,
            first: head.first | if head.nullable { tail.first } else { 0 },
            last: tail.last | if tail.nullable { head.last } else { 0 },
        }
    }

    /// The positions that can come after those of `set`, and their letters.
    fn after(&self, mut set: u64) -> (u64, u32) {
        let (mut next, mut letters) = (0, 0);
        while set != 0 {
            next |= self.follow[set.trailing_zeros() as usize];
            set &= set - 1;
        }
        let mut unseen = next;
        while unseen != 0 {
            let letter = self.letters[unseen.trailing_zeros() as usize];
            letters |= letter;
            unseen &= !self.positions[letter.trailing_zeros() as usize];
        }
        (next, letters)
    }
}

impl Part {
    fn or(self, other: Part) -> Part {
        Part {
            nullable: self.nullable || other.nullable,
            first: self.first | other.first,
            last: self.last | other.last,
        }
    }
}

/// Whether each of two patterns in whole mode has a string that the other lacks, if both are small.
pub(crate) fn differences(left: &SyntaxTree, right: &SyntaxTree) -> Option<(bool, bool)> {
    let (left, right) = (Automaton::new(left)?, Automaton::new(right)?);
    let (mut left_only, mut right_only) = (false, false);
    let mut pairs = Vec::with_capacity(32);
    pairs.push((1u64, 1u64));
    // The number of each pair by its hash. The start is never reached again, so zero means vacant.
    let mut slots = [0u8; 2 * MOST_PAIRS];
    let mut done = 0;
    while done < pairs.len() && !(left_only && right_only) {
        let (p, q) = pairs[done];
        done += 1;
        left_only |= p & left.accepting != 0 && q & right.accepting == 0;
        right_only |= q & right.accepting != 0 && p & left.accepting == 0;
        let ((p, in_left), (q, in_right)) = (left.after(p), right.after(q));
        // Every position leads on to a match, so a letter that only one side can read settles it.
        left_only |= in_left & !in_right != 0;
        right_only |= in_right & !in_left != 0;
        let mut shared = in_left & in_right;
        while shared != 0 {
            let letter = shared.trailing_zeros() as usize;
            let pair = (p & left.positions[letter], q & right.positions[letter]);
            let mut slot = mix(mix(0, pair.0), pair.1) as usize % slots.len();
            while slots[slot] != 0 && pairs[slots[slot] as usize] != pair {
                slot = (slot + 1) % slots.len();
            }
            if slots[slot] == 0 {
                slots[slot] = (pairs.len() < MOST_PAIRS).then_some(pairs.len() as u8)?;
                pairs.push(pair);
            }
            shared &= shared - 1;
        }
    }
    Some((left_only, right_only))
}
