//! The columns of a transition table.

use std::collections::{BTreeMap, HashMap};

use regex_syntax::hir::ClassUnicodeRange;

use super::Allowance;
use super::symbol::{Symbol, Symbols};
use crate::report::Report;

/// The largest sets of characters that no edge divides, then the assertions, then ε.
pub(super) fn columns<'a>(
    edges: impl Iterator<Item = &'a Symbol>,
    allowance: &mut Allowance,
) -> Result<Vec<Symbol>, Report> {
    let mut distinct = Symbols::default();
    edges.for_each(|symbol| _ = distinct.number(symbol));

    // Sweep over the characters, noting which sets each range starts and ends.
    let mut changes = BTreeMap::<char, Vec<usize>>::new();
    for (number, symbol) in distinct.iter().enumerate() {
        let Symbol::Set(set) = symbol else { continue };
        for range in set.iter() {
            for at in [Some(range.start()), (range.end()..=char::MAX).nth(1)].into_iter().flatten()
            {
                changes.entry(at).or_default().push(number);
            }
        }
    }
    let (mut inside, mut numbers, mut sets) =
        (Vec::<usize>::new(), HashMap::new(), Vec::<Vec<_>>::new());
    let mut changes = changes.into_iter().peekable();
    while let Some((start, toggled)) = changes.next() {
        for number in toggled {
            match inside.binary_search(&number) {
                Ok(at) => _ = inside.remove(at),
                Err(at) => inside.insert(at, number),
            }
        }
        allowance.spend(inside.len())?;
        if !inside.is_empty() {
            let last = changes.peek().and_then(|&(next, _)| (start..next).next_back());
            let column = *numbers.entry(inside.clone()).or_insert(sets.len());
            sets.resize_with(numbers.len(), Vec::new);
            sets[column].push(ClassUnicodeRange::new(start, last.unwrap_or(char::MAX)));
        }
    }
    let sets = sets.into_iter().map(Symbol::set);
    let looks = distinct.iter().filter(|symbol| matches!(symbol, Symbol::Look(_)));
    Ok(sets
        .chain(looks.chain(distinct.iter().filter(|&symbol| *symbol == Symbol::Empty)).cloned())
        .collect())
}
