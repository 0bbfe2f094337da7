//! The items `text` of `patterns!`, in each place where a literal can stand.

use regex_rel::{Regex, assert_regex_rel, matcher, patterns, records, regex, rules, validated};

mod pieces {
    regex_rel::patterns! {
        /// Used before it is defined.
        pub(crate) regex ARTICLE = concat!(r"\b(", SMALL, r")\b");
        pub(crate) text SMALL = "a|an|the";
        // Neither is a pattern by itself.
        pub(crate) text OPEN = "(?<number>";
        pub(crate) text CLOSE = ")";
    }
}
use pieces::{ARTICLE, SMALL as WORDS};

patterns! {
    text DIGITS = concat!("[0-9]{1,", 4, '}');
    text NUMBER = concat!(pieces::OPEN, DIGITS, pieces::CLOSE);
    text ALIAS = NUMBER;
    #[cfg(any())]
    text SIGN = "[+]";
    #[cfg(not(any()))]
    text SIGN = "-";
    regex SIGNED = concat!(SIGN, ALIAS);
}

#[test]
fn a_text_is_a_constant_string() {
    const TEXTS: [&str; 3] = [WORDS, ALIAS, SIGN];
    assert_eq!(TEXTS, ["a|an|the", "(?<number>[0-9]{1,4})", "-"]);
}

#[test]
fn a_regex_is_made_of_texts() {
    static WHOLE: Regex = regex!(NUMBER);
    assert_eq!(&ARTICLE.captures("at an end").unwrap()[1], "an");
    assert_eq!(&SIGNED.captures("1 -23").unwrap()["number"], "23");
    assert_eq!(WHOLE.as_str(), NUMBER);
    assert_eq!(regex!(concat!(WORDS, "!"), limit = 2).as_str(), "a|an|the!");
}

// A text is spliced as it is, with no group around it. As an operand it is a literal of its own.
assert_regex_rel!(concat!(WORDS, "!"), "a" | "an" | "the!", =);
assert_regex_rel!(WORDS + "!", "a!|an!|the!", =);

#[test]
fn a_text_takes_the_syntax_and_mode_of_its_place() {
    assert!(matcher!(WORDS).is_match("the") && !matcher!(WORDS).is_match("then"));
    assert!(matcher!(WORDS, mode = search).is_match("then"));
    assert!(matcher!(WORDS, syntax = literal).is_match("a|an|the"));
    assert!(matcher!(literal(WORDS) + DIGITS).is_match("a|an|the42"));
    assert_eq!(matcher!(WORDS).pattern(), Some(WORDS));
}

#[test]
fn a_text_names_a_file_or_comes_from_one() {
    patterns! {
        text FOLDER = "data/";
        text VARIABLE = "CARGO_PKG_NAME";
        text TICKET = include_str!(concat!(FOLDER, "ticket.txt"));
    }
    assert_eq!(TICKET, "[A-Z]+-[0-9]+");
    assert!(regex!(concat!("^", env!(VARIABLE), ": ", TICKET, "$")).is_match("regex-rel: AB-1"));
}

#[test]
fn types_are_made_of_texts() {
    patterns!(text HINT = "expected an article";);
    validated! {
        #[validated(message = HINT)]
        struct Article = WORDS;
    }
    records! {
        #[record(concat!("(?<article>", WORDS, ") ", NUMBER))]
        struct Count { article: Article, number: u16 }
    }
    rules! {
        #[rules(lexer, skip = literal(SIGN), syntax = rust)]
        enum Token { Word = WORDS, Number = DIGITS }
    }

    let count = Count::find("of the 300").unwrap();
    assert_eq!((count.article.as_str(), count.number), ("the", 300));
    let error = "x".parse::<Article>().unwrap_err();
    assert_eq!(error.to_string(), "invalid Article: expected an article");
    assert!(Token::lexer("an-1").eq([Ok(Token::Word), Ok(Token::Number)]));
}

#[test]
fn a_text_passes_through_other_macros() {
    macro_rules! anchored {
        ($piece:expr) => {
            regex!(concat!("^(?:", $piece, ")", $crate::named_texts::pieces::SMALL, "$"))
        };
    }
    assert_eq!(anchored!(SIGN).as_str(), "^(?:-)a|an|the$");
}

#[test]
#[allow(non_upper_case_globals)]
fn text_is_still_free_as_a_name() {
    patterns! {
        pattern text = "a+";
        const LONGER = text + "b";
    }
    assert!(LONGER.is_match("aab"));
}
