//! Steps chunks of a long input side by side, since each step has to wait for the load before it.
//!
//! All chunks but the first start from a guess, and a wrong guess is mended afterwards. No byte is
//! stepped more than three times.

use super::bytes::{Bytes, Raw};
use super::is_boundary;
use crate::layout::matcher::DEAD;

/// As many as have registers on x86-64. The unrolled lists below name each.
const LANES: usize = 6;

/// The shortest input that is worth cutting into chunks.
pub(super) const SHORTEST: usize = 700;

/// How many bytes before a chunk are read to guess its first state.
const RUN_UP: usize = 16;

/// For how many bytes a wrong guess is followed, in the hope that it meets the truth.
const PATIENCE: usize = 256;

impl<const KERNEL: u8> Bytes<'_, KERNEL> {
    /// The state that `input` leads to. `hardy` is a state that few characters kill.
    #[inline(always)]
    pub(super) const fn interleave(self, state: u32, hardy: u32, input: &[u8]) -> u32 {
        // A state inside a character cannot start just anywhere.
        let seed = if is_boundary(input, 0) { state } else { hardy };
        let len = input.len() / (2 * LANES);
        let mut chunks: [&[[u8; 2]]; LANES] = [&[]; LANES];
        let (mut guesses, mut running) = ([state; LANES], [Raw::new(state); LANES]);
        unroll!(lane in [0, 1, 2, 3, 4, 5] {
            let (before, from) = input.split_at(2 * len * lane);
            chunks[lane] = from.as_chunks().0.split_at(len).0;
            if let Some(run_up) = before.last_chunk::<RUN_UP>() {
                guesses[lane] = self.guess(seed, hardy, run_up);
                running[lane] = Raw::new(guesses[lane]);
            }
        });

        let mut at = 0;
        while at < len {
            unroll!(byte in [0, 1] {
                unroll!(lane in [0, 1, 2, 3, 4, 5] {
                    running[lane] = self.next(running[lane], chunks[lane][at][byte]);
                });
            });
            at += 1;
        }

        let mut state = self.state(running[0]);
        unroll!(lane in [1, 2, 3, 4, 5] {
            let chunk = chunks[lane].as_flattened();
            state = self.mend(state, guesses[lane], self.state(running[lane]), chunk);
        });
        self.step_each(state, input.split_at(2 * len * LANES).1)
    }

    /// Most DFAs soon forget where they began, so any live path through `run_up` is a fair guess.
    #[inline(never)]
    const fn guess(self, mut state: u32, hardy: u32, mut run_up: &[u8]) -> u32 {
        while let [byte, rest @ ..] = run_up {
            let next = self.step(state, *byte);
            (state, run_up) = (if next == DEAD { hardy } else { next }, rest);
        }
        state
    }

    /// Where `chunk` leads from `state`, given that it leads from `guess` to `guessed_end`.
    #[inline(never)]
    const fn mend(self, mut state: u32, mut guess: u32, guessed_end: u32, mut chunk: &[u8]) -> u32 {
        let last_chance = chunk.len().saturating_sub(PATIENCE);
        while state != guess {
            match chunk {
                [byte, rest @ ..] if rest.len() >= last_chance => {
                    (state, guess, chunk) =
                        (self.step(state, *byte), self.step(guess, *byte), rest);
                }
                _ => return self.step_each(state, chunk),
            }
        }
        guessed_end
    }
}
