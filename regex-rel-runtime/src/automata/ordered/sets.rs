//! The distinct sets of characters that some patterns read, as classes of their alphabet.

use crate::automata::alphabet::{Alphabet, ClassId, Label};
use crate::syntax::{CharSet, Side, SyntaxTree};
use crate::util::budget::{Bounded, Budget};
use crate::util::intern::Lists;

/// Equal sets have equal numbers.
pub(crate) type SetId = u32;

pub(crate) struct Sets {
    pub(crate) alphabet: Alphabet,
    /// The side that each class makes, as far as the pattern's assertions can tell.
    pub(crate) sides: Vec<u8>,
    sets: Vec<(CharSet, Vec<Label>)>,
    ids: Lists<u32>,
    /// The set of each class that is one character, once that has been asked for.
    singletons: Vec<Option<SetId>>,
}

impl Sets {
    pub(crate) fn new(patterns: &[&SyntaxTree], budget: &mut Budget) -> Bounded<Sets> {
        let alphabet = Alphabet::new(patterns, budget)?;
        let mut sides = Vec::with_capacity(alphabet.len());
        for class in alphabet.classes() {
            sides.push(Side::of(alphabet.member(class)) as u8);
        }
        let singletons = vec![None; alphabet.len()];
        Ok(Sets { alphabet, sides, sets: Vec::new(), ids: Lists::new(), singletons })
    }

    pub(crate) fn len(&self) -> usize {
        self.sets.len()
    }

    pub(crate) fn characters(&self, set: SetId) -> &CharSet {
        &self.sets[set as usize].0
    }

    /// The classes of a set. A word may come twice, but no class does.
    #[inline(always)]
    pub(crate) fn labels(&self, set: SetId) -> &[Label] {
        &self.sets[set as usize].1
    }

    /// Lists the classes of a set in `into`.
    pub(crate) fn classes(&self, set: SetId, into: &mut Vec<u32>) {
        into.clear();
        for label in self.labels(set) {
            into.extend(label.classes().map(ClassId::as_u32));
        }
    }

    /// Numbers a character of the pattern.
    pub(crate) fn of_char(&mut self, c: char, budget: &mut Budget) -> SetId {
        let class = self.alphabet.class_of(c);
        if let Some(set) = self.singletons[class.index()] {
            return set;
        }
        let set = self.intern(&CharSet::range(c, c), vec![Label::of(class)], budget);
        *self.singletons[class.index()].insert(set)
    }

    /// Numbers a set of the pattern.
    pub(crate) fn of_set(&mut self, set: &CharSet, budget: &mut Budget) -> SetId {
        let mut labels = Vec::new();
        self.alphabet.labels(set, &mut labels);
        self.intern(set, labels, budget)
    }

    fn intern(&mut self, set: &CharSet, labels: Vec<Label>, budget: &mut Budget) -> SetId {
        let mut key = Vec::with_capacity(3 * labels.len());
        for label in &labels {
            key.extend_from_slice(&[label.word, label.mask as u32, (label.mask >> 32) as u32]);
        }
        let id = self.ids.intern(&key, budget);
        if id as usize == self.sets.len() {
            self.sets.push((set.clone(), labels));
        }
        id
    }
}
