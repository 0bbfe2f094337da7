//! A guess at how common each byte is, for choosing the ones that a search looks out for.

/// What a text is taken to be written in, beside ASCII.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Script {
    None,
    /// Its few letters differ widely in frequency, and only their second bytes tell them apart.
    Cyrillic,
    Other,
}

/// Thousandths of an English text, from `a` to `z`.
const LATIN: [u8; 26] = [
    50, 10, 20, 25, 75, 14, 13, 32, 45, 1, 6, 28, 16, 45, 48, 14, 1, 40, 42, 55, 20, 7, 12, 2, 12,
    1,
];

/// Thousandths of the bytes of a Russian text, from `а` to `я`.
const CYRILLIC: [u8; 32] = [
    33, 7, 18, 7, 13, 35, 4, 7, 29, 5, 14, 18, 13, 27, 44, 11, 19, 22, 26, 11, 1, 4, 2, 6, 3, 2, 1,
    8, 8, 2, 3, 8,
];

impl Script {
    /// That of a text in which `wide`, which is above ASCII, is sought.
    pub(crate) fn of(wide: char) -> Script {
        if matches!(wide, '\u{400}'..='\u{4FF}') { Script::Cyrillic } else { Script::Other }
    }

    /// The share that `byte` should have of prose, code and logs.
    pub(crate) fn share(self, byte: u8) -> f32 {
        let small = |letters: &[u8], place: u8| f32::from(letters[usize::from(place)]);
        let capital = |letters: &[u8], place: u8| small(letters, place) / 30.0 + 0.3;
        let thousandths = match (byte, self) {
            (b' ', _) => 150.0,
            (b'a'..=b'z', _) => small(&LATIN, byte - b'a'),
            (b'A'..=b'Z', _) => capital(&LATIN, byte - b'A'),
            (b'\n', _) => 25.0,
            (b'.' | b',', _) => 12.0,
            (b'"' | b'\'', _) => 8.0,
            (b'0'..=b'9' | b'(' | b')' | b'-' | b'_' | b'/' | b':' | b';' | b'=', _) => 4.0,
            (b'!'..=b'~' | b'\t' | b'\r', _) => 1.0,
            (0x80.., Script::None) => 0.01,
            (0x90..=0xAF, Script::Cyrillic) => capital(&CYRILLIC, byte - 0x90),
            (0xB0..=0xBF, Script::Cyrillic) => small(&CYRILLIC, byte - 0xB0),
            (0x80..=0x8F, Script::Cyrillic) => small(&CYRILLIC[16..], byte - 0x80),
            // Scripts with two cases tend to have their capitals in the middle of a block.
            (0x90..=0xAF, _) => 5.0,
            (0x80..=0xBF, _) => 14.0,
            (0xC2..=0xDF, _) => 200.0,
            (0xE0..=0xEF, _) => 50.0,
            _ => 0.05,
        };
        thousandths / 1000.0
    }
}
