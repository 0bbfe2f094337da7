//! The command line.

use anyhow::{Result, bail};

const USAGE: &str = "\
Usage: regex-rel-benches [SECTION...] [FILTER...] [--ours-only]

  SECTION      matching, searching, rules, lexing, deciding, edits, hard, build or limits; all but the last by default
  FILTER       runs only the benchmarks whose `group/name` contains it:
                 matching  short/uuid, long/csv, control-short/mac, control-long/hex,
                           counted/word, search/literal, worst/counter, ...
                 searching lines/words, absent/literal, find/date, captures/lexer-veryl, ...
                 rules     one-thread/grok, two-threads/uap-os/17, one-thread/cliffs/wild, ...
                 lexing    lexers/veryl, control-lexers/python, values/rust, ...
                 deciding  pairs/real, pairs/textbook, pairs/look-around, problems/boolean
                 edits     edits/python, edits/go, translations/javascript, ...
                 hard      family/a, spelling/key-shorter, corpus/pairs, corpus/matchers,
                           corpus/stubborn, ...
                 build     time/clean, time/typical, time/word, time/lexer, time/assertion,
                           time/regex, time/rules, size/email, size/word, size/regex, size/rules
                 limits    letters/, clauses/java, nested-ahead/fancy compare, ...
  --ours-only  leaves the peers out of `deciding`

Real patterns are read from the folder that REGEX_REL_CORPUS names.";

#[derive(Clone, Copy)]
pub enum Section {
    Matching,
    Searching,
    Rules,
    Lexing,
    Deciding,
    Edits,
    Hard,
    Build,
    Limits,
}

#[derive(Default)]
pub struct Args {
    pub sections: Vec<Section>,
    pub ours_only: bool,
    filters: Vec<String>,
}

impl Args {
    pub fn from_env() -> Result<Args> {
        use Section::{Build, Deciding, Edits, Hard, Lexing, Limits, Matching, Rules, Searching};

        let mut args = Args::default();
        for arg in std::env::args().skip(1) {
            match arg.as_str() {
                "matching" => args.sections.push(Matching),
                "searching" => args.sections.push(Searching),
                "rules" => args.sections.push(Rules),
                "lexing" => args.sections.push(Lexing),
                "deciding" => args.sections.push(Deciding),
                "edits" => args.sections.push(Edits),
                "hard" => args.sections.push(Hard),
                "build" => args.sections.push(Build),
                "limits" => args.sections.push(Limits),
                "--ours-only" => args.ours_only = true,
                "-h" | "--help" => {
                    println!("{USAGE}");
                    std::process::exit(0);
                }
                _ if arg.starts_with('-') => bail!("unknown option `{arg}`\n\n{USAGE}"),
                _ => args.filters.push(arg),
            }
        }
        if args.sections.is_empty() {
            args.sections = vec![Matching, Searching, Rules, Lexing, Deciding, Edits, Hard, Build];
        }
        Ok(args)
    }

    pub fn selects(&self, group: &str, name: &str) -> bool {
        let path = format!("{group}/{name}");
        self.filters.is_empty() || self.filters.iter().any(|filter| path.contains(filter))
    }
}
