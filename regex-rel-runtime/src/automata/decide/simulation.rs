//! The simulation game: for how long one state can copy the moves of another.
//!
//! In each round the *spoiler* takes an edge, and the *duplicator* must take one of the same class.
//! The spoiler wins once it accepts and the duplicator does not. If that takes at least `n` rounds,
//! the duplicator has each of the spoiler's strings that is shorter than `n`:
//!
//! ```text
//! spoiler   duplicator   bound
//! a{3}b     [ab]{4}      NEVER   it simulates the spoiler, so a search can drop the pair
//! a{3}b     a{3}c        4       no witness is nearer than that
//! ```
//!
//! The first use is that of Abdulla et al., "When simulation meets antichains" (2010). The second
//! steers A* straight through a gap such as `.{0,200}`.
//!
//! Only the games that a search asks about are played, as in Liu and Smolka, "Simple linear-time
//! algorithms for minimal fixed points" (1998). Each bound starts at [`NEVER`] and falls, and they
//! are true bounds once no game is left to review.

use super::queue::Queue;
use crate::automata::nfa::{Edge, Nfa, State, StateKind};
use crate::util::budget::{Bounded, cost};
use crate::util::id::id_type;
use crate::util::intern::{Index, hash_list};

/// The bound of a spoiler that cannot escape.
pub(super) const NEVER: u32 = u32::MAX;

/// The greatest bound that is a length.
const FAR: u32 = NEVER - 1;

id_type! {
    /// A [`Game`].
    struct GameId;
}

id_type! {
    /// A [`Dependant`].
    struct DependantId;
}

/// An entry in the linked list of the games to review when a game's bound falls.
#[derive(Clone, Copy)]
struct Dependant {
    game: GameId,
    next: Option<DependantId>,
}

struct Game {
    spoiler: State,
    duplicator: State,
    /// No string that the spoiler has and the duplicator lacks is shorter.
    bound: u32,
    dependants: Option<DependantId>,
    under_review: bool,
}

#[derive(Default)]
pub(super) struct Simulation {
    games: Vec<Game>,
    index: Index,
    dependants: Vec<Dependant>,
    /// Games to review, by the bound whose fall calls for it. The lowest comes first, so
    /// that most bounds fall only once.
    reviews: Queue,
    /// How many games there were when `reviews` was last empty. Their bounds are final: each relies
    /// only on games among them, and a bound falls only after one that it relies on has.
    settled: usize,
    /// The work done here during the current search.
    work: u64,
    bytes: usize,
}

/// What is known of a game without playing it.
enum Standing {
    Decided(u32),
    Playing(GameId),
    Unplayed,
}

impl Simulation {
    /// Starts the account of a new search.
    pub(super) fn renew(&mut self) {
        self.work = 0;
    }

    pub(super) fn clear(&mut self, nfa: &mut Nfa) {
        nfa.budget().release(std::mem::take(self).bytes);
    }

    /// A lower bound on the length of a string of `spoiler` that is in no state of `duplicators`.
    ///
    /// Games get at most two thirds of what the search has `spent`, so they cannot starve one that
    /// they do not help.
    pub(super) fn escape_bound(
        &mut self,
        nfa: &mut Nfa,
        spoiler: State,
        duplicators: &[State],
        spent: u64,
    ) -> Bounded<u32> {
        let began_at = nfa.budget().work();
        let deadline = began_at + (2 * spent).saturating_sub(3 * self.work);
        let bound = loop {
            let (mut bound, mut unplayed) = (0, None);
            for &duplicator in duplicators {
                match self.standing(nfa, spoiler, duplicator) {
                    Standing::Decided(known) => bound = bound.max(known),
                    Standing::Playing(_) => {}
                    Standing::Unplayed => {
                        let candidate = (distance(nfa, spoiler, duplicator), duplicator);
                        unplayed = Some(unplayed.map_or(candidate, |held| candidate.min(held)));
                    }
                }
            }
            if bound == NEVER || nfa.budget().work() >= deadline {
                break bound;
            }
            if self.reviews.is_empty() {
                let Some((_, duplicator)) = unplayed else { break bound };
                self.open(nfa, spoiler, duplicator);
            }
            self.settle(nfa, deadline)?;
        };
        self.work += nfa.budget().work() - began_at;
        Ok(bound)
    }

    fn settle(&mut self, nfa: &mut Nfa, deadline: u64) -> Bounded<()> {
        while nfa.budget().work() < deadline {
            let Some((_, at)) = self.reviews.pop() else { break };
            let id = GameId::new(at);
            self.games[id.index()].under_review = false;
            let bound = self.review(nfa, id)?;
            let game = &mut self.games[id.index()];
            if bound < game.bound {
                debug_assert!(id.index() >= self.settled);
                game.bound = bound;
                let mut cursor = game.dependants.take();
                while let Some(at) = cursor {
                    let Dependant { game, next } = self.dependants[at.index()];
                    self.schedule(game, bound);
                    cursor = next;
                }
            }
            nfa.budget().spend(cost::INSERT + cost::LOOK_UP);
            nfa.budget().check()?;
        }
        if self.reviews.is_empty() {
            self.settled = self.games.len();
        }
        Ok(())
    }

