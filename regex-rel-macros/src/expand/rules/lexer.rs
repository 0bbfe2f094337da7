//! What `#[rules(lexer)]` refuses, and the scanner of the rules that pass.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{Flaw, LexerRules, lexer_flaw};
use regex_rel_runtime::{Language, Syntax};

use super::conflicts::Conflicts;
use super::{Rule, together};
use crate::call::Call;
use crate::diagnostic::{Error, Errors, Result, show};
use crate::expand::matcher::static_tables;
use crate::parse::{Literal, Node, RuleList};

/// A constant expression for the scanner of `rules`, the first of which may be `skip`.
pub(super) fn scanner(call: &Call, list: &RuleList, rules: &[Rule]) -> Result<TokenStream> {
    let languages: Vec<_> = rules.iter().map(|rule| rule.definition.language()).collect();
    let mut errors = Errors::default();
    for (at, (rule, language)) in rules.iter().zip(&languages).enumerate() {
        errors.keep(check_fit(rule, language).and_then(|()| check_meant(rule, &rules[..at])));
    }
    errors.finish()?;

    let whole_list = |error| Error::engine(list.name.span(), &error);
    let (settings, lexer) = (&list.settings, LexerRules::new(&languages).map_err(whole_list)?);
    let show = |example: &str| {
        let (before, token, after) = lexer.in_context(example);
        let beside = |side, c: char| format!(" {side} {}", show(&c.to_string()));
        let sides = before
            .map(|c| beside("after", c))
            .into_iter()
            .chain(after.map(|c| beside("before", c)));
        show(token) + &sides.collect::<String>()
    };
    Conflicts { rules, settings, engine: lexer.rules(), show: &show }.check()?;

    let tables = lexer.tables(usize::from(settings.skip.is_some())).map_err(whole_list)?;
    let mut errors = Errors::default();
    for &rule in &tables.outrun {
        let Rule { name, span, .. } = &rules[rule];
        let message = format!(
            "the rule `{name}` can never win: wherever it matches, a longer token does too"
        );
        errors.push(Error::new(*span, message));
    }
    let (private, tables) = (&call.private, static_tables(call, &tables.encoded));
    errors.finish().map(|()| quote!(#tables #private::load_scanner(&TABLES.0)))
}

fn check_fit(rule: &Rule, language: &Language) -> Result<()> {
    let place = rule.source.place;
    let flaw = lexer_flaw(language).map_err(|error| Error::engine(place, &error))?;
    let (fault, help) = match flaw {
        None => return Ok(()),
        Some(Flaw::Empty) => (
            "matches the empty string, so the lexer would never move on",
            "make it take at least one character, as `+` does in place of `*`",
        ),
        Some(Flaw::Lazy) => (
            "has a lazy repetition, but a lexer always takes the longest match",
            "say what the middle cannot hold, as in \
             `literal(\"/*\") + !r\"(?s).*\\*/.*\" + literal(\"*/\")` for a comment",
        ),
        Some(Flaw::FarSighted) => (
            "can look more than one character beyond its token",
            "make that text part of the token, or look at the lexer's `remainder()`",
        ),
        Some(Flaw::Joined) => (
            "has an assertion that looks beyond an operand of `+` or `repeat`",
            "write it as one literal, which `concat!` can join",
        ),
    };
    let help = rule.literal_help().unwrap_or_else(|| format!("help: {help}"));
    Err(Error::new(place, format!("the rule `{}` {fault}", rule.name)).line(help))
}

/// Refuses punctuation such as `.` or `^=`, which is a sound pattern but not the token that it
/// seems. It was meant as a pattern if its syntax is named, or an `earlier` rule has that token.
fn check_meant(rule: &Rule, earlier: &[Rule]) -> Result<()> {
    let ([Node::Literal(Literal { syntax: None, .. })], Some(reading), Some(help)) =
        (&rule.source.nodes[..], rule.definition.sole_literal(), rule.literal_help())
    else {
        return Ok(());
    };
    let (text, syntax, place) = (&reading.text, reading.syntax, rule.source.place);
    let meaning = match text.chars().find(|c| ".^$".contains(*c)) {
        Some('.') => "`.` is any character".to_owned(),
        Some(anchor) => format!("`{anchor}` is an anchor"),
        None => return Ok(()),
    };
    let untaken =
        Language::parse(text, Syntax::Literal).and_then(|it| together(earlier).uncovered(&it));
    if untaken.map_err(|error| Error::engine(place, &error))?.is_none() {
        return Ok(());
    }
    Err(Error::new(place, format!("the rule `{}` is a pattern, in which {meaning}", rule.name))
        .line(help)
        .line(format!("help: to keep the pattern, write `{syntax}({text:?})`")))
}
