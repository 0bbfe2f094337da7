//! Finds the loops that a search should leave to a vector scan: those on nearly every character.

use crate::compile::accelerator::LoopBytes;
use crate::compile::regex::determinise::TaggedDfa;
use crate::compile::regex::plan::RegexPlan;
use crate::compile::regex::prefilter::ByteSet;
use crate::layout::accelerator::Accelerator;
use crate::layout::tagged_dfa::Transition;

/// The greatest share of a text that may end a loop. Shorter runs are stepped sooner than scanned.
const MOST_EXITS: f32 = 0.06;

/// Makes the transitions of such loops [`Transition::ACCELERATED`], and gives each one's state and
/// accelerator.
pub(super) fn mark(dfa: &mut TaggedDfa, plan: &RegexPlan<'_>) -> Vec<(usize, Accelerator)> {
    let alphabet = &plan.sets.alphabet;
    let ascii_classes = alphabet.ascii_classes();
    let mut accelerators = Vec::new();
    let mut first = 0;
    for (state, &end) in dfa.ends.iter().enumerate() {
        let edges = &mut dfa.edges[std::mem::replace(&mut first, end)..end];
        let is_loop = |it: Transition| it.next as usize == state && !it.has(Transition::EVENT);
        let Some(&(_, looping)) = edges.iter().find(|(_, it)| is_loop(*it)) else { continue };
        let (mut ascii, mut wide_classes) = (0, 0);
        for (label, _) in edges.iter().filter(|(_, other)| *other == looping) {
            for class in label.classes() {
                match class.index() < ascii_classes {
                    true => ascii |= alphabet.ascii_members(class),
                    false => wide_classes += 1,
                }
            }
        }
        let wide = ascii_classes + wide_classes == alphabet.len();
        let exits = ByteSet([!ascii, if wide { 0 } else { u128::MAX }]);
        // Ranges of bytes cannot tell characters above ASCII apart, so each would end the scan.
        if (wide_classes > 0 && !wide) || plan.frequencies.share(exits) > MOST_EXITS {
            continue;
        }
        let Some(accelerator) = (LoopBytes { ascii, wide }).accelerator() else { continue };
        accelerators.push((state, accelerator));
        for (_, other) in edges.iter_mut().filter(|(_, other)| *other == looping) {
            let flags = looping.flags() | Transition::ACCELERATED;
            *other = Transition::new(looping.next, flags, looping.payload());
        }
    }
    accelerators
}
