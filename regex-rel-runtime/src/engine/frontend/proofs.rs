//! Narrower questions than the public ones, which spare a front end work that it does not need.

use crate::engine::{Error, Language, Relation};

/// `language` under at least `factor` times the default limits.
pub fn with_limit(mut language: Language, factor: u32) -> Language {
    language.limit = language.limit.max(factor);
    language
}

/// A shortest string that `left` has and `right` lacks, without the rest of a comparison.
pub fn only_in(left: &Language, right: &Language) -> Result<Option<String>, Error> {
    left.ask_with(right, |prover, left, right| prover.example(left, &[right]))
}

/// A shortest string, `None` if there is none, or the limit that kept it from being written.
pub type Witness = Result<Option<String>, Error>;

/// A verdict, and as many of its witnesses as could be had.
#[derive(Debug)]
pub struct Findings {
    /// The verdict.
    pub relation: Relation,
    /// A string that only the left has.
    pub left_only: Witness,
    /// A string that only the right has.
    pub right_only: Witness,
    /// A string that both have.
    pub both: Witness,
}

/// As [`Language::compare`], but only the verdict has to be within the limits.
pub fn findings(left: &Language, right: &Language) -> Result<Findings, Error> {
    let (mut sides, mut witnesses) = (None, Vec::new());
    // A long witness fills the memory, so the next gets a new prover.
    while witnesses.len() < 3 {
        left.ask_with(right, |prover, left, right| {
            let (left_only, right_only) = match sides {
                Some(known) => known,
                None => {
                    *sides.insert((prover.exists(left, &[right])?, prover.exists(right, &[left])?))
                }
            };
            let base = prover.nfa.budget().memory();
            while witnesses.len() < 3 {
                prover.nfa.budget().renew_work();
                let witness = match witnesses.len() {
                    0 if left_only => prover.example(left, &[right]),
                    1 if right_only => prover.example(right, &[left]),
                    2 => prover.shared_example(left, right, (left_only, right_only)),
                    _ => Ok(None),
                };
                let is_spent = witness.is_err() || prover.nfa.budget().is_crowded_since(base);
                witnesses.push(witness.map_err(Error::from));
                if is_spent {
                    break;
                }
            }
            Ok(())
        })?;
    }
    let (left_only, right_only) = sides.unwrap_or_default();
    let relation = Relation::of(left_only, right_only);
    let [left_only, right_only, both] = witnesses.try_into().expect("three witnesses");
    Ok(Findings { relation, left_only, right_only, both })
}
