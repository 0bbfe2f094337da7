//! From the text of two patterns to the verdict, on one thread, beside the peers.

use std::time::Duration;

use anyhow::Result;
use regex_rel_bench_peers::deciding::{Peer, Refusal, textbook_to_rust};

use crate::args::Args;
use crate::corpus::{self, JudgedPair, Pair};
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

pub fn run(args: &Args) -> Result<()> {
    let peers: &[Peer] = if args.ours_only { &[] } else { &Peer::ALL };
    for suite in SUITES.iter().filter(|suite| args.selects("pairs", suite.name)) {
        let Some(rows) = corpus::load::<JudgedPair>(&format!("{}-pairs.jsonl", suite.name))? else {
            continue;
        };
        let mut entrants =
            vec![Entrant::new("ours", &rows, |pair| (suite.our_task)(pair.clone()))?];
        for &peer in peers {
            let spell = |pattern: &str| peer.spell(&(suite.to_rust)(pattern));
            let task = |pair: &Pair| {
                Task::PeerRelation(
                    peer,
                    Pair { left: spell(&pair.left), right: spell(&pair.right) },
                )
            };
            entrants.push(Entrant::new(peer.name(), &rows, task)?);
        }
        for _ in 1..ROUNDS {
            entrants.iter_mut().try_for_each(Entrant::retime)?;
        }
        table(suite.name, &rows, &entrants).print();
    }
    Ok(())
}

/// An engine, with a task and its best outcome for each pair.
struct Entrant {
    name: &'static str,
    tasks: Vec<Task>,
    outcomes: Vec<Outcome>,
}

impl Entrant {
    fn new(
        name: &'static str,
        rows: &[JudgedPair],
        task: impl Fn(&Pair) -> Task,
    ) -> Result<Entrant> {
        let tasks: Vec<Task> = rows.iter().map(|row| task(&row.pair)).collect();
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

fn table(suite: &str, rows: &[JudgedPair], entrants: &[Entrant]) -> Table {
    let caption = format!(
        "{} pairs, each within {TIMEOUT:?} and {MEMORY_LIMIT_GIB} GiB. Times are over the pairs \
         that the row's engine solves; \"ours\" is over the same pairs.",
        rows.len()
    );
    let header = [
        ["engine", "solved", "wrong", "unsupported", "gave up"].as_slice(),
        &["total", "ours", "speed-up", "median", "ours", "speed-up", "slowest"],
    ];
    let mut table = Table::new(&format!("Deciding: {suite} pairs"), &caption, &header.concat());
    for entrant in entrants {
        let (solved, wrong): (Vec<usize>, Vec<usize>) = (0..rows.len())
            .filter(|&i| entrant.outcomes[i].answer.is_ok())
            .partition(|&i| entrant.outcomes[i].answer.as_ref() == Ok(&rows[i].relation));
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
