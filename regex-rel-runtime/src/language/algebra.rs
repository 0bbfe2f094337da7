//! Sets of strings, their algebra, and the questions about them.

use std::fmt;
use std::ops::{Bound, RangeBounds};
use std::sync::Arc;

use super::Relation;
use super::expression::{Expression, Operator, compile};
use crate::automata::decide::{Prover, glushkov};
use crate::automata::dfa::Dfa;
use crate::automata::nfa::State;
use crate::syntax::{self, Syntax, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::error::Error;
use crate::util::options::{Mode, Options};

/// A set of strings, given by a pattern or by operators over other languages.
///
/// The operators only record what they are asked, so they are cheap and cannot fail. So is a clone.
///
/// ```
/// use regex_rel_runtime::{Language, Relation, Syntax};
///
/// let old = Language::parse("[a-z]{3,16}", Syntax::Rust)?;
/// let new = Language::parse("[a-z0-9]{3,12}", Syntax::Rust)?;
/// assert_eq!(old.relation(&new)?, Relation::Incomparable);
/// assert_eq!(old.compare(&new)?.right_only(), Some("0aa"));
/// assert!(old.difference(&new).matcher()?.is_match("abcdefghijklm"));
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
///
/// # Errors
///
/// Each question runs under the largest [limit](Options::limit) of the patterns that it involves.
/// It can only fail with [`ErrorKind::Limit`](crate::ErrorKind::Limit), unless it says otherwise.
#[derive(Clone)]
pub struct Language {
    pub(crate) expression: Arc<Expression>,
    pub(crate) limit: u32,
    /// Its questions are held to [`Limit::BriefWork`].
    pub(crate) is_brief: bool,
}

impl Language {
    /// The strings that `pattern` matches from start to end, under the default limits.
    ///
    /// ```
    /// use regex_rel_runtime::{ErrorKind, Language, Syntax};
    ///
    /// let digits = Language::parse("[0-9]+", Syntax::Rust)?;
    /// assert!(!digits.matcher()?.is_match("route 66"));
    ///
    /// let error = Language::parse("[0-9", Syntax::Rust).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Syntax);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the pattern is not valid in `syntax`, is not supported, or is over a limit.
    pub fn parse(pattern: &str, syntax: Syntax) -> Result<Language, Error> {
        Language::parse_with(pattern, syntax, Options::new())
    }

    /// As [`parse`](Language::parse), with the mode and the limits of `options`.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Mode, Options, Syntax};
    ///
    /// let anywhere = Options::new().mode(Mode::Search);
    /// let digits = Language::parse_with("[0-9]+", Syntax::Rust, anywhere)?;
    /// assert!(digits.matcher()?.is_match("route 66"));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn parse_with(pattern: &str, syntax: Syntax, options: Options) -> Result<Language, Error> {
        let tree = syntax::parse_with(pattern, syntax, options)?;
        Ok(Language::literal(pattern, tree, Some(syntax), options))
    }

    /// The strings that are in either language.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Relation, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// let either = parse("[0-4]")?.union(&parse("[5-9]")?);
    /// assert_eq!(either.relation(&parse("[0-9]")?)?, Relation::Equal);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn union(&self, other: &Language) -> Language {
        self.combine(Operator::Union, other)
    }

    /// The strings that are in both languages.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// let password = parse(".{8,}")?.intersection(&parse(".*[0-9].*")?).matcher()?;
    /// assert!(password.is_match("sesame4me") && !password.is_match("opensesame"));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn intersection(&self, other: &Language) -> Language {
        self.combine(Operator::Intersection, other)
    }

    /// The strings of this language that are not in `other`.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// let name = parse("[a-z]+")?.difference(&parse("if|else")?).matcher()?;
    /// assert!(name.is_match("iffy") && !name.is_match("if"));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn difference(&self, other: &Language) -> Language {
        self.combine(Operator::Difference, other)
    }

    /// Each string of this language followed by each of `other`.
    ///
    /// Assertions and modes apply to each side before they are joined: `a$` then `b` holds "ab".
    #[must_use]
    pub fn concat(&self, other: &Language) -> Language {
        self.combine(Operator::Concat, other)
    }

    /// The strings that are several of this language in a row, for any count in `times`.
    ///
    /// Assertions and modes apply to each string before they are joined. An empty range gives the
    /// empty language.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Relation, Syntax};
    ///
    /// let label = Language::parse("[a-z]+[.]", Syntax::Rust)?;
    /// let name = Language::parse("([a-z]+[.]){1,3}", Syntax::Rust)?;
    /// assert_eq!(label.repeat(1..=3).relation(&name)?, Relation::Equal);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn repeat(&self, times: impl RangeBounds<u32>) -> Language {
        let min = match times.start_bound() {
            Bound::Included(&min) => u64::from(min),
            Bound::Excluded(&below) => u64::from(below) + 1,
            Bound::Unbounded => 0,
        };
        let end = match times.end_bound() {
            Bound::Included(&max) => u64::from(max) + 1,
            Bound::Excluded(&end) => u64::from(end),
            Bound::Unbounded => u64::MAX,
        };
        self.repeat_below(min, end)
    }

    /// From `min` to `end - 1` strings in a row. The greatest `end` is no bound.
    fn repeat_below(&self, min: u64, end: u64) -> Language {
        if min >= end {
            return self.difference(self);
        }
        // The greatest `u32` is no count, so a range that reaches it is split in two.
        let (max, most) = ((end != u64::MAX).then_some(end - 1), u64::from(UNBOUNDED - 1));
        if max.unwrap_or(min) > most {
            let (low, rest_end) = (min.min(most), if max.is_some() { end - most } else { end });
            return self
                .repeat_below(low, most + 1)
                .concat(&self.repeat_below(min - low, rest_end));
        }
        self.apply(Operator::Repeat {
            min: min as u32,
            max: max.map_or(UNBOUNDED, |max| max as u32),
        })
    }

    /// Every string that is not in this language.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Relation, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// let no_digit = parse("(?s).*[0-9].*")?.complement();
    /// assert_eq!(no_digit.relation(&parse("[^0-9]*")?)?, Relation::Equal);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn complement(&self) -> Language {
        self.apply(Operator::Complement)
    }

    fn apply(&self, operator: Operator) -> Language {
        let operands = vec![self.expression.clone()];
        Language { expression: Arc::new(Expression::Operation { operator, operands }), ..*self }
    }

    fn combine(&self, operator: Operator, other: &Language) -> Language {
        let operands = vec![self.expression.clone(), other.expression.clone()];
        let expression = Arc::new(Expression::Operation { operator, operands });
        let is_brief = self.is_brief || other.is_brief;
        Language { expression, limit: self.limit.max(other.limit), is_brief }
    }

    /// How this language relates to `other`. This is quicker than [`compare`](Language::compare),
    /// and also answers where a witness would be too long to write.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Relation, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// assert_eq!(parse("a+")?.relation(&parse("aa*")?)?, Relation::Equal);
    /// assert_eq!(parse("a{0,4000000000}")?.relation(&parse("a*")?)?, Relation::Subset);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn relation(&self, other: &Language) -> Result<Relation, Error> {
        if let (
            Expression::Literal { pattern: left, mode: Mode::Whole, .. },
            Expression::Literal { pattern: right, mode: Mode::Whole, .. },
        ) = (&*self.expression, &*other.expression)
            && let Some((left_only, right_only)) = glushkov::differences(left, right)
        {
            return Ok(Relation::of(left_only, right_only));
        }
        self.ask_with(other, |prover, left, right| {
            Ok(Relation::of(prover.exists(left, &[right])?, prover.exists(right, &[left])?))
        })
    }

    /// Whether every string of this language is in `other`. The two may be equal.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// assert!(parse("[0-9]+")?.is_subset(&parse(r"\d+")?)?);
    /// assert!(!parse(r"\d+")?.is_subset(&parse("[0-9]+")?)?); // `\d` has every script's digits
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn is_subset(&self, other: &Language) -> Result<bool, Error> {
        self.ask_with(other, |prover, left, right| Ok(!prover.exists(left, &[right])?))
    }

    /// Whether no string is in both languages.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let parse = |pattern| Language::parse(pattern, Syntax::Rust);
    /// assert!(parse("[0-9]+")?.is_disjoint(&parse("[a-f]+")?)?);
    /// assert!(!parse("[0-9]*")?.is_disjoint(&parse("[a-f]*")?)?); // both have ""
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn is_disjoint(&self, other: &Language) -> Result<bool, Error> {
        self.intersection(other).is_empty()
    }

    /// Whether the language has no string at all, not even the empty one.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// assert!(Language::parse(r"a\bb", Syntax::Rust)?.is_empty()?);
    /// assert!(!Language::parse("", Syntax::Rust)?.is_empty()?);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn is_empty(&self) -> Result<bool, Error> {
        self.ask(|mut prover, start| Ok(!prover.exists(start, &[])?))
    }

    /// The language's minimal DFA.
    pub fn dfa(&self) -> Result<Dfa, Error> {
        self.ask(|mut prover, start| Dfa::new(&mut prover.nfa, &[start]))
    }

    /// The minimal DFA under the limits of a static matcher, and what is left of them.
    #[cfg(feature = "write")]
    pub(crate) fn static_dfa(&self) -> Bounded<(Dfa, Budget)> {
        let (prover, starts) = Language::prover(&[self])?;
        Dfa::for_static_matcher(prover.nfa, &starts)
    }

    /// The language of a syntax tree that `text` spells.
    pub(crate) fn from_tree(text: &str, pattern: SyntaxTree, options: Options) -> Language {
        Language::literal(text, pattern, None, options)
    }

    fn literal(
        text: &str,
        pattern: SyntaxTree,
        syntax: Option<Syntax>,
        options: Options,
    ) -> Language {
        let origin = syntax.map(|syntax| (syntax, options));
        let literal =
            Expression::Literal { text: text.into(), pattern, mode: options.mode, origin };
        Language { expression: Arc::new(literal), limit: options.limit, is_brief: false }
    }

    /// The text of a language that is one pattern.
    pub(crate) fn text(&self) -> Option<&str> {
        match &*self.expression {
            Expression::Literal { text, .. } => Some(text),
            Expression::Operation { .. } => None,
        }
    }

    /// The syntax tree of a language that is one pattern.
    pub(crate) fn tree(&self) -> Option<&SyntaxTree> {
        match &*self.expression {
            Expression::Literal { pattern, .. } => Some(pattern),
            Expression::Operation { .. } => None,
        }
    }

    pub(crate) fn ask<T>(
        &self,
        question: impl FnOnce(Prover, State) -> Bounded<T>,
    ) -> Result<T, Error> {
        let answer =
            Language::prover(&[self]).and_then(|(prover, states)| question(prover, states[0]));
        answer.map_err(|exceeded| Error::from(exceeded).in_pattern(self.text()))
    }

    pub(crate) fn ask_with<T>(
        &self,
        other: &Language,
        question: impl FnOnce(&mut Prover, State, State) -> Bounded<T>,
    ) -> Result<T, Error> {
        let (mut prover, [left, right]) = self.prover_with(other)?;
        Ok(question(&mut prover, left, right)?)
    }

    pub(crate) fn prover_with(&self, other: &Language) -> Bounded<(Prover, [State; 2])> {
        let (prover, states) = Language::prover(&[self, other])?;
        Ok((prover, [states[0], states[1]]))
    }

    /// A prover for questions about `languages`, and the state of each.
    pub(super) fn prover(languages: &[&Language]) -> Bounded<(Prover, Vec<State>)> {
        let roots: Vec<_> = languages.iter().map(|language| &*language.expression).collect();
        let mut budget =
            Budget::new(languages.iter().map(|language| language.limit).max().unwrap_or(1));
        if languages.iter().any(|language| language.is_brief) {
            budget.limit_work(Limit::BriefWork);
        }
        compile(&roots, budget)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Language");
        match &*self.expression {
            Expression::Literal { text, mode, .. } => {
                fields.field("pattern", text).field("mode", mode)
            }
            Expression::Operation { operator, .. } => fields.field("operator", operator),
        };
        fields.finish_non_exhaustive()
    }
}
