//! The peers that compile a pattern at run time.

use regex::RegexBuilder;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::start;
use regex_automata::{Anchored, Input};

use super::{DENSE_DFA, Engine, REGEX};

/// The `regex` crate, anchored at both ends.
pub fn regex(pattern: &str) -> Engine {
    // With the default cache, the lazy DFA of `\w{1,64}` runs out of room.
    let regex = RegexBuilder::new(&format!("^(?:{pattern})$"))
        .dfa_size_limit(256 << 20)
        .build()
        .expect("regex compiles every workload");
    Engine::new(REGEX, move |input| regex.is_match(input))
}

/// regex-automata's dense DFA, both ways: its own search is unrolled and skips through self-loops,
/// while a plain walk has no set-up to pay for on a short input.
pub fn dense_dfa(pattern: &str) -> [Engine; 2] {
    let config = dense::Config::new().start_kind(StartKind::Anchored);
    let dfa = dense::Builder::new()
        .configure(config)
        .build(&format!("(?:{pattern})$"))
        .expect("every workload has a dense DFA");
    let start =
        dfa.start_state(&start::Config::new().anchored(Anchored::Yes)).expect("it is anchored");

    let searched = dfa.clone();
    let search = move |input: &str| {
        let input = Input::new(input).anchored(Anchored::Yes).earliest(true);
        matches!(searched.try_search_fwd(&input), Ok(Some(_)))
    };
    let walk = move |input: &str| {
        let end = input.bytes().fold(start, |state, byte| dfa.next_state(state, byte));
        dfa.is_match_state(dfa.next_eoi_state(end))
    };
    [Engine::new(DENSE_DFA, search), Engine::new(DENSE_DFA, walk)]
}
