//! A match, and its groups.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Index, Range};

use crate::layout::regex::USUAL_GROUPS;
use crate::run::regex::program::Program;
use crate::run::regex::search::{Searcher, Span, UNSET};

/// The part of a haystack that a regex or one of its groups matched. Positions count bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    haystack: &'h str,
    start: usize,
    end: usize,
}

impl<'h> Match<'h> {
    #[inline]
    pub(super) fn new(haystack: &'h str, (start, end): Span) -> Match<'h> {
        Match { haystack, start, end }
    }

    /// Where it starts.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// Where the text after it starts.
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// From its start to its end.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Its length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether it is the empty string.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// Its text.
    #[inline]
    pub fn as_str(&self) -> &'h str {
        &self.haystack[self.range()]
    }
}

impl fmt::Debug for Match<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Match");
        fields.field("start", &self.start).field("end", &self.end);
        fields.field("string", &self.as_str()).finish()
    }
}

impl<'h> From<Match<'h>> for &'h str {
    #[inline]
    fn from(found: Match<'h>) -> &'h str {
        found.as_str()
    }
}

impl From<Match<'_>> for Range<usize> {
    #[inline]
    fn from(found: Match<'_>) -> Range<usize> {
        found.range()
    }
}

/// Where the groups of a match are, apart from its haystack.
#[derive(Clone, Debug)]
pub struct CaptureLocations<const GROUPS: usize = USUAL_GROUPS> {
    program: &'static Program,
    whole: [usize; 2],
    /// They mean nothing beyond those of the regex, or while the whole match is unset.
    groups: [[usize; 2]; GROUPS],
}

#[expect(clippy::len_without_is_empty, reason = "the whole match is always a group")]
impl<const GROUPS: usize> CaptureLocations<GROUPS> {
    #[inline]
    pub(super) fn new(program: &'static Program) -> CaptureLocations<GROUPS> {
        CaptureLocations { program, whole: [UNSET; 2], groups: [[UNSET; 2]; GROUPS] }
    }

    /// Becomes the first match of `program` from `start` on, or no match.
    #[inline]
    pub(super) fn search(
        &mut self,
        program: &'static Program,
        haystack: &str,
        start: usize,
    ) -> Option<Span> {
        (self.program, self.whole) = (program, [UNSET; 2]);
        let groups = &mut self.groups;
        let span =
            Searcher::begin(&program.tables, haystack, start, |it| program.captures(it, groups))?;
        self.whole = span.into();
        Some(span)
    }

    /// The start and the end of the group with this number, if it took part.
    #[inline]
    pub fn get(&self, group: usize) -> Option<(usize, usize)> {
        let whole = span_of(&self.whole)?;
        if group == 0 {
            Some(whole)
        } else {
            span_of(self.groups[..self.len() - 1].get(group - 1)?)
        }
    }

    /// How many groups the regex has, counting the whole match.
    #[inline]
    pub fn len(&self) -> usize {
        self.program.groups() + 1
    }
}

#[inline]
fn span_of(&[start, end]: &[usize; 2]) -> Option<Span> {
    (start != UNSET).then_some((start, end))
}

/// A match and its groups. Group zero is the whole match, and the others are numbered by their
/// opening parentheses. A group in a loop has what it matched last.
///
/// Indexing by a number or a name gives a group's text, and panics unless that group took part.
#[derive(Clone)]
pub struct Captures<'h, const GROUPS: usize = USUAL_GROUPS> {
    haystack: &'h str,
    locations: CaptureLocations<GROUPS>,
}

#[expect(clippy::len_without_is_empty, reason = "the whole match is always a group")]
impl<'h, const GROUPS: usize> Captures<'h, GROUPS> {
    /// The first match from `start` on.
    #[inline]
    pub(super) fn search(
        program: &'static Program,
        haystack: &'h str,
        start: usize,
    ) -> Option<Self> {
        // Most texts have no candidate, and need not pay for clearing the groups.
        Searcher::begin(&program.tables, haystack, start, |search| {
            let mut locations = CaptureLocations::new(program);
            locations.whole = program.captures(search, &mut locations.groups)?.into();
            Some(Captures { haystack, locations })
        })
    }

    #[inline]
    pub(super) fn span(&self) -> Span {
        self.locations.whole.into()
    }

