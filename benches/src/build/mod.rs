//! What the macros add to a user's build, where they run unoptimised, and to the binary.

mod programs;
mod scratch;

use std::time::Duration;

use anyhow::Result;
use fastrand::Rng;
use regex_rel_runtime::__private::matcher_tables;
use regex_rel_runtime::{Language, Syntax};

use self::scratch::Scratch;
use crate::SEED;
use crate::args::Args;
use crate::corpus::{self, JudgedPair, Pattern, Rule};
use crate::report::{self, Table};
use crate::worker::{self, Task};

const EMAIL: &str = r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}";
const WORD: &str = r"\w{1,64}";

/// Cargo builds a path dependency incrementally, which is slower from clean, and no other kind.
const AS_DOWNLOADED: [&str; 1] = [r#"--config=profile.dev.package."*".incremental=false"#];

const ROUNDS: usize = 3;
/// The speed of a shared host drifts within a clean build, so the best of a few would be luck.
const CLEAN_ROUNDS: usize = 9;
const TYPICAL_PATTERNS: usize = 100;
/// Every so many real regexes, one is built on its own.
const SIZED_EVERY: usize = 7;
/// An optimised engine only roughly ranks the pairs for an unoptimised one, so several are built.
const SLOW_ASSERTIONS: usize = 5;

pub fn run(args: &Args) -> Result<()> {
    let ours = Scratch::with_regex_rel()?;
    if args.selects("time", "clean") {
        clean_builds(&ours)?.print();
    }
    added_time(args, &ours)?.print();
    added_size(args, &ours)?.print();
    regex_sizes(args, &ours)?.print();
    Ok(())
}

fn clean_builds(ours: &Scratch) -> Result<Table> {
    let logos = Scratch::with_peer("logos")?;
    let (matcher, lexer) = (programs::matchers(&[EMAIL]), programs::logos(EMAIL));
    let builds = [
        ("regex-rel, as from a registry or git", ours, &matcher, &AS_DOWNLOADED[..]),
        ("regex-rel, by path", ours, &matcher, &[]),
        ("logos, from a registry", &logos, &lexer, &[]),
    ];
    let mut means = [[0.0; 2]; 3];
    for _ in 0..CLEAN_ROUNDS {
        for ((_, scratch, program, flags), means) in builds.iter().zip(&mut means) {
            for (mean, seconds) in
                means.iter_mut().zip(scratch.clean_build_seconds(program, flags)?)
            {
                *mean += seconds / CLEAN_ROUNDS as f64;
            }
        }
    }
    let [.., of_logos] = means;
    let mut table = Table::new(
        "Clean debug build",
        &format!(
            "A program with one e-mail matcher, and its dependencies; the mean of {CLEAN_ROUNDS}."
        ),
        &["crate", "time", "against logos", "processor time", "against logos"],
    );
    for ((name, ..), seconds) in builds.into_iter().zip(means) {
        let cells =
            [0, 1].map(|at| [report::time(seconds[at]), report::ratio(seconds[at] / of_logos[at])]);
        table.push([&[name.to_owned()], cells.as_flattened()].concat());
    }
    Ok(table)
}

fn added_time(args: &Args, ours: &Scratch) -> Result<Table> {
    let mut table = Table::new(
        "Time added to a debug build",
        &format!("Beyond the same program without the macros; the best of {ROUNDS}."),
        &["macros", "added"],
    );
    for (label, program) in timed_programs(args)? {
        // The first build may have to build the dependencies; the best of the rounds never does.
        let (mut without, mut with) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            without = without.min(ours.own_build_seconds(&programs::baseline())?);
            with = with.min(ours.own_build_seconds(&program)?);
        }
        table.push([label, report::time(with - without)]);
    }
    Ok(table)
}

