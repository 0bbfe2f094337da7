//! The layout of a regex's tables.
//!
//! They are one byte string: the length of each [`Section`], then the sections. Numbers
//! are little-endian, and 32 bits wide unless a type here says otherwise. A section that a regex
//! does not need is empty.
//!
//! rustc interprets the code that reads them, once for each regex, so that code makes few calls.
//!
//! A column is a class of characters. After the last class comes a column for each side that an
//! assertion can see, of which the first stands for the edge of the text.

/// A part of the tables. Those that gain by being aligned come first.
#[derive(Clone, Copy)]
pub(crate) enum Section {
    /// The [accelerators](super::accelerator) that cells name.
    Accelerators,
    /// The [`Cell`]s. A row is an offset in bytes, and has a cell for each column.
    Cells,
    /// The same cells with slots in the place of links, if the first thread can set them at once.
    /// If it never loses the lead, these are the only cells.
    EagerCells,
    /// A [`Header`].
    Header,
    /// The name of each group from group zero on, which may be empty, and a comma.
    Names,
    /// The text of a pattern that is nothing else.
    Literal,
    /// A [`Scanner`](super::prefilter::Scanner).
    Scanner,
    /// Each [`Retreat`](super::prefilter::Retreat), in the order that they are taken.
    Retreats,
    /// A byte for the column of each ASCII character.
    Ascii,
    /// The columns of all other characters, unless they share one.
    Trie,
    /// A byte for the side that each class makes.
    Sides,
    /// The row that a DFA starts in after each class, then at the edge.
    Starts,
    /// Where rows overlap, the column that each cell is for, in 16 bits.
    Checks,
    /// [`Lists`] of [`Link`]s: that of the match, then that of each thread that a cell leads to.
    Links,
    /// [`Lists`] of slots that are set together. The first is empty.
    Tags,
    /// [`Lists`] of the [`Move`]s of each state of the NFA, the most preferred first.
    Moves,
}

pub(crate) const SECTIONS: usize = Section::Moves as usize + 1;

pub(crate) type Sections = [&'static [u8]; SECTIONS];

#[inline]
pub(crate) const fn sections(tables: &'static [u8]) -> Sections {
    let (lengths, mut rest) = words::<SECTIONS>(tables);
    let (mut sections, mut at): (Sections, _) = ([&[]; SECTIONS], 0);
    while at < SECTIONS {
        if lengths[at] > 0 {
            (sections[at], rest) = rest.split_at(lengths[at]);
        }
        at += 1;
    }
    sections
}

/// The first `N` numbers of `bytes`, and the rest. Those that are missing are zero.
#[inline]
pub(crate) const fn words<const N: usize>(mut bytes: &[u8]) -> ([usize; N], &[u8]) {
    let (mut words, mut at) = ([0; N], 0);
    while at < N
        && let [a, b, c, d, ref rest @ ..] = *bytes
    {
        words[at] = (a as u32 | (b as u32) << 8 | (c as u32) << 16 | (d as u32) << 24) as usize;
        (bytes, at) = (rest, at + 1);
    }
    (words, bytes)
}

/// How matches are found, from the fastest way to the most general.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// The pattern is a short text, which is compared at each candidate.
    Literal,
    /// A DFA with full rows follows every start at once.
    Dense,
    /// A DFA with overlapping rows tries one start at a time.
    Packed,
    /// The NFA is simulated.
    Simulation,
}

#[derive(Clone, Copy)]
pub(crate) struct Header {
    pub(crate) strategy: Strategy,
    /// Matches start only where the text does.
    pub(crate) is_anchored: bool,
    /// The fewest bytes in a match.
    pub(crate) shortest: usize,
    /// How many groups there are, and how many take part in every match if that is fixed. Neither
    /// counts the whole match.
    pub(crate) groups: usize,
    pub(crate) fixed_groups: Option<usize>,
    /// How many classes there are, which is also the column of the edge.
    pub(crate) classes: usize,
    /// The column of every character above ASCII, if there is no trie.
    pub(crate) wide_column: usize,
    /// The states of the NFA, and the most that a simulation has alive. Zero if it never runs.
    pub(crate) states: usize,
    pub(crate) threads: usize,
}

impl Header {
    #[cfg(feature = "__build")]
    pub(crate) fn words(&self) -> [usize; 9] {
        [
            self.strategy as usize,
            self.is_anchored.into(),
            self.shortest,
            self.groups,
            self.fixed_groups.map_or(0, |groups| groups + 1),
            self.classes,
            self.wide_column,
            self.states,
            self.threads,
        ]
    }

    #[inline]
    pub(crate) const fn read(bytes: &[u8]) -> Header {
        use Strategy::{Dense, Literal, Packed, Simulation};
        let (words, _) = words::<9>(bytes);
        Header {
            strategy: [Literal, Dense, Packed, Simulation][words[0]],
            is_anchored: words[1] != 0,
            shortest: words[2],
            groups: words[3],
            fixed_groups: words[4].checked_sub(1),
            classes: words[5],
            wide_column: words[6],
            states: words[7],
            threads: words[8],
        }
    }

    /// The words that it takes to mark each state, and to give one register to each thread before
    /// and after a step, and to the match.
    #[inline]
    pub(crate) const fn simulation_words(&self) -> usize {
        self.states.div_ceil(MARKS) + 2 * (2 * self.threads + 1)
    }
}

/// The most words that a simulation has on the stack.
pub(crate) const MOST_WORDS: usize = 1 << 14;

