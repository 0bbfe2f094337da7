//! `matcher!`, and the tables inside every other macro.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use regex_rel_runtime::__private::matcher_tables;

use super::Expansion;
use crate::call::Call;
use crate::diagnostic::{Error, Place, Result};
use crate::parse::Options;
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let (source, options) = Options::after_source(call.arguments.clone())?;
    let scope = Scope::fetch(call, &source.names())?;
    let definition = scope.resolve(call, &source, options);
    let matcher = definition.and_then(|definition| of(call, &definition, source.place));
    let (matcher, asides) = (or_stub(call, matcher), std::mem::take(&mut call.asides));
    Ok(quote!({ #asides #matcher }))
}

/// A constant expression for the matcher of `definition`.
pub(super) fn of(call: &Call, definition: &Definition, place: Place) -> Result<TokenStream> {
    let tables =
        matcher_tables(&definition.language()).map_err(|error| Error::engine(place, &error))?;
    Ok(from_tables(call, &tables, definition.text(), definition.fingerprint()))
}

pub(super) fn from_tables(
    call: &Call,
    tables: &[u8],
    pattern: Option<&str>,
    fingerprint: u64,
) -> TokenStream {
    let (private, len, bytes) = (&call.private, tables.len(), Literal::byte_string(tables));
    let pattern = match pattern {
        Some(text) => quote!(::core::option::Option::Some(#text)),
        None => quote!(::core::option::Option::None),
    };
    // As a static, the tables are in the binary once, however many crates use the matcher.
    quote!(const {
        static TABLES: #private::Aligned<#len> = #private::Aligned(*#bytes);
        #private::load_matcher(&TABLES.0, #pattern, #fingerprint)
    })
}

/// `matcher`, or an expression that reports its error. rustc then evaluates nothing that uses it.
pub(super) fn or_stub(call: &Call, matcher: Result<TokenStream>) -> TokenStream {
    matcher.unwrap_or_else(|error| {
        let private = &call.private;
        let stand_in = error.is_silent().then(|| quote!(#private::STAND_IN));
        quote!({ #error #stand_in })
    })
}
