//! A machine word as a set of numbers below 64.

/// The positions of the one bits of `mask`, lowest first: 1 and 3 for `0b1010`.
#[inline(always)]
pub(crate) fn ones(mask: u64) -> Ones {
    Ones(mask)
}

#[derive(Clone)]
pub(crate) struct Ones(u64);

impl Iterator for Ones {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.0 == 0 {
            return None;
        }
        let lowest = self.0.trailing_zeros();
        self.0 &= self.0 - 1;
        Some(lowest as usize)
    }
}
