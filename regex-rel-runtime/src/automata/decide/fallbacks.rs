//! Other ways to an answer, for a search that has stalled.
//!
//! The question is [split into cases](super::cases). Each [`Tactic`] then tries each open case, with
//! a million steps at first and eight times as many in each further round. It works on a clone of the
//! NFA, so a failure costs no memory.

use super::search::Search;
use super::{Found, Goal, Prover, cases, depth_first, induction, subsets};
use crate::automata::dfa;
use crate::automata::nfa::{Nfa, Rewrite, State};
use crate::util::budget::{Bounded, Limit};

/// A way to decide whether a state has a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tactic {
    /// Proves that there is none, a conjunct or a counter at a time.
    Induction,
    /// Finds one that need not be the shortest, depth first.
    DepthFirst,
    /// The usual search, for cases that the split has made easy.
    Forwards,
    /// The same from the end of the string, for clauses that only clash there.
    Backwards,
    /// The product of the operands' minimal DFAs, for ambiguous counters such as `(.{1,25}b?){1,25}`.
    MinimalDfas,
    /// The usual search, with the simulation from its first step.
    Simulation,
    /// The subset construction, which is the last resort.
    Subsets,
    /// All the fallbacks together, as if the search had stalled at once.
    Fallbacks,
}

/// The tactics that a stalled search tries, those that end soonest first.
const FALLBACKS: [Tactic; 5] = {
    use Tactic::*;
    [Induction, DepthFirst, Backwards, Forwards, MinimalDfas]
};

/// The work of each tactic in the first round, and how many times more it gets in the next.
const FIRST_ROUND: u64 = 1_000_000;
const GROWTH: u64 = 8;

/// What a clone of the NFA costs.
const BYTES_CLONED_PER_STEP: u64 = 16;

/// A witness beyond this length is left to the search, as a fallback would run out of work first.
const LONGEST_WITNESS: u32 = 250_000;

/// What is known of the cases so far.
struct Cases {
    goal: Goal,
    open: Vec<State>,
    found: Found,
    /// A case has strings, but none within [`LONGEST_WITNESS`].
    has_long_witness: bool,
}

/// Looks for a string of `difference`. A verdict gets half of what is left for fallbacks, and a
/// witness, of which there may be several to find, a quarter.
pub(super) fn decide(nfa: &mut Nfa, difference: State, goal: Goal) -> Option<Found> {
    // The NFA and two clones of it are alive at once.
    let (memory, left) = (nfa.budget().memory(), nfa.budget().fallback_work_left());
    let allowance = left / if goal == Goal::Any { 2 } else { 4 };
    if 3 * memory > nfa.budget().allowance(Limit::Memory)
        || allowance < FIRST_ROUND + 2 * memory / BYTES_CLONED_PER_STEP
    {
        return None;
    }
    let floor = left - allowance;
    // The cases are few, but they stand on one clone, which all the others are made from.
    let mut base = fork(nfa);
    let open = base.within(FIRST_ROUND, |base| cases::split(base, difference));
    nfa.budget().spend_on_fallback(base.budget().work());
    let open = open.unwrap_or_else(|_| vec![difference]);
    let mut cases = Cases { goal, open, found: Found::Nothing, has_long_witness: false };
    let mut steps = FIRST_ROUND;
    loop {
        for tactic in FALLBACKS {
            if cases.open.is_empty() {
                return cases.conclude();
            }
            // If nothing was split, this would repeat the full search that follows the fallbacks.
            if tactic == Tactic::Forwards && steps > FIRST_ROUND && cases.open == [difference] {
                continue;
            }
            let left = nfa.budget().fallback_work_left().checked_sub(floor + FIRST_ROUND)?;
            let mut clone = fork(&mut base);
            cases.advance(&mut clone, tactic, steps.min(left));
            nfa.budget().spend_on_fallback(clone.budget().work());
        }
        steps = steps.saturating_mul(GROWTH);
    }
}

/// A clone of `nfa` whose only work so far is that of making it.
fn fork(nfa: &mut Nfa) -> Nfa {
    let mut clone = nfa.clone();
    clone.budget().renew_work();
    clone.budget().spend((nfa.budget().memory() / BYTES_CLONED_PER_STEP) as usize);
    clone
}

