//! Fills in the sections that each strategy needs, and joins them.

use super::rows::{self, RowLayout};
use super::{accelerators, one_pass};
use crate::automata::alphabet::{ClassId, Label};
use crate::automata::ordered::Kind;
use crate::compile::class_trie::class_trie;
use crate::compile::regex::determinise::{Allowance, TaggedDfa, determinise};
use crate::compile::regex::nfa::TaggedState;
use crate::compile::regex::plan::RegexPlan;
use crate::layout::lazy_dfa::LARGEST_BLOCK;
use crate::layout::prefilter::{FilterParts, NO_BOUND};
use crate::layout::regex::{
    ASCII_AT, BOUNDS_AT, FIELDS, Field, Guard, HEAD_BYTES, LITERAL_HEAD, LONG_LOG, MOST_WORDS,
    Opening, SECTIONS, SIDES, Section, Strategy, USUAL_GROUPS, pike_vm_words,
};
use crate::layout::tagged_dfa::Transition;
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::intern::Lists;

/// The most transitions that are worth keeping twice: with backlinks, and for one pass.
const MOST_DOUBLED: usize = 1 << 12;

/// Offsets into the tables are 32 bits wide, whatever the limit.
const MOST_BYTES: u64 = 1 << 30;

/// What `regex!` emits. The first three fields are what `load_program` takes.
#[derive(Debug)]
pub struct RegexTables {
    /// The tables themselves.
    pub bytes: Vec<u8>,
    /// The classes of the characters above ASCII, unless they are all of one.
    pub trie: Vec<u8>,
    /// The name of each group from group zero on, which may be empty, and a comma.
    pub names: String,
    /// Whether `bytes` has the rows of a DFA, which are read faster if they are aligned.
    pub has_rows: bool,
    /// The const parameter of the `Regex`.
    pub groups: usize,
}

pub(in crate::compile::regex) struct DraftTables {
    pub(in crate::compile::regex) strategy: Strategy,
    fields: [u32; FIELDS],
    ascii: [u8; 128],
    sections: [Vec<u8>; SECTIONS],
    trie: Vec<u8>,
    names: String,
    /// How many groups the pattern has as it is written.
    written_groups: usize,
}

/// A constructor gives `None` if its strategy cannot run the pattern.
impl DraftTables {
    pub(in crate::compile::regex) fn literal(
        plan: &RegexPlan<'_>,
        texts: &[String],
    ) -> DraftTables {
        let mut bytes = Vec::new();
        for text in texts {
            bytes.push(text.len() as u8);
            bytes.extend_from_slice(text.as_bytes());
            bytes.resize(bytes.len() + LITERAL_HEAD.saturating_sub(text.len()), 0);
        }
        let mut tables = DraftTables::common(plan, Strategy::Literal);
        tables.put(Section::Literals, bytes);
        tables
    }

    pub(in crate::compile::regex) fn dense(
        plan: &RegexPlan<'_>,
        allowance: Allowance,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        let row_bytes = ((plan.sets.alphabet.len() + 2) * Transition::BYTES) as u64;
        let allowance = Allowance {
            most_states: allowance.most_states.min(MOST_BYTES / row_bytes),
            ..allowance
        };
        let Some(mut dfa) = determinise(plan, !plan.nfa.is_anchored(), allowance) else {
            return Ok(None);
        };
        let accelerators = accelerators::mark(&mut dfa, plan);
        let lay_out = |dfa: &TaggedDfa| Some(rows::dense(dfa, &plan.sets, &accelerators));
        DraftTables::common(plan, Strategy::Dense).with_dfa(plan, dfa, &lay_out, budget)
    }

    pub(in crate::compile::regex) fn sparse(
        plan: &RegexPlan<'_>,
        allowance: Allowance,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        let Some(dfa) = determinise(plan, false, allowance) else { return Ok(None) };
        let most_bytes = budget.allowance(Limit::Tables).min(MOST_BYTES) as usize;
        let lay_out = |dfa: &TaggedDfa| rows::sparse(dfa, &plan.sets, most_bytes);
        DraftTables::common(plan, Strategy::Sparse).with_dfa(plan, dfa, &lay_out, budget)
    }

    pub(in crate::compile::regex) fn lazy(
        plan: &RegexPlan<'_>,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        if plan.nfa.tags.len() > u16::MAX.into() || plan.dimensions().least_bytes() > LARGEST_BLOCK
        {
            return Ok(None);
        }
        let mut tables = DraftTables::common(plan, Strategy::Lazy);
        if plan.nfa.is_conditional.contains(&true) {
            tables.put(
                Section::Conditional,
                plan.nfa.is_conditional.iter().map(|&is| is.into()).collect(),
            );
        }
        tables.with_automaton(plan, Some(plan.nfa.most_threads), budget)
    }

