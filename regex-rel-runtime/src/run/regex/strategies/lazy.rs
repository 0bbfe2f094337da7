//! A dense DFA whose transitions are worked out when a search first takes them (Thompson, 1968; Cox,
//! "Regular expression matching in the wild", 2010).
//!
//! `Mozilla.{1,200}Mobile.{1,100}Kakao` has too many states to build, of which real texts reach a
//! few hundred. Those are kept in a [`Cache`], in a block of the [pool](crate::run::regex::pool). A
//! search walks them with the very loop of a dense DFA, which stops at an unknown transition.
//!
//! A full cache starts again in a larger block, or in its own if none is to be had. So a character
//! costs at most one step of the subset construction, and the search stays linear.

use super::backlinks;
use super::cache::{Cache, dimensions, start_row};
use super::dfa::{DfaStrategy, Ring};
use super::routines::{Answer, GaveUp, Routines};
use super::walk::{Observer, RowView, Stop};
use crate::layout::lazy_dfa::LARGEST_BLOCK;
use crate::layout::regex::Field;
use crate::run::regex::pool::{Lease, Owner};
use crate::run::regex::search::Searcher;
use crate::run::regex::tables::Tables;

pub(in crate::run::regex) const ROUTINES: Routines = backlinks::routines::<LazyDfa>();

struct LazyDfa(Lease);

/// The part of a block that the regex may use.
#[inline]
fn usable<'a>(tables: &Tables, lease: &'a mut Lease) -> &'a mut [u8] {
    let bytes = lease.bytes_mut();
    let len = bytes.len() >> tables.get(Field::Halvings);
    &mut bytes[..len]
}

impl LazyDfa {
    /// An empty cache in a block of at least so many bytes.
    #[cold]
    #[inline]
    fn new(tables: &Tables, least: usize) -> Option<LazyDfa> {
        let mut lease = Lease::new(Owner::at(tables.address()), least)?;
        Cache::new(tables, usable(tables, &mut lease)).clear();
        Some(LazyDfa(lease))
    }

    /// Works out the transition of `row` on `class`. Gives where that row is now, and whether the
    /// cache had to start again.
    #[cold]
    #[inline]
    fn extend(&mut self, tables: &Tables, row: u32, class: usize) -> (u32, bool) {
        let size = self.0.bytes().len();
        let mut cache = Cache::new(tables, usable(tables, &mut self.0));
        if !cache.is_full() {
            cache.add_transition(row, class);
            return (row, false);
        }
        let Some(mut larger) = LazyDfa::new(tables, size + 1) else {
            let row = cache.clear_but_for(row);
            cache.add_transition(row, class);
            return (row, true);
        };
        let mut new_cache = Cache::new(tables, usable(tables, &mut larger.0));
        let row = new_cache.adopt(&cache, row);
        new_cache.add_transition(row, class);
        core::mem::replace(self, larger).0.vacate();
        (row, true)
    }
}

impl DfaStrategy for LazyDfa {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn open(tables: &Tables) -> Result<LazyDfa, GaveUp> {
        if let Some(lease) = Lease::again(Owner::at(tables.address())) {
            return Ok(LazyDfa(lease));
        }
        let least = dimensions(tables).least_bytes() << tables.get(Field::Halvings);
        LazyDfa::new(tables, least).ok_or(GaveUp)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn search<O: Observer>(
        &mut self,
        tables: &Tables,
        search: &mut Searcher<'_>,
        observer: &mut O,
    ) -> Result<(), GaveUp> {
        let text = search.text;
        let (mut at, mut row) = (search.at, start_row(tables, self.0.bytes(), text, search.at));
        loop {
            let rows = RowView::<false> { tables, transitions: self.0.bytes() };
            match rows.walk::<false, O>(text, at, row, search.until, observer) {
                Stop::Idle(idle) if search.skip_from(tables, idle).is_some() => {
                    (at, row) = (search.at, start_row(tables, self.0.bytes(), text, search.at));
                }
                Stop::Idle(_) | Stop::Over(_) => return Ok(()),
                Stop::Unknown { row: from, at: before } => {
                    let (moved, is_cleared) =
                        self.extend(tables, from, tables.class_at(text, before).0);
                    if is_cleared {
                        observer.forget();
                    }
                    (at, row) = (before, moved);
                }
            }
        }
    }

    #[inline]
    fn backlinks(&self, _: &Tables) -> &[u8] {
        self.0.bytes()
    }

    /// A block of the pool needs no clearing, and is far longer than a ring on the stack.
    #[inline]
    fn with_short_ring(tables: &Tables, _: bool, task: impl FnOnce(&mut Ring) -> Answer) -> Answer {
        let lease = Lease::again(Owner::SCRATCH).or_else(|| Lease::new(Owner::SCRATCH, 1));
        lease.map_or(Answer::GaveUp, |mut lease| task(ring(tables, &mut lease)))
    }

    #[inline]
    fn with_long_ring(
        tables: &Tables,
        events: usize,
        task: impl FnOnce(&mut Ring) -> Answer,
    ) -> Answer {
        let wanted = (events + 1).saturating_mul(8 << tables.get(Field::Halvings));
        let wanted = wanted.min(LARGEST_BLOCK);
        let lease = Lease::again(Owner::SCRATCH).filter(|lease| lease.bytes().len() >= wanted);
        let lease = lease.or_else(|| Lease::new(Owner::SCRATCH, wanted));
        lease.map_or(Answer::GaveUp, |mut lease| task(ring(tables, &mut lease)))
    }
}

#[inline]
fn ring<'a>(tables: &Tables, lease: &'a mut Lease) -> &'a mut Ring {
    let (events, _) = lease.bytes_mut().as_chunks_mut();
    let len = (events.len() >> tables.get(Field::Halvings)).max(1);
    &mut events[..len]
}
