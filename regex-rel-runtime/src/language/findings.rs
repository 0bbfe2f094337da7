//! Narrower questions than the public ones, which spare a front end work that it does not need.

use crate::automata::decide::Prover;
use crate::language::{Language, Relation};
use crate::util::budget::{Bounded, Exceeded, Limit};
use crate::util::error::Error;

/// `language` under at least `factor` times the default limits.
pub fn with_limit(mut language: Language, factor: u32) -> Language {
    language.limit = language.limit.max(factor);
    language
}

/// `language` with a tenth of the work for any question that involves it. A warning is worth no
/// more.
pub fn briefly(language: &Language) -> Language {
    Language { is_brief: true, ..language.clone() }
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
///
/// The witnesses share one work limit. Each gets a little in any case, so that an easy one is not
/// lost to a hard one.
pub fn findings(left: &Language, right: &Language) -> Result<Findings, Error> {
    let (mut prover, [one, other]) = left.prover_with(right)?;
    let (setup, base) = (prover.nfa.budget().work(), prover.nfa.budget().memory());
    let sides = (prover.exists(one, &[other])?, prover.exists(other, &[one])?);
    prover.nfa.budget().renew_work();

    let mut kept = Some(prover);
    let mut witness = |find: &dyn Fn(&mut Prover) -> Bounded<Option<String>>| -> Witness {
        let prover = kept.as_mut().expect("a prover that was made once can be made again");
        prover.nfa.budget().top_up();
        let was_crowded = prover.nfa.budget().is_crowded_since(base);
        match find(prover) {
            // An earlier witness has filled the memory, so this one gets a new prover.
            Err(Exceeded { limit: Limit::Memory, .. })
                if was_crowded && prover.nfa.budget().work_left() > 2 * setup =>
            {
                let used = prover.nfa.budget().clone();
                kept = None;
                let prover = kept.insert(left.prover_with(right)?.0);
                prover.nfa.budget().add_work_of(&used);
                Ok(find(prover)?)
            }
            found => Ok(found?),
        }
    };
    Ok(Findings {
        relation: Relation::of(sides.0, sides.1),
        left_only: if sides.0 { witness(&|p| p.example(one, &[other])) } else { Ok(None) },
        right_only: if sides.1 { witness(&|p| p.example(other, &[one])) } else { Ok(None) },
        both: witness(&|prover| prover.shared_example(one, other, sides)),
    })
}
