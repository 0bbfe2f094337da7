//! The layout of a regex's tables.
//!
//! They are one byte string. A search reads them where they lie, because rustc would be slow to
//! take them apart for each regex of a large program. Numbers are little-endian, and 32 bits wide
//! unless a comment says otherwise. A section that a regex does not need is empty.
//!
//! ```text
//! 0             64                          128                        256
//! | each Field | where each Section starts | class of each ASCII byte | the sections |
//! ```
//!
//! The trie that gives the classes of other characters is a byte string of its own. It counts from
//! [`Field::WideClass`], so that regexes with the same Unicode classes share one in the binary.
//!
//! After the last class comes one for each side that an assertion can see. The first of those stands
//! for the edge of the text.

pub(crate) const BOUNDS_AT: usize = 64;
pub(crate) const ASCII_AT: usize = 128;
pub(crate) const HEAD_BYTES: usize = 256;

/// A number at the start of the tables.
#[derive(Clone, Copy)]
pub(crate) enum Field {
    /// The fewest bytes in a match.
    Shortest,
    /// The most bytes in a text that has a match, as with `^.{9}$`, or else `u32::MAX`.
    LongestText,
    /// An [`Opening`].
    Opening,
    /// A [`Strategy`].
    Strategy,
    /// Whether matches start only where the text does.
    IsAnchored,
    /// How many groups there are, not counting the whole match.
    Groups,
    /// How many take part in every match, counting the whole, or zero if that varies.
    FixedGroups,
    /// How many classes there are, which is also the class of the edge.
    Classes,
    /// The first class above ASCII.
    WideClass,
    /// The states of the NFA, and the most that are alive at once. Zero if the NFA never runs.
    States,
    Threads,
    /// How many times a lazy DFA halves each block of memory that it gets. Only tests ask for that.
    Halvings,
    /// If the regex is anchored, a bit for each byte of ASCII that a text with a match may start with.
    /// It takes four numbers.
    FirstBytes,
}

pub(crate) const FIELDS: usize = Field::FirstBytes as usize + 4;

/// A part of the tables. Those that gain by being aligned come first.
#[derive(Clone, Copy)]
pub(crate) enum Section {
    /// Each [`Filter`](super::prefilter::Filter), the most useful first.
    Filters,
    /// The rows of [`Transition`](super::tagged_dfa::Transition)s.
    Transitions,
    /// The same rows with slots in the place of backlinks, if one pass can set them. If it always
    /// can, these are the only rows.
    OnePass,
    /// The row that a DFA starts in after each class and then at the edge, or one for all.
    Starts,
    /// The [`Backlink`](super::tagged_dfa::Backlink)s that transitions name.
    Backlinks,
    /// [`WordLists`] of slots that are set together. The first is empty.
    Tags,
    /// [`WordLists`] of the [`Move`]s of each state of the NFA, the most preferred first.
    Moves,
    /// The [`Guard`]s that moves name.
    Guards,
    /// Where rows overlap, the class that each transition is for, in 16 bits.
    Checks,
    /// A byte for each state of the NFA, which is one if its moves depend on the context.
    Conditional,
    /// A byte for the side that each class makes.
    Sides,
    /// The texts of a pattern that is nothing else, the most preferred first. Each is a byte for its
    /// length, and then at least [`LITERAL_HEAD`] bytes.
    Literals,
}

pub(crate) const SECTIONS: usize = Section::Literals as usize + 1;

pub(crate) const LITERAL_HEAD: usize = size_of::<u128>();

/// How a search comes by its first candidate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Opening {
    /// There is no filter.
    Anywhere,
    /// There is one filter, and its cut is where a match starts.
    Prefix,
    /// The filters take turns until they agree.
    Leapfrog,
    /// The text must start with one of [`Field::FirstBytes`]. Any filters are asked only in a short text,
    /// since the DFA may well be done before a long scan is.
    Anchored,
    /// The filters pass so much that the first few positions are tried without them.
    WalkFirst,
}

impl Opening {
    #[inline(always)]
    pub(crate) fn from_number(number: usize) -> Opening {
        match number {
            0 => Opening::Anywhere,
            1 => Opening::Prefix,
            2 => Opening::Leapfrog,
            3 => Opening::Anchored,
            _ => Opening::WalkFirst,
        }
    }
}

