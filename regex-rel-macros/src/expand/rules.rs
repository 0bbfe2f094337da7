//! `rules!`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::rule_tables;
use regex_rel_runtime::{Language, Reach, Rules};

use super::{Expansion, matcher};
use crate::call::Call;
use crate::diagnostic::{Error, Result, list, show};
use crate::parse::{RuleList, Source, Variant};
use crate::resolve::Scope;

/// Gives each enum a call of its own, under its `#[cfg]`s.
pub(super) fn delegate_each(call: &Call) -> TokenStream {
    let (mut tokens, mut output) = (call.arguments.clone(), TokenStream::new());
    while !tokens.is_empty() {
        let start = tokens.clone();
        let cfgs = match RuleList::parse(&mut tokens) {
            Ok(rules) => rules.attributes.cfgs,
            Err(error) => return [output, error.into_tokens()].into_iter().collect(),
        };
        output.extend([cfgs, call.delegate("rules_item", &tokens.since(&start))]);
    }
    output
}

pub(super) fn expand(call: &mut Call) -> Expansion {
    let list = RuleList::parse(&mut call.arguments.clone())?;
    let covers = list.settings.as_ref().ok().and_then(|settings| settings.covers.as_ref());
    let sources =
        list.variants.iter().flat_map(|variant| &variant.pattern).map(|(source, _)| source);
    let scope = Scope::fetch(call, sources.chain(covers).flat_map(Source::names))?;
    let tables = checked_tables(call, &scope, &list);
    let matcher =
        matcher::or_stub(call, tables.map(|tables| matcher::from_tables(call, &tables, None)));

    let (private, RuleList { attributes, visibility, name, variants, .. }) = (&call.private, &list);
    let declarations =
        variants.iter().map(|Variant { attributes, name, .. }| quote!(#attributes #name));
    let (names, count) = (variants.iter().map(|variant| &variant.name), variants.len());
    let (option, str) = (quote!(::core::option::Option), quote!(::core::primitive::str));
    Ok(quote! {
        #attributes
        #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        #visibility enum #name { #(#declarations,)* }

        #[allow(deprecated, dead_code)]
        const _: () = {
            const __MATCHER: #private::Matcher = #matcher;
            const __RULES: &[#name; #count] = &[#(#name::#names),*];

            impl #name {
                /// The rule that matches all of `input`, or the first if several do.
                #[inline]
                #[must_use]
                pub const fn classify(input: &#str) -> #option<Self> {
                    match #private::classify(&__MATCHER, input) {
                        #option::Some(rule) => #option::Some(__RULES[rule]),
                        #option::None => #option::None,
                    }
                }

                /// The rule that matches the longest prefix of `input`, and that prefix's length
                /// in bytes.
                #[inline]
                #[must_use]
                pub const fn longest_prefix(input: &#str) -> #option<(Self, ::core::primitive::usize)> {
                    match #private::classify_prefix(&__MATCHER, input) {
                        #option::Some((rule, len)) => #option::Some((__RULES[rule], len)),
                        #option::None => #option::None,
                    }
                }
            }
        };
    })
}

fn checked_tables(call: &mut Call, scope: &Scope, list: &RuleList) -> Result<Vec<u8>> {
    let settings = list.settings.as_ref().map_err(Clone::clone)?;
    let languages = Error::collect(list.variants.iter().map(|variant| {
        let (source, options) = variant.pattern.as_ref().map_err(Clone::clone)?;
        Ok(scope.resolve(call, source, options.or(settings.options))?.language())
    }))?;
    let rules = Rules::new(languages);
    if !settings.ordered {
        check_disjoint(&rules, &list.variants)?;
    }
    check_reachable(&rules, &list.variants)?;
    if let Some(source) = &settings.covers {
        check_covered(&rules, source, &scope.resolve(call, source, settings.options)?.language())?;
    }
    rule_tables(&rules).map_err(|error| Error::engine(list.name.span(), &error))
}

fn check_disjoint(rules: &Rules, variants: &[Variant]) -> Result<()> {
    // One rule that is too wide overlaps many, so only the first pair is reported.
    let Some(overlap) = rules.overlaps().next() else { return Ok(()) };
    let (earlier, later) = (&variants[overlap.earlier()].name, &variants[overlap.later()].name);
    let example = overlap.example().map_err(|error| Error::engine(later.span(), &error))?;
    Err(Error::new(later.span(), format!("the rules `{earlier}` and `{later}` overlap"))
        .line(format!("both match {}", show(example)))
        .line("help: add `#[rules(ordered)]` to let the first rule win, or take one from the other with `-`"))
}

fn check_reachable(rules: &Rules, variants: &[Variant]) -> Result<()> {
    // Rules that the same earlier ones hide are one mistake.
    let mut mistakes: Vec<(Vec<usize>, Vec<usize>)> = Vec::new();
    for (rule, reach) in rules.reach().enumerate() {
        let reach = reach.map_err(|error| Error::engine(variants[rule].name.span(), &error))?;
        let Reach::Shadowed(cover) = reach else { continue };
        match mistakes.iter_mut().find(|(same, _)| *same == cover && !cover.is_empty()) {
            Some((_, hidden)) => hidden.push(rule),
            None => mistakes.push((cover, vec![rule])),
        }
    }
    let names = |rules: &[usize]| list(rules.iter().map(|&rule| &variants[rule].name), "and");
    let report = |(cover, hidden): (Vec<usize>, Vec<usize>)| {
        let first = &variants[hidden[0]].name;
        let cause = match cover.len() {
            0 => "it matches no string".to_owned(),
            1 => format!("{} comes earlier and matches all that it does", names(&cover)),
            _ => format!("{} come earlier and together match all that it does", names(&cover)),
        };
        let error = Error::new(first.span(), format!("the rule `{first}` can never win: {cause}"));
        let others =
            (hidden.len() > 1).then(|| format!("note: the same goes for {}", names(&hidden[1..])));
        let help = (!cover.is_empty()).then(|| format!("help: move `{first}` up, or remove it"));
        Err::<(), _>(others.into_iter().chain(help).fold(error, Error::line))
    };
    Error::collect(mistakes.into_iter().map(report)).map(drop)
}

fn check_covered(rules: &Rules, source: &Source, language: &Language) -> Result<()> {
    let gap = rules.uncovered(language).map_err(|error| Error::engine(source.place, &error))?;
    gap.map_or(Ok(()), |gap| {
        let error = Error::new(source.place, "the rules do not cover this pattern");
        Err(error.line(format!("no rule matches {}", show(&gap))))
    })
}
