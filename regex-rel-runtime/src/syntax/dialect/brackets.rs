//! Bracketed classes. Each member has its case folded before the operators apply.

use super::engines::pcre;
use super::escapes::Member;
use super::guards::pcre::WideMembers;
use super::table::{Brackets, Dash};
use super::{CharSet, Engine, Flags, Parsed, Parser};
use crate::util::budget::Limit;
use crate::util::error::Error;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Intersection,
    Difference,
}

/// A pair of brackets that is being read.
#[derive(Default)]
struct Bracket {
    start: usize,
    negated: bool,
    /// The last operator, and the value of all that stands before it.
    left: Option<(Operator, CharSet)>,
    /// What has come since.
    members: Vec<CharSet>,
    has_range: bool,
    /// Whether the first of the members is in brackets of its own, and whether any is not.
    starts_nested: bool,
    has_plain: bool,
    /// Where the last member that is not in brackets starts.
    plain_start: usize,
    /// It is inside other brackets.
    is_nested: bool,
    /// An operand so far is a letter without brackets, whose case is ignored.
    has_bare_letter: bool,
    wide_members: WideMembers,
    taken_by_upper_case: Vec<CharSet>,
}

impl Parser<'_> {
    /// Reads what follows a `[`.
    pub(super) fn bracket(&mut self, start: usize) -> Parsed<CharSet> {
        if self.is(Engine::Pcre) && self.posix_name().is_some() {
            return Err(self.invalid("a POSIX class needs brackets around it", start));
        }
        let nests = matches!(self.dialect.brackets, Brackets::Nested | Brackets::Algebraic);
        let (mut bracket, mut enclosing) = (self.open_bracket(start), Vec::new());
        loop {
            self.skip_in_brackets();
            let at = self.at;
            let may_close = self.is(Engine::JavaScript)
                || !bracket.members.is_empty()
                || bracket.left.is_some();
            if may_close && self.eat_operator("]") {
                let mut set = self.operand(&mut bracket, at)?;
                self.check_members(bracket.wide_members, bracket.negated, start);
                self.check_taken(&bracket.taken_by_upper_case, &set, start);
                if bracket.negated {
                    self.check_negation(&set, bracket.start..self.at);
                    self.surrogates.steps_by_character = true;
                    set = self.negate(&set)?;
                }
                let Some(outer) = enclosing.pop() else { return Ok(set) };
                bracket = outer;
                bracket.starts_nested |= bracket.members.is_empty();
                bracket.members.push(set);
            } else if nests && self.eat_operator("[") {
                let inner = Bracket { is_nested: true, ..self.open_bracket(at) };
                enclosing.push(std::mem::replace(&mut bracket, inner));
                let depth = self.budget.admit(Limit::Nesting, enclosing.len());
                depth.map_err(|exceeded| Error::from(exceeded).at(at..at + 1))?;
            } else if nests && let Some(operator) = self.operator(&bracket)? {
                let left = self.operand(&mut bracket, at)?;
                let Bracket { start, negated, is_nested, has_bare_letter, .. } = bracket;
                bracket = Bracket {
                    start,
                    negated,
                    is_nested,
                    has_bare_letter,
                    left: Some((operator, left)),
                    ..Bracket::default()
                };
            } else {
                self.member_or_range(&mut bracket)?;
                (bracket.has_plain, bracket.plain_start) = (true, at);
            }
        }
    }

    fn open_bracket(&mut self, start: usize) -> Bracket {
        match self.dialect.engine {
            Engine::Pcre => self.skip_in_brackets(),
            Engine::Java => self.skip_quote_marks(),
            Engine::JavaScript | Engine::Python | Engine::Go => {}
        }
        Bracket { start, negated: self.eat_operator("^"), ..Bracket::default() }
    }

    pub(super) fn skip_in_brackets(&mut self) {
        while !self.is(Engine::Go) {
            let start = self.at;
            self.skip_quote_marks();
            self.skip_gap();
            if self.flags.has(Flags::VERBOSE_BRACKETS) && !self.eat_operator(" ") {
                self.eat_operator("\t");
            }
            if self.at == start {
                break;
            }
        }
    }

    fn operator(&mut self, bracket: &Bracket) -> Parsed<Option<Operator>> {
        let start = self.at;
        if self.is(Engine::Java) {
            if !self.eat_operator("&") {
                return Ok(None);
            }
            self.skip_gap();
            let (has_gap, is_operator) = (self.at > start + 1, self.eat("&"));
            // Java groups these in ways that depend on how it stores the members.
            let ends_operand = bracket.members.is_empty() || bracket.starts_nested;
            let is_odd = bracket.left.is_some() && ends_operand && is_operator == bracket.has_plain;
            if is_odd || has_gap && !is_operator {
                return Err(self.inexact("an `&` in this place", start));
            }
            self.at = if is_operator { self.at } else { start };
            return Ok(is_operator.then_some(Operator::Intersection));
        }
        let operator = match self.rest().as_bytes() {
            [b'&', b'&', ..] => Operator::Intersection,
            [b'-', b'-', ..] => Operator::Difference,
            _ => return Ok(None),
        };
        self.at += 2;
        let is_mixed = bracket.left.as_ref().is_some_and(|(before, _)| *before != operator);
        let is_tripled = operator == Operator::Intersection && self.peek() == Some('&');
        if is_mixed || is_tripled || bracket.members.len() != 1 || bracket.has_range {
            return Err(self.invalid("put each operand of `&&` and `--` in brackets", start));
        }
        Ok(Some(operator))
    }

    /// The value of `bracket` up to the operator or the `]` at `at`.
    fn operand(&mut self, bracket: &mut Bracket, at: usize) -> Parsed<CharSet> {
        let members = &bracket.members;
        if self.is(Engine::Java) && members.is_empty() {
            return Err(self.inexact("`&&` without two operands", at));
        }
        let mut right = self.union(members)?;
        let is_operand = bracket.left.is_some() || !self.text[at..].starts_with(']');
        if is_operand && bracket.has_plain && self.is_bare_letter(&right, bracket.plain_start) {
            // Where it meets the other operand, its one case has to stand for all.
            let meets = |(operator, left): &(Operator, CharSet)| {
                (*operator == Operator::Difference || bracket.has_bare_letter)
                    && left.intersection(&right) != CharSet::default()
            };
            let shows =
                bracket.is_nested || bracket.negated || bracket.left.as_ref().is_some_and(meets);
            self.check_bare_letter(shows, bracket.plain_start..at);
            bracket.has_bare_letter = true;
        }
        let Some((operator, left)) = bracket.left.take() else { return Ok(right) };
        if self.is(Engine::JavaScript) && (members.len() != 1 || bracket.has_range) {
            return Err(self.invalid("put each operand of `&&` and `--` in brackets", at));
        }
        if operator == Operator::Difference {
            right = self.negate(&right)?;
        }
        self.intersection(&left, &right)
    }

    fn member_or_range(&mut self, bracket: &mut Bracket) -> Parsed {
        let start = self.at;
        let first = self.member(bracket.start, false)?;
        self.note_member(&mut bracket.wide_members, start);
        let (end, dash) = (self.at, self.dialect.dash_after_class);
        let is_class = matches!(first, Member::Set(_));
        if is_class && dash == Dash::Starts || !self.dash_of_range(is_class) {
            bracket.members.push(self.set_of(first, start..end)?);
            return Ok(());
        }
        match (first, self.member(bracket.start, true)?) {
            (Member::Code(first), Member::Code(last)) if first <= last => {
                bracket.members.push(self.range(first, last, start)?);
                bracket.taken_by_upper_case.extend(self.taken_by_upper_case(first, last, start)?);
                bracket.has_range = true;
            }
            (Member::Code(_), Member::Code(_)) => {
                return Err(self.invalid("the range is out of order", start));
            }
            (first, last) if dash == Dash::Joins => {
                for member in [first, Member::Code('-'.into()), last] {
                    bracket.members.push(self.set_of(member, start..end)?);
                }
            }
            _ => return Err(self.invalid("a class cannot be the end of a range", start)),
        }
        Ok(())
    }

    /// Passes a `-` that makes a range, if one follows.
    fn dash_of_range(&mut self, after_class: bool) -> bool {
        // After a class, PCRE used to look only at the very next characters.
        if !after_class
            || self.looking_at(Parser::spaced_range) && self.release.has(pcre::SPACED_RANGES)
        {
            self.skip_in_brackets();
        }
        let before = self.at;
        if !self.eat_operator("-") {
            return false;
        }
        match self.dialect.engine {
            Engine::Pcre if !after_class || self.release.has(pcre::EXTENDED_CLASSES) => {
                self.skip_in_brackets()
            }
            Engine::Java => self.skip_quote_marks(),
            Engine::JavaScript | Engine::Python | Engine::Pcre | Engine::Go => {}
        }
        let ends_range = match self.dialect.brackets {
            Brackets::Nested => "[]",
            Brackets::Algebraic => "-]",
            Brackets::Flat | Brackets::Posix => "]",
        };
        if !self.is_quoting && self.peek().is_none_or(|c| ends_range.contains(c)) {
            self.at = before;
            return false;
        }
        self.skip_in_brackets();
        true
    }

    /// Passes something that PCRE ignores and then the `-` of a range, if those follow.
    fn spaced_range(&mut self) -> bool {
        let start = self.at;
        self.skip_in_brackets();
        let has_dash = self.at > start && self.eat_operator("-");
        self.skip_in_brackets();
        has_dash && !self.eat_operator("]")
    }

    fn member(&mut self, opened_at: usize, ends_range: bool) -> Parsed<Member> {
        let start = self.at;
        let Some(c) = self.bump() else {
            return Err(self.invalid_at("unclosed class", opened_at..opened_at + 1));
        };
        let is_algebraic = self.dialect.brackets == Brackets::Algebraic;
        let is_doubled = self.peek() == Some(c) && "&!#$%*+,.:;<=>?@^`~".contains(c);
        match c {
            _ if self.is_quoting => {}
            // In Java's ranges `\v` keeps its older meaning.
            '\\' if self.is(Engine::Java)
                && self.rest().starts_with(if ends_range { "v" } else { "v-" }) =>
            {
                self.at += 1;
                return Ok(Member::Code(0x0B));
            }
            '\\' if is_algebraic && self.eat("q{") => {
                return Err(self.inexact("a string in a class", start));
            }
            '\\' => return self.escape(start, true),
            '[' if !(ends_range && self.is(Engine::Go)) => {
                if let Some(name) = self.posix_name() {
                    return Ok(Member::Set(self.posix_class(name, start)?));
                }
            }
            _ => {}
        }
        if is_algebraic && (is_doubled || "()[]{}/-|".contains(c)) {
            return Err(self.invalid(&format!("with the `v` flag, `{c}` must be escaped"), start));
        }
        Ok(Member::Code(self.code_of(c)))
    }
}
