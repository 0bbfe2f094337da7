//! What records and tokens read their fields with. The macro has proved that none can fail.

use core::str::FromStr;

use crate::Captures;

/// The value of a group, if it took part.
#[inline]
pub fn field<'h, T, const GROUPS: usize>(
    captures: &Captures<'h, GROUPS>,
    group: usize,
    convert: impl FnOnce(&'h str) -> T,
) -> Option<T> {
    captures.get(group).map(|found| convert(found.as_str()))
}

/// The value of a group that takes part in every match.
#[inline]
pub fn present<T>(field: Option<T>) -> T {
    field.expect("the group was proved to take part")
}

/// The value of a text that parses.
#[inline]
pub fn parsed<T: FromStr>(text: &str) -> T {
    text.parse().unwrap_or_else(|_| unreachable!("the text was proved to parse"))
}
