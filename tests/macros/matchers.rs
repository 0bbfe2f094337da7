use regex::Regex;
use regex_rel::{Matcher, matcher};

static DATE: Matcher = matcher!("[0-9]{4}-[0-9]{2}-[0-9]{2}");

const _: () = {
    assert!(DATE.is_match("2026-12-20") && !DATE.is_match_bytes(b"2026-12-2\xFF"));
    assert!(matches!(DATE.mismatch("2026/12"), Some(4)));
    assert!(matches!(DATE.longest_prefix("2026-12-20T"), Some(10)));

    let mut cursor = matcher!(r"\w{1,64}").cursor();
    cursor.feed(b"\xC3");
    assert!(!cursor.is_match() && !cursor.is_dead());
    cursor.feed(b"\xA9");
    assert!(cursor.is_match());

    // Long input takes other paths, which must be `const` as well.
    assert!(matcher!("[a-z]*").is_match_bytes(&[b'x'; 3000]));
    assert!(matcher!("(a{13})*").is_match_bytes(&[b'a'; 2600]));
};

#[test]
fn a_matcher_is_one_plain_type() {
    const fn is_plain<T: Copy + Send + Sync + std::fmt::Debug + 'static>(_: &T) {}
    let all = [DATE, matcher!("a" | "b"), matcher!(include_str!("data/ticket.txt"))];
    is_plain(&all);
    let texts = [Some("[0-9]{4}-[0-9]{2}-[0-9]{2}"), None, Some("[A-Z]+-[0-9]+")];
    assert_eq!(all.map(|matcher| matcher.pattern()), texts);
}

#[test]
fn static_tables_match_as_in_regex() {
    let matchers = [
        matcher!("[a-z_][a-z0-9_]*"),
        matcher!("if|else|while"),
        matcher!("[0-9a-f]{8}-[0-9a-f]{12}"),
        matcher!(r"(?:[0-9]{1,3}\.){3}[0-9]{1,3}"),
        matcher!(r"\p{XID_Start}\p{XID_Continue}*"),
        matcher!(r"\w{1,64}"),
        matcher!("[ -~]{0,100}x"),
    ];
    let long = ["x".repeat(64), "x".repeat(101), "é".repeat(65), "ab".repeat(3000)];
    let short = ["", "if", "_", "naïve", "0123abcd-0123456789ab", "10.0.0.1", "10.0.0.", "a b"];
    for matcher in matchers {
        let regex = Regex::new(&format!("^(?:{})$", matcher.pattern().unwrap())).unwrap();
        for text in long.iter().map(String::as_str).chain(short) {
            assert_eq!(matcher.is_match(text), regex.is_match(text), "{matcher:?} on {text:?}");
        }
    }
}
