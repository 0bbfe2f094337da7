//! Finds the class of a character above ASCII in its [trie](crate::layout::class_trie).

use crate::layout::class_trie::{LEAF_BITS, MIDDLE_BITS, TOPS_AT};

#[derive(Clone, Copy)]
pub(crate) struct ClassTrie<'a> {
    nodes: &'a [[u8; 2]],
    /// The last entry of the top level, which stands for all code points from there on.
    last_top: usize,
}

impl<'a> ClassTrie<'a> {
    #[inline(always)]
    pub(crate) const fn new(encoded: &'a [u8]) -> ClassTrie<'a> {
        let (tops, nodes) = encoded.as_chunks().0.split_first().expect("a length");
        ClassTrie { nodes, last_top: (u16::from_le_bytes(*tops) as usize).wrapping_sub(1) }
    }

    #[inline(always)]
    const fn node(self, at: usize) -> usize {
        // Each call counts against the limit on `const` evaluation, so this one makes none.
        let [low, high] = self.nodes[at];
        low as usize | (high as usize) << 8
    }

    #[inline(always)]
    const fn class_of(self, code: usize) -> usize {
        let top = code >> (MIDDLE_BITS + LEAF_BITS);
        let middle = self.node(TOPS_AT + if top < self.last_top { top } else { self.last_top });
        self.in_leaf((middle << LEAF_BITS) + (code >> LEAF_BITS) % (1 << MIDDLE_BITS), code)
    }

    #[inline(always)]
    const fn in_leaf(self, named_at: usize, code: usize) -> usize {
        self.node((self.node(named_at) << LEAF_BITS) + code % (1 << LEAF_BITS))
    }

    /// The class and the width of the character that starts at `at`, which is not ASCII.
    #[inline(always)]
    pub(crate) const fn class_at(self, input: &[u8], at: usize) -> (usize, usize) {
        #[inline(always)]
        const fn append(code: usize, continuation: u8) -> usize {
            code << 6 | continuation as usize & 0x3F
        }
        let lead = input[at] as usize;
        if lead < 0xE0 {
            let last = input[at + 1] as usize;
            return (
                self.in_leaf((lead & 0x1F) << (6 - LEAF_BITS) | (last & 0x3F) >> LEAF_BITS, last),
                2,
            );
        }
        let code = append(append(lead & 0x0F, input[at + 1]), input[at + 2]);
        if lead < 0xF0 {
            (self.class_of(code), 3)
        } else {
            (self.class_of(append(code, input[at + 3])), 4)
        }
    }
}
