//! Counts: `*`, `+`, `?` and `{min,max}`, greedy, lazy or possessive.

use super::engines::pcre;
use super::shape::Shape;
use super::{Engine, Flags, Item, Op, Parsed, Parser, Role};
use crate::syntax::UNBOUNDED;

/// node takes every count from this one on as endless.
const ENDLESS_IN_JAVASCRIPT: u64 = i32::MAX as u64;

impl Parser<'_> {
    /// Reads the count that `c` starts, unless it is a `{` that stands for itself.
    pub(super) fn count(&mut self, c: char, start: usize) -> Parsed<bool> {
        let (min, max) = match c {
            '*' => (0, UNBOUNDED),
            '+' => (1, UNBOUNDED),
            '?' => (0, 1),
            _ => match self.bounds(start)? {
                Some(bounds) => bounds,
                None if self.dialect.has_bare_brace => {
                    self.at = start + 1;
                    return Ok(false);
                }
                None => {
                    return Err(
                        self.invalid_at(r"`{` starts no count; write `\{`", start..start + 1)
                    );
                }
            },
        };
        let item = self.countable(c, start)?;
        let mut shape = item.shape.repeated(min, max);
        if self.is(Engine::Go) && u64::from(shape.copies) > self.dialect.greatest_count {
            return Err(self.invalid("nested counts multiply to over 1000", start));
        }
        if self.dialect.has_spaced_counts {
            self.skip_trivia()?;
        }
        let is_lazy = self.eat_operator("?");
        let is_possessive = !is_lazy && self.dialect.has_atomics && self.eat_operator("+");

        let mut has_atomic_rounds = is_possessive && self.dialect.has_atomic_rounds;
        if self.is(Engine::Java) && !is_possessive {
            let is_group = item.role == Role::Group;
            let is_optional_group = is_group && (min, max) == (0, 1);
            let is_loop = is_group && item.shape.branches && !is_optional_group;
            // Java never goes back into a round in which it sees no choice,
            // and it overlooks the one in `\R`.
            has_atomic_rounds = item.shape.breaks_line && !is_loop && !is_optional_group;
            shape.loops |= is_loop;
            // Its loops end at an empty round, even short of their count.
            let Shape { lengths, asserts, .. } = item.shape;
            if is_loop && min > 1 && asserts && lengths.min == 0 && lengths.max > 0 {
                self.defer("a count of a group that is empty only in places", item.start);
            }
        }
        let is_single = matches!(item.role, Role::Literal(_) | Role::Atom);
        shape.neighbours = match is_single {
            true => shape.neighbours.looped(min, max),
            false => shape.neighbours.copied(min, (max != UNBOUNDED).then_some(max)),
        };
        if has_atomic_rounds {
            self.make_atomic(item.start);
        }
        let lazy = !is_possessive && is_lazy != self.flags.has(Flags::SWAP_GREED);
        self.pattern.ops.push(Op::Repeat { min, max, lazy });
        if is_possessive {
            self.make_atomic(item.start);
            shape = shape.atomic(!is_single && max != UNBOUNDED);
        }
        if self.is(Engine::Pcre) {
            shape.varies &= item.role != Role::LookAhead;
            shape.loops |= item.role != Role::LookAhead && max == UNBOUNDED;
        }
        self.group.last = Some(Item { role: Role::Counted, end: self.at, shape, ..item });
        self.group.has_gap = false;
        Ok(true)
    }

    /// Reads `min,max}`, if the engine takes what follows for that. After PCRE's `\N`, braces are
    /// never text.
    pub(super) fn numbers(&mut self, must_count: bool) -> Option<(u64, Option<u64>)> {
        let first = self.at;
        let is_lax = self.is(Engine::Pcre);
        let number = |parser: &mut Self| {
            if is_lax {
                parser.skip_spaces_and_tabs();
            }
            let (value, digits) = parser.digits(10, usize::MAX);
            if is_lax {
                parser.skip_spaces_and_tabs();
            }
            (digits > 0).then_some(value)
        };
        let starts_with_digit = self.peek().is_some_and(|c| c.is_ascii_digit());
        let min = number(self);
        let has_comma = self.eat(",");
        let max = if has_comma { number(self) } else { min };
        let inside = &self.text[first..self.at];
        let is_padded = |number: &str| number.len() > 1 && number.starts_with('0');
        let is_count = self.eat("}")
            && match self.dialect.engine {
                Engine::JavaScript | Engine::Java => starts_with_digit,
                Engine::Python => starts_with_digit || has_comma,
                Engine::Go => starts_with_digit && !inside.split(',').any(is_padded),
                Engine::Pcre if starts_with_digit && !inside.contains([' ', '\t']) => true,
                Engine::Pcre => {
                    let change = if must_count { pcre::PADDED_BRACES } else { pcre::OPEN_COUNTS };
                    min.or(max).is_some() && self.release.has(change)
                }
            };
        is_count.then_some((min.unwrap_or(0), max))
    }

    /// Reads the rest of a count in braces, if that is what follows.
    fn bounds(&mut self, start: usize) -> Parsed<Option<(u32, u32)>> {
        let follows_n = self.group.last.is_some_and(|item| &self.text[item.start..start] == r"\N");
        let Some((mut min, mut max)) = self.numbers(follows_n) else { return Ok(None) };
        let greatest = self.dialect.greatest_count;
        if min.max(max.unwrap_or(0)) > greatest {
            return Err(self.invalid(&format!("a count must be at most {greatest}"), start));
        }
        if self.is(Engine::JavaScript) {
            min = min.min(ENDLESS_IN_JAVASCRIPT);
            max = max.filter(|&max| max < ENDLESS_IN_JAVASCRIPT);
        }
        if max.is_some_and(|max| max < min) {
            return Err(self.invalid("the count's bounds are out of order", start));
        }
        Ok(Some((min as u32, max.map_or(UNBOUNDED, |max| max as u32))))
    }

    /// The item to which the count that starts with `c` applies.
    fn countable(&mut self, c: char, start: usize) -> Parsed<Item> {
        let is_repeatable = self.is(Engine::Go) && self.group.has_gap;
        let cause = match self.group.last {
            Some(Item { role: Role::Counted, .. }) if !is_repeatable => {
                "a count cannot be repeated; put it in a group first"
            }
            Some(item) if self.dialect.uncountable.contains(&item.role) => {
                "this assertion cannot be repeated"
            }
            Some(item) => return Ok(item),
            None => "there is nothing to repeat",
        };
        if !(self.is(Engine::Java) && c == '{') {
            return Err(self.invalid(cause, start));
        }
        // Java repeats the empty string instead.
        self.settle();
        self.pattern.ops.push(Op::Empty);
        Ok(Item { role: Role::Atom, start, end: start, shape: Shape::EMPTY })
    }
}
