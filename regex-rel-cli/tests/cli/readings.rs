//! Second readings: the answer stays, and a warning gives the other one where it matters.

use std::path::Path;

use regex_rel_runtime::{Language, Syntax};
use serde_json::Value;

use crate::{command, feed, finish, run};

#[test]
fn compare_gives_the_other_answer_and_the_flag_that_chooses_it() {
    for (left, right, first, flag, second, keep) in [
        ("(a+b)*", "(b*a*)*", "<", "--syntax math", "=", "--syntax textbook"),
        ("a+b", "b+a", "!", "--syntax math", "=", "--syntax textbook"),
        ("a*+b*", "a*b*", "=", "--syntax math", "<", "--syntax textbook"),
        ("1^*", "λ ∪ 11^*", "!", "--syntax math", "=", "--syntax rust"),
        ("0 | 1", "1 | 0", "!", "--syntax math", "=", "--syntax rust"),
        ("/^x+$/", "/^y+$/", "=", "--syntax javascript", "!", "--syntax rust"),
        ("/ab/i", "/AB/", "!", "--syntax javascript", ">", "--syntax rust"),
        ("[ab]*+b", "[ab]*b", "=", "--syntax pcre", "<", "--syntax rust"),
        ("[[[:alpha:]]+]", "[A-Za-z+]", "=", "--syntax pcre", "!", "--syntax rust"),
        ("^api", "^api$", "=", "--search", ">", "--whole"),
        ("^a|b$", "^(a|b)$", "=", "--search", ">", "--whole"),
        (r"\bcat\b", "cat", "=", "--search", "<", "--whole"),
        ("cat(?!s)", "cat", "=", "--search", "<", "--whole"),
    ] {
        let compare = |flags: &str| {
            let flags = flags.split_whitespace();
            run(&["compare", left, right].into_iter().chain(flags).collect::<Vec<_>>())
        };
        let advice = format!("with `{flag}`, the answer is `{second}`");
        let out = compare("").warning(0, &[&advice, &format!("`{keep}` keeps")]);
        assert!(out.starts_with(first), "{left}: {out}");
        assert!(compare(flag).out.starts_with(second), "{left}");
        let kept = compare(keep);
        assert!(kept.out == out && !kept.err.contains("keeps"), "{left}: {kept:?}");
    }
}

#[test]
fn the_same_relation_is_doubted_if_its_witness_or_the_claim_would_not_hold() {
    run(&["compare", "/a/i", "/b/i"]).warning(0, &["`!` too, but other strings show it"]);
    run(&["compare", "^a", "b$", "--expect", "disjoint"]).warning(0, &["the claim fails"]);
}

#[test]
fn ordinary_calls_are_quiet() {
    for arguments in [
        &["compare", "a+b", "aa*b"][..],
        &["compare", "ab+c", "ab*c"],
        &["compare", "(a+b)*", "(aa*b)*"],
        &["compare", "x+y+", "x*y*"],
        &["compare", "^[a-z]+$", "[a-z]+"],
        &["compare", "^a.*", "^a.*$"],
        &["compare", "^ab", "^ac"],
        &["compare", "/usr/", "/usr/(bin/)?"],
        &["compare", "/[^/]+/", "/[^/]*/"],
        &["compare", "[a-z&&[^[:xdigit:]]]", "[g-z]"],
        &["compare", "∅", "a"],
        &["compare", r"\d++x", "[0-9]+x"],
        &["examples", r"/\*.*\*/"],
        &["match", "go+gle", "google"],
        &["match", "[0-9]++x", "12x"],
        &["match", "^ab", "ab"],
        &["examples", "ab+c"],
        &["examples", "^ab"],
        &["show", "a+b+"],
        &["compare", "/v1/ids", "/v1/.*"],
        &["match", "/api/v", "/api/v"],
        &["compare", "--syntax=python", "^[a-z]+$", "[a-z]+"],
        &["compare", "--syntax=python", "^[a-z]+$", "^[a-z]*$"],
        &["compare", "--syntax=javascript", r"/^\p{L}$/u", r"/^\\A$/"],
        &["compare", "--syntax=go", "[[:alpha:][:digit:]]", r"\[:alpha:]"],
        &["compare", "--syntax=pcre", "/a/.*/x", "/b+/"],
        &["compare", "--syntax=math", r"\epsilon+a", "steps"],
        &["translate", "--syntax=java", r"\A[0-9]\z", "--to=go"],
    ] {
        assert_eq!(run(arguments).err, "", "{arguments:?}");
    }
}

#[test]
fn match_names_the_first_string_whose_answer_would_change() {
    let out = run(&["match", "x?+x", "xx", "x", "x"]).warning(0, &["pcre", "for \"x\" is false"]);
    assert_eq!(out, "true\ntrue\ntrue\n");
    feed(&["match", "^GET"], "PUT\nGET /\nGET /a\n").warning(1, &["--search", "\"GET /\" is true"]);
    run(&["match", "0+1", "1"]).warning(1, &["math"]);
}

#[test]
fn a_picture_a_list_and_a_translation_are_doubted_too() {
    run(&["show", "(a+b)*abb"]).warning(0, &["math", "it also matches \"babb\""]);
    run(&["examples", "/[ab]/i"]).warning(0, &["javascript"]);
    run(&["translate", "(0+1)*", "--to", "go"]).warning(0, &["math"]);
    run(&["translate", "^a", "--to", "textbook"]).warning(0, &["wrong for a search"]);
}

