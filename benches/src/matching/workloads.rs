//! The patterns, each with the inputs that it is timed on.

use regex_rel::{Matcher, matcher};
use regex_rel_bench_peers::matching::Engine;
use regex_rel_runtime::Mode;

use super::inputs::Inputs::{self, EarlyMismatch, Ending, Long, Mixed, Short};
use super::{STATIC, long, short};

pub struct Workload {
    pub name: &'static str,
    pub pattern: &'static str,
    pub mode: Mode,
    pub inputs: Inputs,
    /// Makes the engine that runs `matcher!(pattern)`.
    pub static_matcher: fn() -> Engine,
}

macro_rules! workloads {
    ($($name:literal, $inputs:expr, $pattern:tt;)*) => {
        workloads!(whole Whole: $($name, $inputs, $pattern;)*)
    };
    ($mode:ident $variant:ident: $($name:literal, $inputs:expr, $pattern:tt;)*) => {
        &[$(Workload {
            name: $name,
            pattern: $pattern,
            mode: Mode::$variant,
            inputs: $inputs,
            static_matcher: || {
                static MATCHER: Matcher = matcher!($pattern, syntax = rust, mode = $mode);
                Engine::new(STATIC, |input| MATCHER.is_match(input))
            },
        },)*]
    };
}

/// Fields, as a program validates them.
pub const SHORT: &[Workload] = workloads! {
    "uuid", Short(short::uuid), "[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}";
    "date", Short(short::date), "[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])";
    "ipv4", Short(short::ipv4), r"(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    "semver", Short(short::semver), r"(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)(?:-(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(?:\+[0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*)?";
    "email", Short(short::email), r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}";
    "ident", Short(short::ident), "[A-Za-z_][A-Za-z0-9_]*";
    "uident", Short(short::uident), r"\p{XID_Start}\p{XID_Continue}*";
    "jsonnum", Short(short::jsonnum), r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?";
    "keyword", Short(short::keyword), "(?:as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|trait|true|type|while)";
};

/// Documents.
pub const LONG: &[Workload] = workloads! {
    "lower", Long(long::lower), "[a-z0-9_]*";
    "base64", Long(long::base64), "(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?";
    "jsonstr", Long(long::jsonstr), r#""(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;
    "csv", Long(long::csv), r#"(?:(?:[^",\n]*|"(?:[^"]|"")*")(?:,(?:[^",\n]*|"(?:[^"]|"")*"))*\n)*"#;
    "abb", Long(long::abb), "(?:a|b)*abb";
    "a4", Long(long::a4), "(?:a|b)*a(?:a|b){4}";
    "words", Long(long::words), r"\w+(?: \w+)*";
};

/// More patterns of the same kinds. A gain that does not show here was fitted to the ones above.
pub const CONTROL_SHORT: &[Workload] = workloads! {
    "mac", Short(short::mac), "[0-9a-fA-F]{2}(?::[0-9a-fA-F]{2}){5}";
    "time", Short(short::time), "(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]";
    "colour", Short(short::colour), "#(?:[0-9a-fA-F]{3}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})";
    "method", Short(short::method), "GET|HEAD|POST|PUT|DELETE|CONNECT|OPTIONS|TRACE|PATCH";
    "slug", Short(short::slug), "[a-z0-9]+(?:-[a-z0-9]+)*";
    "url", Short(short::url), r"https?://[a-z0-9-]+(?:\.[a-z0-9-]+)+(?::[0-9]{1,5})?(?:/[a-zA-Z0-9._~%-]*)*(?:\?[a-zA-Z0-9=&_-]*)?";
    "username", Short(short::uident), r"\w{1,64}";
    "ascii-name", Short(short::ident), r"\w{1,64}";
    "any-date", Short(short::date), r"\d{4}-\d{2}-\d{2}";
    "any-ipv4", Short(short::ipv4), r"\d{1,3}(?:\.\d{1,3}){3}";
    "any-email", Short(short::email), r"[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.\w{2,6}";
};

/// The same for long inputs.
pub const CONTROL_LONG: &[Workload] = workloads! {
    "hex", Long(long::hex), "(?:[0-9a-f]{2})*";
    "log", Long(long::log), r"(?:[0-9]{2}:[0-9]{2}:[0-9]{2} (?:DEBUG|INFO|WARN|ERROR) [a-z]+: [ -~]*\n)*";
    "untagged", Long(long::prose), "[^<>]*";
    "prose", Long(long::prose), r"[\p{L}\p{P} ]*";
    "any-log", Long(long::log), r"(?:\d{2}:\d{2}:\d{2} \w{4,5} \w+: .*\n)*";
};

/// Unicode classes with counts, on names in mixed scripts. Many are too short or too long.
pub const COUNTED: &[Workload] = workloads! {
    "word", Mixed(short::uident), r"\w{3,32}";
    "letters", Mixed(short::uident), r"\p{L}{8,13}";
    "name", Mixed(short::uident), r"\p{Lu}?[\p{Ll}\p{Lo}]{2,20}";
    "tagged", Mixed(short::uident), r"\p{L}{2,16}(?:_\p{L}{2,16}|\d{1,4})";
};

/// Searches of a long text, whose only match is at its end.
pub const SEARCHES: &[Workload] = workloads! { search Search:
    "literal", Ending(long::log, "Out of memory"), "Out of memory";
    "any-case", Ending(long::log, "Permission Denied"), "(?i)permission denied";
    "alternatives", Ending(long::log, "FATAL"), "FATAL|PANIC|Segmentation fault";
    "word", Ending(long::prose, " timeout"), r"\btimeout\b";
    "cyrillic", Ending(long::prose, "Ошибка"), "Ошибка";
    "address", Ending(long::log, "me@example"), r"\w+@\w+";
    "long-word", Ending(long::prose, "Rechtsschutzversicherung"), r"\p{L}{16}";
    // The two bytes that it looks for are common in this text.
    "thick", Ending(long::coin_flips, "abeb"), "abeb";
};

/// Inputs on which a fast path cannot help, and must not hurt.
pub const WORST_CASES: &[Workload] = workloads! {
    // Each letter permutes the states, so a wrong guess at a chunk's start state never heals.
    "counter", Long(long::counter), "b*(?:(?:ab*){13})*";
    "early-run", EarlyMismatch(long::lower), "[a-z0-9_]*";
    "early-table", EarlyMismatch(long::words), r"\w+(?: \w+)*";
};
