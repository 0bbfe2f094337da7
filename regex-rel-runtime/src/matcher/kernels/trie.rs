//! The kernel for DFAs whose table over bytes would be large: it steps whole characters.
//!
//! Its table starts with the offset of the rows and the length of the trie's top level, 32 bits
//! each. The trie follows, in 16-bit entries: the classes of ASCII, the top level, then the nodes
//! of the two lower levels. A state is the offset of its row of 32-bit entries: its outcome, then a
//! target for each class.

/// The bits of a code point that each of the two lower levels resolves.
pub(crate) const MIDDLE_BITS: u32 = 5;
pub(crate) const LEAF_BITS: u32 = 4;

#[derive(Clone, Copy)]
pub(crate) struct Trie<'a> {
    nodes: &'a [[u8; 2]],
    /// The last entry of the top level, which stands for all code points from there on.
    last_top: usize,
    entries: &'a [[u8; 4]],
}

impl<'a> Trie<'a> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Trie<'a> {
        let [rows_at, tops] = *table.as_chunks().0.first_chunk().expect("two offsets");
        let (trie, rows) = table.split_at(u32::from_le_bytes(rows_at) as usize);
        let last_top = u32::from_le_bytes(tops) as usize - 1;
        Trie { nodes: trie.split_at(8).1.as_chunks().0, last_top, entries: rows.as_chunks().0 }
    }

    #[inline(always)]
    pub(crate) const fn outcome(self, state: u32) -> u32 {
        self.entry(state as usize)
    }

    #[inline(always)]
    const fn entry(self, at: usize) -> u32 {
        u32::from_le_bytes(self.entries[at])
    }

    #[inline(always)]
    const fn node(self, at: usize) -> usize {
        u16::from_le_bytes(self.nodes[at]) as usize
    }

    #[inline(always)]
    const fn wide_class(self, code: usize) -> usize {
        let top = code >> (MIDDLE_BITS + LEAF_BITS);
        let middle = self.node(128 + if top < self.last_top { top } else { self.last_top });
        let leaf = self.node((middle << LEAF_BITS) + (code >> LEAF_BITS) % (1 << MIDDLE_BITS));
        self.node((leaf << LEAF_BITS) + code % (1 << LEAF_BITS))
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    pub(crate) const fn step(self, state: u32, input: &[u8], at: usize) -> (u32, usize) {
        #[inline(always)]
        const fn append(code: usize, continuation: u8) -> usize {
            code << 6 | continuation as usize & 0x3F
        }
        let lead = input[at] as usize;
        let (class, width) = if lead < 0x80 {
            (self.node(lead), 1)
        } else if lead < 0xE0 {
            (self.wide_class(append(lead & 0x1F, input[at + 1])), 2)
        } else {
            let code = append(append(lead & 0x0F, input[at + 1]), input[at + 2]);
            if lead < 0xF0 {
                (self.wide_class(code), 3)
            } else {
                (self.wide_class(append(code, input[at + 3])), 4)
            }
        };
        (self.entry(state as usize + 1 + class), at + width)
    }

    #[inline]
    pub(super) const fn step_all(self, mut state: u32, input: &[u8]) -> u32 {
        let mut at = 0;
        while at < input.len() {
            (state, at) = self.step(state, input, at);
        }
        state
    }
}
