//! From a character to its column.

use crate::matcher::kernels::ClassTrie;
use crate::search::is_continuation;
use crate::search::layout::{Header, Section};

pub(in crate::search) struct Columns {
    ascii: [u8; 128],
    trie: Option<ClassTrie<'static>>,
    /// The column of every character above ASCII, if there is no trie.
    wide: usize,
    pub(super) edge: usize,
    sides: &'static [u8],
}

impl Columns {
    #[inline]
    pub(in crate::search) const fn read(tables: &'static [u8], header: &Header) -> Columns {
        let trie = Section::Trie.of(tables);
        Columns {
            ascii: match Section::Ascii.of(tables).first_chunk() {
                Some(ascii) => *ascii,
                None => [0; 128],
            },
            trie: if trie.is_empty() { None } else { Some(ClassTrie::new(trie)) },
            wide: header.wide_column,
            edge: header.classes,
            sides: Section::Sides.of(tables),
        }
    }

    /// The column and the length of the character that starts at `at`.
    #[inline(always)]
    pub(super) fn at(&self, text: &[u8], at: usize) -> (usize, usize) {
        let lead = text[at];
        if lead < 0x80 {
            return (self.ascii[lead as usize] as usize, 1);
        }
        match &self.trie {
            Some(trie) => trie.class_at(text, at),
            None if lead < 0xE0 => (self.wide, 2),
            None => (self.wide, 3 + (lead >= 0xF0) as usize),
        }
    }

    /// The column of what ends at `at`: a character, or the edge.
    #[inline]
    pub(super) fn before(&self, text: &[u8], at: usize) -> usize {
        let Some(mut start) = at.checked_sub(1) else { return self.edge };
        while is_continuation(text[start]) {
            start -= 1;
        }
        self.at(text, start).0
    }

    /// The side that a class or the edge makes.
    #[inline]
    pub(super) fn side(&self, column: usize) -> usize {
        self.sides.get(column).map_or(0, |&side| side.into())
    }
}
