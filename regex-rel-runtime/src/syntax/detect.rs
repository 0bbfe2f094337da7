//! Guesses the syntax of a pattern, and says when the other guess is plausible too.

use regex_syntax::ast::Ast;

use super::classroom::Notation;
use super::fancy::Disguise;
use super::{AstNode, Syntax, each_node, rust};
use crate::util::budget::{Budget, Limit};
use crate::util::error::ErrorKind;
use crate::util::options::Options;

/// What parses as `textbook` is textbook, what has look-around or an atomic group is `fancy`, and
/// the rest is `rust`.
///
/// A pattern over a limit keeps the syntax that its characters suggest, so that raising the limit
/// cannot change its meaning.
pub fn detect(text: &str, options: Options) -> Syntax {
    let budget = Budget::new(options.limit);
    let is_textbook = Notation::TEXTBOOK.can_spell(text)
        && (budget.admit(Limit::Length, text.len()).is_err()
            || !Notation::TEXTBOOK
                .parse(text, &budget)
                .is_err_and(|e| e.kind() != ErrorKind::Limit));
    if is_textbook {
        return Syntax::Textbook;
    }
    let is_fancy = text.contains('?') && !Disguise::new(text).groups.is_empty();
    if is_fancy { Syntax::Fancy } else { Syntax::Rust }
}

/// Why a pattern's author may have meant the syntax that was not detected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A textbook `+?`, which is a lazy `+` in `rust`.
    OptionalPlus,
    /// A textbook `E` that looks like a letter.
    EmptyE,
    /// A `rust` `E` that looks like the empty string.
    LetterE,
    /// A `rust` `ε` or `∅` that looks like the empty string or language.
    LetterEpsilon,
    /// A full-width operator in what would otherwise be a textbook pattern.
    FullWidth,
}

impl Doubt {
    /// The warning, with `option` spelling the choice of a syntax as the front end takes it.
    pub fn warning(self, option: impl Fn(Syntax) -> String) -> String {
        let (textbook, rust) = (option(Syntax::Textbook), option(Syntax::Rust));
        match self {
            Doubt::OptionalPlus => format!(
                "this pattern is read as textbook, where `x+?` is `(x+)?` and matches the empty \
                 string; add `{textbook}` to keep that, or `{rust}` for a lazy `+`"
            ),
            Doubt::EmptyE => format!(
                "this pattern is read as textbook, where `E` is the empty string; \
                 add `{textbook}` to keep that, or `{rust}` for the letter E"
            ),
            Doubt::LetterE => format!(
                "this pattern is read as rust, where `E` is a letter; add `{rust}` to keep that, \
                 or leave the alternative empty, as in `(a|)`, for the empty string"
            ),
            Doubt::LetterEpsilon => format!(
                "this pattern is read as rust, where `ε` and `∅` are letters; \
                 add `{rust}` to keep that, or `{}` for the empty string and language",
                option(Syntax::Algebraic),
            ),
            Doubt::FullWidth => format!(
                "this pattern is read as rust, where its full-width operators are letters; \
                 add `{rust}` to keep that, or type them in ASCII"
            ),
        }
    }
}

/// The doubt, if any, about `text`, which has been detected as `syntax` and parses.
pub fn doubt(text: &str, syntax: Syntax) -> Option<Doubt> {
    let (mut es, mut wide, mut has_other_capital) = (0, 0, false);
    for c in text.chars() {
        es += usize::from(c == 'E');
        wide += usize::from(!c.is_ascii());
        has_other_capital |= c != 'E' && c.is_uppercase();
    }
    if syntax == Syntax::Textbook {
        if text.contains("+?") {
            return Some(Doubt::OptionalPlus);
        }
        return (es > 0 && lone(text, &['E']) < es).then_some(Doubt::EmptyE);
    }
    if syntax != Syntax::Rust {
        return None;
    }
    let full_width = ['（', '）', '｜', '＊', '＋', '？'];
    if es > 0 && !has_other_capital && lone(text, &['E']) == es {
        Some(Doubt::LetterE)
    } else if text.contains(['ε', '∅']) && lone(text, &['ε', '∅']) == wide {
        Some(Doubt::LetterEpsilon)
    } else {
        let is_mistyped = text.contains(full_width)
            && text.split(full_width).all(|part| Notation::TEXTBOOK.can_spell(part));
        is_mistyped.then_some(Doubt::FullWidth)
    }
}

/// How many of `letters` are a whole alternative, beside others of which none is `e`.
///
/// Every textbook pattern is also a `rust` one with the same alternatives, so one parser serves.
fn lone(text: &str, letters: &[char]) -> usize {
    let Ok(tree) = rust::parse_tree(text, &Budget::new(u32::MAX)) else { return 0 };
    let mut total = 0;
    each_node(&tree, &mut |node| {
        let AstNode::Expression(Ast::Alternation(alternation)) = node else { return };
        let mut found = 0;
        for alternative in &alternation.asts {
            match alternative {
                Ast::Literal(literal) if literal.c == 'e' => return,
                Ast::Literal(literal) => found += usize::from(letters.contains(&literal.c)),
                _ => {}
            }
        }
        total += found;
    });
    total
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn detection_is_doubted_only_where_the_other_reading_is_plausible() {
        let cases = [
            ("(a|E)*", Syntax::Textbook, None),
            ("E|a(b|E)|ε∅", Syntax::Textbook, None),
            ("", Syntax::Textbook, None),
            ("a*?b??", Syntax::Textbook, None),
            ("a+?", Syntax::Textbook, Some(Doubt::OptionalPlus)),
            ("Error", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("E", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("aE", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("(a|E)E", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("a|E*", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("(E|e)rror", Syntax::Textbook, Some(Doubt::EmptyE)),
            ("[0-9]+?", Syntax::Rust, None),
            ("(?i)abc", Syntax::Rust, None),
            ("ERROR|WARN", Syntax::Rust, None),
            ("(N|E|S|W)", Syntax::Rust, None),
            ("[0-9](e|E)[0-9]", Syntax::Rust, None),
            ("[a|E|b]", Syntax::Rust, None),
            ("(a|E){2}", Syntax::Rust, Some(Doubt::LetterE)),
            ("(0|ε)1", Syntax::Rust, Some(Doubt::LetterEpsilon)),
            ("δ|ε", Syntax::Rust, None),
            ("a｜b", Syntax::Rust, Some(Doubt::FullWidth)),
            ("（[0-9]+）", Syntax::Rust, None),
            ("(?:E|[0-9])", Syntax::Rust, Some(Doubt::LetterE)),
            ("(?=a)E", Syntax::Fancy, None),
            ("[]a](?<!a)|(?>b)", Syntax::Fancy, None),
            ("(?x:# [\n)#(?!a)", Syntax::Fancy, None),
            ("(?<a[>b)(?!a)", Syntax::Fancy, None),
            ("[0-9]++", Syntax::Rust, None),
            (r"\(?=[(?=][^](?!][[a](?>]", Syntax::Rust, None),
            ("((?x)a # (?=\n)", Syntax::Rust, None),
            ("(?x)[ ](?=]", Syntax::Rust, None),
        ];
        for (text, syntax, expected) in cases {
            assert_eq!(
                (detect(text, Options::new()), doubt(text, syntax)),
                (syntax, expected),
                "{text}"
            );
        }
    }
}
