//! Explains the verdicts that surprise people most.

use crate::engine::syntax::Syntax;

/// What `syntax` makes of a bare `E` or a `+?` in `pattern`, if it has either.
pub fn reading(pattern: &str, syntax: Syntax) -> Option<String> {
    let mut capitals = pattern.split(|c: char| !c.is_ascii_uppercase());
    let e = capitals.any(|run| run == "E" || (syntax == Syntax::Textbook && !run.is_empty()));
    let e = e.then_some(match syntax {
        Syntax::Textbook => "`E` is the empty string",
        _ => "`E` is a letter",
    });
    let plus = pattern.contains("+?").then_some(match syntax {
        Syntax::Rust => "`+?` is a lazy `+`",
        Syntax::Algebraic => "`?` is a symbol",
        _ => "`x+?` is `(x+)?`",
    });
    let clauses: Vec<_> = e.into_iter().chain(plus).collect();
    (!clauses.is_empty()).then(|| clauses.join(" and "))
}

/// Why `witness` matches the `rust` pattern `pattern`, if a class that looks like ASCII but is
/// Unicode is the likely cause.
pub fn unicode_note(pattern: &str, witness: &str) -> Option<&'static str> {
    let unexpected = |c: &char| !c.is_ascii() && !pattern.contains(*c);
    let c = witness.chars().find(unexpected)?;
    let folds_to_ascii = matches!(c, '\u{17F}' | '\u{212A}');
    if folds_to_ascii && pattern.contains("(?i") {
        Some("`(?i)` folds case as Unicode does; `(?i-u)` folds only ASCII")
    } else if c.is_numeric() && pattern.contains(r"\d") {
        Some(r"`\d` matches every Unicode digit; `[0-9]` matches the ASCII ones")
    } else if c.is_whitespace() && pattern.contains(r"\s") {
        Some(r"`\s` matches all Unicode white space; `(?-u:\s)` matches the ASCII kinds")
    } else if regex_syntax::is_word_character(c) && pattern.contains(r"\w") {
        Some(r"`\w` matches every Unicode word character; `[0-9A-Za-z_]` matches the ASCII ones")
    } else {
        None
    }
}
