//! A regex's tables, taken apart while the user's program compiles, with the code that runs them.

use super::prefilter::Prefilter;
use super::strategies::{Columns, Routines, Simulate, dfa, literal, simulation};
use super::{Regex, Span, next_boundary};
use crate::layout::regex::{Header, Lists, SECTIONS, Section, Strategy, sections};

/// All that a [`Regex`] points to.
pub struct Program {
    pub(super) header: Header,
    routines: Routines,
    /// The simulation, on the least stack that this regex can do with.
    pub(super) simulate: Option<Simulate>,
    pub(super) prefilter: Option<Prefilter>,
    pub(super) columns: Columns,
    pub(super) literal: &'static [u8],
    pub(super) starts: &'static [[u8; 4]],
    pub(super) cells: &'static [u8],
    pub(super) eager_cells: &'static [u8],
    pub(super) checks: &'static [[u8; 2]],
    pub(super) accelerators: &'static [u8],
    pub(super) links: Lists,
    pub(super) tags: Lists,
    pub(super) moves: Lists,
    pub(super) names: &'static str,
    pub(super) pattern: &'static str,
    fingerprint: u64,
}

impl core::fmt::Debug for Program {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Program").field(&self.pattern).finish()
    }
}

/// The program over what `engine::ordered` encoded.
#[inline]
pub const fn load_program(
    tables: &'static [u8],
    pattern: &'static str,
    fingerprint: u64,
) -> Program {
    let sections = sections(tables);
    let (header, links) =
        (Header::read(sections[Section::Header as usize]), sections[Section::Links as usize]);
    let (cells, eager_cells) =
        (sections[Section::Cells as usize], sections[Section::EagerCells as usize]);
    let (has_links, is_eager) = (!links.is_empty(), !eager_cells.is_empty());
    let Ok(names) = str::from_utf8(sections[Section::Names as usize]) else {
        panic!("names are text")
    };
    Program {
        header,
        routines: match header.strategy {
            Strategy::Literal => literal::ROUTINES,
            Strategy::Dense => dfa::routines::<false>(has_links, is_eager),
            Strategy::Packed => dfa::routines::<true>(has_links, is_eager),
            Strategy::Simulation => simulation::ROUTINES,
        },
        simulate: simulation::sized_for(&header),
        prefilter: Prefilter::read(
            sections[Section::Scanner as usize],
            sections[Section::Retreats as usize],
        ),
        columns: Columns::read(&sections, &header),
        literal: sections[Section::Literal as usize],
        starts: sections[Section::Starts as usize].as_chunks().0,
        cells: if cells.is_empty() { eager_cells } else { cells },
        eager_cells,
        checks: sections[Section::Checks as usize].as_chunks().0,
        accelerators: sections[Section::Accelerators as usize],
        links: Lists(links),
        tags: Lists(sections[Section::Tags as usize]),
        moves: Lists(sections[Section::Moves as usize]),
        names,
        pattern,
        fingerprint,
    }
}

/// The regex that runs `program`.
pub const fn load_regex<const GROUPS: usize>(program: &'static Program) -> Regex<GROUPS> {
    assert!(program.header.groups <= GROUPS, "the regex has more groups than its type allows");
    Regex { program }
}

/// The hash of its pattern that `regex` was loaded with, which ties a proof about a name to the
/// constant of that name.
pub const fn regex_fingerprint<const GROUPS: usize>(regex: &Regex<GROUPS>) -> u64 {
    regex.program.fingerprint
}

/// Takes the place of a regex whose pattern has an error, in a build that is bound to fail.
pub const fn regex_stand_in<const GROUPS: usize>() -> Regex<GROUPS> {
    Regex { program: &const { load_program(&[0; 4 * SECTIONS], "", 0) } }
}

impl Program {
    /// Where a search from `start` begins, unless too little of `haystack` is left for a match.
    #[inline]
    fn admit(&self, haystack: &str, start: usize) -> Option<usize> {
        let left = haystack.len().checked_sub(start)?;
        let at = if start == 0 { 0 } else { next_boundary(haystack.as_bytes(), start) };
        (left >= self.header.shortest).then_some(at)
    }

    /// The first position at which some match is known to end.
    #[inline]
    pub(super) fn earliest(&self, haystack: &str, start: usize) -> Option<usize> {
        (self.routines.earliest)(self, haystack.as_bytes(), self.admit(haystack, start)?)
    }

    #[inline]
    pub(super) fn find(&self, haystack: &str, start: usize) -> Option<Span> {
        (self.routines.find)(self, haystack.as_bytes(), self.admit(haystack, start)?)
    }

    /// As `find`, and fills in the `groups` that take part. They must all be unset and more
    /// than the usual number, and mean nothing if there is no match.
    #[inline]
    pub(super) fn captures(
        &self,
        haystack: &str,
        start: usize,
        groups: &mut [[usize; 2]],
    ) -> Option<Span> {
        let slots = groups.as_flattened_mut();
        (self.routines.captures)(self, haystack.as_bytes(), self.admit(haystack, start)?, slots)
    }
}
