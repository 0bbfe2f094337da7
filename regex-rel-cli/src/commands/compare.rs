//! `compare`.

use std::io::{self, Write};

use regex_rel_runtime::__private::{quote, unicode_note};
use regex_rel_runtime::{Comparison, Syntax};
use serde_json::json;

use super::{Outcome, json};
use crate::args::{Compare, Reading};
use crate::pattern;
use crate::report::{self, Report, Status};

pub fn run(args: &Compare, reading: Reading, out: &mut dyn Write) -> Outcome {
    let compared = pattern::from_argument("left", &args.left, reading).and_then(|left| {
        let right = pattern::from_argument("right", &args.right, reading)?;
        let found = left.0.compare(&right.0).map_err(|error| Report::engine(&error))?;
        Ok((found, [(&*args.left, left.1), (&*args.right, right.1)]))
    });
    let (found, sides) = match compared {
        Err(report) if args.json => {
            writeln!(out, "{}", json!({ "error": json::error(&report) }))?;
            return Err(report.into());
        }
        compared => compared?,
    };
    let written = print(args, &found, sides, out).and_then(|()| out.flush());
    let refuted = args.expect.filter(|claim| !claim.holds(&found));
    if let Some(claim) = refuted {
        report::note(&claim.refutation(&found));
    }
    report::conclude(written.map_err(Into::into), Status::of(refuted.is_none()))
}

fn print(
    args: &Compare,
    found: &Comparison,
    sides: [(&str, Syntax); 2],
    out: &mut dyn Write,
) -> io::Result<()> {
    if args.json {
        writeln!(out, "{}", json::comparison(found))
    } else if args.witness {
        let shortest = found
            .left_only()
            .into_iter()
            .chain(found.right_only())
            .min_by_key(|w| w.chars().count());
        // Escaped, since this line has no room to name a character.
        let escaped =
            |witness: &str| format!("\"{}\"", witness.escape_default()).replace(r"\'", "'");
        writeln!(out, "{}", shortest.map_or("None".to_owned(), escaped))
    } else {
        describe(found, sides, out)
    }
}

fn describe(found: &Comparison, sides: [(&str, Syntax); 2], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", found.relation())?;
    let witnesses = [
        ("left only: ", found.left_only()),
        ("right only:", found.right_only()),
        ("both:      ", found.both()),
    ];
    for (label, witness) in witnesses {
        witness.map_or(Ok(()), |witness| writeln!(out, "{label} {}", quote(witness)))?;
    }
    let mut notes =
        sides.into_iter().zip(witnesses).filter(|((_, syntax), _)| *syntax == Syntax::Rust);
    let note = notes.find_map(|((pattern, _), (_, witness))| unicode_note(pattern, witness?));
    note.map_or(Ok(()), |note| writeln!(out, "note: {note}"))
}
