//! Turns UTF-16 into UTF-8 as it arrives, and drops a byte-order mark.
//!
//! Decoding crates put U+FFFD in place of what is invalid, which a pattern may hold in its own
//! right. Here it stays invalid, so that its line gets an error.

/// A byte that UTF-8 never has.
const INVALID: u8 = 0xFF;

/// How many bytes may wait for the line end that tells their encoding.
const LONGEST_UNDECIDED: usize = 1 << 16;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

#[derive(Default)]
pub(super) struct Decoder {
    encoding: Option<Encoding>,
    /// Bytes that cannot be decoded until more have come.
    pending: Vec<u8>,
    is_wary: bool,
}

impl Decoder {
    /// A decoder for text in which a zero may be data. Without a mark, it takes a line end in UTF-16
    /// to convince it.
    pub(super) fn wary() -> Decoder {
        Decoder { is_wary: true, ..Decoder::default() }
    }

    pub(super) fn decode(&mut self, bytes: &[u8], is_last: bool) -> Vec<u8> {
        self.pending.extend_from_slice(bytes);
        if self.encoding.is_none() {
            let (little, big) =
                (Encoding::Utf16(u16::from_le_bytes), Encoding::Utf16(u16::from_be_bytes));
            let (mut encoding, mark) = match self.pending[..] {
                [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
                [0xFF, 0xFE, ..] => (little, 2),
                [0xFE, 0xFF, ..] => (big, 2),
                // Without a mark, UTF-16 shows in the zero beside its first ASCII character.
                [1..0x80, 0, ..] => (little, 0),
                [0, 1..0x80, ..] => (big, 0),
                // An empty line that is typed must not wait for the next.
                [b'\n'] => (Encoding::Utf8, 0),
                [] | [_] | [0xEF, 0xBB] if !is_last => return Vec::new(),
                _ => (Encoding::Utf8, 0),
            };
            if let (Encoding::Utf16(unit), 0, true) = (encoding, mark, self.is_wary) {
                let pairs = self.pending.as_chunks().0;
                if !pairs.iter().any(|&pair| matches!(unit(pair), 0x0A | 0x0D)) {
                    let has_line = pairs.as_flattened().contains(&b'\n');
                    if !has_line && !is_last && self.pending.len() < LONGEST_UNDECIDED {
                        return Vec::new();
                    }
                    encoding = Encoding::Utf8;
                }
            }
            self.encoding = Some(encoding);
            self.pending.drain(..mark);
        }
        let Some(Encoding::Utf16(unit)) = self.encoding else {
            return std::mem::take(&mut self.pending);
        };

        let mut units: Vec<u16> =
            self.pending.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        units.pop_if(|last| !is_last && (0xD800..0xDC00).contains(last));
        self.pending.drain(..2 * units.len());
        let mut utf8 = Vec::with_capacity(units.len());
        for decoded in char::decode_utf16(units) {
            match decoded {
                Ok(c) => utf8.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
                Err(_) => utf8.push(INVALID),
            }
        }
        utf8.extend((is_last && !self.pending.is_empty()).then_some(INVALID));
        utf8
    }
}
