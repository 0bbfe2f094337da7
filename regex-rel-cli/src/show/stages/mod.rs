//! The constructions, after Aho, Lam, Sethi and Ullman, "Compilers: principles, techniques, and
//! tools", sections 3.7 and 3.9, and numbered as there.

mod automaton;
mod columns;
mod positions;
mod subsets;
mod symbol;
#[cfg(test)]
mod tests;
mod thompson;
mod tree;

pub use self::automaton::Automaton;
pub use self::positions::Positions;
pub use self::subsets::{classes, subsets};
pub use self::thompson::thompson;
pub use self::tree::Tree;
use crate::report::Report;

/// How much may be built and shown. Nobody reads more, and the sets here grow quadratically.
pub struct Allowance {
    factor: u32,
    spent: u64,
}

impl Allowance {
    const STATES: u64 = 10_000;
    const ENTRIES: u64 = 10_000_000;

    pub fn new(factor: u32) -> Allowance {
        Allowance { factor, spent: 0 }
    }

    fn check(&self, amount: u64, default: u64, unit: &str) -> Result<(), Report> {
        let most = default * u64::from(self.factor);
        let over = || {
            Report::limit(
                format!("this stage is over the display limit of {most} {unit}"),
                self.factor,
            )
        };
        if amount > most { Err(over()) } else { Ok(()) }
    }

    /// Checks a number of states, or of nodes of the syntax tree.
    fn admit(&self, states: usize) -> Result<(), Report> {
        self.check(states as u64, Allowance::STATES, "states or nodes")
    }

    /// Pays for members of sets, ranges of classes, or bytes of a table.
    fn spend(&mut self, entries: usize) -> Result<(), Report> {
        self.spent = self.spent.saturating_add(entries as u64);
        self.check(self.spent, Allowance::ENTRIES, "entries")
    }
}
