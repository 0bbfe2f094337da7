//! Paths, such as `ids::WORD`.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token};

use super::expect::{eat, name, since};
use crate::diagnostic::Place;

/// The path of a name, a macro or a type, without generic arguments.
pub(crate) struct Path {
    /// The path without spaces or `r#`.
    pub(crate) text: String,
    pub(crate) place: Place,
    tokens: TokenStream,
}

impl Parse for Path {
    fn parse(input: ParseStream) -> Result<Path> {
        Path::read(input, "a name")
    }
}

impl Path {
    pub(super) fn read(input: ParseStream, what: &str) -> Result<Path> {
        let start = input.cursor();
        let mut text = String::from(if eat::<Token![::]>(input) { "::" } else { "" });
        text += &name(input, what)?.unraw().to_string();
        while eat::<Token![::]>(input) {
            text += &format!("::{}", name(input, what)?.unraw());
        }
        let tokens = since(start, input);
        Ok(Path { text, place: Place::of(&tokens), tokens })
    }

    /// The text, less the start that says it is in this `module` of the standard library.
    pub(super) fn in_standard_library(&self, module: &str) -> &str {
        let path = self.text.strip_prefix("::").unwrap_or(&self.text);
        let inside = |root: &&str| path.strip_prefix(*root)?.strip_prefix(module);
        ["std::", "core::", "alloc::"].iter().find_map(inside).unwrap_or(&self.text)
    }
}

impl ToTokens for Path {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.tokens.to_tokens(into);
    }
}
