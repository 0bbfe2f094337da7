//! Chooses the automaton that a language's tables are made from.
//!
//! The minimal DFA has the best tables, but a search through a list of words has a full row for each
//! prefix of each word. A large pattern that passes a limit so is [`Linked`] instead,
//! if that stays in proportion to it.

use super::encode::encode;
use super::links::Linked;
use super::sparse;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::{Nfa, State};
use crate::language::expression::{Expression, Plan};
use crate::language::{Language, Rules};
use crate::layout::matcher::Kernel;
use crate::util::budget::{Bounded, Limit};
use crate::util::error::Error;

/// The fewest nodes that a pattern has if it is worth linking.
const LARGE: usize = 200;

/// How many linked states there may be for each of those nodes.
const STATES_PER_NODE: usize = 4;

/// Which limits a matcher is held to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Storage {
    Static,
    Owned,
}

/// The tables of a static matcher for `language`.
pub fn matcher_tables(language: &Language) -> Result<Vec<u8>, Error> {
    for_language(language, Storage::Static)
}

/// The tables of a static matcher that classifies by `rules`.
pub fn rule_tables(rules: &Rules) -> Result<Vec<u8>, Error> {
    let (dfa, mut budget) = rules.static_dfa()?;
    let encoded = encode(&dfa, Kernel::Shift, &mut budget)?;
    budget.admit(Limit::Tables, encoded.len())?;
    Ok(encoded)
}

/// The tables of a matcher for `language`.
pub(crate) fn for_language(language: &Language, storage: Storage) -> Result<Vec<u8>, Error> {
    let minimal =
        &mut |nfa: &mut Nfa, start| encode(&Dfa::new(nfa, &[start])?, Kernel::Shift, nfa.budget());
    within_limits(language, storage, minimal).or_else(|error| {
        let mut nodes = 0;
        for (step, _) in Plan::new(&[&language.expression]).steps {
            if let Expression::Literal { pattern, .. } = step {
                nodes += pattern.ops.len();
            }
        }
        if nodes < LARGE {
            return Err(error);
        }
        linked(language, storage, STATES_PER_NODE * nodes, usize::MAX).map_err(|_| error)
    })
}

/// The tables of the linked automaton of `language`, if it has at most `most_states`. No more than
/// `most_rows` get a full row.
pub(crate) fn linked(
    language: &Language,
    storage: Storage,
    most_states: usize,
    most_rows: usize,
) -> Result<Vec<u8>, Error> {
    within_limits(language, storage, &mut |nfa, start| {
        let linked = Linked::new(nfa, start, most_states)?;
        let (alphabet, budget) = nfa.alphabet_and_budget();
        sparse::encode(&linked, most_rows, alphabet, budget)
    })
}

fn within_limits(
    language: &Language,
    storage: Storage,
    build: &mut dyn FnMut(&mut Nfa, State) -> Bounded<Vec<u8>>,
) -> Result<Vec<u8>, Error> {
    language.ask(|mut prover, start| {
        if storage == Storage::Owned {
            return build(&mut prover.nfa, start);
        }
        prover.nfa.budget().limit_work(Limit::StaticWork);
        let encoded = build(&mut prover.nfa, start)?;
        prover.nfa.budget().admit(Limit::Tables, encoded.len()).map(|()| encoded)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::matcher::{Header, Shortcut};
    use crate::{Mode, Options, Syntax};

    /// The tests of matchers compare answers, which are the same without any of these.
    #[test]
    fn each_shape_gets_its_fast_path() {
        let list: Vec<_> = ('一'..).take(6_000).map(|c| format!("{c}{c}")).collect();
        for (pattern, mode, kernel, shortcut) in [
            ("[0-9a-f]{8}", Mode::Whole, Kernel::Shift, Shortcut::Positions),
            ("if|else", Mode::Whole, Kernel::Shift, Shortcut::Words),
            (r"\w{3,32}", Mode::Whole, Kernel::Decoded, Shortcut::Counted),
            (r"\pL{4,}", Mode::Whole, Kernel::Decoded, Shortcut::Counted),
            (r"\p{Lu}\p{Ll}{0,9}", Mode::Whole, Kernel::Decoded, Shortcut::Counted),
            (r"\w{2}|\w{4}", Mode::Whole, Kernel::Trie, Shortcut::None),
            ("QZ|Ж7", Mode::Search, Kernel::Shift, Shortcut::Pairs),
            (r"\bQZ\b", Mode::Search, Kernel::Flat, Shortcut::Pairs),
            (r"\pL{8,13}", Mode::Search, Kernel::Trie, Shortcut::Separators),
            ("[a-z]{3}", Mode::Search, Kernel::Shift, Shortcut::None),
            (&list.join("|"), Mode::Search, Kernel::Linked, Shortcut::None),
        ] {
            let language = Language::parse_with(pattern, Syntax::Rust, Options::new().mode(mode));
            let (header, _) =
                Header::split(&for_language(&language.unwrap(), Storage::Static).unwrap());
            assert_eq!((header.kernel, header.shortcut), (kernel, shortcut), "{pattern:.40}");
        }
    }
}
