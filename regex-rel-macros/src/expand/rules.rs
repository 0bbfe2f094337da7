//! `rules!`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::rule_tables;
use regex_rel_runtime::{Language, Reach, Rules};

use super::{Expansion, matcher};
use crate::call::Call;
use crate::diagnostic::{Error, Errors, Result, list, show};
use crate::parse::{RuleList, Source, Variant};
use crate::resolve::Scope;

pub(super) fn expand(call: &mut Call) -> Expansion {
    let list: RuleList = call.parse_arguments()?;
    let scope = Scope::fetch(call, &list.names())?;
    let tables = checked_tables(call, &scope, &list);
    let matcher =
        matcher::or_stub(call, tables.map(|tables| matcher::from_tables(call, &tables, None, 0)));

    let (private, RuleList { attributes, visibility, name, variants, .. }) = (&call.private, &list);
    let mut rules = TokenStream::new();
    for Variant { attributes, name, .. } in variants {
        rules.extend(quote!(, #attributes #name));
    }
    Ok(quote!(#private::rules_enum! { #attributes #visibility enum #name = { #matcher } #rules }))
}

fn checked_tables(call: &mut Call, scope: &Scope, list: &RuleList) -> Result<Vec<u8>> {
    let settings = list.settings.as_ref()?;
    let (mut languages, mut errors) = (Vec::new(), Errors::default());
    for variant in &list.variants {
        let pattern = variant.pattern.as_ref().map_err(Error::from);
        match pattern
            .and_then(|own| scope.resolve(call, &own.source, own.options.or(settings.options)))
        {
            Ok(definition) => languages.push(definition.language()),
            Err(error) => errors.push(error),
        }
    }
    errors.finish()?;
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
        .line(
            "help: add `#[rules(ordered)]` to let the first rule win, \
             or take one from the other with `-`",
        ))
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
    let names = |rules: &[usize]| {
        list(&rules.iter().map(|&rule| variants[rule].name.to_string()).collect::<Vec<_>>(), "and")
    };
    let mut errors = Errors::default();
    for (cover, hidden) in &mistakes {
        let first = &variants[hidden[0]].name;
        let cause = match cover.len() {
            0 => "it matches no string".to_owned(),
            1 => format!("{} comes earlier and matches all that it does", names(cover)),
            _ => format!("{} come earlier and together match all that it does", names(cover)),
        };
        let error = Error::new(first.span(), format!("the rule `{first}` can never win: {cause}"));
        let others =
            (hidden.len() > 1).then(|| format!("note: the same goes for {}", names(&hidden[1..])));
        let help = (!cover.is_empty()).then(|| format!("help: move `{first}` up, or remove it"));
        errors.push(error.lines(others).lines(help));
    }
    errors.finish()
}

fn check_covered(rules: &Rules, source: &Source, language: &Language) -> Result<()> {
    let gap = rules.uncovered(language).map_err(|error| Error::engine(source.place, &error))?;
    gap.map_or(Ok(()), |gap| {
        let error = Error::new(source.place, "the rules do not cover this pattern");
        Err(error.line(format!("no rule matches {}", show(&gap))))
    })
}
