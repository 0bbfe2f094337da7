//! The reverse scan from a cut: a step back over each of the parts before it.
//!
//! From the `=` of `\w+ *=`, it passes all the spaces and then all the bytes of `\w` that it meets.
//! Each step goes at least as far as its part can be long, and from an earlier position none ends at
//! a later one. So together they end no later than any match that has its cut there or beyond.

use super::bytes::{ByteSet, Frequencies, Spellings};
use crate::automata::ordered::{Graph, Kind};
use crate::layout::prefilter::{REVERSE_STEPS, ReverseStep};

/// The bytes in a text, where nothing else bounds a step.
const USUAL_LENGTH: f32 = 256.0;

/// What some parts in a row can match.
#[derive(Clone, Copy)]
struct Stretch {
    bytes: ByteSet,
    most_chars: u32,
    most_bytes: u32,
    /// It always has that many bytes, so that a step need not look at them.
    is_fixed: bool,
}

impl Stretch {
    fn then(mut self, next: Stretch) -> Stretch {
        self.bytes.add(next.bytes);
        Stretch {
            bytes: self.bytes,
            most_chars: self.most_chars.saturating_add(next.most_chars),
            most_bytes: self.most_bytes.saturating_add(next.most_bytes),
            is_fixed: self.is_fixed && next.is_fixed,
        }
    }

    /// Whether its step is a subtraction, since no byte of ASCII would stop it early.
    fn is_blind(self) -> bool {
        self.is_fixed || self.bytes.0[0] == u128::MAX
    }
}

pub(super) struct ReverseScan(Vec<Stretch>);

impl ReverseScan {
    /// The scan over the first so many `parts` of `graph`.
    pub(super) fn new(graph: &Graph, parts: usize, spellings: &mut Spellings<'_>) -> ReverseScan {
        let mut stretches = Vec::<Stretch>::new();
        for (at, part) in graph.parts[..parts].iter().enumerate() {
            let end = graph.parts.get(at + 1).map_or(graph.nodes.len(), |next| next.first as usize);
            let (mut bytes, mut last_set) = (ByteSet::NONE, None);
            for node in &graph.nodes[part.first as usize..end] {
                if let Kind::Step(set) = node.kind
                    && last_set.replace(set) != Some(set)
                {
                    bytes.add(spellings.bytes(set));
                }
            }
            let (most_chars, most_bytes) = (part.shape.chars.max, part.shape.bytes.max);
            let stretch =
                Stretch { bytes, most_chars, most_bytes, is_fixed: part.shape.bytes.is_fixed() };
            match stretches.last_mut() {
                _ if most_chars == 0 => {}
                Some(last) if (last.is_fixed && stretch.is_fixed) || last.bytes == bytes => {
                    *last = last.then(stretch);
                }
                _ => stretches.push(stretch),
            }
            if stretches.len() > REVERSE_STEPS {
                let first = stretches.remove(0);
                stretches[0] = first.then(stretches[0]);
            }
        }
        ReverseScan(stretches)
    }

    /// In the order that they are taken.
    pub(super) fn steps(&self) -> Vec<ReverseStep> {
        let step = |stretch: &Stretch| {
            if stretch.is_blind() {
                return ReverseStep {
                    bytes: ReverseStep::ANY_BYTE,
                    most: stretch.most_bytes as usize,
                };
            }
            let mut bytes = [0; 32];
            bytes.copy_from_slice(stretch.bytes.0.map(u128::to_le_bytes).as_flattened());
            ReverseStep { bytes, most: stretch.most_chars as usize }
        };
        self.0.iter().rev().map(step).collect()
    }

    /// How many bytes it should go back.
    pub(super) fn expected_bytes(&self, frequencies: &Frequencies) -> f32 {
        let bytes = |stretch: &Stretch| {
            let share = if stretch.is_blind() { 0.999 } else { frequencies.share(stretch.bytes) };
            (share / (1.0 - share)).min(USUAL_LENGTH).min(stretch.most_chars as f32)
        };
        self.0.iter().map(bytes).sum()
    }
}
