//! From a list of rules to the tables of a lexer.
//!
//! ```text
//! rules -> frame -> DFA -> automaton -> encode
//! ```
//!
//! In a lexer an assertion sees one character on each side of its token. Where no rule looks that
//! far, nothing is framed, and the rules mean what they do anywhere else.

mod automaton;
mod encode;
mod frame;
mod sight;

use std::fmt;

use self::automaton::Automaton;
use self::frame::{admit_frames, empty_string, frame, frame_if_sighted, unframe, whole_texts};
use crate::language::expression::{Expression, Plan};
use crate::language::{Language, Rules};
use crate::syntax::Op;
use crate::util::error::{Error, ErrorKind};

/// What makes a rule unfit for a lexer. It prints as what the rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// It has a lazy repetition, which a longest match would not honour.
    Lazy,
    /// Its look-around may see more than one character beyond the token.
    FarSighted,
    /// An operand of a concatenation or a repetition looks outside of its own strings.
    Joined,
    /// It matches the empty string somewhere.
    Empty,
    /// It matches only where its token is all of the text, as `^a+$` does.
    Whole,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Flaw::Lazy => "has a lazy repetition",
            Flaw::FarSighted => "looks more than one character beyond its token",
            Flaw::Joined => "joins a pattern that looks outside of its own strings",
            Flaw::Empty => "matches the empty string",
            Flaw::Whole => "matches only a whole text",
        })
    }
}

impl Flaw {
    fn refusal(self) -> Error {
        Error::new(ErrorKind::Unsupported, format!("a rule of the lexer {self}"))
    }
}

/// The first flaw of `rule`, if it has any. An error is a limit.
pub fn lexer_flaw(rule: &Language) -> Result<Option<Flaw>, Error> {
    let is_lazy = |op: &Op| matches!(*op, Op::Repeat { min, max, lazy: true } if min != max);
    for (step, _) in Plan::new(&[&rule.expression]).steps {
        if matches!(step, Expression::Literal { pattern, .. } if pattern.ops.iter().any(is_lazy)) {
            return Ok(Some(Flaw::Lazy));
        }
    }
    admit_frames(rule)?;
    Ok(match frame_if_sighted(rule) {
        Ok(Some(framed)) if !framed.is_disjoint(&frame(&empty_string()))? => Some(Flaw::Empty),
        Ok(Some(framed)) => {
            (framed.is_subset(&whole_texts())? && !framed.is_empty()?).then_some(Flaw::Whole)
        }
        Ok(None) => (!rule.is_disjoint(&empty_string())?).then_some(Flaw::Empty),
        Err(flaw) => Some(flaw),
    })
}

/// The rules of a lexer, in order.
#[derive(Debug)]
pub struct LexerRules {
    rules: Rules,
    len: usize,
    is_framed: bool,
}

/// What [`LexerRules::tables`] gives.
#[derive(Debug)]
pub struct LexerTables {
    /// What [`load_scanner`](crate::__private::load_scanner) takes.
    pub encoded: Vec<u8>,
    /// The rules that never give a token, as `a(?=b)` does not beside `ab`.
    pub outrun: Vec<usize>,
}

impl LexerRules {
    /// Fails if an assertion cannot be given its meaning. [`lexer_flaw`] tells which.
    pub fn new(rules: &[Language]) -> Result<LexerRules, Error> {
        let (mut sighted, mut is_framed) = (Vec::new(), false);
        for rule in rules {
            admit_frames(rule)?;
            let framed = frame_if_sighted(rule).map_err(Flaw::refusal)?;
            is_framed |= framed.is_some();
            sighted.push(framed);
        }
        let mut languages = Vec::new();
        for (at, rule) in rules.iter().enumerate() {
            languages.push(match sighted[at].take() {
                Some(framed) => framed,
                None if is_framed => frame(rule),
                None => rule.clone(),
            });
        }
        Ok(LexerRules { rules: Rules::new(languages), len: rules.len(), is_framed })
    }

    /// The rules as sets of tokens in context, to check for overlap and reach.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// An example of a string of `tokens` that no rule matches, in some place where it may stand.
    pub fn uncovered(&self, tokens: &Language) -> Result<Option<String>, Error> {
        self.rules.uncovered(&if self.is_framed { frame(tokens) } else { tokens.clone() })
    }

    /// An example from [`rules`](LexerRules::rules) as the character before a token, the token, and
    /// the character after it.
    pub fn in_context<'a>(&self, example: &'a str) -> (Option<char>, &'a str, Option<char>) {
        if self.is_framed { unframe(example) } else { (None, example, None) }
    }

    /// The tables of a lexer in which the first `skipped` rules give no token.
    pub fn tables(&self, skipped: usize) -> Result<LexerTables, Error> {
        let (dfa, mut budget) = self.rules.static_dfa()?;
        let automaton = Automaton::new(&dfa, self.is_framed, &mut budget)?;
        // An empty token would keep the lexer where it is for ever.
        let may_end = |&start: &u32| automaton.may_end(start);
        if may_end(&automaton.first) || automaton.starts.iter().any(may_end) {
            return Err(Flaw::Empty.refusal());
        }
        let encoded = encode::encode(&automaton, &dfa, skipped, &mut budget)?;
        Ok(LexerTables { encoded, outrun: automaton.outrun(self.len, &mut budget)? })
    }
}
