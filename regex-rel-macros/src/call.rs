//! One call of the macro, and how it calls itself again.
//!
//! A proc macro cannot read a `const`, so each name is also a `macro_rules!` that appends its
//! definition to its input and passes that to the next macro in a queue. A call with names queues
//! them all, then itself, and so runs a second time with the definitions in hand:
//!
//! ```text
//! expand! { {krate} job {arguments} }
//! A! { {B} {expand} {krate} job {arguments} }
//! B! { {expand} {krate} job {arguments} [a] }
//! expand! { {krate} job {arguments} [a] [b] }
//! ```

use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::quote;

use crate::diagnostic::Result;
use crate::parse::{Path, Tokens};

pub(crate) struct Call {
    /// The path of `regex_rel::__private` as the user's crate can reach it.
    pub(crate) private: TokenStream,
    pub(crate) job: Ident,
    pub(crate) arguments: Tokens,
    /// The definitions of the names that the first run asked for.
    pub(crate) answers: Vec<Tokens>,
    /// Items to emit beside the result: warnings, and what makes rustc watch an included file.
    pub(crate) asides: TokenStream,
}

impl Call {
    pub(crate) fn parse(input: TokenStream) -> Result<Call> {
        let mut input = Tokens::normalised(input)?;
        let private = input.group(Delimiter::Brace, "a call from `regex-rel`")?.to_stream();
        let job = input.ident("a job")?;
        let arguments = input.group(Delimiter::Brace, "arguments")?;
        let mut answers = Vec::new();
        while !input.is_empty() {
            answers.push(input.group(Delimiter::Bracket, "a definition")?);
        }
        Ok(Call { private, job, arguments, answers, asides: TokenStream::new() })
    }

    /// This call again, by way of the macros of `first` and `rest`.
    pub(crate) fn look_up(&self, first: &Path, rest: &[&Path]) -> TokenStream {
        let Call { private, job, .. } = self;
        let arguments = self.arguments.to_stream();
        quote!(#first! { #({ #rest })* { #private::expand } { #private } #job { #arguments } })
    }

    /// A call of its own for another job, which rustc drops unless `cfgs` hold.
    pub(crate) fn delegate(
        &self,
        cfgs: &TokenStream,
        job: &str,
        arguments: &TokenStream,
    ) -> TokenStream {
        let (private, job) = (&self.private, Ident::new(job, Span::call_site()));
        quote!(#cfgs #private::expand! { { #private } #job { #arguments } })
    }
}

/// The rules of a name's macro, which answers with `definition`.
pub(crate) fn answering_rules(definition: &TokenStream) -> TokenStream {
    quote!(({ $($next:tt)* } $($rest:tt)*) => { $($next)*! { $($rest)* [#definition] } };)
}
