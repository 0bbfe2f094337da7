//! Builds other crates against this one.

use std::fs;
use std::path::Path;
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

#[test]
fn editing_an_included_file_is_proved_anew() {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("includer");
    let manifest = format!(
        "package = {{ name = 'includer', edition = '2024' }}\n\
         dependencies.regex-rel.path = '{ROOT}'\n\
         [workspace]\n[profile.dev]\npanic = 'abort'"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("tests/consumers/Cargo.lock"), package.join("Cargo.lock"))
        .unwrap();
    let source = r#"regex_rel::assert_regex_rel!(include_str!("../id.txt"), "[a-z]+", <=);"#;
    fs::write(package.join("src/lib.rs"), source).unwrap();

    let build_with = |pattern: &str| {
        fs::write(package.join("id.txt"), pattern).unwrap();
        cargo(&package, &["build"])
    };
    succeeds(build_with("[a-f]+\n"));
    for (pattern, complaint) in [
        ("[a-f0]+\n".to_owned(), r#"only the left matches "0""#),
        ("a".repeat(20_000_000), "over the length limit of 2 MiB"),
        ("(".repeat(100_000) + &")".repeat(100_000), "over the nesting limit of 1000 levels"),
    ] {
        let errors = String::from_utf8(build_with(&pattern).stderr).unwrap();
        assert!(errors.contains(complaint), "{errors}");
    }
}
