//! Notes that help to make sense of a failed proof.

use regex_rel_runtime::__private::{reading, unicode_note};
use regex_rel_runtime::Syntax;

use crate::diagnostic::show;
use crate::resolve::Definition;

/// A note on why `witness` is a string of `definition`, if that may come as a surprise.
pub(super) fn surprise(definition: &Definition, witness: &str) -> Option<String> {
    let mut literals = definition.literals().filter(|literal| literal.syntax == Syntax::Rust);
    literals
        .find_map(|literal| unicode_note(&literal.text, witness))
        .map(|note| format!("note: {note}"))
}

/// How each side was read, if that matters for either.
pub(super) fn readings(sides: [(&str, &Definition); 2]) -> Option<String> {
    let (mut notes, mut matters) = (Vec::new(), false);
    for (name, side) in sides {
        for literal in side.literals() {
            let reading = reading(&literal.text, literal.syntax);
            matters |= reading.is_some();
            let subject = match side.text() {
                Some(_) => name.to_owned(),
                None if reading.is_some() => format!("{} in {name}", show(&literal.text)),
                None => continue,
            };
            let consequence =
                reading.map(|reading| format!(", where {reading}")).unwrap_or_default();
            notes.push(format!("note: {subject} was read as {}{consequence}", literal.syntax));
        }
    }
    matters.then(|| notes.join("\n"))
}
