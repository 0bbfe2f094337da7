//! Rust's tokens, by `rules!`.

use regex_rel::{LexError, Lexer, rules};

use super::{code, escape};

#[derive(Debug)]
pub enum Fault {
    Stray,
    Unclosed,
}

impl From<LexError> for Fault {
    fn from(_: LexError) -> Fault {
        Fault::Stray
    }
}

rules! {
    #[rules(lexer, ordered, error = Fault, syntax = literal)]
    #[rules(skip = rust(r"\s+|//.*"), skip = "/*" => comment)]
    #[derive(Debug)]
    pub enum Token<'a> {
        As = "as",
        Async = "async",
        Await = "await",
        Break = "break",
        Const = "const",
        Continue = "continue",
        Crate = "crate",
        Dyn = "dyn",
        Else = "else",
        Enum = "enum",
        Extern = "extern",
        Fn = "fn",
        For = "for",
        If = "if",
        Impl = "impl",
        In = "in",
        Let = "let",
        Loop = "loop",
        Match = "match",
        Mod = "mod",
        Move = "move",
        Mut = "mut",
        Pub = "pub",
        Ref = "ref",
        Return = "return",
        Static = "static",
        Struct = "struct",
        Super = "super",
        Trait = "trait",
        Type = "type",
        Unsafe = "unsafe",
        Use = "use",
        Where = "where",
        While = "while",
        SelfValue = "self",
        SelfType = "Self",
        Plus = "+",
        Minus = "-",
        Star = "*",
        Slash = "/",
        Percent = "%",
        Caret = "^",
        Not = "!",
        And = "&",
        Or = "|",
        AndAnd = "&&",
        OrOr = "||",
        Shl = "<<",
        Shr = ">>",
        PlusEq = "+=",
        MinusEq = "-=",
        StarEq = "*=",
        SlashEq = "/=",
        PercentEq = "%=",
        CaretEq = "^=",
        AndEq = "&=",
        OrEq = "|=",
        ShlEq = "<<=",
        ShrEq = ">>=",
        Eq = "=",
        EqEq = "==",
        Ne = "!=",
        Gt = ">",
        Lt = "<",
        Ge = ">=",
        Le = "<=",
        At = "@",
        Underscore = "_",
        Dot = ".",
        DotDot = "..",
        DotDotEq = "..=",
        Comma = ",",
        Semi = ";",
        Colon = ":",
        PathSep = "::",
        Arrow = "->",
        FatArrow = "=>",
        Pound = "#",
        Dollar = "$",
        Question = "?",
        OpenParen = "(",
        CloseParen = ")",
        OpenBracket = "[",
        CloseBracket = "]",
        OpenBrace = "{",
        CloseBrace = "}",
        Bool(bool) = "true" | "false",
        Name(&'a str) = rust(r"\p{XID_Start}\p{XID_Continue}*|_\p{XID_Continue}+"),
        Lifetime(&'a str) = rust(r"'[\p{XID_Start}_]\p{XID_Continue}*"),
        Small(u32) = rust("[0-9]{1,9}"),
        Number(&'a str) = rust(r"[0-9][0-9A-Za-z_]*"),
        Float(f64) = rust(r"[0-9]+\.[0-9]+"),
        Char(&'a str) = rust(r"b?'([^'\\]|\\[^u][0-9A-Fa-f]*|\\u\{[0-9A-Fa-f]+\})'"),
        Raw(&'a str) = rust("b?r#*\"") => raw,
        Text(String) = rust("b?\"") => string,
    }

    #[rules(lexer, error = Fault, skip = r"\\\n\s*")]
    enum Piece<'a> {
        Plain(&'a str) = r#"[^"\\]+"#,
        Escape(char) = r#"\\[nrt0"'\\]"# => |lexer| escape(lexer.slice()),
        Code(char) = r"\\x[0-9A-Fa-f]{2}|\\u\{[0-9A-Fa-f]{1,6}\}" => |lexer| code(lexer.slice()),
        Close = "\"",
    }
}

fn comment<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<(), Fault> {
    let (mut depth, mut len, rest) = (1, 0, lexer.remainder().as_bytes());
    while depth > 0 {
        (depth, len) = match rest.get(len..len + 2).ok_or(Fault::Unclosed)? {
            b"/*" => (depth + 1, len + 2),
            b"*/" => (depth - 1, len + 2),
            _ => (depth, len + 1),
        };
    }
    lexer.bump(len);
    Ok(())
}

fn raw<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<&'a str, Fault> {
    let (rest, end) =
        (lexer.remainder(), format!("\"{}", lexer.slice().trim_matches(['b', 'r', '"'])));
    let len = rest.find(&end).ok_or(Fault::Unclosed)?;
    lexer.bump(len + end.len());
    Ok(&rest[..len])
}

fn string<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<String, Fault> {
    let (mut pieces, mut text) = (lexer.clone().morph(), String::new());
    loop {
        match pieces.next().ok_or(Fault::Unclosed)?? {
            Piece::Plain(plain) => text += plain,
            Piece::Escape(c) | Piece::Code(c) => text.push(c),
            Piece::Close => break,
        }
    }
    *lexer = pieces.morph();
    Ok(text)
}
