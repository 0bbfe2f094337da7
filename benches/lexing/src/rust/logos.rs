//! Rust's tokens, by logos.

use logos::{Lexer, Logos};

use super::{code, escape};

#[derive(Debug, Default, Clone, PartialEq)]
pub enum Fault {
    #[default]
    Stray,
    Unclosed,
}

#[derive(Debug, Clone, Logos)]
#[logos(error = Fault, skip(r"\s+|//.*", allow_greedy = true))]
#[logos(skip(r"/\*", comment))]
pub enum Token<'a> {
    #[token("as")]
    As,
    #[token("async")]
    Async,
    #[token("await")]
    Await,
    #[token("break")]
    Break,
    #[token("const")]
    Const,
    #[token("continue")]
    Continue,
    #[token("crate")]
    Crate,
    #[token("dyn")]
    Dyn,
    #[token("else")]
    Else,
    #[token("enum")]
    Enum,
    #[token("extern")]
    Extern,
    #[token("fn")]
    Fn,
    #[token("for")]
    For,
    #[token("if")]
    If,
    #[token("impl")]
    Impl,
    #[token("in")]
    In,
    #[token("let")]
    Let,
    #[token("loop")]
    Loop,
    #[token("match")]
    Match,
    #[token("mod")]
    Mod,
    #[token("move")]
    Move,
    #[token("mut")]
    Mut,
    #[token("pub")]
    Pub,
    #[token("ref")]
    Ref,
    #[token("return")]
    Return,
    #[token("static")]
    Static,
    #[token("struct")]
    Struct,
    #[token("super")]
    Super,
    #[token("trait")]
    Trait,
    #[token("type")]
    Type,
    #[token("unsafe")]
    Unsafe,
    #[token("use")]
    Use,
    #[token("where")]
    Where,
    #[token("while")]
    While,
    #[token("self")]
    SelfValue,
    #[token("Self")]
    SelfType,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("%")]
    Percent,
    #[token("^")]
    Caret,
    #[token("!")]
    Not,
    #[token("&")]
    And,
    #[token("|")]
    Or,
    #[token("&&")]
    AndAnd,
    #[token("||")]
    OrOr,
    #[token("<<")]
    Shl,
    #[token(">>")]
    Shr,
    #[token("+=")]
    PlusEq,
    #[token("-=")]
    MinusEq,
    #[token("*=")]
    StarEq,
    #[token("/=")]
    SlashEq,
    #[token("%=")]
    PercentEq,
    #[token("^=")]
    CaretEq,
    #[token("&=")]
    AndEq,
    #[token("|=")]
    OrEq,
    #[token("<<=")]
    ShlEq,
    #[token(">>=")]
    ShrEq,
    #[token("=")]
    Eq,
    #[token("==")]
    EqEq,
    #[token("!=")]
    Ne,
    #[token(">")]
    Gt,
    #[token("<")]
    Lt,
    #[token(">=")]
    Ge,
    #[token("<=")]
    Le,
    #[token("@")]
    At,
    #[token("_")]
    Underscore,
    #[token(".")]
    Dot,
    #[token("..")]
    DotDot,
    #[token("..=")]
    DotDotEq,
    #[token(",")]
    Comma,
    #[token(";")]
    Semi,
    #[token(":")]
    Colon,
    #[token("::")]
    PathSep,
    #[token("->")]
    Arrow,
    #[token("=>")]
    FatArrow,
    #[token("#")]
    Pound,
    #[token("$")]
    Dollar,
    #[token("?")]
    Question,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[regex("true|false", |lexer| lexer.slice() == "true")]
    Bool(bool),
    #[regex(r"\p{XID_Start}\p{XID_Continue}*|_\p{XID_Continue}+")]
    Name(&'a str),
    #[regex(r"'[\p{XID_Start}_]\p{XID_Continue}*")]
    Lifetime(&'a str),
    #[regex("[0-9]{1,9}", |lexer| lexer.slice().parse().ok(), priority = 3)]
    Small(u32),
    #[regex(r"[0-9][0-9A-Za-z_]*")]
    Number(&'a str),
    #[regex(r"[0-9]+\.[0-9]+", |lexer| lexer.slice().parse().ok())]
    Float(f64),
    #[regex(r"b?'([^'\\]|\\[^u][0-9A-Fa-f]*|\\u\{[0-9A-Fa-f]+\})'")]
    Char(&'a str),
    #[regex("b?r#*\"", raw)]
    Raw(&'a str),
    #[regex("b?\"", string)]
    Text(String),
}

#[derive(Logos)]
#[logos(error = Fault, skip r"\\\n\s*")]
enum Piece<'a> {
    #[regex(r#"[^"\\]+"#)]
    Plain(&'a str),
    #[regex(r#"\\[nrt0"'\\]"#, |lexer| escape(lexer.slice()))]
    Escape(char),
    #[regex(r"\\x[0-9A-Fa-f]{2}|\\u\{[0-9A-Fa-f]{1,6}\}", |lexer| code(lexer.slice()))]
    Code(char),
    #[token("\"")]
    Close,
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
    lexer.bump(pieces.span().end - lexer.span().end);
    Ok(text)
}
