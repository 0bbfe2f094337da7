//! The tables of each strategy, as [`layout`](crate::layout::regex) describes them.

mod eager;
mod rows;
mod skips;

use super::determinise::{Goal, OrderedDfa, determinise};
use super::nfa::{ACCEPT, StateId};
use super::plan::Plan;
use super::prefilter::Filter;
use crate::automata::alphabet::{ClassId, Label};
use crate::automata::ordered::Kind;
use crate::automata::ordered::Sets;
use crate::compile::class_trie::class_trie;
use crate::layout::regex::LONG_RING;
use crate::layout::regex::MOST_WORDS;
use crate::layout::regex::{Cell, Header, Move, SECTIONS, Section, Strategy};
use crate::syntax::{Op, SyntaxTree};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::intern::Lists;

/// The longest literal, in bytes. Comparing a longer one at each candidate could cost more than
/// the DFA does.
const LONGEST_LITERAL: usize = 64;

/// What a dense DFA may take under the default limits, before a build waits too long for it or a
/// binary grows too much. It gets a share of that where a packed one would be as fast.
const DENSE_CELLS: u64 = 1 << 17;
const DENSE_WORK: u64 = 8_000_000;
const SHARE_IF_FILTERED: u64 = 16;

/// The most cells that are worth keeping twice: with links, and eager.
const DOUBLED_CELLS: usize = 1 << 12;

/// Offsets into the tables are 32 bits wide, whatever the limit.
const MOST_BYTES: u64 = 1 << 30;

/// What a packed DFA may take: some work, and more in proportion to the NFA.
const PACKED_WORK: u64 = 1_000_000;
const PACKED_WORK_PER_MOVE: u64 = 200;

pub(super) struct Tables {
    header: Header,
    sections: [Vec<u8>; SECTIONS],
}

impl Tables {
    /// `None` if `strategy` cannot run the pattern.
    pub(super) fn new(
        plan: &Plan<'_>,
        strategy: Strategy,
        budget: &mut Budget,
    ) -> Bounded<Option<Tables>> {
        let mut tables = Tables::common(plan, strategy);
        let fallback = match strategy {
            Strategy::Literal => return Ok(tables.add_literal(plan.pattern).then_some(tables)),
            Strategy::Dense | Strategy::Packed => match tables.add_dfa(plan, budget) {
                Some(fallback) => fallback,
                None => return Ok(None),
            },
            Strategy::Simulation => Fallback::Simulation { threads: plan.nfa.most_threads },
        };
        if let Fallback::Simulation { threads } = fallback {
            (tables.header.states, tables.header.threads) = (plan.nfa.states(), threads);
            if tables.header.simulation_words() > MOST_WORDS {
                return Ok(None);
            }
            tables.add_moves(plan, budget)?;
        }
        tables.add_columns(&plan.sets, budget)?;
        Ok(Some(tables))
    }

    pub(super) fn filter_by(&mut self, filter: &Filter) {
        self.set(Section::Scanner, filter.scanner.encode());
        let mut retreats = Vec::new();
        for retreat in &filter.retreats {
            retreat.encode(&mut retreats);
        }
        self.set(Section::Retreats, retreats);
    }

    pub(super) fn encode(&mut self) -> Vec<u8> {
        self.set(Section::Header, bytes_of(&self.header.words().map(|word| word as u32)));
        let mut bytes = Vec::new();
        for section in &self.sections {
            bytes.extend_from_slice(&(section.len() as u32).to_le_bytes());
        }
        for section in &self.sections {
            bytes.extend_from_slice(section);
        }
        bytes
    }

    fn set(&mut self, section: Section, bytes: Vec<u8>) {
        self.sections[section as usize] = bytes;
    }

    fn common(plan: &Plan<'_>, strategy: Strategy) -> Tables {
        // As in the `regex` crate, a group under `{0}` has no name, and counts only before another.
        let (mut is_kept, mut groups) = (vec![false; plan.pattern.groups.len()], 0);
        for node in plan.graph.nodes.iter() {
            if let Kind::Tag(slot) = node.kind {
                is_kept[slot as usize / 2] = true;
                groups = groups.max(slot as usize / 2 + 1);
            }
        }
        let mut names = String::from(",");
        for (group, name) in plan.pattern.groups[..groups].iter().enumerate() {
            if let (Some(name), true) = (name, is_kept[group]) {
                names += name;
            }
            names.push(',');
        }

        let header = Header {
            strategy,
            is_anchored: plan.nfa.is_anchored(),
            shortest: plan.graph.shape.bytes.min as usize,
            groups,
            fixed_groups: plan.graph.shape.fixed_groups.map(|groups| groups as usize),
            classes: plan.sets.alphabet.len(),
            wide_column: 0,
            states: 0,
            threads: 0,
        };
        let mut tables = Tables { header, sections: [const { Vec::new() }; SECTIONS] };
        tables.set(Section::Names, names.into_bytes());
        if groups > 0 {
            tables.set(Section::Tags, encode_lists(&plan.nfa.tags));
        }
        tables
    }

    /// Whether the pattern is a short text and nothing else.
    fn add_literal(&mut self, pattern: &SyntaxTree) -> bool {
        let mut text = String::new();
        for op in &pattern.ops {
            match op {
                Op::Char(c) => text.push(*c),
                Op::Empty | Op::Concat(_) => {}
                _ => return false,
            }
        }
        let fits = (1..=LONGEST_LITERAL).contains(&text.len());
        self.set(Section::Literal, text.into_bytes());
        fits
    }

