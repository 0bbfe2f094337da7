//! Any bytes as a file for `judge` or `audit`, or as patterns for the others: nothing panics.

#![no_main]
#![allow(dead_code)]

#[path = "../../regex-rel-cli/src/args.rs"]
mod args;
#[path = "../../regex-rel-cli/src/commands/mod.rs"]
mod commands;
#[path = "../../regex-rel-cli/src/input/mod.rs"]
mod input;
#[path = "../../regex-rel-cli/src/named_syntax.rs"]
mod named_syntax;
#[path = "../../regex-rel-cli/src/progress.rs"]
mod progress;
#[path = "../../regex-rel-cli/src/question/mod.rs"]
mod question;
#[path = "../../regex-rel-cli/src/report.rs"]
mod report;
#[path = "../../regex-rel-cli/src/show/mod.rs"]
mod show;

use std::io::{Cursor, sink};

use clap::{Parser, ValueEnum};
use regex_rel_runtime::__private::{Level, SYNTAXES};

fn choose<T: ValueEnum>(choice: u8) -> T {
    T::value_variants()[usize::from(choice) % T::value_variants().len()].clone()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[command, choice, syntax, ref bytes @ ..] = data else { return };
    let reading = args::Reading {
        // Half of the time none is named, so that second readings are tried.
        syntax: SYNTAXES
            .get(usize::from(syntax) % (2 * SYNTAXES.len()))
            .map(|&syntax| named_syntax::NamedSyntax { syntax, version: None }),
        search: command >= 0xC0,
        whole: false,
        alphabet: question::Alphabet::parse("ab01").ok().filter(|_| syntax >= 0xE0),
        limit: 1,
        level: Level::ALL
            .get(usize::from(choice >> 6))
            .copied()
            .filter(|_| command >= 0xE0 && command % 8 > 3),
    };
    let input = || input::Input::new("fuzz", Cursor::new(bytes.to_vec()), 1);
    let (text, out) = (String::from_utf8_lossy(bytes), &mut sink());
    let outcome = match command % 8 {
        0 => {
            let (stage, format) = (choose(choice), choose(choice / 4));
            show::run(&args::Show { pattern: text.into(), stage, format }, &reading, out)
        }
        1 => {
            let (overlaps, json) = (choice & 1 == 1, choice & 2 == 2);
            let extract = (choice & 4 == 4).then(|| "^#|=(.*)|:(.+);".to_owned());
            let audit = args::Audit { file: None, overlaps, extract, json };
            commands::audit::run(&audit, &reading, input(), out).map(drop)
        }
        2 | 3 => {
            let (first, second) = text.split_once('\n').unwrap_or((&text, "a"));
            let not = format!("--not={second}");
            let words: &[&str] = match choice % 7 {
                0 => &["compare", "--", first, second],
                1 => &["match", "--", first, second],
                2 => &["examples", &not, "--", first],
                3 => &["compare", "--captures", "--", first, second],
                4 => &["translate", "--to=javascript", "--", first],
                5 => &["translate", "--matches", "--to=python", "--", first],
                _ => &["translate", "--to=go", &not, "--", first],
            };
            let Ok(cli) = args::Cli::try_parse_from(["regex-rel"].iter().chain(words)) else {
                return;
            };
            commands::run(&args::Cli { reading, ..cli }, out).map(drop)
        }
        _ => {
            let (format, sides) = (choose(choice), args::Sides::default());
            let judge = args::Judge {
                file: None,
                format,
                no_witnesses: false,
                spans: args::Spans::default(),
                sides,
            };
            commands::judge::run(&judge, &reading, input(), out).map(drop)
        }
    };
    if let Err(report::Failure::Report(report)) = outcome {
        report.emit();
    }
});
