//! Patterns that are made to be costly, each at any size.

use regex_rel_runtime::Syntax::{self, Fancy, Go, Java, JavaScript, Math, Pcre, Python, Rust};

pub struct Shape {
    pub name: &'static str,
    pub syntaxes: &'static [Syntax],
    /// The size to measure. A tenth of it is measured too.
    pub size: usize,
    pub pattern: fn(usize) -> String,
}

const ALL: &[Syntax] = &[Rust, Fancy, JavaScript, Python, Pcre, Java, Go];
const LOOKING: &[Syntax] = &[Fancy, JavaScript, Python, Pcre, Java];
const REFERRING: &[Syntax] = &[JavaScript, Python, Pcre, Java];
const ATOMIC: &[Syntax] = &[Fancy, Python, Pcre, Java];

const fn shape(
    name: &'static str,
    syntaxes: &'static [Syntax],
    size: usize,
    pattern: fn(usize) -> String,
) -> Shape {
    Shape { name, syntaxes, size, pattern }
}

pub const SHAPES: &[Shape] = &[
    shape("letters", ALL, 2_000_000, |n| "ab".repeat(n / 2)),
    shape("dots", ALL, 2_000_000, |n| ".".repeat(n)),
    shape("classes", ALL, 1_000_000, |n| r"\w\s".repeat(n / 2)),
    shape("anchors", ALL, 500_000, |n| "(?m:^a$)".repeat(n / 2)),
    shape("boundaries", ALL, 500_000, |n| r"\ba\b ".repeat(n / 2)),
    // About the most that a lexer takes.
    shape("fewer-boundaries", &[Rust, JavaScript], 96_000, |n| r"\ba\b ".repeat(n / 2)),
    shape("line-breaks", &[Pcre, Java], 1_000_000, |n| r"\R".repeat(n)),
    shape("words", ALL, 200_000, |n| each(n, "|", word)),
    shape("optional-parts", ALL, 100_000, |n| "a*b*".repeat(n / 2)),
    shape("folded-ranges", &[Rust, Fancy, Python, Pcre, Java, Go], 5_000, |n| {
        format!("(?i){}", each(n, "", |at| format!("[a-{}]", wide(at))))
    }),
    shape("distinct-letters", ALL, 20_000, |n| each(n, "", |at| wide(at).to_string())),
    shape("groups", ALL, 50_000, |n| "(a)".repeat(n)),
    shape("optional-groups", ALL, 5_000, |n| "(a|b)?".repeat(n)),
    shape("named-groups", &[Rust, Python, Pcre, Go], 10_000, |n| {
        each(n, "", |at| format!("(?P<{}>a)", word(at)))
    }),
    shape("nested-groups", ALL, 100_000, |n| nested(n, "(", "a", ")")),
    shape("nested-stars", ALL, 200, |n| nested(n, "(?:a", "b", ")*")),
    shape("nested-counts", ALL, 200, |n| nested(n, "(?:a", "b", "){1,2}")),
    shape("nested-ahead", LOOKING, 200, |n| nested(n, "(?=.", "a", ").") + ".*"),
    shape("nested-negations", LOOKING, 200, |n| nested(n, "(?!.*a", "b", ")") + ".*"),
    shape("nested-behind", LOOKING, 200, |n| format!(".*{}", nested(n, "(?<!.", "a", ")"))),
    shape("nested-atomic", ATOMIC, 200, |n| nested(n, "(?>a|", "b", ")c")),
    shape("possessives", ATOMIC, 100_000, |n| "a*+b".repeat(n)),
    shape("references", REFERRING, 10_000, |n| {
        each(n, "", |at| format!(r"(a|b)c*\{}", (at % 99) + 1))
    }),
    shape("pending-references", REFERRING, 10, |n| {
        "([a-p][a-p])".repeat(n) + &each(n, "", |at| format!(r"\{}", at + 1))
    }),
    shape("clauses", LOOKING, 20, |n| each(n, "", |at| format!("(?=.*{})", letter(at))) + ".*"),
    shape("word-clauses", LOOKING, 14, |n| {
        each(n, "", |at| format!(r"(?=.*\b{}\b)", word(at))) + ".*"
    }),
    shape("count", ALL, 1_000_000, |n| format!("(?:a{{1000}}){{{}}}", n / 1000)),
    shape("counts", &[Rust, Fancy], 1_000_000, |n| format!("a{{{n}}}|b{{{n}}}")),
    shape("count-behind", LOOKING, 1_000, |n| format!("[ab]{{{n}}}(?<=a{{{n}}})")),
    shape("far-letter", ALL, 300, |n| format!(".*a.{{{n}}}")),
    shape("far-letter-behind", LOOKING, 30, |n| format!(".{{{n}}}(?<=a.{{{}}})", n - 1)),
    shape("periods", LOOKING, 100, |n| {
        format!("(?=(?:a{{{}}})*$)(?=(?:a{{{}}})*$)(?:a{{{}}})+", n - 3, n + 1, n + 3)
    }),
    shape("sums", &[Math], 500_000, |n| "(a+b)".repeat(n / 2)),
    shape("nested-powers", &[Math], 200, |n| nested(n, "(", "a+b", ")^2")),
];

fn each(count: usize, separator: &str, item: fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn nested(depth: usize, open: &str, inside: &str, close: &str) -> String {
    open.repeat(depth) + inside + &close.repeat(depth)
}

fn letter(number: usize) -> char {
    char::from(b'a' + (number % 26) as u8)
}

/// Five letters, which differ for each of the first eleven million numbers.
fn word(number: usize) -> String {
    let scattered = (number + 1) * 7_368_787 % 26_usize.pow(5);
    (0..5).map(|place| letter(scattered / 26_usize.pow(place))).collect()
}

fn wide(number: usize) -> char {
    char::from_u32(0x3000 + number as u32).expect("below the surrogates")
}
