//! Decides whether two patterns find the same matches, and capture the same groups.
//!
//! Which positions a match assigns is no regular language, but this is one: the texts with one
//! position marked, in which the preferred path leaves a given tag at the mark. Two patterns agree
//! exactly if those languages are equal for every tag. For the end of the match:
//!
//! ```text
//! a|ab   has "a·b", and no other mark in "ab"
//! ab|a   has "ab·"
//! ```
//!
//! Berglund and van der Merwe give the semantics, as prioritised transducers, in "On the semantics
//! of regular expression parsing in the wild" (2017).
//!
//! ```text
//! pair -> attempts -> for each tag: projection -> search, and a sweep if that stalls -> backtrack
//! ```

mod agenda;
mod attempts;
mod backtrack;
mod bdd;
mod closure;
mod cycles;
mod pair;
mod projection;
mod search;
mod sweep;
mod symbols;

use self::attempts::{Attempt, Occasion};
pub(crate) use self::backtrack::Spans;
use self::pair::{MATCH_END, Pair};
use self::projection::Projection;
use self::search::{Example, Search};
use crate::automata::ordered::{Kind, Node};
use crate::syntax::OrderedTree;
use crate::util::budget::{Bounded, Budget};

/// The steps after which a search is taken to have stalled.
const FIRST_RATION: u64 = 10_000_000;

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
    pair: Pair,
    attempts: Vec<Attempt>,
    budget: Budget,
}

impl Comparator {
    pub(crate) fn new(patterns: [&OrderedTree; 2], mut budget: Budget) -> Bounded<Comparator> {
        let mut pair = Pair::new(patterns, &mut budget)?;
        let attempts = attempts::all(&mut pair, patterns, &mut budget);
        Ok(Comparator { pair, attempts, budget })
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

    /// A search in which the left finds anything.
    pub(crate) fn any_match(&mut self) -> Bounded<Option<Counterexample>> {
        let fail = self.pair.nodes.add(Kind::FAIL, Node::LOOSE);
        let against_failure =
            |&attempt: &Attempt| Attempt { entries: [attempt.entries[0], fail], ..attempt };
        let attempts: Vec<Attempt> = self.attempts.iter().map(against_failure).collect();
        let found = self.search(&attempts, [MATCH_END; 2])?;
        found.map(|(example, occasion)| self.show(&example, occasion, None)).transpose()
    }

    fn search(
        &mut self,
        attempts: &[Attempt],
        slots: [u32; 2],
    ) -> Bounded<Option<(Example, Occasion)>> {
        let Comparator { pair, budget, .. } = self;
        let mut settled = 0;
        let reserve = budget.ration(FIRST_RATION);
        let first = budget.scoped(|budget| {
            let entries: Vec<_> = attempts.iter().flat_map(|attempt| attempt.entries).collect();
            let graph = Projection::new(pair, &entries, slots, budget)?;
            let mut search = None;
            for (attempt, &[left, right]) in attempts.iter().zip(graph.entries.as_chunks().0) {
                if left != right {
                    let search =
                        search.get_or_insert_with(|| Search::new(&graph, &pair.symbols, budget));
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
                let _ = sweep::sweep(&mut graph, &pair.symbols, budget);
                budget.restore(reserve);
                Search::new(&graph, &pair.symbols, budget)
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
        let (string, bytes) = self.pair.symbols.decode(text);
        for offset in offsets {
            let mut found = [None, None];
            for (found, operand) in found.iter_mut().zip(self.pair.operands) {
                *found = backtrack::find(
                    &self.pair,
                    operand,
                    text,
                    offset,
                    is_after_empty,
                    &mut self.budget,
                )?;
            }
            let span =
                |side: usize, group: usize| found[side].as_ref().map(|spans: &Spans| &spans[group]);
            let is_shown = match group {
                Some([left, right]) => span(0, left) != span(1, right),
                None => found[0].is_some(),
            };
            if is_shown {
                for span in found.iter_mut().flatten().flatten().flatten() {
                    *span = bytes[span.start]..bytes[span.end];
                }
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
}