/// How many marks a word holds. It is the same on every target, since the host sizes the array.
pub(crate) const MARKS: usize = 32;

/// How many events of a DFA a search can keep, to follow their [`Link`]s back.
pub(crate) const LONG_RING: usize = 1024;

/// What a DFA does on one character. All of it happens at the position before that character,
/// since assertions must see it first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cell {
    pub(crate) next: u32,
    /// The number of its list of [`Link`]s. In an eager cell, the two slots that it sets.
    pub(crate) links: u16,
    pub(crate) flags: u16,
}

impl Cell {
    pub(crate) const BYTES: usize = 8;
    pub(crate) const DEAD: Cell = Cell { next: 0, links: u16::MAX, flags: Cell::OVER };
    pub(crate) const NO_SLOT: u8 = u8::MAX;

    /// A match ends here, and is preferred to any before it.
    pub(crate) const MATCH: u16 = 1;
    /// Every earlier thread has died, and the first of those that go on starts here.
    pub(crate) const BORN: u16 = 2;
    /// The match may start later than the last [`Cell::BORN`], and only links can tell where.
    pub(crate) const LOST: u16 = 4;
    /// Some thread starts, changes its place or sets a slot. Otherwise only a match has a link.
    pub(crate) const EVENT: u16 = 8;
    /// The cell is taken again and again, up to an exit of the accelerator that the high byte numbers.
    pub(crate) const SKIP: u16 = 16;
    /// No thread goes on. If it is [`Cell::OVER`], none starts either.
    pub(crate) const IDLE: u16 = 32;
    pub(crate) const OVER: u16 = 64;

    #[cfg(feature = "__build")]
    pub(crate) fn encode(self) -> [u8; 8] {
        (self.next as u64 | (self.links as u64) << 32 | (self.flags as u64) << 48).to_le_bytes()
    }

    #[inline]
    pub(crate) fn read(bytes: &[u8; 8]) -> Cell {
        Cell {
            next: u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]),
            links: u16::from_le_bytes([bytes[4], bytes[5]]),
            flags: u16::from_le_bytes([bytes[6], bytes[7]]),
        }
    }
}

/// How many groups a `Regex` has room for, unless its type says otherwise.
pub(crate) const USUAL_GROUPS: usize = 15;

/// How many slots an eager cell can name: those of the usual groups, and of a spare one.
pub(crate) const EAGER_SLOTS: usize = 2 * (USUAL_GROUPS + 1);

/// Where a thread comes from.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    /// Its place among the threads before the step, or [`Link::SPAWNED`].
    pub(crate) source: u16,
    /// The number of the list of slots that it sets on the way.
    pub(crate) tags: u16,
}

impl Link {
    /// The source of a thread that starts at this step.
    pub(crate) const SPAWNED: u16 = u16::MAX;

    #[cfg(feature = "__build")]
    #[inline(always)]
    pub(crate) fn word(self) -> u32 {
        self.source as u32 | (self.tags as u32) << 16
    }

    #[inline]
    pub(crate) fn read(bytes: &[u8; 4]) -> Link {
        Link {
            source: u16::from_le_bytes([bytes[0], bytes[1]]),
            tags: u16::from_le_bytes([bytes[2], bytes[3]]),
        }
    }
}

/// A way out of a state of the NFA.
#[derive(Clone, Copy)]
pub(crate) struct Move {
    /// Where it is open: a bit at each [`context`].
    pub(crate) contexts: u64,
    /// The classes that it reads, out of the 64 with this `word`.
    pub(crate) mask: u64,
    pub(crate) word: u32,
    /// A state, or [`Move::ACCEPT`].
    pub(crate) next: u32,
    /// The number of the list of slots that it sets.
    pub(crate) tags: u32,
}

impl Move {
    /// Where a move leads that reads nothing and ends the match.
    pub(crate) const ACCEPT: u32 = u32::MAX;
    pub(crate) const WORDS: usize = 7;

    #[cfg(feature = "__build")]
    pub(crate) fn words(self) -> [u32; Move::WORDS] {
        let Move { contexts, mask, word, next, tags } = self;
        let high = |bits: u64| (bits >> 32) as u32;
        [contexts as u32, high(contexts), mask as u32, high(mask), word, next, tags]
    }

    #[inline]
    pub(crate) fn read(words: &[[u8; 4]; Move::WORDS]) -> Move {
        let word = |at: usize| u32::from_le_bytes(words[at]);
        let double = |at: usize| u64::from(word(at)) | u64::from(word(at + 1)) << 32;
        Move { contexts: double(0), mask: double(2), word: word(4), next: word(5), tags: word(6) }
    }
}

/// How many sides assertions tell apart.
pub(crate) const SIDES: usize = 6;

/// The bit of a position with these sides before and after it.
#[inline(always)]
pub(crate) const fn context(before: usize, after: usize) -> u64 {
    1 << (before * SIDES + after)
}

/// Numbered lists of words: the index where each starts and where the last ends, then their words.
#[derive(Clone, Copy)]
pub(crate) struct Lists(pub(crate) &'static [u8]);

impl Lists {
    #[inline]
    pub(crate) fn get(self, list: usize) -> &'static [[u8; 4]] {
        let words = self.0.as_chunks().0;
        let bound = |at: usize| u32::from_le_bytes(words[at]) as usize;
        &words[bound(list)..bound(list + 1)]
    }
}
