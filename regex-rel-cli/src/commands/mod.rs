//! The subcommands, a file each.

pub mod audit;
mod compare;
mod completions;
mod examples;
mod json;
pub mod judge;
mod matches;
pub mod selection;
mod spans;
mod translate;

use std::io::Write;

use crate::args::{Cli, Command, Reading};
use crate::input::Input;
use crate::report::{Failure, Report, Status};

pub type Outcome = Result<Status, Failure>;

pub fn run(cli: &Cli, out: &mut dyn Write) -> Outcome {
    let reading = &reading(cli)?;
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

/// The options for patterns, with what the subcommand's own imply. clap misses a conflict between
/// an option before the subcommand and one after it, so those are found here.
fn reading(Cli { command, reading }: &Cli) -> Result<Reading, Report> {
    if reading.search && reading.whole {
        return Err(Report::error("`--search` cannot be used with `--whole`"));
    }
    let level = match command {
        Command::Compare(args) => args.spans.level(),
        Command::Judge(args) => args.spans.level(),
        Command::Translate(args) => args.spans.level(),
        _ => None,
    };
    let Some(level) = level else { return Ok(reading.clone()) };
    let conflict = |flag: &str, help: &str| {
        Report::error(format!("`--{}` cannot be used with `{flag}`", level.word())).help(help)
    };
    if reading.whole {
        return Err(conflict(
            "--whole",
            "it is about searches; anchor the patterns for whole strings",
        ));
    }
    if reading.alphabet.is_some() {
        return Err(conflict(
            "--alphabet",
            "it is about every text; narrow the patterns' classes instead",
        ));
    }
    Ok(Reading { search: true, level: Some(level), ..reading.clone() })
}
