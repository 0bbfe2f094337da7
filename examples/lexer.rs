//! A lexer for a small language, and the start of a parser over it.
//!
//! Its rules are checked while it compiles. Move `Name` above `Let`, and the build stops because
//! the keyword could never win. Write `"||"` without `literal`, and it stops with the remedy.

use std::iter::Peekable;
use std::ops::Range;

use regex_rel::{Spanned, patterns, rules};

patterns! {
    pattern LINE_COMMENT = "//.*";
    // Up to the first `*/`: what lies between the brackets does not hold one.
    pattern BLOCK_COMMENT = literal("/*") + !r"(?s).*\*/.*" + literal("*/");
    pattern DIGITS = "[0-9](_?[0-9])*";
}

rules! {
    // The longest match wins, so "letter" is a name. Among equals the first does, so "let" is not.
    #[rules(lexer, ordered, skip = r"\s+" | LINE_COMMENT | BLOCK_COMMENT)]
    enum Token {
        Let = "let",
        Bool = "true|false",
        Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
        Float = DIGITS + literal(".") + DIGITS,
        Integer = DIGITS,
        Text = r#""([^"\\\n]|\\["\\n])*""#,

        Assign = literal("="),
        Equal = literal("=="),
        Or = literal("||"),
        Plus = literal("+"),
        Star = literal("*"),
        Semicolon = literal(";"),

        /// No text matches this. The parser puts it after the last token.
        End,
    }
}

/// What is wrong, and where.
type Mistake = (String, Range<usize>);

struct Parser<'a> {
    source: &'a str,
    tokens: Peekable<Spanned<'a, Token>>,
}

impl<'a> Parser<'a> {
    fn new(source: &'a str) -> Self {
        Parser { source, tokens: Token::lexer(source).spanned().peekable() }
    }

    fn peek(&mut self) -> Result<(Token, Range<usize>), Mistake> {
        match self.tokens.peek().cloned() {
            Some((Ok(token), span)) => Ok((token, span)),
            Some((Err(error), span)) => Err((format!("stray {:?}", error.character()), span)),
            None => Ok((Token::End, self.source.len()..self.source.len())),
        }
    }

    /// The text of the next token, which must be one of `wanted`.
    fn take(&mut self, wanted: &[Token]) -> Result<&'a str, Mistake> {
        let (token, span) = self.peek()?;
        if !wanted.contains(&token) {
            return Err((format!("expected {wanted:?}, found {token:?}"), span));
        }
        self.tokens.next();
        Ok(&self.source[span])
    }

    /// `let NAME = EXPRESSION;`, with the expression in prefix form.
    fn binding(&mut self) -> Result<String, Mistake> {
        self.take(&[Token::Let])?;
        let name = self.take(&[Token::Name])?;
        self.take(&[Token::Assign])?;
        let value = self.expression(&[Token::Or, Token::Equal, Token::Plus, Token::Star])?;
        self.take(&[Token::Semicolon])?;
        Ok(format!("{name} = {value}"))
    }

    /// `operators` go from the loosest to the tightest.
    fn expression(&mut self, operators: &[Token]) -> Result<String, Mistake> {
        use Token::{Bool, Float, Integer, Name, Text};
        let Some((&loosest, tighter)) = operators.split_first() else {
            return self.take(&[Name, Bool, Float, Integer, Text]).map(str::to_owned);
        };
        let mut tree = self.expression(tighter)?;
        while self.peek()?.0 == loosest {
            tree = format!("({} {tree} {})", self.take(&[loosest])?, self.expression(tighter)?);
        }
        Ok(tree)
    }
}

fn main() {
    let source = "let größe = 1_000 + 2.5 * x; // A comment.\n\
                  let letter = /* one */ true || /* two */ name == \"a \\\" b\";\n\
                  let price = 3 € 50;";
    let mut parser = Parser::new(source);
    while !matches!(parser.peek(), Ok((Token::End, _))) {
        match parser.binding() {
            Ok(binding) => println!("{binding}"),
            Err((message, span)) => {
                let line = 1 + source[..span.start].matches('\n').count();
                return println!("line {line}: {message}");
            }
        }
    }
}