    /// The bound that the spoiler's best move gets against the duplicator's best answer.
    fn review(&mut self, nfa: &mut Nfa, id: GameId) -> Bounded<u32> {
        let Game { spoiler, duplicator, .. } = self.games[id.index()];
        nfa.expand(spoiler)?;
        nfa.expand(duplicator)?;
        if nfa.accepts(spoiler) && !nfa.accepts(duplicator) {
            return Ok(0);
        }
        let mut lowest = NEVER;
        for edge in nfa.edge_ids(spoiler) {
            let edge = nfa.edge(edge);
            let shortest = nfa.facts(edge.target).lengths.min.min(FAR);
            let mut unanswered = edge.mask;
            // A move that cannot end sooner than another already does needs no answer.
            while unanswered != 0 && (lowest == NEVER || shortest + 1 < lowest) {
                let answer = self.answer(nfa, id, edge.target, duplicator, edge.word, unanswered);
                let (mask, bound) = answer.unwrap_or((unanswered, 0));
                if bound != NEVER {
                    lowest = lowest.min((bound.max(shortest) + 1).min(FAR));
                }
                unanswered &= !mask;
            }
            nfa.budget().check()?;
        }
        Ok(lowest)
    }

    /// The duplicator's most promising edge on a class of `mask`: its classes, and its bound so far.
    /// The game `id` comes to rely on that bound.
    fn answer(
        &mut self,
        nfa: &mut Nfa,
        id: GameId,
        spoiler: State,
        duplicator: State,
        word: u32,
        mask: u64,
    ) -> Option<(u64, u32)> {
        let mut best: Option<((u32, u64), Edge, Standing)> = None;
        for edge in nfa.edge_ids_in(duplicator, word) {
            let edge = nfa.edge(edge);
            nfa.budget().spend(1);
            if edge.mask & mask == 0 {
                continue;
            }
            let standing = self.standing(nfa, spoiler, edge.target);
            // The highest bound wins. Ties go to a decided game, then to one in play, then to the
            // state that looks most like the spoiler.
            let merit = match standing {
                Standing::Decided(bound) => (bound, u64::MAX),
                Standing::Playing(game) => (self.games[game.index()].bound, u64::MAX - 1),
                Standing::Unplayed => (NEVER, u64::MAX / 2 - distance(nfa, spoiler, edge.target)),
            };
            if best.as_ref().is_none_or(|(held, ..)| merit > *held) {
                best = Some((merit, edge, standing));
            }
        }
        let ((bound, _), edge, standing) = best?;
        let game = match standing {
            Standing::Decided(_) => return Some((edge.mask, bound)),
            Standing::Playing(game) => game,
            Standing::Unplayed => self.open(nfa, spoiler, edge.target),
        };
        let next =
            self.games[game.index()].dependants.replace(DependantId::new(self.dependants.len()));
        self.dependants.push(Dependant { game: id, next });
        self.hold(nfa, size_of::<Dependant>());
        Some((edge.mask, bound))
    }

    fn standing(&self, nfa: &mut Nfa, spoiler: State, duplicator: State) -> Standing {
        nfa.budget().spend(cost::VISIT);
        let (shortest, theirs) = (nfa.facts(spoiler).lengths.min, nfa.facts(duplicator));
        if shortest < theirs.lengths.min || shortest > theirs.lengths.max {
            return Standing::Decided(shortest.min(FAR));
        }
        if nfa.states().covers(duplicator, spoiler) {
            return Standing::Decided(NEVER);
        }
        if let Some(bound) = bound_by_length(nfa, spoiler, duplicator) {
            return Standing::Decided(bound);
        }
        nfa.budget().spend(cost::LOOK_UP);
        let is_it = |at: usize| {
            self.games[at].spoiler == spoiler && self.games[at].duplicator == duplicator
        };
        match self.index.find(hash_list(&[spoiler, duplicator]), is_it) {
            Some(at) if at < self.settled => Standing::Decided(self.games[at].bound),
            Some(at) => Standing::Playing(GameId::new(at)),
            None => Standing::Unplayed,
        }
    }

    /// Starts a game that is unplayed.
    fn open(&mut self, nfa: &mut Nfa, spoiler: State, duplicator: State) -> GameId {
        let id =
            GameId::new(self.index.insert(hash_list(&[spoiler, duplicator]), self.games.len()));
        self.games.push(Game {
            spoiler,
            duplicator,
            bound: NEVER,
            dependants: None,
            under_review: false,
        });
        self.hold(nfa, size_of::<Game>() + Index::BYTES_PER_ENTRY + size_of::<Dependant>());
        self.schedule(id, 0);
        id
    }

    fn schedule(&mut self, id: GameId, cause: u32) {
        if !std::mem::replace(&mut self.games[id.index()].under_review, true) {
            self.reviews.push([cause, 0], id.index());
        }
    }

    fn hold(&mut self, nfa: &mut Nfa, bytes: usize) {
        self.bytes += bytes;
        nfa.budget().hold(bytes);
    }
}

/// The bound against a duplicator such as `.{1,253}`, which only counts the spoiler's characters.
fn bound_by_length(nfa: &mut Nfa, spoiler: State, duplicator: State) -> Option<u32> {
    let facts = *nfa.facts(spoiler);
    let is_one_word = nfa.alphabet().words() == 1;
    let states = nfa.states();
    let (StateKind::Term(term), counter) = (states.kind(spoiler), states.counter(duplicator)?)
    else {
        return None;
    };
    let terms = states.terms();
    let only_counts = is_one_word
        && State::of(counter.rest) == State::EMPTY
        && counter.count.min <= facts.lengths.min
        && terms.is_set(counter.body)
        && terms.letters(term) & !terms.mask(counter.body, 0) == 0;
    let most = counter.count.max;
    only_counts.then(|| if facts.lengths.max <= most { NEVER } else { (most + 1).min(FAR) })
}

/// How unlike two states look. In an edited pattern, the nearest is the spoiler's counterpart.
fn distance(nfa: &Nfa, spoiler: State, duplicator: State) -> u64 {
    let (a, b) = (nfa.facts(spoiler), nfa.facts(duplicator));
    let shorter_reach = a.lengths.max.saturating_sub(b.lengths.max).min(1 << 16);
    a.lengths.min.abs_diff(b.lengths.min) as u64 + shorter_reach as u64
}
