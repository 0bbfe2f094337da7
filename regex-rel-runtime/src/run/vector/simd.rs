//! What the scanners need of a processor's vectors of bytes.
//!
//! A value of a type that implements these traits is a proof that the processor has the
//! instructions, which makes the methods, and so every scanner, safe code.

/// The lanes of a [`Wide`] vector.
pub(super) const LANES: usize = 32;

/// Operations on `N` lanes of a byte each.
pub(super) trait Simd<const N: usize>: Copy {
    type Vector: Copy;

    fn splat(self, byte: u8) -> Self::Vector;
    fn load(self, bytes: &[u8; N]) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn wrapping_add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// All ones in each lane where they are equal.
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// All ones in each lane where `a` is the greater, as a signed number.
    fn greater(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// A bit for each lane that is all ones. The others must be zero.
    fn bits(self, lanes: Self::Vector) -> u32;
    fn is_zero(self, lanes: Self::Vector) -> bool;
}

/// Looks up tables of 16 entries.
pub(super) trait Shuffle<const N: usize>: Simd<N> {
    /// For each lane, the entry of `low` at its low nybble and that of `high` at its high nybble,
    /// combined by `and`.
    fn buckets(self, low: &[u8; 16], high: &[u8; 16], bytes: Self::Vector) -> Self::Vector;
}

/// What the prefilters run on.
pub(super) trait Wide: Shuffle<LANES> {
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> Self::Vector;
}

/// Two vectors of 128 bits as one, so that a scanner is written for a single width.
#[derive(Clone, Copy)]
pub(super) struct Twice<S>(pub(super) S);

macro_rules! on_both_halves {
    ($($method:ident)*) => {$(
        #[inline(always)]
        fn $method(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            [self.0.$method(a[0], b[0]), self.0.$method(a[1], b[1])]
        }
    )*};
}

impl<S: Simd<16>> Simd<LANES> for Twice<S> {
    type Vector = [S::Vector; 2];

    on_both_halves!(and or wrapping_add equal greater);

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Vector {
        [self.0.splat(byte); 2]
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; LANES]) -> Self::Vector {
        let (halves, _) = bytes.as_chunks();
        [self.0.load(&halves[0]), self.0.load(&halves[1])]
    }

    #[inline(always)]
    fn bits(self, [low, high]: Self::Vector) -> u32 {
        self.0.bits(low) | self.0.bits(high) << 16
    }

    #[inline(always)]
    fn is_zero(self, [low, high]: Self::Vector) -> bool {
        self.0.is_zero(self.0.or(low, high))
    }
}

impl<S: Shuffle<16>> Shuffle<LANES> for Twice<S> {
    #[inline(always)]
    fn buckets(self, low: &[u8; 16], high: &[u8; 16], bytes: Self::Vector) -> Self::Vector {
        [self.0.buckets(low, high, bytes[0]), self.0.buckets(low, high, bytes[1])]
    }
}

impl<S: Shuffle<16>> Wide for Twice<S> {
    #[inline(always)]
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> Self::Vector {
        [self.0.load(low), self.0.load(high)]
    }
}

/// Plain arrays, for any processor. LLVM may well find vector instructions for them.
#[derive(Clone, Copy)]
pub(super) struct Arrays;

macro_rules! on_each_lane {
    ($($method:ident = $operation:expr;)*) => {$(
        #[inline]
        fn $method(self, a: [u8; 16], b: [u8; 16]) -> [u8; 16] {
            let operation: fn(u8, u8) -> u8 = $operation;
            core::array::from_fn(|lane| operation(a[lane], b[lane]))
        }
    )*};
}

impl Simd<16> for Arrays {
    type Vector = [u8; 16];

    on_each_lane! {
        and = |a, b| a & b;
        or = |a, b| a | b;
        wrapping_add = u8::wrapping_add;
        equal = |a, b| if a == b { u8::MAX } else { 0 };
        greater = |a, b| if a as i8 > b as i8 { u8::MAX } else { 0 };
    }

    #[inline]
    fn splat(self, byte: u8) -> [u8; 16] {
        [byte; 16]
    }

    #[inline]
    fn load(self, bytes: &[u8; 16]) -> [u8; 16] {
        *bytes
    }

    #[inline]
    fn bits(self, lanes: [u8; 16]) -> u32 {
        // The product has the low bit of each byte in its high byte.
        let gather = |half: u128| {
            ((half as u64 & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32
        };
        let lanes = u128::from_le_bytes(lanes);
        gather(lanes) | gather(lanes >> 64) << 8
    }

    #[inline]
    fn is_zero(self, lanes: [u8; 16]) -> bool {
        lanes == [0; 16]
    }
}
