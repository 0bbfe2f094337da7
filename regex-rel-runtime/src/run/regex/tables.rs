//! A typed view of the [tables](crate::layout::regex) of one regex.

use crate::layout::prefilter::{FILTER_BYTES, FILTERS, Filter};
use crate::layout::regex::{
    ASCII_AT, BOUNDS_AT, Field, Guard, HEAD_BYTES, Move, Section, WordLists,
};
use crate::run::class_trie::ClassTrie;
use crate::run::utf8::previous_boundary;
use crate::run::vector::{Scan, scan_for};

pub(super) struct Tables {
    head: &'static [u8; HEAD_BYTES],
    /// The filters that there are come first.
    pub(super) filters: [Option<(Scan, Filter<'static>)>; FILTERS],
    /// The sections that every search with a built DFA reads, so that it need not look for them. If
    /// there are only one-pass rows, they stand in for the others.
    pub(super) transitions: &'static [u8],
    pub(super) starts: &'static [u8],
    /// All the tables, from the head on.
    bytes: &'static [u8],
    /// Empty if the characters above ASCII are all of one class.
    trie: &'static [u8],
}

/// rustc interprets this for each regex, where a call of `from_le_bytes` would cost more than it.
#[inline(always)]
const fn word(head: &[u8; HEAD_BYTES], at: usize) -> usize {
    let low = head[at] as u32 | (head[at + 1] as u32) << 8;
    (low | (head[at + 2] as u32) << 16 | (head[at + 3] as u32) << 24) as usize
}

impl Tables {
    #[inline]
    pub(super) const fn new(bytes: &'static [u8], trie: &'static [u8]) -> Tables {
        let Some((head, mut rest)) = bytes.split_first_chunk() else { panic!("a whole head") };
        let end = word(head, BOUNDS_AT + 4 * (Section::Filters as usize + 1));
        let count = end.saturating_sub(HEAD_BYTES) / FILTER_BYTES;
        let (mut filters, mut number) = ([None; FILTERS], 0);
        while number < count
            && let Some((filter, after)) = rest.split_first_chunk()
        {
            filters[number] = Some((scan_for(Filter(filter)), Filter(filter)));
            (rest, number) = (after, number + 1);
        }
        let mut tables = Tables { head, filters, transitions: &[], starts: &[], bytes, trie };
        if tables.has(Section::Starts) {
            let rows = if tables.has(Section::Transitions) {
                Section::Transitions
            } else {
                Section::OnePass
            };
            (tables.transitions, tables.starts) =
                (tables.section(rows), tables.section(Section::Starts));
        }
        tables
    }

    #[inline(always)]
    pub(super) const fn get(&self, field: Field) -> usize {
        word(self.head, 4 * field as usize)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn has(&self, section: Section) -> bool {
        let at = BOUNDS_AT + 4 * section as usize;
        word(self.head, at) != word(self.head, at + 4)
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn section(&self, section: Section) -> &'static [u8] {
        let at = BOUNDS_AT + 4 * section as usize;
        self.bytes.split_at(word(self.head, at + 4)).0.split_at(word(self.head, at)).1
    }

    /// Whether a text that starts with `byte` may have a match, if the regex is anchored.
    #[inline]
    pub(super) fn may_start_with(&self, byte: u8) -> bool {
        !byte.is_ascii()
            || self.head[4 * Field::FirstBytes as usize + usize::from(byte / 8)] >> (byte % 8) & 1
                == 1
    }

    /// What tells these tables from all others while the program runs.
    #[cfg(all(target_pointer_width = "64", any(unix, windows)))]
    #[inline]
    pub(super) fn address(&self) -> usize {
        self.bytes.as_ptr().addr()
    }

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn classes(&self) -> Classes {
        let ascii = self.head[ASCII_AT..].first_chunk().expect("a class for each ASCII character");
        let trie = if self.trie.is_empty() { None } else { Some(ClassTrie::new(self.trie)) };
        Classes { ascii, trie, first_wide: self.get(Field::WideClass) }
    }

    /// The class that stands for the edge of the text.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn edge(&self) -> usize {
        self.get(Field::Classes)
    }

    /// The class of the character that starts at `at`, and its length. At the end it is the edge.
    #[inline]
    pub(super) fn class_at(&self, text: &[u8], at: usize) -> (usize, usize) {
        match text.get(at) {
            None => (self.edge(), 0),
            Some(&byte @ ..0x80) => (self.head[ASCII_AT + usize::from(byte)].into(), 1),
            Some(_) => self.classes().wide(text, at),
        }
    }

    /// The class of what ends at `at`: a character, or the edge.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn class_before(&self, text: &[u8], at: usize) -> usize {
        match text[..at] {
            [] => self.edge(),
            [.., byte @ ..0x80] => self.head[ASCII_AT + usize::from(byte)].into(),
            _ => self.class_at(text, previous_boundary(text, at)).0,
        }
    }

    /// The side that a class or the edge makes.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn side(&self, class: usize) -> usize {
        self.section(Section::Sides).get(class).map_or(0, |&side| side.into())
    }

    #[inline]
    pub(super) fn nfa(&self) -> Moves {
        let (guards, _) = self.section(Section::Guards).as_chunks();
        Moves { lists: WordLists(self.section(Section::Moves)), guards }
    }

    /// The slots of the list with the number `tags`.
    #[inline]
    pub(super) fn slots(&self, tags: usize) -> impl Iterator<Item = usize> + use<> {
        let list = WordLists(self.section(Section::Tags)).get(tags);
        list.iter().map(|&slot| u32::from_le_bytes(slot) as usize)
    }
}

/// From a character to its class.
pub(super) struct Classes {
    ascii: &'static [u8; 128],
    trie: Option<ClassTrie<'static>>,
    first_wide: usize,
}

impl Classes {
    #[inline(always)]
    pub(super) fn ascii(&self, byte: u8) -> usize {
        self.ascii[byte as usize] as usize
    }

    /// The class and the length of the character that starts at `at`, which is above ASCII.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn wide(&self, text: &[u8], at: usize) -> (usize, usize) {
        let (class, width) = match &self.trie {
            Some(trie) => trie.class_at(text, at),
            None if text[at] < 0xE0 => (0, 2),
            None => (0, 3 + (text[at] >= 0xF0) as usize),
        };
        (self.first_wide + class, width)
    }
}

/// The moves of the NFA. A thread starts in state zero.
#[derive(Clone, Copy)]
pub(super) struct Moves {
    lists: WordLists,
    guards: &'static [[u8; 16]],
}

impl Moves {
    /// Those of `state`, in order of preference, whose assertions hold in `context` and that either
    /// read `class` or accept.
    #[inline]
    pub(super) fn open(
        self,
        state: usize,
        context: u64,
        class: usize,
    ) -> impl Iterator<Item = Move> {
        let (moves, _) = self.lists.get(state).as_chunks();
        moves.iter().map(Move::read).filter(move |way| {
            let guard = Guard::read(&self.guards[way.guard as usize]);
            guard.contexts & context != 0 && (guard.reads(class) || way.next == Move::ACCEPT)
        })
    }
}
