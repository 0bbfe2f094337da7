#[macro_use]
mod elsewhere;

// rustc reads the file beside this call, and not the one beside the definition.
prove_and_include!();

macro_rules! concat {
    ($first:expr, $second:expr) => {
        $second
    };
}
regex_rel::assert_regex_rel!(concat!(env!("CARGO_PKG_NAME"), "b"), ".+b", <);

regex_rel::assert_regex_rel!(include_str!(env!("OUT_DIR_OF_NO_ONE")), "a", =);

fn main() {}
