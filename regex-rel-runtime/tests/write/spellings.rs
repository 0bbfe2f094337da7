//! What comes out for a pattern of each kind. A proof cannot tell whether that is fit to paste.

use regex_rel_runtime::Mode::{Search, Whole};
use regex_rel_runtime::Syntax::*;
use regex_rel_runtime::{Language, Mode, Options, Relation, Syntax};

use crate::read;
use crate::support::rust;

/// Each row is a source and its syntax, then a target and the text in it.
fn check(mode: Mode, rows: &[(Syntax, &str, Syntax, &str)]) {
    let mut wrong = Vec::new();
    for &(from, pattern, to, expected) in rows {
        let written = read(pattern, from, mode).to_pattern(to, mode);
        if written.as_deref() != Ok(expected) {
            wrong.push(format!(
                "{pattern} in {to}: {}",
                written.unwrap_or_else(|error| error.to_string())
            ));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn text_that_means_the_same_is_left_alone() {
    check(
        Search,
        &[
            (Go, r"^[_A-Z]{1}\.(?:x)", Rust, r"^[_A-Z]{1}\.(?:x)"),
            (Go, "^[0-9]+$", JavaScript, "/^[0-9]+$/u"),
            (JavaScript, "/^[z-]+$/u", Go, "^[z-]+$"),
            (JavaScript, r"/^.{1,64}$/", JavaScript, r"/^.{1,64}$/"),
            (JavaScript, "a/b", JavaScript, r"/a\/b/u"),
        ],
    );
}

#[test]
fn classes_and_anchors_get_the_names_of_the_target() {
    check(
        Search,
        &[
            (Python, r"^\d+\w$", Rust, r"^\d+[\p{L}\p{N}_]\n?$"),
            (Python, r"^\d+$", JavaScript, r"/^\p{Nd}+\n?$/u"),
            (Python, r"^\d+$", Pcre, r"^\p{Nd}+$"),
            (Python, r"[^\uD7FF\uE000]", Rust, r"[^\uD7FF-\uE000]"),
            (Go, r"[^\pN\p{Co}\x{D7FF}]", Rust, r"[^\p{N}\p{Co}\uD7FF-\uE000]"),
            (Rust, r"(?-u:\b)id", Fancy, "(?<![a-zA-Z0-9_])id"),
            (Pcre, "(?=a)+.", Fancy, "(?=a)."),
            (Go, r"^\d.$", Python, r"^[0-9].\Z"),
            (Go, r"\bid\b.", Rust, r"(?-u:\b)id(?-u:\b)."),
            (JavaScript, r"/\s./", Rust, r"[\s\uFEFF--\x85][^\n\r\u2028\u2029]"),
            (Rust, r"\p{Greek}[\p{Lu}--A]", JavaScript, r"/\p{sc=Greek}[^\P{Lu}A]/u"),
            (Rust, r"[+-9][ -~][^\s\S]?😀\x{E0001}", Python, r"[0-9+,./-][ -~]😀\U000E0001"),
        ],
    );
}

#[test]
fn flags_are_used_where_they_shorten() {
    check(
        Search,
        &[
            (JavaScript, "/select|insert/i", Rust, "(?i-u)select|insert"),
            (Python, "(?i)create table(?-i:XYZ)", Go, "(?i)create table(?-i:XYZ)"),
            (Go, r"\w+\.\w+\.\w+", Python, r"(?a)\w+\.\w+\.\w+"),
            (Pcre, r"(?ms)^a.\d", Rust, "(?ms)^a.[0-9]"),
        ],
    );
}

#[test]
fn groups_are_all_kept_or_all_dropped() {
    check(
        Search,
        &[
            (Python, r"(?P<a_b>\d+?)(x)", JavaScript, r"/(?<a_b>\p{Nd}+?)(x)/u"),
            (Python, r"(?P<a_b>x)(?P<c>y)", Java, "(x)(?<c>y)"),
            (Fancy, "(a)(?!b)(c|d)", Rust, "(a)(c|d)"),
            (Fancy, "(a)(?!bb)(b?)[bc]", Rust, "a(?:b?c|b(?:$|[^b]))"),
        ],
    );
}

#[test]
fn look_around_is_removed_in_the_shape_of_the_pattern() {
    check(
        Search,
        &[
            (Fancy, "(?<=a)b(?=c+d)", Rust, "abc+d"),
            (Fancy, "(?<!:):(?!:)", Go, "(?:^|[^:]):(?:$|[^:])"),
            (Fancy, "^(?!0)[0-9]{1,9}$", Rust, "^[1-9][0-9]{0,8}$"),
            (Fancy, "^[a-z-]+(?<!-)$", Rust, "^[a-z-]*[a-z]$"),
            (Fancy, r"x.(?!\by)[a-z]", Rust, r"x(?:.[a-xz]|\w[a-z])"),
            (Pcre, "^[^:]++://[^/]++", Rust, "^[^:]+://[^/]+"),
            (Python, r"\bid\b", Go, r"(?:^|[^\p{L}\p{N}_])id(?:$|[^\p{L}\p{N}_])"),
            (Python, r"\bid\b", JavaScript, r"/(?<![\p{L}\p{N}_])id(?![\p{L}\p{N}_])/u"),
        ],
    );
    check(Whole, &[(Python, r"\bid\b$", Rust, "id"), (Python, "^id$", Rust, "^id$")]);
}

#[test]
fn look_behind_fits_the_target() {
    check(
        Search,
        &[
            (JavaScript, "/(?<!a|bc)d/u", Python, "(?<!a)(?<!bc)d"),
            (JavaScript, "/(?<=ab+)c/u", Pcre, "ab+c"),
            (Fancy, r"(?<=\p{L})b+(?<!cb)", Java, r"\p{L}b+(?<!cb)"),
        ],
    );
}

#[test]
fn counts_fit_the_target() {
    check(
        Whole,
        &[
            (Rust, "a{2,2500}", Go, "a{2,1000}a{0,1000}a{0,500}"),
            (Rust, "(?:a{400}b){3,}", Go, "(?:a{400}b){2}(?:a{400}b)+"),
            (Rust, "a{70000}", Pcre, "a{65535}a{4465}"),
        ],
    );
}

#[test]
fn code_units_become_characters() {
    check(
        Whole,
        &[
            (JavaScript, "/😀|[^a]+/", Rust, "😀|[^a]+"),
            (JavaScript, "/a[^a]a/", Rust, r"a[^a\x{10000}-\x{10FFFF}]a"),
            (JavaScript, r"/\ud83d[\ude00-\ude4f]/", Go, r"[\x{1F600}-\x{1F64F}]"),
        ],
    );
}

#[test]
fn the_classroom_syntaxes_spell_everything_out() {
    check(
        Whole,
        &[
            (Rust, "^[ab]{1,2}c+$", Textbook, "(a|b)(a|b)?c+"),
            (Textbook, "(a|E)b", Dragon, "(a|e)b"),
            (Rust, "[01]?2+", Algebraic, "(0+1+_)22*"),
            (Rust, "(?s).*[01]{3}1?2+", Math, "Σ*(0+1)^{3}(1+ε)2⁺"),
            (Rust, r"a\.b{2}", Literal, "a.bb"),
            (Rust, "a|a", Literal, "a"),
            (Rust, "a^b", Textbook, "∅"),
            (Textbook, "∅", Go, r"[^\s\S]"),
            (Textbook, "E", JavaScript, "/(?:)/u"),
            (Literal, "1+1/2", JavaScript, r"/1\+1\/2/u"),
        ],
    );
}

#[test]
fn the_mode_can_change() {
    let write = |pattern, from, to| read(pattern, Rust, from).to_pattern(Rust, to).unwrap();
    assert_eq!(write("a|b", Whole, Search), "^(?:a|b)$");
    assert_eq!(write("(?s).*ab", Whole, Search), "ab$");
    assert_eq!(write("^ab", Search, Whole), "(?s)ab.*");
}

#[test]
fn operators_become_look_ahead_or_come_from_the_dfa() {
    let search = |pattern| read(pattern, Rust, Search);
    let write = |language: Language, syntax, mode| language.to_pattern(syntax, mode).unwrap();
    let (name, keyword) = (rust("[a-z]+"), rust("if|else"));
    assert_eq!(write(name.difference(&keyword), Python, Whole), r"(?!(?:if|else)\Z)[a-z]+");
    assert_eq!(write(name.intersection(&rust("[a-f0-9]+")), Python, Whole), "[a-f]+");
    assert_eq!(write(rust("a$").concat(&keyword.repeat(2..)), Go, Whole), "a(?:if|else){2,}");
    assert_eq!(write(search("a").union(&search("^b")), Go, Search), "a|^b");
    assert_eq!(
        write(search("foo").intersection(&search("bar")), Go, Search),
        "(?s)foo.*bar|bar.*foo"
    );
    let both = read("Σ*aΣ*", Math, Whole).intersection(&read("Σ*b", Math, Whole));
    assert_eq!(write(both, Math, Whole), "Σ*a(b*Σ)*b⁺");
    assert_eq!(write(search("ab").complement().complement(), Literal, Search), "ab");
}

#[test]
fn javascript_gains_no_flag_but_u_and_is_valid_under_v() {
    check(
        Search,
        &[
            (Go, "(?i)ask", JavaScript, r"/[aA][sSſ][kK\u212A]/u"),
            (Rust, "(?s)a.b.c.d", JavaScript, r"/a[\s\S]b[\s\S]c[\s\S]d/u"),
            (Go, "^[[:alpha:]-]+$", JavaScript, r"/^[a-zA-Z\-]+$/u"),
            (Go, "[(|){}/]", JavaScript, r"/[\(\)\/\{\|\}]/u"),
            (JavaScript, r"/[\w.-]+/u", JavaScript, r"/[\w.\-]+/u"),
            (JavaScript, "/ask/i", JavaScript, "/ask/i"),
            (JavaScript, "/(?i:a)b/u", JavaScript, "/[aA]b/u"),
        ],
    );
}

#[test]
fn a_result_means_the_same_in_every_version() {
    check(
        Search,
        &[
            (JavaScript, "/a{,3}/", Pcre, r"a\{,3\}"),
            (Rust, r"a\z", Python, r"a\Z"),
            (Rust, "(?<n>a)", Go, "(?P<n>a)"),
            (JavaScript, "/(?<=a|bc?)d/u", Pcre, "(?:a|bc?)d"),
            (Python, r"a\Bb", Python, r"a\Bb"),
        ],
    );
    let versions = [
        (Python, r"\B", 3, 14),
        (Java, r"\bid\b", 25, 0),
        (Go, r"\pC", 1, 25),
        (Pcre, r"(*UCP)^\w$", 10, 47),
    ];
    for (syntax, pattern, major, minor) in versions {
        let source = read(pattern, syntax, Search);
        let written = source.to_pattern(syntax, Search).unwrap();
        let newer = Options::new().mode(Search).version(major, minor);
        let relation = |text| Language::parse_with(text, syntax, newer).unwrap().relation(&source);
        assert_ne!(relation(pattern), Ok(Relation::Equal));
        assert_eq!(relation(&written), Ok(Relation::Equal), "{written}");
    }
}
