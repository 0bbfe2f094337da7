//! The numbers and names of groups, and all that refers to them. No reference is supported, but
//! one that the engine refuses is a syntax error, and some that look like one are characters.

use std::collections::HashMap;
use std::ops::Range;

use super::escapes::Member;
use super::groups::Kind;
use super::table::Brackets;
use super::{Engine, Flags, Op, Parsed, Parser, Role, Shape, built_in};
use crate::util::error::Error;

/// The most bytes in a name of PCRE's.
const PCRE_NAME_LENGTH: usize = 32;

/// What may follow `(*` in PCRE, besides what is supported.
const VERBS: &str = "ACCEPT COMMIT F FAIL MARK PRUNE SKIP THEN";
const OPTIONS: &str = "ANY ANYCRLF BSR_ANYCRLF CR CRLF LIMIT_DEPTH LIMIT_HEAP LIMIT_MATCH \
    LIMIT_RECURSION NOTEMPTY NOTEMPTY_ATSTART NUL";
const ODD_GROUPS: &str = "asr atomic_script_run napla naplb non_atomic_positive_lookahead \
    non_atomic_positive_lookbehind script_run sr";

enum Target {
    Number(u64),
    Name(String),
}

#[derive(Default)]
pub(super) struct References {
    /// The number of the last group so far.
    pub(super) groups: u32,
    numbers: HashMap<String, u32>,
    /// Each backreference, to be checked once all groups are known.
    targets: Vec<(Target, Range<usize>)>,
    /// How many groups a JavaScript pattern has in all, and whether any has a name.
    total: u64,
    pub(super) has_names: bool,
}

impl References {
    pub(super) fn any(&self) -> bool {
        !self.targets.is_empty()
    }

    fn number_of(&self, name: &str) -> Option<u32> {
        self.numbers.get(name).copied()
    }
}

