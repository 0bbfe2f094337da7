//! The layout of a tagged DFA, which the macro builds whole or a search builds as it goes.
//!
//! A state is a list of *threads*: states of the NFA, the most preferred first. A transition says
//! which thread of the old state each thread of the new one comes from, and which slots it sets on
//! the way. Those are its *backlinks* (Borsotti and Trofimovich, "A closer look at TDFA", 2022).
//! For `(a+)b` on "aab!":
//!
//! ```text
//! at  reads  threads after    backlinks                       flags
//! 0   a      [in a+]          spawned, sets slot 0            BORN EVENT
//! 1   a      [in a+]          none, since nothing changes
//! 2   b      [after b]        from thread 0, sets slot 1      EVENT
//! 3   !      []               the match is thread 0's         MATCH OVER
//! ```
//!
//! All that a transition does happens at the position *before* its character, since an assertion
//! there must see that character first. So a match shows one step late, and the end of the text is
//! read as a class of its own.

/// One entry of a state's row, which has one for each class.
///
/// ```text
/// 63        40 39   32 31     0
/// |  payload  | flags |  next  |
/// ```
///
/// `next` is the offset in bytes of the next state's row. The payload is the index of the first
/// [`Backlink`]: that of the match, after which comes one for each thread. In a one-pass DFA it is
/// two slots to set instead, a byte each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Transition {
    pub(crate) next: u32,
    rest: u32,
}

impl Transition {
    pub(crate) const BYTES: usize = 8;
    pub(crate) const PAYLOAD_BITS: u32 = 24;
    pub(crate) const NO_SLOT: u8 = u8::MAX;
    pub(crate) const DEAD: Transition = Transition::new(0, Transition::OVER, u16::MAX as u32);

    /// A match ends here, and is preferred to any before it.
    pub(crate) const MATCH: u8 = 1;
    /// Every earlier thread has died, and the first of those that go on starts here.
    pub(crate) const BORN: u8 = 1 << 1;
    /// The match may start later than the last [`BORN`](Self::BORN): only backlinks can tell where.
    pub(crate) const LOST: u8 = 1 << 2;
    /// Some thread starts, changes its place or sets a slot. Otherwise only a match has a backlink.
    pub(crate) const EVENT: u8 = 1 << 3;
    /// It is a loop, and the last entry of the row is an accelerator that finds the way out.
    pub(crate) const ACCELERATED: u8 = 1 << 4;
    /// No thread goes on, but one may start.
    pub(crate) const IDLE: u8 = 1 << 5;
    /// No thread goes on, and none starts.
    pub(crate) const OVER: u8 = 1 << 6;
    /// A lazy DFA has yet to work it out. It is `OVER` too, and `next` is its own row.
    pub(crate) const UNKNOWN: u8 = 1 << 7;

    #[inline(always)]
    pub(crate) const fn new(next: u32, flags: u8, payload: u32) -> Transition {
        Transition { next, rest: payload << u8::BITS | flags as u32 }
    }

    #[inline(always)]
    pub(crate) fn flags(self) -> u8 {
        self.rest as u8
    }

    /// Whether it has any of `flags`.
    #[inline(always)]
    pub(crate) fn has(self, flags: u8) -> bool {
        self.rest & flags as u32 != 0
    }

    #[inline(always)]
    pub(crate) fn payload(self) -> u32 {
        self.rest >> u8::BITS
    }

    #[inline(always)]
    pub(crate) fn encode(self) -> [u8; 8] {
        (self.next as u64 | (self.rest as u64) << 32).to_le_bytes()
    }

    #[inline(always)]
    pub(crate) fn read(&[a, b, c, d, e, f, g, h]: &[u8; 8]) -> Transition {
        Transition {
            next: u32::from_le_bytes([a, b, c, d]),
            rest: u32::from_le_bytes([e, f, g, h]),
        }
    }
}

/// Where a thread comes from: the number of its tags in the high half of a word, and its source in
/// the low half.
#[derive(Clone, Copy)]
pub(crate) struct Backlink {
    /// Its place among the threads before the transition, or [`Backlink::SPAWNED`].
    pub(crate) source: u16,
    /// The number of the list of slots that it sets on the way.
    pub(crate) tags: u16,
}

