//! The memory in which lazy DFAs last from one search to the next.
//!
//! It is one static for the whole program, cut into [blocks](BLOCKS) of a few sizes. The operating
//! system gives it pages only where it is touched, and the linker drops it if no regex is lazy.
//!
//! A search *leases* a block, which no other thread can then have, and never waits for one. The
//! block remembers its *owner*, so the next search of the same regex finds the states that are in
//! it. Two threads that search with one regex at once end up with a block each. When all the blocks
//! of a size have owners, they are taken over in turn.
//!
//! The `unsafe` code here turns a won lock into a slice.

#![allow(unsafe_code)]

use core::cell::UnsafeCell;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicU16, AtomicUsize};

use crate::layout::lazy_dfa::BLOCKS;

const ALL_BLOCKS: usize = {
    let (mut all, mut size) = (0, 0);
    while size < BLOCKS.len() {
        (all, size) = (all + BLOCKS[size].0, size + 1);
    }
    all
};

/// Where each block starts in [`MEMORY`], and where the last ends.
const BOUNDS: &[u32; ALL_BLOCKS + 1] = &{
    let mut bounds = [0; ALL_BLOCKS + 1];
    let (mut block, mut size, mut first) = (0, 0, 0);
    while block < ALL_BLOCKS {
        if block == first + BLOCKS[size].0 {
            (size, first) = (size + 1, block);
        }
        bounds[block + 1] = bounds[block] + BLOCKS[size].1 as u32;
        block += 1;
    }
    bounds
};

const ALL_BYTES: usize = BOUNDS[ALL_BLOCKS] as usize;

/// It is not initialised, since rustc would take half a second to write out the zeros.
#[repr(align(64))]
struct PoolBytes(UnsafeCell<MaybeUninit<[u8; ALL_BYTES]>>);

// SAFETY: a block is reached only through the `Lease` that holds its lock.
unsafe impl Sync for PoolBytes {}

static MEMORY: PoolBytes = PoolBytes(UnsafeCell::new(MaybeUninit::uninit()));

/// A block's [`Owner`], with [`LEASED`] in its lowest bit. Each has a line of the cache to itself.
#[repr(align(128))]
struct Lock(AtomicUsize);

const LEASED: usize = 1;

static LOCKS: [Lock; ALL_BLOCKS] = [const { Lock(AtomicUsize::new(Owner::FRESH.0)) }; ALL_BLOCKS];

/// The block that an owner last had on a thread, by a hash of the two. A wrong one costs only time.
static HINTS: [AtomicU16; 1 << HINT_BITS] = [const { AtomicU16::new(0) }; 1 << HINT_BITS];
const HINT_BITS: u32 = 12;

/// Counts the blocks that have been taken over, to pick the next.
static TURN: AtomicUsize = AtomicUsize::new(0);

/// What the contents of a block are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Owner(usize);

impl Owner {
    /// The block has never been leased, and so is not initialised.
    const FRESH: Owner = Owner(0);
    const NOBODY: Owner = Owner(2);
    /// The contents mean nothing once a lease has ended.
    pub(super) const SCRATCH: Owner = Owner(4);

    /// The regex whose tables are at `address`.
    #[inline]
    pub(super) fn at(address: usize) -> Owner {
        Owner(address << 1)
    }

    #[inline]
    fn hint(self) -> &'static AtomicU16 {
        // Without `std` a thread has no name, but its stack is far from every other.
        let on_stack = 0_u8;
        let thread = core::ptr::from_ref(&on_stack).addr() >> 16;
        let hash = (self.0 ^ thread.rotate_left(32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        &HINTS[hash >> (usize::BITS - HINT_BITS)]
    }
}

/// The sole use of one block, until it is dropped.
pub(super) struct Lease {
    block: usize,
}

impl Lease {
    /// The block that `owner` had last, unless it is leased or has been taken over.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn again(owner: Owner) -> Option<Lease> {
        Lease::lock(owner.hint().load(Relaxed).into(), owner, owner).or_else(|| Lease::find(owner))
    }

    /// The largest block of `owner` that is not leased.
    #[cold]
    #[inline]
    fn find(owner: Owner) -> Option<Lease> {
        (0..ALL_BLOCKS).rev().find_map(|block| Lease::lock(block, owner, owner)).map(Lease::noted)
    }

    /// A block of at least so many bytes, with anything in it. `None` if all such are leased.
    #[cold]
    #[inline]
    pub(super) fn new(owner: Owner, least: usize) -> Option<Lease> {
        let from = |blocks: Range<usize>, former: &dyn Fn(usize) -> Owner| {
            blocks.into_iter().find_map(|block| Lease::lock(block, former(block), owner))
        };
        let mut end = 0;
        for (count, bytes) in BLOCKS {
            let start = end;
            end += count;
            if bytes < least {
                continue;
            }
            let vacant = from(start..end, &|_| Owner::NOBODY);
            let lease = vacant.or_else(|| from(start..end, &|_| Owner::FRESH)).or_else(|| {
                let turn = start + TURN.fetch_add(1, Relaxed) % count;
                from(turn..end, &owner_of).or_else(|| from(start..turn, &owner_of))
            });
            if let Some(lease) = lease {
                return Some(lease.noted());
            }
        }
        None
    }

