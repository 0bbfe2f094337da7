//! `regex!` beside the `regex` crate, on whole lists of real rules and on known cliffs.

use std::collections::hash_map::{Entry, HashMap};
use std::sync::Arc;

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

/// How many rules are built at a time. The caches of all would take gigabytes.
const BATCH: usize = 100;

/// The seconds that ours and theirs take over one task of one rule.
struct Sample<'a> {
    rule: &'a str,
    seconds: [f64; 2],
}

/// One of [`TASKS`] for one rule.
struct Job<'a> {
    rule: &'a str,
    number: usize,
    task: Task,
    texts: Vec<&'a str>,
    /// Ours and theirs.
    searchers: Arc<[Box<dyn Searcher>; 2]>,
}

pub fn run(args: &Args) -> Result<()> {
    let (Some(lists), Some(cliffs)) =
        (corpus::load::<Rule>("rule-lists.jsonl")?, corpus::load::<Rule>("cliffs.jsonl")?)
    else {
        return Ok(());
    };
    let (mut places, mut haystacks, mut rules) = (HashMap::new(), HashMap::new(), Vec::new());
    for rule in lists.iter().chain(&cliffs) {
        let list = rule.list.as_deref().unwrap_or("cliffs");
        let place = places.entry(list).and_modify(|place| *place += 1).or_insert(1);
        rules.push((format!("{list}/{}", rule.name.clone().unwrap_or(place.to_string())), rule));
        if let Entry::Vacant(entry) = haystacks.entry(&rule.haystack) {
            entry.insert(corpus::haystack(&rule.haystack)?);
        }
    }
    for (threads, group) in [(1, "one-thread"), (2, "two-threads")] {
        let selected: Vec<_> = rules.iter().filter(|(name, _)| args.selects(group, name)).collect();
        let mut samples: [Vec<Sample<'_>>; TASKS.len()] = Default::default();
        for batch in selected.chunks(BATCH) {
            let mut all = Vec::new();
            for (name, rule) in batch {
                all.extend(
                    jobs(name, &rule.pattern, &haystacks[&rule.haystack]).context(name.clone())?,
                );
            }
            let pairs: Vec<_> = all.iter().map(|job| [(job, 0), (job, 1)]).collect();
            let times =
                timing::best_seconds_on(threads, &pairs, |&(job, side): &(&Job<'_>, usize)| {
                    job.searchers[side].count(job.task, &job.texts)
                });
            for (job, seconds) in all.iter().zip(times) {
                samples[job.number].push(Sample { rule: job.rule, seconds });
            }
        }
        summary(group, &samples).print();
    }
    Ok(())
}

/// Each of [`TASKS`] that has any text, once both crates are seen to agree on it.
fn jobs<'a>(rule: &'a str, pattern: &str, haystack: &'a str) -> Result<Vec<Job<'a>>> {
    let searchers = Arc::new([loaded(pattern)?, roomy(pattern)?]);
    let [ours, theirs] = &*searchers;
    let lines: Vec<&str> = haystack.lines().collect();
    let is_found = |line: &&str| theirs.count(Task::IsMatch, &[line]) > 0;
    let matching = lines.iter().copied().filter(is_found).collect();
    let tasks = [
        (Task::IsMatch, lines.clone()),
        (Task::FindIter, vec![haystack]),
        (Task::CapturesRead, lines),
        (Task::CapturesRead, matching),
    ];

    let mut jobs = Vec::new();
    for (number, (task, texts)) in tasks.into_iter().enumerate() {
        for text in &texts {
            let agree = ours.answer(task, text) == theirs.answer(task, text);
            ensure!(agree, "they differ on `{text:.200}`");
        }
        if !texts.is_empty() {
            jobs.push(Job { rule, number, task, texts, searchers: searchers.clone() });
        }
    }
    Ok(jobs)
}

fn summary(group: &str, samples: &[Vec<Sample<'_>>]) -> Table {
    let mut table = Table::new(
        &format!("Rule lists: {}", group.replace('-', " ")),
        "How many times as fast `regex!` is as `regex` with a `dfa_size_limit` of 256 MiB.",
        &["task", "rules", "median", "geomean", "total time", "under 0.9x", "worst", "which is"],
    );
    let ratio = |sample: &Sample<'_>| sample.seconds[1] / sample.seconds[0];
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
            worst.rule.to_owned(),
        ]);
    }
    table
}
