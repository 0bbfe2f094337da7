//! The patterns of other engines: one parser, over a table for each.
//!
//! Whatever an engine means by a leaf is spelled out, so the tree knows no dialects:
//!
//! ```text
//! JavaScript   /\d+$/i   [0-9]+\z
//! Python       \d+$      \p{Nd}+(?=\n?\z)
//! ```
//!
//! A pattern gets its engine's exact meaning or an error. What the engine refuses is a syntax
//! error, and that comes before anything that is merely unsupported, wherever reading can go on.
//!
//! A new engine gets a file in [`engines`], and a variant of [`Syntax`](super::Syntax) and of
//! [`Engine`]. The compiler then names each place that has to decide something for it. An engine
//! that prefers the longest match, as POSIX does, must also call [`Parser::lose_order`].

mod assertions;
mod backreferences;
mod brackets;
mod built_in;
mod captures;
mod counts;
mod cursor;
mod engine;
pub(super) mod engines;
mod escapes;
mod extended;
mod flags;
mod folding;
mod groups;
mod guards;
mod irregular;
mod modifiers;
mod names;
mod order;
mod possessive;
mod properties;
mod references;
mod release;
mod sets;
mod shape;
mod surrogates;
mod table;

use std::collections::HashMap;
use std::ops::Range;

use self::captures::Numbering;
use self::escapes::Member;
use self::flags::Flags;
use self::groups::{Group, GroupKind};
use self::guards::Evidence;
use self::references::References;
use self::release::Release;
use self::sets::Leaf;
use self::shape::Shape;
use self::surrogates::Surrogates;
pub(crate) use self::table::Dialect;
use self::table::{Engine, Role};
use super::atomic::{self, Atomic};
use super::{CharSet, LaterMeaning, Op, OrderedTree, SyntaxTree};
use crate::util::budget::Budget;
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Version};

type Parsed<T = ()> = Result<T, Error>;

/// What one op costs to read, and the bytes that it and its set keep.
const STEPS_PER_OP: usize = 10;
const BYTES_PER_OP: usize = 32;

/// Reads `text`. The mode matters only where an engine's search has a quirk of its own.
pub(super) fn parse(
    text: &str,
    dialect: &'static Dialect,
    mode: Mode,
    version: Option<Version>,
    budget: &mut Budget,
) -> Parsed<SyntaxTree> {
    read(text, dialect, mode, version, budget)?.finish()
}

/// Reads `text` for what a search with it finds.
pub(super) fn parse_ordered(
    text: &str,
    dialect: &'static Dialect,
    version: Option<Version>,
    budget: &mut Budget,
) -> Parsed<OrderedTree> {
    read(text, dialect, Mode::Search, version, budget)?.finish_ordered()
}

fn read<'a>(
    text: &'a str,
    dialect: &'static Dialect,
    mode: Mode,
    version: Option<Version>,
    budget: &'a mut Budget,
) -> Parsed<Parser<'a>> {
    let mut parser = Parser {
        dialect,
        release: Release::new(dialect.engine, version),
        mode,
        budget,
        text,
        at: 0,
        is_quoting: false,
        flags: Flags::default(),
        global_type: None,
        pattern: SyntaxTree::for_text(text),
        atomics: Vec::new(),
        group: Group::new(GroupKind::Root, 0, Flags::default()),
        enclosing: Vec::new(),
        captures: Numbering::default(),
        references: References::default(),
        surrogates: Surrogates::default(),
        known: HashMap::new(),
        evidence: Evidence::new(text),
        unsupported: None,
        unordered: None,
    };
    parser.preamble()?;
    parser.survey_captures();
    parser.survey_surrogates();
    while parser.step()? {}
    Ok(parser)
}

struct Parser<'a> {
    dialect: &'static Dialect,
    release: Release,
    mode: Mode,
    budget: &'a mut Budget,
    /// The pattern, without the flags that end a JavaScript literal.
    text: &'a str,
    at: usize,
    /// Between `\Q` and `\E`.
    is_quoting: bool,
    flags: Flags,
    /// Which of `a` and `u` a Python pattern has chosen for the whole of itself.
    global_type: Option<char>,
    pattern: SyntaxTree,
    atomics: Vec<Atomic>,
    /// The innermost open group. The outermost is the pattern itself.
    group: Group,
    enclosing: Vec<Group>,
    captures: Numbering,
    references: References,
    surrogates: Surrogates,
    /// The sets of costly leaves.
    known: HashMap<(Leaf<'a>, Flags), CharSet>,
    evidence: Evidence,
    /// The first thing that has no exact meaning here.
    unsupported: Option<Error>,
    /// The first thing that has one only as a set of strings.
    unordered: Option<Error>,
}

/// The last thing read, to which a count would apply. Its ops end the pattern so far.
#[derive(Clone, Copy)]
struct Item {
    role: Role,
    start: usize,
    end: usize,
    shape: Shape,
}

