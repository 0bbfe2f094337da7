//! `--syntax name@version`, and what a bare name says about later versions.

use crate::{feed, run};

#[test]
fn a_bare_name_keeps_its_answer_and_tells_of_the_newest() {
    for (name, oldest, newest, pattern, text, was) in [
        ("pcre", "10.42", "10.47", "^a{,3}$", "aa", false),
        ("pcre", "10.42", "10.47", "a{1, 3}", "aa", false),
        ("pcre", "10.42", "10.47", r"(*UCP)^\w+$", "e\u{301}", false),
        ("pcre", "10.42", "10.47", r"(?i)\p{Lu}", "a", false),
        ("java", "17", "25", r"caf\b", "café", false),
        ("python", "3.11", "3.15", r"\B", "", false),
        ("go", "1.19", "1.27", r"\PC", "\u{378}", true),
        ("javascript", "20", "26", r"/\p{ASCII}/iv", "ſ", true),
    ] {
        let ask = |syntax: &str| run(&["match", "--search", "--syntax", syntax, pattern, text]);
        let [oldest, newest] = [oldest, newest].map(|version| format!("{name}@{version}"));
        let advice = [format!("with `{newest}`"), format!("`{oldest}` keeps")];
        let out = ask(name).warning(i32::from(!was), &[&advice[0], &advice[1]]);
        assert_eq!(out, format!("{was}\n"));
        assert_eq!(ask(&oldest).quietly(i32::from(!was)), out);
        assert_eq!(ask(&newest).quietly(i32::from(was)), format!("{}\n", !was));
    }
}

#[test]
fn a_change_that_does_not_touch_the_answer_is_not_told() {
    run(&["match", "--syntax=java", "--search", r"\bcat\b", "a cat", "cats"]).quietly(1);
    run(&["compare", "--syntax=java", "--search", r"\b(cat|dog)\b", r"\b(dog|cat)\b"]).quietly(0);
    run(&["compare", "--syntax=pcre", r"(*UCP)\w+", r"(*UCP)\w\w*"]).quietly(0);
    run(&["translate", "--syntax=python", "--search", r"a\Bb", "--to=go"]).quietly(0);
}

#[test]
fn every_subcommand_tells_of_the_newest() {
    let told = &["pcre@10.47"];
    run(&["compare", "--syntax=pcre", "a{,2}", "a?a?"]).warning(0, &["the answer is `=`"]);
    run(&["compare", "--syntax=pcre", "--matches", "a{,2}", "a{0,2}"]).warning(1, told);
    run(&["examples", "--syntax=pcre", "a{,2}"]).warning(0, told);
    run(&["show", "--syntax=pcre", "a{,2}"]).warning(0, told);
    run(&["translate", "--syntax=pcre", "a{,2}", "--to=go"]).warning(0, told);
    run(&["translate", "--syntax=pcre", "--captures", "a{,2}", "--to=go"]).warning(0, told);
    feed(&["audit", "--syntax=pcre"], "a{,2}\na\n").warning(0, told);
    feed(&["judge", "--syntax=pcre"], "a|b a\na{,2} a\nb{,2} b\n").warning(0, &["<stdin>:2:2"]);
    let pair = r#"{"left": "a{,2}", "right": "a{0,2}"}"#;
    feed(&["judge", "--syntax=pcre", "--format=jsonl", "--matches"], pair).warning(0, told);
    run(&["match", "--syntax=pcre", r"\xz", "z"]).warning(1, &["pcre@10.47 refuses it"]);
}

#[test]
fn each_side_has_its_own_version() {
    let sides = ["--left-syntax=pcre@10.42", "--right-syntax=pcre@10.43"];
    let out = run(&["compare", sides[0], sides[1], "a{,1}", "a{,1}"]).quietly(0);
    assert!(out.starts_with('!'), "{out}");
    let out = run(&["compare", sides[1], "--alphabet=ab", "a?", "a{,1}"]).quietly(0);
    assert!(out.starts_with('='), "{out}");
    let out = run(&["compare", "--syntax=pcre@10.47", "--matches", "a{,2}", "a{0,2}"]).quietly(0);
    assert_eq!(out, "same\n");
    let out = run(&["translate", "--syntax=pcre@10.47", "a{,2}", "--to=pcre@10.47"]).quietly(0);
    assert_eq!(out, "a{0,2}\n");
}

#[test]
fn a_version_is_checked() {
    let ask = |syntax, pattern| run(&["match", "--syntax", syntax, pattern, "a"]);
    for syntax in ["python@3.14.1", "java@21.0.5", "javascript@22.11", "javascript@2025"] {
        ask(syntax, "a").quietly(0);
    }
    for syntax in ["pcre@10.30", "pcre@10", "pcre@47", "pcre@", "pcre@new", "pcre@10.47.1.1"] {
        ask(syntax, "a").error(&["no known version of pcre", "10.42 to 10.47"]);
    }
    ask("rust@1.11", "a").error(&["has no versions"]);
    ask("perl@5.36", "a").error(&["possible values"]);
    ask("java@31", "a").warning(0, &["is read as java@25"]);
    ask("go@1.21", "(?<n>a)").error(&["version 1.27 reads this pattern"]);
}
