//! The bytes that spell a set of characters in UTF-8, and a guess at how common each byte is.

use crate::automata::ordered::{SetId, Sets};
use crate::compile::regex::nfa::TaggedState;
use crate::layout::prefilter::WINDOW;
use crate::syntax::{CharSet, Op, SyntaxTree};
use crate::util::bits::ones;
use crate::util::frequency::Script;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ByteSet(pub(crate) [u128; 2]);

impl ByteSet {
    pub(super) const NONE: ByteSet = ByteSet([0; 2]);

    #[inline(always)]
    pub(super) fn add(&mut self, other: ByteSet) {
        self.0 = [self.0[0] | other.0[0], self.0[1] | other.0[1]];
    }

    pub(super) fn len(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    /// The low nybbles of the bytes whose high nybble is `high`, a bit each.
    #[inline(always)]
    pub(super) fn row(self, high: usize) -> u16 {
        (self.0[high / 8] >> (high % 8 * 16)) as u16
    }

    /// The same bytes as the fewest sets of nybbles.
    pub(super) fn products(self) -> Vec<Nybbles> {
        let mut products = Vec::<Nybbles>::new();
        for high in 0..16 {
            let low = self.row(high);
            match products.iter_mut().find(|product| product.low == low) {
                Some(product) => product.high |= 1 << high,
                None if low != 0 => products.push(Nybbles { low, high: 1 << high }),
                None => {}
            }
        }
        products
    }

    pub(super) fn nybbles(self) -> Nybbles {
        let mut nybbles = Nybbles::NONE;
        for high in 0..16 {
            nybbles.low |= self.row(high);
            nybbles.high |= u16::from(self.row(high) != 0) << high;
        }
        nybbles
    }
}

/// The bytes with one of these low nybbles and one of these high nybbles, a bit each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Nybbles {
    pub(super) low: u16,
    pub(super) high: u16,
}

impl Nybbles {
    pub(super) const NONE: Nybbles = Nybbles { low: 0, high: 0 };

    #[inline(always)]
    pub(super) fn add(&mut self, other: Nybbles) {
        *self = Nybbles { low: self.low | other.low, high: self.high | other.high };
    }

    pub(super) fn bytes(self) -> ByteSet {
        let mut bytes = ByteSet::NONE;
        for high in ones(self.high.into()) {
            bytes.0[high / 8] |= (self.low as u128) << (high % 8 * 16);
        }
        bytes
    }
}

/// At least the bytes of a set's characters.
#[derive(Clone)]
pub(super) struct Spelling {
    /// For each of some groups of its characters, which have one length, the bytes at each place.
    pub(super) forms: Vec<Vec<(ByteSet, Nybbles)>>,
    pub(super) all: ByteSet,
}

impl Spelling {
    fn of(set: &CharSet) -> Spelling {
        /// Each length, its first and last code points, and the marker of its lead byte.
        const LENGTHS: [(usize, u32, u32, u32); 3] =
            [(2, 0x80, 0x7FF, 0xC0), (3, 0x800, 0xFFFF, 0xE0), (4, 0x1_0000, 0x10_FFFF, 0xF0)];
        /// A set of more ranges than this has most continuation bytes anyway.
        const MOST_RANGES: usize = 16;
        /// ASCII is split into forms that a bucket can hold exactly, if this many are enough.
        const MOST_PRODUCTS: usize = 3;

        let (mut spelling, ranges) =
            (Spelling { forms: Vec::new(), all: ByteSet::NONE }, set.wide_ranges());
        let ascii = ByteSet([set.ascii, 0]);
        match ascii.products() {
            few if few.len() <= MOST_PRODUCTS => {
                for product in few {
                    spelling.add_form(&[product.bytes()]);
                }
            }
            _ => spelling.add_form(&[ascii]),
        }
        for &(len, floor, ceiling, marker) in &LENGTHS {
            let mut form = [ByteSet::NONE; 4];
            for alike in ranges.chunks(if ranges.len() > MOST_RANGES { ranges.len() } else { 1 }) {
                let first = floor.max(alike[0].start().into());
                let last = ceiling.min(alike[alike.len() - 1].end().into());
                if first > last {
                    continue;
                }
                for (place, bytes) in form[..len].iter_mut().enumerate() {
                    let (low, high) =
                        (first >> (6 * (len - 1 - place)), last >> (6 * (len - 1 - place)));
                    let (low, high) = match place {
                        0 => (marker | low, marker | high),
                        _ if low >> 6 == high >> 6 => (0x80 | low & 0x3F, 0x80 | high & 0x3F),
                        _ => (0x80, 0xBF),
                    };
                    bytes.0[1] |= (u128::MAX << (low - 0x80)) & (u128::MAX >> (0xFF - high));
                }
            }
            spelling.add_form(&form[..len]);
        }
        spelling
    }

