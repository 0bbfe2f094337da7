//! `matcher!`, and the tables inside every other macro.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use regex_rel_runtime::__private::matcher_tables;

use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Place, Result};
use crate::parse::Pattern;
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let pattern: Pattern = call.parse_arguments()?;
    let scope = Scope::fetch(call, &pattern.source.names())?;
    let definition = scope.resolve_alone(call, &pattern);
    Ok(or_stub(call, definition.and_then(|definition| of(call, &definition, pattern.source.place))))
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
    let (private, tables) = (&call.private, static_tables(call, tables));
    let pattern = match pattern {
        Some(text) => quote!(::core::option::Option::Some(#text)),
        None => quote!(::core::option::Option::None),
    };
    quote!(const { #tables #private::load_matcher(&TABLES.0, #pattern, #fingerprint) })
}

/// The item `TABLES`. As a static, it is in the binary once, however many crates use it.
pub(super) fn static_tables(call: &Call, tables: &[u8]) -> TokenStream {
    let (private, len, bytes) = (&call.private, tables.len(), Literal::byte_string(tables));
    quote!(static TABLES: #private::Aligned<#len> = #private::Aligned(*#bytes);)
}

/// `matcher`, or an expression that reports its error. rustc then evaluates nothing that uses it.
pub(super) fn or_stub(call: &Call, matcher: Result<TokenStream>) -> TokenStream {
    let private = &call.private;
    matcher.unwrap_or_else(|error| error.to_expression().unwrap_or(quote!(#private::STAND_IN)))
}
