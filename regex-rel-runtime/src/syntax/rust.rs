//! The `regex` crate's syntax, and `fancy` on top of it, read from regex-syntax's AST.
//!
//! The AST is walked here instead of being translated whole, because that translation has no
//! limit: it copies and case-folds a large class again at each mention.

use regex_syntax::ast::{self, Ast, ClassSetBinaryOp, ClassSetItem, GroupKind, RepetitionKind};

use super::atomic::{self, Atomic};
use super::classes::{Classes, LeafFlags, span_of};
use super::fancy::{Disguise, Special};
use super::quirks::Quirks;
use super::{EmptyRound, Op, OrderedTree, Preferences, Side, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Budget, Limit};
use crate::util::error::{Error, ErrorKind};

pub(super) fn parse(text: &str, budget: &mut Budget) -> Result<SyntaxTree, Error> {
    Ok(walk(text, None, budget)?.0)
}

pub(super) fn parse_fancy(text: &str, budget: &mut Budget) -> Result<SyntaxTree, Error> {
    let (mut pattern, atomics) = walk_fancy(text, budget)?;
    atomic::lower(&mut pattern, &atomics, EmptyRound::NoRevisit, budget)?;
    Ok(pattern)
}

pub(super) fn parse_fancy_ordered(text: &str, budget: &mut Budget) -> Result<OrderedTree, Error> {
    let (pattern, atomics) = walk_fancy(text, budget)?;
    let atomics: Vec<usize> = atomics.iter().map(|atomic| atomic.end).collect();
    // fancy-regex hands a pattern that has none of these to the `regex` crate, whole.
    let is_hard = |op: &Op| match op {
        Op::Look(look) => look.sight().sees(Side::AsciiWord),
        _ => matches!(op, Op::Around(_)),
    };
    let mixes_loops = !atomics.is_empty() || pattern.ops.iter().any(is_hard);
    let quirks =
        Quirks { looks_behind_forwards: true, mixes_loops, folds_counts: true, ..Quirks::NONE };
    quirks.check(pattern, Preferences { atomics, ..Preferences::default() }, "fancy")
}

fn walk_fancy(text: &str, budget: &mut Budget) -> Result<(SyntaxTree, Vec<Atomic>), Error> {
    let disguise = Disguise::new(text);
    disguise.refusal.map_or_else(|| walk(&disguise.text, Some(&disguise.groups), budget), Err)
}

fn walk(
    text: &str,
    specials: Option<&[(usize, Special)]>,
    budget: &mut Budget,
) -> Result<(SyntaxTree, Vec<Atomic>), Error> {
    // regex-syntax keeps the names of groups sorted by inserting each into a vector.
    let names = if text.len() < 1 << 16 {
        0
    } else {
        text.matches("?<").count() + text.matches("?P<").count()
    };
    budget.spend(names.saturating_mul(names) / 2);
    budget.check()?;
    let tree = parse_tree(text, budget)?;
    let classes = Classes::new(text, budget);
    let (pattern, outer, atomics) = (SyntaxTree::for_text(text), Vec::new(), Vec::new());
    let walker = Walker { pattern, outer, classes, specials, atomics };
    ast::visit(&tree, walker)
}

pub(super) fn parse_tree(text: &str, budget: &Budget) -> Result<Ast, Error> {
    let nesting = u32::try_from(budget.allowance(Limit::Nesting)).unwrap_or(u32::MAX);
    ast::parse::ParserBuilder::new().nest_limit(nesting).build().parse(text).map_err(|error| {
        let span = span_of(error.span());
        match (error.kind(), unsupported_feature(text, &error)) {
            (_, Some(feature)) => {
                let message = format!("{feature} is not supported, as in the regex crate");
                Error::new(ErrorKind::Unsupported, message).at(span)
            }
            (ast::ErrorKind::NestLimitExceeded(_), _) => {
                Error::from(budget.exceeded(Limit::Nesting)).at(span)
            }
            (kind, _) => Error::syntax(kind.to_string(), span),
        }
    })
}

/// The feature of other regex engines that the parser tripped over, if it was one.
fn unsupported_feature(text: &str, error: &ast::Error) -> Option<&'static str> {
    let (before, from) = text.split_at(error.span().start.offset);
    let is_backreference = match error.kind() {
        ast::ErrorKind::UnsupportedLookAround => {
            let behind = text[span_of(error.span())].contains('<');
            return Some(if behind {
                "look-around (look-behind)"
            } else {
                "look-around (look-ahead)"
            });
        }
        ast::ErrorKind::UnsupportedBackreference => true,
        ast::ErrorKind::EscapeUnrecognized => {
            [r"\k<", r"\k{", r"\k'", r"\g{"].iter().any(|opening| from.starts_with(opening))
        }
        ast::ErrorKind::FlagUnrecognized => before.ends_with("(?") && from.starts_with("P="),
        _ => false,
    };
    is_backreference.then_some("a backreference")
}

