//! Where an engine does not do what its manual says. A proof that followed either would mislead
//! somebody, so such a pattern is refused, with a way to write it that the engine gets right.
//!
//! An engine rewrites a pattern before it goes wrong: to PCRE and Go, `[a]` is `a`. So a guard asks
//! what a part means, and not how it is spelled. The tests hold each against its engine, on
//! generated spellings.

mod go;
mod javascript;
pub(super) mod pcre;
mod python;

use std::ops::Range;

use self::python::ScopedClass;
use super::release::Change;
use super::{Flags, Parser};
use crate::util::error::{Error, ErrorKind};

/// What looking up the cases of one character costs.
const STEPS_PER_CASE: usize = 20;

/// What the guards keep while a pattern is read.
#[derive(Default)]
pub(super) struct Evidence {
    /// There is a `|` somewhere in the text.
    has_alternatives: bool,
    /// The ASCII characters, in lower case, with which a look-ahead starts a PCRE pattern: those
    /// that stand for themselves, and those that stand for both cases.
    asserted: [u128; 2],
    scoped_classes: Vec<ScopedClass>,
    /// The ops of the literals that Go reads while it ignores case.
    pub(super) caseless_ops: Vec<usize>,
    /// The flags inside the last group that has opened.
    pub(super) last_opened: Option<Flags>,
}

impl Evidence {
    pub(super) fn new(text: &str) -> Evidence {
        Evidence { has_alternatives: text.contains('|'), ..Evidence::default() }
    }
}

struct Mistake {
    /// The change that ends it.
    mend: Change,
    /// What the engine does, as the words that follow its name.
    does: &'static str,
    remedy: &'static str,
}

impl Parser<'_> {
    fn may_make(&self, mistake: &Mistake) -> bool {
        self.is(mistake.mend.engine)
            && !self.release.has(mistake.mend)
            && self.unsupported.is_none()
    }

    /// Refuses what stands at `span`, unless it is read for an engine that does not make `mistake`.
    fn mistrust(&mut self, mistake: &Mistake, span: Range<usize>) {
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
