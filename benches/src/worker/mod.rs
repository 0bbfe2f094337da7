//! Runs tasks in a child process, where one that hangs, crashes or eats memory costs only itself.
//!
//! The child is this program again. It reads a whole batch before it starts, so that it never
//! sleeps between two tasks, and it writes a line of JSON for each.

mod entry;
mod memory;
mod task;

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, Result};
use regex_rel_bench_peers::deciding::Refusal;
use serde::{Deserialize, Serialize};

pub use entry::Entry;
pub use task::Task;

/// The argument that makes this program a worker.
pub const FLAG: &str = "--worker";
pub const MEMORY_LIMIT_GIB: u64 = 2;
/// A timeout for our own tasks, which the engine's limits should end long before.
pub const BACKSTOP: Duration = Duration::from_secs(30);

#[derive(Serialize, Deserialize)]
pub struct Outcome {
    /// A task that ran out of time or memory, or crashed, counts as [`Refusal::Limit`].
    pub answer: Result<String, Refusal>,
    pub seconds: f64,
    /// The peak of the whole process so far: a task's own only if it runs alone.
    pub peak_bytes: Option<f64>,
}

/// Gives each task's outcome, in order.
pub fn run(tasks: &[Task], timeout: Duration) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    while outcomes.len() < tasks.len() {
        outcomes.extend(run_until_failure(&tasks[outcomes.len()..], timeout)?);
    }
    Ok(outcomes)
}

/// Runs one child, up to and including the first task that it does not survive.
fn run_until_failure(tasks: &[Task], timeout: Duration) -> Result<Vec<Outcome>> {
    let mut child = Command::new(env::current_exe()?)
        .arg(FLAG)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .context("cannot start a worker")?;
    let batch = serde_json::to_vec(tasks)?;
    child.stdin.take().expect("stdin is piped").write_all(&batch)?;

    // A pipe cannot be read with a deadline, but a channel can.
    let stdout = BufReader::new(child.stdout.take().expect("stdout is piped"));
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line)));

    let mut outcomes = Vec::new();
    for _ in tasks {
        let start = Instant::now();
        match lines.recv_timeout(timeout) {
            Ok(line) => outcomes.push(serde_json::from_str(&line?)?),
            Err(RecvTimeoutError::Timeout | RecvTimeoutError::Disconnected) => {
                let seconds = start.elapsed().as_secs_f64();
                outcomes.push(Outcome { answer: Err(Refusal::Limit), seconds, peak_bytes: None });
                break;
            }
        }
    }
    child.kill()?;
    child.wait()?;
    Ok(outcomes)
}

/// The child's side.
pub fn serve() -> Result<()> {
    memory::limit(MEMORY_LIMIT_GIB << 30)?;
    let tasks: Vec<Task> = serde_json::from_str(&io::read_to_string(io::stdin())?)?;
    for task in &tasks {
        let start = Instant::now();
        let answer = task.perform();
        let seconds = start.elapsed().as_secs_f64();
        let outcome = Outcome { answer, seconds, peak_bytes: memory::peak() };
        println!("{}", serde_json::to_string(&outcome)?);
    }
    Ok(())
}
