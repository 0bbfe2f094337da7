//! Puts the stages together: a search for each tag, and what both patterns find in its text.

use super::attempts::{self, MatchAttempt, Occasion};
use super::backtrack::{self, Spans};
use super::pair::{GraphPair, MATCH_END};
use super::projection::Projection;
use super::search::{Example, Explorer};
use super::sweep::sweep;
use super::symbols::Symbol;
use crate::automata::ordered::{Kind, Node};
use crate::syntax::OrderedTree;
use crate::util::budget::{Bounded, Budget};

/// A search on which two patterns can be told apart. Its positions are bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Counterexample {
    pub(crate) text: String,
    pub(crate) start: usize,
    pub(crate) found: [Option<Spans>; 2],
    /// Both have an empty match at `start`, and this is what an iterator finds next.
    pub(crate) is_after_empty: bool,
}

/// A group of each pattern. Group zero is the whole match.
pub(crate) type GroupPair = [usize; 2];

/// Two patterns, ready for questions about what they find.
pub(crate) struct Comparator {
    pair: GraphPair,
    attempts: Vec<MatchAttempt>,
    budget: Budget,
    /// The steps after which a search is taken to have stalled.
    pub(crate) patience: u64,
}

impl Comparator {
    pub(crate) fn new(patterns: [&OrderedTree; 2], mut budget: Budget) -> Bounded<Comparator> {
        let mut pair = GraphPair::new(patterns, &mut budget)?;
        let attempts = attempts::all(&mut pair, patterns, &mut budget);
        Ok(Comparator { pair, attempts, budget, patience: 10_000_000 })
    }

    /// A search in which one of `groups` has different spans. Any but the whole match can only be
    /// asked about once that is known to agree.
    pub(crate) fn difference(&mut self, groups: &[GroupPair]) -> Bounded<Option<Counterexample>> {
        let (mut attempts, mut rare) = (self.attempts.clone(), None);
        for &group in groups {
            let ends = group.map(|group| 2 * group as u32);
            let slots = match group {
                [0, 0] => vec![[MATCH_END; 2]],
                _ => vec![ends.map(|end| end - 2), ends.map(|end| end - 1)],
            };
            for slots in slots {
                let Some((example, occasion)) = self.search(&attempts, slots)? else { continue };
                let found = self.show(&example, occasion, Some(group))?;
                if occasion == Occasion::Search {
                    return Ok(Some(found));
                }
                // A plain search is easier to check, so the other tags get their chance to have one.
                attempts.retain(|attempt| attempt.occasion == Occasion::Search);
                rare = Some(found);
            }
        }
        Ok(rare)
    }

    /// Whether the two are one graph, groups and all. That spares a search for each tag.
    pub(crate) fn are_one_graph(&mut self) -> Bounded<bool> {
        let entries: Vec<_> = self.attempts.iter().flat_map(|attempt| attempt.entries).collect();
        let graph =
            self.budget.scoped(|budget| Projection::with_all_tags(&self.pair, &entries, budget))?;
        Ok(graph.entries.chunks(2).all(|entries| entries[0] == entries[1]))
    }

    /// A search in which the left finds anything.
    pub(crate) fn any_match(&mut self) -> Bounded<Option<Counterexample>> {
        let fail = self.pair.nodes.add(Kind::FAIL, Node::LOOSE);
        let against_failure = |&attempt: &MatchAttempt| MatchAttempt {
            entries: [attempt.entries[0], fail],
            ..attempt
        };
        let attempts: Vec<MatchAttempt> = self.attempts.iter().map(against_failure).collect();
        let found = self.search(&attempts, [MATCH_END; 2])?;
        found.map(|(example, occasion)| self.show(&example, occasion, None)).transpose()
    }

