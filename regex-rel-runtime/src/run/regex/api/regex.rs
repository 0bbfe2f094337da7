//! [`Regex`], and its searches.

use core::fmt;

use super::captures::{CaptureLocations, CaptureNames, Captures, Match};
use super::iter::{CaptureMatches, Matches, Split, SplitN};
use crate::layout::regex::{HEAD_BYTES, USUAL_GROUPS};
use crate::run::regex::program::{Program, load_program};

/// A regular expression that `regex!` built while the program compiled.
///
/// It finds the leftmost-first matches and the groups that the `regex` crate does, under the same
/// names. Each search takes time linear in the text, and none allocates.
///
/// ```
/// use regex_rel::{Regex, regex};
///
/// static DATE: Regex = regex!(r"(?<year>\d{4})-(?<month>\d{2})");
///
/// assert_eq!(&DATE.captures("due 2026-12").unwrap()["month"], "12");
/// ```
///
/// `GROUPS` is 15 for any pattern with up to that many groups, and otherwise their number. The whole
/// match is not counted.
///
/// # Panics
///
/// A method that takes a `start` panics if that is beyond `haystack.len() + 1`. Such a method
/// differs from a search of `&haystack[start..]`, in that assertions see the text before `start`.
#[derive(Clone, Copy)]
pub struct Regex<const GROUPS: usize = USUAL_GROUPS> {
    program: &'static Program,
}

/// The regex that runs `program`.
pub const fn load_regex<const GROUPS: usize>(program: &'static Program) -> Regex<GROUPS> {
    assert!(program.groups() <= GROUPS, "the regex has more groups than its type allows");
    Regex { program }
}

/// The hash of its pattern that `regex` was loaded with, which ties a proof about a name to the
/// constant of that name.
pub const fn regex_fingerprint<const GROUPS: usize>(regex: &Regex<GROUPS>) -> u64 {
    regex.program.fingerprint
}

/// Takes the place of a regex whose pattern has an error, in a build that is bound to fail.
pub const fn regex_stand_in<const GROUPS: usize>() -> Regex<GROUPS> {
    Regex { program: &const { load_program(&[0; HEAD_BYTES], &[], "", "", 0) } }
}

#[inline]
#[track_caller]
fn check_start(haystack: &str, start: usize) {
    let len = haystack.len();
    assert!(start <= len + 1, "cannot search from {start} in a haystack of length {len}");
}

impl<const GROUPS: usize> Regex<GROUPS> {
    /// Whether the regex matches anywhere in `haystack`.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// assert!(regex!("[0-9]+").is_match("room 101"));
    /// assert!(!regex!("^[0-9]+$").is_match("room 101"));
    /// ```
    #[inline]
    pub fn is_match(&self, haystack: &str) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// Whether a match starts at `start` or later.
    #[inline]
    #[track_caller]
    pub fn is_match_at(&self, haystack: &str, start: usize) -> bool {
        self.shortest_match_at(haystack, start).is_some()
    }

    /// The end of some match, as soon as one is certain. Which match is not a promise, but it ends
    /// no later than that of [`find`](Regex::find).
    #[inline]
    pub fn shortest_match(&self, haystack: &str) -> Option<usize> {
        self.shortest_match_at(haystack, 0)
    }

    /// As [`shortest_match`](Regex::shortest_match), for matches that start at `start` or later.
    #[inline]
    #[track_caller]
    pub fn shortest_match_at(&self, haystack: &str, start: usize) -> Option<usize> {
        check_start(haystack, start);
        self.program.earliest(haystack, start)
    }

