//! JSON's tokens with their values.

regex_rel::rules! {
    #[rules(lexer, ordered, skip = r"[ \t\r\n]+")]
    #[derive(Debug)]
    pub enum Ours<'a> {
        OpenBrace = literal("{"),
        CloseBrace = literal("}"),
        OpenBracket = literal("["),
        CloseBracket = literal("]"),
        Colon = literal(":"),
        Comma = literal(","),
        Null = literal("null"),
        Bool(bool) = "true|false",
        Integer(i64) = "-?(?:0|[1-9][0-9]{0,17})",
        Float(f64) = r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?",
        Text(&'a str) = r#""(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
    }
}

#[derive(Debug, logos::Logos)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Theirs<'a> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex("-?(?:0|[1-9][0-9]{0,17})", |lexer| lexer.slice().parse().ok(), priority = 3)]
    Integer(i64),
    #[regex(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?", |lexer| lexer.slice().parse().ok())]
    Float(f64),
    #[regex(r#""(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    Text(&'a str),
}
