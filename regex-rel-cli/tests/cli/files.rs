//! Files as people save them.

use crate::{assert_snapshot, feed};

const FORMATS: [(&[&str], &str); 5] = [
    (&["judge"], "3\na a?\nε|a (a|E)\nb* b\n"),
    (&["judge", "--format", "equivalence"], "a?\na|e\nb\nb*\n#\n"),
    (
        &["judge", "--format", "jsonl"],
        "{\"left\": \"é\", \"right\": \".\"}\n{\"left\": \"a\", \"right\": \"a\"}\n",
    ),
    (&["audit", "--json"], "é+\nab\né\n"),
    (&["audit", "--extract", "^rule (.*)$"], "rule é+\n# none\nrule é\n"),
];

fn encodings(text: &str) -> [Vec<u8>; 6] {
    let marked = format!("\u{FEFF}{text}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        format!("{text}\n\n\x1A").into(),
    ]
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    for (arguments, clean) in FORMATS {
        let expected = feed(arguments, clean);
        assert_eq!(expected.err, "");
        for variant in encodings(clean) {
            assert_eq!(feed(arguments, variant).quietly(expected.code), expected.out);
        }
    }
}

#[test]
fn spacing_makes_no_difference_to_judge() {
    for &(arguments, clean) in &FORMATS[..3] {
        let expected = feed(arguments, clean).quietly(0);
        let spaced = ["\t", "   ", "\u{A0}", "\u{3000}"].map(|space| clean.replace(' ', space));
        let padded = [" \t\n\u{A0} ", "\n\n \n"].map(|line_end| clean.replace('\n', line_end));
        let bare = clean.replace("3\n", "").replace('#', "");
        for variant in spaced.into_iter().chain(padded).chain([bare]) {
            assert_eq!(feed(arguments, &variant).quietly(0), expected, "{variant:?}");
        }
    }
}

#[test]
fn a_wrong_count_is_reported_and_every_line_is_judged() {
    for count in ["1", "3", "99999999999999999999999"] {
        let run = feed(&["judge"], format!("{count}\na a\na b\n"));
        assert_eq!((run.code, &*run.out), (0, "=\n!\n"));
        assert!(
            run.err.contains(&format!("the count says {count}, but 2 lines follow")),
            "{}",
            run.err
        );
    }
}

#[test]
fn what_is_ambiguous_costs_only_its_own_entry() {
    let relation =
        ["Homework 3\n7\n（a) a\na｜b a\naB a\na b c\nab\n".as_bytes(), b"a\xE9 a\n", b"a a\n"];
    let equivalence = ["Homework\na\na\n# part 2\naE\na\nb\nb\nc\n#\nignored\n".as_bytes()];
    let jsonl = [r#"pairs
{"left": "\d", "right": "a"}
{"left": "a"}
{"left": 1, "right": "a"}
{"left": "a", "right": "\u00e9\\d("}
{"left": "a", "right": "a"}"#
        .as_bytes()];
    let mut transcript = String::new();
    for (format, input) in
        [("relation", &relation[..]), ("equivalence", &equivalence), ("jsonl", &jsonl)]
    {
        let run = feed(&["judge", "--format", format], input.concat());
        assert_eq!(run.code, 2);
        transcript += &format!("== {format}\n{}-- standard error\n{}\n", run.out, run.err);
    }
    assert_snapshot("ambiguous.txt", transcript);
}

#[test]
fn broken_utf16_is_not_guessed_at() {
    let units = "\u{FEFF}a\n".encode_utf16().chain([0xD800]).chain("\nb\n".encode_utf16());
    let run = feed(&["match", "."], units.flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!((run.code, &*run.out), (2, "true\nerror\ntrue\n"));
    assert!(run.err.contains("<stdin>:2:1"), "{}", run.err);
}

#[test]
fn a_zero_in_a_string_is_not_taken_for_utf16() {
    for (input, lines) in [("a\0", 1), ("\0a", 1), ("a\0\n", 1), ("a\0b\0", 1), ("a\0\nb\0\n", 2)] {
        assert_eq!(feed(&["match", "[ab]+"], input).quietly(1), "false\n".repeat(lines));
        assert_eq!(feed(&["match", r"[ab\x00]{2,}"], input).quietly(0), "true\n".repeat(lines));
    }
    for unmarked in ["a\0\n\0b\0", "\0a\0\r\0\n\0b"] {
        assert_eq!(feed(&["match", "[ab]"], unmarked).quietly(0), "true\ntrue\n");
    }
}

#[test]
fn a_bad_first_line_does_not_shift_the_pairs() {
    let titles = ["HW", "Homework 1?", "作业一", "Case 1:", "12", "```"]
        .map(|title| format!("{title}\na\na\n"));
    let typos = ["Abba", "(abab", "（abab）", "A", "a b"].map(|typo| format!("{typo}\nabba\n"));
    for start in titles.into_iter().chain(typos) {
        for end in ["#\n", ""] {
            let run =
                feed(&["judge", "--format", "equivalence"], format!("{start}b\nb\nc\nc\n{end}"));
            assert!(
                run.out.starts_with("error\n") && run.out.lines().skip(1).all(|line| line == "YES"),
                "{start}{end}: {run:?}"
            );
        }
    }
}

#[test]
fn joined_files_keep_their_meaning() {
    assert_eq!(feed(&["judge"], "\u{FEFF}1\na a\n".repeat(2)).quietly(0), "=\n=\n");
    assert_eq!(feed(&["audit"], "\u{FEFF}a\n".repeat(2)).code, 1);
}
