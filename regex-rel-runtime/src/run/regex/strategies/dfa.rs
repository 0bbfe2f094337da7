//! What the three kinds of DFA have in common.

use super::routines::{Answer, GaveUp};
use super::walk::Observer;
use crate::layout::regex::{LONG_LOG, Section};
use crate::run::regex::search::Searcher;
use crate::run::regex::tables::Tables;

/// Room for the events of a search, eight bytes each. Its length is a power of two.
pub(super) type Ring = [[u8; 8]];

/// The rings below [`LONG_LOG`]. Clearing one takes as long as a short match does, so a search that
/// is likely to be one of many starts with the smallest.
const TINY_LOG: usize = 32;
const SHORT_LOG: usize = 128;

pub(super) trait DfaStrategy: Sized {
    fn open(tables: &Tables) -> Result<Self, GaveUp>;

    /// Shows `observer` the transitions of a search, the last of which are those of the match.
    ///
    /// It leaves `search` at the last candidate, so that another call walks just the match again.
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Searcher<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp>;

    #[inline]
    fn backlinks(&self, tables: &Tables) -> &[u8] {
        tables.section(Section::Backlinks)
    }

    /// Lends `task` a ring that is quick to get, and large enough for most matches.
    #[inline]
    fn with_short_ring(
        _: &Tables,
        is_one_of_many: bool,
        task: impl FnOnce(&mut Ring) -> Answer,
    ) -> Answer {
        let ring: &mut Ring =
            if is_one_of_many { &mut [[0; 8]; TINY_LOG] } else { &mut [[0; 8]; SHORT_LOG] };
        task(ring)
    }

    /// Lends `task` a ring for so many events, or the largest that there is.
    #[inline(never)]
    fn with_long_ring(
        _: &Tables,
        _events: usize,
        task: impl FnOnce(&mut Ring) -> Answer,
    ) -> Answer {
        task(&mut [[0; 8]; LONG_LOG])
    }
}
