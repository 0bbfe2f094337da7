//! Sorts the paths of a window into Teddy's eight buckets.
//!
//! A bucket passes any mix of the nybbles of its paths: with "Lynx" and "Dillo" it passes "Liln" too.
//! So each path goes where it adds least to what should pass.

use super::bytes::{Frequencies, Nybbles};
use super::window::{Path, Window};
use crate::layout::prefilter::TEDDY_PROBES;

pub(super) const BUCKETS: usize = 8;

pub(super) fn buckets(window: &Window, frequencies: &Frequencies) -> Vec<Path> {
    if window.paths.len() <= BUCKETS {
        return window.paths.clone();
    }
    let depth = window.depth.min(TEDDY_PROBES);
    let share_with = |bucket: &Path, path: &Path| {
        // What passes the first offsets is a hit, and what passes the rest costs as much again.
        let (mut hits, mut confirmed) = (1.0, 1.0);
        for offset in 0..window.offsets.len().min(2 * TEDDY_PROBES) {
            let mut both: Nybbles = bucket[offset];
            both.add(path[offset]);
            let share = frequencies.share_of_nybbles(both);
            if offset < depth {
                hits *= share;
            } else {
                confirmed *= share;
            }
        }
        hits * (1.0 + confirmed)
    };
    // The commonest paths come first, and so get buckets of their own.
    let mut paths = Vec::<(f32, &Path)>::new();
    for path in &window.paths {
        let share = share_with(path, path);
        paths.insert(paths.partition_point(|other| other.0 >= share), (share, path));
    }
    let mut buckets: Vec<(f32, Path)> =
        paths[..BUCKETS].iter().map(|&(share, path)| (share, *path)).collect();
    for &(_, path) in &paths[BUCKETS..] {
        let (mut best, mut least_added) = (0, f32::INFINITY);
        for (at, (share, bucket)) in buckets.iter().enumerate() {
            let added = share_with(bucket, path) - share;
            if added < least_added {
                (best, least_added) = (at, added);
            }
        }
        let (share, bucket) = &mut buckets[best];
        *share += least_added;
        for (nybbles, &more) in bucket.iter_mut().zip(path) {
            nybbles.add(more);
        }
    }
    buckets.into_iter().map(|(_, bucket)| bucket).collect()
}
