//! The subcommands, a file each.

pub mod audit;
mod compare;
mod examples;
mod json;
pub mod judge;
mod matches;

use std::io::Write;

use clap::CommandFactory;

use crate::args::{Cli, Command};
use crate::input::Input;
use crate::report::{Failure, Status};

pub type Outcome = Result<Status, Failure>;

pub fn run(cli: &Cli, out: &mut dyn Write) -> Outcome {
    let reading = cli.reading;
    let open = |file: &Option<std::path::PathBuf>| Input::open(file.as_deref(), reading.limit);
    match &cli.command {
        Command::Compare(args) => compare::run(args, reading, out),
        Command::Judge(args) => judge::run(args, reading, open(&args.file)?, out),
        Command::Match(args) => matches::run(args, reading, out),
        Command::Show(args) => crate::show::run(args, reading, out).map(|()| Status::Yes),
        Command::Examples(args) => examples::run(args, reading, out),
        Command::Audit(args) => audit::run(args, reading, open(&args.file)?, out),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it gets a buffer.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "regex-rel", &mut script);
            out.write_all(&script)?;
            Ok(Status::Yes)
        }
    }
}
