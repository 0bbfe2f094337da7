//! Minimal DFAs, and the expressions that they give when the shape of a pattern is no help.

use std::collections::BTreeMap;

use super::arena::{Arena, ExprId, Gnfa, STEPS_PER_PART, Vertex};
use super::failure::Attempt;
use super::form::Form;
use crate::automata::dfa::{Dfa, StateId};
use crate::language::Language;
use crate::syntax::{CharSet, Syntax};
use crate::util::options::Mode;

/// What setting up the engine for one DFA costs, which its own budget does not count.
const STEPS_PER_DFA: usize = 20_000;

pub(super) struct Automaton {
    dfa: Dfa,
    states: Vec<StateId>,
    /// The state from which every string is accepted.
    universal: Option<u32>,
}

impl Automaton {
    pub(super) const START: u32 = 0;

    /// The DFA of `language`. One that a static matcher could not have is too large to write, so
    /// it gets only that much work, and a hopeless case ends soon.
    pub(super) fn new(arena: &mut Arena, language: &Language) -> Attempt<Automaton> {
        let (dfa, used) = language.static_dfa()?;
        arena.budget.spend(STEPS_PER_DFA + used.work() as usize);
        arena.budget.hold(size_of_val(&*dfa.table) + size_of_val(&*dfa.intervals));
        arena.budget.check()?;
        let universal = (0..dfa.outcomes.len() as u32).find(|&state| {
            dfa.outcomes[state as usize] != 0 && dfa.row(state).iter().all(|&next| next == state)
        });
        Ok(Automaton { states: dfa.states().collect(), dfa, universal })
    }

    pub(super) fn accepts(&self, state: u32) -> bool {
        self.dfa.outcomes[state as usize] != 0
    }

    /// The answer that every string gets from `state`, if they all get the same.
    pub(super) fn verdict(&self, state: u32) -> Option<bool> {
        [self.dfa.dead, self.universal].contains(&Some(state)).then(|| self.accepts(state))
    }

    /// The characters that lead from `state` to each other one.
    pub(super) fn moves(&self, arena: &mut Arena, state: u32) -> Vec<(u32, CharSet)> {
        arena.budget.spend(4 * STEPS_PER_PART * self.dfa.intervals.len());
        let mut ranges: BTreeMap<u32, Vec<(char, char)>> = BTreeMap::new();
        for (range, next) in self.dfa.transitions(self.states[state as usize]) {
            ranges.entry(next.index() as u32).or_default().push(range.into_inner());
        }
        ranges.into_iter().map(|(next, ranges)| (next, CharSet::from_ranges(ranges))).collect()
    }

    /// The accepted strings. To be searched for, they stop as soon as the rest cannot matter.
    fn form(&self, arena: &mut Arena, mode: Mode) -> Attempt<Form> {
        let stops_early = mode == Mode::Search && self.universal.is_some();
        let end = if stops_early { ExprId::KEPT_END } else { ExprId::EMPTY };
        let graph = Gnfa::explore(arena, Automaton::START, &mut |arena, state| {
            if stops_early && self.universal == Some(state) {
                return Ok(Vertex { moves: Vec::new(), exit: Some((0, ExprId::EMPTY)) });
            }
            let mut moves = self.moves(arena, state);
            moves.retain(|&(next, _)| self.verdict(next) != Some(false));
            let moves = moves.into_iter().map(|(next, chars)| (next, arena.set(chars))).collect();
            Ok(Vertex { moves, exit: self.accepts(state).then_some((0, end)) })
        })?;
        let root = graph.paths(arena)?.first().map_or(ExprId::NOTHING, |&(_, strings)| strings);
        Ok(if stops_early {
            Form { root: arena.concat(&[ExprId::KEPT_START, root]), mode }
        } else {
            Form { root, mode: Mode::Whole }
        })
    }
}

/// The strings of `language`, worked out from its DFA for a pattern in `mode`.
pub(super) fn from_dfa(arena: &mut Arena, language: &Language, mode: Mode) -> Attempt<Form> {
    Automaton::new(arena, language)?.form(arena, mode)
}

/// If anything may come before a string of `language`: the least that a search has to find. Its DFA
/// lacks all the edges by which that of the language starts over.
pub(super) fn from_core(arena: &mut Arena, language: &Language) -> Attempt<Option<Form>> {
    let any = Language::parse("(?s).", Syntax::Rust).expect("a valid pattern");
    let mut covers = |longer: &Language| -> Attempt<bool> {
        let extra = Automaton::new(arena, &longer.difference(language))?;
        Ok(extra.verdict(Automaton::START) == Some(false))
    };
    let (prefixed, suffixed) = (any.concat(language), language.concat(&any));
    if !covers(&prefixed)? {
        return Ok(None);
    }
    let (core, end) = match covers(&suffixed)? {
        true => (language.difference(&prefixed).difference(&suffixed), ExprId::EMPTY),
        false => (language.difference(&prefixed), ExprId::KEPT_END),
    };
    let core = from_dfa(arena, &core, Mode::Whole)?.root;
    Ok(Some(Form { root: arena.concat(&[core, end]), mode: Mode::Search }))
}
