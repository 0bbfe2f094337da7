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
                let answer = resolve(call, &scope, item);
                answer.iter().for_each(|answer| scope.define(at, answer.clone()));
                define(call, &scope, item, answer)
            }
            Plan::Delegate => call.delegate(&item.attributes.cfgs, job, &item.tokens),
            Plan::Stub(error) => define(call, &scope, item, Err(error)),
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
            let answer = resolve(call, &scope, item);
            Ok(define(call, &scope, item, answer))
        }
        (_, Some(conversion)) => validated::conversion(call, conversion),
        (None, None) => Err(block.errors.first().map(Error::from).unwrap_or_default().into()),
    }
}

fn parse(call: &Call, family: Family) -> Result<Block> {
    let parser = |input: ParseStream| Ok(Block::read(input, family));
    Ok(parser.parse2(call.arguments.clone())?)
}

fn resolve(call: &mut Call, scope: &Scope, item: &Item) -> Result<Answer> {
    let pattern @ Pattern { source, options } = item.pattern.as_ref()?;
    Ok(match item.kind {
        Kind::Const => {
            Answer::Pattern(scope.resolve_alone(call, pattern)?, Some(Constant::Matcher))
        }
        Kind::Pattern | Kind::Struct(_) => {
            Answer::Pattern(scope.resolve_alone(call, pattern)?, None)
        }
        Kind::Regex => {
            Answer::Pattern(regex::resolve(call, scope, source, *options)?, Some(Constant::Regex))
        }
        Kind::Text => {
            let literal = source.literals().next().expect("a text is one literal");
            Answer::Text(scope.confirmed_value(call, &literal.text)?.into())
        }
    })
}

/// The item's name as a macro, and what else its kind calls for.
fn define(call: &mut Call, scope: &Scope, item: &Item, answer: Result<Answer>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (private, name_macro) = (call.private.clone(), name_macro(item, answer.as_ref().ok()));
    // The name may well be used by other macros alone, which rustc does not count.
    let constant = quote!(#attributes #[allow(dead_code)] #visibility const #name);
    let definition = match answer {
        Ok(Answer::Text(text)) => {
            let text = &*text;
            return quote!(#name_macro #constant: &::core::primitive::str = #text;);
        }
        Ok(Answer::Pattern(definition, _)) => Ok(definition),
        Err(error) => Err(error),
    };
    let place = item.pattern.as_ref().map_or(name.span().into(), |pattern| pattern.source.place);
    let matcher = |help: Option<&str>| {
        let built = definition.as_ref().map_err(Clone::clone).and_then(|definition| {
            matcher::of(call, definition, place)
                .map_err(|error| error.lines(help.map(String::from)))
        });
        matcher::or_stub(call, built)
    };
    let rest = match &item.kind {
        Kind::Pattern => definition.as_ref().err().to_token_stream(),
        Kind::Text => {
            let error = definition.err();
            quote!(#error #constant: &::core::primitive::str = "";)
        }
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
            let matcher = matcher(None);
            let message = extras.message.as_ref().map(|text| scope.confirmed_value(call, text));
            let (message, error) =
                message.transpose().map_or_else(|e| (None, Some(e)), |it| (it, None));
            let newtype = validated::newtype(call, item, extras, message, &matcher, fingerprint);
            quote!(#error #newtype)
        }
    };
    quote!(#name_macro #rest)
}

/// The macro that answers with the definition. It is imported under the item's name, where one
/// `use` brings in both.
fn name_macro(item: &Item, answer: Option<&Answer>) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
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
