//! Any bytes as a file for `judge` or `audit`, or as a pattern for `show`: nothing panics.

#![no_main]
#![allow(dead_code)]

#[path = "../../regex-rel-cli/src/args.rs"]
mod args;
#[path = "../../regex-rel-cli/src/commands/mod.rs"]
mod commands;
#[path = "../../regex-rel-cli/src/input/mod.rs"]
mod input;
#[path = "../../regex-rel-cli/src/pattern.rs"]
mod pattern;
#[path = "../../regex-rel-cli/src/progress.rs"]
mod progress;
#[path = "../../regex-rel-cli/src/report.rs"]
mod report;
#[path = "../../regex-rel-cli/src/show/mod.rs"]
mod show;

use std::io::{Cursor, sink};

use clap::ValueEnum;

fn choose<T: ValueEnum>(choice: u8) -> T {
    T::value_variants()[usize::from(choice) % T::value_variants().len()].clone()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[command, choice, ref bytes @ ..] = data else { return };
    let reading = args::Reading { syntax: None, search: command >= 0xC0, limit: 1 };
    let input = || input::Input::new("fuzz", Cursor::new(bytes.to_vec()), 1);
    let out = &mut sink();
    let outcome = match command % 8 {
        0 => {
            let pattern = String::from_utf8_lossy(bytes).into_owned();
            show::run(
                &args::Show { pattern, stage: choose(choice), format: choose(choice / 4) },
                reading,
                out,
            )
        }
        1 => {
            let audit =
                args::Audit { file: None, overlaps: choice & 1 == 1, json: choice & 2 == 2 };
            commands::audit::run(&audit, reading, input(), out).map(drop)
        }
        _ => {
            let judge = args::Judge { file: None, format: choose(choice), no_witnesses: false };
            commands::judge::run(&judge, reading, input(), out).map(drop)
        }
    };
    if let Err(report::Failure::Report(report)) = outcome {
        report.emit();
    }
});
