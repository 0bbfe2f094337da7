//! Writes a regex for another engine so that it finds the same, and returns only what is proved to.
//!
//! It takes the same route as a language does, without the passes that keep only the strings.
//! Where engines prefer differently, a few rewritings are tried in turn, and the proof picks one.

use super::arena::{Arena, Depth, Expr, ExprId};
use super::failure::{Attempt, Failure};
use super::form::Form;
use super::lower;
use super::print;
use super::target::{EngineSyntax, Target};
use super::verbatim::{as_literal, verbatim};
use crate::language::level::Level;
use crate::language::{Divergence, Pattern};
use crate::syntax::{self, Around, Op, Syntax, SyntaxTree};
use crate::util::budget::Limit;
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Options};

impl Pattern {
    /// A pattern that, read in `syntax`, has the same [captures](Pattern::compare_captures).
    ///
    /// The result is read back and proved before it is returned, under each known version of the
    /// engine. Its groups keep their numbers, and
    /// those names that `syntax` takes. For JavaScript it is a literal. Which of the equivalent
    /// patterns you get may change between releases.
    ///
    /// ```
    /// use regex_rel_runtime::{ErrorKind, Pattern, Syntax};
    ///
    /// let size = Pattern::parse(r"(?a)(?P<count>\d++)(?=px)", Syntax::Python)?;
    /// assert_eq!(size.translate(Syntax::JavaScript)?, r"/(?<count>\d+)(?=px)/u");
    ///
    /// // Go would have to take the "px" into the match.
    /// assert_eq!(size.translate(Syntax::Go).unwrap_err().kind(), ErrorKind::Unsupported);
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unsupported`] if no such pattern is found, and [`ErrorKind::Limit`] if writing
    /// or proving one reaches a limit. [`Language::to_pattern`](crate::Language::to_pattern) may
    /// still have one with the same strings.
    pub fn translate(&self, syntax: Syntax) -> Result<String, Error> {
        translate_regex(self, syntax, Level::Captures)
    }
}

/// `source` in `syntax`, the same at `level`. With only the same matches, it has no groups.
pub fn translate_regex(source: &Pattern, syntax: Syntax, level: Level) -> Result<String, Error> {
    let in_source = |error: Error| error.in_pattern(Some(&source.source.text));
    let unsupported = |message| in_source(Error::new(ErrorKind::Unsupported, message));
    let Target::Dialect(dialect) = Target::of(syntax) else {
        return Err(unsupported(format!(
            "the {syntax} syntax has no engine, and so no matches to keep"
        )));
    };
    if let (Level::Captures, Some(error)) = (level, &source.source.ordered.unknown_groups) {
        return Err(in_source(error.clone()));
    }
    let mut arena = Arena::for_text(source.limit, source.source.text.len());
    if source.is_brief {
        arena.budget.limit_work(Limit::BriefWork);
    }
    let mut writer =
        RegexWriter { source, dialect, level, arena, tried: Vec::new(), nearest: None };
    writer.write().map_err(|failure| {
        let lacking = format!("no {syntax} pattern was found with the same {}", level.word());
        match (failure, writer.nearest) {
            (Failure::Unequal, _)
                if level == Level::Captures && repeats_a_group(&source.source.ordered.tree) =>
            {
                unsupported(format!(
                    "{lacking}: a backreference or a `(?|…)` puts one group in several places"
                ))
            }
            (Failure::Unequal, Some((text, found))) => {
                let found = found.to_string().replace('\n', ", but ");
                unsupported(format!("{lacking}; with `{text}` on the right, {found}"))
            }
            (Failure::Unequal, None) => unsupported(lacking),
            (Failure::Lacks(what), _) => unsupported(format!("{lacking}: it has no {what}")),
            (failure, _) => {
                in_source(failure.into_error(syntax, writer.arena.room, &writer.arena.budget))
            }
        }
    })
}

fn repeats_a_group(tree: &SyntaxTree) -> bool {
    tree.ops.iter().filter(|op| matches!(op, Op::Capture(_))).count() > tree.groups.len()
}

/// What it costs to read one op of the source again, and to read the results back.
const STEPS_PER_OP: usize = 400;

/// How long a refuted candidate may be for an error to show it.
const LONGEST_SHOWN: usize = 200;

struct RegexWriter<'a> {
    source: &'a Pattern,
    dialect: &'static EngineSyntax,
    level: Level,
    arena: Arena,
    /// The texts that have been refuted, and the first short one with its refutation.
    tried: Vec<String>,
    nearest: Option<(String, Divergence)>,
}

impl RegexWriter<'_> {
    fn write(&mut self) -> Attempt<String> {
        let source = &*self.source.source;
        self.arena.budget.spend(STEPS_PER_OP.saturating_mul(source.ordered.tree.ops.len()));
        self.arena.budget.check()?;
        // In this tree each atomic group has become look-ahead. In the other it is a plain group.
        let guarded =
            syntax::parse_with(&source.text, source.syntax, source.options.mode(Mode::Whole));
        let mut roots = vec![self.import(&source.ordered.tree)?];
        if let Ok(guarded) = guarded {
            let root = lower::import_as_chars(&mut self.arena, &guarded)?;
            let has_groups = !guarded.groups.is_empty();
            if (self.level == Level::Captures || !has_groups)
                && let Some(text) =
                    verbatim(&mut self.arena, &source.text, root, self.dialect.syntax)?
                && let Some(text) = self.proved(text)?
            {
                return Ok(text);
            }
            if !source.ordered.preferences.atomics.is_empty() {
                roots.push(self.import(&guarded)?);
            }
        }

        let mut failure = Failure::Unequal;
        for root in roots {
            match self.rewritten(root) {
                Ok(Some(text)) => return Ok(text),
                Ok(None) | Err(Failure::Unequal) => {}
                Err(other @ Failure::Lacks(_)) => failure = other,
                Err(other) => return Err(other),
            }
        }
        // The last resort for a JavaScript pattern that cannot be written under `u`: itself.
        match as_literal(&source.text)
            .filter(|_| [source.syntax, self.dialect.syntax] == [Syntax::JavaScript; 2])
        {
            Some(text) => self.proved(text)?.ok_or(failure),
            None => Err(failure),
        }
    }

    fn import(&mut self, tree: &SyntaxTree) -> Attempt<ExprId> {
        let root = lower::import_as_chars(&mut self.arena, tree)?;
        match self.level {
            Level::Matches => lower::without_groups(&mut self.arena, root),
            Level::Captures => Ok(root),
        }
    }

    /// The first rewriting of `root` that is proved.
    fn rewritten(&mut self, root: ExprId) -> Attempt<Option<String>> {
        let repertoire = print::repertoire(&mut self.arena, root, self.dialect)?;
        self.arena.keeps_spans = true;
        let lowered = lower::lower(&mut self.arena, Form { root, mode: Mode::Search }, &repertoire);
        let lacks_look_around = || Failure::Lacks(self.dialect.missing_look_around().to_owned());
        let Form { root: lowered, .. } = match lowered {
            Err(Failure::Explodes(_) | Failure::TooLong) => return Err(lacks_look_around()),
            lowered => lowered?,
        };
        let spelled = as_alternatives(&mut self.arena, lowered)?;
        let mut candidates = vec![lowered, spelled];
        if matches!(self.dialect.syntax, Syntax::JavaScript | Syntax::Java) {
            candidates.extend([lowered, spelled].map(|root| outside_pairs(&mut self.arena, root)));
        }
        for candidate in candidates {
            let names = match self.level {
                Level::Matches => &[][..],
                Level::Captures => &self.source.source.ordered.tree.groups,
            };
            let text = print::regex(&mut self.arena, candidate, self.dialect, names)?;
            if let Some(text) = self.proved(text)? {
                return Ok(Some(text));
            }
        }
        Ok(None)
    }

    fn proved(&mut self, text: String) -> Attempt<Option<String>> {
        if self.tried.contains(&text) {
            return Ok(None);
        }
        let syntax = self.dialect.syntax;
        let options = Options::new().mode(Mode::Search).limit(self.source.limit);
        let refute = |options| {
            self.level.compare(self.source, &Pattern::parse_with(&text, syntax, options)?)
        };
        let mut versions = syntax::each_version(&text, syntax, options).into_iter();
        match versions.find_map(|options| refute(options).transpose()) {
            None => return Ok(Some(text)),
            Some(Ok(found)) if text.len() <= LONGEST_SHOWN => {
                self.nearest.get_or_insert_with(|| (text.clone(), found));
            }
            Some(Err(error)) if error.kind() == ErrorKind::Limit => {
                return Err(Failure::Unproved(error));
            }
            Some(_) => {}
        }
        self.tried.push(text);
        Ok(None)
    }
}

/// Writes each `x?` whose `x` can be empty as `x|`, since JavaScript fails an empty round.
fn as_alternatives(arena: &mut Arena, root: ExprId) -> Attempt<ExprId> {
    arena.rewrite(root, Depth::All, &mut |arena, _, node| {
        Ok(match node {
            Expr::Repeat { body, min: 0, max: 1, lazy } if arena.facts(body).lengths.min == 0 => {
                let choices = if lazy { [ExprId::EMPTY, body] } else { [body, ExprId::EMPTY] };
                arena.add(Expr::Alternate(choices.into()))
            }
            other => arena.add(other),
        })
    })
}

/// Keeps a search from finding an empty match between the halves of a surrogate pair, where no
/// character follows though the text goes on.
fn outside_pairs(arena: &mut Arena, root: ExprId) -> ExprId {
    let character = arena.around(ExprId::ANY, Around { behind: false, negated: false });
    let character = arena.add(Expr::Kept(character));
    let guard = arena.alternate(&[character, ExprId::KEPT_END]);
    if arena.facts(root).lengths.min == 0 { arena.concat(&[guard, root]) } else { root }
}
