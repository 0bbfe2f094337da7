//! Splits a call into its enums or structs, so that rustc can evaluate the `#[cfg]`s of each.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token};

use super::attributes::{Attributes, Owner};
use super::expect::{eat, group, since};

/// Items that each end with braces.
pub(crate) struct Declarations(pub(crate) Vec<Declaration>);

pub(crate) struct Declaration {
    pub(crate) cfgs: TokenStream,
    pub(crate) tokens: TokenStream,
}

impl Parse for Declarations {
    fn parse(input: ParseStream) -> Result<Declarations> {
        let mut declarations = Vec::new();
        while !input.is_empty() {
            let start = input.cursor();
            // Whoever reads the whole item reports its mistakes.
            let attributes = Attributes::read(&input.fork(), Owner::Other).unwrap_or_default();
            while !input.is_empty()
                && !input.peek(Token![;])
                && group(input, Delimiter::Brace).is_none()
            {
                input.parse::<TokenTree>()?;
            }
            let tokens = since(start, input);
            if tokens.is_empty() {
                return Err(input.error("expected an item"));
            }
            declarations.push(Declaration { cfgs: attributes.cfgs, tokens });
            eat::<Token![;]>(input);
        }
        Ok(Declarations(declarations))
    }
}
