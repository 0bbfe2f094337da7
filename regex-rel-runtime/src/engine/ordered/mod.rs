//! A pattern as ordered choices: where its leftmost-first match is, and its groups.
//!
//! ```text
//! syntax -> alphabet -> graph -> nfa -+-> determinise -> tables     the strategy
//!                                     +-> prefilter                 what it may skip
//! ```
//!
//! The set of strings that a pattern stands for says nothing of which match is preferred, so these
//! automata keep their threads in order, where those of `nfa` and `dfa` keep sets.

mod determinise;
mod factor;
mod graph;
mod nfa;
mod prefilter;
mod sets;
mod shape;
mod tables;

use self::graph::Graph;
use self::nfa::Nfa;
pub(crate) use self::prefilter::byte_share;
use self::prefilter::{Filter, Frequencies};
use self::tables::{Plan, Tables};
use super::Language;
use super::budget::{Budget, Limit};
use super::error::{Error, ErrorKind};
use super::syntax::{Op, Pattern, Unit};
use crate::search::USUAL_GROUPS;
use crate::search::layout::Strategy;
use crate::search::strategies::simulation::LARGE;

/// From the fastest to the most general.
const STRATEGIES: [Strategy; 4] =
    [Strategy::Literal, Strategy::Dense, Strategy::Packed, Strategy::Simulation];

/// What `regex!` emits.
#[derive(Debug)]
pub struct RegexTables {
    /// What `load_program` takes.
    pub bytes: Vec<u8>,
    /// The const parameter of the `Regex`.
    pub groups: usize,
}

/// The tables of a regex for `language`, which is one pattern. Its mode is ignored.
pub fn regex_tables(language: &Language) -> Result<RegexTables, Error> {
    let fastest = || {
        let (mut plan, mut budget) = plan(language)?;
        let filter = prefilter::cheapest(prefilter::all(&plan, &mut budget)?);
        plan.is_well_filtered = filter.as_ref().is_some_and(Filter::is_strong);
        for strategy in STRATEGIES {
            let Some(mut tables) = Tables::new(&plan, strategy, &mut budget)? else { continue };
            if let Some(filter) = filter.as_ref().filter(|filter| filter.helps(strategy)) {
                tables.filter_by(filter);
            }
            let bytes = tables.encode();
            budget.admit(Limit::Tables, bytes.len())?;
            return Ok(RegexTables { bytes, groups: plan.pattern.groups.len().max(USUAL_GROUPS) });
        }
        let message = format!(
            "the regex is too large: following all its choices at once would pass the fixed limit \
             of {} KiB of stack; use smaller counts",
            (LARGE * size_of::<u64>()) >> 10
        );
        Err(Error::new(ErrorKind::Limit, message))
    };
    fastest().map_err(|error| error.in_pattern(language.text()))
}

/// Tables for `language` on each strategy that can run it, with each prefilter and with none, so
/// that tests reach them all. Each comes with a name such as `Dense` or `Dense, Run`.
#[inline]
pub fn every_regex_tables(language: &Language) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let (plan, mut budget) = plan(language)?;
    let (filters, mut all) = (prefilter::all(&plan, &mut budget)?, Vec::new());
    for strategy in STRATEGIES {
        let Some(mut tables) = Tables::new(&plan, strategy, &mut budget)? else { continue };
        if strategy != Strategy::Literal {
            all.push((format!("{strategy:?}"), tables.encode()));
        }
        for filter in &filters {
            tables.filter_by(filter);
            all.push((format!("{strategy:?}, {:?}", filter.scanner.test), tables.encode()));
        }
    }
    Ok(all)
}

/// The stages that every strategy shares, and what they leave of the limits.
fn plan(language: &Language) -> Result<(Plan<'_>, Budget), Error> {
    let is_plain = |pattern: &&Pattern| {
        pattern.unit == Unit::Char && !pattern.ops.iter().any(|op| matches!(op, Op::Around(_)))
    };
    let Some(pattern) = language.tree().filter(is_plain) else {
        let message = "a regex is one pattern that the regex crate reads";
        return Err(Error::new(ErrorKind::Unsupported, message));
    };
    let mut budget = Budget::new(language.limit);
    let mut sets = sets::Sets::new(pattern, &mut budget)?;
    budget.limit_work(Limit::StaticWork);
    let graph = Graph::new(pattern, &mut sets, &mut budget)?;
    let cuts = prefilter::cuts(&graph);
    let nfa = Nfa::new(&graph, &sets, &cuts, &mut budget)?;
    let (frequencies, factor) = (Frequencies::for_text_like(&sets), language.limit);
    let is_well_filtered = false;
    Ok((Plan { pattern, factor, sets, graph, cuts, nfa, frequencies, is_well_filtered }, budget))
}
