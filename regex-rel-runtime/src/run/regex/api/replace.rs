//! Replacing matches, which is all that needs an allocator.

use alloc::borrow::Cow;
use alloc::string::String;

use super::captures::{Captures, Match};
use super::regex::Regex;
use crate::layout::regex::USUAL_GROUPS;

impl<const GROUPS: usize> Regex<GROUPS> {
    /// `haystack` with its first match replaced. It is borrowed if there is none.
    ///
    /// The replacement is a [template](Captures::expand), a closure that takes the [`Captures`], or
    /// another [`Replacer`]. Needs the feature `alloc`.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let name = regex!(r"(?<last>\w+), (\w+)");
    /// assert_eq!(name.replace("Kleene, Stephen", "$2 $last"), "Stephen Kleene");
    /// ```
    pub fn replace<'h, R: Replacer<GROUPS>>(&self, haystack: &'h str, with: R) -> Cow<'h, str> {
        self.replacen(haystack, 1, with)
    }

    /// As [`replace`](Regex::replace), for every match.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let shout = |word: &regex_rel::Captures| word[0].to_uppercase();
    /// assert_eq!(regex!("[a-z]+").replace_all("ab 1 cd", shout), "AB 1 CD");
    /// ```
    pub fn replace_all<'h, R: Replacer<GROUPS>>(&self, haystack: &'h str, with: R) -> Cow<'h, str> {
        self.replacen(haystack, 0, with)
    }

    /// As [`replace`](Regex::replace), for the first `limit` matches, or for all if that is zero.
    pub fn replacen<'h, R: Replacer<GROUPS>>(
        &self,
        haystack: &'h str,
        limit: usize,
        mut with: R,
    ) -> Cow<'h, str> {
        let limit = if limit == 0 { usize::MAX } else { limit };
        let mut edit = Edit { haystack, done: 0, text: None };
        if let Some(fixed) = with.no_expansion() {
            for found in self.find_iter(haystack).take(limit) {
                edit.skip(found).push_str(&fixed);
            }
        } else {
            for captures in self.captures_iter(haystack).take(limit) {
                with.replace_append(&captures, edit.skip(captures.get_match()));
            }
        }
        match edit.text {
            Some(text) => Cow::Owned(text + &haystack[edit.done..]),
            None => Cow::Borrowed(haystack),
        }
    }
}

/// What has become of a haystack up to `done`. Nothing is allocated before the first match.
struct Edit<'h> {
    haystack: &'h str,
    done: usize,
    text: Option<String>,
}

impl Edit<'_> {
    /// Copies what comes before `found`, and gives the string to append its replacement to.
    #[inline]
    fn skip(&mut self, found: Match<'_>) -> &mut String {
        let text = self.text.get_or_insert_with(|| String::with_capacity(self.haystack.len()));
        text.push_str(&self.haystack[self.done..found.start()]);
        self.done = found.end();
        text
    }
}

impl<const GROUPS: usize> Captures<'_, GROUPS> {
    /// Appends `template` to `into`, with the text of a group for each `$1`, `$name` or `${name}`.
    ///
    /// A name without braces takes every ASCII letter, digit and underscore that follows, so `$1a`
    /// is not `${1}a`. A group that does not exist or took no part is empty, and `$$` is a dollar
    /// sign. Needs the feature `alloc`.
    ///
    /// ```
    /// # use regex_rel::regex;
    /// let mut line = String::from("month: ");
    /// regex!(r"(\d+)-(\d+)").captures("2026-12").unwrap().expand("$2/$1", &mut line);
    /// assert_eq!(line, "month: 12/2026");
    /// ```
    pub fn expand(&self, mut template: &str, into: &mut String) {
        while let Some((plain, rest)) = template.split_once('$') {
            into.push_str(plain);
            template = match reference(rest) {
                Some((name, rest)) => {
                    let group = name.parse().map_or_else(|_| self.name(name), |at| self.get(at));
                    into.push_str(group.map_or("", |group| group.as_str()));
                    rest
                }
                None => {
                    into.push('$');
                    rest.strip_prefix('$').unwrap_or(rest)
                }
            };
        }
        into.push_str(template);
    }
}

/// The name or number that `text` starts with, after a dollar sign, and what follows it.
#[inline]
fn reference(text: &str) -> Option<(&str, &str)> {
    if let Some(braced) = text.strip_prefix('{') {
        return braced.split_once('}');
    }
    let len = text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    (len > 0).then(|| text.split_at(len))
}

/// What [`Regex::replace`] puts in the place of a match.
///
/// A string is a [template](Captures::expand). A closure takes `&Captures` and returns a string.
pub trait Replacer<const GROUPS: usize = USUAL_GROUPS> {
    /// Appends the replacement for one match to `into`.
    fn replace_append(&mut self, captures: &Captures<'_, GROUPS>, into: &mut String);

    /// The replacement, if it is the same for every match. No groups are then looked for.
    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        None
    }

    /// Lends this replacer, so that it can be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self, GROUPS> {
        ReplacerRef(self)
    }
}

macro_rules! templates {
    ($($template:ty),*) => {$(
        impl<const GROUPS: usize> Replacer<GROUPS> for $template {
            fn replace_append(&mut self, captures: &Captures<'_, GROUPS>, into: &mut String) {
                captures.expand(self, into);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
                (!self.contains('$')).then_some(Cow::Borrowed(self))
            }
        }
    )*};
}

templates!(&str, String, &String, Cow<'_, str>, &Cow<'_, str>);

impl<F, T, const GROUPS: usize> Replacer<GROUPS> for F
where
    F: FnMut(&Captures<'_, GROUPS>) -> T,
    T: AsRef<str>,
{
    fn replace_append(&mut self, captures: &Captures<'_, GROUPS>, into: &mut String) {
        into.push_str(self(captures).as_ref());
    }
}

/// The replacer of [`Replacer::by_ref`].
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized, const GROUPS: usize = USUAL_GROUPS>(&'a mut R);

impl<R: Replacer<GROUPS> + ?Sized, const GROUPS: usize> Replacer<GROUPS>
    for ReplacerRef<'_, R, GROUPS>
{
    fn replace_append(&mut self, captures: &Captures<'_, GROUPS>, into: &mut String) {
        self.0.replace_append(captures, into);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        self.0.no_expansion()
    }
}

/// A replacement that is no template: its dollar signs stay as they are.
#[derive(Clone, Debug)]
pub struct NoExpand<'s>(pub &'s str);

impl<const GROUPS: usize> Replacer<GROUPS> for NoExpand<'_> {
    fn replace_append(&mut self, _: &Captures<'_, GROUPS>, into: &mut String) {
        into.push_str(self.0);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        Some(Cow::Borrowed(self.0))
    }
}
