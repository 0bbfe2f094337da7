//! From a character to its column.

use crate::layout::regex::{Header, Section, Sections};
use crate::run::class_trie::ClassTrie;
use crate::run::regex::previous_boundary;

pub(in crate::run::regex) struct Columns {
    ascii: [u8; 128],
    trie: Option<ClassTrie<'static>>,
    /// The column of every character above ASCII, if there is no trie.
    wide: usize,
    pub(super) edge: usize,
    sides: &'static [u8],
}

impl Columns {
    #[inline]
    pub(in crate::run::regex) const fn read(sections: &Sections, header: &Header) -> Columns {
        let trie = sections[Section::Trie as usize];
        Columns {
            ascii: match sections[Section::Ascii as usize].first_chunk() {
                Some(ascii) => *ascii,
                None => [0; 128],
            },
            trie: if trie.is_empty() { None } else { Some(ClassTrie::new(trie)) },
            wide: header.wide_column,
            edge: header.classes,
            sides: sections[Section::Sides as usize],
        }
    }

    #[inline(always)]
    pub(super) fn ascii(&self, byte: u8) -> usize {
        self.ascii[byte as usize] as usize
    }

    /// As [`Columns::at`], for a character above ASCII.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn wide(&self, text: &[u8], at: usize) -> (usize, usize) {
        match &self.trie {
            Some(trie) => trie.class_at(text, at),
            None if text[at] < 0xE0 => (self.wide, 2),
            None => (self.wide, 3 + (text[at] >= 0xF0) as usize),
        }
    }

    /// The column and the length of the character that starts at `at`.
    #[inline]
    pub(super) fn at(&self, text: &[u8], at: usize) -> (usize, usize) {
        if text[at] < 0x80 { (self.ascii(text[at]), 1) } else { self.wide(text, at) }
    }

    /// The column of what ends at `at`: a character, or the edge.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn before(&self, text: &[u8], at: usize) -> usize {
        match text[..at] {
            [] => self.edge,
            [.., byte @ ..0x80] => self.ascii(byte),
            _ => self.at(text, previous_boundary(text, at)).0,
        }
    }

    /// The side that a class or the edge makes.
    #[inline]
    pub(super) fn side(&self, column: usize) -> usize {
        self.sides.get(column).map_or(0, |&side| side.into())
    }
}