    /// Leases `block` to `owner`, if its `former` owner is as expected and it is not leased.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lock(block: usize, former: Owner, owner: Owner) -> Option<Lease> {
        let lock = &LOCKS[block].0;
        // A load leaves the line of the cache with its thread, where a failed exchange would not.
        if lock.load(Relaxed) != former.0 {
            return None;
        }
        lock.compare_exchange(former.0, owner.0 | LEASED, Acquire, Relaxed).ok()?;
        let lease = Lease { block };
        if former == Owner::FRESH {
            let (start, len) = lease.place();
            // SAFETY: the block lies within `MEMORY`, and this thread has just won its lock.
            unsafe { start.write_bytes(0, len) };
        }
        Some(lease)
    }

    /// Makes it the block that its owner tries first on this thread.
    #[inline]
    fn noted(self) -> Lease {
        owner_of(self.block).hint().store(self.block as u16, Relaxed);
        self
    }

    #[inline(always)]
    fn place(&self) -> (*mut u8, usize) {
        let (start, end) = (BOUNDS[self.block] as usize, BOUNDS[self.block + 1] as usize);
        (MEMORY.0.get().cast::<u8>().wrapping_add(start), end - start)
    }

    #[inline]
    pub(super) fn bytes(&self) -> &[u8] {
        let (start, len) = self.place();
        // SAFETY: the block was initialised by its first lease, and this one holds its lock.
        unsafe { core::slice::from_raw_parts(start, len) }
    }

    #[inline]
    pub(super) fn bytes_mut(&mut self) -> &mut [u8] {
        let (start, len) = self.place();
        // SAFETY: as above, and no other slice of it lives while `self` is borrowed.
        unsafe { core::slice::from_raw_parts_mut(start, len) }
    }

    /// Ends the lease, and leaves the block to the next owner that needs one.
    #[inline]
    pub(super) fn vacate(self) {
        LOCKS[self.block].0.store(Owner::NOBODY.0 | LEASED, Relaxed);
    }
}

impl Drop for Lease {
    #[inline]
    fn drop(&mut self) {
        // No other thread writes to a lock that is held.
        LOCKS[self.block].0.store(owner_of(self.block).0, Release);
    }
}

#[inline]
fn owner_of(block: usize) -> Owner {
    Owner(LOCKS[block].0.load(Relaxed) & !LEASED)
}

/// Empties each cache that is not in use. A fuzzer must, before it frees a regex's tables, since
/// the next may get their address.
#[cfg(feature = "engine")]
pub fn forget_caches() {
    for block in 0..ALL_BLOCKS {
        let owner = owner_of(block);
        if owner != Owner::FRESH {
            drop(Lease::lock(block, owner, Owner::NOBODY));
        }
    }
}

#[cfg(all(test, feature = "engine"))]
mod tests {
    use super::*;

    /// It is one test, since it takes the whole pool.
    #[test]
    fn blocks_are_kept_for_their_owners_and_leased_once_at_a_time() {
        let (one, other) = (Owner::at(1 << 10), Owner::at(2 << 10));
        assert!(Lease::again(one).is_none());
        Lease::new(one, 1).unwrap().bytes_mut()[0] = 7;
        let held = Lease::again(one).unwrap();
        assert_eq!((held.bytes()[0], held.bytes().len()), (7, BLOCKS[0].1));
        assert!(Lease::again(one).is_none() && Lease::again(other).is_none());
        drop(held);

        // The last of the smallest blocks to go is the one that has an owner.
        let mut all: Vec<Lease> = std::iter::from_fn(|| Lease::new(other, 1)).collect();
        assert_eq!((all.len(), all[BLOCKS[0].0 - 1].bytes()[0]), (ALL_BLOCKS, 7));
        assert!(Lease::new(one, 1).is_none());
        all.sort_by_key(|lease| lease.block);
        let ends = all.iter().map(|lease| lease.bytes().as_ptr_range());
        assert!(ends.clone().zip(ends.skip(1)).all(|(low, high)| low.end == high.start));
        assert_eq!(all.iter().map(|lease| lease.bytes().len()).sum::<usize>(), ALL_BYTES);

        drop(all);
        assert!(
            Lease::again(one).is_none()
                && Lease::new(one, BLOCKS[BLOCKS.len() - 1].1 + 1).is_none()
        );
        assert_eq!(Lease::new(one, BLOCKS[0].1 + 1).unwrap().bytes().len(), BLOCKS[1].1);
        forget_caches();
        assert!(Lease::again(one).is_none());
    }
}
