//! From a pattern over UTF-16 code units to one over characters.
//!
//! Most such patterns mean the same if a class that has the surrogates takes whole pairs instead,
//! as `[^"]*` does. So that is tried first. `^.{2}$` does not, and has its halves paired up.

use super::product::{IDLE, Watcher, multiply};
use crate::syntax::{SyntaxTree, Unit};
use crate::translate::chars::Chars;
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::translate::tree::{Depth, Id, Node, Paths, STEPS_PER_NODE, Tree};
use crate::util::options::Mode;

/// The characters that stand in for the high surrogates, and for the low ones.
const HIGH: (char, char) = ('\u{10000}', '\u{103FF}');
const LOW: (char, char) = ('\u{10400}', '\u{107FF}');

fn supplementary() -> Chars {
    Chars::range(HIGH.0, char::MAX)
}

fn within(chars: &Chars, (first, last): (char, char)) -> Chars {
    chars.intersection(&Chars::range(first, last))
}

/// Whether some of `chars` take two code units.
pub(in crate::translate) fn needs_pairs(chars: &Chars) -> bool {
    chars.ranges().last().is_some_and(|(_, last)| last >= HIGH.0)
}

/// The node of `pattern`, in which a class with every surrogate has every supplementary character.
pub(in crate::translate) fn loosely(tree: &mut Tree, pattern: &SyntaxTree) -> Attempt<Id> {
    let root = tree.import(pattern)?;
    if pattern.unit == Unit::Char {
        return Ok(root);
    }
    let surrogates = Chars::range(HIGH.0, LOW.1);
    tree.rewrite(root, Depth::All, &mut |tree, _, node| {
        Ok(match node {
            Node::Set(chars) if surrogates.difference(&chars).is_empty() => {
                tree.set(chars.union(&supplementary()))
            }
            Node::Set(chars) => tree.set(within(&chars, ('\0', LOW.1))),
            other => tree.add(other),
        })
    })
}

/// Whether a [loose](loosely) expression tells some surrogates from others.
pub(in crate::translate) fn names_halves(tree: &mut Tree, root: Id) -> Attempt<bool> {
    let is_partial = |chars: &Chars| needs_pairs(chars) && !chars.contains(char::MAX);
    tree.any(root, Depth::All, &|_, node| matches!(node, Node::Set(chars) if is_partial(chars)))
}

/// The strings of a lowered form over code units, as a form over characters.
pub(in crate::translate) fn pair_up(tree: &mut Tree, form: Form) -> Attempt<Form> {
    let mut halves = Halves(vec![Chars::default(), Chars::range(HIGH.0, HIGH.1)]);
    // A search may start inside a pair.
    let starts: &[u32] = if form.mode == Mode::Search { &[IDLE, 1] } else { &[IDLE] };
    Ok(Form { root: multiply(tree, &mut halves, form, starts)?, ..form })
}

/// A watcher whose state is the set of high surrogates, one of which waits for its other half.
struct Halves(Vec<Chars>);

impl Halves {
    /// The characters that the high surrogates of `state` make with the low ones of `chars`.
    fn pairs(&self, tree: &mut Tree, state: u32, chars: &Chars) -> Id {
        let (low, mut ranges) = (within(chars, LOW), Vec::new());
        let pair = |high: char, low: char| {
            let offset = (high as u32 - HIGH.0 as u32) << 10 | (low as u32 - LOW.0 as u32);
            char::from_u32(HIGH.0 as u32 + offset).expect("a supplementary character")
        };
        for high in self.0[state as usize].iter() {
            ranges.extend(low.ranges().map(|(first, last)| (pair(high, first), pair(high, last))));
        }
        tree.budget.spend(STEPS_PER_NODE / 4 * ranges.len());
        tree.set(Chars::of(ranges))
    }
}

impl Watcher for Halves {
    fn ignores(&self, _: &Tree, _: Id) -> bool {
        false
    }

    fn read(&mut self, tree: &mut Tree, state: u32, chars: &Chars) -> Attempt<Paths> {
        let whole = match state {
            IDLE => tree.set(chars.difference(&supplementary())),
            _ => self.pairs(tree, state, chars),
        };
        let mut paths = Vec::from_iter((whole != Id::NOTHING).then_some((IDLE, whole)));
        let high = within(chars, HIGH);
        if state == IDLE && !high.is_empty() {
            tree.budget.spend(self.0.len());
            let waiting = self.0.iter().position(|known| *known == high).unwrap_or_else(|| {
                self.0.push(high);
                self.0.len() - 1
            });
            paths.push((waiting as u32, Id::EMPTY));
        }
        Ok(paths)
    }

    fn pass(&mut self, tree: &mut Tree, state: u32, assertion: Id) -> Attempt<Option<(u32, Id)>> {
        if state == IDLE {
            return Ok(Some((IDLE, assertion)));
        }
        // Inside a pair, a surrogate stands on each side. This is exact for look-around at one
        // character, and the proof has the last word on longer bodies.
        let value = tree.rewrite(assertion, Depth::All, &mut |tree, _, node| {
            Ok(match node {
                Node::Set(chars) if needs_pairs(&chars) => Id::EMPTY,
                Node::Set(_) => Id::NOTHING,
                Node::Kept(value) => value,
                other => tree.tidy(other),
            })
        })?;
        Ok((value != Id::NOTHING).then_some((state, Id::EMPTY)))
    }

    fn may_end(&self, state: u32) -> bool {
        state == IDLE
    }

    fn finish(&mut self, tree: &mut Tree, state: u32) -> Attempt<Id> {
        Ok(if state == IDLE { Id::EMPTY } else { self.pairs(tree, state, &Chars::all()) })
    }
}
