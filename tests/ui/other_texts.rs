#[macro_use]
mod elsewhere;

// rustc reads the file beside this call, and not the one beside the definition.
prove_and_include!();

macro_rules! concat {
    ($first:literal, $second:literal) => {
        $second
    };
}
regex_rel::assert_regex_rel!(concat!(include_str!("word.re"), "b"), "[a-z]+b", =);

regex_rel::assert_regex_rel!(include_str!(env!("OUT_DIR_OF_NO_ONE")), "a", =);

fn main() {}
