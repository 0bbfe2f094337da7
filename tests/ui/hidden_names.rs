mod types {
    regex_rel::validated! {
        pub struct Any = ".*";
    }
}

// The type `Digits` is not what the pattern `Digits` describes.
type Digits = types::Any;
regex_rel::patterns!(pattern Digits = "[0-9]+";);

regex_rel::validated! {
    struct Number = "[0-9]+";
    impl From<Digits> for Number;
}

regex_rel::patterns!(const WORD = "[a-z]+";);

fn main() {
    const WORD: regex_rel::Matcher = regex_rel::matcher!("[0-9]+");
    regex_rel::assert_regex_rel!(WORD, "[a-z]+", =);
}
