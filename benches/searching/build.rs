//! Writes a call of `regex!` for each workload of the corpus. Without a corpus there are none.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use serde_json::Value;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=REGEX_REL_CORPUS");
    let mut arms = String::new();
    if let Some(folder) = env::var_os("REGEX_REL_CORPUS") {
        let path = Path::new(&folder).join("search-workloads.jsonl");
        println!("cargo::rerun-if-changed={}", path.display());
        let rows = fs::read_to_string(&path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        for row in rows.lines() {
            let row: Value = serde_json::from_str(row)?;
            let pattern = row["pattern"].as_str().ok_or("a workload has no pattern")?;
            writeln!(arms, "{pattern:?} => Some(Box::new(regex_rel::regex!({pattern:?}))),")?;
        }
    }
    let code = format!("match pattern {{\n{arms}_ => None,\n}}\n");
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("ours.rs"), code)?)
}
