//! Ends the reading of a pattern whose matches and groups matter, and not only its strings.

use super::engine::Engine;
use super::{Flags, Parsed, Parser};
use crate::syntax::quirks::Quirks;
use crate::syntax::{EmptyRound, OrderedTree, Preferences, Starts, Unit};
use crate::util::error::{Error, ErrorKind};

impl Engine {
    pub(super) fn empty_round(self) -> EmptyRound {
        match self {
            Engine::JavaScript => EmptyRound::Fails,
            Engine::Python => EmptyRound::EndsOptional,
            Engine::Pcre => EmptyRound::EndsEndless,
            Engine::Java => EmptyRound::EndsAny,
            Engine::Go => EmptyRound::NoRevisit,
        }
    }

    fn quirks(self) -> Quirks {
        let forwards = Quirks { looks_behind_forwards: true, ..Quirks::NONE };
        match self {
            Engine::JavaScript | Engine::Go => Quirks::NONE,
            Engine::Python => Quirks { loses_possessive_groups: true, ..forwards },
            Engine::Pcre => Quirks { clips_context: true, ..forwards },
            Engine::Java => Quirks { keeps_failed_groups: true, ..forwards },
        }
    }
}

impl Parser<'_> {
    /// Notes that the tree has the right strings, but not the matches, of what was read since `start`.
    pub(super) fn lose_order(&mut self, feature: &str, start: usize) {
        self.unordered.get_or_insert_with(|| {
            let name = self.dialect.name;
            let message =
                format!("the matches of a {name} pattern with {feature} are not supported");
            Error::new(ErrorKind::Unsupported, message).at(start..self.at)
        });
    }

    pub(super) fn finish_ordered(mut self) -> Parsed<OrderedTree> {
        let shape = self.end_pattern()?;
        let starts = match () {
            _ if self.flags.has(Flags::STICKY) => Starts::AtOffset,
            _ if self.dialect.reads_units || self.matches_inside_pairs(shape) => {
                Starts::InsidePairs
            }
            _ => Starts::AtCharacters,
        };
        if let Some(error) = self.unsupported.or(self.unordered) {
            return Err(error);
        }
        if self.dialect.reads_units {
            self.pattern.unit = Unit::Utf16;
        }
        let engine = self.dialect.engine;
        let preferences = Preferences {
            atomics: self.atomics.iter().map(|atomic| atomic.end).collect(),
            empty_round: engine.empty_round(),
            resets_groups: engine == Engine::JavaScript,
            retries_empty: matches!(engine, Engine::Python | Engine::Pcre),
            starts,
        };
        engine.quirks().check(self.pattern, preferences, self.dialect.name)
    }
}
