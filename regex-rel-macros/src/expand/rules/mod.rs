//! `rules!`.

mod conflicts;
mod lexer;
mod rule;

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{LexerRules, rule_tables};
use regex_rel_runtime::Rules;

use self::conflicts::Conflicts;
use self::rule::{Rule, languages};
use super::matcher;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Result, show};
use crate::parse::{Options, RuleList, Variant};
use crate::resolve::Scope;

pub(super) fn expand(call: &mut Call) -> Expansion {
    let list: RuleList = call.parse_arguments()?;
    let scope = Scope::fetch(call, &list.names())?;
    let (matcher, dfa) = match build(call, &scope, &list) {
        Ok((matcher, dfa)) => (Ok(matcher), dfa),
        Err(error) => (Err(error), None),
    };

    let (private, RuleList { attributes, visibility, name, .. }) = (&call.private, &list);
    let (mut variants, mut rules) = (TokenStream::new(), TokenStream::new());
    for Variant { attributes, name, pattern } in &list.variants {
        variants.extend(quote!(#attributes #name,));
        if pattern.is_some() {
            rules.extend(quote!(, #name));
        }
    }
    let matcher = matcher::or_stub(call, matcher);
    let lexer = list.settings.lexer.then(|| {
        let dfa = dfa.unwrap_or(quote!(#private::STAND_IN_LEXER));
        quote!(#private::rules_lexer! { #name = { #dfa } #rules })
    });
    Ok(quote! {
        #private::rules_enum! {
            #attributes #visibility enum #name { #variants } = { #matcher } #rules
        }
        #lexer
    })
}

/// Checks the rules. Returns expressions for their matcher and, in a lexer, their DFA.
fn build(
    call: &mut Call,
    scope: &Scope,
    list: &RuleList,
) -> Result<(TokenStream, Option<TokenStream>)> {
    let (settings, all) = (&list.settings, resolve(call, scope, list)?);
    let tokens = Rules::new(languages(&all[usize::from(settings.skip.is_some())..]));
    let lexer = settings.lexer.then(|| lexer::rules(scope, list, &all)).transpose()?;
    let show = |example: &str| match &lexer {
        Some(lexer) => lexer::show_in_context(lexer, example),
        None => show(example),
    };
    let engine = lexer.as_ref().map_or(&tokens, LexerRules::rules);
    Conflicts { rules: &all, settings, engine, show: &show }.check()?;
    if let Some((source, _)) = &settings.covers {
        let language = scope.resolve(call, source, settings.options)?.language();
        let gap = match &lexer {
            Some(lexer) => lexer.uncovered(&language),
            None => tokens.uncovered(&language),
        };
        if let Some(gap) = gap.map_err(|error| Error::engine(source.place, &error))? {
            let error = Error::new(source.place, "the rules do not cover this pattern");
            return Err(error.line(format!("no rule matches {}", show(&gap))));
        }
    }
    let dfa = lexer.map(|lexer| lexer::dfa(call, list, &all, &lexer)).transpose()?;
    let tables = rule_tables(&tokens).map_err(|error| Error::engine(list.name.span(), &error))?;
    Ok((matcher::from_tables(call, &tables, None, 0), dfa))
}

/// `skip`, if there is one, then the variants.
fn resolve<'a>(call: &mut Call, scope: &Scope, list: &'a RuleList) -> Result<Vec<Rule<'a>>> {
    if let Some(error) = &list.bad_setting {
        return Err(error.into());
    }
    check_reach(scope, list)?;
    let mut rule = |name: String, span, source, own: Options| {
        scope.check_reach(own, &[(source, Options::default())])?;
        let definition = scope.resolve(call, source, own.or(list.settings.options))?;
        Ok(Rule { name, span, source, own_options: own, definition })
    };
    let (mut rules, mut errors) = (Vec::new(), Errors::default());
    if let Some((source, span)) = &list.settings.skip {
        rules.extend(errors.keep(rule("skip".to_owned(), *span, source, Options::default())));
    }
    for Variant { name, pattern, .. } in &list.variants {
        rules.extend(errors.keep(match pattern {
            Some(Ok(own)) => rule(name.to_string(), name.span(), &own.source, own.options),
            Some(Err(error)) => Err(error.into()),
            None => continue,
        }));
    }
    errors.finish().map(|()| rules)
}

/// Checks that the options of the whole enum apply to some literal.
fn check_reach(scope: &Scope, list: &RuleList) -> Result<()> {
    let mut patterns: Vec<_> = list.settings.sources().map(|it| (it, Options::default())).collect();
    for pattern in list.variants.iter().filter_map(|variant| variant.pattern.as_ref()) {
        // A rule that cannot be read may well have a literal.
        let Ok(pattern) = pattern else { return Ok(()) };
        patterns.push((&pattern.source, pattern.options));
    }
    scope.check_reach(list.settings.options, &patterns)
}
