//! A language as it was put together, and its translation into the NFA of a question.
//!
//! Expressions nest as deep as a loop can make them and share their operands, so nothing here
//! recurses, and a shared operand is visited once.

use std::collections::HashMap;
use std::sync::Arc;

use crate::automata::alphabet::Alphabet;
use crate::automata::decide::Prover;
use crate::automata::nfa::{Count, Nfa, State};
use crate::syntax::{Syntax, SyntaxTree};
use crate::util::budget::{Bounded, Budget};
use crate::util::options::{Mode, Options};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator {
    Union,
    Intersection,
    Difference,
    Concat,
    Complement,
    Repeat { min: u32, max: u32 },
}

pub(crate) enum Expression {
    /// `origin` says how `text` was read, unless the tree was made in another way.
    Literal {
        text: Box<str>,
        pattern: SyntaxTree,
        mode: Mode,
        origin: Option<(Syntax, Options)>,
    },
    Operation {
        operator: Operator,
        operands: Vec<Arc<Expression>>,
    },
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
pub(crate) struct Plan<'a> {
    pub(crate) steps: Vec<(&'a Expression, [usize; 2])>,
    pub(crate) roots: Vec<usize>,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(roots: &[&'a Expression]) -> Plan<'a> {
        let mut plan =
            Plan { steps: Vec::with_capacity(roots.len()), roots: Vec::with_capacity(roots.len()) };
        let mut indices = HashMap::new();
        for &root in roots {
            let index = match root {
                Expression::Literal { .. } => plan.push(root, [0; 2]),
                Expression::Operation { .. } => plan.visit(root, &mut indices),
            };
            plan.roots.push(index);
        }
        plan
    }

    fn push(&mut self, expression: &'a Expression, operands: [usize; 2]) -> usize {
        self.steps.push((expression, operands));
        self.steps.len() - 1
    }

    /// The index of `root`, given those of the expressions so far by their address.
    fn visit(&mut self, root: &'a Expression, indices: &mut HashMap<usize, usize>) -> usize {
        let address = |expression: &Expression| std::ptr::from_ref(expression).addr();
        let (mut pending, mut index) = (vec![root], 0);
        while let Some(&expression) = pending.last() {
            let (height, mut known) = (pending.len(), [0; 2]);
            if let Expression::Operation { operands, .. } = expression {
                for (at, operand) in operands.iter().enumerate() {
                    match indices.get(&address(operand)) {
                        Some(&index) => known[at] = index,
                        None => pending.push(operand),
                    }
                }
            }
            if pending.len() == height {
                pending.pop();
                index = *indices
                    .entry(address(expression))
                    .or_insert_with(|| self.push(expression, known));
            }
        }
        index
    }
}

/// A prover over the alphabet of `roots`, and the state of each, under the limits of `budget`.
pub(super) fn compile(roots: &[&Expression], mut budget: Budget) -> Bounded<(Prover, Vec<State>)> {
    let plan = Plan::new(roots);
    let (mut patterns, mut size) = (Vec::new(), 0);
    for (step, _) in &plan.steps {
        if let Expression::Literal { pattern, .. } = step {
            patterns.push(pattern);
            size += pattern.ops.len();
        }
    }
    let alphabet = Alphabet::new(&patterns, &mut budget)?;
    let mut nfa = Nfa::new(alphabet, budget, size);

    let mut states: Vec<State> = Vec::with_capacity(plan.steps.len());
    for &(step, [left, right]) in &plan.steps {
        states.push(match step {
            Expression::Literal { pattern, mode, .. } => nfa.import(pattern, *mode)?,
            Expression::Operation { operator, .. } => {
                let (left, right, algebra) = (states[left], states[right], nfa.states());
                match *operator {
                    Operator::Union => algebra.or(left, right),
                    Operator::Intersection => algebra.intersection(left, right),
                    Operator::Difference => algebra.minus(left, &[right]),
                    Operator::Concat => algebra.then(left, right),
                    Operator::Complement => algebra.minus(algebra.universal(), &[left]),
                    Operator::Repeat { min, max } => algebra.repeat(left, Count { min, max }),
                }
            }
        });
        nfa.budget().check()?;
    }
    Ok((Prover::new(nfa), plan.roots.iter().map(|&root| states[root]).collect()))
}
