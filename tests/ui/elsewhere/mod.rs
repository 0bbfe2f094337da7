macro_rules! prove_and_include {
    () => {
        regex_rel::assert_regex_rel!(include_str!("word.re"), "[a-z]+", =);
        const WORD: &str = include_str!("word.re");
    };
}
