//! A lexer whose rules are checked while it compiles.
//!
//! Move `Name` above `Keyword`, and the build stops because no keyword could be reached.

regex_rel::rules! {
    #[rules(ordered, covers = "[ -~]")]
    enum Token {
        Space = r"\s+",
        Keyword = "let|if|else",
        Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
        Number = r"[0-9]+(\.[0-9]+)?",
        Text = r#""([^"\\]|\\.)*""#,
        Operator = "[-+*/(){};]|[=<>!]=?",
        Stray = ".",
    }
}

fn main() {
    let mut rest = r#"let größe = 1.5; if größe >= 2 { "big" } @"#;
    while let Some((token, len)) = Token::longest_prefix(rest) {
        let text;
        (text, rest) = rest.split_at(len);
        if token != Token::Space {
            println!("{token:?} {text}");
        }
    }
}
