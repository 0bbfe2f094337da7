//! The stages that come before a strategy is chosen.

use super::nfa::Nfa;
use super::prefilter::{self, Filter, Frequencies};
use crate::automata::ordered::Graph;
use crate::automata::ordered::Sets;
use crate::layout::regex::SIDES;
use crate::syntax::SyntaxTree;
use crate::util::budget::{Bounded, Budget, Limit};

pub(super) struct Plan<'a> {
    pub(super) pattern: &'a SyntaxTree,
    /// How many times the default limits it may take.
    pub(super) factor: u32,
    pub(super) sets: Sets,
    pub(super) graph: Graph,
    pub(super) nfa: Nfa,
    pub(super) frequencies: Frequencies,
    pub(super) filters: Vec<Filter>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(
        pattern: &'a SyntaxTree,
        factor: u32,
        budget: &mut Budget,
    ) -> Bounded<Plan<'a>> {
        let mut sets = Sets::new(&[pattern], budget)?;
        budget.admit(Limit::Classes, sets.alphabet.len() + SIDES)?;
        budget.limit_work(Limit::StaticWork);
        let graph = Graph::new(pattern, &mut sets, budget)?;
        let cuts = prefilter::cuts(&graph);
        let nfa = Nfa::new(&graph, &sets, &cuts, budget)?;
        let frequencies = Frequencies::for_text_like(&sets);
        let filters = prefilter::filters(&graph, &cuts, &nfa, &sets, &frequencies);
        Ok(Plan { pattern, factor, sets, graph, nfa, frequencies, filters })
    }

    /// The filter that should cost least.
    pub(super) fn best_filter(&self) -> Option<&Filter> {
        self.filters.iter().reduce(|best, other| if other.cost < best.cost { other } else { best })
    }
}
