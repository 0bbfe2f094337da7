//! Removes the invisible groups that `macro_rules!` puts around its fragments.
//!
//! syn looks through them, which would lose the precedence of a `$pattern:expr`. It also recurses
//! over brackets, as the parsers here do, so this first pass bounds their depth.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::{Error, Result};

const DEEPEST: usize = 128;

/// `stream` without invisible groups. One that holds an operator becomes parentheses.
pub(crate) fn flatten(stream: TokenStream) -> Result<TokenStream> {
    Ok(flatten_at(stream, 0)?.into_iter().collect())
}

fn flatten_at(stream: TokenStream, depth: usize) -> Result<Vec<TokenTree>> {
    let mut trees = Vec::new();
    for tree in stream {
        let TokenTree::Group(group) = tree else {
            trees.push(tree);
            continue;
        };
        if depth == DEEPEST {
            let message = format!("brackets are over the fixed nesting limit of {DEEPEST}");
            return Err(Error::new(group.span(), message));
        }
        let mut inner = flatten_at(group.stream(), depth + 1)?;
        let delimiter = match group.delimiter() {
            Delimiter::None if is_operation(&inner) => Delimiter::Parenthesis,
            Delimiter::None => {
                trees.append(&mut inner);
                continue;
            }
            visible => visible,
        };
        let mut rebuilt = Group::new(delimiter, inner.into_iter().collect());
        rebuilt.set_span(group.span());
        trees.push(rebuilt.into());
    }
    Ok(trees)
}

/// Whether `trees` have a binary operator, which the `&` of `Option<&str>` is not.
fn is_operation(trees: &[TokenTree]) -> bool {
    let has = |symbols: &str| {
        let mut later = trees.iter().skip(1);
        later.any(|tree| matches!(tree, TokenTree::Punct(p) if symbols.contains(p.as_char())))
    };
    has("|&-+") && !has("<")
}
