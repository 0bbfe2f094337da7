//! The versions that a user can name for a dialect.

use super::Syntax;
use crate::util::error::{Error, ErrorKind};
use crate::util::options::Version;

/// JavaScript's versions are node's, but the standard's yearly editions are taken too.
const EDITIONS: [(u32, Version); 2] = [(2025, Version::new(24, 0)), (2024, Version::new(20, 0))];

/// No engine that numbers its releases with one number is near this one.
const IMPLAUSIBLE_MAJOR: u32 = 100;

/// The oldest and the newest version of its engine that `syntax` has been checked against.
pub fn known_versions(syntax: Syntax) -> Option<[Version; 2]> {
    let versions = syntax.dialect()?.versions;
    Some([*versions.first()?, *versions.last()?])
}

/// The version of `syntax` that `text` names, as in `10.47` or `25`. A third number is ignored.
pub fn parse_version(syntax: Syntax, text: &str) -> Result<Version, Error> {
    let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
    let numbers: Option<Vec<u32>> = text.split('.').map(number).collect();
    let version = match numbers.as_deref() {
        Some(&[major]) => Version::new(major, 0),
        Some(&[major, minor] | &[major, minor, _]) => Version::new(major, minor),
        _ => return Err(unknown(syntax, text)),
    };
    resolve(syntax, version).map_err(|_| unknown(syntax, text))
}

/// `version` in the numbers of the engine's changes. One after the newest that is known has them all.
pub(super) fn resolve(syntax: Syntax, version: Version) -> Result<Version, Error> {
    let edition = EDITIONS.iter().find(|(year, _)| version.major >= *year);
    match known_versions(syntax) {
        Some(_) if syntax == Syntax::JavaScript && edition.is_some() => {
            edition.map(|&(_, node)| node)
        }
        Some([oldest, _]) if version < oldest => None,
        Some([Version { minor: 0, .. }, _]) => {
            (version.major < IMPLAUSIBLE_MAJOR).then_some(Version::new(version.major, 0))
        }
        Some([oldest, _]) => (version.major == oldest.major).then_some(version),
        None => None,
    }
    .ok_or_else(|| unknown(syntax, &version.to_string()))
}

fn unknown(syntax: Syntax, version: &str) -> Error {
    let message = match known_versions(syntax) {
        Some([oldest, newest]) => {
            let whose = if syntax == Syntax::JavaScript { "node's, " } else { "" };
            format!(
                "`{version}` is no known version of {syntax}; those are {whose}{oldest} to {newest}"
            )
        }
        None => format!("the {syntax} syntax has no versions; only another engine's has"),
    };
    Error::new(ErrorKind::Unsupported, message)
}
