//! Looks for a text and a mark on which two formulas differ.
//!
//! A state is the two formulas that are left after some text, over the nodes that its last symbol
//! has led to. Reading a symbol replaces each variable by its [closure](super::closure), and then
//! each step by the node after it, or by false. The search ends, because there are only so many
//! functions of these variables. A state whose two formulas are equal is dropped, as they stay so.

use super::agenda::Agenda;
use super::bdd::Formula;
use super::closure::{Evaluator, History, Mark, Surroundings};
use super::projection::Projection;
use super::symbols::{PairRole, Symbol, Symbols};
use crate::automata::alphabet::Label;
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId, SetId};
use crate::layout::regex::context;
use crate::syntax::Side;
use crate::util::bits::ones;
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

/// A text, and the position in it from which the two match differently.
pub(super) struct Example {
    pub(super) text: Vec<Symbol>,
    pub(super) start: usize,
}

#[derive(Clone, Copy)]
struct Residual {
    formulas: [Formula; 2],
    /// The match has started. Until then the text only sets the scene for what looks back.
    has_started: bool,
    is_marked: bool,
    before: Side,
    history: History,
    /// The low half that must come next.
    awaited: Option<Symbol>,
}

/// A state, and the state and the symbol from which it was first reached.
struct Visit {
    state: Residual,
    source: Option<(usize, Option<Symbol>)>,
}

pub(super) struct Explorer<'a> {
    nodes: &'a [Node],
    symbols: &'a Symbols,
    closure: Evaluator<'a>,
    /// For each node, whether it leads to a look-behind.
    looks_behind: Vec<bool>,
    /// For each side that the assertions tell apart, its symbols that can start a character.
    sides: Vec<(Side, Vec<Label>)>,
    /// The side in `sides` that stands for each.
    side_of: [Side; 6],
    starts_inside_pairs: bool,
    seen: Lists<u32>,
    visits: Vec<Visit>,
    agenda: Agenda,
}

