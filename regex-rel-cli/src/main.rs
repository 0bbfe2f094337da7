//! The `regex-rel` command.

mod args;
mod commands;
mod input;
mod pattern;
mod progress;
mod report;
mod show;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::report::{Failure, Status};

fn main() -> ExitCode {
    let cli = args::Cli::parse();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = commands::run(&cli, &mut out);
    let flushed = out.flush().map_err(Failure::Output);
    let status = match outcome.and_then(|status| flushed.map(|()| status)) {
        Ok(status) => status,
        // The reader has had all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Status::Yes,
        Err(Failure::Output(error)) => {
            report::Report::error(format!("cannot write the output: {error}")).emit()
        }
        Err(Failure::Report(report)) => report.emit(),
    };
    ExitCode::from(status as u8)
}