    pub(in crate::compile::regex) fn pike_vm(
        plan: &RegexPlan<'_>,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        let tables = DraftTables::common(plan, Strategy::PikeVm);
        tables.with_automaton(plan, Some(plan.nfa.most_threads), budget)
    }
}

impl DraftTables {
    pub(in crate::compile::regex) fn set(&mut self, field: Field, value: usize) {
        self.fields[field as usize] = value as u32;
    }

    fn put(&mut self, section: Section, bytes: Vec<u8>) {
        self.sections[section as usize] = bytes;
    }

    pub(in crate::compile::regex) fn encode(
        &self,
        filters: &[FilterParts],
        opening: Opening,
    ) -> RegexTables {
        let mut fields = self.fields;
        fields[Field::Opening as usize] = match (filters, opening) {
            (_, Opening::Anchored) => opening,
            ([], _) => Opening::Anywhere,
            ([only], Opening::Leapfrog) if only.steps.is_empty() => Opening::Prefix,
            _ => opening,
        } as u32;
        let mut bytes = bytes_of(&fields);
        bytes.resize(ASCII_AT, 0);
        bytes.extend_from_slice(&self.ascii);
        for filter in filters {
            bytes.extend_from_slice(&filter.encode());
        }
        // The filters are the first section, which is empty here.
        let mut bounds = vec![HEAD_BYTES as u32];
        for section in &self.sections {
            bytes.extend_from_slice(section);
            bounds.push(bytes.len() as u32);
        }
        bytes[BOUNDS_AT..][..4 * bounds.len()].copy_from_slice(&bytes_of(&bounds));
        let groups = self.written_groups.max(USUAL_GROUPS);
        let has_rows = matches!(self.strategy, Strategy::Dense | Strategy::Sparse);
        RegexTables { bytes, has_rows, trie: self.trie.clone(), names: self.names.clone(), groups }
    }

    fn common(plan: &RegexPlan<'_>, strategy: Strategy) -> DraftTables {
        let RegexPlan { pattern, graph, nfa, .. } = plan;
        // As in the `regex` crate, a group under `{0}` has no name, and counts only before another.
        let mut is_kept = vec![false; pattern.groups.len()];
        for node in graph.nodes.iter() {
            if let Kind::Tag(slot) = node.kind {
                is_kept[slot as usize / 2] = true;
            }
        }
        let groups = is_kept.iter().rposition(|&is_kept| is_kept).map_or(0, |last| last + 1);
        let mut names = String::from(",");
        for (group, name) in pattern.groups[..groups].iter().enumerate() {
            if let (Some(name), true) = (name, is_kept[group]) {
                names += name;
            }
            names.push(',');
        }

        let mut tables = DraftTables {
            strategy,
            fields: [0; FIELDS],
            ascii: [0; 128],
            sections: [const { Vec::new() }; SECTIONS],
            trie: Vec::new(),
            names,
            written_groups: pattern.groups.len(),
        };
        let is_whole_text = nfa.is_anchored() && nfa.is_anchored_at_end();
        let lengths = graph.shape.bytes;
        tables.set(Field::Shortest, lengths.min as usize);
        tables.set(Field::LongestText, if is_whole_text { lengths.max as usize } else { NO_BOUND });
        tables.set(Field::Strategy, strategy as usize);
        tables.set(Field::IsAnchored, nfa.is_anchored().into());
        tables.set(Field::Groups, groups);
        tables.set(Field::FixedGroups, graph.shape.fixed_groups.map_or(0, |it| it as usize + 1));
        if nfa.is_anchored() {
            let first_bytes =
                nfa.moves(TaggedState::START).iter().fold(0, |all, way| match way.next {
                    TaggedState::ACCEPT => u128::MAX,
                    _ => all | plan.sets.characters(way.set).ascii,
                });
            for (at, field) in tables.fields[Field::FirstBytes as usize..].iter_mut().enumerate() {
                *field = (first_bytes >> (32 * at)) as u32;
            }
        }
        if groups > 0 {
            tables.put(Section::Tags, encode_lists(&nfa.tags));
        }
        tables
    }

