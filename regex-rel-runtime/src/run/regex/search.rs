//! Where one search stands, and how its [prefilters](crate::layout::prefilter) move it on.
//!
//! Each filter scans for its *cut*, a point that every match passes, and from that works out a
//! position before which no match starts. The filters leapfrog until all agree. For
//! `Mozilla.{1,200}Kakao`, a scan for "Mozilla" moves the search on. One for "Kakao" then moves it to
//! 200 characters before that word, and if that passes the "Mozilla", the first scan goes on.
//!
//! A filter scans again only once the search has passed its last cut, and no reverse scan goes back
//! beyond where the search stands. So each filter reads a byte at most once in each direction.

use super::tables::Tables;
use crate::layout::prefilter::{FILTERS, Filter, NO_BOUND, ReverseStep};
use crate::layout::regex::{Field, Opening};
use crate::run::utf8::{is_continuation, next_boundary};

/// Where a match starts and ends.
pub(super) type Span = (usize, usize);

/// A slot whose group takes no part in the match. Group `g` opens at slot `2g - 2`, and closes at
/// the next.
pub(super) const UNSET: usize = usize::MAX;

/// A scan takes about as long as a DFA does over this many bytes.
const SCAN_COST: usize = 12;

/// Bounds on the bytes that the filters may have in hand, to pay for scans that skip too little.
const FIRST_CREDIT: usize = 4 * SCAN_COST;
const MOST_CREDIT: usize = 512;

/// For how many bytes filters are left alone once their credit has run out.
const REST: usize = 512;

/// The most bytes that a scan gets through in about the time of starting an automaton.
const SHORT_TEXT: usize = 512;

/// How many positions [`Opening::WalkFirst`] tries.
const FIRST_WALK: usize = 4;

pub(super) struct Searcher<'h> {
    /// The bytes of a `str`.
    pub(super) text: &'h [u8],
    /// No match starts before this boundary between characters.
    pub(super) at: usize,
    /// The last start that must be tried before the filters are asked again.
    pub(super) until: usize,
    /// The match is known to start at `at`.
    pub(super) is_anchored: bool,
    /// It did not begin at the start of the text, and so is likely to be one of many.
    pub(super) is_resumed: bool,
    /// For each filter, where the search must ask it again: a match that starts there or later is too
    /// far on to pass the cut that the filter found last. It is zero until the filter has scanned.
    expiries: [usize; FILTERS],
    credit: usize,
}

impl<'h> Searcher<'h> {
    /// Runs `task` on a search from `start`, at its first candidate, if there is one.
    ///
    /// This much is inlined into the caller, since it is all that most texts need.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn begin<T>(
        tables: &Tables,
        haystack: &'h str,
        start: usize,
        task: impl FnOnce(&mut Searcher<'h>) -> Option<T>,
    ) -> Option<T> {
        let (text, longest) = (haystack.as_bytes(), tables.get(Field::LongestText));
        let left = text.len().checked_sub(start)?;
        if left < tables.get(Field::Shortest) || (left > longest && longest != NO_BOUND) {
            return None;
        }
        let at = if start == 0 { 0 } else { next_boundary(text, start) };
        let opening = Opening::from_number(tables.get(Field::Opening));
        if opening == Opening::Anchored
            && text.first().is_some_and(|&byte| !tables.may_start_with(byte))
        {
            return None;
        }
        let is_scanned = matches!(opening, Opening::Prefix | Opening::Leapfrog)
            || (opening == Opening::Anchored && left <= SHORT_TEXT && tables.filters[0].is_some());
        let until = match tables.filters[0] {
            Some((scan, filter)) if is_scanned => scan(filter, text, at)?,
            _ if opening == Opening::WalkFirst => at + FIRST_WALK,
            _ => usize::MAX,
        };
        let search = &mut Searcher {
            text,
            at: if opening == Opening::Prefix { next_boundary(text, until) } else { at },
            until,
            is_anchored: false,
            is_resumed: start > 0,
            expiries: [0; FILTERS],
            credit: FIRST_CREDIT,
        };
        if is_scanned && opening != Opening::Prefix {
            search.leapfrog(tables, 0, until)?;
        }
        task(search)
    }

    /// Moves to the first candidate from `at` on, which is beyond `until`. `None` if there is none.
    #[inline]
    pub(super) fn skip_from(&mut self, tables: &Tables, at: usize) -> Option<()> {
        self.at = at;
        let number = self.expired(tables, 0).expect("a filter that set `until`");
        let (scan, filter) = tables.filters[number]?;
        self.leapfrog(tables, number, scan(filter, self.text, at)?)
    }

    /// From now on, looks only for the match that is known to start at `start` or later.
    #[inline]
    pub(super) fn close_in(&mut self, start: usize) {
        (self.at, self.until) = (start, usize::MAX);
    }

    /// A filter that must scan again. The look starts at the one numbered `first` and wraps round, so
    /// that no filter keeps another from its turn.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn expired(&self, tables: &Tables, first: usize) -> Option<usize> {
        for turn in first..first + FILTERS {
            let number = if turn < FILTERS { turn } else { turn - FILTERS };
            if tables.filters[number].is_some() && self.expiries[number] <= self.at {
                return Some(number);
            }
        }
        None
    }

    /// Takes the `cut` that the filter with this `number` has found, and goes on until all agree.
    #[inline]
    fn leapfrog(&mut self, tables: &Tables, mut number: usize, mut cut: usize) -> Option<()> {
        let mut filter = tables.filters[number]?.1;
        if self.expiries == [0; FILTERS]
            && filter.steps() > 0
            && cut - self.at > SCAN_COST
            && self.text.len() - self.at <= SHORT_TEXT
        {
            // Another filter may turn a short text away sooner than this one's reverse scan ends.
            for &(scan, other) in tables.filters[number + 1..].iter().flatten() {
                scan(other, self.text, self.at)?;
            }
        }
        loop {
            let from = next_boundary(self.text, reverse_scan(filter, self.text, self.at, cut));
            let credit = (self.credit + (from - self.at)).checked_sub(SCAN_COST);
            let last_start = cut - filter.extent().lead;
            (self.at, self.expiries[number]) = (from, last_start + 1);
            let Some(credit) = credit else {
                (self.until, self.credit) = (from.max(last_start) + REST, FIRST_CREDIT);
                return Some(());
            };
            self.credit = credit.min(MOST_CREDIT);
            let Some(next) = self.expired(tables, number + 1) else {
                self.until = usize::MAX;
                // Each filter that the regex has is past zero by now.
                for &expiry in self.expiries.iter().filter(|&&expiry| expiry > 0) {
                    self.until = self.until.min(expiry - 1);
                }
                return Some(());
            };
            let scan;
            (number, (scan, filter)) = (next, tables.filters[next]?);
            cut = scan(filter, self.text, self.at)?;
        }
    }
}

/// Goes back from `cut` over all that a match could have before it, though never below `floor`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn reverse_scan(filter: Filter<'_>, text: &[u8], floor: usize, cut: usize) -> usize {
    let mut at = cut;
    for number in 0..filter.steps() {
        let (bytes, most) = filter.step(number);
        let mut left = if most == NO_BOUND { usize::MAX } else { most };
        if *bytes == ReverseStep::ANY_BYTE {
            at = floor.max(at.saturating_sub(left));
            continue;
        }
        while let (&[.., byte], 1..) = (&text[floor..at], left)
            && bytes[byte as usize / 8] >> (byte % 8) & 1 == 1
        {
            (at, left) = (at - 1, left - usize::from(!is_continuation(byte)));
        }
    }
    at
}
