//! The best translation of all: the source's own text, where the target reads it alike.

use super::arena::{Arena, Depth, Expr, ExprId};
use super::failure::Attempt;
use super::lower;
use super::target::Target;
use crate::syntax::{self, Dialect, Syntax};
use crate::util::text::is_plain;

/// `text`, with or without JavaScript's slashes, if it is one line that `syntax` reads as `root`.
pub(super) fn verbatim(
    arena: &mut Arena,
    text: &str,
    root: ExprId,
    syntax: Syntax,
) -> Attempt<Option<String>> {
    let is_refused = match Target::of(syntax) {
        Target::Dialect(dialect) => !dialect.allows_nesting(text) || !dialect.allows_spelling(text),
        Target::Classroom(_) => false,
    };
    if is_refused || !text.chars().all(is_plain) {
        return Ok(None);
    }
    if syntax == Syntax::Fancy && repeats_nothing(arena, root)? {
        return Ok(None);
    }
    let spellings = match (syntax, Dialect::javascript_literal(text)) {
        (Syntax::JavaScript, literal) => {
            let (source, flags) = literal.unwrap_or((text, ""));
            let is_valid_under = |flag| {
                let flags = flags.replace(['u', 'v'], "") + flag;
                syntax::parse(&format!("/{source}/{flags}"), syntax, arena.factor).is_ok()
            };
            let fits_anywhere =
                fits_between_slashes(source) && is_valid_under("u") && is_valid_under("v");
            match literal {
                _ if !fits_anywhere => Vec::new(),
                Some(_) => vec![text.into()],
                None => vec![format!("/{text}/u"), format!("/{text}/")],
            }
        }
        (_, Some((source, _))) => vec![text.into(), source.into()],
        (_, None) => vec![text.into()],
    };
    for spelling in spellings {
        if let Ok(pattern) = syntax::parse(&spelling, syntax, arena.factor)
            && lower::import_as_chars(arena, &pattern)? == root
        {
            return Ok(Some(spelling));
        }
    }
    Ok(None)
}

/// `text` as a JavaScript literal on one line, if it can be one.
pub(super) fn as_literal(text: &str) -> Option<String> {
    let (source, flags) = Dialect::javascript_literal(text).unwrap_or((text, ""));
    (fits_between_slashes(source) && text.chars().all(is_plain))
        .then(|| format!("/{source}/{flags}"))
}

/// Whether `root` has a count of something that reads no character, which fancy-regex refuses.
fn repeats_nothing(arena: &mut Arena, root: ExprId) -> Attempt<bool> {
    arena.any(
        root,
        Depth::All,
        &|arena, node| matches!(*node, Expr::Repeat { body, .. } if arena.facts(body).lengths.max == 0),
    )
}

/// Whether a program could have `source` in a literal, which a bare `/` would end.
fn fits_between_slashes(source: &str) -> bool {
    let mut bytes = source.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'/' => return false,
            _ => {}
        }
    }
    !source.is_empty()
}
