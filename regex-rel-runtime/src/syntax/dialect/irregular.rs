//! What goes beyond regular patterns, and is refused by its name.

use super::references::Target;
use super::{Engine, Parsed, Parser};
use crate::util::error::Error;

/// What may follow `(*` in PCRE, besides what is supported.
const VERBS: &str = "ACCEPT COMMIT F FAIL MARK PRUNE SKIP THEN";
const OPTIONS: &str = "ANY ANYCRLF BSR_ANYCRLF CR CRLF LIMIT_DEPTH LIMIT_HEAP LIMIT_MATCH \
    LIMIT_RECURSION NOTEMPTY NOTEMPTY_ATSTART NUL TURKISH_CASING";
const ODD_GROUPS: &str = "asr atomic_script_run napla naplb non_atomic_positive_lookahead \
    non_atomic_positive_lookbehind scan_substring scs script_run sr";

impl Parser<'_> {
    /// Reads what follows a `(?`, if it is a reference or another thing beyond regular patterns.
    pub(super) fn irregular_group(&mut self, start: usize) -> Parsed<bool> {
        let feature = match (self.dialect.engine, self.rest().as_bytes()) {
            (Engine::Python | Engine::Pcre, [b'P', b'=', ..]) => {
                self.at += 2;
                let name = self.name(')', start)?;
                return self.refer(Target::Name(name), start).map(|()| true);
            }
            (Engine::Python | Engine::Pcre, [b'(', ..]) => "a conditional",
            (Engine::Python, [b't', ..]) => "the template flag",
            (Engine::Pcre, [b'C', ..]) => "a callout",
            (Engine::Pcre, [b'*', ..] | [b'<', b'*', ..]) => "non-atomic look-around",
            (
                Engine::Pcre,
                [b'R' | b'&' | b'0'..=b'9', ..] | [b'P', b'>', ..] | [b'+' | b'-', b'0'..=b'9', ..],
            ) => "recursion",
            (Engine::JavaScript | Engine::Python | Engine::Pcre | Engine::Java | Engine::Go, _) => {
                return Ok(false);
            }
        };
        self.at += 1;
        Err(self.inexact(feature, start))
    }

    /// The error for what follows PCRE's `(*`.
    pub(super) fn verb(&mut self, start: usize) -> Error {
        let rest = self.rest();
        let after = rest.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '_');
        let name = &rest[..rest.len() - after.len()];
        self.at += name.len();
        let is_in = |names: &str| names.split(' ').any(|known| known == name);
        if is_in(VERBS) || rest.starts_with(':') {
            self.inexact("a backtracking verb", start)
        } else if is_in(OPTIONS) || is_in(ODD_GROUPS) {
            self.inexact(&format!("`(*{name}`"), start)
        } else {
            self.invalid("unknown verb, or an option that is not at the start", start)
        }
    }
}
