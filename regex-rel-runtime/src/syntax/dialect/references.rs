//! The numbers and names of groups, and all that refers to them. Some of what looks like a
//! reference is a character.

use std::collections::HashMap;
use std::ops::Range;

use super::backreferences::{self, Backreference, Failure, Unset};
use super::engines::{javascript, pcre};
use super::escapes::Member;
use super::groups::Kind;
use super::table::Brackets;
use super::{Engine, Flags, Op, Parsed, Parser, Role, Shape, built_in};
use crate::syntax::Lengths;
use crate::util::error::Error;

/// The most bytes in a name of PCRE's, without and with [`pcre::LONG_NAMES`].
const PCRE_NAME_LENGTHS: [usize; 2] = [32, 128];

/// What may follow `(*` in PCRE, besides what is supported.
const VERBS: &str = "ACCEPT COMMIT F FAIL MARK PRUNE SKIP THEN";
const OPTIONS: &str = "ANY ANYCRLF BSR_ANYCRLF CR CRLF LIMIT_DEPTH LIMIT_HEAP LIMIT_MATCH \
    LIMIT_RECURSION NOTEMPTY NOTEMPTY_ATSTART NUL TURKISH_CASING";
const ODD_GROUPS: &str = "asr atomic_script_run napla naplb non_atomic_positive_lookahead \
    non_atomic_positive_lookbehind scan_substring scs script_run sr";

enum Target {
    Number(u64),
    Name(String),
}

/// The groups that have one name, and where the last of them starts.
struct Named {
    numbers: Vec<u32>,
    start: usize,
}

#[derive(Default)]
pub(super) struct References {
    /// The number of the last group so far.
    pub(super) groups: u32,
    names: HashMap<String, Named>,
    /// The lengths of each group that has closed.
    lengths: HashMap<u32, Lengths>,
    /// Each backreference, whose groups are filled in once all are known.
    targets: Vec<(Target, Backreference)>,
    /// How many groups a JavaScript pattern has in all, and whether any has a name.
    total: u64,
    pub(super) has_names: bool,
}

impl References {
    /// Whether there is a backreference from `start` on.
    pub(super) fn any_since(&self, start: usize) -> bool {
        self.targets.last().is_some_and(|(_, reference)| reference.span.start >= start)
    }

    pub(super) fn close(&mut self, group: u32, lengths: Lengths) {
        self.lengths.entry(group).and_modify(|known| *known = known.or(lengths)).or_insert(lengths);
    }

    /// The groups so far that `target` names.
    fn groups_of(&self, target: &Target) -> Vec<u32> {
        match target {
            Target::Number(number) => u32::try_from(*number).into_iter().collect(),
            Target::Name(name) => {
                self.names.get(name).map_or(Vec::new(), |named| named.numbers.clone())
            }
        }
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
        let earlier = self.pattern.groups[number as usize - 1].replace(name.as_str().into());
        if earlier.is_some_and(|earlier| *earlier != name) {
            return Err(self.invalid("groups with one number must have one name", start));
        }
        let named =
            self.references.names.entry(name).or_insert(Named { numbers: vec![number], start });
        let other = std::mem::replace(&mut named.start, start);
        self.budget.spend(named.numbers.len() + self.enclosing.len());
        if named.numbers.contains(&number) {
            return Ok(Kind::Capture(number));
        }
        named.numbers.push(number);
        let may_share = match self.dialect.engine {
            Engine::JavaScript => {
                let mut open = self.enclosing.iter().chain([&self.group]);
                let are_alternatives = open.any(|group| {
                    (group.start..group.alternative_start).contains(&other)
                        && (group.start < other || group.is_root())
                });
                are_alternatives && self.release.has(javascript::SHARED_NAMES)
            }
            Engine::Pcre => self.flags.has(Flags::SHARED_NAMES),
            Engine::Go => true,
            Engine::Python | Engine::Java => false,
        };
        if may_share {
            Ok(Kind::Capture(number))
        } else {
            Err(self.invalid("two groups have this name", start))
        }
    }

