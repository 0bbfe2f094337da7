//! Every way to build one regex, so that tests reach them all.

use std::slice;

use super::choice::Attempt;
use super::plan::RegexPlan;
use super::tables::RegexTables;
use crate::language::Language;
use crate::layout::lazy_dfa::{BLOCKS, LARGEST_BLOCK};
use crate::layout::regex::{Field, Opening};
use crate::run::regex::expansion::{Program, load_program};
use crate::util::budget::Budget;
use crate::util::error::Error;

/// DraftTables for `language` on each strategy that can run it: with no filter, with each on its own, and
/// with several. Each comes with a name such as `Dense` or `Dense, Run`.
///
/// A lazy DFA also comes with so little memory that it is `growing` from block to block, that it is
/// always `full`, and that it is `starved` as if other threads had every block.
pub fn every_regex_tables(language: &Language) -> Result<Vec<(String, RegexTables)>, Error> {
    use Attempt::{Dense, Lazy, Literal, PikeVm, Sparse};

    let mut budget = Budget::new(language.limit);
    let mut plan = RegexPlan::new(RegexPlan::pattern_of(language)?, language.limit, &mut budget)?;
    plan.count_threads_closely();
    let (singles, crowds) = plan.prefilter_variants();
    let mut all = Vec::new();
    for attempt in [Literal, Dense, Sparse, Lazy, PikeVm] {
        let Some(mut tables) = attempt.tables(&plan, &mut budget)? else { continue };
        for filter in singles.iter().filter(|filter| attempt != Literal || filter.pinpoints()) {
            let encoded = tables.encode(slice::from_ref(filter), Opening::Leapfrog);
            all.push((format!("{attempt:?}, {:?}", filter.test), encoded));
        }
        if attempt == Literal {
            continue;
        }
        all.push((format!("{attempt:?}"), tables.encode(&[], Opening::Anywhere)));
        for (filters, opening) in
            crowds.iter().zip([Opening::Leapfrog, Opening::WalkFirst].iter().cycle())
        {
            all.push((
                format!("{attempt:?}, {} filters", filters.len()),
                tables.encode(filters, *opening),
            ));
        }
        if attempt == Lazy {
            let least = plan.dimensions().least_bytes();
            let most_halvings =
                |bytes: usize| (bytes / least).checked_ilog2().unwrap_or(0) as usize;
            for (name, halvings) in [
                ("growing", most_halvings(BLOCKS[0].1)),
                ("full", most_halvings(LARGEST_BLOCK)),
                ("starved", most_halvings(LARGEST_BLOCK) + 1),
            ] {
                tables.set(Field::Halvings, halvings);
                let filters = crowds.first().map_or(&[][..], |filters| filters);
                all.push((format!("Lazy, {name}"), tables.encode(filters, Opening::Leapfrog)));
            }
        }
    }
    Ok(all)
}

impl RegexTables {
    /// The program that the macro would make of these tables. Its memory is never freed.
    #[inline]
    pub fn leak(self, pattern: &str) -> &'static Program {
        // The macro aligns rows to a line of the cache, and leaves other tables anywhere.
        let room = vec![0; self.bytes.len() + 65].leak();
        let start = room.as_ptr().align_offset(64) + usize::from(!self.has_rows);
        let bytes = &mut room[start..][..self.bytes.len()];
        bytes.copy_from_slice(&self.bytes);
        let pattern = pattern.to_owned().leak();
        Box::leak(Box::new(load_program(bytes, self.trie.leak(), self.names.leak(), pattern, 0)))
    }
}
