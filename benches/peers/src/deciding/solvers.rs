//! The crates that answer "is this a subset of that?" themselves.

use derivre::RegexAst;
use regexsolver::Term;
use resharp_parser::PatternFlags;

use super::{Inclusions, Refusal};

pub fn regexsolver(left: &str, right: &str) -> Result<Inclusions, Refusal> {
    let parse = |pattern| Term::from_pattern(pattern).map_err(|_| Refusal::Unsupported);
    let (left, right) = (parse(left)?, parse(right)?);
    // `Term::subset` would build both automata again for the second question.
    let left = left.to_automaton().map_err(|_| Refusal::Limit)?;
    let right = right.to_automaton().map_err(|_| Refusal::Limit)?;
    Inclusions::both_ways(&left, &right, |small, big| small.subset(big).map_err(|_| Refusal::Limit))
}

pub fn derivre(left: &str, right: &str) -> Result<Inclusions, Refusal> {
    let mut builder = derivre::RegexBuilder::new();
    let mut parse = |pattern| builder.mk_regex(pattern).map_err(|_| Refusal::Unsupported);
    let (left, right) = (RegexAst::ExprRef(parse(left)?), RegexAst::ExprRef(parse(right)?));
    Inclusions::both_ways(&left, &right, |small, big| {
        let excess = builder.mk_contained_in_ast(small, big).map_err(|_| Refusal::Unsupported)?;
        Ok(builder.to_regex(excess).always_empty())
    })
}

/// Its few wrong verdicts have inner anchors or `\S`, `\D` or `\W`, which it reads in its own way.
pub fn resharp(left: &str, right: &str) -> Result<Inclusions, Refusal> {
    // These give `\w`, `^` and `$` the meaning that they have in the `regex` crate.
    let flags = PatternFlags { full_unicode: true, multiline: false, ..PatternFlags::default() };
    let mut builder = resharp_algebra::RegexBuilder::new();
    let mut parse = |pattern| {
        resharp_parser::parse_ast_with(&mut builder, pattern, &flags)
            .map_err(|_| Refusal::Unsupported)
    };
    let (left, right) = (parse(left)?, parse(right)?);
    Inclusions::both_ways(left, right, |small, big| {
        builder.subsumes(big, small).ok_or(Refusal::Limit)
    })
}