impl Cases {
    /// The answer once no case is open, unless one that was left to the search could change it.
    fn conclude(self) -> Option<Found> {
        let is_short = matches!(&self.found, Found::Shortest(string) if string.len() <= LONGEST_WITNESS as usize);
        (is_short || !self.has_long_witness).then_some(self.found)
    }

    /// Shares `steps` among the open cases, and closes those that `tactic` decides.
    fn advance(&mut self, nfa: &mut Nfa, tactic: Tactic, steps: u64) {
        let (deadline, cases) = (nfa.budget().work() + steps, std::mem::take(&mut self.open));
        for (done, &case) in cases.iter().enumerate() {
            let share = deadline.saturating_sub(nfa.budget().work()) / (cases.len() - done) as u64;
            match nfa.within(share, |nfa| tactic.decide(nfa, case, self.goal)) {
                Err(_) | Ok(None) => self.open.push(case),
                Ok(Some(Found::Nothing)) => {}
                Ok(Some(found)) if self.goal == Goal::Any => {
                    (self.found, self.open) = (found, Vec::new());
                    return;
                }
                Ok(Some(Found::Something)) => match nfa.facts(case).lengths.min {
                    ..=LONGEST_WITNESS => self.open.push(case),
                    _ => self.has_long_witness = true,
                },
                Ok(Some(Found::Shortest(string))) => {
                    if !matches!(&self.found, Found::Shortest(best) if best.len() <= string.len()) {
                        self.found = Found::Shortest(string);
                    }
                }
            }
        }
        if let Found::Shortest(best) = &self.found {
            self.open.retain(|&case| (nfa.facts(case).lengths.min as usize) < best.len());
        }
    }
}

impl Tactic {
    /// Every tactic.
    pub const ALL: [Tactic; 8] = {
        use Tactic::*;
        [Induction, DepthFirst, Forwards, Backwards, MinimalDfas, Simulation, Subsets, Fallbacks]
    };

    /// `None` if this tactic cannot tell.
    fn decide(self, nfa: &mut Nfa, case: State, goal: Goal) -> Bounded<Option<Found>> {
        Ok(Some(match self {
            Tactic::Induction if induction::proves_empty(nfa, case)? => Found::Nothing,
            Tactic::Induction => return Ok(None),
            Tactic::DepthFirst if depth_first::finds_string(nfa, case)? => Found::Something,
            Tactic::DepthFirst => Found::Nothing,
            Tactic::Forwards => Search::default().run(nfa, case, &[], goal)?,
            Tactic::Simulation => Search::simulating().run(nfa, case, &[], goal)?,
            Tactic::Backwards => {
                let Some(reversed) = nfa.states().reversed(case)? else { return Ok(None) };
                let mut found = Search::default().run(nfa, reversed, &[], goal)?;
                if let Found::Shortest(string) = &mut found {
                    string.reverse();
                }
                found
            }
            Tactic::MinimalDfas => {
                let product = over_minimal_operands(nfa, case)?;
                subsets::shortest(nfa, product)?
            }
            Tactic::Fallbacks => return Ok(decide(nfa, case, goal)),
            Tactic::Subsets => subsets::shortest(nfa, case)?,
        }))
    }
}

/// `root`, with each operand at any depth replaced by its minimal DFA if that is quickly had.
fn over_minimal_operands(nfa: &mut Nfa, root: State) -> Bounded<State> {
    let mut rewrite = Rewrite::new(nfa.states(), root)?;
    loop {
        let state = rewrite.next(nfa.states(), false);
        if rewrite.remaining() == 1 {
            return Ok(state);
        }
        let share = nfa.budget().work_left() / rewrite.remaining().min(4) as u64;
        rewrite.replace(nfa.within(share, |nfa| dfa::minimal_state(nfa, state)).unwrap_or(state));
        nfa.budget().check()?;
    }
}

impl Prover {
    /// What `tactic` alone finds in each case of a difference, so that tests can reach them all.
    #[cfg(feature = "engine")]
    pub(crate) fn forced(
        &mut self,
        tactic: Tactic,
        kept: State,
        excluded: State,
    ) -> Bounded<Vec<Option<Found>>> {
        let difference = self.nfa.states().minus(kept, &[excluded]);
        let cases = match tactic {
            Tactic::Subsets | Tactic::Fallbacks => vec![difference],
            _ => cases::split(&mut self.nfa, difference)?,
        };
        cases.into_iter().map(|case| tactic.decide(&mut self.nfa, case, Goal::Shortest)).collect()
    }
}
