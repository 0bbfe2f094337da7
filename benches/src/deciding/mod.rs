//! From the text of patterns to the verdict, on one thread, beside the peers.

mod look_around;

use std::time::Duration;

use anyhow::Result;
use regex_rel_bench_peers::deciding::{Peer, Refusal, textbook_to_rust};

use crate::args::Args;
use crate::corpus::{self, JudgedPair, Pair, Problem};
use crate::report::{self, Table};
use crate::stats;
use crate::worker::{self, MEMORY_LIMIT_GIB, Outcome, Task};

const TIMEOUT: Duration = Duration::from_secs(2);
const ROUNDS: usize = 3;
/// A pair that takes longer is timed only once, or the slowest few would fill the run.
const RETIME_BELOW_SECONDS: f64 = 0.05;

struct Suite {
    name: &'static str,
    our_task: fn(Pair) -> Task,
    to_rust: fn(&str) -> String,
}

const SUITES: [Suite; 2] = [
    Suite { name: "real", our_task: Task::Relation, to_rust: str::to_owned },
    Suite { name: "textbook", our_task: Task::TextbookRelation, to_rust: textbook_to_rust },
];

const LOOK_AROUND: Suite =
    Suite { name: "look-around", our_task: Task::FancyRelation, to_rust: str::to_owned };

pub fn run(args: &Args) -> Result<()> {
    for suite in SUITES.iter().filter(|suite| args.selects("pairs", suite.name)) {
        if let Some(rows) = corpus::load(&format!("{}-pairs.jsonl", suite.name))? {
            race_on_pairs(args, suite, &Peer::ALL, &rows)?;
        }
    }
    if args.selects("pairs", LOOK_AROUND.name) {
        race_on_pairs(args, &LOOK_AROUND, &[Peer::Resharp], &look_around::pairs())?;
    }
    if args.selects("problems", "boolean")
        && let Some(rows) = corpus::load::<Problem>("boolean.jsonl")?
    {
        let (mut answers, mut ours, mut theirs) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            let Problem::Emptiness { mut expr, empty, .. } = row else { continue };
            answers.push(empty.to_string());
            ours.push(Task::IsEmpty(expr.clone()));
            expr.respell(&|pattern| Peer::Resharp.spell(pattern));
            theirs.push(Task::ResharpIsEmpty(expr));
        }
        race(
            args,
            "Boolean problems",
            &answers,
            vec![("ours", ours), (Peer::Resharp.name(), theirs)],
        )?;
    }
    Ok(())
}

fn race_on_pairs(args: &Args, suite: &Suite, peers: &[Peer], rows: &[JudgedPair]) -> Result<()> {
    let pairs = || rows.iter().map(|row| &row.pair);
    let mut tasks = vec![("ours", pairs().cloned().map(suite.our_task).collect())];
    for &peer in peers {
        let spell = |pattern: &str| peer.spell(&(suite.to_rust)(pattern));
        let task = |pair: &Pair| {
            Task::PeerRelation(peer, Pair { left: spell(&pair.left), right: spell(&pair.right) })
        };
        tasks.push((peer.name(), pairs().map(task).collect()));
    }
    let answers: Vec<_> = rows.iter().map(|row| row.relation.clone()).collect();
    race(args, &format!("{} pairs", suite.name), &answers, tasks)
}

/// Times each engine on its tasks, ours first, and prints the table.
fn race(
    args: &Args,
    title: &str,
    answers: &[String],
    mut tasks: Vec<(&'static str, Vec<Task>)>,
) -> Result<()> {
    tasks.truncate(if args.ours_only { 1 } else { tasks.len() });
    let entrants = tasks.into_iter().map(|(name, tasks)| Entrant::new(name, tasks));
    let mut entrants = entrants.collect::<Result<Vec<_>>>()?;
    for _ in 1..ROUNDS {
        entrants.iter_mut().try_for_each(Entrant::retime)?;
    }
    table(title, answers, &entrants).print();
    Ok(())
}

/// An engine, with a task and its best outcome for each pair.
struct Entrant {
    name: &'static str,
    tasks: Vec<Task>,
    outcomes: Vec<Outcome>,
}

impl Entrant {
    fn new(name: &'static str, tasks: Vec<Task>) -> Result<Entrant> {
        Ok(Entrant { name, outcomes: worker::run(&tasks, TIMEOUT)?, tasks })
    }

    fn retime(&mut self) -> Result<()> {
        let (tasks, bests): (Vec<Task>, Vec<&mut Outcome>) = (self.tasks.iter().cloned())
            .zip(&mut self.outcomes)
            .filter(|(_, best)| best.answer.is_ok() && best.seconds < RETIME_BELOW_SECONDS)
            .unzip();
        for (best, again) in bests.into_iter().zip(worker::run(&tasks, TIMEOUT)?) {
            if again.answer == best.answer {
                best.seconds = best.seconds.min(again.seconds);
            }
        }
        Ok(())
    }

    fn refusals(&self, refusal: Refusal) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.answer == Err(refusal)).count()
    }

    fn seconds(&self, pairs: &[usize]) -> Vec<f64> {
        pairs.iter().map(|&pair| self.outcomes[pair].seconds).collect()
    }
}

fn table(title: &str, answers: &[String], entrants: &[Entrant]) -> Table {
    let caption = format!(
        "{} questions, each within {TIMEOUT:?} and {MEMORY_LIMIT_GIB} GiB. Times are over those \
         that the row's engine solves; \"ours\" is over the same.",
        answers.len()
    );
    let header = [
        ["engine", "solved", "wrong", "unsupported", "gave up"].as_slice(),
        &["total", "ours", "speed-up", "median", "ours", "speed-up", "slowest"],
    ];
    let mut table = Table::new(&format!("Deciding: {title}"), &caption, &header.concat());
    for entrant in entrants {
        let (solved, wrong): (Vec<usize>, Vec<usize>) = (0..answers.len())
            .filter(|&i| entrant.outcomes[i].answer.is_ok())
            .partition(|&i| entrant.outcomes[i].answer.as_ref() == Ok(&answers[i]));
        let (unsupported, gave_up) =
            (entrant.refusals(Refusal::Unsupported), entrant.refusals(Refusal::Limit));
        let (theirs, ours) = (entrant.seconds(&solved), entrants[0].seconds(&solved));

        let mut row = vec![entrant.name.to_owned()];
        row.extend([solved.len(), wrong.len(), unsupported, gave_up].map(|n| n.to_string()));
        for summary in [stats::total, stats::median] {
            let (theirs, ours) = (summary(&theirs), summary(&ours));
            let speed_up = theirs.zip(ours).map(|(theirs, ours)| theirs / ours);
            row.extend([report::time(theirs), report::time(ours), report::ratio(speed_up)]);
        }
        row.push(report::time(stats::maximum(&theirs)));
        table.push(row);
    }
    table
}
