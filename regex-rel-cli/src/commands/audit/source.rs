//! Finds the rules in a file as it is, and notices when it holds something else.

use regex::Regex;
use regex_rel_runtime::{Language, Syntax};

use crate::input::Line;
use crate::report::{Excerpt, Report};

/// It comes with what is copied from a web page.
const NO_BREAK_SPACE: char = '\u{A0}';

/// What takes a rule out of a line.
pub(super) struct Source {
    extract: Option<Regex>,
}

impl Source {
    pub(super) fn new(extract: Option<&str>) -> Result<Source, Report> {
        let compile = |text: &str| {
            Regex::new(text).map_err(|refusal| {
                // The engine's error has a span. It has none for what is only too large for `regex`.
                let error = Language::parse(text, Syntax::Rust).err();
                let span = error.as_ref().and_then(|error| error.span()).unwrap_or(0..text.len());
                let message = error.map_or(refusal.to_string(), |error| error.message().to_owned());
                Report::error(message)
                    .at(Excerpt::of_argument("extract", text, span))
                    .help("`--extract` is always in the rust syntax")
            })
        };
        Ok(Source { extract: extract.map(compile).transpose()? })
    }

    /// The rule on `line`, if it has one.
    pub(super) fn rule<'a>(&self, line: &'a Line) -> Option<Result<&'a str, Report>> {
        // Where files have been joined, a byte-order mark starts a later line.
        let text = line.lossy().trim_start_matches('\u{FEFF}');
        let rule = match &self.extract {
            _ if line.is_blank() => None,
            // A line that was too long to keep may hold a rule.
            Some(extract) if !text.is_empty() => {
                let found = extract.captures(text)?;
                let first = found.iter().skip(usize::from(found.len() > 1)).flatten().next();
                first.map(|group| group.as_str())
            }
            _ => Some(text),
        }?;
        Some(line.text().map(|_| rule))
    }

    /// Whether `line` has a rule, or would have with plain spaces.
    pub(super) fn concerns(&self, line: &Line) -> bool {
        let is_near_miss = |extract: &Regex| {
            let text = line.lossy();
            text.contains(NO_BREAK_SPACE) && extract.is_match(&text.replace(NO_BREAK_SPACE, " "))
        };
        self.rule(line).is_some() || self.extract.as_ref().is_some_and(is_near_miss)
    }

    /// What to do if the `lines` that concern the audit are no list of patterns, or not quite one.
    pub(super) fn warnings(&self, lines: &[Line]) -> Vec<Report> {
        let rules = || lines.iter().filter_map(|line| Some((line, self.rule(line)?.ok()?)));
        if self.extract.is_none()
            && let Some(warning) = once(rules().filter_map(|(line, _)| foreign_line(line)))
        {
            return vec![warning];
        }
        let placeholders = rules().filter_map(|(line, rule)| {
            let name = placeholder(rule)?;
            let report = Report::warning(format!("`{name}` is no placeholder in a pattern"));
            let report = report.at(line.excerpt(line.span_of(name)));
            Some(report.help("write `[^/]+` for any one segment of a path"))
        });
        let spaces = rules().filter_map(|(line, rule)| {
            let (kept, space) = rule.split_at(rule.trim_end().len());
            let span = line.span_of(space);
            // A space that is escaped, or that a quote follows, was put there on purpose.
            (!space.is_empty() && !kept.ends_with('\\') && span.end == line.lossy().len()).then(
                || {
                    Report::warning("this rule ends in white space, which a string must have too")
                        .at(line.excerpt(span))
                        .help("remove it, or write `[ ]` to keep it")
                },
            )
        });
        let no_break_spaces = lines.iter().filter_map(|line| {
            let text = self.rule(line).unwrap_or(Ok(line.lossy())).ok()?;
            let span = line.span_of(text.matches(NO_BREAK_SPACE).next()?);
            let report = Report::warning("this is a no-break space, which is not a plain one");
            Some(report.at(line.excerpt(span)).help(r"replace it, or write `\xA0` to keep it"))
        });
        [once(placeholders), once(spaces), once(no_break_spaces)].into_iter().flatten().collect()
    }

    /// A warning for a file that has lines, if it is `--extract` that leaves no rule.
    pub(super) fn found_nothing(&self) -> Option<Report> {
        let text = self.extract.as_ref()?.as_str();
        let excerpt = Excerpt::of_argument("extract", text, 0..text.len());
        Some(Report::warning("this takes a rule from no line, so nothing was audited").at(excerpt))
    }
}

