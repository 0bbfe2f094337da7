use std::collections::HashSet;

use regex_rel::{patterns, rules};

patterns! {
    pattern KEYWORD = "if|else";
    pattern WORD = r"\p{XID_Start}\p{XID_Continue}*";
}

rules! {
    /// The first rule wins.
    #[rules(ordered, covers = WORD | "[0-9]+")]
    #[derive(Debug, Clone, PartialOrd, Ord)]
    enum Token {
        /// Reserved.
        Keyword = KEYWORD,
        Word = WORD,
        Number = "[0-9]+",
    }

    enum Disjoint { Keyword = KEYWORD, Name = WORD - KEYWORD, Nothing = "" }

    #[rules(ordered)]
    #[rules(syntax = rust, mode = search)]
    enum Level { Blank = " *", mode = whole, Error = "Error", Warning = "Warn" }

    #[cfg(not(test))]
    enum Absent { A = "a", Again = "a" }
}

const _: () = assert!(matches!(Token::classify("if"), Some(Token::Keyword)));
const _: () = assert!(matches!(Token::longest_prefix("12ab"), Some((Token::Number, 2))));

#[test]
fn the_first_rule_wins_and_the_longest_prefix_counts() {
    let classes = ["if", "iffy", "größe", "42", "4x", ""].map(Token::classify);
    assert_eq!(
        classes,
        [
            Some(Token::Keyword),
            Some(Token::Word),
            Some(Token::Word),
            Some(Token::Number),
            None,
            None
        ]
    );
    assert_eq!(Token::longest_prefix("if x"), Some((Token::Keyword, 2)));
    assert_eq!(Token::longest_prefix("ifé x"), Some((Token::Word, 4)));
    assert_eq!(Token::longest_prefix(" if"), None);
    assert!(Token::Keyword < Token::Word && HashSet::from([Token::Word]).contains(&Token::Word));
}

#[test]
fn disjoint_rules_need_no_order() {
    assert_eq!(Disjoint::classify("else"), Some(Disjoint::Keyword));
    assert_eq!(Disjoint::classify("elsewhere"), Some(Disjoint::Name));
    assert_eq!(Disjoint::longest_prefix("?"), Some((Disjoint::Nothing, 0)));
}

#[test]
fn options_reach_each_rule() {
    let levels = ["  ", "a Warn, an Error", "a Warn", "rror"].map(Level::classify);
    assert_eq!(levels, [Some(Level::Blank), Some(Level::Error), Some(Level::Warning), None]);
}