    fn add_form(&mut self, places: &[ByteSet]) {
        if places[0] != ByteSet::NONE {
            let mut form = Vec::new();
            for &bytes in places {
                form.push((bytes, bytes.nybbles()));
                self.all.add(bytes);
            }
            self.forms.push(form);
        }
    }
}

/// What has been asked for of the sets of one pattern.
pub(super) struct Spellings<'a> {
    sets: &'a Sets,
    frequencies: &'a Frequencies,
    known: Vec<Option<Spelling>>,
    shares: Vec<Option<f32>>,
    anything: Option<Spelling>,
}

impl<'a> Spellings<'a> {
    pub(super) fn new(sets: &'a Sets, frequencies: &'a Frequencies) -> Spellings<'a> {
        Spellings {
            sets,
            frequencies,
            known: vec![None; sets.len()],
            shares: vec![None; sets.len()],
            anything: None,
        }
    }

    pub(super) fn of(&mut self, set: SetId) -> &Spelling {
        self.known[set as usize].get_or_insert_with(|| Spelling::of(self.sets.characters(set)))
    }

    /// What a move to `next` reads. After the end of a match comes a whole window of any bytes.
    pub(super) fn after(&mut self, next: TaggedState, set: SetId) -> &Spelling {
        if next != TaggedState::ACCEPT {
            return self.of(set);
        }
        self.anything.get_or_insert_with(|| {
            let all = ByteSet([u128::MAX; 2]);
            Spelling { forms: vec![vec![(all, all.nybbles()); WINDOW]], all }
        })
    }

    /// Every byte of the set's characters.
    pub(super) fn bytes(&mut self, set: SetId) -> ByteSet {
        match self.sets.characters(set) {
            CharSet { ascii, wide: None } => ByteSet([*ascii, 0]),
            _ => self.of(set).all,
        }
    }

    /// The share of a text's positions at which a character of the set should stand.
    pub(super) fn share(&mut self, set: SetId) -> f32 {
        if let Some(share) = self.shares[set as usize] {
            return share;
        }
        let frequencies = self.frequencies;
        let share = match self.sets.characters(set).ascii {
            0 => (self.of(set).forms.iter())
                .map(|form| {
                    form.iter().map(|&(bytes, _)| frequencies.share(bytes)).fold(1.0, f32::min)
                })
                .sum(),
            ascii => frequencies.share(ByteSet([ascii, 0])),
        };
        *self.shares[set as usize].insert(share)
    }
}

/// The share of a text that each byte should have.
pub(crate) struct Frequencies([f32; 256]);

impl Frequencies {
    /// A pattern that asks for some character beyond ASCII is taken to meet text in that script.
    ///
    /// One that spells much with very few letters is taken to meet a text of those, such as DNA.
    pub(in crate::compile::regex) fn for_text_like(
        pattern: &SyntaxTree,
        sets: &Sets,
    ) -> Frequencies {
        const FEW_LETTERS: u32 = 5;
        const USES_OF_EACH: u32 = 3;

        let all = (0..sets.len()).map(|set| sets.characters(set as SetId));
        let wide = all.filter(|set| set.ascii == 0).find_map(|set| set.wide_ranges().first());
        let script = wide.map_or(Script::None, |range| Script::of(range.start()));
        let mut shares: [f32; 256] = std::array::from_fn(|byte| script.share(byte as u8));

        let (mut letters, mut uses) = (0_u64, 0);
        for op in &pattern.ops {
            if let Op::Char(c @ ('A'..='Z' | 'a'..='z')) = *op {
                (letters, uses) = (letters | 1 << (c as u32 - u32::from(b'A')), uses + 1);
            }
        }
        let distinct = letters.count_ones();
        if (3..=FEW_LETTERS).contains(&distinct) && uses >= USES_OF_EACH * distinct {
            for letter in ones(letters) {
                shares[usize::from(b'A') + letter] = 1.0 / distinct as f32;
            }
        }
        Frequencies(shares)
    }

    pub(super) fn share_of_nybbles(&self, Nybbles { low, high }: Nybbles) -> f32 {
        if low == u16::MAX && high & 0xFC == 0xFC {
            // That is all of printable ASCII.
            return 0.999;
        }
        let mut sum = 0.0;
        for high in ones(high.into()) {
            for low in ones(low.into()) {
                sum += self.0[16 * high + low];
            }
        }
        sum.min(0.999)
    }

    /// The share of `bytes`, which is less than one.
    pub(crate) fn share(&self, bytes: ByteSet) -> f32 {
        let mut sum = 0.0;
        for quarter in 0..4 {
            for bit in ones((bytes.0[quarter / 2] >> (quarter % 2 * 64)) as u64) {
                sum += self.0[64 * quarter + bit];
            }
        }
        sum.min(0.999)
    }
}
