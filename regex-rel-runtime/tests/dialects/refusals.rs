//! What each engine refuses, and what it takes but has no exact meaning here.

use regex_rel_runtime::Syntax::{Fancy, Go, Java, JavaScript, Pcre, Python};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

/// Each row has a pattern, the part of it at fault, and some words of the message.
fn check(kind: ErrorKind, rows: &[(Syntax, &str, &str, &str)]) {
    for &(syntax, pattern, culprit, cause) in rows {
        let options = Options::new().mode(Mode::Search);
        let error = Language::parse_with(pattern, syntax, options).expect_err(pattern);
        assert_eq!((error.kind(), &pattern[error.span().unwrap()]), (kind, culprit), "{error}");
        let names_engine = error.message().to_lowercase().contains(&syntax.to_string());
        assert!(error.message().contains(cause), "{error}");
        assert!(names_engine || syntax == Fancy, "{error}");
    }
}

#[test]
fn what_an_engine_refuses_is_a_syntax_error() {
    #[rustfmt::skip]
    check(ErrorKind::Syntax, &[
        (JavaScript, "/a(b/i", "(", "unclosed group"),
        (JavaScript, "/a/uv", "v", "flag"),
        (JavaScript, "(?i)a", "(?i)", "flags follow"),
        (JavaScript, "(?>a)", "(?>", "no atomic groups"),
        (JavaScript, "a++", "+", "cannot be repeated"),
        (JavaScript, "[😀-😎]", "😀-", "out of order"),
        (JavaScript, "(?<a>.)(?<a>.)", "(?<a>", "two groups"),
        (JavaScript, r"(?<a>.)\k<b>", r"\k<b>", "no such group"),
        (JavaScript, r"/[\w-.]/u", r"\w-.", "end of a range"),
        (JavaScript, r"/\-/u", r"\-", "unknown escape"),
        (JavaScript, "/a{/u", "{", "starts no count"),
        (JavaScript, r"/\p{greek}/u", r"\p{greek}", "unknown property"),
        (JavaScript, "/[(]/v", "(", "must be escaped"),
        (JavaScript, r"/[\w.-]+/v", "-", "`-` must be escaped"),
        (JavaScript, "/[ab--c]/v", "--", "in brackets"),
        (Python, "a(?i)", "(?i)", "at the start"),
        (Python, "(?a)(?u)", "(?u)", "exclude each other"),
        (Python, "(?<n>a)", "(?<", "`(?P<name>"),
        (Python, "(?<=a|bc)", "(?<=a|bc)", "one length"),
        (Python, r"\p{L}", r"\p", "unknown escape"),
        (Python, r"(a\1)", r"\1", "still open"),
        (Python, r"\1(a)", r"\1", "no such group"),
        (Python, r"(a)\1[", "[", "unclosed class"),
        (Python, "^*", "*", "cannot be repeated"),
        (Pcre, "a{65536}", "{65536}", "at most 65535"),
        (Pcre, "a{2,1}", "{2,1}", "out of order"),
        (Pcre, "(?<=a+)", "(?<=a+)", "at most 255"),
        (Pcre, "[:alpha:]", "[:alpha:]", "needs brackets"),
        (Pcre, "[[:nope:]]", "[:nope:]", "unknown POSIX class"),
        (Pcre, r"\x{D800}", r"\x{D800}", "no character"),
        (Pcre, r"\p{Letter}", r"\p{Letter}", "unknown property"),
        (Pcre, "a(*UCP)", "(*UCP", "not at the start"),
        (Java, "a{,2}", "{", "starts no count"),
        (Java, "(?<a_b>c)", "(?<a_", "no name"),
        (Java, "(?<=(?:a|b){2})", "(?<=(?:a|b){2})", "greatest length"),
        (Java, r"[\b]", r"\b", "unknown escape"),
        (Java, r"\p{Greek}", r"\p{Greek}", "unknown property"),
        (Go, "a(?=b)", "(?=", "no look-around"),
        (Go, r"(a)\1", r"\1", "no backreferences"),
        (Go, "(a{100}){11}", "{11}", "over 1000"),
        (Go, "a**", "*", "cannot be repeated"),
        (Go, r"\p{Grek}", r"\p{Grek}", "unknown property"),
        (Go, "a)", ")", "unopened group"),
        (Fancy, "(?=a)[z-a]", "z-a", "range"),
    ]);
}