/// The label and the source of each selected program.
fn timed_programs(args: &Args) -> Result<Vec<(String, String)>> {
    let mut timed = Vec::new();
    if args.selects("time", "typical")
        && let Some(mut rows) = corpus::load::<Pattern>("patterns.jsonl")?
    {
        Rng::with_seed(SEED).shuffle(&mut rows);
        let patterns = rows.iter().map(|row| row.pattern.as_str());
        let sample: Vec<_> = patterns.filter(|p| has_matcher(p)).take(TYPICAL_PATTERNS).collect();
        timed.push((format!("{} real patterns", sample.len()), programs::matchers(&sample)));
    }
    if args.selects("time", "word") {
        timed.push((format!("`{WORD}`"), programs::matchers(&[WORD])));
    }
    if args.selects("time", "regex")
        && let Some(rows) = corpus::load::<Pattern>("rust-literals.jsonl")?
    {
        let patterns: Vec<_> = rows.iter().map(|row| row.pattern.as_str()).collect();
        timed.push((format!("{} real `regex!`", rows.len()), programs::regexes(&patterns)));
    }
    if args.selects("time", "rules")
        && let Some(rules) = browser_rules()?
    {
        let rules: Vec<_> = rules.iter().map(String::as_str).collect();
        timed.push((
            format!("ua-parser's {} browser rules", rules.len()),
            programs::regexes(&rules),
        ));
    }
    if args.selects("time", "list") {
        timed.push((format!("{} words in search mode", programs::WORDS), programs::word_list()));
    }
    if args.selects("time", "lexer") {
        timed.push((format!("a lexer of {} rules", programs::LEXER_RULES), programs::lexer()));
    }
    if args.selects("time", "assertion")
        && let Some(rows) = corpus::load::<JudgedPair>("real-pairs.jsonl")?
    {
        for i in slowest_first(&rows)?.into_iter().take(SLOW_ASSERTIONS) {
            let label = format!("asserting line {} of real-pairs.jsonl", i + 1);
            timed.push((label, programs::assertion(&rows[i])));
        }
    }
    Ok(timed)
}

fn browser_rules() -> Result<Option<Vec<String>>> {
    let rules = corpus::load::<Rule>("rule-lists.jsonl")?;
    let is_browser = |rule: &Rule| rule.list.as_deref() == Some("uap-browser");
    Ok(rules.map(|rules| rules.into_iter().filter(is_browser).map(|rule| rule.pattern).collect()))
}

fn has_matcher(pattern: &str) -> bool {
    Language::parse(pattern, Syntax::Rust).and_then(|language| matcher_tables(&language)).is_ok()
}

/// The indices of the pairs, by the time that the library takes over them.
fn slowest_first(rows: &[JudgedPair]) -> Result<Vec<usize>> {
    let tasks: Vec<_> = rows.iter().map(|row| Task::Relation(row.pair.clone())).collect();
    let outcomes = worker::run(&tasks, Duration::from_secs(10))?;
    let mut indices: Vec<usize> = (0..rows.len()).collect();
    indices.sort_by(|&i, &j| outcomes[j].seconds.total_cmp(&outcomes[i].seconds));
    Ok(indices)
}

fn added_size(args: &Args, ours: &Scratch) -> Result<Table> {
    let mut table = Table::new(
        "Size added to a stripped release binary",
        "Tables and code, beyond the same program without the matcher.",
        &["matcher", "added"],
    );
    for (name, pattern) in [("email", EMAIL), ("word", WORD)] {
        if args.selects("size", name) {
            let without = ours.stripped_release_bytes(&programs::baseline())?;
            let with = ours.stripped_release_bytes(&programs::matchers(&[pattern]))?;
            table.push([format!("`{pattern}`"), report::size(with - without)]);
        }
    }
    if args.selects("size", "rules")
        && let Some(rules) = browser_rules()?
    {
        let rules: Vec<_> = rules.iter().map(String::as_str).collect();
        let without = ours.stripped_release_bytes(&programs::baseline())?;
        let with = ours.stripped_release_bytes(&programs::regexes(&rules))?;
        table.push([
            format!("ua-parser's {} browser rules", rules.len()),
            report::size(with - without),
        ]);
    }
    Ok(table)
}

fn regex_sizes(args: &Args, ours: &Scratch) -> Result<Table> {
    let mut table = Table::new(
        "Size that one regex adds to a stripped release binary",
        "Real patterns, each in a program that finds its groups.",
        &["line of rust-literals.jsonl", "`regex!`", "`regex`", "share"],
    );
    if args.selects("size", "regex")
        && let Some(rows) = corpus::load::<Pattern>("rust-literals.jsonl")?
    {
        let peer = Scratch::with_peer("regex")?;
        let without = ours.stripped_release_bytes(&programs::baseline())?;
        for (at, row) in rows.iter().enumerate().step_by(SIZED_EVERY) {
            let added = ours.stripped_release_bytes(&programs::regexes(&[&row.pattern]))? - without;
            let theirs =
                peer.stripped_release_bytes(&programs::lazy_regex(&row.pattern))? - without;
            table.push([
                (at + 1).to_string(),
                report::size(added),
                report::size(theirs),
                report::ratio(added / theirs),
            ]);
        }
    }
    Ok(table)
}
