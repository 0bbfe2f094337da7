//! A DFA that the macro has built whole. It follows every start at once, and so reads each character
//! once.

use super::dfa::Dfa;
use super::routines::{GaveUp, Routines};
use super::walk::{Observer, Rows, Stop};
use super::{backlinks, one_pass};
use crate::run::regex::search::Search;
use crate::run::regex::tables::Tables;

pub(in crate::run::regex) const ROUTINES: Routines = backlinks::routines::<Dense>();
pub(in crate::run::regex) const ONE_PASS_ROUTINES: Routines = one_pass::routines::<Dense>();

struct Dense;

impl Dfa for Dense {
    #[inline]
    fn open(_: &Tables) -> Result<Dense, GaveUp> {
        Ok(Dense)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Search<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp> {
        let rows = Rows::<false>::built_for::<O>(tables);
        while let Stop::Idle(at) =
            rows.walk_from_start(search.text, search.at, search.until, observer)
            && search.skip_from(tables, at).is_some()
        {}
        Ok(())
    }
}