    /// The match that starts first. Of several, it is the one that the pattern prefers.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let found = regex!("sam|samwise").find("dear samwise").unwrap();
    /// assert_eq!((found.as_str(), found.range()), ("sam", 5..8));
    /// ```
    #[inline]
    pub fn find<'h>(&self, haystack: &'h str) -> Option<Match<'h>> {
        self.find_at(haystack, 0)
    }

    /// As [`find`](Regex::find), for matches that start at `start` or later.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let word = regex!(r"\bon\b");
    /// assert!(word.find(&"upon"[2..]).is_some());
    /// assert!(word.find_at("upon", 2).is_none());
    /// ```
    #[inline]
    #[track_caller]
    pub fn find_at<'h>(&self, haystack: &'h str, start: usize) -> Option<Match<'h>> {
        check_start(haystack, start);
        Some(Match::new(haystack, self.program.find(haystack, start)?))
    }

    /// The matches from left to right, none overlapping. An empty match is left out if it is where
    /// the one before it ends.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let numbers = regex!("[0-9]+").find_iter("1 + 20 = 21");
    /// assert!(numbers.map(|number| number.as_str()).eq(["1", "20", "21"]));
    /// ```
    #[inline]
    pub fn find_iter<'h>(&self, haystack: &'h str) -> Matches<'h> {
        Matches::new(self.program, haystack)
    }

    /// The match of [`find`](Regex::find), with its groups.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let found = regex!(r"(?<key>\w+)=(\d+)").captures("set width=80").unwrap();
    /// assert_eq!((&found[0], &found["key"], &found[2]), ("width=80", "width", "80"));
    /// ```
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h str) -> Option<Captures<'h, GROUPS>> {
        self.captures_at(haystack, 0)
    }

    /// As [`captures`](Regex::captures), for matches that start at `start` or later.
    #[inline]
    #[track_caller]
    pub fn captures_at<'h>(&self, haystack: &'h str, start: usize) -> Option<Captures<'h, GROUPS>> {
        check_start(haystack, start);
        Captures::search(self.program, haystack, start)
    }

    /// The matches of [`find_iter`](Regex::find_iter), with their groups.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let pairs = regex!(r"(\w)=(\d)").captures_iter("x=1, y=2");
    /// assert!(pairs.map(|pair| pair.extract().1).eq([["x", "1"], ["y", "2"]]));
    /// ```
    #[inline]
    pub fn captures_iter<'h>(&self, haystack: &'h str) -> CaptureMatches<'h, GROUPS> {
        CaptureMatches::new(self.program, haystack)
    }

    /// Room for [`captures_read`](Regex::captures_read) to write to.
    #[inline]
    pub fn capture_locations(&self) -> CaptureLocations<GROUPS> {
        CaptureLocations::new(self.program)
    }

    /// As [`captures`](Regex::captures), but writes the groups to `locations`.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let version = regex!(r"v(\d+)");
    /// let mut locations = version.capture_locations();
    /// assert!(version.captures_read(&mut locations, "api v12").is_some());
    /// assert_eq!(locations.get(1), Some((5, 7)));
    /// ```
    #[inline]
    pub fn captures_read<'h>(
        &self,
        locations: &mut CaptureLocations<GROUPS>,
        haystack: &'h str,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locations, haystack, 0)
    }

    /// As [`captures_read`](Regex::captures_read), for matches that start at `start` or later.
    #[inline]
    #[track_caller]
    pub fn captures_read_at<'h>(
        &self,
        locations: &mut CaptureLocations<GROUPS>,
        haystack: &'h str,
        start: usize,
    ) -> Option<Match<'h>> {
        check_start(haystack, start);
        Some(Match::new(haystack, locations.search(self.program, haystack, start)?))
    }

    /// The text before, between and after the matches.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// assert!(regex!(", *").split("a, b,,c").eq(["a", "b", "", "c"]));
    /// ```
    #[inline]
    pub fn split<'h>(&self, haystack: &'h str) -> Split<'h> {
        Split::new(self.find_iter(haystack))
    }

    /// As [`split`](Regex::split), in at most `limit` pieces. The last is all that is left.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// assert!(regex!(" +").splitn("GET  /a b", 2).eq(["GET", "/a b"]));
    /// ```
    #[inline]
    pub fn splitn<'h>(&self, haystack: &'h str, limit: usize) -> SplitN<'h> {
        SplitN::new(self.split(haystack), limit)
    }

    /// The pattern, as it was written.
    pub const fn as_str(&self) -> &'static str {
        self.program.pattern
    }

    /// The name of each group, if it has one. The first is the whole match, which has none.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// assert!(regex!("(a)(?<second>b)").capture_names().eq([None, None, Some("second")]));
    /// ```
    #[inline]
    pub fn capture_names(&self) -> CaptureNames {
        CaptureNames::new(self.program)
    }

    /// How many groups there are, counting the whole match.
    pub const fn captures_len(&self) -> usize {
        self.program.groups() + 1
    }

    /// How many groups take part in a match, counting the whole, if that is the same for all.
    pub const fn static_captures_len(&self) -> Option<usize> {
        self.program.fixed_groups()
    }
}

impl<const GROUPS: usize> fmt::Display for Regex<GROUPS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl<const GROUPS: usize> fmt::Debug for Regex<GROUPS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}
