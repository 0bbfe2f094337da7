//! What a leaf of the tree or an edge of an automaton reads.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use regex_rel_runtime::__private::Look;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};
use serde_json::{Value, json};

use crate::show::labels::{Labeller, ranges};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbol {
    Empty,
    Set(Rc<ClassUnicode>),
    Look(Look),
}

impl Symbol {
    pub fn set(ranges: impl IntoIterator<Item = ClassUnicodeRange>) -> Symbol {
        Symbol::Set(Rc::new(ClassUnicode::new(ranges)))
    }

    pub fn label(&self, labeller: &Labeller) -> String {
        match self {
            Symbol::Empty => "ε".to_owned(),
            Symbol::Set(set) => labeller.label(set),
            Symbol::Look(look) => look.spelling(),
        }
    }

    pub fn ranges(&self) -> &[ClassUnicodeRange] {
        if let Symbol::Set(set) = self { set.ranges() } else { &[] }
    }

    pub fn reads(&self, c: char) -> bool {
        let ranges = self.ranges();
        ranges
            .get(ranges.partition_point(|range| range.end() < c))
            .is_some_and(|range| range.start() <= c)
    }
}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.ranges().iter().for_each(|range| (range.start(), range.end()).hash(hasher));
    }
}

/// Distinct symbols, numbered in order of appearance.
#[derive(Default)]
pub struct Symbols<'a> {
    numbers: HashMap<&'a Symbol, usize>,
    symbols: Vec<&'a Symbol>,
}

impl<'a> Symbols<'a> {
    pub fn number(&mut self, symbol: &'a Symbol) -> usize {
        *self.numbers.entry(symbol).or_insert_with(|| {
            self.symbols.push(symbol);
            self.symbols.len() - 1
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a Symbol> {
        self.symbols.iter().copied()
    }

    /// The exact meaning of each, which a label may only abbreviate.
    pub fn to_json(&self) -> Value {
        let meaning = |symbol: &Symbol| match symbol {
            Symbol::Empty => json!({ "kind": "empty" }),
            Symbol::Set(set) => json!({ "kind": "set", "ranges": ranges(set) }),
            Symbol::Look(look) => json!({ "kind": "assertion", "assertion": look.spelling() }),
        };
        self.iter().map(meaning).collect()
    }
}
