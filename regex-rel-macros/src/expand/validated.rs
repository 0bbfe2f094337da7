//! The types and the conversions of `validated!`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{only_in, with_limit};

use super::Expansion;
use super::assertion::surprise;
use crate::call::Call;
use crate::diagnostic::{Error, Result, show};
use crate::parse::{Conversion, Item};
use crate::resolve::{Definition, Scope};

pub(super) fn newtype(
    call: &Call,
    item: &Item,
    matcher: &TokenStream,
    fingerprint: u64,
    serde: bool,
) -> TokenStream {
    let (private, Item { attributes, visibility, name, .. }) = (&call.private, item);
    let (str, string) = (quote!(::core::primitive::str), quote!(__alloc::string::String));
    let parsed = quote!(::core::result::Result<Self, #private::MismatchError>);
    let formatted =
        quote!((&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result);
    let serde = serde.then(|| quote! {
        impl ::serde::Serialize for #name {
            fn serialize<__S: ::serde::Serializer>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }
        impl<'de> ::serde::Deserialize<'de> for #name {
            fn deserialize<__D: ::serde::Deserializer<'de>>(deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                let text = <#string as ::serde::Deserialize>::deserialize(deserializer)?;
                #private::validate(text).map_err(::serde::de::Error::custom)
            }
        }
    });
    let label = name.to_string();
    quote! {
        #attributes
        #[derive(::core::clone::Clone, ::core::cmp::PartialEq, ::core::cmp::Eq)]
        #[derive(::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash)]
        #[allow(dead_code)]
        #visibility struct #name {
            text: #private::Checked<Self>,
        }

        #[allow(deprecated)]
        const _: () = {
            extern crate alloc as __alloc;

            impl #private::Validated for #name {
                type Text = #string;
                const NAME: &'static #str = #label;
                const MATCHER: #private::Matcher = #matcher;
                const FINGERPRINT: ::core::primitive::u64 = #fingerprint;

                #[inline]
                fn __wrap(text: #private::Checked<Self>) -> Self {
                    Self { text }
                }
                #[inline]
                fn __unwrap(self) -> #private::Checked<Self> {
                    self.text
                }
            }
            impl #name {
                /// The text, which matches the type's pattern.
                #[inline]
                #[must_use]
                #[allow(dead_code)]
                pub fn as_str(&self) -> &#str {
                    self.text.as_str()
                }
            }
            impl ::core::str::FromStr for #name {
                type Err = #private::MismatchError;
                fn from_str(text: &#str) -> #parsed {
                    #private::validate(text)
                }
            }
            impl ::core::convert::TryFrom<&#str> for #name {
                type Error = #private::MismatchError;
                fn try_from(text: &#str) -> #parsed {
                    #private::validate(text)
                }
            }
            impl ::core::convert::TryFrom<#string> for #name {
                type Error = #private::MismatchError;
                fn try_from(text: #string) -> #parsed {
                    #private::validate(text)
                }
            }
            impl ::core::convert::From<#name> for #string {
                #[inline]
                fn from(value: #name) -> Self {
                    value.text.into_text()
                }
            }
            impl ::core::convert::AsRef<#str> for #name {
                #[inline]
                fn as_ref(&self) -> &#str {
                    self.as_str()
                }
            }
            impl ::core::fmt::Display for #name {
                fn fmt #formatted {
                    formatter.pad(self.as_str())
                }
            }
            impl ::core::fmt::Debug for #name {
                fn fmt #formatted {
                    formatter.debug_tuple(#label).field(&self.as_str()).finish()
                }
            }
            #serde
        };
    }
}

pub(super) fn conversion(call: &Call, conversion: &Conversion) -> Expansion {
    let (private, Conversion { attributes, source, target, .. }) = (&call.private, conversion);
    let scope = Scope::fetch(call, [source, target])?;
    let proof = scope.get(source).and_then(|narrow| prove(conversion, narrow, scope.get(target)?));
    let proof = proof.map_or_else(Error::into_tokens, |[narrow, wide]| {
        // Types and macros are looked up apart, so check that each name meant one thing.
        quote! {
            const _: () = ::core::assert!(
                <#source as #private::Validated>::FINGERPRINT == #narrow
                    && <#target as #private::Validated>::FINGERPRINT == #wide,
                "a name in this `impl From` stands for one type but for another pattern",
            );
        }
    });
    Ok(quote! {
        #proof
        impl #private::Includes<#source> for #target {}
        #attributes
        impl ::core::convert::From<#source> for #target {
            #[inline]
            fn from(value: #source) -> Self {
                #private::widen(value)
            }
        }
    })
}

/// The fingerprints of both definitions, if every string of the first is in the second.
fn prove(conversion: &Conversion, narrow: &Definition, wide: &Definition) -> Result<[u64; 2]> {
    let Conversion { source, target, options, place, .. } = conversion;
    let language = with_limit(narrow.language(), options.limit.map_or(1, |(factor, _)| factor));
    let stray =
        only_in(&language, &wide.language()).map_err(|error| Error::engine(*place, &error))?;
    let Some(stray) = stray else { return Ok([narrow.fingerprint(), wide.fingerprint()]) };
    let (source, target) = (&source.text, &target.text);
    let error = Error::new(*place, format!("not every `{source}` is a valid `{target}`"))
        .line(format!("only `{source}` matches {}", show(&stray)));
    let help = format!("help: convert with `{target}::try_from(value.as_str())`, which can fail");
    Err(surprise(narrow, &stray).into_iter().chain([help]).fold(error, Error::line))
}
