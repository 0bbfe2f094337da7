//! A lexer for Rust, with numbers, nested comments, and a second mode for the inside of a string.

pub mod logos;
pub mod ours;

/// The character of an escape such as `\n`.
fn escape(text: &str) -> char {
    match text.as_bytes()[1] {
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        b'0' => '\0',
        other => other.into(),
    }
}

/// That of `\x7F` or `\u{7F}`.
fn code(text: &str) -> Option<char> {
    char::from_u32(u32::from_str_radix(text[2..].trim_matches(['{', '}']), 16).ok()?)
}
