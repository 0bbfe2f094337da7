//! `--matches` and `--captures`, and the warnings without them.

use serde_json::json;

use crate::{feed, run};

#[test]
fn compare_says_same_or_shows_a_search() {
    assert_eq!(run(&["compare", "--matches", "int|in", "int?"]).quietly(0), "same\n");
    assert_eq!(run(&["compare", "--matches", "(a)b", "a(b)"]).quietly(0), "same\n");
    assert_eq!(
        run(&["compare", "--captures", "(a)b", "a(b)"]).quietly(1),
        "different\nin \"ab\", both find \"ab\" at 0..2\n\
         group 1 is \"a\" at 0..1 on the left, and \"b\" at 1..2 on the right\n"
    );
    assert_eq!(run(&["compare", "--matches", "--witness", "a|ab", "ab|a"]).quietly(1), "\"ab\"\n");
    let across = ["compare", "--matches", "--right-syntax", "javascript", r"\d", r"/\d/"];
    assert!(run(&across).quietly(1).contains("the right finds nothing\nnote: "));
}

#[test]
fn a_pattern_is_rust_or_fancy_unless_its_syntax_is_named() {
    assert_eq!(run(&["compare", "--matches", "E+?", "E"]).quietly(0), "same\n");
    assert_eq!(run(&["compare", "--matches", "a(?=b)", "(?=ab)a"]).quietly(0), "same\n");
    run(&["compare", "--matches", "--syntax", "textbook", "a", "a"]).error(&["prefers no match"]);
    run(&["compare", "--matches", "--syntax", "pcre", r"a\Kb", "b"]).error(&[r"`\K`", "^^"]);
    let pasted = run(&["compare", "--matches", "/a+/g", "/aa*/"]);
    assert!(
        pasted
            .warning(1, &["with `--syntax javascript`, the answer is `same`"])
            .starts_with("different")
    );
}

#[test]
fn json_has_every_span() {
    let answer = |left, right| run(&["compare", "--captures", "--json", left, right]).out;
    assert_eq!(answer("a+", "aa*"), "{\"same\":true}\n");
    assert_eq!(
        answer("a|ab", "ab|a"),
        "{\"same\":false,\"text\":\"ab\",\"start\":0,\"left\":[[0,1]],\"right\":[[0,2]]}\n"
    );
    assert!(answer("é(a)?", "é(a|)").ends_with("\"left\":[[0,2],null],\"right\":[[0,2],[2,2]]}\n"));
    assert!(answer("a", "ab").ends_with("\"right\":null}\n"));
    assert!(answer("(", "a").starts_with("{\"error\":"));
    let retry = run(&["compare", "--matches", "--json", "--syntax", "python", "a??", ""]);
    assert_eq!(retry.objects()[0]["after_empty_match"], true);
}

#[test]
fn judge_answers_in_each_format() {
    let lines = "{\"left\":\"a+\",\"right\":\"aa*\"}\n{\"left\":\"(\",\"right\":\"\"}\n{\"left\":\"a+\",\"right\":\"a\"}\n";
    let judged = feed(&["judge", "--format", "jsonl", "--matches"], lines);
    let different =
        json!({ "same": false, "text": "aa", "start": 0, "left": [[0, 2]], "right": [[0, 1]] });
    assert_eq!(
        (judged.code, &judged.objects()[0], &judged.objects()[2]),
        (2, &json!({ "same": true }), &different)
    );
    let brief = feed(&["judge", "--format", "jsonl", "--matches", "--no-witnesses"], lines);
    assert_eq!(brief.objects()[2], json!({ "same": false }));
    assert_eq!(
        feed(&["judge", "--captures"], "2\na+ aa*\n(a) a\n").quietly(0),
        "same\ndifferent\n"
    );
    let pairs = "e+\nee*\na|ab\nab|a\n#\n";
    assert_eq!(
        feed(&["judge", "--format", "equivalence", "--matches"], pairs).quietly(0),
        "YES\nNO\n"
    );
}

#[test]
fn what_is_about_sets_cannot_be_combined() {
    run(&["--whole", "compare", "--matches", "a", "a"])
        .error(&["`--matches` cannot be used with `--whole`"]);
    run(&["compare", "--captures", "--alphabet", "ab", "a", "a"]).error(&["`--alphabet`"]);
    run(&["compare", "--matches", "--expect", "=", "a", "a"]).error(&["--expect"]);
    run(&["translate", "--matches", "a", "--not", "b", "--to", "go"])
        .error(&["`--and` or `--not`"]);
}

#[test]
fn an_equality_that_hides_a_difference_draws_a_warning() {
    let searched = run(&["compare", "--search", "[0-9]+", "[0-9]"]);
    assert!(
        searched
            .warning(0, &["their matches differ", "\"00\" at 0..2", "`--matches`"])
            .starts_with("=\n")
    );
    run(&["compare", "--search", "a|ab", "ab|a"]).warning(0, &["`--matches`"]);
    run(&["compare", "--syntax", "go", "(a)b", "a(b)"]).warning(0, &["group 1", "`--captures`"]);
    for quiet in [
        &["a|ab", "ab|a"][..],
        &["--search", "a+", "aa*"],
        &["--search", "--syntax", "textbook", "a+", "a"],
    ] {
        assert!(run(&[&["compare"], quiet].concat()).quietly(0).starts_with("=\n"));
    }
}

#[test]
fn a_translation_for_a_search_keeps_all_that_it_can() {
    let translate =
        |flag, pattern, to| run(&["translate", flag, "--syntax", "python", pattern, "--to", to]);
    assert_eq!(
        translate("--search", "(?P<n>[a-z]++)|!", "javascript").quietly(0),
        "/(?<n>[a-z]+)|!/u\n"
    );
    for flag in ["--search", "--matches"] {
        let matches = translate(flag, "(?:(a)|b)+", "javascript");
        assert_eq!(matches.warning(0, &["has lost the groups", "group 1"]), "/(?:a|b)+/u\n");
    }
    translate("--captures", "(?:(a)|b)+", "javascript").error(&["the same captures", "`--search`"]);
    assert_eq!(translate("--search", "a(?=b)", "go").warning(0, &["may find other spans"]), "ab\n");
    translate("--matches", "a(?=b)", "go").error(&["the same matches"]);
    let renamed = translate("--captures", "(?P<first_name>a)", "java");
    assert_eq!(renamed.warning(0, &["group 1 has lost its name", "`first_name`"]), "(a)\n");
}
