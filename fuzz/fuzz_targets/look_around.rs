//! Pairs of patterns with look-around: verdicts, matchers and every tactic follow the definition.

#![no_main]

#[path = "../../regex-rel-runtime/tests/engine/support/definition.rs"]
mod definition;

use definition::{AROUNDS, LEAVES, Tree};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use regex_rel_runtime::__private::{Forced, Tactic, force};
use regex_rel_runtime::{Language, Mode, Options, Syntax};

fn tree(data: &mut Unstructured<'_>, depth: u32) -> Result<Tree> {
    let shape = if depth == 0 { 0 } else { data.int_in_range(0..=5)? };
    if shape == 0 {
        return Ok(Tree::Leaf(data.choose(LEAVES)?));
    }
    let (first, min) = (tree(data, depth - 1)?, data.int_in_range(0..=3)?);
    Ok(match shape {
        1 | 2 => Tree::Concat(vec![first, tree(data, depth - 1)?]),
        3 => Tree::Either(vec![first, tree(data, depth - 1)?]),
        4 => Tree::Around(AROUNDS[min], first.into()),
        _ => Tree::Repeat(
            first.into(),
            min,
            data.choose(&[None, Some(0), Some(1), Some(5)])?.map(|more| min + more),
        ),
    })
}

fn check(data: &mut Unstructured<'_>) -> Result<()> {
    let (mode, tactic) = (*data.choose(&[Mode::Whole, Mode::Search])?, *data.choose(&Tactic::ALL)?);
    let shared = tree(data, 3)?;
    let trees = [tree(data, 4)?, tree(data, 4)?].map(|own| Tree::Concat(vec![own, shared.clone()]));
    let patterns = trees.each_ref().map(Tree::to_string);
    let parse = |pattern: &String| {
        Language::parse_with(pattern, Syntax::Fancy, Options::new().mode(mode)).unwrap()
    };
    let [left, right] = patterns.each_ref().map(parse);
    let text: String = (0..data.int_in_range(0..=12)?)
        .map(|_| data.choose(&['a', 'b', ' ']))
        .collect::<Result<_>>()?;
    let escapes = |text: &str| trees[0].has(text, mode) && !trees[1].has(text, mode);

    let Ok(found) = left.compare(&right) else { return Ok(()) };
    let witness = found.left_only();
    assert!(
        witness.is_none_or(|w| w.len() > 126 || !w.is_ascii() || escapes(w)),
        "{patterns:?}: {witness:?}"
    );
    let length = witness.map(|witness| witness.chars().count());
    assert!(
        !escapes(&text) || length.is_some_and(|length| length <= text.len()),
        "{patterns:?}: {text:?}"
    );
    assert!(
        left.relation(&right).is_ok_and(|relation| relation == found.relation()),
        "{patterns:?}"
    );
    if let Ok(matcher) = left.matcher() {
        assert_eq!(matcher.is_match(&text), trees[0].has(&text, mode), "{patterns:?}: {text:?}");
    }
    if let Ok(cases) = force(tactic, &left, &right)
        && !cases.contains(&Forced::Undecided)
    {
        let is_empty = cases.iter().all(|case| *case == Forced::Nothing);
        assert_eq!(is_empty, witness.is_none(), "{patterns:?} by {tactic:?}");
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = check(&mut Unstructured::new(data));
});
