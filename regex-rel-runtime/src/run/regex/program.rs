//! A regex's tables, joined while the user's program compiles with the code that runs them.

use super::search::{Searcher, Span};
use super::strategies::routines::{Answer, Routine, Routines};
use super::strategies::{dense, literal, pike_vm, sparse};
use super::tables::Tables;
use crate::layout::regex::{Field, Section, Strategy};

/// All that a [`Regex`](super::Regex) points to.
pub struct Program {
    pub(super) tables: Tables,
    routines: &'static Routines,
    /// The Pike VM on the least stack that this regex can do with, if its strategy may give up.
    fallback: Option<pike_vm::Simulate>,
    /// The name of each group from group zero on, which may be empty, and a comma.
    pub(super) names: &'static str,
    pub(super) pattern: &'static str,
    pub(super) fingerprint: u64,
}

impl core::fmt::Debug for Program {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Program").field(&self.pattern).finish()
    }
}

/// The program over the fields of a `RegexTables`.
#[inline]
pub const fn load_program(
    bytes: &'static [u8],
    trie: &'static [u8],
    names: &'static str,
    pattern: &'static str,
    fingerprint: u64,
) -> Program {
    let tables = Tables::new(bytes, trie);
    let routines = match Strategy::ALL[tables.get(Field::Strategy)] {
        Strategy::Literal => &literal::ROUTINES,
        Strategy::Dense if tables.has(Section::OnePass) => &dense::ONE_PASS_ROUTINES,
        Strategy::Dense => &dense::ROUTINES,
        Strategy::Sparse if tables.has(Section::OnePass) => &sparse::ONE_PASS_ROUTINES,
        Strategy::Sparse => &sparse::ROUTINES,
        #[cfg(all(target_pointer_width = "64", any(unix, windows)))]
        Strategy::Lazy => &super::strategies::lazy::ROUTINES,
        _ => &Routines::GIVE_UP,
    };
    let fallback = pike_vm::sized_for(tables.get(Field::States), tables.get(Field::Threads));
    Program { tables, routines, fallback, names, pattern, fingerprint }
}

impl Program {
    /// How many groups there are, not counting the whole match.
    #[inline]
    pub(super) const fn groups(&self) -> usize {
        self.tables.get(Field::Groups)
    }

    /// How many groups take part in every match, counting the whole, if that is fixed.
    #[inline]
    pub(super) const fn fixed_groups(&self) -> Option<usize> {
        match self.tables.get(Field::FixedGroups) {
            0 => None,
            groups => Some(groups),
        }
    }

    /// The first position at which some match is known to end.
    #[inline]
    pub(super) fn earliest(&self, haystack: &str, start: usize) -> Option<usize> {
        Searcher::begin(&self.tables, haystack, start, |search| {
            Some(self.run(self.routines.earliest, pike_vm::Goal::Earliest, search, &mut [])?.1)
        })
    }

    #[inline]
    pub(super) fn find(&self, haystack: &str, start: usize) -> Option<Span> {
        Searcher::begin(&self.tables, haystack, start, |search| {
            self.run(self.routines.find, pike_vm::Goal::Preferred, search, &mut [])
        })
    }

    /// Ends a `search` as `find` does, and writes the regex's groups to the first of `groups`. They mean
    /// nothing if there is no match.
    #[inline]
    pub(super) fn captures(
        &self,
        search: &mut Searcher<'_>,
        groups: &mut [[usize; 2]],
    ) -> Option<Span> {
        let slots = groups[..self.groups()].as_flattened_mut();
        let routine = if slots.is_empty() { self.routines.find } else { self.routines.captures };
        self.run(routine, pike_vm::Goal::Preferred, search, slots)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(
        &self,
        routine: Routine,
        goal: pike_vm::Goal,
        search: &mut Searcher<'_>,
        slots: &mut [usize],
    ) -> Option<Span> {
        let end = match routine(&self.tables, search, slots) {
            Answer::Match(end) => end,
            Answer::NoMatch => return None,
            Answer::GaveUp => {
                let simulate = self.fallback.expect("the NFA of a strategy that may give up");
                simulate(&self.tables, search, goal, slots)?
            }
        };
        Some((search.at, end))
    }
}