    /// The group with this number, if it took part.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let found = regex!("(a)|(b)").captures("b").unwrap();
    /// assert_eq!((found.get(1), found.get(2).unwrap().range()), (None, 0..1));
    /// ```
    #[inline]
    pub fn get(&self, group: usize) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.locations.get(group)?))
    }

    /// The whole match.
    #[inline]
    pub fn get_match(&self) -> Match<'h> {
        Match::new(self.haystack, self.span())
    }

    /// The group with this name, if it took part.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let found = regex!(r"(?<size>\d+)(?<unit>px)?").captures("12").unwrap();
    /// assert_eq!((found.name("size").unwrap().as_str(), found.name("unit")), ("12", None));
    /// ```
    #[inline]
    pub fn name(&self, name: &str) -> Option<Match<'h>> {
        self.get(CaptureNames::new(self.locations.program).position(|other| other == Some(name))?)
    }

    /// The text of the whole match, and that of each other group that took part.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let (time, [hour, minute]) = regex!(r"(\d+):(\d+)").captures("at 9:30").unwrap().extract();
    /// assert_eq!((time, hour, minute), ("9:30", "9", "30"));
    /// ```
    ///
    /// # Panics
    ///
    /// Unless exactly `N` such groups take part in every match of the regex.
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h str, [&'h str; N]) {
        let Some(groups) = self.locations.program.fixed_groups().map(|all| all - 1) else {
            panic!("cannot extract groups whose number varies from match to match");
        };
        assert!(groups == N, "cannot extract {N} groups from a match that has {groups}");
        let mut texts = self.iter().flatten().map(|group| group.as_str());
        let mut next = || texts.next().expect("as many groups as in every match");
        (next(), core::array::from_fn(|_| next()))
    }

    /// Every group in order, with `None` for one that took no part.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let found = regex!("(a)(b)?").captures("a").unwrap();
    /// assert!(found.iter().map(|group| group.is_some()).eq([true, true, false]));
    /// ```
    #[inline]
    pub fn iter<'c>(&'c self) -> SubCaptureMatches<'c, 'h> {
        let CaptureLocations { program, whole, groups } = &self.locations;
        let groups = groups[..program.groups()].iter();
        SubCaptureMatches { haystack: self.haystack, whole: Some(whole), groups }
    }

    /// How many groups the regex has, counting the whole match and those that took no part.
    #[inline]
    pub fn len(&self) -> usize {
        self.locations.len()
    }
}

impl<const GROUPS: usize> Index<usize> for Captures<'_, GROUPS> {
    type Output = str;

    #[inline]
    fn index(&self, group: usize) -> &str {
        let Some(found) = self.get(group) else { panic!("no group at index '{group}'") };
        found.as_str()
    }
}

impl<const GROUPS: usize> Index<&str> for Captures<'_, GROUPS> {
    type Output = str;

    #[inline]
    fn index(&self, name: &str) -> &str {
        let Some(found) = self.name(name) else { panic!("no group named '{name}'") };
        found.as_str()
    }
}

impl<const GROUPS: usize> fmt::Debug for Captures<'_, GROUPS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Groups<'a>(CaptureNames, SubCaptureMatches<'a, 'a>);

        impl fmt::Debug for Groups<'_> {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut map = f.debug_map();
                for (number, (name, group)) in self.0.clone().zip(self.1.clone()).enumerate() {
                    match name {
                        Some(name) => map.key(&format_args!("{number}/{name:?}")),
                        None => map.key(&number),
                    };
                    match group {
                        Some(at) => map.value(&format_args!("{:?}/{:?}", at.range(), at.as_str())),
                        None => map.value(&group),
                    };
                }
                map.finish()
            }
        }

        let groups = Groups(CaptureNames::new(self.locations.program), self.iter());
        f.debug_tuple("Captures").field(&groups).finish()
    }
}

/// The iterator of [`Captures::iter`].
#[derive(Clone, Debug)]
pub struct SubCaptureMatches<'c, 'h> {
    haystack: &'h str,
    whole: Option<&'c [usize; 2]>,
    groups: core::slice::Iter<'c, [usize; 2]>,
}

impl<'h> Iterator for SubCaptureMatches<'_, 'h> {
    type Item = Option<Match<'h>>;

    #[inline]
    fn next(&mut self) -> Option<Option<Match<'h>>> {
        let slots = self.whole.take().or_else(|| self.groups.next())?;
        Some(span_of(slots).map(|span| Match::new(self.haystack, span)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::from(self.whole.is_some()) + self.groups.len();
        (left, Some(left))
    }
}

impl ExactSizeIterator for SubCaptureMatches<'_, '_> {}

impl FusedIterator for SubCaptureMatches<'_, '_> {}

/// The iterator of [`Regex::capture_names`](super::Regex::capture_names).
#[derive(Clone, Debug)]
pub struct CaptureNames {
    /// The names that are left, each before a comma.
    names: &'static str,
    left: usize,
}

impl CaptureNames {
    #[inline]
    pub(super) fn new(program: &Program) -> CaptureNames {
        CaptureNames { names: program.names, left: program.groups() + 1 }
    }
}

impl Iterator for CaptureNames {
    type Item = Option<&'static str>;

    #[inline]
    fn next(&mut self) -> Option<Option<&'static str>> {
        let comma = self.names.bytes().position(|byte| byte == b',')?;
        let name = &self.names[..comma];
        (self.names, self.left) = (&self.names[comma + 1..], self.left - 1);
        Some((!name.is_empty()).then_some(name))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for CaptureNames {}

impl FusedIterator for CaptureNames {}
