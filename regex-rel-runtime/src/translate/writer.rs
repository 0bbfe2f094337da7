//! Tries the ways of writing a language, and returns only text that is proved to be right.
//!
//! So no pass has to be trusted: a fault in one costs a worse pattern or an error.

use super::arena::{Arena, ExprId};
use super::failure::{Attempt, Failure};
use super::form::Form;
use super::lower::{self, Repertoire};
use super::target::Target;
use super::verbatim::{as_literal, verbatim};
use super::{automaton, operators, print};
use crate::language::expression::{Expression, Operator, Plan};
use crate::language::{Language, Relation};
use crate::syntax::{self, Syntax, SyntaxTree, Unit};
use crate::util::budget::Limit;
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Options};

impl Language {
    /// A pattern that, read in `syntax` and `mode`, has exactly the strings of this language.
    ///
    /// The result keeps the shape of what was written wherever `syntax` can say it. It is read back
    /// and proved equal before it is returned. The proof is of which strings match, and not of
    /// where a match starts or what its groups hold. It means the same in every known version of
    /// the engine. For JavaScript it is a literal that gains no flag but `u`, and is valid under `v`
    /// too. Which of the equal patterns you get may change between releases.
    ///
    /// ```
    /// use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};
    ///
    /// let search = Options::new().mode(Mode::Search);
    /// let id = Language::parse_with(r"^(?!0)\d{1,4}$", Syntax::Python, search)?;
    /// assert_eq!(id.to_pattern(Syntax::Rust, Mode::Search)?, r"^[\d--0]\d{0,3}\n?$");
    ///
    /// let error = id.to_pattern(Syntax::Textbook, Mode::Whole).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Unsupported);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unsupported`] if `syntax` cannot say the language, and [`ErrorKind::Limit`] if
    /// the pattern would be huge, or writing or proving it reaches another limit.
    pub fn to_pattern(&self, syntax: Syntax, mode: Mode) -> Result<String, Error> {
        let plan = Plan::new(&[&self.expression]);
        let written = plan.steps.iter().map(|(expression, _)| match expression {
            Expression::Literal { text, .. } => text.len(),
            Expression::Operation { .. } => 1,
        });
        let written: usize = written.sum();
        let arena = Arena::for_text(self.limit, written);
        let room = arena.room;
        let mut writer = Writer { language: self, syntax, mode, arena };
        let text =
            writer.write(&plan, written).or_else(|failure| writer.unchanged().ok_or(failure));
        let budget = &writer.arena.budget;
        text.map_err(|failure| failure.into_error(syntax, room, budget).in_pattern(self.text()))
    }
}

struct Writer<'a> {
    language: &'a Language,
    syntax: Syntax,
    mode: Mode,
    arena: Arena,
}

