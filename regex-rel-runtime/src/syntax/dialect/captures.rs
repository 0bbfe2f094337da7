//! The numbers and names of groups.

use std::collections::HashMap;

use super::engines::{javascript, pcre};
use super::groups::GroupKind;
use super::table::Brackets;
use super::{Engine, Flags, Parsed, Parser, built_in};

/// The most bytes in a name of PCRE's, without and with [`pcre::LONG_NAMES`].
const PCRE_NAME_LENGTHS: [usize; 2] = [32, 128];

/// The groups that have one name, and where the last of them starts.
struct Named {
    numbers: Vec<u32>,
    start: usize,
}

#[derive(Default)]
pub(super) struct Numbering {
    /// The number of the last group so far.
    pub(super) groups: u32,
    names: HashMap<String, Named>,
    /// How many groups a JavaScript pattern has in all, and whether any has a name.
    pub(super) total: u64,
    pub(super) has_names: bool,
}

impl Numbering {
    /// The groups so far that have `name`.
    pub(super) fn named(&self, name: &str) -> &[u32] {
        self.names.get(name).map_or(&[], |named| &named.numbers)
    }
}

impl Parser<'_> {
    /// Counts the groups ahead, on which the meaning of JavaScript's `\1` and `\k` depends.
    pub(super) fn survey_captures(&mut self) {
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
                    self.captures.total += 1;
                    self.captures.has_names = true;
                }
                (b'(', [b'?', ..]) => {}
                (b'(', _) => self.captures.total += 1,
                _ => {}
            }
        }
    }

    /// Numbers a new group.
    pub(super) fn capture(&mut self, name: Option<String>, start: usize) -> Parsed<GroupKind> {
        self.captures.groups += 1;
        let number = self.captures.groups;
        if number as usize > self.pattern.groups.len() {
            self.pattern.groups.push(None);
        }
        let Some(name) = name else { return Ok(GroupKind::Capture(number)) };
        let earlier = self.pattern.groups[number as usize - 1].replace(name.as_str().into());
        if earlier.is_some_and(|earlier| *earlier != name) {
            return Err(self.invalid("groups with one number must have one name", start));
        }
        let named =
            self.captures.names.entry(name).or_insert(Named { numbers: vec![number], start });
        let other = std::mem::replace(&mut named.start, start);
        self.budget.spend(named.numbers.len() + self.enclosing.len());
        if named.numbers.contains(&number) {
            return Ok(GroupKind::Capture(number));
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
            Ok(GroupKind::Capture(number))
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
}
