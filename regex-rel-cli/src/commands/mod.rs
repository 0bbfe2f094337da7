//! The subcommands, a file each.

pub mod audit;
mod compare;
mod completions;
mod examples;
mod json;
pub mod judge;
mod matches;
pub mod selection;
mod translate;

use std::io::Write;

use crate::args::{Cli, Command};
use crate::input::Input;
use crate::report::{Failure, Report, Status};

pub type Outcome = Result<Status, Failure>;

pub fn run(cli: &Cli, out: &mut dyn Write) -> Outcome {
    let reading = &cli.reading;
    // clap misses a conflict between an option before the subcommand and one after it.
    if reading.search && reading.whole {
        return Err(Report::error("`--search` cannot be used with `--whole`").into());
    }
    let open = |file: &Option<std::path::PathBuf>| Input::open(file.as_deref(), reading.limit);
    match &cli.command {
        Command::Compare(args) => compare::run(args, reading, out),
        Command::Judge(args) => judge::run(args, reading, open(&args.file)?, out),
        Command::Match(args) => matches::run(args, reading, out),
        Command::Show(args) => crate::show::run(args, reading, out).map(|()| Status::Yes),
        Command::Examples(args) => examples::run(args, reading, out),
        Command::Translate(args) => translate::run(args, reading, out),
        Command::Audit(args) => audit::run(args, reading, open(&args.file)?, out),
        Command::Completions { shell } => completions::run(*shell, out),
    }
}
