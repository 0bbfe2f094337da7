//! Puts a rule's tokens in context: between the characters that its assertions can see.
//!
//! A token in context is a tag, the character before it, the token, and the character after it. The
//! tag says which neighbours there are, since a token may touch an edge of the text. For `if\b`:
//!
//! ```text
//! tag 0   "if"             the whole text
//! tag 1   any + "if"       at its end
//! tag 2   "if" + \W        at its start
//! tag 3   any + "if" + \W
//! ```
//!
//! That is an ordinary language, so the ordinary checks and constructions apply to it.

use std::sync::Arc;

use super::look_distance::look_distance;
use crate::language::Language;
use crate::language::expression::{Expression, Operator, Plan};
use crate::syntax::{CharSet, Op, SyntaxTree, UNBOUNDED, Unit};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::options::{Mode, Options};

/// Why one character on each side cannot give a rule its meaning.
pub(super) enum Inexpressible {
    TooFar,
    /// An assertion would have to see into the next operand of a concatenation.
    Joined,
}

/// Which sides of a token have a character.
#[derive(Clone, Copy)]
pub(super) struct Sides {
    pub(super) before: bool,
    pub(super) after: bool,
}

impl Sides {
    const ALL: [Sides; 4] = [Sides::of(0), Sides::of(1), Sides::of(2), Sides::of(3)];

    const fn of(tag: u8) -> Sides {
        Sides { before: tag & 1 != 0, after: tag & 2 != 0 }
    }

    pub(super) fn tag(self) -> char {
        char::from(u8::from(self.before) | u8::from(self.after) << 1)
    }
}

/// The character before a token in context, the token, and the character after it.
pub(super) fn split_context(in_context: &str) -> (Option<char>, &str, Option<char>) {
    let mut chars = in_context.chars();
    let sides = Sides::of(chars.next().map_or(0, |tag| tag as u8));
    let before = if sides.before { chars.next() } else { None };
    let after = if sides.after { chars.next_back() } else { None };
    (before, chars.as_str(), after)
}

/// Checks that a static matcher can afford a copy of `rule` for each tag, if it needs them.
pub(super) fn admit_contexts(rule: &Language) -> Bounded<()> {
    /// About what one copy of a node costs the checks of a rule.
    const STEPS_PER_NODE: usize = 32;
    let nodes = |&(step, _): &(&Expression, _)| match step {
        Expression::Literal { pattern, .. } if look_distance(pattern) > 0 => pattern.ops.len(),
        _ => 0,
    };
    let nodes =
        Sides::ALL.len() * Plan::new(&[&rule.expression]).steps.iter().map(nodes).sum::<usize>();
    Budget::new(rule.limit).admit(Limit::StaticWork, nodes.saturating_mul(STEPS_PER_NODE))
}

/// The tokens of `rule` in context, or `None` if it never looks outside its token.
pub(super) fn with_context(rule: &Language) -> Result<Option<Language>, Inexpressible> {
    let mut in_context: Vec<Option<Language>> = Vec::new();
    for (step, indices) in Plan::new(&[&rule.expression]).steps {
        in_context.push(match step {
            Expression::Literal { pattern, mode, .. } => match look_distance(pattern) {
                0 => None,
                1 => Some(with_each_tag(&|sides| of_tree(with_neighbours(pattern, *mode, sides)))),
                _ => return Err(Inexpressible::TooFar),
            },
            Expression::Operation { operands, .. }
                if indices[..operands.len()].iter().all(|&index| in_context[index].is_none()) =>
            {
                None
            }
            Expression::Operation { operator, operands } => {
                let operand = |at: usize| match &in_context[indices[at]] {
                    Some(in_context) => in_context.clone(),
                    None => {
                        in_any_context(&Language { expression: Arc::clone(&operands[at]), ..*rule })
                    }
                };
                Some(match operator {
                    Operator::Union => operand(0).union(&operand(1)),
                    Operator::Intersection => operand(0).intersection(&operand(1)),
                    Operator::Difference => operand(0).difference(&operand(1)),
                    Operator::Complement => {
                        in_any_context(&any_character().repeat(..)).difference(&operand(0))
                    }
                    Operator::Concat | Operator::Repeat { .. } => {
                        return Err(Inexpressible::Joined);
                    }
                })
            }
        });
    }
    Ok(in_context.pop().flatten().map(|in_context| Language { limit: rule.limit, ..in_context }))
}

/// The strings of `tokens`, whatever stands around them.
pub(super) fn in_any_context(tokens: &Language) -> Language {
    let any = any_character();
    let in_context = with_each_tag(&|sides| {
        let start = if sides.before { any.concat(tokens) } else { tokens.clone() };
        if sides.after { start.concat(&any) } else { start }
    });
    Language { limit: tokens.limit, ..in_context }
}

pub(super) fn empty_string() -> Language {
    of_tree(SyntaxTree { ops: vec![Op::Empty], ..SyntaxTree::default() })
}

/// The tokens in context that have nothing on either side.
pub(super) fn whole_texts() -> Language {
    with_tag(Sides { before: false, after: false }, &any_character().repeat(..))
}

fn with_tag(sides: Sides, untagged: &Language) -> Language {
    of_tree(SyntaxTree { ops: vec![Op::Char(sides.tag())], ..SyntaxTree::default() })
        .concat(untagged)
}

fn with_each_tag(untagged: &dyn Fn(Sides) -> Language) -> Language {
    let tagged = |sides: Sides| with_tag(sides, &untagged(sides));
    Sides::ALL[1..].iter().fold(tagged(Sides::ALL[0]), |all, &sides| all.union(&tagged(sides)))
}

fn of_tree(pattern: SyntaxTree) -> Language {
    Language::from_tree("", pattern, Options::new())
}

fn any_character() -> Language {
    let mut any = SyntaxTree::default();
    push_any_character(&mut any);
    of_tree(any)
}

/// `pattern` with the characters of `sides` as part of it, where its assertions see them.
fn with_neighbours(pattern: &SyntaxTree, mode: Mode, sides: Sides) -> SyntaxTree {
    let mut wide = SyntaxTree { ops: Vec::new(), ..pattern.clone() };
    let push_margin = |wide: &mut SyntaxTree| {
        if mode == Mode::Search {
            let last = if wide.unit == Unit::Utf16 { '\u{107FF}' } else { char::MAX };
            wide.push_set(CharSet::range('\0', last));
            wide.ops.push(Op::Repeat { min: 0, max: UNBOUNDED, lazy: false });
        } else {
            wide.ops.push(Op::Empty);
        }
    };
    if sides.before {
        push_any_character(&mut wide);
    }
    push_margin(&mut wide);
    wide.ops.extend_from_slice(&pattern.ops);
    push_margin(&mut wide);
    if sides.after {
        push_any_character(&mut wide);
    }
    wide.push_concat(3 + usize::from(sides.before) + usize::from(sides.after));
    wide
}

fn push_any_character(pattern: &mut SyntaxTree) {
    match pattern.unit {
        Unit::Char => pattern.push_set(CharSet::range('\0', char::MAX)),
        Unit::Utf16 => {
            pattern.push_set(CharSet::range('\0', '\u{FFFF}'));
            pattern.push_set(CharSet::range('\u{10000}', '\u{103FF}'));
            pattern.push_set(CharSet::range('\u{10400}', '\u{107FF}'));
            pattern.ops.extend_from_slice(&[Op::Concat(2), Op::Alternate(2)]);
        }
    }
}
