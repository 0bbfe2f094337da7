//! PCRE's extended classes, such as `(?[ \w & ![0-9_] ])`.
//!
//! `!` binds tightest, then `&`, and then `+`, `|`, `-` and `^`, which all join from the left.

use super::escapes::Member;
use super::{CharSet, Flags, Parsed, Parser};

/// How deep PCRE lets the parentheses nest.
const DEEPEST: usize = 14;

impl Parser<'_> {
    /// Reads what follows a `(?[`.
    pub(super) fn extended_class(&mut self, start: usize) -> Parsed<CharSet> {
        let outer = self.flags;
        self.flags.set(Flags::VERBOSE_BRACKETS, true);
        let set = self.class_sum(0)?;
        self.flags = outer;
        if !self.eat("])") {
            return Err(self.invalid("an operator or `])` is missing", start));
        }
        Ok(set)
    }

    fn class_sum(&mut self, depth: usize) -> Parsed<CharSet> {
        let mut left = self.class_product(depth)?;
        while let Some(operator) =
            ["+", "|", "-", "^"].into_iter().find(|sign| self.eat_operator(sign))
        {
            let right = self.class_product(depth)?;
            let dropped = match operator {
                "-" => right.clone(),
                "^" => self.intersection(&left, &right)?,
                _ => CharSet::default(),
            };
            let (either, kept) = (self.union(&[left, right])?, self.negate(&dropped)?);
            left = self.intersection(&either, &kept)?;
        }
        Ok(left)
    }

    fn class_product(&mut self, depth: usize) -> Parsed<CharSet> {
        let mut left = self.class_operand(depth)?;
        while self.eat_operator("&") {
            let right = self.class_operand(depth)?;
            left = self.intersection(&left, &right)?;
        }
        Ok(left)
    }

    /// Reads an operand, and the blanks on both its sides.
    fn class_operand(&mut self, depth: usize) -> Parsed<CharSet> {
        let mut negated = false;
        self.skip_in_brackets();
        while self.eat_operator("!") {
            negated ^= true;
            self.skip_in_brackets();
        }
        let start = self.at;
        let member = match self.bump().filter(|_| !self.is_quoting) {
            Some('(') if depth < DEEPEST => {
                let set = self.class_sum(depth + 1)?;
                if !self.eat_operator(")") {
                    return Err(self.invalid("an operator or `)` is missing", start));
                }
                Member::Set(set)
            }
            Some('(') => return Err(self.invalid("the parentheses nest too deep", start)),
            Some('[') => Member::Set(match self.posix_name() {
                Some(name) => self.posix_class(name, start)?,
                None => self.bracket(start)?,
            }),
            Some('\\') => self.escape(start, true)?,
            _ => return Err(self.invalid("an operand must be a class or an escape", start)),
        };
        let set = self.set_of(member, start..self.at)?;
        self.skip_in_brackets();
        if negated { self.negate(&set) } else { Ok(set) }
    }
}
