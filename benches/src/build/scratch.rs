//! A user's crate: one dependency, one source file and no profile overrides.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

const BENCHES: &str = env!("CARGO_MANIFEST_DIR");
const PACKAGE: &str = "scratch";

pub struct Scratch {
    root: PathBuf,
}

impl Scratch {
    pub fn with_regex_rel() -> Result<Scratch> {
        Scratch::new("regex-rel", r#"{ path = "../../../.." }"#)
    }

    pub fn with_peer(name: &str) -> Result<Scratch> {
        Scratch::new(name, r#""*""#)
    }

    fn new(dependency: &str, source: &str) -> Result<Scratch> {
        let root = Path::new(BENCHES).join("target/scratch").join(dependency);
        fs::create_dir_all(root.join("src"))?;
        let manifest = format!(
            "[workspace]\n\n[package]\nname = \"{PACKAGE}\"\nedition = \"2024\"\n\n\
             [dependencies]\n{dependency} = {source}\n"
        );
        fs::write(root.join("Cargo.toml"), manifest)?;
        // The lock file picks the versions that are downloaded already, so no build goes online.
        fs::copy(Path::new(BENCHES).join("Cargo.lock"), root.join("Cargo.lock"))?;
        Ok(Scratch { root })
    }

    /// Times a debug build of `program` and all that it depends on: by the clock, and on all
    /// processors together where the system tells.
    pub fn clean_build_seconds(&self, program: &str, flags: &[&str]) -> Result<[f64; 2]> {
        self.write(program)?;
        self.cargo(&["clean"])?;
        let before = children_seconds();
        let elapsed = self.cargo(&[&["build"], flags].concat())?;
        Ok([elapsed, children_seconds().zip(before).map_or(f64::NAN, |(now, before)| now - before)])
    }

    /// Times a debug build of `program` alone, with no incremental state to draw on.
    ///
    /// The dependencies must have been built.
    pub fn own_build_seconds(&self, program: &str) -> Result<f64> {
        self.write(program)?;
        self.cargo(&["clean", "--package", PACKAGE])?;
        self.cargo(&["build"])
    }

    pub fn stripped_release_bytes(&self, program: &str) -> Result<f64> {
        self.write(program)?;
        self.cargo(&["rustc", "--release", "--", "-Cstrip=symbols"])?;
        let binary = self.root.join(format!("target/release/{PACKAGE}{EXE_SUFFIX}"));
        Ok(fs::metadata(binary)?.len() as f64)
    }

    fn write(&self, program: &str) -> Result<()> {
        Ok(fs::write(self.root.join("src/main.rs"), program)?)
    }

    /// Runs Cargo, and gives the seconds that it took.
    fn cargo(&self, args: &[&str]) -> Result<f64> {
        let start = Instant::now();
        let output = Command::new(env!("CARGO"))
            .args(["--offline", "--quiet"])
            .args(args)
            .current_dir(&self.root)
            // A shared target folder or a compiler cache would make a clean build no such thing.
            .env("CARGO_TARGET_DIR", self.root.join("target"))
            .env("RUSTC_WRAPPER", "")
            .output()
            .context("cannot run Cargo")?;
        ensure!(
            output.status.success(),
            "`cargo {}` failed in {}:\n{}",
            args.join(" "),
            self.root.display(),
            String::from_utf8_lossy(&output.stderr)
        );
        Ok(start.elapsed().as_secs_f64())
    }
}

/// The processor time of the child processes that have ended, on Linux.
fn children_seconds() -> Option<f64> {
    const TICKS_PER_SECOND: f64 = 100.0;
    let stat = fs::read_to_string("/proc/self/stat").ok()?;
    // `cutime` and `cstime` are the 14th and 15th fields after the program's name.
    let fields = stat.rsplit_once(')')?.1.split_whitespace().skip(13).take(2);
    fields.map(|ticks| Some(ticks.parse::<f64>().ok()? / TICKS_PER_SECOND)).sum()
}
