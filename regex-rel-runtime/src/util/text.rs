//! Shows strings so that a reader can tell exactly which characters they hold.

/// Whether a character shows as itself, in a place of its own.
pub fn is_plain(c: char) -> bool {
    if c.is_ascii() {
        return !c.is_ascii_control();
    }
    // These count as letters, but draw nothing.
    let filler = matches!(c, '\u{115F}' | '\u{1160}' | '\u{3164}' | '\u{FFA0}');
    c.escape_debug().len() == 1 && !filler
}

/// The columns that plain text takes in a terminal.
///
/// Only the main East Asian and emoji blocks count as wide. That places a caret well enough, and
/// spares every build the full width tables.
pub(crate) fn width(text: &str) -> usize {
    let columns = |c| match u32::from(c) {
        0x1100..=0x115F | 0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF => 2,
        0xFF01..=0xFF60 | 0x1F300..=0x1FAFF | 0x20000..=0x3FFFF => 2,
        _ => 1,
    };
    text.chars().map(columns).sum()
}

/// Quotes a string as a Rust literal, then names its visible characters outside ASCII.
pub fn quote(text: &str) -> String {
    const MOST_NAMED: usize = 8;
    let mut quoted = String::from('"');
    let mut named = Vec::new();
    for c in text.chars() {
        if !is_plain(c) || matches!(c, '"' | '\\') {
            quoted += &c.escape_default().to_string();
            continue;
        }
        if !c.is_ascii() && named.len() <= MOST_NAMED && !named.contains(&c) {
            named.push(c);
        }
        quoted.push(c);
    }
    quoted.push('"');
    if named.is_empty() {
        return quoted;
    }
    for (at, &c) in named.iter().enumerate() {
        quoted += if at == 0 { " (" } else { ", " };
        quoted +=
            &if at < MOST_NAMED { format!("U+{:04X}", u32::from(c)) } else { "...".to_owned() };
    }
    quoted + ")"
}

/// As [`quote`], but cut short if it would flood the screen.
pub fn quote_briefly(text: &str) -> String {
    const LONGEST: usize = 400;
    match text.char_indices().nth(LONGEST) {
        None => quote(text),
        Some((cut, _)) => {
            let length = text.chars().count();
            format!("a string of {length} characters that starts {}", quote(&text[..cut]))
        }
    }
}

/// Whether slides, PDF files and keyboards give `c` in place of `ε`.
pub(crate) fn looks_like_epsilon(c: char) -> bool {
    "ϵ∈∊ɛƐєЄԑԐℇℰ€𝛆𝜀𝜺𝝴𝞮𝛜𝜖𝝐𝞊𝟄".contains(c)
}

#[cfg(test)]
mod tests {
    use super::quote;

    #[test]
    fn nothing_in_a_quoted_string_is_hidden() {
        assert_eq!(quote(""), r#""""#);
        assert_eq!(quote("a \"'\\\n\0"), r#""a \"'\\\n\u{0}""#);
        assert_eq!(quote("٠é٠"), "\"٠é٠\" (U+0660, U+00E9)");
        assert_eq!(quote("\u{a0}\u{301}\u{200b}\u{3164}"), r#""\u{a0}\u{301}\u{200b}\u{3164}""#);
    }
}
