//! Random strings of a language, by a walk over its NFA.
//!
//! For `[a-z]+@[a-z]+`, it may go twice round the first loop, take the `@`, read one more letter
//! and stop: "kw@d". The `palette` picks a readable character of each edge.

mod palette;
mod random;
mod walk;

use std::collections::HashSet;
use std::fmt;
use std::iter::FusedIterator;

use self::random::Random;
use self::walk::Walker;
use crate::language::Language;
use crate::util::error::Error;
use crate::util::intern::mix;

/// How many strings are remembered so as not to repeat them, and how often a repeat is drawn anew.
const REMEMBERED: usize = 1 << 16;
const REDRAWS: usize = 16;

impl Language {
    /// Random strings of the language, for test data. The same `seed` gives the same strings on
    /// every platform, though not in every release.
    ///
    /// No DFA is built, so this also works where that would be far too large.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Syntax};
    ///
    /// let name = Language::parse("[a-z]{3,8}", Syntax::Rust)?;
    /// let with_e = Language::parse(".*e.*", Syntax::Rust)?;
    /// for sample in name.difference(&with_e).samples(7).take(100) {
    ///     let sample = sample?;
    ///     assert!((3..=8).contains(&sample.len()) && !sample.contains('e'));
    /// }
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    pub fn samples(&self, seed: u64) -> Samples {
        let (language, random) = (Some(self.clone()), Random::new(seed));
        Samples { language, walker: None, random, seen: HashSet::new() }
    }
}

/// Random strings of a [`Language`], from [`Language::samples`].
///
/// They are short and of readable characters where the language allows, and seldom repeat while it
/// has others to give. They are not uniform over the language.
///
/// The iterator is empty if the language is, and otherwise endless. Each string gets the work limit
/// anew. An error ends the iteration.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Samples {
    /// Taken when the iteration ends.
    language: Option<Language>,
    walker: Option<Box<Walker>>,
    random: Random,
    /// The hashes of earlier strings.
    seen: HashSet<u64>,
}

impl Samples {
    fn advance(&mut self) -> Result<Option<String>, Error> {
        let Some(language) = self.language.take() else { return Ok(None) };
        let kept = self.walker.take().and_then(|mut walker| walker.renew().then_some(walker));
        let walker = kept.map_or_else(|| language.ask(Walker::new), |kept| Ok(Some(kept)))?;
        let Some(mut walker) = walker else { return Ok(None) };
        let mut draw = |walker: &mut Walker| {
            let drawn = walker.draw(&mut self.random);
            drawn.map_err(|exceeded| Error::from(exceeded).in_pattern(language.text()))
        };
        let mut sample = draw(&mut walker)?;
        let mut redraws = 0;
        while !self.seen.insert(hash(&sample)) && redraws < REDRAWS && walker.has_time() {
            (sample, redraws) = (draw(&mut walker)?, redraws + 1);
        }
        if self.seen.len() > REMEMBERED {
            self.seen.clear();
        }
        (self.language, self.walker) = (Some(language), Some(walker));
        Ok(Some(sample))
    }
}

fn hash(text: &str) -> u64 {
    text.chars().fold(1, |hash, c| mix(hash, c.into()))
}

impl Iterator for Samples {
    type Item = Result<String, Error>;

    fn next(&mut self) -> Option<Result<String, Error>> {
        self.advance().transpose()
    }
}

impl FusedIterator for Samples {}

impl fmt::Debug for Samples {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Samples").finish_non_exhaustive()
    }
}
