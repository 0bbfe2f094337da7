//! Lexers whose tokens hold values, call functions and change mode.

use std::num::ParseIntError;
use std::str::FromStr;

use regex_rel::{LexError, Lexer, patterns, rules, validated};

#[derive(Debug, PartialEq, Eq)]
enum Fault {
    Stray(char),
    Unclosed,
    Number,
}

impl From<LexError> for Fault {
    fn from(error: LexError) -> Self {
        Self::Stray(error.character())
    }
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

rules! {
    #[rules(lexer, ordered, skip = literal("/*") => comment, skip = " +", error = Fault)]
    #[derive(Debug, PartialEq, Eq)]
    enum Token<'a> {
        Name(&'a str) = "[a-z]+",
        Port(u16) = "[0-9]{1,4}",
        Byte(u8) = "#[0-9]+" => |lexer| lexer.slice()[1..].parse(),
        Quoted(String) = "'" => quoted,
        Rest = "!" => |lexer| lexer.bump(lexer.remainder().len()), syntax = rust,
        Plus = literal("+"),
        // The lexer never gives this, whose name is also that of the lexer's associated type.
        Error(Vec<u8>),
    }

    #[rules(lexer, error = Fault)]
    enum Piece<'a> {
        Text(&'a str) = r"[^'\\]+",
        Escape(char) = r"\\." => |lexer| lexer.slice().chars().last(),
        Close = "'",
    }
}

fn comment<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<(), Fault> {
    let len = lexer.remainder().find("*/").ok_or(Fault::Unclosed)?;
    lexer.bump(len + 2);
    Ok(())
}

fn quoted<'a>(lexer: &mut Lexer<'a, Token<'a>>) -> Result<String, Fault> {
    let (mut pieces, mut text) = (lexer.clone().morph::<Piece>(), String::new());
    loop {
        match pieces.next().ok_or(Fault::Unclosed)?? {
            Piece::Text(plain) => text += plain,
            Piece::Escape(c) => text.push(c),
            Piece::Close => break,
        }
    }
    *lexer = pieces.morph();
    Ok(text)
}

#[test]
fn a_token_holds_what_it_matched() {
    use Token::{Byte, Name, Plus, Port};
    let expected = [Name("http"), Plus, Port(8080), Port(1), Byte(255)];
    assert!(Token::lexer("http + 80801 #255").eq(expected.map(Ok)));
    assert_ne!(Token::Error(Vec::new()), Plus);
}

#[test]
fn a_token_reaches_as_far_as_its_function_has_read() {
    let tokens: Vec<_> = Token::lexer(r"'a\'b' /* ' */ c ! 'd").spanned().collect();
    let expected =
        [(Token::Quoted("a'b".into()), 0..6), (Token::Name("c"), 15..16), (Token::Rest, 17..21)];
    assert_eq!(tokens, expected.map(|(token, span)| (Ok(token), span)));
}

#[test]
fn errors_have_the_lexers_type_and_lexing_goes_on() {
    let tokens: Vec<_> = Token::lexer("€#256 /*'a").spanned().collect();
    let expected = [
        (Err(Fault::Stray('€')), 0..3),
        (Err(Fault::Number), 3..7),
        (Err(Fault::Unclosed), 8..10),
        (Err(Fault::Unclosed), 10..11),
        (Ok(Token::Name("a")), 11..12),
    ];
    assert_eq!(tokens, expected);
}

#[test]
fn a_lexer_morphs_in_place() {
    let mut outer = Token::lexer(r"a b\c'+");
    outer.next();
    let mut inner = outer.morph::<Piece>();
    assert_eq!(inner.slice(), "a");
    assert!(matches!(inner.next(), Some(Ok(Piece::Text(" b")))));
    assert!(matches!(inner.nth(1), Some(Ok(Piece::Close))));
    // Neither of these asks anything of a token.
    assert!(format!("{:?}", inner.clone().spanned().clone()).contains("5..6"));
    assert!(inner.morph::<Token>().eq([Ok(Token::Plus)]));
}

#[test]
fn a_field_has_any_type_that_a_record_takes() {
    patterns!(text DIGITS = "[0-9]+";);
    validated!(struct Tag = "#[a-z0-9]+";);
    rules! {
        #[rules(lexer, ordered, skip = " ")]
        #[derive(Debug, Clone, PartialEq)]
        enum Value {
            Truth(bool) = "true|false",
            Small(i8) = r"-[0-9]{1,2}\b",
            Size(Option<usize>) = "[+][0-9]{1,9}",
            Whole(Result<u8, ParseIntError>) = DIGITS,
            Real(f64) = DIGITS + literal(".") + DIGITS,
            Tag(Tag) = "#[a-z]+",
            Word(#[doc = "Owned."] String,) = "[a-z]{2,}",
            Other(char) = rust("."),
        }
    }
    let values: Vec<_> = Value::lexer("true -12 +7 300 1.5 #a ab é -123").flatten().collect();
    let expected = [
        Value::Truth(true),
        Value::Small(-12),
        Value::Size(Some(7)),
        Value::Whole("300".parse()),
        Value::Real(1.5),
        Value::Tag("#a".parse().unwrap()),
        Value::Word("ab".into()),
        Value::Other('é'),
        Value::Other('-'),
        Value::Whole(Ok(123)),
    ];
    assert_eq!(values, expected);
}

#[test]
fn an_enum_without_fields_keeps_its_traits_and_methods_beside_functions() {
    rules! {
        #[rules(lexer)]
        #[derive(Debug, PartialOrd)]
        enum Number { Even = "[0-9]+" => Self::even, Comma = "," }
    }
    impl Number {
        fn even(lexer: &mut Lexer<Self>) -> Option<()> {
            lexer.slice().ends_with(['0', '2', '4', '6', '8']).then_some(())
        }
    }
    let mut lexer = Number::lexer("12,35");
    assert_eq!(lexer.nth(1), Number::classify(",").map(Ok));
    let error = lexer.next().unwrap().unwrap_err();
    assert_eq!((error.span(), lexer.span()), (3..4, 3..5));
}

#[test]
fn a_function_may_have_commas_or_come_from_a_macro() {
    fn pair<'a, A: FromStr, B: FromStr>(lexer: &mut Lexer<'a, Pair<'a>>) -> Option<(A, B)> {
        let (a, b) = lexer.slice().split_once(':')?;
        a.parse().ok().zip(b.parse().ok())
    }
    macro_rules! declare {
        ($field:ty, $closure:expr) => {
            rules! {
                #[rules(lexer, error = Box<dyn std::error::Error + 'a>)]
                #[derive(Debug, PartialEq)]
                enum Pair<'a> {
                    Path((u8, char)) = "[0-9]:." => pair::<u8, char>,
                    Body((char, u8)) = "a:[0-9]" => |lexer| pair::<char, u8>(lexer).filter(|it| it.1 < 9),
                    Typed(u8) = "b" => |_: &mut Lexer<'a, Self>| -> Result<u8, &str> { Err("no") },
                    Passed($field) = "c+" => $closure,
                }
            }
        };
    }
    declare!(&'a str, |lexer| &lexer.slice()[1..]);

    let pairs: Vec<_> = Pair::lexer("1:xa:2bccc").map(|it| it.map_err(|e| e.to_string())).collect();
    let expected = [
        Ok(Pair::Path((1, 'x'))),
        Ok(Pair::Body(('a', 2))),
        Err("no".into()),
        Ok(Pair::Passed("cc")),
    ];
    assert_eq!(pairs, expected);
}
