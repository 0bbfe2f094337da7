//! `rules!`.

mod conflicts;
mod lexer;
mod rule;
mod tokens;

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{LexerRules, rule_tables};
use regex_rel_runtime::Rules;

use self::conflicts::Conflicts;
use self::rule::{Rule, languages};
use super::matcher;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Result, show};
use crate::parse::{Options, Pattern, RuleList, Skip, Variant};
use crate::resolve::Scope;

/// Expressions for what the rules have become.
#[derive(Default)]
struct Built {
    /// An enum that has a field needs none.
    matcher: Option<TokenStream>,
    /// A lexer's DFA, and the arms that make its tokens.
    lexer: Option<(TokenStream, TokenStream)>,
}

pub(super) fn expand(call: &mut Call) -> Expansion {
    let list: RuleList = call.parse_arguments()?;
    let otherwise = "For a field of any other type, make the value with `=> function`";
    let scope = Scope::fetch_with_types(call, &list.names(), &list.types(), otherwise)?;
    let (built, error) = match build(call, &scope, &list) {
        Ok(built) => (built, None),
        Err(error) => (Built::default(), Some(error)),
    };

    let (private, RuleList { attributes, visibility, name, lifetime, .. }) = (&call.private, &list);
    let variants = list
        .variants
        .iter()
        .map(|Variant { attributes, name, fields, .. }| quote!(#attributes #name #fields));
    let declaration = if list.has_fields() {
        quote!(#attributes #visibility enum #name<#lifetime> { #(#variants),* } #error)
    } else {
        let matcher = matcher::or_stub(call, built.matcher.ok_or(error.unwrap_or_default()));
        let rules = list.variants.iter().filter(|it| it.pattern.is_some()).map(|it| &it.name);
        quote!(#private::rules_enum! {
            #attributes #visibility enum #name { #(#variants),* } = { #matcher } #(, #rules)*
        })
    };
    let lexer = list.settings.lexer.then(|| {
        let (dfa, arms) = built.lexer.unwrap_or((quote!(#private::STAND_IN_LEXER), quote!(_ => ::core::option::Option::None,)));
        let lifetimes = if lifetime.is_empty() { quote!('__source, '_) } else { quote!(#lifetime, #lifetime) };
        let error = list.settings.error.as_ref().map_or(quote!(#private::LexError), |it| it.0.clone());
        quote!(#private::rules_lexer! { #name<#lifetime>, #lifetimes, #error = { #dfa }, |__lexer| { #arms } })
    });
    Ok(quote!(#declaration #lexer))
}

/// Checks the rules, and builds their tables.
fn build(call: &mut Call, scope: &Scope, list: &RuleList) -> Result<Built> {
    let (settings, all) = (&list.settings, resolve(call, scope, list)?);
    let tokens = Rules::new(languages(&all[settings.skips.len()..]));
    let lexer = settings.lexer.then(|| lexer::rules(scope, list, &all)).transpose()?;
    let show = |example: &str| match &lexer {
        Some(lexer) => lexer::show_in_context(lexer, example),
        None => show(example),
    };
    let engine = lexer.as_ref().map_or(&tokens, LexerRules::rules);
    Conflicts { rules: &all, settings, engine, show: &show }.check()?;
    if let Some(source) = &settings.covers {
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
    let mut built = Built::default();
    if let Some(lexer) = &lexer {
        let arms = tokens::arms(call, scope, &all[settings.plain_skips()..], !list.has_fields())?;
        built.lexer = Some((lexer::dfa(call, list, &all, lexer)?, arms));
    }
    if !list.has_fields() {
        let tables =
            rule_tables(&tokens).map_err(|error| Error::engine(list.name.span(), &error))?;
        built.matcher = Some(matcher::from_tables(call, &tables, None, 0));
    }
    Ok(built)
}

/// Each `skip`, then the variants.
fn resolve<'a>(call: &mut Call, scope: &Scope, list: &'a RuleList) -> Result<Vec<Rule<'a>>> {
    if let Some(error) = &list.bad_setting {
        return Err(error.into());
    }
    check_reach(scope, list)?;
    let mut define = |source, own: Options| {
        scope.check_reach(own, &[(source, Options::default())])?;
        scope.resolve(call, source, own.or(list.settings.options))
    };
    let (mut rules, mut errors) = (Vec::new(), Errors::default());
    for Skip { span, source, function } in &list.settings.skips {
        let (name, own_options, function) =
            ("skip".to_owned(), Options::default(), function.as_ref());
        let Some(definition) = errors.keep(define(source, own_options)) else { continue };
        rules.push(Rule {
            name,
            span: *span,
            source,
            own_options,
            definition,
            variant: None,
            function,
        });
    }
    for variant @ Variant { name, pattern, function, .. } in &list.variants {
        let pattern = pattern.as_ref().and_then(|it| errors.keep(it.as_ref().map_err(Error::from)));
        let Some(&Pattern { ref source, options: own_options }) = pattern else { continue };
        let Some(definition) = errors.keep(define(source, own_options)) else { continue };
        let (name, span, function) = (name.to_string(), name.span(), function.as_ref());
        rules.push(Rule {
            name,
            span,
            source,
            own_options,
            definition,
            variant: Some(variant),
            function,
        });
    }
    errors.finish().map(|()| rules)
}

/// Checks that the options of the whole enum apply to some literal.
fn check_reach(scope: &Scope, list: &RuleList) -> Result<()> {
    let mut patterns: Vec<_> =
        list.settings.sources().into_iter().map(|it| (it, Options::default())).collect();
    for pattern in list.variants.iter().filter_map(|variant| variant.pattern.as_ref()) {
        // A rule that cannot be read may well have a literal.
        let Ok(pattern) = pattern else { return Ok(()) };
        patterns.push((&pattern.source, pattern.options));
    }
    scope.check_reach(list.settings.options, &patterns)
}
