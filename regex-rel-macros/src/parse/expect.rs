//! Errors that say what could have stood at a place, and the means to read on after one.
//!
//! syn points at the whole call when something is missing at the end. These point at the token that
//! it should have followed.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

/// Parses all the arguments of a call. With none, there is no token for an error to point after.
pub(crate) fn arguments<T: Parse>(tokens: &TokenStream) -> Result<T> {
    syn::parse2(tokens.clone()).map_err(|error| match tokens.is_empty() {
        true => Error::new(Span::call_site(), "expected a pattern, such as `\"[a-z]+\"`"),
        false => error,
    })
}

pub(super) fn expected(input: ParseStream, what: &str) -> Error {
    if is_at_end(input) {
        Error::new(input.cursor().prev_span(), format!("after this, expected {what}"))
    } else {
        Error::new(input.cursor().span(), format!("expected {what}"))
    }
}

/// Whether an argument or an item ends here.
pub(super) fn is_at_end(input: ParseStream) -> bool {
    input.is_empty() || input.peek(Token![,]) || input.peek(Token![;])
}

/// Checks that an argument or an item ends here, where `what` could have followed.
pub(super) fn end(input: ParseStream, what: &str) -> Result<()> {
    if is_at_end(input) { Ok(()) } else { Err(expected(input, what)) }
}

/// Checks that nothing is left inside a pair of brackets.
pub(super) fn close(content: ParseStream, what: &str) -> Result<()> {
    if content.is_empty() {
        return Ok(());
    }
    Err(Error::new(content.cursor().span(), format!("expected {what}")))
}

/// Reads the comma after an element of a list, unless the list ends here.
pub(super) fn comma(list: ParseStream) -> Result<()> {
    if eat::<Token![,]>(list) { Ok(()) } else { close(list, "`,`") }
}

/// Reads a `T` if one comes next.
pub(crate) fn eat<T: Parse>(input: ParseStream) -> bool {
    let ahead = input.fork();
    let Ok(_) = T::parse(&ahead) else { return false };
    input.advance_to(&ahead);
    true
}

pub(super) fn expect<T: Parse>(input: ParseStream, what: &str) -> Result<()> {
    if eat::<T>(input) { Ok(()) } else { Err(expected(input, what)) }
}

/// Reads `word` if it comes next.
pub(super) fn eat_word(input: ParseStream, word: &str) -> bool {
    input.cursor().ident().is_some_and(|(next, _)| next == word) && name(input, word).is_ok()
}

/// Any identifier. Which are keywords depends on the user's edition, so that is left to rustc.
pub(super) fn name(input: ParseStream, what: &str) -> Result<Ident> {
    Ident::parse_any(input).map_err(|_| expected(input, what))
}

/// The group that comes next, if it has this `delimiter`.
pub(super) fn group(input: ParseStream, delimiter: Delimiter) -> Option<Group> {
    input.cursor().group(delimiter).and_then(|_| input.parse().ok())
}

/// The tokens up to the next `separator` or the end. The separator is read too.
pub(super) fn until(input: ParseStream, separator: char) -> TokenStream {
    let mut tokens = Vec::new();
    while let Ok(tree) = input.parse::<TokenTree>() {
        match tree {
            TokenTree::Punct(punct) if punct.as_char() == separator => break,
            tree => tokens.push(tree),
        }
    }
    tokens.into_iter().collect()
}

/// The tokens that have been read since `start`.
pub(super) fn since(mut start: Cursor, input: ParseStream) -> TokenStream {
    let mut tokens = Vec::new();
    while start != input.cursor()
        && let Some((tree, rest)) = start.token_tree()
    {
        tokens.push(tree);
        start = rest;
    }
    tokens.into_iter().collect()
}

/// `error` with a line of help.
pub(super) fn with_help(error: &Error, help: &str) -> Error {
    Error::new(error.span(), format!("{error}\nhelp: {help}"))
}
