//! The questions that strain the engine, under its default limits.

mod cases;

use anyhow::Result;
use regex_rel_bench_peers::deciding::Refusal;

use crate::args::Args;
use crate::corpus::{self, Pair, Pattern, Problem};
use crate::report::{self, BLANK, Table};
use crate::stats;
use crate::worker::{self, Outcome, Task};

pub fn run(args: &Args) -> Result<()> {
    generated_pairs(args)?.print();
    stubborn_questions(args)?.print();
    whole_files(args)?.print();
    Ok(())
}

fn generated_pairs(args: &Args) -> Result<Table> {
    let mut table = Table::new(
        "Hard pairs",
        "From text to the verdict and its witnesses, each pair in a process of its own.",
        &["pair", "left", "right", "verdict", "time", "peak memory"],
    );
    for case in cases::all().into_iter().filter(|case| args.selects(case.group, case.name)) {
        let (left, right) = (excerpt(&case.pair.left), excerpt(&case.pair.right));
        let outcome = worker::run(&[Task::Compare(case.pair)], worker::BACKSTOP)?.remove(0);
        let verdict = verdict(&outcome, case.relation);
        let (time, peak) = (report::time(outcome.seconds), report::size(outcome.peak_bytes));
        table.push([case.name.to_owned(), left, right, verdict, time, peak]);
    }
    Ok(table)
}

fn stubborn_questions(args: &Args) -> Result<Table> {
    let mut table = Table::new(
        "Stubborn questions",
        "From text to the verdict alone, each in a process of its own.",
        &["question", "verdict", "time", "peak memory"],
    );
    let rows =
        if args.selects("corpus", "stubborn") { corpus::load("stubborn.jsonl")? } else { None };
    for row in rows.unwrap_or_default() {
        let (name, task, answer) = match row {
            Problem::Emptiness { name, expr, empty } => {
                (name, Task::IsEmpty(expr), empty.to_string())
            }
            Problem::Relation { name, left, right, relation } => {
                (name, Task::ExpressionRelation(left, right), relation)
            }
        };
        let outcome = worker::run(&[task], worker::BACKSTOP)?.remove(0);
        let (time, peak) = (report::time(outcome.seconds), report::size(outcome.peak_bytes));
        table.push([name, verdict(&outcome, &answer), time, peak]);
    }
    Ok(table)
}

fn verdict(outcome: &Outcome, right: &str) -> String {
    match &outcome.answer {
        Ok(answer) if answer == right => format!("`{answer}`"),
        Ok(answer) => format!("wrong: `{answer}`"),
        Err(Refusal::Limit) => "gave up".to_owned(),
        Err(Refusal::Unsupported) => "unsupported".to_owned(),
    }
}

fn excerpt(pattern: &str) -> String {
    match pattern.char_indices().nth(40) {
        Some((cut, _)) => format!("`{}…`", &pattern[..cut]),
        None => format!("`{pattern}`"),
    }
}

fn whole_files(args: &Args) -> Result<Table> {
    let mut table = Table::new(
        "Hard real patterns",
        "Every row of a file. The total includes the refusals; a line number follows each extreme.",
        &[
            "task",
            "rows",
            "answered",
            "share",
            "total",
            "median",
            "slowest answer",
            "slowest refusal",
        ],
    );
    if args.selects("corpus", "pairs")
        && let Some(pairs) = corpus::load::<Pair>("hard-real-pairs.jsonl")?
    {
        let tasks: Vec<_> = pairs.into_iter().map(Task::Compare).collect();
        table.push(summary(
            "compare hard-real-pairs.jsonl",
            &worker::run(&tasks, worker::BACKSTOP)?,
        ));
    }
    if args.selects("corpus", "matchers")
        && let Some(rows) = corpus::load::<Pattern>("patterns.jsonl")?
    {
        let tasks: Vec<_> = rows.into_iter().map(|row| Task::Matcher(row.pattern)).collect();
        table.push(summary("matchers for patterns.jsonl", &worker::run(&tasks, worker::BACKSTOP)?));
    }
    Ok(table)
}

fn summary(task: &str, outcomes: &[Outcome]) -> [String; 8] {
    let seconds: Vec<f64> = outcomes.iter().map(|outcome| outcome.seconds).collect();
    let (answers, refusals): (Vec<usize>, Vec<usize>) =
        (0..outcomes.len()).partition(|&i| outcomes[i].answer.is_ok());
    let slowest =
        |rows: &[usize]| match rows.iter().max_by(|&&i, &&j| seconds[i].total_cmp(&seconds[j])) {
            Some(&i) => format!("{} ({})", report::time(seconds[i]), i + 1),
            None => BLANK.to_owned(),
        };
    [
        task.to_owned(),
        outcomes.len().to_string(),
        answers.len().to_string(),
        format!("{:.1}%", 100.0 * answers.len() as f64 / outcomes.len() as f64),
        report::time(stats::total(&seconds)),
        report::time(stats::median(&seconds)),
        slowest(&answers),
        slowest(&refusals),
    ]
}
