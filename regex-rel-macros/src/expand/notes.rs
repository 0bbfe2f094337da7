//! Notes that help to make sense of a failed proof.

use regex_rel_runtime::__private::{Witness, dialect_note, reading, slip, unicode_note};
use regex_rel_runtime::Syntax;

use crate::diagnostic::show;
use crate::resolve::Definition;

/// The line that gives `witness`, if there is one, after `subject`.
pub(super) fn evidence(subject: &str, witness: &Witness) -> Option<String> {
    match witness {
        Ok(found) => found.as_ref().map(|found| format!("{subject} {}", show(found))),
        Err(limit) => Some(format!("{subject} a string that is not shown, as {}", limit.message())),
    }
}

/// Notes on why `witness` is a string of `has` and not of `lacks`, if that may come as a surprise.
pub(super) fn surprises(has: &Definition, lacks: &Definition, witness: &str) -> Vec<String> {
    // The first few literals are enough for a hint, and keep the pairs few.
    const MOST: usize = 8;
    let dialect = has.literals().take(MOST).find_map(|a| {
        let mut others = lacks.literals().take(MOST);
        others.find_map(|b| dialect_note((&a.text, a.syntax), (&b.text, b.syntax), witness))
    });
    dialect.map(|note| format!("note: {note}")).into_iter().chain(unicode(has, witness)).collect()
}

/// A note on why `witness` is a string of `definition`, if a Unicode class is the likely cause.
pub(super) fn unicode(definition: &Definition, witness: &str) -> Option<String> {
    let literals = definition.literals();
    literals
        .filter(|literal| matches!(literal.syntax, Syntax::Rust | Syntax::Fancy))
        .find_map(|literal| unicode_note(&literal.text, witness))
        .map(|note| format!("note: {note}"))
}

/// Notes on what looks like a slip in `definition`. One in `math` has drawn a warning instead.
pub(super) fn slips(definition: &Definition) -> Vec<String> {
    let literals = definition.literals().filter(|literal| literal.syntax != Syntax::Math);
    let slips = literals.filter_map(|literal| slip(&literal.text, literal.syntax));
    slips.map(|slip| format!("note: {}", slip.message)).collect()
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
