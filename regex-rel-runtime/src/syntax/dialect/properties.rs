//! `\p{name}` and `[:name:]`: which names each engine takes, and what it means by them.

use super::escapes::Member;
use super::names::{self, BINARY, CATEGORIES, SCRIPTS};
use super::table::Brackets;
use super::{CharSet, Flags, Parsed, Parser, Syntax};

/// What a name means.
enum Meaning {
    /// What brackets around this are in the `rust` syntax.
    Set(String),
    /// Something for which regex-syntax has no data.
    NoData(&'static str),
}

fn set(spelling: &str) -> Meaning {
    Meaning::Set(spelling.to_owned())
}

fn property(name: &str) -> Meaning {
    Meaning::Set(format!(r"\p{{{name}}}"))
}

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
            Some(_) if !self.is(Syntax::JavaScript) => &self.text[first..self.at],
            _ => "",
        };
        if let (Some(rest), Syntax::Pcre | Syntax::Go) =
            (name.strip_prefix('^'), self.dialect.syntax)
        {
            (name, negated) = (rest, !negated);
        }
        self.budget.spend(names::STEPS_PER_LOOK_UP);
        let meaning = match self.dialect.syntax {
            Syntax::JavaScript => in_javascript(name, self.dialect.brackets == Brackets::Algebraic),
            Syntax::Pcre => in_pcre(&names::loose(name)),
            Syntax::Java => in_java(name, self.flags),
            _ => in_go(name),
        };
        match meaning {
            Some(Meaning::Set(spelling)) => {
                self.surrogates.steps_by_character |= negated || !is_narrow(&spelling);
                Ok(Member::Set(self.named_class(&spelling, negated, start)?))
            }
            Some(Meaning::NoData(feature)) => Ok(self.unknown_member(feature, start)),
            None => Err(self.invalid("unknown property", start)),
        }
    }

    /// Reads `:name:]` after a `[`, if the engine takes what follows for that, and gives `:name`.
    pub(super) fn posix_name(&mut self) -> Option<&'a str> {
        let rest = self.rest();
        let length = match (self.dialect.syntax, rest.as_bytes()) {
            (Syntax::Go, [b':', ..]) => {
                let found = rest[1..].find(":]");
                self.budget.spend(found.unwrap_or(rest.len()));
                found? + 1
            }
            (Syntax::Pcre, bytes @ &[mark @ (b':' | b'.' | b'='), ..]) => {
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
            _ => return None,
        };
        self.at += length + 2;
        Some(&rest[..length])
    }

    pub(super) fn posix_class(&mut self, name: &str, start: usize) -> Parsed<CharSet> {
        let name = name.strip_prefix(':').unwrap_or("");
        let (mut name, negated) = name.strip_prefix('^').map_or((name, false), |rest| (rest, true));
        let is_unicode = self.flags.has(Flags::UNICODE_CLASSES);
        if self.flags.has(Flags::IGNORE_CASE) && !is_unicode && matches!(name, "lower" | "upper") {
            name = "alpha";
        }
        let spelling = match names::meaning(names::PCRE_POSIX, name).filter(|_| is_unicode) {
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

/// Whether `name` is a category in its one or two letters.
fn is_short_category(name: &str) -> bool {
    name.len() <= 2 && names::has(CATEGORIES, name)
}

/// A script by its name or its four-letter code, in any case. regex-syntax checks the codes.
fn script(kind: &str, name: &str) -> Option<Meaning> {
    let is_code = name.len() == 4 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    if names::has("unknown zzzz", &name.to_ascii_lowercase()) {
        return Some(Meaning::NoData("the unknown script"));
    }
    let is_name = SCRIPTS.split(' ').any(|script| script.eq_ignore_ascii_case(name));
    (is_code || is_name).then(|| property(&format!("{kind}={name}")))
}

fn in_javascript(name: &str, has_strings: bool) -> Option<Meaning> {
    let category = |name| match name {
        "Surrogate" => Some(property("Cs")),
        _ => names::has(CATEGORIES, name).then(|| property(name)),
    };
    let (kind, value) = match name.split_once('=') {
        Some(("gc" | "General_Category", value)) => return category(value),
        Some((kind @ ("sc" | "Script" | "scx" | "Script_Extensions"), value)) => (kind, value),
        Some(_) => return None,
        None if names::has("CWKCF Changes_When_NFKC_Casefolded", name) => {
            return Some(Meaning::NoData("this property"));
        }
        None if has_strings && names::has(names::OF_STRINGS, name) => {
            return Some(Meaning::NoData("a property of strings"));
        }
        None if names::has(BINARY, name) || name == "Assigned" => return Some(property(name)),
        None => return category(name),
    };
    let is_code = matches!(value.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', b'a'..=b'z']);
    script(kind, value).filter(|_| is_code || value == "Unknown" || names::has(SCRIPTS, value))
}

/// `name` is in lower case, without spaces, dashes and underscores.
fn in_pcre(name: &str) -> Option<Meaning> {
    let script = |kind, name| script(kind, names::find_loose(SCRIPTS, name).unwrap_or(name));
    let extended = |name| match (script("sc", name)?, script("scx", name)?) {
        (Meaning::Set(own), Meaning::Set(shared)) => Some(Meaning::Set(own + &shared)),
        (other, _) => Some(other),
    };
    match name.split_once([':', '=']) {
        Some(("sc" | "script", value)) => script("sc", value),
        Some(("scx" | "scriptextensions", value)) => extended(value),
        Some(("bc" | "bidiclass", _)) => Some(Meaning::NoData("a bidirectional class")),
        Some(_) => None,
        // PCRE has only the characters that have a mirror image.
        None if names::has("bidim bidimirrored", name) => Some(Meaning::NoData("this property")),
        None => (names::meaning(names::PCRE, name).map(set))
            .or_else(|| names::find_loose(CATEGORIES, name).filter(|n| n.len() <= 2).map(property))
            .or_else(|| names::find_loose(BINARY, name).map(property))
            .or_else(|| extended(name)),
    }
}

fn in_java(name: &str, flags: Flags) -> Option<Meaning> {
    let listed = |table, name: &str| {
        let spelling = names::meaning(table, name)?;
        Some(set(match spelling {
            _ if !flags.has(Flags::IGNORE_CASE) => spelling,
            "a-z" | "A-Z" => "A-Za-z",
            r"\p{Lower}" | r"\p{Upper}" | r"\p{gc=Lt}" => r"\p{Cased}",
            _ => spelling,
        }))
    };
    let plain = |name: &str| match name {
        "Lu" | "Ll" | "Lt" if flags.has(Flags::IGNORE_CASE) => Some(property("LC")),
        _ if is_short_category(name) => Some(property(name)),
        _ => listed(names::JAVA, name),
    };
    let posix = |name: &str| listed(names::JAVA_POSIX, &name.to_ascii_uppercase());
    let block = |name: &str| {
        let known = names::meaning(names::BLOCKS, &names::loose(name));
        Some(known.map_or(Meaning::NoData("this Unicode block"), set))
    };
    if let Some((kind, value)) = name.split_once('=') {
        return match &*kind.to_ascii_lowercase() {
            "sc" | "script" => script("sc", value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => plain(value),
            _ => None,
        };
    }
    match name.split_at_checked(2) {
        Some(("In", name)) => block(name),
        Some(("Is", name)) => (listed(names::JAVA_BINARY, &name.to_ascii_uppercase()))
            .or_else(|| posix(name))
            .or_else(|| plain(name))
            .or_else(|| script("sc", name)),
        _ => posix(name).filter(|_| flags.has(Flags::UNICODE_CLASSES)).or_else(|| plain(name)),
    }
}

fn in_go(name: &str) -> Option<Meaning> {
    match name {
        "C" => Some(set(r"\p{Cc}\p{Cf}\p{Co}")),
        "Cn" | "LC" => None,
        _ if name == "Any" || is_short_category(name) => Some(property(name)),
        _ => script("sc", name).filter(|_| names::has(SCRIPTS, name)),
    }
}
