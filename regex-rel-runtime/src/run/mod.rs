//! The run time: it runs finished tables, and needs neither `std` nor an allocator.

/// Repeats `$body` for each value. LLVM's own unrolling gives up on large bodies, and the states
/// of a loop that it leaves rolled end up in memory.
macro_rules! unroll {
    ($name:ident in [$($value:literal),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}

#[cfg(feature = "__search")]
mod accelerator;
mod class_trie;
#[cfg(feature = "__search")]
pub(crate) mod lexer;
pub(crate) mod matcher;
#[cfg(feature = "__search")]
pub(crate) mod regex;
mod utf8;
#[cfg(feature = "__search")]
mod vector;
