//! Turns a generator into the inputs that are timed, and those that are only checked.

use fastrand::Rng;

use super::random::{chance, near_miss};
use crate::SEED;

/// With a few thousand, the branch predictor learns them by heart.
const SHORT_COUNT: usize = 16_384;
const NEAR_MISS_PERCENT: u32 = 30;
const LONG_SIZE: usize = 256 << 10;
const EARLY_OFFSET: usize = 100;

#[derive(Clone, Copy)]
pub enum Inputs {
    /// Many strings: most are valid, and the rest are one edit from it.
    Short(fn(&mut Rng) -> String),
    /// Many strings, of which any may be valid.
    Mixed(fn(&mut Rng) -> String),
    /// One long, valid string.
    Long(fn(&mut Rng, usize) -> String),
    /// The same with a stray character near its start.
    EarlyMismatch(fn(&mut Rng, usize) -> String),
    /// One long string, then what makes it valid.
    Ending(fn(&mut Rng, usize) -> String, &'static str),
}

impl Inputs {
    /// Inputs that the pattern must match, which shows that the generator is right.
    pub fn valid(self) -> Vec<String> {
        let rng = &mut Rng::with_seed(SEED);
        match self {
            Inputs::Short(valid) => (0..1000).map(|_| valid(rng)).collect(),
            Inputs::Mixed(_) => Vec::new(),
            Inputs::Ending(text, end) => {
                (8..1024).step_by(4).map(|size| text(rng, size) + end).collect()
            }
            Inputs::Long(valid) | Inputs::EarlyMismatch(valid) => {
                (8..1024).step_by(4).chain([LONG_SIZE]).map(|size| valid(rng, size)).collect()
            }
        }
    }

    /// Inputs beyond the timed ones to check answers on: a lone valid one would let `true` pass.
    pub fn checked(self) -> Vec<String> {
        let rng = &mut Rng::with_seed(SEED);
        self.valid().into_iter().flat_map(|valid| [near_miss(rng, &valid), valid]).collect()
    }

    pub fn timed(self) -> Vec<String> {
        let rng = &mut Rng::with_seed(SEED);
        match self {
            Inputs::Short(valid) | Inputs::Mixed(valid) => (0..SHORT_COUNT)
                .map(|_| {
                    let input = valid(rng);
                    if chance(rng, NEAR_MISS_PERCENT) { near_miss(rng, &input) } else { input }
                })
                .collect(),
            Inputs::Long(valid) => vec![valid(rng, LONG_SIZE)],
            Inputs::Ending(text, end) => vec![text(rng, LONG_SIZE) + end],
            Inputs::EarlyMismatch(valid) => {
                let mut input = valid(rng, LONG_SIZE);
                let at = (EARLY_OFFSET..).find(|&at| input.is_char_boundary(at));
                input.insert(at.expect("the end is a boundary"), '!');
                vec![input]
            }
        }
    }
}
