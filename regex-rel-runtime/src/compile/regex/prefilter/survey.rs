//! Weighs the cuts of a pattern, and makes filters of the best.

use super::bytes::{Frequencies, Spellings};
use super::cuts::Cut;
use super::probes::{Probing, REPEATED, STEP, scans};
use super::reverse::ReverseScan;
use super::window::Window;
use crate::automata::ordered::{Graph, Kind, SetId, Sets};
use crate::compile::regex::nfa::{TaggedNfa, TaggedState};
use crate::layout::prefilter::{Extent, FILTERS, FilterParts, NO_BOUND, ReverseStep, Test};
use crate::layout::regex::{Opening, Strategy};

/// The cycles of leaving a scan for the automaton and coming back, and of a byte of a reverse scan.
const CANDIDATE: f32 = 80.0;
const STEP_BACK: f32 = 2.0;

/// The bytes in a text, where the cost of something that happens once has to be shared out.
const USUAL_LENGTH: f32 = 256.0;

/// A cut is worth a filter beside the first if so few positions should pass it. Texts are full of the
/// same one or two bytes, so a cut that has no more must seem far rarer.
const RARE: f32 = 8e-3;
const RARE_IF_SHORT: f32 = 2e-4;

/// How far such a filter scans before the first has its turn again.
const HORIZON: usize = 2048;

/// The cycles for a byte under which the automaton should hardly ever run.
const STRONG: f32 = 0.2 * STEP;

/// A filter may seem to cost this many of the automaton's steps for a byte. Its guess is for texts that
/// are dense with candidates, on which it soon rests.
const MOST_STEPS: f32 = 3.0;

/// The filters of a regex.
pub(crate) struct Prefilter {
    filters: Vec<FilterParts>,
    /// The cycles that a search with them should take for each byte of text.
    cost: f32,
    is_anchored: bool,
}

impl Prefilter {
    /// The filters, unless `strategy` should be faster without, and how a search starts with them.
    pub(crate) fn for_strategy(&self, strategy: Strategy) -> (&[FilterParts], Opening) {
        // What a byte costs the automaton, and so what a filter may cost.
        let step = if strategy == Strategy::PikeVm { 8.0 * STEP } else { STEP };
        match strategy {
            Strategy::Literal => (&self.filters[..1], Opening::Leapfrog),
            // Anchored, a dense DFA is about as quick to fail, and most texts of a parser pass.
            Strategy::Dense if self.is_anchored => (&[], Opening::Anchored),
            _ if self.is_anchored => (&self.filters, Opening::Anchored),
            _ if self.cost > MOST_STEPS * step => (&[], Opening::Anywhere),
            _ if self.cost > 1.2 * step && self.filters[0].test == Test::Run => {
                (&[], Opening::Anywhere)
            }
            _ if self.cost > 1.2 * step => (&self.filters, Opening::WalkFirst),
            _ => (&self.filters, Opening::Leapfrog),
        }
    }

    pub(crate) fn is_strong(&self) -> bool {
        self.cost < STRONG
    }

    /// Whether the automaton should read much of a text.
    pub(crate) fn is_weak(&self) -> bool {
        self.cost > STEP
    }

    /// Whether the first filter is worth having, and tells the very start of a candidate.
    pub(crate) fn pinpoints(&self) -> bool {
        self.cost < MOST_STEPS * STEP && self.filters[0].pinpoints()
    }
}

/// A cut, with the state of the NFA there and the share of positions that should pass it by chance.
#[derive(Clone, Copy)]
struct Site {
    cut: Cut,
    state: TaggedState,
    chance: f32,
}

impl Site {
    fn is_start(self) -> bool {
        self.cut.lead == 0 && self.cut.gaps == 0
    }

    fn is_rare(self) -> bool {
        match self.is_start() || self.cut.full_depth > 2 {
            true => self.chance < RARE,
            // Near the start, the DFA gets there about as soon as a scan does.
            false => {
                self.chance < if self.cut.is_far { RARE_IF_SHORT } else { RARE_IF_SHORT / 20.0 }
            }
        }
    }
}

#[derive(Clone)]
struct Candidate {
    filter: FilterParts,
    cost: f32,
}

