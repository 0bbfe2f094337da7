//! What `#[rules(lexer)]` refuses, and the DFA of the rules that pass.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{Flaw, LexerRules, lexer_flaw};
use regex_rel_runtime::{Language, Rules, Syntax};

use super::rule::{Rule, languages};
use crate::call::Call;
use crate::diagnostic::{Error, Errors, Place, Result, show};
use crate::expand::matcher::static_tables;
use crate::parse::{Node, Operator, RuleList};
use crate::resolve::{Reading, Scope};

/// `rules` as a lexer reads them, if each is fit for one. Those of `skip` come first.
pub(super) fn rules(scope: &Scope, list: &RuleList, rules: &[Rule]) -> Result<LexerRules> {
    let (languages, mut errors) = (languages(rules), Errors::default());
    for (at, rule) in rules.iter().enumerate() {
        let fit = check_fit(rule, &languages[at]);
        errors.keep(fit.and_then(|()| check_meant(scope, list, rule, &rules[..at])));
    }
    errors.finish()?;
    LexerRules::new(&languages).map_err(|error| Error::engine(list.name.span(), &error))
}

/// An example from `lexer` in words: its token, and the characters around that.
pub(super) fn show_in_context(lexer: &LexerRules, example: &str) -> String {
    let (before, token, after) = lexer.in_context(example);
    let beside = |side, neighbour: Option<char>| match neighbour {
        Some(c) => format!(" {side} {}", show(&c.to_string())),
        None => String::new(),
    };
    show(token) + &beside("after", before) + &beside("before", after)
}

/// A constant expression for the DFA of `lexer`, which was made from `rules`.
pub(super) fn dfa(
    call: &Call,
    list: &RuleList,
    rules: &[Rule],
    lexer: &LexerRules,
) -> Result<TokenStream> {
    let tables = lexer.tables(list.settings.plain_skips());
    let tables = tables.map_err(|error| Error::engine(list.name.span(), &error))?;
    let mut errors = Errors::default();
    for &rule in &tables.outrun {
        let Rule { name, span, .. } = &rules[rule];
        let message = format!(
            "the rule `{name}` can never win: wherever it matches, a longer token does too"
        );
        errors.push(Error::new(*span, message));
    }
    let (private, tables) = (&call.private, static_tables(call, &tables.encoded));
    errors.finish().map(|()| quote!(#tables #private::load_lexer(&TABLES.0)))
}

fn check_fit(rule: &Rule, language: &Language) -> Result<()> {
    let place = rule.source.place;
    let flaw = lexer_flaw(language).map_err(|error| Error::engine(place, &error))?;
    let (fault, help) = match flaw {
        _ if rule.definition.searches() => (
            "searches, so its token would take in the text around a match",
            "give it a pattern in whole mode, which the name of a `regex` is not",
        ),
        None => return Ok(()),
        Some(Flaw::Whole) => (
            "matches only a whole text, since `^` and `$` see beyond the token",
            "leave the anchors out, or put `(?m)` before them for a whole line",
        ),
        Some(Flaw::Empty) => (
            "matches the empty string, so the lexer would never move on",
            "make it take at least one character, as `+` does in place of `*`",
        ),
        Some(Flaw::Lazy) => (
            "has a lazy repetition, but a lexer always takes the longest match",
            "say what the middle cannot hold, as in \
             `literal(\"/*\") + !r\"(?s).*\\*/.*\" + literal(\"*/\")` for a comment",
        ),
        Some(Flaw::LooksTooFar) => (
            "can look more than one character beyond its token",
            "make that text part of the token, or look at the lexer's `source()` or `remainder()`",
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
fn check_meant(scope: &Scope, list: &RuleList, rule: &Rule, earlier: &[Rule]) -> Result<()> {
    let nodes = &rule.source.nodes;
    let is_choice = |node: &Node| matches!(node, Node::Literal(_) | Node::Join(Operator::Union));
    if rule.own_options.syntax.is_some() || !nodes.iter().all(is_choice) {
        return Ok(());
    }
    for literal in scope.literals(rule.source).into_iter().filter(|it| it.syntax.is_none()) {
        let reading = scope.reading(literal, rule.own_options.or(list.settings.options))?;
        check_punctuation(rule, &reading, literal.text.place, earlier)?;
    }
    Ok(())
}

fn check_punctuation(rule: &Rule, reading: &Reading, place: Place, earlier: &[Rule]) -> Result<()> {
    let (Reading { text, syntax, .. }, Some(help)) = (reading, reading.literal_help()) else {
        return Ok(());
    };
    let meaning = match text.chars().find(|c| ".^$".contains(*c)) {
        Some('.') => "`.` is any character".to_owned(),
        Some(anchor) => format!("`{anchor}` is an anchor"),
        None => return Ok(()),
    };
    let untaken = Language::parse(text, Syntax::Literal)
        .and_then(|it| Rules::new(languages(earlier)).uncovered(&it));
    if untaken.map_err(|error| Error::engine(place, &error))?.is_none() {
        return Ok(());
    }
    Err(Error::new(place, format!("the rule `{}` is a pattern, in which {meaning}", rule.name))
        .line(help)
        .line(format!("help: to keep the pattern, write `{syntax}({text:?})`")))
}
