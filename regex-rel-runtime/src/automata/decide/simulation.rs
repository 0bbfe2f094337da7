//! For how long one state can mirror the moves of another.
//!
//! If the mirror can follow for `n` moves, every string shorter than `n` that the leader matches
//! is the mirror's too. If it can follow for ever it *simulates* the leader, and a search can drop
//! the pair, as in Abdulla et al., "When simulation meets antichains" (2010). A finite `n` still
//! tells the search how far off a witness is, which steers it straight through `.{0,200}`.
//!
//! Only the games that a search asks about are played, as in Liu and Smolka, "Simple linear-time
//! algorithms for minimal fixed points" (1998). Each starts at [`NEVER`] and falls, and the values
//! are true bounds once no game is left to review.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::antichain::NONE;
use crate::automata::nfa::{Edge, Kind, Nfa, State};
use crate::util::budget::{Bounded, cost};
use crate::util::intern::{Index, mix};

/// The bound of a leader that cannot escape.
pub(super) const NEVER: u32 = u32::MAX;

/// The greatest bound that is a length.
const FAR: u32 = NEVER - 1;

const BYTES_PER_LINK: usize = size_of::<(u32, u32)>();

struct Game {
    leader: State,
    mirror: State,
    /// No string that the leader has and the mirror lacks is shorter.
    bound: u32,
    /// The first link of the list of games that rely on `bound`.
    reliant: u32,
    under_review: bool,
}

#[derive(Default)]
pub(super) struct Simulation {
    games: Vec<Game>,
    index: Index,
    /// A game, and the next link of its list.
    links: Vec<(u32, u32)>,
    /// Games to review, lowest cause first, so that most bounds fall only once.
    reviews: BinaryHeap<Reverse<u128>>,
    /// How many games there were when `reviews` was last empty. Their bounds are final: each relies
    /// only on games among them, and a bound falls only after one that it relies on has.
    settled: u32,
    /// The work done here during the current search.
    work: u64,
    bytes: usize,
}

/// What is known of a game without playing it.
enum Standing {
    Decided(u32),
    Playing(u32),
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

    /// A lower bound on the length of a string of `leader` that is in no state of `mirrors`.
    ///
    /// Games get at most two thirds of what the search has `spent`, so they cannot starve one that
    /// they do not help.
    pub(super) fn escape_bound(
        &mut self,
        nfa: &mut Nfa,
        leader: State,
        mirrors: &[State],
        spent: u64,
    ) -> Bounded<u32> {
        let began_at = nfa.budget().work();
        let deadline = began_at + (2 * spent).saturating_sub(3 * self.work);
        let bound = loop {
            let (mut bound, mut unplayed) = (0, None);
            for &mirror in mirrors {
                match self.standing(nfa, leader, mirror) {
                    Standing::Decided(known) => bound = bound.max(known),
                    Standing::Playing(_) => {}
                    Standing::Unplayed => {
                        let candidate = (distance(nfa, leader, mirror), mirror);
                        unplayed = Some(unplayed.map_or(candidate, |held| candidate.min(held)));
                    }
                }
            }
            if bound == NEVER || nfa.budget().work() >= deadline {
                break bound;
            }
            if self.reviews.is_empty() {
                let Some((_, mirror)) = unplayed else { break bound };
                self.open(nfa, leader, mirror);
            }
            self.settle(nfa, deadline)?;
        };
        self.work += nfa.budget().work() - began_at;
        Ok(bound)
    }

    fn settle(&mut self, nfa: &mut Nfa, deadline: u64) -> Bounded<()> {
        while nfa.budget().work() < deadline {
            let Some(Reverse(key)) = self.reviews.pop() else { break };
            let id = key as u32;
            self.games[id as usize].under_review = false;
            let bound = self.review(nfa, id)?;
            let game = &mut self.games[id as usize];
            if bound < game.bound {
                debug_assert!(id >= self.settled);
                game.bound = bound;
                let mut link = std::mem::replace(&mut game.reliant, NONE);
                while link != NONE {
                    let (reliant, next) = self.links[link as usize];
                    self.schedule(reliant, bound);
                    link = next;
                }
            }
            nfa.budget().spend(cost::INSERT + cost::LOOK_UP);
            nfa.budget().check()?;
        }
        if self.reviews.is_empty() {
            self.settled = self.games.len() as u32;
        }
        Ok(())
    }

