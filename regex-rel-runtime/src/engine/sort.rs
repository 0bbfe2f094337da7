//! A stable merge sort.
//!
//! The standard sorts are thousands of lines for each element type, which came to an eighth of
//! this crate's build, and they run slowly unoptimised. Both are paid by every user of the macros.

/// The longest slice that is sorted by insertion.
const SHORT: usize = 12;

pub(crate) fn sort_by_key<T: Copy>(items: &mut [T], key: impl Fn(T) -> u128 + Copy) {
    merge_sort(items, key, &mut Vec::new());
}

/// Sorts `items` and keeps one for each key.
pub(crate) fn sort_and_dedup<T: Copy>(items: &mut Vec<T>, key: impl Fn(T) -> u128 + Copy) {
    sort_by_key(items, key);
    let (sorted, mut kept, mut at) = (&mut **items, 0, 0);
    while at < sorted.len() {
        if kept == 0 || key(sorted[kept - 1]) != key(sorted[at]) {
            sorted[kept] = sorted[at];
            kept += 1;
        }
        at += 1;
    }
    items.truncate(kept);
}

fn merge_sort<T: Copy>(items: &mut [T], key: impl Fn(T) -> u128 + Copy, spare: &mut Vec<T>) {
    if items.len() <= SHORT {
        let mut next = 1;
        while next < items.len() {
            let (item, mut at) = (items[next], next);
            while at > 0 && key(items[at - 1]) > key(item) {
                items[at] = items[at - 1];
                at -= 1;
            }
            items[at] = item;
            next += 1;
        }
        return;
    }
    let middle = items.len() / 2;
    let (low, high) = items.split_at_mut(middle);
    merge_sort(low, key, spare);
    merge_sort(high, key, spare);
    if key(low[middle - 1]) <= key(high[0]) {
        return;
    }
    spare.clear();
    spare.extend_from_slice(low);
    let (low, mut left, mut right) = (&**spare, 0, middle);
    while left < middle {
        let takes_right = right < items.len() && key(items[right]) < key(low[left]);
        items[left + right - middle] = if takes_right { items[right] } else { low[left] };
        right += takes_right as usize;
        left += !takes_right as usize;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::intern::mix;

    #[test]
    fn agrees_with_the_standard_sort() {
        for len in (0..100).chain([1000]) {
            let mut ours: Vec<_> = (0..len).map(|at| (mix(len, at) % 40, at)).collect();
            let mut standard = ours.clone();
            standard.sort_by_key(|&(key, _)| key);
            sort_by_key(&mut ours, |(key, _)| key.into());
            assert_eq!(ours, standard);

            standard.dedup_by_key(|&mut (key, _)| key);
            sort_and_dedup(&mut ours, |(key, _)| key.into());
            assert_eq!(ours, standard);
        }
    }
}
