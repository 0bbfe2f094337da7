//! Lists of token rules, each built by `rules!` and by logos. In both, the first rule wins a tie.

#[allow(dead_code, reason = "the fields are only printed")]
mod json;
#[allow(dead_code, reason = "the fields are only printed")]
mod rust;

use std::hint::black_box;
use std::ops::Range;

/// A token as it prints, or `None` for an error, and its bytes.
pub type Token = (Option<String>, Range<usize>);

/// One lexer, inside loops of its own.
pub struct Contender {
    pub tokens: fn(&str) -> Vec<Token>,
    /// A sum over the rule and both ends of each token, so that none of them goes uncomputed.
    pub checksum: fn(&str) -> usize,
}

pub enum Haystack {
    /// A file among the corpus's haystacks.
    Corpus(&'static str),
    /// The Rust files of the runtime crate.
    OwnSource,
}

pub struct Workload {
    pub group: &'static str,
    pub name: &'static str,
    pub haystack: Haystack,
    pub ours: Contender,
    pub logos: Contender,
}

/// `$weigh` makes a number of each token.
macro_rules! contender {
    ($lexer:path, $weigh:expr) => {
        Contender {
            tokens: |text| {
                let tokens = $lexer(text).spanned();
                tokens
                    .map(|(token, span)| (token.ok().map(|token| format!("{token:?}")), span))
                    .collect()
            },
            checksum: |text| {
                let (mut lexer, mut sum) = ($lexer(text), 0_usize);
                while let Some(token) = lexer.next() {
                    let rule = token.map_or(usize::MAX, $weigh);
                    sum = sum.wrapping_add(rule ^ lexer.span().start << 8 ^ lexer.span().end);
                }
                sum
            },
        }
    };
}

#[allow(unused_macros, reason = "there may be no corpus")]
macro_rules! workload {
    ($group:literal, $name:literal, $haystack:literal $(, $rule:ident $priority:tt $pattern:tt)*) => {{
        regex_rel::rules! {
            #[rules(lexer, ordered)]
            enum Ours { $($rule = rust($pattern),)* }
        }
        #[derive(Debug, logos::Logos)]
        enum Theirs {
            $(#[regex($pattern, priority = $priority, allow_greedy = true)] $rule,)*
        }
        Workload {
            group: $group,
            name: $name,
            haystack: Haystack::Corpus($haystack),
            ours: contender!(Ours::lexer, |token| token as usize),
            logos: contender!(logos::Lexer::<Theirs>::new, |token| token as usize),
        }
    }};
}

/// The workloads that the corpus had when this package compiled, then the controls.
pub const WORKLOADS: &[Workload] = include!(concat!(env!("OUT_DIR"), "/workloads.rs"));

/// Makes the whole of `token` count as used.
fn consume<T>(token: T) -> usize {
    black_box(&token);
    1
}

const fn json(name: &'static str, file: &'static str) -> Workload {
    Workload {
        group: "values",
        name,
        haystack: Haystack::Corpus(file),
        ours: contender!(json::Ours::lexer, consume),
        logos: contender!(logos::Lexer::<json::Theirs>::new, consume),
    }
}

/// Tokens with values, which logos makes in callbacks.
pub const WITH_VALUES: &[Workload] = &[
    json("twitter", "twitter.json"),
    json("citm", "citm_catalog.json"),
    Workload {
        group: "values",
        name: "rust",
        haystack: Haystack::OwnSource,
        ours: contender!(rust::ours::Token::lexer, consume),
        logos: contender!(logos::Lexer::<rust::logos::Token>::new, consume),
    },
];

/// The source of the lexer for Rust: ours, then logos's.
pub const RUST_LEXERS: [&str; 2] = [include_str!("rust/ours.rs"), include_str!("rust/logos.rs")];
