//! Limits, counted in steps and bytes so that an input passes or fails alike on every machine.
//!
//! What fits these defaults must fit them in every later release: they may rise, never fall.

/// Something of which a pattern or a question may use only so much.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    /// Bytes of pattern text.
    Length,
    /// Depth of groups, classes and repetitions.
    Nesting,
    /// Steps of the engine, each about as long as a table look-up.
    Work,
    /// The same for the tables of a static matcher, which a build has to wait for unoptimised.
    StaticWork,
    /// The same for a question that only decides whether to give a warning.
    BriefWork,
    /// Bytes of automata and search state.
    Memory,
    /// States of a DFA, before it is minimised.
    States,
    /// Bytes of one static matcher's tables, which rustc has to read and the binary to carry.
    Tables,
    /// Classes of characters in one matcher. Its format sets this, so it cannot be raised.
    Classes,
}

impl Limit {
    /// The most that is allowed under `factor` times the defaults.
    pub(crate) fn at(self, factor: u32) -> u64 {
        let default: u64 = match self {
            Limit::Length => 2 << 20,
            Limit::Nesting => 1_000,
            Limit::Work => 200_000_000,
            Limit::StaticWork => 25_000_000,
            Limit::BriefWork => 20_000_000,
            Limit::Memory => 256 << 20,
            Limit::States => 500_000,
            Limit::Tables => 4 << 20,
            Limit::Classes => return u16::MAX.into(),
        };
        // Ids and offsets are 32 bits wide, and none stands for fewer than 4 counted bytes.
        let ceiling = if self == Limit::Memory { 12 << 30 } else { u64::MAX };
        default.saturating_mul(u64::from(factor)).min(ceiling)
    }
}

/// What the engine's moves cost in steps, from their measured times. Raising one would break what
/// fits today.
pub(crate) mod cost {
    /// One comparison, with the loop around it.
    pub(crate) const GLANCE: usize = 2;
    /// Taking a node from a work list and telling its kind.
    pub(crate) const VISIT: usize = 4;
    /// A probe of a hash table.
    pub(crate) const LOOK_UP: usize = 8;
    /// One item's share of a sort.
    pub(crate) const SORT: usize = 12;
    /// A new entry of a table, or a turn of a queue.
    pub(crate) const INSERT: usize = 16;
    /// Making a short list that has to be allocated.
    pub(crate) const ALLOCATE: usize = 32;
}

/// A limit was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exceeded {
    pub(crate) limit: Limit,
    pub(crate) factor: u32,
    /// A factor that is worth trying.
    pub(crate) suggested: u32,
}

/// The result of anything that can only fail by passing a limit.
pub(crate) type Bounded<T> = Result<T, Exceeded>;

/// Work that [`Budget::ration`] has set aside.
#[must_use]
pub(crate) struct Reserve(u64);

/// What one question has used so far.
///
/// Charging cannot fail, which keeps constructors infallible. In return every loop whose length
/// depends on the input calls [`Budget::check`].
#[derive(Clone)]
pub(crate) struct Budget {
    factor: u32,
    work: u64,
    /// The work of fallbacks, which has an allowance of its own.
    fallback_work: u64,
    work_limit: Limit,
    max_work: u64,
    memory: u64,
    max_memory: u64,
}

impl Budget {
    pub(crate) fn new(factor: u32) -> Budget {
        let (max_work, max_memory) = (Limit::Work.at(factor), Limit::Memory.at(factor));
        Budget {
            factor,
            work: 0,
            fallback_work: 0,
            work_limit: Limit::Work,
            max_work,
            memory: 0,
            max_memory,
        }
    }

    /// Holds the work from now on to `limit`.
    pub(crate) fn limit_work(&mut self, limit: Limit) {
        (self.work, self.work_limit, self.max_work) = (0, limit, limit.at(self.factor));
    }

    #[inline(always)]
    pub(crate) fn spend(&mut self, steps: usize) {
        self.work += steps as u64;
    }

    #[inline(always)]
    pub(crate) fn hold(&mut self, bytes: usize) {
        self.memory += bytes as u64;
    }

    /// Runs `work`, which frees all the memory that it holds.
    pub(crate) fn scoped<T>(&mut self, work: impl FnOnce(&mut Budget) -> T) -> T {
        let held = self.memory;
        let result = work(self);
        self.memory = held;
        result
    }

    pub(crate) fn release(&mut self, bytes: usize) {
        self.memory -= bytes as u64;
    }

    #[inline(always)]
    pub(crate) fn check(&self) -> Bounded<()> {
        if self.work > self.max_work {
            Err(self.exceeded(self.work_limit))
        } else if self.memory > self.max_memory {
            Err(self.exceeded(Limit::Memory))
        } else {
            Ok(())
        }
    }

    /// Checks a quantity that the caller counts itself.
    pub(crate) fn admit(&self, limit: Limit, amount: usize) -> Bounded<()> {
        if amount as u64 <= limit.at(self.factor) {
            return Ok(());
        }
        let (exceeded, needed) = (self.exceeded(limit), (amount as u64).div_ceil(limit.at(1)));
        Err(Exceeded { suggested: exceeded.suggested.max(needed as u32), ..exceeded })
    }

    pub(crate) fn allowance(&self, limit: Limit) -> u64 {
        limit.at(self.factor)
    }

    pub(crate) fn exceeded(&self, limit: Limit) -> Exceeded {
        Exceeded { limit, factor: self.factor, suggested: self.factor.saturating_mul(4).max(1) }
    }

    #[inline(always)]
    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    pub(crate) fn work_left(&self) -> u64 {
        self.max_work.saturating_sub(self.work)
    }

    /// Leaves at most `steps` of the work that is left, and returns what it has set aside.
    pub(crate) fn ration(&mut self, steps: u64) -> Reserve {
        let reserve = self.work_left().saturating_sub(steps);
        self.max_work -= reserve;
        Reserve(reserve)
    }

    pub(crate) fn restore(&mut self, Reserve(reserve): Reserve) {
        self.max_work += reserve;
    }

    /// What is left for fallbacks, which may come to nothing. They get half the work limit on top
    /// of it, so that they cannot starve a question which fits without them.
    pub(crate) fn fallback_work_left(&self) -> u64 {
        (self.work_limit.at(self.factor) / 2).saturating_sub(self.fallback_work)
    }

    pub(crate) fn spend_on_fallback(&mut self, steps: u64) {
        self.fallback_work += steps;
    }

    /// Counts the work since `earlier` as that of a fallback instead.
    pub(crate) fn write_off_since(&mut self, earlier: u64) {
        self.fallback_work += std::mem::replace(&mut self.work, earlier) - earlier;
    }

    /// Starts a new question over what earlier ones left in memory.
    pub(crate) fn renew_work(&mut self) {
        (self.work, self.fallback_work) = (0, 0);
    }

    /// Starts a new question with the work that is left, and at least a twentieth of all.
    pub(crate) fn top_up(&mut self) {
        self.work = self.work.min(self.max_work / 20 * 19);
    }

    pub(crate) fn add_work_of(&mut self, other: &Budget) {
        self.work += other.work;
        self.fallback_work += other.fallback_work;
    }

    pub(crate) fn memory(&self) -> u64 {
        self.memory
    }

    /// Whether earlier questions still hold over an eighth of the memory that was free at `base`.
    pub(crate) fn is_crowded_since(&self, base: u64) -> bool {
        self.memory - base > self.max_memory.saturating_sub(base) / 8
    }
}
