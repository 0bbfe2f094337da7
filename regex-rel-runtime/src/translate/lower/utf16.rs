//! From a pattern over UTF-16 code units to one over characters.
//!
//! Most such patterns mean the same if a class that has the surrogates takes whole pairs instead,
//! as `[^"]*` does. So that is tried first. `^.{2}$` does not, and has its halves paired up.

use super::product::{IDLE, Transducer, multiply};
use crate::syntax::{CharSet, SyntaxTree, Unit};
use crate::translate::arena::{Arena, Depth, Expr, ExprId, Paths, STEPS_PER_NODE};
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::util::options::Mode;

/// The characters that stand in for the high surrogates, and for the low ones.
const HIGH: (char, char) = ('\u{10000}', '\u{103FF}');
const LOW: (char, char) = ('\u{10400}', '\u{107FF}');

fn supplementary() -> CharSet {
    CharSet::range(HIGH.0, char::MAX)
}

fn within(chars: &CharSet, (first, last): (char, char)) -> CharSet {
    chars.intersection(&CharSet::range(first, last))
}

/// Whether some of `chars` take two code units.
pub(in crate::translate) fn needs_pairs(chars: &CharSet) -> bool {
    chars.ranges().last().is_some_and(|(_, last)| last >= HIGH.0)
}

/// The node of `pattern`, in which a class with every surrogate has every supplementary character.
pub(in crate::translate) fn import_as_chars(
    arena: &mut Arena,
    pattern: &SyntaxTree,
) -> Attempt<ExprId> {
    let root = arena.import(pattern)?;
    if pattern.unit == Unit::Char {
        return Ok(root);
    }
    let surrogates = CharSet::range(HIGH.0, LOW.1);
    arena.rewrite(root, Depth::All, &mut |arena, _, node| {
        Ok(match node {
            Expr::Set(chars) if surrogates.difference(&chars).is_empty() => {
                arena.set(chars.union_with(&supplementary()))
            }
            Expr::Set(chars) => arena.set(within(&chars, ('\0', LOW.1))),
            other => arena.add(other),
        })
    })
}

/// Whether an expression from [`import_as_chars`] tells some surrogates from others.
pub(in crate::translate) fn names_surrogates(arena: &mut Arena, root: ExprId) -> Attempt<bool> {
    let is_partial = |chars: &CharSet| needs_pairs(chars) && !chars.contains(char::MAX);
    arena.any(root, Depth::All, &|_, node| matches!(node, Expr::Set(chars) if is_partial(chars)))
}

/// The strings of a lowered form over code units, as a form over characters.
pub(in crate::translate) fn pair_up(arena: &mut Arena, form: Form) -> Attempt<Form> {
    let mut halves = PendingHigh(vec![CharSet::default(), CharSet::range(HIGH.0, HIGH.1)]);
    // A search may start inside a pair.
    let starts: &[u32] = if form.mode == Mode::Search { &[IDLE, 1] } else { &[IDLE] };
    Ok(Form { root: multiply(arena, &mut halves, form, starts)?, ..form })
}

/// A transducer whose state is the set of high surrogates, one of which waits for its other half.
struct PendingHigh(Vec<CharSet>);

impl PendingHigh {
    /// The characters that the high surrogates of `state` make with the low ones of `chars`.
    fn pairs(&self, arena: &mut Arena, state: u32, chars: &CharSet) -> ExprId {
        let (low, mut ranges) = (within(chars, LOW), Vec::new());
        let pair = |high: char, low: char| {
            let offset = (high as u32 - HIGH.0 as u32) << 10 | (low as u32 - LOW.0 as u32);
            char::from_u32(HIGH.0 as u32 + offset).expect("a supplementary character")
        };
        for high in self.0[state as usize].iter() {
            ranges.extend(low.ranges().map(|(first, last)| (pair(high, first), pair(high, last))));
        }
        arena.budget.spend(STEPS_PER_NODE / 4 * ranges.len());
        arena.set(CharSet::from_ranges(ranges))
    }
}

impl Transducer for PendingHigh {
    fn ignores(&self, _: &Arena, _: ExprId) -> bool {
        false
    }

    fn read(&mut self, arena: &mut Arena, state: u32, chars: &CharSet) -> Attempt<Paths> {
        let whole = match state {
            IDLE => arena.set(chars.difference(&supplementary())),
            _ => self.pairs(arena, state, chars),
        };
        let mut paths = Vec::from_iter((whole != ExprId::NOTHING).then_some((IDLE, whole)));
        let high = within(chars, HIGH);
        if state == IDLE && !high.is_empty() {
            arena.budget.spend(self.0.len());
            let waiting = self.0.iter().position(|known| *known == high).unwrap_or_else(|| {
                self.0.push(high);
                self.0.len() - 1
            });
            paths.push((waiting as u32, ExprId::EMPTY));
        }
        Ok(paths)
    }

    fn pass(
        &mut self,
        arena: &mut Arena,
        state: u32,
        assertion: ExprId,
    ) -> Attempt<Option<(u32, ExprId)>> {
        if state == IDLE {
            return Ok(Some((IDLE, assertion)));
        }
        // Inside a pair, a surrogate stands on each side. This is exact for look-around at one
        // character, and the proof has the last word on longer bodies.
        let value = arena.rewrite(assertion, Depth::All, &mut |arena, _, node| {
            Ok(match node {
                Expr::Set(chars) if needs_pairs(&chars) => ExprId::EMPTY,
                Expr::Set(_) => ExprId::NOTHING,
                Expr::Kept(value) => value,
                other => arena.tidy(other),
            })
        })?;
        Ok((value != ExprId::NOTHING).then_some((state, ExprId::EMPTY)))
    }

    fn may_end(&self, state: u32) -> bool {
        state == IDLE
    }

    fn finish(&mut self, arena: &mut Arena, state: u32) -> Attempt<ExprId> {
        Ok(if state == IDLE { ExprId::EMPTY } else { self.pairs(arena, state, &CharSet::all()) })
    }
}
