//! The function after a rule's `=>`: a path or a closure. rustc checks it, so only its end is found.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Result, Token};

use super::expect::{eat, expected, group, is_at_end, name, since, until};
use super::types::generic_arguments;

const WHAT: &str = "a function or a closure that takes the lexer, as in `=> unquote`";

/// The function, if a `=>` comes next.
pub(super) fn function(input: ParseStream) -> Result<Option<TokenStream>> {
    if !eat::<Token![=>]>(input) {
        return Ok(None);
    }
    // A closure that came through a `macro_rules!` has been put in parentheses.
    if let Some(inner) = group(input, Delimiter::Parenthesis) {
        return Ok(Some(inner.stream()));
    }
    let start = input.cursor();
    if eat::<Token![|]>(input) {
        until(input, '|');
        closure_body(input)?;
    } else {
        eat::<Token![::]>(input);
        loop {
            if input.peek(Token![<]) {
                generic_arguments(input)?;
            } else {
                name(input, WHAT)?;
            }
            if !eat::<Token![::]>(input) {
                break;
            }
        }
    }
    Ok(Some(since(start, input)))
}

/// Reads up to the first comma that is in no brackets, of which those of `::<A, B>` are a kind.
fn closure_body(input: ParseStream) -> Result<()> {
    if eat::<Token![->]>(input) {
        while !input.is_empty() && group(input, Delimiter::Brace).is_none() {
            input.parse::<TokenTree>()?;
        }
        return Ok(());
    } else if is_at_end(input) {
        return Err(expected(input, "the closure's body"));
    }
    while !is_at_end(input) {
        if !eat::<Token![::]>(input) {
            input.parse::<TokenTree>()?;
        } else if input.peek(Token![<]) {
            generic_arguments(input)?;
        }
    }
    Ok(())
}
