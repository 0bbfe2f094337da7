//! Sorting by a key, through one instance of the standard sort.
//!
//! That is compiled anew for each type and each key, and every user of the macros waits for it. So
//! only the hottest loops call it for themselves.

/// A stable sort.
pub(crate) fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(T) -> u64) {
    let mut sorted = 1;
    while sorted < items.len() && key(items[sorted - 1]) <= key(items[sorted]) {
        sorted += 1;
    }
    if sorted >= items.len() {
        return;
    }
    let (unsorted, mut order) = (items.to_vec(), vec![0_u128; items.len()]);
    for at in 0..items.len() {
        order[at] = u128::from(key(items[at])) << 64 | at as u128;
    }
    order.sort_unstable();
    for at in 0..items.len() {
        items[at] = unsorted[order[at] as u64 as usize];
    }
}
