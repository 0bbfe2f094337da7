//! The lexers of `rules!` beside logos's.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use regex_rel_bench_lexing::{Haystack, RUST_LEXERS, WITH_VALUES, WORKLOADS, Workload};

use crate::args::Args;
use crate::report::{self, Table};
use crate::stats;
use crate::timing::best_seconds;

/// Each table's group and title. A gain that does not show in the second was fitted to the first.
const TABLES: [(&str, &str); 3] = [
    ("lexers", "Lexing"),
    ("control-lexers", "Lexing: other rules"),
    ("values", "Lexing: tokens with values"),
];

pub fn run(args: &Args) -> Result<()> {
    let Some(corpus) = env::var_os("REGEX_REL_CORPUS") else {
        println!("Skipped lexing: set `REGEX_REL_CORPUS` to the folder that holds its texts.\n");
        return Ok(());
    };
    for (group, title) in TABLES {
        let header = ["workload", "tokens", "`rules!`", "logos", "times as fast"];
        let mut table = Table::new(title, "The time for one token and its span, at best.", &header);
        let mut ratios = Vec::new();
        for workload in WORKLOADS
            .iter()
            .chain(WITH_VALUES)
            .filter(|w| w.group == group && args.selects(group, w.name))
        {
            let text = match workload.haystack {
                Haystack::Corpus(file) => read(&Path::new(&corpus).join("haystacks").join(file))?,
                Haystack::OwnSource => {
                    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../regex-rel-runtime/src"))?
                }
            };
            let tokens = check(workload, &text).context(workload.name)?;
            let seconds =
                best_seconds(&[&workload.ours, &workload.logos], |lexer| (lexer.checksum)(&text));
            let times = seconds.iter().map(|seconds| report::time(seconds / tokens as f64));
            let ratio = seconds[1] / seconds[0];
            table.push(
                [workload.name.to_owned(), tokens.to_string()]
                    .into_iter()
                    .chain(times)
                    .chain([report::ratio(ratio)]),
            );
            ratios.push(ratio);
        }
        if ratios.len() > 1 {
            for (label, ratio) in
                [("**geomean**", stats::geomean(&ratios)), ("**minimum**", stats::minimum(&ratios))]
            {
                table.push([label, "", "", "", &report::ratio(ratio)].map(str::to_owned));
            }
        }
        table.print();
    }
    if args.selects("values", "rust") {
        lengths().print();
    }
    Ok(())
}

/// The text of a file, or of all those under a folder.
fn read(path: &Path) -> Result<String> {
    if !path.is_dir() {
        return fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()));
    }
    let mut entries: Vec<_> =
        fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    entries.sort();
    entries.iter().map(|entry| read(entry)).collect()
}

fn lengths() -> Table {
    let note = "Without comments and blank lines. Characters leave out white space, and so layout.";
    let mut table =
        Table::new("Lexing: the source of a lexer for Rust", note, &["", "lines", "characters"]);
    for (name, source) in ["`rules!`", "logos"].into_iter().zip(RUST_LEXERS) {
        let lines =
            source.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with("//"));
        let characters = lines.clone().flat_map(str::split_whitespace).map(str::len).sum::<usize>();
        table.push([name.to_owned(), lines.count().to_string(), characters.to_string()]);
    }
    table
}

/// How many tokens `text` has, if both lexers give the same ones with the same spans.
fn check(workload: &Workload, text: &str) -> Result<usize> {
    let (ours, theirs) = ((workload.ours.tokens)(text), (workload.logos.tokens)(text));
    for (our, their) in ours.iter().zip(&theirs) {
        ensure!(our == their, "we give {our:?} where logos gives {their:?}");
    }
    ensure!(
        ours.len() == theirs.len(),
        "we give {} tokens, and logos {}",
        ours.len(),
        theirs.len()
    );
    Ok(ours.len())
}
