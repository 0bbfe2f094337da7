//! `regex!` beside the `regex` crate, on rebar's workloads.

use anyhow::{Context, Result, bail, ensure};
use regex_rel_bench_searching::{Searcher, Task, ours, theirs};
use serde::Deserialize;

use crate::args::Args;
use crate::report::{self, Table};
use crate::{corpus, stats, timing};

/// Each table's group, title and caption.
const TABLES: [(&str, &str, &str); 4] = [
    ("lines", "Searching: is_match, line by line", "Each line of the haystack is a search."),
    (
        "absent",
        "Searching: is_match, without a match",
        "One search of the haystack less its matching lines, if that leaves text and no match.",
    ),
    ("find", "Searching: find_iter", "Every match in the haystack."),
    ("captures", "Searching: captures", "`captures` on each line, or `captures_iter`."),
];

#[derive(Deserialize)]
struct Workload {
    name: String,
    pattern: String,
    haystack: String,
    task: String,
}

pub fn run(args: &Args) -> Result<()> {
    let Some(workloads) = corpus::load::<Workload>("search-workloads.jsonl")? else {
        return Ok(());
    };
    for (group, title, caption) in TABLES {
        let header = ["workload", "matches", "regex!", "regex", "times as fast"];
        let (mut table, mut ratios) = (Table::new(title, caption, &header), Vec::new());
        for workload in workloads.iter().filter(|workload| args.selects(group, &workload.name)) {
            let Workload { name, pattern, haystack, .. } = workload;
            let haystack = corpus::haystack(haystack)?;
            let ours = ours(pattern).context("the corpus has changed since this was built")?;
            let pair = [&*ours, &*theirs(pattern)?];
            let Some((matches, [our_time, their_time])) = measure(group, workload, &haystack, pair)
                .with_context(|| format!("{group}/{name}"))?
            else {
                continue;
            };
            ratios.push(their_time / our_time);
            let times = [report::time(our_time), report::time(their_time)];
            let cells = [name.clone(), matches.to_string()].into_iter().chain(times);
            table.push(cells.chain([report::ratio(their_time / our_time)]));
        }
        for (name, figure) in
            [("geomean", stats::geomean(&ratios)), ("least", stats::minimum(&ratios))]
        {
            if figure.is_some() {
                table.push([name, "", "", "", &report::ratio(figure)].map(str::to_owned));
            }
        }
        table.print();
    }
    Ok(())
}

/// The matches and the seconds of ours and theirs, unless the workload has no place in `group`.
fn measure(
    group: &str,
    workload: &Workload,
    haystack: &str,
    pair @ [ours, theirs]: [&dyn Searcher; 2],
) -> Result<Option<(usize, [f64; 2])>> {
    let lines: Vec<&str> = haystack.lines().collect();
    let rest: String;
    let is_found = |text: &str| theirs.count(Task::IsMatch, &[text]) > 0;
    // Where nothing matches there are no groups to find, so all that is left is the search.
    let own_task = match workload.task.as_str() {
        "captures by line" if lines.iter().any(|line| is_found(line)) => Task::Captures,
        "captures_iter" => Task::CapturesIter,
        "captures by line" | "find_iter" => Task::FindIter,
        other => bail!("unknown task `{other}`"),
    };
    let (task, texts) = match (group, own_task) {
        ("lines", _) => (Task::IsMatch, lines),
        ("absent", _) => {
            rest = lines.into_iter().filter(|line| !is_found(line)).collect::<Vec<_>>().join("\n");
            if rest.trim().is_empty() || is_found(&rest) {
                return Ok(None);
            }
            (Task::IsMatch, vec![&*rest])
        }
        ("captures", Task::Captures) => (own_task, lines),
        ("find", Task::FindIter) | ("captures", Task::CapturesIter) => (own_task, vec![haystack]),
        _ => return Ok(None),
    };
    for text in &texts {
        ensure!(
            ours.answer(task, text) == theirs.answer(task, text),
            "they differ on `{text:.200}`"
        );
    }

    let best = timing::best_seconds(&pair, |searcher| searcher.count(task, &texts));
    Ok(Some((ours.count(task, &texts), [best[0], best[1]])))
}
