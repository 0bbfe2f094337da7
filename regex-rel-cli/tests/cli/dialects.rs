//! Look-around and the syntaxes of other engines, in every subcommand.

use crate::{feed, run};

#[test]
fn every_subcommand_takes_look_around() {
    let pattern = "(?!b)[ab]{2}(?<!a)";
    assert!(run(&["compare", pattern, "ab"]).quietly(0).starts_with('='));
    assert_eq!(run(&["match", pattern, "ab", "bb"]).quietly(1), "true\nfalse\n");
    assert_eq!(run(&["examples", pattern]).quietly(0), "ab\n");
    assert_eq!(run(&["show", pattern]).quietly(0), run(&["show", "ab"]).quietly(0));
    assert_eq!(feed(&["judge", "--syntax", "fancy"], format!("{pattern} ab?")).quietly(0), "<\n");
    let audit = feed(&["audit", "--syntax", "fancy"], format!("{pattern}\nab\n")).quietly(1);
    assert!(audit.starts_with("line 2: shadowed by line 1"));
}

#[test]
fn a_stage_without_a_textbook_form_says_so() {
    for stage in ["nfa", "positions", "dfa"] {
        let show = |syntax, pattern| run(&["show", pattern, "--syntax", syntax, "--stage", stage]);
        show("fancy", "a(?=b).").error(&["no textbook form for look-around", "--stage minimal"]);
        show("javascript", "a.").error(&["no textbook form", "UTF-16"]);
        assert_eq!(show("javascript", "/ab*/").quietly(0), show("rust", "ab*").quietly(0));
    }
    run(&["show", "a.", "--syntax", "javascript"]).quietly(0);
}

#[test]
fn each_side_can_have_its_own_syntax() {
    let sides = ["--search", "--syntax", "go", "--left-syntax", "python"];
    let out = run(&[&["compare", "^a$", "^a$"][..], &sides].concat()).quietly(0);
    assert!(out.starts_with(">\nleft only:  \"a\\n\"") && out.contains("note: in Python"), "{out}");
    for (format, input, expected) in [
        ("relation", "a. a.", ">"),
        ("equivalence", "a.\na[.]\na[.]\na.", "NO\nYES"),
        ("jsonl", r#"{"left": "a.", "right": "a."}"#, r#"{"relation":">"}"#),
    ] {
        let sides = ["--left-syntax", "rust", "--right-syntax", "literal", "--no-witnesses"];
        let out = feed(&[&["judge", "--format", format][..], &sides].concat(), input).quietly(0);
        assert_eq!(out.trim_end(), expected);
    }
}

#[test]
fn a_translation_has_the_same_strings() {
    for to in ["rust", "fancy", "javascript", "python", "pcre", "java", "go"] {
        for mode in ["--whole", "--search"] {
            let source = r"^(?!0)\d+$";
            let translated = run(&["translate", source, "--syntax", "python", "--to", to, mode]);
            // Without look-ahead, a match has to take the line end that Python's `$` stops before.
            let moves_match = mode == "--search" && ["rust", "go"].contains(&to);
            let out = if moves_match {
                translated.warning(0, &["other spans"])
            } else {
                translated.quietly(0)
            };
            let sides = ["--left-syntax", "python", "--right-syntax", to, mode, "--expect", "="];
            assert_eq!(run(&[&["compare", source, out.trim_end()][..], &sides].concat()).code, 0);
        }
    }
    let out = run(&["translate", "[a-c]", "--and", "[b-z]", "--not", "c", "--to", "textbook"]);
    assert_eq!(out.quietly(0), "b\n");
    run(&["translate", "[0-9]", "--to", "textbook"]).error(&["textbook"]);
}
