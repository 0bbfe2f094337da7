//! A language as it was put together, and its translation into the NFA of a question.
//!
//! Expressions nest as deep as a loop can make them and share their operands, so nothing here
//! recurses, and a shared operand is visited once.

use std::collections::HashMap;
use std::sync::Arc;

use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Bounded, Budget};
use crate::engine::decide::Prover;
use crate::engine::nfa::{Nfa, State};
use crate::engine::options::Mode;
use crate::engine::syntax::Pattern;

#[derive(Clone, Copy, Debug)]
pub(super) enum Operator {
    Union,
    Intersection,
    Difference,
    Concat,
    Complement,
}

pub(super) enum Expression {
    Literal { text: Box<str>, pattern: Pattern, mode: Mode },
    Operation { operator: Operator, operands: Vec<Arc<Expression>> },
}

impl Drop for Expression {
    fn drop(&mut self) {
        let Expression::Operation { operands: orphans, .. } = self else { return };
        while let Some(orphan) = orphans.pop() {
            if let Some(Expression::Operation { operands, .. }) = &mut Arc::into_inner(orphan) {
                orphans.append(operands);
            }
        }
    }
}

/// The expressions under some roots, each after its operands, with those operands by their index.
struct Plan<'a> {
    steps: Vec<(&'a Expression, [usize; 2])>,
    roots: Vec<usize>,
}

impl<'a> Plan<'a> {
    fn new(roots: &[&'a Expression]) -> Plan<'a> {
        if roots.iter().all(|root| matches!(root, Expression::Literal { .. })) {
            let steps = roots.iter().map(|&root| (root, [0; 2])).collect();
            return Plan { steps, roots: (0..roots.len()).collect() };
        }
        let (mut steps, mut pending) = (Vec::new(), roots.to_vec());
        let mut indices: HashMap<*const Expression, usize> = HashMap::new();
        while let Some(&expression) = pending.last() {
            let (height, mut known) = (pending.len(), [0; 2]);
            if let Expression::Operation { operands, .. } = expression {
                for (operand, known) in operands.iter().zip(&mut known) {
                    match indices.get(&Arc::as_ptr(operand)) {
                        Some(&index) => *known = index,
                        None => pending.push(operand),
                    }
                }
            }
            if pending.len() == height {
                pending.pop();
                indices.entry(expression).or_insert_with(|| {
                    steps.push((expression, known));
                    steps.len() - 1
                });
            }
        }
        Plan {
            steps,
            roots: roots.iter().map(|&root| indices[&std::ptr::from_ref(root)]).collect(),
        }
    }
}

/// A prover over the alphabet of `roots`, and the state of each, under `factor` times the limits.
pub(super) fn compile(roots: &[&Expression], factor: u32) -> Bounded<(Prover, Vec<State>)> {
    let plan = Plan::new(roots);
    let mut patterns = Vec::new();
    for (step, _) in &plan.steps {
        if let Expression::Literal { pattern, .. } = step {
            patterns.push(pattern);
        }
    }
    let mut budget = Budget::new(factor);
    let alphabet = Alphabet::new(&patterns, &mut budget)?;
    let mut nfa =
        Nfa::new(alphabet, budget, patterns.iter().map(|pattern| pattern.ops.len()).sum());

    let mut states: Vec<State> = Vec::with_capacity(plan.steps.len());
    for &(step, [left, right]) in &plan.steps {
        states.push(match step {
            Expression::Literal { pattern, mode, .. } => nfa.import(pattern, *mode)?,
            Expression::Operation { operator, .. } => match operator {
                Operator::Union => nfa.or(states[left], states[right]),
                Operator::Intersection => nfa.both(states[left], states[right]),
                Operator::Difference => nfa.minus(states[left], &[states[right]]),
                Operator::Concat => nfa.then(states[left], states[right]),
                Operator::Complement => nfa.minus(nfa.universal(), &[states[left]]),
            },
        });
        nfa.budget.check()?;
    }
    Ok((Prover::new(nfa), plan.roots.into_iter().map(|root| states[root]).collect()))
}
