//! The states of a lazy DFA, and the step of the subset construction that adds to them.
//!
//! The [layout](crate::layout::lazy_dfa) has the parts of a cache. A state is a row and a list, which
//! point to each other:
//!
//! ```text
//! a row        | transition | transition | … | list |
//! its list     | row | header | summary | thread | thread | …
//! backlinks          | header | of the match | of the first thread | …
//!                    ^ where the index and a row point
//! ```
//!
//! A header is twice the length of its list, plus one for a state.

use crate::layout::lazy_dfa::{
    Dimensions, HEAD_WORDS, INDEX_SHARE, LISTS, LISTS_START, ROWS_END, STARTS,
};
use crate::layout::regex::{Field, Move, SIDES, Section, context};
use crate::layout::tagged_dfa::{Backlink, Successors, Summary, Transition};
use crate::run::regex::tables::Tables;

type Word = [u8; 4];

#[inline]
fn number(word: Word) -> usize {
    u32::from_le_bytes(word) as usize
}

#[inline]
fn word(number: usize) -> Word {
    (number as u32).to_le_bytes()
}

#[inline]
pub(super) fn dimensions(tables: &Tables) -> Dimensions {
    let (states, threads) = (tables.get(Field::States), tables.get(Field::Threads));
    Dimensions { classes: tables.edge(), states, threads }
}

/// Whether the moves of an NFA's `state` depend on the side before it.
#[inline]
fn is_conditional(tables: &Tables, state: usize) -> bool {
    tables.section(Section::Conditional).get(state) == Some(&1)
}

/// The row in `cache` that a search from `at` starts in.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn start_row(tables: &Tables, cache: &[u8], text: &[u8], at: usize) -> u32 {
    let side =
        if is_conditional(tables, 0) { tables.side(tables.class_before(text, at)) } else { 0 };
    u32::from_le_bytes(cache.as_chunks().0[STARTS + side])
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ListKind {
    Backlinks,
    State,
}

/// A view of a cache, by the indices of its words.
pub(super) struct Cache<'a> {
    tables: &'a Tables,
    dimensions: Dimensions,
    words: &'a mut [Word],
    /// Where the parts start. The marks come after the head.
    new_state: usize,
    new_backlinks: usize,
    index: usize,
    /// A power of two.
    index_len: usize,
}