    /// The bound that the leader's best move gets against the mirror's best answer.
    fn review(&mut self, nfa: &mut Nfa, id: u32) -> Bounded<u32> {
        let Game { leader, mirror, .. } = self.games[id as usize];
        nfa.expand(leader)?;
        nfa.expand(mirror)?;
        if nfa.accepts(leader) && !nfa.accepts(mirror) {
            return Ok(0);
        }
        let mut lowest = NEVER;
        for edge in nfa.edge_ids(leader) {
            let edge = nfa.edge(edge);
            let shortest = nfa.facts(edge.target).lengths.min.min(FAR);
            let mut unanswered = edge.mask;
            // A move that cannot end sooner than another already does needs no answer.
            while unanswered != 0 && (lowest == NEVER || shortest + 1 < lowest) {
                let answer = self.answer(nfa, id, edge.target, mirror, edge.word, unanswered);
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

    /// The mirror's most promising edge on a class of `mask`: its classes, and its bound so far.
    /// The game `id` comes to rely on that bound.
    fn answer(
        &mut self,
        nfa: &mut Nfa,
        id: u32,
        leader: State,
        mirror: State,
        word: u32,
        mask: u64,
    ) -> Option<(u64, u32)> {
        let mut best: Option<((u32, u64), Edge, Standing)> = None;
        for edge in nfa.edge_ids_in(mirror, word) {
            let edge = nfa.edge(edge);
            nfa.budget().spend(1);
            if edge.mask & mask == 0 {
                continue;
            }
            let standing = self.standing(nfa, leader, edge.target);
            let merit = match standing {
                Standing::Decided(bound) => (bound, u64::MAX),
                Standing::Playing(game) => (self.games[game as usize].bound, u64::MAX - 1),
                Standing::Unplayed => (NEVER, u64::MAX / 2 - distance(nfa, leader, edge.target)),
            };
            if best.as_ref().is_none_or(|(held, ..)| merit > *held) {
                best = Some((merit, edge, standing));
            }
        }
        let ((bound, _), edge, standing) = best?;
        let game = match standing {
            Standing::Decided(_) => return Some((edge.mask, bound)),
            Standing::Playing(game) => game,
            Standing::Unplayed => self.open(nfa, leader, edge.target),
        };
        let reliant = &mut self.games[game as usize].reliant;
        self.links.push((id, std::mem::replace(reliant, self.links.len() as u32)));
        self.hold(nfa, BYTES_PER_LINK);
        Some((edge.mask, bound))
    }

    fn standing(&self, nfa: &mut Nfa, leader: State, mirror: State) -> Standing {
        nfa.budget().spend(cost::VISIT);
        let (shortest, theirs) = (nfa.facts(leader).lengths.min, nfa.facts(mirror));
        if shortest < theirs.lengths.min || shortest > theirs.lengths.max {
            return Standing::Decided(shortest.min(FAR));
        }
        if nfa.states().covers(mirror, leader) {
            return Standing::Decided(NEVER);
        }
        if let Some(bound) = bound_by_length(nfa, leader, mirror) {
            return Standing::Decided(bound);
        }
        nfa.budget().spend(cost::LOOK_UP);
        match self.find(leader, mirror) {
            Ok(id) if id < self.settled => Standing::Decided(self.games[id as usize].bound),
            Ok(id) => Standing::Playing(id),
            Err(_) => Standing::Unplayed,
        }
    }

    fn find(&self, leader: State, mirror: State) -> Result<u32, usize> {
        let games = &*self.games;
        self.index.find(hash(leader, mirror), |id| {
            games[id].leader == leader && games[id].mirror == mirror
        })
    }

    fn open(&mut self, nfa: &mut Nfa, leader: State, mirror: State) -> u32 {
        let vacant = self.find(leader, mirror).expect_err("the game is unplayed");
        let id = self.index.insert(hash(leader, mirror), vacant);
        self.games.push(Game { leader, mirror, bound: NEVER, reliant: NONE, under_review: false });
        self.hold(nfa, size_of::<Game>() + Index::BYTES_PER_ENTRY + BYTES_PER_LINK);
        self.schedule(id, 0);
        id
    }

    fn schedule(&mut self, id: u32, cause: u32) {
        if !std::mem::replace(&mut self.games[id as usize].under_review, true) {
            self.reviews.push(Reverse((cause as u128) << 32 | id as u128));
        }
    }

    fn hold(&mut self, nfa: &mut Nfa, bytes: usize) {
        self.bytes += bytes;
        nfa.budget().hold(bytes);
    }
}

/// The bound against a mirror such as `.{1,253}`, which only counts the leader's characters.
fn bound_by_length(nfa: &mut Nfa, leader: State, mirror: State) -> Option<u32> {
    let (facts, is_one_word, states) =
        (*nfa.facts(leader), nfa.alphabet().words() == 1, nfa.states());
    let (Kind::Term(term), counter) = (states.kind(leader), states.counter(mirror)?) else {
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

fn hash(leader: State, mirror: State) -> u64 {
    mix((leader.index() as u64) << 32, mirror.index() as u64)
}

/// How unlike two states look. In an edited pattern, the nearest is the leader's counterpart.
fn distance(nfa: &Nfa, leader: State, mirror: State) -> u64 {
    let (a, b) = (nfa.facts(leader), nfa.facts(mirror));
    let shorter_reach = a.lengths.max.saturating_sub(b.lengths.max).min(1 << 16);
    a.lengths.min.abs_diff(b.lengths.min) as u64 + shorter_reach as u64
}
