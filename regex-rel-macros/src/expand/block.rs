//! `patterns!` and `validated!`: blocks of items that give patterns names.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{Expansion, matcher, validated};
use crate::call::{Call, answering_rules};
use crate::diagnostic::Result;
use crate::parse::{Block, Family, Item, Kind};
use crate::resolve::{Definition, Plan, Scope, plan};

pub(super) fn expand(call: &mut Call, family: Family) -> TokenStream {
    let block = Block::parse(call.arguments.clone(), family);
    let job = if family == Family::Patterns { "patterns_item" } else { "validated_item" };
    let (plans, mut scope) = plan(&block.items);
    let mut outputs = vec![TokenStream::new(); block.items.len()];
    for (at, plan) in plans {
        let item = &block.items[at];
        outputs[at] = match plan {
            Plan::Resolve => {
                let definition = resolve(call, &scope, item);
                scope.define(at, definition.as_ref().ok().cloned());
                define(call, item, definition)
            }
            Plan::Delegate => call.delegate(&item.attributes.cfgs, job, &item.tokens),
            Plan::Stub(error) => define(call, item, Err(error)),
            Plan::Drop(error) => error.into(),
        };
    }
    for from in &block.conversions {
        outputs.push(call.delegate(&from.attributes.cfgs, job, &from.tokens));
    }
    let errors = &block.errors;
    quote!(#(#outputs)* #(#errors)*)
}

/// Expands a block of one entry, all of whose names rustc looks up.
pub(super) fn expand_delegated(call: &mut Call, family: Family) -> Expansion {
    let block = Block::parse(call.arguments.clone(), family);
    match (block.items.first(), block.conversions.first()) {
        (Some(item), _) => {
            let scope = Scope::fetch(call, &item.names())?;
            let definition = resolve(call, &scope, item);
            Ok(define(call, item, definition))
        }
        (_, Some(conversion)) => validated::conversion(call, conversion),
        (None, None) => Err(block.errors.first().cloned().unwrap_or_default().into()),
    }
}

fn resolve(call: &mut Call, scope: &Scope, item: &Item) -> Result<Definition> {
    let (source, options) = item.pattern.as_ref().map_err(Clone::clone)?;
    scope.resolve(call, source, *options)
}

/// The item's name as a macro, and what else its kind calls for.
fn define(call: &Call, item: &Item, definition: Result<Definition>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (private, name_macro) = (&call.private, name_macro(item, definition.as_ref().ok()));
    let matcher = |help: Option<&str>| {
        let place = item.pattern.as_ref().map_or(name.span().into(), |(source, _)| source.place);
        let built = definition.as_ref().map_err(Clone::clone).and_then(|definition| {
            matcher::of(call, definition, place)
                .map_err(|error| error.line_if(help.map(String::from)))
        });
        matcher::or_stub(call, built)
    };
    let rest = match item.kind {
        Kind::Pattern => definition.as_ref().err().cloned().map(Into::into).unwrap_or_default(),
        Kind::Const => {
            let matcher = matcher(Some(
                "help: a name that is only for other macros needs no tables: \
                 write `pattern` for `const`",
            ));
            // The name may well be used by other macros alone, which rustc does not count.
            quote! {
                #attributes #[allow(dead_code)]
                #visibility const #name: #private::Matcher = #matcher;
            }
        }
        Kind::Struct => {
            let fingerprint = definition.as_ref().map_or(0, Definition::fingerprint);
            validated::newtype(call, item, &matcher(None), fingerprint)
        }
    };
    quote!(#name_macro #rest)
}

/// The macro that answers with the definition. It is imported under the item's name, where one
/// `use` brings in both.
fn name_macro(item: &Item, definition: Option<&Definition>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (hidden, rules) = (
        hidden_name(name),
        answering_rules(&Definition::encode(definition, matches!(item.kind, Kind::Const))),
    );
    let export =
        visibility.is_public.then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
    let (on_macro, on_import) = match item.kind {
        Kind::Pattern if visibility.is_public => (Some(&attributes.others), {
            let docs = &attributes.docs;
            quote!(#docs #[doc(inline)])
        }),
        Kind::Pattern => (Some(&attributes.others), attributes.docs.clone()),
        _ => (None, quote!(#[doc(hidden)])),
    };
    quote! {
        #on_macro #export #[doc(hidden)]
        macro_rules! #hidden { #rules }
        #on_import #[allow(deprecated, unused_imports)]
        #visibility use #hidden as #name;
    }
}

/// A name that no other macro of the crate has, as exported macros all share its root.
fn hidden_name(name: &Ident) -> Ident {
    // One place in the source defines several items if a `macro_rules!` repeats it.
    static SEEN: Mutex<Vec<u64>> = Mutex::new(Vec::new());
    let span = name.span().unwrap();
    let origin = (name.to_string(), span.file(), span.line(), span.column());
    let hash = BuildHasherDefault::<DefaultHasher>::new().hash_one(origin);
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let repeat = seen.iter().filter(|&&earlier| earlier == hash).count();
    seen.push(hash);
    format_ident!("__regex_rel_{hash:016x}_{repeat}")
}