impl<'a> Cache<'a> {
    #[inline]
    pub(super) fn new(tables: &'a Tables, bytes: &'a mut [u8]) -> Cache<'a> {
        let (dimensions, (words, _)) = (dimensions(tables), bytes.as_chunks_mut());
        let new_state = HEAD_WORDS + dimensions.mark_words();
        let new_backlinks = new_state + dimensions.list_words();
        let (index, index_len) =
            (new_backlinks + dimensions.list_words(), words.len() / INDEX_SHARE);
        Cache { tables, dimensions, words, new_state, new_backlinks, index, index_len }
    }

    /// Whether another transition might not fit.
    #[inline]
    pub(super) fn is_full(&self) -> bool {
        number(self.words[ROWS_END]) + self.dimensions.step_words()
            > number(self.words[LISTS_START])
            || number(self.words[LISTS]) + 2 > self.index_len / 2
    }

    /// Leaves only the start states, and what the scratch space has of a new state's threads.
    #[inline]
    pub(super) fn clear(&mut self) {
        let end = self.index + self.index_len;
        self.words[..self.new_state].fill(word(0));
        self.words[self.index..end].fill(word(0));
        self.words[ROWS_END] = word(end.next_multiple_of(2));
        self.words[LISTS_START] = word(self.words.len());
        for side in 0..SIDES {
            let before = if is_conditional(self.tables, 0) { side } else { 0 };
            self.words[self.new_backlinks] = Summary::start(before).word().to_le_bytes();
            self.words[STARTS + side] = self.intern_state(self.new_backlinks, 1).to_le_bytes();
        }
    }

    /// Clears the cache, but keeps the state of `row`. Gives its new row.
    #[inline]
    pub(super) fn clear_but_for(&mut self, row: u32) -> u32 {
        let (first, len) = self.state_of(row);
        self.words.copy_within(first..first + len, self.new_state);
        self.clear();
        self.intern_state(self.new_state, len)
    }

    /// Copies the state of `row` from `other`, and gives its row here.
    #[inline]
    pub(super) fn adopt(&mut self, other: &Cache<'_>, row: u32) -> u32 {
        let (first, len) = other.state_of(row);
        self.words[self.new_state..][..len].copy_from_slice(&other.words[first..][..len]);
        self.intern_state(self.new_state, len)
    }

    /// Where the summary and the threads of a row's state are, and how many words they take.
    #[inline]
    fn state_of(&self, row: u32) -> (usize, usize) {
        let header =
            number(self.words[row as usize / size_of::<Word>() + self.dimensions.row_words() - 1]);
        (header + 1, number(self.words[header]) / 2)
    }

    /// Works out the transition of `row` on `class`. The cache must not be full.
    ///
    /// The threads move in order of preference, and a new one after them. The first to reach a state
    /// of the NFA keeps it, and a move that accepts ends all that are less preferred.
    #[inline]
    pub(super) fn add_transition(&mut self, row: u32, class: usize) {
        let (tables, nfa) = (self.tables, self.tables.nfa());
        let (first, len) = self.state_of(row);
        let from = Summary::from_word(u32::from_le_bytes(self.words[first]));
        let (threads, side) = (len - 1, tables.side(class));

        let (mut successors, mut accepted, mut can_tell) = (Successors::of(from), None, false);
        'threads: for place in 0..threads + usize::from(from.spawns) {
            let (state, source) = match place < threads {
                true => (number(self.words[first + 1 + place]), place as u16),
                false => (0, Backlink::SPAWNED),
            };
            for way in nfa.open(state, context(from.before, side), class) {
                let backlink = Backlink { source, tags: way.tags as u16 };
                if way.next == Move::ACCEPT {
                    accepted = Some(backlink);
                    break 'threads;
                }
                if self.mark(way.next as usize) {
                    successors.add(backlink);
                    self.words[self.new_state + successors.threads] = way.next.to_le_bytes();
                    self.words[self.new_backlinks + successors.threads] =
                        backlink.word().to_le_bytes();
                    can_tell |= is_conditional(tables, way.next as usize);
                }
            }
        }
        for place in 1..=successors.threads {
            self.words[HEAD_WORDS + number(self.words[self.new_state + place]) / 32] = word(0);
        }

        let spawns = from.spawns && accepted.is_none() && tables.get(Field::IsAnchored) == 0;
        let before = if can_tell || (spawns && is_conditional(tables, 0)) { side } else { 0 };
        self.words[self.new_state] = successors.summary(before, spawns).word().to_le_bytes();
        self.words[self.new_backlinks] = accepted.map_or(0, Backlink::word).to_le_bytes();
        let next = self.intern_state(self.new_state, 1 + successors.threads);
        let payload = match successors.backlinks(accepted) {
            0 => 0,
            len => self.intern(ListKind::Backlinks, self.new_backlinks, len) + 1,
        };
        let transition = Transition::new(next, successors.flags(accepted, spawns), payload as u32);
        let at = row as usize + class * Transition::BYTES;
        self.words.as_flattened_mut()[at..][..Transition::BYTES]
            .copy_from_slice(&transition.encode());
    }

    /// Marks a state of the NFA. Whether it had no mark.
    #[inline]
    fn mark(&mut self, state: usize) -> bool {
        let marks = &mut self.words[HEAD_WORDS + state / 32];
        let (old, bit) = (number(*marks), 1 << (state % 32));
        *marks = word(old | bit);
        old & bit == 0
    }

    /// The row of the state that is the `len` words from `first` on.
    #[inline]
    fn intern_state(&mut self, first: usize, len: usize) -> u32 {
        let header = self.intern(ListKind::State, first, len);
        u32::from_le_bytes(self.words[header - 1])
    }

    /// Where the header is of the list that is the `len` words from `first` on. Adds it if it is new.
    #[inline]
    fn intern(&mut self, kind: ListKind, first: usize, len: usize) -> usize {
        let (header, list) = (word(2 * len + kind as usize), &self.words[first..first + len]);
        let mut hash = 0_u64;
        for &word in list {
            hash = (hash.rotate_left(23) ^ number(word) as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
        let mut entry = (hash >> 32) as usize & (self.index_len - 1);
        while let known @ 1.. = number(self.words[self.index + entry]) {
            if self.words[known] == header && self.words[known + 1..][..len] == *list {
                return known;
            }
            entry = (entry + 1) & (self.index_len - 1);
        }

        let place = number(self.words[LISTS_START]) - 1 - len;
        self.words[place] = header;
        self.words.copy_within(first..first + len, place + 1);
        self.words[self.index + entry] = word(place);
        self.words[LISTS] = word(number(self.words[LISTS]) + 1);
        self.words[LISTS_START] = word(place - kind as usize);
        if kind == ListKind::State {
            self.words[place - 1] = self.add_row(place).to_le_bytes();
        }
        place
    }

    /// A row of unknown transitions, for the state whose list has its header at `list`.
    #[inline]
    fn add_row(&mut self, list: usize) -> u32 {
        let start = number(self.words[ROWS_END]);
        let (end, row) = (start + self.dimensions.row_words(), (start * size_of::<Word>()) as u32);
        let unknown = Transition::new(row, Transition::UNKNOWN | Transition::OVER, 0);
        self.words[start..end].as_flattened_mut().as_chunks_mut().0.fill(unknown.encode());
        (self.words[end - 1], self.words[ROWS_END]) = (word(list), word(end));
        row
    }
}
