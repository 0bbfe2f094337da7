//! The manual's links lead somewhere, and the errors that it shows are the macros' own.
//!
//! Its Rust examples are doc tests, and its transcripts are tested with the command.

use std::fs;
use std::path::{Path, PathBuf};

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|own| own == extension)).collect()
}

fn pages() -> Vec<(PathBuf, String)> {
    let paths = files("docs", "md").into_iter().chain(files("", "md"));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

/// What stands outside the code blocks of `page`.
fn prose(page: &str) -> String {
    page.split("```").step_by(2).collect()
}

fn anchor(heading: &str) -> String {
    let kept = heading.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
    kept.collect::<String>().trim().to_lowercase().replace(' ', "-")
}

#[test]
fn every_link_has_its_file_and_its_heading() {
    let mut links = 0;
    for (path, page) in pages() {
        let outside_code: String = prose(&page).split('`').step_by(2).collect();
        for target in outside_code.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            if target.starts_with("https://") {
                continue;
            }
            let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            assert!(file.exists(), "{path:?} links to {target}");
            if !wanted.is_empty() {
                let text = prose(&fs::read_to_string(file).unwrap());
                let mut anchors = text.lines().filter(|line| line.starts_with('#')).map(anchor);
                // A second heading with the same words gets a number.
                let wanted = wanted.strip_suffix("-1").unwrap_or(wanted);
                assert!(anchors.any(|anchor| anchor == wanted), "{path:?} links to {target}");
            }
            links += 1;
        }
    }
    assert!(links > 50);
}

#[test]
fn every_error_that_is_shown_is_among_the_recorded_ones() {
    let recorded: String =
        files("tests/ui", "stderr").iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let mut errors = 0;
    for (path, page) in pages() {
        for block in page.split("```text\nerror: ").skip(1) {
            let error = block.split("```").next().unwrap();
            assert!(
                recorded.contains(error),
                "{path:?} shows an error that no UI test has: {error}"
            );
            errors += 1;
        }
    }
    assert!(errors > 4);
}