    /// `None` if the DFA is too large.
    fn add_dfa(&mut self, plan: &Plan<'_>, budget: &Budget) -> Option<Fallback> {
        let Plan { nfa, sets, graph, frequencies, .. } = plan;
        let Header { strategy, is_anchored, groups, .. } = self.header;
        let is_dense = strategy == Strategy::Dense;
        let mut dfa = determinise(nfa, sets, &graph.looks, goal(plan, &self.header, budget))?;
        if is_dense {
            let accelerators = skips::mark(&mut dfa, sets, frequencies);
            self.set(Section::Accelerators, accelerators.as_flattened().as_flattened().to_vec());
        }

        let is_eager = (!dfa.loses_start || dfa.ends.len() * sets.alphabet.len() <= DOUBLED_CELLS)
            && eager::applies(&dfa, &nfa.tags, &self.header);
        let has_links = dfa.loses_start || (groups > 0 && !is_eager);
        if has_links {
            self.set(Section::Links, encode_lists(&dfa.links));
        }
        if has_links || !is_eager {
            self.add_rows(Section::Cells, &dfa, sets, budget)?;
        }
        if is_eager {
            eager::rewrite(&mut dfa, &nfa.tags);
            self.add_rows(Section::EagerCells, &dfa, sets, budget)?;
        }

        let may_give_up = !is_dense && !is_anchored && graph.shape.bytes.is_unbounded();
        // Each character of a match may be an event, as may its end, and one place is spare.
        let may_overrun = has_links && graph.shape.chars.max as usize >= LONG_RING - 2;
        Some(match (may_give_up, may_overrun) {
            (true, _) => Fallback::Simulation { threads: nfa.most_threads },
            // After an overrun, the simulation has the very threads that the DFA had.
            (false, true) => Fallback::Simulation { threads: dfa.most_threads },
            (false, false) => Fallback::None,
        })
    }

    /// `None` if they are too large.
    fn add_rows(
        &mut self,
        cells: Section,
        dfa: &OrderedDfa,
        sets: &Sets,
        budget: &Budget,
    ) -> Option<()> {
        let most_bytes = budget.allowance(Limit::Tables).min(MOST_BYTES) as usize;
        let rows = match self.header.strategy {
            Strategy::Dense => rows::dense(dfa, sets),
            _ => rows::packed(dfa, sets, most_bytes)?,
        };
        self.set(Section::Starts, bytes_of(&rows.starts));
        self.set(cells, rows.cells.into_flattened());
        self.set(Section::Checks, rows.checks.into_flattened());
        Some(())
    }

    fn add_moves(&mut self, Plan { nfa, sets, .. }: &Plan<'_>, budget: &mut Budget) -> Bounded<()> {
        let mut words = vec![0; nfa.states() + 1];
        for state in 0..nfa.states() {
            words[state] = words.len() as u32;
            for way in nfa.moves(state as StateId) {
                let labels = if way.next == ACCEPT {
                    &[Label::of(ClassId::FIRST)]
                } else {
                    sets.labels(way.set)
                };
                for &Label { word, mask } in labels {
                    let (contexts, next, tags) = (way.contexts, way.next, way.tags);
                    words.extend_from_slice(&Move { contexts, mask, word, next, tags }.words());
                }
            }
            budget.admit(Limit::Tables, 4 * words.len())?;
        }
        words[nfa.states()] = words.len() as u32;
        self.set(Section::Moves, bytes_of(&words));
        Ok(())
    }

    fn add_columns(&mut self, sets: &Sets, budget: &mut Budget) -> Bounded<()> {
        let intervals = sets.alphabet.intervals();
        let (ascii, wide) = intervals.split_at(128);
        // The classes of ASCII come first, so they fit a byte.
        let mut columns = Vec::new();
        for &(_, class) in ascii {
            columns.push(class as u8);
        }
        self.set(Section::Ascii, columns);
        self.set(Section::Sides, sets.sides.clone());
        self.header.wide_column = wide[0].1 as usize;
        if wide.iter().any(|&(_, class)| class != wide[0].1) {
            self.set(Section::Trie, class_trie(&intervals, 0, budget)?);
        }
        Ok(())
    }
}

/// What a strategy needs beside its own tables.
enum Fallback {
    None,
    Simulation { threads: usize },
}

fn goal(plan: &Plan<'_>, header: &Header, budget: &Budget) -> Goal {
    let (factor, is_dense) = (u64::from(plan.factor), header.strategy == Strategy::Dense);
    let (most_states, most_work) = if is_dense {
        let is_spare = plan.best_filter().is_some_and(Filter::is_strong)
            && !plan.graph.shape.bytes.is_unbounded();
        let cells = (DENSE_CELLS * factor).min(MOST_BYTES / Cell::BYTES as u64);
        let cells = if is_spare { cells / SHARE_IF_FILTERED } else { cells };
        (cells / (header.classes as u64 + 1), DENSE_WORK * factor)
    } else {
        let work = PACKED_WORK * factor + PACKED_WORK_PER_MOVE * plan.nfa.size() as u64;
        (budget.allowance(Limit::States), work)
    };
    let respawns = is_dense && !header.is_anchored;
    Goal {
        respawns,
        has_links: respawns || header.groups > 0,
        most_states,
        most_work: most_work.min(budget.allowance(Limit::StaticWork)),
    }
}

fn encode_lists(lists: &Lists<u32>) -> Vec<u8> {
    let mut words = vec![lists.len() as u32 + 1];
    for list in 0..lists.len() {
        words.push(words[list] + lists.get(list as u32).len() as u32);
    }
    words.extend_from_slice(lists.items());
    bytes_of(&words)
}

fn bytes_of(words: &[u32]) -> Vec<u8> {
    let mut bytes = vec![[0; 4]; words.len()];
    let (into, mut at) = (&mut *bytes, 0);
    while at < words.len() {
        into[at] = words[at].to_le_bytes();
        at += 1;
    }
    bytes.into_flattened()
}
