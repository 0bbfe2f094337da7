//! Explains the verdicts that surprise people most.

use crate::engine::syntax::Syntax;

/// What `syntax` makes of a bare `E` or a `+?` in `pattern`, if it has either.
pub fn reading(pattern: &str, syntax: Syntax) -> Option<String> {
    if syntax == Syntax::Literal {
        return None;
    }
    let mut capitals = pattern.split(|c: char| !c.is_ascii_uppercase());
    let e = capitals.any(|run| run == "E" || (syntax == Syntax::Textbook && !run.is_empty()));
    let e = e.then_some(match syntax {
        Syntax::Textbook => "`E` is the empty string",
        _ => "`E` is a letter",
    });
    let plus = pattern.contains("+?").then_some(match syntax {
        Syntax::Algebraic => "`?` is a symbol",
        Syntax::Textbook | Syntax::Dragon => "`x+?` is `(x+)?`",
        _ => "`+?` is a lazy `+`",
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

/// Why `witness` is a string of the pattern `has` and not of `lacks`, if a known difference between
/// their syntaxes is the likely cause.
pub fn dialect_note(has: (&str, Syntax), lacks: (&str, Syntax), witness: &str) -> Option<String> {
    let forgives = |syntax| matches!(syntax, Syntax::Python | Syntax::Pcre | Syntax::Java);
    (witness.ends_with('\n') && has.0.contains('$') && forgives(has.1) && !forgives(lacks.1))
        .then(|| format!("in {}, `$` also matches before a final line end", has.1))
}
