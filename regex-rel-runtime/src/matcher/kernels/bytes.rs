//! The kernel for DFAs over bytes whose table has at most 65,536 entries.
//!
//! A state is the offset of its row, and a byte's column is added to it. A step has to wait for
//! the load before it, so long input is cut into chunks that are stepped side by side.

use super::super::tables::DEAD;
use super::tail;

const LANES: usize = 4;

/// The shortest input that is worth cutting into chunks.
pub(super) const INTERLEAVED: usize = 700;

/// How many bytes before a chunk are read to guess its first state.
const RUN_UP: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct Bytes<'a> {
    columns: &'a [u8; 256],
    entries: &'a [[u8; 2]],
}

impl<'a> Bytes<'a> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Bytes<'a> {
        let (columns, entries) = table.split_first_chunk().expect("a column for each byte");
        Bytes { columns, entries: entries.as_chunks().0 }
    }

    #[inline(always)]
    pub(crate) const fn entry(self, at: usize) -> usize {
        u16::from_le_bytes(self.entries[at]) as usize
    }

    #[inline(always)]
    const fn next(self, state: usize, byte: u8) -> usize {
        self.entry(state + self.columns[byte as usize] as usize)
    }

    #[inline(always)]
    pub(crate) const fn step(self, state: u32, byte: u8) -> u32 {
        self.next(state as usize, byte) as u32
    }

    #[inline(always)]
    const fn next_each(self, mut state: usize, mut input: &[u8]) -> usize {
        while let [byte, rest @ ..] = input {
            (state, input) = (self.next(state, *byte), rest);
        }
        state
    }

    #[inline]
    pub(super) const fn step_each(self, state: u32, input: &[u8]) -> u32 {
        self.next_each(state as usize, input) as u32
    }

    #[inline]
    pub(super) const fn step_all(self, state: u32, input: &[u8]) -> u32 {
        let ((mut blocks, tail), mut state) = (tail::split(input), state as usize);
        while let [block, rest @ ..] = blocks {
            (state, blocks) = (self.next_each(state, block), rest);
        }
        self.next_each(state, &tail.to_le_bytes()) as u32
    }

    /// Steps chunks side by side from guessed states, then mends each chunk whose guess was wrong.
    /// No byte is stepped more than three times.
    pub(super) const fn interleave(self, state: u32, input: &[u8]) -> u32 {
        let len = input.len() / LANES;
        let mut chunks: [&[u8]; LANES] = [&[]; LANES];
        let mut guesses = [state as usize; LANES];
        let (mut lane, mut rest) = (0, input);
        while lane < LANES {
            (chunks[lane], rest) = rest.split_at(len);
            if lane > 0 {
                guesses[lane] =
                    self.guess(state as usize, chunks[lane - 1].split_at(len - RUN_UP).1);
            }
            lane += 1;
        }

        let (mut ends, mut at) = (guesses, 0);
        while at < len {
            let mut lane = 0;
            while lane < LANES {
                ends[lane] = self.next(ends[lane], chunks[lane][at]);
                lane += 1;
            }
            at += 1;
        }

        let (mut state, mut lane) = (ends[0], 1);
        while lane < LANES {
            state = self.mend(state, guesses[lane], ends[lane], chunks[lane]);
            lane += 1;
        }
        self.next_each(state, rest) as u32
    }

    /// Most DFAs soon forget where they began, so any live path through `run_up` is a fair guess.
    const fn guess(self, seed: usize, mut run_up: &[u8]) -> usize {
        let mut state = seed;
        while let [byte, rest @ ..] = run_up {
            let next = self.next(state, *byte);
            (state, run_up) = (if next == DEAD as usize { seed } else { next }, rest);
        }
        state
    }

    /// Where `chunk` leads from `state`, given that it leads from `guess` to `guessed_end`.
    const fn mend(
        self,
        mut state: usize,
        mut guess: usize,
        guessed_end: usize,
        mut chunk: &[u8],
    ) -> usize {
        while state != guess {
            let [byte, rest @ ..] = chunk else { return state };
            (state, guess, chunk) = (self.next(state, *byte), self.next(guess, *byte), rest);
        }
        guessed_end
    }
}
