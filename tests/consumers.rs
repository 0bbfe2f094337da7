//! Builds other crates against this one.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn cargo(workspace: &Path, arguments: &[&str]) -> Output {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers");
    let mut command = Command::new(env!("CARGO"));
    command.args(arguments).current_dir(workspace).env("CARGO_TARGET_DIR", target).output().unwrap()
}

#[track_caller]
fn succeeds(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_crate_without_std_or_alloc_links() {
    succeeds(cargo(&Path::new(ROOT).join("tests/consumers"), &["build", "--package", "bare"]));
}

#[test]
fn names_cross_crates_under_a_renamed_dependency() {
    let output = cargo(&Path::new(ROOT).join("tests/consumers"), &["run", "--package", "user"]);
    assert_eq!(succeeds(output), "linked\n");
}

/// A library package of its own, with `source` as its code.
fn package(name: &str, edition: u16, source: &str) -> PathBuf {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let manifest = format!(
        "package = {{ name = '{name}', edition = '{edition}' }}\n\
         dependencies.regex-rel.path = '{ROOT}'\n\
         [workspace]\nresolver = '3'\n[profile.dev]\npanic = 'abort'"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("tests/consumers/Cargo.lock"), package.join("Cargo.lock"))
        .unwrap();
    fs::write(package.join("src/lib.rs"), source).unwrap();
    package
}

#[test]
fn a_false_claim_shows_its_witness_in_edition_2015() {
    let source = r#"#[macro_use] extern crate regex_rel;
        patterns!(const A = concat!("a", "?"););
        assert_regex_rel!(A, "a", =);
        pub static BROKEN: regex_rel::Matcher = matcher!("(a");"#;
    let errors = cargo(&package("old", 2015, source), &["build"]).stderr;
    let errors = String::from_utf8(errors).unwrap();
    for complaint in [r#"only the left matches """#, "unclosed group", "due to 2 previous errors"] {
        assert!(errors.contains(complaint), "{errors}");
    }
}

#[test]
fn a_build_script_can_write_a_pattern() {
    let source = r#"
        regex_rel::assert_regex_rel!(include_str!(concat!(env!("OUT_DIR"), "/p.re")), "aa*", =);"#;
    let package = package("generated", 2024, source);
    let script = r#"
        fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/p.re", "a+").unwrap() }"#;
    fs::write(package.join("build.rs"), script).unwrap();
    succeeds(cargo(&package, &["build"]));
}

#[test]
fn editing_an_included_file_is_proved_anew() {
    let source = r#"regex_rel::assert_regex_rel!(include_str!("../id.txt"), "[a-z]+", <=);"#;
    let package = package("includer", 2024, source);
    let build_with = |pattern: &str| {
        fs::write(package.join("id.txt"), pattern).unwrap();
        cargo(&package, &["build"])
    };
    succeeds(build_with("[a-f]+\n"));
    succeeds(build_with("\u{FEFF}[a-g]+\r\n"));
    for (pattern, complaint) in [
        ("[a-f0]+\n".to_owned(), r#"only the left matches "0""#),
        ("a".repeat(20_000_000), "over the length limit of 2 MiB"),
        ("(".repeat(100_000) + &")".repeat(100_000), "over the nesting limit of 1000 levels"),
    ] {
        let errors = String::from_utf8(build_with(&pattern).stderr).unwrap();
        assert!(errors.contains(complaint), "{errors}");
    }
}
