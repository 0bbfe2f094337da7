//! The peers that compile a pattern with the program.
//!
//! Each takes only a literal in a dialect of its own, so each spells the workloads afresh. The
//! harness checks every spelling against `regex` before it times anything.

use logos::Logos;

use super::{ERE, Engine, LOGOS, PROC_MACRO_REGEX};

/// logos refuses a pattern that matches the empty string, so it is given the rest of the set.
pub fn logos(workload: &str) -> Option<Engine> {
    macro_rules! engine {
        ($pattern:tt) => {{
            #[derive(Logos)]
            enum Token {
                #[regex($pattern, allow_greedy = true)]
                Whole,
            }
            Engine::new(LOGOS, |input| {
                let mut lexer = Token::lexer(input);
                matches!(lexer.next(), Some(Ok(Token::Whole))) && lexer.span().end == input.len()
            })
        }};
    }
    Some(match workload {
        "uuid" => {
            engine!("[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}")
        }
        "date" => engine!("[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])"),
        "ipv4" => engine!(
            r"(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
        ),
        "semver" => engine!(
            r"(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)\.(?:0|[1-9][0-9]*)(?:-(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.(?:0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(?:\+[0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*)?"
        ),
        "email" => engine!(r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}"),
        "ident" => engine!("[A-Za-z_][A-Za-z0-9_]*"),
        "uident" => engine!(r"\p{XID_Start}\p{XID_Continue}*"),
        "jsonnum" => engine!(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?"),
        "keyword" => engine!(
            "(?:as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|trait|true|type|while)"
        ),
        "lower" => engine!("[a-z0-9_]+"),
        "base64" => engine!(
            "(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)"
        ),
        "jsonstr" => engine!(r#""(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#),
        "csv" => engine!(r#"(?:(?:[^",\n]*|"(?:[^"]|"")*")(?:,(?:[^",\n]*|"(?:[^"]|"")*"))*\n)+"#),
        "abb" => engine!("(?:a|b)*abb"),
        "a4" => engine!("(?:a|b)*a(?:a|b){4}"),
        "words" => engine!(r"\w+(?: \w+)*"),
        _ => return None,
    })
}

/// Patterns are byte strings where they can be: over characters, proc-macro-regex is too slow to
/// expand a negated class.
pub fn proc_macro_regex(workload: &str) -> Option<Engine> {
    macro_rules! engine {
        ($pattern:tt) => {{
            // The size limit is raised, so that it emits a table and not its slower branches.
            proc_macro_regex::regex!(is_match $pattern 1048576);
            Engine::new(PROC_MACRO_REGEX, |input| is_match(input.as_ref()))
        }};
    }
    Some(match workload {
        "uuid" => engine!(b"^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$"),
        "date" => engine!(b"^[0-9]{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12][0-9]|3[01])$"),
        "ipv4" => engine!(br"^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$"),
        // `semver` is left out: it accepts "5.31.58-rc.014", despite the leading zero.
        "email" => engine!(br"^[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}$"),
        "ident" => engine!(b"^[A-Za-z_][A-Za-z0-9_]*$"),
        "uident" => engine!(r"^\p{XID_Start}\p{XID_Continue}*$"),
        "jsonnum" => engine!(br"^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?$"),
        "keyword" => engine!(b"^(?:as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|trait|true|type|while)$"),
        "lower" => engine!(b"^[a-z0-9_]*$"),
        "base64" => engine!(b"^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"),
        "jsonstr" => engine!(br#"^"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"$"#),
        // `csv` is left out: it rejects valid lines.
        "abb" => engine!(b"^(?:a|b)*abb$"),
        "a4" => engine!(b"^(?:a|b)*a(?:a|b){4}$"),
        "words" => engine!(r"^\w+(?: \w+)*$"),
        _ => return None,
    })
}

/// Both the engine that ere picks and its DFA. It has no Unicode classes for `uident` and `words`.
#[allow(clippy::question_mark, reason = "in the code that ere generates")]
pub fn ere(workload: &str) -> Vec<Engine> {
    macro_rules! engines {
        ($pattern:tt) => {
            engines!($pattern, compile_regex, compile_regex_dfa_u8)
        };
        ($pattern:tt, $($compile:ident),+) => {
            vec![$(Engine::new(ERE, |input| const { ere::$compile!($pattern) }.test(input))),+]
        };
    }
    match workload {
        // `compile_regex!` is too slow to expand here, so its one-pass engine is named directly.
        "uuid" => engines!(
            "^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$",
            compile_regex_u8onepass,
            compile_regex_dfa_u8
        ),
        "date" => engines!("^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])$"),
        "ipv4" => engines!(
            r"^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])$"
        ),
        "semver" => engines!(
            r"^(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(-(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)(\.(0|[1-9][0-9]*|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*))*)?(\+[0-9a-zA-Z-]+(\.[0-9a-zA-Z-]+)*)?$"
        ),
        "email" => engines!(r"^[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}$"),
        "ident" => engines!("^[A-Za-z_][A-Za-z0-9_]*$"),
        "jsonnum" => engines!(r"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$"),
        "keyword" => engines!(
            "^(as|break|const|continue|crate|else|enum|extern|false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|static|struct|trait|true|type|while)$"
        ),
        // What `compile_regex!` generates here does not compile.
        "lower" => engines!("^[a-z0-9_]*$", compile_regex_dfa_u8),
        "base64" => engines!("^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"),
        "jsonstr" => engines!("^\"([^\"\\\\\x00-\x1f]|\\\\[\"\\\\/bfnrt]|\\\\u[0-9a-fA-F]{4})*\"$"),
        "csv" => engines!("^(([^\",\n]*|\"([^\"]|\"\")*\")(,([^\",\n]*|\"([^\"]|\"\")*\"))*\n)*$"),
        "abb" => engines!("^(a|b)*abb$"),
        "a4" => engines!("^(a|b)*a(a|b){4}$"),
        _ => Vec::new(),
    }
}