    fn with_dfa(
        mut self,
        plan: &RegexPlan<'_>,
        mut dfa: TaggedDfa,
        lay_out: &dyn Fn(&TaggedDfa) -> Option<RowLayout>,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        let groups = self.fields[Field::Groups as usize] as usize;
        let is_one_pass = (!dfa.loses_start
            || dfa.ends.len() * plan.sets.alphabet.len() <= MOST_DOUBLED)
            && one_pass::applies(&dfa, plan, groups);
        let has_backlinks = dfa.loses_start || (groups > 0 && !is_one_pass);
        if has_backlinks {
            self.put(Section::Backlinks, bytes_of(dfa.backlinks.items()));
        }
        if has_backlinks || !is_one_pass {
            let Some(rows) = lay_out(&dfa) else { return Ok(None) };
            self.put_rows(Section::Transitions, rows);
        }
        if is_one_pass {
            one_pass::rewrite(&mut dfa, &plan.nfa.tags);
            let Some(rows) = lay_out(&dfa) else { return Ok(None) };
            self.put_rows(Section::OnePass, rows);
        }

        let shape = plan.graph.shape;
        let may_waste = self.strategy == Strategy::Sparse
            && !plan.nfa.is_anchored()
            && shape.bytes.is_unbounded();
        // Each character of a match may be an event, as may its end, and one place is spare.
        let may_overrun = has_backlinks && shape.chars.max as usize >= LONG_LOG - 2;
        let threads = match (may_waste, may_overrun) {
            (true, _) => Some(plan.nfa.most_threads),
            // After an overrun, the Pike VM starts where the DFA had no older thread alive. It then
            // has the very threads that the DFA had, or if it is anchored some of them.
            (false, true) => Some(dfa.most_threads),
            (false, false) => None,
        };
        self.with_automaton(plan, threads, budget)
    }

    fn put_rows(&mut self, section: Section, rows: RowLayout) {
        self.put(Section::Starts, bytes_of(&rows.starts));
        self.put(section, rows.transitions.into_flattened());
        self.put(Section::Checks, rows.checks.into_flattened());
    }

    /// Adds the classes, and the NFA if the Pike VM may have to run so many `threads` on it.
    fn with_automaton(
        mut self,
        plan: &RegexPlan<'_>,
        threads: Option<usize>,
        budget: &mut Budget,
    ) -> Bounded<Option<DraftTables>> {
        if let Some(threads) = threads {
            if pike_vm_words(plan.nfa.states(), threads) > MOST_WORDS {
                return Ok(None);
            }
            self.set(Field::States, plan.nfa.states());
            self.set(Field::Threads, threads);
            self.add_moves(plan, budget)?;
        }
        self.add_classes(plan, budget)?;
        Ok(Some(self))
    }

    fn add_moves(
        &mut self,
        RegexPlan { nfa, sets, .. }: &RegexPlan<'_>,
        budget: &Budget,
    ) -> Bounded<()> {
        let mut words = vec![0; nfa.states() + 1];
        let mut guards = Lists::new();
        // The guards of each set's last move, which the next is likely to have too.
        let mut recent = vec![(0, Vec::new()); sets.len() + 1];
        let unlimited = &mut Budget::new(1);
        for state in 0..nfa.states() {
            words[state] = words.len() as u32;
            for way in nfa.moves(TaggedState(state as u32)) {
                let accepts = way.next == TaggedState::ACCEPT;
                let (contexts, numbers) =
                    &mut recent[if accepts { sets.len() } else { way.set as usize }];
                if *contexts != way.contexts {
                    *contexts = way.contexts;
                    numbers.clear();
                    let labels =
                        if accepts { &[Label::of(ClassId::FIRST)] } else { sets.labels(way.set) };
                    for &Label { word, mask } in labels {
                        let guard = Guard { mask, word, contexts: way.contexts };
                        numbers.push(guards.intern(&guard.words(), unlimited));
                    }
                }
                for &guard in &*numbers {
                    words.extend_from_slice(&[guard, way.next.0, way.tags]);
                }
            }
            budget.admit(Limit::Tables, 4 * words.len())?;
        }
        words[nfa.states()] = words.len() as u32;
        self.put(Section::Moves, bytes_of(&words));
        self.put(Section::Guards, bytes_of(guards.items()));
        Ok(())
    }

    fn add_classes(&mut self, plan: &RegexPlan<'_>, budget: &mut Budget) -> Bounded<()> {
        let alphabet = &plan.sets.alphabet;
        let first_wide = alphabet.ascii_classes();
        self.set(Field::Classes, alphabet.len());
        self.set(Field::WideClass, first_wide);
        self.ascii = *alphabet.ascii_table();
        if alphabet.len() > first_wide + 1 {
            let mut intervals = alphabet.intervals().split_off(128);
            for (_, class) in &mut intervals {
                *class -= first_wide as u32;
            }
            self.trie = class_trie(&intervals, 0, budget)?;
        }
        // Sides that are alike get one number, so that a lazy DFA's states do not tell them apart.
        let mut numbers = [0; SIDES];
        for kind in &plan.side_kinds {
            for &side in &kind.sides {
                numbers[side] = kind.sides[0] as u8;
            }
        }
        self.put(
            Section::Sides,
            plan.sets.sides.iter().map(|&side| numbers[side as usize]).collect(),
        );
        Ok(())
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
    // Unoptimised, as the macros are, indexing is several times as fast as an iterator.
    let mut bytes = vec![[0; 4]; words.len()];
    let (into, mut at) = (&mut *bytes, 0);
    while at < words.len() {
        into[at] = words[at].to_le_bytes();
        at += 1;
    }
    bytes.into_flattened()
}
