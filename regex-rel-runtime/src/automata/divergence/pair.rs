//! The graphs of two patterns side by side, over one set of symbols.

use super::cycles;
use super::symbols::{SymbolSets, Symbols};
use crate::automata::alphabet::Label;
use crate::automata::ordered::{Backtracking, Graph, Kind, Node, NodeId, Nodes, SetId, Sets};
use crate::syntax::{EmptyRound, Op, OrderedTree, Starts, SyntaxTree, Unit};
use crate::util::budget::{Bounded, Budget, cost};

/// The slot of the position where the whole match ends.
pub(super) const MATCH_END: u32 = u32::MAX;

/// What an op takes while its graph is built.
const BYTES_PER_OP: usize = 128;

/// One of the two patterns.
#[derive(Clone, Copy)]
pub(super) struct PatternGraph {
    pub(super) entry: NodeId,
    /// Its nodes run from this one to the next operand's.
    pub(super) first: NodeId,
    pub(super) groups: usize,
    pub(super) starts: Starts,
    pub(super) may_be_empty: bool,
}

pub(super) struct GraphPair {
    /// No path goes round on nothing. Steps read sets of symbols.
    pub(super) nodes: Nodes,
    pub(super) symbols: Symbols,
    pub(super) operands: [PatternGraph; 2],
    /// Every symbol.
    pub(super) any: StepSets,
}

/// The sets that a step reads.
#[derive(Clone, Copy)]
pub(super) struct StepSets {
    /// What it reads at once.
    single: SetId,
    /// The high and the low halves of the pairs that it reads as one character.
    pub(super) halves: Option<[SetId; 2]>,
}

impl GraphPair {
    pub(super) fn new(patterns: [&OrderedTree; 2], budget: &mut Budget) -> Bounded<GraphPair> {
        let ops = patterns[0].tree.ops.len() + patterns[1].tree.ops.len();
        budget.hold(BYTES_PER_OP * ops);
        budget.check()?;

        // The alphabet keeps pairs apart if some pattern reads units.
        let units = SyntaxTree { ops: vec![Op::Empty], unit: Unit::Utf16, ..SyntaxTree::default() };
        let sees_pairs = patterns.iter().any(|one| one.preferences.starts == Starts::InsidePairs);
        let trees = [&patterns[0].tree, &patterns[1].tree, &units];
        let mut sets = Sets::new(&trees[..2 + usize::from(sees_pairs)], budget)?;
        let mut symbols = Symbols::new(&sets.alphabet);
        let every: Vec<Label> = (0..sets.alphabet.words()).map(|w| sets.alphabet.full(w)).collect();
        let any = StepSets::new(&every, Unit::Char, &mut symbols, budget);

        let mut nodes = Nodes::default();
        let mut add = |pattern| add_operand(pattern, &mut nodes, &mut sets, &mut symbols, budget);
        let operands = [add(patterns[0])?, add(patterns[1])?];
        budget.release(BYTES_PER_OP * ops);
        Ok(GraphPair { nodes, symbols, operands, any })
    }
}

fn add_operand(
    OrderedTree { tree, preferences, .. }: &OrderedTree,
    nodes: &mut Nodes,
    sets: &mut Sets,
    symbols: &mut Symbols,
    budget: &mut Budget,
) -> Bounded<PatternGraph> {
    let graph = Graph::with_preferences(tree, preferences, sets, budget)?;
    let may_be_empty = graph.shape.chars.min == 0;
    let (own, entry) = match preferences.empty_round {
        EmptyRound::NoRevisit if graph.has_empty_loop => cycles::unfold(&graph, budget)?,
        _ => (graph.nodes, graph.entry),
    };
    budget.spend(cost::VISIT * own.len());
    budget.hold(size_of_val(&own[..]));
    let first = nodes.len() as NodeId;
    nodes.extend(own.iter().map(|node| node.relinked(|target| first + target)));
    let (end, accept) = (nodes.len() - 1, nodes.add(Kind::Accept, Node::LOOSE));
    nodes[end] = Node { kind: Kind::Tag(MATCH_END), next: accept };

    let mut classes: Vec<Vec<Label>> =
        (0..sets.len() as SetId).map(|set| sets.labels(set).to_vec()).collect();
    for at in first..end as NodeId {
        merge_steps(nodes, at, &mut classes, budget)?;
    }
    let mut steps = vec![None; classes.len()];
    for at in first as usize..end {
        let Node { kind, next } = nodes[at];
        let (Kind::Step(set) | Kind::Backtracking(Backtracking::StepBack(set))) = kind else {
            continue;
        };
        let step = steps[set as usize].get_or_insert_with(|| {
            StepSets::new(&classes[set as usize], tree.unit, symbols, budget)
        });
        nodes[at] = step.node(nodes, kind != Kind::Step(set), next, budget);
        budget.check()?;
    }
    let (groups, starts) = (tree.groups.len(), preferences.starts);
    Ok(PatternGraph { entry: first + entry, first, groups, starts, may_be_empty })
}

/// Makes a choice between two steps into one step, so that `(?:.|\n)` has the nodes of `(?s:.)`.
fn merge_steps(
    nodes: &mut Nodes,
    choice: NodeId,
    classes: &mut Vec<Vec<Label>>,
    budget: &mut Budget,
) -> Bounded<()> {
    let Node { kind: Kind::Split(other), next } = nodes[choice as usize] else { return Ok(()) };
    let [first, second] =
        [next, other].map(|side| nodes.skip_gotos(side) as usize).map(|at| nodes[at]);
    if let (Kind::Step(one), Kind::Step(other)) = (first.kind, second.kind)
        && nodes.skip_gotos(first.next) == nodes.skip_gotos(second.next)
    {
        let union = Label::union([one, other].map(|set| &classes[set as usize][..]).concat());
        budget.spend(cost::ALLOCATE + cost::SORT * union.len());
        budget.hold(size_of::<Vec<Label>>() + size_of_val(&union[..]));
        nodes[choice as usize] = Node { kind: Kind::Step(classes.len() as SetId), ..first };
        classes.push(union);
    }
    budget.check()
}

impl StepSets {
    fn new(classes: &[Label], unit: Unit, symbols: &mut Symbols, budget: &mut Budget) -> StepSets {
        let SymbolSets { whole, high, low } = symbols.spell(classes, unit == Unit::Utf16, budget);
        if unit == Unit::Utf16 || high.is_empty() {
            return StepSets {
                single: symbols.intern([whole, high, low].concat(), budget),
                halves: None,
            };
        }
        let halves = [high, low].map(|half| symbols.intern(half, budget));
        StepSets { single: symbols.intern(whole, budget), halves: Some(halves) }
    }

    /// A node that takes this step and goes on to `next`. It may need others, which it adds.
    pub(super) fn node(
        self,
        nodes: &mut Nodes,
        is_backward: bool,
        next: NodeId,
        budget: &mut Budget,
    ) -> Node {
        let reading = |set| match is_backward {
            true => Kind::Backtracking(Backtracking::StepBack(set)),
            false => Kind::Step(set),
        };
        let Some(mut halves) = self.halves else {
            return Node { kind: reading(self.single), next };
        };
        if is_backward {
            halves.reverse();
        }
        budget.hold(3 * size_of::<Node>());
        let second = nodes.add(reading(halves[1]), next);
        let first = nodes.add(reading(halves[0]), second);
        Node { kind: Kind::Split(first), next: nodes.add(reading(self.single), next) }
    }
}
