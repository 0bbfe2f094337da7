//! `patterns!` and `validated!`: blocks of items that give patterns names.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};

use super::{matcher, regex, validated};
use crate::call::{Call, Expansion, answering_rules, unique_name};
use crate::diagnostic::{Error, Result};
use crate::parse::{Block, Family, Item, Kind, Pattern};
use crate::resolve::{Answer, Constant, Definition, Plan, Scope, plan};

pub(super) fn expand(call: &mut Call, family: Family) -> Expansion {
    let block = parse(call, family)?;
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
            Plan::Drop(error) => error.to_token_stream(),
        };
    }
    for from in &block.conversions {
        outputs.push(call.delegate(&from.attributes.cfgs, job, &from.tokens));
    }
    for error in &block.errors {
        outputs.push(Error::from(error).to_token_stream());
    }
    Ok(quote!(#(#outputs)*))
}

/// Expands a block of one entry, all of whose names rustc looks up.
pub(super) fn expand_delegated(call: &mut Call, family: Family) -> Expansion {
    let block = parse(call, family)?;
    match (block.items.first(), block.conversions.first()) {
        (Some(item), _) => {
            let scope = Scope::fetch(call, &item.names())?;
            let definition = resolve(call, &scope, item);
            Ok(define(call, item, definition))
        }
        (_, Some(conversion)) => validated::conversion(call, conversion),
        (None, None) => Err(block.errors.first().map(Error::from).unwrap_or_default().into()),
    }
}

fn parse(call: &Call, family: Family) -> Result<Block> {
    let parser = |input: ParseStream| Ok(Block::read(input, family));
    Ok(parser.parse2(call.arguments.clone())?)
}

fn resolve(call: &mut Call, scope: &Scope, item: &Item) -> Result<Definition> {
    let Pattern { source, options } = item.pattern.as_ref()?;
    match item.kind {
        Kind::Regex => regex::resolve(call, source, *options),
        _ => scope.resolve(call, source, *options),
    }
}

/// The item's name as a macro, and what else its kind calls for.
fn define(call: &Call, item: &Item, definition: Result<Definition>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (private, name_macro) = (&call.private, name_macro(item, definition.as_ref().ok()));
    let place = item.pattern.as_ref().map_or(name.span().into(), |pattern| pattern.source.place);
    let matcher = |help: Option<&str>| {
        let built = definition.as_ref().map_err(Clone::clone).and_then(|definition| {
            matcher::of(call, definition, place)
                .map_err(|error| error.lines(help.map(String::from)))
        });
        matcher::or_stub(call, built)
    };
    // The name may well be used by other macros alone, which rustc does not count.
    let constant = quote!(#attributes #[allow(dead_code)] #visibility const #name);
    let rest = match &item.kind {
        Kind::Pattern => definition.as_ref().err().to_token_stream(),
        Kind::Const => {
            let matcher = matcher(Some(
                "help: a name that is only for other macros needs no tables: \
                 write `pattern` for `const`",
            ));
            quote!(#constant: #private::Matcher = #matcher;)
        }
        Kind::Regex => {
            let built = definition.and_then(|definition| regex::of(call, &definition, place));
            let regex::Built { value, groups } = regex::or_stub(call, built);
            quote!(#constant: #private::Regex<#groups> = #value;)
        }
        Kind::Struct(extras) => {
            let fingerprint = definition.as_ref().map_or(0, Definition::fingerprint);
            validated::newtype(call, item, extras, &matcher(None), fingerprint)
        }
    };
    quote!(#name_macro #rest)
}

/// The macro that answers with the definition. It is imported under the item's name, where one
/// `use` brings in both.
fn name_macro(item: &Item, definition: Option<&Definition>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let constant = match item.kind {
        Kind::Const => Some(Constant::Matcher),
        Kind::Regex => Some(Constant::Regex),
        Kind::Pattern | Kind::Struct(_) => None,
    };
    let answer = definition.cloned().map(|definition| Answer { definition, constant });
    // Exported macros all share the crate's root.
    let hidden = unique_name(&name.to_string(), name.span());
    let rules = answering_rules(&answer.to_token_stream());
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