/// The first of `warnings`, which stands for them all.
fn once(mut warnings: impl Iterator<Item = Report>) -> Option<Report> {
    let first = warnings.next()?;
    Some(match warnings.count() {
        0 => first,
        1 => first.help("1 more line is like it"),
        others => first.help(format!("{others} more lines are like it")),
    })
}

/// A warning if `line` belongs to a commented list or a configuration file.
fn foreign_line(line: &Line) -> Option<Report> {
    let text = line.trimmed();
    // `#[0-9a-f]{6}` and `//.*` are patterns. A comment has a space or a word after its mark.
    let is_comment = |mark| {
        let rest = text.strip_prefix(mark).map(|rest: &str| rest.trim_start_matches(mark));
        rest.is_some_and(|rest| {
            let is_prose = rest.contains(' ') && !rest.contains(['[', '(', '\\', '*', '+', '|']);
            is_prose || rest.starts_with(' ') || (rest.is_empty() && mark == '#')
        })
    };
    let (what, extract) = if is_comment('#') {
        ("a comment", r"'^[^#].*'")
    } else if text.starts_with("//") && is_comment('/') {
        ("a comment", r"'^//|(.+)'")
    } else if matches!(text, "{" | "}" | "};" | "}," | "%%" | "%{" | "%}")
        || text.ends_with(" {")
        || text.ends_with("; }")
    {
        ("part of a block", r"'location ~ (\S+)'")
    } else if is_key(line) {
        ("a key", r#""regex: '(.*)'""#)
    } else {
        return None;
    };
    let report =
        Report::warning(format!("this looks like {what}, but each line is read as a rule"));
    Some(
        report
            .at(line.whole())
            .help(format!("say where the rules are, as in `--extract {extract}`")),
    )
}

/// Whether `line` is `key: value` or `key = value`. A rule for a log has that shape too, so there
/// must be more: an indent, the dash of a list, a quoted value or none.
fn is_key(line: &Line) -> bool {
    let text = line.trimmed();
    let Some((key, value)) = text.trim_start_matches("- ").split_once([':', '=']) else {
        return false;
    };
    let (name, bare) = (key.trim_end().trim_matches('"'), value.trim().trim_end_matches(','));
    let is_quoted = ['"', '\''].iter().any(|&q| bare.starts_with(q) && bare[1..].ends_with(q));
    let is_nested = text.starts_with("- ") || line.lossy().starts_with("  ");
    let opens_list = value.is_empty() && line.number == 1 && name.ends_with('s');
    is_name(name) && (opens_list || (value.starts_with(' ') && (is_quoted || is_nested)))
}

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_name_part)
}

fn is_name_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The first `:id`, `<slug>`, `<int:id>` or `{id}` that starts a segment of a path.
fn placeholder(rule: &str) -> Option<&str> {
    rule.split('/').enumerate().find_map(|(index, segment)| {
        let length = if let Some(rest) = segment.strip_prefix(':') {
            let name = rest.split(|c| !is_name_part(c)).next()?;
            (index > 0 && is_name(name)).then_some(name.len() + 1)?
        } else {
            let (inside, rest) = segment.strip_prefix(['<', '{'])?.split_once(['>', '}'])?;
            // At the start of a rule, `<b>` is likelier a tag.
            let is_route =
                index > 0 || (rest.is_empty() && (inside.contains(':') || segment != rule));
            (is_route && inside.split(':').all(is_name)).then_some(inside.len() + 2)?
        };
        Some(&segment[..length])
    })
}
