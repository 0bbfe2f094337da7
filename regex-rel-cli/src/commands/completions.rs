//! `completions`.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::Outcome;
use crate::args::Cli;
use crate::report::Status;

pub fn run(shell: Shell, out: &mut dyn Write) -> Outcome {
    // The generator for bash spells a hyphen in the command's name in two ways, and then never finds
    // a subcommand. So it gets a name without one, and only the last word of `complete` is put back.
    let name = if shell == Shell::Bash { "regex_rel" } else { "regex-rel" };
    // It also panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command().name(name), name, &mut script);
    let script = String::from_utf8_lossy(&script).replace(" regex_rel\n", " regex-rel\n");
    out.write_all(script.as_bytes())?;
    Ok(Status::Yes)
}
