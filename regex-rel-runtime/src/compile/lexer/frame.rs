//! Puts a rule's strings between the characters that its assertions can see.
//!
//! A framed string is a tag, the character before the token, the token, and the character after it.
//! The tag says which of those two are there, since the token may touch an edge of the text. Framed
//! rules are ordinary languages, so the ordinary checks and constructions apply to them.

use std::sync::Arc;

use super::Flaw;
use super::sight::overhang;
use crate::language::Language;
use crate::language::expression::{Expression, Operator, Plan};
use crate::syntax::{CharSet, Op, SyntaxTree, UNBOUNDED, Unit};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::options::{Mode, Options};

/// Which sides of a token have a character.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) before: bool,
    pub(super) after: bool,
}

impl Frame {
    const ALL: [Frame; 4] = [Frame::of(0), Frame::of(1), Frame::of(2), Frame::of(3)];

    const fn of(tag: u8) -> Frame {
        Frame { before: tag & 1 != 0, after: tag & 2 != 0 }
    }

    pub(super) fn tag(self) -> char {
        char::from(u8::from(self.before) | u8::from(self.after) << 1)
    }
}

/// The character before the token of a framed string, the token, and the character after it.
pub(super) fn unframe(framed: &str) -> (Option<char>, &str, Option<char>) {
    let mut chars = framed.chars();
    let frame = Frame::of(chars.next().map_or(0, |tag| tag as u8));
    let before = if frame.before { chars.next() } else { None };
    let after = if frame.after { chars.next_back() } else { None };
    (before, chars.as_str(), after)
}

/// Checks that a static matcher can afford a copy of `rule` for each frame, if it needs them.
pub(super) fn admit_frames(rule: &Language) -> Bounded<()> {
    /// About what one copy of a node costs the checks of a rule.
    const STEPS_PER_NODE: usize = 32;
    let mut nodes = 0;
    for &(step, _) in &Plan::new(&[&rule.expression]).steps {
        if let Expression::Literal { pattern, .. } = step
            && overhang(pattern) > 0
        {
            nodes += Frame::ALL.len() * pattern.ops.len();
        }
    }
    Budget::new(rule.limit).admit(Limit::StaticWork, nodes.saturating_mul(STEPS_PER_NODE))
}

/// The framed strings of `rule`, or `None` if it never looks outside its token.
pub(super) fn frame_if_sighted(rule: &Language) -> Result<Option<Language>, Flaw> {
    let mut framed: Vec<Option<Language>> = Vec::new();
    for (step, indices) in Plan::new(&[&rule.expression]).steps {
        framed.push(match step {
            Expression::Literal { pattern, mode, .. } => match overhang(pattern) {
                0 => None,
                1 => Some(in_each_frame(&|frame| of_tree(widen(pattern, *mode, frame)))),
                _ => return Err(Flaw::FarSighted),
            },
            Expression::Operation { operands, .. }
                if indices[..operands.len()].iter().all(|&index| framed[index].is_none()) =>
            {
                None
            }
            Expression::Operation { operator, operands } => {
                let operand = |at: usize| match &framed[indices[at]] {
                    Some(framed) => framed.clone(),
                    None => frame(&Language { expression: Arc::clone(&operands[at]), ..*rule }),
                };
                Some(match operator {
                    Operator::Union => operand(0).union(&operand(1)),
                    Operator::Intersection => operand(0).intersection(&operand(1)),
                    Operator::Difference => operand(0).difference(&operand(1)),
                    Operator::Complement => {
                        frame(&any_character().repeat(..)).difference(&operand(0))
                    }
                    Operator::Concat | Operator::Repeat { .. } => return Err(Flaw::Joined),
                })
            }
        });
    }
    Ok(framed.pop().flatten().map(|framed| Language { limit: rule.limit, ..framed }))
}

/// The framed strings of a language that does not care what stands around it.
pub(super) fn frame(blind: &Language) -> Language {
    let any = any_character();
    let framed = in_each_frame(&|frame| {
        let start = if frame.before { any.concat(blind) } else { blind.clone() };
        if frame.after { start.concat(&any) } else { start }
    });
    Language { limit: blind.limit, ..framed }
}

pub(super) fn empty_string() -> Language {
    of_tree(SyntaxTree { ops: vec![Op::Empty], ..SyntaxTree::default() })
}

/// The framed strings that have nothing on either side.
pub(super) fn whole_texts() -> Language {
    with_tag(Frame { before: false, after: false }, &any_character().repeat(..))
}

fn with_tag(frame: Frame, untagged: &Language) -> Language {
    of_tree(SyntaxTree { ops: vec![Op::Char(frame.tag())], ..SyntaxTree::default() })
        .concat(untagged)
}

fn in_each_frame(untagged: &dyn Fn(Frame) -> Language) -> Language {
    let tagged = |frame: Frame| with_tag(frame, &untagged(frame));
    Frame::ALL[1..].iter().fold(tagged(Frame::ALL[0]), |all, &frame| all.union(&tagged(frame)))
}

fn of_tree(pattern: SyntaxTree) -> Language {
    Language::from_tree("", pattern, Options::new())
}

fn any_character() -> Language {
    let mut any = SyntaxTree::default();
    push_any_character(&mut any);
    of_tree(any)
}

/// `pattern` with the characters of `frame` as part of it, where its assertions see them.
fn widen(pattern: &SyntaxTree, mode: Mode, frame: Frame) -> SyntaxTree {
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
    if frame.before {
        push_any_character(&mut wide);
    }
    push_margin(&mut wide);
    wide.ops.extend_from_slice(&pattern.ops);
    push_margin(&mut wide);
    if frame.after {
        push_any_character(&mut wide);
    }
    wide.push_concat(3 + usize::from(frame.before) + usize::from(frame.after));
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
