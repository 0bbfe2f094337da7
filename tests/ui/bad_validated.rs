regex_rel::validated! {
    struct Old = r"\w{3,8}";
    struct New = "[a-z0-9_A-Z]{3,16}";
    impl From<Old> for New;

    #[validated(clone)]
    struct Unknown = "a";
    enum NoStruct = "a";
    impl Into<Old> for New;
}

fn migrate(old: Old) -> New {
    old.into()
}

fn main() {}
