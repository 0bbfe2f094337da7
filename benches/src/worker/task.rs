//! The questions that a worker answers.

use std::hint::black_box;

use regex_rel_bench_peers::deciding::{Peer, Refusal};
use regex_rel_runtime::__private::matcher_tables;
use regex_rel_runtime::{Error, ErrorKind, Language, Syntax};
use serde::{Deserialize, Serialize};

use crate::corpus::Pair;

/// A question that starts from the text of its patterns. Ours run under the default limits.
#[derive(Clone, Serialize, Deserialize)]
pub enum Task {
    /// The verdict alone.
    Relation(Pair),
    /// The same for a pair in textbook syntax.
    TextbookRelation(Pair),
    /// The same from a peer.
    PeerRelation(Peer, Pair),
    /// The verdict with its witnesses.
    Compare(Pair),
    /// A matcher's tables.
    Matcher(String),
}

impl Task {
    /// Gives the symbol of the relation, which for a matcher is empty.
    pub fn perform(&self) -> Result<String, Refusal> {
        match self {
            Task::Relation(pair) => relation(pair, Syntax::Rust).map_err(refusal),
            Task::TextbookRelation(pair) => relation(pair, Syntax::Textbook).map_err(refusal),
            Task::PeerRelation(peer, pair) => {
                Ok(peer.decide(&pair.left, &pair.right)?.symbol().to_owned())
            }
            Task::Compare(pair) => compare(pair).map_err(refusal),
            Task::Matcher(pattern) => matcher(pattern).map_err(refusal),
        }
    }
}

fn parse(pair: &Pair, syntax: Syntax) -> Result<(Language, Language), Error> {
    Ok((Language::parse(&pair.left, syntax)?, Language::parse(&pair.right, syntax)?))
}

fn relation(pair: &Pair, syntax: Syntax) -> Result<String, Error> {
    let (left, right) = parse(pair, syntax)?;
    Ok(left.relation(&right)?.to_string())
}

fn compare(pair: &Pair) -> Result<String, Error> {
    let (left, right) = parse(pair, Syntax::Rust)?;
    let found = left.compare(&right)?;
    black_box([found.left_only(), found.right_only(), found.both()]);
    Ok(found.relation().to_string())
}

/// Builds the tables under the limits that the macros have.
fn matcher(pattern: &str) -> Result<String, Error> {
    black_box(matcher_tables(&Language::parse(pattern, Syntax::Rust)?)?);
    Ok(String::new())
}

fn refusal(error: Error) -> Refusal {
    if matches!(error.kind(), ErrorKind::Limit) { Refusal::Limit } else { Refusal::Unsupported }
}
