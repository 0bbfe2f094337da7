//! Between the engine's [`SyntaxTree`] and the arena.

use std::collections::HashMap;
use std::sync::Arc;

use regex_syntax::hir;

use super::{Arena, Expr, ExprId, STEPS_PER_NODE, STEPS_PER_PART};
use crate::syntax::{Around, CharSet, Look, Op, SyntaxTree};
use crate::translate::failure::{Attempt, Failure};

impl Arena {
    /// The node of `pattern`, with nothing flattened, so that each assertion is still one node.
    pub(in crate::translate) fn import(&mut self, pattern: &SyntaxTree) -> Attempt<ExprId> {
        let (mut values, mut sets) = (Vec::new(), HashMap::new());
        for &op in &pattern.ops {
            let mut operands = values.split_off(values.len() - op.arity());
            values.push(match op {
                Op::Empty => ExprId::EMPTY,
                Op::Char(c) => self.set(CharSet::one(c)),
                Op::Set(set) => {
                    let set = &pattern.sets[set as usize];
                    let key = (set.ascii, set.wide.as_ref().map(Arc::as_ptr));
                    *sets.entry(key).or_insert_with(|| {
                        self.budget.spend(8 * STEPS_PER_PART * (32 + set.wide_ranges().len()));
                        self.set(set.clone())
                    })
                }
                Op::Look(look) => self.look(look),
                Op::Concat(_) => {
                    operands.retain(|&operand| operand != ExprId::EMPTY);
                    match operands[..] {
                        [only] => only,
                        _ => self.add(Expr::Concat(operands.into())),
                    }
                }
                Op::Alternate(_) => self.add(Expr::Alternate(operands.into())),
                Op::Repeat { min, max, lazy } => {
                    self.add(Expr::Repeat { body: operands[0], min, max, lazy })
                }
                Op::Capture(number) => self.add(Expr::Capture { body: operands[0], number }),
                Op::Around(around) => self.around(operands[0], around),
            });
            self.budget.check()?;
        }
        Ok(values[0])
    }

    /// An assertion as look-around at single characters.
    fn look(&mut self, look: Look) -> ExprId {
        use hir::Look::*;

        let kind = hir::Look::from_repr(look.code()).expect("the code of an assertion");
        let word = if hir::LookSet::singleton(kind).contains_word_unicode() {
            CharSet::word().clone()
        } else {
            CharSet::from_ranges(vec![('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')])
        };
        let (lf, cr) = (CharSet::one('\n'), CharSet::one('\r'));
        let (not_lf, not_cr) = (lf.complement(), cr.complement());
        let is = |chars| Some((chars, false));
        let not = |chars| Some((chars, true));
        // The ways in which it can hold, each a condition before the position and one after it.
        let ways: &[[Option<(&CharSet, bool)>; 2]] = match kind {
            Start => return ExprId::START,
            End => return ExprId::END,
            StartLF => &[[not(&not_lf), None]],
            EndLF => &[[None, not(&not_lf)]],
            StartCRLF => &[[not(&not_lf), None], [is(&cr), not(&lf)]],
            EndCRLF => &[[None, not(&not_cr)], [not(&cr), is(&lf)]],
            WordAscii | WordUnicode => &[[is(&word), not(&word)], [not(&word), is(&word)]],
            WordAsciiNegate | WordUnicodeNegate => {
                &[[is(&word), is(&word)], [not(&word), not(&word)]]
            }
            WordStartAscii | WordStartUnicode => &[[not(&word), is(&word)]],
            WordEndAscii | WordEndUnicode => &[[is(&word), not(&word)]],
            WordStartHalfAscii | WordStartHalfUnicode => &[[not(&word), None]],
            WordEndHalfAscii | WordEndHalfUnicode => &[[None, not(&word)]],
        };
        let mut choices = Vec::new();
        for &[before, after] in ways {
            let sides = [(before, true), (after, false)].map(|(condition, behind)| {
                condition.map_or(ExprId::EMPTY, |(chars, negated)| {
                    let body = self.set(chars.clone());
                    self.around(body, Around { behind, negated })
                })
            });
            choices.push(self.concat(&sides));
        }
        self.alternate(&choices)
    }

    /// A pattern with the strings of `root`.
    pub(in crate::translate) fn export(&mut self, root: ExprId) -> Attempt<SyntaxTree> {
        let (mut pattern, mut sets) = (SyntaxTree::default(), HashMap::new());
        let mut pending = vec![(root, false)];
        while let Some((id, is_ready)) = pending.pop() {
            self.budget.spend(STEPS_PER_NODE);
            self.budget.check()?;
            if pattern.ops.len() > 4 * self.room {
                return Err(Failure::TooLong);
            }
            match self.node(id) {
                _ if id == ExprId::START => pattern.ops.push(Op::Look(Look::START)),
                _ if id == ExprId::END => pattern.ops.push(Op::Look(Look::END)),
                Expr::Set(chars) => {
                    let set = *sets.entry(id).or_insert_with(|| {
                        self.budget.spend(64 * STEPS_PER_PART * chars.ranges().count());
                        pattern.sets.push(chars);
                        pattern.sets.len() as u32 - 1
                    });
                    pattern.ops.push(Op::Set(set));
                }
                node if !is_ready => {
                    pending.push((id, true));
                    pending.extend(node.operands().iter().rev().map(|&operand| (operand, false)));
                }
                Expr::Concat(parts) => pattern.push_concat(parts.len()),
                Expr::Alternate(parts) => pattern.push_alternate(parts.len()),
                Expr::Repeat { min, max, lazy, .. } => {
                    pattern.ops.push(Op::Repeat { min, max, lazy });
                }
                Expr::Around { behind, negated, .. } => {
                    pattern.ops.push(Op::Around(Around { behind, negated }));
                }
                Expr::Capture { .. } | Expr::Kept(_) => {}
            }
        }
        Ok(pattern)
    }
}
