//! The crates that answer "is this a subset of that?" themselves.

use derivre::RegexAst;
use regexsolver::Term;
use resharp_algebra::{NodeId, RegexBuilder};
use resharp_parser::PatternFlags;

use super::{Expression, Inclusions, Refusal};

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

fn resharp_parse(builder: &mut RegexBuilder, pattern: &str) -> Result<NodeId, Refusal> {
    // These give `\w`, `^` and `$` the meaning that they have in the `regex` crate.
    let flags = PatternFlags { full_unicode: true, multiline: false, ..PatternFlags::default() };
    resharp_parser::parse_ast_with(builder, pattern, &flags).map_err(|_| Refusal::Unsupported)
}

/// Its few wrong verdicts have inner anchors or `\S`, `\D` or `\W`, which it reads in its own way.
/// It takes a pattern with look-around in search mode.
pub fn resharp(left: &str, right: &str) -> Result<Inclusions, Refusal> {
    let mut builder = RegexBuilder::new();
    let (left, right) = (resharp_parse(&mut builder, left)?, resharp_parse(&mut builder, right)?);
    Inclusions::both_ways(left, right, |small, big| {
        builder.subsumes(big, small).ok_or(Refusal::Limit)
    })
}

pub fn resharp_is_empty(expression: &Expression) -> Result<bool, Refusal> {
    let mut builder = RegexBuilder::new();
    let node = resharp_node(&mut builder, expression)?;
    builder.is_empty_lang(node).ok_or(Refusal::Limit)
}

fn resharp_node(builder: &mut RegexBuilder, expression: &Expression) -> Result<NodeId, Refusal> {
    let mut nodes = |operands: &[Expression]| {
        let nodes = operands.iter().map(|operand| resharp_node(builder, operand));
        nodes.collect::<Result<Vec<_>, _>>().map(Vec::into_iter)
    };
    match expression {
        Expression::Whole { re } => resharp_parse(builder, re),
        Expression::Search { search } => resharp_parse(builder, &format!("_*(?:{search})_*")),
        Expression::Not { not } => resharp_node(builder, not).map(|node| builder.mk_compl(node)),
        Expression::And { and } => nodes(and).map(|nodes| builder.mk_inters(nodes)),
        Expression::Or { or } => nodes(or).map(|nodes| builder.mk_unions(nodes)),
        Expression::Cat { cat } => nodes(cat).map(|nodes| builder.mk_concats(nodes)),
        Expression::Repeat { repeat, min, max } => {
            let body = resharp_node(builder, repeat)?;
            let counted = builder.mk_repeat(body, *min, max.unwrap_or(*min));
            let more = if max.is_none() { builder.mk_star(body) } else { NodeId::EPS };
            Ok(builder.mk_concat(counted, more))
        }
    }
}
