//! Indices as types of their own.

/// Declares the type of an index into one vector. It takes 4 bytes, and so does an `Option` of it.
macro_rules! id_type {
    ($(#[$doc:meta])* $visibility:vis struct $name:ident;) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        $visibility struct $name(std::num::NonZeroU32);

        impl $name {
            #[inline(always)]
            $visibility fn new(index: usize) -> $name {
                let number = std::num::NonZeroU32::new(index as u32 + 1);
                $name(number.expect("the memory limit keeps an index within 32 bits"))
            }

            #[inline(always)]
            $visibility fn index(self) -> usize {
                self.0.get() as usize - 1
            }
        }
    };
}

pub(crate) use id_type;