pub(crate) struct Survey<'a> {
    graph: &'a Graph,
    nfa: &'a TaggedNfa,
    frequencies: &'a Frequencies,
    spellings: Spellings<'a>,
    is_anchored: bool,
    is_anchored_at_end: bool,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(
        graph: &'a Graph,
        nfa: &'a TaggedNfa,
        sets: &'a Sets,
        frequencies: &'a Frequencies,
    ) -> Survey<'a> {
        let spellings = Spellings::new(sets, frequencies);
        let (is_anchored, is_anchored_at_end) = (nfa.is_anchored(), nfa.is_anchored_at_end());
        Survey { graph, nfa, frequencies, spellings, is_anchored, is_anchored_at_end }
    }

    pub(crate) fn choose(mut self, cuts: &[Cut]) -> Prefilter {
        let mut prefilter =
            Prefilter { filters: Vec::new(), cost: f32::INFINITY, is_anchored: self.is_anchored };
        let mut others = self.shortlist(cuts);
        let mut stretches = Vec::new();
        if let Some((site, first)) = take_least(&mut others, |(site, it)| self.rank(*site, it)) {
            stretches.push(site.cut.gaps);
            // The filters of an anchored pattern only turn texts away. The rest all take the DFA.
            prefilter.cost = if self.is_anchored { STEP } else { first.cost };
            prefilter.filters.push(first.filter);
        }
        if prefilter.filters.iter().all(|first| first.extent.tail == NO_BOUND)
            && let Some(end) = self.end()
        {
            // However long the text, only its end is read. On a short one a scan may fail sooner.
            if let Some(first) = prefilter.filters.first_mut() {
                first.extent.horizon = USUAL_LENGTH as usize;
            }
            prefilter.filters.insert(usize::from(prefilter.cost < end.cost), end.filter);
            prefilter.cost = prefilter.cost.min(end.cost);
        }
        // The start is what other engines scan for, so it is the last to be left out.
        let urgency =
            |(site, _): &(Site, Candidate)| if site.is_start() { 0.0 } else { site.chance };
        while prefilter.filters.len() < FILTERS
            && let Some((site, Candidate { mut filter, .. })) = take_least(&mut others, urgency)
        {
            if site.is_rare() && filter.test != Test::Run && !stretches.contains(&site.cut.gaps) {
                stretches.push(site.cut.gaps);
                filter.extent.horizon = HORIZON;
                prefilter.filters.push(filter);
            }
        }
        prefilter
    }

    /// The best filter at each of a few cuts. Windows are costly, so only the start and the rarest
    /// cuts of different stretches get one.
    fn shortlist(&mut self, cuts: &[Cut]) -> Vec<(Site, Candidate)> {
        let mut sites = self.sites(cuts);
        if self.is_anchored {
            // Up to its first gap, the DFA is the best filter that there is.
            let gap = self.first_gap();
            sites.retain(|site| site.cut.part > gap && site.is_rare());
        }
        let mut list: Vec<(Site, Candidate)> = Vec::new();
        while let Some(site) = take_least(&mut sites, |site| site.chance) {
            let is_new = list.iter().all(|(other, _)| other.cut.gaps != site.cut.gaps);
            let is_beaten = list.iter().any(|(_, other)| other.cost < STRONG);
            let has_room = site.is_start() || list.len() < FILTERS;
            let is_wanted = !is_beaten || (site.is_rare() && (is_new || site.is_start()));
            if has_room && is_wanted {
                let best = take_least(&mut self.candidates(site), |it| it.cost);
                list.extend(best.map(|best| (site, best)));
            }
        }
        list
    }

    /// What decides which filter comes first. The costs are guesses, so the first stretch is favoured: it needs
    /// no reverse scan, and a text that it serves badly would be as slow for any other engine.
    fn rank(&self, site: Site, Candidate { filter, cost }: &Candidate) -> f32 {
        match site.cut.gaps == 0 && !self.is_anchored_at_end && filter.test != Test::Run {
            true if filter.test == Test::PackedPair && *cost < STRONG => cost / 100.0,
            // Most hits of a list of words go no further than the scanner.
            true if site.chance < RARE_IF_SHORT => (cost / 2.0).min(STRONG),
            true => cost / 2.0,
            false if !site.is_rare() && filter.test != Test::Run => cost * 2.0,
            false => *cost,
        }
    }

    fn sites(&mut self, cuts: &[Cut]) -> Vec<Site> {
        /// How many moves the guess for one cut may follow.
        const FUEL: usize = 300;

        let mut sites = Vec::new();
        for (&cut, &state) in cuts.iter().zip(&self.nfa.cuts) {
            sites.push(Site {
                cut,
                state,
                chance: self.chance(state, None, cut.full_depth, &mut { FUEL }),
            });
        }
        sites
    }

    /// The share of positions from which `state` should read `depth` more bytes, after one of `last`.
    fn chance(
        &mut self,
        state: TaggedState,
        last: Option<SetId>,
        depth: usize,
        fuel: &mut usize,
    ) -> f32 {
        let (moves, mut sum) = (self.nfa.moves(state), 0.0);
        // Each branch gets its share of the fuel, and goes as deep as that lets it.
        let Some(spare) = fuel.checked_sub(moves.len()).filter(|_| depth > 0) else { return 1.0 };
        *fuel = spare;
        for (at, way) in moves.iter().enumerate() {
            if way.next == TaggedState::ACCEPT {
                return 1.0;
            }
            let share = self.spellings.share(way.set);
            let share = if last == Some(way.set) { share.max(REPEATED) } else { share };
            let mut ration = *fuel / (moves.len() - at);
            *fuel -= ration;
            sum += share * self.chance(way.next, Some(way.set), depth - 1, &mut ration);
            *fuel += ration;
        }
        sum.min(1.0)
    }

    /// The first part that may well read far, such as `.{0,100}`, or else one past the last.
    fn first_gap(&mut self) -> usize {
        let Graph { parts, nodes, .. } = self.graph;
        let is_gap = |at: usize| {
            let first_set =
                nodes[parts[at].first as usize..].iter().find_map(|node| match node.kind {
                    Kind::Step(set) => Some(set),
                    _ => None,
                });
            parts[at].shape.chars.max >= 32
                && first_set.is_some_and(|set| self.spellings.share(set) > 0.9)
        };
        (0..parts.len()).position(is_gap).unwrap_or(parts.len())
    }

    /// The best filter of each test at `site`.
    fn candidates(&mut self, Site { cut, state, chance }: Site) -> Vec<Candidate> {
        let reverse = ReverseScan::new(self.graph, cut.part, &mut self.spellings);
        let candidate = CANDIDATE + reverse.expected_bytes(self.frequencies) * (STEP + STEP_BACK);
        // What a pattern spells is in its texts far more often than by chance, the shorter the more.
        let sought = (chance.sqrt().sqrt() / 10.0).min(0.02);

        let mut extent =
            Extent { lead: cut.lead, reach: cut.reach, tail: NO_BOUND, horizon: NO_BOUND };
        let mut steps = reverse.steps();
        if self.is_anchored {
            steps = vec![ReverseStep { bytes: ReverseStep::ANY_BYTE, most: NO_BOUND }];
        } else if self.is_anchored_at_end {
            let rest = self.graph.parts[cut.part..].iter();
            extent.tail =
                rest.fold(0, |sum: u32, part| sum.saturating_add(part.shape.bytes.max)) as usize;
        }
        let scanned =
            ((extent.tail.saturating_sub(cut.reach) as f32 + 1.0) / USUAL_LENGTH).min(1.0);

        let window = Window::new(self.nfa, state, cut, &mut self.spellings);
        let filter = |Probing { test, count, spares, probes, cost }| Candidate {
            filter: FilterParts { extent, test, count, spares, probes, steps: steps.clone() },
            cost: (cost + sought * candidate) * scanned,
        };
        scans(&window, candidate, self.frequencies).into_iter().map(filter).collect()
    }

    /// The filter whose cut is the end of the text, if every match ends there.
    fn end(&mut self) -> Option<Candidate> {
        if self.is_anchored || !self.is_anchored_at_end {
            return None;
        }
        let reverse = ReverseScan::new(self.graph, self.graph.parts.len(), &mut self.spellings);
        let lead = self.graph.shape.bytes.min as usize;
        let filter = FilterParts {
            extent: Extent { lead, reach: 0, tail: 0, horizon: NO_BOUND },
            test: Test::End,
            count: 0,
            spares: 0,
            probes: Vec::new(),
            steps: reverse.steps(),
        };
        let cost = reverse.expected_bytes(self.frequencies) * (STEP + STEP_BACK) / USUAL_LENGTH;
        Some(Candidate { filter, cost })
    }
}

