//! Whole-string matching, beside the peers.

mod inputs;
mod long;
mod measure;
mod random;
mod short;
mod workloads;

use anyhow::Result;
use regex_rel_bench_peers::matching::{PEERS, REGEX};

use self::measure::{Timings, measure};
use self::workloads::{
    CONTROL_LONG, CONTROL_SHORT, COUNTED, LONG, SEARCHES, SHORT, WORST_CASES, Workload,
};
use crate::args::Args;
use crate::report::{self, Table};
use crate::stats;

const STATIC: &str = "`matcher!`";
const OWNED: &str = "`OwnedMatcher`";
const READ: &str = "reading";

/// A column that says how many times faster `matcher!` is than the fastest of some rivals.
struct Ratio {
    header: &'static str,
    rivals: &'static [&'static str],
}

const VS_REGEX: Ratio = Ratio { header: "vs regex", rivals: &[REGEX] };
const VS_BEST: Ratio = Ratio { header: "vs best peer", rivals: &PEERS };
const VS_READ: Ratio = Ratio { header: "vs reading", rivals: &[READ] };

impl Ratio {
    fn of(&self, timings: &Timings) -> Option<f64> {
        Some(timings.fastest(self.rivals)? / timings.fastest(&[STATIC])?)
    }
}

/// The workloads of one table.
struct Group {
    name: &'static str,
    title: &'static str,
    workloads: &'static [Workload],
    with_all_peers: bool,
    ratios: &'static [Ratio],
}

const GROUPS: [Group; 7] = [
    Group {
        name: "short",
        title: "short inputs",
        workloads: SHORT,
        with_all_peers: true,
        ratios: &[VS_REGEX, VS_BEST],
    },
    Group {
        name: "long",
        title: "inputs of 256 KiB",
        workloads: LONG,
        with_all_peers: true,
        ratios: &[VS_REGEX, VS_BEST, VS_READ],
    },
    Group {
        name: "control-short",
        title: "other patterns, short inputs",
        workloads: CONTROL_SHORT,
        with_all_peers: false,
        ratios: &[VS_REGEX],
    },
    Group {
        name: "control-long",
        title: "other patterns, inputs of 256 KiB",
        workloads: CONTROL_LONG,
        with_all_peers: false,
        ratios: &[VS_REGEX, VS_READ],
    },
    Group {
        name: "counted",
        title: "counted Unicode classes on mixed scripts",
        workloads: COUNTED,
        with_all_peers: false,
        ratios: &[VS_REGEX],
    },
    Group {
        name: "search",
        title: "search mode, inputs of 256 KiB",
        workloads: SEARCHES,
        with_all_peers: false,
        ratios: &[VS_REGEX],
    },
    Group {
        name: "worst",
        title: "a counter modulo 13, and mismatches 100 bytes into 256 KiB",
        workloads: WORST_CASES,
        with_all_peers: false,
        ratios: &[VS_REGEX],
    },
];

pub fn run(args: &Args) -> Result<()> {
    for group in &GROUPS {
        let mut results = Vec::new();
        for workload in group.workloads.iter().filter(|w| args.selects(group.name, w.name)) {
            results.push((workload.name, measure(workload, group.with_all_peers)?));
        }
        table(group, &results).print();
    }
    Ok(())
}

fn table(group: &Group, results: &[(&str, Timings)]) -> Table {
    let peers: &[&str] = if group.with_all_peers { &PEERS } else { &[REGEX] };
    let engines = [&[STATIC, OWNED], peers].concat();
    let ratio_headers: Vec<_> = group.ratios.iter().map(|ratio| ratio.header).collect();
    let mut table = Table::new(
        &format!("Matching: {}", group.title),
        "The time for one input, at best. \"vs\" is how many times faster `matcher!` is.",
        &[&["workload"], &engines[..], &ratio_headers].concat(),
    );
    for (name, timings) in results {
        let times = engines.iter().map(|&engine| report::time(timings.fastest(&[engine])));
        let ratios = group.ratios.iter().map(|ratio| report::ratio(ratio.of(timings)));
        table.push([name.to_string()].into_iter().chain(times).chain(ratios));
    }
    if results.len() > 1 {
        for (label, summary) in
            [("geomean", stats::geomean as fn(&[f64]) -> _), ("minimum", stats::minimum)]
        {
            let blanks = engines.iter().map(|_| String::new());
            let summaries = group.ratios.iter().map(|ratio| {
                let column: Vec<_> = results.iter().filter_map(|(_, t)| ratio.of(t)).collect();
                report::ratio(summary(&column))
            });
            table.push([format!("**{label}**")].into_iter().chain(blanks).chain(summaries));
        }
    }
    table
}
