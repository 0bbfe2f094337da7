//! Builds the [accelerator](crate::layout::accelerator) of a loop, for a matcher, a regex or a lexer.

use super::ranges::{Members, biased, gaps};
use crate::layout::accelerator::{Accelerator, BiasedRange, EXIT_RANGES};

/// The characters on which an automaton stays in a loop, as far as their bytes can tell.
#[derive(Clone, Copy)]
pub(crate) struct LoopBytes {
    /// A bit for each ASCII character.
    pub(crate) ascii: u128,
    /// Whether it stays on all the others.
    pub(crate) wide: bool,
}

impl LoopBytes {
    /// Those of the classes for which `stays` holds.
    pub(crate) fn of(members: &Members, stays: impl Fn(usize) -> bool) -> LoopBytes {
        let classes = 0..members.ascii.len();
        LoopBytes {
            ascii: classes
                .clone()
                .filter(|&at| stays(at))
                .fold(0, |all, at| all | members.ascii[at]),
            wide: classes.filter(|&at| members.has_wide[at]).all(stays),
        }
    }

    /// From one to `most` ranges that hold all other bytes, if the loop has an ASCII character.
    pub(crate) fn exits(self, most: usize) -> Option<Vec<BiasedRange>> {
        let mut exits = gaps(Some(self.ascii).filter(|&ascii| ascii != 0)?, self.wide);
        while exits.len() > most {
            // The narrowest range of the loop is given up, and left to be stepped.
            let at =
                (1..exits.len()).min_by_key(|&at| exits[at].0.wrapping_sub(exits[at - 1].1))?;
            exits[at - 1].1 = exits.remove(at).1;
        }
        if exits.is_empty() {
            // UTF-8 never has this byte.
            exits.push((u8::MAX, u8::MAX));
        }
        Some(exits.into_iter().map(biased).collect())
    }

    /// Each range delays the token after the loop by a few cycles. So control characters that seldom
    /// repeat are left to be stepped where that saves one, as `\r` does in `[ \t\r\n]+`.
    pub(crate) fn accelerator(self) -> Option<Accelerator> {
        const RARE: u128 = 1 << 0x0B | 1 << 0x0C | 1 << b'\r';
        let all = self.exits(EXIT_RANGES)?;
        let fewer = LoopBytes { ascii: self.ascii & !RARE, ..self }.exits(EXIT_RANGES);
        let exits = fewer.filter(|fewer| fewer.len() < all.len()).unwrap_or(all);
        Some(std::array::from_fn(|at| exits[at % exits.len()]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::accelerator::is_within;

    #[test]
    fn an_accelerator_stops_at_every_exit_and_at_few_other_bytes() {
        for (members, skipped) in [
            ("\t\n\r ", "\t\n "),
            ("\t\n\x0B\x0C\r ", "\t\n\x0B\x0C\r "),
            ("\r", "\r"),
            // Five ranges are one too many, and the narrowest is given up.
            ("-0123ABabxy", "0123ABabxy"),
        ] {
            let ascii = members.bytes().fold(0, |all, byte| all | 1 << byte);
            let exits = LoopBytes { ascii, wide: false }.accelerator().unwrap();
            let stays =
                |&byte: &u8| !exits.iter().any(|&[bias, floor]| is_within(byte, bias, floor));
            assert_eq!(Vec::from_iter((0..=u8::MAX).filter(stays)), skipped.as_bytes());
        }
    }
}
