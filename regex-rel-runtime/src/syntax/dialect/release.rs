//! Which version of its engine a pattern is read for.
//!
//! An engine's table describes its oldest known version, and each later difference is a [`Change`].
//! What a change does under a dialect's bare name depends on its kind:
//!
//! ```text
//!                                     pcre@10.42   pcre      pcre@10.47
//! addition   (?<=a|bc?)               error        read      read
//! meaning    a{,3}                    text         text      a count
//! mend       (?=a)b?a                 refused      refused   read
//! ```

use std::cell::Cell;

use super::engine::Engine;
use crate::util::options::Version;

/// Something that one engine does otherwise from some version on.
#[derive(Clone, Copy)]
pub(crate) struct Change {
    pub(super) engine: Engine,
    pub(super) since: Version,
    kind: ChangeKind,
}

#[derive(Clone, Copy)]
enum ChangeKind {
    Addition,
    /// With the clause that tells a user of it.
    Meaning(&'static str),
    Mend,
}

impl Change {
    /// It takes what was an error.
    pub(super) const fn addition(engine: Engine, since: Version) -> Change {
        Change { engine, since, kind: ChangeKind::Addition }
    }

    /// It reads in another way, or refuses, what was valid.
    pub(super) const fn meaning(engine: Engine, since: Version, clause: &'static str) -> Change {
        Change { engine, since, kind: ChangeKind::Meaning(clause) }
    }

    /// It follows its manual where it did not.
    pub(super) const fn mend(engine: Engine, since: Version) -> Change {
        Change { engine, since, kind: ChangeKind::Mend }
    }
}

/// An engine, and the version of it that the user has named, if any.
pub(crate) struct Release {
    engine: Engine,
    version: Option<Version>,
    /// The first change of meaning that has been asked about, and that comes after this release.
    later_meaning: Cell<Option<&'static str>>,
}

impl Release {
    pub(super) fn new(engine: Engine, version: Option<Version>) -> Release {
        Release { engine, version, later_meaning: Cell::new(None) }
    }

    /// Whether `change` is in force. Ask only where the answer decides something, since a change
    /// of meaning that is not in force leads to a warning.
    pub(super) fn has(&self, change: Change) -> bool {
        if change.engine != self.engine {
            return false;
        }
        let is_in_force = match self.version {
            Some(version) => version >= change.since,
            None => matches!(change.kind, ChangeKind::Addition),
        };
        if let (ChangeKind::Meaning(clause), false) = (change.kind, is_in_force) {
            self.later_meaning.set(self.later_meaning().or(Some(clause)));
        }
        is_in_force
    }

    pub(super) fn later_meaning(&self) -> Option<&'static str> {
        self.later_meaning.get()
    }
}
