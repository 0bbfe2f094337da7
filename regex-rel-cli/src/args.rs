//! The command line.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use regex_rel_runtime::__private::{Claim, Level};
use regex_rel_runtime::{Mode, Options, Syntax};

use crate::named_syntax::{NamedSyntax, SyntaxParser};
use crate::question::Alphabet;

/// Decide how regular expressions relate, and see a shortest string that shows why
#[derive(Debug, Parser)]
#[command(name = "regex-rel", version, propagate_version = true, max_term_width = 100)]
#[command(after_help = r#"Examples:
  regex-rel compare '\d+' '[0-9]+'
  regex-rel judge pairs.txt
  regex-rel show '(a|b)*abb' --stage nfa
  regex-rel audit --search rules.txt

Exit status: 0 for success, 1 for a "no" where a command says so, 2 for an error."#)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Pattern options")]
pub struct Reading {
    /// The syntax of patterns, with a version as in pcre@10.47 [default: detected for arguments, and set by the format for files]
    #[arg(long, global = true, value_parser = SyntaxParser::default())]
    pub syntax: Option<NamedSyntax>,
    /// Let a pattern match anywhere in a string, not only from start to end
    #[arg(long, global = true)]
    pub search: bool,
    /// Match from start to end, as by default, with no warning about anchors
    #[arg(long, global = true)]
    pub whole: bool,
    /// Keep to strings of these symbols, as in 01 or a-z [default: all, or with Σ those named]
    #[arg(long, global = true, value_name = "SYMBOLS", value_parser = Alphabet::parse)]
    pub alphabet: Option<Alphabet>,
    /// Allow N times the default limits on size, work and memory
    #[arg(long, global = true, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    pub limit: u32,
    /// What `--matches` or `--captures` asks about.
    #[arg(skip)]
    pub level: Option<Level>,
}

impl Reading {
    pub fn mode(&self) -> Mode {
        if self.search { Mode::Search } else { Mode::Whole }
    }

    pub fn options(&self) -> Options {
        Options::new().mode(self.mode()).limit(self.limit)
    }
}

#[derive(Debug, Default, Args)]
pub struct Sides {
    /// The syntax of the left pattern, in place of --syntax
    #[arg(long, value_name = "SYNTAX", value_parser = SyntaxParser::default(), hide_possible_values = true)]
    pub left_syntax: Option<NamedSyntax>,
    /// The syntax of the right pattern, in place of --syntax
    #[arg(long, value_name = "SYNTAX", value_parser = SyntaxParser::default(), hide_possible_values = true)]
    pub right_syntax: Option<NamedSyntax>,
}

impl Sides {
    /// How the left pattern is read, and how the right.
    pub fn readings(&self, both: &Reading) -> [Reading; 2] {
        [self.left_syntax, self.right_syntax]
            .map(|own| Reading { syntax: own.or(both.syntax), ..both.clone() })
    }
}

#[derive(Debug, Default, Args)]
pub struct Spans {
    /// Be about where each search finds its match, not only which strings match; implies --search
    #[arg(long)]
    matches: bool,
    /// As --matches, and about the groups of each match too
    #[arg(long)]
    captures: bool,
}

impl Spans {
    pub fn level(&self) -> Option<Level> {
        self.captures.then_some(Level::Captures).or(self.matches.then_some(Level::Matches))
    }
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print how two patterns relate (=, <, > or !), then the strings that show it
    #[command(after_help = r"Examples:
  regex-rel compare 'a*' '(a|E)*'
  regex-rel compare '[a-z]{3,8}' '[a-z0-9]{3,16}' --expect '<='
  regex-rel compare --matches 'in|int' 'int?'")]
    Compare(Compare),
    /// Judge each pair of patterns in a file
    #[command(after_help = r#"Examples:
  printf '2\na a?\na* (a|E)*\n' | regex-rel judge
  echo '{"left": "\\d", "right": "[0-9]"}' | regex-rel judge --format jsonl"#)]
    Judge(Judge),
    /// Print true or false for each string; exit with 1 if any is false
    #[command(after_help = r"Examples:
  regex-rel match '(ab)*' abab aba
  regex-rel match --search 'ERROR|WARN' < server.log")]
    Match(Match),
    /// Show a stage of the textbook route from a pattern to its minimal DFA
    #[command(after_help = r"Examples:
  regex-rel show '(a|b)*abb' --stage positions
  regex-rel show '(a|b)*abb' --format svg > minimal.svg")]
    Show(Show),
    /// List a pattern's strings, shortest first
    #[command(after_help = r"Examples:
  regex-rel examples '(a|b)*abb' -n 3
  regex-rel examples '[0-9]{1,3}' --not '0|[1-9][0-9]*'
  regex-rel examples '[a-z]{3,8}@[a-z]+' --random --seed 1")]
    Examples(Examples),
    /// Write a pattern for another engine, proved to have the same strings
    #[command(after_help = r"Examples:
  regex-rel translate --search --syntax python '^\d+$' --to javascript
  regex-rel translate '[a-z]+' --not 'if|else' --to go
  regex-rel translate --captures --syntax python '(?P<year>\d{4})-(\d+)' --to go")]
    Translate(Translate),
    /// Find the rules of an ordered list that can never win; exit with 1 if there is one
    #[command(after_help = r"Examples:
  regex-rel audit routes.txt --overlaps
  regex-rel audit --search --json user-agents.txt
  regex-rel audit --search --syntax pcre --extract 'location ~ (\S+)' nginx.conf")]
    Audit(Audit),
    /// Print a completion script for a shell
    #[command(after_help = r"Examples:
  source <(regex-rel completions bash)")]
    Completions {
        /// The shell to complete for
        shell: clap_complete::Shell,
    },
}

