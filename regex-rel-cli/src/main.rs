//! The `regex-rel` command.

mod args;
mod commands;
mod input;
mod named_syntax;
mod progress;
mod question;
mod report;
mod show;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::report::{Failure, Status, conclude};

fn main() -> ExitCode {
    let cli = args::Cli::parse();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = commands::run(&cli, &mut out);
    let flushed = out.flush().map_err(Failure::Output);
    let outcome = match outcome {
        Ok(status) => conclude(flushed, status),
        Err(failure) => conclude(Err(failure), Status::Yes),
    };
    let status = match outcome {
        Ok(status) => status,
        Err(Failure::Output(error)) => {
            report::Report::error(format!("cannot write the output: {error}")).emit()
        }
        Err(Failure::Report(report)) => report.emit(),
    };
    ExitCode::from(status as u8)
}