struct Walker<'a> {
    pattern: SyntaxTree,
    /// For each open group, the flags that come back into force as it closes, and what it hides.
    outer: Vec<(LeafFlags, Option<Special>)>,
    classes: Classes<'a>,
    /// In `fancy`, the disguised groups that are still to come.
    specials: Option<&'a [(usize, Special)]>,
    atomics: Vec<Atomic>,
}

impl Walker<'_> {
    fn open(&mut self, group: &ast::Group) {
        if let Some([(start, special), later @ ..]) = self.specials
            && *start == group.span.start.offset
        {
            self.specials = Some(later);
            return self.outer.push((self.classes.flags, Some(*special)));
        }
        self.outer.push((self.classes.flags, None));
        match &group.kind {
            GroupKind::NonCapturing(flags) => self.classes.flags.apply(flags),
            GroupKind::CaptureIndex(_) => self.pattern.groups.push(None),
            GroupKind::CaptureName { name, .. } => {
                self.pattern.groups.push(Some(name.name.as_str().into()));
            }
        }
    }

    fn close(&mut self, group: &ast::Group) {
        let special;
        (self.classes.flags, special) = self.outer.pop().expect("an open group");
        match special {
            None => self.pattern.ops.extend(group.capture_index().map(Op::Capture)),
            Some(Special::Around(around)) => self.pattern.ops.push(Op::Around(around)),
            Some(Special::Atomic) => self.make_atomic(&group.span),
        }
    }

    fn make_atomic(&mut self, span: &ast::Span) {
        self.atomics.push(Atomic { end: self.pattern.ops.len(), span: span_of(span) });
    }

    fn repeat(&mut self, repetition: &ast::Repetition) -> Result<(), Error> {
        if let (Some(_), Ast::Repetition(count)) = (self.specials, &*repetition.ast) {
            let is_plus = repetition.op.kind == RepetitionKind::OneOrMore && repetition.greedy;
            if !is_plus || matches!(*count.ast, Ast::Repetition(_)) {
                let message = "in fancy-regex a count cannot be repeated; put it in a group first";
                return Err(Error::syntax(message, span_of(&repetition.op.span)));
            }
            self.make_atomic(&repetition.span);
            return Ok(());
        }
        let (operator, lazy) = (&repetition.op, repetition.greedy == self.classes.flags.swap_greed);
        let (min, max) = match operator.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(ast::RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(ast::RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(ast::RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        if min == UNBOUNDED || max == Some(UNBOUNDED) {
            let message = format!("a count must be below {UNBOUNDED}");
            return Err(Error::syntax(message, span_of(&operator.span)));
        }
        self.pattern.ops.push(Op::Repeat { min, max: max.unwrap_or(UNBOUNDED), lazy });
        Ok(())
    }
}

impl ast::Visitor for Walker<'_> {
    type Output = (SyntaxTree, Vec<Atomic>);
    type Err = Error;

    fn finish(self) -> Result<Self::Output, Error> {
        Ok((self.pattern, self.atomics))
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Error> {
        if let Ast::Group(group) = node {
            self.open(group);
        }
        Ok(())
    }

    fn visit_post(&mut self, node: &Ast) -> Result<(), Error> {
        match node {
            Ast::Empty(_) => self.pattern.ops.push(Op::Empty),
            Ast::Flags(change) => {
                self.classes.flags.apply(&change.flags);
                self.pattern.ops.push(Op::Empty);
            }
            Ast::Literal(literal) if self.classes.flags.keeps(literal.c) => {
                self.pattern.ops.push(Op::Char(literal.c));
            }
            Ast::Assertion(_) => self.pattern.ops.push(Op::Look(self.classes.look(node)?)),
            Ast::Literal(_)
            | Ast::Dot(_)
            | Ast::ClassUnicode(_)
            | Ast::ClassPerl(_)
            | Ast::ClassBracketed(_) => self.pattern.push_set(self.classes.set(node)?),
            Ast::Repetition(repetition) => self.repeat(repetition)?,
            Ast::Group(group) => self.close(group),
            Ast::Alternation(alternation) => self.pattern.push_alternate(alternation.asts.len()),
            Ast::Concat(concat) => self.pattern.push_concat(concat.asts.len()),
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), Error> {
        self.classes.item(item)
    }

    fn visit_class_set_binary_op_post(&mut self, op: &ClassSetBinaryOp) -> Result<(), Error> {
        self.classes.operator(op.kind)
    }
}