impl Parser<'_> {
    /// Reads one item, count or operator, unless the pattern is at its end.
    fn step(&mut self) -> Parsed<bool> {
        self.skip_trivia()?;
        let (start, written) = (self.at, self.pattern.ops.len());
        let Some(c) = self.bump() else { return Ok(false) };
        match c {
            _ if self.is_quoting => self.push_member(Member::Code(c.into()), start)?,
            '|' => self.end_alternative(),
            '(' => self.open(start)?,
            ')' => self.close(start)?,
            '*' | '+' | '?' | '{' if self.count(c, start)? => {}
            '^' | '$' => self.push_anchor(c, start),
            '.' => self.push_dot(start),
            '[' if self.word_edge(start) => {}
            '[' => {
                let set = self.bracket(start)?;
                self.push_member(Member::Set(set), start)?;
            }
            '\\' if self.assertion_escape(start) || self.reference(start)? => {}
            '\\' => {
                let member = self.escape(start, false)?;
                self.push_member(member, start)?;
            }
            ']' | '}' if self.dialect.is_strict => {
                return Err(self.invalid(&format!("`{c}` must be escaped"), start));
            }
            _ => {
                let code = self.code_of(c);
                self.push_member(Member::Code(code), start)?;
            }
        }
        if let (None, Some(clause)) = (&self.pattern.later_meaning, self.release.later_meaning()) {
            self.pattern.later_meaning = Some(LaterMeaning { clause, span: start..self.at });
        }
        let ops = self.pattern.ops.len() - written;
        self.budget.spend(STEPS_PER_OP * ops);
        self.budget.hold(BYTES_PER_OP * ops);
        self.budget.check()?;
        Ok(true)
    }

    fn push_member(&mut self, member: Member, start: usize) -> Parsed {
        let mut role = Role::Atom;
        let set = match member {
            Member::Set(set) => {
                self.note_class(&set, start);
                self.check_class(&set, start);
                Some(set)
            }
            Member::Code(code) => {
                role = Role::Literal(self.pattern.ops.len());
                self.literal(code, start)?
            }
        };
        self.check_leading_character(set.as_ref(), start);
        let shape = self.shape_of_set(set.as_ref(), start);
        if let Some(set) = set {
            self.pattern.push_set(set);
        }
        self.push_item(role, start, shape);
        Ok(())
    }

    fn push_dot(&mut self, start: usize) {
        let set = match self.flags.has(Flags::DOT_ALL) {
            true => CharSet::all(),
            false => built_in::class(self.lines().ends, true),
        };
        let shape = Shape { starts_with_dot: true, ..self.shape_of_set(Some(&set), start) };
        self.pattern.push_set(set);
        self.push_item(Role::Atom, start, shape);
    }

    /// Records an item whose ops have just been written.
    fn push_item(&mut self, role: Role, start: usize, shape: Shape) {
        self.settle();
        self.group.last = Some(Item { role, start, end: self.at, shape });
    }

    /// Adds the last item to its alternative, after which no count can reach it.
    fn settle(&mut self) {
        let Some(item) = self.group.last.take() else { return };
        let literal = if let Role::Literal(op) = item.role { Some(op) } else { None };
        if let (Some(before), Some(op)) = (self.group.literal, literal) {
            self.fold_as_run([before, op]);
        }
        self.group.literal = literal;
        self.group.sequence = self.group.sequence.then(item.shape);
        self.group.factors += 1;
        self.check_neighbours(self.group.sequence.neighbours, item.start..item.end);
    }

    fn make_atomic(&mut self, start: usize) {
        self.atomics.push(Atomic { end: self.pattern.ops.len(), span: start..self.at });
    }

    fn end_pattern(&mut self) -> Parsed<Shape> {
        if !self.enclosing.is_empty() {
            self.at = self.group.start + 1;
            return Err(self.invalid("unclosed group", self.group.start));
        }
        let shape = self.end_alternatives();
        self.check_leading_class();
        self.check_factoring()?;
        self.resolve_references()?;
        Ok(shape)
    }

    fn finish(mut self) -> Parsed<SyntaxTree> {
        let shape = self.end_pattern()?;
        if self.flags.has(Flags::STICKY) {
            self.pattern.ops.insert(0, Op::Look(super::Look::START));
            self.pattern.ops.push(Op::Concat(2));
        } else if self.mode == Mode::Search {
            self.search_inside_pairs(shape);
        }
        if let Some(error) = self.unsupported {
            return Err(error);
        }
        if self.dialect.reads_units {
            self.pattern.unit = surrogates::unit_of(&self.pattern, shape);
        }
        let empty_round = self.dialect.engine.empty_round();
        match atomic::lower(&mut self.pattern, &self.atomics, empty_round, self.budget) {
            Err(error) if error.kind() == ErrorKind::Unsupported => {
                let message = format!("{} in a {} pattern", error.message(), self.dialect.name);
                Err(error.saying(message))
            }
            lowered => lowered.map(|()| self.pattern),
        }
    }

    /// For a quirk of one engine, which a new one is taken not to share.
    fn is(&self, engine: Engine) -> bool {
        self.dialect.engine == engine
    }

    /// The engine's refusal of what has been read since `start`.
    fn invalid(&self, cause: &str, start: usize) -> Error {
        self.invalid_at(cause, start..self.at)
    }

    fn invalid_at(&self, cause: &str, span: Range<usize>) -> Error {
        Error::syntax(format!("invalid in {}: {cause}", self.dialect.name), span)
    }

    /// Our refusal of what has been read since `start`.
    fn inexact(&self, feature: &str, start: usize) -> Error {
        let message = format!("{feature} is not supported in a {} pattern", self.dialect.name);
        Error::new(ErrorKind::Unsupported, message).at(start..self.at)
    }

    /// As [`inexact`](Parser::inexact), but reads on in case the engine refuses the pattern too.
    fn defer(&mut self, feature: &str, start: usize) {
        if self.unsupported.is_none() {
            self.unsupported = Some(self.inexact(feature, start));
        }
    }
}
