//! A DFA that the macro has built whole. It follows every start at once, and so reads each character
//! once.

use super::dfa::DfaStrategy;
use super::routines::{GaveUp, Routines};
use super::walk::{Observer, RowView, Stop};
use super::{backlinks, one_pass};
use crate::run::regex::search::Searcher;
use crate::run::regex::tables::Tables;

pub(in crate::run::regex) const ROUTINES: Routines = backlinks::routines::<DenseDfa>();
pub(in crate::run::regex) const ONE_PASS_ROUTINES: Routines = one_pass::routines::<DenseDfa>();

struct DenseDfa;

impl DfaStrategy for DenseDfa {
    #[inline]
    fn open(_: &Tables) -> Result<DenseDfa, GaveUp> {
        Ok(DenseDfa)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Searcher<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp> {
        let rows = RowView::<false>::built_for::<O>(tables);
        loop {
            let Searcher { text, at, until, .. } = *search;
            match rows.walk::<false, O>(text, at, rows.start(text, at), until, observer) {
                Stop::Idle(idle) if search.skip_from(tables, idle).is_some() => {}
                _ => return Ok(()),
            }
        }
    }
}
