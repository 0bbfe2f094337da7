//! Steps the states that have no full row, as in Aho and Corasick, "Efficient string matching" (1975).
//!
//! A sparse state is 32-bit entries: its outcome, its failure link, a count, then that many pairs
//! of a column and a target, sorted. For any other column it does what its link does. A character
//! lengthens the chain of links by two at most, so following them takes linear time in all.

/// The entry for `column` of `state`, where the states from `first_sparse` on are sparse.
#[inline(always)]
pub(super) const fn follow(
    entries: &[[u8; 4]],
    first_sparse: u32,
    mut state: u32,
    column: usize,
) -> u32 {
    while state >= first_sparse {
        let [_, link, count, rest @ ..] = entries.split_at(state as usize).1 else {
            unreachable!()
        };
        let mut pairs = rest.as_chunks::<2>().0.split_at(u32::from_le_bytes(*count) as usize).0;
        while pairs.len() > 1 {
            let (low, high) = pairs.split_at(pairs.len() / 2);
            pairs = if u32::from_le_bytes(high[0][0]) as usize <= column { high } else { low };
        }
        match pairs {
            [[same, target]] if u32::from_le_bytes(*same) as usize == column => {
                return u32::from_le_bytes(*target);
            }
            _ => state = u32::from_le_bytes(*link),
        }
    }
    u32::from_le_bytes(entries[state as usize + column])
}
