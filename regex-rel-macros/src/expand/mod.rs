//! What each macro expands to.
//!
//! Expansions use absolute paths, and still define their items after an error, so that one mistake
//! gives one message.

mod assertion;
mod block;
mod conversion;
mod manual;
mod matcher;
mod notes;
mod records;
mod regex;
mod rules;
mod same;
mod second_reading;
mod validated;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::call::{Call, Expansion, Stop, fit_for_impl};
use crate::diagnostic::Error;
use crate::parse::{Declarations, Family};

pub(crate) fn dispatch(mut call: Call) -> TokenStream {
    let call = &mut call;
    let items = match &*call.job.to_string() {
        "matcher" => return expression(matcher::expand(call), call),
        "regex" => return expression(regex::expand(call), call),
        "assert_regex_rel" => match assertion::expand(call) {
            Err(Stop::LookUp(items)) => Ok(fit_for_impl(&items)),
            expansion => expansion,
        },
        "manual_page" => manual::page(call),
        "patterns" => block::expand(call, Family::Patterns),
        "patterns_item" => block::expand_delegated(call, Family::Patterns),
        "validated" => block::expand(call, Family::Validated),
        "validated_item" => block::expand_delegated(call, Family::Validated),
        "rules" => delegate_each(call, "rules_item"),
        "rules_item" => rules::expand(call),
        "records" => delegate_each(call, "records_item"),
        "records_item" => records::expand(call),
        _ => Err(Error::new(call.job.span(), "use the macros of the `regex-rel` crate").into()),
    };
    let items = match items {
        Ok(items) | Err(Stop::LookUp(items)) => items,
        Err(Stop::Error(error)) => error.to_token_stream(),
    };
    let asides = &call.asides;
    quote!(#items #asides)
}

fn expression(expansion: Expansion, call: &Call) -> TokenStream {
    let value = match expansion {
        Ok(value) | Err(Stop::LookUp(value)) => Some(value),
        Err(Stop::Error(error)) => error.to_expression(),
    };
    let asides = &call.asides;
    quote!({ #asides #value })
}

/// Gives each enum or struct a call of its own, under its `#[cfg]`s.
fn delegate_each(call: &Call, job: &str) -> Expansion {
    let Declarations(all) = call.parse_arguments()?;
    Ok(all.iter().map(|item| call.delegate(&item.cfgs, job, &item.tokens)).collect())
}
