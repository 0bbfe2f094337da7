//! The strategy for a pattern that is one of a few short texts, such as `GET|POST` or `[Yy]es`: at
//! each candidate, compare them in order of preference.

use super::routines::{Answer, Routines};
use crate::layout::regex::{LITERAL_HEAD, Section};
use crate::run::regex::search::Searcher;
use crate::run::regex::tables::Tables;

pub(in crate::run::regex) const ROUTINES: Routines =
    Routines { earliest: find, find, captures: find };

#[inline]
fn find(tables: &Tables, search: &mut Searcher<'_>, _: &mut [usize]) -> Answer {
    let (text, literals) = (search.text, tables.section(Section::Literals));
    loop {
        if let Some(len) = first_at(literals, text, search.at) {
            return Answer::Match(search.at + len);
        }
        // The one filter's cut is at a fixed distance from the start.
        let (scan, filter) = tables.filters[0].expect("literals have a filter");
        let Some(cut) = scan(filter, text, search.at + 1) else { return Answer::NoMatch };
        search.at = cut - filter.extent().lead;
    }
}

/// The length of the first of `literals` that `text` has at `at`.
#[inline]
fn first_at(mut literals: &[u8], text: &[u8], at: usize) -> Option<usize> {
    let rest = &text[at..];
    // Most literals are told from the text by one comparison of words, which spares a call.
    let head = match (rest.first_chunk(), text.last_chunk()) {
        (Some(head), _) => u128::from_le_bytes(*head),
        (None, Some(last)) => {
            u128::from_le_bytes(*last).checked_shr(8 * (LITERAL_HEAD - rest.len()) as u32)?
        }
        (None, None) => rest.iter().rfold(0, |head, &byte| head << 8 | u128::from(byte)),
    };
    while let Some((&len, entry)) = literals.split_first() {
        let len = usize::from(len);
        let alike =
            (head ^ u128::from_le_bytes(*entry.first_chunk()?)).trailing_zeros() as usize / 8;
        let is_found = match len {
            ..=LITERAL_HEAD => alike >= len && rest.len() >= len,
            _ => alike == LITERAL_HEAD && rest.starts_with(&entry[..len]),
        };
        if is_found {
            return Some(len);
        }
        literals = &entry[len.max(LITERAL_HEAD)..];
    }
    None
}
