//! The stages that come before a strategy is chosen.

use super::nfa::TaggedNfa;
use super::prefilter::{Frequencies, Prefilter, Survey, cuts};
use super::sides::{SideKind, side_kinds};
use super::threads::most_threads;
use crate::automata::ordered::{Graph, Sets};
use crate::language::Language;
use crate::layout::lazy_dfa::Dimensions;
use crate::layout::regex::SIDES;
use crate::syntax::{Op, SyntaxTree, Unit};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::error::{Error, ErrorKind};

/// A first bound of more live threads than this is worth the time that a closer one takes.
const MANY_THREADS: usize = 1000;

pub(super) struct RegexPlan<'a> {
    pub(super) pattern: &'a SyntaxTree,
    /// How many times the default limits it may take.
    pub(super) factor: u32,
    pub(super) sets: Sets,
    pub(super) graph: Graph,
    pub(super) side_kinds: Vec<SideKind>,
    pub(super) nfa: TaggedNfa,
    pub(super) frequencies: Frequencies,
    pub(super) prefilter: Prefilter,
}

impl<'a> RegexPlan<'a> {
    pub(super) fn pattern_of(language: &Language) -> Result<&SyntaxTree, Error> {
        let is_plain = |pattern: &&SyntaxTree| {
            pattern.unit == Unit::Char && !pattern.ops.iter().any(|op| matches!(op, Op::Around(_)))
        };
        language.tree().filter(is_plain).ok_or_else(|| {
            Error::new(ErrorKind::Unsupported, "a regex is one pattern that the regex crate reads")
        })
    }

    pub(super) fn new(
        pattern: &'a SyntaxTree,
        factor: u32,
        budget: &mut Budget,
    ) -> Bounded<RegexPlan<'a>> {
        let mut sets = Sets::new(&[pattern], budget)?;
        budget.admit(Limit::Classes, sets.alphabet.len() + SIDES)?;
        budget.limit_work(Limit::StaticWork);
        let graph = Graph::new(pattern, &mut sets, budget)?;
        let cuts = cuts(&graph);
        let entries: Vec<_> = cuts.iter().map(|cut| graph.parts[cut.part].entry).collect();
        let nfa = TaggedNfa::new(&graph, &sets, &entries, budget)?;
        let frequencies = Frequencies::for_text_like(pattern, &sets);
        let prefilter = Survey::new(&graph, &nfa, &sets, &frequencies).choose(&cuts);
        let side_kinds = side_kinds(&graph.looks, &sets);
        let mut plan =
            RegexPlan { pattern, factor, sets, graph, side_kinds, nfa, frequencies, prefilter };
        if plan.nfa.most_threads > MANY_THREADS {
            plan.count_threads_closely();
        }
        Ok(plan)
    }

    pub(super) fn count_threads_closely(&mut self) {
        self.nfa.most_threads = self.nfa.most_threads.min(most_threads(&self.nfa, &self.sets));
    }

    pub(super) fn dimensions(&self) -> Dimensions {
        let (states, threads) = (self.nfa.states(), self.nfa.most_threads);
        Dimensions { classes: self.sets.alphabet.len(), states, threads }
    }

    /// Filters to try each on its own, and lists of them to try together.
    #[cfg(feature = "engine")]
    pub(super) fn prefilter_variants(&self) -> super::prefilter::Variants {
        let survey = Survey::new(&self.graph, &self.nfa, &self.sets, &self.frequencies);
        survey.variants(&cuts(&self.graph))
    }
}
