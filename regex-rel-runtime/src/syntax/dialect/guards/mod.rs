//! Where an engine does not do what its manual says. A proof that followed either would mislead
//! somebody, so such a pattern is refused, with a way to write it that the engine gets right.
//!
//! An engine rewrites a pattern before it goes wrong: to PCRE and Go, `[a]` is `a`. So a guard asks
//! what a part means, and not how it is spelled. The tests hold each against its engine, on
//! generated spellings.

mod go;
mod javascript;
pub(super) mod pcre;
pub(super) mod python;

use std::ops::Range;

use super::Parser;
use super::release::Change;
use crate::util::error::{Error, ErrorKind};

/// What looking up the cases of one character costs.
const STEPS_PER_CASE: usize = 20;

pub(super) struct Mistake {
    /// The change that ends it.
    pub(super) mend: Change,
    /// What the engine does, as the words that follow its name.
    pub(super) does: &'static str,
    pub(super) remedy: &'static str,
}

impl Parser<'_> {
    fn may_make(&self, mistake: &Mistake) -> bool {
        self.is(mistake.mend.engine)
            && !self.release.has(mistake.mend)
            && self.unsupported.is_none()
    }

    /// Refuses what stands at `span`, unless it is read for an engine that does not make `mistake`.
    pub(super) fn mistrust(&mut self, mistake: &Mistake, span: Range<usize>) {
        if self.may_make(mistake) {
            let Mistake { mend, does, remedy } = mistake;
            let mut message =
                format!("this is not supported, as {} {does}; {remedy}", self.dialect.name);
            if self.dialect.versions.contains(&mend.since) {
                message += &format!(", or name a version from {} on", mend.since);
            }
            self.unsupported = Some(Error::new(ErrorKind::Unsupported, message).at(span));
        }
    }
}