#[test]
fn what_has_no_exact_meaning_is_named() {
    #[rustfmt::skip]
    check(ErrorKind::Unsupported, &[
        (JavaScript, r"(a+)\1", r"\1", "over 256 strings"),
        (JavaScript, r"/[\q{ab}]/v", r"\q{", "a string in a class"),
        (JavaScript, r"/\p{RGI_Emoji}/v", r"\p{RGI_Emoji}", "property of strings"),
        (Python, "(?P<n>.)(?P=n)", "(?P=n)", "over 256 strings"),
        (Python, r"(?:(a)|b\1)+", r"\1", "a round of a loop"),
        (JavaScript, r"(?<=\1(a))", r"\1", "look-behind"),
        (Java, r"(?:(?=(a))b)?\1", r"\1", "a path which failed"),
        (Pcre, r"(?>(a*(a|b))\2)", r"\2", "an atomic group"),
        (Python, "(a)(?(1)b)", "(?(", "conditional"),
        (Python, r"\N{COMMA}", r"\N{COMMA}", "by its name"),
        (Pcre, r"(a*)\g{-1}", r"\g{-1}", "backreference"),
        (Pcre, "a(?R)?", "(?R", "recursion"),
        (Pcre, "a(*SKIP)", "(*SKIP", "verb"),
        (Pcre, "(*CRLF)a", "(*CRLF", "`(*CRLF`"),
        (Pcre, r"\X", r"\X", "grapheme"),
        (Pcre, r"\p{bc=L}", r"\p{bc=L}", "bidirectional"),
        (Pcre, "c(?>(a?)*b)", "(?>(a?)*b)", "empty string"),
        (Java, "(?c)a", "(?c", "canonical"),
        (Java, r"\p{InOgham}", r"\p{InOgham}", "block"),
        (Java, "(?<=a+)b", "(?<=a+)", "unbounded"),
        (Java, "(?<=.{1,2})b", "(?<=.{1,2})", "surrogate pair"),
        (Java, r"(?<!\x{1F600}?+)", r"(?<!\x{1F600}?+)", "surrogate pair"),
        (Java, r"(?U)(?<=\d)a(?<=\d{1,2})", r"(?<=\d{1,2})", "surrogate pair"),
        (Java, r"\c\Q.", r"\c\Q", "control character"),
        (Java, "(?<!a).", "(?<!a).", "surrogate pair"),
        (Java, "(?:^|a){2}", "(?:^|a){2}", "only in places"),
        (Java, "[a&&[b]&c]", "&", "`&`"),
        (Fancy, r"(?=a)(a)\1", r"\1", "backreference"),
        (Fancy, "(a)(?(1)b)", "(?", "conditional"),
        (Fancy, "(?x)[a b]", " ", "fancy-regex"),
        (Fancy, "(a*)*+", "(a*)*+", "empty string"),
    ]);
}

#[test]
fn what_an_engine_gets_wrong_is_refused_with_a_remedy() {
    #[rustfmt::skip]
    check(ErrorKind::Unsupported, &[
        (Pcre, r"(.*)\R", r"\R", "(*NO_AUTO_POSSESS)"),
        (Pcre, r"\S+a?(\h|b)", r"(\h|b)", "(*NO_AUTO_POSSESS)"),
        (Pcre, r"\PL*\PN", r"\PN", "(*NO_AUTO_POSSESS)"),
        (Pcre, "a*(?:b)?+a", "(?:b)?+", "(*NO_AUTO_POSSESS)"),
        (Pcre, "(?=a)b?a", "a", "(*NO_START_OPT)"),
        (Pcre, "(?=A|[Aa])", "[Aa]", "(*NO_START_OPT)"),
        (Pcre, r"[\S[:alpha:]]", r"[\S[:alpha:]]", "as ranges"),
        (Pcre, r"[^\W\p{Lu}]", r"[^\W\p{Lu}]", "as ranges"),
        (Python, r"(?a:\W)", r"\W", "as ranges"),
        (Python, "(?i)[\u{10400}0]", "\u{10400}", "small letter"),
        (JavaScript, "/[^]*/v", "[^]", r"`[\s\S]`"),
        (Pcre, "(?=a)b?[a]", "[a]", "a version from 10.45 on"),
        (Python, r"(?a:a|\W)", r"\W", "as ranges"),
        (Python, r"(?i)[\u0200-\U0010FFFF]", r"[\u0200-\U0010FFFF]", "end the range at U+FFFF"),
        (JavaScript, "/[[a-z]--a]/iv", "a", "in brackets"),
        (JavaScript, r"/\P{ASCII}/iv", r"\P{ASCII}", r"`[^\0-\x7F]`"),
        (JavaScript, r"/(?i:a)\w/u", r"\w", "`(?:…)`"),
        (JavaScript, "/(?i:1|[a-c])/", "[a-c]", "the flag `u`"),
        (Go, "[Aa].|[A]", "[Aa].|[A]", "group of its own"),
        (Go, "[Aa].|A", "[Aa].|A", "group of its own"),
        (Go, "Aa|(?:AB|(?:a|A))", "Aa|(?:AB|(?:a|A))", "group of its own"),
    ]);
}

#[test]
fn a_refusal_names_the_syntaxes_that_read_the_text() {
    for (syntax, pattern, ending) in [
        (Syntax::Rust, r"[\w-.]", "the `javascript`, `java` and `go` syntaxes read this pattern"),
        (
            Syntax::Rust,
            "a{",
            "the `javascript`, `python`, `pcre` and `go` syntaxes read this pattern",
        ),
        (Syntax::Rust, r"a\Z", "`python`, `pcre` and `java` syntaxes read this pattern"),
        (
            Syntax::Rust,
            "(?>a)",
            "the `fancy`, `python`, `pcre` and `java` syntaxes read this pattern",
        ),
        (Syntax::Rust, "[a", "unclosed character class"),
        (Syntax::Textbook, "(0+1)*", "the `math` syntax reads this pattern"),
    ] {
        let error = Language::parse(pattern, syntax).unwrap_err();
        assert!(error.message().ends_with(ending), "{error}");
    }
}