impl Parser<'_> {
    /// Counts the groups ahead, on which the meaning of JavaScript's `\1` and `\k` depends.
    pub(super) fn survey_references(&mut self) {
        if !self.is(Engine::JavaScript) {
            return;
        }
        let (mut rest, mut depth) = (self.rest().as_bytes(), 0);
        while let [byte, after @ ..] = rest {
            rest = after;
            match (byte, after) {
                (b'\\', [_, after @ ..]) => rest = after,
                (b'[', _) if depth == 0 || self.dialect.brackets == Brackets::Algebraic => {
                    depth += 1
                }
                (b']', _) if depth > 0 => depth -= 1,
                _ if depth > 0 => {}
                (b'(', [b'?', b'<', b'=' | b'!', ..]) => {}
                (b'(', [b'?', b'<', ..]) => {
                    self.references.total += 1;
                    self.references.has_names = true;
                }
                (b'(', [b'?', ..]) => {}
                (b'(', _) => self.references.total += 1,
                _ => {}
            }
        }
    }

    /// Numbers a new group.
    pub(super) fn capture(&mut self, name: Option<String>, start: usize) -> Parsed<Kind> {
        self.references.groups += 1;
        let number = self.references.groups;
        if number as usize > self.pattern.groups.len() {
            self.pattern.groups.push(None);
        }
        let Some(name) = name else { return Ok(Kind::Capture(number)) };
        let may_share = self.is(Engine::Go) || self.flags.has(Flags::SHARED_NAMES);
        let earlier = self.pattern.groups[number as usize - 1].replace(name.as_str().into());
        if earlier.is_some_and(|earlier| *earlier != name) {
            return Err(self.invalid("groups with one number must have one name", start));
        }
        match self.references.number_of(&name) {
            None => {
                self.references.numbers.insert(name, number);
            }
            Some(other) if other == number || may_share => {}
            Some(_) => return Err(self.invalid("two groups have this name", start)),
        }
        Ok(Kind::Capture(number))
    }

    /// Reads the name of a group, and its `closer`.
    pub(super) fn name(&mut self, closer: char, start: usize) -> Parsed<String> {
        let [first, later] = self.dialect.name_characters.map(|set| built_in::class(set, false));
        let mut name = String::new();
        loop {
            self.skip_gap();
            let c = match self.bump() {
                Some(c) if c == closer && !name.is_empty() => break,
                Some('\\') if self.is(Engine::JavaScript) && self.eat("u") => {
                    self.unicode_escape(true).and_then(char::from_u32)
                }
                c => c,
            };
            match c.filter(|&c| if name.is_empty() { &first } else { &later }.contains(c)) {
                Some(c) => name.push(c),
                None => return Err(self.invalid("this is no name for a group", start)),
            }
        }
        if self.is(Engine::Pcre) && name.len() > PCRE_NAME_LENGTH {
            return Err(self.invalid("the name is too long", start));
        }
        Ok(name)
    }

    /// Reads what follows a backslash, if it is a reference.
    pub(super) fn reference(&mut self, start: usize) -> Parsed<bool> {
        let has_k = match self.dialect.engine {
            Engine::JavaScript => self.dialect.is_strict || self.references.has_names,
            Engine::Pcre | Engine::Java => true,
            Engine::Python | Engine::Go => false,
        };
        let target = if has_k && self.eat("k") {
            self.skip_gap();
            let closer = match (self.bump(), self.is(Engine::Pcre)) {
                (Some('<'), _) => '>',
                (Some('{'), true) => '}',
                (Some('\''), true) => '\'',
                _ => return Err(self.invalid(r"`\k` needs a `<name>`", start)),
            };
            Target::Name(self.name(closer, start)?)
        } else if self.is(Engine::Pcre) && self.eat("g") {
            self.g_target(start)?
        } else if let Some(number) = self.decimal_reference() {
            Target::Number(number)
        } else {
            return Ok(false);
        };
        self.refer(target, start)?;
        Ok(true)
    }

    /// Reads the digits after a backslash, if they are a group's number and not a character's.
    fn decimal_reference(&mut self) -> Option<u64> {
        let (first, rest) = (self.at, self.rest().as_bytes());
        let (most, is_octal) = match (self.dialect.engine, rest) {
            (_, [b'0', ..]) => return None,
            (Engine::Python, [b'1'..=b'7', b'0'..=b'7', b'0'..=b'7', ..]) => return None,
            (Engine::Python, [b'1'..=b'9', ..]) => (2, false),
            (Engine::Java, [b'1'..=b'9', ..]) => (1, false),
            (_, [digit @ b'1'..=b'9', ..]) => (usize::MAX, *digit < b'8'),
            _ => return None,
        };
        let (number, _) = self.digits(10, most);
        let is_reference = match self.dialect.engine {
            Engine::JavaScript => self.dialect.is_strict || number <= self.references.total,
            Engine::Go => false,
            Engine::Python | Engine::Pcre | Engine::Java => {
                !is_octal || number < 10 || number <= self.references.groups.into()
            }
        };
        if !is_reference {
            self.at = first;
        }
        is_reference.then_some(number)
    }

    /// Reads what follows PCRE's `\g`.
    fn g_target(&mut self, start: usize) -> Parsed<Target> {
        if self.eat("<") || self.eat("'") {
            return Err(self.inexact("recursion", start));
        }
        let is_braced = self.eat("{");
        let sign = ["-", "+"].into_iter().find(|sign| self.eat(sign));
        let (groups, (count, digits)) = (u64::from(self.references.groups), self.digits(10, 9));
        if digits == 0 && is_braced && sign.is_none() {
            return Ok(Target::Name(self.name('}', start)?));
        }
        if count == 0 || is_braced && !self.eat("}") {
            return Err(self.invalid(r"`\g` needs a group", start));
        }
        Ok(Target::Number(match sign {
            None => count,
            Some("+") => groups + count,
            Some(_) => (groups + 1).checked_sub(count).filter(|&n| n > 0).unwrap_or(u64::MAX),
        }))
    }

    fn refer(&mut self, target: Target, start: usize) -> Parsed {
        match self.dialect.engine {
            // These let a reference come before its group.
            Engine::JavaScript | Engine::Pcre => {}
            Engine::Python | Engine::Java | Engine::Go => {
                self.check_target(&target, start..self.at)?
            }
        }
        self.defer("a backreference", start);
        self.references.targets.push((target, start..self.at));
        self.push_unknown(start);
        Ok(())
    }

    /// Stands in for an item that is not supported.
    pub(super) fn push_unknown(&mut self, start: usize) {
        self.pattern.ops.push(Op::Empty);
        self.push_item(Role::Atom, start, Shape::CHARACTER);
    }

    /// As [`push_unknown`](Parser::push_unknown), in brackets or out.
    pub(super) fn unknown_member(&mut self, feature: &str, start: usize) -> Member {
        self.defer(feature, start);
        Member::Set(Default::default())
    }

    pub(super) fn check_references(&self) -> Parsed {
        let mut targets = self.references.targets.iter();
        targets.try_for_each(|(target, span)| self.check_target(target, span.clone()))
    }

    fn check_target(&self, target: &Target, span: Range<usize>) -> Parsed {
        let exists = match target {
            Target::Number(n) => self.is(Engine::Java) || *n <= self.references.groups.into(),
            Target::Name(name) => self.references.number_of(name).is_some(),
        };
        if exists { Ok(()) } else { Err(self.invalid_at("there is no such group", span)) }
    }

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
