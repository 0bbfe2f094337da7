//! The signs that a pattern was pasted from a program, which reads or runs it in another way.

use regex_syntax::ast::{Ast, ClassSet, ClassSetItem, RepetitionKind};

use super::text::{delimited, find_in_tree, unescaped};
use super::{Choice, Sign, Strength, Written};
use crate::language::findings::briefly;
use crate::language::{Language, Relation};
use crate::syntax::{AstNode, Look, Op, Side, Syntax, SyntaxTree};

const POSSESSIVE: &str = "in PCRE and Java this count is possessive, and gives nothing back";

/// `/source/flags`. A path and a comment in C have that shape too, so the source must look like a regex.
pub(super) fn literal(written: &Written<'_>) -> Option<Sign> {
    let (source, flags) = delimited(written.text)?;
    if source.is_empty() || !flags.chars().all(|flag| "dgimsuvy".contains(flag)) {
        return None;
    }
    let has_operators = source.contains(['\\', '[', '(', '|', '*', '+', '?', '{']);
    let is_path_or_comment = source.contains("[^/]") || source.starts_with(r"\*");
    let has_usual_flags = matches!(flags, "i" | "g" | "gi" | "ig" | "gm" | "im" | "iu" | "gim");
    let strength = if source.starts_with('^') || source.ends_with('$') {
        Strength::Strong
    } else if has_usual_flags || (has_operators && !(is_path_or_comment && flags.is_empty())) {
        Strength::Fair
    } else if has_operators {
        Strength::Faint
    } else {
        return None;
    };
    let cause = "in JavaScript the slashes are no part of it";
    Some(Sign { cause, span: 0..written.text.len(), strength })
}

/// A possessive count, or a `[` in a class that POSIX and PCRE take for a member.
pub(super) fn pcre(written: &Written<'_>) -> Option<Sign> {
    let text = written.text;
    if !matches!(written.syntax, Syntax::Rust | Syntax::Textbook) || !may_be_pcre(text) {
        return None;
    }
    let sign = find_in_tree(text, pcre_sign)?;
    // Most possessive counts only save time. `fancy` differs from `rust` in nothing else.
    let read = |syntax| Language::parse_with(text, syntax, written.options);
    let effect = || briefly(&read(Syntax::Rust)?).relation(&read(Syntax::Fancy)?);
    (sign.cause != POSSESSIVE || effect() != Ok(Relation::Equal)).then_some(sign)
}

/// Whether it is worth parsing `text` again for a [`pcre_sign`].
fn may_be_pcre(text: &str) -> bool {
    unescaped(text).any(|(at, byte, in_class)| {
        let next = text.as_bytes().get(at + 1);
        match byte {
            b'[' => in_class && next != Some(&b':'),
            b'*' | b'+' | b'?' | b'}' => !in_class && next == Some(&b'+'),
            _ => false,
        }
    })
}

