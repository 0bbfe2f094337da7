//! Writes two lexers for each workload of the corpus, and for each of `controls.jsonl`. All of them
//! read the corpus's haystacks, so without it there are none.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use serde::Deserialize;

#[derive(Deserialize)]
struct Row {
    name: String,
    haystack: String,
    rules: Vec<String>,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=REGEX_REL_CORPUS");
    let mut code = String::from("&[\n");
    if let Some(folder) = env::var_os("REGEX_REL_CORPUS") {
        let corpus = Path::new(&folder).join("lexer-workloads.jsonl");
        for (group, path) in [("lexers", &*corpus), ("control-lexers", Path::new("controls.jsonl"))]
        {
            println!("cargo::rerun-if-changed={}", path.display());
            let rows = fs::read_to_string(path)
                .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
            for row in rows.lines() {
                let Row { name, haystack, rules } = serde_json::from_str(row)?;
                write!(code, "workload!({group:?}, {name:?}, {haystack:?}")?;
                for (number, rule) in rules.iter().enumerate() {
                    write!(code, ", Rule{number} {} {rule:?}", rules.len() - number)?;
                }
                code.push_str("),\n");
            }
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("workloads.rs"), code + "]\n")?)
}