    /// Reads the name of a group, and its `closer`.
    pub(super) fn name(&mut self, closer: char, start: usize) -> Parsed<String> {
        let [first, later] = self.dialect.name_characters.map(|set| built_in::class(set, false));
        let mut name = String::new();
        loop {
            self.skip_gap();
            let is_at_edge =
                name.is_empty() || self.rest().trim_start_matches([' ', '\t']).starts_with('}');
            if closer == '}' && is_at_edge {
                self.skip_padding();
            }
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
        if self.is(Engine::Pcre)
            && name.len() > PCRE_NAME_LENGTHS[usize::from(self.release.has(pcre::LONG_NAMES))]
        {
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
        let (mut number, _) = self.digits(10, most);
        // Java takes each further digit with which the number is that of a group so far.
        while self.is(Engine::Java) {
            let before = self.at;
            match self.digits(10, 1) {
                (digit, 1) if 10 * number + digit <= self.references.groups.into() => {
                    number = 10 * number + digit
                }
                _ => {
                    self.at = before;
                    break;
                }
            }
        }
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
        if is_braced {
            self.skip_padding();
        }
        let sign = ["-", "+"].into_iter().find(|sign| self.eat(sign));
        let (groups, (count, digits)) = (u64::from(self.references.groups), self.digits(10, 9));
        if digits == 0 && is_braced && sign.is_none() {
            return Ok(Target::Name(self.name('}', start)?));
        }
        if is_braced {
            self.skip_padding();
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
        let groups = self.references.groups_of(&target);
        self.budget.spend(groups.len());
        let known = match groups[..] {
            [group] => self.references.lengths.get(&group).copied(),
            _ => None,
        };
        if known.is_none() && self.is(Engine::Python) {
            return Err(self.invalid("the group is still open", start));
        }
        self.check_restriction(start);
        let (op, folding) = (self.pattern.ops.len(), self.folding());
        let reference = Backreference { op, groups: Vec::new(), folding, span: start..self.at };
        self.references.targets.push((target, reference));
        self.pattern.ops.push(Op::Empty);
        // Only an engine for which an unset group fails can go by the lengths of the group.
        let lengths =
            known.filter(|_| self.dialect.unset_groups == Unset::Fails).unwrap_or(Lengths::ANY);
        let varies = !lengths.is_fixed();
        // No character can be read inside a pair, so there every group is empty.
        let shape = Shape { lengths, varies, loops: true, holds_in_pair: true, ..Shape::CHARACTER };
        self.push_item(Role::Atom, start, shape);
        Ok(())
    }

    /// Stands in for a class that is not supported.
    pub(super) fn unknown_member(&mut self, feature: &str, start: usize) -> Member {
        self.defer(feature, start);
        Member::Set(Default::default())
    }

    /// Checks the backreferences of the whole pattern, and writes them out.
    pub(super) fn resolve_references(&mut self) -> Parsed {
        let mut references = Vec::new();
        for (target, reference) in std::mem::take(&mut self.references.targets) {
            self.check_target(&target, reference.span.clone())?;
            let groups = self.references.groups_of(&target);
            self.budget.hold(size_of_val(&groups[..]));
            self.budget.check()?;
            references.push(Backreference { groups, ..reference });
        }
        let Some(first) = references.first().filter(|_| self.unsupported.is_none()) else {
            return Ok(());
        };
        let unset = self.dialect.unset_groups;
        match backreferences::write_out(
            &mut self.pattern,
            &mut self.atomics,
            &references,
            unset,
            self.budget,
        ) {
            Ok(true) => Ok(()),
            Ok(false) => {
                let end = std::mem::replace(&mut self.at, first.span.end);
                self.lose_order(
                    "a backreference to a group that follows a choice",
                    first.span.start,
                );
                self.at = end;
                Ok(())
            }
            Err(Failure::Limit(exceeded)) => Err(exceeded.into()),
            Err(Failure::Unsupported(index, cause)) => {
                self.at = references[index].span.end;
                Err(self.inexact(&format!("a backreference {cause}"), references[index].span.start))
            }
        }
    }

    fn check_target(&self, target: &Target, span: Range<usize>) -> Parsed {
        let exists = match target {
            Target::Number(n) => self.is(Engine::Java) || *n <= self.references.groups.into(),
            Target::Name(name) => self.references.names.contains_key(name),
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
