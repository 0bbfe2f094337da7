//! The layout of a matcher's tables.
//!
//! The encoding is one byte string, because rustc reads those fifty times faster than arrays of
//! integers:
//!
//! ```text
//! the kernel's table | loops | shortcut | header
//! ```
//!
//! A state is whatever number its kernel finds quickest. Zero is always the dead state.

pub(crate) const DEAD: u32 = 0;

/// How states are stepped, from the fastest way to the most general. Those from `Decoded` on step
/// whole characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kernel {
    Shift,
    Direct16,
    Direct32,
    Direct64,
    Flat,
    Classed,
    Decoded,
    Trie,
    Linked,
}

impl Kernel {
    pub(crate) const ALL: [Kernel; 9] = {
        use Kernel::*;
        [Shift, Direct16, Direct32, Direct64, Flat, Classed, Decoded, Trie, Linked]
    };
}

/// A way to tell whether a whole input matches without stepping through all of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shortcut {
    None,
    Positions,
    Words,
    Counted,
    Pairs,
    Separators,
}

impl Shortcut {
    const ALL: [Shortcut; 6] = {
        use Shortcut::*;
        [None, Positions, Words, Counted, Pairs, Separators]
    };
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Header {
    pub(crate) kernel: Kernel,
    pub(crate) shortcut: Shortcut,
    pub(crate) start: u32,
    /// The states up to this one are sinks: no input leads out of them.
    pub(crate) last_sink: u32,
    /// The state in which most of a long text is likely to be read. In a search, that is where no
    /// match has begun, and so where a prefilter may skip.
    pub(crate) idle: u32,
    /// The length of every match in bytes, or zero if there are several.
    pub(crate) length: u32,
    /// Where the parts after the kernel's table start.
    pub(crate) loops_at: u32,
    pub(crate) shortcut_at: u32,
}

impl Header {
    const FIELDS: usize = 8;

    #[cfg(feature = "__build")]
    pub(crate) fn encode(self, into: &mut Vec<u8>) {
        let Header { kernel, shortcut, start, last_sink, idle, length, loops_at, shortcut_at } =
            self;
        let fields: [u32; Header::FIELDS] =
            [kernel as u32, shortcut as u32, start, last_sink, idle, length, loops_at, shortcut_at];
        into.extend(fields.map(u32::to_le_bytes).as_flattened());
    }

    /// The header at the end of an encoding, and the body before it.
    pub(crate) const fn split(encoded: &[u8]) -> (Header, &[u8]) {
        const fn field(encoded: &[u8], at: usize) -> u32 {
            u32::from_le_bytes(encoded.as_chunks().0[at])
        }
        let (body, encoded) = encoded.split_at(encoded.len() - 4 * Header::FIELDS);
        let header = Header {
            kernel: Kernel::ALL[field(encoded, 0) as usize],
            shortcut: Shortcut::ALL[field(encoded, 1) as usize],
            start: field(encoded, 2),
            last_sink: field(encoded, 3),
            idle: field(encoded, 4),
            length: field(encoded, 5),
            loops_at: field(encoded, 6),
            shortcut_at: field(encoded, 7),
        };
        (header, body)
    }
}
