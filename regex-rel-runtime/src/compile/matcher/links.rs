//! The subset construction with failure links, for searches through long lists of words.
//!
//! A state of such a search is a union of sets: what is left of the oldest attempt at a match, of
//! the next, and so on down to the set that starts new attempts. Here a state is its first set and a
//! link to the state of all the others, and has edges only where that first set has. For plain words
//! this is Aho and Corasick's automaton. It is exact for any NFA, but it is not minimal.

use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::{Bounded, Limit, cost};
use crate::util::intern::Lists;

/// The states of no string and of every string.
pub(super) const DEAD: u32 = 0;
pub(super) const MATCHED: u32 = 1;

/// What a state takes beside its set and its edges.
const BYTES_PER_STATE: usize = 32;

/// Each state's link has a lower number than the state itself.
pub(super) struct Linked {
    pub(super) start: u32,
    pub(super) states: Vec<LinkedState>,
    /// A class and a target. Those of each state are sorted.
    edges: Vec<(u32, u32)>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct LinkedState {
    pub(super) link: u32,
    pub(super) accepts: bool,
    edges_start: u32,
    edges_end: u32,
}

impl Linked {
    /// Gives up beyond `most_states`.
    pub(super) fn new(nfa: &mut Nfa, start: State, most_states: usize) -> Bounded<Linked> {
        let matched = LinkedState { link: MATCHED, accepts: true, ..LinkedState::default() };
        let states = vec![LinkedState::default(), matched];
        let linked = Linked { start: DEAD, states, edges: Vec::new() };
        let mut builder = Linker { linked, sets: Lists::new(), pairs: Lists::new(), nfa };
        for reserved in [DEAD, MATCHED] {
            builder.pairs.intern(&[u32::MAX, reserved], builder.nfa.budget());
        }
        builder.linked.start = builder.bottom(&[start])?;
        let mut blocks = Blocks::default();
        while builder.linked.states.len() < builder.pairs.len() {
            builder.add_next_state(&mut blocks)?;
            let budget = builder.nfa.budget();
            budget.admit(Limit::States, builder.pairs.len())?;
            if builder.pairs.len() > most_states {
                return Err(budget.exceeded(Limit::States));
            }
        }
        Ok(builder.linked)
    }

    #[inline(always)]
    pub(super) fn edges(&self, state: u32) -> &[(u32, u32)] {
        let LinkedState { edges_start, edges_end, .. } = self.states[state as usize];
        &self.edges[edges_start as usize..edges_end as usize]
    }
}

struct Linker<'a> {
    nfa: &'a mut Nfa,
    linked: Linked,
    sets: Lists<State>,
    /// The first set and the link of each state.
    pairs: Lists<u32>,
}

impl Linker<'_> {
    fn add_next_state(&mut self, blocks: &mut Blocks) -> Bounded<()> {
        let pair = self.pairs.get(self.linked.states.len() as u32);
        let (set, link) = (self.sets.get(pair[0]).to_vec(), pair[1]);
        let mut state = LinkedState { link, ..self.linked.states[link as usize] };
        state.accepts |= self.nfa.expand_all(&set)?;
        state.edges_start = self.linked.edges.len() as u32;

        let mut words = Vec::new();
        for &member in &set {
            words.extend(self.nfa.edge_ids(member).map(|id| self.nfa.edge(id).word));
        }
        words.sort_unstable();
        words.dedup();
        let mut edges = Vec::new();
        for word in words {
            self.nfa.split(&set, self.nfa.alphabet().full(word), blocks)?;
            for at in 0..blocks.len() {
                let (label, targets) = blocks.get(at);
                for class in label.classes().filter(|_| !targets.is_empty()) {
                    let inherited = self.next(link, class.as_u32());
                    let target = if link == DEAD {
                        self.bottom(targets)?
                    } else {
                        self.join(targets, inherited)
                    };
                    if target != inherited {
                        edges.push((class.as_u32(), target));
                    }
                    self.nfa.budget().check()?;
                }
            }
        }
        edges.sort_by_key(|&(class, _)| class);
        edges.dedup_by_key(|&mut (class, _)| class);
        self.nfa.budget().hold(BYTES_PER_STATE + size_of_val(&*edges));
        self.linked.edges.extend_from_slice(&edges);
        state.edges_end = self.linked.edges.len() as u32;
        self.linked.states.push(state);
        Ok(())
    }

    /// Where `class` leads from a state that has been added.
    fn next(&mut self, mut state: u32, class: u32) -> u32 {
        while state > MATCHED {
            self.nfa.budget().spend(cost::LOOK_UP);
            let edges = self.linked.edges(state);
            match edges.get(edges.partition_point(|edge| edge.0 < class)) {
                Some(&(same, target)) if same == class => return target,
                _ => state = self.linked.states[state as usize].link,
            }
        }
        state
    }

    /// The state of `set`, whose members that take any character go at the bottom of its links.
    fn bottom(&mut self, set: &[State]) -> Bounded<u32> {
        self.nfa.expand_all(set)?;
        let (nfa, mut lasting) = (&*self.nfa, set.to_vec());
        lasting.retain(|&member| {
            let taken = nfa.edge_ids_in(member, 0).fold(0, |taken, id| taken | nfa.edge(id).mask);
            taken == nfa.alphabet().full(0).mask
        });
        let bottom = self.join(&lasting, DEAD);
        Ok(self.join(set, bottom))
    }

    /// The state of `set` together with those of `link`.
    fn join(&mut self, set: &[State], link: u32) -> u32 {
        if link == MATCHED || set == [self.nfa.states().universal()] {
            return MATCHED;
        }
        // No member is in a chain twice, or a loop would make it grow for ever.
        let (mut new, mut lower) = (set.to_vec(), link);
        while lower != DEAD && !new.is_empty() {
            self.nfa.budget().spend(cost::LOOK_UP * new.len());
            let pair = self.pairs.get(lower);
            let known = self.sets.get(pair[0]);
            new.retain(|member| known.binary_search(member).is_err());
            lower = pair[1];
        }
        if new.is_empty() {
            return link;
        }
        let set = self.sets.intern(&new, self.nfa.budget());
        self.pairs.intern(&[set, link], self.nfa.budget())
    }
}
