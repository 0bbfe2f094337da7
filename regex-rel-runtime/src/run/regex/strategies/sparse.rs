//! A DFA that tries one start at a time, and whose rows overlap. That keeps a list of words as small
//! as its trie.
//!
//! Where its attempts have no bound on their length, it gives up once they have read more than a
//! fixed multiple of the text that they have ruled out.

use super::dfa::Dfa;
use super::routines::{GaveUp, Routines};
use super::walk::{Observer, Rows, Stop};
use super::{backlinks, one_pass};
use crate::layout::regex::{Field, Section};
use crate::run::regex::search::Search;
use crate::run::regex::tables::Tables;
use crate::run::utf8::next_boundary;

pub(in crate::run::regex) const ROUTINES: Routines = backlinks::routines::<Sparse>();
pub(in crate::run::regex) const ONE_PASS_ROUTINES: Routines = one_pass::routines::<Sparse>();

/// How many bytes failed attempts may read for each byte that they rule out, and on top of that.
const WASTE_PER_BYTE: usize = 16;
const FREE_WASTE: usize = 1024;

struct Sparse;

impl Dfa for Sparse {
    #[inline]
    fn open(_: &Tables) -> Result<Sparse, GaveUp> {
        Ok(Sparse)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Search<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp> {
        let rows = Rows::<true>::built_for::<O>(tables);
        let (text, first, mut waste) = (search.text, search.at, 0);
        loop {
            let at = search.at;
            let (Stop::Idle(end) | Stop::Over(end) | Stop::Unknown { at: end, .. }) =
                rows.walk_from_start(text, at, usize::MAX, observer);
            if observer.has_matched() || tables.get(Field::IsAnchored) != 0 || at == text.len() {
                return Ok(());
            }
            waste += end - at;
            search.at = next_boundary(text, at + 1);
            let allowance = (search.at - first).saturating_mul(WASTE_PER_BYTE);
            if waste > allowance.saturating_add(FREE_WASTE) && tables.has(Section::Moves) {
                return Err(GaveUp);
            }
            if search.at > search.until && search.skip_from(tables, search.at).is_none() {
                return Ok(());
            }
        }
    }
}
