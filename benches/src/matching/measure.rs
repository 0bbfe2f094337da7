//! Checks and times the engines on one workload.

use anyhow::{Result, ensure};
use regex_rel_bench_peers::matching::{self as peers, Engine};
use regex_rel_runtime::{Language, Mode, Options, Syntax};

use super::workloads::Workload;
use super::{OWNED, READ};
use crate::stats;
use crate::timing::best_seconds;

/// The best time of each engine, for one input.
pub struct Timings(Vec<(&'static str, f64)>);

impl Timings {
    /// The seconds of the fastest engine that has one of these names.
    pub fn fastest(&self, names: &[&str]) -> Option<f64> {
        let named = self.0.iter().filter(|(name, _)| names.contains(name));
        stats::minimum(&named.map(|&(_, seconds)| seconds).collect::<Vec<_>>())
    }
}

pub fn measure(workload: &Workload, with_all_peers: bool) -> Result<Timings> {
    let owned =
        Language::parse_with(workload.pattern, Syntax::Rust, Options::new().mode(workload.mode))?
            .matcher()?;
    let mut engines =
        vec![(workload.static_matcher)(), Engine::new(OWNED, move |input| owned.is_match(input))];
    if with_all_peers {
        engines.extend(peers::other_peers(workload.name, workload.pattern));
    }
    let regex = if workload.mode == Mode::Search {
        let regex = regex::Regex::new(workload.pattern)?;
        Engine::new(peers::REGEX, move |input| regex.is_match(input))
    } else {
        peers::regex(workload.pattern)
    };
    let timed = workload.inputs.timed();
    check(workload, &timed, &regex, &engines)?;

    engines.extend([regex, Engine::new(READ, read_every_byte)]);
    Ok(time(&engines, &timed))
}

fn check(workload: &Workload, timed: &[String], regex: &Engine, engines: &[Engine]) -> Result<()> {
    let name = workload.name;
    for input in workload.inputs.valid() {
        ensure!(regex.is_match(&input), "{name}: the generator made the invalid `{input:.200}`");
    }
    for input in workload.inputs.checked().iter().chain(timed) {
        let expected = regex.is_match(input);
        for engine in engines {
            let agrees = engine.is_match(input) == expected;
            ensure!(agrees, "{name}: {} does not say {expected} of `{input:.200}`", engine.name);
        }
    }
    Ok(())
}

/// The least that a matcher of valid input can do, in a form that LLVM vectorises.
fn read_every_byte(input: &str) -> bool {
    let mut lanes = [0_u8; 64];
    for block in input.as_bytes().as_chunks::<64>().0 {
        lanes = std::array::from_fn(|i| lanes[i] | block[i]);
    }
    lanes.is_ascii()
}

fn time(engines: &[Engine], inputs: &[String]) -> Timings {
    // One buffer keeps the allocator's layout out of the figures.
    let buffer = inputs.concat();
    let mut rest = buffer.as_str();
    let inputs: Vec<&str> = (inputs.iter())
        .map(|input| {
            let packed;
            (packed, rest) = rest.split_at(input.len());
            packed
        })
        .collect();

    let best = best_seconds(engines, |engine| engine.count_matches(&inputs));
    let per_input = best.iter().map(|seconds| seconds / inputs.len() as f64);
    Timings(engines.iter().map(|engine| engine.name).zip(per_input).collect())
}