#[test]
fn patterns_with_both_anchors_are_doubted_where_a_search_tells_them_apart() {
    run(&["compare", "--left-syntax=python", "--right-syntax=javascript", "^a+$", "/^a+$/"])
        .warning(0, &["before a final line end", "with `--search`, the answer is `>`"]);
    run(&["compare", "--syntax=javascript", "/a+/", "/^a+$/"])
        .warning(0, &["has only a search", "the answer is `>`"]);
    run(&["translate", "--syntax=python", "^a+$", "--to=go"]).warning(0, &["wrong for a search"]);
}

#[test]
fn a_full_match_is_not_handed_to_an_engine_without_one_in_silence() {
    let arguments = ["translate", "--syntax=java", "[0-9]{5}", "--to=go", "--whole"];
    let out = run(&arguments[..4]).warning(0, &["go only searches", "`^(?:`"]);
    assert_eq!(run(&arguments).quietly(0), out);
}

#[test]
fn a_slip_is_told_in_a_named_syntax_too() {
    for (syntax, pattern, advice) in [
        ("fancy", "(?!0)[:digit:]", "`[[:digit:]]`"),
        ("go", "[:digit:]", "`[[:digit:]]`"),
        ("java", "[[:alpha:]]", "java has no POSIX classes"),
        ("javascript", r"/\p{L}/", "the flag `u`"),
        ("javascript", r"\Aa", "`^` and `$`"),
        ("pcre", "/admin/i", "`(?i)x`"),
        ("math", "a+epsilon", "`ε`"),
    ] {
        run(&["examples", "--syntax", syntax, pattern]).warning(0, &[advice]);
    }
}

#[test]
fn a_file_gets_each_warning_once() {
    let pairs = "a a\n(a+b)* (a*b*)*\n(b+a)* (a*b*)*\n";
    assert_eq!(feed(&["judge"], pairs).warning(0, &["<stdin>:2:3", "math"]), "=\n<\n<\n");
    // Whoever writes `|` does not mean union by `+`.
    feed(&["judge"], format!("{pairs}a|b a\n")).quietly(0);
    feed(&["judge", "--syntax", "textbook"], pairs).quietly(0);
    feed(&["judge", "--format", "equivalence"], "a+b\nb+a\n").warning(0, &["`YES`"]);
    feed(&["judge", "--format", "equivalence"], "(a+b)*\na*b*\n").quietly(0);
    let pair = "{\"left\": \"^a\", \"right\": \"a$\"}\n".repeat(2);
    feed(&["judge", "--format", "jsonl"], pair).warning(0, &["--search", "<stdin>:1:11"]);
}

#[test]
fn audit_names_a_rule_whose_fate_would_change() {
    let routes = "^blog/\n\n^blog/drafts/\n";
    let out = feed(&["audit"], routes).warning(0, &["`--search`, line 3 is shadowed by line 1"]);
    assert_eq!(out, "2 reachable, 0 shadowed, 0 undecided\n");
    assert_eq!(feed(&["audit", "--whole"], routes).quietly(0), out);
    feed(&["audit", "--search"], routes).quietly(1);
    feed(&["audit"], "^blog/\n^shop/\n").quietly(0);
    run(&["--search", "audit", "--whole"]).error(&["cannot be used with"]);
}

#[test]
fn a_pattern_that_matches_nothing_draws_a_warning() {
    for pattern in ["a^b", "[a&&b]", "^a$b$", "(?=a)b"] {
        assert_eq!(run(&["examples", pattern]).warning(0, &["matches no string"]), "");
    }
    run(&["examples", "a(?=b)"]).warning(0, &["matches no string", "--search"]);
    run(&["examples", r"\</a\>"]).warning(0, &["matches no string", "word boundaries"]);
    run(&["match", "/^a$/", "b"]).warning(1, &["matches no string", "--syntax javascript"]);
}

#[test]
fn a_class_from_another_engine_draws_a_warning() {
    run(&["match", "[:digit:]+", "1"]).warning(1, &["`[[:digit:]]`"]);
    run(&["match", "[a-z-[aeiou]]", "a"]).warning(0, &["`--[`"]);
    run(&["match", "[[:digit:]a-z--[aeiou]]", "a"]).quietly(1);
}

fn corpus(file: &str) -> Vec<Value> {
    let path = format!("{}/{file}", std::env::var("REGEX_REL_CORPUS").unwrap());
    let text = std::fs::read_to_string(path).unwrap();
    assert!(!text.is_empty());
    text.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn calls_from_public_reports_are_answered_or_warned() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("reports");
    std::fs::create_dir_all(&folder).unwrap();
    let mut wrong = Vec::new();
    for row in [corpus("readings.jsonl"), corpus("reports.jsonl")].concat() {
        for (name, text) in row["files"].as_object().into_iter().flatten() {
            std::fs::write(folder.join(name), text.as_str().unwrap()).unwrap();
        }
        let arguments: Vec<_> =
            row["args"].as_array().unwrap().iter().flat_map(Value::as_str).collect();
        let run = finish(
            command(&arguments).current_dir(&folder),
            row["stdin"].as_str().unwrap_or_default(),
        );
        let first = run.out.lines().next();
        let is_like = |shape| {
            let shape = Language::parse(shape, Syntax::Rust).unwrap().matcher().unwrap();
            first.is_some_and(|line| shape.is_match(line))
        };
        let is_right = row["first_line"].as_str().is_none_or(|line| first == Some(line))
            && row["first_line_like"].as_str().is_none_or(is_like)
            && row["never"].as_str().is_none_or(|line| first != Some(line))
            && row["stderr_has"].as_str().is_none_or(|part| run.err.contains(part))
            && (row["quiet"] != true || run.err.is_empty());
        wrong.extend((!is_right).then(|| format!("{row}: {run:?}")));
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
