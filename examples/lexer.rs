//! A lexer for a small language, and the start of a parser over it.
//!
//! Its rules are checked while it compiles. Move `Name` above `Let`, and the build stops because the
//! keyword could never win. Allow `Integer` a nineteenth digit, and it stops with a number that does
//! not fit. Write `"||"` without `literal`, and it stops with the remedy.

use std::fmt;

use regex_rel::{LexError, Lexer, rules};

rules! {
    // The longest match wins, so "letter" is a name. Among equals the first does, so "let" is not.
    #[rules(lexer, ordered, error = Mistake, skip = r"\s+|//.*", skip = literal("/*") => comment)]
    #[derive(Debug, PartialEq)]
    enum Token<'a> {
        Let = "let",
        // Every string of a pattern is proved to convert to its field.
        Bool(bool) = "true|false",
        Name(&'a str) = r"[\p{XID_Start}_]\p{XID_Continue}*",
        Integer(i64) = r"[0-9]{1,18}\b",
        Float(f64) = r"[0-9]+\.[0-9]+",
        Text(String) = "\"" => text,

        Assign = literal("="),
        Equal = literal("=="),
        Or = literal("||"),
        Plus = literal("+"),
        Star = literal("*"),
        Semicolon = literal(";"),

        /// No text matches this. The parser puts it after the last token.
        End,
    }

    /// A second mode, for the inside of a string.
    #[rules(lexer, error = Mistake)]
    enum Piece<'a> {
        Plain(&'a str) = r#"[^"\\\n]+"#,
        Newline = r"\\n",
        Escaped(&'a str) = r#"\\["\\]"# => |lexer| &lexer.slice()[1..],
        Close = "\"",
    }

    /// A third, for the inside of a comment.
    #[rules(lexer, ordered, skip = "[^/*]+|[/*]")]
    enum Bracket { Open = literal("/*"), Close = literal("*/") }
}

/// Reads on to the end of a comment, which may hold others.
fn comment<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<(), Mistake> {
    let (mut brackets, mut depth) = (lexer.clone().morph(), 1);
    while depth > 0 {
        match brackets.next().ok_or(Mistake::Unclosed)?? {
            Bracket::Open => depth += 1,
            Bracket::Close => depth -= 1,
        }
    }
    *lexer = brackets.morph();
    Ok(())
}

/// Reads on to the end of a string, and returns it without its escapes.
fn text<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<String, Mistake> {
    let (mut pieces, mut text) = (lexer.clone().morph(), String::new());
    loop {
        text += match pieces.next().ok_or(Mistake::Unclosed)?? {
            Piece::Plain(plain) | Piece::Escaped(plain) => plain,
            Piece::Newline => "\n",
            Piece::Close => break,
        };
    }
    *lexer = pieces.morph();
    Ok(text)
}

enum Mistake {
    Stray(char),
    Unclosed,
    Expected(&'static str),
}

impl From<LexError> for Mistake {
    fn from(error: LexError) -> Mistake {
        Mistake::Stray(error.character())
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Mistake::Stray(c) => write!(f, "stray {c:?}"),
            Mistake::Unclosed => f.write_str("this is never closed"),
            Mistake::Expected(what) => write!(f, "expected {what}"),
        }
    }
}

/// The operators, from the loosest to the tightest.
const OPERATORS: &[Token] = &[Token::Or, Token::Equal, Token::Plus, Token::Star];

struct Parser<'a> {
    lexer: Lexer<'a, Token<'a>>,
}

impl<'a> Parser<'a> {
    fn take(&mut self) -> Result<Token<'a>, Mistake> {
        self.lexer.next().unwrap_or(Ok(Token::End))
    }

    /// Takes the next token if it is `wanted`. A clone of a lexer is a cheap way to look ahead.
    fn eat(&mut self, wanted: &Token) -> bool {
        let is_next =
            self.lexer.clone().next().unwrap_or(Ok(Token::End)).is_ok_and(|it| it == *wanted);
        is_next && self.take().is_ok()
    }

    fn expect(&mut self, wanted: Token, what: &'static str) -> Result<(), Mistake> {
        if self.take()? == wanted { Ok(()) } else { Err(Mistake::Expected(what)) }
    }

    /// `let NAME = EXPRESSION;`, with the expression in prefix form.
    fn binding(&mut self) -> Result<String, Mistake> {
        self.expect(Token::Let, "`let`")?;
        let Token::Name(name) = self.take()? else { return Err(Mistake::Expected("a name")) };
        self.expect(Token::Assign, "`=`")?;
        let value = self.expression(OPERATORS)?;
        self.expect(Token::Semicolon, "`;`")?;
        Ok(format!("{name} = {value}"))
    }

    fn expression(&mut self, operators: &[Token]) -> Result<String, Mistake> {
        let Some((loosest, tighter)) = operators.split_first() else { return self.operand() };
        let mut tree = self.expression(tighter)?;
        while self.eat(loosest) {
            tree = format!("({} {tree} {})", self.lexer.slice(), self.expression(tighter)?);
        }
        Ok(tree)
    }

    fn operand(&mut self) -> Result<String, Mistake> {
        match self.take()? {
            Token::Name(name) => Ok(name.to_owned()),
            Token::Bool(truth) => Ok(truth.to_string()),
            Token::Integer(number) => Ok(format!("{number:#x}")),
            Token::Float(number) => Ok(format!("{number:e}")),
            Token::Text(text) => Ok(format!("{text:?}")),
            _ => Err(Mistake::Expected("a name or a value")),
        }
    }
}

fn main() {
    let source = "let größe = 1000 + 2.5 * x; // A comment.\n\
                  let letter = /* one /* two */ */ true || name == \"a \\\" b\";\n\
                  let price = 3 € 50;";
    let mut parser = Parser { lexer: Token::lexer(source) };
    while !parser.eat(&Token::End) {
        match parser.binding() {
            Ok(binding) => println!("{binding}"),
            Err(mistake) => {
                let line = 1 + source[..parser.lexer.span().start].matches('\n').count();
                return println!("line {line}: {mistake}");
            }
        }
    }
}
