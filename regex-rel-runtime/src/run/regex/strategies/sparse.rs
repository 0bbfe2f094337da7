//! A DFA that tries one start at a time, and whose rows overlap. That keeps a list of words as small
//! as its trie.
//!
//! Where its attempts have no bound on their length, it gives up once they have read more than a
//! fixed multiple of the text that they have ruled out.

use super::dfa::DfaStrategy;
use super::routines::{GaveUp, Routines};
use super::walk::{Observer, RowView, Stop};
use super::{backlinks, one_pass};
use crate::layout::regex::{Field, Section};
use crate::layout::tagged_dfa::Transition;
use crate::run::regex::search::Searcher;
use crate::run::regex::tables::Tables;

pub(in crate::run::regex) const ROUTINES: Routines = backlinks::routines::<SparseDfa>();
pub(in crate::run::regex) const ONE_PASS_ROUTINES: Routines = one_pass::routines::<SparseDfa>();

/// How many bytes failed attempts may read for each byte that they rule out, and on top of that.
const WASTE_PER_BYTE: usize = 16;
const FREE_WASTE: usize = 1024;

struct SparseDfa;

impl DfaStrategy for SparseDfa {
    #[inline]
    fn open(_: &Tables) -> Result<SparseDfa, GaveUp> {
        Ok(SparseDfa)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Searcher<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp> {
        let rows = RowView::<true>::built_for::<O>(tables);
        let (checks, _) = tables.section(Section::Checks).as_chunks();
        let (text, first, mut waste) = (search.text, search.at, 0);
        loop {
            let at = search.at;
            let (row, (class, width)) = (rows.start(text, at), tables.class_at(text, at));
            // Most attempts die on their first character, and are not worth a call.
            let end = match rows.sparse_transition(checks, row as usize, class) {
                Transition::DEAD => at + width,
                _ => match rows.walk::<false, O>(text, at, row, usize::MAX, observer) {
                    Stop::Idle(end) | Stop::Over(end) | Stop::Unknown { at: end, .. } => end,
                },
            };
            if observer.has_matched() || tables.get(Field::IsAnchored) != 0 || at == text.len() {
                return Ok(());
            }
            waste += end - at;
            search.at = at + width;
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
