//! A seeded generator that gives the same numbers on every platform.
//!
//! It is SplitMix64, from Steele, Lea and Flood, "Fast splittable pseudorandom number generators"
//! (2014).

pub(super) struct Random(u64);

impl Random {
    pub(super) fn new(seed: u64) -> Random {
        Random(seed)
    }

    pub(super) fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((u128::from(bits ^ bits >> 31) * u128::from(bound)) >> 64) as u64
    }

    /// The index of one of `weights`, as likely as it is heavy, unless they are all zero.
    pub(super) fn pick(&mut self, weights: &[u64]) -> Option<usize> {
        let (point, mut sum) = (self.below(weights.iter().sum()), 0);
        weights.iter().position(|weight| {
            sum += weight;
            point < sum
        })
    }
}
