//! A pattern as ordered choices: where its leftmost-first match is, and its groups.
//!
//! ```text
//! syntax -> sets -> graph -> nfa -+-> determinise -> tables     the strategy
//!                                 +-> prefilter                 what it may skip
//! ```
//!
//! The set of strings that a pattern stands for says nothing of which match is preferred, so these
//! automata keep their threads in order, where those of `nfa` and `dfa` keep sets.

mod determinise;
mod nfa;
mod plan;
mod prefilter;
mod tables;

use self::plan::Plan;
use self::tables::Tables;
use crate::language::Language;
use crate::layout::regex::MOST_WORDS;
use crate::layout::regex::Strategy;
use crate::layout::regex::USUAL_GROUPS;
use crate::syntax::{Op, SyntaxTree, Unit};
use crate::util::budget::{Bounded, Budget, Exceeded, Limit};
use crate::util::error::{Error, ErrorKind};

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
    let pattern = pattern_of(language)?;
    let error = match fastest(pattern, language.limit) {
        Ok(Some(bytes)) => {
            return Ok(RegexTables { bytes, groups: pattern.groups.len().max(USUAL_GROUPS) });
        }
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

/// The tables of the first strategy that can run `pattern`.
fn fastest(pattern: &SyntaxTree, factor: u32) -> Bounded<Option<Vec<u8>>> {
    let mut budget = Budget::new(factor);
    let plan = Plan::new(pattern, factor, &mut budget)?;
    for strategy in STRATEGIES {
        let Some(mut tables) = Tables::new(&plan, strategy, &mut budget)? else { continue };
        if let Some(filter) = plan.best_filter().filter(|filter| filter.helps(strategy)) {
            tables.filter_by(filter);
        }
        let bytes = tables.encode();
        match budget.admit(Limit::Tables, bytes.len()) {
            Err(_) if strategy != Strategy::Simulation => {}
            verdict => return verdict.map(|()| Some(bytes)),
        }
    }
    Ok(None)
}

/// Tables for `language` on each strategy that can run it, with each prefilter and with none, so
/// that tests reach them all. Each comes with a name such as `Dense` or `Dense, Run`.
#[cfg(feature = "engine")]
pub fn every_regex_tables(language: &Language) -> Result<Vec<(String, Vec<u8>)>, Error> {
    let (mut budget, mut all) = (Budget::new(language.limit), Vec::new());
    let plan = Plan::new(pattern_of(language)?, language.limit, &mut budget)?;
    for strategy in STRATEGIES {
        let Some(mut tables) = Tables::new(&plan, strategy, &mut budget)? else { continue };
        if strategy != Strategy::Literal {
            all.push((format!("{strategy:?}"), tables.encode()));
        }
        for filter in &plan.filters {
            tables.filter_by(filter);
            all.push((format!("{strategy:?}, {:?}", filter.scanner.test), tables.encode()));
        }
    }
    Ok(all)
}

fn pattern_of(language: &Language) -> Result<&SyntaxTree, Error> {
    let is_plain = |pattern: &&SyntaxTree| {
        pattern.unit == Unit::Char && !pattern.ops.iter().any(|op| matches!(op, Op::Around(_)))
    };
    language.tree().filter(is_plain).ok_or_else(|| {
        Error::new(ErrorKind::Unsupported, "a regex is one pattern that the regex crate reads")
    })
}
