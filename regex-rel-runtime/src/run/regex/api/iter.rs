//! The iterators over all matches, and over the text between them.

use core::iter::FusedIterator;

use super::captures::{Captures, Match};
use crate::layout::regex::USUAL_GROUPS;
use crate::run::regex::program::Program;
use crate::run::regex::search::Span;

/// How far the search of a haystack has come.
#[derive(Clone, Debug)]
struct Progress<'h> {
    program: &'static Program,
    haystack: &'h str,
    /// Where the next search starts. It is beyond the haystack once one has failed.
    at: usize,
    /// Whether a match ends there.
    follows_match: bool,
}

impl<'h> Progress<'h> {
    #[inline]
    fn new(program: &'static Program, haystack: &'h str) -> Progress<'h> {
        Progress { program, haystack, at: 0, follows_match: false }
    }

    /// Moves on after a search from `at`. Whether its result stands, or another search is due.
    #[inline]
    fn advance(&mut self, found: Option<Span>) -> bool {
        let end = found.map_or(usize::MAX, |(_, end)| end);
        let abuts = found.is_some() && self.follows_match && end == self.at;
        (self.at, self.follows_match) = (end + usize::from(abuts), !abuts);
        !abuts
    }
}

/// The iterator of [`Regex::find_iter`](super::Regex::find_iter).
#[derive(Clone, Debug)]
pub struct Matches<'h>(Progress<'h>);

impl<'h> Matches<'h> {
    #[inline]
    pub(super) fn new(program: &'static Program, haystack: &'h str) -> Matches<'h> {
        Matches(Progress::new(program, haystack))
    }
}

impl<'h> Iterator for Matches<'h> {
    type Item = Match<'h>;

    #[inline]
    fn next(&mut self) -> Option<Match<'h>> {
        let Progress { program, haystack, .. } = self.0;
        loop {
            let found = program.find(haystack, self.0.at);
            if self.0.advance(found) {
                return Some(Match::new(haystack, found?));
            }
        }
    }
}

impl FusedIterator for Matches<'_> {}

/// The iterator of [`Regex::captures_iter`](super::Regex::captures_iter).
#[derive(Clone, Debug)]
pub struct CaptureMatches<'h, const GROUPS: usize = USUAL_GROUPS>(Progress<'h>);

impl<'h, const GROUPS: usize> CaptureMatches<'h, GROUPS> {
    #[inline]
    pub(super) fn new(program: &'static Program, haystack: &'h str) -> Self {
        CaptureMatches(Progress::new(program, haystack))
    }
}

impl<'h, const GROUPS: usize> Iterator for CaptureMatches<'h, GROUPS> {
    type Item = Captures<'h, GROUPS>;

    #[inline]
    fn next(&mut self) -> Option<Captures<'h, GROUPS>> {
        loop {
            let found = Captures::search(self.0.program, self.0.haystack, self.0.at);
            if self.0.advance(found.as_ref().map(Captures::span)) {
                return found;
            }
        }
    }
}

impl<const GROUPS: usize> FusedIterator for CaptureMatches<'_, GROUPS> {}

/// The iterator of [`Regex::split`](super::Regex::split).
#[derive(Clone, Debug)]
pub struct Split<'h> {
    matches: Matches<'h>,
    /// Where the next piece starts, if there is one.
    start: Option<usize>,
}

impl<'h> Split<'h> {
    #[inline]
    pub(super) fn new(matches: Matches<'h>) -> Split<'h> {
        Split { matches, start: Some(0) }
    }

    /// All that is left, as the last piece.
    #[inline]
    fn rest(&mut self) -> Option<&'h str> {
        Some(&self.matches.0.haystack[self.start.take()?..])
    }
}

impl<'h> Iterator for Split<'h> {
    type Item = &'h str;

    #[inline]
    fn next(&mut self) -> Option<&'h str> {
        let Some(found) = self.matches.next() else { return self.rest() };
        Some(&self.matches.0.haystack[self.start.replace(found.end())?..found.start()])
    }
}

impl FusedIterator for Split<'_> {}

/// The iterator of [`Regex::splitn`](super::Regex::splitn).
#[derive(Clone, Debug)]
pub struct SplitN<'h> {
    pieces: Split<'h>,
    limit: usize,
}

impl<'h> SplitN<'h> {
    #[inline]
    pub(super) fn new(pieces: Split<'h>, limit: usize) -> SplitN<'h> {
        SplitN { pieces, limit }
    }
}

impl<'h> Iterator for SplitN<'h> {
    type Item = &'h str;

    #[inline]
    fn next(&mut self) -> Option<&'h str> {
        self.limit = self.limit.checked_sub(1)?;
        if self.limit == 0 { self.pieces.rest() } else { self.pieces.next() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.limit))
    }
}

impl FusedIterator for SplitN<'_> {}