/// How matches are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// The pattern is a few short texts, which are compared at each candidate.
    Literal,
    /// A DFA with full rows follows every start at once.
    Dense,
    /// A DFA with overlapping rows tries one start at a time.
    Sparse,
    /// The states of a dense DFA are built when a search first reaches them.
    Lazy,
    /// The NFA is simulated.
    PikeVm,
}

impl Strategy {
    /// In the order of their discriminants.
    pub(crate) const ALL: [Strategy; 5] =
        [Strategy::Literal, Strategy::Dense, Strategy::Sparse, Strategy::Lazy, Strategy::PikeVm];
}

/// How many groups a `Regex` has room for, unless its type says otherwise.
pub(crate) const USUAL_GROUPS: usize = 15;

/// How many slots a one-pass transition can name: those of the usual groups, and of a spare one.
pub(crate) const ONE_PASS_SLOTS: usize = 2 * (USUAL_GROUPS + 1);

/// How many events of a DFA a search can log on the stack, to follow their backlinks.
pub(crate) const LONG_LOG: usize = 1024;

/// The most words that the Pike VM has on the stack.
pub(crate) const MOST_WORDS: usize = 1 << 14;

/// How many states a word marks. It is the same on every target, since the host sizes the array.
pub(crate) const MARKS: usize = 32;

/// The words that the Pike VM takes to mark each state, and to give a state and one register to
/// each thread before and after a step, and to the match.
#[inline]
pub(crate) const fn pike_vm_words(states: usize, threads: usize) -> usize {
    states.div_ceil(MARKS) + 2 * (2 * threads + 1)
}

/// A way out of a state of the NFA.
#[derive(Clone, Copy)]
pub(crate) struct Move {
    /// The number of its [`Guard`].
    pub(crate) guard: u32,
    /// A state, or [`Move::ACCEPT`].
    pub(crate) next: u32,
    /// The number of the list of slots that it sets.
    pub(crate) tags: u32,
}

impl Move {
    /// Where a move leads that reads nothing and ends the match.
    pub(crate) const ACCEPT: u32 = u32::MAX;

    #[inline]
    pub(crate) fn read(&[guard, next, tags]: &[[u8; 4]; 3]) -> Move {
        let word = u32::from_le_bytes;
        Move { guard: word(guard), next: word(next), tags: word(tags) }
    }
}

/// When a move is open, in 128 bits.
///
/// ```text
/// 127   112 111      64 63     0
/// |  word  |  contexts |  mask  |
/// ```
#[derive(Clone, Copy)]
pub(crate) struct Guard {
    /// The classes that it reads, out of the 64 with this `word`.
    pub(crate) mask: u64,
    pub(crate) word: u32,
    /// A bit for each [`context`] in which its assertions hold.
    pub(crate) contexts: u64,
}

impl Guard {
    const WORD_SHIFT: u32 = 48;

    #[cfg(feature = "__build")]
    #[inline(always)]
    pub(crate) fn words(self) -> [u32; 4] {
        let high = self.contexts | (self.word as u64) << Guard::WORD_SHIFT;
        [self.mask as u32, (self.mask >> 32) as u32, high as u32, (high >> 32) as u32]
    }

    #[inline]
    pub(crate) fn read(bytes: &[u8; 16]) -> Guard {
        let bits = u128::from_le_bytes(*bytes);
        let (mask, high) = (bits as u64, (bits >> 64) as u64);
        let word = (high >> Guard::WORD_SHIFT) as u32;
        Guard { mask, word, contexts: high % (1 << Guard::WORD_SHIFT) }
    }

    #[inline]
    pub(crate) fn reads(self, class: usize) -> bool {
        self.word as usize == class / 64 && self.mask >> (class % 64) & 1 == 1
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
pub(crate) struct WordLists(pub(crate) &'static [u8]);

impl WordLists {
    #[inline]
    pub(crate) fn get(self, list: usize) -> &'static [[u8; 4]] {
        let (words, _) = self.0.as_chunks();
        let bound = |at: usize| u32::from_le_bytes(words[at]) as usize;
        &words[bound(list)..bound(list + 1)]
    }
}
