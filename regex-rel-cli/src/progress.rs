//! A progress bar on standard error, for work that turns out to be long.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(400);

#[derive(Debug)]
pub struct Progress {
    bar: ProgressBar,
    /// When to show the bar, unless it is showing or never will.
    due: Option<Instant>,
}

impl Progress {
    /// Progress towards `total`, or a running count of `unit` if the total is unknown.
    pub fn new(total: Option<u64>, unit: &'static str) -> Progress {
        let template = match total {
            Some(_) => "{wide_bar} {percent:>3}%, {eta} left",
            None => "{spinner} {human_pos} {msg}",
        };
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
            .with_style(ProgressStyle::with_template(template).expect("a valid template"))
            .with_message(unit)
            .with_finish(ProgressFinish::AndClear);
        Progress { bar, due: io::stderr().is_terminal().then(|| Instant::now() + PATIENCE) }
    }

    pub fn hidden() -> Progress {
        Progress { bar: ProgressBar::hidden(), due: None }
    }

    pub fn advance(&self, amount: u64) {
        if self.due.is_some_and(|due| Instant::now() >= due) && self.bar.is_hidden() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.inc(amount);
    }

    /// Takes the bar off the screen while `print` runs.
    pub fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}
