//! A shortcut for patterns of a few plain letters, whose whole verdict takes less time than setting
//! up the search does.
//!
//! Each becomes a position automaton (Glushkov, 1961): a state for the start, and one for each letter
//! of the pattern. A set of states then fits a machine word.
//!
//! ```text
//! (a|b)*ac     position   0       1       2       3     4
//!              letter             a       b       a     c
//!              follow     1 2 3   1 2 3   1 2 3   4            4 accepts
//! ```
//!
//! The pairs of sets that a string can reach are simply listed. Anything larger is left to the search.

use crate::syntax::{Op, SyntaxTree, UNBOUNDED};
use crate::util::bits::ones;
use crate::util::intern::{Index, mix};

/// The most pairs that are listed before giving up.
const MOST_PAIRS: usize = 128;

struct Glushkov {
    follow: [u64; 64],
    /// The positions of each letter from `a` to `z`, and the letter at each position as a bit.
    positions: [u64; 26],
    letters: [u32; 64],
    accepting: u64,
}

/// Whether a part of the pattern can be empty, and the positions that can start and end it.
#[derive(Clone, Copy)]
struct Subpattern {
    nullable: bool,
    first: u64,
    last: u64,
}

impl Glushkov {
    fn new(pattern: &SyntaxTree) -> Option<Glushkov> {
        let mut automaton =
            Glushkov { follow: [0; 64], positions: [0; 26], letters: [0; 64], accepting: 0 };
        let (mut parts, mut position) = (Vec::<Subpattern>::with_capacity(16), 0);
        for &op in &pattern.ops {
            let part = match op {
                Op::Empty => Subpattern { nullable: true, first: 0, last: 0 },
                Op::Char(c @ 'a'..='z') if position < 63 => {
                    let letter = c as usize - 'a' as usize;
                    position += 1;
                    automaton.positions[letter] |= 1 << position;
                    automaton.letters[position] = 1 << letter;
                    Subpattern { nullable: false, first: 1 << position, last: 1 << position }
                }
                Op::Repeat { min: min @ (0 | 1), max: max @ (1 | UNBOUNDED), .. } => {
                    let body = parts.pop()?;
                    automaton.link(if max == UNBOUNDED { body.last } else { 0 }, body.first);
                    Subpattern { nullable: body.nullable || min == 0, ..body }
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
            automaton.concat(Subpattern { nullable: false, first: 1, last: 1 }, parts.pop()?).last;
        Some(automaton)
    }

    fn link(&mut self, from: u64, to: u64) {
        for position in ones(from) {
            self.follow[position] |= to;
        }
    }

    fn concat(&mut self, head: Subpattern, tail: Subpattern) -> Subpattern {
        self.link(head.last, tail.first);
        Subpattern {
            nullable: head.nullable && tail.nullable,
            first: head.first | if head.nullable { tail.first } else { 0 },
            last: tail.last | if tail.nullable { head.last } else { 0 },
        }
    }

    /// The positions that can come after those of `set`, and their letters.
    fn after(&self, set: u64) -> (u64, u32) {
        let next = ones(set).fold(0, |all, position| all | self.follow[position]);
        let letters = ones(next).fold(0, |all, position| all | self.letters[position]);
        (next, letters)
    }
}

impl Subpattern {
    fn or(self, other: Subpattern) -> Subpattern {
        Subpattern {
            nullable: self.nullable || other.nullable,
            first: self.first | other.first,
            last: self.last | other.last,
        }
    }
}

/// Whether each of two patterns in whole mode has a string that the other lacks, if both are small.
pub(crate) fn differences(left: &SyntaxTree, right: &SyntaxTree) -> Option<(bool, bool)> {
    let (left, right) = (Glushkov::new(left)?, Glushkov::new(right)?);
    let (mut left_only, mut right_only) = (false, false);
    let mut pairs = Vec::with_capacity(32);
    pairs.push((1u64, 1u64));
    let mut index = Index::default();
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
        for letter in ones((in_left & in_right).into()) {
            let pair = (p & left.positions[letter], q & right.positions[letter]);
            let hash = mix(mix(0, pair.0), pair.1);
            if index.find(hash, |at| pairs[at] == pair).is_none() {
                if pairs.len() == MOST_PAIRS {
                    return None;
                }
                index.insert(hash, pairs.len());
                pairs.push(pair);
            }
        }
    }
    Some((left_only, right_only))
}
