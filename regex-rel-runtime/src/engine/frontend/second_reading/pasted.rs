//! The signs that a pattern was pasted from a program, which reads or runs it in another way.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem};

use super::{Sign, Strength, Written};
use crate::engine::syntax::{self, Op, Side, Syntax};
use crate::engine::{Language, Relation};

const POSSESSIVE: &str = "in PCRE and Java this count is possessive, and gives nothing back";

/// `/source/flags`. A path and a comment in C have that shape too, so the source must look like a regex.
pub(super) fn literal(written: &Written<'_>) -> Option<Sign> {
    let (source, flags) = written.text.strip_prefix('/')?.rsplit_once('/')?;
    let (mut is_escaped, mut in_class) = (false, false);
    for c in source.chars() {
        match c {
            '/' if !is_escaped && !in_class => return None,
            '[' | ']' if !is_escaped => in_class = c == '[',
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    if source.is_empty() || !flags.chars().all(|flag| "dgimsuvy".contains(flag)) {
        return None;
    }
    let has_operators = source.contains(['\\', '[', '(', '|', '*', '+', '?', '{']);
    let is_path_or_comment = source.contains("[^/]") || source.starts_with(r"\*");
    let strength = if source.starts_with('^') || source.ends_with('$') {
        Strength::Strong
    } else if !flags.is_empty() || (has_operators && !is_path_or_comment) {
        Strength::Fair
    } else {
        Strength::Faint
    };
    let cause = "in JavaScript the slashes are no part of it";
    Some(Sign { cause, span: 0..written.text.len(), strength })
}

/// A possessive count, or a `[` in a class that POSIX and PCRE take for a member.
pub(super) fn pcre(written: &Written<'_>) -> Option<Sign> {
    let text = written.text;
    let is_candidate = ["*+", "++", "?+", "}+"].iter().any(|pair| text.contains(pair))
        || text.split(']').any(|part| part.find('[') != part.rfind('['));
    if !is_candidate || !matches!(written.syntax, Syntax::Rust | Syntax::Textbook) {
        return None;
    }
    let sign = ast::visit(&ast::parse::Parser::new().parse(text).ok()?, Finder(text)).err()?;
    // Most possessive counts only save time. `fancy` differs from `rust` in nothing else.
    let read = |syntax| Language::parse_with(text, syntax, written.options);
    let effect = || read(Syntax::Rust)?.relation(&read(Syntax::Fancy)?);
    (sign.cause != POSSESSIVE || effect() != Ok(Relation::Equal)).then_some(sign)
}

/// Stops at the first sign in the tree of a text.
struct Finder<'a>(&'a str);

impl ast::Visitor for Finder<'_> {
    type Output = ();
    type Err = Sign;

    fn finish(self) -> Result<(), Sign> {
        Ok(())
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Sign> {
        match node {
            Ast::Repetition(outer) if outer.op.kind == ast::RepetitionKind::OneOrMore => {
                let Ast::Repetition(inner) = &*outer.ast else { return Ok(()) };
                let span = inner.op.span.start.offset..outer.op.span.end.offset;
                Err(Sign { cause: POSSESSIVE, span, strength: Strength::Strong })
            }
            _ => Ok(()),
        }
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Sign> {
        let ClassSetItem::Bracketed(inner) = item else { return Ok(()) };
        let span = inner.span.start.offset..inner.span.end.offset;
        // Whoever nests classes on purpose neither counts the inner one nor wraps a name twice.
        let is_needless = matches!(inner.kind, ClassSet::Item(ClassSetItem::Ascii(_)))
            && !inner.negated
            && !self.0[..span.start].ends_with(['&', '-', '~']);
        if is_needless
            || self.0[span.end..].starts_with(['+', '*', '?', '{'])
            || self.0[span.start..].starts_with("[]")
        {
            let cause = "in POSIX and PCRE classes do not nest, so this `[` is a member of one";
            return Err(Sign {
                cause,
                span: span.start..span.start + 1,
                strength: Strength::Strong,
            });
        }
        Ok(())
    }
}

/// What holds a part of a pattern in place.
#[derive(Clone, Copy, Default)]
struct Anchors {
    /// Every match starts the string.
    start: bool,
    /// Every match ends the string.
    end: bool,
    /// It has an anchor of a string or a line somewhere.
    any: bool,
}

/// An anchor, or an assertion about what lies beyond a match, in a pattern with an open end.
/// One that is anchored at both means the same in both modes.
pub(super) fn anchors(written: &Written<'_>) -> Option<Sign> {
    let text = written.text;
    if !["^", "$", r"\A", r"\z", r"\Z", r"\b", r"\B", "(?"].iter().any(|mark| text.contains(mark)) {
        return None;
    }
    let ops = syntax::parse(text, written.syntax, written.options.limit).ok()?.ops;
    let looks_beyond = [r"\b", r"\B"].iter().any(|b| text.starts_with(b) || text.ends_with(b))
        || ["(?<=", "(?<!"].iter().any(|behind| text.starts_with(behind))
        || matches!(ops[..], [.., Op::Around(last), Op::Concat(_)] if !last.behind);
    let mut parts: Vec<Anchors> = Vec::new();
    for op in ops {
        let is_choice = matches!(op, Op::Alternate(_));
        let mut whole = Anchors { start: is_choice, end: is_choice, any: false };
        for part in parts.drain(parts.len() - op.arity()..) {
            let join = |all: bool, one: bool| if is_choice { all && one } else { all || one };
            let (start, end) = (join(whole.start, part.start), join(whole.end, part.end));
            whole = Anchors { start, end, any: whole.any || part.any };
        }
        parts.push(match op {
            Op::Look(look) => Anchors {
                start: look == syntax::Look::START,
                end: look == syntax::Look::END,
                any: look.sight().sees(Side::Edge),
            },
            Op::Repeat { min: 0, .. } => Anchors::default(),
            Op::Around(around) if around.negated => Anchors::default(),
            _ => whole,
        });
    }
    let Anchors { start, end, any } = parts.pop()?;
    // `.*` at an end takes the rest of the string already.
    let bare = text.trim_start_matches('(').trim_end_matches(')');
    let start = start || bare.starts_with(".*") || bare.starts_with(".+");
    let end = end || bare.ends_with(".*") || bare.ends_with(".+");
    let cause = if any { "its anchors suggest a search" } else { "it looks beyond its own match" };
    ((any || looks_beyond) && !(start && end)).then_some(Sign {
        cause,
        span: 0..text.len(),
        strength: Strength::Strong,
    })
}
