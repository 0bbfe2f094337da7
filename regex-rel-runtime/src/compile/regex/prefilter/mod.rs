//! Chooses what a search scans for before it steps an automaton.
//!
//! Every match passes the start of each part of the pattern, so each is a possible cut. This lists
//! the tests for the bytes after some cuts, and takes the one that should cost least. Any of them
//! gives the same answers, so a wrong guess about the text costs only time.

mod bytes;
mod scanners;
mod window;

use self::bytes::Spellings;
pub(super) use self::bytes::{ByteSet, Frequencies};
use self::window::Window;
use super::nfa::Nfa;
use crate::automata::ordered::Sets;
use crate::automata::ordered::{Graph, Kind, Part};
use crate::layout::prefilter::Retreat;
use crate::layout::prefilter::{PROBES, Probe, Scanner, Test, WINDOW};
use crate::layout::regex::Strategy;
use crate::syntax::{Look, UNBOUNDED};

const MOST_CUTS: usize = 10;
const MOST_RETREATS: usize = 4;

/// Estimates of time, in cycles: a DFA's for one byte, and that of going back over one.
const STEP: f32 = 5.5;
const STEP_BACK: f32 = 2.0;

/// The bytes in a text, where the cost of something that happens once has to be shared out.
const USUAL_LENGTH: f32 = 256.0;

/// A point that every match passes.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    /// The part that it comes before.
    pub(super) part: usize,
    /// The fewest bytes before it, and after it.
    lead: usize,
    reach: usize,
    /// How many of the bytes after it are worth a look.
    depth: usize,
}

/// The start, and the points that the window of an earlier cut does not reach: those after parts
/// that vary in length, and those that are too far.
pub(super) fn cuts(graph: &Graph) -> Vec<Cut> {
    let (whole, mut cuts) = (graph.shape.bytes.min as usize, Vec::<Cut>::new());
    let mut lead = 0;
    for (part, Part { shape, .. }) in graph.parts.iter().enumerate() {
        let is_unseen = cuts.last().is_none_or(|last| {
            lead >= last.lead + WINDOW || !graph.parts[part - 1].shape.bytes.is_fixed()
        });
        if is_unseen && lead < whole && (shape.bytes.min > 0 || shape.bytes.is_fixed()) {
            cuts.push(Cut { part, lead, reach: whole - lead, depth: depth(&graph.parts[part..]) });
        }
        if cuts.len() == MOST_CUTS {
            break;
        }
        lead = whole.min(lead.saturating_add(shape.bytes.min as usize));
    }
    cuts.retain(|cut| cut.depth > 0);
    cuts
}

/// The bytes that every match of `parts` has, up to the first of them whose number of characters
/// varies. Beyond that, bytes have no places that are worth testing.
fn depth(parts: &[Part]) -> usize {
    let mut depth = 0;
    for Part { shape, .. } in parts {
        depth += WINDOW.min(shape.bytes.min as usize);
        if depth >= WINDOW || shape.chars.max > shape.bytes.min {
            break;
        }
    }
    depth.min(WINDOW)
}

pub(super) struct Filter {
    pub(super) scanner: Scanner,
    pub(super) retreats: Vec<Retreat>,
    /// The cycles that a search should take for each byte of text.
    pub(super) cost: f32,
}

impl Filter {
    /// Whether `strategy` should be slower without it.
    pub(super) fn helps(&self, strategy: Strategy) -> bool {
        match strategy {
            Strategy::Literal => true,
            Strategy::Dense => self.cost < 1.2 * STEP,
            Strategy::Packed => self.cost < 2.0 * STEP,
            Strategy::Simulation => self.cost < 8.0 * STEP,
        }
    }

    /// Whether the automaton should hardly ever run.
    pub(super) fn is_strong(&self) -> bool {
        self.cost < 0.1 * STEP
    }
}