impl Backlink {
    /// The source of a thread that starts at this transition.
    pub(crate) const SPAWNED: u16 = u16::MAX;

    #[inline(always)]
    pub(crate) fn word(self) -> u32 {
        self.source as u32 | (self.tags as u32) << 16
    }

    #[inline(always)]
    pub(crate) fn from_word(word: u32) -> Backlink {
        Backlink { source: word as u16, tags: (word >> 16) as u16 }
    }
}

/// What a state knows beside its threads. Two states are equal if these and their threads are.
///
/// ```text
/// 31       4    3     2      0
/// | oldest | spawns | before |
/// ```
#[derive(Clone, Copy)]
pub(crate) struct Summary {
    /// The side before the position, or zero if no thread's assertions can tell.
    pub(crate) before: usize,
    /// A new thread starts here, behind the others.
    pub(crate) spawns: bool,
    /// How many of the first threads are sure to have started where the very first did.
    pub(crate) oldest: usize,
}

impl Summary {
    const SPAWNS_SHIFT: u32 = 3;
    const OLDEST_SHIFT: u32 = 4;

    /// Of a state in which a search starts.
    #[inline]
    pub(crate) fn start(before: usize) -> Summary {
        Summary { before, spawns: true, oldest: 0 }
    }

    #[inline(always)]
    pub(crate) fn word(self) -> u32 {
        let spawns = (self.spawns as usize) << Summary::SPAWNS_SHIFT;
        (self.before | spawns | self.oldest << Summary::OLDEST_SHIFT) as u32
    }

    #[inline]
    pub(crate) fn from_word(word: u32) -> Summary {
        Summary {
            before: word as usize % (1 << Summary::SPAWNS_SHIFT),
            spawns: word >> Summary::SPAWNS_SHIFT & 1 == 1,
            oldest: word as usize >> Summary::OLDEST_SHIFT,
        }
    }
}

/// Works out a transition's flags and the next state's summary, from the threads that it keeps.
pub(crate) struct Successors {
    from: Summary,
    /// The source of the first thread.
    leader: Option<u16>,
    pub(crate) threads: usize,
    oldest: usize,
    is_event: bool,
}

impl Successors {
    #[inline(always)]
    pub(crate) fn of(from: Summary) -> Successors {
        Successors { from, leader: None, threads: 0, oldest: 0, is_event: false }
    }

    /// Notes the next thread in order of preference.
    #[inline(always)]
    pub(crate) fn add(&mut self, Backlink { source, tags }: Backlink) {
        if self.threads == 0 {
            self.leader = Some(source);
        }
        let is_oldest = self.leader == Some(source) || (source as usize) < self.from.oldest;
        self.oldest += is_oldest as usize;
        self.is_event |= source as usize != self.threads || tags != 0;
        self.threads += 1;
    }

    /// How many backlinks the transition needs, counting that of the match.
    #[inline]
    pub(crate) fn backlinks(&self, accepted: Option<Backlink>) -> usize {
        if self.is_event { 1 + self.threads } else { accepted.is_some() as usize }
    }

    /// The transition's flags. It `spawns` if the next state does.
    #[inline]
    pub(crate) fn flags(&self, accepted: Option<Backlink>, spawns: bool) -> u8 {
        // The thread that accepts is the last, so the others start no later.
        let last = accepted.map(|backlink| backlink.source).or(self.leader);
        let start = match (self.leader.or(last), last) {
            (Some(Backlink::SPAWNED), _) => Transition::BORN,
            (_, Some(source)) if source as usize >= self.from.oldest => Transition::LOST,
            _ => 0,
        };
        let end = match self.threads {
            0 if spawns => Transition::IDLE,
            0 => Transition::OVER,
            _ => 0,
        };
        let event = if self.is_event { Transition::EVENT } else { 0 };
        start | end | event | if accepted.is_some() { Transition::MATCH } else { 0 }
    }

    #[inline]
    pub(crate) fn summary(&self, before: usize, spawns: bool) -> Summary {
        // With no more spawns, either the start is lost for good or all threads share it.
        Summary { before, spawns, oldest: if spawns { self.oldest } else { self.threads } }
    }
}
