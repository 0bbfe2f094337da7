use std::ops::Range;

use regex_rel::{LexError, Lexer, patterns, rules};

patterns! {
    pattern COMMENT = literal("/*") + !r"(?s).*\*/.*" + literal("*/");
}

rules! {
    #[rules(lexer, ordered, skip = r"\s+" | COMMENT)]
    enum Token {
        /// The lexer never gives this.
        Start,
        Or = literal("||"),
        Pipe = literal("|"),
        Dot = literal("."),
        If = r"if\b",
        Letter = "[a-zé]",
        Eof
    }

    // These share a token, but never a place.
    #[rules(lexer)]
    enum Hash { Heading = "(?m)^#", Inline = r"\b#", Other = "[^#]" }

    // A `.` is no slip once the full stop has a rule, or if its syntax is named.
    #[rules(lexer, ordered, covers = "[ -~]")]
    enum AfterDot { Dot = r"\.", Other = "." }
    #[rules(lexer, ordered, skip = " ", syntax = literal)]
    enum Named { Range = "..", Other = rust(".") }
}

fn tokens<T>(lexer: impl Iterator<Item = Result<T, LexError>>) -> Vec<T> {
    lexer.collect::<Result<_, _>>().unwrap()
}

#[test]
fn the_longest_match_wins_and_skipped_text_gives_no_token() {
    use Token::{Dot, Letter, Or, Pipe};
    assert_eq!(tokens(Token::lexer("||| /* a */ é /***/.")), [Or, Pipe, Letter, Dot]);
    assert_eq!(tokens(Named::lexer(".. .x")), [Named::Range, Named::Other, Named::Other]);
    assert_eq!(tokens(AfterDot::lexer(".x")), [AfterDot::Dot, AfterDot::Other]);
    assert_ne!(Token::Start, Token::Eof);
}

#[test]
fn an_assertion_sees_the_text_around_its_token() {
    use Hash::{Heading, Inline, Other};
    use Token::{If, Letter};
    assert_eq!(tokens(Token::lexer("if ifé if")), [If, Letter, Letter, Letter, If]);
    assert_eq!(tokens(Hash::lexer("#a#\n#")), [Heading, Other, Inline, Other, Heading]);
}

#[test]
fn an_error_covers_one_character_and_lexing_goes_on() {
    let mut lexer: Lexer<'_, Token> = Token::lexer(" a €|");
    assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Letter)), "a"));
    let rest: Vec<(Result<Token, String>, Range<usize>)> =
        lexer.spanned().map(|(token, span)| (token.map_err(|e| e.to_string()), span)).collect();
    assert_eq!(rest, [(Err("unexpected '€' at byte 3".into()), 3..6), (Ok(Token::Pipe), 6..7)]);
}

#[test]
fn a_lexer_classifies_by_its_variants_alone() {
    assert_eq!(["||", "if", " "].map(Token::classify), [Some(Token::Or), Some(Token::If), None]);
}

#[test]
fn a_token_can_be_made_longer() {
    let mut lexer = Token::lexer("a é| ");
    assert_eq!((lexer.span(), lexer.next()), (0..0, Some(Ok(Token::Letter))));
    lexer.bump(3);
    assert_eq!((lexer.slice(), lexer.remainder(), lexer.source()), ("a é", "| ", "a é| "));
    assert_eq!((lexer.next(), lexer.next(), lexer.span()), (Some(Ok(Token::Pipe)), None, 6..6));
    assert_eq!((lexer.next(), lexer.slice(), lexer.remainder()), (None, "", ""));
}

#[test]
fn a_token_cannot_end_inside_a_character_or_past_the_text() {
    for bytes in [1, 3, usize::MAX] {
        assert!(std::panic::catch_unwind(|| Token::lexer("é").bump(bytes)).is_err(), "{bytes}");
    }
}

#[test]
fn an_error_has_its_place() {
    let error = Token::lexer("a€").find_map(Result::err).unwrap();
    assert_eq!((error.span(), error.character()), (1..4, '€'));
}

#[test]
fn a_rule_may_search_within_bounds_or_name_its_syntax() {
    regex_rel::patterns!(pattern HAS_DIGIT = "[0-9]", mode = search;);
    regex_rel::rules! {
        #[rules(lexer, ordered, skip = " ", covers = ".")]
        enum Piece {
            Code = "[a-z0-9]+" & HAS_DIGIT,
            Word = "[a-z0-9]+" - HAS_DIGIT,
            Bang = r"!\b",
            Other = ".", syntax = rust,
        }
    }
    let pieces: Vec<_> = Piece::lexer("ab !a1 !").flatten().collect();
    assert_eq!(pieces, [Piece::Word, Piece::Bang, Piece::Code, Piece::Other]);
}

#[test]
fn punctuation_that_makes_sense_as_a_pattern_is_one() {
    rules! {
        #[rules(lexer, skip = "\n")]
        enum Line { Hash = "#.*", Slashes = "//.*", Dashes = "--.+", Char = "'.'", Text = "\".?\"" }
    }
    let lines = tokens(Line::lexer("#a\n//\n-- b\n'c'\"\""));
    assert_eq!(lines, [Line::Hash, Line::Slashes, Line::Dashes, Line::Char, Line::Text]);
}
