//! `\p{name}` and `[:name:]`.

use super::engines::pcre;
use super::escapes::Member;
use super::names::{self, Meaning};
use super::{CharSet, Engine, Flags, Parsed, Parser};

impl<'a> Parser<'a> {
    /// Reads what follows `\p` or `\P`.
    pub(super) fn property(&mut self, mut negated: bool, start: usize) -> Parsed<Member> {
        self.skip_gap();
        let first = self.at;
        let mut name = match self.bump() {
            Some('{') => {
                self.skip_gap();
                self.until('}', start)?
            }
            Some(_) if !self.is(Engine::JavaScript) => &self.text[first..self.at],
            _ => "",
        };
        if self.release.has(pcre::EXTENDED_CLASSES) {
            name = name.trim_start_matches(names::IGNORED);
        }
        if let (Some(rest), Engine::Pcre | Engine::Go) =
            (name.strip_prefix('^'), self.dialect.engine)
        {
            (name, negated) = (rest, !negated);
        }
        self.budget.spend(names::STEPS_PER_LOOK_UP);
        match (self.dialect.property)(name, self.flags, &self.release) {
            Some(Meaning::Set(spelling)) => {
                self.surrogates.steps_by_character |= negated || !is_narrow(&spelling);
                Ok(Member::Set(self.named_class(&spelling, negated, start)?))
            }
            Some(Meaning::NoData(feature)) => {
                self.defer(feature, start);
                Ok(Member::Set(CharSet::default()))
            }
            None => Err(self.invalid("unknown property", start)),
        }
    }

    /// Reads `:name:]` after a `[`, if the engine takes what follows for that, and gives `:name`.
    pub(super) fn posix_name(&mut self) -> Option<&'a str> {
        let rest = self.rest();
        let length = match (self.dialect.engine, rest.as_bytes()) {
            (Engine::Go, [b':', ..]) => {
                let found = rest[1..].find(":]");
                self.budget.spend(found.unwrap_or(rest.len()));
                found? + 1
            }
            (Engine::Pcre, bytes @ &[mark @ (b':' | b'.' | b'='), ..]) => {
                let mut at = 1;
                loop {
                    match bytes[at..] {
                        [b'\\', b']' | b'\\', ..] => at += 2,
                        [b'[', next, ..] if next == mark => return None,
                        [next, b']', ..] if next == mark => break at,
                        [b']', ..] | [] => return None,
                        _ => at += 1,
                    }
                }
            }
            (Engine::JavaScript | Engine::Python | Engine::Pcre | Engine::Java | Engine::Go, _) => {
                return None;
            }
        };
        self.at += length + 2;
        Some(&rest[..length])
    }

    pub(super) fn posix_class(&mut self, name: &str, start: usize) -> Parsed<CharSet> {
        let name = name.strip_prefix(':').unwrap_or("");
        let (mut name, negated) = name.strip_prefix('^').map_or((name, false), |rest| (rest, true));
        let unicode = pcre::unicode_posix(name, self.flags, &self.release);
        if self.flags.has(Flags::IGNORE_CASE) && matches!(name, "lower" | "upper") {
            name = "alpha";
        }
        let spelling = match unicode {
            Some(spelling) => spelling.to_owned(),
            None if names::has(names::POSIX, name) => format!("[:{name}:]"),
            None => return Err(self.invalid("unknown POSIX class", start)),
        };
        self.named_class(&spelling, negated, start)
    }
}

/// Whether Java knows that a class of its own, with this spelling, has no surrogates.
fn is_narrow(spelling: &str) -> bool {
    !spelling.contains(r"\p") && !spelling.starts_with(r"\u")
}
