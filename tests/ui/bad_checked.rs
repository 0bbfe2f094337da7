use regex_rel::{checked, validated};

validated! {
    struct User = "[a-z]{3,8}";
    #[validated(message = "expected digits")]
    struct Code = "[0-9]+";

    #[validated(message = 1)]
    struct Number = "a";
    #[validated(message = "a", message = "b")]
    struct Twice = "a";
    #[cfg_attr(unix, validated(message = "a"))]
    struct Conditional = "a";
}

fn main() {
    checked!(User, "al-ice");
    checked!(User, "al");
    checked!(User, "Alice");
    checked!(Code, "x");
}
