//! What a lexer makes of the text that a rule has matched: a variant, with its field.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use regex_rel_runtime::__private::stray_token;

use super::rule::Rule;
use crate::call::Call;
use crate::diagnostic::{Errors, Place, Result};
use crate::expand::conversion::Conversion;
use crate::parse::{FieldType, Variant};
use crate::resolve::Scope;

/// The arms of a `match` from the number of each of `rules` to the item of a `__lexer`.
pub(super) fn arms(
    call: &mut Call,
    scope: &Scope,
    rules: &[Rule],
    is_copy: bool,
) -> Result<TokenStream> {
    let (mut arms, mut errors) = (TokenStream::new(), Errors::default());
    for (number, rule) in
        (0_u32..).zip(rules).filter(|(_, rule)| !is_copy || rule.function.is_some())
    {
        let item = errors.keep(item(call, scope, rule));
        arms.extend(quote!(#number => #item,));
    }
    errors.finish()?;
    if !is_copy {
        return Ok(quote!(#arms _ => ::core::option::Option::None,));
    }
    // As arms these would be an indirect jump, which is hard to predict. A `skip` only fills a place.
    let last = rules.last().and_then(|rule| rule.variant);
    let names = rules.iter().filter_map(|rule| rule.variant.or(last)).map(|variant| &variant.name);
    Ok(quote!(#arms __other => {
        let tokens: &[Self] = &[#(Self::#names),*];
        tokens.get(__other as usize).copied().map(::core::result::Result::Ok)
    },))
}

/// An expression for `Some` token or error, or for `None` if the text is skipped.
fn item(call: &mut Call, scope: &Scope, rule: &Rule) -> Result<TokenStream> {
    let (some, result) = (quote!(::core::option::Option::Some), quote!(::core::result::Result));
    let Some(Variant { name, ty, .. }) = rule.variant else {
        let outcome = rule.function.map(|function| call_function(call, function, &quote!(())));
        return Ok(quote!(#outcome.err().map(#result::Err)));
    };
    let token = match (ty, rule.function) {
        (None, None) => quote!(#result::Ok(Self::#name)),
        (None, Some(function)) => {
            let outcome = call_function(call, function, &quote!(()));
            quote!(#outcome.map(|()| Self::#name))
        }
        (Some(ty), Some(function)) => {
            let outcome = call_function(call, function, &ty.written);
            quote!(#outcome.map(Self::#name))
        }
        (Some(ty), None) => {
            let value = proved_value(call, scope, rule, ty)?;
            quote!(#result::Ok(Self::#name(#value)))
        }
    };
    Ok(quote!(#some(#token)))
}

/// A `Result` of the field. rustc's complaints about what `function` returns point at it.
fn call_function(call: &Call, function: &TokenStream, field: &TokenStream) -> TokenStream {
    let (private, lexer) = (&call.private, quote!(__lexer));
    let rest = quote_spanned!(Place::of(function).0=> call_rule::<#field, _, _>(#lexer, #function));
    quote!(#private::#rest)
}

fn proved_value(
    call: &mut Call,
    scope: &Scope,
    rule: &Rule,
    ty: &FieldType,
) -> Result<TokenStream> {
    let Rule { name, definition, .. } = rule;
    let stray = &|allowed: &_| stray_token(&definition.language(), allowed);
    let convert = Conversion { ty, scope, kind: "rule", name, definition, stray }.prove(call);
    let convert = convert
        .map_err(|error| error.line("help: or make the value yourself, with `=> function`"))?;
    let value = quote!(#convert(__lexer.slice()));
    Ok(if ty.is_optional { quote!(::core::option::Option::Some(#value)) } else { value })
}