    /// A text on which the tags in `slots` differ, in the first of `attempts` that has one.
    fn search(
        &mut self,
        attempts: &[MatchAttempt],
        slots: [u32; 2],
    ) -> Bounded<Option<(Example, Occasion)>> {
        let Comparator { pair, budget, patience, .. } = self;
        let mut settled = 0;
        let reserve = budget.ration(*patience);
        let first = budget.scoped(|budget| {
            let entries: Vec<_> = attempts.iter().flat_map(|attempt| attempt.entries).collect();
            let graph = Projection::new(pair, &entries, slots, budget)?;
            let mut search = None;
            for (attempt, &[left, right]) in attempts.iter().zip(graph.entries.as_chunks().0) {
                if left != right {
                    let search =
                        search.get_or_insert_with(|| Explorer::new(&graph, &pair.symbols, budget));
                    if let Some(example) = search.run([left, right], budget)? {
                        return Bounded::Ok(Some((example, attempt.occasion)));
                    }
                }
                settled += 1;
            }
            Ok(None)
        });
        budget.restore(reserve);
        if first.is_ok() {
            return first;
        }

        for attempt in &attempts[settled..] {
            let found = budget.scoped(|budget| {
                let mut graph = Projection::new(pair, &attempt.entries, slots, budget)?;
                let reserve = budget.ration(budget.work_left() / 8);
                // What it has merged by the time that its work runs out helps all the same.
                let _ = sweep(&mut graph, &pair.symbols, budget);
                budget.restore(reserve);
                Explorer::new(&graph, &pair.symbols, budget)
                    .run([graph.entries[0], graph.entries[1]], budget)
            })?;
            if let Some(example) = found {
                return Ok(Some((example, attempt.occasion)));
            }
        }
        Ok(None)
    }

    /// What both find in `example`, from the first offset at which `group` differs, or at which
    /// the left has a match if there is no group to ask about.
    fn show(
        &mut self,
        example: &Example,
        occasion: Occasion,
        group: Option<GroupPair>,
    ) -> Bounded<Counterexample> {
        let Example { text, start } = example;
        let is_after_empty = occasion == Occasion::AfterEmpty;
        let offsets = match occasion {
            Occasion::Search => vec![0, *start],
            Occasion::InsidePair => vec![0, *start, start + 1],
            Occasion::AfterEmpty => vec![*start],
        };
        let string = self.pair.symbols.decode(text);
        let bytes = self.pair.symbols.offsets(text, &string);
        for offset in offsets {
            let mut find = |side| self.find(side, text, &bytes, offset, is_after_empty);
            let found = [find(0)?, find(1)?];
            let span = |side: usize, group: usize| found[side].as_ref().map(|spans| &spans[group]);
            let is_shown = match group {
                Some([left, right]) => span(0, left) != span(1, right),
                None => found[0].is_some(),
            };
            if is_shown {
                return Ok(Counterexample {
                    text: string,
                    start: bytes[offset],
                    found,
                    is_after_empty,
                });
            }
        }
        unreachable!("the search and the backtracker disagree on {string:?}")
    }

    /// What the left finds in `string` from each character boundary.
    #[cfg(feature = "engine")]
    pub(crate) fn searches(&mut self, string: &str) -> Bounded<Vec<Option<Spans>>> {
        let text = self.pair.symbols.encode(string);
        let bytes = self.pair.symbols.offsets(&text, string);
        let offsets = (0..bytes.len()).filter(|&offset| string.is_char_boundary(bytes[offset]));
        offsets.map(|offset| self.find(0, &text, &bytes, offset, false)).collect()
    }

    /// What one side finds in `text`, whose positions are at these `bytes`.
    fn find(
        &mut self,
        side: usize,
        text: &[Symbol],
        bytes: &[usize],
        offset: usize,
        must_advance: bool,
    ) -> Bounded<Option<Spans>> {
        let (pair, operand) = (&self.pair, self.pair.operands[side]);
        let mut found = self
            .budget
            .scoped(|budget| backtrack::find(pair, operand, text, offset, must_advance, budget))?;
        for span in found.iter_mut().flatten().flatten() {
            *span = bytes[span.start]..bytes[span.end];
        }
        Ok(found)
    }
}