#[derive(Debug, Args)]
pub struct Compare {
    /// The first pattern
    #[arg(allow_hyphen_values = true, value_parser = pattern)]
    pub left: String,
    /// The second pattern
    #[arg(allow_hyphen_values = true, value_parser = pattern)]
    pub right: String,
    /// Print one JSON object
    #[arg(long, conflicts_with = "witness")]
    pub json: bool,
    /// Print only a shortest string that tells the two apart, or None
    #[arg(long)]
    pub witness: bool,
    /// Exit with 1 unless the claim holds
    #[arg(long, value_name = "CLAIM", value_parser = claims())]
    #[arg(conflicts_with_all = ["matches", "captures"])]
    pub expect: Option<Claim>,
    #[command(flatten)]
    pub spans: Spans,
    #[command(flatten)]
    pub sides: Sides,
}

#[derive(Debug, Args)]
pub struct Judge {
    /// The file to read [default: standard input, as is -]
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// The format of the input and the output
    #[arg(long, value_enum, default_value_t = JudgeFormat::Relation)]
    pub format: JudgeFormat,
    /// With jsonl, give the verdict alone
    #[arg(long)]
    pub no_witnesses: bool,
    #[command(flatten)]
    pub spans: Spans,
    #[command(flatten)]
    pub sides: Sides,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum JudgeFormat {
    /// A count, then two textbook patterns a line; prints =, <, > or !
    Relation,
    /// One dragon pattern a line, in pairs, up to #; prints YES or NO
    Equivalence,
    /// An object with "left" and "right" a line, as rust patterns; prints an object
    Jsonl,
}

#[derive(Debug, Args)]
pub struct Match {
    /// The pattern
    #[arg(allow_hyphen_values = true, value_parser = pattern)]
    pub pattern: String,
    /// The strings to try [default: each line of standard input]
    #[arg(value_name = "STRING", allow_negative_numbers = true)]
    pub strings: Vec<String>,
}

#[derive(Debug, Args)]
pub struct Show {
    /// The pattern
    #[arg(allow_hyphen_values = true, value_parser = pattern)]
    pub pattern: String,
    /// The stage to show
    #[arg(long, value_enum, default_value_t = Stage::Minimal)]
    pub stage: Stage,
    /// The form to show it in
    #[arg(long, value_enum, default_value_t = ShowFormat::Table)]
    pub format: ShowFormat,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Stage {
    /// Thompson's NFA
    Nfa,
    /// The syntax tree with nullable, firstpos, lastpos and followpos
    Positions,
    /// The subset DFA, with each state's set of NFA states
    Dfa,
    /// The minimal DFA
    Minimal,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum ShowFormat {
    Table,
    Dot,
    Mermaid,
    Svg,
    Json,
}

#[derive(Debug, Args)]
pub struct Selection {
    /// The pattern
    #[arg(allow_hyphen_values = true, value_parser = pattern)]
    pub pattern: String,
    /// Keep only the strings of this pattern; may be repeated
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true, value_parser = pattern)]
    pub and: Vec<String>,
    /// Leave out the strings of this pattern; may be repeated
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true, value_parser = pattern)]
    pub not: Vec<String>,
}

#[derive(Debug, Args)]
pub struct Examples {
    /// The most strings to list
    #[arg(short = 'n', value_name = "COUNT", default_value_t = 10)]
    pub count: usize,
    #[command(flatten)]
    pub selection: Selection,
    /// List varied random strings instead
    #[arg(long)]
    pub random: bool,
    /// With --random, list the same strings for the same N [default: others on each run]
    #[arg(long, value_name = "N", requires = "random")]
    pub seed: Option<u64>,
}

#[derive(Debug, Args)]
pub struct Translate {
    /// The syntax to write
    #[arg(long, value_name = "SYNTAX", value_parser = SyntaxParser::default().map(|named| named.syntax))]
    pub to: Syntax,
    #[command(flatten)]
    pub spans: Spans,
    #[command(flatten)]
    pub selection: Selection,
}

#[derive(Debug, Args)]
pub struct Audit {
    /// The rules, one rust pattern a line [default: standard input, as is -]
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,
    /// Also report each pair of rules that share a string
    #[arg(long)]
    pub overlaps: bool,
    /// Take each rule from a line's first group, or its match, and skip the other lines
    #[arg(long, value_name = "PATTERN", allow_hyphen_values = true, value_parser = pattern)]
    pub extract: Option<String>,
    /// Print one JSON object for each rule
    #[arg(long)]
    pub json: bool,
}

fn claims() -> impl TypedValueParser<Value = Claim> {
    let spellings = Claim::SPELLINGS.map(|(spelling, _)| spelling);
    PossibleValuesParser::new(spellings).map(|text| Claim::parse(&text).expect("a listed claim"))
}

/// A pattern may start with a hyphen, as `-?[0-9]+` does, but a mistyped option is no pattern.
fn pattern(text: &str) -> Result<String, &'static str> {
    let is_name = |name: &str| {
        name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphabetic() || c == '-')
    };
    let looks_like_option =
        text.strip_prefix("--").and_then(|rest| rest.split('=').next()).is_some_and(is_name);
    if looks_like_option && std::env::args_os().all(|argument| argument != "--") {
        return Err("there is no such option; if this is a pattern, put `--` before it");
    }
    Ok(text.to_owned())
}
