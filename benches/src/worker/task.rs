//! The questions that a worker answers.

use std::hint::black_box;

use regex_rel_bench_peers::deciding::{Expression, Peer, Refusal, resharp_is_empty};
use regex_rel_runtime::__private::{SYNTAXES, matcher_tables};
use regex_rel_runtime::{Error, ErrorKind, Language, Mode, Options, Syntax};
use serde::{Deserialize, Serialize};

use super::Entry;
use crate::corpus::Pair;

/// A question that starts from the text of its patterns. Ours run under the default limits.
#[derive(Clone, Serialize, Deserialize)]
pub enum Task {
    /// The verdict alone.
    Relation(Pair),
    /// The same for a pair in textbook syntax.
    TextbookRelation(Pair),
    /// The same for a pair with look-around, in search mode.
    FancyRelation(Pair),
    /// The same for two expressions.
    ExpressionRelation(Expression, Expression),
    /// Whether an expression is empty, by us or by resharp.
    IsEmpty(Expression),
    ResharpIsEmpty(Expression),
    /// The verdict from a peer.
    PeerRelation(Peer, Pair),
    /// The verdict with its witnesses.
    Compare(Pair),
    /// A matcher's tables.
    Matcher(String),
    /// An entry point, the name of a syntax, and a pattern.
    Enter(Entry, String, String),
}

impl Task {
    /// Gives the symbol of the relation, `true` or `false` for emptiness, and nothing for the rest.
    pub fn perform(&self) -> Result<String, Refusal> {
        match self {
            Task::Relation(pair) => relation(pair, Syntax::Rust).map_err(refusal),
            Task::TextbookRelation(pair) => relation(pair, Syntax::Textbook).map_err(refusal),
            Task::FancyRelation(pair) => fancy_relation(pair).map_err(refusal),
            Task::ExpressionRelation(left, right) => {
                let relation = language(left).and_then(|left| left.relation(&language(right)?));
                relation.map(|relation| relation.to_string()).map_err(refusal)
            }
            Task::IsEmpty(expression) => {
                let is_empty = language(expression).and_then(|language| language.is_empty());
                is_empty.map(|is_empty| is_empty.to_string()).map_err(refusal)
            }
            Task::ResharpIsEmpty(expression) => Ok(resharp_is_empty(expression)?.to_string()),
            Task::PeerRelation(peer, pair) => {
                Ok(peer.decide(&pair.left, &pair.right)?.symbol().to_owned())
            }
            Task::Compare(pair) => compare(pair).map_err(refusal),
            Task::Matcher(pattern) => matcher(pattern).map_err(refusal),
            Task::Enter(entry, name, pattern) => {
                let syntax = SYNTAXES.into_iter().find(|syntax| syntax.to_string() == *name);
                let done = entry.perform(pattern, syntax.ok_or(Refusal::Unsupported)?);
                done.map(|()| String::new()).map_err(refusal)
            }
        }
    }
}

fn parse(pair: &Pair, syntax: Syntax) -> Result<(Language, Language), Error> {
    Ok((Language::parse(&pair.left, syntax)?, Language::parse(&pair.right, syntax)?))
}

fn relation(pair: &Pair, syntax: Syntax) -> Result<String, Error> {
    let (left, right) = parse(pair, syntax)?;
    Ok(left.relation(&right)?.to_string())
}

fn searching(pattern: &str, syntax: Syntax) -> Result<Language, Error> {
    Language::parse_with(pattern, syntax, Options::new().mode(Mode::Search))
}

fn fancy_relation(Pair { left, right }: &Pair) -> Result<String, Error> {
    Ok(searching(left, Syntax::Fancy)?.relation(&searching(right, Syntax::Fancy)?)?.to_string())
}

fn language(expression: &Expression) -> Result<Language, Error> {
    let joined = |operands: &[Expression], join: fn(&Language, &Language) -> Language| {
        let first = language(&operands[0])?;
        operands[1..].iter().try_fold(first, |all, next| Ok(join(&all, &language(next)?)))
    };
    match expression {
        Expression::Whole { re } => Language::parse(re, Syntax::Rust),
        Expression::Search { search } => searching(search, Syntax::Rust),
        Expression::Not { not } => Ok(language(not)?.complement()),
        Expression::And { and } => joined(and, Language::intersection),
        Expression::Or { or } => joined(or, Language::union),
        Expression::Cat { cat } => joined(cat, Language::concat),
        Expression::Repeat { repeat, min, max: Some(max) } => {
            Ok(language(repeat)?.repeat(min..=max))
        }
        Expression::Repeat { repeat, min, max: None } => Ok(language(repeat)?.repeat(min..)),
    }
}

fn compare(pair: &Pair) -> Result<String, Error> {
    let (left, right) = parse(pair, Syntax::Rust)?;
    let found = left.compare(&right)?;
    black_box([found.left_only(), found.right_only(), found.both()]);
    Ok(found.relation().to_string())
}

/// Builds the tables under the limits that the macros have.
fn matcher(pattern: &str) -> Result<String, Error> {
    black_box(matcher_tables(&Language::parse(pattern, Syntax::Rust)?)?);
    Ok(String::new())
}

fn refusal(error: Error) -> Refusal {
    if matches!(error.kind(), ErrorKind::Limit) { Refusal::Limit } else { Refusal::Unsupported }
}