/// Every filter that the `cuts` of `graph` allow.
pub(super) fn filters(
    graph: &Graph,
    cuts: &[Cut],
    nfa: &Nfa,
    sets: &Sets,
    frequencies: &Frequencies,
) -> Vec<Filter> {
    let mut filters = Vec::new();
    if nfa.is_anchored() {
        return filters;
    }
    let mut spellings = Spellings::new(sets);
    let mut way_back = WayBack { graph, parts: 0, retreats: Vec::new() };
    for (cut, &state) in cuts.iter().zip(&nfa.cuts) {
        let retreats = way_back.from(cut.part, &mut spellings);
        let detour = detour(&retreats, frequencies);
        let window = Window::new(nfa, state, cut.depth, &mut spellings);
        for (scanner, cost) in scanners::for_window(&window, cut, detour, frequencies) {
            filters.push(Filter { scanner, retreats: retreats.clone(), cost });
        }
    }
    let last = graph.parts.len() - 1;
    if let Kind::Look(contexts) = graph.nodes[graph.parts[last].entry as usize].kind
        && graph.looks.contains(&(Look::END, contexts))
    {
        let retreats = way_back.from(last, &mut spellings);
        let (lead, probes) =
            (graph.shape.bytes.min - graph.parts[last].shape.bytes.min, [Probe::UNUSED; PROBES]);
        let scanner = Scanner { test: Test::End, count: 0, lead: lead as usize, reach: 0, probes };
        filters.push(Filter {
            scanner,
            cost: detour(&retreats, frequencies) / USUAL_LENGTH,
            retreats,
        });
    }
    filters
}

/// The retreats over the first parts of a pattern.
struct WayBack<'a> {
    graph: &'a Graph,
    parts: usize,
    /// In the order of the parts.
    retreats: Vec<Retreat>,
}

impl WayBack<'_> {
    /// The retreats from the start of `part`, which must not fall from one call to the next.
    ///
    /// Each goes at least as far as its part can be long, and from an earlier position none ends at
    /// a later one. So together they end no later than any match that has its cut there or beyond.
    fn from(&mut self, part: usize, spellings: &mut Spellings<'_>) -> Vec<Retreat> {
        let Graph { nodes, parts, .. } = self.graph;
        for at in self.parts..part {
            let (shape, mut bytes) = (parts[at].shape, ByteSet::NONE);
            let is_fixed = shape.bytes.is_fixed();
            for node in &nodes[parts[at].first as usize..parts[at + 1].first as usize] {
                if let (Kind::Step(set), false) = (node.kind, is_fixed) {
                    bytes.add(spellings.of(set).all);
                }
            }
            let retreat = Retreat {
                most: shape.chars.max,
                bytes: if is_fixed { Retreat::ANY_BYTE } else { bytes.0 },
            };
            match self.retreats.last_mut() {
                _ if retreat.most == 0 => {}
                Some(last) if last.bytes == retreat.bytes => *last = merged(*last, retreat),
                _ => self.retreats.push(retreat),
            }
            if self.retreats.len() > MOST_RETREATS {
                let first = self.retreats.remove(0);
                self.retreats[0] = merged(first, self.retreats[0]);
            }
        }
        self.parts = part;
        let mut retreats = self.retreats.clone();
        retreats.reverse();
        retreats
    }
}

fn merged(one: Retreat, other: Retreat) -> Retreat {
    let mut bytes = ByteSet(one.bytes);
    bytes.add(ByteSet(other.bytes));
    Retreat { most: one.most.saturating_add(other.most), bytes: bytes.0 }
}

/// The cycles that it should take to go back from a candidate, and to step up to it again.
fn detour(retreats: &[Retreat], frequencies: &Frequencies) -> f32 {
    let mut bytes = 0.0;
    for retreat in retreats {
        let share = frequencies.share(ByteSet(retreat.bytes));
        let run = (share / (1.0 - share)).min(USUAL_LENGTH);
        bytes += if retreat.most == UNBOUNDED { run } else { run.min(retreat.most as f32) };
    }
    bytes * (STEP + STEP_BACK)
}