fn pcre_sign(text: &str, node: AstNode<'_>) -> Option<Sign> {
    match node {
        AstNode::Expression(Ast::Repetition(outer))
            if outer.op.kind == RepetitionKind::OneOrMore =>
        {
            let Ast::Repetition(inner) = &*outer.ast else { return None };
            let span = inner.op.span.start.offset..outer.op.span.end.offset;
            Some(Sign { cause: POSSESSIVE, span, strength: Strength::Strong })
        }
        AstNode::InClass(ClassSetItem::Bracketed(inner)) => {
            let (start, end) = (inner.span.start.offset, inner.span.end.offset);
            // Whoever nests classes on purpose neither counts the inner one nor wraps a name twice.
            let is_needless = matches!(inner.kind, ClassSet::Item(ClassSetItem::Ascii(_)))
                && !inner.negated
                && !matches!(text.as_bytes()[..start], [.., b'&' | b'-' | b'~']);
            let is_counted = matches!(text.as_bytes()[end..], [b'+' | b'*' | b'?' | b'{', ..]);
            let cause = "in POSIX and PCRE classes do not nest, so this `[` is a member of one";
            (is_needless || is_counted || text[start..].starts_with("[]")).then_some(Sign {
                cause,
                span: start..start + 1,
                strength: Strength::Strong,
            })
        }
        _ => None,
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
    /// It starts or ends with another assertion. Only a whole pattern has this.
    looks_beyond: bool,
}

/// An anchor, or an assertion about what lies beyond a match, in a pattern with an open end.
pub(super) fn anchors(patterns: &[Written<'_>], firsts: &[Language]) -> Option<(usize, Sign)> {
    let mut is_closed = vec![false; patterns.len()];
    for (index, written) in patterns.iter().enumerate() {
        if written.is_open_to(Choice::Search)
            && let Some(Anchors { start, end, any, looks_beyond }) =
                anchors_of(written.text, firsts[index].tree()?)
        {
            is_closed[index] = start && end;
            if (any || looks_beyond) && !is_closed[index] {
                let cause = if any {
                    "its anchors suggest a search"
                } else {
                    "it looks beyond its own match"
                };
                return Some((index, all_of(written, cause)));
            }
        }
    }
    closed_ends(patterns, &is_closed)
}

/// A pattern that is anchored at both ends means the same in both modes, and people often compare
/// one with its bare form. These are the two cases in which a search still tells more.
fn closed_ends(patterns: &[Written<'_>], is_closed: &[bool]) -> Option<(usize, Sign)> {
    let has_lax_dollar = |written: &Written<'_>| {
        matches!(written.syntax, Syntax::Python | Syntax::Pcre | Syntax::Java)
            && written.text.contains('$')
    };
    let only_searches =
        |written: &Written<'_>| matches!(written.syntax, Syntax::JavaScript | Syntax::Go);
    let (index, cause) = if patterns.iter().all(only_searches) {
        (is_closed.iter().position(|&closed| closed)?, "its engine has only a search")
    } else {
        let index = patterns.iter().position(has_lax_dollar)?;
        let cause = "in a search its `$` also matches before a final line end";
        (!is_closed.contains(&false)).then_some((index, cause))?
    };
    Some((index, all_of(&patterns[index], cause)))
}

fn all_of(written: &Written<'_>, cause: &'static str) -> Sign {
    Sign { cause, span: 0..written.text.len(), strength: Strength::Strong }
}

fn anchors_of(text: &str, tree: &SyntaxTree) -> Option<Anchors> {
    if !tree.ops.iter().any(|op| matches!(op, Op::Look(_) | Op::Around(_))) {
        return None;
    }
    let looks_beyond = matches!(
        text.as_bytes(),
        [b'\\', b'b' | b'B', ..] | [.., b'\\', b'b' | b'B'] | [b'(', b'?', b'<', b'=' | b'!', ..]
    ) || matches!(tree.ops[..], [.., Op::Around(last), Op::Concat(_)] if !last.behind);
    let Anchors { start, end, any, .. } = tree.fold(|op, parts: &[Anchors]| {
        let is_choice = matches!(op, Op::Alternate(_));
        let of_whole = |has: fn(&Anchors) -> bool| {
            if is_choice { parts.iter().all(has) } else { parts.iter().any(has) }
        };
        match op {
            Op::Look(look) => Anchors {
                start: look == Look::START,
                end: look == Look::END,
                any: look.sight().sees(Side::Edge),
                looks_beyond: false,
            },
            Op::Repeat { min: 0, .. } => Anchors::default(),
            Op::Around(around) if around.negated => Anchors::default(),
            _ => Anchors {
                start: of_whole(|part| part.start),
                end: of_whole(|part| part.end),
                any: parts.iter().any(|part| part.any),
                looks_beyond: false,
            },
        }
    });
    // `.*` at an end takes the rest of the string already.
    let bare = text.trim_start_matches('(').trim_end_matches(')');
    let start = start || bare.starts_with(".*") || bare.starts_with(".+");
    let end = end || bare.ends_with(".*") || bare.ends_with(".+");
    Some(Anchors { start, end, any, looks_beyond })
}
