//! Explains the verdicts that surprise people most.

use crate::language::Language;
use crate::syntax::{Dialect, Syntax, Unit};
use crate::util::options::{Mode, Options, Version};
use crate::util::text::quote;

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
        Syntax::Textbook | Syntax::Dragon | Syntax::Math => "`x+?` is `(x+)?`",
        _ => "`+?` is a lazy `+`",
    });
    match (e, plus) {
        (Some(e), Some(plus)) => Some(format!("{e} and {plus}")),
        _ => e.or(plus).map(String::from),
    }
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

/// A pattern's text and syntax, and the version of its engine if one is named.
type Source<'a> = (&'a str, Syntax, Option<Version>);

/// Why `witness` is a string of the pattern `has` and not of `lacks`, if a known difference between
/// their syntaxes is the likely cause.
///
/// Each difference is tried on both parsers, under the flags with which the patterns start, so what
/// the note says is true of them.
pub fn dialect_note(has: Source<'_>, lacks: Source<'_>, witness: &str) -> Option<String> {
    const LINE_ENDS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];
    const MOST_TRIED: usize = 8;
    let sides = [Probed::new(has)?, Probed::new(lacks)?];
    if has.1 == lacks.1 {
        return None;
    }
    let is_used = |leaves: &[&str]| sides[0].uses(leaves) || sides[1].uses(leaves);
    // The engine in which `probe` finds a match in `text`, and then the one in which it does not.
    let split = |probe: &str, text: &str| {
        let (first, second) = (sides[0].finds(probe, text)?, sides[1].finds(probe, text)?);
        (first != second).then(|| (sides[usize::from(second)].name, sides[usize::from(first)].name))
    };

    let last = witness.char_indices().next_back().filter(|(_, c)| LINE_ENDS.contains(c));
    let ending =
        last.map(|(at, _)| if witness.ends_with("\r\n") { "\r\n" } else { &witness[at..] });
    for anchor in ["$", r"\Z"] {
        if let Some(ending) = ending.filter(|_| is_used(&[anchor]))
            && let Some((name, _)) = split(&format!("a{anchor}"), &format!("a{ending}"))
            // Under the flag `m` it need not be final, which a probe below tells.
            && split(&format!("a{anchor}"), &format!("a{ending}b")).is_none()
        {
            return Some(format!("in {name}, `{anchor}` also matches before a final line end"));
        }
    }

    // A witness has a character that is not plain only where it must, or where a pattern spells it.
    let is_odd =
        |&c: &char| !(' '..='~').contains(&c) && !has.0.contains(c) && !lacks.0.contains(c);
    let mut tried = Vec::new();
    for c in witness.chars().filter(is_odd) {
        if tried.contains(&c) || tried.len() == MOST_TRIED {
            continue;
        }
        tried.push(c);
        let (text, shown) = (c.to_string(), quote(&c.to_string()));
        let between = format!("a{c}b");
        let probes: &[(&[&str], &str, &str, &str)] = &[
            (&[r"\d", r"\D"], r"\d", &text, r"`\d` matches"),
            (&[r"\s", r"\S"], r"\s", &text, r"`\s` matches"),
            (&[r"\w", r"\W"], r"\w", &text, r"`\w` matches"),
            (&[r"\b", r"\B"], r"\b", &text, r"`\b` sees a word character in"),
            (&["."], ".", &text, "`.` matches"),
            (&["$"], "a$", &between, "`$` matches before"),
            (&["^"], "^b", &between, "`^` matches after"),
        ];
        for &(leaves, probe, text, claim) in probes {
            if is_used(leaves)
                && let Some((yes, no)) = split(probe, text)
            {
                return Some(format!("in {yes}, {claim} {shown}; in {no} it does not"));
            }
        }
        if c > '\u{FFFF}' && sides.iter().any(Probed::reads_units) {
            return Some(format!("in JavaScript without the `u` flag, {shown} is two characters"));
        }
        let other_case = c.to_lowercase().chain(c.to_uppercase()).find(|&other| other != c);
        if let Some(other) = other_case
            && sides.iter().all(|side| side.finds("a", "A") == Some(true))
            && let Some((yes, no)) = split(&other.to_string(), &text)
        {
            return Some(format!(
                "in {yes}, `{other}` ignoring case matches {shown}; in {no} it does not"
            ));
        }
    }
    None
}

/// A pattern that is written for an engine.
struct Probed<'a> {
    text: &'a str,
    syntax: Syntax,
    options: Options,
    name: &'static str,
}

impl<'a> Probed<'a> {
    fn new((text, syntax, version): Source<'a>) -> Option<Probed<'a>> {
        let is_rust = matches!(syntax, Syntax::Rust | Syntax::Fancy);
        let name = if is_rust { "Rust" } else { syntax.dialect()?.name };
        Some(Probed { text, syntax, options: Options { version, ..Options::new() }, name })
    }

    /// Whether one of `leaves` is in the text, not escaped, and for an operator not in brackets.
    fn uses(&self, leaves: &[&str]) -> bool {
        let (mut rest, mut in_brackets) = (self.text.as_bytes(), false);
        while let [byte, ..] = rest {
            let is_here = leaves.iter().any(|leaf| rest.starts_with(leaf.as_bytes()));
            match byte {
                _ if is_here && (*byte == b'\\' || !in_brackets) => return true,
                b'[' | b']' => in_brackets = *byte == b'[',
                _ => {}
            }
            rest = rest.get(1 + usize::from(*byte == b'\\')..).unwrap_or_default();
        }
        false
    }

    /// Whether `probe` has a match in `text`, under the flags of the whole pattern.
    fn finds(&self, probe: &str, text: &str) -> Option<bool> {
        let probe = match Dialect::javascript_literal(self.text) {
            Some((_, flags)) if self.syntax == Syntax::JavaScript => format!("/{probe}/{flags}"),
            _ => {
                let mut rest = self.text;
                while let Some(group) = rest.strip_prefix("(?").or(rest.strip_prefix("(*"))
                    && let Some((letters, after)) = group.split_once(')')
                    && letters.bytes().all(|b| b.is_ascii_alphabetic() || b == b'-' || b == b'_')
                {
                    rest = after;
                }
                format!("{}{probe}", &self.text[..self.text.len() - rest.len()])
            }
        };
        let probe = Language::parse_with(&probe, self.syntax, self.options.mode(Mode::Search));
        Language::parse(text, Syntax::Literal).ok()?.is_subset(&probe.ok()?).ok()
    }

    fn reads_units(&self) -> bool {
        let language = Language::parse_with(self.text, self.syntax, self.options);
        language.is_ok_and(|language| language.tree().is_some_and(|tree| tree.unit == Unit::Utf16))
    }
}
