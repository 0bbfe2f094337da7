//! A pattern with its preferences, and the questions about what a search with it finds.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use super::divergence::{Cause, Divergence};
use crate::automata::divergence::{Comparator, GroupPair};
use crate::syntax::{self, OrderedTree, Syntax};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::error::Error;
use crate::util::options::Options;

/// A regex as its engine runs it: with the match that it prefers, and that match's groups.
///
/// A [`Language`](crate::Language) knows only which strings match, and to it a search for `\d+` is
/// a search for `\d`. Ask a `Pattern` about a regex that you find, capture, split or replace with.
///
/// ```
/// use regex_rel_runtime::{Pattern, Syntax};
///
/// let old = Pattern::parse(r"(\w+)(\d+)\b", Syntax::Python)?;
/// let new = Pattern::parse(r"(\w+?)(\d+)\b", Syntax::Python)?;
/// assert_eq!(old.compare_matches(&new)?, None);
///
/// let found = old.compare_captures(&new)?.expect("the groups differ");
/// assert_eq!(found.text(), "a00");
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
///
/// A clone is cheap. Each question runs under the larger [limit](Options::limit) of its patterns.
#[derive(Clone)]
pub struct Pattern {
    pub(crate) source: Arc<PatternSource>,
    pub(crate) limit: u32,
    /// Its questions are held to [`Limit::BriefWork`].
    pub(crate) is_brief: bool,
}

pub(crate) struct PatternSource {
    pub(crate) text: Box<str>,
    pub(crate) syntax: Syntax,
    #[cfg(feature = "write")]
    pub(crate) options: Options,
    pub(crate) ordered: OrderedTree,
}

impl Pattern {
    /// Reads `pattern` as the engine of `syntax` does, under the default limits.
    ///
    /// # Errors
    ///
    /// If the pattern is not valid in `syntax`, is over a limit, or has no exact meaning here. The
    /// classroom syntaxes have no engine, so they are [`Unsupported`](crate::ErrorKind::Unsupported).
    pub fn parse(pattern: &str, syntax: Syntax) -> Result<Pattern, Error> {
        Pattern::parse_with(pattern, syntax, Options::new())
    }

    /// As [`parse`](Pattern::parse), with `options`. Their mode plays no part.
    pub fn parse_with(pattern: &str, syntax: Syntax, options: Options) -> Result<Pattern, Error> {
        let ordered = syntax::parse_ordered(pattern, syntax, options)?;
        let source = Arc::new(PatternSource {
            text: pattern.into(),
            syntax,
            #[cfg(feature = "write")]
            options,
            ordered,
        });
        Ok(Pattern { source, limit: options.limit, is_brief: false })
    }

    /// A search in which the two find different spans, or `None` if there is none: in any text and
    /// from any offset, both find nothing or both find the same.
    ///
    /// ```
    /// use regex_rel_runtime::{Pattern, Syntax};
    ///
    /// let short_first = Pattern::parse("in|int", Syntax::Rust)?;
    /// let long_first = Pattern::parse("int|in", Syntax::Rust)?;
    /// assert_eq!(long_first.compare_matches(&Pattern::parse("/int?/", Syntax::JavaScript)?)?, None);
    ///
    /// let found = short_first.compare_matches(&long_first)?.expect("the matches differ");
    /// assert_eq!(found.to_string(), r#"in "int", the left finds "in" at 0..2, and the right finds "int" at 0..3"#);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a limit is reached.
    pub fn compare_matches(&self, other: &Pattern) -> Result<Option<Divergence>, Error> {
        let found = self.comparator(other)?.difference(&[[0, 0]])?;
        Ok(found.map(|mut found| {
            for (spans, pattern) in found.found.iter_mut().zip([self, other]) {
                if let (Some(spans), Some(_)) = (spans, &pattern.source.ordered.unknown_groups) {
                    spans.truncate(1);
                }
            }
            Divergence::new(found, Cause::Match)
        }))
    }

    /// As [`compare_matches`](Pattern::compare_matches), but the two must also have as many groups,
    /// each with the same span or unset in both. A name that both have must be on the same group.
    ///
    /// ```
    /// use regex_rel_runtime::{Pattern, Syntax};
    ///
    /// let optional = Pattern::parse(r"v(\d+)?", Syntax::Rust)?;
    /// let found = optional.compare_captures(&Pattern::parse(r"v(\d*)", Syntax::Rust)?)?.unwrap();
    /// assert_eq!(found.left(), Some(&[Some(0..1), None][..]));
    /// assert_eq!(found.right(), Some(&[Some(0..1), Some(1..1)][..]));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a limit is reached, or the matches agree and a pattern's groups have no exact meaning here.
    pub fn compare_captures(&self, other: &Pattern) -> Result<Option<Divergence>, Error> {
        for pattern in [self, other] {
            if let Some(error) = &pattern.source.ordered.unknown_groups {
                let error = error.clone().in_pattern(Some(&pattern.source.text));
                return self.compare_matches(other)?.map(Some).ok_or(error);
            }
        }
        Ok(self.capture_divergence(other, self.comparator(other)?)?)
    }

    pub(crate) fn capture_divergence(
        &self,
        other: &Pattern,
        mut comparator: Comparator,
    ) -> Bounded<Option<Divergence>> {
        let names = [self, other].map(|pattern| &pattern.source.ordered.tree.groups[..]);
        let alike: Vec<GroupPair> =
            (0..=names[0].len().min(names[1].len())).map(|at| [at; 2]).collect();
        if names[0].len() == names[1].len() {
            let is_settled = alike.len() > 2 && comparator.are_one_graph()?;
            if !is_settled && let Some(found) = comparator.difference(&alike)? {
                return Ok(Some(Divergence::first_group(found, names)));
            }
            let Some((name, groups)) = moved_name(names) else { return Ok(None) };
            let found = match comparator.difference(&[groups])? {
                None => comparator.any_match()?,
                found => found,
            };
            return Ok(found.map(|found| Divergence::new(found, Cause::Name(name.into(), groups))));
        }
        let found = match comparator.difference(&alike[..1])? {
            None => comparator.any_match()?,
            found => found,
        };
        Ok(found.map(|found| Divergence::first_group(found, names)))
    }

    pub(crate) fn comparator(&self, other: &Pattern) -> Bounded<Comparator> {
        let mut budget = Budget::new(self.limit.max(other.limit));
        if self.is_brief || other.is_brief {
            budget.limit_work(Limit::BriefWork);
        }
        Comparator::new([&self.source.ordered, &other.source.ordered], budget)
    }
}

/// A name that both lists have, though not on the same groups, and a group of each that has it.
fn moved_name([left, right]: [&[Option<Box<str>>]; 2]) -> Option<(&str, GroupPair)> {
    let firsts = [left, right].map(|names| {
        let named = names
            .iter()
            .enumerate()
            .rev()
            .filter_map(|(at, name)| Some((name.as_deref()?, at + 1)));
        named.collect::<HashMap<&str, usize>>()
    });
    let differing = (1..).zip(left.iter().zip(right)).filter(|(_, (one, other))| one != other);
    differing.into_iter().find_map(|(group, (one, other))| {
        let on_left = one.as_deref().and_then(|name| Some((name, [group, *firsts[1].get(name)?])));
        on_left.or(other.as_deref().and_then(|name| Some((name, [*firsts[0].get(name)?, group]))))
    })
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let PatternSource { text, syntax, .. } = &*self.source;
        f.debug_struct("Pattern")
            .field("text", text)
            .field("syntax", syntax)
            .finish_non_exhaustive()
    }
}
