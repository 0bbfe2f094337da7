//! `compare`, `match` and `examples`.

use serde_json::json;

use crate::{feed, run};

#[test]
fn compare_prints_the_symbol_and_then_the_witnesses() {
    let expected = "!\nleft only:  \"m\"\nright only: \"s\"\nboth:       \"p\"\n";
    assert_eq!(run(&["compare", "[m-r]", "[p-z]"]).quietly(0), expected);
    let unicode = run(&["compare", r"-?\d+", "-?[0-9]+"]).quietly(0);
    assert!(
        unicode.starts_with(">\nleft only:  \"٠\" (U+0660)\n") && unicode.contains("note: `\\d`")
    );
    let object = json!({"relation": "<", "left_only": null, "right_only": "", "both": "a"});
    assert_eq!(run(&["compare", "a", "a?", "--json"]).objects(), [object]);
    assert_eq!(run(&["compare", "(", "a", "--json"]).objects()[0]["error"]["kind"], "syntax");
}

#[test]
fn witness_prints_the_shorter_difference_alone() {
    let witness = |left, right| {
        run(&["compare", "--witness", "--syntax", "algebraic", left, right]).quietly(0)
    };
    assert_eq!(witness("a*", "(_|a|aa)"), "\"aaa\"\n");
    assert_eq!(witness("ab(ab)*", "a(ba)*b"), "None\n");
    assert_eq!(witness("aaa", "é'"), "\"\\u{e9}'\"\n");
}

#[test]
fn expect_sets_the_exit_status() {
    for (claim, code) in [
        ("<", 0),
        ("<=", 0),
        ("!=", 0),
        ("overlaps", 0),
        ("=", 1),
        ("==", 1),
        (">", 1),
        (">=", 1),
        ("!", 1),
        ("disjoint", 1),
        ("within", 2),
    ] {
        let run = run(&["compare", "a", "a?", "--expect", claim]);
        assert_eq!((run.code, run.err.is_empty()), (code, code == 0), "{claim}");
    }
}

#[test]
fn a_doubtful_syntax_draws_a_warning_until_it_is_chosen() {
    let doubted = run(&["match", "Error", "rror"]);
    assert_eq!((doubted.code, &*doubted.out), (0, "true\n"));
    assert!(doubted.err.starts_with("warning") && doubted.err.contains("`--syntax rust`"));
    assert_eq!(run(&["match", "Error", "rror", "--syntax", "rust"]).quietly(1), "false\n");
}

#[test]
fn match_takes_arguments_or_lines() {
    assert_eq!(
        run(&["match", "--syntax", "algebraic", "(ab)*", "abab", "aba"]).quietly(1),
        "true\nfalse\n"
    );
    assert_eq!(run(&["match", "-?[0-9]", "-1", "2"]).quietly(0), "true\ntrue\n");
    assert_eq!(feed(&["match", "a?"], "a\r\n\n a").quietly(1), "true\ntrue\nfalse\n");
    assert_eq!(feed(&["match", "b", "--search"], "abc\n").quietly(0), "true\n");
}

#[test]
fn a_mistyped_option_is_no_pattern() {
    assert_eq!(run(&["match", "--serach", "a", "b"]).code, 2);
    assert_eq!(run(&["match", "--", "--all", "--all"]).quietly(0), "true\n");
}

#[test]
fn random_examples_match_and_follow_their_seed() {
    let list = |seed| {
        let selection = ["[a-z]{4,9}", "--and", ".*q.*", "--not", ".*u.*"];
        run(&[&["examples", "--random", "--seed", seed][..], &selection].concat()).quietly(0)
    };
    let strings = list("1");
    let is_selected = |s: &str| (4..=9).contains(&s.len()) && s.contains('q') && !s.contains('u');
    assert_eq!(strings.lines().filter(|string| is_selected(string)).count(), 10, "{strings}");
    assert!(strings == list("1") && strings != list("2"));
    let unseeded = || run(&["examples", "--random", "[a-z]{20}"]).quietly(0);
    assert_ne!(unseeded(), unseeded());
    run(&["examples", "a", "--seed", "1"]).error(&["--random"]);
}

#[test]
fn examples_come_shortest_first() {
    assert_eq!(
        run(&["examples", "(a|b)*", "-n", "4", "--not", "a+", "--not", "ab"]).quietly(0),
        "\nb\nba\nbb\n"
    );
    assert_eq!(run(&["examples", r#"[é\n"]"#]).quietly(0), "\"\\\"\"\n\"\\n\"\né\n");
    assert_eq!(run(&["examples", "a*"]).quietly(0).lines().count(), 10);
    assert_eq!(run(&["examples", "a", "--not", "."]).quietly(0), "");
}
