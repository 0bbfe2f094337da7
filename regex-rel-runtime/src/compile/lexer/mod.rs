//! From a list of rules to the tables of a lexer.
//!
//! ```text
//! rules -> context -> DFA -> automaton -> encode
//! ```
//!
//! Take `if\b` and `[a-z]`. Whether `if` is a token depends on the character after it, so
//! [`context`] turns each rule into a set of strings that include their neighbours: "if " is in the
//! first, and "ify" is not. Those sets have an ordinary DFA. [`automaton`] makes of it one that reports
//! each token a character late, on the move that reads the neighbour, and [`encode`] lays that out.
//!
//! Where no rule looks outside its token, the first step is left out.

mod automaton;
mod context;
mod encode;
mod flaw;
mod look_distance;

use self::automaton::Mealy;
use self::context::{admit_contexts, in_any_context, split_context, with_context};
pub use self::flaw::{Flaw, lexer_flaw};
use crate::language::findings::only_in;
use crate::language::{Language, Rules};
use crate::util::error::Error;

/// A shortest token of `rule` that `allowed` lacks, whatever stands around it. An assertion can make
/// that more than the rule's own strings: `x\B` has none, and yet matches before a letter.
pub fn stray_token(rule: &Language, allowed: &Language) -> Result<Option<String>, Error> {
    let Some(tokens) = with_context(rule).map_err(|cause| Flaw::from(cause).refusal())? else {
        return only_in(rule, allowed);
    };
    let stray = only_in(&tokens, &in_any_context(allowed))?;
    Ok(stray.map(|stray| split_context(&stray).1.to_owned()))
}

/// The rules of a lexer, in order.
#[derive(Debug)]
pub struct LexerRules {
    rules: Rules,
    len: usize,
    has_context: bool,
}

/// What [`LexerRules::tables`] gives.
#[derive(Debug)]
pub struct LexerTables {
    /// What [`load_lexer`](crate::__private::load_lexer) takes.
    pub encoded: Vec<u8>,
    /// The rules that never give a token, as `a(?=b)` does not beside `ab`.
    pub outrun: Vec<usize>,
}

impl LexerRules {
    /// Fails if an assertion cannot be given its meaning. [`lexer_flaw`] tells which.
    pub fn new(rules: &[Language]) -> Result<LexerRules, Error> {
        let mut own = Vec::new();
        for rule in rules {
            admit_contexts(rule)?;
            own.push(with_context(rule).map_err(|cause| Flaw::from(cause).refusal())?);
        }
        let has_context = own.iter().any(Option::is_some);
        let languages = own.into_iter().zip(rules).map(|(own, rule)| {
            own.unwrap_or_else(|| if has_context { in_any_context(rule) } else { rule.clone() })
        });
        Ok(LexerRules { rules: Rules::new(languages), len: rules.len(), has_context })
    }

    /// The rules as sets of tokens in context, to check for overlap and reach.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// An example of a string of `tokens` that no rule matches, in some place where it may stand.
    pub fn uncovered(&self, tokens: &Language) -> Result<Option<String>, Error> {
        self.rules.uncovered(&if self.has_context {
            in_any_context(tokens)
        } else {
            tokens.clone()
        })
    }

    /// An example from [`rules`](LexerRules::rules) as the character before a token, the token, and
    /// the character after it.
    pub fn in_context<'a>(&self, example: &'a str) -> (Option<char>, &'a str, Option<char>) {
        if self.has_context { split_context(example) } else { (None, example, None) }
    }

    /// The tables of a lexer in which the first `skipped` rules give no token.
    pub fn tables(&self, skipped: usize) -> Result<LexerTables, Error> {
        let (dfa, mut budget) = self.rules.static_dfa()?;
        let automaton = Mealy::new(&dfa, self.has_context, &mut budget)?;
        // An empty token would keep the lexer where it is for ever.
        let may_end = |&start: &u32| automaton.may_end(start);
        if may_end(&automaton.first) || automaton.starts.iter().any(may_end) {
            return Err(Flaw::Empty.refusal());
        }
        let encoded = encode::encode(&automaton, &dfa, skipped, &mut budget)?;
        Ok(LexerTables { encoded, outrun: automaton.outrun(self.len, &mut budget)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Syntax;
    use crate::layout::lexer::kind;

    /// The tests of lexers compare tokens, which are the same without any of these.
    #[test]
    fn a_first_byte_settles_what_it_can() {
        let rules = [" +", "[(]", r"\bif", "[0-9]+"]
            .map(|rule| Language::parse(rule, Syntax::Rust).unwrap());
        let encoded = LexerRules::new(&rules).unwrap().tables(1).unwrap().encoded;
        let entry = |byte: u8| u32::from_le_bytes(encoded[256..].as_chunks().0[usize::from(byte)]);
        assert_eq!(b" (i?".map(entry), [kind::BLANK, kind::ENDS, kind::LOOKS_BEHIND, kind::FAILS]);
        assert!(entry(b'7') <= kind::PAYLOAD);
    }
}
