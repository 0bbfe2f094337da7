//! Reads the surface of a pattern, in whatever syntax it may have been meant.

use regex_syntax::ast::parse::Parser;

use crate::syntax::{AstNode, each_node};

/// Each byte of `text` that no backslash escapes, and whether a bracket is open before it.
pub(super) fn unescaped(text: &str) -> impl Iterator<Item = (usize, u8, bool)> {
    let (mut is_escaped, mut in_class) = (false, false);
    text.bytes().enumerate().filter_map(move |(at, byte)| {
        let item = (!is_escaped).then_some((at, byte, in_class));
        in_class = if matches!(byte, b'[' | b']') && !is_escaped { byte == b'[' } else { in_class };
        is_escaped = byte == b'\\' && !is_escaped;
        item
    })
}

/// The source and the flags of `/source/flags`, if the source has no slash that would end it.
pub(super) fn delimited(text: &str) -> Option<(&str, &str)> {
    let (source, flags) = text.strip_prefix('/')?.rsplit_once('/')?;
    let ends_early = unescaped(source).any(|(_, byte, in_class)| byte == b'/' && !in_class);
    (!ends_early).then_some((source, flags))
}

/// The first thing that `find` makes of a node of `text`, if that parses as `rust`.
pub(super) fn find_in_tree<T>(text: &str, find: fn(&str, AstNode<'_>) -> Option<T>) -> Option<T> {
    let mut found = None;
    each_node(&Parser::new().parse(text).ok()?, &mut |node| {
        if found.is_none() {
            found = find(text, node);
        }
    });
    found
}
