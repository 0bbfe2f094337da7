//! A guess at how common each byte is, for choosing the ones that a search looks out for.

/// The share that `byte` should have of prose, code and logs, which may be in a script that `is_wide`.
pub(crate) fn byte_share(byte: u8, is_wide: bool) -> f32 {
    /// From `a` to `z`.
    const LETTERS: [u8; 26] = [
        50, 10, 20, 25, 75, 14, 13, 32, 45, 1, 6, 28, 16, 45, 48, 14, 1, 40, 42, 55, 20, 7, 12, 2,
        12, 1,
    ];
    let thousandths = match byte {
        b' ' => 150.0,
        b'a'..=b'z' => f32::from(LETTERS[usize::from(byte - b'a')]),
        b'A'..=b'Z' => f32::from(LETTERS[usize::from(byte - b'A')]) / 30.0 + 0.3,
        b'\n' => 25.0,
        b'.' | b',' => 12.0,
        b'0'..=b'9' | b'"' | b'\'' | b'(' | b')' | b'-' | b'_' | b'/' | b':' | b'=' => 4.0,
        b'!'..=b'~' | b'\t' | b'\r' => 1.0,
        0x80.. if !is_wide => 0.01,
        // Scripts with two cases tend to have their capitals in the middle of a block.
        0x90..=0xAF => 5.0,
        0x80..=0xBF => 14.0,
        0xC2..=0xDF => 200.0,
        0xE0..=0xEF => 50.0,
        _ => 0.05,
    };
    thousandths / 1000.0
}
