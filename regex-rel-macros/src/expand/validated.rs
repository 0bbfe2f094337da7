//! The types and the conversions of `validated!`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{only_in, with_limit};
use syn::ext::IdentExt;

use super::notes::{evidence, readings, surprises};
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Result};
use crate::parse::{Conversion, Extras, Item};
use crate::resolve::{Definition, Scope};

pub(super) fn newtype(
    call: &Call,
    item: &Item,
    extras: &Extras,
    message: Option<String>,
    matcher: &TokenStream,
    fingerprint: u64,
) -> TokenStream {
    let (private, Item { attributes, visibility, name, .. }) = (&call.private, item);
    let (spelling, message) = (name.unraw().to_string(), message.map(|text| quote!(, #text)));
    let under = |conditions: &[TokenStream], template: TokenStream| {
        let cfg = quote!(#[cfg(any(#(#conditions),*))]);
        (!conditions.is_empty()).then(|| quote!(#cfg #private::#template! { #name }))
    };
    let as_str = under(&extras.str, quote!(validated_str));
    let serde = under(&extras.serde, quote!(validated_serde));
    quote! {
        #private::validated_type! {
            #attributes #visibility struct #name = { #matcher }, #fingerprint,
            #spelling #message
        }
        #as_str #serde
    }
}

pub(super) fn conversion(call: &mut Call, conversion: &Conversion) -> Expansion {
    let Conversion { attributes, source, target, .. } = conversion;
    Scope::default().check_reach(conversion.options, &[])?;
    let scope = Scope::fetch_or(call, &[source, target], "is not a type from `validated!`")?;
    let private = &call.private;
    let proof = scope.get(source).and_then(|narrow| prove(conversion, narrow, scope.get(target)?));
    let (fingerprints, error) = match proof {
        Ok([narrow, wide]) => (Some(quote!(, #narrow #wide)), None),
        Err(error) => (None, Some(error)),
    };
    Ok(quote! {
        #error
        #private::validated_conversion! { #attributes #source => #target #fingerprints }
    })
}

/// The fingerprints of both definitions, if every string of the first is in the second.
fn prove(conversion: &Conversion, narrow: &Definition, wide: &Definition) -> Result<[u64; 2]> {
    let Conversion { source, target, options, place, .. } = conversion;
    let language = with_limit(narrow.language(), options.factor());
    if language.is_subset(&wide.language()).map_err(|error| Error::engine(*place, &error))? {
        return Ok([narrow.fingerprint(), wide.fingerprint()]);
    }
    let (source, target, stray) =
        (&source.text, &target.text, only_in(&language, &wide.language()));
    let error = Error::new(*place, format!("not every `{source}` is a valid `{target}`"))
        .lines(evidence(&format!("only `{source}` matches"), &stray))
        .lines(if let Ok(Some(stray)) = &stray {
            surprises(narrow, wide, stray)
        } else {
            Vec::new()
        });
    let readings = readings([(&format!("`{source}`"), narrow), (&format!("`{target}`"), wide)]);
    let help = format!("help: convert with `{target}::try_from(value.as_str())`, which can fail");
    Err(error.lines(readings).line(help))
}
