use regex_rel::{assert_regex_rel, matcher, patterns};

// A name may be used above its definition.
assert_regex_rel!(words::NAME, words::WORD, <);

mod words {
    regex_rel::patterns! {
        /// A word that is not reserved.
        pub(crate) const NAME = WORD - KEYWORD;
        pub(crate) const WORD = "[a-z][a-z0-9_]*";
        const KEYWORD = "if|else|while";
        pub(crate) const TODO = "TODO|FIXME", mode = search;
        pub(super) pattern HUGE = "(a|b)*a(a|b){40}";
        pub(crate) pattern r#type = "Error", syntax = rust;
    }
}

mod reexport {
    pub(crate) use super::words::{NAME as IDENT, TODO};
}

// These two blocks need each other, though no definition needs itself.
patterns! {
    const PATH = SEGMENT + MORE;
    pattern SLASH = "/";
    // Not the `KEYWORD` that `NAME` was defined with.
    pattern KEYWORD = "x";
}
patterns! {
    pattern SEGMENT = reexport::IDENT;
    pattern MORE = "" | SLASH + SEGMENT;
}

patterns! {
    #[cfg(test)]
    pattern PLATFORM = "tested";
    #[cfg(not(test))]
    pattern PLATFORM = "untested";
    const LABEL = PLATFORM + "!";
    #[deprecated]
    const OLD = "old";
}

// A name keeps its own syntax and mode.
assert_regex_rel!(words::r#type, "Error", disjoint, syntax = textbook);
assert_regex_rel!(reexport::TODO, "a TODO b", >, mode = whole);
assert_regex_rel!(words::HUGE, "(a|b)*", <);

// Each level uses the one below twice, which must not double the definition.
patterns! {
    pattern D0 = "a"; pattern D1 = D0 | D0 + D0; pattern D2 = D1 | D1 & D1; pattern D3 = D2 | D2 & D2;
    pattern D4 = D3 | D3 & D3; pattern D5 = D4 | D4 & D4; pattern D6 = D5 | D5 & D5;
}
assert_regex_rel!(D6, "aa?", =);

macro_rules! module_with {
    ($module:ident, $pattern:literal) => {
        #[allow(unreachable_pub)]
        mod $module {
            regex_rel::patterns!(pub const SAME = $pattern;);
        }
    };
}
module_with!(first, "a");
module_with!(second, "b");
assert_regex_rel!(first::SAME, second::SAME, disjoint);

#[test]
fn a_name_means_what_it_meant_where_it_was_defined() {
    assert!(PATH.is_match("x/iffy") && !PATH.is_match("x/if"));
    assert!(matcher!(reexport::IDENT - KEYWORD).is_match("y"));
    assert!(reexport::TODO.is_match("// TODO: more"));
    assert!(LABEL.is_match("tested!"));
    assert_eq!((words::WORD.pattern(), words::NAME.pattern()), (Some("[a-z][a-z0-9_]*"), None));
}

#[test]
fn names_may_be_local() {
    use words::WORD as OUTER;
    patterns! {
        const DIGITS = "[0-9]+";
        const TAG = OUTER + "-" + DIGITS;
    }
    assert_regex_rel!(TAG, OUTER, disjoint);
    assert!(TAG.is_match("v-12") && !DIGITS.is_match("v"));
}
