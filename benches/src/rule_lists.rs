//! `regex!` beside the `regex` crate, on whole lists of real rules and on known cliffs.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use regex_rel_bench_searching::{Searcher, Task, loaded, roomy};

use crate::args::Args;
use crate::corpus::Rule;
use crate::report::{self, Table};
use crate::{corpus, stats, timing};

const TASKS: [&str; 4] = [
    "`is_match` by line",
    "`find_iter`",
    "`captures_read` by line",
    "the same, on the lines that match",
];

/// A ratio under this counts as a loss.
const LOSS: f64 = 0.9;

/// The seconds that ours and theirs take over one task of one rule.
struct Sample {
    rule: String,
    seconds: [f64; 2],
}

pub fn run(args: &Args) -> Result<()> {
    let (Some(lists), Some(cliffs)) =
        (corpus::load::<Rule>("rule-lists.jsonl")?, corpus::load::<Rule>("cliffs.jsonl")?)
    else {
        return Ok(());
    };
    for (threads, group) in [(1, "one-thread"), (2, "two-threads")] {
        let mut samples: [Vec<Sample>; TASKS.len()] = Default::default();
        let mut places = HashMap::new();
        for rule in lists.iter().chain(&cliffs) {
            let list = rule.list.as_deref().unwrap_or("cliffs");
            let place = places.entry(list).and_modify(|place| *place += 1).or_insert(1);
            let name = format!("{list}/{}", rule.name.clone().unwrap_or(place.to_string()));
            if !args.selects(group, &name) {
                continue;
            }
            let measured = measure(rule, threads).with_context(|| name.clone())?;
            for (samples, seconds) in samples.iter_mut().zip(measured) {
                samples.extend(seconds.map(|seconds| Sample { rule: name.clone(), seconds }));
            }
        }
        summary(group, &samples).print();
    }
    Ok(())
}

/// The seconds of each of [`TASKS`] that has any text, once both crates are seen to agree on it.
fn measure(rule: &Rule, threads: usize) -> Result<Vec<Option<[f64; 2]>>> {
    let haystack = corpus::haystack(&rule.haystack)?;
    let pair @ [ours, theirs]: [&dyn Searcher; 2] =
        [&*loaded(&rule.pattern)?.0, &*roomy(&rule.pattern)?];
    let lines: Vec<&str> = haystack.lines().collect();
    let is_found = |line: &&str| theirs.count(Task::IsMatch, &[line]) > 0;
    let matching: Vec<&str> = lines.iter().copied().filter(is_found).collect();

    let mut seconds = Vec::new();
    for (task, texts) in [
        (Task::IsMatch, &*lines),
        (Task::FindIter, &[&*haystack]),
        (Task::CapturesRead, &lines),
        (Task::CapturesRead, &matching),
    ] {
        for text in texts {
            let agree = ours.answer(task, text) == theirs.answer(task, text);
            ensure!(agree, "they differ on `{text:.200}`");
        }
        seconds.push((!texts.is_empty()).then(|| {
            let best = timing::best_seconds_on(threads, &pair, |it| it.count(task, texts));
            [best[0], best[1]]
        }));
    }
    Ok(seconds)
}

fn summary(group: &str, samples: &[Vec<Sample>]) -> Table {
    let mut table = Table::new(
        &format!("Rule lists: {}", group.replace('-', " ")),
        "How many times as fast `regex!` is as `regex` with a `dfa_size_limit` of 256 MiB.",
        &["task", "rules", "median", "geomean", "total time", "under 0.9x", "worst", "which is"],
    );
    let ratio = |sample: &Sample| sample.seconds[1] / sample.seconds[0];
    for (task, samples) in TASKS.into_iter().zip(samples) {
        let Some(worst) = samples.iter().min_by(|a, b| ratio(a).total_cmp(&ratio(b))) else {
            continue;
        };
        let ratios: Vec<f64> = samples.iter().map(ratio).collect();
        let total = |side: usize| samples.iter().map(|sample| sample.seconds[side]).sum::<f64>();
        let losses = ratios.iter().filter(|&&ratio| ratio < LOSS).count();
        table.push([
            task.to_owned(),
            samples.len().to_string(),
            report::ratio(stats::median(&ratios)),
            report::ratio(stats::geomean(&ratios)),
            report::ratio(total(1) / total(0)),
            format!("{:.1}%", 100.0 * losses as f64 / samples.len() as f64),
            report::ratio(ratio(worst)),
            worst.rule.clone(),
        ]);
    }
    table
}
