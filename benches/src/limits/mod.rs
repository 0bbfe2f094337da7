//! What costly input takes at each entry point, up to an answer or a limit error.

mod shapes;

use anyhow::Result;
use regex_rel_runtime::Syntax;

use self::shapes::{SHAPES, Shape};
use crate::args::Args;
use crate::report::{self, BLANK, Table};
use crate::worker::{self, Entry, Outcome, Task};

/// Below this many seconds, growth says more about the clock than about the engine.
const MEASURABLE: f64 = 0.002;

pub fn run(args: &Args) -> Result<()> {
    let mut table = Table::new(
        "Costly input",
        "The slowest and the largest of every syntax and entry point, each in a process of its own. \
         Growth is from a tenth of the size.",
        &["shape", "size", "slowest", "time", "growth", "largest", "peak memory"],
    );
    for shape in SHAPES {
        let mut runs = Vec::new();
        for (&syntax, entry) in shape.syntaxes.iter().flat_map(|s| Entry::ALL.map(|e| (s, e))) {
            let name = format!("{syntax} {entry:?}").to_lowercase();
            if entry.takes(syntax) && args.selects(shape.name, &name) {
                runs.push((name, syntax, entry, measure(shape, shape.size, syntax, entry)?));
            }
        }
        let peak = |outcome: &Outcome| outcome.peak_bytes.unwrap_or(f64::INFINITY);
        let slowest = runs.iter().max_by(|a, b| a.3.seconds.total_cmp(&b.3.seconds));
        let largest = runs.iter().max_by(|a, b| peak(&a.3).total_cmp(&peak(&b.3)));
        let (Some((name, syntax, entry, slow)), Some((largest, .., large))) = (slowest, largest)
        else {
            continue;
        };
        let tenth = measure(shape, shape.size / 10, *syntax, *entry)?.seconds;
        table.push([
            shape.name.to_owned(),
            shape.size.to_string(),
            name.clone(),
            report::time(slow.seconds),
            if tenth < MEASURABLE { BLANK.to_owned() } else { report::ratio(slow.seconds / tenth) },
            largest.clone(),
            report::size(large.peak_bytes),
        ]);
    }
    table.print();
    Ok(())
}

fn measure(shape: &Shape, size: usize, syntax: Syntax, entry: Entry) -> Result<Outcome> {
    let task = Task::Enter(entry, syntax.to_string(), (shape.pattern)(size));
    Ok(worker::run(&[task], worker::BACKSTOP)?.remove(0))
}
