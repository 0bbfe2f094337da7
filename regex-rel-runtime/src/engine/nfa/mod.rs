//! An NFA without ε-moves whose states are built as a question reaches them.
//!
//! A state is a *term*: the expression that is left to match, as in Antimirov, "Partial
//! derivatives of regular expressions and finite automaton constructions" (1996). Terms are
//! hash-consed across all the patterns of a question, so what two patterns share is one state, and
//! a counted repetition costs only the counts that are reached.

mod build;
mod closure;
mod expand;
mod import;
mod operators;
mod subsets;
mod term;

pub(crate) use self::expand::Edge;
pub(crate) use self::subsets::Blocks;
pub(crate) use self::term::{State, Term};
use super::alphabet::Alphabet;
use super::budget::Budget;
use super::intern::{Index, Lists};

pub(crate) struct Nfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) budget: Budget,
    nodes: Vec<term::Node>,
    index: Index,
    lists: Lists<State>,
    edges: Vec<Edge>,
    /// The term of each class, or [`State::NOTHING`] until it is needed.
    letters: Vec<State>,
    /// The state that matches every string.
    universal: State,
    closure: closure::Closure,
    scratch: Scratch,
}

/// Buffers that are lent out and handed back, to spare the allocator.
#[derive(Default)]
struct Scratch {
    members: Vec<State>,
    keys: Vec<u64>,
    edges: Vec<Edge>,
}

impl Nfa {
    /// An NFA with room for about `size` terms.
    pub(crate) fn new(alphabet: Alphabet, budget: Budget, size: usize) -> Nfa {
        let room = (2 * size).clamp(64, 1 << 20);
        let mut nfa = Nfa {
            letters: vec![State::NOTHING; alphabet.len()],
            alphabet,
            budget,
            nodes: Vec::with_capacity(room),
            index: Index::with_capacity(room),
            lists: Lists::new(),
            edges: Vec::with_capacity(room),
            universal: State::NOTHING,
            closure: closure::Closure::default(),
            scratch: Scratch::default(),
        };
        nfa.intern(Term::Nothing);
        nfa.intern(Term::Empty);
        let any = nfa.any_character();
        nfa.universal = nfa.repeat(any, 0, super::syntax::UNBOUNDED);
        nfa
    }

    /// How many terms there are so far.
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub(crate) fn universal(&self) -> State {
        self.universal
    }

    #[inline(always)]
    pub(crate) fn list(&self, list: term::List) -> &[State] {
        self.lists.get(list.0)
    }
}
