//! Rules that overlap, or that hide each other.

use regex_rel_runtime::{Reach, Rules};

use super::rule::Rule;
use crate::diagnostic::{Error, Errors, Result, list};
use crate::parse::Settings;

pub(super) struct Conflicts<'a> {
    pub(super) rules: &'a [Rule<'a>],
    pub(super) settings: &'a Settings,
    /// The same rules, with the meaning that they have in this list.
    pub(super) engine: &'a Rules,
    /// Puts an example from `engine` into words.
    pub(super) show: &'a dyn Fn(&str) -> String,
}

impl Conflicts<'_> {
    pub(super) fn check(&self) -> Result<()> {
        if !self.settings.ordered {
            self.check_disjoint()?;
        }
        self.check_reachable()
    }

    fn check_disjoint(&self) -> Result<()> {
        // One rule that is too wide overlaps many, so only the first pair is reported.
        let Some(overlap) = self.engine.overlaps().next() else { return Ok(()) };
        let (earlier, later) = (&self.rules[overlap.earlier()], &self.rules[overlap.later()]);
        let example = overlap.example().map_err(|error| Error::engine(later.span, &error))?;
        let message = format!("the rules `{}` and `{}` overlap", earlier.name, later.name);
        let error =
            Error::new(later.span, message).line(format!("both match {}", (self.show)(example)));
        let help = "add `#[rules(ordered)]` to let the first rule win, \
                    or take one from the other with `-`";
        Err(error.lines(self.remedies(&[overlap.earlier(), overlap.later()], Some(help))))
    }

    fn check_reachable(&self) -> Result<()> {
        // Rules that the same earlier ones hide are one mistake.
        let mut mistakes: Vec<(Vec<usize>, Vec<usize>)> = Vec::new();
        for (rule, reach) in self.engine.reach().enumerate() {
            let reach = reach.map_err(|error| Error::engine(self.rules[rule].span, &error))?;
            let Reach::Shadowed(cover) = reach else { continue };
            match mistakes.iter_mut().find(|(same, _)| *same == cover && !cover.is_empty()) {
                Some((_, hidden)) => hidden.push(rule),
                None => mistakes.push((cover, vec![rule])),
            }
        }
        let mut errors = Errors::default();
        for (cover, hidden) in &mistakes {
            errors.push(self.never_wins(cover, hidden));
        }
        errors.finish()
    }

    fn never_wins(&self, cover: &[usize], hidden: &[usize]) -> Error {
        let names = |rules: &[usize]| {
            list(&Vec::from_iter(rules.iter().map(|&rule| &self.rules[rule].name)), "and")
        };
        let Rule { name, span, .. } = &self.rules[hidden[0]];
        let cause = match cover.len() {
            0 => "it matches no string".to_owned(),
            1 => format!("{} comes earlier and matches all that it does", names(cover)),
            _ => format!("{} come earlier and together match all that it does", names(cover)),
        };
        let help = cover.first().map(|&first| match self.rules[first].variant {
            None => format!("take the pattern of `{name}` from `skip` with `-`"),
            Some(_) => format!("move `{name}` up, or remove it"),
        });
        let others =
            (hidden.len() > 1).then(|| format!("note: the same goes for {}", names(&hidden[1..])));
        let involved = [cover, &hidden[..1]].concat();
        Error::new(*span, format!("the rule `{name}` can never win: {cause}"))
            .lines(others)
            .lines(self.remedies(&involved, help.as_deref()))
    }

    /// Help for a conflict among `rules`. The likeliest cause comes first.
    fn remedies(&self, rules: &[usize], help: Option<&str>) -> Vec<String> {
        let literals = rules.iter().filter_map(|&rule| self.rules[rule].literal_help());
        let mut remedies: Vec<_> = literals.collect();
        remedies.extend(help.map(|help| format!("help: {help}")));
        remedies
    }
}
