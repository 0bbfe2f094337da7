//! Checks on an ordered list of rules.

use super::Language;
use crate::automata::decide::Prover;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::State;
use crate::util::budget::{Bounded, Budget};
use crate::util::error::Error;

/// A list of rules, such as routes or tokens, in which the first that matches wins.
///
/// Rules are known by their index. Each rule and each pair gets the work limit anew, so one that
/// is too hard costs only its own answer.
///
/// ```
/// use regex_rel_runtime::{Language, Reach, Rules, Syntax};
///
/// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
/// let rules = Rules::new([parse("[0-4]")?, parse("[5-9]")?, parse("[3-6]")?]);
///
/// let last = rules.reach().last().unwrap()?;
/// assert_eq!(last, Reach::Shadowed(vec![0, 1]));
/// assert_eq!(rules.overlaps().next().unwrap().example()?, "3");
/// assert_eq!(rules.uncovered(&parse("[0-9a-f]")?)?.as_deref(), Some("a"));
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Rules {
    rules: Vec<Language>,
}

/// Whether a rule can ever win.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Reach {
    /// It wins for this string, which is a shortest such.
    Reachable(String),
    /// These earlier rules match all that it does. None of them could be left out, and there is
    /// none if the rule matches nothing.
    Shadowed(Vec<usize>),
}

/// Two rules that share a string, or that could not be proved not to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Overlap {
    earlier: usize,
    later: usize,
    example: Result<String, Error>,
}

impl Overlap {
    /// The index of the rule that comes first.
    pub fn earlier(&self) -> usize {
        self.earlier
    }

    /// The index of the other rule.
    pub fn later(&self) -> usize {
        self.later
    }

    /// A shortest string that both match.
    ///
    /// # Errors
    ///
    /// If a limit was reached first, so that it is unknown whether there is one.
    pub fn example(&self) -> Result<&str, Error> {
        self.example.as_deref().map_err(Error::clone)
    }
}

impl Rules {
    /// The list of `rules`, in order.
    pub fn new(rules: impl IntoIterator<Item = Language>) -> Rules {
        Rules { rules: rules.into_iter().collect() }
    }

    /// For each rule in turn, whether it can win, or the limit that left this undecided.
    pub fn reach(&self) -> impl ExactSizeIterator<Item = Result<Reach, Error>> {
        let mut workspace = Workspace::new(self);
        (0..self.rules.len())
            .map(move |rule| Ok(workspace.ask(|prover, states| reach(prover, states, rule))?))
    }

    /// Each pair of rules that overlap, ordered by the later rule and then by the earlier.
    pub fn overlaps(&self) -> impl Iterator<Item = Overlap> {
        let mut workspace = Workspace::new(self);
        let pairs =
            (0..self.rules.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
        pairs.filter_map(move |(earlier, later)| {
            let example =
                workspace.ask(|prover, states| prover.overlap(states[earlier], states[later]));
            Some(Overlap { earlier, later, example: example.map_err(Error::from).transpose()? })
        })
    }

    /// A shortest string of `language` that no rule matches, if there is one.
    ///
    /// # Errors
    ///
    /// If a limit is reached.
    pub fn uncovered(&self, language: &Language) -> Result<Option<String>, Error> {
        let mut all = self.clone();
        all.rules.push(language.clone());
        let last = self.rules.len();
        match Workspace::new(&all).ask(|prover, states| reach(prover, states, last))? {
            Reach::Reachable(example) => Ok(Some(example)),
            Reach::Shadowed(_) => Ok(None),
        }
    }

    /// The minimal DFA whose outcome is the rule that wins, under the limits of a static matcher,
    /// and what is left of them.
    pub(crate) fn static_dfa(&self) -> Bounded<(Dfa, Budget)> {
        let (Prover { mut nfa, .. }, mut starts) = self.compile()?;
        for (rule, start) in starts.iter_mut().enumerate() {
            *start = nfa.states().tagged(rule as u32, *start);
        }
        Dfa::for_static_matcher(nfa, &starts)
    }

    fn compile(&self) -> Bounded<(Prover, Vec<State>)> {
        Language::prover(&self.rules.iter().collect::<Vec<_>>())
    }
}

/// One NFA for many questions about a list, started afresh when they have filled it.
struct Workspace<'a> {
    rules: &'a Rules,
    compiled: Option<Bounded<(Prover, Vec<State>)>>,
    /// The memory that the rules take before any question.
    base: u64,
}

impl Workspace<'_> {
    fn new(rules: &Rules) -> Workspace<'_> {
        Workspace { rules, compiled: None, base: 0 }
    }

    fn ask<T>(&mut self, question: impl FnOnce(&mut Prover, &[State]) -> Bounded<T>) -> Bounded<T> {
        let compiled = self.compiled.get_or_insert_with(|| {
            let (mut prover, states) = self.rules.compile()?;
            self.base = prover.nfa.budget().memory();
            Ok((prover, states))
        });
        let (prover, states) = compiled.as_mut().map_err(|exceeded| *exceeded)?;
        prover.nfa.budget().renew_work();
        let answer = question(prover, states);
        if prover.nfa.budget().is_crowded_since(self.base) {
            self.compiled = None;
        }
        answer
    }
}

/// Looks for a string that reaches `rule`, and brings in an earlier rule only once it has taken a
/// candidate. Most rules of a long list then meet no other at all.
fn reach(prover: &mut Prover, states: &[State], rule: usize) -> Bounded<Reach> {
    let target = states[rule];
    let states_of = |rules: &[usize]| rules.iter().map(|&rule| states[rule]).collect::<Vec<_>>();
    let mut cover: Vec<usize> = Vec::new();
    'candidates: while let Some(string) = prover.witness(target, &states_of(&cover))? {
        for (earlier, &state) in states[..rule].iter().enumerate() {
            if prover.nfa.matches(&[state], &string)? {
                cover.push(earlier);
                continue 'candidates;
            }
        }
        return Ok(Reach::Reachable(prover.spell(&string)));
    }

    // The last to come in is needed, but it may have made others needless.
    for at in (0..cover.len().saturating_sub(1)).rev() {
        let mut fewer = cover.clone();
        fewer.remove(at);
        if !prover.exists(target, &states_of(&fewer))? {
            cover = fewer;
        }
    }
    cover.sort_unstable();
    Ok(Reach::Shadowed(cover))
}
