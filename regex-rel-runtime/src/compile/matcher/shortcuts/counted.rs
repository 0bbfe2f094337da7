//! Recognises languages of so many characters of one class, the first of which may have another.

use crate::automata::dfa::Dfa;

pub(crate) struct Counted {
    /// Whether each class of the DFA is in the one that is counted.
    pub(crate) is_inside: Vec<bool>,
    fewest: usize,
    most: usize,
    has_head: bool,
}

impl Counted {
    pub(crate) fn of(dfa: &Dfa) -> Option<Counted> {
        let dead = dfa.dead?;
        let inside = |state: u32| dfa.row(state).iter().map(|&target| target != dead).collect();
        // The states must form a chain, which ends or loops on its last.
        let (mut chain, mut loops) = (vec![0], false);
        while !loops {
            let last = chain[chain.len() - 1];
            let Some(&next) = dfa.row(last).iter().find(|&&target| target != dead) else { break };
            if next < last || dfa.row(last).iter().any(|&other| other != dead && other != next) {
                return None;
            }
            loops = next == last;
            chain.push(next);
        }
        let (_, steps) = chain.split_last()?;
        let is_inside: Vec<bool> = inside(*steps.last()?);
        let accepts = |state: &u32| dfa.outcomes[*state as usize] != 0;
        let (fewest, most) =
            (chain.iter().position(accepts)?, if loops { usize::MAX } else { steps.len() });
        let is_regular = chain[fewest..].iter().all(accepts)
            && steps[1..].iter().all(|&state| inside(state) == is_inside);
        is_regular.then(|| Counted { has_head: inside(0) != is_inside, is_inside, fewest, most })
    }

    /// The counts saturate, since only short input is counted.
    pub(crate) fn encode(&self) -> Vec<u8> {
        let byte = |count: usize| count.min(u8::MAX.into()) as u8;
        vec![byte(self.fewest), byte(self.most), self.has_head.into()]
    }
}