/// Filters to try each on its own, and lists of them to try together.
#[cfg(feature = "engine")]
pub(crate) type Variants = (Vec<FilterParts>, Vec<Vec<FilterParts>>);

#[cfg(feature = "engine")]
impl Survey<'_> {
    /// Every filter that `cuts` allow, good or bad. In the lists, horizons are near.
    pub(crate) fn variants(mut self, cuts: &[Cut]) -> Variants {
        let mut singles = Vec::new();
        let mut crowd = Vec::new();
        for (number, site) in self.sites(cuts).into_iter().enumerate() {
            let filters: Vec<_> = self.candidates(site).into_iter().map(|it| it.filter).collect();
            if let Some(mut filter) = filters.get(number % filters.len().max(1)).cloned() {
                filter.extent.horizon = [NO_BOUND, 40, 3][number % 3];
                crowd.push(filter);
            }
            singles.extend(filters);
        }
        if let Some(end) = self.end() {
            crowd.push(end.filter.clone());
            singles.push(end.filter);
        }
        (singles, crowd.rchunks(FILTERS).map(<[_]>::to_vec).collect())
    }
}

/// Removes the first of the `items` that have the least `key`.
fn take_least<T>(items: &mut Vec<T>, key: impl Fn(&T) -> f32) -> Option<T> {
    let mut least = 0;
    for at in 1..items.len() {
        if key(&items[at]) < key(&items[least]) {
            least = at;
        }
    }
    (!items.is_empty()).then(|| items.remove(least))
}
