//! The real patterns, which are not part of the repository.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use regex_rel_bench_peers::deciding::Expression;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

const VARIABLE: &str = "REGEX_REL_CORPUS";

#[derive(Clone, Serialize, Deserialize)]
pub struct Pair {
    pub left: String,
    pub right: String,
}

/// A pair whose relation is known.
#[derive(Deserialize)]
pub struct JudgedPair {
    #[serde(flatten)]
    pub pair: Pair,
    /// One of `= < > !`.
    pub relation: String,
}

/// A question about expressions, with its answer.
#[derive(Deserialize)]
#[serde(untagged)]
pub enum Problem {
    Emptiness { name: String, expr: Expression, empty: bool },
    Relation { name: String, left: Expression, right: Expression, relation: String },
}

#[derive(Deserialize)]
pub struct Pattern {
    pub pattern: String,
}

/// A search pattern, with the name of a text that fits it.
#[derive(Deserialize)]
pub struct Rule {
    /// A row of a rule list has its `list`, and a cliff its `name`.
    pub list: Option<String>,
    pub name: Option<String>,
    pub pattern: String,
    pub haystack: String,
}

/// Reads the rows of a JSON Lines file. Without a corpus, says what is skipped and gives `None`.
pub fn load<T: DeserializeOwned>(file: &str) -> Result<Option<Vec<T>>> {
    let Some(folder) = env::var_os(VARIABLE) else {
        println!("Skipped what needs `{file}`: set `{VARIABLE}` to the folder that holds it.\n");
        return Ok(None);
    };
    let path = Path::new(&folder).join(file);
    let context = || format!("cannot read {}", path.display());
    let text = fs::read_to_string(&path).with_context(context)?;
    let rows: Result<_, _> = text.lines().map(serde_json::from_str).collect();
    rows.map(Some).with_context(context)
}

/// Reads a text that a row of the corpus names.
pub fn haystack(name: &str) -> Result<String> {
    let path = Path::new(&env::var_os(VARIABLE).unwrap_or_default()).join("haystacks").join(name);
    fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
}
