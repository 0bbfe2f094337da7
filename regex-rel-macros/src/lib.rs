//! The procedural macro behind [`regex-rel`](https://docs.rs/regex-rel). Depend on that crate
//! instead: this one has no API of its own.
//!
//! A call goes through three stages, a folder each: `parse` reads the arguments, `resolve` turns
//! literals and names into languages, and `expand` asks the engine and emits tables or an error.

mod call;
mod diagnostic;
mod expand;
mod parse;
mod resolve;

use proc_macro::TokenStream;
use quote::ToTokens;
use regex_rel_runtime::__private::Memory;

use self::call::Call;

/// Every macro of `regex-rel`. Its wrappers say which, and where the crate is.
#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand_for(Memory::Scarce, input)
}

/// The same, for a target with virtual memory. A macro cannot see its target, but `regex-rel` can.
#[doc(hidden)]
#[proc_macro]
pub fn expand_with_virtual_memory(input: TokenStream) -> TokenStream {
    expand_for(Memory::Virtual, input)
}

fn expand_for(memory: Memory, input: TokenStream) -> TokenStream {
    match parse::flatten(input.into()).and_then(syn::parse2) {
        Ok(call) => expand::dispatch(Call { memory, ..call }),
        Err(error) => diagnostic::Error::from(error).to_token_stream(),
    }
    .into()
}
