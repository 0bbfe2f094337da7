//! The signs of lecture notation in a pattern that was read as something else.

use std::ops::Range;

use super::{Sign, Strength, Written};
use crate::syntax::math::{self, Token};

const SUM: &str = "in lecture notation a `+` between operands is union";

/// Exercises use few symbols. With more than these, `(go+gle)` is likelier a word than a sum.
const FEW_SYMBOLS: u32 = 3;

pub(super) fn sign(written: &Written<'_>) -> Option<Sign> {
    let text = written.text;
    if text.is_ascii() && !text.contains(['+', '^', '\\', ' ']) && !text.starts_with('$') {
        return None;
    }
    // Nearly every regex has a class, and the notation has a `[` only to open a formula.
    if text.contains('[') && !text.trim_start().starts_with(r"\[") {
        return None;
    }
    let tokens = math::tokens(text).ok()?;
    let mut symbols = 0u128;
    let (mut repeats_with_plus, mut has_options, mut has_words) = (false, false, false);
    let mut previous = Token::Open;
    for &(token, _) in &tokens {
        if let Token::Symbol(c) = token {
            symbols |= 1 << c as u32;
        }
        repeats_with_plus |= token == Token::Plus;
        has_options |= token == Token::Repeat(0, 1);
        has_words |= matches!((previous, token), (Token::Symbol(_), Token::Symbol(_)));
        previous = token;
    }
    let is_exercise = !has_options && (!has_words || symbols.count_ones() <= FEW_SYMBOLS);

    // No regex starts with `$`, where many a one has `\(` and `\)` around it.
    let is_formula = text.starts_with('$') && math::undelimited(text).start > 0;
    let cause = "in LaTeX the dollar signs are no part of it";
    let mut strongest =
        is_formula.then_some(Sign { cause, span: 0..1, strength: Strength::Strong });
    let mut depth = 0;
    for (index, (token, span)) in tokens.iter().enumerate() {
        depth += i32::from(*token == Token::Open) - i32::from(*token == Token::Close);
        let before = tokens[index.saturating_sub(1)].0;
        let (cause, strength) = match (token, &text[span.clone()]) {
            (Token::Sum, _) if matches!(before, Token::Repeat(0, 2..) | Token::EmptyString) => {
                (SUM, Strength::Strong)
            }
            (Token::Sum, _) if is_exercise && is_spaced(text, span) => (SUM, Strength::Strong),
            (Token::Sum, _) if is_exercise && depth > 0 && !repeats_with_plus => {
                (SUM, Strength::Fair)
            }
            (Token::Sum, _) if depth > 0 || !repeats_with_plus => (SUM, Strength::Faint),
            (Token::Union, "|") if is_spaced(text, span) => {
                ("in lecture notation white space is ignored", Strength::Faint)
            }
            // The classroom syntaxes read these alike, and detection warns where `rust` does not.
            (_, "ε" | "∅") => continue,
            (Token::Union, "U") => ("in lecture notation this is union", Strength::Fair),
            (Token::Open | Token::Close, _) => continue,
            (_, spelling) if spelling.len() == 1 => continue,
            (Token::Union, _) => ("in lecture notation this is union", Strength::Strong),
            (Token::Concat, _) => ("in lecture notation this concatenates", Strength::Strong),
            (Token::Repeat(..), _) => ("in lecture notation this repeats", Strength::Strong),
            (Token::AnySymbol, _) => ("in lecture notation this is any symbol", Strength::Strong),
            (Token::EmptyString, _) => {
                ("in lecture notation this is the empty string", Strength::Strong)
            }
            _ => ("in lecture notation this is the empty set", Strength::Strong),
        };
        if strongest.as_ref().is_none_or(|best| strength > best.strength) {
            strongest = Some(Sign { cause, span: span.clone(), strength });
        }
    }
    // A dot or a bracket is so common in a regex that it outweighs a faint sign.
    strongest.filter(|sign| sign.strength > Strength::Faint || !text.contains(['.', '{', '\\']))
}

fn is_spaced(text: &str, span: &Range<usize>) -> bool {
    text[..span.start].ends_with(' ') && text[span.end..].starts_with(' ')
}
