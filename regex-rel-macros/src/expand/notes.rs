//! Notes that help to make sense of a failed proof.

use regex_rel_runtime::__private::{Witness, dialect_note, reading, slip, unicode_note};
use regex_rel_runtime::Syntax;

use crate::diagnostic::show;
use crate::resolve::{Definition, Reading};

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
    let others = lacks.literals();
    let dialect = has.literals().into_iter().take(MOST).find_map(|a| {
        let note = |b: &&Reading| {
            dialect_note((&a.text, a.syntax, a.version), (&b.text, b.syntax, b.version), witness)
        };
        others.iter().take(MOST).find_map(note)
    });
    let mut notes = Vec::new();
    notes.extend(dialect.map(|note| format!("note: {note}")));
    notes.extend(unicode(has, witness));
    notes
}

/// A note on why `witness` is a string of `definition`, if a Unicode class is the likely cause.
pub(super) fn unicode(definition: &Definition, witness: &str) -> Option<String> {
    let mut literals = definition.literals();
    literals.retain(|literal| matches!(literal.syntax, Syntax::Rust | Syntax::Fancy));
    let note = literals.iter().find_map(|literal| unicode_note(&literal.text, witness))?;
    Some(format!("note: {note}"))
}

/// Notes on what looks like a slip in `definition`. One in `math` has drawn a warning instead.
pub(super) fn slips(definition: &Definition) -> Vec<String> {
    let literals = definition.literals().into_iter().filter(|it| it.syntax != Syntax::Math);
    let slips = literals.filter_map(|literal| slip(&literal.text, literal.syntax));
    slips.map(|slip| format!("note: {}", slip.message)).collect()
}

/// How each side was read, if that matters for either.
pub(super) fn readings(sides: [(&str, &Definition); 2]) -> Vec<String> {
    let (mut notes, mut matters) = (Vec::new(), false);
    for &(name, side) in &sides {
        for literal in &side.literals() {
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
    if matters { notes } else { Vec::new() }
}