impl<'a> Explorer<'a> {
    pub(super) fn new(
        graph: &'a Projection,
        symbols: &'a Symbols,
        budget: &mut Budget,
    ) -> Explorer<'a> {
        let side_of = distinct_sides(&graph.nodes);
        let mut sides = vec![(Side::Edge, Vec::<Label>::new())];
        for symbol in symbols.all().filter(|&symbol| symbols.role(symbol) != PairRole::Low) {
            let (side, label) = (side_of[symbols.side(symbol) as usize], symbol.label());
            let at = sides.iter().position(|known| known.0 == side).unwrap_or_else(|| {
                sides.push((side, Vec::new()));
                sides.len() - 1
            });
            match sides[at].1.last_mut() {
                Some(last) if last.word == label.word => last.mask |= label.mask,
                _ => sides[at].1.push(label),
            }
            budget.spend(cost::VISIT);
        }
        let is_backward = |kind| matches!(kind, Kind::Backtracking(Backtracking::StepBack(_)));
        Explorer {
            nodes: &graph.nodes,
            symbols,
            closure: Evaluator::new(graph, budget),
            looks_behind: graph.leading_to(is_backward),
            sides,
            side_of,
            starts_inside_pairs: false,
            seen: Lists::new(),
            visits: Vec::new(),
            agenda: Agenda::default(),
        }
    }

    /// A text on which the preferred paths from `entries` leave the tag at different places. If
    /// there is none, the search may go on with other entries, and skips what it has seen.
    pub(super) fn run(
        &mut self,
        entries: [NodeId; 2],
        budget: &mut Budget,
    ) -> Bounded<Option<Example>> {
        let formulas = entries.map(|entry| self.closure.tags_mark(entry, budget));
        self.tell_apart(formulas, budget)
    }

    /// Whether two nodes have the same properties at every position of every text.
    pub(super) fn are_equivalent(
        &mut self,
        nodes: [NodeId; 2],
        budget: &mut Budget,
    ) -> Bounded<bool> {
        (self.seen, self.visits, self.agenda) = (Lists::new(), Vec::new(), Agenda::default());
        self.starts_inside_pairs = true;
        for property in 0..self.closure.width() {
            let formulas = nodes.map(|node| self.closure.variable(node, property, budget));
            if self.tell_apart(formulas, budget)?.is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn tell_apart(
        &mut self,
        formulas: [Formula; 2],
        budget: &mut Budget,
    ) -> Bounded<Option<Example>> {
        // What shows at the start of a text comes first.
        for has_started in [true, false] {
            let (before, history) = (Side::Edge, History::BLANK);
            let state = Residual {
                formulas,
                has_started,
                is_marked: false,
                before,
                history,
                awaited: None,
            };
            self.reach(state, None, budget);
            while let Some(visit) = self.agenda.take() {
                if self.expand(visit, budget)? {
                    return Ok(Some(self.example(visit)));
                }
            }
        }
        Ok(None)
    }

    fn reach(
        &mut self,
        state: Residual,
        source: Option<(usize, Option<Symbol>)>,
        budget: &mut Budget,
    ) {
        let Residual { formulas: [left, right], has_started, is_marked, before, history, awaited } =
            state;
        if left == right {
            return;
        }
        let flags = u32::from_le_bytes([has_started.into(), is_marked.into(), before as u8, 0]);
        let key = [left.0, right.0, flags, history.0, awaited.map_or(u32::MAX, |low| low.0)];
        if self.seen.intern(&key, budget) as usize == self.visits.len() {
            budget.hold(2 * size_of::<Visit>());
            let diagrams = &self.closure.diagrams;
            self.agenda.add(diagrams.height(left) + diagrams.height(right));
            self.visits.push(Visit { state, source });
        }
    }

    /// Reaches all that comes after a visit, or says that the text may end there.
    fn expand(&mut self, visit: usize, budget: &mut Budget) -> Bounded<bool> {
        let state = self.visits[visit].state;
        if !state.has_started && (state.awaited.is_none() || self.starts_inside_pairs) {
            self.reach(Residual { has_started: true, ..state }, Some((visit, None)), budget);
        }
        let parts = self.closure.diagrams.parts(&state.formulas, budget);
        let marks: &[Mark] = match state.is_marked {
            true => &[Mark::Behind],
            false if state.has_started || self.closure.tags_behind => &[Mark::Ahead, Mark::Here],
            false => &[Mark::Ahead],
        };
        let sides = match state.awaited {
            Some(low) => vec![(self.side_of[self.symbols.side(low) as usize], vec![low.label()])],
            None => self.sides.clone(),
        };
        for &mark in marks {
            for (after, labels) in &sides {
                let position = Surroundings {
                    before: state.before,
                    after: *after,
                    mark,
                    history: state.history,
                };
                let Some(roots) = self.close(state, &parts, position, budget)? else { continue };
                let may_end = state.has_started && state.awaited.is_none() && *after == Side::Edge;
                if may_end
                    && self.closure.diagrams.at_zero(roots[0])
                        != self.closure.diagrams.at_zero(roots[1])
                {
                    return Ok(true);
                }
                self.read(visit, &roots, labels, position, budget)?;
            }
        }
        Ok(false)
    }

    /// The formulas of `state` over the steps at `position`, and then the properties of the node
    /// after each backward step, if those still matter. `None` if the two formulas have become equal.
    fn close(
        &mut self,
        state: Residual,
        parts: &[Formula],
        position: Surroundings,
        budget: &mut Budget,
    ) -> Bounded<Option<Vec<Formula>>> {
        let mut roots = vec![Formula::FALSE; 2];
        if state.has_started {
            let mut values = Vec::with_capacity(parts.len());
            for &part in parts {
                let (node, property) = self.closure.top(part);
                values.push(self.closure.of(node, position, budget)?[property]);
            }
            roots.copy_from_slice(&state.formulas);
            self.closure.diagrams.substitute(&mut roots, parts, &values, budget)?;
            if roots[0] == roots[1] {
                return Ok(None);
            }
        }
        if parts.iter().any(|&part| self.looks_behind[self.closure.top(part).0 as usize]) {
            for at in 0..self.closure.backward_steps.len() {
                let next = self.nodes[self.closure.backward_steps[at] as usize].next;
                roots.extend_from_slice(self.closure.of(next, position, budget)?);
            }
        }
        Ok(Some(roots))
    }

    /// Reads one symbol of each part of `labels` that the steps in `roots` tell apart.
    fn read(
        &mut self,
        visit: usize,
        roots: &[Formula],
        labels: &[Label],
        position: Surroundings,
        budget: &mut Budget,
    ) -> Bounded<()> {
        let (state, width) = (self.visits[visit].state, self.closure.width());
        let parts = self.closure.diagrams.parts(roots, budget);
        let (mut sets, mut targets) = (Vec::new(), Vec::new());
        for &part in &parts {
            let (step, property) = self.closure.top(part);
            sets.push(self.set_of(step));
            targets.push(self.closure.variable(self.nodes[step as usize].next, property, budget));
        }
        let backward_steps = &self.closure.backward_steps[..(roots.len() - 2) / width];
        sets.extend(backward_steps.iter().map(|&step| self.set_of(step)));

        for &label in labels {
            let masks: Vec<u64> =
                sets.iter().map(|&set| self.symbols.mask(set, label.word)).collect();
            for block in self.blocks(label, &masks, budget) {
                let symbol = Symbol::first(label.with(block));
                let kept =
                    |formula, mask: u64| if mask & block != 0 { formula } else { Formula::FALSE };
                let values: Vec<Formula> =
                    targets.iter().zip(&masks).map(|(&to, &mask)| kept(to, mask)).collect();
                let mut roots = roots.to_vec();
                for (properties, &mask) in roots[2..].chunks_mut(width).zip(&masks[parts.len()..]) {
                    properties.iter_mut().for_each(|formula| *formula = kept(*formula, mask));
                }
                self.closure.diagrams.substitute(&mut roots, &parts, &values, budget)?;
                let next = Residual {
                    formulas: if state.has_started { [roots[0], roots[1]] } else { state.formulas },
                    has_started: state.has_started,
                    is_marked: position.mark != Mark::Ahead,
                    before: position.after,
                    history: match &roots[2..] {
                        [] => History::BLANK,
                        properties => self.closure.history(properties, budget),
                    },
                    awaited: match self.symbols.role(symbol) {
                        PairRole::High(low) => Some(low),
                        PairRole::Whole | PairRole::Low => None,
                    },
                };
                budget.spend(cost::ALLOCATE);
                self.reach(next, Some((visit, Some(symbol))), budget);
            }
        }
        Ok(())
    }

    fn set_of(&self, step: NodeId) -> SetId {
        match self.nodes[step as usize].kind {
            Kind::Step(set) | Kind::Backtracking(Backtracking::StepBack(set)) => set,
            _ => unreachable!("a closure has only the variables of steps"),
        }
    }

    /// Splits `label` by each of `masks`. A high half is a block of its own, as its low one is.
    fn blocks(&self, label: Label, masks: &[u64], budget: &mut Budget) -> Vec<u64> {
        let highs = self.symbols.high_halves(label);
        let mut blocks: Vec<u64> = ones(highs).map(|bit| 1 << bit).collect();
        blocks.extend(Some(label.mask & !highs).filter(|&rest| rest != 0));
        for &mask in masks {
            budget.spend(cost::GLANCE + blocks.len() / 2);
            for at in 0..blocks.len() {
                let (inside, outside) = (blocks[at] & mask, blocks[at] & !mask);
                if inside != 0 && outside != 0 {
                    blocks[at] = inside;
                    blocks.push(outside);
                }
            }
        }
        blocks.sort_unstable_by_key(|block| block.trailing_zeros());
        blocks
    }

    fn example(&self, mut visit: usize) -> Example {
        let (mut text, mut start) = (Vec::new(), 0);
        while let Some((source, symbol)) = self.visits[visit].source {
            text.extend(symbol);
            start += usize::from(!self.visits[visit].state.has_started);
            visit = source;
        }
        text.reverse();
        Example { text, start }
    }
}

/// For each side, the first that no assertion among `nodes` tells from it.
fn distinct_sides(nodes: &[Node]) -> [Side; 6] {
    let mut looks = Vec::new();
    for node in nodes {
        if let Kind::Look(contexts) = node.kind
            && !looks.contains(&contexts)
        {
            looks.push(contexts);
        }
    }
    let agree =
        |one: u64, other: u64| looks.iter().all(|look| (look & one != 0) == (look & other != 0));
    let are_alike = |one: usize, other: usize| {
        (0..Side::ALL.len()).all(|far| {
            agree(context(one, far), context(other, far))
                && agree(context(far, one), context(far, other))
        })
    };
    Side::ALL.map(|side| {
        let first = Side::ALL.into_iter().find(|&first| are_alike(first as usize, side as usize));
        first.unwrap_or(side)
    })
}