impl Writer<'_> {
    fn write(&mut self, plan: &Plan<'_>, written: usize) -> Attempt<String> {
        let shaped = self.by_shape(plan);
        let has_filter = plan.steps.iter().any(|(expression, _)| {
            use Operator::{Complement, Difference, Intersection};
            matches!(
                expression,
                Expression::Operation { operator: Intersection | Difference | Complement, .. }
            )
        });
        // The DFA's pattern is the stranger one to a reader, so it must be clearly shorter.
        let longest = match &shaped {
            Ok(text) if has_filter => text.len(),
            Ok(text) if text.len() > 2 * written + 40 => text.len() * 2 / 3,
            Ok(_) | Err(Failure::Unproved(_)) => return shaped,
            Err(_) => usize::MAX,
        };
        self.arena = Arena::new(self.arena.factor, self.arena.room);
        self.arena.budget.limit_work(Limit::StaticWork);
        match (shaped, self.by_dfa(longest)) {
            (_, Ok(text)) | (Ok(text), _) => Ok(text),
            (_, Err(Failure::Unequal)) if self.syntax == Syntax::Math => {
                Err(Failure::Lacks("way to leave a character out of `Σ`".to_owned()))
            }
            (Err(Failure::Unequal), Err(failure)) | (_, Err(failure @ Failure::Lacks(_))) => {
                Err(failure)
            }
            // The look-around that stands for an operator is none that the caller wrote.
            (Err(Failure::Explodes(_)), _) if has_filter => Err(Failure::TooLong),
            (Err(failure), _) => Err(failure),
        }
    }

    /// The last resort for a JavaScript pattern that cannot be written under `u`: itself.
    fn unchanged(&mut self) -> Option<String> {
        let text = self.language.text().filter(|_| self.syntax == Syntax::JavaScript)?;
        self.proved(as_literal(text)?).ok()
    }

    fn by_shape(&mut self, plan: &Plan<'_>) -> Attempt<String> {
        if !Target::of(self.syntax).looks_around()
            && let Some(form) =
                operators::in_either_order(&mut self.arena, &self.language.expression)?
            && let Ok(text) = self.lower(form).and_then(|form| self.finish(form, None))
        {
            return Ok(text);
        }
        let form = operators::combine(&mut self.arena, plan)?;
        let source = self.language.tree();
        if let Some(text) = self.language.text().filter(|_| form.mode == self.mode)
            && let Some(text) = verbatim(&mut self.arena, text, form.root, self.syntax)?
        {
            match self.proved(text) {
                Err(Failure::Unequal) => {}
                outcome => return outcome,
            }
        }
        let lowered = self.lower(form)?;
        if source.is_none_or(|source| source.unit == Unit::Char) {
            return self.finish(lowered, source);
        }
        if !lower::names_surrogates(&mut self.arena, form.root)? {
            match self.finish(lowered, source) {
                Err(Failure::Unequal) => {}
                outcome => return outcome,
            }
        }
        let paired = lower::pair_up(&mut self.arena, lowered);
        let text = paired.and_then(|paired| self.finish(paired, source));
        text.map_err(|failure| {
            failure.blame("its counting of UTF-16 code units (which the flag `u` ends)")
        })
    }

    /// A pattern from the DFA, if it has at most `longest` bytes.
    fn by_dfa(&mut self, longest: usize) -> Attempt<String> {
        let whole = automaton::from_dfa(&mut self.arena, self.language, self.mode);
        let core = automaton::from_core(&mut self.arena, self.language).unwrap_or(None);
        let whole = whole.and_then(|form| self.print(form, None));
        let text = match (whole, core.map(|form| self.print(form, None))) {
            (Ok(whole), Some(Ok(core))) if whole.len() < core.len() => whole,
            (_, Some(Ok(text))) | (Ok(text), _) => text,
            (_, Some(Err(failure))) | (Err(failure), None) => return Err(failure),
        };
        if text.len() > longest { Err(Failure::TooLong) } else { self.proved(text) }
    }

    fn lower(&mut self, mut form: Form) -> Attempt<Form> {
        let arena = &mut self.arena;
        let Target::Dialect(dialect) = Target::of(self.syntax) else {
            if self.mode == Mode::Whole {
                form = Form { root: form.in_mode(arena, Mode::Whole), mode: Mode::Whole };
            }
            return lower::lower(arena, form, &Repertoire::default());
        };
        let repertoire = print::repertoire(arena, form.root, dialect)?;
        let lowered = lower::lower(arena, form, &repertoire)?;
        // Whole mode needs no anchors, but who wrote them may well paste the result into a search.
        let is_anchored = arena.factors(form.root).first() == Some(&ExprId::START);
        if is_anchored && (form.mode, self.mode) == (Mode::Whole, Mode::Whole) {
            let root = arena.concat(&[ExprId::KEPT_START, lowered.root, ExprId::KEPT_END]);
            return Ok(Form { root, ..lowered });
        }
        Ok(lowered)
    }

    /// The text of a lowered form, with the groups of `source` if it still has them all.
    fn print(&mut self, form: Form, source: Option<&SyntaxTree>) -> Attempt<String> {
        let arena = &mut self.arena;
        let root = form.in_mode(arena, self.mode);
        match Target::of(self.syntax) {
            Target::Classroom(notation) => {
                let root = lower::spell_out(arena, root, &notation)?;
                print::classroom(arena, root, &notation)
            }
            Target::Dialect(dialect) => {
                let names = source.map_or(&[][..], |source| &source.groups);
                print::regex(arena, root, dialect, names)
            }
        }
    }

    fn finish(&mut self, form: Form, source: Option<&SyntaxTree>) -> Attempt<String> {
        self.print(form, source).and_then(|text| self.proved(text))
    }

    fn proved(&mut self, text: String) -> Attempt<String> {
        let options = Options::new().mode(self.mode).limit(self.language.limit);
        for options in syntax::each_version(&text, self.syntax, options) {
            let read = Language::parse_with(&text, self.syntax, options);
            match read.and_then(|read| read.relation(self.language)) {
                Ok(Relation::Equal) => {}
                Err(error) if error.kind() == ErrorKind::Limit => {
                    return Err(Failure::Unproved(error));
                }
                _ => return Err(Failure::Unequal),
            }
        }
        Ok(text)
    }
}
