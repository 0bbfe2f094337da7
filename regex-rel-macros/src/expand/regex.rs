//! `regex!`, and the regexes inside `patterns!` and `records!`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use regex_rel_runtime::__private::regex_tables;
use regex_rel_runtime::Syntax;

use super::matcher::static_tables;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Place, Result};
use crate::parse::{Literal, Options, Pattern, Regex, Source};
use crate::resolve::{Definition, Scope};

/// A constant expression for a `Regex`.
pub(super) struct Built {
    pub(super) value: TokenStream,
    /// The generic argument of its type. A stub has none, and so the default.
    pub(super) groups: Option<usize>,
}

pub(super) fn expand(call: &mut Call) -> Expansion {
    let Regex(Pattern { source, options }) = call.parse_arguments()?;
    let scope = Scope::fetch(call, &Vec::from_iter(source.names()))?;
    let built = resolve(call, &scope, &source, options).and_then(|it| of(call, &it, source.place));
    Ok(or_stub(call, built).value)
}

/// What the text of a regex means. An error may name other syntaxes, which a regex cannot choose.
pub(super) fn resolve(
    call: &mut Call,
    scope: &Scope,
    source: &Source,
    options: Options,
) -> Result<Definition> {
    scope.resolve(call, source, options).map_err(|error| {
        let is_fancy = |literal: &Literal| {
            scope.reading(literal, options).is_ok_and(|it| it.detected(options) == Syntax::Fancy)
        };
        let help = "help: a regex has no other syntax; to test a string with this, use `matcher!`";
        error.lines(source.literals().any(is_fancy).then(|| help.to_owned()))
    })
}

pub(super) fn of(call: &Call, definition: &Definition, place: Place) -> Result<Built> {
    let built = regex_tables(&definition.language(), call.memory)
        .map_err(|error| Error::engine(place, &error))?;
    let (private, groups) = (&call.private, built.groups);
    // Aligning takes a static of its own, and rustc's time goes by the item.
    let (tables, bytes) = match built.has_rows {
        true => (static_tables(call, &built.bytes), quote!(&TABLES.0)),
        false => (quote!(), proc_macro2::Literal::byte_string(&built.bytes).into_token_stream()),
    };
    let (text, fingerprint) = (definition.text(), definition.fingerprint());
    // Equal literals are one constant, so regexes with the same Unicode classes share a trie.
    let (trie, names) = (proc_macro2::Literal::byte_string(&built.trie), &built.names);
    // As a static, the program links only the strategies that it uses.
    let value = quote!(const {
        #tables
        static PROGRAM: #private::Program = #private::load_program(#bytes, #trie, #names, #text, #fingerprint);
        #private::load_regex::<#groups>(&PROGRAM)
    });
    Ok(Built { value, groups: Some(groups) })
}

/// `regex`, or an expression that reports its error.
pub(super) fn or_stub(call: &Call, regex: Result<Built>) -> Built {
    let private = &call.private;
    regex.unwrap_or_else(|error| Built {
        value: error
            .to_expression()
            .unwrap_or(quote!({ let usual: #private::Regex = #private::regex_stand_in(); usual })),
        groups: None,
    })
}
