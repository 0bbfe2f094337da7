//! Lists of token rules, each built by `rules!` and by logos. In both, the first rule wins a tie.

use std::ops::Range;

/// The number of a token's rule, or `None` for an error, and its bytes.
pub type Token = (Option<usize>, Range<usize>);

/// One lexer, inside loops of its own.
pub struct Contender {
    pub tokens: fn(&str) -> Vec<Token>,
    /// A sum over the rule and both ends of each token, so that none of them goes uncomputed.
    pub checksum: fn(&str) -> usize,
}

pub struct Workload {
    pub group: &'static str,
    pub name: &'static str,
    /// A file among the corpus's haystacks.
    pub haystack: &'static str,
    pub ours: Contender,
    pub logos: Contender,
}

#[allow(unused_macros, reason = "there may be no corpus")]
macro_rules! contender {
    ($lexer:path) => {
        Contender {
            tokens: |text| {
                let tokens = $lexer(text).spanned();
                tokens.map(|(token, span)| (token.ok().map(|token| token as usize), span)).collect()
            },
            checksum: |text| {
                let (mut lexer, mut sum) = ($lexer(text), 0_usize);
                while let Some(token) = lexer.next() {
                    let rule = token.map_or(usize::MAX, |token| token as usize);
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
        #[derive(logos::Logos)]
        enum Theirs {
            $(#[regex($pattern, priority = $priority, allow_greedy = true)] $rule,)*
        }
        Workload {
            group: $group,
            name: $name,
            haystack: $haystack,
            ours: contender!(Ours::lexer),
            logos: contender!(logos::Lexer::<Theirs>::new),
        }
    }};
}

/// The workloads that the corpus had when this package compiled, then the controls.
pub const WORKLOADS: &[Workload] = include!(concat!(env!("OUT_DIR"), "/workloads.rs"));
