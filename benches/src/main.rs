//! Measures regex-rel beside its peers, and prints the tables as Markdown.

mod args;
mod build;
mod corpus;
mod deciding;
mod edits;
mod hard;
mod lexing;
mod limits;
mod matching;
mod report;
mod rule_lists;
mod searching;
mod stats;
mod timing;
mod worker;

use anyhow::Result;

use crate::args::{Args, Section};

/// Every generated input and every sample comes from this seed.
const SEED: u64 = 0x5EED;

fn main() -> Result<()> {
    if std::env::args().nth(1).as_deref() == Some(worker::FLAG) {
        return worker::serve();
    }
    let args = Args::from_env()?;
    for section in &args.sections {
        match section {
            Section::Matching => matching::run(&args)?,
            Section::Searching => searching::run(&args)?,
            Section::Rules => rule_lists::run(&args)?,
            Section::Lexing => lexing::run(&args)?,
            Section::Deciding => deciding::run(&args)?,
            Section::Edits => edits::run(&args)?,
            Section::Hard => hard::run(&args)?,
            Section::Limits => limits::run(&args)?,
            Section::Build => build::run(&args)?,
        }
    }
    Ok(())
}
