//! What a text is made of, for two patterns of which one may read UTF-16 and the other characters.
//!
//! A symbol is a class of the alphabet. Where a pattern can tell the halves of a surrogate pair
//! apart, a class above U+FFFF is two symbols instead, which only ever come one after the other.

use crate::automata::alphabet::{Alphabet, Label};
use crate::automata::ordered::SetId;
use crate::syntax::Side;
use crate::util::budget::{Budget, cost};
use crate::util::intern::Lists;

/// The symbols of the classes come first, in the alphabet's order, and then the low halves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Symbol(pub(super) u32);

impl Symbol {
    pub(super) fn label(self) -> Label {
        Label { word: self.0 / 64, mask: 1 << (self.0 % 64) }
    }

    /// The most readable of `label`.
    pub(super) fn first(label: Label) -> Symbol {
        Symbol(label.word * 64 + label.mask.trailing_zeros())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PairRole {
    Whole,
    /// The first half of a pair, and the symbol that must follow.
    High(Symbol),
    Low,
}

pub(super) struct Symbols {
    #[cfg(feature = "engine")]
    alphabet: Alphabet,
    /// The character that each symbol is, or is half of.
    members: Vec<(char, PairRole)>,
    /// For each class above U+FFFF, its two symbols, and the classes that stand in for them.
    pairs: Vec<[(Symbol, Label); 2]>,
    /// The first of those symbols, as a mask for each word.
    high_halves: Vec<u64>,
    /// Each set as words: for each of its labels, the index and both halves of the mask.
    sets: Lists<u32>,
}

/// A set of characters, as three sets of symbols.
#[derive(Default)]
pub(super) struct SymbolSets {
    pub(super) whole: Vec<Label>,
    pub(super) high: Vec<Label>,
    pub(super) low: Vec<Label>,
}

fn meets(labels: &[Label], other: Label) -> bool {
    labels.iter().any(|label| label.word == other.word && label.mask & other.mask != 0)
}

impl Symbols {
    pub(super) fn new(alphabet: &Alphabet) -> Symbols {
        let mut members: Vec<_> =
            alphabet.classes().map(|class| (alphabet.member(class), PairRole::Whole)).collect();
        let mut pairs = Vec::new();
        for class in alphabet.astral_classes() {
            let (high, low) = (Symbol::first(class.whole), Symbol(members.len() as u32));
            members[high.0 as usize].1 = PairRole::High(low);
            members.push((members[high.0 as usize].0, PairRole::Low));
            pairs.push([(high, class.units[0]), (low, class.units[1])]);
        }
        let mut high_halves = vec![0; members.len().div_ceil(64)];
        for class in alphabet.astral_classes() {
            high_halves[class.whole.word as usize] |= class.whole.mask;
        }
        Symbols {
            #[cfg(feature = "engine")]
            alphabet: alphabet.clone(),
            members,
            pairs,
            high_halves,
            sets: Lists::new(),
        }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.members.len() as u32).map(Symbol)
    }

    pub(super) fn role(&self, symbol: Symbol) -> PairRole {
        self.members[symbol.0 as usize].1
    }

    /// Those of `label` that are the first half of a pair.
    pub(super) fn high_halves(&self, label: Label) -> u64 {
        self.high_halves[label.word as usize] & label.mask
    }

    pub(super) fn side(&self, symbol: Symbol) -> Side {
        Side::of(self.members[symbol.0 as usize].0)
    }

    /// The most readable string that `text` stands for.
    pub(super) fn decode(&self, text: &[Symbol]) -> String {
        let members = text.iter().map(|symbol| self.members[symbol.0 as usize]);
        members.filter(|&(_, role)| role != PairRole::Low).map(|(member, _)| member).collect()
    }

    #[cfg(feature = "engine")]
    pub(super) fn encode(&self, string: &str) -> Vec<Symbol> {
        let mut text = Vec::new();
        for symbol in string.chars().map(|c| Symbol(self.alphabet.class_of(c).as_u32())) {
            text.push(symbol);
            if let PairRole::High(low) = self.role(symbol) {
                text.push(low);
            }
        }
        text
    }

    /// The offset in `string` of each position of its `text`. The middle of a pair is two bytes
    /// into its character.
    pub(super) fn offsets(&self, text: &[Symbol], string: &str) -> Vec<usize> {
        let (mut offsets, mut end) = (vec![0], 0);
        let mut widths = string.chars().map(char::len_utf8);
        for role in text.iter().map(|&symbol| self.role(symbol)) {
            end += if role == PairRole::Low { 0 } else { widths.next().unwrap_or(0) };
            offsets.push(if matches!(role, PairRole::High(_)) { end - 2 } else { end });
        }
        offsets
    }

    /// The symbols of `classes`, which are classes of code units if `are_units`.
    pub(super) fn spell(
        &self,
        classes: &[Label],
        are_units: bool,
        budget: &mut Budget,
    ) -> SymbolSets {
        budget.spend(cost::ALLOCATE + self.pairs.len() * classes.len());
        let mut spelling = SymbolSets { whole: classes.to_vec(), ..SymbolSets::default() };
        for label in &mut spelling.whole {
            label.mask ^= self.high_halves(*label);
        }
        for &[(high, high_unit), (low, low_unit)] in &self.pairs {
            let has = |unit| meets(classes, if are_units { unit } else { high.label() });
            spelling.high.extend(has(high_unit).then(|| high.label()));
            spelling.low.extend(has(low_unit).then(|| low.label()));
        }
        spelling
    }

    /// Numbers the set of all `labels`. Equal sets get equal numbers.
    pub(super) fn intern(&mut self, labels: Vec<Label>, budget: &mut Budget) -> SetId {
        budget.spend(cost::SORT * labels.len());
        let words = |Label { word, mask }| [word, mask as u32, (mask >> 32) as u32];
        let words: Vec<u32> = Label::union(labels).into_iter().flat_map(words).collect();
        self.sets.intern(&words, budget)
    }

    /// The symbols of `set` among the 64 of `word`.
    pub(super) fn mask(&self, set: SetId, word: u32) -> u64 {
        let (labels, _) = self.sets.get(set).as_chunks();
        let found = labels.binary_search_by_key(&word, |&[word, _, _]| word);
        found.map_or(0, |at| u64::from(labels[at][1]) | u64::from(labels[at][2]) << 32)
    }

    pub(super) fn contains(&self, set: SetId, symbol: Symbol) -> bool {
        let Label { word, mask } = symbol.label();
        self.mask(set, word) & mask != 0
    }
}
