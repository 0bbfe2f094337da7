//! One call of the macro, and how it calls itself again.
//!
//! A proc macro cannot read a `const`, so each name is also a `macro_rules!` that appends its
//! definition to its input and passes that to the next macro in a queue. A call with names queues
//! them all, then itself, and so runs a second time with the definitions in hand:
//!
//! ```text
//! expand! { {krate} job {arguments} }
//! A! { {B} {expand} {krate} job {arguments} Receipt }
//! B! { {expand} {krate} job {arguments} Receipt [a] }
//! expand! { {krate} job {arguments} Receipt [a] [b] }
//! ```
//!
//! Where a name is no macro, rustc says only that, and there is no second run. So the first leaves
//! an error that says more, tied to a type `Receipt`, and the second withdraws it.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::{format_ident, quote};
use regex_rel_runtime::__private::Memory;
use syn::parse::{Parse, ParseStream};

use crate::diagnostic::{Error, list};
use crate::parse::{self, Path};

#[derive(Clone)]
pub(crate) struct Call {
    /// The path of `regex_rel::__private` as the user's crate can reach it.
    pub(crate) private: TokenStream,
    pub(crate) job: Ident,
    pub(crate) arguments: TokenStream,
    /// The definitions of the names that the first run asked for.
    pub(crate) answers: Vec<TokenStream>,
    /// Items to emit beside the result: warnings, and checks that are left to rustc.
    pub(crate) asides: TokenStream,
    /// What the target has, which decides how a regex is built.
    pub(crate) memory: Memory,
}

/// The output of a job.
pub(crate) type Expansion = Result<TokenStream, Stop>;

/// Why a job has no output.
pub(crate) enum Stop {
    Error(Error),
    /// These tokens look up its names, and run it again.
    LookUp(TokenStream),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Error(error)
    }
}

impl Parse for Call {
    fn parse(input: ParseStream) -> syn::Result<Call> {
        let group = || Ok::<_, syn::Error>(Group::parse(input)?.stream());
        let (private, job, arguments) = (group()?, input.parse()?, group()?);
        let mut asides = TokenStream::new();
        if let Some(receipt) = input.parse::<Option<Ident>>()? {
            asides = quote!(#private::names_found! { #receipt });
        }
        let mut answers = Vec::new();
        while !input.is_empty() {
            answers.push(group()?);
        }
        Ok(Call { private, job, arguments, answers, asides, memory: Memory::Scarce })
    }
}

impl Call {
    pub(crate) fn parse_arguments<T: Parse>(&self) -> Result<T, Error> {
        Ok(parse::arguments(&self.arguments)?)
    }

    /// This call again, by way of the macros of `first` and `rest`. `help` is for a user who gave
    /// something else than a name.
    pub(crate) fn look_up(&self, first: &Path, rest: &[&Path], help: &str) -> Stop {
        let Call { private, job, arguments, .. } = self;
        let names: Vec<&str> = [first].iter().chain(rest).map(|name| &*name.text).collect();
        let message = format!("{} {help}", list(&names, "or"));
        let receipt = unique_name(&first.text, first.place.1);
        Stop::LookUp(quote! {
            #private::names_wanted! { #receipt, #message }
            #first! { #({ #rest })* { #private::expand } { #private } #job { #arguments } #receipt }
        })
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

/// `items` as one that may also stand in an `impl`, as an assertion may.
pub(crate) fn fit_for_impl(items: &TokenStream) -> TokenStream {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format_ident!("__REGEX_REL_{}", COUNT.fetch_add(1, Ordering::Relaxed));
    quote!(const #name: () = { #items };)
}

/// A name that nothing else in the crate has, for an item that stems from `text` at `span`.
pub(crate) fn unique_name(text: &str, span: Span) -> Ident {
    // One place in the source is expanded several times if a `macro_rules!` repeats it.
    static SEEN: Mutex<Option<HashMap<u64, usize>>> = Mutex::new(None);
    let span = span.unwrap();
    // Unlike that of a map, this hasher is the same in every crate of a build.
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    let hash = hasher.hash_one(format!("{text} {} {} {}", span.file(), span.line(), span.column()));
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let repeat = *seen.get_or_insert_default().entry(hash).and_modify(|n| *n += 1).or_default();
    format_ident!("__RegexRel{hash:016X}N{repeat}")
}
