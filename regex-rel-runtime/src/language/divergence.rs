//! A search that tells two patterns apart, and how it is put into words.

use std::fmt;
use std::ops::Range;

use crate::automata::divergence::{Counterexample, GroupPair};
use crate::util::text::quote_briefly;

/// A search in which two [patterns](crate::Pattern) find different things.
///
/// It prints as a line on what each side finds, and another on the first group that differs.
///
/// Positions are bytes of UTF-8. An engine that reads UTF-16 can also stop between the halves of a
/// surrogate pair, which counts as two bytes into that character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Divergence {
    example: Counterexample,
    cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Match,
    /// The span of the group with this number, and with this name if it has one.
    Group(usize, Option<Box<str>>),
    /// How many groups there are.
    Count,
    /// A name is on these groups.
    Name(Box<str>, GroupPair),
}

impl Divergence {
    pub(super) fn new(example: Counterexample, cause: Cause) -> Divergence {
        Divergence { example, cause }
    }

    /// Blames the first thing that differs in `example`, given the names of each side's groups.
    pub(super) fn first_group(
        example: Counterexample,
        names: [&[Option<Box<str>>]; 2],
    ) -> Divergence {
        let cause = match &example.found {
            [Some(left), Some(right)] if left[0] == right[0] => {
                let differing = left.iter().zip(right).position(|(one, other)| one != other);
                match differing {
                    Some(at) => {
                        Cause::Group(at, names[0][at - 1].clone().or(names[1][at - 1].clone()))
                    }
                    None => Cause::Count,
                }
            }
            _ => Cause::Match,
        };
        Divergence { example, cause }
    }

    /// The text that is searched. It is short, but need not be the shortest.
    pub fn text(&self) -> &str {
        &self.example.text
    }

    /// The offset in the text from which it is searched. That is zero wherever zero will do.
    pub fn start(&self) -> usize {
        self.example.start
    }

    /// What the left finds, if anything: the span of its match, then that of each group that is set.
    ///
    /// If the pattern's groups have no exact meaning here, there is only the match.
    pub fn left(&self) -> Option<&[Option<Range<usize>>]> {
        self.example.found[0].as_deref()
    }

    /// The same for the right.
    pub fn right(&self) -> Option<&[Option<Range<usize>>]> {
        self.example.found[1].as_deref()
    }

    /// Whether only an iterator shows it. Both then find an empty match at [`start`](Self::start),
    /// where Python and PCRE go on to try for a longer one, and the spans are what comes next.
    pub fn is_after_empty_match(&self) -> bool {
        self.example.is_after_empty
    }

    /// Whether the matches agree, and only the groups differ.
    pub(crate) fn is_about_groups(&self) -> bool {
        self.cause != Cause::Match
    }

    /// `span` as its text and its place.
    fn show(&self, span: Option<&Range<usize>>, missing: &str) -> String {
        let Some(span) = span else { return missing.to_owned() };
        match self.text().get(span.clone()) {
            Some(part) => format!("{} at {span:?}", quote_briefly(part)),
            None => format!("{span:?}, which splits a surrogate pair"),
        }
    }

    fn span(&self, side: usize, group: usize) -> Option<&Range<usize>> {
        self.example.found[side].as_ref()?[group].as_ref()
    }
}

impl fmt::Display for Divergence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "in {}, ", quote_briefly(self.text()))?;
        match self.start() {
            start if self.is_after_empty_match() => {
                write!(f, "after the empty match at {start}, ")?
            }
            0 => {}
            start => write!(f, "from offset {start}, ")?,
        }
        let [left, right] = [0, 1].map(|side| self.show(self.span(side, 0), "nothing"));
        if !self.is_about_groups() {
            return write!(f, "the left finds {left}, and the right finds {right}");
        }
        write!(f, "both find {left}")?;
        let spans = |groups: GroupPair| {
            [0, 1].map(|side| self.show(self.span(side, groups[side]), "unset"))
        };
        match &self.cause {
            Cause::Group(group, name) => {
                let name = name.as_ref().map_or(String::new(), |name| format!(" (`{name}`)"));
                let [left, right] = spans([*group; 2]);
                write!(f, "\ngroup {group}{name} is {left} on the left, and {right} on the right")?;
            }
            Cause::Name(name, groups @ [one, other]) => {
                let [left, right] = spans(*groups);
                write!(f, "\n`{name}` is group {one} on the left ({left}), ")?;
                write!(f, "and group {other} on the right ({right})")?;
            }
            Cause::Count | Cause::Match => {}
        }
        let [left, right] = [self.left(), self.right()].map(|spans| spans.map_or(0, <[_]>::len));
        if left != right {
            let side = if left > right { "left" } else { "right" };
            write!(f, "\nonly the {side} has a group {}", left.min(right))?;
        }
        Ok(())
    }
}
