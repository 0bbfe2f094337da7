//! Picks the strategy of a regex: the first of a list that fits.
//!
//! A DFA that is built whole is the fastest, but costs build time and room in the binary. Where a
//! lazy DFA can run, it is nearly as fast, and so only small DFAs are built. Where it cannot, a large
//! one is still far better than the Pike VM.

use super::determinise::Allowance;
use super::literals::literals;
use super::plan::RegexPlan;
use super::tables::{DraftTables, RegexTables};
use crate::language::Language;
use crate::layout::lazy_dfa::LARGEST_BLOCK;
use crate::layout::regex::MOST_WORDS;
use crate::layout::tagged_dfa::Transition;
use crate::util::budget::{Bounded, Budget, Exceeded, Limit};
use crate::util::error::{Error, ErrorKind};

/// What the target of a regex has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Memory {
    /// A static costs nothing until it is touched, so lazy DFAs can have a large one.
    Virtual,
    /// A search has only its stack.
    Scarce,
}

/// A strategy, and how much it may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attempt {
    Literal,
    SmallDense,
    /// A sparse DFA for a list of words, which has too many states for a cache.
    Trie,
    Lazy,
    Dense,
    Sparse,
    PikeVm,
}

/// What a small dense DFA may take, in transitions. Behind a strong filter it hardly ever runs.
const SMALL_DENSE: u64 = 1 << 13;
const SMALL_DENSE_IF_FILTERED: u64 = 1 << 8;
const SMALL_DENSE_WORK: u64 = 400_000;

/// A DFA that reads most of a text may be larger, if it has at most so many states for each of the NFA.
const STATES_PER_STATE: u64 = 2;

/// What any dense DFA may take under the default limits, before a build waits too long for it or a
/// binary grows too much. It gets a share of that where a sparse one would be as fast.
const DENSE: u64 = 1 << 17;
const DENSE_WORK: u64 = 8_000_000;
const SHARE_IF_FILTERED: u64 = 16;

/// What a sparse DFA may take: some work, and more in proportion to the NFA.
const SPARSE_WORK: u64 = 1_000_000;
const SPARSE_WORK_PER_MOVE: u64 = 200;

/// The most threads in a state of a list of words, as in `\b(?:one|two|…)s?\w*`.
const TRIE_THREADS: usize = 4;

impl Attempt {
    /// `None` if it does not fit the pattern.
    pub(super) fn tables(
        self,
        plan: &RegexPlan<'_>,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        let (factor, width) = (u64::from(plan.factor), plan.sets.alphabet.len() as u64 + 1);
        let is_filtered = plan.prefilter.is_strong();
        let allowance = |most_states: u64, most_work: u64| Allowance {
            most_states,
            most_work: most_work.min(budget.allowance(Limit::StaticWork)),
            most_threads: usize::MAX,
        };
        let sparse = allowance(
            budget.allowance(Limit::States),
            SPARSE_WORK * factor + SPARSE_WORK_PER_MOVE * plan.nfa.size() as u64,
        );
        match self {
            Attempt::Literal if plan.prefilter.pinpoints() => {
                Ok(literals(plan).map(|texts| DraftTables::literal(plan, &texts)))
            }
            Attempt::Literal => Ok(None),
            Attempt::SmallDense if is_filtered => DraftTables::dense(
                plan,
                allowance(SMALL_DENSE_IF_FILTERED * factor / width, u64::MAX),
                budget,
            ),
            Attempt::SmallDense => {
                let mut most = allowance(SMALL_DENSE * factor / width, SMALL_DENSE_WORK * factor);
                let in_proportion = STATES_PER_STATE * plan.nfa.states() as u64;
                if plan.prefilter.is_weak()
                    && !plan.nfa.is_anchored()
                    && in_proportion > most.most_states
                {
                    most =
                        allowance(in_proportion.min(DENSE * factor / width), DENSE_WORK * factor);
                }
                DraftTables::dense(plan, most, budget)
            }
            Attempt::Trie => {
                let as_dense = plan.nfa.states() as u64 * width * Transition::BYTES as u64;
                if as_dense < LARGEST_BLOCK as u64 / 8 || !plan.nfa.is_mostly_text(&plan.sets) {
                    return Ok(None);
                }
                DraftTables::sparse(
                    plan,
                    Allowance { most_threads: TRIE_THREADS, ..sparse },
                    budget,
                )
            }
            Attempt::Lazy => DraftTables::lazy(plan, budget),
            Attempt::Dense => {
                let is_spare = is_filtered && !plan.graph.shape.bytes.is_unbounded();
                let most = DENSE * factor / if is_spare { SHARE_IF_FILTERED } else { 1 };
                DraftTables::dense(plan, allowance(most / width, DENSE_WORK * factor), budget)
            }
            Attempt::Sparse => DraftTables::sparse(plan, sparse, budget),
            Attempt::PikeVm => DraftTables::pike_vm(plan, budget),
        }
    }
}

/// The tables of a regex for `language`, which is one pattern. Its mode is ignored.
pub fn regex_tables(language: &Language, memory: Memory) -> Result<RegexTables, Error> {
    let pattern = RegexPlan::pattern_of(language)?;
    let mut budget = Budget::new(language.limit);
    let plan = RegexPlan::new(pattern, language.limit, &mut budget);
    let error = match plan.and_then(|plan| first_that_fits(&plan, memory, &mut budget)) {
        Ok(Some(tables)) => return Ok(tables),
        Ok(None) => Error::new(
            ErrorKind::Limit,
            format!(
                "the regex is too large: following all its choices at once would pass the fixed \
                 limit of {} KiB of stack; use smaller counts",
                (MOST_WORDS * size_of::<u64>()) >> 10
            ),
        ),
        Err(exceeded @ Exceeded { limit: Limit::StaticWork, factor, .. }) => {
            let most = Limit::StaticWork.at(factor);
            let message =
                format!("the regex is too large: the work limit of {most} steps was reached");
            Error::from(exceeded).saying(message)
        }
        Err(exceeded) => exceeded.into(),
    };
    Err(error.in_pattern(language.text()))
}

fn first_that_fits(
    plan: &RegexPlan<'_>,
    memory: Memory,
    budget: &mut Budget,
) -> Bounded<Option<RegexTables>> {
    use Attempt::{Dense, Lazy, Literal, PikeVm, SmallDense, Sparse, Trie};
    let attempts: &[Attempt] = match memory {
        Memory::Virtual => &[Literal, SmallDense, Trie, Lazy, Dense, Sparse, PikeVm],
        Memory::Scarce => &[Literal, Dense, Sparse, PikeVm],
    };
    for &attempt in attempts {
        let built = attempt.tables(plan, budget).and_then(|tables| {
            let Some(tables) = tables else { return Ok(None) };
            let (filters, opening) = plan.prefilter.for_strategy(tables.strategy);
            let tables = tables.encode(filters, opening);
            budget.admit(Limit::Tables, tables.bytes.len() + tables.trie.len())?;
            Ok(Some(tables))
        });
        match built {
            Ok(None) => {}
            Err(Exceeded { limit: Limit::Tables, .. }) if attempt != PikeVm => {}
            verdict => return verdict,
        }
    }
    Ok(None)
}
