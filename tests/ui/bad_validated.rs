regex_rel::validated! {
    struct Old = r"\w{3,8}";
    struct New = "[a-z0-9_A-Z]{3,16}";
    impl From<Old> for New;

    #[validated(clone)]
    struct Unknown = "a";
    #[derive(Deserialize)]
    struct Derived = "a";
    #[derive(Default)]
    struct Defaulted = "a";
    impl From<Old> for Old;
    enum NoStruct = "a";
    impl Into<Old> for New;
}

fn migrate(old: Old) -> New {
    old.into()
}

fn main() {}
