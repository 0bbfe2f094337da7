//! The command, through its real binary. `SNAPSHOTS=overwrite` rewrites the snapshots.

mod audit;
mod dialects;
mod files;
mod habits;
mod judge;
mod lecture;
mod limits;
mod manual;
mod pasted;
mod patterns;
mod readings;
mod show;
mod spans;
#[cfg(unix)]
mod terminal;
mod versions;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_regex-rel"));
    command.args(arguments);
    for variable in ["COLUMNS", "CLICOLOR", "CLICOLOR_FORCE", "NO_COLOR"] {
        command.env_remove(variable);
    }
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

#[derive(Debug)]
struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Run {
    /// The output of a run that must end with `code` and say nothing on standard error.
    #[track_caller]
    fn quietly(self, code: i32) -> String {
        assert_eq!((self.code, &*self.err), (code, ""));
        self.out
    }

    /// The output of a run that must end with `code` and give one warning, which has all of `parts`.
    #[track_caller]
    fn warning(self, code: i32, parts: &[&str]) -> String {
        let warnings = self.err.lines().filter(|line| line.starts_with("warning: ")).count();
        assert_eq!((self.code, warnings), (code, 1), "{}", self.err);
        assert!(parts.iter().all(|part| self.err.contains(part)), "{parts:?} in {}", self.err);
        self.out
    }

    /// Checks that the run ended in an error, which has all of `parts`.
    #[track_caller]
    fn error(self, parts: &[&str]) {
        assert!(self.code == 2 && parts.iter().all(|part| self.err.contains(part)), "{self:?}");
    }

    fn objects(&self) -> Vec<Value> {
        self.out.lines().map(|line| line.parse().unwrap()).collect()
    }
}

fn run(arguments: &[&str]) -> Run {
    feed(arguments, "")
}

fn feed(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(&mut command(arguments), input)
}

fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let (mut child, input) = (command.spawn().unwrap(), input.as_ref());
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may rightly stop reading early.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code().expect("no signal"), out, err }
}

/// Compares `actual` with the file `name` among the snapshots, to the byte.
#[track_caller]
fn assert_snapshot(name: &str, actual: String) {
    let path =
        std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/snapshots").join(name);
    snapbox::assert_data_eq!(
        actual,
        snapbox::Data::read_from(&path, Some(snapbox::data::DataFormat::Text)).raw()
    );
}
