//! Speculative matching: steps six chunks of a long input side by side, since each step of one has
//! to wait for the load before it. See Luchaup, Smith, Estan and Jha, "Speculative parallel pattern
//! matching" (2011).
//!
//! All chunks but the first start from a guess. If the chunk before ends in another state, the true
//! and the guessed run are stepped together until they meet. No byte is stepped more than three times.

use super::bytes::{Bytes, Raw};
use crate::layout::matcher::DEAD;
use crate::run::utf8::is_boundary;

/// As many as have registers on x86-64. The unrolled lists below name each.
const CHUNKS: usize = 6;

/// The shortest input that is worth cutting into chunks.
pub(super) const SHORTEST: usize = 700;

/// How many bytes before a chunk are read to guess its first state.
const RUN_UP: usize = 16;

/// For how many bytes a wrong guess is followed, in the hope that it meets the truth.
const PATIENCE: usize = 256;

impl<const KERNEL: u8> Bytes<'_, KERNEL> {
    /// The state that `input` leads to. A guess that dies starts again from `idle`.
    #[inline(always)]
    pub(super) const fn speculate(self, state: u32, idle: u32, input: &[u8]) -> u32 {
        // A state inside a character cannot start just anywhere.
        let seed = if is_boundary(input, 0) { state } else { idle };
        let len = input.len() / (2 * CHUNKS);
        let mut chunks: [&[[u8; 2]]; CHUNKS] = [&[]; CHUNKS];
        let (mut guesses, mut running) = ([state; CHUNKS], [Raw::new(state); CHUNKS]);
        unroll!(nth in [0, 1, 2, 3, 4, 5] {
            let (before, from) = input.split_at(2 * len * nth);
            chunks[nth] = from.as_chunks().0.split_at(len).0;
            if let Some(run_up) = before.last_chunk::<RUN_UP>() {
                guesses[nth] = self.guess(seed, idle, run_up);
                running[nth] = Raw::new(guesses[nth]);
            }
        });

        let mut at = 0;
        while at < len {
            unroll!(byte in [0, 1] {
                unroll!(nth in [0, 1, 2, 3, 4, 5] {
                    running[nth] = self.next(running[nth], chunks[nth][at][byte]);
                });
            });
            at += 1;
        }

        let mut state = self.state(running[0]);
        unroll!(nth in [1, 2, 3, 4, 5] {
            let chunk = chunks[nth].as_flattened();
            state = self.validate(state, guesses[nth], self.state(running[nth]), chunk);
        });
        self.step_each(state, input.split_at(2 * len * CHUNKS).1)
    }

    /// Most DFAs soon forget where they began, so any live path through `run_up` is a fair guess.
    #[inline(never)]
    const fn guess(self, mut state: u32, idle: u32, mut run_up: &[u8]) -> u32 {
        while let [byte, rest @ ..] = run_up {
            let next = self.step(state, *byte);
            (state, run_up) = (if next == DEAD { idle } else { next }, rest);
        }
        state
    }

    /// Where `chunk` leads from `state`, given that it leads from `guess` to `guessed_end`.
    #[inline(never)]
    const fn validate(
        self,
        mut state: u32,
        mut guess: u32,
        guessed_end: u32,
        mut chunk: &[u8],
    ) -> u32 {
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
