//! Reads backreferences. Some of what looks like one is a character.

use std::collections::HashMap;
use std::ops::Range;

use super::backreferences::{self, Backreference, Refusal, Unset};
use super::groups::Group;
use super::{Engine, Op, Parsed, Parser, Role, Shape};
use crate::syntax::Lengths;

pub(super) enum Target {
    Number(u64),
    Name(String),
}

#[derive(Default)]
pub(super) struct References {
    /// The lengths of each group that has closed.
    lengths: HashMap<u32, Lengths>,
    /// Each backreference, whose groups are filled in once all are known.
    targets: Vec<(Target, Backreference)>,
}

impl References {
    /// Whether there is a backreference from `start` on.
    pub(super) fn any_since(&self, start: usize) -> bool {
        self.targets.last().is_some_and(|(_, reference)| reference.span.start >= start)
    }

    pub(super) fn close(&mut self, group: u32, lengths: Lengths) {
        self.lengths.entry(group).and_modify(|known| *known = known.or(lengths)).or_insert(lengths);
    }
}

impl Parser<'_> {
    /// Reads what follows a backslash, if it is a reference.
    pub(super) fn reference(&mut self, start: usize) -> Parsed<bool> {
        let has_k = match self.dialect.engine {
            Engine::JavaScript => self.dialect.is_strict || self.captures.has_names,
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
                (digit, 1) if 10 * number + digit <= self.captures.groups.into() => {
                    number = 10 * number + digit
                }
                _ => {
                    self.at = before;
                    break;
                }
            }
        }
        let is_reference = match self.dialect.engine {
            Engine::JavaScript => self.dialect.is_strict || number <= self.captures.total,
            Engine::Go => false,
            Engine::Python | Engine::Pcre | Engine::Java => {
                !is_octal || number < 10 || number <= self.captures.groups.into()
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
        let (groups, (count, digits)) = (u64::from(self.captures.groups), self.digits(10, 9));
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

    pub(super) fn refer(&mut self, target: Target, start: usize) -> Parsed {
        match self.dialect.engine {
            // These let a reference come before its group.
            Engine::JavaScript | Engine::Pcre => {}
            Engine::Python | Engine::Java | Engine::Go => {
                self.check_target(&target, start..self.at)?
            }
        }
        let groups = self.groups_of(&target);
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
        // No character can be read inside a pair, so there every group is empty. Under `u`, node
        // fails a reference there all the same, unless it has dropped it for being in its own group.
        let is_own = |group: &Group| group.number().is_some_and(|number| groups.contains(&number));
        self.budget.spend(self.enclosing.len() * groups.len());
        let holds_in_pair =
            !self.dialect.is_strict || self.enclosing.iter().chain([&self.group]).any(is_own);
        self.surrogates.has_references = true;
        let shape = Shape {
            lengths,
            varies,
            loops: self.is(Engine::Java),
            holds_in_pair,
            ..Shape::CHARACTER
        };
        self.push_item(Role::Atom, start, shape);
        Ok(())
    }

    /// Checks the backreferences of the whole pattern, and writes them out.
    pub(super) fn resolve_references(&mut self) -> Parsed {
        let mut references = Vec::new();
        for (target, reference) in std::mem::take(&mut self.references.targets) {
            self.check_target(&target, reference.span.clone())?;
            let groups = self.groups_of(&target);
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
            Err(Refusal::Limit(exceeded)) => Err(exceeded.into()),
            Err(Refusal::Unsupported(index, cause)) => {
                self.at = references[index].span.end;
                Err(self.inexact(&format!("a backreference {cause}"), references[index].span.start))
            }
        }
    }

    /// The groups so far that `target` names.
    fn groups_of(&self, target: &Target) -> Vec<u32> {
        match target {
            Target::Number(number) => u32::try_from(*number).into_iter().collect(),
            Target::Name(name) => self.captures.named(name).to_vec(),
        }
    }

    fn check_target(&self, target: &Target, span: Range<usize>) -> Parsed {
        let exists = match target {
            Target::Number(n) => self.is(Engine::Java) || *n <= self.captures.groups.into(),
            Target::Name(name) => !self.captures.named(name).is_empty(),
        };
        if exists { Ok(()) } else { Err(self.invalid_at("there is no such group", span)) }
    }
}
